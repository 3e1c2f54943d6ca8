"""Encodings, spellings, folders and the schema."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml

import verifier.claimfile
from verifier.claimfile import is_claim_file, load, load_model, schema_text

CLEAN = """\
paper: {title: Hénon}
model:
  variables: [x]
  parameters: [r]
  map:
    x: r x (1 - x)
points:
  P: {at: [1 - 1/r]}
claims:
  - {id: c, kind: critical-value, point: P, vary: {r: 3}, multiplier: -1}
  - {id: s, kind: stability, point: P, is: non-hyperbolic}
"""
CLAIM = "claims: [{id: %s, kind: statement, holds: a > 0}]"


@pytest.mark.parametrize(
    "data",
    [
        *map(CLEAN.encode, ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")),
        *(
            CLEAN.replace(old, new).encode()
            for old, new in (
                ("\n", "\r\n"),
                ("\n", "\r"),
                (" ", "\u00a0"),
                ("-", "\u2013"),
                ("-1", "\u22121"),
                ("kind: critical-value", "KIND: Critical Value"),
                ("non-hyperbolic", "Non hyperbolic"),
                ("claims", "Claims"),
                ("kind: stability", "kind: ｓtability."),
                ("x: r x (1 - x)", "x_{n+1}: r x_n (1 - x_n)"),
                ("x: r x (1 - x)", "x(t + 1): r x_t (1 - x_{t})"),
                ("x: r x (1 - x)", "x':\t\u2018r x (1 - x)\u2019 # the map"),
            )
        ),
    ],
    ids=lambda data: "",
)
def test_file_as_people_save_it_reads_like_a_clean_one(write, data):
    expected = load([write("a.claims.yaml", CLEAN)])
    assert len(expected.papers[0].claims) == 2
    assert load([write("a.claims.yaml", data)]) == expected


def test_mixed_encodings_are_not_guessed(write):
    (error,) = load([write("a.claims.yaml", CLEAN.encode() + b"# \xe9\n")]).errors
    assert (error.line, "save the file as UTF-8" in error.message) == (12, True)


@pytest.mark.parametrize("code_page", ["cp1253", "cp949"])
def test_greek_in_a_code_page_is_not_taken_for_windows_1252(write, code_page):
    data = CLEAN.replace("é", "e").replace("[r]", "[β]").encode(code_page)
    (error,) = load([write("a.claims.yaml", data)]).errors
    assert (error.line, "save the file as UTF-8" in error.message) == (4, True)


def test_folders_are_searched_and_each_file_is_read_once(paper, write, tmp_path):
    second, first = write("study/2.claims.yml", CLAIM % "b"), write("study/1.claims.yaml", CLAIM % "a")
    for skipped in (".hidden/x.claims.yaml", "env/pyvenv.cfg", "env/x.claims.yaml", "study/other.yaml"):
        write(skipped, "nonsense")
    for paths in ([tmp_path], [paper / "paper.yaml"], [second, paper, paper / ".." / "study" / first.name]):
        loaded = load(paths)
        assert not loaded.errors
        assert [(claim.paper, claim.file) for claim in loaded.papers[0].claims] == [
            ("study", str(first)),
            ("study", str(second)),
        ]
    assert is_claim_file(second) and not is_claim_file("paper.yaml")


def test_one_file_may_name_ids_of_its_siblings(read, write):
    write("study/2.claims.yaml", "claims: [{id: thm.1, kind: nonsense}]")
    claims, errors = read("claims: [{id: step, kind: statement, holds: a > 0, serves: thm}]")
    assert not errors
    assert [(claim.id, claim.serves) for claim in claims.values()] == [("step", ("thm.1",))]


def test_id_repeated_across_files(paper, write):
    write("study/1.claims.yaml", CLAIM % "a")
    second = write("study/2.claims.yaml", CLAIM % "a")
    assert [error.file for error in load([paper]).errors] == [str(second)]


def test_papers_with_one_name_are_both_kept(write):
    loaded = load([write("one/a.claims.yaml", CLEAN), write("two/a.claims.yaml", CLEAN)])
    assert [(paper.name, paper.claims[0].paper) for paper in loaded.papers] == [("a", "a"), ("a-2", "a-2")]
    assert len(loaded.errors) == 1


def test_paths_without_claim_files(paper, tmp_path):
    assert [str(error) for error in load([paper, tmp_path / "absent"]).errors] == [
        f"{paper}:1: no claim files here; their names end in .claims.yaml",
        f"{tmp_path / 'absent'}:1: no such file or folder",
    ]


def test_model_without_claims(paper, write):
    for path, parameters in ((paper, ("a", "b")), (write("m.yaml", CLEAN.partition("claims")[0]), ("r",))):
        loaded = load_model(path)
        assert not loaded.errors
        assert (loaded.papers[0].model.parameters, loaded.papers[0].claims) == (parameters, ())


def test_shipped_schema_is_current():
    assert Path(verifier.claimfile.__file__).with_name("schema.json").read_text() == schema_text()


def test_schema_accepts_the_examples_and_rejects_slips():
    schema = json.loads(schema_text())
    jsonschema.Draft7Validator.check_schema(schema)
    validator = jsonschema.Draft7Validator(schema)
    for path in (Path(__file__).parents[1] / "examples").glob("*.claims.yaml"):
        validator.validate(yaml.load(path.read_text("utf-8"), yaml.BaseLoader))
    assert validator.is_valid(yaml.safe_load(CLEAN))
    for old, new in (("point:", "pont:"), ("stability", "stabilty"), ("id: c, ", "")):
        assert not validator.is_valid(yaml.safe_load(CLEAN.replace(old, new)))
