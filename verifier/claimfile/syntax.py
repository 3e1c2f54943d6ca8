"""YAML's syntax errors in the words of someone who was typing a formula."""

from __future__ import annotations

import re

import yaml

from verifier.claimfile.nodes import DOUBLE_QUOTES

_QUOTE_IT = "put the value in single quotes"
_ENTRY = re.compile(r" *-( |$)")
_VALUE = r"(?:^\s*-|:)\s+"
_CAUSES = [
    (re.compile(pattern), cause)
    for pattern, cause in (
        (r"^```", "this line is a Markdown fence; remove it"),
        (r"^[ -]*\t", "YAML does not allow tabs for indentation; use spaces"),
        (_VALUE + r"\|\s*[^\s#+-]", f"YAML takes a '|' at the start of a value for its own; {_QUOTE_IT}"),
        (_VALUE + r">\s*[^\s#+-]", f"YAML takes a '>' at the start of a value for its own; {_QUOTE_IT}"),
        (r"[{\[][^']*[:,]\s+\|", f"YAML takes a '|' at the start of a value for its own; {_QUOTE_IT}"),
        (_VALUE + r"[*&!%@`]", f"YAML takes the sign at the start of this value for its own; {_QUOTE_IT}"),
        (r":\s+-\s", f"YAML takes '- ' for a list entry; remove the space or {_QUOTE_IT}"),
        (r":\s+'[^']*'[^\s,}\]]", "inside single quotes write an apostrophe or a prime twice: 'f''(x)'"),
        (
            _VALUE + r"[{\[](?:[^']|'[^']*')*?[\w^}][{\[]",
            f"inside {{ }} or [ ] YAML takes braces and brackets for its own; {_QUOTE_IT}",
        ),
        (
            r":\s+(\[[^\[\]]*\]|\{[^{}]*\})\s*[^\s,#}\]]",
            f"YAML takes the bracket or brace at the start of a value for its own; {_QUOTE_IT}",
        ),
        (
            r"^[ -]*\w+: +[^'\"{\[#][^#]*:( |$)",
            f"YAML takes ': ' inside a value for another key; {_QUOTE_IT}",
        ),
    )
]


def explain(problem: yaml.MarkedYAMLError, lines: list[str]) -> tuple[int, str]:
    """The index of the line at fault, and the likely cause."""
    context, detail = problem.context or "", problem.problem or ""
    noticed = min(problem.problem_mark.line if problem.problem_mark else 0, len(lines) - 1)
    opened = min(problem.context_mark.line, noticed) if problem.context_mark else noticed
    if "escape" in detail or "hexdecimal" in detail or "hexadecimal" in detail:
        return noticed, DOUBLE_QUOTES
    if "quoted scalar" in context:
        return opened, "this quotation mark is never closed"
    if "simple key" in context:
        return opened, "expected `key: value` here, with a space after the colon"
    in_brackets = "flow" in context and opened < noticed
    if in_brackets and _indent(lines[noticed]) <= _indent(lines[opened]):
        noticed = opened
    for pattern, cause in _CAUSES:
        if pattern.search(lines[noticed][:2000]):
            return noticed, cause
    if "flow" in context:
        return opened, f"a bracket or brace is not closed, or a comma is missing (YAML: {detail})"
    return noticed, f"check the indentation and the colons of this line and the one above (YAML: {detail})"


def enclosing_entry(lines: list[str], index: int) -> range | None:
    """The lines of the innermost `- entry` that holds this line."""
    shallowest = len(lines[index]) + 1
    for start in range(index, -1, -1):
        if _is_blank(lines[start]):
            continue
        indent = _indent(lines[start])
        if indent < shallowest and _ENTRY.match(lines[start]):
            later = range(index + 1, len(lines))
            ends = (end for end in later if not _is_blank(lines[end]) and _indent(lines[end]) <= indent)
            return range(start, next(ends, len(lines)))
        shallowest = min(shallowest, indent)
    return None


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip(" "))


def _is_blank(line: str) -> bool:
    return line.lstrip()[:1] in ("", "#")
