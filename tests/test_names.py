"""A name is matched in one way everywhere, and one that matches nothing is reported."""

from io import StringIO
from pathlib import Path

import pandas as pd
import pytest
from command import run, sets

import dualattice as dl
from tools.testing import with_warnings

pytestmark = [
    pytest.mark.usefixtures("folder"),
    pytest.mark.filterwarnings("error::dualattice.InputWarning"),
]
NUMBERED = "toplevel T; T or 2 G; G and 1 3; 1 prob=0.1; 2 prob=0.2; 3 prob=0.5;"
TREES = {  # the same formula, with events that are text and with events that are numbers
    str: lambda **options: dl.read_formula(NUMBERED, **options),
    int: lambda probabilities=None, **options: dl.read_formula(
        "2 or 1 and 3", probabilities={2: 0.2, 3: 0.5} | (probabilities or {1: 0.1}), **options
    ),
}


@pytest.mark.parametrize("typed", [int, str])
@pytest.mark.parametrize("kind", TREES)
def test_every_way_to_name_an_event(kind, typed):
    tree, one, two, three = TREES[kind](), *map(typed, (1, 2, 3))
    for probability in [
        TREES[kind](probabilities={one: 1}).probability(),
        TREES[kind](given={one: True}).probability(),
        tree.given({one: True}).probability(),
        tree.probability({one: 1}),
        tree.probability(pd.Series({one: 1})),
        tree.importance({one: 1}).total,
    ]:
        assert probability == pytest.approx(0.6)
    assert tree({one, three}) and not tree({one})
    cuts, pair = dl.minimal_solutions(tree), {kind(1), kind(3)}
    for picked in [
        cuts.including(one),
        cuts.excluding(two),
        cuts.likeliest(1, {one: 1}),
        cuts.cheapest({one: 1, two: 5, three: 1}, 1),
        cuts.cheapest(StringIO("1,1\n2,5\n3,1\n"), 1),
    ]:
        assert list(picked) == [pair]
    expected = {frozenset(pair), frozenset({kind(1), kind(2)})}
    for order in [[(one, two)], dl.Poset([(one, two)], [three]), StringIO("1 < 2")]:
        assert set(dl.minimal_solutions(tree, order)) == expected
    assert set(dl.minimal_solutions(tree, implications=[(two, one)])) == expected


def test_the_flags_on_numbered_events():
    Path("a.dft").write_text(NUMBERED)
    Path("order.txt").write_text("1 < 2\n3 < 9\n")
    Path("p.csv").write_text("event,probability\n9,0.5\n1,1\n")
    assert sets("solve a.dft --order order.txt") == [["1", "2"], ["1", "3"]]
    assert sets("solve a.dft --given 1=1 --exclude 2") == [["3"]]
    done = run("solve a.dft --order order.txt --probabilities p.csv --summary")
    assert "top event: 0.8\n" in done.stdout and "Warning" not in done.stderr


def test_data_as_text_and_relations_from_files():
    rows = [{"1", "3"}, {"2", "3"}]
    common = dl.maximal_frequent(rows, 2, taxonomy=StringIO("1,low\n2,low\n3,high\n"))
    assert list(common) == [{"low", "3", "high"}]
    assert dl.check_dual(StringIO("3\n1 2\n"), rows)


@pytest.mark.parametrize(
    "ask",
    [
        lambda tree: dl.read_formula(tree, probabilities={"A": 0}),
        lambda tree: dl.read_formula("a or b", probabilities={"A": 0}),
        lambda tree: dl.read_formula(tree).probability({"a": 1, "b": 1, "A": 0}),
        lambda tree: dl.read_formula(tree).importance({"A": 0}),
        lambda tree: dl.minimal_solutions(dl.read_formula(tree)).likeliest(1, {"A": 0}),
        lambda tree: dl.minimal_solutions([dl.read_formula(tree), dl.Linear({"A": 1}, 1)]),
    ],
)
def test_a_name_that_matches_nothing_is_reported(ask):
    assert "'A'" in with_warnings(ask, "toplevel T; T or a b; a prob=0.1; b prob=0.1;")[1]


@pytest.mark.filterwarnings("error::dualattice.InputWarning")
def test_a_settled_event_may_keep_its_probability():
    what_if = dl.read_formula("a and b").given({"a": True})
    assert list(dl.minimal_solutions(what_if).likeliest(probabilities={"a": 0.1, "b": 0.2})) == [
        {"b"}
    ]


def test_a_gate_has_no_probability_of_its_own():
    assert "'G'" in with_warnings(dl.read_formula, NUMBERED, probabilities={"G": 0})[1]


def test_two_names_for_one_event_must_agree():
    tree = dl.read_formula(NUMBERED)
    for ask in (tree.given, tree.probability):
        for mapping in ({1: 0, "1": 1}, pd.Series([0, 1], ["1", "1"])):
            with pytest.raises(dl.InputError, match="two different"):
                ask(mapping)
