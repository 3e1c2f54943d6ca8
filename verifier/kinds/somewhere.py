"""`for: some`, decided through its opposite: that the claim breaks everywhere."""

from __future__ import annotations

from dataclasses import replace

from verifier.decide.decision import Outcome, Step, decide
from verifier.kinds.findings import finding_of
from verifier.kinds.plans import Plan
from verifier.notation.expr import conjunction, disjunction, negation
from verifier.results import Finding


def check_somewhere(plan: Plan) -> tuple[Finding, Plan, Outcome]:
    """The finding, and the plan and outcome that hold its witness."""
    holds = conjunction(*(step.holds for step in plan.steps))
    breaks = disjunction(*(step.breaks for step in plan.steps))
    doubt = next((step.doubt for step in plan.steps if step.doubt), "")
    shown = plan.steps[-1].shown
    never_holds = Step(breaks, "", shown, refuted_if=holds, doubt=doubt, wherever_defined=True)
    opposite = replace(plan, steps=(never_holds,))
    outcome = decide(plan.stage.sampler, opposite.steps)
    finding = finding_of(opposite, outcome)
    if finding.verdict == "refuted":
        example = ", ".join(f"{name} = {value}" for name, value in (finding.witness or {}).items())
        method, remarks = finding.method.replace("witness", "example"), [f"It holds at {example}."]
        finding = Finding("proved", method, values=finding.values, trials=finding.trials, remarks=remarks)
    elif finding.verdict == "supported":
        finding = Finding("undecided", finding.method.replace("counterexample", "example"), finding.reason)
    elif finding.verdict == "proved":  # so any point of the region is a witness
        opposite = replace(plan, steps=(Step(negation(breaks), "it holds nowhere in the region", shown),))
        outcome = decide(plan.stage.sampler, opposite.steps)
        finding = finding_of(opposite, outcome)
        if finding.verdict == "refuted":
            finding.method = f"Exact algebra shows that it fails on the whole region. {finding.method}"
    return finding, opposite, outcome
