"""Programs and pickles of the released version keep working."""

import pickle
import subprocess
import sys
from pathlib import Path

import pytest

import dualattice as dl

STORED = Path(__file__).parent / "stored"


def test_the_imports_of_the_released_chapters_work():
    subprocess.run([sys.executable, STORED / "imports.txt"], check=True)


def test_a_former_module_is_the_one_of_today():
    import dualattice.interface.formats.reading
    from dualattice.interface.formats.family import Family
    from dualattice.order import drawing

    assert drawing.plot_hasse is dl.plot_hasse
    assert dualattice.interface.formats.reading.read_sets is dl.read_sets
    assert isinstance(dl.read_sets([{1}]), Family)
    with pytest.raises(ImportError):
        import dualattice.interface.formats.nothing


def test_released_pickles_open():
    poset, lattice, found, sets = (
        pickle.loads((STORED / "pickles" / f"{name}.pickle").read_bytes())
        for name in ("poset", "lattice", "found", "sets")
    )
    assert set(dl.minimal_transversals(sets, poset)) == {frozenset({1, 2, 3})}
    assert sorted(dl.dual_antichain(lattice, above=[6])) == [2, 3]
    assert len(found.minimal_true) + len(found.maximal_false) == 1
    resumed = dl.border(lambda chosen: len(chosen) >= 2, poset, seed=found)
    assert set(resumed.minimal_true) == {frozenset({1, 2}), frozenset({2, 4})}
