"""How the critical multipliers move with the varied parameters."""

from __future__ import annotations

from itertools import combinations

from verifier.algebra import linear
from verifier.algebra.field import Inapplicable, Number
from verifier.algebra.logic import Proposition, some
from verifier.algebra.numbers import conjugate, real_part
from verifier.algebra.series import Series, monomials
from verifier.dynamics.local import LocalMap, shared
from verifier.dynamics.manifold import centre_manifold
from verifier.dynamics.modes import mode
from verifier.dynamics.spectrum import has_critical, matches

# The factor of det(zI - J) that each codimension-two point has, lowest power first.
CRITICAL_FACTORS = {
    "1:1": [1, -2, 1],
    "1:2": [1, 2, 1],
    "1:3": [1, 1, 1],
    "1:4": [1, 0, 1],
    "fold-flip": [-1, 0, 1],
}


@shared
def crossing_speed(local: LocalMap) -> Number:
    """d|multiplier|/d mu along the branch of fixed points, for the first varied parameter."""
    field, n = local.field, local.dimension
    for critical in ("-1", "1", "complex"):
        if field.always(has_critical(local, critical)):
            break
    else:
        raise Inapplicable("no multiplier is on the unit circle")
    on_circle = (critical,) * (2 if critical == "complex" else 1)
    field.require(matches(local, on_circle + ("off",) * (n - len(on_circle))))
    if critical == "1":  # two branches may meet here: follow the point's own formula
        reduced = centre_manifold(local, "1", 2, 1, True).reduced
        field.require(field.test(reduced.coefficient((0, 1)), "="))
        return reduced.coefficient((1, 1))
    centre = mode(local, critical)
    push = [component.coefficient((0,) * n + (1,)) for component in local.jet(2, 1)]
    drift = local.resolve(field.one, push)  # (I - J) dx/dmu = dF/dmu
    velocity = linear.dot(centre.p, local.form([*centre.q, field.zero], [*drift, field.one]))
    return real_part(conjugate(centre.multiplier) * velocity)


@shared
def is_regular(local: LocalMap, kind: str) -> Proposition:
    """Whether F(x) - x, and det(zI - J) modulo the critical factor, have full rank in (x, mu)."""
    n, count = local.dimension, local.dimension + len(local.system.varied)
    jet, units = local.jet(2, count - n), list(monomials(count, 1))

    def derivative(component: Series, j: int) -> Series:
        slopes = {
            unit: component.coefficient([a + b for a, b in zip(unit, units[j], strict=True)]) * (1 + unit[j])
            for unit in units
        }
        return Series.of(component.coefficient(units[j]), slopes, 1)

    charpoly, _ = linear.characteristic([[derivative(component, j) for j in range(n)] for component in jet])
    _, tests = linear.divide(charpoly, CRITICAL_FACTORS[kind])
    rows = [[series.coefficient(unit) for unit in units] for series in (*jet, *tests)]
    for i in range(n):
        rows[i][i] -= 1
    minors = ([[row[j] for j in columns] for row in rows] for columns in combinations(range(count), n + 2))
    return some(local.field.test(linear.determinant(minor), "!=") for minor in minors)
