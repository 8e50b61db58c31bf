"""The built site, as a browser sees it. `open_page` itself fails on an outside request or a script error."""

import functools
import json
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect

from twophase.datasets._locations import bundled_sources
from twophase_tools.builder.sources import pages

PHONE_WIDTH = 360
UNRENDERED_MATHS = r"""() => {
    const article = document.querySelector("article").cloneNode(true);
    const faults = [...article.querySelectorAll("mjx-merror, mtext[mathcolor='red']")];
    const found = faults.map(fault => fault.title || fault.textContent);
    article.querySelectorAll("mjx-container, pre, code, script, style").forEach(part => part.remove());
    return found.concat(article.textContent.match(/.{0,20}(\$[^$]+\$|\\[(\[]|\\[a-zA-Z]{2,}).{0,20}/g) ?? []);
}"""
OVERFLOWING = """() => {
    const width = document.documentElement.clientWidth;
    const scrolls = part => ["auto", "scroll"].includes(getComputedStyle(part).overflowX);
    const contained = part => part.tagName != "ARTICLE" && (scrolls(part) || contained(part.parentElement));
    const wide = [...document.querySelectorAll("article *:not(mjx-assistive-mml, mjx-assistive-mml *)")]
        .filter(part => part.getBoundingClientRect().right > width + 1 && !contained(part.parentElement))
        .map(part => part.outerHTML.slice(0, 120));
    return document.documentElement.scrollWidth > width ? ["the page", ...wide] : wide;
}"""
# Each paragraph is narrowed step by step, so that every piece of mathematics comes to end a line.
STRANDED = """() => [...document.querySelectorAll("article section > p span.math")]
    .filter(maths => /^[,.;:)]/.test(maths.nextSibling?.data ?? "")).slice(0, 8).flatMap(maths => {
        const mark = new Range();
        mark.setStart(maths.nextSibling, 0);
        mark.setEnd(maths.nextSibling, 1);
        for (let width = 300; width < 700; width += 3) {
            maths.closest("p").style.width = `${width}px`;
            const end = maths.querySelector("mjx-container").getBoundingClientRect().right;
            if (mark.getBoundingClientRect().left < end - 1) return [maths.closest("p").textContent];
        }
        return [];
    })"""
UNFOLD = """() => {
    document.querySelectorAll("article details").forEach(part => part.open = true);
    document.querySelectorAll(".toggle-hidden").forEach(part => part.classList.remove("toggle-hidden"));
}"""


@pytest.fixture(params=pages(bundled_sources()))
def path(request, built_book):
    return built_book / "html" / f"{request.param}.html"


@functools.cache
def parsed(path):
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")


@functools.cache
def anchors(path):
    return {element["id"] for element in parsed(path).select("[id]")}


def test_maths_is_rendered_and_nothing_overflows_a_phone(path, open_page):
    page = open_page(path, width=PHONE_WIDTH)
    page.evaluate(UNFOLD)
    assert page.evaluate(UNRENDERED_MATHS) == []
    assert page.evaluate(OVERFLOWING) == []


def test_punctuation_stays_on_the_line_of_its_mathematics(built_book, open_page):
    page = open_page(built_book / "html/notebooks/build_it_yourself.html")
    assert page.evaluate(STRANDED) == []
    page.add_style_tag(content=".tp-unbroken { white-space: normal }")
    assert page.evaluate(STRANDED)


def test_a_phone_stacks_a_figures_panels_at_nearly_their_full_size(built_book, open_page):
    page = open_page(built_book / "html/notebooks/build_it_yourself.html", width=390)
    figure = page.locator(".tp-cut").first
    left, right, *legend = (piece.bounding_box() for piece in figure.locator("> div").all())
    assert right["y"] >= left["y"] + left["height"] - 1
    assert min(left["width"], right["width"]) > 320  # of about 360 on a wide screen
    assert legend
    page.set_viewport_size({"width": 1280, "height": 900})
    assert figure.locator("> div").first.is_hidden()
    assert figure.locator("img").bounding_box()["width"] > 600


def test_internal_links_and_anchors_resolve(path):
    links = [urlsplit(link["href"]) for link in parsed(path).select("a[href]")]
    assert links
    for link in links:
        if not link.scheme:
            target = Path(path.parent, unquote(link.path)).resolve() if link.path else path
            assert target.is_file(), link.geturl()
            assert not link.fragment or unquote(link.fragment) in anchors(target), link.geturl()


def test_every_image_has_alt_text(path):
    # Where none is given, Sphinx puts the file's name.
    texts = [image.get("alt", "") for image in parsed(path).select("img")]
    assert not [text for text in texts if " " not in text.strip() or text.endswith((".png", ".svg"))]


def test_the_address_of_the_site_leads_to_the_front_page(built_book, open_page):
    page = open_page(built_book / "html/search.html")
    page.goto((built_book / "html/index.html").as_uri())
    page.wait_for_url("**/book/index.html")
    assert page.inner_text("article h1")


def test_search_finds_dryout(built_book, open_page):
    page = open_page((built_book / "html/search.html").as_uri() + "?q=dryout")
    page.wait_for_selector("#search-results a[href^='notebooks/']")
    assert "dryout" in page.inner_text("#search-results").lower()


def found(built_book, open_page, query):
    page = open_page((built_book / "html/search.html").as_uri() + f"?q={query}")
    page.wait_for_selector(".search-summary:has-text('Search finished')")
    return page, page.eval_on_selector_all(
        "#search-results li a", "links => links.map(a => a.getAttribute('href'))"
    )


@pytest.mark.parametrize(
    ("typed", "in_the_book", "chapter"),
    [
        ("vapor quality", "vapour quality", "primer"),
        ("CO2", "CO₂", "co2"),
        ("NH3", "ammonia", "ammonia"),
        ("r22", "R-22", "r22_plate"),
    ],
)
def test_search_takes_other_spellings(built_book, open_page, typed, in_the_book, chapter):
    _, pages = found(built_book, open_page, typed)
    assert f"notebooks/{chapter}.html" in pages
    assert pages == found(built_book, open_page, in_the_book)[1]


def test_search_puts_lessons_before_the_api_and_opens_at_the_word(built_book, open_page):
    page, pages = found(built_book, open_page, "Martinelli")
    in_the_api = [address.startswith("book/api") for address in pages]
    assert any(in_the_api) and in_the_api == sorted(in_the_api)
    page.click("#search-results a[href='notebooks/primer.html']")
    expect(page.locator("article .highlighted:visible").first).to_be_in_viewport(timeout=120_000)
    assert page.evaluate("scrollY") > 900
    assert page.evaluate(UNRENDERED_MATHS) == []


def test_a_variant_follows_the_student_and_back_shows_what_its_box_says(built_book, open_page):
    def variants():
        boxes = page.locator(".tp-practice").all()
        for box in boxes:
            number = int(box.get_by_label("Variant").input_value())
            question = json.loads(box.get_attribute("data-problem"))["variants"][number - 1]["question"]
            assert box.locator(".tp-question").text_content() == BeautifulSoup(question, "html.parser").text
        return {box.get_by_label("Variant").input_value() for box in boxes}

    page = open_page((built_book / "html/notebooks/primer.html").as_uri() + "?variant=3")
    page.get_by_label("Variant").first.fill("17")
    page.keyboard.press("Enter")
    assert variants() == {"17"}
    page.get_by_text("New numbers").first.click()
    page.goto((built_book / "html/notebooks/co2.html").as_uri())
    assert variants() == {"17"}
    page.go_back()
    page.wait_for_timeout(300)  # a browser restores fields after the page's scripts
    assert variants() == {"17"}
