"""Propositions as SMT-LIB scripts. Exponentials and the like become unknowns with true bounds."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import combinations

from flint import arb, fmpq_mpoly

from verifier.algebra.balls import enclosure, to_fmpq
from verifier.algebra.logic import SIGNS_OF, Atom, Proposition, factors_of
from verifier.algebra.rational import Factor, Generator, Rational, Ring, variables_of

# For the index of an exp or ln generator: exponents near which it gets tighter bounds.
Anchors = Mapping[int, Sequence[Fraction]]
_RELATION_OF = {signs: relation for relation, signs in SIGNS_OF.items()}
_CONSTANT_BITS, _ANCHOR_BITS = 48, 24  # how closely a constant, and exp at an anchor, are enclosed
MAX_ORDERED_EXPONENTIALS = 4


def _literal(value: object) -> str:
    top, _, bottom = str(value).partition("/")
    top = f"(- {top[1:]})" if top[0] == "-" else top
    return f"(/ {top} {bottom})" if bottom else top


def _call(operator: str, parts: Iterable[str]) -> str:
    listed = list(parts)
    return listed[0] if len(listed) == 1 else f"({operator} {' '.join(listed)})"


class Script:
    """Variables are named in order of appearance, so equal questions have equal text."""

    def __init__(
        self, ring: Ring, proposition: Proposition, anchors: Anchors, opaque: Container[Factor]
    ) -> None:
        self.ring, self._opaque = ring, opaque
        self.names: dict[int, str] = {}
        self._factors: dict[Factor, str] = {}
        support = ring.support(
            factor.polynomial for factor in factors_of(proposition) if factor not in opaque
        )
        self.generators = [g for g in ring.generators.values() if g.index in support]
        assertions = [self._proposition(proposition)]
        for generator in self.generators:
            assertions += self._meaning(generator)
        assertions += self._exponential_laws(anchors)
        lines = [f"(declare-const {name} Real)" for name in self.names.values()]
        lines += [self._definition(factor, name) for factor, name in self._factors.items()]
        lines += [f"(assert {assertion})" for assertion in assertions]
        self.text = "".join(lines)

    def _definition(self, factor: Factor, name: str) -> str:
        if factor in self._opaque:
            return f"(declare-const {name} Real)"
        return f"(define-fun {name} () Real {self._polynomial(factor.polynomial)})"

    def _name(self, index: int) -> str:
        return self.names.setdefault(index, f"v{len(self.names)}")

    def _polynomial(self, polynomial: fmpq_mpoly) -> str:
        used = [(index, self._name(index)) for index in variables_of(polynomial)]
        terms = (
            _call("*", [_literal(c), *(name for index, name in used for _ in range(powers[index]))])
            for powers, c in polynomial.terms()
        )
        return "0" if polynomial.is_zero() else _call("+", terms)

    def _rational(self, x: Rational | None) -> str:
        assert x is not None
        top = self._polynomial(x.numerator)
        return top if x.denominator.is_one() else f"(/ {top} {self._polynomial(x.denominator)})"

    def _factor(self, factor: Factor) -> str:
        if factor not in self._opaque:
            for index in factor.variables:
                self._name(index)
        return self._factors.setdefault(factor, f"f{len(self._factors)}")

    def _proposition(self, proposition: Proposition) -> str:
        if isinstance(proposition, bool):
            return str(proposition).lower()
        if not isinstance(proposition, Atom):
            return _call("and" if proposition.is_and else "or", map(self._proposition, proposition.parts))
        relation, names = _RELATION_OF[proposition.signs], list(map(self._factor, proposition.factors))
        if len(names) == 1:
            return f"(not (= {names[0]} 0))" if relation == "!=" else f"({relation} {names[0]} 0)"
        # The signs of the factors, never their product.
        zero = _call("or", (f"(= {name} 0)" for name in names))
        negative = _call("xor", (f"(< {name} 0)" for name in names))
        if relation in ("=", "!="):
            return zero if relation == "=" else f"(not {zero})"
        side = negative if "<" in relation else f"(not {negative})"
        return f"(or {zero} {side})" if "=" in relation else f"(and (not {zero}) {side})"

    def _meaning(self, generator: Generator) -> Iterator[str]:
        t, function = self._name(generator.index), generator.function
        x = self._rational(generator.argument) if generator.argument else ""
        if function in ("abs", "sign"):
            up, down = (x, f"(- {x})") if function == "abs" else ("1", "(- 1)")
            yield f"(= {t} (ite (> {x} 0) {up} (ite (< {x} 0) {down} 0)))"
        elif generator.is_square_root:
            yield f"(and (>= {t} 0) (or (< {x} 0) (= (* {t} {t}) {x})))"
        elif generator.relation is not None:
            yield f"(= {self._polynomial(generator.relation)} 0)"
        if function == "cos":  # |cos x| <= 1 and cos x >= 1 - x^2/2
            yield f"(and (<= (- 1) {t} 1) (>= (* 2 {t}) (- 2 (* {x} {x}))))"
        if function == "sin":  # |sin x| < |x| off 0, and sin x has the sign of x for |x| < 3
            yield f"(or (= {x} {t} 0) (< (* {t} {t}) (* {x} {x})))"
            yield f"(=> (< 0 (* {x} {x}) 9) (> (* {x} {t}) 0))"
        if function != "root" and self.ring.is_constant_generator(generator):
            low, high = enclosure(generator.ball(), _CONSTANT_BITS)
            yield f"(< {_literal(low)} {t} {_literal(high)})"

    def _exponential_laws(self, anchors: Anchors) -> Iterator[str]:
        """For each pair (g, E) with E = exp(g): tangent bounds, and the order of two pairs."""
        pairs = []
        for generator in self.generators:
            if generator.function not in ("exp", "ln"):
                continue
            sides = self._rational(generator.argument), self._name(generator.index)
            g, e = sides if generator.function == "exp" else sides[::-1]
            pairs.append((g, e))
            if generator.function == "exp":
                yield f"(> {e} 0)"
            # E > 1 + g and 1/E > 1 - g, off g = 0. Where E <= 0 the logarithm is undefined.
            yield f"(or (<= {e} 0) (and (= {g} 0) (= {e} 1)) (and (> {e} (+ 1 {g})) (< (* {e} (- 1 {g})) 1)))"
            for anchor in anchors.get(generator.index, ()):
                low, high = map(_literal, enclosure(arb(to_fmpq(anchor)).exp(), _ANCHOR_BITS))
                step = f"(- {g} {_literal(anchor)})"
                yield f"(or (<= {e} 0) (and (> {e} (* {low} (+ 1 {step}))) (< (* {e} (- 1 {step})) {high})))"
        for (g, e), (h, f) in combinations(pairs[:MAX_ORDERED_EXPONENTIALS], 2):
            same_order = f"(= (< {g} {h}) (< {e} {f})) (= (> {g} {h}) (> {e} {f}))"
            reciprocal = f"(= (< (+ {g} {h}) 0) (< (* {e} {f}) 1)) (= (> (+ {g} {h}) 0) (> (* {e} {f}) 1))"
            yield f"(or (<= {e} 0) (<= {f} 0) (and {same_order} {reciprocal}))"
