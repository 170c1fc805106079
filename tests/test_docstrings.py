"""Every public name and method has an example in its docstring, and the example runs."""

import doctest
import inspect
from functools import cached_property

import matplotlib.pyplot as plt
import pytest

import dualattice as dl

CLASSES = [dl.Result, dl.Formula, dl.Border, dl.Verdict, dl.Poset, dl.Lattice]


def public_members(cls):
    """The methods, constructors and properties of a class that are not marked as internal."""
    for name, member in inspect.getmembers(cls):
        has_code = inspect.isroutine(member) or isinstance(member, property | cached_property)
        if has_code and name[0] != "_" and not (member.__doc__ or "").endswith("Internal."):
            yield f"{cls.__name__}.{name}", member


PUBLIC = {name: getattr(dl, name) for name in dl.__all__}
PUBLIC |= {name: member for cls in CLASSES for name, member in public_members(cls)}


@pytest.fixture
def figures():
    """Figures are drawn without a window, and closed afterwards."""
    plt.switch_backend("Agg")
    yield
    plt.close("all")


def test_every_kind_of_member_is_found():
    assert {"Lattice.box", "Lattice.join", "Lattice.poset", "Border.found"} <= PUBLIC.keys()
    assert "Poset.to_mask" not in PUBLIC


@pytest.mark.parametrize("name", PUBLIC)
def test_example(name, folder, figures):
    example = inspect.cleandoc(PUBLIC[name].__doc__ or "").partition("\n\nExample:\n\n")[2]
    assert example.startswith(">>> "), 'it needs "Example:", a blank line, and then >>> lines'
    assert max(map(len, example.splitlines())) < 70

    test, report = doctest.DocTestParser().get_doctest(example, {"dl": dl}, name, None, 0), []
    outcome = doctest.DocTestRunner(verbose=False).run(test, out=report.append)
    assert outcome.attempted and not outcome.failed, "".join(report)
