"""Good files give the claims that docs/format.md describes."""

import pickle
from pathlib import Path

from verifier.claimfile import load
from verifier.claimfile.claims import Bifurcation, Simulation, Stability, Unreadable
from verifier.notation.expr import (
    ONE,
    ZERO,
    compare,
    conjunction,
    named,
    number,
    quantity,
    symbol,
    unwrap,
    vector,
)

a, b, t, x = map(symbol, "abtx")
TWO, THREE = number(2), number(3)


def taylor(*powers):
    return quantity("taylor", x, *map(number, powers))


def test_examples_load_with_their_lines():
    loaded = load([Path(__file__).parents[1] / "examples"])
    assert not loaded.errors
    assert {"logistic", "henon", "orbits"} <= {paper.name for paper in loaded.papers}
    for claim in (claim for paper in loaded.papers for claim in paper.claims):
        assert f"id: {claim.id}" in Path(claim.file).read_text("utf-8").split("\n")[claim.line - 1]
    assert pickle.loads(pickle.dumps(loaded)) == loaded


def test_members_override_add_up_and_merge(good):
    claims = good("""
        claims:
          - kind: stability
            point: P
            when: a < 3
            set: {a: 2, b: 1}
            is: sink
            where: 3.10
            claims:
              - {id: 1.10, when: b > 0, set: {b: 2}, is: unstable focus, hedged: yes}
              - {id: no, kind: bifurcation, vary: {a: a}, type: 1:2}
              - {id: same, kind: critical-value, vary: {a: a}, multiplier: -1}
    """)
    first, second = claims["1.10"], claims["no"]
    assert first.setting.when == (compare(a, "<", THREE), compare(b, ">", ZERO))
    assert first.setting.set == (("a", TWO), ("b", TWO))
    assert (first.body, first.where, first.hedged) == (Stability(("unstable", "focus")), "3.10", True)
    assert (second.body, second.setting.set) == (Bifurcation("1:2"), (("b", ONE),))
    assert second.setting is claims["same"].setting


def test_define_merges_but_points_keep_their_meaning(good):
    claims = good("""
        define: {k: 1, m: k + 1}
        points: {Q: {at: [k, 0]}}
        claims:
          - {id: outer, kind: formula, quantity: a, printed: m}
          - when: a > k
            claims:
              - {id: inner, kind: formula, define: {k: 2}, point: Q, quantity: a, printed: m}
    """)
    inner = claims["inner"]
    assert claims["outer"].body.printed == named("m", named("k", ONE) + ONE)
    assert inner.body.printed == inner.body.name == named("m", named("k", TWO) + ONE)
    assert inner.setting.when == (compare(a, ">", named("k", TWO)),)
    assert inner.setting.point.at[0] == named("k", ONE)


def test_outer_definition_may_mention_an_inner_name(good):
    claims = good("""
        define: {k: t + 1, unused: t + 2, g(t): t + a}
        claims:
          - {id: c, kind: formula, symbols: [t], quantity: g(b), printed: k}
    """)
    assert unwrap(claims["c"].body.printed) == t + ONE
    assert unwrap(claims["c"].body.quantity) == b + a
    assert claims["c"].setting.symbols == ("t",)


def test_coefficients_become_formulas_and_names(good):
    claims = good("""
        define: {c_20: 3, k: c_20, m: c_02}
        claims:
          - id: e
            kind: expansion
            point: O
            vary: {a: 1}
            of: taylor(x)
            coefficients:
              c_{20}: c_{11}
              c_{11} = c_{02}: 2
              c_{101}: {id: own, printed: 1, corrected: b, expect: refuted}
          - kind: formula
            quantity: a
            claims:
              - {id: later, printed: c_20}
              - {id: relies, printed: k}
              - {id: waits, printed: m}
              - {id: wins, define: {c_20: 1}, printed: c_20}
              - {id: sees, define: {n: c_20}, printed: n}
              - {id: again, kind: expansion, point: O, of: reduced, coefficients: {c_2: c_20, c_20: {printed: b, quantity: a}}}
              - {id: last, printed: c_20}
    """)  # noqa: E501
    assert [(name, claims[name].line) for name in list(claims)[:4]] == [
        ("e.c20", 9),
        ("e.c11", 10),
        ("e.c02", 10),
        ("own", 11),
    ]
    assert claims["e.c20"].body.quantity == taylor(2, 0, 0)
    assert claims["e.c20"].body.name == claims["later"].body.printed == named("c_20", named("c_11", TWO))
    assert (claims["own"].body.corrected, claims["own"].expect, claims["own"].role) == (b, "refuted", "step")
    values = [unwrap(claims[name].body.printed) for name in ("relies", "waits", "wins", "sees", "last")]
    assert values == [THREE, TWO, ONE, TWO, b]


def test_polynomial_becomes_one_formula_for_each_term(good):
    claims = good("""
        claims:
          - id: g
            kind: expansion
            point: O
            of: taylor(x)
            in: [u, v]
            printed: 3u^2 + a u v
            degrees: [2]
            terms:
              11: {id: mixed, expect: refuted}
    """)
    found = {name: (claim.body.quantity, claim.body.printed, claim.line) for name, claim in claims.items()}
    assert found == {
        "g.20": (taylor(2, 0), THREE, 7),
        "mixed": (taylor(1, 1), a, 10),
        "g.02": (taylor(0, 2), ZERO, 7),
    }


def test_coefficients_with_their_own_quantities_need_no_of(good):
    claims = good("""
        claims:
          - id: e
            kind: expansion
            point: O
            coefficients:
              T: {quantity: trace, printed: a}
              D: {quantity: det, printed: T - a}
              K: {unreadable: Torn.}
    """)
    assert [claims[id].body.quantity for id in ("e.T", "e.D")] == [quantity("trace"), quantity("det")]
    assert claims["e.K"].body == Unreadable("formula", "Torn.")


def test_keywords_may_keep_their_dollar_signs(good):
    claims = good(r"""
        claims:
          - {id: c, kind: critical-value, point: P, vary: {a: 2}, multiplier: $-1$}
          - {id: n, kind: fixed-points, among: real, count: $\geq 1$}
    """)
    assert (claims["c"].body.multiplier, claims["n"].body.count) == ("-1", (">=", 1))


def test_unreadable_needs_only_an_id(good):
    claims = good("""
        claims:
          - {id: u, unreadable: Lost.}
          - {id: e, kind: expansion, point: O, of: reduced, coefficients: {f_2: {unreadable: Torn.}}}
    """)
    assert (claims["u"].body, claims["u"].expect) == (Unreadable("unreadable", "Lost."), "unreadable")
    assert claims["e.f2"].body == Unreadable("formula", "Torn.")


def test_rows_and_serves_take_prefixes(good):
    claims = good("""
        claims:
          - point: P
            kind: stability
            is: sink
            claims:
              - {id: t.1, when: a < 2}
              - {id: t/2, when: a > 2, set: {b: 1}}
              - {id: t.3, unreadable: Lost.}
              - {id: t1, serves: t}
              - {id: t.all, kind: coverage, rows: [t]}
    """)
    assert claims["t1"].serves == ("t.1", "t/2", "t.3", "t.all")
    assert claims["t.all"].body.rows == (
        ("t.1", compare(a, "<", TWO)),
        ("t/2", conjunction(compare(a, ">", TWO), compare(b, "=", ONE))),
    )


def test_basis_is_a_list_of_rows_however_it_is_written(good):
    claims = good(r"""
        define: {T: [[1, a], [0, b]]}
        claims:
          - kind: basis
            point: O
            claims:
              - {id: name, basis: T}
              - {id: latex, basis: '\begin{pmatrix} 1 & a \\ 0 & b \end{pmatrix}'}
    """)
    assert claims["name"].basis == claims["latex"].basis == vector(vector(ONE, a), vector(ZERO, b))


def test_one_variable_needs_no_brackets(good):
    claims = good("""
        model: {variables: x, parameters: a, map: {x: a x}}
        points: {O: {at: 0}}
        claims:
          - {id: m, kind: formula, point: O, basis: 2, quantity: multipliers, printed: a}
    """)
    assert (claims["m"].basis, claims["m"].body.printed) == (vector(vector(TWO)), vector(a))


def test_sweep_wins_over_set(good):
    claim = good("""
        claims:
          - {id: s, kind: simulation, set: {a: 1, b: a}, sweep: {a: [2, 3]}, start: [1, 1], for: some,
             extinct: y, approaches: {x: [1, 2]}}
    """)["s"]
    assert claim.body == Simulation(sweep=("a", TWO, THREE), extinct=("y",), approaches=(("x", (ONE, TWO)),))
    assert (claim.setting.set, claim.start, claim.for_some) == ((("b", a),), (ONE, ONE), True)
