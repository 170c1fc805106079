"""Shared set-up. The kernels are compiled once, before the tests are dealt to processes."""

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
