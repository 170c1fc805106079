"""Programs, pickles and checkpoints of the released versions keep working.

`stored/` has a folder for each release, with what that release wrote; see released.py.
"""

import ast
import json
import logging
import pickle
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import released

import dualattice as dl

STORED = Path(__file__).parent / "stored"


def stored(pattern):
    paths = sorted(STORED.glob(pattern))
    assert paths
    return pytest.mark.parametrize("path", paths, ids=lambda x: x.relative_to(STORED).as_posix())


@stored("*/imports.txt")
def test_the_imports_of_the_released_chapters_work(path):
    subprocess.run([sys.executable, path], check=True)


@stored("*/names.json")
def test_every_released_name_argument_and_flag_is_there(path):
    today = released.public_names()
    floor = next(x for x in today["minimal_infrequent"] if x[0] == "min_support")
    floor[2] = {"None": "0"}[floor[2]]  # without a target, None means 0
    for name, then in json.loads(path.read_text()).items():
        assert [x for x in then if x not in today[name]] == [], name
        if not name.startswith("dualattice "):
            positional = [x for x in then if x[1] != "KEYWORD_ONLY"]
            assert today[name][: len(positional)] == positional, name
            added = [x for x in today[name] if x not in then]
            assert all("_empty" not in default for _, _, default in added), name


def test_a_former_module_is_the_one_of_today():
    import dualattice.interface.formats.reading
    from dualattice.interface.formats.family import Family
    from dualattice.order import drawing

    assert drawing.plot_hasse is dl.plot_hasse
    assert dualattice.interface.formats.reading.read_sets is dl.read_sets
    assert isinstance(dl.read_sets([{1}]), Family)
    with pytest.raises(ImportError):
        import dualattice.interface.formats.nothing


def in_any_order(content):
    """The order of the answers may differ between versions, as it does for systems."""
    return sorted(map(repr, ast.literal_eval(content)))


@stored("*/pickles.json")
@pytest.mark.filterwarnings("error", "ignore:a set's probability multiplies")  # from likeliest()
def test_pickles_open_whole_and_can_be_saved_again(path):
    for name, content in json.loads(path.read_text()).items():
        opened = pickle.loads((path.parent / "pickles" / f"{name}.pickle").read_bytes())
        for thing in (pickle.loads(pickle.dumps(opened)), opened):
            found = released.plainly(released.content(thing))
            if isinstance(thing, dl.Result) and (
                thing.enumeration.resources.method == "paper" or name == "solutions-mixed"
            ):
                assert in_any_order(found) == in_any_order(content), name
            elif name == "border":  # it had found three sets, and now finds the others
                assert in_any_order(found) == in_any_order(content), name
                assert ast.literal_eval(found)[:3] == ast.literal_eval(content)[:3], name
            else:
                assert found == content, name


def test_pickles_of_the_first_release_open():
    poset, lattice, found, sets = (
        pickle.loads((STORED / "ee6fad7" / "pickles" / f"{name}.pickle").read_bytes())
        for name in ("poset", "lattice", "found", "sets")
    )
    assert set(dl.minimal_transversals(sets, poset)) == {frozenset({1, 2, 3})}
    assert sorted(dl.dual_antichain(lattice, above=[6])) == [2, 3]
    assert len(found.minimal_true) + len(found.maximal_false) == 1
    resumed = dl.border(lambda chosen: len(chosen) >= 2, poset, seed=found)
    assert set(resumed.minimal_true) == {frozenset({1, 2}), frozenset({2, 4})}


def sets_in(name):
    if name.endswith((".csv", ".hif")):  # these number their sets
        return sorted(map(sorted, dl.read_sets(name)))
    return sorted(Path(name).read_bytes().splitlines())


@stored("*/checkpoints/*.partial")
def test_a_checkpoint_resumes_to_the_sets_of_an_unbroken_run(path, folder, caplog):
    caplog.set_level(logging.INFO, "dualattice")
    name = path.stem
    shutil.copy(path, folder)
    shutil.copy(path.with_suffix(".json"), folder)
    before = json.loads(Path(f"{name}.json").read_text())["sets"]
    assert 0 < before < released.write(name, name, checkpoint=f"{name}.json")
    assert f"Resuming after {before} sets" in caplog.text
    released.write(name, f"unbroken-{name}")
    assert sets_in(name) == sets_in(f"unbroken-{name}")
