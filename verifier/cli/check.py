"""`verifier check`."""

from __future__ import annotations

import sys
from pathlib import Path

import click

from verifier.cli import options, terminal
from verifier.cli.listing import print_run
from verifier.results import Options, ResultsError, Run, write_json
from verifier.results.jsonfile import check_destination


@click.command("check")
@options.paths
@click.option(
    "--json",
    "json_path",
    metavar="FILE",
    type=click.Path(path_type=Path, readable=False),
    help="Also write the results to this file.",
)
@options.jobs
@options.seed
@options.budget
@click.option("--figures", is_flag=True, help="Put the data of the report's figures in the JSON results.")
@click.option(
    "-k", "keyword", metavar="TEXT", default="", help="Only claims whose PAPER/ID contains this text."
)
@click.option("-v", "--verbose", is_flag=True, help="Print every claim with its evidence.")
def command(
    paths: tuple[Path, ...],
    json_path: Path | None,
    jobs: int | None,
    seed: int,
    budget: float,
    figures: bool,
    keyword: str,
    verbose: bool,
) -> None:
    """Check the claim files at each PATH, a file or a folder.

    Exits with 0 when every verdict is as expected, 1 when one is not, and 2 on bad input, after
    checking all that could be read.
    """
    from verifier.cli.checking import load_and_check

    try:
        if json_path:
            check_destination(json_path)
        run = load_and_check(
            paths,
            Options(seed=seed, budget=budget, figures=figures, scripts=json_path is not None),
            jobs=jobs,
            select=lambda claim: keyword.casefold() in f"{claim.paper}/{claim.id}".casefold(),
            describe=json_path is not None,
        )
        if keyword and not run.results and not run.errors:
            terminal.refuse(f"No claim matches -k {keyword!r}.")
        print_run(run, verbose)
        if json_path:
            write_json(run, json_path)
    except ResultsError as error:
        terminal.refuse(error)
    sys.exit(_exit_code(run))


def _exit_code(run: Run) -> int:
    if run.errors:
        return terminal.BAD_INPUT
    return terminal.OK if all(result.as_expected for result in run.results) else terminal.UNEXPECTED
