"""What the reference's notebooks display: entries from docstrings, and real terminal sessions."""

import doctest
import inspect
import os
import re
import subprocess
import sysconfig
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from IPython.display import display

import dualattice as dl

# These are not made by calling the class.
RETURNED = {dl.Result, dl.Verdict, dl.Border, dl.Lattice, dl.Formula}
workspace = TemporaryDirectory()
_written: dict[str, str] = {}  # the files of all the sessions so far


def show(markdown: str) -> None:
    """Display some Markdown."""
    display({"text/markdown": markdown, "text/plain": markdown}, raw=True)


def _call(name: str, function: Any, width: int = 36) -> str:
    """How to call a function: without annotations, and broken at commas to fit a phone.

    This is not code to run, and the site gives no copy button to a block marked `py`.
    """
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:  # an exception class
        return f"```py\n{name}\n```"
    bare = [p.replace(annotation=p.empty) for p in parameters if p.name != "self"]
    text = f"{name}{inspect.Signature(bare)}"
    if len(text) > width:
        lines = [""]
        for piece in re.split(r"(?<=, )", text[len(name) + 1 : -1]):
            if lines[-1] and len(lines[-1] + piece) > width - 3:
                lines.append("")
            lines[-1] += piece
        text = "\n".join([f"{name}(", *(f"    {line.rstrip()}" for line in lines), ")"])
    return f"```py\n{text}\n```"


def _whole(example: str) -> str:
    """A docstring's example as it must be typed into a new interpreter."""
    lines = [">>> import dualattice as dl"]
    for step in doctest.DocTestParser().get_examples(example):
        first, *rest = step.source.splitlines()
        rest += [""] * first.endswith(":")  # an empty line ends a block
        lines += [f">>> {first}", *(f"... {x}".rstrip() for x in rest), *step.want.splitlines()]
    return "\n".join(lines)


def _described(thing: Any) -> list[str]:
    prose, _, example = (inspect.getdoc(thing) or "").partition("\n\nExample:\n\n")
    return [prose, example and f"```pycon\n{_whole(example)}\n```"]


def _members(cls: type) -> Iterator[str]:
    """The entries for the public methods and properties of a class, its constructors first."""
    if cls is not dl.Formula and issubclass(cls, dl.Formula):
        return  # it only inherits them
    for name, member in sorted(inspect.getmembers(cls), key=lambda x: not inspect.ismethod(x[1])):
        is_function = inspect.isfunction(member) or inspect.ismethod(member)
        is_property = isinstance(member, property | cached_property)
        if name[0] == "_" or not (is_function or is_property) or "Internal." in member.__doc__:
            continue
        owner = f"dl.{cls.__name__}" if inspect.ismethod(member) else cls.__name__.lower()
        yield f"### {cls.__name__}.{name}"
        yield _call(f"{owner}.{name}", member) if is_function else ""
        yield from _described(member)


def document(*names: str) -> None:
    """Display the entries for some public names."""
    blocks = []
    for name in names:
        thing = getattr(dl, name)
        blocks += [f"## {name}", "" if thing in RETURNED else _call(f"dl.{name}", thing)]
        blocks += [*_described(thing), *(_members(thing) if isinstance(thing, type) else ())]
    show("\n\n".join(filter(None, blocks)))


def session(files: dict[str, str], *lines: str, status: int = 0) -> None:
    """Write some files into the `workspace`, run shell commands there, and display it all.

    A file of an earlier session is written again if a command names it, so that each session can
    be copied by itself.
    """
    shown, path = "", sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]
    words = re.split(r"[\s=]", " ".join(lines))
    files = {name: text for name, text in _written.items() if name in words} | files
    _written.update(files)
    for name, text in files.items():
        Path(workspace.name, name).write_text(text)
        shown += f"$ cat > {name} <<EOF\n{text}EOF\n"
    for line in lines:
        options: Any = {"cwd": workspace.name, "env": {**os.environ, "PATH": path}, "text": True}
        run = subprocess.run(line, shell=True, capture_output=True, **options)
        assert run.returncode == status, run.stderr
        shown += f"$ {line}\n{run.stdout}"
    show(f"```console\n{shown}```")
