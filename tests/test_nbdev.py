"""nbdev's own commands work on the notebooks."""

import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def sources(root):
    paths = (path.relative_to(root) for path in (root / "nbs").rglob("*") if path.is_file())
    return {x: (root / x).read_bytes() for x in paths if not any(p[0] == "." for p in x.parts)}


def test_nbdev_clean_changes_nothing(copy):
    subprocess.run([Path(sys.executable).with_name("nbdev_clean")], cwd=copy, check=True)
    before = sources(ROOT)
    changed = [str(name) for name, data in sources(copy).items() if data != before[name]]
    assert not changed, "run `make outputs` on these, or `nbdev_clean`"


def test_nbdev_processes_every_notebook_for_its_docs(copy):
    subprocess.run([Path(sys.executable).with_name("nbdev_export")], cwd=copy, check=True)
    script = "from nbdev.serve import proc_nbs; proc_nbs(n_workers=0)"
    subprocess.run([sys.executable, "-W", "error::UserWarning", "-c", script], cwd=copy, check=True)
    assert len(list(copy.glob("_proc/**/*.ipynb"))) == len(list(copy.glob("nbs/**/*.ipynb")))
    assert sources(copy).keys() == sources(ROOT).keys()
    assert (copy / "_proc/_README.md").read_bytes() == (ROOT / "README.md").read_bytes()
