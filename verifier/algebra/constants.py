"""The sign of an exact constant, zero included."""

from __future__ import annotations

from flint import arb, ctx, fmpq_mpoly

from verifier.algebra.balls import CERTIFYING_BITS
from verifier.algebra.field import Unable
from verifier.algebra.rational import Ring, coefficients_in, univariate, variables_of


def constant_sign(ring: Ring, polynomial: fmpq_mpoly) -> int:
    if polynomial.is_constant():
        if polynomial.is_zero():
            return 0
        return 1 if polynomial.leading_coefficient() > 0 else -1
    for bits in CERTIFYING_BITS:
        with ctx.workprec(bits):
            ball = ring.ball(polynomial)
            if ball > 0 or ball < 0:
                return 1 if ball > 0 else -1
            if _is_certainly_zero(ring, polynomial):
                return 0
    raise Unable(f"a constant is zero to {CERTIFYING_BITS[-1]} bits, but not provably so")


def _is_certainly_zero(ring: Ring, polynomial: fmpq_mpoly) -> bool:
    if polynomial.is_constant():
        return polynomial.is_zero()
    if any((polynomial % zero).is_zero() for zero in ring.zeros):
        return True
    for index in variables_of(polynomial):
        is_algebraic = all(ring.generators[i].relation is not None for i in ring.generators[index].depends_on)
        if not is_algebraic:
            return all(_is_certainly_zero(ring, part) for part in coefficients_in(polynomial, index))
    # The value is a root of this norm, whose non-zero roots obey Cauchy's lower bound.
    norm = univariate(ring.norm(ring.context.gen(ring.scratch) - polynomial), ring.scratch)
    sizes = [abs(c) for c in norm.coeffs() if c != 0]
    return norm[0] == 0 and abs(ring.ball(polynomial)) < arb(sizes[0] / (sizes[0] + max(sizes)))
