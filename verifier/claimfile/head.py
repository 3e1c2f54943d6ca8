"""The head of a file: its format, citation, model, definitions and points."""

from __future__ import annotations

import re
from collections import ChainMap
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from verifier.claimfile import limits
from verifier.claimfile.claims import Citation, Model, Point
from verifier.claimfile.errors import Faults, Invalid, known, quote, read_each, unknown
from verifier.claimfile.formulas import Formulas, read_name
from verifier.claimfile.names import Binding, Definition, Names, read_definitions
from verifier.claimfile.nodes import Node, Text
from verifier.claimfile.quantities import Context
from verifier.claimfile.vocabulary import CITATION_KEYS, FORMAT, MODEL_KEYS, POINT_KEYS
from verifier.notation import NotationError, canonical_name
from verifier.notation.expr import Expr, free_symbols, symbol

# What may follow a variable in a key of the map: x', x_{n+1}, x(t + 1).
_NEXT_STEP = re.compile(r"(?:['\u2032\u2019]|_?[{(\[]?\s*[ntk]\s*\+\s*1\s*[})\]]?)$")
_STEP_LETTERS = "nt"


@dataclass(frozen=True)
class Head:
    """What the claims of a file start from. A point that cannot be read holds its errors."""

    model: Model
    names: Names
    points: Mapping[str, Point | Invalid]

    def point(self, node: Node) -> Point:
        point = self.points.get(_point_name(node))
        if point is None:
            raise node.error(unknown("point", node.text(), self.points))
        return known(point)


class Definitions:
    """Every `define` of a paper, so that a mistake shows even in an entry that nothing uses."""

    def __init__(self) -> None:
        self._blocks: list[tuple[Names, dict[str, Definition]]] = []
        self.inner_names: set[str] = set()

    def add(self, node: Node | None, names: Names, faults: Faults) -> Names:
        block = read_definitions(node, names, faults)
        names = names.with_definitions(block)
        if block:
            self._blocks.append((names, block))
            self.inner_names.update(block)
        return names

    def check_unused(self, faults: Faults) -> None:
        inner = {name: symbol(name) for name in self.inner_names}
        for names, block in self._blocks:
            for definition in block.values():
                if definition.used or len(faults.errors) >= limits.UNUSED_DEFINITION_ERRORS:
                    continue
                with suppress(Invalid):
                    names.meaning(definition)
                    continue
                with faults:
                    names.with_fallback(inner).meaning(definition)


def check_format(document: Node) -> None:
    """Comes before all else: in a later format, an unknown key need not be a mistake."""
    for key, value in document.pairs():
        if key.value.lower() == "format" and (version := value.text()) not in (FORMAT, f"{FORMAT}.0"):
            if re.fullmatch(r"[1-9][\d.]*", version):
                raise value.error(
                    f"this file has format {version}; upgrade verifier, which reads format {FORMAT}"
                )
            raise value.error(f"unknown format {quote(version)}; write `format: {FORMAT}`")


def read_citation(node: Node | None, faults: Faults) -> Citation:
    parts = {}
    with faults:
        for key, value in node.fields(CITATION_KEYS, faults).items() if node else ():
            with faults:
                parts[key] = ", ".join(entry.prose() for entry in value.items())
    return Citation(**parts)


def read_head(fields: Mapping[str, Node], definitions: Definitions, faults: Faults) -> Head:
    """The head of a file with a `model`. Mistakes that leave the model standing go to `faults`."""
    node, fatal = fields["model"], Faults()
    parts = node.fields(MODEL_KEYS, fatal)
    if missing := [key for key in ("variables", "map") if key not in parts]:
        fatal.stop_if_any()
        raise node.error(f"the model needs '{missing[0]}'")
    reserved: dict[str, str] = {}
    variables = _declare(parts["variables"], "variable", reserved)
    parameters = _declare(parts.get("parameters"), "parameter", reserved)
    if not variables:
        raise parts["variables"].error("the model needs at least one variable")
    symbols: dict[str, Binding] = {alias: symbol(name) for name in variables for alias in _with_step(name)}
    names = Names(reserved, ChainMap(symbols | {name: symbol(name) for name in reserved}))
    names = definitions.add(fields.get("define"), names, faults)
    model, formulas = Model(variables, parameters, ()), _formulas(names, variables)
    with fatal:
        model = replace(model, map=_read_map(parts["map"], formulas))
    with fatal:
        model = replace(model, assume=formulas.plain_conditions(parts.get("assume"), "'assume'"))
    points = _read_points(fields.get("points"), formulas, faults)
    fatal.stop_if_any()
    return Head(model, names, points)


def extend_head(head: Head, fields: Mapping[str, Node], definitions: Definitions, faults: Faults) -> Head:
    """The head of paper.yaml with a claim file's own definitions and points."""
    names = definitions.add(fields.get("define"), head.names, faults)
    points = _read_points(fields.get("points"), _formulas(names, head.model.variables), faults)
    return Head(head.model, names, {**head.points, **points})


def _formulas(names: Names, variables: tuple[str, ...]) -> Formulas:
    return Formulas(names.parse, Context(variables, 0, frozenset()))


def _declare(node: Node | None, role: str, reserved: dict[str, str]) -> tuple[str, ...]:
    def declare(entry: Node) -> str:
        name = read_name(entry)
        if name in reserved:
            raise entry.error(f"{quote(name)} is already declared as a {reserved[name]}")
        reserved[name] = role
        return name

    return read_each(declare, node.items() if node else ())


def _with_step(variable: str) -> list[str]:
    aliases = []
    for letter in _STEP_LETTERS:
        with suppress(NotationError):
            aliases.append(canonical_name(f"{variable}_{letter}"))
    return aliases


def _read_map(node: Node, formulas: Formulas) -> tuple[Expr, ...]:
    variables, faults = formulas.context.variables, Faults()
    bodies: dict[str, Node] = {}
    for key, body in node.pairs():
        with faults:
            variable = _component(key, variables)
            if bodies.setdefault(variable, body) is not body:
                raise key.error(f"the map of {quote(variable)} is repeated")
    if not faults.errors and (missing := [name for name in variables if name not in bodies]):
        faults.add(node.error(f"the map has no entry for {', '.join(missing)}"))
    images = {}
    for variable, body in bodies.items():
        with faults:
            images[variable] = formulas.scalar(body, "a component of the map")
    faults.stop_if_any()
    return tuple(images[name] for name in variables)


def _component(key: Text, variables: tuple[str, ...]) -> str:
    written = key.text().strip("$ ")
    for text in (written, _NEXT_STEP.sub("", written)):
        with suppress(NotationError):
            name = canonical_name(text)
            for candidate in (name, *_with_step(name)):
                if candidate in variables:
                    return candidate
    raise key.error(unknown("variable", written, variables))


def _point_name(node: Node) -> str:
    """E_1, E1 and E_{1} are one point, but any label will do."""
    try:
        return canonical_name(node.text())
    except NotationError:
        return node.text()


def _read_points(node: Node | None, formulas: Formulas, faults: Faults) -> dict[str, Point | Invalid]:
    points: dict[str, Point | Invalid] = {}
    for key, body in node.pairs() if node else ():
        name = _point_name(key)
        try:
            if name in points:
                raise key.error(f"the point {quote(name)} is repeated")
            points[name] = _read_point(name, body, formulas)
        except Invalid as problem:
            points[name] = problem
            faults.add(problem)
    return points


def _read_point(name: str, node: Node, formulas: Formulas) -> Point:
    faults = Faults()
    fields = node.fields(POINT_KEYS, faults)
    with faults:
        when = formulas.plain_conditions(fields.get("when"), "a point")
    if "at" not in fields:
        faults.stop_if_any()
        raise node.error(f"the point {quote(name)} needs 'at', its coordinates")
    with faults:
        at = formulas.state(fields["at"], f"the point {quote(name)}")
        for variable in formulas.context.variables:
            if variable in free_symbols(*at):
                raise fields["at"].error(
                    f"a point is given by the parameters, not by the variable {variable}"
                )
    faults.stop_if_any()
    return Point(name, at, when)
