"""Confirming a witness."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

from mpmath import mp

from verifier.notation.expr import Expr
from verifier.reference.quantities import ReferenceMap

DIGITS = (45, 180, 720)
FINEST_DIFFERENCE = 10.0 ** -(DIGITS[-1] // 5)


def confirms(reference: Callable[[], ReferenceMap], condition: Expr) -> bool:
    """Whether mpmath finds the condition true. A tiny difference takes more digits to see."""
    for digits in DIGITS:
        with mp.workdps(digits), suppress(ArithmeticError, RuntimeError, ValueError):
            if reference().arithmetic.truth(condition):
                return True
    return False
