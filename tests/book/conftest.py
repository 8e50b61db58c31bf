"""Fixtures that execute the chapters, build the book once, and open it in a browser.

The processes of pytest-xdist share one build and one cache, which are new for each run of the tests.
"""

import functools
import os
import subprocess
import time

import pytest

from scratch_book import COMMAND
from twophase.datasets._locations import bundled_sources
from twophase_tools.builder import cache
from twophase_tools.builder.browser import find_browser
from twophase_tools.builder.execution import execute
from twophase_tools.builder.rerun import parameterized
from twophase_tools.builder.staging import staged

LONGEST_BUILD = 3600  # seconds


@pytest.fixture(scope="session", autouse=True)
def shared_folder(tmp_path_factory):
    own = tmp_path_factory.getbasetemp()
    shared = own.parent if "PYTEST_XDIST_WORKER" in os.environ else own
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(cache.VARIABLE, str(shared / "cache"))
        yield shared


@pytest.fixture(scope="session")
def built_book(shared_folder):
    """The folder of one real build: html/, teaching/, claims.json and tables.json."""
    out, log, ended = (shared_folder / name for name in ("book", "build.log", "build-ended"))
    try:
        out.mkdir()
    except FileExistsError:  # another process has taken it on
        deadline = time.monotonic() + LONGEST_BUILD
        while not ended.exists() and time.monotonic() < deadline:
            time.sleep(0.5)
    else:
        with log.open("wb") as file:
            command = [*COMMAND, "build", "--teaching", "--out", out]
            subprocess.run(command, cwd=bundled_sources(), stdout=file, stderr=file)
        ended.touch()
    assert (out / "html").is_dir(), log.read_text(encoding="utf-8", errors="replace")
    return out


@pytest.fixture(scope="session")
def executed(request):
    """``executed("ammonia")`` is the executed notebook. It shares the work with the build, by the cache."""
    if "PYTEST_XDIST_WORKER" in os.environ:  # or each process would execute it too
        request.getfixturevalue("built_book")

    @functools.cache
    def execute_one(name):
        notebook = parameterized(bundled_sources(), name, [])
        with staged(bundled_sources()) as stage:
            return execute({f"notebooks/{name}": notebook}, stage)[f"notebooks/{name}"]

    return execute_one


@pytest.fixture(scope="session")
def browser_program():
    try:
        return find_browser()
    except ValueError as error:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))


@pytest.fixture(scope="module")
def browser(browser_program):
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=browser_program)


@pytest.fixture
def open_page(browser):
    """``open_page(path_or_url, width=...)`` gives a Playwright page, offline, once its maths is typeset.

    The test fails if the page asks for anything outside, lacks a file, or has a script error.
    """
    context = browser.new_context(offline=True)
    context.set_default_timeout(120_000)  # a long page is slow on a busy machine
    faults = []

    def note_outside(request):
        if not request.url.startswith(("file:", "data:", "blob:", "about:")):
            faults.append(f"outside request: {request.url}")

    def open_one(address, width=1280):
        page = context.new_page()
        page.set_viewport_size({"width": width, "height": 900})
        page.on("request", note_outside)
        page.on("requestfailed", lambda request: faults.append(f"failed request: {request.url}"))
        page.on("pageerror", lambda error: faults.append(f"script error in {page.url}: {error}"))
        page.goto(address if isinstance(address, str) else address.as_uri())
        page.evaluate("async () => { await window.MathJax?.startup?.promise; await document.fonts.ready; }")
        return page

    yield open_one
    found = list(faults)
    context.close()
    assert not found
