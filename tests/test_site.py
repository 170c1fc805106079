"""The site, as a browser shows it."""

import re
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from itertools import permutations
from threading import Thread
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tools.docs import NOTEBOOKS, site

# Wait for MathJax, and report on the page. MathJax draws an unknown macro in red, with no error.
INSPECT = """async () => {
    await window.MathJax?.startup?.promise;
    stackTables();
    const all = selector => [...document.querySelectorAll(selector)];
    const article = document.querySelector("article"), prose = article.cloneNode(true);
    prose.querySelectorAll("pre, code, .math, .cell").forEach(x => x.remove());
    return {
        formulas: all(".math mjx-container").length,
        images: all("article img").length,
        faults: [
            ...all(".math").filter(x => !x.querySelector("mjx-container"))
                .map(x => "not typeset: " + x.textContent),
            ...all("mjx-merror, mjx-mtext[style*=red]")
                .map(x => "bad formula: " + x.closest(".math").textContent),
            ...(prose.textContent.match(/.{0,30}\\$.{0,30}/g) ?? []).map(x => "stray $: " + x),
            ...all("img").filter(x => !x.naturalWidth).map(x => "broken image: " + x.src),
            ...all("article img").filter(x => !x.alt.includes(" ")).map(x => "no alt: " + x.src),
            ...all("article img").filter(x => x.naturalWidth > 520)
                .map(x => `${x.naturalWidth} pixels are too wide to read on a phone: ` + x.alt),
            ...all("article :is(pre, .table-wrapper, .text_html, div.math)")
                .filter(x => x.scrollWidth > x.clientWidth + 2)
                .map(x => "cut off: " + x.textContent.trim().slice(0, 60)),
            ...all("table.stacked td").filter(x => x.offsetParent && !x.textContent.trim())
                .map(x => "a label with nothing after it: " + x.dataset.column),
            ...all("article p").filter(x => x.textContent.startsWith("Next:"))
                .filter(x => x.querySelector("a").href != all("a.next-page")[0].href)
                .map(x => "not the next page: " + x.textContent),
            ...(article.scrollWidth > innerWidth ? ["wider than a phone"] : []),
        ],
    };
}"""
IS_IN_VIEW = """words => [...document.querySelectorAll("article :is(h2, h3, p, pre)")].some(x => {
    const box = x.getBoundingClientRect();
    return x.textContent.includes(words) && box.bottom > 0 && box.top < innerHeight;
})"""


class Handler(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    assert site.build(folder) == 0, "Sphinx gave warnings"
    return folder


@pytest.fixture(scope="module")
def address(built):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=built)) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


@pytest.fixture
def page(browser, address):
    """A phone-sized page. A script error, a missing file or a request to outside fails the test."""
    page, faults = browser.new_page(viewport={"width": 375, "height": 700}), []

    def watch(request):
        if not request.url.startswith((address, "data:")):
            faults.append(f"{page.url} asked for {request.url}")

    def check(response):
        if response.status >= 400 and not response.url.endswith("favicon.ico"):
            faults.append(f"{response.url} gave {response.status}")

    page.on("request", watch)
    page.on("response", check)
    page.on("pageerror", lambda error: faults.append(f"{page.url}: {error}"))
    yield page
    page.close()
    assert faults == []


def notebook_pages():
    names = (path.relative_to(NOTEBOOKS) for path in NOTEBOOKS.rglob("*.ipynb"))
    return sorted(x.with_suffix(".html") for x in names if ".ipynb_checkpoints" not in x.parts)


def test_every_notebook_is_a_page_without_directives(built):
    for name in notebook_pages():
        html = (built / name).read_text(encoding="utf-8")
        assert '<span class="c1">#|' not in html, name


def test_formulas_and_images_on_every_page(page, address):
    reports = {}
    for name in notebook_pages():
        page.goto(address + name.as_posix())
        reports[name.as_posix()] = page.evaluate(INSPECT)
    assert {name: report["faults"] for name, report in reports.items() if report["faults"]} == {}
    assert reports["theory/01_problem.html"]["formulas"] and reports["index.html"]["images"]


def results(page, address, query):
    """Search, and give the links that are listed."""
    page.goto(f"{address}search.html?{urlencode({'q': query})}")
    expect(page.locator("#search-status")).to_contain_text(query, timeout=30_000)
    return page.locator("ul.search a")


@pytest.mark.parametrize(
    ("query", "first", "passage"),
    [
        ("csv columns", "reference/formats", "Column names in a CSV file"),
        ("column names", "reference/formats", "Column names in a CSV file"),
        ("proof", "decomposition/06_proofs", "without trusting any of our engines"),
        ("max_support", "reference/python/05_itemsets", "max_support"),
        ("check_dual", "reference/python/03_checking", "dl.check_dual("),
        ("--id-column", "reference/", "--id-column"),
        ("--limit", "reference/commands", "--limit"),
        ("mission time", "reference/", "mission"),
        ("Galileo", "reference/formats", "toplevel"),
        ("excel", "reference/formats", "In an Excel workbook"),
        ("pandas dataframe", "reference/formats", "From Python"),
        ("parallel", "reference/commands", "on every core"),
        ("exit code", "reference/commands", "Exit codes"),
        ("memory", "reference/commands", "--max-memory"),
        ("how do I install it", "reference/installing", "pip install"),
        ("checkp", "reference/commands", "Checkpoints"),
    ],
)
def test_a_search_leads_to_the_passage(page, address, query, first, passage):
    link = results(page, address, query).first
    assert link.get_attribute("href").startswith(first)
    expect(page.locator("ul.search .context").first).not_to_be_empty()
    link.click()
    page.wait_for_url(f"**/{first}**")
    page.wait_for_function(IS_IN_VIEW, arg=passage, timeout=10_000)


@pytest.mark.parametrize("query", ["volume bound", "balanced set", "Theorem 2"])
def test_formulas_in_excerpts_are_typeset(page, address, query):
    results(page, address, query)
    report = page.evaluate(INSPECT)
    assert report["formulas"] > 10 and report["faults"] == []
    assert not re.search(r"\\[(a-z]|`", page.locator("ul.search").inner_text())


def test_a_search_can_find_nothing(page, address):
    for query in ["xyzzy", "<?>", "the"]:
        assert results(page, address, query).count() == 0
        expect(page.locator("#search-status")).to_contain_text("Nothing matches")


def test_the_paper_comes_first_and_unfolded(page, address):
    page.goto(address + "index.html")
    links = page.locator(".sidebar-tree .toctree-l1 > a").evaluate_all("xs => xs.map(x => x.href)")
    chapters = [f"{address}{x.as_posix()}" for x in notebook_pages() if x.parts[0] == "theory"]
    assert links[1 : len(chapters) + 2] == [address + "tutorials/01_ten_minutes.html", *chapters]
    assert len(links) < 45


def test_the_pages_for_readers_have_no_notes_for_maintainers(built):
    parts = ("theory", "decomposition", "search", "diagram", "tutorials", "reference")
    for name in (x for x in notebook_pages() if x.parts[0] in parts):
        text = (built / name).read_text(encoding="utf-8")
        assert not re.search(r"\. Imports |(goes|belongs) in this folder", text), name


def test_a_run_can_be_stepped_through(page, address):
    page.goto(address + "theory/05_algorithm.html")
    stepper = page.locator(".dl-stepper").first
    shown = stepper.locator("details:visible")
    expect(shown).to_contain_text("Call 1 of")
    stepper.get_by_role("button", name="Forward").click()
    expect(shown).to_contain_text("v = 4 × 16 = 64")
    expect(stepper.locator("g.o")).to_have_count(6)  # two stations are left out

    stepper.locator("input").fill("40")
    page.goto(address + "index.html")
    page.go_back()
    expect(shown).to_contain_text(f"Call {int(stepper.locator('input').input_value()) + 1} of")


def test_the_steppers_labels_have_room(page, address):
    page.goto(address + "theory/05_algorithm.html")
    nodes = page.locator(".dl-stepper").last.locator("svg g").all()
    boxes = [node.locator("rect").bounding_box() for node in nodes]
    assert max(len(node.text_content()) for node in nodes) > 4
    for node, box in zip(nodes, boxes):
        assert node.locator("text").bounding_box()["width"] < box["width"]
    for a, b in permutations(boxes, 2):
        assert a["y"] != b["y"] or not a["x"] <= b["x"] < a["x"] + a["width"]
