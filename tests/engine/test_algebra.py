"""Series, radicals, signs of constants and Sturm counts, against SymPy and closed forms."""

from fractions import Fraction
from itertools import product

import pytest
import sympy
from sympy import Rational, cos, exp, log, pi, sin, sqrt

from verifier.algebra.evaluate import Evaluator
from verifier.algebra.exact import ExactField
from verifier.algebra.field import Undefined
from verifier.algebra.formulas import rational_expr
from verifier.algebra.series import Series, compose, monomials
from verifier.algebra.sturm import count_roots
from verifier.dynamics.sympy_bridge import Bridge

x, y = sympy.symbols("x y")
ORDER = 3


def value_of(field, formula, **values):
    return Evaluator(field, {}, values).value(Bridge().read(formula))


def series_of(field, formula):
    return value_of(
        field, formula, **{name: Series.variable(k, ORDER, field.zero) for k, name in enumerate("xy")}
    )


def assert_taylor_series(series, formula):
    for degree in range(ORDER + 1):
        for i, j in monomials(2, degree):
            true = formula.diff(x, i, y, j).subs({x: 0, y: 0}) / (sympy.factorial(i) * sympy.factorial(j))
            assert sympy.simplify(Bridge().write(rational_expr(series.coefficient((i, j)))) - true) == 0


@pytest.mark.parametrize(
    "formula",
    [
        (1 + x) / (2 - x * y + y),
        exp(1 + x - y**2),
        log(2 + x + y),
        sqrt(3 + x - y),
        (8 + x + y) ** Rational(-2, 3),
        sin(pi / 6 + x) * cos(y),
    ],
)
def test_series_have_the_taylor_coefficients(formula):
    assert_taylor_series(series_of(ExactField(), formula), formula)


def test_composing_series_is_substitution():
    field, outer, inner = ExactField(), exp(x) / (1 - y), (x + y**2, x * y - 2 * y)
    (composed,) = compose([series_of(field, outer)], [series_of(field, part) for part in inner])
    assert_taylor_series(composed, outer.subs({x: inner[0], y: inner[1]}, simultaneous=True))


@pytest.mark.parametrize(
    ("terms", "sign"),
    [
        ((sqrt(2), sqrt(3), -sqrt(5 + 2 * sqrt(6))), 0),
        ((sqrt(3 - 2 * sqrt(2)), 1 - sqrt(2)), 0),
        (((2 + sqrt(5)) ** Rational(1, 3), -(1 + sqrt(5)) / 2), 0),
        ((cos(pi / 7), -cos(2 * pi / 7), cos(3 * pi / 7), Rational(-1, 2)), 0),
        ((log(6), -log(2), -log(3)), 0),
        ((sqrt(10**100 + 1), -(10**50)), 1),  # beyond the first working precision
        ((exp(pi * sqrt(163)), -(640320**3) - 744), -1),  # by about 7e-13
    ],
)
def test_the_sign_of_a_constant(terms, sign):
    field = ExactField()
    total = sum(value_of(field, term) for term in terms)
    assert [s for s in (-1, 0, 1) if field.has_sign(total, frozenset({s})) is True] == [sign]


def test_a_square_comes_out_of_a_root_only_with_its_sign():
    field = ExactField(["x"])
    unknown = field.unknown("x")
    assert not (field.root(unknown * unknown, 2) - unknown).is_zero()
    field.assume(field.test(unknown, "<"))
    assert (field.root(4 * unknown * unknown, 2) + 2 * unknown).is_zero()
    assert (field.root(8 * unknown * unknown * unknown, 3) - 2 * unknown).is_zero()


def test_dividing_by_a_hidden_zero_is_undefined():
    with pytest.raises(Undefined):
        value_of(ExactField(), 1 / (sqrt(3 + 2 * sqrt(2)) - 1 - sqrt(2)))


@pytest.mark.parametrize("sign", [-1, 0, 1])
def test_sturm_counts_distinct_roots_on_each_side_of_one(sign):
    field = ExactField()
    for lower in product((-2, 0, 1), repeat=4):
        monic = [*lower, 1]
        roots = set(sympy.Poly(monic[::-1], x).real_roots())
        true = sum(1 for root in roots if sympy.sign(root - 1) == sign)
        x_minus_one = [-field.one, field.one]
        tally = count_roots(
            field, list(map(field.number, monic)), [x_minus_one], lambda signs: signs == (sign,)
        )
        assert tally == {Fraction(true): True}, monic
