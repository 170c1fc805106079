"""Every question about a trap gets Algorithm 1. The tests count work, and never time."""

from contextlib import contextmanager
from fractions import Fraction
from unittest.mock import patch

import pytest

import dualattice as dl
from dualattice.decomposition.engine import Decomposition
from dualattice.decomposition.traps import stall
from dualattice.native.tasks import SEARCH_WORK, Cursor
from dualattice.runs.handover import PATIENCE
from dualattice.runs.query import METHODS

ROWS = stall(24, depth=5)
ELEMENTS = sorted(set().union(*ROWS))
ALONE = {"jobs": 1, "max_memory": 0}  # so that the diagram cannot come to the rescue


@contextmanager
def working_at_most(most):
    """Fail as soon as the search and Algorithm 1 have done more work than this together."""
    spent, advance, stretches = [0], Cursor.advance, Decomposition.stretches

    def note(work):
        spent[0] += work
        assert spent[0] <= most, "too much work"
        return work

    with (
        patch.object(Cursor, "advance", lambda *x: note(SEARCH_WORK * advance(*x)) // SEARCH_WORK),
        patch.object(Decomposition, "stretches", lambda x: map(note, stretches(x))),
    ):
        yield spent


@pytest.fixture(scope="module")
def answers():
    return set(dl.minimal_transversals(ROWS, method="paper"))


def test_the_search_alone_stalls():
    with pytest.raises(AssertionError, match="too much"), working_at_most(4 * PATIENCE):
        list(dl.minimal_transversals(ROWS, method="search", jobs=1).smallest())


@pytest.mark.parametrize("order", [None, [("c0", "o1"), ("o1", "o2")]])
def test_a_ranking_falls_back_on_a_listing(order):
    expected = set(dl.minimal_transversals(ROWS, order, method="paper", generators=True))
    result = dl.minimal_transversals(ROWS, order, generators=True, **ALONE)
    chances = {x: Fraction(1, 2 + k % 3) for k, x in enumerate(ELEMENTS)}
    with working_at_most(4 * PATIENCE):
        found = list(result.smallest())
    assert set(found) == expected and list(map(len, found)) == sorted(map(len, expected))
    with working_at_most(4 * PATIENCE):
        frame = result.likeliest(probabilities=chances).to_frame()
    assert set(frame["set"]) == expected and frame["probability"].is_monotonic_decreasing


def test_a_count_hands_over_only_the_part_that_stalls(answers):
    pairs = [{2 * i, 2 * i + 1} for i in range(20)]
    with working_at_most(1.5 * PATIENCE):
        assert dl.minimal_transversals(ROWS + pairs, **ALONE).count() == len(answers) << 20


def test_rows_of_one_element_do_not_delay_the_handover(answers):
    singles = frozenset(range(10_000))
    result = dl.minimal_transversals(ROWS + [{x} for x in singles], **ALONE)
    with working_at_most(1.5 * PATIENCE):
        assert set(result) == {x | singles for x in answers}
    with working_at_most(1.5 * PATIENCE):
        assert result.count() == len(answers)


def test_nor_does_a_limit_that_excludes_nothing(answers):
    with working_at_most(1.5 * PATIENCE) as plain:
        list(dl.minimal_transversals(ROWS, **ALONE))
    with working_at_most(1.25 * plain[0]):
        limited = dl.minimal_transversals(ROWS, max_size=max(map(len, answers)), **ALONE)
        assert set(limited) == answers


def test_transversals_in_disguise(answers):
    lacking = [set(ELEMENTS) - row for row in ROWS]
    for result in (
        dl.minimal_solutions(dl.Transversal(ROWS, len(ROWS)), **ALONE),
        dl.minimal_infrequent(3 * lacking, 2, **ALONE),
        dl.minimal_infrequent(2 * lacking[:50] + 3 * lacking, 1, **ALONE),
    ):
        with working_at_most(1.5 * PATIENCE):
            assert set(result) == answers
    pairs = [{2 * i, 2 * i + 1} for i in range(60)]
    with working_at_most(10**6):
        assert dl.minimal_solutions(dl.Transversal(pairs, 60)).count() == 2**60


BOX = dl.Lattice.box([12, 11, 10])
STEPS = {(i, v): Fraction(3 + i + v, 20) for i in range(3) for v in range(1, 13 - i)}


@pytest.mark.filterwarnings("error::dualattice.InputWarning")
@pytest.mark.parametrize("generators", [False, True])
@pytest.mark.parametrize(
    "pose",
    [
        lambda **x: dl.minimal_solutions(dl.Linear([2, 3, 4], 21), BOX, **x),
        lambda **x: dl.dual_antichain(BOX, above=[(3, 9, 1), (7, 2, 5), (1, 1, 10)], **x),
        lambda **x: dl.dual_antichain(BOX, below=[(3, 9, 1), (7, 2, 5), (1, 1, 10)], **x),
    ],
)
def test_every_method_takes_the_same_questions_in_a_box(pose, generators):
    def replies(method):
        result = pose(method=method, generators=generators)
        return (
            list(result.likeliest(probabilities=STEPS).to_frame()["probability"]),
            list(result.likeliest(probabilities=STEPS, cutoff=1e-4).to_frame()["probability"]),
            result.sizes(),
            result.frequencies(),
            set(result.including((0, 2)).excluding((1, 9))),
            set(result.sample(999)),
        )

    expected = replies("paper")
    assert expected[0] and all(replies(x) == expected for x in METHODS if x != "diagram")
