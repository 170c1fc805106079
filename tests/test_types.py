"""A type checker accepts a user's right calls, and points at the wrong ones."""

import re
import subprocess
import sys
from pathlib import Path

PROGRAM = """
from pathlib import Path
import networkx as nx
import numpy as np
import dualattice as dl

rows = [{"a", "b"}, {"b", "c"}]
dl.minimal_transversals(rows, dl.Poset([("a", "b")]))
dl.minimal_transversals("rows.dat", [("a", "b")]).cheapest({"a": 1.5}).including("a").count() + 1
dl.maximal_independent(np.eye(3), Path("order.txt"))
dl.minimal_solutions(dl.Linear([1], at_least=1), dl.Lattice.box([3]))
dl.border(lambda chosen: len(chosen) > 1, range(3), seed=([], []))
for answer in dl.minimal_infrequent(rows, "5%", taxonomy=nx.DiGraph(), implications=[("a", "b")]):
    answer.union({"c"})
    answer.append("c")  # wrong
dl.minimal_transversals(7)  # wrong
dl.minimal_transversals(rows, poset=7)  # wrong
dl.minimal_transversals(rows, client="tcp://127.0.0.1:8786")  # wrong
dl.minimal_infrequent(rows, 1, taxonomy=7)  # wrong
"""


def test_the_signatures_say_what_they_accept(tmp_path):
    (tmp_path / "program.py").write_text(PROGRAM)
    command = [sys.executable, "-m", "mypy", tmp_path / "program.py"]
    report = subprocess.run(command, cwd=Path(__file__).parents[1], capture_output=True, text=True)
    flagged = set(map(int, re.findall(r"program\.py:(\d+): error", report.stdout)))
    lines = enumerate(PROGRAM.split("\n"), 1)
    assert flagged == {k for k, line in lines if line.endswith("# wrong")}, report.stdout
