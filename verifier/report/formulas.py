"""Formulas made from plain text, and from other formulas."""

from __future__ import annotations

from collections.abc import Iterable

from verifier.notation import (
    NotationError,
    Scope,
    name_to_latex,
    parse_condition,
    parse_expression,
    to_latex,
    to_text,
)
from verifier.notation.expr import symbol
from verifier.results.shown import Typeset


def typeset(text: str, names: Iterable[str] = ()) -> Typeset:
    """A value or an equation in the plain notation; without LaTeX if it cannot be read."""
    parse = parse_condition if "=" in text else parse_expression
    try:
        expr = parse(text, Scope({name: symbol(name) for name in names}))
    except NotationError:
        return Typeset(text, "")
    # Not all such text is a formula: `0.13 ± 0.01` would be read as two values.
    return Typeset(text, to_latex(expr) if to_text(expr) == text else "")


def named(name: str) -> Typeset:
    return Typeset(name, name_to_latex(name))


def joined(template: str, *formulas: Typeset, latex: str = "") -> Typeset:
    """Formulas put into a template such as `%s = %s`, and into `latex` where that differs."""
    parts = tuple(each.latex for each in formulas)
    text = template % tuple(each.text for each in formulas)
    return Typeset(text, (latex or template) % parts if all(parts) else "")


def coordinates(formulas: Iterable[Typeset]) -> Typeset:
    entries = list(formulas)
    listed = ", ".join(["%s"] * len(entries))
    return joined(f"({listed})", *entries, latex=rf"\left({listed}\right)")
