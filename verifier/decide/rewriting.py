"""Other forms of a question, which z3 often settles where the first form is too hard."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import permutations
from math import prod

from verifier.algebra.exact import ExactField
from verifier.algebra.formulas import rational_expr
from verifier.algebra.linear import value_at
from verifier.algebra.logic import SIGNS_OF, Atom, Proposition, both, either, factors_of, some, with_atoms
from verifier.algebra.rational import Factor, Generator, Rational, coefficients_in, variables_of
from verifier.notation.expr import Expr, number, symbol

MAX_OUTLINED_TERMS = 12


@dataclass(frozen=True)
class Question:
    proposition: Proposition
    originals: tuple[tuple[str, Expr], ...] = ()  # unknowns that were replaced, in terms of the new ones
    opaque: frozenset[Factor] = frozenset()  # stand for any number, so that only `unsat` means anything


Form = Callable[
    [ExactField, Proposition], Question | None
]  # of the facts and a goal; None if it has no such form


def as_asked(field: ExactField, goal: Proposition) -> Question:
    return Question(both(field.facts, goal))


def in_outline(field: ExactField, goal: Proposition) -> Question | None:
    """Without looking inside the large factors: enough where both sides of a claim share them."""
    question = both(field.facts, goal)
    large = frozenset(
        factor for factor in factors_of(question) if len(factor.polynomial) > MAX_OUTLINED_TERMS
    )
    return Question(question, opaque=large) if large else None


def root_free(field: ExactField, goal: Proposition) -> Question:
    return Question(_without_square_roots(field, both(field.facts, goal)))


def _without_square_roots(field: ExactField, proposition: Proposition, but: int = -1) -> Proposition:
    """The sign of a + b sqrt(r) follows from those of a, b and a^2 - b^2 r, which often factors."""
    ring = field.ring

    def outermost_root(factor: Factor) -> int | None:
        generators = (ring.generators[i] for i in factor.variables if i in ring.generators and i != but)
        return next((g.index for g in generators if g.function == "root" and g.degree == 2), None)

    def test(x: Rational, relation: str) -> Proposition:
        return with_atoms(field.test(x, relation), rewritten)

    @cache
    def by_sign(factor: Factor) -> dict[int, Proposition]:
        index = outermost_root(factor)
        if index is None:
            return {sign: Atom((factor,), frozenset({sign})) for sign in (-1, 0, 1)}
        a, b = map(ring.element, coefficients_in(factor.polynomial, index))
        norm = a * a - b * b * ring.generators[index].argument

        def is_positive(a: Rational, b: Rational) -> Proposition:
            a_wins = both(test(a, ">"), either(test(b, ">="), test(norm, ">")))
            return either(a_wins, both(test(b, ">"), test(norm, "<")))

        opposed = either(both(test(a, ">="), test(b, "<=")), both(test(a, "<="), test(b, ">=")))
        return {1: is_positive(a, b), -1: is_positive(-a, -b), 0: both(test(norm, "="), opposed)}

    @cache
    def rewritten(atom: Atom) -> Proposition:
        if all(outermost_root(factor) is None for factor in atom.factors):
            return atom
        product, *others = map(by_sign, atom.factors)
        for other in others:
            product = {
                0: either(product[0], other[0]),
                **{s: some(both(product[t], other[s * t]) for t in (-1, 1)) for s in (-1, 1)},
            }
        return some(product[sign] for sign in sorted(atom.signs))

    return with_atoms(proposition, rewritten)


def root_as_unknown(field: ExactField, goal: Proposition) -> Question | None:
    """For a root s = sqrt(a p + b): the question in s instead of p, with s made from the spare variable.

    Factors that were equal only through s^2 = a p + b become the same.
    """
    ring = field.ring
    choice = _linear_radicand(field, goal) or _linear_radicand(field, field.facts)
    if choice is None:
        return None
    root, name, offset, slope = choice
    index = ring.unknowns[name]
    question = _without_square_roots(field, both(field.facts, goal), but=root.index)
    others = ring.support(factor.polynomial for factor in factors_of(question)) - {root.index}
    if any({index, root.index} & ring.generators[i].depends_on for i in others if i in ring.generators):
        return None
    free = _root_in_spare(field, question, root, index, slope)
    value = (free * free - offset) / slope

    @cache
    def substituted(factor: Factor) -> Rational:
        by_root = coefficients_in(factor.polynomial, root.index)
        by_both = (map(ring.element, coefficients_in(part, index) or [part]) for part in by_root)
        return value_at([value_at(list(part), value) for part in by_both], free)

    @cache
    def rewritten(atom: Atom) -> Proposition:
        if not any({index, root.index} & set(factor.variables) for factor in atom.factors):
            return atom
        return field.has_sign(prod(map(substituted, atom.factors), start=field.one), atom.signs)

    proposition = both(field.test(free, ">="), field.test(slope, "!="), with_atoms(question, rewritten))
    return Question(proposition, ((name, rational_expr(value)),))


def _root_in_spare(
    field: ExactField, question: Proposition, root: Generator, index: int, slope: Rational
) -> Rational:
    """s = (a t - v)/u, if a factor u s + v suggests it: the root of a quadratic then becomes linear in t."""
    ring, spare = field.ring, field.ring.variable(field.ring.scratch)
    for factor in sorted(factors_of(question), key=lambda factor: len(factor.polynomial)):
        if ring.generators.keys() & set(factor.variables) == {root.index} and index not in factor.variables:
            v, u = map(ring.element, coefficients_in(factor.polynomial, root.index))
            remainder = (v * v - u * u * root.argument) / slope
            if remainder.denominator.is_one() and field.test(u, "!=") is True:
                return (slope * spare - v) / u
    return spare


def _linear_radicand(
    field: ExactField, proposition: Proposition
) -> tuple[Generator, str, Rational, Rational] | None:
    ring = field.ring
    used = {index for factor in factors_of(proposition) for index in factor.variables}
    for root in ring.generators.values():
        if root.index not in used or root.function != "root" or root.degree != 2 or root.argument is None:
            continue
        radicand = root.argument.numerator
        if any(index in ring.generators for index in variables_of(radicand)):
            continue
        linear = {
            n: coefficients_in(radicand, i) for n, i in ring.unknowns.items() if radicand.degrees()[i] == 1
        }
        for name in sorted(linear, key=lambda name: len(linear[name][1])):
            offset, slope = map(ring.element, linear[name])
            if field.always(both(field.test(slope, "!="), field.test(root.argument, ">="))):
                return root, name, offset, slope
    return None


def rescaled(field: ExactField, goal: Proposition) -> Question | None:
    """With positive unknowns p replaced by p q or p/q while that lowers the degrees."""
    ring, question = field.ring, both(field.facts, goal)
    factors = factors_of(question)
    buried = ring.support(ring.context.gen(i) for f in factors for i in f.variables if i in ring.generators)
    positive = {
        index: name
        for name, index in ring.unknowns.items()
        if index not in buried and field.signs.of_variable(index) == SIGNS_OF[">"]
    }
    columns = [
        [list(map(int, column)) for column in zip(*f.polynomial.monoms(), strict=True)] for f in factors
    ]
    originals: dict[str, dict[int, int]] = {name: {index: 1} for index, name in positive.items()}

    def moved(p: int, q: int, power: int) -> list[list[int]]:
        return [[a + power * b for a, b in zip(table[q], table[p], strict=True)] for table in columns]

    def gain(move: tuple[int, int, int]) -> int:
        pairs = zip((table[move[1]] for table in columns), moved(*move), strict=True)
        return sum((max(old) - min(old)) - (max(new) - min(new)) for old, new in pairs)

    moves = [(p, q, power) for p, q in permutations(positive, 2) for power in (-1, 1)]
    while moves and gain(best := max(moves, key=gain)) > 0:
        p, q, power = best
        for table, column in zip(columns, moved(*best), strict=True):
            table[q] = column
        for powers in originals.values():
            powers[q] = powers.get(q, 0) + power * powers.get(p, 0)
    if all(len(powers) == 1 for powers in originals.values()):
        return None
    replaced = {}
    for factor, table in zip(factors, columns, strict=True):
        lowered = [
            [k - min(column) for k in column] if i in positive else column for i, column in enumerate(table)
        ]
        terms = dict(zip(zip(*lowered, strict=True), factor.polynomial.coeffs(), strict=True))
        replaced[factor] = ring.element(ring.context.from_dict(terms))
    # What is known of the old unknowns' combinations does not hold of the new ones.
    return Question(
        both(
            *(_atom(field, ring.variable(index), SIGNS_OF[">"]) for index in positive),
            with_atoms(
                question,
                lambda a: _atom(field, prod((replaced[f] for f in a.factors), start=field.one), a.signs),
            ),
        ),
        tuple(
            (name, Expr("mul", tuple(symbol(positive[i]) ** number(k) for i, k in powers.items())))
            for name, powers in originals.items()
        ),
    )


def _atom(field: ExactField, x: Rational, signs: frozenset[int]) -> Proposition:
    """The sign condition on a polynomial, using none of the field's facts."""
    content, factors = field.ring.factor(x.numerator)
    wanted = frozenset(sign if content > 0 else -sign for sign in signs)
    return Atom(tuple(f for f, power in factors for _ in range(power)), wanted) if factors else 1 in wanted
