"""A reader can change the inputs of the tutorials and the theory, and still run all the cells."""

import re

import nbformat
import pytest
from notebooks import NAMES

from tools.notebooks import NBS, executed, text_outputs

FIGURE_1 = {
    "poset = Poset([(1, 3), (2, 3), (2, 4)]": "poset = Poset([(1, 3), (1, 4), (4, 5), (2, 4)]"
}
MINE = {'my_pairs = [("power", "pump")': 'my_pairs = [("ice", "freezer"), ("fan", "pump")'}
# For each notebook, some text in its code and what takes its place.
CHANGES = {
    "tutorials/01_ten_minutes": {
        '("calculus", "physics"),': '("calculus", "physics"), ("physics", "astronomy"),',
        '{"statistics", "coding"},': '{"statistics", "coding"}, {"astronomy", "art"},',
    },
    "tutorials/02_rare_symptoms": {"percent, most_terms = 2, 2": "percent, most_terms = 30, None"},
    "tutorials/03_baskets": {
        "percent = 0.5": "percent = 2",
        "Random(3)": "Random(4)",
        "ham,pork,meat": "ham,pork,meat\ncod,fish,meat\nbread,bakery",
    },
    "tutorials/04_failures": {
        '("controller", "bus-A")': '("tank", "earthquake")',
        '= "pump-A", True': '= "valve-B", False',
    },
    "tutorials/05_black_box": {"Random(5)": "Random(6)", "(0, 7)]": "(0, 9)]", "20 * w": "5 * w"},
    "tutorials/06_questions": {"grid_2d_graph(4, 30)": "grid_2d_graph(3, 12)"},
    "tutorials/07_diagnosis": {
        'Random(0), "ABCDEFGH", 30': 'Random(1), "ABCDE", 20',
        '[("C", "A")]': '[("D", "A")]',
    },
    "tutorials/08_people": {
        "Random(1), 400": "Random(2), 150",
        "at_most = 1": "at_most = 2",
        "[5, 10, 20]": "[10, 20]",
    },
    "tutorials/10_voting": {'"Spain": 47,': "", "len(people), 0.65": "len(people), 0.7"},
    "tutorials/11_recipes": {"(2, 1, 0), (0": "(1, 1, 1), (0", ">= 0.9": ">= 0.5"},
    "tutorials/12_gaps": {"few = 20": "few = 5", "[0.5, 1, 1.5, 2]": "[0.4, 0.8, 1.6]"},
    "theory/01_problem": FIGURE_1 | MINE,
    "theory/02_split": FIGURE_1 | MINE,
    "theory/03_balanced": FIGURE_1 | MINE,
    "theory/04_decompose": FIGURE_1 | MINE,
    "theory/05_algorithm": FIGURE_1 | MINE | {"stations = range(1, 7)": "stations = range(1, 6)"},
    "theory/06_analysis": MINE | {"matching(2, chain": "matching(3, chain"},
    "theory/07_lattices": FIGURE_1 | MINE | {"(360)": "(180)", "(5, 1), (3": "(6, 1), (3"},
    "theory/08_joint": FIGURE_1 | MINE | {">= 6": ">= 4"},
    "theory/09_inequalities": FIGURE_1
    | MINE
    | {"at_least=6": "at_least=3", "n = 30": "n = 12", "[1] * 4, 2)": "[1] * 4, 5)"},
    "theory/10_examples": {'("Butter", "Bread")': '("Jam", "Butter")', "t = 3": "t = 1"},
    "theory/11_delay": FIGURE_1 | MINE | {"4: 2}, 5": "4: 2}, 6", "k = 4": "k = 3"},
    "theory/12_hardness": {"(1, [[1]])": "(1, [[-1]])", "[-2, -3]]": "[-2, 4]]"},
    "theory/13_closed": MINE
    | {
        "Basis(3, [([0, 1], 2)])": "Basis(3, [([0, 2], 1)])",
        '"ice"}, "water")]': '"ice"}, "water"), ({"water"}, "pump"), (set(), "ice")]',
    },
    "theory/14_ideals": FIGURE_1 | MINE,
    "theory/16_errata": FIGURE_1 | {"low, high = Fraction(1, 2)": "low, high = Fraction(1, 3)"},
}


LARGER = "mine = Poset(mine.to_networkx(), [*mine, *(f'part {i}' for i in range(30 - len(mine)))])"
BY_BRUTE_FORCE = ["problem", "split", "decompose", "algorithm", "lattices", "joint", "examples"]
BY_BRUTE_FORCE += ["hardness", "closed"]


def test_every_page_with_inputs_is_changed():
    pages = {x.removesuffix(".ipynb") for x in NAMES if x.startswith(("tutorials/", "theory/"))}
    assert pages - set(CHANGES) == {"tutorials/09_spreadsheet", "theory/00_about", "theory/15_map"}


@pytest.mark.parametrize("name", CHANGES)
def test_a_changed_notebook_runs_to_its_end(name):
    notebook = nbformat.read(path := NBS / f"{name}.ipynb", 4)
    saved = text_outputs(notebook)
    for old, new in CHANGES[name].items():
        cells = [x for x in notebook.cells if x.cell_type == "code" and old in x.source]
        cells[0].source = cells[0].source.replace(old, new, 1)
    assert text_outputs(executed(path, notebook)) != saved


@pytest.mark.parametrize(
    "name", [x for x in NAMES if "## Try your own" in (NBS / x).read_text("utf-8")]
)
def test_a_poset_of_your_own_may_have_thirty_elements(name):
    notebook = nbformat.read(path := NBS / name, 4)
    heading = next(i for i, x in enumerate(notebook.cells) if "## Try your own" in x.source)
    del notebook.cells[heading + 2 :]
    cell = notebook.cells[-1]
    cell.source, changes = re.subn(r"(?m)^mine = .*", rf"\g<0>\n{LARGER}", cell.source)
    shown = text_outputs(executed(path, notebook))[-1]
    assert changes == 1 and shown
    assert ("Skipping the" in shown) == (path.stem[3:] in BY_BRUTE_FORCE)
