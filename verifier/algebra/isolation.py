"""Roots of an equation in one unknown that has no closed form, enclosed in balls."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

from flint import arb, ctx

from verifier.algebra.balls import BallField, to_fmpq
from verifier.algebra.evaluate import Evaluator
from verifier.algebra.field import Number, Unable, Undefined
from verifier.algebra.series import Series
from verifier.notation.expr import Expr, number

MAX_BISECTIONS = 600
MAX_ROOT_BITS = 2048
_OFF_CENTRE = Fraction(50, 101)  # where an interval is cut, to miss round roots
_SIZES = [
    Fraction(k) * Fraction(10) ** e
    for e in range(-5, 5)
    for k in ("1.01", "1.51", "2.01", "3.01", "4.51", "7.01")
]
_GRID = [*(-size for size in reversed(_SIZES)), *_SIZES]  # beside the round numbers, where roots like to be


def ball_value(expr: Expr) -> arb:
    return Evaluator(BallField(), {}).value(expr)


def sign_changes(body: Expr, name: str) -> Iterator[Expr]:
    """A `root` node for each change of sign on a fixed grid. It may miss roots."""

    def sign(x: Fraction) -> int:
        field = BallField()
        try:
            return field.sign(Evaluator(field, {name: number(x)}).value(body))
        except (Unable, Undefined):
            return 0

    for (low, below), (high, above) in pairwise((x, sign(x)) for x in _GRID):
        if below * above < 0:
            yield Expr("root", (body, number(low), number(high)), name)


def _body_at(expr: Expr, x: Number) -> Number:
    return Evaluator(BallField(), {}, {expr.label: x}).value(expr.args[0])


def _jet_over(expr: Expr, low: arb, high: arb) -> Series:
    """Enclosures of the body's value and slope on the whole interval."""
    return _body_at(expr, Series.variable(0, 1, arb(0)) + low.union(high))


def bracket(expr: Expr) -> tuple[arb, arb]:
    """An interval on which the body is monotone and changes sign, when it has no other root."""
    pending = [tuple(map(ball_value, expr.args[1:]))]
    found: list[tuple[arb, arb]] = []
    for _ in range(MAX_BISECTIONS):
        if not pending:
            if len(found) != 1:
                raise Undefined
            return found[0]
        low, high = pending.pop()
        try:
            jet = _jet_over(expr, low, high)
            ends = _body_at(expr, low) * _body_at(expr, high)
            is_monotone = abs(jet.coefficient([1])) > 0
            if is_monotone and ends < 0:
                found.append((low, high))
            if abs(jet.constant) > 0 or (is_monotone and abs(ends) > 0):
                continue
        except Unable:
            pass
        middle = (low + (high - low) * arb(to_fmpq(_OFF_CENTRE))).mid()
        pending += [(low, middle), (middle, high)]
    raise Unable("the root could not be isolated")


def bisect(expr: Expr, low: arb, high: arb) -> arb:
    rises = _body_at(expr, low) < 0
    for _ in range(min(ctx.prec, MAX_ROOT_BITS)):
        middle = ((low + high) / 2).mid()
        value = _body_at(expr, middle)
        if not abs(value) > 0:  # too near the root to tell the side, so end with an interval Newton step
            slope = _jet_over(expr, low, high).coefficient([1])
            return middle - value / slope if abs(slope) > 0 else low.union(high)
        low, high = (middle, high) if (value < 0) == rises else (low, middle)
    return low.union(high)
