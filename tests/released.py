"""What each release leaves in `stored/`: its public names, and pickles and checkpoints.

To pin a release, install it and run `python tests/released.py tests/stored/COMMIT`.
"""

import inspect
import json
import pickle
import sys
from contextlib import chdir, suppress
from fractions import Fraction
from functools import cached_property
from io import StringIO
from itertools import islice
from pathlib import Path
from unittest.mock import patch

import dualattice as dl
from dualattice.command.cli import cli

POSET = dl.Poset([(1, 3), (2, 3), (2, 4)], elements=[5, 6])
ROWS = [[1, 2, 5], [2, 3, 6], [1, 4, 6], [4, 5]]
COSTS = {1: 3, 2: Fraction(5, 2), 3: 0, 4: 7, 5: 1, 6: 10**30}
RULES = [(1, 2), (2, 1), ({3, 4}, 5), (set(), 6)]
BOX = dl.Lattice.box([20, (3, 9)])
BOX_OF_20 = dl.Lattice.box([20] * 3)
DIVISORS = dl.Lattice.divisors(360)
LETTERS = dl.Lattice.chain(list("abcdefghijkl"))
TREE = """<opsa-mef>
<define-gate name="top"><or><event name="power"/><gate name="vote"/></or></define-gate>
<define-gate name="vote"><atleast min="2">
<event name="a"/><event name="b"/><event name="c"/></atleast></define-gate>
<define-basic-event name="power"><float value="0.001"/></define-basic-event>
<define-basic-event name="a"><float value="0.1"/></define-basic-event>
<define-basic-event name="b"><float value="0.2"/></define-basic-event>
<define-basic-event name="c"><float value="0.3"/></define-basic-event></opsa-mef>"""
ONTOLOGY = """[Term]\nid: X:1\nname: drink\n
[Term]\nid: X:2\nname: tea\nalt_id: X:9\nis_a: X:1\n
[Term]\nid: X:3\nname: milk\nis_a: X:1\n"""
PEOPLE = "age,sex\n31,f\n37,f\n37,m\n45,m\n45,m\n"


def transversals(**options):
    return dl.minimal_transversals(ROWS, POSET, **options)


def displayed(result):
    """A result that has kept its diagram and its display."""
    repr(result)
    return result


def under_way(search):
    list(islice(search, 3))
    return search


def mixed_system():
    formula = dl.AtLeast(3, 1, 1, dl.AllOf(2, 5), dl.AnyOf(4, 6), 3)
    return [formula, dl.Linear({1: 10**20, 4: 3, 5: 4, 6: 2}, 6), dl.Transversal(ROWS, 3)]


PICKLES = {
    "poset": lambda: POSET,
    "poset-read": lambda: dl.read_order(StringIO("1 < 2 < 3")),
    "lattice-box": lambda: BOX,
    "lattice-chain": lambda: LETTERS,
    "lattice-divisors": lambda: DIVISORS,
    "lattice-ideals": lambda: dl.Lattice.ideals(POSET),
    "lattice-product": lambda: dl.Lattice.product(dl.Lattice.subsets(["a", "b"]), LETTERS),
    "lattice-listed": lambda: dl.Lattice.from_networkx(dl.Lattice.divisors(12).to_networkx()),
    "sets": lambda: dl.read_sets(ROWS),
    "taxonomy": lambda: dl.read_taxonomy(StringIO(ONTOLOGY)),
    "inequalities": lambda: mixed_system()[1:],
    "formula": lambda: mixed_system()[0],
    "formula-read": lambda: dl.read_formula(TREE),
    "formula-given": lambda: dl.read_formula(TREE, given={"a": True}).given({"power": False}),
    "importance": lambda: dl.read_formula(TREE).importance(),
    "verdict": lambda: dl.check_dual([{2, 4}], ROWS, POSET),
    "verdict-lattice": lambda: displayed(dl.check_lattice_dual(DIVISORS, [4, 15], [6])),
    "verdict-box": lambda: displayed(dl.check_lattice_dual(BOX, [(5, 5)], [(4, 9)])),
    "border": lambda: under_way(dl.border(dl.AtLeast(3, *POSET), POSET)),
    "border-box": lambda: under_way(dl.border(all, dl.Lattice.box([20] * 3))),
    "findings": lambda: under_way(dl.border(all, dl.Lattice.box([20] * 3))).found,
    "transversals": lambda: displayed(transversals(method="diagram", max_memory="1GB")),
    "transversals-options": lambda: transversals(generators=True, max_size=2, jobs=1),
    "transversals-chosen": lambda: transversals().including(2).excluding(3),
    "transversals-limited": lambda: transversals(limit=3).excluding(4).smallest(2),
    "transversals-cheapest": lambda: transversals().cheapest(COSTS, 3),
    "transversals-sample": lambda: transversals().sample(3, seed=1).smallest(),
    "independent": lambda: dl.maximal_independent(ROWS, [(1, 3)], method="paper"),
    "infrequent": lambda: displayed(dl.minimal_infrequent(ROWS, 0).surprising(3)),
    "infrequent-rules": lambda: dl.minimal_infrequent(ROWS * 2, "1%", implications=RULES),
    "infrequent-avoided": lambda: dl.minimal_infrequent(PAIRS[:2] * 9, 0).avoided(3),
    "infrequent-hierarchy": lambda: dl.minimal_infrequent(
        StringIO(PEOPLE), 1, min_support=1, hierarchies={"age": lambda x: f"{x // 10}0s"}
    ),
    "frequent": lambda: dl.maximal_frequent(ROWS, 2, taxonomy=[(1, 9), (3, 9)]),
    "frequent-ontology": lambda: dl.maximal_frequent(
        [["X:9"], ["X:3"], ["X:2"]], 1, taxonomy=StringIO(ONTOLOGY)
    ),
    "solutions": lambda: dl.minimal_solutions(mixed_system()[1:], POSET, implications=RULES),
    "solutions-mixed": lambda: dl.minimal_solutions(mixed_system(), POSET, method="diagram"),
    "solutions-likeliest": lambda: dl.minimal_solutions(dl.read_formula(TREE)).likeliest(3),
    "solutions-cutoff": lambda: dl.minimal_solutions(dl.read_formula(TREE)).likeliest(cutoff=0.025),
    "solutions-tree": lambda: dl.minimal_solutions(dl.read_formula(TREE)),
    "solutions-box": lambda: dl.minimal_solutions(dl.Linear([1, 2], 20), BOX).smallest(4),
    "solutions-box-paper": lambda: dl.minimal_solutions(dl.Linear([1, 2], 9), BOX, method="paper"),
    "antichain-above": lambda: dl.dual_antichain(DIVISORS, above=[4, 15]),
    "antichain-below": lambda: dl.dual_antichain(DIVISORS, below=[12, 45], generators=True),
    "antichain-box": lambda: dl.dual_antichain(BOX, above=[(5, 5), (2, 8)]).cheapest(
        {x: sum(x) for x in BOX.poset}
    ),
    "antichain-chain": lambda: dl.dual_antichain(LETTERS, below=["c"]).including("b"),
}


def plainly(value):
    """A value as text that does not depend on the order within its sets."""
    if isinstance(value, frozenset):
        return "{" + ", ".join(sorted(map(plainly, value))) + "}"
    if isinstance(value, tuple | list):
        return "(" + ", ".join(map(plainly, value)) + ")"
    return repr(value)


def content(thing):
    """All that a user can get out of an object."""
    if isinstance(thing, dl.Result):
        frame = thing.to_frame()
        if "p_value" in frame:  # these two are estimates, which a release may correct
            frame = frame.drop(columns=["expected", "p_value"])
        facts = [list(frame.columns), *frame.values.tolist(), thing.count()]
        with suppress(dl.InputError):
            facts.append(thing.likeliest().to_frame()["probability"].tolist())
        return facts
    if isinstance(thing, dl.Poset):
        return [thing.ideal([x]) for x in thing]
    if isinstance(thing, dl.Lattice):
        return [(x, thing.to_ideal(x)) for x in thing.to_list()]
    if isinstance(thing, dl.Formula):
        return [repr(thing), thing.name, thing.probabilities, *dl.minimal_solutions(thing)]
    if hasattr(thing, "records"):
        return [thing.total, *thing.items()]
    if hasattr(thing, "explain"):
        return [thing.witness, thing.explain()]
    if hasattr(thing, "complete"):
        return [thing.minimal_true, thing.maximal_false, *dl.border(all, BOX_OF_20, seed=thing)]
    if hasattr(thing, "names"):
        return [*thing, thing.names]
    return list(dl.minimal_solutions(thing) if isinstance(thing, list) else thing)


PAIRS = [[2 * i, 2 * i + 1] for i in range(8)]
ALL_BUT_PAIRS = [[x for x in range(16) if x // 2 != i] for i in range(8)]
CHOICES = [[2 * i + (k >> i & 1) for i in range(8)] for k in range(2**8)]
PLANE = [(x, y, 18 - x - y) for x in range(19) for y in range(19 - x)]
RUNS = {  # the name of each output, and the result that is written to it
    "transversals.dat": lambda: dl.minimal_transversals([*PAIRS, [16, 17]], [(0, 3)]).excluding(16),
    "independent.jsonl": lambda: dl.maximal_independent(PAIRS, [(0, 3)], generators=True),
    "infrequent.csv": lambda: dl.minimal_infrequent(ALL_BUT_PAIRS, 0, taxonomy=[(0, 99)]),
    "frequent.rows": lambda: dl.maximal_frequent(CHOICES, 1, implications=[({0, 2}, 4)]),
    "inequalities.dat": lambda: dl.minimal_solutions(
        dl.Linear([1] * 11, 4), implications=[(0, 1), (1, 0)], max_size=4, limit=200
    ),
    "formula.hif": lambda: dl.minimal_solutions(dl.AtLeast(3, *range(10))),
    "box.dat": lambda: dl.minimal_solutions(dl.Linear([1, 1, 1], 20), BOX_OF_20),
    "antichain.dat": lambda: dl.dual_antichain(BOX_OF_20, above=PLANE),
    "chains.jsonl": lambda: dl.dual_antichain(
        dl.Lattice.product(*[dl.Lattice.chain([f"v{k}" for k in range(21)])] * 3),
        below=[[f"v{k}" for k in point] for point in PLANE],
    ),
    "subsets.dat": lambda: dl.dual_antichain(dl.Lattice.subsets(range(16)), above=PAIRS),
    "subsets-below.dat": lambda: dl.dual_antichain(
        dl.Lattice.subsets(range(16)), below=ALL_BUT_PAIRS
    ),
    "mixed.dat": lambda: dl.minimal_solutions(
        [dl.AtLeast(4, *range(11)), dl.Transversal([[9, 3, 1], [7, 2, 0], [8, 5]], 2)]
    ),
}


def write(name, path, **options):
    """Write the result of one of the runs."""
    return RUNS[name]().write(path, name.split(".")[1], **options)


NOT_CALLED = ("Result", "Border", "Lattice", "Verdict")  # classes whose objects are handed out


def parameters(function):
    """Each parameter's name, kind and default."""
    found = inspect.signature(function).parameters.values()
    return [[p.name, p.kind.name, repr(p.default)] for p in found]


def public_names():
    """The parameters of each public function and method, and the flags of each command."""
    names = {}
    for name in dl.__all__:
        thing = getattr(dl, name)
        is_error = isinstance(thing, type) and issubclass(thing, Exception)
        names[name] = [] if is_error or name in NOT_CALLED else parameters(thing)
        for key, member in inspect.getmembers(thing) if isinstance(thing, type) else ():
            if key[0] != "_" and ">>>" in (member.__doc__ or ""):
                is_property = isinstance(member, property | cached_property)
                names[f"{name}.{key}"] = [] if is_property else parameters(member)
    for name, command in cli.commands.items():
        for option in command.params:
            for flag in option.opts + option.secondary_opts:
                names[f"dualattice {name} {flag}"] = list(getattr(option.type, "choices", ()))
    return names


def stop_midway(name):
    """Leave a checkpoint and a partial file, as a run does that is killed after its first sets."""
    from dualattice.runs.checkpoint import Checkpoint

    def save_and_stop(state, path, save=Checkpoint.save):
        save(state, path)
        if state.sets:
            assert state.tasks, f"{name} is too short to be stopped"
            raise KeyboardInterrupt

    with (
        patch("dualattice.native.tasks.BUFFER", 200),
        patch("dualattice.runs.writing.SAVE_SECONDS", 0),
        patch.object(Checkpoint, "save", save_and_stop),
        suppress(KeyboardInterrupt),
    ):
        write(name, name, checkpoint=f"{name}.json")


def as_lines(mapping):
    lines = (f"{json.dumps(key)}: {json.dumps(value)}" for key, value in mapping.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"


def pin(folder):
    for part in ("pickles", "checkpoints"):
        (folder / part).mkdir(parents=True)
    (folder / "names.json").write_text(as_lines(public_names()))
    contents = {}
    for name, make in PICKLES.items():
        (folder / "pickles" / f"{name}.pickle").write_bytes(data := pickle.dumps(make()))
        contents[name] = plainly(content(pickle.loads(data)))
    (folder / "pickles.json").write_text(as_lines(contents))
    with chdir(folder / "checkpoints"):
        for name in RUNS:
            stop_midway(name)


if __name__ == "__main__":
    pin(Path(sys.argv[1]))
