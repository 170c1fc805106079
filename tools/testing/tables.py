"""Seeded tables in every layout, as people save them, each with the sets that it stands for.

All are invented. Items follow a skewed popularity, as they do in shops. Half of the headers use
names that the reader's vocabulary does not have.
"""

import csv
import io
from collections.abc import Callable
from random import Random
from typing import Any, NamedTuple

from dualattice.formats.labels import label_of

Cells = list[list[Any]]


class Example(NamedTuple):
    cells: Cells
    sets: list[set[Any]]
    has_header: bool

    @property
    def is_ragged(self) -> bool:
        return len({len([x for x in row if x != ""]) for row in self.cells}) > 1

    def text(self, rng: Random) -> str:
        file = io.StringIO()
        csv.writer(file, delimiter=rng.choice(",,,;\t"), lineterminator="\n").writerows(self.cells)
        return file.getvalue()


_FOODS = (
    "tea jam bread butter eggs rice beans salt sugar apples onions cheese ham soap yogurt flour"
)
_KINDS = ["whole", "fresh", "frozen", "organic", "dark", "sweet"]


def _word(rng: Random) -> str:
    return "".join(rng.choice("bdgklmprsv") + rng.choice("aeiou") for _ in range(rng.randint(2, 4)))


def _names(rng: Random, number: int, familiar: tuple[str, ...] = ()) -> list[str]:
    style = rng.choice([str.lower, str.title, str.upper])
    names = dict.fromkeys(familiar if rng.random() < 0.5 else ())
    while len(names) < number:
        names[style(_word(rng) + "t")] = None
    return list(names)[:number]


def _items(rng: Random, number: int, spaces: bool = True) -> list[Any]:
    foods = _FOODS.split()
    styles: list[Callable[[int], Any]] = [
        lambda k: foods[k] if k < len(foods) else _word(rng),
        lambda k: _word(rng).title(),
        lambda k: f"I{k + 1}",
        lambda k: k + 1,
        lambda k: 20000 + 37 * k,
        lambda k: (
            rng.choice(["", *(f"{x} " for x in _KINDS)]) * (k % 2)
            + (foods[k] if k < len(foods) else _word(rng))
        ),
    ]
    items = list(dict.fromkeys(map(rng.choice(styles[: 6 if spaces else 5]), range(number))))
    return rng.sample(items, len(items))


def _baskets(rng: Random, items: list[Any], number: int) -> list[list[Any]]:
    weights, most = [1 / (k + 2) for k in range(len(items))], rng.choice([3, 5, 8])
    return [
        list(dict.fromkeys(rng.choices(items, weights, k=rng.randint(1, most))))
        for _ in range(number)
    ]


def _ids(rng: Random, number: int) -> list[Any]:
    styles: list[Callable[[int], Any]] = [
        lambda k: k + 1,
        lambda k: 536365 + k,
        lambda k: f"T{k + 1}",
        lambda k: f"INV-{k + 100:05}",
    ]
    people = list({f"{_word(rng)} {_word(rng)}n".title(): None for _ in range(2 * number)})
    return list(map(rng.choice([*styles, people.__getitem__]), range(number)))


def _date(k: int) -> str:
    return f"2024-{k // 28 % 12 + 1:02}-{k % 28 + 1:02}"


def _finished(rng: Random, names: list[Any], rows: Cells, sets: list[Any], share: float) -> Example:
    has_header = rng.random() < share
    return Example([names, *rows] if has_header else rows, list(map(set, sets)), has_header)


# Each function makes a table with about this many rows.


def basket_table(rng: Random, height: int) -> Example:
    sets = _baskets(rng, _items(rng, rng.choice([8, 16, 60, 300])), height)
    width, filler = max(map(len, sets)), rng.choice([None, None, "", "", "NA"])
    rows = [row + [filler] * (width - len(row)) * (filler is not None) for row in sets]
    stem = rng.choice(["item", "Item ", "V", "X", "", _word(rng).title() + " "])
    names = [f"{stem}{k + bool(stem)}" for k in range(width)]
    if rng.random() < 0.3:
        names, rows = (
            [*_names(rng, 1, ("TID",)), *names],
            [[k, *row] for k, row in zip(_ids(rng, height), rows)],
        )
        return _finished(rng, names, rows, sets, 0.8)
    return _finished(rng, names, rows, sets, 0.3)


def long_table(rng: Random, height: int) -> Example:
    sets, rows = list[list[Any]](), list[list[Any]]()
    extras = rng.sample(range(4), rng.choice([0, 0, 1, 2]))
    for k, (key, row) in enumerate(
        zip(_ids(rng, height), _baskets(rng, _items(rng, rng.choice([16, 60, 300])), height))
    ):
        sets.append(row := row[: height - len(rows)])
        for item in row:
            more = [
                rng.choice([1, 1, 1, 2, 3, 6]),
                _date(k // 3),
                f"{len(str(item))}.99",
                ["north", "south"][k % 2],
            ]
            rows.append([key, item, *(more[j] for j in extras)])
        if len(rows) == height:
            break
    if rng.random() < 0.25:
        rng.shuffle(rows)
    pair = rng.choice([("order_id", "product"), ("InvoiceNo", "Description"), ("user", "tag")])
    familiar = (*pair, *(["quantity", "date", "price", "store"][j] for j in extras))
    return _finished(rng, _names(rng, len(familiar), familiar), rows, sets, 0.85)


def lists_table(rng: Random, height: int) -> Example:
    separator = rng.choice([",", ", ", ";", "|", " ", "python"])
    sets = _baskets(rng, _items(rng, rng.choice([8, 16, 60]), separator != " "), height)
    rows: Cells = [
        [repr(row) if separator == "python" else separator.join(map(str, row))] for row in sets
    ]
    familiar: tuple[str, ...] = ("items",)
    if separator in (" ", ";", "|") or rng.random() < 0.7:
        familiar, rows = ("id", "items"), [[k, *row] for k, row in zip(_ids(rng, height), rows)]
        if rng.random() < 0.25:
            familiar, rows = (
                (*familiar, "date"),
                [[*row, _date(k // 3)] for k, row in enumerate(rows)],
            )
    return _finished(rng, _names(rng, len(familiar), familiar), rows, sets, 0.8)


def onehot_table(rng: Random, height: int) -> Example:
    items = _items(rng, rng.choice([5, 8, 16, 40]))
    sets = _baskets(rng, items, height)
    styles: list[tuple[Any, list[Any]]] = [
        (0, [1]),
        (False, [True]),
        ("no", ["yes"]),
        ("0.0", ["1.0"]),
        ("N", ["Y"]),
    ]
    styles += [
        ("", ["x"]),
        ("", ["✓"]),
        ("", [1]),
        ("?", ["t"]),
        (0, [1, 1, 2, 5]),
        ("", ["1.0", "2.0", "6.0"]),
    ]
    absent, present = rng.choice(styles)
    rows = [[rng.choice(present) if x in row else absent for x in items] for row in sets]
    if rng.random() < 0.5:
        names = [rng.choice(["", *_names(rng, 1, ("id",))]), *items]
        return _finished(
            rng, names, [[k, *row] for k, row in zip(_ids(rng, height), rows)], sets, 1
        )
    return _finished(rng, items, rows, sets, 1)


def categorical_table(rng: Random, height: int) -> Example:
    width, gaps = rng.choice([2, 3, 4, 6, 12]), rng.choice([0, 0, 0.03, 0.1])
    makers: list[Callable[[], list[Any]]] = [
        lambda: [_word(rng) for _ in range(rng.randint(2, 6))],
        lambda: ["low", "medium", "high"],
        lambda: list(range(1, rng.choice([4, 6]))),
        lambda: rng.sample("abcdegklmpsuw", rng.randint(2, 6)),
    ]
    common = rng.choice([None, None, None, *makers])
    domains = [(common or rng.choice(makers))() for _ in range(width)]
    if width > 3 and common is None:
        domains[rng.randrange(width)] = ["yes", "no"]
    gap, names = (
        rng.choice(["", "", "?"]),
        _names(rng, width, ("colour", "size", "region", "income", "risk", "grade")),
    )
    names = [f"Q{k + 1}" for k in range(width)] if common and rng.random() < 0.3 else names
    rows = [[gap if rng.random() < gaps else rng.choice(x) for x in domains] for _ in range(height)]
    rows = [row if set(row) != {gap} else [x[0] for x in domains] for row in rows]
    has_header, has_ids = rng.random() < 0.85, rng.random() < 0.3
    titles: list[Any] = names if has_header else list(range(1 + has_ids, width + 2))
    sets = [
        {f"{title}={label_of(str(x))}" for title, x in zip(titles, row) if x != gap} for row in rows
    ]
    if has_ids:
        names, rows = (
            [*_names(rng, 1, ("id",)), *names],
            [[k, *row] for k, row in zip(_ids(rng, height), rows)],
        )
    return _finished(rng, names, rows, sets, has_header)


MAKERS = {
    "basket": basket_table,
    "long": long_table,
    "lists": lists_table,
    "onehot": onehot_table,
    "categorical": categorical_table,
}
