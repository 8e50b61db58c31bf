"""Sphinx's work in several processes gives what it gives in one."""

import sys

import pytest

from scratch_book import TOC, ScratchBook, contents

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="elsewhere there is only one process")
LIBRARY = "(library)=\n# The library\n\n```{py:function} twice(x)\nAfter {cite:t}`made_up`.\n```\n"
# It notes which process reads and which writes each page.
WITNESS = """import os

def setup(app):
    def note(step, page):
        with open(os.environ["NOTES"], "a") as notes:
            print(step, page, os.getpid() != main, file=notes)

    main = os.getpid()
    app.connect("source-read", lambda app, page, *_: note("read", page))
    app.connect("html-page-context", lambda app, page, *_: note("write", page))
    return {"parallel_read_safe": SAFE}
"""


@pytest.fixture
def book(tmp_path):
    book = ScratchBook(tmp_path)
    book.write("_toc.yml", f"{TOC}  - file: book/api\n  - file: book/last\n")
    book.write("book/api.md", LIBRARY)
    book.write("book/last.md", "# Last\n\n{py:func}`twice` is in {ref}`library`.")
    return book


def done_aside(book, safe):
    book.write("_config.yml", book.read("_config.yml").replace("- myst_nb\n", "- myst_nb\n      - witness\n"))
    book.write("witness.py", WITNESS.replace("SAFE", safe))
    book.write("notes", "")
    book.run("build", TWOPHASE_KERNELS="2", NOTES=str(book.root / "notes"), PYTHONPATH=str(book.root))
    return {line.removesuffix(" True") for line in book.read("notes").splitlines() if line.endswith("True")}


def test_the_site_is_the_same_as_when_an_extension_keeps_sphinx_to_one_process(book):
    assert done_aside(book, safe="None") == set()
    alone = contents(book.out)
    aside = done_aside(book, safe="True")
    assert {step for step in aside if step.startswith("read")} == {"read book/api"}
    assert "write book/last" in aside
    assert contents(book.out) == alone
    assert 'href="api.html#twice"' in book.read("_build/html/book/last.html")


def test_no_warning_is_lost(book):
    book.write("book/api.md", f"{LIBRARY}\n{{no-such-role}}`x`")
    book.write("book/last.md", "(first)=\n# Last\n\n```no-such-language\nx\n```")
    book.write("book/misprints.md", "(first)=\n# Misprints")
    printed = book.run("build", status=1, TWOPHASE_KERNELS="2")
    assert all(words in printed for words in ("no-such-role", "no-such-language", "duplicate label first"))
    assert not book.out.exists()
