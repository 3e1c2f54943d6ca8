"""The kind `bifurcation`: every genericity condition as a step of its own."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from verifier.algebra.field import Unable
from verifier.claimfile.claims import Bifurcation
from verifier.decide.decision import Step
from verifier.decide.region import Point, Region
from verifier.dynamics.crossing import CRITICAL_FACTORS
from verifier.dynamics.quantities import ANY_SCALE, UNIT_LENGTH, predicate
from verifier.kinds.formulas import entry
from verifier.kinds.stability import CRITICAL_WORDS, HYPERBOLIC, MULTIPLIERS, true_type
from verifier.notation.expr import (
    FALSE,
    ZERO,
    Expr,
    call,
    compare,
    conjunction,
    disjunction,
    negation,
    number,
    quantity,
    symbol,
)

CRITICAL: dict[str, tuple[str, ...]] = {
    "fold": ("1",),
    "transcritical": ("1",),
    "pitchfork": ("1",),
    "flip": ("-1",),
    "neimark-sacker": ("complex", "complex"),
    "1:1": ("1", "1"),
    "1:2": ("-1", "-1"),
    "1:3": ("complex", "complex"),
    "1:4": ("complex", "complex"),
    "fold-flip": ("1", "-1"),
}
_PAIR_TRACES = {"1:3": -1, "1:4": 0}
_SPEED, _PAIR_TRACE = quantity("crossing_speed"), quantity("pair_trace")
# Taylor coefficients, not derivatives, of the map f(u, mu) on the centre manifold of the multiplier 1.
_F_MU, _F_UU, _F_UMU, _F_MUMU, _F_UUU = (
    quantity("unfolding", number(i), number(j)) for i, j in ((0, 1), (2, 0), (1, 1), (0, 2), (3, 0))
)


@dataclass(frozen=True)
class _Branch:
    """The new orbit: supercritical where `cubic` is positive, above the critical value where `side` is."""

    side: Expr
    cubic: Expr | None = None
    shown: tuple[tuple[str, Expr], ...] = ()


def _nonzero(value: Expr, failure: str, *shown: tuple[str, Expr]) -> Step:
    return Step(compare(value, "!=", ZERO), failure, shown)


def _no_verdict(doubt: str) -> Step:
    return Step(FALSE, "", refuted_if=FALSE, doubt=doubt)


def _branch(kind: str) -> _Branch | None:
    speed = ("crossing speed", _SPEED)
    if kind == "flip":
        cubic = quantity("flip_coefficient", ANY_SCALE)
        shown = ("flip coefficient", quantity("flip_coefficient", UNIT_LENGTH))
        return _Branch(_SPEED * cubic, cubic, (shown, speed))
    if kind == "neimark-sacker":
        cubic = -quantity("lyapunov_coefficient", ANY_SCALE)
        return _Branch(_SPEED * cubic, cubic, (("L", quantity("lyapunov_coefficient", UNIT_LENGTH)), speed))
    if kind == "pitchfork":
        return _Branch(-_F_UMU * _F_UUU, -_F_UUU)
    return _Branch(-_F_MU * _F_UU) if kind == "fold" else None


def _multiplier_steps(kind: str, dimension: int, only_necessary: bool) -> Iterator[Step]:
    critical = CRITICAL[kind]
    if len(critical) > dimension:
        yield Step(FALSE, "multipliers: the map has too few variables for it", MULTIPLIERS)
        return
    for place in dict.fromkeys(critical):
        failure = f"multipliers: the point does not have {CRITICAL_WORDS[place]}"
        yield Step(predicate("critical", place), failure, MULTIPLIERS)
    others = dimension - len(critical)
    if kind in ("1:1", "1:2"):
        failure = f"multipliers: {critical[0]} is not a double multiplier"
        yield Step(predicate("multipliers", *critical, *["any"] * others), failure, MULTIPLIERS)
    if others and not only_necessary:
        failure = "multipliers: another multiplier is on the unit circle too"
        yield Step(predicate("multipliers", *critical, *["off"] * others), failure, MULTIPLIERS)
    if kind in _PAIR_TRACES:
        failure = f"multipliers: the pair is not at the {kind} resonance"
        yield Step(compare(_PAIR_TRACE, "=", number(_PAIR_TRACES[kind])), failure, MULTIPLIERS)
    if kind in ("1:1", "1:2") and not only_necessary:
        failure = "multipliers: there is no Jordan block"
        yield Step(predicate("one_eigenvector", int(critical[0])), failure, MULTIPLIERS)


def _resonance_steps(kind: str) -> Iterator[Step]:
    if kind == "neimark-sacker":
        for name, trace in _PAIR_TRACES.items():
            failure = f"non-resonance: it is a strong {name} resonance"
            yield Step(compare(_PAIR_TRACE, "!=", number(trace)), failure, MULTIPLIERS)


def _transversality_steps(kind: str, varied: int) -> Iterator[Step]:
    if kind in CRITICAL_FACTORS and varied < 2:
        yield _no_verdict("the other conditions hold, but transversality needs two varied parameters")
    elif kind in CRITICAL_FACTORS:
        yield Step(
            predicate("regular", kind), "transversality: the varied parameters do not unfold the point"
        )
    else:
        doubt = "it is not transversal in the first varied parameter; put the bifurcation parameter first"
        for step in _crossing_steps(kind):
            yield step if varied == 1 else replace(step, refuted_if=FALSE, doubt=doubt)


def _crossing_steps(kind: str) -> Iterator[Step]:
    if kind == "fold":
        yield _nonzero(_F_MU, "transversality: f_mu is zero on the centre manifold")
    elif kind in ("transcritical", "pitchfork"):
        yield Step(
            compare(_F_MU, "=", ZERO), "transversality: f_mu is not zero, so the fixed point does not persist"
        )
        if kind == "pitchfork":
            yield _nonzero(_F_UMU, "transversality: f_umu is zero on the centre manifold")
        else:
            crossing = compare(_F_UMU * _F_UMU, ">", number(4) * _F_UU * _F_MUMU)
            yield Step(crossing, "transversality: two branches of fixed points do not cross here")
    else:
        yield _nonzero(_SPEED, "transversality: the multiplier's modulus has speed zero at the circle")


def _degeneracy_steps(kind: str) -> Iterator[Step]:
    first, second, third = (entry(quantity("normal_form", symbol(kind)), k) for k in range(3))
    if kind == "pitchfork":
        yield Step(compare(_F_UU, "=", ZERO), "non-degeneracy: f_uu is not zero on the centre manifold")
    must_not_vanish = {
        "fold": {"f_uu": _F_UU},
        "transcritical": {"f_uu": _F_UU},
        "pitchfork": {"f_uuu": _F_UUU},
        "flip": {"the flip coefficient": quantity("flip_coefficient", ANY_SCALE)},
        "neimark-sacker": {"L": quantity("lyapunov_coefficient", ANY_SCALE)},
        "1:1": {"a": first, "b - 2a": second - number(2) * first},
        "1:2": {"C": first, "D + 3C": second + number(3) * first},
        "1:3": {"B": first, "Re(conj(lambda) C) - |B|^2": second - call("re", first * call("conj", first))},
        "1:4": {"D": second, "Re C": call("re", first), "Im C": call("im", first)},
        "fold-flip": {"a": first, "b": second, "e": third},
    }[kind]
    for name, value in must_not_vanish.items():
        yield _nonzero(value, f"non-degeneracy: {name} is zero in the normal form")


def _direction_steps(body: Bifurcation, dimension: int) -> Iterator[Step]:
    branch, critical = _branch(body.type), CRITICAL[body.type]
    for key, word in (("criticality", body.criticality), ("side", body.side), ("orbit", body.orbit)):
        if word is None:
            continue
        if branch is None or (branch.cubic is None and key != "side"):
            yield _no_verdict(f"`{key}` has no meaning for a {body.type} bifurcation")
        elif key == "side" or branch.cubic is None:
            failure = f"side: the new orbit does not exist {word} the critical value"
            yield Step(compare(branch.side, ">" if word == "above" else "<", ZERO), failure, branch.shown)
        elif key == "criticality":
            holds = compare(branch.cubic, ">" if word == "supercritical" else "<", ZERO)
            yield Step(holds, f"criticality: it is not {word}", branch.shown)
        else:
            attracts = predicate("multipliers", *critical, *["inside"] * (dimension - len(critical)))
            stable = conjunction(attracts, compare(branch.cubic, ">", ZERO))
            shown = branch.shown[:1] + MULTIPLIERS
            yield Step(
                stable if word == "stable" else negation(stable), f"orbit: the new orbit is not {word}", shown
            )


def bifurcation_steps(body: Bifurcation, dimension: int, varied: int, hedged: bool = False) -> list[Step]:
    if body.type == "none":
        return [_no_bifurcation(dimension, varied)]
    steps = list(_multiplier_steps(body.type, dimension, hedged))
    if hedged or len(CRITICAL[body.type]) > dimension:
        return steps
    groups = {
        "non-resonance": _resonance_steps(body.type),
        "transversality": _transversality_steps(body.type, varied),
        "non-degeneracy": _degeneracy_steps(body.type),
    }
    if body.type in CRITICAL_FACTORS:  # no family unfolds a degenerate point, so name that cause first
        groups["transversality"] = groups.pop("transversality")
    for name, group in groups.items():
        if body.checks is None or name in body.checks:
            steps += group
    steps.sort(key=lambda step: step.refuted_if is FALSE)  # a doubt must not hide a failure
    return steps + list(_direction_steps(body, dimension))


def _occurs(body: Bifurcation, dimension: int, varied: int) -> Expr:
    return conjunction(*(step.holds for step in bifurcation_steps(body, dimension, varied)))


def _no_bifurcation(dimension: int, varied: int) -> Step:
    crossings = [
        Bifurcation(kind, checks=("transversality",)) for kind in ("flip", "neimark-sacker", "transcritical")
    ]
    generic = [Bifurcation(kind) for kind in ("fold", *CRITICAL_FACTORS)]
    happens = disjunction(*(_occurs(body, dimension, varied) for body in crossings + generic))
    doubt = "the point is non-hyperbolic, but no generic bifurcation was found there"
    return Step(HYPERBOLIC, "a bifurcation occurs", MULTIPLIERS, refuted_if=happens, doubt=doubt)


def what_occurs(region: Region, point: Point, dimension: int, varied: int) -> str:
    """The bifurcation at a witness, in words."""
    evaluator = region.balls_at(point)

    def occurs(body: Bifurcation) -> bool:
        condition = _occurs(body, dimension, varied)
        with suppress(Unable):
            return evaluator.truth(condition).true is True and region.certify(point, condition) is not None
        return False

    if (word := true_type(evaluator)) != "non-hyperbolic":
        return word and f"no bifurcation: the point is a {word}"
    for kind in CRITICAL:
        if occurs(Bifurcation(kind)):
            hows = [
                how for how in ("supercritical", "subcritical") if occurs(Bifurcation(kind, criticality=how))
            ]
            sides = [side for side in ("above", "below") if occurs(Bifurcation(kind, side=side))]
            stabilities = [how for how in ("stable", "unstable") if occurs(Bifurcation(kind, orbit=how))]
            what = " ".join([*stabilities, "orbit"]) if stabilities else "fixed points"
            orbit = [f"with its {what} {side} the critical value" for side in sides]
            return " ".join(["a", *hows, kind, "bifurcation", *orbit])
    for kind in CRITICAL_FACTORS:
        if occurs(Bifurcation(kind, checks=())):
            return f"a {kind} point, judged by its multipliers"
    return "no generic bifurcation"
