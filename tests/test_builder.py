"""How notebooks become the site's pages and the README."""

import re

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from notebooks import NAMES

import dualattice as dl
from tools.docs import NOTEBOOKS, contents, readme, site
from tools.docs.cells import relinked, visible_cells
from tools.docs.proofs import set_off


def test_statements_and_proofs_are_set_off():
    text = "Why.\n\n**Lemma.** If\n\n$$\nx\n$$\n\nthen y.\n\nSo.\n\n**Proof.** A.\n\nB. ∎\n\nAfter."
    before, statement, between, proof, after = set_off(text).split("````")
    assert statement.startswith("{container} statement") and statement.endswith("then y.\n\n")
    assert proof.startswith("{container} proof") and proof.endswith("B. ∎\n\n")
    assert (before + between + after).split() == ["Why.", "So.", "After."]


def test_readme_is_current():
    assert readme.stale() == [], "run `make export`"


def test_quartos_sidebar_is_current_and_has_every_page_once():
    sidebar = (NOTEBOOKS / "sidebar.yml").read_text("utf-8")
    assert sidebar == contents.quarto_sidebar(NOTEBOOKS), "run `make export`"
    assert sorted(re.findall(r"\S+\.ipynb", sidebar)) == sorted(NAMES)


def test_the_reference_documents_every_public_name_once():
    pages = "".join(x.read_text("utf-8") for x in NOTEBOOKS.glob("reference/python/*.ipynb"))
    assert sorted(re.findall(r'"## (\w+)\\n"', pages)) == sorted(2 * dl.__all__)  # in two forms


def save(path, *cells):
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(new_notebook(cells=list(cells)), path)
    return path


def test_a_changed_front_page_makes_the_readme_stale(tmp_path):
    save(tmp_path / "nbs/index.ipynb", new_markdown_cell("# One\n[a](b.ipynb)"))
    readme.write(tmp_path)
    assert readme.stale(tmp_path) == []
    assert "[a](nbs/b.ipynb)" in (tmp_path / "README.md").read_text(encoding="utf-8")
    save(tmp_path / "nbs/index.ipynb", new_markdown_cell("# Two"))
    assert readme.stale(tmp_path) == ["README.md"]


def test_directives_decide_what_is_shown(tmp_path):
    heading = new_output("display_data", {"text/markdown": "## Made"})
    sources = ["#| default_exp a", "#| hide\nw = 0", "#| export\nx = 1", "#| exports\ny = 2"]
    generated = new_code_cell("#| echo: false\nshow()", outputs=[heading])
    cells = visible_cells(save(tmp_path / "a.ipynb", *map(new_code_cell, sources), generated))
    assert [(cell.source, cell.metadata.get("tags")) for cell in cells] == [
        ("x = 1", ["hide-input"]),
        ("y = 2", []),
        ("## Made", None),
    ]


def test_only_relative_links_are_rewritten():
    others = " `f[i](x)` [b](https://example.org)\n```\ng[j](y)\n```"
    assert relinked("[`a`](here)" + others, str.upper) == "[`a`](HERE)" + others


def test_a_broken_link_fails_the_build(tmp_path, monkeypatch, capfd):
    monkeypatch.setattr(contents, "PARTS", {"All": ["*"]})
    monkeypatch.setattr(contents, "UNDER", {})
    source = tmp_path / "nbs"
    (tmp_path / "data.json").write_text("[]")
    links = "[good](a.ipynb#A-Heading) [file](../data.json) [bad](a.ipynb#Nowhere)"
    save(source / "index.ipynb", new_markdown_cell(f"# Front\n{links}"))
    save(source / "a.ipynb", new_markdown_cell("# A\n## A Heading"))
    assert site.build(tmp_path / "site", source) != 0 and not (tmp_path / "site").exists()
    (warning,) = [line for line in capfd.readouterr().err.splitlines() if "WARNING" in line]
    assert "nowhere" in warning
