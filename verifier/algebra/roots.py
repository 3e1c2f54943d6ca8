"""Real roots of equations in one unknown, as exact expressions."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise, product
from typing import Any, NamedTuple

from flint import arb, ctx, fmpq_poly

from verifier.algebra.balls import enclosure, to_fraction
from verifier.algebra.evaluate import Bindings, Evaluator
from verifier.algebra.exact import ExactField
from verifier.algebra.exponentials import exponential_binomial
from verifier.algebra.field import Field, Number, Unable, Undefined
from verifier.algebra.formulas import monomial_expr, rational_expr, sum_expr
from verifier.algebra.isolation import ball_value, bisect, bracket, sign_changes
from verifier.algebra.rational import Factor, Rational, TooLarge, coefficients_in, univariate, variables_of
from verifier.notation.expr import PI, ZERO, Expr, call, compare, conjunction, number, symbol

MAX_DEGREE = 120
_BOUND = "z"  # the variable of the `root` nodes made here
_ORDERING_BITS = 1024
_QUARTER_TURNS = range(-2, 9)  # from -pi to 4 pi


class _Constant(NamedTuple):
    """A root without a closed form."""

    ball: Callable[[], arb]
    minimal: fmpq_poly | None  # its minimal polynomial, if it is known to be algebraic


class NoClosedForm(Unable):
    def __init__(self) -> None:
        super().__init__("the equation has no solution in closed form")


def _real_balls(polynomial: fmpq_poly) -> list[arb]:
    roots: Any = polynomial.complex_roots()
    return sorted((z.real for z, _ in roots if z.imag.is_zero()), key=arb.mid)


def polynomial_roots(polynomial: fmpq_poly) -> list[Expr]:
    """The distinct real roots: rationals, quadratic surds, or `root` of a minimal polynomial."""
    if polynomial.degree() > MAX_DEGREE:
        raise TooLarge
    roots: list[Expr] = []
    for factor, _ in polynomial.factor()[1]:
        coefficients = [to_fraction(c) for c in factor.coeffs()]
        if len(coefficients) == 2:
            roots.append(number(-coefficients[0] / coefficients[1]))
        elif len(coefficients) == 3:
            c, b, a = coefficients
            field = ExactField()
            if b * b > 4 * a * c:
                surd = field.root(field.number(b * b - 4 * a * c), 2)
                roots += [rational_expr((s - field.number(b)) / field.number(2 * a)) for s in (-surd, surd)]
        else:
            roots += _isolated(factor, coefficients)
    return roots


def _isolated(factor: fmpq_poly, coefficients: list[Fraction]) -> list[Expr]:
    z = symbol(_BOUND)
    powers = [[], [z], *([z ** number(k)] for k in range(2, len(coefficients)))]
    body = sum_expr(
        [monomial_expr(c, power, []) for c, power in zip(coefficients, powers, strict=True) if c][::-1]
    )
    bits = 4
    while True:
        with ctx.workprec(bits + 64):
            bounds = [enclosure(ball, bits) for ball in _real_balls(factor)]
        if all(left[1] < right[0] for left, right in pairwise(bounds)):
            return [Expr("root", (body, number(low), number(high)), _BOUND) for low, high in bounds]
        bits *= 2


def with_function_undone(field: ExactField, factor: Factor, sought: Collection[int]) -> Rational | None:
    """For a factor a exp(g) + b or a ln(g) + b, with the sought unknowns only in g: an equation for g."""
    ring = field.ring

    def are_free(a: Rational, b: Rational) -> bool:
        return ring.support([a.numerator, b.numerator]).isdisjoint(sought) and field.test(a, "!=") is True

    for generator in ring.generators_among(factor.variables):
        if generator.function == "ln" and generator.argument and not generator.depends_on.isdisjoint(sought):
            b, a, *higher = map(ring.element, coefficients_in(factor.polynomial, generator.index))
            if not higher and are_free(a, b):
                return generator.argument - field.apply("exp", -b / a)
    binomial = exponential_binomial(field, factor)
    if binomial is None or not are_free(binomial[0], binomial[2]):
        return None
    a, g, b = binomial
    return field.one if field.test(a * b, "<") is False else g - field.apply("ln", -b / a)


def candidate_roots(expr: Expr, name: str, bindings: Bindings) -> list[Expr]:
    """Numbers that may be zeros of `expr` in `name`. If there is a closed form, every zero is among them."""
    field = ExactField([name])
    value = Evaluator(field, bindings).value(expr)
    try:
        return _candidates(field, value, field.ring.unknowns[name])
    except NoClosedForm:
        return [*_quarter_turns(field, name), *sign_changes(rational_expr(value), name)]


def _quarter_turns(field: ExactField, name: str) -> Iterator[Expr]:
    """Where an angle is a multiple of pi/2: sines and cosines touch their bounds there."""
    angles = [g.argument for g in field.ring.generators_of("cos") if g.argument]
    for angle, k in product(angles, _QUARTER_TURNS):
        with suppress(NoClosedForm):
            target = field.constant(PI, arb.pi) * k / 2
            yield from _candidates(field, angle - target, field.ring.unknowns[name])


def _candidates(field: ExactField, x: Rational, index: int) -> list[Expr]:
    ring = field.ring
    roots: list[Expr] = []
    if x.is_zero():
        raise NoClosedForm
    for factor, _ in ring.factor(x.numerator)[1]:
        support = ring.support([factor.polynomial])
        if index not in support or field.test(ring.element(factor.polynomial), "=") is False:
            continue
        parts = coefficients_in(factor.polynomial, index)
        exponent = with_function_undone(field, factor, {index})
        is_linear = len(parts) == 2 and ring.is_constant(*parts)
        norm = factor.polynomial if is_linear else ring.norm(factor.polynomial)
        if exponent is not None:
            roots += _candidates(field, exponent, index)
        elif variables_of(norm) == (index,):
            roots += polynomial_roots(univariate(norm, index))
        elif len(parts) in (2, 3) and ring.is_constant(*parts):
            roots += roots_by_formula(field, [ring.element(part) for part in parts])
        elif norm.is_zero() or not norm.is_constant():
            raise NoClosedForm
    return list(dict.fromkeys(roots))


def roots_by_formula(field: ExactField, coefficients: list[Rational]) -> list[Expr]:
    """Of a linear or quadratic polynomial, given lowest power first."""
    if len(coefficients) == 2:
        return [rational_expr(-coefficients[0] / coefficients[1])]
    c, b, a = coefficients
    if field.test(b * b - 4 * a * c, "<") is True:
        return []
    surd = call("sqrt", rational_expr(b * b - 4 * a * c))
    return [(rational_expr(-b) + s) / rational_expr(2 * a) for s in (-surd, surd)]


def root_value(field: Field, expr: Expr) -> Number:
    """The value of a `root` node without free symbols. It is undefined unless the root is unique."""
    solution = _solve(expr)
    if isinstance(solution, Expr):
        return Evaluator(field, {}).value(solution)
    value = field.constant(expr, solution.ball, solution.minimal)
    if isinstance(field, ExactField) and solution.minimal is None:  # then only its equation defines it
        field.ring.learn_zero(Evaluator(field, {}, {expr.label: value}).value(expr.args[0]).numerator)
    return value


@lru_cache(maxsize=512)
def _solve(expr: Expr) -> Expr | _Constant:
    body, low, high = expr.args
    name = expr.label
    field = ExactField([name])
    value = Evaluator(field, {}).value(body)
    index = field.ring.unknowns[name]
    if variables_of(value.numerator) == (index,) and not field.ledger:
        polynomial = univariate(value.numerator, index)
        factors = polynomial.factor()[1]
        if len(factors) == 1 and factors[0][0].degree() > 2:
            return _algebraic(expr, factors[0][0])
    try:
        candidates = _candidates(field, value, index)
    except NoClosedForm:
        interval = bracket(expr)
        return _Constant(_at_working_precision(lambda: bisect(expr, *interval)), None)
    inside = conjunction(compare(low, "<=", symbol(name)), compare(symbol(name), "<=", high))
    test = conjunction(inside, compare(body, "=", ZERO))
    found = [root for root in candidates if Evaluator(ExactField(), {name: root}).truth(test).true is True]
    if len(found) != 1:
        raise Undefined
    return found[0]


def _at_working_precision(compute: Callable[[], arb]) -> Callable[[], arb]:
    by_precision = lru_cache(maxsize=4)(lambda bits: compute())
    return lambda: by_precision(ctx.prec)


def _algebraic(expr: Expr, minimal: fmpq_poly) -> _Constant:
    with ctx.workprec(_ORDERING_BITS):
        low, high = map(ball_value, expr.args[1:])
        places = [k for k, ball in enumerate(_real_balls(minimal)) if not (ball < low or ball > high)]
    if len(places) != 1:
        raise Undefined
    return _Constant(_at_working_precision(lambda: _real_balls(minimal)[places[0]]), minimal)


def nth_real_root(polynomial: fmpq_poly, index: int) -> Expr:
    """Counted from 0, upwards."""
    with ctx.workprec(_ORDERING_BITS):
        return sorted(polynomial_roots(polynomial), key=lambda root: ball_value(root).mid())[index]
