"""What is measured. The contender called "dualattice" is what the peers are compared with."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import dualattice as dl
from benchmarks import first_runs, growth, long_tables, ours, peers
from benchmarks.families import MONOMIALS
from benchmarks.inputs import Inputs
from benchmarks.report import LOADED
from benchmarks.timing import Measurement

Contender = Callable[[Inputs], Measurement]


class Case(NamedTuple):
    group: str
    name: str
    contenders: dict[str, Contender]
    limit: float = 100  # seconds for one run


def _counting(group: str, name: str, shd_modes: str = "D0") -> Case:
    contenders = {
        "dualattice": partial(ours.command_to_count, name=name),
        LOADED: partial(ours.transversals, name=name),
        "HTC-BDD": partial(peers.htcbdd, name=name),
        "graphillion": partial(peers.graphillion, name=name),
    }
    by_shd = {f"SHD {mode}": partial(peers.shd, name=name, mode=mode) for mode in shd_modes}
    if group == "Connect-4 and random":  # the likely winner goes first, and shortens the others
        return Case(group, name, dict(list(contenders.items())[:2]) | by_shd | contenders)
    return Case(group, name, contenders | by_shd)


def _cheapest(name: str) -> Case:
    contenders = {
        "dualattice": partial(ours.command_first, name=name),
        "Hitman": partial(peers.hitman, name=name),
    }
    return Case("cheapest", name, contenders, limit=15)


def _cover(name: str, number: int) -> Case:
    contenders = {
        "dualattice": partial(ours.command_cover, name=name, number=number),
        "HiGHS": partial(peers.highs, name=name, number=number),
    }
    return Case("cover" if number == 1 else "covers", name, contenders, limit=30)


def _ordered(name: str) -> Case:
    contenders = {
        "dualattice": partial(ours.command_ordered, name=name),
        "clingo": partial(peers.clingo, name=name),
    }
    return Case("ordered", name, contenders)


def _weighted(name: str, maximal: bool = False, group: str = "weights") -> Case:
    run = partial(ours.command_weighted, name=name, maximal=maximal)
    contenders = {
        "dualattice": run,
        "dualattice, search": partial(run, method="search"),
        "dualattice, by generators": partial(ours.by_generators, name=name, maximal=maximal),
        "clingo": partial(peers.clingo_weighted, name=name, maximal=maximal),
    }
    return Case(group, name + ", maximal" * maximal, contenders, limit=20)


def _council(name: str, table: str, ask: str) -> Case:
    return Case("council", name, {"dualattice": partial(ours.script_council, name=table, ask=ask)})


def _closed(name: str) -> Case:
    contenders = {
        "dualattice": partial(ours.command_closed, name=name),
        "graphillion": partial(peers.graphillion_ideals, name=name),
        "networkx": partial(peers.antichains, name=name),
    }
    return Case("closed", name, contenders, limit=15)


def _about_line(name: str) -> Case:
    run = partial(ours.command_about_line, name=name)
    others = {f"dualattice, {x}": partial(run, question=x) for x in ("sample", "cheapest")}
    return Case("lines", name, {"dualattice": partial(run, question="sizes")} | others)


def _infrequent(name: str, most: int) -> Case:
    contenders = {
        "dualattice": partial(ours.command_infrequent, name=name, most=most),
        LOADED: partial(ours.infrequent, name=name, most=most),
        "SPMF": partial(peers.spmf, name=name, max_support=most),
        "caspailleur": partial(peers.caspailleur, name=name, max_support=most),
    }
    return Case("infrequent", f"{name}-{most}", contenders)


def _long_table(name: str) -> Case:
    contenders = {
        "dualattice": partial(long_tables.by_command, name=name),
        "NumPy or SciPy": partial(long_tables.by_script, name=name),
    }
    return Case("tables", name, contenders)


def _longer_table(name: str) -> Case:
    run = partial(long_tables.by_command, name=name, compared=False)
    times = {"dualattice, a tenth": 0.1, "dualattice": 1, "dualattice, ten times the rows": 10}
    return Case("longer tables", name, {x: partial(run, times=k) for x, k in times.items()})


def _frequent(name: str, least: int) -> Case:
    contenders = {
        "dualattice": partial(ours.command_frequent, name=name, least=least),
        LOADED: partial(ours.frequent, name=name, least=least),
    }
    for algorithm in ("fpgrowth", "eclat"):
        mine = partial(peers.pyfim, name=name, min_support=least, algorithm=algorithm)
        contenders[f"pyfim {algorithm}"] = mine
    return Case("frequent", f"{name}-{least}", contenders)


def _writing(name: str) -> Case:
    contenders = {"dualattice": partial(ours.command_to_file, name=name)}
    contenders |= {f"SHD {mode}": partial(peers.shd_to_file, name=name, mode=mode) for mode in "D0"}
    return Case("writing", name, contenders)


def _threads(name: str, run: Callable[..., Measurement], **more: Contender) -> Case:
    contenders = {"dualattice": run, "dualattice, two threads": partial(run, jobs=2)}
    return Case("threads", name, contenders | {f"dualattice, {k}": f for k, f in more.items()})


def _tenfold(name: str, most: int) -> Case:
    run = partial(ours.infrequent, name=name, most=most)
    contenders = {"dualattice": run, "dualattice, ten times the rows": partial(run, times=10)}
    return Case("rows", f"{name}-{most}", contenders)


def _tree(name: str) -> Case:
    contenders = {
        "dualattice": partial(ours.command_cut_sets, name=name),
        "relibmss": partial(peers.relibmss, name=name),
        "SCRAM": partial(peers.scram, name=name),
    }
    return Case("trees", name, contenders, limit=20)


def _plant(model: str, top: str) -> Case:
    run = partial(ours.command_plant, model=model, top=top)
    contenders = {
        "dualattice": run,
        "dualattice, summary": partial(run, flags="--summary"),
        "SCRAM": partial(peers.scram_plant, model=model, top=top, options="--importance true"),
    }
    return Case("plants", top, contenders, limit=10)


def _question(flags: str, **for_scram: Any) -> Case:
    tree = {"model": "pwr-6", "top": "FT83.G286"}
    contenders = {
        "dualattice": partial(ours.command_plant, **tree, flags=flags),
        "SCRAM": partial(peers.scram_plant, **tree, **for_scram),
    }
    return Case("questions", f"{tree['top']}, `{flags}`", contenders, limit=10)


def _monomials(name: str) -> Case:
    contenders = {
        "dualattice": partial(ours.script_to_decompose, name=name),
        LOADED: partial(ours.decompose, name=name),
        "Frobby": partial(peers.frobby, name=name),
    }
    return Case("monomials", name, contenders)


def _growth(work: str, times: int) -> Case:
    prepare, size = growth.JOBS[work]
    run = partial(ours.prepared, prepare=prepare, size=times * size)
    return Case("growth", f"{work}, n = {times * size:,}", {"dualattice": run})


def _calls(name: str, holds: Callable[[Any], bool], domain: Any, sets: int | None = 1) -> Case:
    run = partial(ours.calls, holds=holds, domain=domain, sets=sets)
    return Case("calls", name, {"dualattice": run})


def _trap(case: str, line: str, ask: Callable[..., Measurement] = ours.command_to_list) -> Case:
    run = partial(ask, line=line)
    others = {f"dualattice, {x}": partial(run, method=x) for x in ("paper", "search")}
    return Case("traps", case, {"dualattice": run} | others, limit=10)


def _by_paper(name: str) -> Case:
    run = partial(ours.command_to_list, line=f"transversals {name}")
    contenders = {
        "dualattice": run,
        "dualattice, paper": partial(run, method="paper"),
        "dualattice, search": partial(run, method="search"),
        "dualattice, plain code": partial(ours.plain_listing, name=name),
    }
    return Case("paper", name, contenders, limit=10)


def _check(name: str) -> Case:
    contenders = {
        "dualattice": partial(ours.check, name=name, method="auto"),
        "dualattice, paper": partial(ours.check, name=name, method="paper"),
        "plain code": partial(ours.plain_check, name=name),
    }
    return Case("checks", name, contenders)


def _first_run(name: str) -> Case:
    run = partial(first_runs.command, name=name)
    ways = {f"dualattice, {way}": partial(run, way=way) for way in first_runs.WAYS}
    return Case("first runs", name, {"dualattice": run} | ways, limit=30)


def _named(prefix: str, names: str) -> list[str]:
    return [f"{prefix}-{name}" for name in names.split()]


REAL = {
    "diagnosis": _named(
        "diagnosis",
        "c432-040 c499-093 c880-241 c1355-078 c1908-113 c2670-215 c3540-053 c5315-364 c7552-151 "
        "c7552-239",
    ),
    "reliability": _named("cuts", "baobab1 baobab2 das9201 das9207 edf9205 edfpa15r jbd9601"),
    "metabolism": _named("flux", "ecc2-acetate ecc2-succinate ecoli-core"),
    "signalling": ["paths-her2-10"],
    "data profiling": [*_named("keys", "german-raw horse-raw ionosphere"), "baskets-bms2-400"],
    "graphs": ["graph-13378", "graph-tutte"],
}
TREES = (
    "baobab1 baobab2 chinese das9201 das9202 das9204 das9205 das9207 das9209 edf9201 edf9203 "
    "edf9204 edf9205 edf9206 edfpa14b edfpa14o edfpa14p edfpa14r edfpa15b edfpa15p edfpa15q "
    "edfpa15r ftr10 isp9601 isp9603 isp9605 isp9606 isp9607 jbd9601"
)
PLANTS = {
    "pwr-1": "FT3.TOP FT4.G4 FT26.G138 FT141.G195 FT142.G262 FT143.G263",
    "pwr-6": "FT83.G286 FT104.TOP FT105.G289 FT107.G291 FT108.G293 FT109.G294 FT134.TOP",
}
LINES = ["arcus111", "mukherjee", "scholl", "weemag"]
COMMITS = dl.Poset([(p - 2 + p % 2, p) for p in range(1, 1000)])
COVERS = "41 46 49 51 57 61 65 a1 b1 c1 d1"
HARD = ["diagnosis-c1355-151", "diagnosis-c1908-145", "paths-her2-14", "paths-her2-20"]
PLAIN = ["win3200", "win6400", "win12800", "p8_1000"]
SYNTHETIC = ["SDFP37", "SDTH402", "dualmatching28", "matching46", "TH200"]
ALONE: dict[str, Contender] = {
    "import": partial(ours.python, statement="import dualattice"),
    "import and first use": partial(ours.python, statement="from dualattice import check_dual"),
    "compile": first_runs.compile_everything,
    "kernel": ours.kernel_load,
    "solve 3": partial(ours.command_to_solve, at_least=3, most=10_000),
    "solve 1000": partial(ours.command_to_solve, at_least=1000, most=1000),
    "solve 10000": partial(ours.command_to_solve, at_least=10_000, most=10_000),
    "Ctrl-C": ours.interrupt,
    "writing matching40": partial(ours.command_to_file, name="matching40", compared=False),
    "writing matching46": partial(ours.command_to_file, name="matching46", compared=False),
    "smallest paths-her2-20": partial(ours.command_first, name="paths-her2-20", by_cost=False),
    **{name: partial(ours.command_to_count, name=name) for name in HARD[:3]},
    "nus9601 small": partial(ours.command_cut_sets, name="nus9601", flags="--max-size 4"),
    "nus9601 likely": partial(ours.command_likeliest, name="nus9601"),
    "plant cutoff": partial(
        ours.command_plant, model="pwr-1", top="FT3.TOP", flags="--cutoff 1e-12"
    ),
    "huge cost": partial(ours.command_cover, name="scp41", number=1, huge=True),
    "ontology": ours.ontology,
    "solutions": ours.solutions,
    "border": ours.border,
    "check SDFP30": partial(ours.check, name="SDFP30", method="auto"),
}
CASES = [
    *(
        _counting(field, name, "D" if field in ("diagnosis", "signalling", "graphs") else "D0")
        for field, names in REAL.items()
        for name in names
    ),
    *(_counting("Connect-4 and random", name) for name in PLAIN),
    *(_counting("synthetic", name) for name in SYNTHETIC),
    *(_cheapest(name) for names in [*REAL.values(), HARD] for name in names),
    *(_cover(f"scp{name}", number) for number in (1, 100) for name in COVERS.split()),
    _trap("stall-20", "transversals stall-20"),
    _trap("stall-30", "transversals stall-30"),
    _trap("late-first", "transversals late-first --limit 1"),
    _trap("stall-30-rows-0", "infrequent stall-30-rows --max-support 0"),
    _trap("dense-0", "infrequent dense --max-support 0"),
    _trap("dense-1", "infrequent dense --max-support 1"),
    _trap("stall-30, smallest", "transversals stall-30 --sort size"),
    _trap("stall-20, with pairs", "transversals stall-20+pairs", ours.command_only_counting),
    _trap("stall-20, with singles", "transversals stall-20+singles"),
    _trap("stall-30, max size", "transversals stall-30 --max-size 150"),
    _trap("stall-30, as a system", "stall-30", ours.needing_all),
    _trap("stall-30, repeated", "infrequent stall-30-rows+repeats --max-support 2"),
    _trap("read-once", "transversals RO4"),
    *map(_by_paper, ["cuts-baobab2", "keys-ionosphere", "SDFP30", "win1600"]),
    *map(_check, ["stall-20", "stall-30", "cuts-baobab2", "SDFP30", "TH200", "dualmatching24"]),
    *(_ordered(name) for name in ["win1600", "win3200", "p8_1000"]),
    *(_weighted(name, maximal) for name in LINES for maximal in (False, True)),
    _weighted("shift"),
    *(_weighted(name, group="votes") for name in ["college", "council"]),
    _council("Winning", "council", "winning"),
    _council("Minimal winning", "council", "minimal_solutions"),
    _council("Maximal losing", "council", "maximal_infeasible"),
    _council("Weakest winning, under the shift order", "shift", "minimal_solutions"),
    _council("Strongest losing, under the shift order", "shift", "maximal_infeasible"),
    Case("partial", "partial", {"dualattice": ours.script_partial, "HiGHS": peers.highs_partial}),
    *map(_closed, [*LINES, "cube6", "box666", "games8", "games9"]),
    *map(_about_line, LINES),
    _infrequent("groceries", 4),
    _infrequent("chess", 1500),
    _infrequent("mushroom", 8),
    _infrequent("retail", 200),
    _infrequent("groceries-taxonomy", 4),
    Case("uniques", "adult", {"dualattice": ours.command_uniques}),
    Case(
        "uniques",
        "adult, 9 hierarchies",
        {"dualattice": partial(ours.command_uniques, ordered=True)},
    ),
    *map(_long_table, long_tables.QUESTIONS),
    _frequent("chess", 1501),
    _frequent("mushroom", 81),
    *map(_tree, TREES.split()),
    *(_plant(model, top) for model, tops in PLANTS.items() for top in tops.split()),
    *(_question(f"--cutoff {x}", options=f"--cut-off {x}") for x in ("1e-6", "1e-9")),
    _question("--given BE3535=0 --summary", never=("BE3535",)),
    *map(_monomials, MONOMIALS),
    _writing("win6400"),
    _threads(
        "win12800",
        partial(ours.transversals, name="win12800"),
        cluster=partial(ours.on_cluster, name="win12800", workers=2),
    ),
    _threads(
        "half1000",
        partial(ours.transversals, name="half1000"),
        cluster=partial(ours.on_cluster, name="half1000", workers=2),
    )._replace(limit=200),
    _threads("groceries-taxonomy-1", partial(ours.infrequent, name="groceries-taxonomy", most=1)),
    _tenfold("groceries", 4),
    _tenfold("retail", 200),
    *map(_longer_table, long_tables.QUESTIONS),
    *(_growth(work, times) for work in growth.JOBS for times in (1, 10)),
    _calls("The first set of `{17, 640} <= s`, of 1,000", {17, 640}.issubset, range(1000)),
    _calls("Its whole border", {17, 640}.issubset, range(1000), None),
    _calls("The whole border of `1200 in s`, of 1,600", {1200}.issubset, range(1600), None),
    _calls("The same for one of 500 commits with side commits", {750}.issubset, COMMITS, None),
    _calls("The first set of `{17, 640} <= s`, of 10,000", {17, 640}.issubset, range(10_000)),
    _calls("A first set of 10, of 1,000", set(range(50, 1000, 100)).issubset, range(1000)),
    _calls(
        "The 9,604 sets of x + y + z ≥ 97", lambda x: sum(x) >= 97, dl.Lattice.box([100] * 3), None
    ),
    *map(_first_run, first_runs.JOBS),
    *(Case("alone", name, {"dualattice": run}) for name, run in ALONE.items()),
]
