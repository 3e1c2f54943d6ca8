import re
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from verifier.notation import Scope, parse_condition, parse_expression, to_latex, to_text
from verifier.notation.expr import symbol
from verifier.report.formulas import typeset
from verifier.report.linebreaks import pieces
from verifier.report.mathml import mathml

from .samples import formula

SCOPE = Scope({name: symbol(name) for name in ("a", "b", "beta", "x_1", "x^*")})


def cut(latex, widest):
    return " ".join(piece.latex for piece in pieces(latex, widest))


def value(expr):
    return eval(to_text(expr).replace("^", "**"), {"a": 2, "b": 7, "sqrt": lambda x: x**0.5})


@given(
    st.recursive(
        st.sampled_from(["a", "b", "3"]),
        lambda parts: st.builds(
            lambda shape, left, right: shape.format(left, right),
            st.sampled_from(["({} + {})", "({} * {})", "({} / {})", "sqrt({} + {})", "({} / {})^2"]),
            parts,
            parts,
        ),
        max_leaves=8,
    ),
    st.integers(1, 12),
)
def test_opening_up_a_wide_formula_keeps_its_value(text, widest):
    expr = parse_expression(text, SCOPE)
    assert value(parse_expression(cut(to_latex(expr), widest), SCOPE)) == pytest.approx(value(expr))


@pytest.mark.parametrize(
    ("condition", "shown"),
    [
        ("0 < a <= b < 1", r"0 < a \le b < 1"),
        ("0 < a and a > b", r"0 < a \land a > b"),
        ("0 < a and a + b < 1", r"0 < a \land a + b < 1"),
        ("0 < a or a < b", r"0 < a \lor a < b"),
    ],
)
def test_only_a_true_chain_is_written_as_one(condition, shown):
    assert cut(to_latex(parse_condition(condition, SCOPE)), 50) == shown


@pytest.mark.parametrize(
    "text",
    ["beta x_1 / (1 + x^*)^2", "[[a, 1], [0, -b]]", "abs(a) + re(b) e^(i pi) - ln(1.5e7)", "min(a, b)"],
)
def test_the_notation_is_typeset(text):
    markup = mathml(formula(text, to_latex(parse_expression(text, SCOPE))), 9000)
    assert "<math>" in markup
    assert "\\" not in markup


@pytest.mark.parametrize(
    "latex",
    ["", r"\text{<b>}", r"\href{x}{y}", "a^{1}^{2}", r"\frac{a}", r"\left(a", "{" * 5000, "&lt;b&gt;"],
)
def test_other_latex_falls_back_to_the_text(latex):
    assert mathml(formula("a < b", latex), 9000) == '<code class="formula">a &lt; b</code>'


@given(
    st.lists(
        st.sampled_from([*"<>/{}^_'&;#b ", r"\mathrm{", r"\operatorname{", "img", r"\left(", r"\right)"])
    )
)
def test_no_latex_gives_markup_beyond_mathml(tokens):
    tree = ElementTree.fromstring(str(mathml(formula("x", "".join(tokens)), 9000)).replace("<wbr>", ""))
    assert all(re.fullmatch(r"span|code|math|m[a-z]+", element.tag) for element in tree.iter())


def test_text_is_typeset_only_if_it_is_a_formula():
    assert typeset("beta^2 - 2 = 0", ["beta"]).latex == r"\beta^{2} - 2 = 0"
    assert typeset("0.1364 ± 0.0013").latex == typeset("a sink").latex == ""
