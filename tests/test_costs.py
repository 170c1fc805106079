"""Costs: which column is read, what is paid for, and how a cost is written."""

from fractions import Fraction
from pathlib import Path

import pandas as pd
import pytest
from command import run, sets
from test_tables import file

import dualattice as dl
from tools.testing import with_warnings

pytestmark = [
    pytest.mark.usefixtures("folder"),
    pytest.mark.filterwarnings("error::dualattice.InputWarning"),
]
COVERS = dl.minimal_transversals([{1, 2}, {2, 3}])
RANKED = pd.DataFrame({"rank": [1, 2, 3], "item": [2, 1, 3], "cost": [9, 4, 2]})


@pytest.mark.parametrize(
    "costs",
    [
        file("rank,item,cost / 1,2,9 / 2,1,4 / 3,3,2"),
        file("qty,part,cost / 1,2,9 / 1,1,4 / 3,3,2"),
        file("serial,part,cost / 101,2,9 / 102,1,4 / 103,3,2"),
        file(RANKED.to_csv()),
        RANKED,
        RANKED.set_index("item"),
        pd.DataFrame([[2, 9], [1, 4], [3, 2]]),
    ],
)
def test_the_elements_are_found(costs):
    best = COVERS.cheapest(costs, 1).to_frame().iloc[0]
    assert (best["set"], best["cost"]) == ({1, 3}, 6)


def test_two_columns_that_could_be_the_elements():
    Path("sets.dat").write_text("1 2\n2 3\n")
    RANKED.rename(columns={"item": "part"}).to_csv("costs.csv", index=False)
    line = "transversals sets.dat --costs costs.csv --limit 1"
    assert "--costs-columns" in run(line, 2).stderr
    assert sets(f"{line} --costs-columns part,cost") == [[1, 3]]
    lacking = file("rank,part,cost / 1,2,9 / 2,1,4 / 3,7,2")
    assert "or in 'part'" in with_warnings(COVERS.cheapest, lacking)[1]


def test_a_prerequisite_that_is_not_paid_for():
    plans = dl.minimal_transversals([{"t1", "t2"}], [("rig", "t1")], generators=True)
    best, warning = with_warnings(plans.cheapest, {"t1": 1, "t2": 5, "rig": 100}, 1)
    assert list(best) == [{"t1"}] and "cost of 'rig' is left out" in warning
    assert list(plans.cheapest({"t1": 1, "t2": 5, "rig": 0}, 1)) == [{"t1"}]


@pytest.mark.parametrize(
    "narrowed",
    [
        COVERS.smallest(5).excluding(3),
        COVERS.sample(5).excluding(3).smallest(5).including(2),
        dl.minimal_transversals([{1, 2}, {2, 3}], limit=5).excluding(3),
    ],
)
def test_an_excluded_element_needs_no_number(narrowed):
    numbers = {1: 0.5, 2: 0.5}
    assert list(narrowed.cheapest(numbers)) == list(narrowed.likeliest(None, numbers)) == [{2}]


@pytest.mark.parametrize("cost", ["1e400", Fraction(10**400, 3)])
def test_a_cost_that_no_workbook_can_hold(cost):
    with pytest.raises(dl.InputError, match="too large"):
        COVERS.cheapest({1: 1, 2: cost, 3: 1}).write("out.xlsx")
    assert not list(Path().iterdir())
    assert COVERS.cheapest({1: 1, 2: cost, 3: 1}).write("out.jsonl") == 2


def test_elements_in_an_index_without_a_name():
    with pytest.raises(dl.InputError, match="could be in"):
        COVERS.cheapest(file(",rank,cost / 3,1,2 / 1,2,4 / 2,3,9"))
    either = dl.minimal_transversals([{"a", "b"}])
    assert list(either.cheapest(file('"","weight","cost" / "a",3,4 / "b",1,9'), 1)) == [{"a"}]
    with pytest.raises(dl.InputError, match="name others"):
        either.cheapest(file("item,cost centre,amount / a,1,9 / b,2,4"))
