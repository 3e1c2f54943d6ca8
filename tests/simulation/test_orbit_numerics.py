import math
import tracemalloc
from fractions import Fraction

import numpy as np
import pytest

from verifier.dynamics.orbits import OrbitSystem, confirm, exponents, settle, sweep
from verifier.dynamics.orbits.iterate import Batch, FloatOrbit, PreciseOrbit
from verifier.notation import Scope, parse_expression
from verifier.notation.expr import number, symbol

pytestmark = pytest.mark.filterwarnings("error")

SCOPE = Scope({name: symbol(name) for name in "xyab"})


def system(formulas, start):
    parsed = [tuple(parse_expression(text, SCOPE) for text in part) for part in (formulas, start)]
    return OrbitSystem(tuple("xy"[: len(start)]), *parsed)


def values(**given):
    return {name: number(Fraction(value)) for name, value in given.items()}


HENON = system(["1 + y - a x^2", "b x"], ["0.1", "0.1"])
LOGISTIC = system(["a x (1 - x)"], ["0.3"])


@pytest.mark.parametrize(
    ("formula", "direct"),
    [
        ("-x - y - a", lambda x, y: -x - y - 1.5),
        ("x^5 - 3/y^2 + (a - 1)x^0", lambda x, y: x**5 - 3 / y**2 + 0.5),
        (
            "x^(1/3) + x^(2/3) - y^(-1/5)",
            lambda x, y: np.cbrt(x) + np.cbrt(x) ** 2 - np.sign(y) * abs(y) ** -0.2,
        ),
        ("e^(-x^2) + 2^y + abs(x)^a", lambda x, y: math.exp(-x * x) + 2**y + abs(x) ** 1.5),
        ("min(x, y, 0) - max(x, a) sign(y)", lambda x, y: min(x, y, 0) - max(x, 1.5) * np.sign(y)),
        ("ln(1 + x^2) sqrt(2 + sin(y))", lambda x, y: math.log(1 + x * x) * math.sqrt(2 + math.sin(y))),
        ("tan(x) cos(pi y)", lambda x, y: math.tan(x) * math.cos(math.pi * y)),
        ("y", lambda x, y: y),
        ("x", lambda x, y: x),
        ("a", lambda x, y: 1.5),
    ],
)
def test_every_arithmetic_agrees_with_direct_iteration(formula, direct):
    planar, parameters = system([formula, "x"], ["-0.7", "0.4"]), values(a="1.5")
    x, y = -0.7, 0.4
    for _ in range(2):
        x, y = direct(x, y), x
    for kind in (FloatOrbit, PreciseOrbit):
        orbit = kind(planar, parameters)
        orbit.skip(2)
        assert [float(each) for each in orbit.state] == pytest.approx([x, y], rel=1e-12)
    batch = Batch(planar, [parameters] * 2)
    batch.skip(2)
    assert batch.states[:, 1] == pytest.approx([x, y], rel=1e-12)


def test_shared_and_constant_parts_cost_no_operations():
    program = system(["exp(x y) a b", "exp(x y) + sqrt(a + b)"], ["0", "0"]).step
    assert sorted(name for name, _, _ in program.instructions) == ["add", "exp", "mul", "mul"]


@pytest.mark.parametrize(
    ("chaotic", "parameters", "true"),
    [
        (LOGISTIC, values(a=4), math.log(2)),
        (HENON, values(a="1.4", b="0.3"), 0.41922),
        (system(["1 - a abs(x)"], ["0.1"]), values(a="1.7"), math.log(1.7)),
    ],
)
def test_known_exponents_lie_within_the_error_estimate(chaotic, parameters, true):
    first = settle(chaotic, parameters)
    second = confirm(chaotic, parameters, first)
    assert second.steps > first.steps
    for outcome in (first, second):
        assert outcome.kind == "chaos"
        assert true - 0.002 < outcome.exponent.low < true < outcome.exponent.high < true + 0.002


def test_a_sweep_finds_the_logistic_cycles_and_their_multipliers():
    rates = [Fraction(k, 100) for k in range(105, 345) if k != 200]
    outcomes = sweep(LOGISTIC, [values(a=rate) for rate in rates])
    for rate, outcome in zip(rates, outcomes, strict=True):
        period, multiplier = (1, 2 - rate) if rate <= 3 else (2, 4 + 2 * rate - rate**2)
        assert outcome.period == period
        assert outcome.exponent.value == pytest.approx(math.log(abs(multiplier)) / period, abs=1e-8)


def test_exponents_of_a_sweep():
    found = exponents(LOGISTIC, [values(a=a) for a in ("2.5", 4, 5)], steps=10_000, transient=100)
    assert found[0].value == pytest.approx(-math.log(2))
    assert found[1].value == pytest.approx(math.log(2), abs=0.002)
    assert found[2] is None


def test_memory_does_not_grow_with_the_steps():
    parameters = [values(a="1.4", b="0.3")] * 200
    peaks = []
    for steps in (256, 4096):
        tracemalloc.start()
        exponents(HENON, parameters, steps)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.5 * peaks[0]
