"""Jobs whose time should grow in step with their size. Each returns the work to be timed."""

from collections.abc import Callable
from itertools import pairwise
from math import isqrt

import dualattice as dl
from benchmarks.families import plane

Work = Callable[[], int]


def singletons_listed(size: int) -> Work:
    rows = [[x] for x in range(size)]
    return lambda: sum(map(len, dl.minimal_transversals(rows, jobs=1)))


def singletons_counted(size: int) -> Work:
    rows = [[x] for x in range(size)]
    return lambda: dl.minimal_transversals(rows, jobs=1).count()


def under_a_chain(size: int) -> Work:
    pairs, rows = list(pairwise(range(size))), [[size // 2], [size - 1]]
    return lambda: sum(map(len, dl.minimal_transversals(rows, pairs, jobs=1)))


def two_integers(size: int) -> Work:
    box = dl.Lattice.box([size, size])
    return lambda: len(list(dl.minimal_solutions(dl.Linear([1, 1], size), box, jobs=1)))


def dual_in_a_cube(size: int) -> Work:
    """The sets given and the sets found are about `size` together."""
    points, box = plane(isqrt(size)), dl.Lattice.box([isqrt(size) + 3] * 3)
    return lambda: len(points) + len(list(dl.dual_antichain(box, above=points, jobs=1)))


def border_in_a_cube(size: int) -> Work:
    total, box = isqrt(size), dl.Lattice.box([isqrt(size) + 3] * 3)
    return lambda: len(list(dl.border(lambda point: sum(point) >= total, box)))


JOBS: dict[str, tuple[Callable[[int], Work], int]] = {
    "Listing the one answer of n singletons": (singletons_listed, 200_000),
    "Counting it": (singletons_counted, 20_000),
    "Listing the answer for two sets under a chain of n": (under_a_chain, 100_000),
    "Listing the solutions of x + y ≥ n": (two_integers, 10_000),
    "`dual_antichain` in a cube, n sets on the two sides": (dual_in_a_cube, 9_600),
    "`border` in a cube, n sets": (border_in_a_cube, 9_600),
}
