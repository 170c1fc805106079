"""The same question gives the same run in any process, and no other question passes for it."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import released

import dualattice as dl

pytestmark = pytest.mark.usefixtures("folder")
SCRIPT = """
import json, dualattice as dl
from dualattice.runs.checkpoint import fingerprint

words = "ant bee cat dog eel fox gnu hen ibis jay".split()
rows = [set(words[k : k + 4]) for k in range(7)]
order = {("ant", "eel"), ("bee", "eel"), ("cat", "jay")}
vote, some = dl.AtLeast(3, *words[::2]), dl.Transversal(rows, 6)
subsets = dl.Lattice.subsets(set(words))
for result in [
    dl.minimal_solutions([vote, some], jobs=1),
    dl.minimal_solutions([vote, some], order, jobs=1, method="diagram"),
    dl.minimal_solutions(some, implications={(frozenset(words[:2]), "fox"), *order}, jobs=1),
    dl.minimal_transversals(rows, order, jobs=1),
    dl.maximal_independent(rows, dl.Poset(order, set(words)), jobs=1),
    dl.minimal_infrequent(rows, 1, implications=order, jobs=1),
    dl.maximal_frequent(rows, 2, taxonomy={(x, x < "e") for x in words}, jobs=1),
    dl.dual_antichain(subsets, above=rows, jobs=1),
    dl.dual_antichain(subsets, below=rows, jobs=1),
]:
    listings = [[sorted(map(str, x)) for x in r] for r in (result, result.sample(4, seed=1))]
    print(json.dumps([fingerprint(result.enumeration, "dat"), listings]))
"""


def test_the_hash_seed_changes_no_checkpoint_order_or_sample():
    first, *others = (
        subprocess.check_output(
            [sys.executable, "-c", SCRIPT], env={**os.environ, "PYTHONHASHSEED": seed}
        ).splitlines()
        for seed in "123"
    )
    assert len(first) == 9 and all(len(json.loads(line)[1][1]) == 4 for line in first)
    assert others == [first, first]


def test_a_checkpoint_of_the_opposite_question_is_refused(monkeypatch):
    lattice, halves = dl.Lattice.subsets(range(6)), [{0, 1, 2}, {3, 4, 5}]

    def stop(*_):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr("dualattice.runs.writing.encoded", stop)
        dl.dual_antichain(lattice, below=halves).write("out.dat", checkpoint="run.json")
    with pytest.raises(dl.InputError, match="other input or options"):
        dl.dual_antichain(lattice, above=halves).write("out.dat", checkpoint="run.json")
    assert dl.dual_antichain(lattice, below=halves).write("out.dat", checkpoint="run.json") == 9


@pytest.mark.parametrize(
    ("name", "opposite"),
    [("subsets.dat", "subsets-below.dat"), ("subsets-below.dat", "subsets.dat")],
)
def test_so_is_one_whose_fingerprint_cannot_tell(name, opposite, folder):
    stored = Path(__file__).parent / "stored" / "5cd9024" / "checkpoints"
    for suffix in (".json", ".partial"):
        shutil.copy(stored / f"{name}{suffix}", folder)
    fingerprints = {
        json.loads((stored / f"{x}.json").read_text())["problem"] for x in (name, opposite)
    }
    assert len(fingerprints) == 1
    with pytest.raises(dl.InputError, match="other input or options"):
        released.write(opposite, name, checkpoint=f"{name}.json")
    assert Path(f"{name}.partial").read_bytes() == (stored / f"{name}.partial").read_bytes()
