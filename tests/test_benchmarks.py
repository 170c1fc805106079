"""The benchmark's generators and bookkeeping. Nothing here looks at a time."""

import json
import subprocess
import sys
from pathlib import Path

import click
import pytest

from benchmarks import families, report
from benchmarks.__main__ import long_runs_of_peers, record, summary
from benchmarks.cases import CASES
from dualattice.order.bits import mask_of
from dualattice.testing import brute


def masks(family):
    return sorted(mask_of(x - 1 for x in row) for row in family)


@pytest.mark.parametrize(
    ("size", "family", "dual"),
    [
        (8, families.matching, families.dual_matching),
        (10, families.self_dual_threshold, families.self_dual_threshold),
        (9, families.self_dual_fano, families.self_dual_fano),
    ],
)
def test_families_are_dual(size, family, dual):
    assert brute.transversals(size, [], masks(family(size))) == masks(dual(size))


def test_answers_that_differ_stop_the_run():
    runs = {name: [{"seconds": 1, "answer": len(name), "peak_mb": 1}] for name in ("we", "peer")}
    with pytest.raises(click.ClickException, match="differ"):
        record(0, runs)


def test_an_absent_peer_is_skipped_visibly(tmp_path):
    out = tmp_path / "results.json"
    command = [sys.executable, "-m", "benchmarks", "--only", "synthetic/TH200", "--repeats", "1"]
    command += ["--output", out]
    shown = subprocess.check_output(command, cwd=Path(__file__).parents[1], text=True)
    (case,) = json.loads(out.read_text())["cases"]
    assert case["answer"] == 101 and case["results"]["dualattice"]["peak_mb"] > 0
    assert "--shd" in case["results"]["SHD D"]["skipped"] and "skipped" in shown


def test_a_stopped_peer_counts_at_its_limit():
    results = {"dualattice": {"seconds": 2}, "dualattice, loaded": {"seconds": 1}}
    results |= {"SHD D": {"over": 100}, "SHD 0": {"seconds": 8}, "HTC-BDD": {"failed": ""}}
    case = {"case": "one", "results": results}
    assert report.speedup(case) == (4, False)
    assert report.finished([case]).replace("&nbsp;", " ") == "we 1, SHD 1, HTC-BDD 0"
    del results["SHD 0"]
    assert report.speedup(case) == (50, True)


def test_a_reused_time_is_marked():
    earlier = {"dualattice": {"seconds": 20}, "SHD D": {"over": 100}, "SHD 0": {"seconds": 1}}
    earlier["HTC-BDD"] = {"seconds": 30, "peak_mb": 1}
    kept = long_runs_of_peers({"answer": 7, "results": earlier})
    assert kept.keys() == {"SHD D", "HTC-BDD"}
    assert all(report.REUSED in report._cell(summary([run])) for run in kept.values())
    assert report.REUSED not in report._cell(summary([earlier["HTC-BDD"]]))


def test_the_column_with_our_bare_name_is_always_the_default_method():
    for case in CASES:
        keywords = getattr(case.contenders[report.OURS], "keywords", {})
        assert keywords.get("method", "auto") == "auto", case[:2]
