"""The kinds `stability`, `coverage`, `critical-value` and `basis`."""

from __future__ import annotations

from contextlib import suppress

from verifier.algebra.evaluate import Evaluator, defined
from verifier.algebra.field import Unable
from verifier.claimfile.claims import Coverage, CriticalValue, Stability
from verifier.decide.decision import Step
from verifier.dynamics.quantities import predicate
from verifier.notation.expr import (
    FALSE,
    Expr,
    call,
    conjunction,
    disjunction,
    implication,
    negation,
    quantity,
)

MULTIPLIERS = (("multipliers", quantity("multipliers")),)
SINK, SOURCE, SADDLE, HYPERBOLIC = (
    predicate("type", word) for word in ("sink", "source", "saddle", "hyperbolic")
)
_REAL = predicate("type", "real")
_TYPES: dict[str, tuple[Expr, str]] = {
    "sink": (SINK, "a sink"),
    "source": (SOURCE, "a source"),
    "saddle": (SADDLE, "a saddle"),
    "non-hyperbolic": (negation(HYPERBOLIC), "non-hyperbolic"),
    "stable": (SINK, "a sink"),
    "unstable": (predicate("type", "unstable"), "unstable"),
    "hyperbolic": (HYPERBOLIC, "hyperbolic"),
    "node": (conjunction(_REAL, disjunction(SINK, SOURCE)), "a node"),
    "focus": (conjunction(negation(_REAL), disjunction(SINK, SOURCE)), "a focus"),
}
CRITICAL_WORDS = {
    "1": "a multiplier 1",
    "-1": "a multiplier -1",
    "complex": "a complex pair on the unit circle",
}


def true_type(evaluator: Evaluator) -> str:
    """The point's type at one parameter value, or nothing if it has none."""
    with suppress(Unable):
        for word in ("sink", "source", "saddle", "non-hyperbolic"):
            if evaluator.truth(_TYPES[word][0]).true is True:
                return word
    return ""


def type_condition(word: str) -> Expr:
    return _TYPES[word][0]


def stability_steps(point: str, body: Stability) -> list[Step]:
    steps = [Step(_TYPES[word][0], f"{point} is not {_TYPES[word][1]}", MULTIPLIERS) for word in body.types]
    if body.multipliers:
        failure = f"the multipliers of {point} are not as described: {', '.join(body.multipliers)}"
        steps.append(Step(predicate("multipliers", *body.multipliers), failure, MULTIPLIERS))
    return steps


def coverage_steps(body: Coverage) -> list[Step]:
    in_no_row = conjunction(*(implication(condition, FALSE) for _, condition in body.rows))
    return [Step(negation(in_no_row), "no row covers these values", MULTIPLIERS)]


def critical_value_steps(point: str, body: CriticalValue) -> list[Step]:
    failure = f"{point} does not have {CRITICAL_WORDS[body.multiplier]}"
    return [Step(predicate("critical", body.multiplier), failure, MULTIPLIERS)]


def basis_steps(basis: Expr) -> list[Step]:
    inverse = call("inverse", basis)
    shown = (("T^-1 J T", inverse * quantity("jacobian") * basis),)
    return [
        Step(implication(defined(basis), defined(inverse)), "the matrix is singular", (("T", basis),)),
        Step(
            predicate("jordan_basis", args=(basis,)),
            "the columns are not an eigenbasis or a Jordan basis",
            shown,
            wherever_defined=True,
        ),
    ]
