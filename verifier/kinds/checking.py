"""Checking one claim."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from flint import ctx

from verifier.algebra.balls import TRIAL_BITS
from verifier.algebra.field import Unable, Undefined
from verifier.algebra.formulas import value_expr
from verifier.claimfile import claims
from verifier.claimfile.claims import Claim
from verifier.decide.decision import Outcome, Step, decide
from verifier.kinds.diagnosis import explain, explain_orbit
from verifier.kinds.findings import TYPE_KINDS, finding_of
from verifier.kinds.fixed_points import exclusion_steps
from verifier.kinds.plans import Plan, plan_for
from verifier.kinds.regions import in_coordinates
from verifier.kinds.stability import true_type
from verifier.notation import to_latex, to_text
from verifier.notation.expr import Expr, call, conjunction, negation, nodes, number, quantity, unwrap, vector
from verifier.results import Finding, Options

MAX_DERIVED_NODES = 4000


def check(claim: Claim, options: Options, earlier: Sequence[Claim] = ()) -> Finding:
    """`earlier` are the formula claims before this one in its file."""
    body = claim.body
    if isinstance(body, claims.Unreadable):
        return Finding(
            "unreadable", "The claim file marks the source text as too damaged to encode.", body.reason
        )
    if _is_simulated(claim):
        from verifier.kinds import simulation  # NumPy loads only when it is needed

        finding = simulation.check(claim, options)
        explain_orbit(finding, claim, options)
        return finding
    with ctx.workprec(TRIAL_BITS):
        plan, outcome = decide_claim(claim, options.seed)
        finding = _for_some(plan, outcome, options) if claim.for_some else finding_of(plan, outcome)
        if finding.verdict in ("proved", "supported"):
            with suppress(Unable):
                finding.remarks += filter(None, [plan.stage.narrowing])
        if isinstance(body, claims.Formula):
            if finding.verdict == "refuted" and (derived := derived_formula(plan)) is not None:
                finding.derived, finding.derived_latex = to_text(derived), to_latex(derived)
            if body.corrected is not None:
                corrected = replace(claim, body=replace(body, printed=body.corrected))
                finding.corrected_verdict = decide_claim(corrected, options.seed)[1].verdict
        explain(finding, plan, outcome, options, earlier)
        return finding


def _is_simulated(claim: Claim) -> bool:
    body = claim.body
    exprs = [value for value in vars(body).values() if isinstance(value, Expr)]
    return isinstance(body, claims.Simulation) or (
        claim.start is not None and quantity("lyapunov_exponent") in nodes(*exprs)
    )


def decide_claim(claim: Claim, seed: int) -> tuple[Plan, Outcome]:
    """With `for: some`, the outcome is that of the opposite claim: that it holds nowhere."""
    plan, outcome = _decide(plan_for(claim, seed))
    if outcome.verdict in ("supported", "undecided") and not outcome.is_fault:
        with suppress(Unable):
            if (other := _another_way(claim, outcome, seed)) is not None:
                return other
    return plan, outcome


def _decide(plan: Plan) -> tuple[Plan, Outcome]:
    if plan.claim.for_some:
        nowhere = negation(conjunction(*(step.holds for step in plan.steps)))
        plan = replace(plan, steps=(Step(nowhere, "", plan.steps[-1].shown, wherever_defined=True),))
    aspect = true_type if isinstance(plan.claim.body, TYPE_KINDS) else None
    return plan, decide(plan.stage.sampler, plan.steps, aspect)


def _another_way(claim: Claim, first: Outcome, seed: int) -> tuple[Plan, Outcome] | None:
    """A verdict from an equivalent form of the claim."""
    body, setting = claim.body, claim.setting
    if claim.iff is not None or claim.for_some:
        return None
    if isinstance(body, claims.FixedPoints) and (steps := exclusion_steps(setting.model, body)):
        plan, outcome = _decide(plan_for(claim, seed, steps))
    elif isinstance(body, claims.Statement) and (holds := unwrap(body.holds)).op == "=>":
        # As part of the region, an equation in the hypothesis gets solved.
        hypothesis, conclusion = holds.args
        narrowed = replace(setting, when=(*setting.when, hypothesis))
        plan, outcome = _decide(
            plan_for(replace(claim, setting=narrowed, body=claims.Statement(conclusion)), seed)
        )
    else:
        return None
    is_better = outcome.verdict in ("proved", "refuted") or (outcome.verdict, first.verdict) == (
        "supported",
        "undecided",
    )
    return (
        (plan, outcome)
        if is_better and not (outcome.verdict == "supported" and isinstance(body, claims.FixedPoints))
        else None
    )


def _for_some(plan: Plan, opposite: Outcome, options: Options) -> Finding:
    finding = finding_of(plan, opposite)
    if finding.verdict == "refuted":
        example = ", ".join(f"{name} = {value}" for name, value in (finding.witness or {}).items())
        method = finding.method.replace("witness", "example")
        return Finding(
            "proved",
            method,
            values=finding.values,
            trials=finding.trials,
            remarks=[f"It holds at {example}."],
        )
    if finding.verdict == "supported":
        return Finding("undecided", finding.method.replace("counterexample", "example"), finding.reason)
    if finding.verdict != "proved":
        return finding
    step = plan.steps[0]
    fails = Step(negation(step.holds), "it holds nowhere in the region", step.shown)
    anywhere = replace(plan, steps=(fails,))
    outcome = decide(plan.stage.sampler, anywhere.steps)
    refuted = finding_of(anywhere, outcome)
    explain(refuted, anywhere, outcome, options, ())
    refuted.method = f"Exact algebra shows that it fails on the whole region. {refuted.method}"
    return refuted


def derived_formula(plan: Plan) -> Expr | None:
    """The true value of a formula claim's quantity, if it can be written out."""
    assert isinstance(plan.claim.body, claims.Formula)
    true, symbolic = in_coordinates(plan.claim.body.quantity, plan.claim.basis), plan.stage.region.symbolic

    def formula(expr: Expr) -> Expr:
        return value_expr(symbolic.field.with_domain(lambda: symbolic.value(expr))[0])

    with suppress(Unable, Undefined):
        try:
            derived = formula(true)
        except Unable:
            if unwrap(true) is not quantity("multipliers") or len(plan.stage.system.variables) != 2:
                raise
            centre = quantity("trace") / number(2)
            spread = call("sqrt", formula(centre * centre - quantity("det")))
            derived = vector(formula(centre) + spread, formula(centre) - spread)
        return derived if sum(1 for _ in nodes(derived)) <= MAX_DERIVED_NODES else None
    return None
