"""Points of a region: small rationals, scattered ones, a walk where it is narrow, solved equations."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from itertools import count, islice
from math import tan
from typing import NamedTuple

from flint import fmpq

from verifier.algebra.balls import midpoint, to_fmpq
from verifier.algebra.isolation import ball_value
from verifier.algebra.logic import SIGNS_OF, Atom, Proposition, atoms
from verifier.algebra.rational import GENERATOR_SLOTS
from verifier.decide.draws import unit_draws
from verifier.decide.region import Point, Region
from verifier.notation.expr import number

SMALL = tuple(
    map(Fraction, ("1", "2", "1/2", "3", "1/3", "4", "3/2", "1/4", "5", "2/3", "1/5", "6", "1/10", "10"))
)
SMALL_POINTS, PROPOSALS, PATIENCE = 4, 60, 300
_DENOMINATOR = 9973  # a prime, so that a scattered point meets no special value


class Sample(NamedTuple):
    point: Point
    is_generic: bool  # what fails here fails nearby too, barring a coincidence


class Sampler:
    """One sequence for each region and seed, shared by all its claims."""

    def __init__(self, region: Region, seed: int) -> None:
        self.region = region
        self.is_empty = region.field.facts is False
        self._samples: dict[Point, Sample] = {}
        self._draws = self._cycle(seed)
        self._source = iter(()) if self.is_empty else self._generate()
        ring = region.field.ring
        self._signs = [region.field.signs.of_variable(ring.unknowns[name]) for name in region.unknowns]
        equations = (atom for atom in atoms(region.field.facts) if atom.signs == SIGNS_OF["="])
        self._equations = list(dict.fromkeys(factor for atom in equations for factor in atom.factors))

    def take(self, wanted: int) -> list[Sample]:
        while len(self._samples) < wanted and (sample := next(self._source, None)) is not None:
            self._samples.setdefault(sample.point, sample)
        return list(islice(self._samples.values(), wanted))

    @staticmethod
    def _cycle(seed: int) -> Iterator[float]:
        for lap in count():
            yield from ((float(x) + lap * 0.381966) % 1 for x in unit_draws(seed))

    def _generate(self) -> Iterator[Sample]:
        region = self.region
        if not region.unknowns:
            if region.seems_to_contain(()):
                yield Sample((), True)
            return
        small = (
            self._signed(SMALL[int(next(self._draws) ** 2 * len(SMALL))] for _ in count())
            for _ in range(PROPOSALS)
        )
        for point in islice(filter(None, map(self._admit, small)), SMALL_POINTS):
            yield Sample(point, False)
        scale, misses = 0.5, 0
        for turn in count():
            if misses == PATIENCE or turn > 20 * PATIENCE:
                return
            if not self._samples and turn == PROPOSALS // 2:
                found = region.find(True, region.seems_to_contain)
                self.is_empty = found is False
                if self.is_empty:
                    return
                if isinstance(found, tuple):
                    yield Sample(found, False)
            walks = bool(self._samples) and misses >= 4 and misses % 2 == 0
            fresh = self._admit(self._step(scale) if walks else self._scattered(), solving=misses < PROPOSALS)
            if walks:
                scale = min(1.0, scale * 4) if fresh else max(scale / 2, 1e-30)
            misses = 0 if fresh and fresh not in self._samples else misses + 1
            if fresh:
                yield Sample(fresh, True)

    def _signed(self, sizes: Iterator[Fraction]) -> list[Fraction]:
        values = []
        for signs, size in zip(self._signs, sizes, strict=False):
            is_negative = 1 not in signs or (-1 in signs and next(self._draws) < 0.4)
            values.append(-size if is_negative else size)
        return values

    def _scattered(self) -> list[Fraction]:
        # Half-Cauchy sizes: mostly between 0.1 and 10, now and then far outside.
        return self._signed(
            Fraction(1 + int(tan(next(self._draws) * 1.5707) * 1.5 * _DENOMINATOR), _DENOMINATOR)
            for _ in count()
        )

    def _step(self, scale: float) -> list[Fraction]:
        known = list(self._samples)
        grid = _DENOMINATOR * 2 ** max(0, 2 + int(1 / scale).bit_length() - 8)
        centres = [midpoint(ball_value(x)) for x in known[int(next(self._draws) * len(known))]]
        moved = (x + (abs(x) or 1) * Fraction(scale * (2 * next(self._draws) - 1)) for x in centres)
        grids = (grid * 2 ** (int(1 / abs(x)).bit_length() if x else 0) for x in centres)
        return [Fraction(round(x * fine), fine) for x, fine in zip(moved, grids, strict=True)]

    def _admit(self, values: list[Fraction], solving: bool = True) -> Point | None:
        """The point if it is in the region, or one beside it on an equation of the region."""
        region = self.region
        point = tuple(map(number, values))
        arguments = [fmpq(0)] * GENERATOR_SLOTS + [*map(to_fmpq, values), fmpq(0)]
        if not _is_excluded(region.field.facts, arguments) and region.seems_to_contain(point):
            return point
        if not (self._equations and solving):
            return None
        taken: set[int] = set()
        first = int(next(self._draws) * len(self._equations))
        for factor in self._equations[first:] + self._equations[:first]:
            axes = [axis for axis in region.axes_of(factor) if axis not in taken]
            if not axes:
                continue
            axis = axes[int(next(self._draws) ** 2 * len(axes))]
            zeros = list(region.zeros_along(factor, point, axis))
            if inside := [zero for zero in zeros if region.seems_to_contain(zero)]:
                return inside[int(next(self._draws) * len(inside))]
            if zeros:
                point = zeros[int(next(self._draws) * len(zeros))]
                taken |= set(region.axes_of(factor)) if len(axes) == 1 else {axis}
        return None


def _is_excluded(proposition: Proposition, arguments: list[fmpq]) -> bool:
    """A quick test by the atoms that are free of generators."""
    if isinstance(proposition, bool):
        return not proposition
    if not isinstance(proposition, Atom):
        return (any if proposition.is_and else all)(
            _is_excluded(part, arguments) for part in proposition.parts
        )
    value = fmpq(1)
    for factor in proposition.factors:
        if factor.variables[0] < GENERATOR_SLOTS:
            return False
        value *= factor.polynomial(*arguments)
    return (value > 0) - (value < 0) not in proposition.signs
