"""What each copy button of the reference gives runs in a new process, in an empty folder."""

import doctest
import os
import re
import signal
import socket
import subprocess
import sys
import sysconfig
from contextlib import suppress
from tempfile import TemporaryDirectory, TemporaryFile

import pytest
from notebooks import NAMES

from tools.docs import NOTEBOOKS, ROOT, site

PAGES = [name.removesuffix(".ipynb") for name in NAMES if name.startswith("reference/")]
PAGES.remove("reference/installing")  # its commands are for a clone; see test_install.py
WITHOUT_EXAMPLES = {"reference/guarantees", "reference/python", "reference/tables"}
ENVIRONMENT = os.environ | {
    "PATH": sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"],
    "PYTHONPATH": str(ROOT),
    "PYTHONSTARTUP": "",
    "MPLBACKEND": "Agg",
}
# A block's language, its text, and the output under it if it is a notebook's cell.
DESCRIBE = """button => [
    button.closest("[class*=highlight-]").className.match(/highlight-(\\S+)/)[1],
    button.previousElementSibling.textContent,
    button.closest(".cell")?.querySelector(".cell_output pre")?.textContent ?? "",
]"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """The site with only its reference. Links to the other pages draw warnings."""
    pages, html = tmp_path_factory.mktemp("pages"), tmp_path_factory.mktemp("html")
    site.prepare(NOTEBOOKS, pages)
    assert site.sphinx(pages, html, "-D", "include_patterns=index.ipynb,reference/**") == 0
    return html


def examples(browser, path):
    """For each block of code with a copy button: its language, text, output and copied text."""
    with browser.new_context(permissions=["clipboard-read", "clipboard-write"]) as context:
        page = context.new_page()
        page.goto(path.as_uri())
        for button in page.locator("article .copybtn").all():
            language, text, output = button.evaluate(DESCRIBE)
            if language != "text":
                page.evaluate("navigator.clipboard.writeText('')")
                button.dispatch_event("click")
                yield language, text, output, page.evaluate("navigator.clipboard.readText()")


def pasted(text, *program):
    """The status, output and errors of a program that is given the text in an empty folder."""
    with TemporaryDirectory() as folder, TemporaryFile("w+") as out, TemporaryFile("w+") as err:
        streams = {"stdin": subprocess.PIPE, "stdout": out, "stderr": err, "text": True}
        with subprocess.Popen(
            program, cwd=folder, env=ENVIRONMENT, process_group=0, **streams
        ) as p:
            try:
                p.communicate(text + "\n", timeout=300)
            finally:
                with suppress(ProcessLookupError):
                    os.killpg(p.pid, signal.SIGKILL)  # what it started in the background
        out.seek(0), err.seek(0)
        return p.returncode, out.read(), err.read()


def check_python_session(text, _, copied):
    status, out, err = pasted(copied, sys.executable, "-q", "-i")
    assert status == 0 and "Error" not in err, f"{copied}\n{err}"
    assert out == "".join(step.want for step in doctest.DocTestParser().get_examples(text)), copied


def check_cell(_, output, copied):
    status, out, err = pasted(copied, sys.executable, "-")
    assert (status, out.strip()) == (0, output.strip()), f"{copied}\n{err}"


def check_shell_session(text, _, copied):
    shown = re.sub(r"(?m)^\$ (?:.*<<EOF\n(?s:.*?)^EOF|(?:.*\\\n)*.*)\n", "", text)
    status, out, err = pasted(copied, "sh", "-e")
    assert (status, out) == (1 if "not dual" in shown else 0, shown), f"{copied}\n{err}"


def check_shell_script(text, _, copied):
    """These list the transversals of 16 pairs. A cluster gets a port that nothing else has."""
    with socket.create_server(("127.0.0.1", 0)) as server:
        copied = copied.replace("8786", str(server.getsockname()[1]))
    status, out, err = pasted(f"{copied}\nsort -u answers.dat | wc -l", "sh", "-e")
    assert (status, out.split()[-1:]) == (0, [str(2**16)]), f"{copied}\n{err}"


CHECKS = {
    "pycon": check_python_session,
    "ipython3": check_cell,
    "console": check_shell_session,
    "sh": check_shell_script,
}


@pytest.mark.parametrize("name", PAGES)
def test_a_copied_example_prints_what_the_page_shows(browser, built, name):
    found = list(examples(browser, built / f"{name}.html"))
    assert bool(found) != (name in WITHOUT_EXAMPLES)
    for language, *example in found:
        CHECKS[language](*example)
