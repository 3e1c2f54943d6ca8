"""Asks z3 for values of the unknowns at which a proposition holds."""

from __future__ import annotations

import atexit
import json
import subprocess
import sys
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from flint import fmpq_poly

from verifier.algebra.evaluate import Evaluator
from verifier.algebra.exact import ExactField
from verifier.algebra.field import Unable, Undefined
from verifier.algebra.formulas import rational_expr
from verifier.algebra.logic import Proposition, both, factors_of
from verifier.algebra.rational import SPARE
from verifier.algebra.roots import nth_real_root
from verifier.decide.rescaling import rescaled
from verifier.decide.rewriting import Form, Question, as_asked, in_outline, root_as_unknown, root_free
from verifier.decide.smt import Anchors, Script
from verifier.notation.expr import ONE, Expr, number

MAX_TERMS = 6000


@dataclass(frozen=True)
class Attempt:
    """No one form of a question, and no one order of its variables, suits every problem."""

    form: Form
    effort: int  # z3's own count of steps, about five million a second
    ordering: int = 0  # z3's variable_ordering_strategy

    @property
    def seconds(self) -> float:
        """Of processor time: the backstop for where z3 does not count."""
        return 0.5 + self.effort / 2_000_000


QUICK = (
    Attempt(as_asked, 40_000),
    Attempt(in_outline, 100_000),
    Attempt(root_as_unknown, 400_000),
    Attempt(rescaled, 400_000),
    Attempt(as_asked, 400_000),
)
THOROUGH = (
    *QUICK,
    Attempt(root_free, 400_000),
    Attempt(as_asked, 400_000, ordering=1),
    Attempt(root_as_unknown, 3_000_000, ordering=2),
    Attempt(as_asked, 3_000_000),
)


@dataclass(frozen=True)
class Answer:
    status: str  # sat, unsat or unknown
    values: dict[str, Expr]  # an unknown that is left out can be anything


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
def _ask(script: str, wanted: tuple[str, ...], ordering: int, effort: int, seconds: float) -> dict[str, Any]:
    options = {"variable_ordering_strategy": ordering}
    request = {"script": script, "wanted": wanted, "options": options, "effort": effort, "seconds": seconds}
    return _SERVER.ask(json.dumps(request))


def _exact(value: Any) -> Expr:
    if isinstance(value, str):
        return number(Fraction(value))
    return nth_real_root(fmpq_poly([int(c) for c in value["polynomial"]]), value["index"] - 1)


def solve(
    field: ExactField, goal: Proposition, attempts: tuple[Attempt, ...], anchors: Anchors | None = None
) -> Answer:
    """Values at which the field's facts and the goal hold.

    `unsat` is a proof. `sat` is only a candidate, since bounds stand in for transcendental functions.
    """
    whole = both(field.facts, goal)
    if isinstance(whole, bool):
        return Answer("sat" if whole else "unsat", {})

    @cache
    def written(form: Form) -> tuple[Question, Script] | None:
        with suppress(Unable, Undefined):
            question = form(field, goal)
            if question is None:
                return None
            written_out = set(factors_of(question.proposition)) - question.opaque
            if sum(len(factor.polynomial) for factor in written_out) <= MAX_TERMS:
                return question, Script(field.ring, question.proposition, anchors or {}, question.opaque)
        return None

    names = {index: name for name, index in field.ring.unknowns.items()} | {field.ring.scratch: SPARE}
    for attempt in attempts:
        if (pair := written(attempt.form)) is None:
            continue
        question, script = pair
        wanted = {label: names[index] for index, label in script.names.items() if index in names}
        reply = _ask(script.text, tuple(wanted), attempt.ordering, attempt.effort, attempt.seconds)
        if reply["status"] == "unsat":
            return Answer("unsat", {})
        if reply["status"] == "sat" and not question.opaque:
            with suppress(Unable, Undefined):
                values = dict.fromkeys(names.values(), ONE)
                values |= {wanted[label]: _exact(value) for label, value in reply["model"].items()}
                evaluator = Evaluator(ExactField(), values)
                originals = {name: rational_expr(evaluator.value(x)) for name, x in question.originals}
                return Answer("sat", values | originals)
    return Answer("unknown", {})
