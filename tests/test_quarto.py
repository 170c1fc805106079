"""nbdev's commands that need Quarto: its own site, and the README."""

import re
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path
from urllib.parse import unquote

import pytest
from notebooks import NAMES

ROOT = Path(__file__).resolve().parents[1]
# nbdev would try to install it, with sudo.
pytestmark = pytest.mark.skipif(not shutil.which("quarto"), reason="Quarto is not on the PATH")


def nbdev(command, folder):
    subprocess.run([Path(sys.executable).with_name(f"nbdev_{command}")], cwd=folder, check=True)


@cache
def anchors(page):
    return set(re.findall(r'\bid="([^"]+)"', page.read_text("utf-8")))


def broken_links(site, page):
    for link in re.findall(r'<\w+ [^>]*\b(?:href|src)="([^":]+)"', page.read_text("utf-8")):
        name, _, anchor = unquote(link).partition("#")
        target = ((site if name[:1] == "/" else page.parent) / name.lstrip("/")) if name else page
        if not target.exists() or (anchor and anchor not in anchors(target.resolve())):
            yield f"{page.relative_to(site)}: {link}"


def test_the_readme_and_the_site(copy):
    nbdev("export", copy)
    nbdev("readme", copy)
    assert (copy / "README.md").read_bytes() == (ROOT / "README.md").read_bytes()

    nbdev("docs", copy)
    made = {"README.md", "_proc", "_site", "dualattice"}
    assert {path.name for path in copy.iterdir()} == {"nbs", "settings.ini", *made}
    site = copy / "_site"
    pages = [re.sub(r"\d\d_", "", name).replace(".ipynb", ".html") for name in NAMES]
    assert [link for page in pages for link in broken_links(site, site / page)] == []

    front = (site / "index.html").read_text("utf-8")
    sidebar = re.findall(r'href="\./([^"]+)" class="sidebar-item-text', front)
    assert sidebar[1:4] == [
        "tutorials/ten_minutes.html",
        "theory/about.html",
        "theory/problem.html",
    ]
    assert sorted(sidebar) == sorted(pages)
    assert "<summary>Solution 1, in code" in (site / "theory/split.html").read_text("utf-8")
