"""The order of the book."""

from pathlib import Path

# Each part lists its pages as patterns under nbs/, without ".ipynb". A notebook belongs to the
# longest pattern that matches it, so one that is named outright leaves its folder's pattern.
PARTS = {
    "Tutorials": ["tutorials/*"],
    "The theory": [
        "theory/00_about",
        "order/02_bits",
        "order/03_order",
        "order/05_families",
        "theory/0[1-6]_*",
        "order/09_lattice",
        "order/10_irreducibles",
        "theory/07_*",
        "order/08_implications",
        "theory/*",
    ],
    "The search": ["search/*"],
    "The diagram": ["diagram/*"],
    "Reference": ["reference/python", "reference/commands", "reference/*"],
    "The project": ["benchmarks", "theory/14_errata", "contributing", "*"],
}
# These folders come last. The sidebar names the first page of each, which lists the others.
INTERNALS = ["command", "interface", "plots", "runs", "formats", "native", "order", "testing"]
LOOSE_INTERNALS = ["package", "moved"]


def pages_by_pattern(folder: Path) -> dict[str, list[str]]:
    """The pages that belong to each pattern, in the order of their names."""
    patterns = [pattern for part in PARTS.values() for pattern in part]
    patterns += [f"{name}/*" for name in INTERNALS] + LOOSE_INTERNALS
    pages, taken = {}, {"index"}
    for pattern in sorted(patterns, key=len, reverse=True):
        paths = folder.glob(f"{pattern}.ipynb")
        names = {path.relative_to(folder).with_suffix("").as_posix() for path in paths}
        if not names:
            raise SystemExit(f"No notebook matches {pattern!r}; correct it in {__file__}")
        pages[pattern] = sorted(names - taken)
        taken |= names
    return pages


def _toctree(pages: list[str], *options: str) -> str:
    return "\n".join(["```{toctree}", *options, "", *pages, "```", ""])


def contents(folder: Path) -> tuple[str, dict[str, str]]:
    """The sidebar as MyST text, and the list of pages to add to the first page of each folder."""
    pages, listings = pages_by_pattern(folder), {}
    for first, *others in (pages[f"{name}/*"] for name in INTERNALS):
        listings[first] = _toctree([f"/{page}" for page in others], ":maxdepth: 1")
    parts = {title: [page for x in part for page in pages[x]] for title, part in PARTS.items()}
    parts["Internals"] = [*listings, *LOOSE_INTERNALS]
    trees = [_toctree(names, ":hidden:", f":caption: {title}") for title, names in parts.items()]
    return "\n".join([_toctree(["Start here <self>"], ":hidden:"), *trees]), listings
