"""Counts, lists and quotations in a sentence."""

from collections.abc import Sequence


def counted(count: int, one: str, many: str = "") -> str:
    """
    >>> counted(1, "claim"), counted(2, "claim"), counted(0, "erratum", "errata")
    ('1 claim', '2 claims', '0 errata')
    """
    return f"{count} {one if count == 1 else many or one + 's'}"


def first_few(items: Sequence[str], most: int) -> str:
    """
    >>> first_few(["a", "b", "c", "d"], most=2)
    'a, b and 2 more'
    """
    more = f" and {len(items) - most} more" if len(items) > most else ""
    return ", ".join(items[:most]) + more


def shortened(text: str, most: int) -> str:
    """
    >>> shortened("a + b + c", most=8)
    'a + b...'
    """
    return text if len(text) <= most else f"{text[: most - 3]}..."
