"""The centre manifold of a multiplier 1 or -1, and the map on it."""

from typing import Any

from mpmath import mp

from verifier.reference.calculus import Map, Powers, coefficient, exponents, jacobian, polynomial
from verifier.reference.scalars import near
from verifier.reference.spectrum import critical, dual, eigenvector, multipliers, trace


def centre_manifold(G: Map, J: Any, T: Any, wanted: Powers) -> tuple[Any, Any]:
    """The terms of W and g in G(W(w, mu), mu) = W(g(w, mu), mu), up to the degree of a monomial."""
    z, linear = critical(J, "1", "-1"), (1,) + (0,) * len(wanted[1:])
    q = eigenvector(J, z, T)
    p, W, g = dual(J, z, q), {linear: q}, {linear: z}

    def residual(*w: Any) -> Any:
        return G(*polynomial(W, w), *w[1:]) - polynomial(W, [polynomial(g, w), *w[1:]])

    for degree in range(1, sum(wanted) + 1):
        for powers in exponents(len(wanted), degree):
            if powers != linear:  # (z^i - J) h + q g = residual, with p h = 0
                rows = (z ** powers[0] * mp.eye(J.rows) - J).tolist()
                bordered = mp.matrix([[*row, q[i]] for i, row in enumerate(rows)] + [[*p, 0]])
                *h, g[powers] = mp.lu_solve(bordered, [*coefficient(residual, powers), 0])
                W[powers] = mp.matrix(h)
    return W, g


def reduced(G: Map, J: Any, T: Any, powers: Powers) -> Any:
    return centre_manifold(G, J, T, powers)[1].get(powers, mp.zero)


def second_iterate(G: Map, J: Any, T: Any, powers: Powers) -> Any:
    g = centre_manifold(G, J, T, powers)[1]
    return coefficient(lambda *w: [polynomial(g, [polynomial(g, w), *w[1:]])], powers)[0]


def manifold(G: Map, J: Any, T: Any, powers: Powers) -> Any:
    """A coefficient of the other coordinates, as functions of the centre coordinate."""
    z, h = critical(J, "1", "-1"), centre_manifold(G, J, T, powers)[0].get(powers)
    others = [mp.zero] * (J.rows - 1)
    if h is not None and not near(h):
        q = eigenvector(J, z, T)
        T = mp.matrix([list(q), list(eigenvector(J, trace(J) - z))]).T if T is None else T
        others = [x for j, x in enumerate(mp.lu_solve(T, h)) if not near(T[:, j], q)]
    return others[0] if len(others) == 1 else mp.matrix(others)


def crossing_speed(G: Map, moving: Map, J: Any) -> Any:
    """The derivative, in the first varied parameter, of the modulus of the multiplier on the unit circle."""
    z, n = critical(J, "-1", "1", "complex"), J.rows
    if z == 1:  # no branch of fixed points is implied, so follow the point's formula
        q = eigenvector(J, z)
        p, push = dual(J, z, q), coefficient(moving, (0,) * n + (1,))
        drift = mp.lu_solve(mp.eye(n) - J + q * p.T, push - q * mp.fdot(p, push))
        return mp.fdot(p, coefficient(lambda w, step: moving(*(q * w + drift * step), step), (1, 1)))
    drift = mp.lu_solve(mp.eye(n) - J, coefficient(G, (0,) * n + (1,)))

    def modulus(step: Any) -> list[Any]:
        moved = multipliers(jacobian(lambda *u: G(*u, step), list(drift * step)))
        return [abs(min(moved, key=lambda other: abs(other - z)))]

    return coefficient(modulus, (1,))[0]
