"""A lecturer's own copy is an ordinary Jupyter Book, and the students' copy of it gives nothing away."""

import io
import json
import os

import pytest
from bs4 import BeautifulSoup
from nbformat.v4 import new_code_cell, new_notebook, new_output
from PIL import Image

from scratch_book import CHAPTER, ScratchBook, contents
from twophase.datasets._locations import bundled_sources
from twophase_tools.builder import solutions
from twophase_tools.builder.staging import page_text, staged
from twophase_tools.builder.withheld import without_hidden

OWN_CELLS = """
# %% [markdown]
# See [the constants](rig.py), and ![our rig](photos/rig.gif).
#
# <video controls src="photos/slug%20flow.mp4"></video>
#
# <script>const link = (address) => `<a href="${address}">`;</script>
#
# <!-- The aardvark is the answer. -->
#
# ```{solution} first
# :hidden:
# A gerenuk.
# ```

# %%
import os
from pathlib import Path

from IPython.display import Markdown
from rig import BORE

print(Path(os.environ["TWOPHASE_DATA"], "marker").read_text())
Path("result.csv").write_text("written " + "now")
Markdown(f"| Bore | $G$ |\\n|---|---|\\n| {BORE} | 300 |")

# %% [markdown]
# ```{literalinclude} result.csv
# ```

# %% tags=["remove-cell"]
area = 0.0754
print("the dikdik finds", 1500 / area)

# %% [markdown] tags=["remove-cell"]
# So does the oribi.

# %% tags=["remove-output"]
print("nya" + "la", area)

# %% blanks=["flux"]
flux = 1500 * serval if (serval := 2) else 0
print("ca" + "racal")
"""
SHEET = """# %% [markdown]
# # A sheet
#
# It ran at {{ speed }} rpm. Fetch [the log](data/log.csv), or [what is lost](lost.csv).
#
# :::{solution}
# See [the working](working.txt).
# :::

# %%
from logs import last_speed
from twophase.notebook import glue

glue(speed=last_speed())
"""
DECK = '# A deck\n\n## Films\n\n![Bubbles](data/wire.gif)\n\n<video src="slug.mp4"></video>\n'
SECRETS = (
    b"quagga",
    b"okapi",
    b"aardvark",
    b"gerenuk",
    b"dikdik",
    b"oribi",
    b"nyala",
    b"serval",
    b"caracal",
    b"the eland",
)


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    book = ScratchBook(tmp_path_factory.mktemp("own"))
    book.write("notebooks/tiny.py", CHAPTER + OWN_CELLS)
    book.write("notebooks/rig.py", "BORE = 0.008")
    book.write("notebooks/result.csv", "written long ago")
    book.write("notebooks/photos/slug flow.mp4", "a film")
    book.write("_config.yml", book.read("_config.yml") + "    hide_solutions: true\nlogo: logo.png\n")
    book.write("my data/marker", "from my data")
    book.write("teaching/index.md", "# The pack")
    book.write("teaching/slides.md", DECK)
    book.write("teaching/sheet.py", SHEET)
    book.write("teaching/logs.py", "def last_speed():\n    return open('data/log.csv').read().split()[-1]")
    book.write("teaching/data/log.csv", "rpm\n1450")
    book.write("teaching/working.txt", "the eland")
    book.write("teaching/slug.mp4", "a film")
    for style in bundled_sources().glob("teaching/*.css"):
        book.write(f"teaching/{style.name}", "")
    for name in ("logo.png", "notebooks/photos/rig.gif", "teaching/data/wire.gif"):
        Image.new("RGB", (8, 8)).save(book.root / name)
    (book.root / "book/._a.bib").write_bytes(b"\x00\x05\x16\x07\xff\xb0")
    book.printed = book.call("build", "--teaching", "--data", "my data")
    return book


@pytest.fixture(scope="module")
def page(book):
    return BeautifulSoup(book.read("_build/html/notebooks/tiny.html"), "html.parser")


def test_a_helper_module_and_computed_markdown_give_a_table(page):
    assert "0.008" in [cell.get_text() for cell in page.select("article td")]
    assert page.select("article th .math")


def test_the_data_folder_reaches_the_notebooks(page):
    assert "from my data" in page.get_text()


def test_a_page_shows_the_file_that_its_notebook_wrote(page):
    assert "written now" in page.get_text()


def test_the_logo_pictures_films_and_linked_modules_are_in_the_site(book, page):
    folder = book.out / "html/notebooks"
    assert (folder / page.select_one("img.logo__image")["src"]).is_file()
    assert (
        Image.open(io.BytesIO((folder / page.find("img", alt="our rig")["src"]).read_bytes())).format == "GIF"
    )
    assert (folder / page.find("a", string="the constants")["href"]).read_text() == "BORE = 0.008"
    assert (folder / "photos/slug flow.mp4").read_text() == "a film"
    assert (book.out / "html/.nojekyll").is_file()


def test_the_pack_has_what_its_pages_read_show_and_link_to(book):
    pack = contents(book.out / "teaching")
    assert b"1450 rpm" in pack["sheet.html"]
    assert {"_images/wire.gif", "slug.mp4", "data/log.csv"} <= pack.keys()
    assert "logs.html" not in pack
    lacking = [line for line in book.printed.splitlines() if "not there" in line]
    assert lacking == ["teaching/sheet.html links to lost.csv, which is not there"]


def test_the_students_copy_holds_nothing_that_is_hidden_or_blank(book, page):
    for name, content in contents(book.out).items():
        assert not [secret for secret in SECRETS if secret in content], name
    for name in ("notebooks/tiny.html", "_sources/notebooks/tiny.ipynb", "searchindex.js"):
        assert "stripe" in book.read(f"_build/html/{name}")  # the exercise stays
    assert "flux = ..." in page.get_text()
    download, with_blanks = (
        book.read(f"_build/html/_sources/notebooks/tiny{end}.ipynb") for end in ("", "_blanks")
    )
    assert download == with_blanks
    assert ["area = 0.0754"] in [cell["source"][-1:] for cell in json.loads(download)["cells"]]


def test_a_full_copy_loses_only_the_text_that_no_page_shows(tmp_path):
    shown = ":::{solution-start} a\n:::\nShown.\n:::{solution-end}\n:::\n:::{only} html\nToo.\n:::"
    hidden = ":::{solution} b\n:hidden:\nNot this.\n:::\n:::{only} marker\nNor this.\n:::"
    (tmp_path / "page.md").write_text(f"{hidden}\n{shown}")
    solutions.remove({}, tmp_path, only_hidden=True)
    assert (tmp_path / "page.md").read_text() == shown


def cell(code, *tags, printed="", **metadata):
    outputs = [new_output("stream", text=printed)] if printed else []
    return new_code_cell(code, outputs=outputs, metadata={"tags": list(tags), **metadata})


@pytest.mark.parametrize(
    ("hidden", "later", "left", "shown"),
    [
        (cell("q = 7  # answer", "remove-cell"), "q = ...\nprint(q)", "", ""),
        (cell("import math\nq = 7\nprint(q)", "remove_cell", printed="7"), "math.pi", "import math", ""),
        (cell("a = 1\nb = a + 1\nc = b", "remove-cell"), "b += 1", "a = 1\nb = a + 1", ""),
        (
            cell("import sys\nsys.path.append('..')", "remove-cell"),
            "",
            "import sys\nsys.path.append('..')",
            "",
        ),
        (cell("a = 1\nq = 7", "remove-cell"), "def f(q):\n    return a * q", "a = 1", ""),
        (cell("a = 1\nq = 7", "remove-cell"), "%time a", "a = 1", ""),
        (cell("q = 7\nglue(answer=q)", "remove-cell"), "", "", ""),
        (cell("print(3 + 4)", "remove-input", printed="7"), "", "# Code withheld", "7"),
        (cell("print(q)", "remove-stdout", printed="7"), "", "print(q)", ""),
        (cell("print(q)", printed="7", mystnb={"remove_code_outputs": True}), "", "print(q)", ""),
        (cell("print(q)  # folded", "hide-cell", printed="7"), "", "print(q)  # folded", "7"),
    ],
)
def test_a_hidden_cell_keeps_only_what_the_download_needs(hidden, later, left, shown):
    first = without_hidden(new_notebook(cells=[hidden, cell(later)])).cells[0]
    assert (first.source, "".join(output.text for output in first.outputs)) == (left, shown)


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("a.md", "# A\n\n```{code-cell} ipython3\n1\n```", r"a\.md, line 3: .*jupytext --to py:percent"),
        (
            "a.md",
            ":::{solution}\n1\n:::\n:::{solution}\n2\n## B\n:::{solution}\n3\n:::",
            "line 4: .* has no :::",
        ),
        ("a.md", "# A\n:::{revealjs-notes}\nwords", "line 2: .* has no :::"),
        ("a.md", "```{solution-start} a\n```\nwords", "line 1: .* has no solution-end"),
        ("a.py", "# %%\n1\n\n# %% [markdown]\n# ```{solution} a\n# 1", r"a\.py, line 5: .* has no ```"),
    ],
)
def test_what_would_be_lost_in_silence_is_refused_with_its_line(tmp_path, name, text, expected):
    (tmp_path / name).write_text(text)
    with pytest.raises(ValueError, match=expected):
        page_text(tmp_path / name)


@pytest.mark.skipif(os.name == "nt", reason="needs links")
def test_the_stage_follows_links_and_leaves_out_only_what_it_must(tmp_path):
    book = ScratchBook(tmp_path)
    left_out = [".git/HEAD", "_build/x", "env/pyvenv.cfg", "handout/.twophase-manifest", "handout/html/x"]
    for name in [*left_out, "../elsewhere/metadata.json", "data/run 1/log.h5"]:
        book.write(name, "x")
    (book.root / "digitized_data/linked").symlink_to(tmp_path / "elsewhere")
    (book.root / "data/loop").symlink_to(book.root)
    (book.root / "data/dangling").symlink_to(tmp_path / "absent")
    with staged(book.root) as stage:
        own = contents(book.root).keys() - {*left_out, "notebooks/tiny.py"}
        assert contents(stage).keys() == own | {"digitized_data/linked/metadata.json"}
