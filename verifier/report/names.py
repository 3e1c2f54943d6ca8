"""File names and link targets made from users' text."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from itertools import count
from urllib.parse import quote

_UNFIT = re.compile('^[. ]|[\x00-\x1f\x7f-\x9f/\\\\:*?"<>|\ud800-\udfff]')
_DEVICES = ("con", "prn", "aux", "nul", *(f"{port}{n}" for port in ("com", "lpt") for n in range(1, 10)))
_LONGEST_BYTES = 180


def fit_name(name: str) -> str:
    """The name with whatever a file system refuses replaced."""
    return _UNFIT.sub("_", name).encode()[:_LONGEST_BYTES].decode(errors="ignore") or "_"


def file_stems(papers: Iterable[str]) -> dict[str, str]:
    """A stem for each paper's files: its own name, unless that is unfit or taken in any letter case.

    >>> file_stems(["index", "A", "a", "a-2", "../b"])
    {'A': 'A', 'a-2': 'a-2', 'index': 'index-2', 'a': 'a-3', '../b': '_._b'}
    """
    taken = {"index", *_DEVICES}
    stems: dict[str, str] = {}

    def take(name: str, stem: str) -> bool:
        key = unicodedata.normalize("NFC", stem).casefold()
        if key in taken:
            return False
        taken.add(key)
        stems[name] = stem
        return True

    for name in [name for name in papers if not (fit_name(name) == name and take(name, name))]:
        numbers, stem = count(2), fit_name(name)
        while not take(name, stem):
            stem = f"{fit_name(name)}-{next(numbers)}"
    return stems


def url(name: str) -> str:
    """A file name or a claim's id as part of a link. It has no colon; the page's own targets do."""
    return quote(name, errors="backslashreplace")
