"""Run every contender on every case in turn, check that they agree, and record the figures."""

import json
import os
import platform
import re
import subprocess
import sys
from contextlib import suppress
from datetime import date
from importlib.metadata import PackageNotFoundError, version
from math import ceil
from pathlib import Path
from statistics import median

import click

from benchmarks.cases import CASES
from benchmarks.one_run import run_once
from benchmarks.report import FINISH_SECONDS, OURS, RESULTS, Record

PACKAGES = ["numpy", "numba", "dask", "graphillion", "python-sat", "clingo", "caspailleur", "pyfim"]
PACKAGES += ["relibmss", "highspy", "pandas", "scipy"]
# What installing and a first run leave behind: bytecode and machine code.
COMPILE = """
import compileall, dualattice.runs.kernels
compileall.compile_dir(dualattice.__path__[0], quiet=1)
dualattice.runs.kernels.compile_side_by_side()
"""


def machine() -> Record:
    """The hardware and the versions."""
    processor, versions = platform.processor(), {"python": platform.python_version()}
    with suppress(OSError, IndexError):
        about = Path("/proc/cpuinfo").read_text()
        processor = re.findall(r"model name\s*: (.*)", about)[0]
        megahertz = float(re.findall(r"cpu MHz\s*: (.*)", about)[0])
        processor += f" at {megahertz / 1000:.1f} GHz"
    for package in PACKAGES:
        with suppress(PackageNotFoundError):
            versions[package] = version(package)
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    hardware = {"processor": processor, "cores": os.cpu_count(), "memory_gb": round(memory / 2**30)}
    return {**hardware, "system": f"{platform.system()} {platform.machine()}", "versions": versions}


def measure(case: int, places: list[str], repeats: int, kept: Record) -> dict[str, list[Record]]:
    """Each contender's runs. A peer is stopped once it is slower than another, after 10 s."""
    runs = {name: [kept[name]] if name in kept else [] for name in CASES[case].contenders}
    peer_limit = limit = CASES[case].limit
    for _ in range(repeats):
        for name, done in runs.items():
            is_peer = not name.startswith(OURS)
            if not (done and is_long(done[-1])):
                done.append(run_once(case, name, places, peer_limit if is_peer else limit))
            if is_peer and "seconds" in done[-1]:
                peer_limit = min(peer_limit, max(FINISH_SECONDS, ceil(done[-1]["seconds"])))
    return runs


def is_long(run: Record) -> bool:
    """Whether a run is not worth repeating: it was stopped, failed, or took over 10 s."""
    return run.get("seconds", float("inf")) > FINISH_SECONDS


def long_runs_of_peers(case: Record | None) -> Record:
    """The runs in a case's record that `--reuse` keeps. Each is marked as reused."""
    return {
        name: run | {"reused": True} | ({"answer": case["answer"]} if "seconds" in run else {})
        for name, run in (case["results"].items() if case else ())
        if not name.startswith(OURS) and is_long(run) and "skipped" not in run
    }


def summary(runs: list[Record]) -> Record:
    """The median of the runs that finished, or why none did."""
    finished = [run for run in runs if "seconds" in run]
    if not finished:
        return runs[0]
    seconds = [float(f"{run['seconds']:.4g}") for run in finished]
    peak = round(max(run["peak_mb"] for run in finished))
    mark = {"reused": True} if finished[0].get("reused") else {}
    return {"seconds": median(seconds), "runs": seconds, "peak_mb": peak} | mark


def record(case: int, runs: dict[str, list[Record]]) -> Record:
    """One case's entry in the results."""
    answers = {run["answer"] for done in runs.values() for run in done if "answer" in run}
    if len(answers) > 1:
        raise click.ClickException(f"the answers to {CASES[case].name} differ: {runs}")
    results = {name: summary(done) for name, done in runs.items()}
    answer = next(iter(answers), None)
    return {
        "group": CASES[case].group,
        "case": CASES[case].name,
        "answer": answer,
        "results": results,
    }


@click.command(help=__doc__)
@click.option("--data", default="", metavar="FOLDER", help="The public data files.")
@click.option("--shd", default="", metavar="PATH", help="The SHD program.")
@click.option("--htcbdd", default="", metavar="PATH", help="The HTC-BDD program.")
@click.option("--spmf", default="", metavar="PATH", help="SPMF's jar file.")
@click.option("--only", default="", metavar="REGEX", help="Run the cases whose group/name matches.")
@click.option("--repeats", default=3, type=click.IntRange(1), show_default=True)
@click.option("--reuse", is_flag=True, help="Keep the peers' recorded runs of over 10 s.")
@click.option("--output", default=RESULTS, type=Path, help="The results file, which is updated.")
def main(only: str, repeats: int, reuse: bool, output: Path, **paths: str) -> None:
    places = [paths[x] and os.path.abspath(paths[x]) for x in ("data", "shd", "htcbdd", "spmf")]
    subprocess.run([sys.executable, "-c", COMPILE], check=True)
    earlier = json.loads(output.read_text())["cases"] if output.exists() else []
    records = {(case["group"], case["case"]): case for case in earlier}
    for index, case in enumerate(CASES):
        if re.search(only, f"{case.group}/{case.name}"):
            kept = long_runs_of_peers(records.get(case[:2])) if reuse else {}
            records[case[:2]] = entry = record(index, measure(index, places, repeats, kept))
            click.echo(f"{case.group}/{case.name}: {entry['answer']}")
            for name, result in entry["results"].items():
                click.echo(f"  {name:32}" + "  ".join(f"{k} {v}" for k, v in result.items()))
            cases = [records[case[:2]] for case in CASES if case[:2] in records]
            whole = {"date": date.today().isoformat(), "machine": machine(), "cases": cases}
            output.write_text(json.dumps(whole, indent=1) + "\n")


if __name__ == "__main__":
    main()
