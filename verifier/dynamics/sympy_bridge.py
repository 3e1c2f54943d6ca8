"""Expressions to and from SymPy."""

from __future__ import annotations

from fractions import Fraction
from typing import Any

import sympy

from verifier.notation.expr import COMPARISONS, IMAGINARY, PI, Expr, call, number, symbol

_FUNCTIONS = {
    "exp": sympy.exp,
    "ln": sympy.log,
    "abs": sympy.Abs,
    "sign": sympy.sign,
    "min": sympy.Min,
    "max": sympy.Max,
    "sin": sympy.sin,
    "cos": sympy.cos,
    "tan": sympy.tan,
}
_OPERATORS = {"add": sympy.Add, "mul": sympy.Mul, "pow": sympy.Pow, "and": sympy.And, "or": sympy.Or}
_CONSTANTS = {
    Expr("constant", label="e"): sympy.E,
    PI: sympy.pi,
    IMAGINARY: sympy.I,
}


class Bridge:
    """Remembers the symbols that it has read, so that results come back in the caller's own."""

    def __init__(self) -> None:
        self.symbols: dict[str, sympy.Symbol] = {}

    def read(self, value: Any) -> Expr:
        if isinstance(value, float | sympy.Float):
            return number(Fraction(str(value)))  # 0.3 is 3/10, as in a claim file
        if isinstance(value, int | Fraction):
            return number(value)
        if isinstance(value, sympy.Rational):
            return number(Fraction(value.p, value.q))
        if isinstance(value, sympy.Symbol):
            if self.symbols.setdefault(value.name, value) != value:
                raise ValueError(f"two different symbols are named {value.name}")
            return symbol(value.name)
        if not isinstance(value, sympy.Basic):
            raise TypeError(f"expected a number or a SymPy expression, not {value!r}")
        args = tuple(map(self.read, value.args))
        if isinstance(value, sympy.Rel) and (relation := value.rel_op.replace("==", "=")) in COMPARISONS:
            return Expr(relation, args)
        for expr, constant in _CONSTANTS.items():
            if value == constant:
                return expr
        for name, function in (_OPERATORS | _FUNCTIONS).items():
            if isinstance(value, function):
                return Expr(name, args) if name in _OPERATORS else call(name, *args)
        raise ValueError(f"{value} is not made of rational functions, roots and elementary functions")

    def write(self, expr: Expr) -> Any:
        args = [self.write(arg) for arg in expr.args]
        match expr.op:
            case "number":
                return sympy.Rational(expr.label.numerator, expr.label.denominator)
            case "symbol":
                return self.symbols[expr.label]
            case "constant":
                return _CONSTANTS[expr]
            case "neg":
                return -args[0]
            case "div":
                return args[0] / args[1]
            case "list":
                return args
            case "call":
                return (sympy.sqrt if expr.label == "sqrt" else _FUNCTIONS[expr.label])(*args)
        return _OPERATORS[expr.op](*args)
