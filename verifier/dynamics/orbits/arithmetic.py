"""A program's operations on arrays, on floats and on balls."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from flint import arb

from verifier.dynamics.orbits.program import Parameters, Program

Operations = Mapping[str, Callable[..., Any]]

_PLAIN: Operations = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "copy": operator.pos,
    "abs": abs,
}
FLOATS: Operations = {
    **_PLAIN,
    **{name: getattr(math, name) for name in ("pow", "sqrt", "exp", "sin", "cos", "tan")},
    "ln": math.log,
    "sign": lambda x: math.copysign(1.0, x) if abs(x) > 0 else x,
    "min": lambda x, y: y if y < x or y != y else x,  # NaN comes through from either side
    "max": lambda x, y: y if y > x or y != y else x,
}
BALLS: Operations = {
    **_PLAIN,
    **{name: getattr(arb, name) for name in ("sqrt", "exp", "sin", "cos", "tan", "min", "max")},
    "pow": operator.pow,
    "ln": arb.log,
    "sign": lambda x: x.sgn() if x.is_finite() else x,
}
ARRAYS: Operations = {  # a further argument receives the result
    **{name: getattr(np, name) for name in ("add", "abs", "sqrt", "exp", "sin", "cos", "tan", "sign")},
    "sub": np.subtract,
    "mul": np.multiply,
    "div": np.divide,
    "copy": np.positive,
    "pow": np.power,
    "ln": np.log,
    "min": lambda x, y, out=None: np.minimum(x, y, out=out),
    "max": lambda x, y, out=None: np.maximum(x, y, out=out),
}


class Machine:
    """A program bound to one set of parameter values, as a function from a list to a list."""

    def __init__(
        self, program: Program, parameters: Parameters, outputs: int, operations: Operations
    ) -> None:
        self.registers: list[Any] = [0.0] * program.size
        for register, value in program.constants_at(parameters).items():
            self.registers[register] = value if operations is BALLS else float(value)
        self.outputs = outputs
        self.code = [
            (operations[name], result, operands[0], operands[1] if len(operands) > 1 else None)
            for name, result, operands in program.instructions
        ]

    def __call__(self, inputs: list[Any], times: int = 1) -> list[Any]:
        """Run the program, feeding its outputs back in if `times` is more than 1."""
        registers, code, count = self.registers, self.code, len(inputs)
        ins, outs = slice(count), slice(count, count + self.outputs)
        for _ in range(times):
            registers[ins] = inputs
            for operation, result, left, right in code:
                try:
                    if right is None:
                        registers[result] = operation(registers[left])
                    else:
                        registers[result] = operation(registers[left], registers[right])
                except (ArithmeticError, ValueError):
                    registers[result] = math.nan
            inputs = registers[outs]
        return inputs
