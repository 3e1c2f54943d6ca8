from textwrap import dedent

import pytest

from verifier.claimfile import load

HEAD = """\
format: 1
model:
  variables: [x, y]
  parameters: [a, b]
  map: {x: a x (1 - y), y: b x}
points:
  O: {at: [0, 0]}
  P: {at: [1, b], when: a > 1}
"""


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else dedent(content).lstrip("\n").encode())
        return path

    return write


@pytest.fixture
def paper(write):
    """The folder `study`, with the paper.yaml of a planar map."""
    return write("study/paper.yaml", HEAD).parent


@pytest.fixture
def read(paper, write):
    """Loads one claim file of `study`: its claims by id, and its errors."""

    def read(text):
        loaded = load([write("study/1.claims.yaml", text)])
        return {claim.id: claim for paper in loaded.papers for claim in paper.claims}, loaded.errors

    return read


@pytest.fixture
def good(read):
    def good(text):
        claims, errors = read(text)
        assert not errors
        return claims

    return good
