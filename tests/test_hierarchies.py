"""Hierarchies, and the tables that they describe, as people write and save them."""

from io import StringIO
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from command import sets
from test_tables import advice, file

import dualattice as dl
from tools.testing import with_warnings

pytestmark = [
    pytest.mark.usefixtures("folder"),
    pytest.mark.filterwarnings("error::dualattice.InputWarning"),
]


def uniques(table, **hierarchies):
    """The coarsest descriptions that fit just one row."""
    result = dl.minimal_infrequent(
        table, 1, min_support=1, hierarchies=hierarchies, generators=True
    )
    return sorted(map(sorted, result))


def column(*values):
    return file(" / ".join(map(str, ["x", *values])))


def test_codes_that_are_equal_as_numbers_stay_apart():
    assert uniques(column("250.0", "250.00", "250.00"), x={"250.0": "A", "250.00": "B"}) == [
        ["x=A"]
    ]
    assert uniques(column("1.1", "1.10", "1.10"), x=file("1.1;old / 1.10;new")) == [["x=old"]]
    found, warning = with_warnings(uniques, column("250.0", "250.00", "250.00"), x={"250.0": "A"})
    assert found == [["x=A"]] and "lacks '250.00'" in warning
    assert "one number" in with_warnings(uniques, column("1.1", "1.10"), x=int)[1]


def test_a_number_may_be_saved_in_another_form():
    assert uniques(column("5.0", "6.5", "6.5"), x=file("5;low / 6,5;high")) == [["x=low"]]
    assert uniques(pd.DataFrame({"x": [5, 6.5, 6.5]}), x={5.0: "low", "6.5": "high"}) == [["x=low"]]


@pytest.mark.parametrize("spell", [int, str, "c{}".format])
def test_steps_are_followed_whatever_the_names(spell):
    steps = {spell(a): spell(b) for a, b in {3111: 311, 311: 31, 4211: 421, 421: 42}.items()}
    saved = file(" / ".join(f"{a};{b}" for a, b in steps.items()))
    for source in (steps, pd.Series(steps), saved):
        assert uniques(column(*map(spell, (3111, 4211, 4211))), x=source) == [[f"x={spell(31)}"]]


def test_a_group_with_the_name_of_a_value_is_not_followed():
    ages, decades = column(3, 3, 37, 45, 45), {x: x // 10 for x in range(50)}
    found, warning = with_warnings(uniques, ages, x=decades)
    assert found == [["x=3 (level 1)"]] and "both a value and a group" in warning
    assert uniques(ages, x={x: [y, "*"] for x, y in decades.items()}) == found


@pytest.mark.parametrize("gap", ["?", "N/A", "null", ""])
def test_a_value_that_its_hierarchy_lists_is_no_gap(gap):
    table = f"work;sex\n{gap};m\nstate;m\nstate;m\nfirm;f\nfirm;f\n"
    groups = f"{gap};other;*\nstate;public;*\nfirm;other;*\n"
    expected = [["sex=m", "work=other"], [f"work={gap}"]]
    frame = pd.read_csv(StringIO(table), sep=";", keep_default_na=False)
    for source in (StringIO(table), frame, dl.read_sets(StringIO(table), "categorical")):
        assert uniques(source, work=StringIO(groups)) == expected
    assert uniques(frame, work={"state": "public", "firm": "other"}) == []
    Path("people.csv").write_text(table)
    Path("work.csv").write_text(groups)
    line = "infrequent people.csv --max-support 1 --min-support 1 --generators"
    assert sets(f"{line} --hierarchy work=work.csv") == expected


def test_thresholds_are_refused_and_the_advice_works():
    groups = {25: ["<30", "<50"], 35: [">=30", "<50"], 55: [">=50", ">=30"]}
    ages = column(25, 35, 35, 55, 55)
    with pytest.raises(dl.InputError, match="thresholds"):
        uniques(ages, x=groups)
    links = [(f"x={x}", f"x={y}") for x in groups for y in groups[x]]
    frame = dl.maximal_frequent(ages, 4, taxonomy=links, input_format="categorical").to_frame()
    assert (list(frame["set"]), list(frame["support"])) == ([{"x=>=30"}], [4])
    words = {35: ["adult", "young"], 55: ["old", "adult"], 25: ["youth", "young"]}
    assert "read as two groups" in with_warnings(uniques, ages, x=words)[1]


def test_a_hierarchy_by_levels_is_refused_and_the_advice_works():
    levels, flags = {0: [0, 1], 1: ["*", "*"]}, column(0, 1, 1)
    with pytest.raises(dl.InputError, match=r"pandas.DataFrame\(hierarchy\)"):
        uniques(flags, x=levels)
    assert uniques(flags, x=pd.DataFrame(levels)) == [["x=0"]]


ZIPS = {81667: ["8166*", "816**", "*****"], 81675: ["8167*", "816**", "*****"]}
ZIPS |= {81925: ["8192*", "819**", "*****"]}
SAVED = pd.DataFrame([[x, *groups] for x, groups in ZIPS.items()])


@pytest.mark.parametrize(
    "source",
    [
        lambda: ZIPS,
        lambda: {x: np.array(groups) for x, groups in ZIPS.items()},
        lambda: {x: iter(groups) for x, groups in ZIPS.items()},
        lambda: lambda x: (group for group in ZIPS[x]),
        lambda: lambda x: pd.Series(ZIPS[x]),
        lambda: SAVED,
        lambda: SAVED.set_axis(list("zabc"), axis=1).set_index("z"),
        lambda: StringIO(SAVED.to_csv()),
        lambda: StringIO(SAVED.to_csv(index=False, sep="\t")),
    ],
)
def test_every_form_of_one_hierarchy(source):
    codes = column(81667, 81675, 81675, 81925)
    assert uniques(codes, x=source()) == [["x=8166*"], ["x=819**"]]
    assert list(dl.maximal_frequent(codes, 4, hierarchies={"x": source()})) == [set()]


@pytest.mark.parametrize(
    ("source", "phrase"),
    [
        ({1: {"a", "b"}}, "from narrow to wide"),
        ({1: "a", "1": "b"}, "two different"),
        (file("0;1;low / 1;2;low / 2;3;high"), "number the rows"),
    ],
)
def test_what_is_unclear_is_refused(source, phrase):
    with pytest.raises(dl.InputError, match=phrase):
        uniques(column(1, 2, 3), x=source)


@pytest.mark.parametrize(
    ("text", "phrase"),
    [("1;a;top / 2;; / 3;b;top", "lacks 2"), ("1;a;top / 2;a; / 3;b;top", "empty cell for 2")],
)
def test_merged_cells_draw_a_warning(text, phrase):
    assert phrase in with_warnings(uniques, column(1, 2, 3), x=file(text))[1]


@pytest.mark.parametrize(
    ("name", "cells"), [("name", "ann bob cy"), ("bill", "12.5 7.25 30.1"), ("order", "12 7 30")]
)
def test_a_column_that_may_be_an_attribute_is_not_dropped_in_silence(name, cells):
    rows = [
        f"{cell},{sex},{day}" for cell, sex, day in zip(cells.split(), "ffm", ["Sun", "Sat", "Sun"])
    ]
    table = file(" / ".join([f"{name},sex,day", *rows]))
    assert f"leaves out column '{name}'" in with_warnings(dl.read_sets, table, "categorical")[1]
    widths = {
        len(next(iter(dl.read_sets(table, **choice))))
        for choice in advice(table, input_format="categorical")
    }
    assert widths == {2, 3}


def test_numbers_that_could_be_values_are_not_followed():
    quarters = file(" / ".join(f"{x};{(x + 2) // 3}" for x in range(1, 13)))
    found, warning = with_warnings(uniques, column(5, 6, 7, 8, 11), x=quarters)
    assert found == [["x=4"], ["x=5"], ["x=6"], ["x=7"], ["x=8"]] and "kept apart" in warning
    decades = {age: age // 10 for age in range(1, 100)}
    assert with_warnings(uniques, column(37), x=decades)[1]


def test_a_heading_is_not_the_empty_value():
    saved = StringIO(pd.Series({"tea": "drink"}, name="group").to_csv())
    found, warning = with_warnings(uniques, file("x,y / tea,a / tea,a / ,a"), x=saved)
    assert found == [] and "header" in warning


def test_a_function_that_gives_one_group():
    for groups in (lambda x: np.where(x < 40, "young", "old"), lambda x: range(x // 40, 9)):
        assert len(uniques(column(31, 31, 55), x=groups)) == 1


def test_levels_are_told_from_values():
    with pytest.raises(dl.InputError, match="each level"):
        uniques(column(1, 2), x={1: [1, 2], 2: ["low", "high"]})
    assert uniques(column(0, 1, 2, 3), x={0: [1, 2], 1: [1, 2], 2: [3, 2], 3: [3, 2]})
