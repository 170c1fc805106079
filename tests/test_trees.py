"""A fault tree is read only as far as it is understood, and no what-if gets round that."""

import pickle
from io import BytesIO
from itertools import product
from math import exp
from pathlib import Path
from random import Random

import pytest
from command import sets

import dualattice as dl
from tools.testing import with_warnings

pytestmark = [
    pytest.mark.usefixtures("folder"),
    pytest.mark.filterwarnings("error::dualattice.InputWarning"),
]


def event(name):
    return f'<event name="{name}"/>'


def basic(name, body):
    return f'<define-basic-event name="{name}">{body}</define-basic-event>'


def tree(formula, *more):
    return f'<opsa-mef><define-gate name="top">{formula}</define-gate>{"".join(more)}</opsa-mef>'


A, B, C, H = map(event, "abch")
DATA = "".join(basic(x, f'<float value="{p}"/>') for x, p in zip("abc", (0.1, 0.2, 0.3)))
DATA += '<define-house-event name="h"/><define-house-event name="k"/>'


def test_a_what_if_cannot_switch_a_negation_on():
    text = tree(f"<or>{A}<and>{H}{C}<not>{B}</not></and></or>", DATA)
    formula = dl.read_formula(text)
    assert formula.probability() == formula.given({"h": False}).probability() == 0.1
    assert formula.given({"h": True, "c": False}).probability() == 0.1
    for attempt in [
        lambda: dl.read_formula(text, given={"h": True}),
        lambda: formula.given({"h": True}),
        lambda: formula.given({"a": False}).given({"h": True}),
        lambda: formula.dual().given({"h": False}),
        lambda: dl.AllOf(formula, "z").given({"h": True}),
        lambda: pickle.loads(pickle.dumps(formula)).given({"h": True}),
        lambda: dl.minimal_solutions(formula.parts[1].parts[2]),
    ]:
        with pytest.raises(dl.InputError, match="<not> in the gate 'top' is not monotone"):
            attempt()


def random_formula(rng, depth):
    """Its text, and its function of the true events."""
    if not depth or rng.random() < 0.2:
        return event(name := rng.choice("abchk")), lambda true: name in true
    kind = rng.choice(["and", "and", "or", "not"])
    texts, parts = zip(*(random_formula(rng, depth - 1) for _ in range(1 + (kind != "not"))))
    join = {"and": all, "or": any, "not": lambda x: not any(x)}[kind]
    return f"<{kind}>{''.join(texts)}</{kind}>", lambda true: join(f(true) for f in parts)


def test_every_accepted_what_if_has_the_value_of_the_file():
    rng, outcomes = Random(0), []
    for _ in range(1500):
        text, holds = random_formula(rng, 3)
        try:
            formula = dl.read_formula(tree(text, DATA)).given({"h": True})
        except dl.InputError:
            continue
        outcomes.append("<not>" in text)
        for true in map(set, product(["a", ""], ["b", ""], ["c", ""], ["h"])):
            assert formula(true) == holds(true), text
    assert sum(outcomes) > 20


@pytest.mark.parametrize(
    ("more", "phrase"),
    [
        ("D pdep=1 a b;", "pdep=1 gate"),
        ("D pdep = 0.5 a;", "pdep="),
        ("D pand<= a b;", "pand<= gate"),
        ("D por<= a;", "por<= gate"),
        ('"D" pand<= "a" "b";', "pand<= gate"),
        ("D fdep a b;", "fdep gate"),
        ("D vot=2 a b;", "'a' in place of an attribute"),
        ("param x;", "param x"),
        ("toplevel a;", "one toplevel"),
        ("c prob=0.1 prob=0.2;", "prob= twice"),
        ("a prob=0.2;", "defined again"),
        ("G or a b\nc prob=0.1;", "end each statement"),
        ("G or a b\nH and a b;", "end each statement"),
        ("G or a, b;", "only spaces"),
        ("c; prob=0.1;", "belongs to no event"),
        ('"c prob=0.1;', "not closed"),
        ("/* c prob=0.1;", "not closed"),
    ],
)
def test_galileo_refuses_by_name(more, phrase):
    with pytest.raises(dl.InputError, match=phrase):
        dl.read_formula(f"toplevel T; T and a b; a prob=0.1; b prob=0.2; {more}")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    "text",
    [
        'toplevel "T";\r\n"T" AND "a"\t"b";\r\n"a" Prob = 0.1 ;\r\n"b" prob=2E-1;;\r\n',
        "toplevel T;// top\nT 2of2 a/* first */b// second\n;a prob=0.1// one\n;b prob=.2;",
        "toplevel “T”; “T” and “a” “b”; “a” prob=0.1; “b” prob=0.2;",
    ],
)
def test_galileo_as_people_type_it(text, encoding):
    formula = dl.read_formula(BytesIO(text.encode(encoding)))
    assert formula.events == ("a", "b") and formula.probability() == pytest.approx(0.02)


def test_a_galileo_comment_does_not_make_it_a_table():
    Path("a.dft").write_text("// at least one\ntoplevel T; T or a b; a; b;")
    assert sets("solve a.dft") == [["a"], ["b"]]


@pytest.mark.parametrize(
    ("unit", "value", "failures"), [("fit", 200, 0.001752), ("years-1", 0.002, 0.002)]
)
def test_a_rate_has_its_unit(unit, value, failures):
    rate = f'<define-parameter name="r" unit="{unit}"><float value="{value}"/></define-parameter>'
    alias = '<define-parameter name="s"><parameter name="r"/></define-parameter>'
    for name in "rs":
        law = f'<exponential><parameter name="{name}"/><system-mission-time/></exponential>'
        formula = dl.read_formula(tree(A, basic("a", law), rate, alias))
        assert formula.probability() == pytest.approx(1 - exp(-failures))


def test_a_histogram_is_ambiguous():
    bins = "<histogram>[0]<bin>[0.5][0.01]</bin><bin>[1][0.03]</bin></histogram>"
    text = tree(A, basic("a", bins.replace("[", '<float value="').replace("]", '"/>')))
    formula, warning = with_warnings(dl.read_formula, text)
    assert formula.probability() == pytest.approx(0.625) and "gives 0.02" in warning
    assert dl.read_formula(text, probabilities={"a": 0.02}).probability() == 0.02


def test_a_stated_unit_does_not_hide_another():
    law = '<exponential><parameter name="k"/><system-mission-time/></exponential>'
    text = f"""<opsa-mef><define-gate name="top"><or>{event("a")}</or></define-gate>
    {basic("a", law)}
    <define-parameter name="k" unit="hours-1"><parameter name="l"/></define-parameter>
    <define-parameter name="l" unit="fit"><float value="200"/></define-parameter></opsa-mef>"""
    assert "without converting" in with_warnings(dl.read_formula, BytesIO(text.encode()))[1]
