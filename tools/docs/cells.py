"""Turn a notebook's cells into what a reader should see."""

import ast
import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell

DIRECTIVE = re.compile(r"^#\| *([\w-]+(?:: *\w+)?).*\n?", re.MULTILINE)
ALT_TEXT = re.compile(r'^#\| *fig-alt: "(.+)"$', re.MULTILINE)
SOLUTION = re.compile(r"# (Solution \d+, in code)\n")  # Jupyter labels a fold with its first line
# Code is matched first, so that what only looks like a link, such as `f[i](x)`, is passed over.
CODE_OR_LINK = re.compile(r"(`+).+?\1|\]\((?P<target>[^()\s]+)\)", re.DOTALL)


def relinked(markdown: str, change: Callable[[str], str]) -> str:
    """The text with `change` applied to the target of every link that has no scheme."""

    def replace(match: re.Match[str]) -> str:
        target = match["target"]
        return match[0] if target is None or ":" in target else f"]({change(target)})"

    return CODE_OR_LINK.sub(replace, markdown)


def _only_imports(code: str) -> bool:
    return all(line.startswith(("import ", "from ", " ", ")")) for line in code.split("\n") if line)


def _summary(code: str) -> str:
    """A line that names what the code defines."""
    names = re.findall(r"^(?:def |class |(?=\w+ = ))(\w+)", code, re.MULTILINE)
    named = ", ".join(names[:4]) + ", …" * (len(names) > 4)
    return f"Code: {named}" if names else "Imports" if _only_imports(code) else "Code"


def _fold(cell: NotebookNode, prompt: str) -> None:
    """Have MyST-NB fold the code under this line."""
    cell.metadata["tags"] = ["hide-input"]
    cell.metadata.setdefault("mystnb", {}).update(code_prompt_show=prompt, code_prompt_hide=prompt)


def visible_cells(path: Path) -> Iterator[NotebookNode]:
    """The cells to show, without directives. Markdown outputs become cells of their own."""
    exports_module = False
    for cell in nbformat.read(path, as_version=4).cells:
        if cell.cell_type == "markdown":
            yield cell
        if cell.cell_type != "code":
            continue
        described = ALT_TEXT.search(cell.source)
        directives = {found.replace(" ", "") for found in DIRECTIVE.findall(cell.source)}
        cell.source = DIRECTIVE.sub("", cell.source).strip("\n")
        exports_module |= "default_exp" in directives
        if "hide" in directives or not cell.source:
            continue
        written = [out for out in cell.outputs if "text/markdown" in out.get("data", {})]
        # A progress bar that has erased itself leaves a stream with nothing to read.
        cell.outputs = [x for x in cell.outputs if x not in written and x.get("text", "-").strip()]
        cell.metadata["tags"] = ["remove-input"] if "echo:false" in directives else []
        if described:
            cell.metadata["mystnb"] = {"image": {"alt": described[1]}}
        if solution := SOLUTION.match(cell.source):
            _fold(cell, solution[1])
        elif directives & {"export", "exporti"} or (exports_module and _only_imports(cell.source)):
            _fold(cell, _summary(cell.source))
        if cell.outputs or "echo:false" not in directives:
            yield cell
        yield from (new_markdown_cell(output.data["text/markdown"]) for output in written)


def joined_imports(cells: Iterable[NotebookNode]) -> list[NotebookNode]:
    """The cells, with each run of folded imports made into one."""
    joined: list[NotebookNode] = []
    for cell in cells:
        folded = "mystnb" in cell.metadata and _only_imports(cell.source)
        if folded and joined and joined[-1].metadata == cell.metadata:
            joined[-1].source += f"\n\n{cell.source}"
        else:
            joined.append(cell)
    return joined


def _imports_for(code: str, imports: list[ast.Import | ast.ImportFrom]) -> Iterator[str]:
    """Those of the imports that the code uses."""
    used = {node.id for node in ast.walk(ast.parse(code)) if isinstance(node, ast.Name)}
    for statement in imports:
        if used & {(x.asname or x.name).partition(".")[0] for x in statement.names}:
            yield ast.unparse(statement)


def self_contained(cells: Iterable[NotebookNode]) -> Iterator[NotebookNode]:
    """The cells, with the imports moved into each cell that uses them, which nbdev forbids."""
    imports = []
    for cell in cells:
        if cell.cell_type == "code":
            if _only_imports(cell.source):
                imports += ast.parse(cell.source).body
                continue
            needed = "\n".join(_imports_for(cell.source, imports))
            cell.source = f"{needed}\n\n{cell.source}".lstrip()
        yield cell
