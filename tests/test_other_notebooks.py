"""Every notebook that test_notebooks.py and test_kernels.py leave out runs as saved."""

import pytest
from notebooks import OTHERS, assert_shows_what_is_saved


@pytest.mark.parametrize("name", OTHERS)
def test_notebook(name):
    assert_shows_what_is_saved(name)
