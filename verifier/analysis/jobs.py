"""What the functions that run in a worker share."""

from __future__ import annotations

from collections.abc import Callable
from copy import copy
from functools import lru_cache, wraps
from typing import ParamSpec, TypeVar, cast

from flint import ctx

from verifier.algebra.balls import TRIAL_BITS
from verifier.algebra.exact import ExactField
from verifier.algebra.field import Inapplicable, Unable, Undefined
from verifier.algebra.linear import Matrix
from verifier.analysis.formulas import with_rational_denominator
from verifier.claimfile.claims import Setting
from verifier.decide.region import Region
from verifier.dynamics.local import LocalMap, System, shared
from verifier.dynamics.quantities import evaluator_for
from verifier.kinds.regions import stage_for, uses_state
from verifier.notation.expr import Expr
from verifier.results import Finding, Options

Arguments = ParamSpec("Arguments")
Answer = TypeVar("Answer")


def job(function: Callable[Arguments, Answer]) -> Callable[Arguments, Answer | Finding]:
    """For a function that a worker runs: what the algebra cannot do is reported as a worker's overrun is."""

    @wraps(function)
    def guarded(*args: Arguments.args, **keywords: Arguments.kwargs) -> Answer | Finding:
        try:
            with ctx.workprec(TRIAL_BITS):
                return function(*args, **keywords)
        except Inapplicable as error:
            reason = f"on part of the region it may be that {error}"
        except (Unable, Undefined) as error:
            reason = str(error) or "it is undefined"
        return Finding("undecided", "The algebra gave no answer.", reason)

    return guarded


def region_of(setting: Setting, *exprs: Expr) -> Region:
    """The one on which claims about these expressions are checked."""
    stage = stage_for(setting, None, uses_state(setting, *exprs), Options.seed)
    return _with_short_jacobian(stage.region, stage.system)


class _ShortJacobian(LocalMap):
    """Roots in denominators pile up in the trace and the determinant, and swell every condition on them."""

    @shared
    def jacobian(self) -> Matrix:
        field = cast(ExactField, self.field)
        return [[next(with_rational_denominator(field, x), x) for x in row] for row in super().jacobian()]


@lru_cache(maxsize=2)
def _with_short_jacobian(region: Region, system: System) -> Region:
    view = copy(region)
    view.symbolic = evaluator_for(system, region.field, region.bindings, _ShortJacobian)
    return view
