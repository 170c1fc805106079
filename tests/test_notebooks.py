"""Every notebook runs in a real kernel, and shows what its saved copy shows."""

import os
import subprocess
import sys

import nbformat
import pytest

from dualattice.runs.kernels import KERNEL_MODULES
from tools.notebooks import NBS, all_notebooks, executed, text_outputs

NAMES = [path.relative_to(NBS).as_posix() for path in all_notebooks()]
KERNELS = [name for name in NAMES if "def compile_kernel" in (NBS / name).read_text("utf-8")]


def test_the_notebooks_are_found():
    assert "index.ipynb" in NAMES
    assert len(KERNELS) == len(KERNEL_MODULES)


@pytest.mark.parametrize("name", KERNELS)
def test_kernel_stays_in_bounds(name):
    executed(NBS / name, NUMBA_BOUNDSCHECK="1")


def test_bounds_checking_reaches_into_steps():
    script = """
import numpy as np
from dualattice.native.compiler import execute
from dualattice.native.steps import step, unsigned

@step
def past_the_end(words):
    return words[unsigned(len(words))]

def kernel(words):
    words[0] = past_the_end(words)

words = np.zeros(4, np.int64)
execute(kernel, words)
"""
    environment = {**os.environ, "NUMBA_BOUNDSCHECK": "1"}
    run = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True)
    assert b"IndexError" in run.stderr


@pytest.mark.parametrize("name", NAMES)
def test_notebook(name):
    saved = text_outputs(nbformat.read(NBS / name, 4))
    assert text_outputs(executed(NBS / name)) == saved, "stale outputs: run `make outputs`"


def test_displaying_a_poset_leaves_later_plots_visible(tmp_path):
    sources = ["import dualattice as dl\nposet = dl.Poset([(1, 2)])\nposet", "poset.plot();"]
    cells = [nbformat.v4.new_code_cell(source) for source in sources]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), tmp_path / "user.ipynb")
    for cell in executed(tmp_path / "user.ipynb").cells:
        assert ["image/png" in output.get("data", ()) for output in cell.outputs] == [True]
