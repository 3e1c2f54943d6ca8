"""Users' text and formulas as LaTeX that pdflatex sets with the Computer Modern fonts alone."""

from __future__ import annotations

import re
import unicodedata

from verifier.notation.alphabet import GREEK
from verifier.report.formulas import pieces
from verifier.results.shown import Typeset

_WIDEST = 52
_LONGEST_FORMULA = 2500
_LONGEST_TEXT = 1500
_TOO_LONG = r"\emph{(too long to print here; see the HTML report)}"

_IN_MATH = {
    **{letter: f"\\{word}" for letter, word in GREEK.items()},
    **{char: char for char in "<>|*"},
    **dict(
        pair.split(":")
        for pair in [
            r"$:\$",
            r"\:\backslash",
            r"{:\{",
            r"}:\}",
            r"~:\sim",
            r"−:-",
            r"±:\pm",
            r"∓:\mp",
            r"×:\times",
            r"·:\cdot",
            r"⋅:\cdot",
            r"÷:\div",
            r"≈:\approx",
            r"≤:\le",
            r"≥:\ge",
            r"≠:\neq",
            r"∞:\infty",
            r"→:\to",
            r"←:\leftarrow",
            r"⇒:\Rightarrow",
            r"⇔:\Leftrightarrow",
            r"∈:\in",
            r"∉:\notin",
            r"∪:\cup",
            r"∩:\cap",
            r"⊂:\subset",
            r"√:\surd",
            r"∂:\partial",
            r"∗:*",
            r"′:'",
            r"″:''",
            r"°:^\circ",
            r"∆:\Delta",
            r"ϵ:\epsilon",
            r"ϕ:\phi",
            r"∧:\land",
            r"∨:\lor",
            r"¬:\lnot",
            r"≡:\equiv",
            r"§:\S",
            r"⁻:^-",
            r"⁺:^+",
        ]
    ),
    **{char: f"^{digit}" for digit, char in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    **{char: f"_{digit}" for digit, char in enumerate("₀₁₂₃₄₅₆₇₈₉")},
}
_CHARACTERS = {
    **{char: f"${latex}$" for char, latex in _IN_MATH.items()},
    **{char: f"\\{char}" for char in "#%&_"},
    **{
        char: f"\\{name}{{}}"
        for char, name in zip(
            "ßæÆœŒøØłŁı…^", ["ss", "ae", "AE", "oe", "OE", "o", "O", "l", "L", "i", "dots", "^"], strict=True
        )
    },
    "–": "--",
    "—": "---",
    "‘": "{`}",
    "`": "{`}",
    "’": "'",
    "“": "{``}",
    "”": "''",
    '"': "''",
    "‐": "-",
    "[": "{[}",
    "]": "{]}",
    "-": "-{}",
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0323",
        "`'^~=u.\"rHvcd",
        strict=True,
    )
)


def tex_text(text: str) -> str:
    r"""A character that the fonts lack is given by its code point.

    >>> print(tex_text("50% of β_1, Hénon 李"))
    50\% of $\beta$\_1, H\'{e}non {[}U+674E{]}
    """
    text = unicodedata.normalize("NFC", " ".join(text.split()))
    if len(text) > _LONGEST_TEXT:
        text = text[:_LONGEST_TEXT] + "…"
    words = []
    for word in text.split(" "):
        # A long word, such as a formula in the plain notation, may break every few characters.
        chunks = re.findall(".{1,8}", word) if len(word) > 30 else [word]
        words.append(r"\allowbreak{}".join("".join(map(_character, chunk)) for chunk in chunks))
    return re.sub(r"-\{\}(?!-)", "-", " ".join(words))


def tex_formula(formula: Typeset) -> str:
    """Inline mathematics that breaks across lines."""
    if len(formula.latex or formula.text) > _LONGEST_FORMULA:
        return _TOO_LONG
    cut = pieces(formula.latex, _WIDEST)
    if cut is None:
        return tex_text(formula.text or formula.latex)
    if max(piece.width for piece in cut) > 1.5 * _WIDEST:
        return _TOO_LONG
    return "$\\displaystyle " + "\\allowbreak\n".join(piece.latex for piece in cut) + "$"


def _character(char: str) -> str:
    if char in _CHARACTERS:
        return _CHARACTERS[char]
    if char.isascii() and char.isprintable():
        return char
    base, *marks = unicodedata.normalize("NFKD", char)
    if base.isascii() and base.isalpha() and marks and all(mark in _ACCENTS for mark in marks):
        for mark in marks:
            base = f"\\{_ACCENTS[mark]}{{{base}}}"
        return base
    if (simpler := unicodedata.normalize("NFKC", char)) != char:
        return "".join(map(_character, simpler))
    return f"{{[}}U+{ord(char):04X}{{]}}"
