"""`dualattice solve` on formulas and fault trees, as a real process."""

import gzip
import json
import shutil
from pathlib import Path

import pytest
from command import run, sets

import dualattice as dl
from dualattice.command.cli import invoke
from dualattice.diagram.building import first_to_finish
from dualattice.runs.checkpoint import fingerprint

TREE = Path(__file__).parents[1] / "nbs" / "data" / "cooling.xml"


@pytest.fixture(autouse=True)
def tree(folder):
    return shutil.copy(TREE, folder)


def summary(line):
    done = run(f"solve {line} --summary --output-format jsonl")
    return json.loads(done.stdout), done.stderr


def test_text_from_a_file_a_pipe_or_the_line():
    text, expected = (
        "a or 2 of (b, c, d)  # at least two",
        [["a"], ["b", "c"], ["b", "d"], ["c", "d"]],
    )
    Path("rule.txt").write_text(text)
    assert (
        sets("solve rule.txt") == sets("solve -", stdin=text) == sets(f"solve '{text}'") == expected
    )
    assert sets("solve 'a or b and c' --dual") == [["a", "b"], ["a", "c"]]
    Path("order.txt").write_text("a < b\n")
    assert sets("solve 'b or a and c' --order order.txt") == [["a", "b"], ["a", "c"]]
    assert "probability" not in summary("rule.txt")[0]


def test_a_table_of_weights_is_still_told_apart():
    for table in ("a,b,at_least\n1,1,2\n", "a;b;At least\n1;1;2\n", "a\tb\t>=\n1\t1\t2\n"):
        assert sets("solve -", stdin=table) == [["a", "b"]]
    assert "for a formula" in run("solve - --dual", 2, table).stderr


def test_the_summary_has_the_probability():
    probability = dl.read_formula(TREE).probability()
    found, _ = summary("cooling.xml")
    assert (found["count"], found["probability"]) == (14, probability)
    assert summary("cooling.xml --dual")[0]["probability"] == pytest.approx(1 - probability)
    Path("order.txt").write_text("tank < operator\n")
    assert summary("cooling.xml --order order.txt")[0]["probability"] > 0.05


def test_the_likeliest_sets_come_first():
    lines = run("solve cooling.xml --sort probability --limit 2 --output-format jsonl").stdout
    assert list(map(json.loads, lines.splitlines())) == [
        {"set": ["pump-A", "pump-B"], "probability": 0.0004},
        {"set": ["pump-B", "valve-A"], "probability": 0.0001},
    ]
    assert "needs a fault tree" in run("solve 'a or b' --sort probability", 2).stderr


def test_a_probability_that_is_not_constant_is_named():
    Path("rate.xml").write_text(TREE.read_text().replace('<float value="2e-5"/>', "<exponential/>"))
    found, said = summary("rate.xml")
    assert found["count"] == 14 and "probability" not in found and "'tank'" in said
    assert "'tank'" in run("solve rate.xml --sort probability", 2).stderr


def test_a_model_in_two_files_and_with_two_tops():
    gates, data = TREE.read_text().replace('<gate name="no-signal"/>', "").split("<model-data>")
    Path("gates.xml.gz").write_bytes(gzip.compress(f"{gates}</opsa-mef>".encode()))
    Path("data.xml").write_text(f"<opsa-mef><model-data>{data}")
    assert "--top no-cooling" in run("solve gates.xml.gz data.xml", 2).stderr
    found, _ = summary("gates.xml.gz data.xml --top train-A")
    assert found["probability"] == pytest.approx(1 - 0.98 * 0.995 * 0.999)


def test_a_tree_that_is_not_monotone_is_refused():
    Path("not.xml").write_text(
        TREE.read_text().replace('<gate name="train-B"/>', '<not><gate name="train-B"/></not>')
    )
    assert "line 17: <not> in the gate 'no-flow' is not monotone" in run("solve not.xml", 2).stderr


def test_a_checkpoint_belongs_to_its_formula(folder):
    trains = dl.AllOf(*(dl.AnyOf(2 * k, 2 * k + 1) for k in range(12)))
    assert dl.minimal_solutions(trains).write("out.dat", checkpoint="run.json") == 2**12
    assert len(set(map(frozenset, dl.read_sets("out.dat")))) == 2**12
    first, second = (dl.minimal_solutions(x).enumeration for x in (trains, trains.dual()))
    assert fingerprint(first, "dat") != fingerprint(second, "dat")


def test_importance_as_a_table_and_for_programs():
    Path("named.xml").write_text(
        TREE.read_text().replace(
            '<float value="2e-5"/>', '<label>The\n tank</label><float value="2e-5"/>'
        )
    )
    expected = dl.read_formula(TREE).importance()
    lines = run("solve named.xml --importance --output-format jsonl").stdout.splitlines()
    found = {x.pop("event"): x for x in map(json.loads, lines)}
    assert list(found) == list(expected)
    assert found["tank"] == {**expected["tank"]._asdict(), "label": "The tank"}
    assert "The tank" in run("solve named.xml --importance").stdout
    run("solve named.xml --importance --limit 2 -o out.csv")
    assert [x.split(",")[0] for x in Path("out.csv").read_text().splitlines()] == [
        "event",
        *list(found)[:2],
    ]
    no_rows = run("solve named.xml --importance --limit 0 --output-format csv").stdout
    assert no_rows == "event,probability,birnbaum,fussell_vesely,raw,rrw,label\n"
    assert "cannot be used together" in run("solve named.xml --importance --max-size 0", 2).stderr


def test_what_if():
    Path("p.csv").write_text("event,probability\npump-A,1\npmup-B,0\n")
    settled, (by_file, said) = (
        summary("cooling.xml --given pump-A=1")[0],
        summary("cooling.xml --probabilities p.csv"),
    )
    assert settled["probability"] == pytest.approx(by_file["probability"]) and "pmup-B" in said
    assert settled["count"] < by_file["count"] == 14
    assert sets("solve '1 or b and c' --given 1=0 --given b=1") == [["c"]]
    assert int(run("solve cooling.xml --cutoff 1e-4 --count").stdout) == 2
    for flags, phrase in [
        ("--given pump=1", "not an event"),
        ("--given tank", "EVENT=0"),
        ("--cutoff 2", "0 to 1"),
    ]:
        assert phrase in run(f"solve cooling.xml {flags}", 2).stderr


def test_a_galileo_tree_at_a_mission_time():
    Path("a.dft").write_text('toplevel "T";\n"T" and "a" "b";\n"a" lambda=0.01;\n"b" prob=0.5;\n')
    found, said = summary("a.dft --mission-time 100")
    assert found["probability"] == pytest.approx(0.31606028) and "100 hours" in said
    assert "8,760 hours" in summary("a.dft")[1]


def test_no_figure_misleads():
    Path("order.txt").write_text("pump-B < pump-A\n")
    Path("rules.txt").write_text("pump-A -> pump-B\n")
    line = "solve cooling.xml --order order.txt --sort probability --output-format jsonl"
    assert (
        "--generators" in run(line).stderr and "Warning" not in run(f"{line} --generators").stderr
    )
    assert "the top event does not occur" in run("solve cooling.xml --dual --summary").stdout
    assert "--given" in summary("cooling.xml --exclude tank")[1]
    assert "left out" in summary("cooling.xml --implications rules.txt")[1]
    assert (
        "no place for the probability"
        in run("solve cooling.xml --sort probability -o a.csv").stderr
    )
    table = run("solve cooling.xml --summary").stdout
    assert "share" not in table and "--importance" in table


def test_a_probability_out_of_reach_is_estimated():
    line = "solve cooling.xml --max-size 1 --summary --max-memory 0"
    done = run(line)
    assert "from 1 listed sets alone: 2e-05" in done.stdout and "out of reach" in done.stderr
    found = json.loads(run(f"{line} --output-format jsonl").stdout)
    assert "probability" not in found and found["estimate_from_listed_sets"] == pytest.approx(2e-5)


def test_names_and_constants_in_text():
    assert sets("solve 'pump#1 and pump#2 or power'") == [["power"], ["pump#1", "pump#2"]]
    assert sets("solve '(a and False) or (b and True)'") == sets("solve '(b)'") == [["b"]]
    assert 'write "fig|9.1.peg.1"' in run("solve 'fig|9.1.peg.1 and x'").stderr
    assert "Warning" not in run("solve 'a&b | c&d'").stderr
    assert "'(b0001)'" in run("solve b0001", 2).stderr


@pytest.mark.parametrize(
    ("flags", "threads"),
    [("--summary --jobs 1", {1}), ("--limit 5", {1}), ("--summary --jobs 3", {3})],
)
def test_the_diagram_keeps_to_the_threads_that_it_is_given(flags, threads, monkeypatch):
    asked = set()

    def counting(attempts, jobs, *more):
        asked.add(jobs)
        return first_to_finish(attempts, jobs, *more)

    monkeypatch.setattr("os.sched_getaffinity", lambda _: range(8), raising=False)
    monkeypatch.setattr("dualattice.diagram.formulas.first_to_finish", counting)
    invoke(f"solve cooling.xml --method diagram -o out.txt {flags}".split())
    assert asked == threads
