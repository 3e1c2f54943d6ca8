"""The centre manifold of a simple multiplier 1 or -1, with the varied parameters, to any order."""

from __future__ import annotations

from dataclasses import dataclass

from verifier.algebra import linear
from verifier.algebra.linear import Vector
from verifier.algebra.series import Series, compose, monomials
from verifier.dynamics.local import LocalMap, shared
from verifier.dynamics.modes import complement_solver, mode, without_mode


@dataclass(frozen=True)
class CentreManifold:
    """The state is `embedding`(w, mu) = q w + h(w, mu) with p h = 0, and w goes to `reduced`(w, mu)."""

    embedding: list[Series]
    reduced: Series
    parameters: list[Series]

    def second_iterate(self) -> Series:
        return compose([self.reduced], [self.reduced, *self.parameters])[0]


@shared
def _solver(local: LocalMap, critical: str) -> linear.Matrix:
    return complement_solver(local, mode(local, critical))


@shared
def centre_manifold(
    local: LocalMap, critical: str, order: int, parameters: int, moving: bool
) -> CentreManifold:
    """Solves F(W(w, mu), mu) = W(g(w, mu), mu) for the embedding W and the reduced map g."""
    field, centre = local.field, mode(local, critical)
    w, *mus = (Series.variable(index, order, field.zero) for index in range(1 + parameters))
    jet = local.jet(order, parameters, moving and parameters > 0)
    embedding, reduced = [w * entry for entry in centre.q], w * centre.multiplier

    for degree in range(1, order + 1):
        states, image, steps = ([s.up_to(degree) for s in group] for group in (embedding, [reduced], mus))
        residual = linear.combine((1, compose(jet, states + steps)), (-1, compose(states, image + steps)))
        for powers in monomials(1 + parameters, degree):
            if powers == (1,) + (0,) * parameters:
                continue
            # (multiplier^i I - J) h + q g = the residual's coefficient of w^i mu^j
            right = [component.coefficient(powers) for component in residual]
            rest = without_mode(centre, right)
            h: Vector = (
                linear.apply(_solver(local, critical), rest)
                if critical == "1" or powers[0] % 2
                else local.resolve(field.one, rest)
            )
            monomial = Series.of(field.zero, {powers: field.one}, order)
            embedding = [series + monomial * entry for series, entry in zip(embedding, h, strict=True)]
            if degree > 1 and powers[0]:
                # Where g has a term in mu alone, h feeds the later monomials of its own degree.
                moved = compose([monomial], image + steps)[0]
                residual = [series - moved * entry for series, entry in zip(residual, h, strict=True)]
            reduced += monomial * linear.dot(centre.p, right)
    return CentreManifold(embedding, reduced, mus)
