"""Many orbits through one chaotic set: a sharper exponent, and a test that the chaos lasts."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from verifier.dynamics.orbits.iterate import SEGMENTS, Array, Batch
from verifier.dynamics.orbits.outcome import STANDARD_ERRORS, Exponent
from verifier.dynamics.orbits.program import Parameters
from verifier.dynamics.orbits.system import OrbitSystem


@dataclass(frozen=True)
class Ensemble:
    leaks: bool  # some orbit has left the chaotic set
    exponent: Exponent | None  # None where doubles cannot follow these orbits


@np.errstate(all="ignore")
def follow_ensemble(system: OrbitSystem, parameters: Parameters, states: Array, steps: int) -> Ensemble:
    """Start next to each of `states`. The nudge is relative, so that zeros and symmetries are kept."""
    nudges = 1 - 1e-11 * np.linspace(1, 2, len(states))
    batch = Batch(system, [parameters], states.T * nudges)
    batch.skip(steps // 2)
    window = batch.measure(steps, keep_states=False)
    before, last = window.states
    if not np.isfinite(last).all():
        return Ensemble(True, None)
    collapsed = (before == last).all(axis=0) & (window.growth[-1] > 0)  # by rounding, onto a repeller
    growth = window.growth[:, ~collapsed & np.isfinite(window.growth).all(axis=0)]
    if growth.shape[1] < 0.9 * len(states):
        return Ensemble(False, None)
    early, late = growth.reshape(2, SEGMENTS // 2, -1).mean(axis=1)
    typical = float(np.median(late))
    scatter = 1.5 * float(np.median(np.abs(late - typical)))
    leaks = typical <= 0 or late.min() < min(typical / 20, typical - 6 * scatter)
    means = growth.mean(axis=0)
    error = STANDARD_ERRORS * means.std(ddof=1) / len(means) ** 0.5 + abs(early.mean() - late.mean()) / 2
    return Ensemble(bool(leaks), Exponent.around(float(means.mean()), float(error) + 1e-9))
