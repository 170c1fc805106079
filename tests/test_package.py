"""The package is what the notebooks export."""

import ast
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]


def modules(root):
    paths = (root / "dualattice").rglob("*.py")
    return {path.relative_to(root): path.read_text("utf-8") for path in paths}


@pytest.fixture
def copy(tmp_path):
    shutil.copytree(ROOT / "nbs", tmp_path / "nbs", ignore=shutil.ignore_patterns(".*"))
    shutil.copy(ROOT / "settings.ini", tmp_path)
    return tmp_path


def sources(root):
    paths = (path.relative_to(root) for path in (root / "nbs").rglob("*") if path.is_file())
    return {x: (root / x).read_bytes() for x in paths if not any(p[0] == "." for p in x.parts)}


def test_nbdev_clean_changes_nothing(copy):
    subprocess.run([Path(sys.executable).with_name("nbdev_clean")], cwd=copy, check=True)
    before = sources(ROOT)
    changed = [str(name) for name, data in sources(copy).items() if data != before[name]]
    assert not changed, "run `make outputs` on these, or `nbdev_clean`"


def test_nbdev_processes_every_notebook_for_its_docs(copy):
    subprocess.run([Path(sys.executable).with_name("nbdev_export")], cwd=copy, check=True)
    script = "from nbdev.serve import proc_nbs; proc_nbs(n_workers=0)"
    subprocess.run([sys.executable, "-W", "error::UserWarning", "-c", script], cwd=copy, check=True)
    assert len(list(copy.glob("_proc/**/*.ipynb"))) == len(list(copy.glob("nbs/**/*.ipynb")))
    assert sources(copy).keys() == sources(ROOT).keys()


def test_modules_are_what_the_notebooks_export(copy):
    subprocess.run([Path(sys.executable).with_name("nbdev_export")], cwd=copy, check=True)
    exported, committed = modules(copy), modules(ROOT)
    stale = [
        str(name) for name in exported | committed if exported.get(name) != committed.get(name)
    ]
    assert exported
    assert not stale, "run `make export`"


def test_every_module_says_what_it_is_for():
    for path, source in modules(ROOT).items():
        assert path.name == "_modidx.py" or ast.get_docstring(ast.parse(source)), path


def test_notebooks_are_numbered_without_gaps():
    for folder in (ROOT / "dualattice").glob("[a-z]*/"):
        numbers = sorted(
            int(path.name[:2]) for path in (ROOT / "nbs" / folder.name).glob("*.ipynb")
        )
        assert numbers and numbers == list(range(len(numbers))), folder.name
