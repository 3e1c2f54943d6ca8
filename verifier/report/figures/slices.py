"""Planes and lines through parameter space, from the data of `verifier.results.slices`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import groupby

from verifier.report.figures.plot import Drawing, Figure, Plot, Scale, label
from verifier.results.slices import Axis, Panel, Slice

_CELLS = {
    "s": ("sink", "sink"),
    "d": ("saddle", "saddle"),
    "u": ("source", "source"),
    "n": ("neutral", "non-hyperbolic"),
    "+": ("positive", "positive"),
    "-": ("negative", "negative"),
    "0": ("neutral", "zero"),
}


def draw(data: Slice, marked: str) -> Figure:
    """`marked` says in the legend what the outlined area is."""
    present = {cell for panel in data["panels"] for row in panel["cells"] for cell in row}
    if not present:
        raise ValueError("a slice needs cells")
    legend = [entry for cell, entry in _CELLS.items() if cell in present]
    if "." in present:
        legend.append(("blank", "no value"))
    if any("#" in row for row in data["claimed"]):
        legend.append(("region", f"{marked}; the rest is faded"))
    if data["witness"]:
        legend.append(("witness", "witness"))
    fixed = ", ".join(f"{label(name)} = {value}" for name, value in data["fixed"].items())
    caption = "Sampled on a grid" + (f" at {fixed}." if fixed else ".")
    return Figure(caption, [_panel(data, panel) for panel in data["panels"]], legend)


def _scale(axis: Axis) -> Scale:
    return Scale(axis["name"], axis["low"], axis["high"])


def _panel(data: Slice, panel: Panel) -> Drawing:
    plot = Plot(_scale(data["x"]), _scale(data["y"]) if data["y"] else None)
    for cell, (style, _) in _CELLS.items():
        plot.path(style, _area(plot, panel["cells"], cell))
    if any("#" in row for row in data["claimed"]):
        plot.path("outside", _area(plot, data["claimed"], "."))
    outline = _outline(plot, data["claimed"])
    plot.path("halo", outline)
    plot.path("region", outline)
    if data["witness"]:
        plot.mark("witness", data["witness"])
    return plot.finish(str(panel["title"]))


def _corner(plot: Plot, rows: Sequence[str], column: int, row: int) -> tuple[int, int]:
    x, y = plot.at_share(column / len(rows[0]), row / len(rows))
    return round(x), round(y)


def _area(plot: Plot, rows: Sequence[str], cell: str) -> str:
    """One rectangle for each run of cells, shared by equal rows."""
    boxes, row = [], 0
    for runs, equal in groupby([run.span() for run in re.finditer(f"[{cell}]+", line)] for line in rows):
        above = row + len(list(equal))
        for start, end in runs:
            (left, bottom), (right, top) = _corner(plot, rows, start, row), _corner(plot, rows, end, above)
            boxes.append(f"M{left} {top}H{right}V{bottom}H{left}z")
        row = above
    return "".join(boxes)


def _outline(plot: Plot, rows: Sequence[str]) -> str:
    """The edges between cells inside and outside the region."""

    def edges(lines: Sequence[str]) -> list[tuple[int, int, int]]:
        found = []
        for index, (before, after) in enumerate(zip(["", *lines], [*lines, ""], strict=True)):
            pairs = zip(before.ljust(len(after)), after.ljust(len(before)), strict=True)
            changes = "".join("|" if (a == "#") != (b == "#") else " " for a, b in pairs)
            found += [(index, *run.span()) for run in re.finditer(r"\|+", changes)]
        return found

    columns = ["".join(column) for column in zip(*rows, strict=True)]
    segments = [((start, row), (end, row)) for row, start, end in edges(rows)]
    segments += [((column, start), (column, end)) for column, start, end in edges(columns)]
    return "".join(
        "M{} {} {} {}".format(*_corner(plot, rows, *a), *_corner(plot, rows, *b)) for a, b in segments
    )
