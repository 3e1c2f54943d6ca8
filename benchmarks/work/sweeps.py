"""Parameter sweeps, and the same work in pynamicalsys."""

from __future__ import annotations

import json
import shutil
import statistics
import subprocess
import time
from fractions import Fraction
from typing import Any

from verifier.dynamics.orbits import Exponent, OrbitSystem, exponents
from verifier.notation import Scope, parse_expression
from verifier.notation.expr import number, symbol

VALUES = 1_000
STEPS = 10_240  # the first multiple of 256 past 10,000

# Its fastest way to the largest exponent is timed, after a call that compiles it.
RIVAL = """
import json, sys, time, numpy
from importlib.metadata import version
from pynamicalsys import DiscreteDynamicalSystem

values, steps = json.load(sys.stdin)
henon, runs = DiscreteDynamicalSystem(model="henon map"), []
for options in ({"num_exponents": 1}, {"method": "ER"}, {}):
    henon.lyapunov([0.1, 0.1], 100, parameters=[1.4, 0.3], **options)
    began = time.process_time()
    found = [henon.lyapunov([0.1, 0.1], steps, parameters=[a, 0.3], **options) for a in values]
    seconds = time.process_time() - began
    runs.append((seconds, [float(numpy.max(each)) for each in found]))
json.dump([*min(runs), version("pynamicalsys")], sys.stdout)
"""


def _spread(low: str, high: str) -> list[Fraction]:
    return [Fraction(low) + (Fraction(high) - Fraction(low)) * k / (VALUES - 1) for k in range(VALUES)]


def _timed_sweep(
    formulas: list[str], start: list[str], values: list[Fraction]
) -> tuple[float, list[Exponent | None]]:
    """CPU seconds from the text of the map to its exponents."""
    began = time.process_time()
    scope = Scope({name: symbol(name) for name in "xya"})
    step, first = (tuple(parse_expression(text, scope) for text in part) for part in (formulas, start))
    found = exponents(OrbitSystem(("x", "y"), step, first), [{"a": number(value)} for value in values], STEPS)
    return time.process_time() - began, found


def exponential() -> None:
    _timed_sweep(["x exp(a - x - x y/(x + 8))", "y exp(x - 3)"], ["0.45", "0.35"], _spread("4.2", "4.4"))


def henon(rival_python: str) -> dict[str, Any]:
    """The rival's figures are left out where it is not installed."""
    values = _spread("1", "1.4")
    seconds, ours = _timed_sweep(["1 + y - a x^2", "0.3x"], ["0.1", "0.1"], values)
    probe = [rival_python, "-c", "import pynamicalsys"]
    if not shutil.which(rival_python) or subprocess.run(probe, capture_output=True).returncode:
        return {"seconds": seconds}
    task = json.dumps([[float(value) for value in values], STEPS])
    reply = subprocess.check_output([rival_python, "-c", RIVAL], input=task, text=True)
    rival_seconds, theirs, version = json.loads(reply)
    gaps = [abs(own.value - other) for own, other in zip(ours, theirs, strict=True) if own]
    return {
        "seconds": seconds,
        "rival_seconds": rival_seconds,
        "version": version,
        "median_difference": statistics.median(gaps),
    }
