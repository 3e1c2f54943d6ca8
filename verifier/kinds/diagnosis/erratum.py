"""A refuted claim, and trying a changed form of it at the sample points of its region."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from verifier.algebra.evaluate import Evaluator
from verifier.algebra.field import Unable
from verifier.claimfile.claims import Formula
from verifier.decide.decision import TRIALS, Step
from verifier.decide.region import Point, Region
from verifier.kinds.plans import Plan

# An identity that holds at a few scattered points holds by no accident. An inequality may.
_POINTS_FOR_IDENTITY = 4


def steps_hold(evaluator: Evaluator, steps: Iterable[Step]) -> bool | None:
    """None where a step has no value."""
    try:
        for step in steps:
            truth = evaluator.truth(step.holds)
            if truth.true is not True:
                return False if truth.false is True else None
    except Unable:
        return None
    return True


def holds_throughout(points: Sequence[Point], holds_at: Callable[[Point], bool | None]) -> bool:
    """It must hold at the first point, and fail at none."""
    return bool(points) and bool(holds_at(points[0])) and all(holds_at(p) is not False for p in points[1:])


@dataclass(frozen=True)
class Erratum:
    plan: Plan
    witness: Point
    step: Step  # the one that fails there

    @property
    def region(self) -> Region:
        return self.plan.stage.region

    @cached_property
    def _failing_sample(self) -> Point | None:
        generic = (sample.point for sample in self.plan.stage.sampler.take(TRIALS) if sample.is_generic)
        return next((p for p in generic if steps_hold(self.region.balls_at(p), [self.step]) is False), None)

    @property
    def fails_widely(self) -> bool:
        return self._failing_sample is not None

    @cached_property
    def points(self) -> list[Point]:
        """The witness and the samples, led by one at which the claim fails.

        That is a scattered sample if possible, since the claims of a setting share what is derived there.
        """
        samples = sorted(self.plan.stage.sampler.take(TRIALS), key=lambda sample: not sample.is_generic)
        first = self._failing_sample or self.witness
        return list(dict.fromkeys([first, self.witness, *(sample.point for sample in samples)]))

    @property
    def telling_points(self) -> list[Point]:
        """Fewer, where fewer are enough."""
        return self.points[: _POINTS_FOR_IDENTITY if isinstance(self.plan.claim.body, Formula) else None]
