"""A Sphinx extension that writes the text of every section, for `static/search.js` to search.

Sphinx's own index knows only which pages have a word, so it cannot tell a section on a subject
from a long page that mentions it.
"""

import json
import re
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

PASSAGES = nodes.paragraph | nodes.row | nodes.literal_block
_sections: list[dict[str, Any]] = []


def _text(node: nodes.Node) -> str:
    """The text of a node, with a backtick on each side of a formula. No prose has one."""
    if isinstance(node, nodes.Text):
        return node.astext().replace("`", "")
    if isinstance(node, nodes.math):
        return f"`{node.astext()}`"
    between = " · " if isinstance(node, nodes.row) else ""
    return between.join(filter(None, map(_text, node.children)))


def _passages(node: nodes.Element) -> Iterator[nodes.Element]:
    """The paragraphs, rows of tables and blocks of code, but not subsections or lists of pages."""
    for child in node.children:
        if isinstance(child, PASSAGES):
            yield child
        elif not isinstance(child, nodes.Text | nodes.section | nodes.compound):
            yield from _passages(child)


def _collect(app: Sphinx, document: nodes.document, page: str) -> None:
    """Note the sections of a page, and give each passage an anchor."""
    numbers = count(1)
    for section in document.findall(nodes.section):
        passages = []
        for node in _passages(section):
            text, is_code = _text(node), isinstance(node, nodes.literal_block)
            if "cell_input" in node.parent["classes"] and not page.startswith("reference/"):
                text = "\n".join(re.findall(r"(?m)^ *(?:def|class) \w+", text))  # only the names
            if (text := " ".join(text.split())) and not text.startswith("Next:"):
                node["ids"] = node["ids"] or [f"passage-{next(numbers)}"]
                passages.append({"anchor": node["ids"][0], "text": text, "isCode": is_code})
        place = {"page": page, "anchor": section["ids"][0]}
        titles = {"title": _text(app.env.titles[page]), "heading": _text(section[0])}
        _sections.append(place | titles | {"passages": passages})


def _with_formulas(app: Sphinx, page: str, template: str, context: dict[str, Any], _: Any) -> None:
    """Have MathJax loaded on the search page, for the excerpts."""
    if page == "search":
        context["has_maths_elements"] = True


def _write(app: Sphinx, error: Exception | None) -> None:
    """Write the sections as a script, which a browser loads even without a server."""
    if error is None:
        data = json.dumps(_sections, separators=(",", ":"))
        Path(app.outdir, "_static", "sections.js").write_bytes(f"const SECTIONS={data};".encode())
        Path(app.outdir, "searchindex.js").unlink()


def setup(app: Sphinx) -> None:
    """Sphinx calls this to load the extension."""
    app.connect("doctree-resolved", _collect, priority=900)
    app.connect("html-page-context", _with_formulas, priority=100)
    app.connect("build-finished", _write)
