"""The notation's functions on real numbers, complex numbers and series, each with its domain."""

from __future__ import annotations

from fractions import Fraction
from math import factorial

from verifier.algebra import numbers
from verifier.algebra.field import Field, Number, Unable
from verifier.algebra.numbers import Complex, integer_power
from verifier.algebra.series import Continuous, Series


def as_real(field: Field, x: Number) -> Number:
    if isinstance(x, Complex):
        field.require(field.test(x.im, "="))
        return x.re
    return x


def reciprocal(field: Field, x: Number) -> Number:
    if isinstance(x, Series):
        field.require(field.test(x.constant, "!="))
        return 1 / x
    return numbers.reciprocal(field, x)


def rational_power(field: Field, x: Number, exponent: Fraction) -> Number:
    if exponent < 0:
        return rational_power(field, reciprocal(field, x), -exponent)
    if exponent.denominator == 1:
        return integer_power(field, x, exponent.numerator)
    is_even_root = exponent.denominator % 2 == 0
    if isinstance(x, Series) and x.order == 1 and x.constant.is_zero():
        return x * 0 if exponent > 1 else Continuous(x.constant)
    if isinstance(x, Series):
        field.require(field.test(x.constant, ">" if is_even_root else "!="))
        coefficients = [rational_power(field, x.constant, exponent)]
        for k in range(x.order):
            coefficients.append(coefficients[-1] * field.number((exponent - k) / (k + 1)) / x.constant)
        return x.through(coefficients)
    x = as_real(field, x)
    if is_even_root:
        field.require(field.test(x, ">="))
    return integer_power(field, field.root(x, exponent.denominator), exponent.numerator)


def general_power(field: Field, x: Number, exponent: Number) -> Number:
    """For an exponent that is not a fixed fraction, so that a negative base may or may not have a value."""
    base = x.constant if isinstance(x, Series) else as_real(field, x)
    if base.is_zero() and not isinstance(exponent, Series):
        field.require(field.test(as_real(field, exponent), ">"))
        if not isinstance(x, Series):
            return base
        if x.order == 1:
            return x * 0 if field.always(field.test(exponent - 1, ">")) else Continuous(base)
    if not field.always(field.test(base, ">")):
        raise Unable("a power with a variable exponent needs a positive base")
    return apply_function(field, "exp", exponent * apply_function(field, "ln", x))


def apply_function(field: Field, name: str, x: Number) -> Number:
    if name == "sqrt":
        return rational_power(field, x, Fraction(1, 2))
    if name == "tan":
        return apply_function(field, "sin", x) * reciprocal(field, apply_function(field, "cos", x))
    if name in _PARTS:
        return _PARTS[name](x)
    if isinstance(x, Series):
        return x.through(_taylor_coefficients(field, name, x.constant, x.order))
    if isinstance(x, Complex) and not x.im.is_zero():
        if name == "abs":
            return field.root(numbers.squared_modulus(x), 2)
        if name == "exp":
            return Complex(field.apply("cos", x.im), field.apply("sin", x.im)) * field.apply("exp", x.re)
        raise Unable(f"{name} of a complex number is not supported")
    x = as_real(field, x)
    if name == "ln":
        field.require(field.test(x, ">"))
    return field.apply(name, x)


def extremum(field: Field, name: str, x: Number, y: Number) -> Number:
    x, y = as_real(field, x), as_real(field, y)
    gap = apply_function(field, "abs", x - y)
    return (x + y + (gap if name == "max" else -gap)) / 2


_PARTS = {"re": numbers.real_part, "im": numbers.imaginary_part, "conj": numbers.conjugate}


def _taylor_coefficients(field: Field, name: str, at: Number, order: int) -> list[Number]:
    value = apply_function(field, name, at)
    if name == "exp":
        return [value / factorial(k) for k in range(order + 1)]
    if name == "ln":
        return [value] + [-integer_power(field, -at, -k) / k for k in range(1, order + 1)]
    if name in ("sin", "cos"):
        slope = field.apply("cos", at) if name == "sin" else -field.apply("sin", at)
        return [(value, slope, -value, -slope)[k % 4] / factorial(k) for k in range(order + 1)]
    field.require(field.test(at, "!="))  # abs and sign are smooth only away from 0
    slope = value / at if name == "abs" else field.zero
    return [value, slope] + [field.zero] * (order - 1)
