"""Run notebooks in a real Jupyter kernel. As a script, save their outputs too."""

import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
from nbclient import NotebookClient
from nbdev.clean import nbdev_clean
from nbformat import NotebookNode

from tools.docs.cells import SOLUTION

NBS = Path(__file__).resolve().parents[1] / "nbs"
WIDGET = "application/vnd.jupyter.widget-view+json"  # a progress bar, if ipywidgets is installed


def all_notebooks() -> list[Path]:
    """Every notebook of the book."""
    return sorted(path for path in NBS.rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts)


def executed(path: Path, notebook: NotebookNode | None = None, **environment: str) -> NotebookNode:
    """The notebook, or a changed copy of it, after running top to bottom. Raises if a cell does."""
    notebook = notebook or nbformat.read(path, 4)
    metadata = nbformat.from_dict(notebook.metadata.copy())
    client = NotebookClient(
        notebook,
        timeout=600,
        record_timing=False,
        coalesce_streams=True,
        extra_arguments=["--log-level=ERROR"],
    )
    with TemporaryDirectory() as sockets:
        # Jupyter picks free TCP ports well before the kernel binds them, and another process can
        # take one meanwhile. Nothing else can take a Unix socket in a folder of the kernel's own.
        if os.name == "posix":
            manager = client.create_kernel_manager()
            manager.transport, manager.ip = "ipc", os.path.join(sockets, "kernel")
        client.execute(cwd=str(path.parent), env={**os.environ, **environment})
    notebook.metadata = metadata
    return notebook


def text_outputs(notebook: NotebookNode) -> list[str]:
    """What each code cell shows, pictures as placeholders, but for cells tagged `varies`."""
    return [
        "".join(map(_as_text, cell.outputs))
        for cell in notebook.cells
        if cell.cell_type == "code" and "varies" not in cell.metadata.get("tags", ())
    ]


def _as_text(output: NotebookNode) -> str:
    if output.output_type == "stream":
        return output.text if output.name == "stdout" else ""
    if WIDGET in output.data:
        return ""
    if any(kind.startswith("image/") for kind in output.data):
        return "<picture>"
    return output.data.get("text/markdown") or output.data.get("text/plain", "")


def save(notebook: NotebookNode, path: Path) -> None:
    """Write a notebook as `nbdev_clean` leaves it, with its solutions folded for Jupyter.

    What went to standard error is left out: progress bars and warnings depend on the machine.
    """
    for cell in notebook.cells:
        if cell.cell_type == "code":
            kept = (x for x in cell.outputs if WIDGET not in x.get("data", ()))
            cell.outputs = [output for output in kept if output.get("name") != "stderr"]
        if SOLUTION.match(cell.source):
            cell.metadata["jupyter"] = {"source_hidden": True}
    nbformat.write(notebook, path)
    nbdev_clean.__wrapped__(str(path))


if __name__ == "__main__":
    for path in [Path(name).resolve() for name in sys.argv[1:]] or all_notebooks():
        print(path.relative_to(NBS), flush=True)
        save(executed(path), path)
