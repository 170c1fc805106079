"""The results file as tables and a plot, for the book and the README."""

import json
from collections.abc import Sequence
from math import inf
from pathlib import Path
from statistics import geometric_mean
from typing import Any

Record = dict[str, Any]
RESULTS = Path(__file__).with_name("results.json")
OURS = "dualattice"
LOADED = f"{OURS}, loaded"
REUSED = "†"  # marks a peer's time that is from an earlier run
FINISH_SECONDS = 10  # every contender is given at least this long


def load() -> Record:
    """The recorded run."""
    return json.loads(RESULTS.read_text(encoding="utf-8"))


def cases(*groups: str) -> list[Record]:
    """The recorded cases of these groups."""
    return [case for case in load()["cases"] if case["group"] in groups]


def figure(number: float) -> str:
    """A number to two significant digits, without an exponent."""
    rounded = float(f"{number:.2g}")
    return f"{rounded:,.0f}" if rounded >= 10 else f"{rounded:#.2g}"


def speedup(case: Record, ours: str = OURS) -> tuple[float, bool]:
    """The fastest peer's time over ours, and whether that is only a lower bound."""
    seconds, stopped = fastest_peer(case)
    own = case["results"][ours]
    return seconds / (own.get("seconds") or own["over"]), stopped


def fastest_peer(case: Record) -> tuple[float, bool]:
    """Its time, and whether it was stopped. A stopped peer counts at its limit."""
    runs = [run for name, run in case["results"].items() if not name.startswith(OURS) and _ran(run)]
    return min((run.get("seconds") or run["over"], "over" in run) for run in runs)


def _ran(run: Record) -> bool:
    return "seconds" in run or "over" in run


def _ratio(ratio: float, at_least: bool) -> str:
    return f"{'over ' * at_least}{figure(ratio)}×"


def _cell(run: Record) -> str:
    mark = REUSED if run.get("reused") else ""
    if "seconds" in run:
        return f"{figure(run['seconds'])}&nbsp;s{mark}, {run['peak_mb']:,}&nbsp;MB"
    return (f"over {run['over']:.0f} s" if "over" in run else next(iter(run))) + mark


def markdown_table(header: Sequence[str], rows: Sequence[Sequence[str]], align: str = "--:") -> str:
    """A table whose first column is aligned left."""
    lines = [header, ["---", *[align] * (len(header) - 1)], *rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def table(*groups: str, compared: bool = True, ours: str = OURS) -> str:
    """Each contender's time and peak memory, after the speed of `ours` over the fastest peer."""
    chosen = cases(*groups)
    names = list(dict.fromkeys(name for case in chosen for name in case["results"]))
    rows = [
        [
            case["case"],
            *([f"**{_ratio(*speedup(case, ours))}**"] if compared else []),
            *(_cell(case["results"][name]) if name in case["results"] else "" for name in names),
        ]
        for case in chosen
    ]
    text = markdown_table(["Case", *["Times as fast"] * compared, *names], rows)
    return text + f"\n\n{REUSED} Reused from an earlier run." * (REUSED in text)


FIELDS = ["diagnosis", "reliability", "metabolism", "signalling", "data profiling", "graphs"]
HEADLINES = {
    **{f"Counting: {field}": [field] for field in [*FIELDS, "Connect-4 and random", "synthetic"]},
    "Counting under an order": ["ordered"],
    "Inequalities over real orders": ["weights"],
    "Inequalities with no order": ["votes"],
    "Counting all the ideals": ["closed"],
    "The 100 cheapest sets": ["cheapest"],
    "Set covers: the cheapest": ["cover"],
    "Set covers: the 100 cheapest": ["covers"],
    "A partial cover under an order": ["partial"],
    "Minimal infrequent sets": ["infrequent"],
    "The same in long tables, with thresholds, a target or a taxonomy": ["tables"],
    "Maximal frequent sets": ["frequent"],
    "Cut sets of fault trees": ["trees"],
    "Importance in a plant's trees": ["plants"],
    "Cutoffs and a what-if in one of them": ["questions"],
    "Monomial ideals": ["monomials"],
}


def finished(chosen: list[Record]) -> str:
    """How many of the cases each tool finished in time, in the best of its modes."""
    done: dict[str, set[str]] = {}
    for case in chosen:
        for name, run in case["results"].items():
            if "," not in name and "skipped" not in run:
                in_time = run.get("seconds", inf) <= FINISH_SECONDS
                done.setdefault(name.split()[0], set()).update([case["case"]] * in_time)
    return ", ".join(f"{'we' if tool == OURS else tool}&nbsp;{len(x)}" for tool, x in done.items())


def _headline(work: str, chosen: list[Record], ours: str = OURS) -> list[str]:
    ratios, bounds = zip(*(speedup(case, ours) for case in chosen))
    mean, least = _ratio(geometric_mean(ratios), any(bounds)), _ratio(*min(zip(ratios, bounds)))
    return [work, str(len(chosen)), mean, least]


def headlines() -> str:
    """For each kind of work, the whole command's speed over the fastest peer on each case."""
    rows = [[*_headline(work, cases(*x)), finished(cases(*x))] for work, x in HEADLINES.items()]
    header = ["Work", "Cases", "Geometric mean", "Worst case", f"Finished in {FINISH_SECONDS} s"]
    return markdown_table(header, rows, "---")


def in_brief() -> str:
    """The main headlines, for the README."""
    works = {
        "Counting hitting sets of real inputs": FIELDS,
        "The 100 cheapest hitting sets": ["cheapest"],
        "Counting solutions of inequalities over real orders": ["weights"],
        "Counting all the ideals of a poset": ["closed"],
        "Minimal infrequent sets": ["infrequent"],
        "The same in long tables, against NumPy and SciPy": ["tables"],
        "Maximal frequent sets": ["frequent"],
        "Cut sets and importance in fault trees": ["trees", "plants", "questions"],
    }
    rows = [_headline(work, cases(*groups)) for work, groups in works.items()]
    return markdown_table(["Work", "Cases", "Geometric mean", "Worst case"], rows, "---")


def first_runs() -> str:
    """The range of the first runs' times and of the later ones', as a sentence for the README."""
    chosen = cases("first runs")

    def span(name: str) -> str:
        seconds = [case["results"][name]["seconds"] for case in chosen]
        return f"{figure(min(seconds))} to {figure(max(seconds))} s"

    return (
        "A first run is slower, as its code is compiled while it runs: "
        f"{len(chosen)} jobs that later take {span(OURS)} took {span(f'{OURS}, first run')}. "
        "`dualattice compile` spares you that."
    )


def subsets() -> str:
    """The same figures for the longer jobs alone, and with the kernels already loaded."""

    def long(chosen: list[Record]) -> list[Record]:
        return [case for case in chosen if fastest_peer(case)[0] > 1]

    plain = cases("Connect-4 and random", "synthetic")
    rows = [
        _headline("Counting real inputs, where the peer needs over 1 s", long(cases(*FIELDS))),
        _headline("The 100 cheapest, where the peer needs over 1 s", long(cases("cheapest"))),
        _headline("Counting real inputs, kernels loaded", cases(*FIELDS), LOADED),
        _headline("Counting the other families, kernels loaded", plain, LOADED),
    ]
    return markdown_table(["Work", "Cases", "Geometric mean", "Worst case"], rows, "---")


def growth() -> str:
    """Each job's time at its two sizes, which are recorded one after the other."""
    chosen, rows = cases("growth"), []
    for small, large in zip(chosen[::2], chosen[1::2]):
        first, second = (case["results"][OURS] for case in (small, large))
        ratio = _ratio(second["seconds"] / first["seconds"], False)
        rows.append([small["case"], _cell(first), _cell(second), ratio])
    return markdown_table(["Work", "At size n", "At size 10 n", "Ratio of the times"], rows)


def losses() -> str:
    """Every case in which some peer was quicker than the whole command."""
    rows = []
    for case in cases(*(group for groups in HEADLINES.values() for group in groups), "writing"):
        if speedup(case)[0] < 1:
            times = {name: run.get("seconds", inf) for name, run in case["results"].items()}
            best = min((name for name in times if not name.startswith(OURS)), key=times.__getitem__)
            name = case["case"] + ", cheapest" * (case["group"] in ("cheapest", "cover"))
            theirs = f"{best}, {figure(times[best])} s" + REUSED * (
                "reused" in case["results"][best]
            )
            rows.append([name, f"{figure(times[OURS])} s", theirs])
    return markdown_table(["Case", "We take", "Quickest"], rows, "---")


def plot(ax: Any) -> Any:
    """The whole command's time and the fastest peer's in the counting cases."""
    from dualattice.plots.drawing import BLUE, GREY, INK, ORANGE

    chosen = cases(*FIELDS, "Connect-4 and random", "synthetic")
    styles = {
        "dualattice": {"marker": "o", "color": BLUE},
        "fastest peer": {"marker": "s", "color": ORANGE},
        "every peer stopped": {"marker": ">", "color": INK, "fillstyle": "none"},
    }
    points: dict[str, list[tuple[float, int]]] = {name: [] for name in styles}
    for y, case in enumerate(chosen):
        ours, (theirs, stopped) = case["results"][OURS]["seconds"], fastest_peer(case)
        ax.plot([ours, theirs], [y, y], color=GREY, linewidth=0.8, zorder=0)
        points["dualattice"].append((ours, y))
        points["every peer stopped" if stopped else "fastest peer"].append((theirs, y))
    for name, style in styles.items():
        if points[name]:
            ax.plot(*zip(*points[name]), linestyle="none", label=name, **style)
    ax.set_yticks(range(len(chosen)), [case["case"] for case in chosen], size=9)
    ax.grid(axis="x", color=GREY, alpha=0.3)
    ax.set(xscale="log", xlabel="seconds, whole command", ylim=(len(chosen) - 0.5, -0.5))
    ax.spines[["top", "right"]].set_visible(False)
    ax.xaxis.set_major_formatter("{x:g}")
    ax.legend(loc="lower right", bbox_to_anchor=(1, 1), frameon=False, fontsize=9)
    return ax
