"""Loading and checking claim files on behalf of a command."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from verifier.claimfile import load
from verifier.claimfile.claims import Claim
from verifier.cli import terminal
from verifier.results import Options, Result, Run
from verifier.runner import check_papers


def load_and_check(
    paths: Sequence[Path],
    options: Options,
    *,
    jobs: int | None = None,
    select: Callable[[Claim], bool] = lambda claim: True,
    describe: bool = False,
) -> Run:
    """Print the input errors, then check all that could be read, with a progress bar on a terminal."""
    loaded = load(paths)
    for error in loaded.errors:
        terminal.warn(error)
    total = sum(select(claim) for paper in loaded.papers for claim in paper.claims)
    with _progress(total) as advance:
        run = check_papers(
            loaded.papers, options, jobs=jobs, select=select, describe=describe, on_result=advance
        )
    return replace(run, errors=tuple(map(str, loaded.errors)))


@contextmanager
def _progress(total: int) -> Iterator[Callable[[Result], object]]:
    if not (sys.stderr and sys.stderr.isatty()):
        yield lambda result: None
        return
    from tqdm import tqdm

    with tqdm(total=total, unit="claim", leave=False, dynamic_ncols=True, miniters=1) as bar:
        yield lambda result: bar.update()
