"""Deciding a list of conditions on a region: by trials, symbolically, and with a certified witness."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from enum import Enum, auto

from verifier.algebra.balls import TRIAL_BITS
from verifier.algebra.evaluate import Evaluator
from verifier.algebra.field import Inapplicable, Unable
from verifier.algebra.logic import Truth, both, negate
from verifier.decide.region import Point
from verifier.decide.sampling import Sample, Sampler
from verifier.decide.search import Extent, explore
from verifier.decide.witnesses import Test, shrink, size
from verifier.notation.expr import TRUE, Expr, conjunction, negation
from verifier.prose import counted

TRIALS, TRIALS_WITHOUT_PROOF = 16, 100
MAX_CERTIFICATIONS = 3  # points tried before giving up on certifying


@dataclass(frozen=True)
class Step:
    holds: Expr
    failure: str  # what is wrong where it does not hold
    shown: tuple[tuple[str, Expr], ...] = ()  # values to give at a witness
    refuted_if: Expr = TRUE  # where `holds` is false but this is not true, there is no verdict
    doubt: str = ""  # the reason then
    wherever_defined: bool = False  # it claims nothing where it is undefined

    @property
    def breaks(self) -> Expr:
        return conjunction(negation(self.holds), self.refuted_if)


@dataclass
class Outcome:
    verdict: str
    method: str
    reason: str = ""
    step: Step | None = None
    point: Point | None = None  # the witness, or where the reason applies
    thin_set: list[Expr] = field(default_factory=list)
    trials: int = 0
    remarks: list[str] = field(default_factory=list)
    obstacle: Inapplicable | None = None
    is_fault: bool = False


class _State(Enum):
    HOLDS = auto()
    FAILS = auto()
    DOUBTFUL = auto()  # a step is false, but its `refuted_if` is not true
    UNDEFINED = auto()
    UNKNOWN = auto()  # balls cannot tell


@dataclass(frozen=True)
class _Trial:
    state: _State
    step: Step | None = None
    error: Unable | None = None


def decide(
    sampler: Sampler, steps: Sequence[Step], aspect: Callable[[Evaluator], Hashable] | None = None
) -> Outcome:
    """Every step must hold; each may rely on those before it. Shrinking a witness keeps its `aspect`."""
    return _Decision(sampler, steps, aspect).outcome()


class _Decision:
    def __init__(
        self, sampler: Sampler, steps: Sequence[Step], aspect: Callable[[Evaluator], Hashable] | None
    ) -> None:
        self.sampler, self.region, self.steps, self.aspect = sampler, sampler.region, steps, aspect
        self.samples: list[Sample] = []
        self.remarks: list[str] = []
        self._trials: dict[Point, _Trial] = {}

    def outcome(self) -> Outcome:
        if by_trials := self._try_samples(TRIALS):
            return by_trials
        if self.sampler.is_empty:
            return Outcome("vacuous", "The conditions were proved to have no common solution.")
        if not self.samples:
            return self._undecided("no point of the region was found, nor is it provably empty")
        by_solving = self._solve()
        if isinstance(by_solving, Outcome):
            return by_solving
        is_supportable = not self._samples_that(_State.FAILS)
        if is_supportable and (by_trials := self._try_samples(TRIALS_WITHOUT_PROOF)):
            return by_trials
        for point in self._samples_that(_State.FAILS)[:MAX_CERTIFICATIONS]:
            if refuted := self._refuted(Extent(point)):
                return refuted
        if self._samples_that(_State.FAILS) and (refuted := self._refuted_without_balls()):
            return refuted
        return self._unproved(by_solving)

    def _trial(self, point: Point) -> _Trial:
        if point not in self._trials:
            self._trials[point] = self._run_steps(self.region.balls_at(point))
        return self._trials[point]

    def _run_steps(self, evaluator: Evaluator) -> _Trial:
        undefined = None
        for step in self.steps:
            try:
                truth = evaluator.truth(step.holds)
                if truth.false is True:
                    is_certain = evaluator.truth(step.refuted_if).true is True
                    return _Trial(_State.FAILS if is_certain else _State.DOUBTFUL, step)
            except Unable as error:
                return undefined or _Trial(_State.UNKNOWN, step, error)
            if truth.true is not True:
                undefined = undefined or _Trial(_State.UNDEFINED, step)
        return undefined or _Trial(_State.HOLDS)

    def _samples_that(self, state: _State, generic: bool = False) -> list[Point]:
        chosen = (sample.point for sample in self.samples if sample.is_generic or not generic)
        return [point for point in chosen if self._trial(point).state is state]

    def _in_region_and(self, state: _State) -> Test:
        return lambda point: self.region.seems_to_contain(point) and self._trial(point).state is state

    def _try_samples(self, count: int) -> Outcome | None:
        self.samples = self.sampler.take(count)
        only_generic = any(sample.is_generic for sample in self.samples)
        for point in self._samples_that(_State.UNKNOWN, only_generic):
            if isinstance(error := self._trial(point).error, Inapplicable):
                outcome = self._undecided(str(error), min(self._alike(point), key=size))
                outcome.obstacle = error
                return outcome
        for point in self._samples_that(_State.FAILS, generic=True)[:MAX_CERTIFICATIONS]:
            if refuted := self._refuted(Extent(point)):
                return refuted
        return None

    def _alike(self, point: Point) -> list[Point]:
        return [point, *(sample.point for sample in self.samples if self._is_like(sample.point, point))]

    def _is_like(self, point: Point, model: Point) -> bool:
        ours, theirs = self._trial(point), self._trial(model)
        if (ours.state, ours.step) != (theirs.state, theirs.step):
            return False
        if self.aspect is None:
            return True
        return self.aspect(self.region.balls_at(point)) == self.aspect(self.region.balls_at(model))

    def _refuted(self, extent: Extent) -> Outcome | None:
        region, found = self.region, extent.point
        assert found is not None
        smallest = found
        if extent.is_open:
            start = min(self._alike(found), key=size)
            smallest = shrink(
                start, lambda point: region.seems_to_contain(point) and self._is_like(point, found)
            )
        for point in dict.fromkeys((smallest, found)):
            step = self._trial(point).step if self._trial(point).state is _State.FAILS else None
            for candidate in [step] if step else self.steps:
                if how := region.certify(point, candidate.breaks):
                    return self._refutation(candidate, point, how, extent)
        return None

    def _refutation(self, step: Step, point: Point, how: str, extent: Extent) -> Outcome:
        outcome = Outcome("refuted", f"The witness was checked {how}", step.failure, step, point)
        outcome.thin_set = [self.region.expr_of(factor) for factor in extent.thin_set]
        outcome.trials = len(self.samples)
        if extent.thin_set and not extent.is_complete:
            outcome.remarks.append("No trial fails off the thin set, but it is not proved that none can.")
        return outcome

    def _solve(self) -> Outcome | str:
        """A verdict, or why there is no proof."""
        obstacle, thin = "", Extent(is_complete=True)
        for step in self.steps:
            try:
                truth = self.region.symbolic.truth(step.holds)
                extent = self._failures(step, truth, is_wanted=thin.point is None)
            except Unable as error:
                obstacle, thin.is_complete = obstacle or str(error), False
                continue
            if extent.is_open and (refuted := self._refuted(extent)):
                return refuted
            if extent.thin_set:
                thin.point = thin.point or extent.point
                thin.thin_set += [factor for factor in extent.thin_set if factor not in thin.thin_set]
            thin.is_complete = thin.is_complete and extent.is_complete
            if extent.point is not None or not extent.is_complete:
                obstacle = obstacle or "the solver did not settle it within its budget"
            elif not (step.wherever_defined or thin.point):
                gap = self._undefined_part(step, truth)
                if isinstance(gap, Outcome):
                    return gap
                obstacle = obstacle or gap
        if thin.point is not None and (refuted := self._refuted(thin)):
            return refuted
        if obstacle and not self.region.unknowns and (how := self._holds_certainly(())):
            return Outcome("proved", f"The region is one point, where it was checked {how}.", trials=1)
        return obstacle or self._proved()

    def _failures(self, step: Step, truth: Truth, is_wanted: bool) -> Extent:
        region = self.region
        if truth.false is False:
            return Extent(is_complete=True)
        extent = explore(region, truth.false, self._in_region_and(_State.FAILS), self.samples, is_wanted)
        if is_wanted and extent.point is None and not extent.is_complete:
            if (found := self._exact_failure(step, truth)) is not None:
                return Extent(found)
            if step.doubt:  # a doubtful point stays among the trials, where `_unproved` finds it
                region.find(truth.false, self._in_region_and(_State.DOUBTFUL))
        return extent

    def _exact_failure(self, step: Step, truth: Truth) -> Point | None:
        """Balls cannot see a difference below their precision; exact arithmetic can."""
        region = self.region
        breaks = both(truth.false, region.symbolic.truth(step.refuted_if).true)
        found = region.find(breaks, lambda point: region.certify(point, step.breaks) is not None)
        return found if isinstance(found, tuple) else None

    def _refuted_without_balls(self) -> Outcome | None:
        """For when the trials that fail were misled by such a difference."""
        for step in self.steps:
            with suppress(Unable):
                found = self._exact_failure(step, self.region.symbolic.truth(step.holds))
                if found is not None and (refuted := self._refuted(Extent(found))):
                    return refuted
        return None

    def _undefined_part(self, step: Step, truth: Truth) -> Outcome | str:
        """Poles are passed over with a remark. A wider gap in the claim's meaning leaves it open."""
        region = self.region
        if region.field.always(truth.domain):
            return ""
        is_undefined = self._in_region_and(_State.UNDEFINED)
        generic = self._samples_that(_State.UNDEFINED, generic=True)
        gap = both(negate(truth.domain), negate(truth.true))
        extent = Extent(generic[0]) if generic else explore(region, gap, is_undefined, self.samples)
        if extent.point is not None and extent.is_open:
            reason = "a value in it is undefined or not real on part of the region; narrow that with `when`"
            return self._undecided(reason, shrink(extent.point, is_undefined))
        if extent.thin_set:
            self.remarks.append("It is undefined on a thin part of the region, and holds everywhere else.")
        return "" if extent.is_complete else "it may be undefined on part of the region"

    def _holds_certainly(self, point: Point) -> str | None:
        return self.region.certify(point, conjunction(*(step.holds for step in self.steps)))

    def _proved(self) -> Outcome:
        for point in self._samples_that(_State.FAILS):
            if self._refuted(Extent(point)):
                reason = "BUG in verifier: the symbolic proof and a certified trial disagree"
                return Outcome("undecided", "The routes disagree.", reason, point=point, is_fault=True)
        region, agreeing = self.region, self._samples_that(_State.HOLDS)
        if not agreeing:
            everywhere = both(*(region.symbolic.truth(step.holds).true for step in self.steps))
            found = region.find(everywhere, lambda point: self._holds_certainly(point) is not None)
            if isinstance(found, bool):
                return self._undecided("it is not defined at any point that was tried", self.samples[0].point)
        elif not any(
            region.certify(point, TRUE) for point in sorted(agreeing, key=size)[:MAX_CERTIFICATIONS]
        ):
            return self._unproved("no point could be certified to lie in the region")
        scope = "on the whole region" if region.unknowns else "at the one point of the region"
        agree = "agrees" if len(agreeing) == 1 else "agree"
        method = f"Exact algebra {scope}; {_trials(len(agreeing))} {agree}."
        return Outcome("proved", method, trials=len(agreeing), remarks=self.remarks)

    def _unproved(self, obstacle: str) -> Outcome:
        for point, trial in self._trials.items():
            if trial.state is _State.DOUBTFUL and trial.step:
                return self._undecided(trial.step.doubt, point)
        if failing := self._samples_that(_State.FAILS):
            return self._undecided("a trial fails, but the failure could not be certified", failing[0])
        agreeing = self._samples_that(_State.HOLDS)
        defined = len(self.samples) - len(self._samples_that(_State.UNDEFINED))
        if not agreeing or 2 * len(agreeing) < defined:
            errors = [str(trial.error) for trial in self._trials.values() if trial.error]
            return self._undecided(errors[0] if errors else "it is not defined at any point that was tried")
        method = f"No counterexample in {_trials(len(agreeing))}."
        return Outcome("supported", method, f"no proof: {obstacle}", trials=len(agreeing))

    def _undecided(self, reason: str, point: Point | None = None) -> Outcome:
        return Outcome("undecided", "Neither a proof nor a certified counterexample.", reason, point=point)


def _trials(count: int) -> str:
    return f"{counted(count, 'trial')} at {TRIAL_BITS} bits"
