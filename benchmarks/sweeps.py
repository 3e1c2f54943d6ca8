"""The speed of parameter sweeps.

    python benchmarks/sweeps.py [--rival PYTHON]

PYTHON is an interpreter that has pynamicalsys, which is no dependency of this project.
"""

from __future__ import annotations

import argparse
import json
import multiprocessing
import resource
import statistics
import subprocess
import sys
import time
from fractions import Fraction

from verifier.dynamics.orbits import Exponent, System, exponents
from verifier.notation import Scope, parse_expression
from verifier.notation.expr import number, symbol

VALUES = 1_000
STEPS = 10_240  # the first multiple of 256 past 10,000

# Its fastest way to the largest exponent is timed, after a call that compiles it.
RIVAL = """
import json, sys, time, numpy
from pynamicalsys import DiscreteDynamicalSystem

values, steps = json.load(sys.stdin)
henon, runs = DiscreteDynamicalSystem(model="henon map"), []
for options in ({"num_exponents": 1}, {"method": "ER"}, {}):
    henon.lyapunov([0.1, 0.1], 100, parameters=[1.4, 0.3], **options)
    began = time.process_time()
    found = [henon.lyapunov([0.1, 0.1], steps, parameters=[a, 0.3], **options) for a in values]
    seconds = time.process_time() - began
    runs.append((seconds, [float(numpy.max(each)) for each in found]))
json.dump(min(runs), sys.stdout)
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
    found = exponents(System(("x", "y"), step, first), [{"a": number(value)} for value in values], STEPS)
    return time.process_time() - began, found


def _exponential_sweep() -> dict[str, float]:
    formulas = ["x exp(a - x - x y/(x + 8))", "y exp(x - 3)"]
    seconds, _ = _timed_sweep(formulas, ["0.45", "0.35"], _spread("4.2", "4.4"))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return {"seconds": seconds, "megabytes": peak / (1e6 if sys.platform == "darwin" else 1e3)}


def exponential_sweep() -> dict[str, float]:
    """Orbits and tangents of a planar map with exponentials. The memory is the peak of a new process."""
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(_exponential_sweep)


def henon_sweep(rival_python: str = sys.executable) -> dict[str, float]:
    """The largest exponent of the Hénon map. The rival's figures are left out where it is not installed."""
    values = _spread("1", "1.4")
    seconds, ours = _timed_sweep(["1 + y - a x^2", "0.3x"], ["0.1", "0.1"], values)
    if subprocess.run([rival_python, "-c", "import pynamicalsys"], capture_output=True).returncode:
        return {"seconds": seconds}
    task = json.dumps([[float(value) for value in values], STEPS])
    reply = subprocess.run(
        [rival_python, "-c", RIVAL], input=task, capture_output=True, text=True, check=True
    )
    rival_seconds, theirs = json.loads(reply.stdout)
    gaps = [abs(own.value - other) for own, other in zip(ours, theirs, strict=True) if own]
    return {
        "seconds": seconds,
        "rival_seconds": rival_seconds,
        "times_faster": rival_seconds / seconds,
        "median_difference": statistics.median(gaps),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description="The speed of parameter sweeps, in CPU seconds.")
    parser.add_argument("--rival", default=sys.executable, metavar="PYTHON", help="has pynamicalsys")
    rival = parser.parse_args().rival
    for name, figures in (("With exponentials", exponential_sweep()), ("Hénon", henon_sweep(rival))):
        measured = ", ".join(f"{key.replace('_', ' ')} {value:.3g}" for key, value in figures.items())
        print(f"{name}, {VALUES:,} values by {STEPS:,} steps: {measured}")


if __name__ == "__main__":
    main()
