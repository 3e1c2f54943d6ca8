"""A printed decimal stands for every number within one unit of its last digit."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from itertools import product
from typing import NamedTuple

from verifier.notation.expr import (
    IMAGINARY,
    Expr,
    call,
    compare,
    conjunction,
    disjunction,
    free_symbols,
    nodes,
    number,
)

MAX_CORNER_FIGURES = 4


class Match(NamedTuple):
    holds: Expr  # enough for the two to agree
    may_hold: Expr  # needed for it


def _rounded_parts(expr: Expr) -> tuple[Expr, ...]:
    """A decimal in a definition, a quantity or a constant exponent is exact."""
    if expr.op in ("named", "quantity", "root"):
        return ()
    return expr.args[:1] if expr.op == "pow" and not free_symbols(expr.args[1]) else expr.args


def _figures(expr: Expr, is_monotone: bool = True) -> Iterator[tuple[Fraction, bool]]:
    """The unit of each figure in reading order, and whether the value is surely monotone in it."""
    if expr.op == "decimal":
        yield expr.label[1], is_monotone
    for index, part in enumerate(_rounded_parts(expr)):
        keeps_order = expr.op in ("add", "mul", "neg", "list") or (expr.op == "div" and index == 0)
        yield from _figures(part, is_monotone and keeps_order)


def has_figures(printed: Expr) -> bool:
    return next(_figures(printed), None) is not None


def _moved(expr: Expr, steps: Iterator[int]) -> Expr:
    """With each figure, in reading order, moved by so many units of its last digit."""
    if expr.op == "decimal":
        return number(expr.label[0] + next(steps) * expr.label[1])
    parts = tuple(_moved(part, steps) for part in _rounded_parts(expr))
    return Expr(expr.op, parts + expr.args[len(parts) :], expr.label)


def _with_both_parts_rounded(printed: Expr) -> Expr:
    """In 0.17 + i the 1 is taken as 1.00, and in 0.17 the missing part as 0.00i."""
    if free_symbols(printed):
        return printed
    slack = Expr("decimal", label=(Fraction(0), max(unit for unit, _ in _figures(printed))))
    terms = printed.args if printed.op == "add" else (printed,)
    rounded = {IMAGINARY in nodes(term) for term in terms if has_figures(term)}
    if len(rounded) == 2:
        return printed
    return printed + (slack if True in rounded else slack * IMAGINARY)


def match_rounded(true: Expr, printed: Expr) -> Match:
    printed = _with_both_parts_rounded(printed)
    figures = list(_figures(printed))
    count = len(figures)
    singles = [[side * (j == k) for j in range(count)] for k in range(count) for side in (-1, 1)]
    corners = list(product((-1, 1), repeat=count)) if count <= MAX_CORNER_FIGURES else singles
    centre, *others = (_moved(printed, iter(steps)) for steps in ([0] * count, *corners))
    holds, margins = [], []
    for part in ("re", "im"):
        value, middle = call(part, true), call(part, centre)
        # By continuity, whatever lies between two corners is the value for some figures.
        below, above = ([compare(call(part, x), r, value) for x in (centre, *others)] for r in ("<=", ">="))
        holds += [disjunction(*below), disjunction(*above)]
        shifts = (call(part, _moved(printed, iter(steps))) - middle for steps in singles)
        spread = Expr("add", tuple(call("abs", shift) for shift in shifts))
        margins.append(compare(call("abs", value - middle), "<=", number(2) * spread))
    between = disjunction(compare(true, "=", centre), conjunction(*holds))
    are_extremes = count <= MAX_CORNER_FIGURES and all(is_monotone for _, is_monotone in figures)
    return Match(between, between if are_extremes else conjunction(*margins))
