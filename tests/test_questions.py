"""The flags that ask questions, through the real command."""

import json
from pathlib import Path

import pytest
from command import run, sets, write_pairs

import dualattice as dl

pytestmark = pytest.mark.usefixtures("folder")
JSONL = "--output-format jsonl"


@pytest.fixture(autouse=True)
def files(folder):
    Path("rows.dat").write_text("a b\nb c\nb 7\n")
    Path("costs.csv").write_text("element,cost\na,0.1\nb,2\nc,0.2\n7,0\n")


def lines(line):
    return [json.loads(text) for text in run(f"{line} {JSONL}").stdout.splitlines()]


@pytest.mark.parametrize("method", ["auto", "diagram", "paper"])
def test_sorting_comes_before_the_limit(method):
    line = f"transversals rows.dat --method {method}"
    assert lines(f"{line} --limit 1 --sort size") == [{"set": ["b"]}]
    assert lines(f"{line} --limit 1 --costs costs.csv") == [{"set": [7, "a", "c"], "cost": 0.3}]
    assert lines(f"{line} --limit 1 --sort size --include 7") == [{"set": [7, "a", "c"]}]


def test_costs_are_written_and_the_sets_read_back():
    run("infrequent rows.dat --max-support 1 --costs costs.csv -o out.jsonl")
    first = json.loads(Path("out.jsonl").read_text().splitlines()[0])
    assert first == {"set": [7], "support": 1, "cost": 0}
    assert list(dl.read_sets("out.jsonl")) == [{7}, {"a"}, {"c"}]
    table = run("transversals rows.dat --costs costs.csv --output-format table").stdout
    assert table.split() == "size cost set 3 0.3 {7, a, c} 1 2 {b}".split()  # noqa: SIM905


def test_a_summary_is_exact_however_large():
    write_pairs("pairs.dat", 100)
    (summary,) = lines("transversals pairs.dat --summary --exclude 0")
    assert summary["count"] == 2**99 and summary["sizes"] == [[100, 2**99]]
    assert dict(summary["frequencies"]) == {1: 2**99} | dict.fromkeys(range(2, 200), 2**98)
    assert f"{2**100:,}" in run("independent pairs.dat --summary").stdout
    run("transversals rows.dat --summary -o out.jsonl")
    assert json.loads(Path("out.jsonl").read_text())["sizes"] == [[1, 1], [3, 1]]


def test_a_seed_repeats_a_sample():
    write_pairs("pairs.dat", 100)
    first, again, other = (sets(f"transversals pairs.dat --sample 3 --seed {s}") for s in "112")
    assert first == again != other and len(first) == 3


def test_a_checkpoint_belongs_to_its_question():
    run("transversals rows.dat --exclude b -o out.dat --checkpoint run.json")
    assert Path("out.dat").read_text() == "7 a c\n"
    refused = run("transversals rows.dat --sort size -o out.dat --checkpoint run.json", status=2)
    assert "checkpoint" in refused.stderr


@pytest.mark.parametrize(
    ("line", "phrase"),
    [
        ("transversals rows.dat --include d", "'d' is not an element"),
        ("transversals rows.dat --summary -o out.csv", "jsonl or as a table"),
        ("transversals rows.dat --seed 1", "--sample"),
        ("transversals rows.dat --sort size --costs costs.csv", "together"),
        ("transversals rows.dat --costs few.csv", "no cost for 7"),
        ("transversals rows.dat --max-memory lots", "bytes"),
        ("infrequent rows.dat --max-support 1 --method diagram", "no diagram"),
    ],
)
def test_a_bad_question_is_a_clear_error(line, phrase):
    Path("few.csv").write_text("element,cost\na,1\n")
    assert phrase in run(line, status=2).stderr
