"""Sines and cosines of exact elements, algebraic at simple fractions of pi."""

from __future__ import annotations

from typing import TYPE_CHECKING

from flint import arb, fmpq, fmpq_poly, fmpz_poly

from verifier.algebra.balls import to_fraction
from verifier.algebra.rational import Rational
from verifier.notation.expr import PI, call, number

if TYPE_CHECKING:
    from verifier.algebra.exact import ExactField

MAX_ANGLE_PARTS = 24  # the largest q for which cos(p pi/q) is taken as algebraic


def sine_and_cosine(field: ExactField, x: Rational) -> tuple[Rational, Rational]:
    if x.is_zero():
        return field.zero, field.one
    for generator in field.ring.generators_of("constant"):
        ratio = (x / field.ring.variable(generator.index)).as_fmpq()
        if generator.expr is PI and ratio is not None and ratio.q <= MAX_ANGLE_PARTS:
            return _cosine_of_pi_times(field, fmpq(1, 2) - ratio), _cosine_of_pi_times(field, ratio)
    if x.numerator.leading_coefficient() < 0:
        sine, cosine = sine_and_cosine(field, -x)
        return -sine, cosine
    if field.known("cos", x / 2):
        sine, cosine = sine_and_cosine(field, x / 2)
        return 2 * sine * cosine, 2 * cosine * cosine - 1
    cosine = field.generator("cos", x)
    return field.generator("sin", x, relation=lambda t: t**2 + cosine.numerator**2 - 1), cosine


def _cosine_of_pi_times(field: ExactField, ratio: fmpq) -> Rational:
    """cos(pi ratio), which is algebraic."""
    of_twice_cosine = fmpq_poly(fmpz_poly.cos_minpoly(int((ratio / 2).q)))
    minimal = of_twice_cosine(fmpq_poly([0, 2]))
    coefficients = [field.number(to_fraction(c)) for c in minimal.coeffs()]
    if len(coefficients) == 2:
        return -coefficients[0] / coefficients[1]
    if len(coefficients) == 3:
        c, b, a = coefficients
        side = 1 if arb.cos_pi_fmpq(ratio) > (-b / (2 * a)).ball() else -1
        return (side * field.root(b * b - 4 * a * c, 2) - b) / (2 * a)
    expr = call("cos", number(to_fraction(ratio)) * PI)
    return field.constant(expr, lambda: arb.cos_pi_fmpq(ratio), minimal)
