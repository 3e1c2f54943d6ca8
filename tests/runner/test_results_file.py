import json
import os
import stat
from dataclasses import replace

import pytest

from verifier.results import Finding, PaperSummary, Result, ResultsError, Run, merge, read_json, write_json
from verifier.results.run import is_expected
from verifier.results.shown import Shown, ShownModel, ShownPoint, Typeset

CONTRACT = {
    "paper": "logistic",
    "id": "table-1.2",
    "kind": "stability",
    "file": "logistic.claims.yaml",
    "line": 19,
    "verdict": "refuted",
    "as_expected": True,
    "method": "...",
    "witness": {"r": "4"},
}


def result(id, file="1.claims.yaml", position=0, verdict="proved", paper="p"):
    return Result(paper, id, "formula", file, 7, Finding(verdict, "m"), verdict == "proved", position)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "results.json"


def test_a_run_survives_the_round_trip(path):
    beta = Typeset("β", r"\beta")
    finding = Finding(
        "refuted", "m", witness={}, trials=3, remarks=["\ud800"], figures=[{"type": "t", "x": [0.5]}]
    )
    shown = Shown("sink", ShownPoint(beta, (beta,)), when=(beta,), for_some=True)
    run = Run(
        (PaperSummary("p", title="T", model=ShownModel(map=(beta,))),),
        (replace(result("a"), finding=finding, shown=shown, serves=("b",), hedged=True), result("b")),
        seed=0,
        errors=("f:1: bad",),
    )
    write_json(run, path)
    assert read_json(path) == run


def test_the_contracts_fields_come_first_and_empty_others_are_left_out(path):
    write_json(Run(results=(result("a", verdict="undecided"),)), path)
    data = json.loads(path.read_text())
    (entry,) = data["results"]
    assert (data["format"], list(entry)) == (1, [*CONTRACT, "expect", "role"])
    assert (entry["as_expected"], entry["witness"]) == (False, None)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_minimal_and_unknown_fields_are_read(path, encoding):
    data = {"format": 1, "other": 1, "results": [CONTRACT | {"colour": ["red"], "finding": 3}]}
    path.write_text(json.dumps(data), encoding)
    run = read_json(path)
    assert run.papers == (PaperSummary("logistic"),)
    assert run.results[0].finding == Finding("refuted", "...", witness={"r": "4"})


def with_third_line(entry):
    return f'{{"format": 1, "results": [\n{json.dumps(CONTRACT | {"note": "}{"})},\n{json.dumps(entry)}]}}'


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", ":1: this is not JSON"),
        ('{"format": 1,\n"results": [,]}', ":2: this is not JSON"),
        ("[]", ":1: this is not a results file"),
        pytest.param("[" * 100_000, ":1: this is not a results file", id="deep"),
        ('{"format": 1}', ":1: expected a list in `results`"),
        ('{"format": 2, "results": 0}', ":1: the results are in format 2, and this version reads 1; upgrade"),
        (with_third_line(CONTRACT | {"verdict": "true"}), ":3: unknown verdict 'true'"),
        (with_third_line(CONTRACT | {"line": "19"}), ":3: expected a whole number in `line`"),
        (with_third_line(CONTRACT | {"witness": {"r": 4}}), ":3: expected text in `witness`"),
        (with_third_line({"verdict": "proved", "method": ""}), ":3: `paper` is missing"),
    ],
)
def test_bad_results_are_located(path, text, message):
    path.write_text(text)
    with pytest.raises(ResultsError) as raised:
        read_json(path)
    assert str(raised.value).startswith(f"{path}{message}")


def test_a_missing_file_is_named(path):
    with pytest.raises(ResultsError, match="results.json:1: cannot read"):
        read_json(path)


def test_merging_restores_file_order_and_keeps_the_later_result():
    described = PaperSummary("p", model=ShownModel())
    first = Run((described,), (result("c", "a/2.claims.yaml"), result("b", position=1)), 0, ("e",))
    later = result("b", position=1, verdict="refuted")
    second = Run((PaperSummary("p"),), (later, result("a", r"z\1.claims.yaml")), 0, ("e",))
    merged = merge([first, second])
    assert [each.id for each in merged.results] == ["a", "b", "c"]
    assert (merged.results[1], merged.papers, merged.seed, merged.errors) == (later, (described,), 0, ("e",))
    assert merge([first, replace(second, seed=1)]).seed is None


def test_an_interrupted_write_leaves_the_old_file(path, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    path.write_text("old")
    monkeypatch.setattr(type(path), "replace", interrupt)
    with pytest.raises(KeyboardInterrupt):
        write_json(Run(), path)
    assert [(each.name, each.read_text()) for each in path.parent.iterdir()] == [("results.json", "old")]


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_written_to_and_not_replaced(path):
    os.mkfifo(path)
    with open(os.open(path, os.O_RDONLY | os.O_NONBLOCK)) as reader:
        write_json(Run(), path)
        assert json.load(reader)["results"] == []
    assert stat.S_ISFIFO(path.stat().st_mode)


@pytest.mark.parametrize(
    ("expect", "finding", "expected"),
    [
        ("holds", Finding("proved", ""), True),
        ("holds", Finding("vacuous", ""), False),
        ("proved", Finding("supported", ""), False),
        ("refuted", Finding("proved", ""), False),
        ("refuted", Finding("refuted", "", corrected_verdict="supported"), True),
        ("refuted", Finding("refuted", "", corrected_verdict="undecided"), False),
        ("undecided", Finding("undecided", "", fault=True), False),
    ],
)
def test_what_counts_as_expected(expect, finding, expected):
    assert is_expected(expect, finding) is expected
