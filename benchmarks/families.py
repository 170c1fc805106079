"""The synthetic families of the dualization literature, on the elements 1 to n."""

from collections.abc import Callable
from functools import partial
from itertools import chain, product
from random import Random

from dualattice.decomposition.traps import read_once

Family = list[list[int]]
FANO_LINES = [[(start + step) % 7 + 1 for step in (0, 1, 3)] for start in range(7)]


def matching(size: int) -> Family:
    """Disjoint pairs."""
    return [[i, i + 1] for i in range(1, size, 2)]


def dual_matching(size: int) -> Family:
    """The ways to take one element from each pair."""
    return [list(choice) for choice in product(*matching(size))]


def threshold(size: int) -> Family:
    """The pairs whose larger element is even."""
    return [[i, j] for j in range(2, size + 1, 2) for i in range(1, j)]


def _self_dual(family: Family, dual: Family, size: int) -> Family:
    """A family that is its own dual, from a dual pair on all but the last two elements."""
    x, y = size - 1, size
    return [[x, y], *([*row, x] for row in family), *([*row, y] for row in dual)]


def self_dual_threshold(size: int) -> Family:
    """The threshold family with its dual."""
    inner = size - 2
    dual = [[*range(1, t), *range(t + 2, inner + 1, 2)] for t in range(0, inner + 1, 2)]
    return _self_dual(threshold(inner), dual, size)


def self_dual_fano(size: int) -> Family:
    """The lines of disjoint Fano planes, with the ways to take one line from each plane."""
    planes = [[[p + first for p in line] for line in FANO_LINES] for first in range(0, size - 2, 7)]
    choices = [list(chain(*lines)) for lines in product(*planes)]
    return _self_dual(list(chain(*planes)), choices, size)


def half_full(rows: int) -> Family:
    """Seeded random rows, each with 28 of 56 elements."""
    rng = Random(0)
    return [rng.sample(range(1, 57), 28) for _ in range(rows)]


def read_once_rows(width: int) -> Family:
    """A product of two unions of `width` products of `width` pairs."""
    rows = read_once(2, width, width, 2)
    numbers = {x: k for k, x in enumerate(sorted(set().union(*rows)), 1)}
    return [[numbers[x] for x in row] for row in rows]


def _disjoint(rows: Family, number: int, size: int) -> Family:
    first = max(map(max, rows)) + 1
    return [[first + size * k + i for i in range(size)] for k in range(number)]


ADDITIONS: dict[str, Callable[[Family], Family]] = {  # the rows to add to some others
    "pairs": partial(_disjoint, number=20, size=2),
    "singles": partial(_disjoint, number=10_000, size=1),
    "repeats": lambda rows: 2 * rows,
}


def monomials(variables: int, degree: int, number: int) -> Family:
    """The exponents of seeded random monomials, each at most `degree`."""
    rng = Random(0)
    return [[rng.randint(0, degree) for _ in range(variables)] for _ in range(number)]


def plane(total: int) -> Family:
    """The exponents of all the monomials of one degree in three variables."""
    return [[x, y, total - x - y] for x in range(total + 1) for y in range(total + 1 - x)]


MONOMIALS: dict[str, Callable[[], Family]] = {
    "plane-137": partial(plane, 137),
    "plane-436": partial(plane, 436),
    "generic-10-80": partial(monomials, 10, 30_000, 80),
    "generic-10-160": partial(monomials, 10, 30_000, 160),
    "low-10-200": partial(monomials, 10, 30, 200),
}
BY_NAME: dict[str, Callable[[int], Family]] = {
    "RO": read_once_rows,
    "matching": matching,
    "dualmatching": dual_matching,
    "half": half_full,
    "TH": threshold,
    "SDTH": self_dual_threshold,
    "SDFP": self_dual_fano,
}
