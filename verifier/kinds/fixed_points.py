"""The kinds `fixed-point` and `fixed-points`."""

from __future__ import annotations

from verifier.algebra.evaluate import defined
from verifier.claimfile.claims import FixedPoint, FixedPoints, Model, Point
from verifier.decide.decision import Step
from verifier.dynamics.quantities import predicate
from verifier.notation.expr import (
    FALSE,
    ZERO,
    Expr,
    compare,
    conjunction,
    disjunction,
    implication,
    negation,
    quantity,
    substitute,
    symbol,
    vector,
)

_RELATIONS = {"positive": ">", "nonnegative": ">="}


def _state(model: Model) -> Expr:
    return vector(*map(symbol, model.variables))


def _is_fixed(model: Model) -> Expr:
    return compare(vector(*model.map), "=", _state(model))


def _has_signs(model: Model, sign: str | None) -> list[Expr]:
    return (
        [compare(symbol(name), _RELATIONS[sign], ZERO) for name in model.variables]
        if sign in _RELATIONS
        else []
    )


def _point_steps(
    model: Model, point: Point, wanted: list[Expr], otherwise: str, given: Expr | None
) -> list[Step]:
    def at_point(expr: Expr) -> Expr:
        return substitute(expr, dict(zip(model.variables, point.at, strict=True)))

    shown = ((point.name, vector(*point.at)),)
    tests = [
        (defined(_state(model)), "is not real", ()),
        (_is_fixed(model), "is not a fixed point", (*shown, ("its image", at_point(vector(*model.map))))),
        (conjunction(*wanted), otherwise, shown),
    ]
    return [
        Step(
            implication(given, at_point(test)) if given else at_point(test), f"{point.name} {failure}", values
        )
        for test, failure, values in tests
    ]


def fixed_point_steps(model: Model, point: Point, body: FixedPoint) -> list[Step]:
    return _point_steps(model, point, _has_signs(model, body.sign), f"is not {body.sign}", None)


def _sought(model: Model, body: FixedPoints) -> list[Expr]:
    return [*_has_signs(model, body.among), *body.such_that]


def _is_unlisted(model: Model, body: FixedPoints) -> Expr:
    listed = (conjunction(*p.when, compare(_state(model), "=", vector(*p.at))) for p in body.are or ())
    return conjunction(*_sought(model, body), implication(disjunction(*listed), FALSE))


def _listed_steps(model: Model, body: FixedPoints) -> list[Step]:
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

    steps = _listed_steps(model, body)
    if body.are is not None:
        unlisted = _is_unlisted(model, body)
        shown = (("not listed", quantity("fixed_points", unlisted)),)
        steps.append(Step(negation(at_least(unlisted, 1)), "there is another such fixed point", shown))
    if body.count is not None:
        sought, (relation, count) = conjunction(*_sought(model, body)), body.count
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


def exclusion_steps(model: Model, body: FixedPoints) -> list[Step] | None:
    """As a statement about every state, which needs no closed form. None if it cannot be put so."""
    if body.count not in (None, ("=", 0), ("<=", 0), ("<", 1)):
        return None
    extra = _is_unlisted(model, body) if body.count is None else conjunction(*_sought(model, body))
    no_other = implication(conjunction(extra, _is_fixed(model)), FALSE)
    return [
        *_listed_steps(model, body),
        Step(no_other, "there is another such fixed point", (("it", _state(model)),)),
    ]
