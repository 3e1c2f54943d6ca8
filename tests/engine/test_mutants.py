"""No false mutant of a true claim is proved. Each is false by a closed form that is stated here."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from .harness import HENON, LOGISTIC, RICKER, verdicts

# (model, claim with a hole, the true filling). The fillings are the textbook ones, and none is zero.
FORMULAS = [
    (LOGISTIC, {"point": "P", "quantity": "trace"}, "2 - r"),
    (LOGISTIC, {"point": "P", "vary": {"r": 3}, "quantity": "flip_coefficient"}, "9"),
    (HENON, {"quantity": "det"}, "-b"),
    (HENON, {"point": "P", "quantity": "charpoly(1)"}, "s"),
    (RICKER, {"quantity": "trace"}, "(1 - r x) exp(r(1 - x))"),
    (RICKER, {"point": "P", "quantity": "taylor(x, 2)"}, "r^2/2 - r"),
]
# (model, point, parameter, threshold): a sink exactly below the threshold, non-hyperbolic on it.
THRESHOLDS = [
    (LOGISTIC, "P", "r", "3"),
    (LOGISTIC, "O", "r", "1"),
    (HENON, "P", "a", "a_1"),
    (RICKER, "P", "r", "2"),
]
shifts = st.builds(Fraction, st.integers(1, 9), st.integers(0, 120).map(lambda k: 10**k))
factors = st.one_of(st.fractions(-4, 4, max_denominator=6), shifts.map(lambda shift: 1 + shift)).filter(
    lambda k: k != 1
)


@pytest.mark.parametrize(("document", "claim", "true"), FORMULAS)
@settings(max_examples=10)
@given(factor=factors, shift=shifts)
def test_a_mutated_formula_is_refuted(document, claim, true, factor, shift):
    printed = [true, f"-({true})", f"({factor})*({true})", f"{true} + {shift}"]
    claims = [{"kind": "formula", **claim, "printed": text} for text in printed]
    assert verdicts(document, claims) == ["proved", "refuted", "refuted", "refuted"]


@pytest.mark.parametrize(("document", "point", "name", "bound"), THRESHOLDS)
@settings(max_examples=8)
@given(shift=shifts)
def test_a_mutated_region_is_refuted(document, point, name, bound, shift):
    regions = [f"{name} < {bound}", f"{name} <= {bound}", f"{name} < {bound} + {shift}", f"{name} > {bound}"]
    claims = [{"kind": "stability", "point": point, "is": "sink", "when": when} for when in regions]
    assert verdicts(document, claims) == ["proved", "refuted", "refuted", "refuted"]


@pytest.mark.parametrize(("document", "point", "name", "bound"), THRESHOLDS)
@settings(max_examples=8)
@given(shift=shifts)
def test_a_mutated_equivalence_is_refuted(document, point, name, bound, shift):
    conditions = [f"{name} < {bound}", f"{name} <= {bound}", f"{name} < {bound} - {shift}"]
    claims = [{"kind": "stability", "point": point, "is": "sink", "iff": iff} for iff in conditions]
    assert verdicts(document, claims) == ["proved", "refuted", "refuted"]
