"""Each quantity and predicate of a map at one point, by `calculus`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache, cached_property
from itertools import combinations, permutations, product
from typing import Any

from mpmath import mp

from verifier.notation.expr import Expr, unwrap
from verifier.reference import calculus
from verifier.reference.arithmetic import Arithmetic, NoValue, is_close, with_values

# The terms (component, powers) that each normal form keeps, in the order of `dynamics`.
KEPT_TERMS = {
    "flip": [(0, (3,))],
    "neimark-sacker": [(0, (2, 1)), (1, (1, 2))],
    "1:1": [(1, (2, 0)), (1, (1, 1))],
    "1:2": [(1, (3, 0)), (1, (2, 1))],
    "1:3": [(0, (0, 2)), (0, (2, 1)), (1, (2, 0)), (1, (1, 2))],
    "1:4": [(0, (2, 1)), (0, (0, 3)), (1, (1, 2)), (1, (3, 0))],
    "fold-flip": [(0, (2, 0)), (0, (0, 2)), (1, (1, 1))],
}
_CRITICAL_ROOTS = {"1:1": (1, 1), "1:2": (-1, -1), "fold-flip": (1, -1), "1:4": (1j, -1j)}
_STARTS = (0, 0.03, 0.3, 1, 3, 30, -0.3, -3)


def _is_near(a: Any, b: Any) -> bool:
    """Looser than `is_close`: a double multiplier has only half the digits."""
    return abs(a - b) < mp.mpf(10) ** -(mp.dps // 5)


def _classes(z: Any) -> set[str]:
    """The descriptions that fit a multiplier."""
    if not _is_near(abs(z), 1):
        return {"any", "off", "not 1", "not -1", "inside" if abs(z) < 1 else "outside"}
    place = "1" if _is_near(z, 1) else "-1" if _is_near(z, -1) else "complex"
    return {"any", "on", place} | {f"not {value}" for value in ("1", "-1") if value != place}


class ReferenceMap:
    """`bindings` give every parameter, and every variable, a value. `hints` are states that may be fixed."""

    def __init__(
        self,
        variables: Sequence[str],
        images: Sequence[Expr],
        varied: Sequence[str],
        bindings: Mapping[str, Expr],
        hints: Sequence[Expr] = (),
    ) -> None:
        self.variables, self.images, self.varied, self.bindings = variables, images, varied, bindings
        self.n, self.hints = len(variables), hints
        self.arithmetic = Arithmetic(self._symbol, self._derive)
        self._manifold = cache(self._solve_manifold)
        self._fixed_states = cache(self._find_fixed_states)

    def _symbol(self, name: str) -> Any:
        return self.arithmetic.value(self.bindings[name])

    def _derive(self, node: Expr) -> Any:
        if node.op == "predicate":
            return getattr(self, f"is_{node.label[0]}")(*node.args, *node.label[1:])
        return getattr(self, node.label)(*node.args)

    def _moved(self, steps: Sequence[Any]) -> dict[str, Any]:
        return {name: self._symbol(name) + step for name, step in zip(self.varied, steps, strict=False)}

    def image(self, state: Sequence[Any], steps: Sequence[Any] = ()) -> list[Any]:
        at = with_values(self._moved(steps) | dict(zip(self.variables, state, strict=True)), self._symbol)
        return [at.value(component) for component in self.images]

    @cached_property
    def state(self) -> Any:
        return mp.matrix([self._symbol(name) for name in self.variables])

    def centred(self, w: Sequence[Any], moving: bool = False) -> Any:
        """The map about the point; `w` is the state and then the steps in the varied parameters."""
        origin, steps = self.state, w[self.n :]
        if moving and any(steps):
            at = with_values(self._moved(steps), self._symbol)
            origin = mp.matrix([at.value(self.bindings[name]) for name in self.variables])
        return mp.matrix(self.image(list(origin + mp.matrix(list(w[: self.n]))), steps)) - origin

    @cached_property
    def J(self) -> Any:
        return calculus.jacobian(self.image, list(self.state))

    @cached_property
    def spectrum(self) -> list[Any]:
        return calculus.multipliers(self.J)

    def _integers(self, args: Sequence[Expr]) -> tuple[int, ...]:
        return tuple(int(self.arithmetic.value(arg)) for arg in args)

    def _columns(self, basis: Expr) -> list[Any] | None:
        T = self.arithmetic.value(basis)
        return [T[:, j] for j in range(self.n)] if isinstance(T, mp.matrix) else None

    def _is_zero(self, vector: Any) -> bool:
        return all(_is_near(x, 0) for x in vector)

    def map(self, variable: Expr | None = None) -> Any:
        image = self.image(list(self.state))
        return mp.matrix(image) if variable is None else image[self.variables.index(unwrap(variable).label)]

    def jacobian(self, *place: Expr) -> Any:
        return self.J[tuple(k - 1 for k in self._integers(place))] if place else self.J

    def trace(self) -> Any:
        return sum(self.J[i, i] for i in range(self.n))

    def det(self) -> Any:
        return mp.fprod(self.spectrum)

    def charpoly(self, z: Expr) -> Any:
        return mp.fprod(self.arithmetic.value(z) - multiplier for multiplier in self.spectrum)

    def multipliers(self) -> Any:
        return mp.matrix(self.spectrum)

    def basis(self, basis: Expr) -> Any:
        return self.arithmetic.value(basis)

    def taylor(self, variable: Expr, *powers: Expr) -> Any:
        coefficients = calculus.coefficient(lambda w: self.centred(w, True), self._integers(powers))
        return coefficients[self.variables.index(unwrap(variable).label)]

    def transformed(self, basis: Expr, *indices: Expr) -> Any:
        T, (row, *powers) = self.basis(basis), self._integers(indices)
        old = calculus.coefficient(
            lambda w: self.centred([*(T * mp.matrix(w[: self.n])), *w[self.n :]], True), powers
        )
        return mp.lu_solve(T, old)[row - 1]

    def _critical(self, *places: str) -> Any:
        for place in places:
            for z in self.spectrum:
                if place in _classes(z):
                    return z if place == "complex" else mp.mpf(place)
        raise NoValue

    def _eigenvector(self, basis: Expr | None, multiplier: Any) -> Any:
        """The basis's own column for this multiplier, if it has one."""
        columns = (self._columns(basis) if basis else None) or []
        if mp.im(multiplier):
            columns = [(x - 1j * side * y) / 2 for x, y in combinations(columns, 2) for side in (1, -1)]
        own = (q for q in columns if not self._is_zero(q) and self._is_zero(self.J * q - multiplier * q))
        found = next(own, None)
        return calculus.eigenvector(self.J, multiplier) if found is None else found

    def _dual(self, q: Any, multiplier: Any) -> Any:
        p = calculus.eigenvector(self.J.T, multiplier)
        return p / mp.fdot(p, q)

    def _solve_manifold(
        self, basis: Expr | None, parameters: int, order: int, moving: bool
    ) -> tuple[Any, Any]:
        multiplier = self._critical("1", "-1")
        q = self._eigenvector(basis, multiplier)
        return calculus.centre_manifold(
            lambda w: self.centred(w, moving), q, self._dual(q, multiplier), multiplier, parameters, order
        )

    def _manifold_for(self, basis: Expr, powers: Sequence[Expr]) -> tuple[tuple[int, ...], Any, Any]:
        key = self._integers(powers)
        key = key if any(key[1:]) else key[:1]
        return key, *self._manifold(basis, len(key) - 1, sum(key), True)

    def reduced(self, basis: Expr, *powers: Expr) -> Any:
        key, _, g = self._manifold_for(basis, powers)
        return g.get(key, mp.zero)

    def second_iterate(self, basis: Expr, *powers: Expr) -> Any:
        key, _, g = self._manifold_for(basis, powers)
        return calculus.coefficient(
            lambda w: [calculus.polynomial(g, [calculus.polynomial(g, w), *w[1:]])], key
        )[0]

    def manifold(self, basis: Expr, *powers: Expr) -> Any:
        key, W, _ = self._manifold_for(basis, powers)
        q, h = W[(1,) + (0,) * (len(key) - 1)], W.get(key, mp.zeros(self.n, 1))
        if self._is_zero(h):
            others = [mp.zero] * (self.n - 1)
        else:
            other = self.trace() - self._critical("1", "-1")
            columns = self._columns(basis) or [q, calculus.eigenvector(self.J, other)]
            coordinates = mp.lu_solve(mp.matrix([list(column) for column in columns]).T, h)
            others = [
                x for x, column in zip(coordinates, columns, strict=True) if not self._is_zero(column - q)
            ]
        return others[0] if len(others) == 1 else mp.matrix(others)

    def unfolding(self, *powers: Expr) -> Any:
        key = self._integers(powers)
        return self._manifold(None, 1, max(sum(key), 2), False)[1][key]

    def _normal_form(self, kind: str, basis: Expr | None = None) -> list[Any]:
        if kind in ("1:1", "1:2"):
            z = mp.mpf(_CRITICAL_ROOTS[kind][0])
            q = self._eigenvector(basis, z)
            columns = [q, calculus.least_solution(self.J - z * mp.eye(self.n), q)]
            L = mp.matrix([[z, 1], [0, z]])
        elif kind in ("flip", "fold-flip"):
            roots = [-1] if kind == "flip" else [1, -1]
            columns, L = [self._eigenvector(basis, mp.mpf(z)) for z in roots], mp.diag(roots)
        else:
            z = self._critical("complex")
            q = self._eigenvector(basis, z)
            columns, L = [q, q.conjugate()], mp.diag([z, mp.conj(z)])
        Q = mp.matrix([list(column) for column in columns]).T
        return calculus.normal_form(self.centred, Q, L, KEPT_TERMS[kind])

    def normal_form(self, kind: Expr) -> Any:
        values = self._normal_form(kind.label)
        if kind.label == "1:3":
            values[1] = mp.re(values[1] / self._critical("complex"))
        return mp.matrix(values if kind.label == "fold-flip" else values[:2])

    def flip_coefficient(self, basis: Expr) -> Any:
        return self._normal_form("flip", basis)[0]

    def lyapunov_coefficient(self, basis: Expr) -> Any:
        return mp.re(self._normal_form("neimark-sacker", basis)[0] / self._critical("complex"))

    def resonance_c(self, basis: Expr) -> Any:
        return self._normal_form("1:2", basis)[0]

    def resonance_d(self, basis: Expr) -> Any:
        return self._normal_form("1:2", basis)[1]

    def zeta(self, basis: Expr, *powers: Expr) -> Any:
        upper = self._critical("complex")
        pairs = product(combinations(self._columns(basis) or [], 2), (upper, mp.conj(upper)))
        q, z = next(
            ((x - 1j * y) / 2, z)
            for (x, y), z in pairs
            if self._is_zero((self.J - z * mp.eye(self.n)) * (x - 1j * y))
        )
        p = self._dual(q, z)
        terms = {(1, 0): q, (0, 1): q.conjugate()}

        def on_manifold(w: Sequence[Any]) -> Any:
            return self.centred(list(calculus.polynomial(terms, w)))

        for key in calculus.exponents(2, 2) if self.n > 2 else ():
            right = calculus.coefficient(on_manifold, key)
            right -= q * mp.fdot(p, right) + q.conjugate() * mp.fdot(p.conjugate(), right)
            terms[key] = mp.lu_solve(z ** (key[0] - key[1]) * mp.eye(self.n) - self.J, right)
        return mp.fdot(p, calculus.coefficient(on_manifold, self._integers(powers)))

    def pair_trace(self) -> Any:
        return 2 * mp.re(self._critical("complex"))

    def crossing_speed(self) -> Any:
        z = self._critical("-1", "1", "complex")
        if z == 1:
            return self._manifold(None, 1, 2, True)[1][1, 1]
        push = calculus.coefficient(self.centred, (0,) * self.n + (1,))
        drift = mp.lu_solve(mp.eye(self.n) - self.J, push)

        def modulus(step: Sequence[Any]) -> list[Any]:
            J = calculus.jacobian(lambda x: self.image(x, step), list(self.state + drift * step[0]))
            return [abs(min(calculus.multipliers(J), key=lambda other: abs(other - z)))]

        return calculus.coefficient(modulus, (1,))[0]

    def is_type(self, word: str) -> bool:
        classes = list(map(_classes, self.spectrum))
        inside, outside = (sum(place in fits for fits in classes) for place in ("inside", "outside"))
        return {
            "sink": inside == self.n,
            "source": outside == self.n,
            "saddle": inside + outside == self.n and inside * outside > 0,
            "unstable": outside > 0,
            "hyperbolic": inside + outside == self.n,
            "real": all(_is_near(mp.im(z), 0) for z in self.spectrum),
        }[word]

    def is_multipliers(self, *words: str) -> bool:
        classes = list(map(_classes, self.spectrum))
        return any(
            all(w in fits for w, fits in zip(order, classes, strict=True))
            for order in set(permutations(words))
        )

    def is_critical(self, place: str) -> bool:
        return any(place in _classes(z) for z in self.spectrum)

    def is_one_eigenvector(self, value: int) -> bool:
        return sum(_is_near(s, 0) for s in mp.svd(self.J - value * mp.eye(self.n), compute_uv=False)) == 1

    def is_regular(self, kind: str) -> bool:
        def equations(w: Sequence[Any]) -> list[Any]:
            J = calculus.jacobian(lambda u: self.centred([*u, *w[self.n :]]), w[: self.n])
            targets = _CRITICAL_ROOTS.get(kind) or (mp.expjpi(mp.mpf(2) / 3), mp.expjpi(mp.mpf(-2) / 3))
            a, b = sorted(calculus.multipliers(J), key=lambda z: min(abs(z - t) for t in targets))[:2]
            return [*(self.centred(w) - mp.matrix(w[: self.n])), mp.re(a + b), mp.re(a * b)]

        derivative = calculus.jacobian(equations, [0] * (self.n + len(self.varied)))
        return sum(not _is_near(s, 0) for s in mp.svd(derivative, compute_uv=False)) == self.n + 2

    def is_jordan_basis(self, basis: Expr) -> bool:
        M = mp.inverse(self.basis(basis)) * self.J * self.basis(basis)
        for cuts in product((False, True), repeat=self.n - 1):
            edges = [0, *(i + 1 for i, cut in enumerate(cuts) if cut), self.n]
            spans = list(zip(edges, edges[1:], strict=False))
            for shapes in product((1, -1, 0), repeat=len(spans)):
                model = mp.zeros(self.n)
                for (start, end), shape in zip(spans, shapes, strict=True):
                    for i, j in product(range(start, end), repeat=2):
                        model[i, j] = M[start, start] if i == j else int(j - i == shape)
                    if shape == 0 and end - start == 2:
                        model[start, start + 1], model[start + 1, start] = (
                            -M[start + 1, start],
                            M[start + 1, start],
                        )
                    elif shape == 0 and end - start > 2:
                        model[start, start] += 1
                if all(is_close(a, b) for a, b in zip(M, model, strict=True)):
                    return True
        return False

    def is_at_least(self, condition: Expr, count: int) -> bool:
        return len(self._fixed_states(condition)) >= count

    def _find_fixed_states(self, condition: Expr) -> list[Any]:
        """By Newton's method from `hints` and from a grid."""
        found: list[Any] = []

        def gap(x: Sequence[Any]) -> Any:
            return mp.matrix(self.image(x)) - mp.matrix(list(x))

        hinted = [list(self.arithmetic.value(hint)) for hint in self.hints]
        grid = product(_STARTS if self.n == 1 else _STARTS[2:5:2], repeat=self.n)
        searched = [calculus.newton(gap, start, steps=12) for start in grid]
        for state in [*(state for state in hinted if self._is_zero(gap(state))), *searched]:
            if state is not None and not any(mp.norm(mp.matrix(state) - other) < 1e-9 for other in found):
                at = dict(zip(self.variables, (mp.chop(x, 1e-12) for x in state), strict=True))
                if Arithmetic(lambda name, at=at: at[name] if name in at else self._symbol(name)).truth(
                    condition
                ):  # type: ignore[misc]
                    found.append(mp.matrix(state))
        return found
