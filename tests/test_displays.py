"""A display never shows two things alike, and says what it leaves out."""

import re
from html import unescape
from itertools import combinations, pairwise

import matplotlib.pyplot as plt
import nbformat
import pytest
from playwright.sync_api import expect

import dualattice as dl
from dualattice.plots.stepper import Stepper
from dualattice.runs.progress import Progress
from dualattice.testing.pairs import matching
from dualattice.theory.problem import pose
from tools.notebooks import WIDGET, executed

EIGHT = "temperature pressure humidity vibration rotation acceleration magnetism radiation".split()  # noqa: SIM905
FORTY = [f"word{i:02}" for i in range(40)]
CONFUSING = {
    "long": [f"{'the same beginning ' * 8}{i} and the same end" for i in range(4)],
    "types": [1, "1", 2, "2"],
    "commas": ["a", "b", "a, b", "b, a"],
    "spaces": ["a b", "a  b", "a\nb", ""],
}
GROUPS = {f"group {k}": range(7 * k, 7 * k + 12) for k in range(4)}


@pytest.fixture(autouse=True)
def figures():
    plt.switch_backend("Agg")
    yield
    plt.close("all")


def different(texts):
    """How many of the texts a reader can tell apart."""
    return len({" ".join(text.split()) for text in texts})


def written(ax):
    return [text.get_text() for text in ax.texts]


def entries(shown):
    """What the cells of an HTML table list."""
    cells = re.findall(r"(?s)<td[^>]*>(.*?)</td>", shown._repr_html_())
    return [unescape(x) for cell in cells for x in re.split("<br>| &emsp; ", cell)]


def finished(predicate, domain):
    list(search := dl.border(predicate, domain))
    return search


@pytest.mark.filterwarnings("ignore::dualattice.InputWarning")
@pytest.mark.parametrize("labels", CONFUSING.values(), ids=CONFUSING)
def test_different_things_never_look_alike(labels):
    poset, subsets = dl.Poset(elements=labels), dl.Lattice.subsets(labels)
    for count, texts in [
        (4, written(poset.plot())),
        (4, written(dl.plot_hasse(poset, witness=labels[:1]).child_axes[0])),
        (4, written(dl.Lattice.chain(labels).plot())),
        (16, written(subsets.plot())),
        (16, written(dl.plot_border([labels], 0))[:16]),
        (16, entries(subsets)),
        (16, entries(dl.Lattice.product(*[dl.Lattice.chain(labels)] * 2))),
        (10, entries(finished(lambda x: len(x) >= 2, labels))),
        (4, entries(dl.minimal_transversals([labels]))),
        (6, entries(dl.minimal_transversals(list(combinations(labels, 3))))),
    ]:
        assert len(texts) == different(texts) == count, texts


@pytest.mark.parametrize(
    "poset",
    [
        dl.Poset(elements=EIGHT),
        dl.Poset(elements=EIGHT[:6]),
        dl.Poset(pairwise(EIGHT)),
        dl.Poset(pairwise(FORTY)),
    ],
    ids=["eight", "six", "chain of eight", "chain of forty"],
)
def test_each_ideal_has_a_name_of_its_own(poset):
    names = written(dl.plot_lattice(poset))
    assert len(names) == different(names) == len(list(poset.ideals()))


def test_a_border_names_what_its_large_sets_lack():
    pairs = [FORTY[i : i + 2] for i in range(30, 36, 2)]
    shown = entries(finished(lambda x: all(x.intersection(pair) for pair in pairs), FORTY))
    assert sorted(shown[8:]) == [f"all but {{{a}, {b}}}" for a, b in pairs]


def test_long_sets_and_points_differ_in_borders_and_verdicts():
    halves = [{*FORTY[:20], word} for word in FORTY[20:25]]
    points = finished(lambda x: x[-1] + x[-2] >= 3, dl.Lattice.box([3] * 60))
    sets = entries(finished(lambda x: any(half <= x for half in halves), FORTY))
    assert different(sets) == len(sets) and different(entries(points)) == 7
    for verdict in [
        dl.check_dual(halves, [FORTY[:1]]),
        dl.check_lattice_dual(dl.Lattice.subsets(FORTY), halves, []),
    ]:
        names = re.findall(r"\{[^}]*more\}", verdict.explain().split("\n", 1)[1])
        assert different(names) >= 5


@pytest.mark.parametrize("witness", [None, [3]])
@pytest.mark.parametrize("pairs", [[], list(pairwise(range(40)))], ids=["boxes", "dots"])
def test_every_membership_of_overlapping_groups_can_be_read(pairs, witness):
    ax = dl.plot_hasse(dl.Poset(pairs, range(40)), groups=GROUPS, witness=witness)
    texts = written(ax)
    notes = dict(x.split(":") for x in texts) if pairs else dict(zip(texts[:40], texts[40:]))
    key = re.findall(r"(\w): (.*)", "\n".join(x.get_text() for x in ax.get_legend().get_texts()))
    read = {name: [int(x) for x in notes if letter in notes[x]] for letter, name in key}
    assert read == {name: list(members) for name, members in GROUPS.items()}


def test_the_title_says_what_is_not_drawn():
    star = dl.Poset([(0, i) for i in range(1, 200)])
    chain = dl.Poset(pairwise(range(70)))
    dense = dl.Poset([(i, j) for i in range(25) for j in range(25, 50)])
    many, each = dl.Poset(elements=range(300)), {str(i): [i] for i in range(30)}
    for words, ax in [
        ("Too many elements", many.plot()),
        ("Too many lines", dense.plot()),
        ("Not drawn: the groups", dl.plot_hasse(many, groups=GROUPS)),
        ("no room for names", star.plot()),
        ("what is listed for each", dl.plot_hasse(star, groups=GROUPS)),
        ("no room for names", dl.plot_hasse(chain, ideals=[[1], [2]], ax=plt.subplots()[1])),
        ("first 26 of 30", dl.plot_hasse(dl.Poset(elements=range(30)), groups=each)),
        ("Not drawn: the ideals", dl.check_dual([{1}], [{1, 2}], many).plot()),
        ("join-irreducibles", dl.Lattice.box([9] * 3).plot()),
    ]:
        assert words in ax.get_title()


def test_a_border_draws_itself():
    small = dl.border(lambda x: sum(x) >= 3, [1, 2, 3]).plot()
    heavy = {x for x, box in zip(written(small), small.patches) if box.get_linewidth() > 2}
    assert heavy == {"12", "3", "1", "2"}
    stairs = dl.border(lambda x: sum(x) >= 3, dl.Lattice.box([50, 50])).plot()
    assert stairs.collections[0].get_offsets().tolist() == [[0, 3], [1, 2], [2, 1], [3, 0]]
    for search, bars in [
        (dl.border(lambda x: {1, 2} <= x, range(40)), [(2, 1), (39, 2)]),
        (dl.border(lambda x: x[0] >= 5, dl.Lattice.box([9] * 3)), [(5, 1), (22, 1)]),
    ]:
        _, ax = plt.subplots()
        assert search.plot(ax) is ax
        assert [(round(x.get_center()[0]), x.get_height()) for x in ax.patches] == bars


@pytest.mark.parametrize(
    "misuse",
    [
        lambda x: dl.plot_border(x, 1),
        lambda x: dl.plot_staircase(x, [1, 1]),
        lambda x: dl.minimal_infrequent(x, 1),
        dl.plot_hasse,
        dl.plot_lattice,
        dl.plot_sizes,
    ],
)
def test_a_border_is_not_taken_for_something_else(misuse):
    with pytest.raises(dl.InputError, match=r"\.plot\(\)"):
        misuse(dl.border(bool, [1, 2]))


SETUP = """
import _thread, gc
import dualattice as dl
from dualattice.runs.progress import Progress

Progress.__init__.__defaults__ = (0,)  # no delay
result = dl.minimal_transversals([{i, -i} for i in range(1, 17)])
gc.disable()
"""
INTERRUPTIONS = {
    "in list": """
from unittest.mock import patch

with patch.object(dl.Result, "_named", side_effect=KeyboardInterrupt):  # between two batches
    list(result)
""",
    "in a loop": "sets = iter(result)\nfor x in sets:\n    _thread.interrupt_main()",
}
BARS = "from tqdm import tqdm\nprint(len(tqdm._instances))"


@pytest.mark.parametrize("where", INTERRUPTIONS)
@pytest.mark.parametrize("has_widgets", [False, True], ids=["text", "ipywidgets"])
def test_one_counter_after_an_interrupt(tmp_path, has_widgets, where):
    first = "import ipywidgets" if has_widgets else "import sys\nsys.modules['ipywidgets'] = None"
    sources = [first + SETUP, INTERRUPTIONS[where], BARS, "print(len(list(result)))", BARS]
    cells = [nbformat.v4.new_code_cell(source) for source in sources]
    cells[1].metadata.tags = ["raises-exception"]
    notebook = executed(tmp_path / "user.ipynb", nbformat.v4.new_notebook(cells=cells))
    _, stopped, between, listing, after = (cell.outputs for cell in notebook.cells)
    assert [x.ename for x in stopped if "ename" in x] == ["KeyboardInterrupt"]
    assert between[0].text == ("0\n" if where == "in list" else "1\n")
    assert after[0].text == "0\n"
    assert [x.text for x in listing if x.get("name") == "stdout"] == [f"{2**16}\n"]
    assert sum(WIDGET in x.get("data", ()) for x in listing) == has_widgets
    red = "".join(x.text for x in listing if x.get("name") == "stderr")
    assert "\n" not in red and "\x1b" not in red and bool(red) != has_widgets


def test_avoided_reports_progress_while_it_fits_its_model(monkeypatch):
    rows = [{i % 5, 5 + i % 3, *range(8, 8 + i % 4)} for i in range(200)]
    rare, ticks = dl.minimal_infrequent(rows, 0, max_size=2), []
    monkeypatch.setattr(Progress, "add", lambda _, number: ticks.append(number))
    assert list(rare)
    listing = len(ticks)
    assert list(rare.avoided(1))
    assert len(ticks) > 3 * listing + 20


def test_the_stepper_keeps_the_focus_at_both_ends(browser):
    order, ideals, filters = matching(2)
    stepper = Stepper(dl.Poset(elements=range(order.size)), pose(order, ideals, filters))
    page, last = browser.new_page(), len(stepper.calls)
    page.set_content(stepper._repr_html_())
    for name, call in [("Forward", last), ("Back", 1)]:
        (button := page.get_by_role("button", name=name)).focus()
        for _ in range(last + 1):
            page.keyboard.press("Enter")
        expect(page.locator("details:visible")).to_contain_text(f"Call {call} of")
        page.evaluate("new Promise(x => requestAnimationFrame(() => requestAnimationFrame(x)))")
        expect(button).to_be_focused()
        expect(button).to_have_attribute("aria-disabled", "true")
    page.close()


def test_groups_without_titles_are_refused():
    with pytest.raises(dl.InputError, match="title"):
        dl.plot_hasse(dl.Poset([(1, 2)]), groups=[{1}])
