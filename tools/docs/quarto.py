"""What nbdev's own commands need to build the book and the README with Quarto."""

import re
from pathlib import Path
from typing import Any

from nbdev.process import Processor

from tools.docs import readme
from tools.docs.cells import SOLUTION, relinked


def _quarto_link(target: str) -> str:
    """Jupyter's anchors keep a heading's capitals and punctuation; Quarto's do not."""
    name, mark, anchor = target.partition("#")
    return name + mark + re.sub(r"[^\w.-]", "", anchor.lower())


class ForQuarto(Processor):
    """Named under `procs` in settings.ini, so nbdev applies it to each notebook of its site."""

    def begin(self) -> None:
        """Leave the README where `nbs/readme.lua` will find it."""
        path = Path(self.nb.path_)
        if path.name == "index.ipynb":
            root = path.parents[1]
            files = readme.files(root)
            (root / "_proc" / "_README.md").write_bytes(files.pop("README.md"))
            for name, picture in files.items():
                (root / name).write_bytes(picture)

    def cell(self, cell: Any) -> None:
        if cell.cell_type == "markdown":
            cell.source = relinked(cell.source, _quarto_link)
        elif solution := SOLUTION.match(cell.source):
            cell.source = f'#| code-fold: true\n#| code-summary: "{solution[1]}"\n{cell.source}'
        for data in (output.get("data", {}) for output in cell.get("outputs", ())):
            if "text/markdown" in data:
                data["text/markdown"] = [relinked("".join(data["text/markdown"]), _quarto_link)]
