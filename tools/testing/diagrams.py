"""From a list of sets to a ZDD and back, in the plainest way."""

from collections.abc import Generator, Iterable
from string import ascii_lowercase
from typing import TypeVar

import numpy as np

from dualattice.diagram.nodes import Diagram, gathered
from dualattice.diagram.plain import Node, Plain
from dualattice.order.bits import mask_of, positions

T = TypeVar("T")


def zdd_of(sets: Iterable[int], size: int) -> Diagram:
    """The ZDD of some subsets of `range(size)`, which is also the variable order."""
    numbers = {(size, 0, 0): 0, (size, 1, 1): 1}

    def node(family: set[int], v: int) -> int:
        if v == size or not family:
            return len(family)
        low = node({x for x in family if not x >> v & 1}, v + 1)
        high = node({x ^ 1 << v for x in family if x >> v & 1}, v + 1)
        return numbers.setdefault((v, low, high), len(numbers)) if high else low

    root = node(set(sets), 0)
    level, low, high = np.array(list(numbers)).T
    return gathered(np.arange(size), np.arange(2, len(numbers)), level, low, high, root)


def family_in(zdd: Diagram) -> list[int]:
    """The sets of a ZDD, sorted."""
    families = [[], [0]]
    for level, low, high in zip(zdd.level[2:], zdd.low[2:], zdd.high[2:]):
        assert level < min(zdd.level[low], zdd.level[high]) and high
        families.append(families[low] + [x | 1 << int(zdd.elements[level]) for x in families[high]])
    return sorted(families[zdd.root])


def finished(steps: Generator[int, None, T]) -> T:
    """The result of a computation that pauses."""
    try:
        while True:
            next(steps)
    except StopIteration as end:
        return end.value


# The plain version stores a diagram as nested tuples, and the kernels store it as arrays. To
# compare the two, we convert in both directions.


def as_tuples(diagram: Diagram) -> list[Plain]:
    """For each node, the plain diagram that starts there."""
    nodes: list[Plain] = [False, True]
    for level, low, high in zip(diagram.level[2:], diagram.low[2:], diagram.high[2:]):
        nodes.append(Node(int(diagram.elements[level]), nodes[low], nodes[high]))
    return nodes


def as_arrays(plain: Plain, sequence: Iterable[int], merged: bool = True) -> Diagram:
    """A plain diagram on this variable order. Unless `merged`, equal nodes stay apart."""
    elements, numbers = list(sequence), dict[Plain, int]()
    fields = [(0, 0, 0), (0, 1, 1)]

    def number(node: Plain) -> int:
        if isinstance(node, bool):
            return int(node)
        if not merged or node not in numbers:
            fields.append((elements.index(node.element), number(node.low), number(node.high)))
            numbers[node] = len(fields) - 1
        return numbers[node]

    root = number(plain)
    level, low, high = np.array(fields).T
    return gathered(np.array(elements), np.arange(2, len(fields)), level, low, high, root)


# Small examples are easier to read with letters. The word `bd` stands for the set of the elements 1
# and 3.


def lettered(words: str) -> list[int]:
    """The mask of each word."""
    return [mask_of(map(ascii_lowercase.index, word)) for word in words.split()]


def spelled(sets: Iterable[int]) -> str:
    """The sets as words, in alphabetical order."""
    return " ".join(sorted("".join(ascii_lowercase[p] for p in positions(x)) or "∅" for x in sets))
