"""Writing the answers loses nothing of the user's, whatever the names and the labels."""

import csv
import json
import os
import resource
import subprocess
import sys
import tracemalloc
from pathlib import Path

import networkx as nx
import openpyxl
import pytest
from command import COMMAND, run

import dualattice as dl
from dualattice.decomposition.proofs import refutes
from dualattice.formats.registry import WRITERS

pytestmark = pytest.mark.usefixtures("folder")
INPUTS = {
    "sales.csv": "tea,milk\nmilk,jam\njam\n",
    "known.dat": "jam milk\n",
    "order.txt": "tea < jam\n",
    "rules.txt": "tea -> jam\n",
    "groups.csv": "child,parent\ntea,drink\n",
    "costs.csv": "element,cost\ntea,1\nmilk,2\njam,3\n",
    "rule.txt": "tea or jam\n",
    "top.xml": '<opsa-mef><define-gate name="t"><gate name="g"/></define-gate></opsa-mef>',
    "more.xml": '<opsa-mef><define-gate name="g"><basic-event name="a"/></define-gate></opsa-mef>',
    "sets.svg": "jam milk\n",
}


def files():
    return {path.name: path.read_text() for path in Path().iterdir() if path.is_file()}


@pytest.fixture
def inputs(folder):
    for name, text in INPUTS.items():
        Path(name).write_text(text)
    Path("link.csv").symlink_to("sales.csv")
    os.link("sales.csv", "twin.csv")
    Path("inner").mkdir()
    return files()


@pytest.mark.parametrize(
    "line",
    [
        "transversals sales.csv -o sales.csv",
        "transversals sales.csv -o inner/../sales.csv",
        "transversals sales.csv -o absent/../sales.csv",
        "transversals sales.csv -o sales.csv/. --output-format dat",
        "transversals sales.csv -o sales.csv/ --output-format dat --checkpoint run",
        "transversals sales.csv -o link.csv",
        "transversals link.csv -o twin.csv",
        "transversals ~/sales.csv -o sales.csv --checkpoint run",
        "transversals sales.csv -o out.dat --checkpoint ~/sales.csv",
        "independent sales.csv --order order.txt -o order.txt --summary",
        "transversals sales.csv --costs costs.csv -o costs.csv",
        "infrequent sales.csv --max-support 0 --taxonomy groups.csv -o groups.csv",
        "frequent sales.csv --min-support 1 --implications rules.txt -o rules.txt",
        "solve rule.txt -o rule.txt",
        "solve top.xml more.xml -o more.xml --output-format dat",
        "check sets.svg sales.csv --plot sets.svg",
    ],
)
def test_a_file_that_is_read_is_never_written(line, inputs, folder, monkeypatch):
    monkeypatch.setenv("HOME", str(folder))
    assert "is an input" in run(line, status=2).stderr
    assert files() == inputs


def test_nor_is_one_that_comes_as_standard_input(inputs):
    with open("sales.csv") as file:
        line = [COMMAND, "transversals", "-", "-o", "sales.csv"]
        done = subprocess.run(line, stdin=file, capture_output=True, text=True)
    assert done.returncode == 2 and "is an input" in done.stderr and files() == inputs


def test_any_other_file_is_replaced(inputs):
    run("transversals sales.csv -o known.dat")
    assert sorted(Path("known.dat").read_text().splitlines()) == ["jam milk", "jam tea"]


def test_a_checkpoint_leaves_the_files_beside_it_alone(inputs):
    for name in ("run.lock", "run.partial", "out.dat.partial", "out.dat.partial.lock"):
        Path(name).write_text(f"my own {name}")
    before = files()
    run("transversals sales.csv -o out.dat --checkpoint run")
    after = files()
    assert len(after.pop("out.dat").splitlines()) == 2 and after == before


def test_two_rankings_give_both_columns():
    never = dl.minimal_infrequent([{"tea"}, {"tea"}, {"jam"}, {"jam"}], 0)
    costs = {"tea": 2, "jam": 3}
    for result in (never.cheapest(costs).surprising(), never.surprising().cheapest(costs)):
        wanted = {"support": 0, "cost": 5, "expected": 1}
        assert result.to_frame().iloc[0][list(wanted)].to_dict() == wanted
        assert "cost 5" in repr(result) and "expected 1.0" in repr(result)
        for name in ("jsonl", "rows", "table", "xlsx"):
            result.write(f"out.{name}", name)
        assert json.loads(Path("out.jsonl").read_text()) == {"set": ["jam", "tea"], **wanted}
        assert Path("out.rows").read_text("utf-8-sig").split()[0].endswith(",expected,cost")
        assert set(wanted) < set(Path("out.table").read_text().split())
        assert list(openpyxl.load_workbook("out.xlsx").active.values)[1][2:] == (0, 0, 1, 5)


def with_name(name):
    graph = nx.MultiDiGraph([("X:2", "X:1", "is_a")], typedefs=[])
    graph.add_node("X:2", name=name)
    return dl.maximal_frequent([["X:2"]], 1, taxonomy=graph)


@pytest.mark.parametrize("text", ["a\x01b", "a\ud800", "a\udcffb", "a\0b", "a\uffff", "a\x1b[2J"])
def test_odd_characters_are_written_or_clearly_refused(text):
    labelled = dl.minimal_transversals([[text, "b"]])
    chain = dl.dual_antichain(dl.Lattice.chain(["low", text, *range(20)]), below=["low"])
    for result in (labelled, chain, with_name(text)):
        assert text not in repr(result) + result._repr_html_() and len(result.to_frame())
        for name in WRITERS:
            try:
                assert result.write(f"out.{name}", name) == result.count()
            except dl.InputError as error:
                assert name in ("dat", "csv") and "cannot hold" in str(error)
        assert openpyxl.load_workbook("out.xlsx").active.max_row == 1 + result.count()
    labelled.write("out.jsonl")
    assert set(dl.read_sets("out.jsonl")) == set(labelled)


def test_no_label_passes_for_the_header_of_a_proof():
    """drat-trim starts the formula at the first word that begins with cnf, wherever that is."""
    labels = ["cnf 1 1", "p cnf 1 1", "x\np cnf1 1"]
    dl.check_dual([{x} for x in labels], [labels]).write_proof("p")
    formula = Path("p.cnf").read_text()
    assert formula[formula.index("cnf") :].startswith("cnf 3 4\n")
    assert refutes(Path("p.drat").read_text(), formula)


def test_a_proof_that_does_not_fit_leaves_the_old_one_whole():
    Path("one.dat").write_text("a\n")
    run("check one.dat one.dat --proof p")
    before = {path: path.read_bytes() for path in Path().glob("p.*")}
    names = [letter * 900 for letter in "ab"]  # the new formula is long, and its proof is short
    Path("each.dat").write_text("\n".join(names))
    Path("both.dat").write_text(" ".join(names))
    done = subprocess.run(
        [COMMAND, "check", "each.dat", "both.dat", "--proof", "p"],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)),
        capture_output=True,
        text=True,
    )
    assert done.returncode == 2 and "cannot write p.cnf" in done.stderr and done.stdout == "dual\n"
    assert {path: path.read_bytes() for path in Path().glob("p.*")} == before


@pytest.mark.parametrize(
    ("failure", "status", "message"),
    [("raise MemoryError", 2, "memory ran out for the proof"), ("os._exit(9)", 9, "")],
)
def test_the_verdict_outlives_its_proof(failure, status, message):
    Path("pairs.dat").write_text("a b\na c\nb c\n")
    script = f"""
import os
from dualattice.command.cli import main
from dualattice.decomposition import proofs

def fail(*arguments, **options):
    {failure}

proofs.Decomposition = fail
main()
"""
    words = "check", "pairs.dat", "pairs.dat", "--proof", "p"
    done = subprocess.run([sys.executable, "-c", script, *words], capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (status, "dual\n") and message in done.stderr
    assert not Path("p.cnf").exists() and not Path("p.drat").exists()


@pytest.mark.parametrize("mirrored", [False, True])
def test_a_proof_for_many_singletons_takes_little_memory(mirrored):
    size = 20_000  # a bit for each element of each set would take 50 MB
    pair = [[[x] for x in range(size)], [range(size)]]
    verdict = dl.check_dual(*(pair[::-1] if mirrored else pair))
    tracemalloc.start()
    try:
        verdict.write_proof("p")
        assert tracemalloc.get_traced_memory()[1] < 10**7
    finally:
        tracemalloc.stop()
    assert refutes(Path("p.drat").read_text(), Path("p.cnf").read_text())


def test_which_labels_a_spreadsheet_is_told_are_text():
    """The reference promises an apostrophe for the first three, and a workbook for the others."""
    guarded, others = ["=1+1", "007", "1/2"], ["2024-01-05", "12:30", "5%", "TRUE", "x;=1+1"]
    result = dl.minimal_transversals([guarded + others])
    for name, column in [("csv", "item"), ("rows", "set")]:
        result.write("out.csv", name)
        text = Path("out.csv").read_text("utf-8-sig")
        cells = {row[column] for row in csv.DictReader(text.splitlines())}
        assert cells == {*(f"'{x}" for x in guarded), *others} and '"x;=1+1"' in text
    result.write("out.xlsx")
    _, *cells = next(openpyxl.load_workbook("out.xlsx").active.columns)
    assert {(x.value, x.data_type) for x in cells} == {(x, "s") for x in guarded + others}
