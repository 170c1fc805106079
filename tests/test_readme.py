"""Every command and snippet of the README does what it shows."""

import os
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
README = (ROOT / "README.md").read_text("utf-8")


def blocks(language):
    return re.findall(rf"^```{language}\n(.*?)^```", README, re.MULTILINE | re.DOTALL)


def test_the_snippets_run_as_one_script(tmp_path):
    *before, last = "".join(blocks("python")).splitlines()
    script = "\n".join([*before, f"print({last})"])
    options = {"cwd": tmp_path, "env": {**os.environ, "MPLBACKEND": "Agg"}, "text": True}
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, **options)
    assert ([done.stdout], done.stderr) == (blocks("text"), "")


def test_no_block_escapes():
    assert set(re.findall(r"^```(\w+)", README, re.MULTILINE)) == {"sh", "python", "text"}
    lines = {line.partition("#")[0].strip() for line in "".join(blocks("sh")).splitlines()}
    in_ci = set((ROOT / ".ci/run").read_text().splitlines())
    assert lines - in_ci == {"pip install .", "make lab"}  # see test_install.py and test_lab.py
    assert "\nlab:" in (ROOT / "Makefile").read_text()
