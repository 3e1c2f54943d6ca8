"""The arguments and options that several commands share, as decorators."""

from __future__ import annotations

from pathlib import Path

import click

from verifier.results import Options
from verifier.results.options import parse_budget, parse_seed

paths = click.argument(
    "paths", metavar="PATH...", nargs=-1, required=True, type=click.Path(path_type=Path, readable=False)
)
jobs = click.option(
    "-j",
    "--jobs",
    metavar="N",
    type=click.IntRange(min=1),
    help="Worker processes.  [default: one for each core]",
)
seed = click.option(
    "--seed",
    metavar="N",
    type=parse_seed,
    default=Options.seed,
    show_default=True,
    help="Seed of the random trials.",
)
budget = click.option(
    "--budget",
    metavar="SECONDS",
    type=parse_budget,
    default=Options.budget,
    show_default=True,
    help="Time after which a claim is left undecided.",
)
