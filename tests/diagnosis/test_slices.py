"""Every cell against a closed form."""

import pytest

from .checked import findings_of

# The multipliers are p and q. At p = -1 the flip coefficient is a^2 - q.
PAPER = """
format: 1
model:
  variables: [x, y]
  parameters: [a, p, q]
  assume: [a > 0]
  map: {x: p x + a x^2 - q x^3, y: q y}
define: {K: a - sqrt(2) q}
points:
  O: {at: [0, 0], when: q > 1/4}
claims:
  - point: O
    claims:
      - {id: row, kind: stability, when: p + q < 3, is: sink}
      - {id: gap, kind: coverage, rows: [row]}
      - {id: line, kind: stability, set: {a: 1, q: 1/2}, is: sink}
      - {id: right, kind: stability, when: q > 1, is: unstable}
      - vary: {p: -1}
        when: q != 1
        claims:
          - {id: value, kind: formula, quantity: flip_coefficient, printed: K}
          - {id: multiple, kind: formula, quantity: 2 flip_coefficient, printed: K}
          - {id: unnamed, kind: formula, quantity: 2 flip_coefficient, printed: a - q}
          - {id: theorem, kind: bifurcation, type: flip, criticality: supercritical, when: K > 0}
"""


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    return findings_of(tmp_path_factory.mktemp("slices"), PAPER, figures=True)


def centres(axis, count):
    return [axis["low"] + (axis["high"] - axis["low"]) * (k + 0.5) / count for k in range(count)]


def assert_cells(figure, rows, expected):
    ys = centres(figure["y"], len(rows))
    assert rows == [
        "".join(expected(x, y) if y > 0.25 else "." for x in centres(figure["x"], 48)) for y in ys
    ]


def sign(value):
    return "+" if value > 0 else "-"


@pytest.mark.parametrize("claim", ["row", "gap"])
def test_types_and_the_claimed_region(found, claim):
    (figure,) = found[claim].figures
    assert (figure["type"], figure["x"]["name"], figure["y"]["name"]) == ("type-slice", "p", "q")
    assert figure["witness"] == pytest.approx([float(found[claim].witness_decimal[name]) for name in "pq"])
    assert_cells(figure, figure["panels"][0]["cells"], lambda p, q: "sdu"[(abs(p) > 1) + (q > 1)])
    assert_cells(figure, figure["claimed"], lambda p, q: "#" if p + q < 3 else ".")


def test_one_free_parameter_gives_a_line(found):
    (figure,) = found["line"].figures
    (row,) = figure["panels"][0]["cells"]
    assert (figure["y"], figure["fixed"]) == (None, {"a": "1", "q": "1/2"})
    assert row == "".join("sd"[abs(p) > 1] for p in centres(figure["x"], len(row)))


@pytest.mark.parametrize("claim", ["value", "theorem"])
def test_printed_sign_against_true(found, claim):
    (figure,) = found[claim].figures
    printed, true = figure["panels"]
    assert (figure["type"], true["title"]) == ("sign-slice", "true flip coefficient")
    assert_cells(figure, printed["cells"], lambda a, q: sign(a - 2**0.5 * q))
    assert_cells(figure, true["cells"], lambda a, q: sign(a * a - q))


@pytest.mark.parametrize(("claim", "name"), [("multiple", "K"), ("unnamed", "value")])
def test_a_title_is_a_name_and_no_formula(found, claim, name):
    (figure,) = found[claim].figures
    assert [panel["title"] for panel in figure["panels"]] == [f"printed {name}", f"true {name}"]


def test_figures_are_drawn_only_for_errata_and_on_request(found, tmp_path):
    assert found["right"].figures == []
    assert not any(finding.figures for finding in findings_of(tmp_path, PAPER).values())
