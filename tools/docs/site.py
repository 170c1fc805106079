"""Build the site: prepare a copy of the notebooks, and run Sphinx on it."""

import os
import shutil
import subprocess
import sys
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
from nbformat.v4 import new_markdown_cell, new_notebook

from tools.docs import NOTEBOOKS
from tools.docs.cells import joined_imports, relinked, self_contained, visible_cells
from tools.docs.contents import contents
from tools.docs.proofs import set_off

LANGUAGE = {"language_info": {"name": "python", "pygments_lexer": "ipython3"}}


def _site_link(notebook: Path, copy: Path, target: str) -> str:
    """A link as the site needs it. A linked file that is no notebook becomes a download."""
    name, mark, anchor = target.partition("#")
    file = notebook.parent / name
    if file.is_file() and file.suffix != ".ipynb":
        download = copy.with_suffix(".files") / file.name
        download.parent.mkdir(exist_ok=True)
        shutil.copyfile(file, download)
        return download.relative_to(copy.parent).as_posix()
    # Jupyter's anchors keep a heading's capitals and punctuation; MyST's do not.
    return name + mark + "".join(c for c in anchor.lower() if c.isalnum() or c in "-_")


def prepare(source: Path, folder: Path) -> None:
    """Write the pages for the notebooks under `source` into `folder`."""
    listings = contents(source)
    for path in source.rglob("*.ipynb"):
        name = path.relative_to(source)
        if any(part.startswith(".") for part in name.parts):
            continue
        copy, cells = folder / name, joined_imports(visible_cells(path))
        if name.parts[0] == "reference":  # a reader comes for one example, and copies just that
            cells = list(self_contained(cells))
        copy.parent.mkdir(parents=True, exist_ok=True)
        for cell in cells:
            if cell.cell_type == "markdown":
                cell.source = set_off(relinked(cell.source, partial(_site_link, path, copy)))
        if (page := name.with_suffix("").as_posix()) in listings:
            cells.append(new_markdown_cell(listings[page]))
        nbformat.write(new_notebook(cells=cells, metadata=LANGUAGE), copy)


def sphinx(pages: Path, html: Path, *options: str) -> int:
    """Run Sphinx on the pages that `prepare` wrote, and return its status."""
    with TemporaryDirectory() as trees:
        command = [sys.executable, "-m", "sphinx", "--quiet", *options]
        command += ["--conf-dir", os.path.dirname(__file__), "--doctree-dir", trees]
        return subprocess.run([*command, pages, html]).returncode


def build(output: Path, source: Path = NOTEBOOKS) -> int:
    """Build the site and return Sphinx's status. An earlier site is replaced only on success."""
    if output.exists() and any(output.iterdir()) and not (output / ".buildinfo").exists():
        raise SystemExit(f"{output} holds something other than a built site; name another folder")
    with TemporaryDirectory() as scratch:
        pages, html = Path(scratch, "pages"), Path(scratch, "html")
        prepare(source, pages)
        if status := sphinx(pages, html, "--fail-on-warning"):
            return status
        if output.exists():
            shutil.rmtree(output)
        shutil.copytree(html, output)
    print(f"Open {output / 'index.html'}")
    return 0
