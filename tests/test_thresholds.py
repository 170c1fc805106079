"""Thresholds, `possible`, `target` and `missing`, against brute force on random tables."""

import pickle
from collections import Counter
from io import StringIO
from itertools import combinations, product
from pathlib import Path
from random import Random
from unittest.mock import patch

import pandas as pd
import polars as pl
import pytest
from command import run

import dualattice as dl

pytestmark = [
    pytest.mark.usefixtures("folder"),
    pytest.mark.filterwarnings("error::dualattice.InputWarning", "ignore:no threshold divides"),
]
GRADES, CITIES = ["low", "mid", "top"], {"Oslo": "NO", "Bergen": "NO", "Lund": "SE"}
DAYS = ["2023-12-31", "2024-01-09", "2024-01-10"]
DOMAINS = {"x": [-1, 0.5, 2, 10], "day": DAYS, "grade": GRADES, "city": [*CITIES], "k": [*"ab"]}
CUTS = {"x": [[0.5, 10], [0, 1, 3], [2]], "day": [DAYS[1:], DAYS[2:]], "grade": [GRADES[1:]]}


class Question:
    """A random question, and each of its items as a column with the values that satisfy it."""

    def __init__(self, rng):
        self.columns = rng.sample(sorted(DOMAINS), rng.randint(1, 3))
        self.rows, target = (self.table(rng, rng.randint(1, n)) for n in (30, 6))
        self.target = rng.choice([None, target])
        self.possible = rng.random() < 0.5
        self.cuts = {x: rng.choice(CUTS[x]) for x in self.columns if x in CUTS}
        self.items = {}
        for column in self.columns:
            self.add_items(column)

    def table(self, rng, height):
        values = {x: rng.sample(DOMAINS[x], rng.randint(2, len(DOMAINS[x]))) for x in self.columns}
        rows = [{x: rng.choice(values[x]) for x in self.columns} for _ in range(height + 1)]
        for row in rows[1:]:
            row.update({x: None for x in self.columns[1:] if rng.random() < 0.1})
        return rows

    def add_items(self, column):
        domain, rank = DOMAINS[column], GRADES.index if column == "grade" else lambda x: x
        for cut in self.cuts.get(column, ()):
            self.items[f"{column}>={cut}"] = column, {x for x in domain if rank(x) >= rank(cut)}
            self.items[f"{column}<{cut}"] = column, {x for x in domain if rank(x) < rank(cut)}
        if column not in self.cuts:
            held = {row[column] for row in self.rows + (self.target or [])} - {None}
            for value in domain if self.possible else held:
                self.items[f"{column}={value}"] = column, {value}
                if column == "city":
                    land = CITIES[value]
                    self.items[f"city={land}"] = column, {x for x in CITIES if CITIES[x] == land}

    def implies(self, a, b):
        column, other = self.items[a][0], self.items[b][0]
        if column != other or column not in self.cuts:
            return a == b or (column == other and b == f"city={CITIES.get(a[5:])}")
        place = [f"{column}{sign}{x}" for sign in (">=", "<") for x in self.cuts[column]].index
        is_lower = ">=" in a
        return is_lower == (">=" in b) and (
            place(a) >= place(b) if is_lower else place(a) <= place(b)
        )

    def ideals(self):
        """Every closed set, as a product over the columns."""
        factors = []
        for column in self.columns:
            own = [x for x in self.items if self.items[x][0] == column]
            subsets = (set(x) for k in range(len(own) + 1) for x in combinations(own, k))
            factors.append(
                [x for x in subsets if all(b in x for a in x for b in own if self.implies(a, b))]
            )
        return [frozenset().union(*parts) for parts in product(*factors)]

    def generators(self, ideal):
        return frozenset(b for b in ideal if not any(self.implies(a, b) for a in ideal - {b}))

    def matches(self, ideal, rows):
        tests = [self.items[x] for x in ideal]
        return [k for k, row in enumerate(rows) if all(row[x] in values for x, values in tests)]

    def is_allowed(self, ideal):
        for column in self.columns if self.possible else self.cuts:
            sets = [values for x, values in map(self.items.get, ideal) if x == column]
            if sets and not set.intersection(*sets):
                return False
        return True

    def frame(self, rows):
        frame = pd.DataFrame(rows)
        for column in {"grade", "k"} & set(frame):
            frame[column] = pd.Categorical(frame[column], DOMAINS[column], column == "grade")
        return frame

    def keywords(self):
        return {"thresholds": self.cuts, "input_format": "categorical"} | (
            {"hierarchies": {"city": CITIES}} if "city" in self.columns else {}
        )


@pytest.mark.parametrize("seed", range(120))
def test_minimal_infrequent(seed):
    rng = Random(seed)
    q, most = Question(rng), rng.choice([0, 0, 1, 2, 5])
    least = rng.choice([None, 0, 1, 2] if q.target else [None, None, min(most, 1)])
    rare = {x for x in q.ideals() if len(q.matches(x, q.rows)) <= most and q.is_allowed(x)}
    ideals = [x for x in rare if not any(x - {g} in rare for g in x)]
    floor = int(q.target is not None) if least is None else least
    ideals = [x for x in ideals if len(q.matches(x, q.target or q.rows)) >= floor]
    options = q.keywords() | {"possible": q.possible, "min_support": least}
    options |= {"target": q.frame(q.target)} if q.target else {}
    methods = ["auto", "paper"] + ["diagram"] * (not most and not q.target)

    for method, on_cells in [("search", True), *((x, False) for x in methods)]:
        generators, max_size = rng.random() < 0.5, rng.choice([None, None, 2])
        kept = [x for x in ideals if len(q.generators(x)) <= (max_size or 99)]
        expected = {q.generators(x) if generators else x: x for x in kept}
        asked = {"method": method, "generators": generators, "max_size": max_size}
        with patch("dualattice.problems.itemsets.FEWEST_WORDS", 0 if on_cells else 99):
            result = dl.minimal_infrequent(q.frame(q.rows), most, **options, **asked)
            assert result.count() == len(expected)
            assert result.sizes() == Counter(map(len, expected))
            frame = result.to_frame(rows=True)
            assert Counter(frame["set"]) == Counter(list(expected))
            for row in frame.itertuples():
                assert row.rows == q.matches(row.set, q.rows) and row.support == len(row.rows)
                assert not q.target or row.target_support == len(q.matches(row.set, q.target))
            item = rng.choice(sorted(q.items))
            assert set(result.including(item)) == {x for x in expected if item in x}
            assert set(result.excluding(item)) == {x for x in expected if item not in x}
            assert list(map(len, result.smallest(3))) == sorted(map(len, expected))[:3]
            assert set(pickle.loads(pickle.dumps(result))) == set(expected)
            assert all(map(q.is_allowed, result.avoided()))


@pytest.mark.parametrize("seed", range(40))
def test_maximal_frequent_and_its_wide_frame(seed):
    rng = Random(seed)
    q, least = Question(rng), rng.randint(1, 4)
    q.possible, q.target, q.items = False, None, {}
    for column in q.columns:
        q.add_items(column)
    common = {x for x in q.ideals() if len(q.matches(x, q.rows)) >= least}
    result = dl.maximal_frequent(table := q.frame(q.rows), least, **q.keywords())
    assert set(result) == {
        x for x in common if not any(x | {y} in common for y in q.items.keys() - x)
    }

    def fits(value, cell):
        if isinstance(cell, pd.Interval):
            return (pd.Timestamp(value) if value in DAYS else value) in cell
        return value in cell if isinstance(cell, tuple) else cell in (value, CITIES.get(value))

    for answer in result.to_frame(wide=True, rows=True).to_dict("records"):
        said = {x: answer[x] for x in table if not pd.isna(answer[x])}
        fitting = [
            all(row[x] is not None and fits(row[x], said[x]) for x in said) for row in q.rows
        ]
        assert answer["rows"] == [k for k, is_in in enumerate(fitting) if is_in]


@pytest.mark.parametrize("rule", [("k=a", "k=b"), ({"k=a", "k=b"}, "z=1"), (set(), "k=a")])
def test_an_implication_may_make_a_set_impossible(rule):
    rows = [{"k=a", "z=1"}, {"k=b", "z=0"}]
    every = set(dl.minimal_infrequent(rows, 0, implications=[rule]))
    real = {x for x in every if len({item[0] for item in x}) == len(x)}
    assert set(dl.minimal_infrequent(rows, 0, implications=[rule], possible=True)) == real != every


@pytest.mark.parametrize("seed", range(30))
def test_missing(seed):
    rng = Random(seed)
    cells = [[rng.choice(["", "?", "NA", "-9", "u", "v"]) for _ in "ab"] for _ in range(8)]
    missing, text = (
        rng.sample(["", "?", "-9"], seed % 4),
        "\n".join(map(",".join, ["ab", *cells, "uv"])),
    )
    expected = [
        {f"{x}={y}" for x, y in zip("ab", row) if y not in missing} for row in [*cells, "uv"]
    ]
    frame = pd.DataFrame([*cells, [*"uv"]], columns=[*"ab"]).replace("", None)
    for source in (StringIO(text), frame):
        assert list(dl.read_sets(source, "categorical", header=True, missing=missing)) == expected
    found = dl.minimal_infrequent(frame, 1, input_format="categorical", missing=missing)
    assert set(found) == set(dl.minimal_infrequent(expected, 1))
    assert list(dl.read_sets([["u", "?"], ["v"]], missing=["?"])) == [{"u"}, {"v"}]


def test_a_target_of_baskets():
    rows, links = (
        [{"tea", "bun"}, {"cola", "jam"}],
        {"tea": "drink", "cola": "drink", "bun": "food", "jam": "food", "ale": "drink"},
    )
    for method in ("auto", "paper"):
        found = dl.minimal_infrequent(
            rows,
            0,
            target=[{"tea", "jam"}, {"ale"}],
            taxonomy=links,
            generators=True,
            method=method,
        )
        assert set(found) == {frozenset({"tea", "jam"}), frozenset({"ale"})}
    assert not dl.minimal_infrequent(rows, 0, target=[])


def test_a_target_of_one_row_prunes():
    rng = Random(0)
    rows = [{(column, rng.randrange(4)) for column in range(14)} for _ in range(300)]
    for method in ("search", "paper"):  # without the target there are millions of answers
        found = list(dl.minimal_infrequent(rows[1:], 0, target=rows[:1], method=method))
        assert set(found) == set(dl.minimal_transversals([rows[0] - row for row in rows[1:]]))


PEOPLE = "age;pay;job\n20;1,5;cook\n45;2,25;cook\n45;10,0;pilot\n70;?;pilot\n"


def test_the_command():
    Path("a.csv").write_text(PEOPLE)
    Path("b.csv").write_text("job,pay,age\ncook,11,70\n")
    flags = "a.csv --thresholds age=30,60 --thresholds pay=2.5 --generators"
    table = run(f"infrequent {flags} --max-support 0 --possible --output-format table").stdout
    assert "{age<30, job=pilot}" in table and "job=cook, job=pilot" not in table
    common = run(f"frequent {flags} --min-support 2 --output-format rows").stdout
    assert "30 <= age < 60,2,2" in common
    apart = run(f"infrequent {flags} --max-support 0 --target b.csv --output-format jsonl").stdout
    assert '{"set": ["job=cook", "pay>=2.5"], "support": 0, "target_support": 1}' in apart
    quantiles = run(
        "infrequent a.csv --thresholds age=q2 --missing '' --max-support 1 --output-format table"
    )
    assert "{age<45}" in quantiles.stdout and "{pay=?}" in quantiles.stdout


def test_an_interval_is_displayed_as_one():
    result = dl.maximal_frequent(StringIO(PEOPLE), 2, thresholds={"age": [10, 30, 60, 80]})
    assert "{30 <= age < 60}" in repr(result) and "30 &lt;= age &lt; 60" in result._repr_html_()


@pytest.mark.parametrize(
    ("cells", "cut", "phrase"),
    [
        (["1", "2", "n/a"], 2, "'n/a'"),
        (["1,5", "2.5", "3"], 2, "in one way"),
        (["900", "1,200", "3"], 2, "number of thousands"),
        (["01/02/2024", "13/01/2024"], "2024-01-20", "2024-01-31"),
        (["2024-01-02", "2024-1-30"], "2024-01-20", "'2024-1-30'"),
        (["20240102", "20240130"], "2024-01-20", "must be one"),
        (["2024-01-02", "2024-01-30"], "20/01/2024", "written likewise"),
    ],
)
def test_a_column_is_not_misread_in_silence(cells, cut, phrase):
    text = "x;k\n" + "".join(f"{x};a\n" for x in cells)
    frame = pd.DataFrame({"x": cells, "k": "a"})
    for source in (StringIO(text), frame, dl.read_sets(frame, "categorical")):
        with pytest.raises(dl.InputError, match=phrase):
            dl.minimal_infrequent(source, 0, thresholds={"x": [cut]})


@pytest.mark.parametrize(
    "other",
    [
        {"possible": True},
        {"thresholds": {"age": [31]}},
        {"min_support": 0, "target": [{"job=cook"}]},
    ],
)
def test_a_checkpoint_is_of_one_question(other):
    def result(**changes):
        return dl.minimal_infrequent(StringIO(PEOPLE), 1, **{"thresholds": {"age": [30]}} | changes)

    with (
        patch("dualattice.runs.space.SetSpace.encode", side_effect=ZeroDivisionError),
        pytest.raises(ZeroDivisionError),
    ):
        result().write("out.jsonl", checkpoint="run.json")
    with pytest.raises(dl.InputError, match="other input or options"):
        result(**other).write("out.jsonl", checkpoint="run.json")
    assert result().write("out.jsonl", checkpoint="run.json") == result().count()


def test_relations():
    terms = "[Term]\nid: nucleus\nis_a: organelle\nrelationship: part_of cell\n"
    Path("go.obo").write_text(terms + "[Term]\nid: wall\nrelationship: part_of cell\n")
    Path("a.dat").write_text("nucleus\nwall\n")
    done = run(
        "frequent a.dat --min-support 2 --taxonomy go.obo --relation is_a --relation part_of"
    )
    assert done.stdout == "cell\n"
    assert list(dl.maximal_frequent("a.dat", 2, taxonomy="go.obo", relations=["part_of"])) == [
        {"cell"}
    ]
    assert dl.read_taxonomy("go.obo") == [("nucleus", "organelle")]
    for taxonomy, phrase in [
        ("go.obo", "is_a, part_of"),
        ([("wall", "cell")], "only an ontology"),
        (None, "as the taxonomy"),
    ]:
        with pytest.raises(dl.InputError, match=phrase):
            dl.minimal_infrequent("a.dat", 0, taxonomy=taxonomy, relations=["has_part"])


def test_a_target_is_read_by_itself():
    table = pd.DataFrame({"x": [1, 2000], "w": [1.5, 2.0], "b": [True, False]})
    table["day"] = pd.to_datetime(DAYS[:2])
    for target in (table[:1], StringIO(table.to_csv(index=False))):
        assert not dl.minimal_infrequent(table, 0, target=target, thresholds={"x": [3]})
    rows, target = StringIO("x;y\n1,5;a\n2000;b\n"), StringIO("x,y\n1.125,a\n0.5,a\n")
    assert not dl.minimal_infrequent(rows, 0, target=target, thresholds={"x": [1000]})


def test_typed_columns_are_not_misread():
    times = pd.to_datetime([f"2024-10-27 0{hour}:45Z" for hour in (0, 1)]).tz_convert("Europe/Oslo")
    for frame, cut in [
        (pl.from_pandas(pd.DataFrame({"x": times})), "2024-10-27T01:00Z"),
        (pd.DataFrame({"x": [0.05, 0.1]}, dtype="float16"), 0.1),
        (pd.DataFrame({"x": [0.1, 0.7]}, dtype="float32").astype("category"), 0.7),
        (pd.DataFrame({("x", "min"): [1, 2]}), 2),
    ]:
        found = dl.maximal_frequent(frame, 1, thresholds={frame.columns[0]: [cut]})
        assert found.to_frame().support.tolist() == [1, 1]


def test_a_column_with_thresholds_settles_the_header():
    text = "age,y\n30,a\nunknown,b\n50,c\n"
    assert dl.maximal_frequent(StringIO(text), 1, thresholds={"age": [40]}, missing=["unknown"])
    with pytest.raises(dl.InputError, match="more cells than the header"):
        dl.maximal_frequent(StringIO("x\n1,9\n8,1\n"), 1, thresholds={"x": [5]})
