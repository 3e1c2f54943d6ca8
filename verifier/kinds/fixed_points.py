"""The kinds `fixed-point` and `fixed-points`."""

from __future__ import annotations

import itertools
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from verifier.algebra.evaluate import defined
from verifier.claimfile.claims import FixedPoint, FixedPoints, Model, Point, Setting
from verifier.decide.decision import Step
from verifier.dynamics.quantities import predicate
from verifier.notation.expr import (
    FALSE,
    ZERO,
    Expr,
    compare,
    conjunction,
    conjuncts,
    disjunction,
    free_symbols,
    implication,
    negation,
    quantity,
    substitute,
    symbol,
    vector,
)

MAX_SURPLUS = 4
_RELATIONS = {"positive": ">", "nonnegative": ">="}


def _state(model: Model) -> Expr:
    return vector(*map(symbol, model.variables))


def _is_fixed(model: Model) -> Expr:
    return compare(vector(*model.map), "=", _state(model))


def has_signs(state: Iterable[Expr], sign: str | None) -> list[Expr]:
    return [compare(x, _RELATIONS[sign], ZERO) for x in state] if sign in _RELATIONS else []


def _point_steps(
    model: Model, point: Point, wanted: list[Expr], otherwise: str, given: Expr | None
) -> list[Step]:
    def at_point(expr: Expr) -> Expr:
        return substitute(expr, dict(zip(model.variables, point.at, strict=True)))

    shown = ((point.name, vector(*point.at)),)
    tests = [
        (defined(_state(model)), "is undefined or not real", ()),
        (_is_fixed(model), "is not a fixed point", (*shown, ("its image", at_point(vector(*model.map))))),
        (conjunction(*wanted), otherwise, shown),
    ]
    steps = []
    for test, failure, values in tests:
        holds = implication(given, at_point(test)) if given else at_point(test)
        steps.append(Step(holds, f"{point.name} {failure}", values))
    return steps


def fixed_point_steps(model: Model, point: Point, body: FixedPoint) -> list[Step]:
    return _point_steps(model, point, has_signs(_state(model).args, body.sign), f"is not {body.sign}", None)


def _sought(model: Model, body: FixedPoints) -> list[Expr]:
    return [*has_signs(_state(model).args, body.among), *body.such_that]


def _counted(model: Model, body: FixedPoints) -> list[Expr]:
    """A state that the model's own assumptions exclude is never held against a claim."""
    assumed = conjuncts(conjunction(*model.assume))
    return [*_sought(model, body), *(part for part in assumed if free_symbols(part) & set(model.variables))]


def _is_unlisted(model: Model, body: FixedPoints) -> Expr:
    listed = (conjunction(*p.when, compare(_state(model), "=", vector(*p.at))) for p in body.are or ())
    return conjunction(*_counted(model, body), implication(disjunction(*listed), FALSE))


def listed_steps(model: Model, body: FixedPoints) -> list[Step]:
    otherwise = "is not among the points sought" if body.such_that else f"is not {body.among}"
    return [
        step
        for point in body.are or ()
        for step in _point_steps(model, point, _sought(model, body), otherwise, conjunction(*point.when))
    ]


def counting_steps(model: Model, body: FixedPoints) -> list[Step]:
    """By solving for all the fixed points."""

    def at_least(condition: Expr, count: int) -> Expr:
        return predicate("at_least", max(count, 0), args=(condition,))

    steps = listed_steps(model, body)
    if body.are is not None:
        unlisted = _is_unlisted(model, body)
        shown = (("not listed", quantity("fixed_points", unlisted)),)
        steps.append(Step(negation(at_least(unlisted, 1)), "there is another such fixed point", shown))
    if body.count is not None:
        sought, (relation, count) = conjunction(*_counted(model, body)), body.count
        enough, more = at_least(sought, count), at_least(sought, count + 1)
        holds = {
            "=": conjunction(enough, negation(more)),
            "!=": disjunction(negation(enough), more),
            ">=": enough,
            ">": more,
            "<=": negation(more),
            "<": negation(enough),
        }[relation]
        failure = f"the number of such fixed points is not {'' if relation == '=' else relation + ' '}{count}"
        steps.append(Step(holds, failure, (("fixed points", quantity("fixed_points", sought)),)))
    return steps


class Surplus(NamedTuple):
    setting: Setting  # its region holds more fixed points than the claim allows
    step: Step  # fails on all of that region
    is_whole_claim: (
        bool  # the claim says only that this region is empty, and that its listed points are right
    )


def surplus(setting: Setting, body: FixedPoints) -> Surplus | None:
    model = setting.model
    relation, count = body.count or ("<=", 0)
    most = count - 1 if relation == "<" else count
    if relation not in ("=", "<=", "<") or not 0 <= most < MAX_SURPLUS:
        return None
    taken = {*model.variables, *model.parameters, *setting.symbols}
    fresh = (symbol(f"u_{k}") for k in itertools.count(1) if f"u_{k}" not in taken)
    copies = [{name: next(fresh) for name in model.variables} for _ in range(most)]
    is_sought = conjunction(
        _is_unlisted(model, body) if body.count is None else conjunction(*_counted(model, body)),
        *(compare(image, "=", symbol(name)) for name, image in zip(model.variables, model.map, strict=True)),
    )
    states = [substitute(_state(model), copy) for copy in ({}, *copies)]
    conditions = [substitute(is_sought, copy) for copy in ({}, *copies)]
    conditions += [compare(a, "!=", b) for a, b in itertools.combinations(states, 2)]
    symbols = tuple(value.label for copy in copies for value in copy.values())
    wider = replace(setting, when=(*setting.when, *conditions), symbols=(*setting.symbols, *symbols))
    failure = f"there are more than {most} such fixed points" if most else "there is another such fixed point"
    step = Step(FALSE, failure, (("fixed points", vector(*states)),))
    return Surplus(wider, step, is_whole_claim=relation != "=" or most == 0)
