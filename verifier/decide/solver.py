"""Asks z3 for values of the unknowns at which a proposition holds."""

from __future__ import annotations

import atexit
import json
import subprocess
import sys
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import Any

from flint import fmpq_poly

from verifier.algebra.field import Unable
from verifier.algebra.logic import Proposition, factors_of
from verifier.algebra.rational import Ring
from verifier.algebra.roots import nth_real_root
from verifier.decide.smt import Anchors, Script
from verifier.notation.expr import Expr, number

MAX_TERMS = 6000


@dataclass(frozen=True)
class Attempt:
    ordering: int  # z3's variable_ordering_strategy; no one of them suits every problem
    effort: int  # z3's own count of steps
    seconds: float  # of processor time: the backstop for where z3 does not count


QUICK = (Attempt(0, 100_000, 1), Attempt(1, 100_000, 1))
THOROUGH = (*QUICK, Attempt(2, 100_000, 1), Attempt(3, 100_000, 1), Attempt(0, 5_000_000, 2))


@dataclass(frozen=True)
class Answer:
    status: str  # sat, unsat or unknown
    values: dict[str, Expr] = field(default_factory=dict)  # of the unknowns that matter


class _Server:
    def __init__(self) -> None:
        self._process: subprocess.Popen[str] | None = None

    def ask(self, request: str) -> dict[str, Any]:
        if self._process is None:
            command = [sys.executable, "-P", str(Path(__file__).with_name("z3_server.py"))]
            pipe = subprocess.PIPE
            self._process = subprocess.Popen(
                command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, text=True
            )
        assert self._process.stdin and self._process.stdout
        try:
            print(request, file=self._process.stdin, flush=True)
            return json.loads(self._process.stdout.readline())
        except (OSError, ValueError):
            self.stop()
            return {"status": "unknown"}

    def stop(self) -> None:
        if self._process is not None:
            self._process.kill()
            with suppress(OSError, ValueError):
                self._process.communicate()
            self._process = None


_SERVER = _Server()
atexit.register(_SERVER.stop)


@lru_cache(maxsize=512)
def _ask(script: str, wanted: tuple[str, ...], attempt: Attempt) -> dict[str, Any]:
    options = {"variable_ordering_strategy": attempt.ordering}
    request = {"script": script, "wanted": wanted, "options": options, "effort": attempt.effort}
    return _SERVER.ask(json.dumps(request | {"seconds": attempt.seconds}))


def _exact(value: Any) -> Expr:
    if isinstance(value, str):
        return number(Fraction(value))
    return nth_real_root(fmpq_poly([int(c) for c in value["polynomial"]]), value["index"] - 1)


def solve(
    ring: Ring, proposition: Proposition, attempts: tuple[Attempt, ...], anchors: Anchors | None = None
) -> Answer:
    """`unsat` is a proof. `sat` is only a candidate, since bounds stand in for transcendental functions."""
    if isinstance(proposition, bool):
        return Answer("sat" if proposition else "unsat")
    if sum(len(factor.polynomial) for factor in factors_of(proposition)) > MAX_TERMS:
        return Answer("unknown")
    script = Script(ring, proposition, anchors or {})
    wanted = {script.names[index]: name for name, index in ring.unknowns.items() if index in script.names}
    for attempt in attempts:
        reply = _ask(script.text, tuple(wanted), attempt)
        if reply["status"] == "unsat":
            return Answer("unsat")
        if reply["status"] == "sat":
            with suppress(Unable):
                return Answer("sat", {wanted[name]: _exact(value) for name, value in reply["model"].items()})
    return Answer("unknown")
