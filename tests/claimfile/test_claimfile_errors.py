"""Bad input names its line and its cause, and costs no claim that does not rely on it."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

FINE = "  - {id: %s, kind: statement, holds: β > 0, symbols: β}\n"
FORMULA = "{id: c, kind: formula, point: O, quantity: %s, printed: %s}"
BLOCK = "printed: %s\n    id: c\n    kind: formula\n    quantity: a"
EXPANSION = "{id: c, kind: expansion, point: O, of: taylor(x), %s}"


@pytest.mark.parametrize(
    ("claim", "cause"),
    [
        ("{id: c, kind: statement, holds: a > 0, wen: b > 0}", "did you mean 'when'"),
        ("{id: c, kind: statement, holds: a > 0, Holds: b > 0}", "repeated"),
        ("{id: before, kind: statement, holds: a > 0}", "the id 'before' is repeated"),
        ("{id: c, kind: stabilty}", "did you mean 'stability'"),
        ("{id: c, kind: stability, point: P, is: sadle}", "did you mean 'saddle'"),
        ("{id: c, kind: stability, point: p, is: sink}", "did you mean 'P'"),
        ("{id: c, kind: stability, point: P}", "needs 'is' or 'multipliers'"),
        ("{id: c, kind: stability, point: P, multipliers: [on]}", "2 descriptions"),
        ("{id: c, kind: fixed-point, point: P, type: flip}", "takes no 'type'"),
        ("{id: c, kind: fixed-points, among: real, count: 1, when: x > 0}", "'such_that'"),
        ("{kind: statement, holds: a > 0}", "needs 'id'"),
        ("{id: g, claims: [{id: c, kind: statement, holds: a > 0}]}", "a group takes no 'id'"),
        ("{where: nowhere, claims: []}", "is empty"),
        ("{id: c, kind: statement, holds: []}", "needs a condition"),
        ("{id: c, kind: statement, holds: a > 0, set: {a: b, b: a}}", "circular"),
        ("{id: c, kind: statement, holds: a > 0, point: P, vary: {b: y}}", "circular"),
        ("{id: c, kind: statement, holds: a > 0, point: P, set: {x: 1}}", "cannot be set"),
        ("{id: c, kind: statement, holds: a > 0, set: {a: trace}}", "cannot use trace"),
        ("{id: c, kind: statement, holds: a > 0, set: {a: 0,3}}", "decimals with a point"),
        ("{id: c, kind: statement, holds: a > 0, set: {a:3}}", "space after the colon"),
        ("{id: c, kind: statement, holds: a > 0, define: {a: 1}}", "is a parameter"),
        ("{id: c, kind: statement, holds: k > 0, define: {k: m, m: k}}", "k uses m uses k"),
        ("{id: c, kind: statement, holds: k1 > 0, define: {k1: 1, k_1: 2}}", "repeated"),
        ("{id: c, kind: statement, holds: multipliers < 1}", "only = and !="),
        ("{id: c, kind: statement, holds: a > 0, serves: befor}", "did you mean 'before'"),
        ("{id: c, kind: coverage, point: P, rows: before}", "no stability claim"),
        ("{id: c, kind: basis, point: P, basis: [[1, 0]]}", "2 by 2 matrix"),
        ("{id: c, kind: fixed-points, among: real, count: few}", "whole number"),
        ("{id: c, kind: bifurcation, point: O, vary: {a: 1}, type: 1:2, side: above}", "applies to"),
        ("{id: c, kind: simulation, set: {a: 1}, start: [1, 1], shows: chaos}", "a value for b"),
        ("{id: c, kind: simulation, start: [0,1, 0,1], shows: chaos}", "decimals with a point"),
        (FORMULA % ("jacobian", "[1, 2]"), "2 by 2 matrix, but 'printed' is a list of 2"),
        (FORMULA % ("jacobian + 1", "1"), "cannot add"),
        (FORMULA % ("'entry(map, 3)'", "1"), "no such entry"),
        (FORMULA % ("'jacobian(1, 3)'", "1"), "from 1 to 2"),
        (FORMULA % ("'taylor(a, 1, 1)'", "1"), "is a variable"),
        (FORMULA % ("'taylor(x, 1, 1, 0)'", "1"), "takes 2 powers"),
        (FORMULA % ("'taylor(x, 7, 6)'", "1"), "more than 12"),
        (FORMULA % ("'taylor(x, a, 1)'", "1"), "whole numbers"),
        (FORMULA % ("'zeta(3, 0)'", "1"), "zeta takes"),
        (FORMULA % ("'transformed(1, 1, 1)'", "1"), "needs the claim's 'basis'"),
        (FORMULA % ("taylor(x, 1, 1)", "1"), "ends a value at a comma"),
        (FORMULA % ("map", "[max(a, b), 1]"), "ends a value at a comma"),
        (FORMULA % ("a", r"\frac{a}{b}"), "single quotes"),
        (FORMULA % ("a", "|a|"), "takes a '|'"),
        ("{id: c, kind: formula, quantity: a, printed: 1", "not closed"),
        (BLOCK % "|a| + 1", "takes a '|'"),
        (BLOCK % "*a", "alias"),
        (BLOCK % "&a + b", "anchor"),
        (BLOCK % "!a b", "tag"),
        (BLOCK % "- a", "list entry"),
        (BLOCK % "[a + b]/2", "single quotes"),
        (BLOCK % "{a + b}", "single quotes"),
        (BLOCK % "Eq. 1: a", "takes ': '"),
        (BLOCK % "'g'(a)'", "twice"),
        (BLOCK % "# a", "missing"),
        *[
            (BLOCK % f'"a \\{command}"', "single quotes")
            for command in (
                "frac12",
                "beta",
                "alpha",
                "rho",
                "times b",
                "epsilon",
                "nu",
                "sqrt2",
                "xi",
                "Phi",
            )
        ],
        ("{id: c, kind: expansion, point: O, coefficients: {k_20: 1, k_11: 2}}", "needs 'of'"),
        ("{id: c, kind: expansion, point: O, in: [u, v], printed: u}", "needs 'of'"),
        (EXPANSION % "coefficients: {k: 1}", "subscript"),
        (EXPANSION % "coefficients: {k_20: k_20}", "circular"),
        (EXPANSION % "in: [u], printed: u", "2 names"),
        (EXPANSION % "in: [u, v], printed: 1/u", "not a polynomial"),
    ],
)
def test_bad_claim_is_located_and_loses_no_other(read, claim, cause):
    claims, errors = read(f"claims:\n{FINE % 'before'}  - {claim}\n{FINE % 'after'}")
    assert [error.line for error in errors] == [3]
    assert cause in errors[0].message
    assert list(claims) == ["before", "after"]


def test_all_errors_of_a_claim_are_shown(read):
    _, errors = read("""
        claims:
          - id: c
            kind: formula
            when: q > 0
            quantity: (a
            printed: w
            expect: true
    """)
    assert [error.line for error in errors] == [4, 5, 6, 7]


def test_bad_definitions_and_points_are_reported_once(read):
    claims, errors = read("""
        define:
          k: (a
          unused: q
        points:
          Q: {at: [1]}
          R: {at: [x, 0]}
        claims:
          - {id: c1, kind: statement, holds: k > 0}
          - {id: c2, kind: statement, holds: k > 1, define: {m: 1}}
          - {id: c3, kind: fixed-point, point: Q}
          - {id: c4, kind: fixed-point, point: P}
    """)
    assert [error.line for error in errors] == [2, 3, 5, 6]
    assert errors[0].message.endswith("(not checked: c1, c2)")
    assert list(claims) == ["c4"]


@pytest.mark.parametrize("row", ["{id: t.2, is: snk}", "{id: t.2, when: |a| > 1}", "{di: t.2}"])
def test_coverage_is_not_checked_without_one_of_its_rows(read, row):
    claims, errors = read(f"""
        claims:
          - kind: stability
            point: P
            claims:
              - {{id: t.1, is: sink}}
              - {row}
              - {{id: all, kind: coverage, rows: t}}
    """)
    assert list(claims) == ["t.1"]
    assert [error.line for error in errors] == [6]


@pytest.mark.parametrize("entry", ["k_20: |a|", "k_20: (a", "k_20: {unreadable: Torn.}", "k_20: {printd: 1}"])
def test_lost_coefficient_does_not_fall_back_on_an_older_meaning(read, entry):
    claims, errors = read(f"""
        define: {{k_20: 1}}
        claims:
          - id: e
            kind: expansion
            point: O
            of: taylor(x)
            coefficients:
              {entry}
          - {{id: later, kind: statement, holds: k_20 > 0}}
    """)
    assert "later" not in claims
    assert [error.line for error in errors] == [8]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("", 1, "empty"),
        ("format: 2\nnovelty: 1\n", 1, "upgrade"),
        ("format: 1\n", 1, "no 'claims'"),
        ("- a\n", 1, "found a list"),
        ("```yaml\nformat: 1\n```\n", 1, "Markdown"),
        ("claims:\n\t- id: c\n", 2, "tabs"),
        ("claims:\n" + FINE % "c" + "---\nclaims: []\n", 4, "second YAML document"),
        ("assume: a > 0\nclaims:\n" + FINE % "c", 1, "unknown key 'assume'"),
        ("define: {a: 1}\nclaims:\n" + FINE % "c", 1, "is a parameter"),
        ("model: {variables: [x, y], map: {x: y}}\nclaims:\n" + FINE % "c", 1, "no entry for y"),
        ("model: {variables: [x], parameters: [x], map: {x: 1}}\n", 1, "already declared"),
        ("format: 1\nclaims: \x01\n", 2, "control character"),
        ("#" * 2_000_001, 1, "bytes"),
        ("claims: " + "[" * 100_000, 1, "nesting"),
        (
            "a0: &a0 [1]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40)),
            17,
            "aliases",
        ),
    ],
    ids=lambda value: str(value)[:20],
)
def test_bad_file_gives_one_error(read, text, line, cause):
    claims, errors = read(text)
    assert not claims
    assert [error.line for error in errors] == [line]
    assert cause in errors[0].message


@pytest.mark.parametrize(("body", "count"), [("k_{n} + k_{n}", 28), ("k_{n} + 1", 500)])
def test_definitions_cannot_grow_without_bound(read, body, count):
    chain = "".join(f"  k_{n + 1}: {body.format(n=n)}\n" for n in range(count))
    claim = f"  - {{id: c, kind: statement, holds: k_{count} > 0}}\n"
    claims, errors = read(f"define:\n  k_0: a\n{chain}claims:\n{claim}{FINE % 'd'}")
    assert errors
    assert list(claims) == ["d"]


def test_reading_stops_at_a_limit_and_keeps_what_came_before(read):
    claims, errors = read("claims:\n" + FINE % "first" + "  - {id: c, kind: none}\n" * 600)
    assert list(claims) == ["first"]
    assert (len(errors), errors[-1].line) == (501, 503)
    assert "limit of 500 errors" in errors[-1].message


SAMPLE = """\
define: {k: a + 1, g(t): t^2}
claims:
  - point: P
    vary: {a: 1}
    basis: [[1, 0], [0, k]]
    claims:
      - {id: s, kind: stability, is: sink, when: [b > 0]}
      - {id: r, kind: coverage, rows: [s], serves: s}
      - id: e
        kind: expansion
        of: taylor(x)
        coefficients:
          c_{20}: g(b)
          c_{11}: {printed: c_20, expect: refuted}
      - {id: p, kind: expansion, of: reduced, in: [u], printed: u^2, degrees: [2], terms: {2: {id: q}}}
      - {id: o, kind: simulation, set: {b: 1}, start: [1, 1], sweep: {a: [1, 2]}, period: 2}
"""
PIECES = st.sampled_from([*"{}[]():,'\"|&*!-=\n\t\\#? 0x", "", ": ", "[]", "{}", "\n  - ", "claims", "''"])


@settings(derandomize=True, deadline=None, max_examples=300, suppress_health_check=list(HealthCheck))
@given(st.lists(st.tuples(st.integers(0, len(SAMPLE)), st.integers(0, 8), PIECES), min_size=1, max_size=3))
def test_damaged_file_gives_claims_or_located_errors(read, edits):
    text = SAMPLE
    for start, length, piece in edits:
        text = text[:start] + piece + text[start + length :]
    claims, errors = read(text.encode())
    assert claims or errors
    assert all(1 <= error.line <= text.count("\n") + 1 and "\n" not in error.message for error in errors)
