"""The Markdown table, and the machine that it was measured on."""

from __future__ import annotations

import os
import platform
from dataclasses import astuple, dataclass
from importlib.metadata import version
from pathlib import Path

import psutil

_PACKAGES = ("verifier", "sympy", "python-flint", "z3-solver", "numpy", "pytest", "pytest-xdist")


@dataclass(frozen=True)
class Row:
    work: str
    target: str
    measured: str
    outcome: str = ""

    def __str__(self) -> str:
        return "| " + " | ".join(cell.replace("|", r"\|") for cell in astuple(self)) + " |"


def at_most(value: float, limit: float) -> str:
    return "met" if value <= limit else f"**missed** by a factor of {value / limit:.2f}"


def at_least(value: float, limit: float) -> str:
    return at_most(limit, value)


def heading() -> str:
    machine = (
        f"{_processor()}, {os.cpu_count()} cores, {psutil.virtual_memory().total / 1e9:.1f} GB, "
        f"{platform.system()} {platform.machine()}; load average {os.getloadavg()[0]:.1f} at the start."
    )
    versions = ", ".join(f"{name} {version(name)}" for name in _PACKAGES)
    columns = Row("Work", "Target", "Measured", "Outcome")
    return f"{machine}\nPython {platform.python_version()}, {versions}.\n\n{columns}\n|---|---|---|---|"


def _processor() -> str:
    listing = Path("/proc/cpuinfo")
    lines = listing.read_text().splitlines() if listing.exists() else []
    names = (line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    return next(names, platform.processor() or "Unknown processor")
