"""The order of the book."""

from pathlib import Path
from typing import Any

import yaml

_ENGINES = ["decomposition", "search", "diagram"]
# The sidebar's parts, each with its pages as patterns under nbs/, without ".ipynb". A notebook
# belongs to the longest pattern that matches it, so one that is named outright leaves its folder.
PARTS = {
    "": ["tutorials/01_ten_minutes"],
    "The paper": ["theory/*", "background", "glossary", "bibliography"],
    "Tutorials": ["tutorials/*"],
    "Reference": [
        *(f"reference/{x}" for x in ["installing", "python", "commands", "formats"]),
        "reference/*",
    ],
    "The compiled engines": [f"{x}/00_about" for x in _ENGINES],
    "The project": ["benchmarks", "contributing", "*"],
}
_INTERNALS = ["command", "interface", "plots", "problems", "runs", "formats", "native", "order"]
_INTERNALS += ["testing"]
_FORMATS = [f"formats/{x}" for x in ("sets", "tables", "orders", "formulas")]
_BACKGROUND = ["03_order", "02_bits", "06_families", "10_lattice", "11_irreducibles"]
# The pages that are folded under another, in the sidebar.
UNDER = {
    **{f"{x}/00_about": [f"{x}/*"] for x in [*_ENGINES, *_INTERNALS, *_FORMATS, "search/itemsets"]},
    "search/00_about": ["search/*", "search/itemsets/00_about"],
    "formats/00_about": ["formats/*", *(f"{x}/00_about" for x in _FORMATS)],
    "reference/python": ["reference/python/*"],
    "background": [f"order/{page}" for page in [*_BACKGROUND, "09_implications"]],
    "contributing": [*(f"{x}/00_about" for x in _INTERNALS), "package", "moved"],
}


def pages_by_pattern(folder: Path) -> dict[str, list[str]]:
    """The pages that belong to each pattern, in the order of their names."""
    patterns = [pattern for group in (*PARTS.values(), *UNDER.values()) for pattern in group]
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


def contents(folder: Path) -> dict[str, str]:
    """For each page that has others under it, their list as MyST text."""
    pages = pages_by_pattern(folder)

    def listed(patterns: list[str], *options: str) -> str:
        return _toctree([f"/{page}" for x in patterns for page in pages[x]], *options)

    parts = [
        listed(part, ":hidden:", *[f":caption: {title}"] * bool(title))
        for title, part in PARTS.items()
    ]
    listings = {page: listed(patterns, ":hidden:") for page, patterns in UNDER.items()}
    for name in [*_ENGINES, *_INTERNALS]:  # The others link to theirs in the text.
        if (page := f"{name}/00_about") in listings:
            listings[page] = listed(UNDER[page], ":maxdepth: 1")
    return listings | {"index": "\n".join([_toctree(["Start here <self>"], ":hidden:"), *parts])}


def quarto_sidebar(folder: Path) -> str:
    """The same order, as the text of nbdev's `sidebar.yml`."""
    pages = pages_by_pattern(folder)

    def listed(patterns: list[str]) -> list[Any]:
        return [
            {"section": f"{x}.ipynb", "contents": listed(UNDER[x])} if x in UNDER else f"{x}.ipynb"
            for pattern in patterns
            for x in pages[pattern]
        ]

    entries: list[Any] = [{"text": "Start here", "href": "index.ipynb"}]
    for title, part in PARTS.items():
        entries += [{"section": title, "contents": listed(part)}] if title else listed(part)
    notice = "# Generated from tools/docs/contents.py by `make export`.\n"
    return notice + yaml.dump({"website": {"sidebar": {"contents": entries}}}, sort_keys=False)
