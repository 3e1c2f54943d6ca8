"""What each name means at one place in a file. Definitions are read when they are first used."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from verifier.claimfile import limits
from verifier.claimfile.errors import Faults, Invalid, quote, read_each
from verifier.claimfile.formulas import parse, read_name
from verifier.claimfile.nodes import Node, Text
from verifier.claimfile.quantities import SIGNATURES
from verifier.notation import Function, Scope, parse_expression
from verifier.notation.expr import Expr, named, symbol

_FUNCTION_HEAD = re.compile(r"([^()]+?)\s*(?:\\left)?\(([^()]+?)(?:\\right)?\)")


@dataclass(eq=False)
class Definition:
    """An entry of `define`. It is read with the names of the place where it is used."""

    name: str
    key: Node
    body: Node
    parameters: tuple[str, ...] = ()
    problem: Invalid | None = None
    used: bool = False
    printed_before: frozenset[str] = frozenset()  # the coefficients and symbols known where it is written


@dataclass(eq=False)
class Coefficient:
    """A name under `coefficients`. It keeps the meaning that it had where it was printed."""

    name: str
    key: Node
    source: tuple[Node, Names] | None = None  # its printed value, and the names to read that with
    value: Expr | Invalid | None = None


Binding = Definition | Coefficient | Expr


@dataclass(eq=False)
class Names:
    """The model's names and the merged `define`, under the coefficients and symbols that came later."""

    reserved: Mapping[str, str]  # "variable" or "parameter", by name
    defined: Mapping[str, Definition | Expr]
    later: Mapping[str, Coefficient | Expr] = field(default_factory=dict)
    reading: list[Definition | Coefficient] = field(default_factory=list)
    _meanings: dict[Definition, Expr | Function | Invalid] = field(default_factory=dict)

    def with_definitions(self, definitions: Mapping[str, Definition]) -> Names:
        if not definitions:
            return self
        later = {name: binding for name, binding in self.later.items() if name not in definitions}
        return Names(self.reserved, {**self.defined, **definitions}, later, reading=self.reading)

    def with_later(self, bindings: Mapping[str, Coefficient | Expr]) -> Names:
        if not bindings:
            return self
        return Names(self.reserved, self.defined, {**self.later, **bindings}, reading=self.reading)

    def with_symbols(self, names: Iterable[str]) -> Names:
        return self.with_later({name: symbol(name) for name in names})

    def refuse_reserved(self, name: str, key: Node) -> None:
        if name in self.reserved:
            raise key.error(f"{quote(name)} is a {self.reserved[name]} of the model; choose another name")

    @cached_property
    def scope(self) -> Scope:
        return self._scope({**self.defined, **self.later})

    def _scope(self, bindings: dict[str, Binding]) -> Scope:
        functions = {
            name: entry
            for name, entry in bindings.items()
            if isinstance(entry, Definition) and entry.parameters
        }
        values = {name: entry for name, entry in bindings.items() if name not in functions}
        return Scope(_Lazy(values, self.meaning), _Lazy(functions, self.meaning), SIGNATURES)

    def meaning(self, binding: Binding) -> Any:
        """A `Function` for a definition with parameters, otherwise an `Expr`."""
        if isinstance(binding, Expr):
            return binding
        if isinstance(binding, Coefficient):
            binding.value = found = binding.value or self._attempt(binding)
        else:
            binding.used = True
            found = self._meanings[binding] = self._meanings.get(binding) or self._attempt(binding)
        if isinstance(found, Invalid):
            raise Invalid(*found.errors)
        return found

    def _attempt(self, binding: Definition | Coefficient) -> Any:
        if binding in self.reading:
            raise _circle(self.reading[self.reading.index(binding) :])
        if len(self.reading) >= limits.DEFINITION_DEPTH:
            raise self.reading[0].key.error(f"definitions nest more than {limits.DEFINITION_DEPTH} deep here")
        self.reading.append(binding)
        try:
            if isinstance(binding, Coefficient):
                assert binding.source  # one without a printed value is given an error for its value
                printed, names = binding.source
                return named(binding.name, parse(printed, names.scope, parse_expression))
            return binding.problem or self._read(binding)
        except Invalid as problem:
            return Invalid(*problem.errors)
        finally:
            self.reading.pop()

    def _read(self, definition: Definition) -> Expr | Function:
        # A coefficient printed after a definition does not take the place of a name that it relies on.
        own: dict[str, Binding] = {
            name: self.defined[name] for name in self._shadowed if name not in definition.printed_before
        }
        own |= {name: symbol(name) for name in definition.parameters}
        scope = self._scope({**self.defined, **self.later, **own}) if own else self.scope
        body = parse(definition.body, scope, parse_expression)
        return (
            Function(definition.parameters, body) if definition.parameters else named(definition.name, body)
        )

    @cached_property
    def _shadowed(self) -> set[str]:
        return self.later.keys() & self.defined.keys()


class _Lazy(Mapping[str, Any]):
    def __init__(self, bindings: Mapping[str, Binding], meaning: Callable[[Binding], Any]) -> None:
        self._bindings, self._meaning = bindings, meaning

    def __getitem__(self, name: str) -> Any:
        return self._meaning(self._bindings[name])

    def __contains__(self, name: object) -> bool:
        return name in self._bindings

    def __iter__(self) -> Iterator[str]:
        return iter(self._bindings)

    def __len__(self) -> int:
        return len(self._bindings)


def read_definitions(node: Node | None, names: Names, faults: Faults) -> dict[str, Definition]:
    """The entries of a `define`. One with a bad key goes to `faults`."""
    definitions: dict[str, Definition] = {}
    known = frozenset(names.later if node else ())
    for key, body in node.pairs() if node else ():
        with faults:
            definition = _definition(key, body)
            definition.printed_before = known
            names.refuse_reserved(definition.name, key)
            first = definitions.setdefault(definition.name, definition)
            if first is not definition:
                first.problem = key.error(
                    f"{quote(first.name)} is repeated; it is first on line {first.key.line}"
                )
    return definitions


def _definition(key: Text, body: Node) -> Definition:
    head = _FUNCTION_HEAD.fullmatch(key.text())
    if head is None:
        return Definition(read_name(key), key, body)
    name, *parameters = read_each(lambda text: read_name(key, text), [head[1], *head[2].split(",")])
    if len(set(parameters)) < len(parameters):
        raise key.error(f"an argument of {quote(key.value)} is repeated")
    return Definition(name, key, body, tuple(parameters))


def _circle(members: list[Definition | Coefficient]) -> Invalid:
    """The same error wherever the circle is entered."""
    first = min(range(len(members)), key=lambda index: (members[index].key.line, members[index].name))
    path = [member.name for member in members[first:] + members[: first + 1]]
    return members[first].key.error(f"circular definition: {' uses '.join(path)}")
