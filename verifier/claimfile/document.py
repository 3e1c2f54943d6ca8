"""YAML to nodes. Every scalar stays text, and a syntax error costs only the list entry that holds it.

The tree is built from the parser's events, so that the limits apply before anything recurses or expands.
"""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

import yaml

from verifier.claimfile import limits
from verifier.claimfile.encoding import read_text
from verifier.claimfile.errors import InputError, Invalid, quote
from verifier.claimfile.nodes import DECIMAL_COMMA, Broken, Entries, Items, Node, Text
from verifier.claimfile.syntax import enclosing_entry, explain

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_COMMA_BETWEEN_DIGITS = re.compile(r"\d,\d")
_COMMA_IN_BRACKETS = "inside { } or [ ] YAML ends a value at a comma; put it in single quotes"


def read_document(path: Path) -> Node:
    """The file's one document, which is `Broken` if none of it can be read."""
    file = str(path)
    try:
        text = read_text(path)
    except Invalid as problem:
        return Broken(file, 1, problem, "")
    lines = text.split("\n")
    broken: dict[int, Broken] = {}
    errors: list[InputError] = []
    while True:
        try:
            return _Builder(file, "\n".join(lines), broken).document()
        except Invalid as problem:
            return Broken(file, 1, Invalid(*errors, *problem.errors), text)
        except yaml.MarkedYAMLError as problem:
            index, message = explain(problem, lines)
            error = InputError(file, index + 1, message)
            errors.append(error)
            entry = enclosing_entry(lines, index)
            if entry is None or entry.start + 1 in broken or len(errors) >= limits.SYNTAX_ERRORS:
                return Broken(file, 1, Invalid(*errors), text)
            inner = [broken.pop(index + 1).problem for index in entry if index + 1 in broken]
            reasons = Invalid(error, *(reason for earlier in inner for reason in earlier.errors))
            source = "\n".join(text.split("\n")[entry.start : entry.stop])
            broken[entry.start + 1] = Broken(file, entry.start + 1, reasons, source)
            placeholder = lines[entry.start].partition("-")[0] + "- broken"
            lines[entry.start : entry.stop] = [placeholder] + [""] * (len(entry) - 1)


class _Builder:
    def __init__(self, file: str, text: str, broken: dict[int, Broken]) -> None:
        self._file, self._text, self._broken = file, text, broken
        self._events = yaml.parse(text, Loader=_LOADER)
        self._anchors: dict[str, tuple[Node, int, int, int]] = {}  # node, values, characters, height
        self._values = self._characters = self._deepest = 0

    def document(self) -> Node:
        found: list[Node] = []
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                node = self._node(event, 0)
                if not isinstance(node, Text) or node.value:
                    found.append(node)
        if not found:
            raise Invalid(InputError(self._file, 1, "the file is empty"))
        if len(found) > 1:
            raise found[1].error("a second YAML document starts here; remove the '---' above it")
        return found[0]

    def _node(self, event: Any, depth: int) -> Node:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        before = self._values, self._characters, self._deepest
        self._deepest = depth
        self._count(event, 1, len(getattr(event, "value", "")), depth)
        if isinstance(event, yaml.ScalarEvent):
            node = self._scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self._sequence(event, depth)
        else:
            node = self._mapping(event, depth)
        if event.tag and event.tag != "tag:yaml.org,2002:str":
            node = self._unreadable(event, "YAML takes '!' for a tag; put the value in single quotes")
        elif event.anchor and isinstance(node, Text) and f"*{event.anchor}" not in self._text:
            node = self._unreadable(event, "YAML takes '&' for an anchor; put the value in single quotes")
        if event.anchor:
            size = self._values - before[0], self._characters - before[1], self._deepest - depth
            self._anchors[event.anchor] = (node, *size)
        self._deepest = max(self._deepest, before[2])
        return node

    def _alias(self, event: Any, depth: int) -> Node:
        if event.anchor not in self._anchors:
            message = f"YAML takes {quote('*' + event.anchor)} for an alias; put the value in single quotes"
            return self._unreadable(event, message)
        node, values, characters, height = self._anchors[event.anchor]
        self._count(event, values, characters, depth + height)
        return node

    def _scalar(self, event: Any) -> Node:
        line = _line(event)
        if line in self._broken:
            return self._broken[line]
        return Text(self._file, line, event.value, event.style or "")

    def _sequence(self, start: Any, depth: int) -> Node:
        node = Items(self._file, _line(start))
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            node.entries.append(self._node(event, depth + 1))
            node.comma_between_digits |= self._follows_digit_and_comma(event)
        for entry in node.entries[:-1] if start.flow_style else ():
            if (
                isinstance(entry, Text)
                and not entry.style
                and entry.value.count("(") > entry.value.count(")")
            ):
                problem = entry.error(f"{quote(entry.value)} has an open bracket: {_COMMA_IN_BRACKETS}")
                return Broken(self._file, node.line, problem, self._between(start, event))
        return node

    def _mapping(self, start: Any, depth: int) -> Node:
        node = Entries(self._file, _line(start))
        strays: list[tuple[int, str]] = []
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            key, value = self._node(event, depth + 1), self._node(next(self._events), depth + 1)
            if not isinstance(key, Text):
                strays.append((key.line, "YAML takes a bracket here for its own; use single quotes"))
            elif (
                start.flow_style and isinstance(value, Text) and not value.value and self._lacks_colon(event)
            ):
                strays.append((key.line, self._stray(event, first=not node.entries)))
            else:
                node.entries.append((key, value))
        if not strays:
            return node
        source = self._between(start, event)
        return Broken(self._file, node.line, Invalid(InputError(self._file, *strays[0])), source)

    def _between(self, first: Any, last: Any) -> str:
        return self._text[first.start_mark.index : last.end_mark.index]

    def _stray(self, key: Any, first: bool) -> str:
        """Why a piece between commas is no `key: value`."""
        if self._follows_digit_and_comma(key) and ")" not in key.value:
            return DECIMAL_COMMA
        if re.match(r"\w+:\S", key.value):
            return f"{quote(key.value)} needs a space after the colon"
        if first:
            return f"YAML takes the braces round {quote(key.value)} for `key: value`; use single quotes"
        return f"{quote(key.value)} has no key: {_COMMA_IN_BRACKETS}"

    def _lacks_colon(self, key: Any) -> bool:
        return not self._text.startswith(":", key.end_mark.index)

    def _follows_digit_and_comma(self, event: Any) -> bool:
        index = event.start_mark.index
        return index >= 2 and bool(_COMMA_BETWEEN_DIGITS.match(self._text, index - 2))

    def _unreadable(self, event: Any, message: str) -> Broken:
        return Broken(self._file, _line(event), Invalid(InputError(self._file, _line(event), message)), "")

    def _count(self, event: Any, values: int, characters: int, depth: int) -> None:
        self._values += values
        self._characters += characters
        self._deepest = max(self._deepest, depth)
        for amount, limit, unit in (
            (depth, limits.YAML_DEPTH, "levels of nesting"),
            (self._values, limits.YAML_VALUES, "values"),
            (self._characters, limits.YAML_CHARACTERS, "characters"),
        ):
            if amount > limit:
                message = f"the file has more than {limit:,} {unit}, with its aliases written out"
                raise Invalid(InputError(self._file, _line(event), message))


def _line(event: Any) -> int:
    return event.start_mark.line + 1
