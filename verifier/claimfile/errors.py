"""Bad input, and how it is gathered so that one run shows all of it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from types import TracebackType
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_CHOICES_LISTED = 12
_MOST_CHOICES_COMPARED = 1000
_LONGEST_QUOTE = 60


@dataclass(frozen=True, order=True)
class InputError:
    file: str
    line: int
    message: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.message}"


class Invalid(Exception):
    """Whatever was being read is lost, for these reasons."""

    def __init__(self, *errors: InputError) -> None:
        super().__init__(*errors)
        self.errors = errors


class Faults:
    """`with faults:` records an `Invalid` and carries on after the block."""

    def __init__(self, errors: Iterable[InputError] = ()) -> None:
        self._errors = dict.fromkeys(errors)

    @property
    def errors(self) -> tuple[InputError, ...]:
        return tuple(self._errors)

    def add(self, problem: Invalid) -> None:
        self._errors.update(dict.fromkeys(problem.errors))

    def stop_if_any(self) -> None:
        if self._errors:
            raise Invalid(*self._errors)

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, problem: BaseException | None, trace: TracebackType | None) -> bool:
        if isinstance(problem, Invalid):
            self.add(problem)
        return isinstance(problem, Invalid)


def read_each(read: Callable[[Item], Result], items: Iterable[Item]) -> tuple[Result, ...]:
    """Like `map`, but fails with the errors of every item, not only the first."""
    faults, results = Faults(), []
    for item in items:
        with faults:
            results.append(read(item))
    faults.stop_if_any()
    return tuple(results)


def known(outcome: Result | Invalid) -> Result:
    """A remembered result, or its errors raised again."""
    if isinstance(outcome, Invalid):
        raise Invalid(*outcome.errors)
    return outcome


def quote(text: str) -> str:
    """The user's text, short and on one line."""
    line = "".join(letter if letter.isprintable() else " " for letter in text[:_LONGEST_QUOTE])
    return f"'{line}...'" if len(text) > _LONGEST_QUOTE else f"'{line}'"


def unknown(what: str, text: str, choices: Collection[str]) -> str:
    """A message with the nearest choice, or with all of them where they are few."""
    message = f"unknown {what} {quote(text)}"
    if len(choices) <= _MOST_CHOICES_COMPARED:
        by_lower_case = {choice.lower(): choice for choice in choices}
        if near := get_close_matches(text[:_LONGEST_QUOTE].lower(), by_lower_case, n=1):
            return f"{message}; did you mean {quote(by_lower_case[near[0]])}?"
    if 0 < len(choices) <= _MOST_CHOICES_LISTED:
        return f"{message}; the choices are {', '.join(choices)}"
    return message
