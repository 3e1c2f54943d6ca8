"""Normal-form coefficients at the positive fixed point of the map in claims/allee-cannibalism."""

from __future__ import annotations

import time
from collections.abc import Callable

from sympy import Expr, exp, symbols

from verifier.dynamics import FixedPoint

a, x, y = symbols("a x y")
c, d, m = symbols("c d m", positive=True)


def _seconds(coefficient: Callable[[FixedPoint], Expr], critical: Expr) -> float:
    began = time.perf_counter()
    images = {x: x * exp(a - x - x * y / (x + m)), y: y * exp(d * x - c)}
    point = FixedPoint(images, [c / d, (a * d - c) * (c + d * m) / (c * d)], vary={a: critical})
    if coefficient(point).free_symbols != {c, d, m}:
        raise ValueError("the result is no formula in c, d and m")
    return time.perf_counter() - began


def flip() -> float:
    critical = (c**2 * (c + d * m + 2) - 4 * d * (c + d * m)) / (d * (c**2 + (c - 2) * d * m))
    return _seconds(FixedPoint.flip_coefficient, critical)


def lyapunov() -> float:
    critical = c**2 * (c + d * m + 1) / (d * (c**2 + (c - 1) * d * m))
    return _seconds(FixedPoint.lyapunov_coefficient, critical)
