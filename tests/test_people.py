"""Hierarchies, `min_support` and `rows`, against their definitions."""

import json
import pickle
from itertools import product
from pathlib import Path
from random import Random

import pandas as pd
import pytest
from command import run

import dualattice as dl

pytestmark = pytest.mark.usefixtures("folder")
GROUPS = {"a": lambda x: [f"p{x // 2}", f"q{x // 4}"], "b": lambda x: [f"r{x % 2}"]}


def by_grouping(table, least, most):
    """Each coarsest description with `least` to `most` rows, and its rows."""
    paths = {c: [[x, *GROUPS.get(c, lambda _: [])(x), None] for x in table[c]] for c in table}

    def fitting(row, levels):
        described = [(paths[c], k) for c, k in zip(table, levels)]
        return [r for r in table.index if all(x[r][k] == x[row][k] for x, k in described)]

    found, tops = {}, [len(paths[c][0]) - 1 for c in table]
    for row, levels in product(table.index, product(*(range(top + 1) for top in tops))):
        wider = [
            [k + (i == j) for j, k in enumerate(levels)] for i in range(3) if levels[i] < tops[i]
        ]
        rows = fitting(row, levels)
        if least <= len(rows) <= most and all(len(fitting(row, x)) > most for x in wider):
            parts = [(c, paths[c][row][k]) for c, k in zip(table, levels)]
            found[frozenset(f"{c}={x}" for c, x in parts if x is not None)] = rows
    return found


@pytest.mark.parametrize("seed", range(12))
def test_the_coarsest_descriptions_and_their_rows(seed):
    rng = Random(seed)
    table = pd.DataFrame({c: rng.choices(range(n), k=25) for c, n in zip("abc", (8, 4, 3))})
    least, most = rng.choice([(1, 1), (1, 3), (2, 3)])
    options = {"min_support": least, "hierarchies": GROUPS, "generators": True}
    for method in ("auto", "paper"):
        result = dl.minimal_infrequent(table, most, method=method, **options)
        frame = pickle.loads(pickle.dumps(result)).to_frame(rows=True)
        assert dict(zip(frame["set"], frame["rows"])) == by_grouping(table, least, most)
        assert result.count() == len(frame)
    common = dl.maximal_frequent(table, 5, hierarchies=GROUPS).to_frame(rows=True)
    assert list(common["rows"].map(len)) == list(common["support"]) and len(common)


@pytest.mark.parametrize("rules", [[], [(0, 1), (1, 0), ((), 2)], [({0, 1}, 2), (3, 4)]])
def test_min_support_only_filters(rules):
    rng = Random(0)
    rules = [(set(a) if a == () else a, b) for a, b in rules]
    for _ in range(20):
        rows = [set(rng.sample(range(7), 4)) for _ in range(15)]
        whole = dl.minimal_infrequent(rows, 2, implications=rules).to_frame(rows=True)
        assert list(whole["rows"]) == [[k for k in range(15) if x <= rows[k]] for x in whole["set"]]
        some = dl.minimal_infrequent(rows, 2, min_support=2, implications=rules)
        assert set(some) == set(whole["set"][whole["support"] == 2])
        assert some.count() == len(list(some.smallest())) == len(set(some))


def test_the_flags():
    Path("people.csv").write_text("age,job\n23,cook\n37,cook\n37,cook\n99,cook\n")
    Path("age.csv").write_text("23;[20, 40[;*\n37;[20, 40[;*\n")
    line = "infrequent people.csv --max-support 1 --min-support 1 --generators --rows"
    done = run(f"{line} --hierarchy age=age.csv")
    found = sorted((x["set"], x["rows"]) for x in map(json.loads, done.stdout.splitlines()))
    assert found == [(["age=23"], [0]), (["age=99"], [3])] and "lacks 99" in done.stderr
    assert (
        "age=99,1,1,0.25,1.0,3"
        in run(f"{line} --output-format rows --hierarchy age=age.csv").stdout
    )
    for flags, phrase in [
        ("--hierarchy age.csv", "COLUMN=FILE"),
        ("--hierarchy age=age.csv --hierarchy age=age.csv", "once"),
        ("--hierarchy age=age.csv -o age.csv", "is an input"),
        ("--input-format categorical -o out.dat", "no place for the rows"),
        ("--taxonomy age.csv --taxonomy people.csv", "--taxonomy takes one value"),
    ]:
        assert phrase in run(f"{line} {flags}", 2).stderr
