"""One paper's results, sorted by what they mean for the paper."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum
from itertools import groupby

from verifier.results import PaperSummary, Result, Run, merge
from verifier.results.run import HOLDS


class Weight(Enum):
    """What a refutation means, gravest first. Only the first three are errata."""

    FALSE = ("Results that are false", "result false", "results false")
    CONDITION = ("Results that miss a side condition", "missing side condition", "missing side conditions")
    STEP = ("Intermediate steps that are wrong", "wrong step", "wrong steps")
    DAMAGED = ("Check against the PDF", "to check against the PDF", "to check against the PDF")
    QUOTED = ("Quoted statements that fail", "quoted statement fails", "quoted statements fail")
    GAP = ("Cases that a table leaves out", "gap in a table", "gaps in tables")

    def __init__(self, heading: str, one: str, many: str) -> None:
        self.heading, self.one, self.many = heading, one, many

    @property
    def is_erratum(self) -> bool:
        return self in (Weight.FALSE, Weight.CONDITION, Weight.STEP)

    @property
    def changes_conclusion(self) -> bool:
        return self in (Weight.FALSE, Weight.CONDITION)


def weight_of(result: Result) -> Weight | None:
    if result.verdict != "refuted":
        return None
    if result.damaged:
        return Weight.DAMAGED
    if result.quoted:
        return Weight.QUOTED
    if result.kind == "coverage":
        return Weight.GAP
    # Results with only the contract's fields have no role, so the kind's default applies.
    if result.role == "step" or (result.shown is None and result.kind in ("formula", "basis")):
        return Weight.STEP
    return Weight.CONDITION if result.finding.thin_set else Weight.FALSE


@dataclass(frozen=True)
class Served:
    """The results that a step is for, by what became of them."""

    standing: list[str]
    fallen: list[str]
    unsettled: list[str]


@dataclass(frozen=True)
class Passage:
    """Consecutive claims at one place of the paper."""

    where: str
    is_table: bool
    results: list[Result]


class Audit:
    def __init__(self, paper: PaperSummary, results: Iterable[Result]) -> None:
        self.paper = paper
        self.results = list(results)
        self.by_id = {result.id: result for result in self.results}
        self.verdicts = Counter(result.verdict for result in self.results)
        self.refuted = {weight: [r for r in self.results if weight_of(r) is weight] for weight in Weight}
        self.errata = sum(len(found) for weight, found in self.refuted.items() if weight.is_erratum)
        self.unexpected = [result for result in self.results if not result.as_expected]
        self._sayings = Counter((result.file, result.says) for result in self.results)
        self._roots: dict[str, list[str]] = {}
        self._heirs: dict[str, list[Result]] = {}
        for result in self.results:
            if result.verdict == "refuted":
                self._trace(result)
        self.folded = {heir.id for heirs in self._heirs.values() for heir in heirs}

    def _trace(self, result: Result) -> None:
        """A cause comes earlier in the paper, so its own roots are known by now."""
        causes = [cause for cause in result.finding.inherited_from if cause != result.id]
        roots = list(dict.fromkeys(root for cause in causes for root in self._roots.get(cause) or [cause]))
        self._roots[result.id] = roots
        # A result that falls stays in view whatever its cause.
        if weight_of(result) is Weight.STEP:
            known = (self.by_id[root] for root in roots if self._roots.get(root) == [])
            if home := next((root for root in known if weight_of(root) is Weight.STEP), None):
                self._heirs.setdefault(home.id, []).append(result)

    def roots(self, result: Result) -> list[str]:
        """Ids of the errors from which this one follows in the end; none for an error of its own."""
        return self._roots.get(result.id, [])

    def heirs(self, result: Result) -> list[Result]:
        """The inherited errors that are folded under this one."""
        return self._heirs.get(result.id, [])

    def leading(self, weight: Weight) -> list[Result]:
        """The refutations of one weight that are not folded under another."""
        return [result for result in self.refuted[weight] if result.id not in self.folded]

    def fallen(self) -> list[Result]:
        """The results that are false or miss a side condition, in the paper's order."""
        return [r for r in self.results if (weight := weight_of(r)) and weight.changes_conclusion]

    def fallen_by_place(self) -> list[list[Result]]:
        places: dict[str, list[Result]] = {}
        for result in self.fallen():
            places.setdefault(result.where or result.id, []).append(result)
        return list(places.values())

    def alike(self, weight: Weight) -> list[list[Result]]:
        """`leading`, with consecutive results that share their place and their note taken together."""

        def telling(result: Result) -> object:
            is_repeatable = result.note and weight.changes_conclusion and result.as_expected
            return (result.where, result.note, result.finding.thin_set) if is_repeatable else result.id

        return [list(group) for _, group in groupby(self.leading(weight), telling)]

    def served(self, result: Result) -> Served:
        served = Served([], [], [])
        # `serves: thm-2` also reaches the steps and coverage checks whose ids go on from it.
        names = [name for name in result.serves if name != result.id]
        for name in [name for name in names if not self._is_auxiliary(name)] or names:
            target = self.by_id.get(name)
            if target and target.verdict in HOLDS:
                served.standing.append(name)
            elif target and target.verdict == "refuted" and not target.damaged:
                served.fallen.append(name)
            else:
                served.unsettled.append(name)
        return served

    def _is_auxiliary(self, name: str) -> bool:
        result = self.by_id.get(name)
        return result is not None and (
            result.role == "step" or result.kind == "coverage" or result.verdict == "vacuous"
        )

    def says_it_alone(self, result: Result) -> bool:
        """Whether `says` is this claim's own, and not the title of a group."""
        return bool(result.says) and self._sayings[result.file, result.says] == 1

    def passages(self) -> list[Passage]:
        passages: list[Passage] = []
        for (where, is_stability), group in groupby(self.results, lambda r: (r.where, r.kind == "stability")):
            results = list(group)
            is_table = is_stability and len(results) > 1 and all(result.shown for result in results)
            passages.append(Passage(where, is_table, results))
        return passages


def audits_of(run: Run) -> list[Audit]:
    """Papers by name and claims in file order, however the run came about."""
    run = merge([run])
    papers = {paper.name: paper for paper in run.papers}
    return [
        Audit(papers.get(name, PaperSummary(name)), results)
        for name, results in groupby(run.results, lambda result: result.paper)
    ]
