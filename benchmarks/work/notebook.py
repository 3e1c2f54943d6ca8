"""The baseline: expansions of a planar map as a careful SymPy notebook would check them.

A coefficient is derived once, when it is first needed, from derivatives that are kept as well.
"""

from __future__ import annotations

import signal
from collections.abc import Callable
from functools import cache
from itertools import product
from math import factorial, prod
from typing import Any

import sympy
from sympy import Matrix

from benchmarks.work.expansions import QUANTITIES, race
from verifier.claimfile.claims import Claim, Formula, Setting
from verifier.notation.expr import Expr

Powers = tuple[int, ...]
_ORDER = 3


class TimedOut(BaseException):
    """Not an `Exception`, which SymPy would catch in places."""


class Cells:
    """Runs each step once, within a time limit."""

    def __init__(self, tidy: str, limit: float) -> None:
        self.tidy = getattr(sympy, tidy)
        self.timed_out: list[str] = []
        self._limit = limit
        self._results: dict[tuple[object, str], Any] = {}
        signal.signal(signal.SIGALRM, self._interrupt)

    def run(self, owner: object, name: str, step: Callable[[], Any]) -> Any:
        if (owner, name) not in self._results:
            # The clock of a step stands still while a step that it needs is running.
            outer, _ = signal.setitimer(signal.ITIMER_REAL, self._limit)
            try:
                self._results[owner, name] = step()
            except TimedOut as error:
                if not error.args:
                    self.timed_out.append(name)
                self._results[owner, name] = None
            finally:
                signal.setitimer(signal.ITIMER_REAL, outer)
        if self._results[owner, name] is None:
            raise TimedOut(name)
        return self._results[owner, name]

    @staticmethod
    def _interrupt(*_: object) -> None:
        raise TimedOut


@cache
def _derivative(function: sympy.Expr, variables: tuple[sympy.Symbol, ...], powers: Powers) -> sympy.Expr:
    if not any(powers):
        return function
    index = next(index for index, power in enumerate(powers) if power)
    lower = tuple(power - (k == index) for k, power in enumerate(powers))
    return sympy.diff(_derivative(function, variables, lower), variables[index])


def _coefficient(function: sympy.Expr, variables: tuple[sympy.Symbol, ...], powers: Powers) -> sympy.Expr:
    at_origin = _derivative(function, variables, powers).subs(dict.fromkeys(variables, 0))
    return at_origin / prod(map(factorial, powers))


def _polynomial(variables: tuple[sympy.Symbol, ...], degrees: range, coefficient: Callable[..., Any]) -> Any:
    every = product(range(degrees.stop), repeat=len(variables))
    return sum(coefficient(*p) * prod(map(pow, variables, p)) for p in every if sum(p) in degrees)


class Expansion:
    """The map about a fixed point. The public methods are the quantities of docs/quantities.md."""

    def __init__(self, cells: Cells, setting: Setting, basis: Expr | None) -> None:
        assert setting.point
        self._cells, self._names = cells, setting.model.variables
        self._state = sympy.symbols("u v", cls=sympy.Dummy)
        self._shifts = tuple(sympy.Dummy(name) for name, _ in setting.vary)
        self._variables = (*self._state, *self._shifts)
        self._on_manifold = (self._state[0], *self._shifts)
        self._values = {
            sympy.Symbol(name): self._read(value) for name, value in (*setting.set, *setting.vary)
        }
        varied = (sympy.Symbol(name) for name, _ in setting.vary)
        moved = self._values | {p: self._values[p] + mu for p, mu in zip(varied, self._shifts, strict=True)}
        point = Matrix([self._read(coordinate) for coordinate in setting.point.at])
        shifted = dict(zip(map(sympy.Symbol, self._names), point + Matrix(self._state), strict=True))
        images = Matrix([self._read(image) for image in setting.model.map])
        self._map = (images.xreplace(shifted) - point).xreplace(moved)
        self._basis = self.value(basis) if basis else sympy.eye(2)

    def value(self, expr: Expr) -> Any:
        return self._read(expr).xreplace(self._values)

    def _read(self, expr: Expr) -> Any:
        if expr.op == "named":
            return self._read(expr.args[0])
        args = [self._read(arg) for arg in expr.args]
        match expr.op:
            case "number":
                return sympy.Rational(expr.label)
            case "symbol":
                return sympy.Symbol(expr.label)
            case "add":
                return sympy.Add(*args)
            case "mul":
                return sympy.Mul(*args)
            case "neg":
                return -args[0]
            case "div":
                return args[0] / args[1]
            case "pow":
                return args[0] ** args[1]
            case "list":
                return Matrix([list(arg) if arg.is_Matrix else arg for arg in args])
            case "quantity" if expr.label in QUANTITIES:
                return getattr(self, expr.label)(*(int(arg) if arg.is_Integer else arg.name for arg in args))
        raise ValueError(f"the notebook cannot read {expr!r}")

    def _step(self, name: str, derive: Callable[[], Any]) -> Any:
        return self._cells.run(self, name, lambda: self._cells.tidy(derive()))

    def taylor(self, variable: str, *powers: int) -> Any:
        component = self._map[self._names.index(variable)]
        return self._step(
            f"taylor{variable, *powers}", lambda: _coefficient(component, self._variables, powers)
        )

    def transformed(self, component: int, *powers: int) -> Any:
        def derive() -> Any:
            image = self._terms_in_basis(sum(powers))[component - 1]
            return _coefficient(image, self._variables, powers)

        return self._step(f"transformed{component, *powers}", derive)

    def _terms_in_basis(self, degree: int) -> Matrix:
        def terms(name: str) -> Any:
            return _polynomial(self._variables, range(degree, degree + 1), lambda *p: self.taylor(name, *p))

        def derive() -> Matrix:
            inverse = self._cells.run(self, "inverse", lambda: self._basis.inv().applyfunc(self._cells.tidy))
            old = dict(zip(self._state, self._basis * Matrix(self._state), strict=True))
            return inverse * Matrix([terms(name) for name in self._names]).xreplace(old)

        return self._cells.run(self, f"terms of degree {degree}", derive)

    def _on_graph(self, graph: Any, order: int) -> list[Any]:
        """The centre component and the other one, where the other coordinate is `graph`."""
        first = self.transformed(1, 1, 0, *[0] * len(self._shifts))
        step = 1 if first in (1, -1) else -1  # reverses the coordinates if the centre one comes second
        place = dict(zip(self._state[::step], (self._state[0], graph), strict=True))
        return [
            _polynomial(
                self._variables, range(1, order + 1), lambda *p, k=k: self.transformed(k, *p)
            ).xreplace(place)
            for k in (1, 2)[::step]
        ]

    def _graph(self) -> Any:
        """h of degree 2, from h(f(u, h)) = g(u, h). It fixes the reduced map up to degree 3."""

        def derive() -> Any:
            unknowns: dict[Powers, sympy.Dummy] = {}
            graph = _polynomial(
                self._on_manifold, range(2, 3), lambda *p: unknowns.setdefault(p, sympy.Dummy())
            )
            centre, other = self._on_graph(graph, 2)
            defect = graph.subs(self._state[0], centre) - other
            equations = [_coefficient(defect, self._on_manifold, powers) for powers in unknowns]
            solution = sympy.solve(equations, list(unknowns.values()), simplify=False)
            return graph.xreplace({unknown: self._cells.tidy(value) for unknown, value in solution.items()})

        return self._cells.run(self, "centre manifold", derive)

    def manifold(self, *powers: int) -> Any:
        return _coefficient(self._graph(), self._on_manifold, powers)

    def reduced(self, *powers: int) -> Any:
        def derive() -> Any:
            image = self._cells.run(self, "reduced map", lambda: self._on_graph(self._graph(), _ORDER)[0])
            return _coefficient(image, self._on_manifold, powers)

        return self._step(f"reduced{powers}", derive)

    def second_iterate(self, *powers: int) -> Any:
        def derive() -> Any:
            once = _polynomial(self._on_manifold, range(1, sum(powers) + 1), self.reduced)
            return _coefficient(once.subs(self._state[0], once), self._on_manifold, powers)

        return self._step(f"second_iterate{powers}", derive)

    def flip_coefficient(self) -> Any:
        rest = [0] * len(self._shifts)
        return self._step("flip_coefficient", lambda: self.reduced(2, *rest) ** 2 + self.reduced(3, *rest))

    def _critical(self, component: int, *terms: Powers) -> list[Any]:
        return [self.transformed(component, *powers, *[0] * len(self._shifts)) for powers in terms]

    def resonance_c(self) -> Any:
        (g20,), (h20, h11, h30) = self._critical(1, (2, 0)), self._critical(2, (2, 0), (1, 1), (3, 0))
        return self._step("resonance_c", lambda: h30 + g20 * h20 + h20 * (h20 + h11) / 2)

    def resonance_d(self) -> Any:
        g20, g11, g30 = self._critical(1, (2, 0), (1, 1), (3, 0))
        h20, h11, h02, h21 = self._critical(2, (2, 0), (1, 1), (0, 2), (2, 1))
        with_h20 = h20 * (5 * h11 / 4 + h02 + 5 * (g20 + g11) / 2 + h20)
        return self._step(
            "resonance_d", lambda: h21 + 3 * g30 + 3 * g20**2 + h11 * (g20 + h11) / 2 + with_h20
        )


def check(folder: str, tidy: str, limit: float) -> dict[str, Any]:
    """`tidy` names the SymPy function that simplifies each coefficient and each difference."""
    cells = Cells(tidy, limit)
    expansions: dict[object, Expansion] = {}

    def is_true(claim: Claim) -> bool:
        assert isinstance(claim.body, Formula)
        setting = claim.setting
        key = (setting.model, setting.point, setting.set, setting.vary, claim.basis)
        if key not in expansions:
            expansions[key] = Expansion(cells, setting, claim.basis)
        gap = expansions[key].value(claim.body.printed) - expansions[key].value(claim.body.quantity)
        return all(cells.tidy(entry) == 0 for entry in (gap if gap.is_Matrix else [gap]))

    def verdict(claim: Claim) -> str:
        try:
            return "proved" if cells.run(claim, claim.id, lambda: is_true(claim)) else "refuted"
        except TimedOut:
            return "undecided"

    cells.tidy(sympy.Symbol("x") ** 2 / 2 + 1)  # SymPy imports modules on first use, which is start-up
    return race(folder, lambda _: verdict) | {"timed_out": cells.timed_out}
