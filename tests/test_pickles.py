"""Everything that the package hands out can be sent to another process."""

import os
import pickle
import subprocess
import sys
from copy import copy
from itertools import islice
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from released import content, plainly

import dualattice as dl

POSET = dl.Poset([(1, 3), (2, 3), (2, 4)])
ROWS = [[1, 2], [2, 3], [1, 2, 4], [4]]
BOX = dl.Lattice.box([20, (3, 9)])
LATTICES = [
    BOX,
    dl.Lattice.chain(["low", "high"]),
    dl.Lattice.divisors(60),
    dl.Lattice.ideals(POSET),
    dl.Lattice.product(dl.Lattice.subsets(["a", "b"]), dl.Lattice.chain(3)),
    dl.Lattice.from_networkx(dl.Lattice.divisors(12).to_networkx()),
]
RESULTS = [
    dl.minimal_transversals(ROWS, POSET),
    dl.maximal_independent(ROWS, POSET, method="diagram"),
    dl.minimal_infrequent(ROWS, 1, implications=[({1, 2}, 3)]),
    dl.maximal_frequent(ROWS, 1, taxonomy=[(1, 9)]),
    dl.minimal_solutions(dl.Linear({1: 2, 4: 3}, 2), POSET, method="paper"),
    dl.minimal_solutions(dl.Linear([1, 2], 20), BOX),
    dl.dual_antichain(BOX, above=[(5, 5)]),
    dl.dual_antichain(LATTICES[2], below=[6]),
]


WORDS = [{"tea", "bun"}, {"bun", "jam", "egg"}, {"tea", "jam"}, {"egg", "ham"}]
WITH_WORDS = [
    dl.minimal_transversals(WORDS, {("tea", "ham"), ("bun", "egg")}, jobs=1),
    dl.minimal_solutions([dl.AnyOf("tea", "ham"), dl.Transversal(WORDS, 3)], jobs=1).sample(2, 1),
    dl.dual_antichain(dl.Lattice.subsets({"tea", "bun", "jam", "egg", "ham"}), above=WORDS, jobs=1),
]
OPENING = """
import pickle, sys
from released import content, plainly
print(*(plainly(content(thing)) for thing in pickle.load(sys.stdin.buffer)), sep="\\n")
"""


@pytest.mark.parametrize("seed", "12")
@pytest.mark.filterwarnings("ignore:a set's probability multiplies")
def test_another_process_gets_the_same_content(seed):
    things = [POSET, *LATTICES, *RESULTS, *WITH_WORDS, dl.check_dual([], WORDS)]
    environment = {**os.environ, "PYTHONHASHSEED": seed, "PYTHONPATH": str(Path(__file__).parent)}
    theirs = subprocess.check_output(
        [sys.executable, "-c", OPENING], input=pickle.dumps(things), env=environment
    )
    assert theirs.decode().splitlines() == [plainly(content(thing)) for thing in things]


def copied(thing):
    return pickle.loads(pickle.dumps(thing))


@pytest.mark.parametrize("lattice", LATTICES, ids=repr)
def test_lattices_and_their_verdicts(lattice):
    assert copied(lattice).to_list() == lattice.to_list() == copied(lattice).to_list()
    verdict = dl.check_lattice_dual(lattice, [], [lattice.join()])
    assert copied(verdict).explain() == verdict.explain()


@pytest.mark.parametrize("result", RESULTS, ids=lambda result: result.problem.title)
def test_results_before_and_after_use(result):
    before = copied(result)
    assert set(before) == set(result) == set(copied(result)) != set()
    for asked in (result.smallest(2), result.sample(2, seed=1)):
        assert list(copied(asked)) == list(asked)


def test_a_later_change_to_an_input_does_not_reach_the_pickle():
    votes, points, members = dl.Linear([3, 2], 5), np.array([[1, 4], [2, 3]]), [{1}, iter([2])]
    costs = {1: 1, 2: 5, 3: 1, 4: 1}
    results = [
        dl.minimal_solutions(votes),
        dl.minimal_solutions(votes, BOX),
        dl.dual_antichain(BOX, below=points),
        dl.dual_antichain(BOX, below=points, method="paper"),
        dl.dual_antichain(dl.Lattice.subsets([1, 2, 3]), below=members),
        dl.minimal_transversals(ROWS).cheapest(costs, 1),
    ]
    votes.weights[0], votes.at_least, points[:], costs[1] = 40, 30, 9, 99
    members[0].add(3)
    for result in results:
        assert list(copied(result)) == list(result)


def test_a_copy_keeps_the_client_and_a_pickle_does_not():
    client = SimpleNamespace(nthreads=lambda: {})
    result = dl.minimal_transversals(ROWS, client=client)
    assert copy(result).enumeration.resources.client is client
    assert copied(result).enumeration.resources.client is None


def test_a_border_under_way():
    found = dl.border(any, dl.Lattice.box([20] * 3))
    list(islice(found, 2))
    assert sorted(copied(found)) == sorted(found) and len(found.minimal_true) == 3
