"""Exponentials, logarithms and sines of exact elements, related to one another where they can be."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations
from typing import TYPE_CHECKING

from flint import arb, fmpq, fmpq_mat, fmpq_poly, fmpz_poly

from verifier.algebra.balls import to_fraction
from verifier.algebra.field import Number
from verifier.algebra.numbers import integer_power
from verifier.algebra.rational import Factor, Generator, Rational, coefficients_in, variables_of
from verifier.notation.expr import PI, call, number

if TYPE_CHECKING:
    from verifier.algebra.exact import ExactField

MAX_ANGLE_PARTS = 24
MAX_POWER, MAX_ROOT = 64, 4  # how far one exponential is expressed by another


def _is_modest(exponent: Fraction) -> bool:
    return abs(exponent.numerator) <= MAX_POWER and exponent.denominator <= MAX_ROOT


def _power(field: ExactField, base: Number, exponent: Fraction) -> Rational:
    root = base if exponent.denominator == 1 else field.root(base, exponent.denominator)
    return integer_power(field, root, exponent.numerator)


def _of_kind(field: ExactField, function: str) -> list[Generator]:
    return [generator for generator in field.ring.generators.values() if generator.function == function]


def exponential(field: ExactField, x: Rational) -> Rational:
    ring, result = field.ring, field.one
    for logarithm in _of_kind(field, "ln"):  # exp(k ln a + y) = a^k exp(y)
        parts = coefficients_in(x.numerator, logarithm.index)
        weight = (ring.element(parts[1]) / ring.element(x.denominator)).as_fmpq() if len(parts) == 2 else None
        if weight is not None and logarithm.argument and _is_modest(exponent := to_fraction(weight)):
            result *= _power(field, logarithm.argument, exponent)
            x -= field.number(exponent) * ring.variable(logarithm.index)
    if field.test(x, "=") is True:
        return result
    for combination in _combinations(field, x):
        if all(map(_is_modest, combination.values())):
            for generator, exponent in combination.items():
                base = ring.variable(generator.index) if generator.function == "exp" else generator.argument
                result *= _power(field, base, exponent)
            return result
    return result * field.generator("exp", x)


def _combinations(field: ExactField, x: Rational) -> Iterator[dict[Generator, Fraction]]:
    """Ways to write x as a rational combination of earlier exponents, and of the logarithms within it."""
    ring = field.ring
    earlier = {g: g.argument for g in _of_kind(field, "exp") if g.argument}
    within = ring.support([x.numerator])
    earlier |= {g: ring.variable(g.index) for g in _of_kind(field, "ln") if g.index in within}
    for generator, exponent in earlier.items():
        if (ratio := (x / exponent).as_fmpq()) is not None and ratio.q == 1:
            yield {generator: to_fraction(ratio)}
    for first, second in combinations(earlier, 2):
        for a, b in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
            if (a * earlier[first] + b * earlier[second] - x).is_zero():
                yield {first: Fraction(a), second: Fraction(b)}
    columns = [*earlier.values(), x]
    common = field.ring.unit
    for column in columns:
        common *= column.denominator / common.gcd(column.denominator)
    terms = [field.ring.reduce(c.numerator * (common / c.denominator)).to_dict() for c in columns]
    monomials = {monomial: None for column_terms in terms for monomial in column_terms}
    echelon, rank = fmpq_mat([[column.get(monomial, 0) for column in terms] for monomial in monomials]).rref()
    pivots = [next(j for j in range(len(columns)) if echelon[i, j] != 0) for i in range(rank)]
    if len(earlier) not in pivots:
        yield {list(earlier)[j]: to_fraction(echelon[i, len(earlier)]) for i, j in enumerate(pivots)}


def logarithm(field: ExactField, x: Rational) -> Rational:
    """ln x as a sum over the factors of x, if each keeps one sign."""
    ring = field.ring
    (top, above), (bottom, below) = ring.factor(x.numerator), ring.factor(x.denominator)
    pieces: list[tuple[Rational, int]] = []
    for factor, power in above + [(factor, -power) for factor, power in below]:
        base = ring.element(factor.polynomial)
        size = next((y for y in (base, -base) if field.always(field.test(y, ">"))), None)
        if size is None:
            return field.generator("ln", x)
        pieces.append((size, power))
    content = top / bottom
    for whole, side in ((abs(content.p), 1), (content.q, -1)):
        pieces += [(field.number(int(p)), side * int(power)) for p, power in whole.factor_smooth(16)]
    return sum((power * _logarithm_of_factor(field, base) for base, power in pieces), field.zero)


def _logarithm_of_factor(field: ExactField, x: Rational) -> Rational:
    for generator in field.ring.generators.values():
        if generator.argument and (x - field.ring.variable(generator.index)).is_zero():
            if generator.function == "exp":
                return generator.argument
            if generator.function == "root":
                return logarithm(field, generator.argument) / generator.degree
    return field.generator("ln", x)


def sine_and_cosine(field: ExactField, x: Rational) -> tuple[Rational, Rational]:
    if x.is_zero():
        return field.zero, field.one
    for generator in _of_kind(field, "constant"):
        turns = (x / field.ring.variable(generator.index)).as_fmpq()
        if generator.expr is PI and turns is not None and turns.q <= MAX_ANGLE_PARTS:
            return _cosine_of_turns(field, fmpq(1, 2) - turns), _cosine_of_turns(field, turns)
    if x.numerator.leading_coefficient() < 0:
        sine, cosine = sine_and_cosine(field, -x)
        return -sine, cosine
    if field.known("cos", x / 2):
        sine, cosine = sine_and_cosine(field, x / 2)
        return 2 * sine * cosine, 2 * cosine * cosine - 1
    cosine = field.generator("cos", x)
    return field.generator("sin", x, relation=lambda t: t**2 + cosine.numerator**2 - 1), cosine


def _cosine_of_turns(field: ExactField, turns: fmpq) -> Rational:
    """cos(pi turns), which is algebraic."""
    minimal = fmpq_poly(fmpz_poly.cos_minpoly(int((turns / 2).q)))(fmpq_poly([0, 2]))
    coefficients = [field.number(to_fraction(c)) for c in minimal.coeffs()]
    if len(coefficients) == 2:
        return -coefficients[0] / coefficients[1]
    if len(coefficients) == 3:
        c, b, a = coefficients
        side = 1 if arb.cos_pi_fmpq(turns) > (-b / (2 * a)).ball() else -1
        return (side * field.root(b * b - 4 * a * c, 2) - b) / (2 * a)
    return field.constant(
        call("cos", number(to_fraction(turns)) * PI), lambda: arb.cos_pi_fmpq(turns), minimal
    )


def exponential_binomial(field: ExactField, factor: Factor) -> tuple[Rational, Rational, Rational] | None:
    """(a, g, b) such that the factor is a positive multiple of a exp(g) + b, if it has that shape."""
    ring = field.ring
    varying = [
        generator
        for generator in _of_kind(field, "exp")
        if generator.index in factor.variables and not ring.is_constant(ring.context.gen(generator.index))
    ]
    parts = [(factor.polynomial, field.zero)]
    for generator in varying:
        parts = [
            (coefficient, exponent + power * generator.argument)  # type: ignore[operator]
            for polynomial, exponent in parts
            for power, coefficient in enumerate(coefficients_in(polynomial, generator.index))
            if not coefficient.is_zero()
        ]
    if len(parts) != 2:
        return None
    (b, low), (a, high) = parts
    return ring.element(a), high - low, ring.element(b)


def same_sign_without_function(field: ExactField, factor: Factor) -> Rational | None:
    """By monotony, exp(g) - c has the sign of g - ln c, and ln(g) - c that of g - exp(c)."""
    ring = field.ring
    if binomial := exponential_binomial(field, factor):
        a, g, b = binomial
        if ring.is_constant(a.numerator, b.numerator) and field.test(a * b, "<") is True:
            return a * (g - logarithm(field, -b / a))
    for index in variables_of(factor.polynomial):
        generator = ring.generators.get(index)
        if generator and generator.function == "ln" and not ring.is_constant(ring.context.gen(index)):
            parts = coefficients_in(factor.polynomial, index)
            if len(parts) == 2 and ring.is_constant(*parts) and generator.argument:
                b, a = map(ring.element, parts)
                return a * (generator.argument - exponential(field, -b / a))
    return None
