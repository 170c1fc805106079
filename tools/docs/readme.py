"""Write README.md, and its pictures, from the front page."""

from base64 import b64decode
from pathlib import Path

from tools.docs import ROOT
from tools.docs.cells import relinked, visible_cells

NOTICE = "<!-- Generated from nbs/index.ipynb by `make export`. Edit that notebook. -->"


def _from_root(target: str) -> str:
    return target.lower() if target.startswith("#") else f"nbs/{target}".removeprefix("nbs/../")


def files(root: Path = ROOT) -> dict[str, bytes]:
    """The content of the README and of each picture, by its path from the root."""
    blocks = [NOTICE]
    pictures: dict[str, bytes] = {}
    for cell in visible_cells(root / "nbs" / "index.ipynb"):
        if cell.cell_type == "markdown":
            blocks.append(relinked(cell.source, _from_root))
            continue
        if "remove-input" not in cell.metadata.tags:
            joined = blocks[-1].startswith("```python") and blocks[-1].endswith("```")
            opening = blocks.pop().removesuffix("```") if joined else "```python"
            blocks.append(f"{opening}\n{cell.source}\n```")
        for output in cell.outputs:
            data = output.get("data") or {"text/plain": output.text}
            if "image/png" in data:
                name = f"nbs/images/readme-{len(pictures) + 1}.png"
                pictures[name] = b64decode(data["image/png"])
                blocks.append(f"![{cell.metadata.mystnb.image.alt}]({name})")
            else:
                blocks.append(f"```text\n{data['text/plain'].rstrip()}\n```")
    return {"README.md": ("\n\n".join(blocks) + "\n").encode(), **pictures}


def stale(root: Path = ROOT) -> list[str]:
    """The files that `write` would change."""
    return [
        name
        for name, content in files(root).items()
        if not (root / name).is_file() or (root / name).read_bytes() != content
    ]


def write(root: Path = ROOT) -> None:
    """Bring the README and its pictures up to date."""
    for name, content in files(root).items():
        (root / name).parent.mkdir(exist_ok=True)
        (root / name).write_bytes(content)
