"""The exact field: formulas in named unknowns. With no unknowns it is exact arithmetic at a point."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from fractions import Fraction
from typing import Any

from flint import arb, fmpq_mpoly

from verifier.algebra.balls import BallField, to_fmpq
from verifier.algebra.exponentials import exponential, logarithm
from verifier.algebra.field import Field, Unable
from verifier.algebra.formulas import rational_expr
from verifier.algebra.logic import Proposition, both, conjuncts
from verifier.algebra.radicals import absolute, real_root
from verifier.algebra.rational import PolynomialKey, Rational, Ring
from verifier.algebra.signs import SignRules
from verifier.algebra.trigonometry import sine_and_cosine
from verifier.notation.expr import Expr, call, number

# Says whether the facts imply the proposition. It may answer False when it does not know.
Oracle = Callable[["ExactField", Proposition], bool]


class ExactField(Field):
    """What has been assumed simplifies later results: with x > 0, sqrt(x^2) is x."""

    def __init__(self, unknowns: Sequence[str] = (), oracle: Oracle | None = None) -> None:
        self.ring = Ring(unknowns, lambda x: self.test(x, "!=") is True)
        self.facts: Proposition = True
        self.signs = SignRules(self)
        self._oracle = oracle
        self._generators: dict[object, Rational] = {}
        super().__init__()

    def assume(self, proposition: Proposition) -> None:
        self.facts = both(self.facts, proposition)
        self.signs.learn(proposition)

    def always(self, proposition: Proposition) -> bool:
        if isinstance(proposition, bool):
            return proposition
        if set(conjuncts(proposition)) <= set(conjuncts(self.facts)):
            return True
        return self._oracle is not None and self._oracle(self, proposition)

    def has_sign(self, x: Rational, signs: frozenset[int]) -> Proposition:
        return self.signs.has_sign(x, signs)

    def number(self, value: int | Fraction) -> Rational:
        return Rational(self.ring, self.ring.context.constant(to_fmpq(value)), self.ring.unit)

    def unknown(self, name: str) -> Rational:
        if name not in self.ring.unknowns:
            raise Unable(f"{name} has no value")
        return self.ring.variable(self.ring.unknowns[name])

    def root(self, x: Rational, degree: int) -> Rational:
        return real_root(self, x, degree)

    def apply(self, function: str, x: Rational) -> Rational:
        if function == "sign":
            for value, relation in ((1, ">"), (-1, "<"), (0, "=")):
                if self.always(self.test(x, relation)):
                    return self.number(value)
            return self.generator("sign", x, relation=lambda t: t**3 - t)
        if function in ("sin", "cos"):
            sine, cosine = sine_and_cosine(self, x)
            return sine if function == "sin" else cosine
        return {"exp": exponential, "ln": logarithm, "abs": absolute}[function](self, x)

    def constant(self, expr: Expr, ball: Callable[[], arb], polynomial: Any = None) -> Rational:
        def minimal(t: fmpq_mpoly) -> fmpq_mpoly:
            return sum(c * t**power for power, c in enumerate(polynomial.coeffs())) / polynomial.coeffs()[-1]

        if expr not in self._generators:
            relation = None if polynomial is None else minimal
            generator = self.ring.adjoin("constant", None, expr, ball, relation)
            self._generators[expr] = self.ring.variable(generator.index)
        return self._generators[expr]

    def known(self, function: str, argument: Rational, degree: int = 0) -> bool:
        """Whether function(argument) already has a generator."""
        return _key(function, argument, degree) in self._generators

    def generator(
        self,
        function: str,
        argument: Rational,
        degree: int = 0,
        relation: Callable[[fmpq_mpoly], fmpq_mpoly] | None = None,
    ) -> Rational:
        """The ring variable for function(argument), taken as it is."""

        def ball() -> arb:
            value = argument.ball()
            if function == "root":
                return value.sgn() * abs(value).root(degree)
            return BallField().apply(function, value)

        key = _key(function, argument, degree)
        if key not in self._generators:
            inner = rational_expr(argument)
            if function != "root":
                expr = call(function, inner)
            else:
                expr = call("sqrt", inner) if degree == 2 else inner ** number(Fraction(1, degree))
            generator = self.ring.adjoin(function, argument, expr, ball, relation)
            self._generators[key] = self.ring.variable(generator.index)
        return self._generators[key]


def _key(function: str, argument: Rational, degree: int) -> Hashable:
    return function, degree, PolynomialKey(argument.numerator), PolynomialKey(argument.denominator)
