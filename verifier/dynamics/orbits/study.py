"""Iterating for longer and longer, until it is clear what an orbit does."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from verifier.dynamics.orbits.classify import classify, cycle_outcome, dips, scale_of
from verifier.dynamics.orbits.cycles import Linearized
from verifier.dynamics.orbits.ensemble import follow_ensemble
from verifier.dynamics.orbits.iterate import Batch, EscapeError, FloatOrbit, PreciseOrbit, Window
from verifier.dynamics.orbits.opening import opening
from verifier.dynamics.orbits.outcome import Exponent, OrbitOutcome
from verifier.dynamics.orbits.program import Parameters
from verifier.dynamics.orbits.system import OrbitSystem

# Each round skips so many steps, then measures so many.
_ROUNDS = ((512, 512), (4096, 4096), (16384, 8192), (98304, 16384), (360448, 32768))
_PRECISE_ROUNDS = 4
_BATCH = 256  # orbits
_FEW = 10  # so few orbits are faster one by one
_SWEEP_PRECISE_STEPS = 300_000
_ENSEMBLE_STEPS = 2048


class _Subject:
    """One orbit under study."""

    def __init__(self, system: OrbitSystem, parameters: Parameters) -> None:
        self.opening = opening(system, parameters)
        self.system = replace(system, pinned=self.opening.pinned) if self.opening.pinned else system
        self.parameters = parameters
        self.local = Linearized(self.system, parameters)

    @np.errstate(all="ignore")
    def exact_outcome(self) -> OrbitOutcome | None:
        points = self.opening.cycle
        if points is None:
            return None
        scale = scale_of(points, self.opening.start)
        cycle = self.local.cycle_through(points, 1e-14, scale)
        return replace(cycle_outcome(self.local, cycle, scale, len(points)), exact=True)

    def classify(self, window: Window, steps: int) -> OrbitOutcome:
        return classify(self.local, window, self.opening.start, steps)

    def follow(self, precise: bool, rounds: int, at_least: int = 0, leaky: bool = False) -> OrbitOutcome:
        """Stop at the first clear outcome after `at_least` steps. Chaos that is `leaky` is not one."""
        orbit = (PreciseOrbit if precise else FloatOrbit)(self.system, self.parameters)
        steps = 0
        for skipped, measured in _ROUNDS[:rounds]:
            skipped = max(skipped, at_least - steps - measured)
            if steps == 0 and skipped > 4 * measured:
                measured = _ROUNDS[1][1]
            steps += skipped + measured
            try:
                orbit.skip(skipped)
                outcome = self.classify(orbit.measure(measured), steps)
            except EscapeError as escape:
                note = "leaves the map's real domain" if escape.undefined else "overflows"
                return OrbitOutcome("escape", escape.step, note=note)
            if leaky and outcome.kind == "chaos":
                note = "it is still chaotic, but orbits next to it leave the chaotic set"
                outcome = replace(outcome, kind="unclear", fates=(), note=note)
            if _is_clear(outcome) or (outcome.distrusted and not precise):
                break
        return outcome

    def thorough(self, precise: bool, at_least: int = 0) -> OrbitOutcome:
        rounds = _PRECISE_ROUNDS if precise else len(_ROUNDS)
        outcome = self.follow(precise, rounds, at_least)
        if outcome.kind == "chaos" and not dips(outcome.points):
            ensemble = follow_ensemble(self.system, self.parameters, outcome.points, _ENSEMBLE_STEPS)
            if ensemble.leaks:
                outcome = self.follow(precise, rounds, at_least, leaky=True)
            elif ensemble.exponent:
                outcome = replace(outcome, exponent=ensemble.exponent)
        if outcome.distrusted and not precise:
            return self.thorough(precise=True)
        if self.system.pinned and outcome.kind in ("chaos", "invariant-curve", "unclear"):
            return replace(outcome, exponent=self._exponent_across_axes(outcome))
        return outcome

    def _exponent_across_axes(self, outcome: OrbitOutcome) -> Exponent | None:
        whole = replace(self.system, pinned=frozenset())
        return follow_ensemble(whole, self.parameters, outcome.points, _ENSEMBLE_STEPS).exponent


def _is_clear(outcome: OrbitOutcome) -> bool:
    return outcome.kind != "unclear" and "unclear" not in outcome.fates


def settle(system: OrbitSystem, parameters: Parameters) -> OrbitOutcome:
    """What one orbit does. It is run at high precision where rounding may have decided that."""
    subject = _Subject(system, parameters)
    return subject.exact_outcome() or subject.thorough(precise=False)


def confirm(system: OrbitSystem, parameters: Parameters, seen: OrbitOutcome) -> OrbitOutcome:
    """A second opinion on `seen`, from a longer run at high precision."""
    subject = _Subject(system, parameters)
    return subject.exact_outcome() or subject.thorough(precise=True, at_least=seen.steps * 5 // 4)


def sharpen_exponent(system: OrbitSystem, parameters: Parameters, seen: OrbitOutcome) -> OrbitOutcome:
    """The exponent of a chaotic orbit again, from 16 times as many steps."""
    if seen.kind != "chaos" or dips(seen.points):
        return seen
    ensemble = follow_ensemble(system, parameters, seen.points, 16 * _ENSEMBLE_STEPS)
    return replace(seen, exponent=None if ensemble.leaks else ensemble.exponent or seen.exponent)


def sweep(system: OrbitSystem, parameters: Sequence[Parameters], patient: bool = False) -> list[OrbitOutcome]:
    """What many orbits do, on shorter runs than `settle` makes. A `patient` sweep runs 4 times as long."""
    rounds = 3 if patient else 2
    subjects = [_Subject(system, each) for each in parameters]
    outcomes: dict[_Subject, OrbitOutcome] = {}
    groups: dict[frozenset[int], list[_Subject]] = defaultdict(list)
    for subject in subjects:
        if exact := subject.exact_outcome():
            outcomes[subject] = exact
        else:
            groups[subject.system.pinned].append(subject)
    for group in groups.values():
        for first in range(0, len(group), _BATCH):
            outcomes |= _follow_together(group[first : first + _BATCH], rounds)
    budget = _SWEEP_PRECISE_STEPS
    for subject in subjects:
        if outcomes[subject].distrusted and budget > 0:
            outcomes[subject] = subject.follow(precise=True, rounds=2)
            budget -= outcomes[subject].steps
    return [outcomes[subject] for subject in subjects]


def _follow_together(subjects: list[_Subject], rounds: int) -> dict[_Subject, OrbitOutcome]:
    if len(subjects) <= _FEW:
        return {subject: subject.follow(precise=False, rounds=rounds) for subject in subjects}
    outcomes: dict[_Subject, OrbitOutcome] = {}
    states, steps = np.array([subject.opening.start for subject in subjects]).T, 0
    for skipped, measured in _ROUNDS[:rounds]:
        batch = Batch(subjects[0].system, [subject.parameters for subject in subjects], states)
        batch.skip(skipped)
        window = batch.measure(measured)
        steps += skipped + measured
        going = []
        for lane, subject in enumerate(subjects):
            own = Window(window.states[..., lane], window.growth[:, lane])
            outcomes[subject] = outcome = subject.classify(own, steps)
            if not (_is_clear(outcome) or outcome.distrusted):
                going.append(lane)
        if not going:
            break
        subjects, states = [subjects[lane] for lane in going], batch.states[:, going]
    return outcomes


def exponents(
    system: OrbitSystem, parameters: Sequence[Parameters], steps: int, transient: int = 0
) -> list[Exponent | None]:
    """The largest exponent for each set of values, in constant memory. None where the orbit escapes.

    `steps` is rounded to a multiple of 256.
    """
    batch = Batch(system, parameters)
    batch.skip(transient)
    window = batch.measure(steps, keep_states=False)
    bounded = np.isfinite(batch.states).all(axis=0)
    return [
        Exponent.from_segments(growth) if stays else None
        for growth, stays in zip(window.growth.T, bounded, strict=True)
    ]
