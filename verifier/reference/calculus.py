"""Local analysis of a map with mpmath alone.

F takes and returns lists. These functions need nothing but one another, `mp`, `product` and `prod`,
so that they can be copied into stand-alone scripts.
"""

from collections.abc import Callable, Sequence
from itertools import product
from math import prod
from typing import Any

from mpmath import mp

Map = Callable[[Any], Any]


def coefficient(f: Map, powers: Sequence[int]) -> Any:
    """A Taylor coefficient of the vector function f at 0, by central differences."""
    step = mp.mpf(10) ** -(mp.dps // 2)
    with mp.workdps(mp.dps * (sum(powers) + 2) // 2 + 10):
        total = 0
        for stencil in product(*(range(p + 1) for p in powers)):
            pairs = list(zip(powers, stencil, strict=True))
            weight = prod(mp.mpf(-1) ** k / (mp.factorial(k) * mp.factorial(p - k)) for p, k in pairs)
            total += weight * mp.matrix(f([step * (p - 2 * k) / 2 for p, k in pairs]))
        return total / step ** sum(powers)


def jacobian(F: Map, x: Sequence[Any]) -> Any:
    def moved(u: Sequence[Any]) -> Any:
        return F([a + b for a, b in zip(x, u, strict=True)])

    columns = [list(coefficient(moved, [int(i == j) for i in range(len(x))])) for j in range(len(x))]
    return mp.matrix(columns).T


def multipliers(J: Any) -> list[Any]:
    """By falling real part, then falling imaginary part."""
    values = [J[0, 0]] if J.rows == 1 else mp.eig(J, left=False, right=False)
    return sorted(values, key=lambda z: (-round(float(mp.re(z)), 12), -float(mp.im(z))))


def least_solution(A: Any, b: Any) -> Any:
    """The shortest x with A x = b, also for a singular A."""
    with mp.workdps(2 * mp.dps):
        return A.H * mp.lu_solve(A * A.H + mp.mpf(10) ** -(mp.dps // 2) * mp.eye(A.rows), b)


def eigenvector(J: Any, multiplier: Any) -> Any:
    """Of length 1, with a positive first non-zero entry."""
    q = mp.svd(J - multiplier * mp.eye(J.rows))[2][J.rows - 1, :].H
    first = next(entry for entry in q if abs(entry) > mp.mpf(10) ** -(mp.dps // 3))
    return q * (abs(first) / first)


def exponents(count: int, degree: int) -> list[tuple[int, ...]]:
    return [p for p in product(range(degree, -1, -1), repeat=count) if sum(p) == degree]


def polynomial(terms: dict[tuple[int, ...], Any], w: Sequence[Any]) -> Any:
    return sum(c * prod(x**k for x, k in zip(w, powers, strict=True)) for powers, c in terms.items())


def centre_manifold(G: Map, q: Any, p: Any, multiplier: Any, parameters: int, order: int) -> tuple[Any, Any]:
    """The terms of W and g in G(W(w, mu), mu) = W(g(w, mu), mu), with p W = w.

    G takes the state and then the parameters, both measured from the critical point.
    """
    n, linear = len(q), (1,) + (0,) * parameters
    J = jacobian(lambda u: G([*u, *[0] * parameters]), [0] * n)
    W, g = {linear: q}, {linear: multiplier}

    def residual(w: Sequence[Any]) -> Any:
        return mp.matrix(G([*polynomial(W, w), *w[1:]])) - polynomial(W, [polynomial(g, w), *w[1:]])

    for degree in range(1, order + 1):
        for powers in exponents(1 + parameters, degree):
            if powers != linear:
                rows = (multiplier ** powers[0] * mp.eye(n) - J).tolist()
                bordered = mp.matrix([[*row, q[i]] for i, row in enumerate(rows)] + [[*p, 0]])
                *h, g[powers] = mp.lu_solve(bordered, [*coefficient(residual, powers), 0])
                W[powers] = mp.matrix(h)
    return W, g


def normal_form(G: Map, Q: Any, L: Any, kept: Sequence[tuple[int, tuple[int, ...]]]) -> list[Any]:
    """The coefficients of the `kept` terms (component, powers) of N in G(H(w)) = H(N(w)).

    G fixes 0. The columns of Q span the centre space, on which the Jacobian acts as L.
    """
    n, m = Q.rows, Q.cols
    J = jacobian(G, [0] * n)
    units = exponents(m, 1)
    H = {powers: Q[:, j] for j, powers in enumerate(units)}
    N = {powers: L[:, j] for j, powers in enumerate(units)}

    def residual(w: Sequence[Any]) -> Any:
        return mp.matrix(G(list(polynomial(H, w)))) - polynomial(H, polynomial(N, w))

    for degree in range(2, max(sum(powers) for _, powers in kept) + 1):
        monomials = exponents(m, degree)
        slots = [(row, powers) for row, powers in kept if sum(powers) == degree]
        A = mp.zeros(n * len(monomials), n * len(monomials) + len(slots))
        for i, target in enumerate(monomials):  # H(L w) - J H(w) + Q N(w) = residual
            turned = coefficient(
                lambda w, ms=monomials: [polynomial({p: 1}, L * mp.matrix(w)) for p in ms], target
            )  # type: ignore[misc]
            for j in range(len(monomials)):
                A[n * i : n * i + n, n * j : n * j + n] = turned[j] * mp.eye(n) - J * int(i == j)
            for k, (row, powers) in enumerate(slots):
                A[n * i : n * i + n, n * len(monomials) + k] = Q[:, row] * int(powers == target)
        x = list(least_solution(A, mp.matrix([c for p in monomials for c in coefficient(residual, p)])))
        for i, powers in enumerate(monomials):
            H[powers], N[powers] = mp.matrix(x[n * i : n * i + n]), mp.zeros(m, 1)
        for (row, powers), value in zip(slots, x[n * len(monomials) :], strict=True):
            N[powers][row] = value
    return [N[powers][row] for row, powers in kept]


def newton(f: Map, start: Sequence[Any], steps: int = 200) -> list[Any] | None:
    """A real zero of f near `start`, or None. Least squares let it converge to a double zero too."""
    x = mp.matrix(list(start))
    for _ in range(steps):
        try:
            move = least_solution(jacobian(f, list(x)), mp.matrix(f(list(x))))
        except (ArithmeticError, ValueError):
            return None
        x -= move
        if mp.norm(x) > 1e9 or any(mp.im(entry) for entry in x):
            return None
        if mp.norm(move) < mp.mpf(10) ** -(mp.dps // 3):
            return list(x) if mp.norm(mp.matrix(f(list(x)))) < mp.mpf(10) ** -(mp.dps // 4) else None
    return None
