"""What the multipliers of a state are, as propositions and as values."""

from __future__ import annotations

from collections import Counter
from functools import cmp_to_key
from itertools import combinations, product

from flint import acb_poly, arb, ctx

from verifier.algebra import linear
from verifier.algebra.balls import BallField
from verifier.algebra.evaluate import Evaluator
from verifier.algebra.exact import ExactField
from verifier.algebra.field import Field, Inapplicable, Number, Unable
from verifier.algebra.formulas import rational_expr
from verifier.algebra.linear import Polynomial, value_at
from verifier.algebra.logic import Proposition, both, every, negate, some
from verifier.algebra.numbers import Complex, imaginary_part, real_part
from verifier.algebra.roots import candidate_roots
from verifier.dynamics import circle
from verifier.dynamics.local import LocalMap, shared
from verifier.notation.expr import Expr, number, symbol

# Each description of a multiplier, as the alternatives that it allows.
DESCRIPTIONS = {
    "on": ("1", "-1", "complex"),
    "not 1": ("off", "-1", "complex"),
    "not -1": ("off", "1", "complex"),
    "any": ("off", "1", "-1", "complex"),
}


@shared
def blocks(local: LocalMap) -> list[Polynomial]:
    """The characteristic polynomials of the diagonal blocks, once J is ordered to be block triangular."""
    jacobian, indices = local.jacobian(), range(local.dimension)
    reaches = [{j for j in indices if i == j or not jacobian[i][j].is_zero()} for i in indices]
    for k in indices:
        reaches = [row | reaches[k] if k in row else row for row in reaches]
    groups = dict.fromkeys(tuple(j for j in sorted(reaches[i]) if i in reaches[j]) for i in indices)
    return [linear.characteristic([[jacobian[i][j] for j in group] for i in group])[0] for group in groups]


@shared
def has_type(local: LocalMap, word: str) -> Proposition:
    """`word` is sink, source, saddle, unstable, hyperbolic or real."""
    field, parts = local.field, blocks(local)
    if word == "saddle" and local.dimension == 2:
        return circle.odd_number_outside(field, local.characteristic()[0])
    if word == "saddle":
        return both(has_type(local, "hyperbolic"), *(negate(has_type(local, w)) for w in ("sink", "source")))
    if word in ("unstable", "hyperbolic"):
        test = circle.any_outside if word == "unstable" else circle.any_on
        found = some(test(field, part) for part in parts)
        return found if word == "unstable" else negate(found)
    test = {"sink": circle.all_inside, "source": circle.all_outside, "real": circle.all_real}[word]
    return every(test(field, part) for part in parts)


@shared
def matches(local: LocalMap, descriptions: tuple[str, ...]) -> Proposition:
    """Whether the multipliers fit the descriptions, one each, in some order."""
    return _match_blocks(local.field, blocks(local), Counter(descriptions))


def _match_blocks(field: Field, parts: list[Polynomial], wanted: Counter[str]) -> Proposition:
    if not parts:
        return True
    cases = []
    for share in sorted(set(combinations(sorted(wanted.elements()), len(parts[0]) - 1))):
        readings = {tuple(sorted(r)) for r in product(*(DESCRIPTIONS.get(word, (word,)) for word in share))}
        fits = set(share) == {"any"} or some(_match(field, parts[0], Counter(r)) for r in sorted(readings))
        if fits is not False:
            cases.append(both(fits, _match_blocks(field, parts[1:], wanted - Counter(share))))
    return some(cases)


def _match(field: Field, monic: Polynomial, wanted: Counter[str]) -> Proposition:
    """Divide the multipliers on the circle out, then count the others."""
    if wanted["complex"] % 2:
        return False
    for root in (1, -1):
        if wanted[str(root)]:
            quotient, (remainder,) = linear.divide(monic, [-root, 1])
            divides = field.test(remainder, "=")
            return divides and both(divides, _match(field, quotient, wanted - Counter([str(root)])))
    if wanted["complex"]:
        rest = wanted - Counter(complex=2)
        return some(
            both(guard, circle.is_nonreal(field, t), _match(field, linear.divide(monic, [1, -t, 1])[0], rest))
            for guard, t in circle.reciprocal_pairs(field, monic)
        )
    degree, inside, outside = len(monic) - 1, wanted["inside"], wanted["outside"]
    if degree in (inside, outside):
        return (circle.all_inside if inside == degree else circle.all_outside)(field, monic)
    if degree == 2 and inside == outside == 1:
        return circle.odd_number_outside(field, monic)
    conditions = [negate(circle.any_on(field, monic))]
    for count, only_other in ((inside, circle.all_outside), (outside, circle.all_inside)):
        if count and conditions[0] is not False:
            conditions.append(negate(only_other(field, monic)))
    if max(inside, outside) > 1 and both(*conditions) is not False:
        if degree > 3:
            raise Unable(
                "the multipliers outside the circle can be counted for up to three coupled variables"
            )
        odd = circle.odd_number_outside(field, monic)
        just_two = odd if inside == 2 else negate(odd)
        conditions.append(
            some([just_two, (circle.all_inside if inside == 2 else circle.all_outside)(field, monic)])
        )
    return every(conditions)


def has_critical(local: LocalMap, multiplier: str) -> Proposition:
    """Whether 1, -1 or a complex pair on the circle is among the multipliers."""
    field = local.field
    if multiplier == "complex":
        return some(both(guard, circle.is_nonreal(field, t)) for guard, t in _pairs(local))
    return some(field.test(value_at(part, int(multiplier)), "=") for part in blocks(local))


@shared
def _pairs(local: LocalMap) -> list[tuple[Proposition, Number]]:
    return [pair for part in blocks(local) for pair in circle.reciprocal_pairs(local.field, part)]


@shared
def pair_trace(local: LocalMap) -> Number:
    """2 cos(theta) for the one pair exp(+-i theta) of multipliers."""
    field, pairs = local.field, _pairs(local)
    present = [both(guard, circle.is_nonreal(field, t)) for guard, t in pairs]
    for index in sorted(range(len(pairs)), key=lambda k: present[k] is False):
        guard, t = pairs[index]
        if field.always(guard):
            field.require(both(present[index], *(negate(p) for k, p in enumerate(present) if k != index)))
            return t
    raise Inapplicable("no complex pair of multipliers is on the unit circle")


@shared
def multipliers(local: LocalMap) -> list[Number]:
    """By falling real part, then falling imaginary part."""
    field = local.field

    def order(a: Number, b: Number) -> int:
        if isinstance(field, BallField):  # the order is a convention, so it presumes nothing
            keys = [(round(float(real_part(z)), 12), float(imaginary_part(z))) for z in (a, b)]
            return -1 if keys[0] > keys[1] else 1
        for gap in (real_part(a - b), imaginary_part(a - b)):
            if field.test(gap, "=") is not True:
                for answer, relation in ((-1, ">="), (1, "<=")):
                    if field.always(field.test(gap, relation)):
                        return answer
                raise Unable("the order of the multipliers changes within the region")
        return 0

    return sorted((z for part in blocks(local) for z in _roots(field, part)), key=cmp_to_key(order))


def _roots(field: Field, monic: Polynomial) -> list[Number]:
    if len(monic) == 2:
        return [-monic[0]]
    if len(monic) == 3:
        centre = -monic[1] / 2
        square = centre * centre - monic[0]
        if field.always(field.test(square, ">=")):
            return [centre + field.root(square, 2) * side for side in (1, -1)]
        if field.always(field.test(square, "<=")):
            return [Complex(centre, field.root(-square, 2) * side) for side in (1, -1)]
    elif isinstance(field, BallField):
        try:
            roots = acb_poly(monic).roots(tol=arb((1, -ctx.prec // 2)), maxprec=4 * ctx.prec)
        except ValueError:
            raise Unable("the multipliers could not be separated") from None
        # A root is real if no other root can be its conjugate.
        are_real = (
            not any(z.conjugate().overlaps(other) for other in roots if other is not z) for z in roots
        )
        return [
            z.real if is_real else Complex(z.real, z.imag) for z, is_real in zip(roots, are_real, strict=True)
        ]
    elif isinstance(field, ExactField) and all(
        field.ring.is_constant(c.numerator, c.denominator) for c in monic
    ):
        z = symbol("z")
        polynomial = Expr("add", tuple(rational_expr(c) * z ** number(k) for k, c in enumerate(monic)))
        for candidate in candidate_roots(polynomial, "z", {}):
            root = Evaluator(field, {}).value(candidate)
            quotient, (remainder,) = linear.divide(monic, [-root, 1])
            if field.test(remainder, "=") is True:
                return [root, *_roots(field, quotient)]
    raise Unable("the multipliers have no single formula here")
