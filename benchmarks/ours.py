"""How dualattice is asked. Every function measures one run, on one thread unless it says so."""

import json
import subprocess
import sys
from collections.abc import Callable
from itertools import count, islice
from pathlib import Path
from random import Random
from typing import Any

import dualattice as dl
from benchmarks.families import MONOMIALS
from benchmarks.inputs import Inputs, phenotypes, read_costs, read_dat, write_dat
from benchmarks.timing import Measurement, digest_of_file, timed, timed_command, timed_interrupt
from dualattice.formats.tables.weights import read_weights
from dualattice.native.tasks import Cursor
from dualattice.order.bits import mask_of
from dualattice.order.order import Order
from dualattice.runs.kernels import compile_all
from dualattice.theory.algorithm import find_witness
from dualattice.theory.inequalities import Inequality, minimal_feasible

COMMAND = Path(sys.executable).with_name("dualattice")


def load_kernels() -> None:
    """Import the package and load the compiled search, as an earlier call would have."""
    compile_all()
    for name in ("minimal_transversals", "minimal_infrequent", "minimal_solutions", "check_dual"):
        getattr(dl, name)


def _warm(work: Callable[[], Any]) -> Measurement:
    load_kernels()
    return timed(work)


def transversals(inputs: Inputs, name: str, jobs: int = 1) -> Measurement:
    path = inputs.hypergraph(name)
    return _warm(lambda: dl.minimal_transversals(path, jobs=jobs).count())


def infrequent(inputs: Inputs, name: str, most: int, jobs: int = 1, times: int = 1) -> Measurement:
    """With `times`, the rows are repeated and the threshold scaled, which changes no answer."""
    rows, taxonomy = inputs.transactions(name)
    rows = [list(row) for row in rows * times]
    options = {"max_support": most * times, "taxonomy": taxonomy, "jobs": jobs}
    return _warm(lambda: dl.minimal_infrequent(rows, **options).count())


def frequent(inputs: Inputs, name: str, least: int) -> Measurement:
    rows = inputs.transactions(name)[0]
    return _warm(lambda: dl.maximal_frequent(rows, least, jobs=1).count())


def ontology(inputs: Inputs) -> Measurement:
    rows, graph = phenotypes()
    return _warm(lambda: sum(1 for _ in dl.minimal_infrequent(rows, 1000, taxonomy=graph, jobs=1)))


def on_cluster(inputs: Inputs, name: str, workers: int) -> Measurement:
    from distributed import Client

    path = inputs.hypergraph(name)
    local = {"host": "127.0.0.1", "dashboard_address": None}
    with Client(n_workers=workers, threads_per_worker=1, **local) as client:
        client.run(load_kernels)
        return _warm(lambda: dl.minimal_transversals(path, client=client).count())


def _command(*words: object, answer: Callable[[str], Any] = int) -> Measurement:
    return timed_command([COMMAND, *map(str, words), "--jobs", "1"], answer)


def command_to_count(inputs: Inputs, name: str) -> Measurement:
    return _command("transversals", inputs.hypergraph(name), "--count")


def command_to_file(inputs: Inputs, name: str, compared: bool = True) -> Measurement:
    out = inputs.scratch / "out.dat"
    words = "transversals", inputs.hypergraph(name), "-o", out, "--count"
    return _command(*words, answer=lambda count: digest_of_file(out) if compared else int(count))


def command_to_list(inputs: Inputs, line: str, method: str = "auto") -> Measurement:
    """`line` is a command, the name of its input, and any flags."""
    command, name, *flags = line.split()
    output = "-o", inputs.scratch / "out.dat", "--count"
    return _command(command, inputs.hypergraph(name), *flags, "--method", method, *output)


def command_only_counting(inputs: Inputs, line: str, method: str = "auto") -> Measurement:
    command, name = line.split()
    return _command(command, inputs.hypergraph(name), "--method", method, "--count")


def needing_all(inputs: Inputs, line: str, method: str = "auto") -> Measurement:
    """List the transversals of the input named `line`, posed as an inequality."""
    rows = read_dat(inputs.hypergraph(line))
    system = dl.Transversal(rows, at_least=len(rows))
    return _warm(lambda: sum(1 for _ in dl.minimal_solutions(system, method=method, jobs=1)))


def command_ordered(inputs: Inputs, name: str) -> Measurement:
    source = inputs.hypergraph(name)
    return _command("transversals", source, "--order", inputs.order(source), "--count")


def command_first(inputs: Inputs, name: str, by_cost: bool = True) -> Measurement:
    """The answer is the total cost, or size, of the first 100 sets."""
    source = inputs.hypergraph(name)
    ranking = ["--costs", inputs.costs(source)] if by_cost else ["--sort", "size"]
    return _first(source, *ranking, "--limit", 100)


def command_cover(inputs: Inputs, name: str, number: int, huge: bool = False) -> Measurement:
    """With `huge`, the first element costs 10^12."""
    source, costs = inputs.cover(name)
    if huge:
        lines = (f"{x},{cost}\n" for x, cost in (read_costs(costs) | {1: 10**12}).items())
        costs.write_text("element,cost\n" + "".join(lines))
    return _first(source, "--costs", costs, "--limit", number)


def _first(*words: object) -> Measurement:
    def total(output: str) -> int:
        return sum(x.get("cost", len(x["set"])) for x in map(json.loads, output.splitlines()))

    return _command("transversals", *words, "--output-format", "jsonl", answer=total)


def command_infrequent(inputs: Inputs, name: str, most: int) -> Measurement:
    rows, taxonomy = inputs.transactions(name)
    words = [write_dat(inputs.scratch / "rows.dat", rows), "--max-support", most]
    if taxonomy:
        table = inputs.scratch / "taxonomy.csv"
        table.write_text("child,parent\n" + "".join(f"{a},{b}\n" for a, b in taxonomy))
        words += ["--taxonomy", table]
    return _command("infrequent", *words, "-o", inputs.scratch / "out.dat", "--count")


def command_uniques(inputs: Inputs, ordered: bool = False) -> Measurement:
    """The coarsest descriptions of one person in the census table, written to a file."""
    source = inputs.public("adult.csv.gz")
    files = sorted(source.parent.glob("*.csv")) if ordered else []
    words = [x for path in files for x in ("--hierarchy", f"{path.stem}={path}")]
    words += ["--max-support", "1", "--min-support", "1", "--generators", "--count"]
    return _command("infrequent", source, *words, "-o", inputs.scratch / "out.jsonl")


def command_frequent(inputs: Inputs, name: str, least: int) -> Measurement:
    source = write_dat(inputs.scratch / "rows.dat", inputs.transactions(name)[0])
    return _command("frequent", source, "--min-support", least, "--count")


def command_to_solve(inputs: Inputs, at_least: int, most: int) -> Measurement:
    """The minimal solutions of cpu + disk >= at_least, written to a file."""
    table = inputs.scratch / "table.csv"
    table.write_text(f"name,cpu,disk,at_least\nsum,1,1,{at_least}\nmax,{most},{most},\n")
    return _command("solve", table, "-o", inputs.scratch / "out.dat", "--count")


def command_weighted(inputs: Inputs, name: str, maximal: bool, method: str = "auto") -> Measurement:
    table, *order = inputs.inequalities(name)
    words = ["--order", *order] * len(order) + ["--maximal"] * maximal
    return _command("solve", table, *words, "--method", method, "--count")


def by_generators(inputs: Inputs, name: str, maximal: bool) -> Measurement:
    """The search that serves other systems and formulas, alone."""
    table, *order = inputs.inequalities(name)
    system = [dl.Linear(*x) for x in read_weights(table).inequalities]
    side = dl.maximal_infeasible if maximal else dl.minimal_solutions
    result: Any = side(system, *order, method="search", jobs=1)
    result.problem.splits = False
    return _warm(result.count)


COUNCIL = """
import csv, sys, dualattice as dl
ask, table, *order = sys.argv[1:]
names, *rows = csv.reader(open(table))
people, states = (dl.Linear(dict(zip(names, row[:-1])), row[-1]) for row in rows)
rule = dl.AnyOf(dl.AllOf(people, states), dl.Linear(states.weights, 25))
if ask == "winning":
    print(dl.closed_sets(satisfying=rule, jobs=1).count())
else:
    print(getattr(dl, ask)(rule, *order, jobs=1).count())
"""
PARTIAL = """
import json, sys, dualattice as dl
given = json.load(open(sys.argv[1]))
cover = dl.Transversal(given["sets"], given["at_least"])
order = dl.Poset(given["order"], given["costs"])
(cheapest,) = dl.minimal_solutions(cover, order, jobs=1).cheapest(given["costs"], 1)
print(sum(given["costs"][x] for x in cheapest))
"""


def script_council(inputs: Inputs, name: str, ask: str) -> Measurement:
    """The Council's whole rule: its table has the people and the states, and 25 states win too."""
    return timed_command([sys.executable, "-c", COUNCIL, ask, *inputs.inequalities(name)], int)


def script_partial(inputs: Inputs) -> Measurement:
    return timed_command([sys.executable, "-c", PARTIAL, inputs.public("partial.json")], int)


def command_closed(inputs: Inputs, name: str) -> Measurement:
    return _command("closed", "--order", inputs.public(f"{name}.order"), "--count")


def command_about_line(inputs: Inputs, name: str, question: str) -> Measurement:
    """A question about all the ideals. Task k costs (37k mod 100) - 50."""
    order, costs = inputs.public(f"{name}.order"), inputs.scratch / "costs.csv"
    lines = (f"{x},{37 * int(str(x)[1:]) % 100 - 50}\n" for x in dl.read_order(order))
    costs.write_text("element,cost\n" + "".join(lines))
    flags = {
        "sizes": ["--summary"],
        "sample": ["--sample", 100, "--seed", 0],
        "cheapest": ["--costs", costs, "--limit", 1],
    }
    words = "--order", order, *flags[question], "--output-format", "jsonl"
    return _command("closed", *words, answer=lambda _: None)


def command_cut_sets(inputs: Inputs, name: str, flags: str = "") -> Measurement:
    return _command("solve", inputs.public(f"{name}.xml"), "--count", *flags.split())


def command_plant(inputs: Inputs, model: str, top: str, flags: str = "--importance") -> Measurement:
    words = inputs.public(f"{model}.xml.gz"), "--top", top, *flags.split()
    return _command("solve", *words, "--output-format", "jsonl", answer=lambda _: None)


def command_likeliest(inputs: Inputs, name: str) -> Measurement:
    words = inputs.public(f"{name}.xml"), "--sort", "probability", "--limit", 10
    return _command("solve", *words, answer=lambda output: output.count("\n"))


DECOMPOSE = """
import sys, numpy, dualattice as dl
exponents = numpy.loadtxt(sys.argv[1], int, skiprows=1)
box = dl.Lattice.box(exponents.max(axis=0))
print(dl.dual_antichain(box, above=exponents.tolist(), jobs=1).count())
"""


def script_to_decompose(inputs: Inputs, name: str) -> Measurement:
    """A monomial ideal has an irreducible component for each maximal point that is outside it."""
    return timed_command([sys.executable, "-c", DECOMPOSE, inputs.monomials(name)], int)


def decompose(inputs: Inputs, name: str) -> Measurement:
    exponents = MONOMIALS[name]()
    box = dl.Lattice.box(list(map(max, *exponents)))
    return _warm(lambda: dl.dual_antichain(box, above=exponents, jobs=1).count())


def prepared(inputs: Inputs, prepare: Callable[[int], Callable[[], Any]], size: int) -> Measurement:
    """One of the jobs in `growth`, at some size."""
    return _warm(prepare(size))


def calls(
    inputs: Inputs, holds: Callable[[Any], bool], domain: Any, sets: int | None
) -> Measurement:
    """The answer is the number of calls for this many border sets, or for all."""
    asked = count()
    found = dl.border(lambda x: next(asked) >= 0 and holds(x), domain)
    return timed(lambda: list(islice(found, sets)), lambda _: next(asked))


def kernel_load(inputs: Inputs) -> Measurement:
    """From a process that has imported the package to one that can run the search."""
    family = dl.minimal_transversals([[1]]).enumeration.search
    return timed(lambda: Cursor(family, [], False).advance(0), lambda _: None)


def python(inputs: Inputs, statement: str) -> Measurement:
    return timed_command([sys.executable, "-c", statement], lambda _: None)


def interrupt(inputs: Inputs) -> Measurement:
    return timed_interrupt([COMMAND, "transversals", inputs.hypergraph("matching80")], after=3)


def _pair(inputs: Inputs, name: str) -> tuple[Path, Path]:
    """The files of a family's minimal transversals, and of the family."""
    ideals, filters = inputs.scratch / "ideals.dat", inputs.hypergraph(name)
    command = [COMMAND, "transversals", filters, "--method", "paper", "-o", ideals]
    subprocess.run(command, check=True, capture_output=True)
    return ideals, filters


def check(inputs: Inputs, name: str, method: str) -> Measurement:
    pair = _pair(inputs, name)
    return _warm(lambda: "dual" if dl.check_dual(*pair, method=method) else "not dual")


def _masks(path: Path) -> list[int]:
    return list(map(mask_of, read_dat(path)))


def plain_check(inputs: Inputs, name: str) -> Measurement:
    ideals, filters = map(_masks, _pair(inputs, name))
    order = Order(max(filters).bit_length())
    return timed(lambda: "dual" if find_witness(order, ideals, filters) is None else "not dual")


def plain_listing(inputs: Inputs, name: str) -> Measurement:
    rows = _masks(inputs.hypergraph(name))
    order, system = Order(max(rows).bit_length()), [Inequality(rows, [1] * len(rows), len(rows))]
    return timed(lambda: len(list(minimal_feasible(order, system))))


def solutions(inputs: Inputs) -> Measurement:
    """Three random linear inequalities, each asking for a third of its weight, under an order."""
    rng = Random(0)
    poset = dl.Poset([sorted(rng.sample(range(40), 2)) for _ in range(30)], range(40))
    tables = [[rng.randint(1, 100) for _ in range(40)] for _ in range(3)]
    system = [dl.Linear(weights, sum(weights) // 3) for weights in tables]
    return _warm(lambda: len(list(dl.minimal_solutions(system, poset, limit=100_000))))


def border(inputs: Inputs) -> Measurement:
    """The first 10,000 border sets of "meets each of 40 random triples"."""
    rng = Random(0)
    triples = [frozenset(rng.sample(range(60), 3)) for _ in range(40)]
    found = dl.border(lambda chosen: not any(map(chosen.isdisjoint, triples)), range(60))
    return timed(lambda: len(list(zip(range(10_000), found))))
