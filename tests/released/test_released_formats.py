"""What each released format version stored still opens, whole."""

import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from verifier.cli import main
from verifier.results import read_json, write_json

VERSIONS = sorted(Path(__file__).parent.glob("format-*"))
each_version = pytest.mark.parametrize("folder", VERSIONS, ids=lambda folder: folder.name)


def results_of(path):
    return json.loads(path.read_text(encoding="utf-8"))["results"]


@each_version
def test_stored_claim_files_give_the_stored_verdicts(folder, tmp_path):
    done = CliRunner().invoke(main, ["check", str(folder), "--jobs=1", "--json", str(tmp_path / "now.json")])
    assert done.exit_code == 0, done.output
    now, then = (
        [(r["id"], r["verdict"]) for r in results_of(p)]
        for p in (tmp_path / "now.json", folder / "results.json")
    )
    assert now == then


@each_version
def test_stored_results_lose_no_field(folder, tmp_path):
    write_json(read_json(folder / "results.json"), tmp_path / "again.json")
    for stored, again in zip(
        results_of(folder / "results.json"), results_of(tmp_path / "again.json"), strict=True
    ):
        assert stored.items() <= again.items()


@each_version
def test_stored_results_make_a_report(folder, tmp_path):
    done = CliRunner().invoke(main, ["report", str(folder / "results.json"), "--out", str(tmp_path)])
    assert done.exit_code == 0, done.output
    page = (tmp_path / "sample.html").read_text(encoding="utf-8")
    assert all(result["id"] in page for result in results_of(folder / "results.json"))
