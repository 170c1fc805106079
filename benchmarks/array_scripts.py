"""What an analyst would write with pandas, NumPy and SciPy. Each prints its number of answers."""

import sys
from itertools import chain, combinations, count
from pathlib import Path
from typing import Any

import numpy as np


def _codes(frame: Any) -> list[Any]:
    return [frame[name].factorize()[0] for name in frame]


def by_grouping(source: Path, most: int, least: int, target: Path | None = None) -> int:
    """Group the rows by every set of columns, and keep the rare groups whose parts are all common.

    An answer has at least `least` rows, which are those of the target if there is one.
    """
    import pandas as pd

    tables = [pd.read_csv(path) for path in (source, target) if path]
    columns, own = _codes(pd.concat(tables)), len(tables[0])
    groups = {(): np.zeros(len(columns[0]), np.int64)}
    is_rare, total = {(): np.full(len(columns[0]), own <= most)}, 0
    for size in range(1, len(columns) + 1):
        smaller, groups = groups, {}
        for chosen in combinations(range(len(columns)), size):
            last = columns[chosen[-1]]
            group, keys = pd.factorize(smaller[chosen[:-1]] * (last.max() + 1) + last)
            supports = np.bincount(group[:own], minlength=len(keys))
            counts = np.bincount(group[own:], minlength=len(keys)) if target else supports
            groups[chosen], is_rare[chosen] = group, (supports <= most)[group]
            is_answer = is_rare[chosen].copy()
            for part in combinations(chosen, size - 1):
                is_answer &= ~is_rare[part]
            found = np.zeros(len(keys), bool)
            found[group[is_answer]] = True
            total += np.count_nonzero(found & (counts >= least))
    return total


def by_running_sums(source: Path, most: int, *cuts: str) -> int:
    """Count every box, and keep the thin ones that no step to a wider box leaves thin.

    Each of `cuts` is as for --thresholds. Any other column is either free or has one value.
    """
    import pandas as pd

    table = pd.read_csv(source)
    edges = {x: np.array(y.split(","), float) for x, y in (str(text).split("=") for text in cuts)}
    plain = _codes(table.drop(columns=list(edges)))
    bins = [edges[x].searchsorted(table[x], "right") for x in edges]
    shape = [codes.max() + 1 for codes in plain] + [len(x) + 1 for x in edges.values()]
    cells = np.bincount(np.ravel_multi_index(plain + bins, shape), minlength=np.prod(shape))
    cells = cells.reshape(shape).astype(np.int32)
    for axis in range(len(plain)):  # the last index is for a free column
        cells = np.concatenate([cells, cells.sum(axis, np.int32, keepdims=True)], axis)

    spans = [[(a, b) for a in range(n) for b in range(a + 1, n + 1)] for n in shape[len(plain) :]]
    is_thin = np.empty((*cells.shape[: len(plain)], *map(len, spans)), bool)
    for values in np.ndindex(cells.shape[: len(plain)]):
        counts = cells[values]
        for axis, (low, high) in enumerate(map(np.transpose, spans)):
            sums = np.insert(counts.cumsum(axis, np.int32), 0, 0, axis)
            counts = sums.take(high, axis) - sums.take(low, axis)
        is_thin[values] = counts <= most

    places = np.ndindex(cells.shape[: len(plain)])
    return sum(np.count_nonzero(_widest(is_thin, values, spans)) for values in places)


def _widest(is_thin: Any, values: tuple[int, ...], spans: list[list[tuple[int, int]]]) -> Any:
    thin = is_thin[values]
    found = thin.copy()
    for axis, value in enumerate(values):
        if value < is_thin.shape[axis] - 1:
            found &= ~is_thin[(*values[:axis], -1, *values[axis + 1 :])]
    for axis, intervals in enumerate(spans):
        ahead = (slice(None),) * axis
        for down, up in ((1, 0), (0, 1)):
            wider = [(a - down, b + up) for a, b in intervals]
            places = np.array([intervals.index(x) if x in intervals else -1 for x in wider])
            thin_too = thin.take(places, axis)
            thin_too[(*ahead, places < 0)] = False
            found &= ~thin_too
    return found


def by_sparse_product(source: Path, taxonomy: Path, most: int) -> int:
    """The answers with one or two generators, under a taxonomy that is a forest."""
    from scipy import sparse

    baskets = [line.split() for line in source.read_text().splitlines()]
    links = [line.split(",") for line in taxonomy.read_text().splitlines()[1:]]
    entries = list(chain.from_iterable(baskets))
    number = dict(zip(dict.fromkeys(chain(entries, *links)), count()))
    size = len(number)
    parent = np.full(size + 1, size)  # the last item is above all, and in every row
    parent[[number[x] for x, _ in links]] = [number[x] for _, x in links]
    items = np.fromiter(map(number.__getitem__, entries), np.int32)
    starts = np.cumsum([0, *map(len, baskets)])
    rows = sparse.csr_array((np.ones(len(items), bool), items, starts), (len(baskets), size + 1))
    ancestors = [np.arange(size + 1)]
    while (ancestors[-1] < size).any():
        ancestors.append(parent[ancestors[-1]])
    places = np.tile(ancestors[0], len(ancestors)), np.concatenate(ancestors)
    closed = rows @ sparse.csr_array((np.ones(len(places[0]), bool), places))

    supports = np.bincount(closed.indices, minlength=size + 1)
    singles = np.count_nonzero((supports <= most) & (supports[parent] > most))
    common = np.flatnonzero(supports > most)
    closed = closed[:, common].astype(np.int32)
    is_rare, wider = (closed.T @ closed).toarray() <= most, common.searchsorted(parent[common])
    return singles + np.count_nonzero(is_rare & ~is_rare[wider] & ~is_rare[:, wider]) // 2


if __name__ == "__main__":
    name, *words = sys.argv[1:]
    print(globals()[name](*(int(word) if word.isdigit() else Path(word) for word in words)))
