"""The helpers in tools/ draw what they are given, and notice what they are meant to."""

from itertools import combinations
from random import Random

import matplotlib.pyplot as plt
import pytest

from dualattice.order.labels import braces
from dualattice.order.order import Order
from dualattice.order.ragged import Ragged
from dualattice.plots.drawing import ABOVE, BELOW, BLUE, INK, ORANGE, WITNESS
from dualattice.search.transversals import transversal_search
from tools.figures.diagrams import DiagramPanel, draw_diagrams
from tools.figures.traces import Trace, draw_plane, draw_table, draw_trace
from tools.testing.circuits import random_circuit
from tools.testing.diagrams import as_arrays, as_tuples, family_in, lettered, spelled, zdd_of
from tools.testing.kernels import listed
from tools.testing.predicates import Recorded
from tools.testing.tables import MAKERS


@pytest.fixture(autouse=True)
def no_figures_left():
    yield
    plt.close("all")


def add_up(chosen, rest, parent):
    """A search for the subsets that add up to 6."""
    node = parent.add(braces(chosen), f"sum {sum(chosen)}")
    if sum(chosen) >= 6:
        return node.mark("answer" if sum(chosen) == 6 else "cut")
    if not rest:
        node.mark("dead end")
    for k, number in enumerate(rest):
        add_up([*chosen, number], rest[k + 1 :], node)


def test_no_boxes_of_a_tree_overlap_and_its_legend_has_only_what_occurs():
    add_up([], [2, 3, 4], trace := Trace())
    ax = draw_trace(trace, {"cut": "too large"})
    ax.figure.canvas.draw()
    boxes = [text.get_bbox_patch().get_window_extent() for text in ax.texts]
    assert len(boxes) == 8 and not any(a.overlaps(b) for a, b in combinations(boxes, 2))
    legend = [text.get_text() for text in ax.get_legend().get_texts()]
    assert legend == ["✓ answer", "✗ dead end", "✂ too large"]


def test_a_tree_that_is_too_wide_or_an_unknown_mark_is_refused():
    add_up([], [1, 1, 1, 1, 1], wide := Trace())
    with pytest.raises(ValueError, match="use a smaller example"):
        draw_trace(wide)
    with pytest.raises(ValueError, match="must be one of"):
        wide.mark("solved")


def test_a_table_and_a_plane_show_each_symbol():
    rows = [(str(n), ["" if n % d else "●" for d in range(1, 7)], "") for n in (4, 5, 6)]
    ax = draw_table("123456", rows, {"●": (ABOVE, "divisor")})
    assert sum(text.get_text() == "●" for text in ax.texts) == 3 + 2 + 4

    regions = [((0, 0), (2, 1), "✗"), ((3, 0), (3, 0), "✓"), ((0, 2), (0, 2), "✓")]
    ax = draw_plane((5, 3), regions, {"✗": (BELOW, "false"), "✓": (WITNESS, "minimal true")})
    assert [sum(text.get_text() == s for text in ax.texts) for s in "✗✓·"] == [6, 2, 24 - 8]


def test_each_node_of_a_diagram_has_two_edges_and_a_band_follows_the_path():
    zdd = zdd_of(lettered("ac ad bc bd"), 4)
    draw_diagrams(DiagramPanel("The path of {b, c}", zdd, notes=range(len(zdd)), path={1, 2}))
    (ax,) = plt.gcf().axes
    assert sorted(text.get_text() for text in ax.texts) == sorted("abcdTTFF2345")
    styles = [(line.get_color(), line.get_linestyle()) for line in ax.lines]
    assert [styles.count(x) for x in [(BLUE, "-"), (INK, "--"), (ORANGE, "-")]] == [4, 4, 3]


def test_families_and_diagrams_convert_both_ways():
    for family in ([], [0], [0, 5], [1, 2, 4, 7]):
        assert family_in(zdd_of(family, 3)) == family
    assert len(zdd_of(range(8), 3)) == 2 + 3
    assert lettered("a bd") == [0b1, 0b1010] and spelled([0b1010, 0b1, 0]) == "a bd ∅"
    zdd = zdd_of(lettered("ac ad bc bd"), 4)
    diagram, tree = (as_arrays(as_tuples(zdd)[zdd.root], range(4), x) for x in (True, False))
    assert family_in(diagram) == family_in(tree) == family_in(zdd)
    assert (len(diagram) - 2, len(tree) - 2) == (4, 6)


def test_a_search_whose_tasks_overlap_repeats_its_answers():
    search = transversal_search(Order(3), Ragged.from_masks([0b011, 0b101]))
    assert sorted(mask for mask, _ in listed(search, native=False)) == [0b001, 0b110]
    roots = search.roots()
    search.roots = lambda: roots * 2
    assert len(listed(search, native=False, restart_after=1)) == 4


def test_a_recorded_predicate_remembers():
    odd = Recorded(lambda x: x % 2)
    assert odd(3) is True and odd(4) is False and odd.asked == [3, 4]


def test_most_random_circuits_are_not_constant():
    rng = Random(0)
    circuits = [random_circuit(rng, 6) for _ in range(200)]
    assert 150 < sum(circuit.holds(63) > circuit.holds(0) for circuit in circuits) < 200


@pytest.mark.parametrize("kind", MAKERS)
def test_a_random_table_has_the_rows_asked_for(kind):
    example = MAKERS[kind](Random(4), 3)
    assert len(example.cells) == 3 + example.has_header and example.sets
