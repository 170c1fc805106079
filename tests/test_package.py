"""The package is what the notebooks export."""

import ast
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

import grimp
import networkx as nx

ROOT = Path(__file__).resolve().parents[1]


def modules(root):
    paths = (root / "dualattice").rglob("*.py")
    return {path.relative_to(root): path.read_text("utf-8") for path in paths}


def test_modules_are_what_the_notebooks_export(copy):
    subprocess.run([Path(sys.executable).with_name("nbdev_export")], cwd=copy, check=True)
    exported, committed = modules(copy), modules(ROOT)
    stale = [
        str(name) for name in exported | committed if exported.get(name) != committed.get(name)
    ]
    assert exported
    assert not stale, "run `make export`"


def test_every_module_says_what_it_is_for():
    for path, source in modules(ROOT).items():
        assert path.name == "_modidx.py" or ast.get_docstring(ast.parse(source)), path


def test_no_class_shares_its_name_with_another_class_or_a_type_alias():
    homes, classes = defaultdict(list), set()
    for path, source in modules(ROOT).items():
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, ast.ClassDef):
                homes[node.name].append(str(path))
                classes.add(node.name)
            elif isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
                homes[node.targets[0].id].append(str(path))
    assert {name: homes[name] for name in classes if len(homes[name]) > 1} == {}


def test_the_package_imports_nothing_that_is_not_installed_with_it():
    for path, source in modules(ROOT).items():
        assert not re.search(r"(?m)^\s*(from|import) (tools|benchmarks|tests)\b", source), path


def test_notebooks_are_numbered_without_gaps_and_a_folder_has_few():
    for about in (ROOT / "dualattice").glob("*/**/__init__.py"):
        folder = ROOT / "nbs" / about.parent.relative_to(ROOT / "dualattice")
        numbers = sorted(int(path.name[:2]) for path in folder.glob("*.ipynb"))
        assert 0 < len(numbers) <= 25 and numbers == list(range(len(numbers))), folder


def test_no_modules_import_each_other_in_a_circle():
    """Imports inside functions, and those for the type checker, count too."""
    graph = grimp.build_graph("dualattice", cache_dir=None)
    imports = nx.DiGraph({x: graph.find_modules_directly_imported_by(x) for x in graph.modules})
    assert imports.number_of_edges() > len(imports)
    assert [x for x in nx.strongly_connected_components(imports) if len(x) > 1] == []
