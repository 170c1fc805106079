"""A chapter as JupyterLab shows it."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from command import wait_until
from playwright.sync_api import expect

CHAPTER = "theory/05_algorithm.ipynb"


@pytest.fixture
def chapter(browser, copy, request):
    """The chapter, open in a JupyterLab of its own. It is trusted, unless the test says not."""
    kinds = "RUNTIME", "DATA", "CONFIG"
    environment = os.environ | {f"JUPYTER_{x}_DIR": str(copy / x.lower()) for x in kinds}
    jupyter = Path(sys.executable).with_name("jupyter")
    if getattr(request, "param", "trusted") == "trusted":
        subprocess.run([jupyter, "trust", copy / "nbs" / CHAPTER], env=environment, check=True)
    command = [jupyter, "lab", "nbs", "--no-browser", "--ip=127.0.0.1", "--allow-root"]
    command += ["--LabApp.news_url=None", "--LabApp.extension_manager=readonly"]
    with subprocess.Popen(command, cwd=copy, env=environment) as server:
        try:
            wait_until(lambda: any(copy.glob("runtime/jpserver-*-open.html")), server)
            about = json.loads(next(copy.glob("runtime/jpserver-*.json")).read_text())
            page = browser.new_page(viewport={"width": 1200, "height": 20_000})  # every cell shows
            page.goto(f"{about['url']}lab/tree/{CHAPTER}?token={about['token']}")
            yield page
            page.close()
        finally:
            server.terminate()


def test_folds_are_labelled_and_the_stepper_gets_the_arrow_keys(chapter):
    folds = chapter.locator(".jp-InputPlaceholder")
    expect(folds.first).to_contain_text("# Solution 1, in code", timeout=60_000)

    stepper = chapter.locator(".dl-stepper.ready").first
    stepper.locator("input").focus()
    for key, call in [("Right", 2), ("Up", 3), ("Up", 4), ("Down", 3), ("Left", 2)]:
        chapter.keyboard.press(f"Arrow{key}")
        expect(stepper.locator("details:visible")).to_contain_text(f"Call {call} of")


@pytest.mark.parametrize("chapter", ["not trusted"], indirect=True)
def test_the_advice_above_the_stepper_brings_its_buttons(chapter):
    advice = chapter.locator(".jp-RenderedMarkdown p", has_text="a list in place of buttons")
    command = advice.locator("em").first.inner_text(timeout=60_000)
    expect(chapter.get_by_text("| Idle")).to_be_visible(timeout=60_000)
    expect(chapter.locator(".dl-stepper.ready")).to_have_count(0)
    chapter.get_by_role("menuitem", name="Run", exact=True).click()
    chapter.locator(".lm-Menu").get_by_text(command, exact=True).click()
    expect(chapter.get_by_role("button", name="Forward").first).to_be_visible(timeout=300_000)
