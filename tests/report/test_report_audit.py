import pytest

from verifier.report.audit import Weight, audits_of
from verifier.report.wording import corrections, fate, true_correction

from .samples import result, run_of, sample_run, step


def ids(results):
    return [each.id for each in results]


def test_refutations_are_weighed_and_only_the_papers_own_are_errata():
    (audit,) = audits_of(sample_run())
    assert {weight: ids(found) for weight, found in audit.refuted.items()} == {
        Weight.FALSE: ["table.2", "thm-2"],
        Weight.CONDITION: ["thm 1:2"],
        Weight.STEP: ["root", "child", "grandchild", "wide"],
        Weight.DAMAGED: ["smudged"],
        Weight.QUOTED: ["cited"],
        Weight.GAP: ["gap"],
    }
    assert audit.errata == 7


def test_inherited_steps_fold_under_the_root_but_a_fallen_result_stays_in_view():
    (audit,) = audits_of(sample_run())
    assert ids(audit.leading(Weight.STEP)) == ["root", "wide"]
    assert ids(audit.heirs(audit.by_id["root"])) == ["child", "grandchild"]
    assert "thm-2" in ids(audit.leading(Weight.FALSE))
    assert audit.roots(audit.by_id["thm-2"]) == ["root"]


@pytest.mark.parametrize(
    "causes",
    [
        {"a": ["b"], "b": ["a"]},
        {"a": ["a"], "b": ["absent"]},
        {"a": ["b"], "b": []},
        {"a": [], "b": ["x", "a"]},
    ],
)
def test_no_erratum_is_lost_whatever_the_causes(causes):
    (audit,) = audits_of(run_of(*(step(id, found={"inherited_from": each}) for id, each in causes.items())))
    listed = [each for lead in audit.leading(Weight.STEP) for each in (lead, *audit.heirs(lead))]
    assert sorted(ids(listed)) == ["a", "b"]


@pytest.mark.parametrize(
    ("served", "words"),
    [
        ([result("t", "proved"), result("u", "supported")], "still stand"),
        ([result("t", "proved"), step("u")], "still stands"),
        ([result("t", "proved"), result("u")], "Refuted"),
        ([result("t", "proved"), result("u", "undecided")], "Not settled"),
        ([result("t", "proved"), result("u", damaged="A sign is lost.")], "Not settled"),
        ([result("t", "proved")], "Not settled"),
    ],
)
def test_a_result_stands_only_if_all_of_it_holds(served, words):
    wrong = step("s", serves=("t", "u"))
    (audit,) = audits_of(run_of(wrong, *served))
    assert words in fate(audit.served(wrong))[0]


@pytest.mark.parametrize("verdict", ["refuted", "undecided", ""])
def test_a_correction_that_was_not_verified_is_only_a_proposal(verdict):
    wrong = step("s", found={"corrected_verdict": verdict, "derived": "2*r"})
    assert [(each.formula.text, each.is_verified) for each in corrections(wrong)] == [
        ("2*r", True),
        ("r - 1", False),
    ]
    assert true_correction(step("s", found={"corrected_verdict": verdict})) is None


def test_results_that_fall_for_one_recorded_reason_are_told_once():
    notes = {"a": "Same.", "b": "Same.", "c": "Other.", "d": "", "e": ""}
    (audit,) = audits_of(run_of(*(result(id, where="Table 1", note=note) for id, note in notes.items())))
    assert list(map(ids, audit.alike(Weight.FALSE))) == [["a", "b"], ["c"], ["d"], ["e"]]
    assert list(map(ids, audit.fallen_by_place())) == [list(notes)]
