"""`twophase build` on a tiny book: what it leaves, and what it leaves alone when it fails."""

import json
import os
import shutil
import signal
import time

import psutil
import pytest
from bs4 import BeautifulSoup

from scratch_book import CHAPTER, JUPYTER_BOOK, TOC, ScratchBook, contents
from twophase_tools.command import _book_options, main

PATIENCE = 300  # seconds; only a failure waits so long


@pytest.fixture(scope="module")
def good(tmp_path_factory):
    book = ScratchBook(tmp_path_factory.mktemp("good"))
    book.run("build")
    return book


@pytest.fixture
def book(good, tmp_path):
    """A book to spoil, with a good site already built."""
    book = ScratchBook(tmp_path)
    shutil.copytree(good.out, book.out)
    return book


def test_claims_and_tables_are_gathered(good):
    (claim,) = json.loads(good.read("_build/claims.json"))
    assert (claim["paper"], claim["id"], claim["verdict"]) == ("tiny", "sum", "differs")
    assert json.loads(good.read("_build/tables.json")) == {"tiny": [[["G"], ["150"]]]}


def test_generated_pages_show_the_claim_as_text_and_link_to_it(good):
    ledger, misprints, front = (
        BeautifulSoup(good.read(f"_build/html/book/{name}.html"), "html.parser")
        for name in ("ledger", "misprints", "index")
    )
    assert "1 < 2 and <b>so</b> on" in ledger.select_one(".tp-differs").get_text()
    assert ledger.select_one(".tp-differs a")["href"] == "../notebooks/tiny.html#claim-sum"
    assert "5 is printed for 4." in misprints.select_one(".tp-misprints").get_text()
    assert [cell.get_text() for cell in front.select("tbody tr")[0].select("td")] == [
        "A tiny chapter",
        *"00100",
    ]


def test_the_download_button_gives_the_readable_notebook(good):
    page = BeautifulSoup(good.read("_build/html/notebooks/tiny.html"), "html.parser")
    download = good.read("_build/html/notebooks/" + page.select_one("a.btn-download-source-button")["href"])
    assert "The numbers in the text follow the run" in download
    assert "Twice the flux is 300 units, as Up (2000) says on “The front page”." in download


def test_a_build_elsewhere_is_identical_whatever_the_users_settings(good, tmp_path):
    book = ScratchBook(tmp_path)
    book.write("jupyter/kernels/python3/kernel.json", '{"argv": ["no-such-python"], "display_name": "Other"}')
    (book.root / "matplotlibrc").write_bytes("font.family: 맑은 고딕".encode("cp949"))
    printed = book.run(
        "build", "--fresh", "--out", "다른 곳", JUPYTER_PATH=str(book.root / "jupyter"), MPLBACKEND="agg"
    )
    assert "Executing" in printed  # though the cache holds it
    assert contents(book.root / "다른 곳") == contents(good.out)


def test_jupyter_book_and_the_command_follow_each_other_with_the_same_result(good, book):
    book.write("_build/html/CNAME", "mine")
    book.add_cell("print('ze' + 'bra')")
    assert "WARNING" not in book.run("build", ".", command=JUPYTER_BOOK)
    theirs = contents(book.out)
    assert b"zebra" in theirs["html/notebooks/tiny.html"]
    assert {path.name for path in book.root.iterdir()} == {path.name for path in good.root.iterdir()}
    book.run("build")
    assert contents(book.out) == theirs
    assert theirs["html/CNAME"] == b"mine"


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("1 / 0", "twophase: notebooks/tiny.py, cell 8 (which starts `1 / 0`) failed"),
        ("# %% [markdown]\n# {ref}`nowhere`", "notebooks/tiny.py, cell 9, line 2: WARNING: undefined label"),
    ],
)
def test_jupyter_book_names_a_fault_and_keeps_the_last_site(good, book, code, expected):
    book.add_cell(code)
    book.write("short.yml", TOC)  # the pages are those of --toc
    book.write("_toc.yml", TOC + "  - file: notebooks/absent\n")
    flags = ["-W", "--keep-going", "--toc", "short.yml"]
    assert expected in book.run("build", *flags, ".", command=JUPYTER_BOOK, status=1)
    assert contents(book.out) == contents(good.out)


def test_an_edit_of_prose_executes_nothing(book):
    book.write("notebooks/tiny.py", CHAPTER.replace("Twice the flux", "Double the flux"))
    assert "Executing" not in book.call("build")
    assert "Double the flux is" in book.read("_build/html/notebooks/tiny.html")


def test_a_solution_is_on_the_page_in_the_download_and_in_the_search(good):
    for name in ("notebooks/tiny.html", "_sources/notebooks/tiny.ipynb", "searchindex.js"):
        assert "quagga" in good.read(f"_build/html/{name}")


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("1 / 0", "notebooks/tiny.py, cell 8 (which starts `1 / 0`) failed with ZeroDivisionError"),
        (
            "import warnings\nwarnings.warn('careful')",
            "cell 8 (which starts `import warnings`) wrote to standard",
        ),
        ("import os\nos._exit(1)", "the kernel died in notebooks/tiny.py, cell 8"),
        ("raise SystemExit", "cell 8 (which starts `raise SystemExit`)"),
        ("# %% [markdown]\n# {ref}`nowhere`", "tiny.py, cell 9, line 2: WARNING: undefined label: 'nowhere'"),
        ("# %% [markdown]\n# $$\n# a = b\n# $$ (mine)", r"use \tag"),
    ],
)
def test_a_fault_is_named_and_the_last_site_stays(good, book, code, expected):
    book.add_cell(code)
    assert expected in book.call("build", status=1)
    assert contents(book.out) == contents(good.out)


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("_toc.yml", TOC + "  - file: notebooks/absent\n", "_toc.yml lists notebooks/absent"),
        ("_toc.yml", TOC + "  - glob: notebooks/week*\n", "_toc.yml lists notebooks/week*"),
        ("book/index.md", "```{code-cell}\n1\n```", "book/index.md, line 1"),
        ("_toc.yml", "root: [", "_toc.yml is not valid YAML"),
        ("book/a.bib", "@book{", "book/a.bib"),
        ("_build/claims.json", "mine", "claims.json is in the way"),
    ],
)
def test_what_can_be_refused_is_refused_before_executing(book, name, text, expected):
    book.write(name, text)
    printed = book.call("build", status=1)
    assert expected in printed
    assert "Executing" not in printed


def test_a_data_folder_must_exist(book):
    assert "does not exist" in book.call("build", "--data", "absent", status=1)


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.1)


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.skipif(os.name == "nt", reason="POSIX signals")
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_an_interrupted_build_leaves_no_kernel(good, book, tmp_path, name):
    busy = tmp_path / "busy"
    book.add_cell(f"import time\nopen({str(busy)!r}, 'w').close()\ntime.sleep({2 * PATIENCE})")
    previous = signal.signal(
        signal.SIGINT, signal.default_int_handler
    )  # a background job's children ignore it
    process = book.start("build", TMPDIR=str(tmp_path))
    signal.signal(signal.SIGINT, previous)
    with process:
        wait_until(busy.exists)
        kernels = psutil.Process(process.pid).children(recursive=True)
        process.send_signal(getattr(signal, name))
        printed = process.communicate(timeout=PATIENCE)[1]
    assert kernels
    wait_until(lambda: all(map(has_ended, kernels)))
    assert contents(book.out) == contents(good.out)
    if name != "SIGKILL":
        assert (process.returncode, printed.splitlines()[1:]) == (130, ["twophase build: interrupted"])
        assert not list(tmp_path.glob("twophase-*"))


def test_without_the_book_extra_it_says_what_to_install(monkeypatch, capsys):
    monkeypatch.setattr(_book_options, "find_spec", lambda module: None)
    assert main(["build"]) == 1
    assert 'pip install ".[book]"' in capsys.readouterr().err
