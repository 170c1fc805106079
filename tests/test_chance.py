"""`avoided` finds what is planted, and nothing in noise."""

import json
import pickle
from math import comb
from pathlib import Path
from random import Random

import numpy as np
import pandas as pd
import pytest
from command import run
from scipy.stats import binom

import dualattice as dl
from tools.testing.shuffles import shuffled

pytestmark = pytest.mark.usefixtures("folder")


def independent_items(seed, items=60):
    return np.random.default_rng(seed).random((2000, items)) < 0.1


def is_alarm(result):
    return any(result.avoided(1).to_frame()["p_value"] < 0.05)


@pytest.mark.parametrize("max_size", [2, 3, None])
@pytest.mark.parametrize("most", [5, 8, 12, 30])
def test_noise_is_no_finding(most, max_size):
    noise = (independent_items(seed, 60 if max_size == 2 else 24) for seed in range(20))
    results = (dl.minimal_infrequent(rows, most, max_size=max_size) for rows in noise)
    assert sum(map(is_alarm, results)) <= 1


@pytest.mark.parametrize("max_size", [2, None])
def test_noise_under_an_order_is_no_finding(max_size):
    shelves, alarms = [(k, f"shelf {k % 8}") for k in range(24)], [0, 0]
    for seed in range(20):
        rows = independent_items(seed, 24)
        alarms[0] += is_alarm(dl.minimal_infrequent(rows, 40, taxonomy=shelves, max_size=max_size))
        table = pd.DataFrame(
            np.random.default_rng(seed).integers(8, size=(1500, 5)), columns=[*"abcde"]
        )
        groups = dict.fromkeys("ab", lambda x: f"half {x // 4}")
        alarms[1] += is_alarm(
            dl.minimal_infrequent(table, 12, hierarchies=groups, max_size=max_size)
        )
    assert max(alarms) <= 1


def test_the_p_value_follows_from_the_columns():
    rows = independent_items(0)
    rows[rows[:, 0], 1] = False
    best = dl.minimal_infrequent(rows, 8, max_size=2).avoided(1).to_frame().iloc[0]
    assert best["set"] == {0, 1} and best["p_value"] < 1e-3
    assert best["p_value"] == pytest.approx(
        comb(60, 2) * binom.cdf(0, 2000, best["expected"] / 2000)
    )


def receipts(rng):
    """Small and large baskets, in which 0 and 1 are hardly ever together."""
    popularity = [1 / (k + 6) for k in range(40)]
    rows = [
        set(rng.choices(range(40), popularity, k=rng.choice([1, 2, 3, 20]))) for _ in range(800)
    ]
    return [
        row - {rng.randrange(2)} if {0, 1} <= row and rng.random() < 0.9 else row for row in rows
    ]


def test_avoided_finds_what_is_planted_and_nothing_in_shuffles():
    rows, shelves = receipts(rng := Random(0)), [(k, f"shelf {k % 8}") for k in range(40)]
    rare = dl.minimal_infrequent(rows, 20, max_size=2, generators=True)
    frame = rare.avoided().to_frame()
    assert frame["set"][0] == {0, 1} and frame["p_value"][0] < 1e-9 and frame["p_value"][1] > 0.05
    assert (frame["support"] < frame["expected"]).all() and frame["p_value"].is_monotonic_increasing
    assert rare.avoided().count() == len(frame) < rare.count()
    assert pickle.loads(pickle.dumps(rare.avoided(3))).to_frame().equals(frame[:3])
    alarms = 0
    for _ in range(20):
        rare = dl.minimal_infrequent(shuffled(rows, rng, 20), 20, max_size=2, taxonomy=shelves)
        alarms += rare.avoided(1).to_frame()["p_value"][0] < 0.05
    assert alarms <= 1


def test_two_values_of_a_column_are_not_avoided():
    rng = Random(0)
    people = [
        (sex := rng.choice("fm"), rng.choice("xyz" if sex == "f" else "xy")) for _ in range(300)
    ]
    Path("survey.csv").write_text("sex,job\n" + "".join(f"{a},{b}\n" for a, b in people))
    line = "infrequent survey.csv --max-support 0 --sort avoided --output-format jsonl"
    (found,) = map(json.loads, run(line).stdout.splitlines())
    men, jobs = (sum(x in row for row in people) for x in "mz")
    assert found["set"] == ["job=z", "sex=m"] and found["expected"] == pytest.approx(
        men * jobs / 300
    )
    assert found["p_value"] == pytest.approx(
        comb(5, 2) * 2 * 4 / 5 * (1 - men * jobs / 300**2) ** 300
    )


def test_a_group_over_two_columns_is_no_finding():
    rng = Random(0)
    table = pd.DataFrame({"a": rng.choices("xyz", k=900), "b": rng.choices("pqrstu", k=900)})
    links = [("a=x", "G"), ("b=p", "G")]
    rare = dl.minimal_infrequent(table, 150, input_format="categorical", taxonomy=links)
    with pytest.warns(dl.InputWarning) as caught:
        assert not is_alarm(rare)
    assert any("several columns" in str(x.message) for x in caught)
