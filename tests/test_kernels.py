"""The notebooks that compile a kernel run as saved, and again with numba's bounds checks."""

import os
import subprocess
import sys

import pytest
from notebooks import WITH_KERNEL, assert_shows_what_is_saved

from tools.notebooks import NBS, executed


@pytest.mark.parametrize("name", WITH_KERNEL)
def test_kernel_notebook(name):
    assert_shows_what_is_saved(name)


@pytest.mark.parametrize("name", WITH_KERNEL)
def test_kernel_stays_in_bounds(name):
    executed(NBS / name, NUMBA_BOUNDSCHECK="1", DUALATTICE_BACKGROUND="0")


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
