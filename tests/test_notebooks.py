"""The chapters and tutorials run in Jupyter, and show what their saved copies show."""

import os

import nbformat
import pytest
from notebooks import BOOK, NAMES, WITH_KERNEL, assert_shows_what_is_saved

from dualattice.runs.kernels import KERNEL_MODULES
from tools.notebooks import executed, text_outputs


def test_the_notebooks_are_found():
    assert {"index.ipynb", "theory/05_algorithm.ipynb"} <= set(BOOK) < set(NAMES)
    assert len(WITH_KERNEL) == len(KERNEL_MODULES)


@pytest.mark.parametrize("name", BOOK)
def test_notebook(name):
    assert_shows_what_is_saved(name)


@pytest.mark.skipif(os.name != "posix", reason="needs Unix sockets")
def test_kernels_that_start_together_have_no_port_to_race_for(tmp_path):
    source = "import ipykernel\nprint(ipykernel.get_connection_info(unpack=True)['transport'])"
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)])
    assert text_outputs(executed(tmp_path / "user.ipynb", notebook)) == ["ipc\n"]


def test_displaying_a_poset_leaves_later_plots_visible(tmp_path):
    sources = ["import dualattice as dl\nposet = dl.Poset([(1, 2)])\nposet", "poset.plot();"]
    cells = [nbformat.v4.new_code_cell(source) for source in sources]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), tmp_path / "user.ipynb")
    for cell in executed(tmp_path / "user.ipynb").cells:
        assert ["image/png" in output.get("data", ()) for output in cell.outputs] == [True]
