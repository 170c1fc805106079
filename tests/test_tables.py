"""Tables as people bring them. Each is read rightly, or the user is asked and the advice works."""

import io
import json
import re
import shlex
from fractions import Fraction
from pathlib import Path
from random import Random

import dask.dataframe as dd
import openpyxl
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from command import run, sets

import dualattice as dl
from dualattice.formats.text import Document
from tools.testing import with_warnings

pytestmark = [
    pytest.mark.usefixtures("folder"),
    pytest.mark.filterwarnings("error::dualattice.InputWarning"),
]


def file(text, name="a.csv"):
    return Document(name, text.replace(" / ", "\n").encode())


def rows(*texts):
    """Sets, written as words with + between them."""
    return [{int(x) if x.isdigit() else x for x in text.split("+") if x} for text in texts]


def advice(source, **options):
    """The keywords of each choice that the reader offers."""
    with pytest.raises((dl.InputError, dl.InputWarning)) as asked:
        dl.read_sets(source, **options)
    return [
        eval(f"dict({x})") for x in re.findall(r"(input_format=.*?)\)?$", str(asked.value), re.M)
    ]


def workbook(*cells):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in cells:
        book.active.append(row)
    book.save(data)
    return Document("a.xlsx", data.getvalue())


SALES = pd.DataFrame(
    {"bill": [1, 1, 2, 3], "item": ["tea", "jam", "tea", "bun"], "qty": [2, 1, 3, 1]}
)
PIVOT = SALES.groupby(["bill", "item"]).qty.sum().unstack()
BOUGHT = rows("tea+jam", "tea", "bun")
LISTED = {"bill": [1, 2, 3], "things": [["tea", "jam"], ["tea"], ["bun"]]}
WEKA = (
    "% invented\n@relation r\n@attribute tea {t}\n@attribute jam {t}\n@attribute bun {t}\n@data\n"
)
EDGES = [{"edge": 1, "node": "a"}, {"edge": "1", "node": "b"}]

READ = [
    (PIVOT, BOUGHT),
    (PIVOT.fillna(0), BOUGHT),
    (PIVOT.reset_index(), BOUGHT),
    (file(PIVOT.to_csv()), BOUGHT),
    (file("Name,Course 1,Course 2 / Ann,maths,art / Bob,art,"), rows("maths+art", "art")),
    (
        file("milk,bread / eggs,jam / basket,tag / tea,sugar / rice,beans"),
        rows("milk+bread", "eggs+jam", "basket+tag", "tea+sugar", "rice+beans"),
    ),
    (file("name,swims,flies / duck,X,X / cod,X,"), rows("swims+flies", "swims")),
    (file("name,a,b / Al,x,✓ / Bo,✓, / Cy,,✔"), rows("a+b", "a", "b")),
    (file("name,a,b / Al,✓,✗ / Bo,✗,✓"), rows("a", "b")),
    (file("TID,Items / T100,I1 I2 I5 / T200,I2 I4"), rows("I1+I2+I5", "I2+I4")),
    (file('items / "tea,jam" / "jam,tea,bun"'), rows("tea+jam", "jam+tea+bun")),
    (file("id,item / 1,whole milk / 2,rye bread / 3,tea"), rows("whole milk", "rye bread", "tea")),
    (file(pd.DataFrame(LISTED).to_csv()), BOUGHT),
    (file("V1,V2,V3 / tea,jam,bun / tea,jam,NA"), rows("tea+jam+bun", "tea+jam")),
    (
        file("tea milk / bread jam 1,5l / milk butter", "a.dat"),
        rows("tea+milk", "bread+jam+1,5l", "milk+butter"),
    ),
    (file("tea=2, jam / tea / bun=1", "a.basket"), BOUGHT),
    (
        workbook(["order", "item", "price"], [1, "tea", "#N/A"], [1, "jam", 2], [2, "tea", 2]),
        BOUGHT[:2],
    ),
    (pl.DataFrame(SALES.to_dict("list")), BOUGHT),
    (pl.LazyFrame(LISTED), BOUGHT),
    (pa.table(SALES), BOUGHT),
    (pa.table(LISTED), BOUGHT),
    (pa.table(LISTED)["things"], BOUGHT),
    (pa.table(LISTED).to_pandas(types_mapper=pd.ArrowDtype), BOUGHT),
    (dd.from_pandas(SALES, npartitions=2), BOUGHT),
    (Document("a.parquet", SALES.to_parquet()), BOUGHT),
    (Document("a", pd.DataFrame(LISTED).to_parquet()), BOUGHT),
    (dict(zip("xyz", BOUGHT)), BOUGHT),
    ({"sets": [[1, 2]]}, rows("1+2")),
    (file('{"sets": [[1, 2]]}', "a.json"), rows("1+2")),
    (file(WEKA + "t,t,? / t,?,? / ?,?,t / ?,?,?", "a.arff"), [*BOUGHT, set()]),
    (file(json.dumps({"incidences": EDGES}), "a.hif"), rows("a", "b")),
    (file("B / 2 / 2 / 1 / 2 / 3 / 4 / X. / XX", "a.cxt"), rows("3", "3+4")),
]
READ_OR_ASKED = [
    (file("g1\tZ:2;Z:3", "a.txt"), rows("Z:2+Z:3")),
    (
        file("income,risk,area / low,high,north / high,low,south / low,high,"),
        rows(
            "income=low+risk=high+area=north",
            "income=high+risk=low+area=south",
            "income=low+risk=high",
        ),
    ),
    (
        file("income,risk,area / low,high,north / high,low,south"),
        rows("income=low+risk=high+area=north", "income=high+risk=low+area=south"),
    ),
    (
        pd.DataFrame({"Q1": [1, 2, 3], "Q2": [1, 3, 2], "Q3": [2, 3, 1]}),
        rows("Q1=1+Q2=1+Q3=2", "Q1=2+Q2=3+Q3=3", "Q1=3+Q2=2+Q3=1"),
    ),
    (file("red,small,red / blue,large,red"), rows("1=red+2=small+3=red", "1=blue+2=large+3=red")),
    (
        file("job,loan,car / cook,yes,no / cook,yes,no / clerk,no,yes"),
        rows("job=cook+loan=yes+car=no", "job=cook+loan=yes+car=no", "job=clerk+loan=no+car=yes"),
    ),
    (file("drug,effect / aspirin,nausea / aspirin,rash / placebo,"), rows("nausea+rash", "")),
    (file("1001,tea,2 / 1001,milk,1 / 1002,jam,3 / 1002,milk,1"), rows("tea+milk", "jam+milk")),
]


@pytest.mark.parametrize(("source", "expected"), READ)
def test_read_without_an_option_or_a_warning(source, expected):
    assert list(dl.read_sets(source)) == expected


@pytest.mark.parametrize(("source", "expected"), READ_OR_ASKED)
def test_read_or_asked_with_advice_that_works(source, expected):
    try:
        assert list(dl.read_sets(source)) == expected
    except (dl.InputError, dl.InputWarning):
        assert expected in [list(dl.read_sets(source, **choice)) for choice in advice(source)]


def test_the_flags_in_the_advice_work_too():
    Path("a.csv").write_text("1001,tea,2\n1001,milk,1\n1002,jam,3\n1002,milk,1\n")
    choices = re.findall(r"(--input-format .*?)  \(in Python", run("transversals a.csv").stderr)
    (flags,) = (x for x in choices if "long" in shlex.split(x))
    assert sets(f"transversals a.csv {flags}") == [["jam", "tea"], ["milk"]]


def test_a_survey_in_which_one_question_takes_several_answers():
    rng = Random(0)
    cells = [(rng.choice("uv"), rng.choice("pq"), rng.sample("ABCDE", 2)) for _ in range(30)]
    survey = file("age,town,apps / " + " / ".join(f"{a},{b},{'|'.join(c)}" for a, b, c in cells))
    expected = [{f"age={a}", f"town={b}", *(f"apps={x}" for x in c)} for a, b, c in cells]
    assert expected in [list(dl.read_sets(survey, **choice)) for choice in advice(survey)]


def test_numbers_that_restart_each_day():
    rng = Random(0)
    bought = [rng.sample(["tea", "jam", "bun", "egg"], rng.randint(1, 3)) for _ in range(30)]
    lines = [f"2024-05-0{k // 10 + 1},{k % 10 + 1},{x}" for k, xs in enumerate(bought) for x in xs]
    sales = file(" / ".join(["When,Docket,Dish", *lines]))
    assert len(dl.read_sets(sales)) == len(lines)  # nothing is lost
    assert list(dl.read_sets(sales, id_column=["When", "Docket"])) == list(map(set, bought))


def test_faults_in_a_sheet_are_named():
    for text in (
        "order,item,n / 1,tea,2 / 1,jam,1 / ,Total,3",
        "who,a,b / u,1, / v,1,1 / Total,2,1",
    ):
        with pytest.raises(dl.InputError, match="row of totals"):
            dl.read_sets(file(text))
    with pytest.raises(dl.InputError, match="'a' holds 'ok'"):
        dl.read_sets(file("a,b / ok,ok / ok,"), "onehot")
    menu = file("item,group,price / tea,drink,2.5 / jam,food,3.5")
    assert "--taxonomy-columns item,group" in with_warnings(dl.read_taxonomy, menu)[1]


def test_a_workbook_that_is_read_is_not_replaced():
    Path("a.xlsx").write_bytes(before := workbook(["order", "item"], [1, "tea"], [1, "jam"]).data)
    assert "is an input" in run("transversals a.xlsx#Sheet -o ./a.xlsx", 2).stderr
    assert Path("a.xlsx").read_bytes() == before


def test_padding_by_r_draws_a_warning():
    assert (
        "padding" in with_warnings(dl.read_sets, file("tea,jam,bun / jam,tea,NA / bun,jam,NA"))[1]
    )


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("1 2|1 / 2 3|2", "SPMF"),
        ("1 2:9:4 5:1", "SPMF"),
        ("1(0.5) 2(0.25)", "SPMF"),
        ("4 ==> 5", "rules"),
        ("version https://git-lfs.github.com/spec/v1 / oid sha256:4d7a / size 12345", "Git LFS"),
    ],
)
def test_other_formats_are_refused_by_name(text, name):
    for suffix in (".txt", ".dat"):
        with pytest.raises(dl.InputError, match=name):
            dl.read_sets(file(text, f"a{suffix}"))


def test_what_is_stated_is_never_overruled():
    visits = file("member,date,item / 1,Mon,tea / 1,Mon,jam / 1,Tue,tea / 2,Mon,bun")
    assert list(dl.read_sets(visits, id_column=["member", "date"])) == BOUGHT
    assert list(dl.read_sets(visits, id_column=3, item_column="Member")) == rows("1", "1", "2")
    assert list(dl.read_sets(visits, "categorical", item_column="date"))[0] == {"date=Mon"}
    assert list(dl.read_sets(visits, "basket", header=True, item_column=[2, 3]))[0] == {
        "Mon",
        "tea",
    }
    assert list(dl.read_sets(file("a+b / b"), separator="+")) == rows("a+b", "b")
    assert list(dl.read_sets(file("1,0,1 / 0,1,1"), "onehot", header=False)) == rows("1+3", "2+3")
    for phrase, options in [
        ("no single column 'day'", {"id_column": "day"}),
        ("number from 1 to 3", {"id_column": 0}),
        ("both the id and the item", {"id_column": "item", "item_column": "item"}),
        ("for the layout lists", {"input_format": "long", "separator": ";"}),
        ("has no columns", {"input_format": "dat", "id_column": 1}),
    ]:
        with pytest.raises(dl.InputError, match=phrase):
            dl.read_sets(visits, **options)
    with pytest.raises(dl.InputError, match="cell B2"):
        dl.read_sets(workbook(["order", "item"], [1, "#N/A"], [1, "jam"]))


def test_a_mushroom_table():
    rng = Random(0)
    cells = [
        [
            rng.choice("ep"),
            *(rng.choice(x) for x in ("xbsf", "syf", "nywg", "tf", "pnaf", "ecb?", "sfk", "wgp")),
        ]
        for _ in range(300)
    ]
    Path("fungi.data").write_text("".join(",".join(row) + "\n" for row in cells))
    expected = [{f"{k}={x}" for k, x in enumerate(row, 1) if x != "?"} for row in cells]
    answer = sorted(map(sorted, dl.maximal_frequent(expected, "30%")))
    assert sets("frequent fungi.data --min-support 30%") == answer


def test_an_online_retail_export():
    Path("retail.csv").write_text(
        "InvoiceNo,StockCode,Description,Quantity,InvoiceDate,UnitPrice,CustomerID,Country\n"
        "536365,85123A,RED LANTERN,6,12/1/2010 8:26,2.55,17850,France\n"
        '536365,71053,"MUG, BLUE",6,12/1/2010 8:26,3.39,17850,France\n'
        "536366,85123A,RED LANTERN,2,12/1/2010 8:28,2.55,,France\n"
        'C536379,71053,"MUG, BLUE",-1,12/1/2010 9:41,3.39,14527,Spain\n'
    )
    assert (
        "--id-column InvoiceNo --item-column Description"
        in run("transversals retail.csv", 2).stderr
    )
    line = "frequent retail.csv --min-support 1 --id-column InvoiceNo --item-column Description"
    assert sets(line) == [["MUG, BLUE", "RED LANTERN"]]
    assert "returns" in run(line).stderr


def test_a_merged_instacart_frame():
    lines = {
        "order_id": [2, 2, 3, 3, 4],
        "product_id": [7, 9, 7, 9, 7],
        "add_to_cart_order": [1, 2, 1, 2, 1],
        "reordered": [1, 0, 1, 1, 0],
    }
    products = {
        "product_id": [7, 9],
        "product_name": ["Tea", "Jam"],
        "aisle_id": [9, 7],
        "department_id": [1, 1],
    }
    merged = pd.DataFrame(lines).merge(pd.DataFrame(products))
    baskets = dl.read_sets(merged, id_column="order_id", item_column="product_name")
    assert list(dl.maximal_frequent(baskets, 2)) == [{"Tea", "Jam"}]
    (answer,) = dl.maximal_frequent(baskets, 3, taxonomy=pd.DataFrame(products))
    assert answer == {"Tea", "aisle_id=9", "department_id=1"}


def test_the_direction_of_an_order():
    courses = file("course,prerequisite / physics,calculus")
    assert dl.read_order(courses).ideal({"physics"}) == {"physics", "calculus"}
    foreign = "Kurs,Vorher / b,a / c,a / d,c"
    assert "--order-columns Kurs,Vorher" in with_warnings(dl.read_order, file(foreign))[1]
    Path("order.csv").write_text(foreign.replace(" / ", "\n"))
    line = "transversals - --order order.csv --order-columns Vorher,Kurs"
    assert sets(line, stdin="d\n") == [["a", "c", "d"]]
    rules = file("why,b,a / old,tea,milk")
    assert dl.read_implications(rules, columns=["a", "b"]) == [({"milk"}, "tea")]
    assert dl.read_order(file("x,2,1 / y,3,2"), columns=[3, 2]).ideal({3}) == {1, 2, 3}


def test_taxonomies_with_ids_and_names():
    tree = file("id,name,parent_id / 2,drinks,1 / 3,tea,2")
    assert dl.read_taxonomy(tree) == [(2, 1), (3, 2)]
    assert dl.read_taxonomy(tree, items=["tea"]) == [("drinks", 1), ("tea", "drinks")]
    shop = file("product_id,product_name,aisle_id / 1,tea,61 / 2,jam,61")
    assert dl.read_taxonomy(shop) == [(1, 61), (2, 61)]
    clash = "product_id,category_id / 1,3 / 3,7"
    assert dl.read_taxonomy(file(clash)) == [(1, "category_id=3"), (3, "category_id=7")]
    assert "levels" in with_warnings(dl.read_taxonomy, file(clash.replace("_id", "")))[1]
    wide = file("aisle,price,item,shelf / meat,3,ham,cold")
    assert dl.read_taxonomy(wide, columns=["item", "shelf", "aisle"]) == [
        ("ham", "shelf=cold"),
        ("shelf=cold", "aisle=meat"),
    ]


def test_former_ids_count_for_the_current_term_and_names_are_shown():
    terms = [
        "id: X:1\nname: any",
        "id: X:2\nname: seizure\nis_a: X:1\nalt_id: X:8",
        "id: X:9\nis_obsolete: true\nreplaced_by: X:2",
    ]
    Path("x.obo").write_text("".join(f"[Term]\n{term}\n\n" for term in terms))
    result = dl.maximal_frequent([["X:2"], ["X:8"], ["X:9"]], 3, taxonomy="x.obo", generators=True)
    assert list(result) == [{"X:2"}] and "X:2 seizure" in repr(result)
    assert list(result.to_frame().names) == [["seizure"]]
    line = "frequent - --min-support 1 --taxonomy x.obo --output-format"
    assert "X:2 seizure" in run(f"{line} table", stdin="X:8\n").stdout
    assert "any; seizure" in run(f"{line} rows", stdin="X:8\n").stdout


def test_a_float_that_is_k_of_n_rows_means_k_rows():
    data = [["a"]] * 5 + [["b"]]
    assert list(dl.maximal_frequent(data, 5 / 6)) == [{"a"}]
    assert list(dl.minimal_infrequent(data, 1 / 6)) == [{"b"}]
    assert list(dl.maximal_frequent(data, Fraction(5 / 6))) == [set()]


def test_thirds_in_a_workbook():
    Path("a.xlsx").write_bytes(workbook(["a", "b", "at_least"], [1 / 3, 1 / 3, 2 / 3]).data)
    assert sets("solve a.xlsx") == [["a", "b"]]


def test_labels_stay_text():
    labels = {"007", "1e5", "1/2"}
    dl.minimal_transversals([[x] for x in labels]).write("a.csv")
    assert {line.split(",")[1] for line in Path("a.csv").read_text().split()[1:]} == {
        f"'{x}" for x in labels
    }
    assert list(dl.read_sets("a.csv")) == [labels]
    assert "mathjax_ignore" in dl.Poset(elements=["$5 or $6", *range(50)])._repr_html_()
