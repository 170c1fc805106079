"""The notebooks that the tests run, and the comparison with what each has saved."""

import nbformat

from tools.notebooks import NBS, all_notebooks, executed, text_outputs

NAMES = [path.relative_to(NBS).as_posix() for path in all_notebooks()]
WITH_KERNEL = [name for name in NAMES if "def compile_kernel" in (NBS / name).read_text("utf-8")]
BOOK = [  # what `make test` runs; the symptoms tutorial reads a whole ontology, which is slow
    name
    for name in NAMES
    if (name.startswith(("theory/", "tutorials/")) or "/" not in name)
    and name not in WITH_KERNEL
    and "rare_symptoms" not in name
]
OTHERS = [name for name in NAMES if name not in BOOK + WITH_KERNEL]


def assert_shows_what_is_saved(name):
    saved = text_outputs(nbformat.read(NBS / name, 4))
    notebook = executed(NBS / name)
    assert text_outputs(notebook) == saved, "stale outputs: run `make outputs`"
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    errors = "".join(output.text for output in outputs if output.get("name") == "stderr")
    assert "InputWarning" not in errors, "a warning about the input must be caught or filtered"
