"""Where in a region a proposition holds: nowhere, on a thin set, or on a part with interior."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import islice

from verifier.algebra.logic import SIGNS_OF, Atom, Proposition, both, factors_of
from verifier.algebra.rational import Factor
from verifier.decide.region import Point, Region
from verifier.decide.sampling import Sample
from verifier.decide.solver import QUICK, THOROUGH
from verifier.decide.witnesses import Test, on_zeros, rounded, size

MAX_THIN_SETS = 8
PROBED_LINES = 8
MAX_SIMPLER_CANDIDATES = 60
_SIMPLE_SIZE = 4  # of a coordinate that is not worth simplifying


@dataclass
class Extent:
    point: Point | None = None
    thin_set: list[Factor] = field(default_factory=list)  # empty if `point` lies in a part with interior
    is_complete: bool = False  # proved: it holds nowhere off the thin set

    @property
    def is_open(self) -> bool:
        return self.point is not None and not self.thin_set


def _off(proposition: Proposition, factors: list[Factor]) -> Proposition:
    return both(proposition, *(Atom((factor,), SIGNS_OF["!="]) for factor in factors))


def explore(
    region: Region, proposition: Proposition, accept: Test, samples: list[Sample], is_wanted: bool = True
) -> Extent:
    """`accept` says whether the proposition truly holds at a point of the region.

    The search is thorough only while a point `is_wanted` and none has been found.
    """
    extent = Extent()
    generic = [sample.point for sample in samples if sample.is_generic][:2]
    factors = factors_of(proposition)

    def special_factors(point: Point) -> list[Factor]:
        zero = [factor for factor in factors if region.vanishes_at(factor, point)]
        return [factor for factor in zero if not all(region.vanishes_at(factor, other) for other in generic)]

    known = [sample.point for sample in samples if not sample.is_generic and accept(sample.point)]
    for _ in range(MAX_THIN_SETS):
        is_thorough = is_wanted and extent.point is None
        rest = _off(proposition, extent.thin_set)
        found = known.pop() if known else region.find(rest, accept, THOROUGH if is_thorough else QUICK)
        if found is True and is_thorough:
            found = _probe(region, factors, accept, samples) or True
        if isinstance(found, bool):
            extent.is_complete = not found
            break
        special = special_factors(found)
        if not special:
            return Extent(found)
        extent.point = min(extent.point or found, found, key=size)
        extent.thin_set += [factor for factor in special if factor not in extent.thin_set]
    if extent.point is not None:
        _tidy(region, proposition, extent, accept, samples)
    return extent


def _probe(region: Region, factors: list[Factor], accept: Test, samples: list[Sample]) -> Point | None:
    """Where the solver gives up, solve each factor along lines through the samples."""
    starts = [sample.point for sample in samples[:PROBED_LINES]]
    return next(filter(accept, on_zeros(region, factors, starts, between=True)), None)


def _tidy(
    region: Region, proposition: Proposition, extent: Extent, accept: Test, samples: list[Sample]
) -> None:
    """Drop equations that the others make needless, and look for a simpler point on the rest."""
    assert extent.point is not None
    if extent.is_complete:
        for factor in list(extent.thin_set):
            others = [other for other in extent.thin_set if other is not factor]
            if others and region.find(_off(proposition, others), lambda point: True, QUICK) is False:
                extent.thin_set = others
    if size(extent.point) > _SIMPLE_SIZE * len(extent.point):
        starts = [*(sample.point for sample in samples if not sample.is_generic), *rounded(extent.point)]
        candidates = sorted(
            islice(on_zeros(region, extent.thin_set, starts), MAX_SIMPLER_CANDIDATES), key=size
        )
        simpler = (point for point in candidates if size(point) < size(extent.point))
        extent.point = next(filter(accept, simpler), extent.point)
