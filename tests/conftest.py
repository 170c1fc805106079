"""Shared set-up. The kernels are compiled once, before the tests are dealt to processes."""

import os
import shutil

import pytest

from dualattice.runs.kernels import compile_side_by_side

BROWSERS = ["chromium", "chromium-browser", "google-chrome"]
FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--no-proxy-server"]
FLAGS += ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]  # nothing can get out


def pytest_sessionstart(session):
    if not hasattr(session.config, "workerinput"):
        compile_side_by_side()


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working directory."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    program = next(filter(None, map(shutil.which, BROWSERS)), None)
    if program is None:
        give_up = pytest.fail if "CI" in os.environ else pytest.skip
        give_up(f"no browser to open the pages in: put one of {', '.join(BROWSERS)} on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=FLAGS)


@pytest.fixture
def copy(tmp_path, pytestconfig):
    """A folder with a copy of the notebooks and their settings."""
    root = pytestconfig.rootpath
    shutil.copytree(root / "nbs", tmp_path / "nbs", ignore=shutil.ignore_patterns(".*"))
    shutil.copy(root / "settings.ini", tmp_path)
    return tmp_path
