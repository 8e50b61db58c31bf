"""``twophase build --teaching``: the mechanism on a tiny book, and the real classes."""

import re
import shutil
from itertools import pairwise
from xml.etree import ElementTree

import pytest
from bs4 import BeautifulSoup
from pypdf import PdfReader

from scratch_book import ScratchBook, contents
from twophase.datasets._locations import bundled_sources
from twophase_tools.builder.quoting import Quotations
from twophase_tools.builder.sources import copy_sources
from twophase_tools.builder.teaching import Pack

ROOT = bundled_sources()
CLASSES = range(1, 7)
DRAW = """from twophase.notebook import Chapter, glue
from twophase.plots import panels

own = Chapter("tiny", letter="Z")
own.figure(panels(("x", "h"))[0], "A caption.", 'Empty "axes".', label="{label}")
"""
SHEET = f"""# %% [markdown]
# # A sheet
#
# Double {{{{ given }}}}, as in {{{{ tiny.twice }}}}. Mind {{{{ markup }}}}.
#
# ![](table)
#
# :::{{solution}}
# The bongo finds {{{{ answer }}}}.
#
# ![](fig_bongo)
# :::

# %%
import pandas as pd

{DRAW.format(label="fig_bongo")}
glue(given=43210, answer=2 * 43210, markup="<b>*stars*</b>")
own.table(pd.DataFrame({{"zebras": [7]}}), "Herd.", label="table")
"""
DECK = """# A deck

## A slide

![](tiny.fig_empty_axes)

> What is $2 \\times {{ sheet.given }}$?

:::{solution}
It is {{ sheet.answer }}.
:::

:::{revealjs-notes}
Ask the kudu.
:::
"""
SECRETS = (b"86420", b"bongo", b"kudu")


def make_book(folder):
    book = ScratchBook(folder)
    book.add_cell(DRAW.format(label="fig_empty_axes"))
    book.write("book/index.md", book.read("book/index.md") + "\n```{include} _generated/teaching.md\n```\n")
    book.write("teaching/index.md", "# The pack\n\n[Slides](slides.html)\n\n![Mine](mine.svg)\n")
    book.write("teaching/mine.svg", '<svg xmlns="http://www.w3.org/2000/svg"/>')
    book.write("teaching/slides.md", DECK)
    book.write("teaching/sheet.py", SHEET)
    for style in ROOT.glob("teaching/*.css"):
        shutil.copyfile(style, book.root / "teaching" / style.name)
    return book


@pytest.fixture(scope="module")
def tiny(tmp_path_factory):
    book = make_book(tmp_path_factory.mktemp("tiny"))
    book.run("build", "--teaching")
    return book


def test_the_pack_is_beside_the_site_and_published_with_it(tiny):
    assert contents(tiny.out / "teaching") == contents(tiny.out / "html/teaching")
    assert 'href="../teaching/index.html"' in tiny.read("_build/html/book/index.html")
    assert 'src="_images/mine.svg"' in tiny.read("_build/teaching/index.html")
    assert tiny.read("_build/teaching/_images/mine.svg") == tiny.read("teaching/mine.svg")
    drawing = ElementTree.parse(tiny.out / "teaching/figures/Z1-tiny-empty-axes.svg")
    assert drawing.getroot().tag.endswith("svg")


def test_only_the_lecturers_sheet_has_the_computed_answer(tiny):
    handout, own = (tiny.read(f"_build/teaching/{name}.html") for name in ("sheet", "sheet_answers"))
    for page in (handout, own):
        text = BeautifulSoup(page, "html.parser").get_text()
        assert "Double 43210, as in 300 units. Mind <b>*stars*</b>." in text
        assert "zebras" in text and "import pandas" not in text
    assert "86420" in own and "86420" not in handout


def test_a_deck_asks_then_answers_offline_and_prints_a_page_a_slide(tiny, open_page, tmp_path):
    deck = (tiny.out / "teaching/slides.html").as_uri()
    page = open_page(f"{deck}#/1")
    page.locator("blockquote mjx-container").wait_for()
    assert page.get_by_alt_text('Empty "axes".').evaluate("image => image.naturalWidth") > 0
    assert not page.locator(".answer").is_visible()
    page.keyboard.press("Space")
    page.locator(".answer").get_by_text("It is 86420").wait_for()
    assert page.evaluate("Reveal.getSlideNotes()") == "Ask the kudu."

    page = open_page(f"{deck}?print-pdf")
    page.locator(".pdf-page").nth(1).wait_for()
    page.pdf(path=tmp_path / "deck.pdf", prefer_css_page_size=True)
    _, second = PdfReader(tmp_path / "deck.pdf").pages
    assert "86420" in second.extract_text()


def test_no_answer_outlives_a_build_without_solutions_nor_a_pack_a_plain_build(tiny, tmp_path):
    out = shutil.copytree(tiny.out, tmp_path / "out")
    (out / "teaching/mine.txt").write_text("my own")
    assert all(secret in b"".join(contents(out).values()) for secret in SECRETS)
    tiny.run("build", "--teaching", "--no-solutions", "--out", out)
    assert b"43210" in (out / "teaching/slides.html").read_bytes()
    for name, content in contents(out).items():
        if "mathjax" not in name:  # its tables of numbers hold any five digits
            assert not any(secret in name.encode() + content for secret in SECRETS), name

    tiny.run("build", "--out", out)
    assert contents(out / "teaching") == {"mine.txt": b"my own"}
    assert not (out / "html/teaching").exists()
    assert "teaching/index.html" not in (out / "html/book/index.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("quoted", ["{{ tiny.twise }}", "![](tiny.twise)", "{{ tiny.twise:.1f }}"])
def test_a_wrong_name_is_refused(quoted):
    with pytest.raises(ValueError, match=r"teaching/slides\.md has .*tiny\.twise"):
        Quotations({}, {}).fill(quoted, ROOT / "teaching/slides.md")


def test_a_copy_from_an_earlier_release_is_told_what_it_lacks(tmp_path):
    book = ScratchBook(tmp_path)
    refusal = book.run("build", "--teaching", status=1)
    assert "teaching/index.md" in refusal and "twophase init" in refusal
    assert "Executing" not in refusal


def test_a_new_copy_has_the_teaching_sources(tmp_path):
    copy_sources(ROOT, tmp_path / "copy")
    assert {f"teaching/sheet_{n}" for n in CLASSES} <= set(Pack(tmp_path / "copy").notebooks)


@pytest.mark.parametrize("n", CLASSES)
def test_a_class_fills_ninety_minutes_and_its_notes_keep_the_sheets_time(n):
    sheet = (ROOT / f"teaching/sheet_{n}.py").read_text(encoding="utf-8")
    deck = (ROOT / f"teaching/slides_{n}.md").read_text(encoding="utf-8")
    rows = re.findall(r"(?m)^\| (\d+)–(\d+) \| (.*) \|$", sheet)
    assert (rows[0][0], rows[-1][1]) == ("0", "90")
    assert all(before[1] == after[0] for before, after in pairwise(rows))
    assert re.findall(r"Minutes (\d+) to (\d+)", deck) == [row[:2] for row in rows]
    allowed = [int(end) - int(start) for start, end, what in rows if what.startswith("Task")]
    needed = [int(minutes) for minutes in re.findall(r"## Task .*\((\d+) minutes\)", sheet)]
    assert all(need <= allow for need, allow in zip(needed, allowed, strict=True))
    assert deck.count("{revealjs-notes}") == len(re.findall(r"(?m)^##? ", deck))


@pytest.fixture
def pack(built_book):
    return built_book / "teaching"


def test_the_real_pack_has_no_dead_link_and_no_page_out_of_reach(pack):
    linked = {"index.html"}
    for page in pack.glob("*.html"):
        body = BeautifulSoup(page.read_text(encoding="utf-8"), "html.parser").select_one("[role=main]")
        linked |= {(tag.get("href") or tag["src"]).partition("?")[0] for tag in body.select("a, img")}
        assert not re.search(r"\{\{|no value|\bnan\b", body.get_text()), page.name
    assert linked == {name for name in contents(pack) if not name.startswith("_static")}


@pytest.mark.parametrize("n", CLASSES)
def test_every_real_slide_fits_with_its_answer_shown(pack, open_page, n):
    page = open_page(pack / f"slides_{n}.html")
    sizes = page.evaluate(
        """async () => {
            const sizes = [];
            for (let n = 0; n < Reveal.getTotalSlides(); n++) {
                Reveal.slide(n);
                const slide = Reveal.getCurrentSlide();
                slide.offsetHeight;  // lays it out, which asks for its fonts
                await document.fonts.ready;
                sizes.push([slide.scrollWidth, slide.scrollHeight]);
            }
            return sizes;
        }"""
    )
    assert 12 <= len(sizes) <= 20
    assert not [number for number, (width, height) in enumerate(sizes, 1) if width > 1280 or height > 720]
    assert page.locator("mjx-container").count() and not page.locator("mjx-merror").count()
