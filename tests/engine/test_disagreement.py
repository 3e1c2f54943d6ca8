"""A planted bug in one route gives `undecided` with `fault`, never a verdict."""

from verifier.algebra import linear
from verifier.decide import decision
from verifier.decide.search import Extent
from verifier.dynamics import quantities

from .harness import model, unvetted_findings


def assert_fault(document, claim, cause):
    (found,) = unvetted_findings(document, [claim])
    assert (found.verdict, found.fault) == ("undecided", True)
    assert found.reason.startswith("BUG in verifier")
    assert cause in found.reason


def test_a_wrong_derivation_accuses_no_true_formula(monkeypatch):
    monkeypatch.setitem(quantities._QUANTITIES, "trace", lambda local: linear.trace(local.jacobian()) + 1)
    document = model({"x": "k x (1 - x)"}, "k", ["k > 0"], points={"O": {"at": [0]}})
    claim = {"kind": "formula", "point": "O", "quantity": "trace", "printed": "k"}
    assert_fault(document, claim, "mpmath does not confirm")


def test_a_wrong_proof_is_caught_by_a_trial(monkeypatch):
    monkeypatch.setattr(decision, "explore", lambda *args: Extent(is_complete=True))
    # False at the small fractions that are tried first, and true at every scattered point.
    claim = {"kind": "statement", "holds": "(k - 1)(k - 2)(2k - 1)(k - 3) != 0"}
    assert_fault(model({"x": "x"}, "k", ["k > 0"]), claim, "proof and a certified trial disagree")
