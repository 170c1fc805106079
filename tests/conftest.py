"""Shared set-up. The kernels are compiled once, before the tests are dealt to processes."""

import shutil

import pytest

from dualattice.runs.kernels import compile_all


def pytest_sessionstart(session):
    if not hasattr(session.config, "workerinput"):
        compile_all()


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working directory."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def copy(tmp_path, pytestconfig):
    """A folder with a copy of the notebooks and their settings."""
    root = pytestconfig.rootpath
    shutil.copytree(root / "nbs", tmp_path / "nbs", ignore=shutil.ignore_patterns(".*"))
    shutil.copy(root / "settings.ini", tmp_path)
    return tmp_path
