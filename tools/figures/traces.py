"""Pictures of a small run: its search tree, a table of its steps, or its work in a plane of points.

All three are laid out in inches, with text of a fixed size, so that they can be read on a phone. A
picture that would be too wide for that is refused, since the remedy is a smaller example.

An algorithm is given its parent `Trace`, calls `add` when it looks at something, and calls `mark`
when it knows the outcome: "answer"; "dead end", if the node leads to no answer; "cut", if the
branch was ruled out without being explored; or "false", if a black box said no. Each outcome has
its own symbol and outline, so that it can be told from the others without colour.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from dualattice.plots.drawing import (
    BELOW,
    GREY,
    INK,
    MARKED,
    PLAIN,
    WITNESS,
    Look,
    add_legend,
    canvas,
    swatch,
)

CUES = {
    "answer": ("✓", WITNESS),
    "dead end": ("✗", BELOW),
    "cut": ("✂", Look(edge="#666666", ink="#555555", line=":")),
    "false": ("◆", MARKED),
}


@dataclass
class Trace:
    """A node of a search tree, with its children in the order in which they were added."""

    label: str = ""
    note: str = ""
    kind: str | None = None
    children: list["Trace"] = field(default_factory=list)

    def add(self, label: str, note: str = "") -> "Trace":
        """Append a child, and return it."""
        self.children.append(Trace(label, note))
        return self.children[-1]

    def mark(self, kind: str, note: str = "") -> None:
        """Record the outcome, which is a key of `CUES`, and a further line for the note."""
        if kind not in CUES:
            raise ValueError(f"the kind must be one of {list(CUES)}, not {kind!r}")
        self.kind, self.note = kind, f"{self.note}\n{note}".strip()

    def nodes(self) -> Iterator["Trace"]:
        """The nodes below this one, depth first."""
        for child in self.children:
            yield child
            yield from child.nodes()

    @property
    def text(self) -> str:
        """What is written in the node's box."""
        symbol = CUES[self.kind][0] if self.kind else ""
        return f"{symbol} {self.label}\n{self.note}".strip()


FONT, LINE, WIDEST = (
    9,
    0.155,
    4.9,
)  # points; the height of a line and of the widest picture, in inches
Key = Mapping[str, tuple[Look, str]]  # for each symbol, its look and its meaning


def _width(text: str) -> float:
    """The width of a text in inches."""
    from matplotlib.font_manager import FontProperties
    from matplotlib.textpath import text_to_path

    font, measure = FontProperties(size=FONT), text_to_path.get_text_width_height_descent
    return max(measure(line, font, False)[0] for line in text.split("\n")) / 72


def _sheet(width: float, height: float, key: Key) -> Any:
    """Axes measured in inches from the top left, with a legend for the symbols under them."""
    if width > WIDEST:
        raise ValueError(f"the picture would be {width:.1f} inches wide; use a smaller example")
    entries = {f"{symbol} {words}".strip(): swatch(look) for symbol, (look, words) in key.items()}
    longest = max(map(_width, entries), default=0) + 0.65
    columns = 2 if len(entries) > 1 and 2 * longest < WIDEST else 1
    spare = max(columns * longest - width, 0) / 2
    legend = 0.21 * -(-len(entries) // columns) + 0.15 * bool(entries)
    ax = canvas(None, width + 2 * spare + 0.1, height + legend + 0.1)
    ax.set(xlim=(-spare, width + spare), ylim=(height, 0))
    ax.set_axis_off()
    add_legend(ax, entries, columns)
    return ax


def _write(ax: Any, x: float, y: float, text: str, **style: Any) -> None:
    usual = {"ha": "center", "va": "center", "color": INK, "size": FONT, "parse_math": False}
    ax.text(x, y, text, **usual | style)


def _paint(look: Look) -> dict[str, Any]:
    return {"fc": look.fill, "ec": look.edge, "ls": look.line, "lw": look.width}


# Each subtree gets a strip of its own, as wide as its root or as its children's strips together,
# whichever is more. So boxes never overlap, and reading the tree from left to right follows the
# search.


def _strip(node: Trace) -> float:
    return max(_width(node.text) + 0.2, sum(map(_strip, node.children)))


def _placed(parent: Trace, left: float, depth: int) -> Iterator[tuple[Trace, float, int]]:
    """Each node below the parent, with the middle of its strip and its depth."""
    left += (_strip(parent) - sum(map(_strip, parent.children))) / 2
    for node in parent.children:
        yield node, left + _strip(node) / 2, depth
        yield from _placed(node, left, depth + 1)
        left += _strip(node)


def draw_trace(trace: Trace, meanings: Mapping[str, str] | None = None) -> Any:
    """Draw the trees under `trace`, and return the axes. `meanings` rewords kinds in the legend."""
    placed, lines = list(_placed(trace, 0, 0)), dict[int, int]()
    for node, _, depth in placed:
        lines[depth] = max(lines.get(depth, 0), node.text.count("\n") + 1)
    tops = [0.08]
    for depth in range(len(lines)):
        tops.append(tops[-1] + LINE * lines[depth] + 0.4)
    kinds, words = {node.kind for node in trace.nodes()}, meanings or {}
    key = {s: (look, words.get(kind, kind)) for kind, (s, look) in CUES.items() if kind in kinds}
    ax = _sheet(_strip(trace), max(tops[-1] - 0.3, 0.1), key)
    middle = {id(node): x for node, x, _ in placed}
    for node, x, depth in placed:
        look = CUES[node.kind][1] if node.kind else PLAIN
        box = {"boxstyle": "square,pad=0.4" if look.square else "round,pad=0.4", **_paint(look)}
        _write(ax, x, tops[depth], node.text, va="top", color=look.ink, bbox=box)
        for child in node.children:
            fork, end = tops[depth + 1] - 0.22, middle[id(child)]
            ax.plot([x, x], [tops[depth], fork], color=GREY, lw=1.2)
            way = [x, end, end], [fork, fork, tops[depth + 1]]
            ax.plot(*way, color=GREY, lw=1.2, ls=":" if child.kind == "cut" else "-")
    return ax


# A table shows sets as rows and elements as columns. A row is a name, a text for each cell, and a
# note. Cells whose text is a symbol of the `key` take that symbol's look.


def draw_table(
    columns: Sequence[str], rows: Sequence[tuple[str, Sequence[str], str]], key: Key
) -> Any:
    """Draw rows of (name, cells, note) under the column heads, and return the axes."""
    from matplotlib.patches import Rectangle

    left = max(_width(name) for name, _, _ in rows) + 0.12
    right = max(_width(note) for _, _, note in rows) + 0.12
    side = max(min(0.34, (WIDEST - 0.01 - left - right) / len(columns)), 0.2)
    ax = _sheet(left + side * len(columns) + right, side * (len(rows) + 1), key)
    for i, head in enumerate(columns):
        _write(ax, left + side * (i + 0.5), side / 2, head)
    for j, (name, cells, note) in enumerate(rows, 1):
        y = side * (j + 0.5)
        _write(ax, left - 0.08, y, name, ha="right")
        _write(ax, left + side * len(columns) + 0.08, y, note, ha="left")
        for i, cell in enumerate(cells):
            look = key[cell][0] if cell in key else Look(edge="#DDDDDD")
            corner = left + side * (i + 0.06), side * (j + 0.06)
            ax.add_patch(Rectangle(corner, 0.88 * side, 0.88 * side, **_paint(look)))
            _write(ax, left + side * (i + 0.5), y, cell, color=look.ink)
    return ax


# For searches on integer points, the picture is a grid with x to the right and y upwards. A region
# is a rectangle, given by its lowest point, its highest point and a symbol of the `key`. The symbol
# is written at each of its points, and later regions cover earlier ones. A digit may follow the
# symbol, to show the order of events.


def draw_plane(
    heights: Sequence[int], regions: Iterable[tuple[Sequence[int], Sequence[int], str]], key: Key
) -> Any:
    """Draw the points from (0, 0) to `heights` with the regions on them, and return the axes."""
    from matplotlib.patches import Rectangle

    side, (right, top) = 0.34, heights
    ax = _sheet(side * (right + 3), side * (top + 3), key)
    symbols = {(x, y): "·" for x in range(right + 1) for y in range(top + 1)}
    for (x0, y0), (x1, y1), symbol in regions:
        corner = side * (x0 + 1.08), side * (top - y1 + 1.08)
        size = side * (x1 - x0 + 0.84), side * (y1 - y0 + 0.84)
        ax.add_patch(Rectangle(corner, *size, **_paint(key[symbol[0]][0])))
        symbols |= {(x, y): symbol for x in range(x0, x1 + 1) for y in range(y0, y1 + 1)}
    symbols |= {(x, -1): str(x) for x in range(right + 1)} | {(right + 1, -1): "x"}
    symbols |= {(-1, y): str(y) for y in range(top + 1)} | {(-1, top + 1): "y"}
    for (x, y), symbol in symbols.items():
        ink = key[symbol[0]][0].ink if symbol[0] in key else INK
        _write(ax, side * (x + 1.5), side * (top - y + 1.5), symbol, color=ink)
    return ax
