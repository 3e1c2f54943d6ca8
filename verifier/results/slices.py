"""Pictures of parameter space, as plain data for `Finding.figures`."""

from __future__ import annotations

from typing import Literal, TypedDict


class Axis(TypedDict):
    name: str
    low: float
    high: float


class Panel(TypedDict):
    title: str  # "true type", "printed K", "true K"
    # One string for each row of cells, from low y to high y, and one character for each cell:
    # s sink, d saddle, u source, n non-hyperbolic, + positive, - negative, 0 zero, . no value
    cells: list[str]


class Slice(TypedDict):
    """A plane through parameter space, or a line where `y` is None and there is one row."""

    type: Literal["type-slice", "sign-slice"]
    x: Axis
    y: Axis | None
    fixed: dict[str, str]  # the other parameters
    panels: list[Panel]
    claimed: list[str]  # like `cells`: # in the claim's region (for coverage, in a row), . outside
    witness: list[float] | None
