"""Every command and snippet of the README does what it shows."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
README = (ROOT / "README.md").read_text("utf-8")


def blocks(language):
    return re.findall(rf"^```{language}\n(.*?)^```", README, re.MULTILINE | re.DOTALL)


COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
COMMANDS = COMMAND.findall("".join(blocks("console")))


@pytest.fixture
def run(tmp_path):
    shutil.copytree(ROOT / "nbs/data", tmp_path / "nbs/data")
    path = str(Path(sys.executable).parent) + os.pathsep + os.environ["PATH"]
    environment = {**os.environ, "PATH": path, "MPLBACKEND": "Agg"}

    def run(command, **options):
        options |= {"cwd": tmp_path, "env": environment, "capture_output": True, "text": True}
        done = subprocess.run(command, shell=True, **options)
        assert done.returncode == 0 and "warning" not in done.stderr.lower(), done.stderr
        return done.stdout

    return run


@pytest.mark.parametrize(("command", "shown"), COMMANDS)
def test_a_command_prints_what_is_shown(run, command, shown):
    assert run(command) == shown


def test_the_snippets_run_as_one_script(run):
    printed = run("python -", input="".join(blocks("python")))
    assert printed and printed in "".join(blocks("text"))


def test_no_block_escapes():
    assert set(re.findall(r"^```(\w+)", README, re.MULTILINE)) == {
        "sh",
        "console",
        "python",
        "text",
    }
    assert len(COMMANDS) == README.count("\n$ ") > 0
    lines = {line.partition("#")[0].strip() for line in "".join(blocks("sh")).splitlines()}
    in_ci = set((ROOT / ".ci/run").read_text().splitlines())
    assert lines - in_ci == {"pip install .", "make lab"}  # test_install.py covers installing
    assert "\nlab:" in (ROOT / "Makefile").read_text()
