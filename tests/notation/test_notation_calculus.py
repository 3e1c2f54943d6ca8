"""Derivatives against difference quotients, and coefficients against expansions known in closed form."""

import cmath
import math

import pytest

from verifier.notation import (
    NotationError,
    Scope,
    Signature,
    differentiate,
    parse_expression,
    polynomial_terms,
    to_text,
)
from verifier.notation.expr import named, symbol

NAMES = {name: symbol(name) for name in ("a", "m", "u", "v", "x", "a^*")}
SCOPE = Scope(
    NAMES | {"w": named("w", symbol("u") + symbol("a"))}, quantities={"trace": Signature(True, 0, 0)}
)
OPERATIONS = {
    "add": lambda *terms: sum(terms),
    "mul": lambda *factors: math.prod(factors),
    "neg": lambda z: -z,
    "div": lambda z, w: z / w,
    "pow": pow,
    **{name: getattr(cmath, name) for name in ("sqrt", "exp", "sin", "cos", "tan")},
    "ln": cmath.log,
    "abs": abs,
    "sign": lambda z: z / abs(z),
    "min": min,
    "max": max,
    "re": lambda z: z.real,
    "conj": lambda z: z.conjugate(),
}


def read(text):
    return parse_expression(text, SCOPE)


def evaluate(expr, **values):
    if expr.op == "number":
        return float(expr.label)
    if expr.op in ("symbol", "constant"):
        return ({"e": math.e, "i": 1j} | values)[expr.label]
    return OPERATIONS[expr.label or expr.op](*(evaluate(arg, **values) for arg in expr.args))


@pytest.mark.parametrize(
    "text",
    [
        "a x(1 - x)^3",
        "(x - a)/(x^2 + 1) + a/x + x/a",
        "x^x + 2^x + x^(1/3) + x^-2 + x e^{a - x}",
        "sqrt(1 + x^2) ln(a x) exp(-x)",
        "sin(2x) cos(x^2) tan(x)",
        "|x - a| sign(x - 2) + |x + i x^2|",
        "min(x, a, x^2) + max(x^3, 2x, 1)",
        "re((x + i)^3) + conj(i x)",
    ],
)
def test_derivative_matches_a_difference_quotient(text):
    expr, step = read(text), 1e-6
    quotient = (evaluate(expr, x=0.7 + step, a=1.3) - evaluate(expr, x=0.7 - step, a=1.3)) / (2 * step)
    assert evaluate(differentiate(expr, "x"), x=0.7, a=1.3) == pytest.approx(quotient, rel=1e-7)


@pytest.mark.parametrize(
    ("text", "derivative"),
    [
        ("a x + m", "a"),
        ("x^2", "2*x"),
        ("root(t^2 - a, t, 0, 9)", "0"),
        ("[[x, 1], [a, m]]", "[[1, 0], [0, 0]]"),
    ],
)
def test_derivative_drops_zeros_and_ones(text, derivative):
    assert to_text(differentiate(read(text), "x")) == derivative


@pytest.mark.parametrize("text", ["x trace", "root(t - x, t, 0, 1)", "[[x, 1], [0, a]]^2"])
def test_no_derivative(text):
    with pytest.raises(NotationError, match="cannot be differentiated"):
        differentiate(read(text), "x")


def test_coefficients_stay_as_printed_and_in_order():
    polynomial = read(r"-3u^2 - u a^* + \frac{4}{m}uv - \frac{v^2}{m + 1} + (m - 1)u^2 + 2wv")
    terms = polynomial_terms(polynomial, ["u", "v", "a^*"])
    assert [(powers, to_text(value)) for powers, value in terms.items()] == [
        ((2, 0, 0), "-3 + m - 1"),
        ((1, 0, 1), "-1"),
        ((1, 1, 0), "4/m + 2"),
        ((0, 2, 0), "-1/(m + 1)"),
        ((0, 1, 0), "2*a"),
    ]


def test_binomial_theorem():
    terms = polynomial_terms(read("(u - 2v)^6"), ["u", "v"])
    values = {powers: evaluate(value) for powers, value in terms.items()}
    assert values == {(6 - k, k): math.comb(6, k) * (-2) ** k for k in range(7)}


@pytest.mark.parametrize("text", ["1/u", "sqrt(u)", "u^a", "u^-1", "2^u", "u^65", "(u + v + x + 1)^60"])
def test_not_a_small_polynomial(text):
    with pytest.raises(NotationError, match="polynomial"):
        polynomial_terms(read(text), ["u", "v", "x"])
