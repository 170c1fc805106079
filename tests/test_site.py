"""The site, as a browser shows it."""

import os
import shutil
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from playwright.sync_api import expect, sync_playwright

from tools.docs import NOTEBOOKS, site

BROWSERS = ["chromium", "chromium-browser", "google-chrome"]
FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--no-proxy-server"]
FLAGS += ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]  # nothing can get out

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
            ...all("article p").filter(x => x.textContent.startsWith("Next:"))
                .filter(x => x.querySelector("a").href != all("a.next-page")[0].href)
                .map(x => "not the next page: " + x.textContent),
            ...(article.scrollWidth > innerWidth ? ["wider than a phone"] : []),
        ],
    };
}"""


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


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, BROWSERS)), None)
    if program is None:
        give_up = pytest.fail if "CI" in os.environ else pytest.skip
        give_up(f"no browser to open the site in: put one of {', '.join(BROWSERS)} on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=FLAGS)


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


def test_search_finds_witness(page, address):
    page.goto(address + "search.html?q=witness")
    found = page.locator("ul.search a[href^='tutorials/01_ten_minutes.html']")
    expect(found.first).to_be_visible(timeout=30_000)


def test_the_sidebar_is_short_and_code_can_be_copied(page, address):
    page.goto(address + "index.html")
    assert 10 < page.locator(".sidebar-tree .toctree-l1").count() < 25
    expect(page.locator(".highlight-console .copybtn").first).to_be_attached()


def test_a_run_can_be_stepped_through(page, address):
    page.goto(address + "theory/05_algorithm.html")
    shown = page.locator(".dl-stepper details:visible")
    expect(shown).to_contain_text("Call 1 of")
    page.get_by_role("button", name="Forward").click()
    expect(shown).to_contain_text("v = 4 × 16 = 64")
    expect(page.locator(".dl-stepper g.o")).to_have_count(6)  # two stations are left out
