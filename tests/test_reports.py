"""Itemsets by support and by surprise, and with one row for each set."""

import json
from math import prod
from pathlib import Path
from random import Random

import pandas as pd
import pytest
from command import run

import dualattice as dl

pytestmark = pytest.mark.usefixtures("folder")
RNG = Random(0)
ROWS = [{x for x in "abcdefg" if RNG.random() < 0.45} | {"z"} for _ in range(120)]
ROWS = [row - {"b"} if "a" in row else row for row in ROWS]
GROUPS = [("c", "H"), ("d", "H")]


def support(items):
    return sum(set(items) <= row | ({"H"} if row & {"c", "d"} else set()) for row in ROWS)


def expected(items):
    generators = set(items) - ({"H"} if {"c", "d"} & set(items) else set())
    return len(ROWS) * prod(support([x]) / len(ROWS) for x in generators)


@pytest.mark.parametrize("find", [dl.minimal_infrequent, dl.maximal_frequent])
@pytest.mark.parametrize("options", [{}, {"generators": True}, {"method": "paper"}])
def test_surprising_sets_are_furthest_from_what_is_expected(find, options):
    result = find(ROWS, 6, taxonomy=GROUPS, **options)
    frame = result.surprising().to_frame()
    assert set(frame["set"]) == set(result) and len(frame) == result.count() > 10
    assert list(frame.expected) == pytest.approx(list(map(expected, frame["set"])))
    distances = list((frame.support - frame.expected).abs())
    assert distances == sorted(distances, reverse=True)
    assert (
        list(result.surprising(5)) == list(frame["set"][:5]) and result.surprising(5).count() == 5
    )
    assert list(result.surprising(0)) == []
    assert list(result.surprising(5).including("a")) == [x for x in frame["set"][:5] if "a" in x]


def test_only_itemsets_can_surprise():
    with pytest.raises(dl.InputError, match="only itemsets"):
        dl.minimal_transversals(ROWS).surprising()


@pytest.fixture
def rows():
    Path("rows.dat").write_text("".join(" ".join(sorted(row)) + "\n" for row in ROWS))


def lines(line):
    return list(map(json.loads, run(f"{line} --output-format jsonl").stdout.splitlines()))


def test_the_flag_sorts(rows):
    (first,) = lines("infrequent rows.dat --max-support 6 --sort surprise --limit 1")
    assert first == {"set": ["a", "b"], "support": 0, "expected": pytest.approx(expected("ab"))}
    rare = [x["support"] for x in lines("infrequent rows.dat --max-support 6 --sort support")]
    common = [x["support"] for x in lines("frequent rows.dat --min-support 6 --sort support")]
    assert rare == sorted(rare) and common == sorted(common, reverse=True) and len(set(common)) > 1
    assert "only itemsets" in run("transversals rows.dat --sort support", 2).stderr


def test_a_row_for_each_set(rows):
    line = "infrequent rows.dat --max-support 6 --sort surprise"
    run(f"{line} -o rare.xlsx")
    run(f"{line} -o rare.csv --output-format rows")
    book, table = pd.read_excel("rare.xlsx"), pd.read_csv("rare.csv")
    pd.testing.assert_frame_equal(book, table, check_dtype=False)
    assert list(table) == ["set", "size", "support", "share", "expected"]
    assert len(table) == dl.minimal_infrequent(ROWS, 6).count() and table["set"][0] == "a, b"
    for text, size, count, share, by_chance in table.values:
        items = text.split(", ")
        assert (size, count) == (len(items), support(items))
        assert (share, by_chance) == pytest.approx((count / 120, expected(items)), rel=1e-5)
    assert "one piece" in run("transversals rows.dat -o a.xlsx --checkpoint run.json", 2).stderr


def test_other_results_have_rows_too():
    assert (
        dl.minimal_solutions(dl.Linear([1, 1], 30), dl.Lattice.box([99, 99])).write("a.xlsx") == 31
    )
    assert "x0=1, x1=29" in set(pd.read_excel("a.xlsx")["set"])
    dl.minimal_transversals([["a", "b"]]).cheapest({"a": 2.5, "b": 1}).write("a.csv", "rows")
    assert Path("a.csv").read_text("utf-8-sig") == "set,size,cost\nb,1,1.0\na,1,2.5\n"
