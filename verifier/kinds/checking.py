"""Checking one claim."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from flint import ctx

from verifier.algebra.balls import TRIAL_BITS
from verifier.algebra.field import Unable
from verifier.claimfile import claims
from verifier.claimfile.claims import Claim
from verifier.decide.decision import Outcome, decide
from verifier.kinds.derived import derived_formula
from verifier.kinds.diagnosis import explain, explain_orbit
from verifier.kinds.findings import TYPE_KINDS, finding_of
from verifier.kinds.narrowing import narrowing_remark
from verifier.kinds.plans import Plan, plan_for
from verifier.kinds.second_try import second_try
from verifier.kinds.somewhere import check_somewhere
from verifier.kinds.stability import true_type
from verifier.notation import to_latex, to_text
from verifier.results import Finding, Options


def check(claim: Claim, options: Options, earlier: Sequence[Claim] = ()) -> Finding:
    """`earlier` are the formula claims before this one in its file."""
    body = claim.body
    if isinstance(body, claims.Unreadable):
        return Finding("unreadable", "The claim file says that it cannot be checked.", body.reason)
    if claim.is_simulated:
        from verifier.kinds import simulation  # NumPy loads only when it is needed

        finding = simulation.check(claim, options)
        explain_orbit(finding, claim, options)
        return finding
    with ctx.workprec(TRIAL_BITS):
        if claim.for_some:
            finding, plan, outcome = check_somewhere(plan_for(claim, options.seed))
        else:
            plan, outcome = _decide(claim, options.seed)
            finding = finding_of(plan, outcome)
        if finding.verdict in ("proved", "supported"):
            with suppress(Unable):
                if remark := narrowing_remark(plan.stage):
                    finding.remarks.append(remark)
        if isinstance(body, claims.Formula):
            if finding.verdict == "refuted" and (derived := derived_formula(plan)) is not None:
                finding.derived, finding.derived_latex = to_text(derived), to_latex(derived)
            if body.corrected is not None:
                corrected = replace(claim, body=replace(body, printed=body.corrected))
                finding.corrected_verdict = _verdict(corrected, options.seed)
        explain(finding, plan, outcome, options, earlier)
        return finding


def _decide(claim: Claim, seed: int) -> tuple[Plan, Outcome]:
    plan = plan_for(claim, seed)
    aspect = true_type if isinstance(claim.body, TYPE_KINDS) else None
    outcome = decide(plan.stage.sampler, plan.steps, aspect)
    if outcome.verdict in ("supported", "undecided") and not outcome.is_fault:
        with suppress(Unable):
            return second_try(claim, outcome, seed) or (plan, outcome)
    return plan, outcome


def _verdict(claim: Claim, seed: int) -> str:
    if claim.for_some:
        return check_somewhere(plan_for(claim, seed))[0].verdict
    return _decide(claim, seed)[1].verdict
