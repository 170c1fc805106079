"""Shared set-up. The kernels are compiled once, before the tests are dealt to processes."""

import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from dualattice.runs.kernels import KERNEL_MODULES


def compile_kernels(modules):
    script = "".join(f"import dualattice.{name} as m; m.compile_kernel()\n" for name in modules)
    subprocess.run([sys.executable, "-c", script], check=True)


def pytest_sessionstart(session):
    if not hasattr(session.config, "workerinput"):
        with ThreadPoolExecutor() as pool:
            list(pool.map(compile_kernels, [KERNEL_MODULES[::2], KERNEL_MODULES[1::2]]))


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
