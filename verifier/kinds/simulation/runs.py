"""Orbits at places of a region. Claims on the same map, values and start share them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from verifier.claimfile.claims import Assignments
from verifier.dynamics import orbits
from verifier.dynamics.orbits import Outcome, System
from verifier.kinds.simulation.region import Place, Region
from verifier.notation.expr import substitute


def single(region: Region, place: Place) -> Outcome:
    return _settled(_system_at(region, place))


def sharpened(region: Region, place: Place) -> Outcome:
    return _sharpened(_system_at(region, place))


def confirmed(region: Region, place: Place) -> Outcome:
    return _confirmed(_system_at(region, place))


def nudged(region: Region, place: Place) -> Outcome:
    """At high precision, from a start just beside the claim's."""
    return _confirmed(_system_at(region, place).nudged())


def survey(region: Region, places: Sequence[Place], patient: bool = False) -> dict[Place, Outcome]:
    outcomes = _swept(region.system, tuple(map(region.values, places)), patient)
    return dict(zip(places, outcomes, strict=True))


def _system_at(region: Region, place: Place) -> System:
    """With the values written in, an exponent that is a parameter is known as an odd or even root."""
    system, values = region.system, dict(region.values(place))
    formulas, start = (tuple(substitute(e, values) for e in part) for part in (system.map, system.start))
    return System(system.variables, formulas, start)


@lru_cache(maxsize=64)
def _settled(system: System) -> Outcome:
    return orbits.settle(system, {})


@lru_cache(maxsize=16)
def _sharpened(system: System) -> Outcome:
    return orbits.sharpen_exponent(system, {}, _settled(system))


@lru_cache(maxsize=32)
def _confirmed(system: System) -> Outcome:
    return orbits.confirm(system, {}, _settled(system))


@lru_cache(maxsize=6)
def _swept(system: System, values: tuple[Assignments, ...], patient: bool) -> list[Outcome]:
    return orbits.sweep(system, [dict(each) for each in values], patient)
