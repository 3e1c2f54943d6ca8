"""The messages between a worker process and its parent, pickled over a pair of pipes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from verifier.claimfile.claims import Claim
from verifier.results import Finding, Options


@dataclass(frozen=True)
class Request:
    file: str
    id: str
    options: Options
    claims: tuple[Claim, ...] | None  # all those of the file, unless the worker has them already
    forget: str | None  # a file that the worker may drop


@dataclass(frozen=True)
class Call:
    function: str  # as module:name
    arguments: tuple[Any, ...]
    options: Options


@dataclass(frozen=True)
class Reply:
    value: Any  # None greets the parent once start-up is over
    retire: bool = False  # the process is not fit for another claim


def out_of_memory() -> Finding:
    return Finding("undecided", "The check was stopped.", reason="It ran out of memory.")


def fault(reason: str) -> Finding:
    return Finding("undecided", "The check did not finish.", reason=reason, fault=True)
