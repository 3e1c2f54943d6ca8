"""The package works from an installed copy, away from this checkout."""

import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from importlib.metadata import distributions
from importlib.util import find_spec
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "PYTEST"))}
# An older setuptools cannot build a wheel alone, so pip then fetches a newer one for the build.
CAN_BUILD = any(
    tuple(map(int, d.version.split(".")[:2])) >= (70, 1) for d in distributions(name="setuptools")
)
PIP_OPTIONS = ["--no-deps", "--quiet", *(["--no-index", "--no-build-isolation"] if CAN_BUILD else [])]

pytestmark = pytest.mark.skipif(not find_spec("pip"), reason="needs pip")


def run(*command, cwd):
    done = subprocess.run(list(map(str, command)), cwd=cwd, env=ENVIRONMENT, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def wheel(folder):
    """Built from a copy, so that the build leaves nothing in the checkout."""
    source = folder / "source"
    shutil.copytree(ROOT / "verifier", source / "verifier", ignore=shutil.ignore_patterns("__pycache__"))
    for file in filter(Path.is_file, ROOT.iterdir()):
        shutil.copy(file, source)
    run(sys.executable, "-m", "pip", "wheel", *PIP_OPTIONS, "--wheel-dir", folder, source, cwd=folder)
    (built,) = folder.glob("*.whl")
    return built


def git_url(folder):
    if not (shutil.which("git") and (ROOT / ".git").exists()):
        pytest.skip("needs a git checkout")
    return f"git+{ROOT.as_uri()}"


def borrowing_environment(folder):
    """A .pth file adds folders without running their own .pth files, so an editable install stays unseen."""
    venv.create(folder, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", {"base": str(folder), "platbase": str(folder)})
    borrowed = [path for path in sys.path if Path(path).name in ("site-packages", "dist-packages")]
    Path(paths["purelib"], "borrowed.pth").write_text("\n".join(borrowed))
    return Path(paths["scripts"]), Path(paths["purelib"])


@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_installed_copy_works(source, tmp_path):
    requirement, work = source(tmp_path), tmp_path / "work"
    scripts, packages = borrowing_environment(tmp_path / "environment")
    python, verifier = scripts / "python", scripts / "verifier"
    work.mkdir()
    run(python, "-m", "pip", "install", *PIP_OPTIONS, "--ignore-installed", requirement, cwd=work)
    location = run(python, "-c", "import verifier; print(verifier.__file__)", cwd=work)
    assert Path(location.strip()).parent.samefile(packages / "verifier")

    run(verifier, "init", "mine", cwd=work)
    assert "all as expected" in run(verifier, "check", "mine", "--jobs", "1", cwd=work)
    assert "$schema" in run(verifier, "schema", cwd=work)
    run(verifier, "report", "mine", "--jobs", "1", cwd=work)
    assert "mine.html" in (work / "reports" / "index.html").read_text(encoding="utf-8")
    assert "table-1.3" in (work / "reports" / "mine.html").read_text(encoding="utf-8")
    assert "5 passed, 1 xfailed" in run(python, "-m", "pytest", "mine", cwd=work)
