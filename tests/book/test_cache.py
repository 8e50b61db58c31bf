"""The cache of notebooks' outputs is never stale, and never in the way."""

import os
import shutil
from types import SimpleNamespace

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from twophase_tools.builder import cache, execution


def notebook(code="print(1)", prose="Words."):
    return new_notebook(cells=[new_markdown_cell(prose), new_code_cell(code)])


def write(path, text="changed"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


@pytest.fixture
def place(tmp_path, monkeypatch):
    """A stage, a data folder, a stand-in for the library's folder, and an empty cache."""
    for name in ("stage/book/index.md", "library/boiling.py", "data/set/metadata.json", "bundled/_toc.yml"):
        write(tmp_path / name, "first")
    write(tmp_path / "bundled/digitized_data/set/metadata.json", "first")
    monkeypatch.setenv(cache.VARIABLE, str(tmp_path / "cache"))
    monkeypatch.setattr(cache, "twophase", SimpleNamespace(__path__=[tmp_path / "library"]))
    monkeypatch.setattr(cache, "bundled_sources", lambda: tmp_path / "bundled")
    return tmp_path


def opened(place, **variables):
    return cache.Cache(place / "stage", {"TWOPHASE_DATA": str(place / "data")} | variables)


@pytest.fixture
def stored(place):
    opened(place).store("page", notebook(), "outputs")
    return place


def test_prose_is_not_part_of_the_key(stored):
    write(stored / "stage/book/index.md")
    write(stored / "stage/book/more.bib")
    assert opened(stored).load("page", notebook(prose="Other words.")) == "outputs"


def test_code_and_switches_are(stored):
    assert opened(stored).load("page", notebook(code="print(2)")) is None
    assert opened(stored, TWOPHASE_SVG="1").load("page", notebook()) is None


@pytest.mark.parametrize(
    "name",
    [
        "library/boiling.py",
        "library/notebook/practice.js",
        "data/set/metadata.json",
        "data/set/points.csv",
        "data/another/metadata.json",
        "bundled/digitized_data/set/wpd.json",
        "stage/digitized_data/set/wpd.json",
        "stage/notebooks/readings.csv",
        "stage/book/readings.csv",
    ],
)
def test_so_is_a_file_of_the_library_or_of_data(stored, name):
    write(stored / name)
    assert opened(stored).load("page", notebook()) is None


def test_a_chapters_modules_are_in_the_key_of_those_that_import_them_and_no_other(place):
    chapters = place / "stage/notebooks/chapters"
    write(chapters / "one/figures.py", "from ..shared import paper")
    write(chapters / "shared/paper.py", "BORE = 1")
    write(chapters / "two/figures.py", "")
    notebooks = {
        "one": notebook("from twophase.chapters.one import figures"),
        "two": notebook("from twophase.chapters.two import figures"),
        "both": notebook("from twophase.chapters import (\n    two,\n    one,\n)"),
    }
    for page, source in notebooks.items():
        opened(place).store(page, source, "outputs")
    write(chapters / "shared/paper.py", "BORE = 2")
    assert [page for page, source in notebooks.items() if opened(place).load(page, source)] == ["two"]


def test_so_is_an_installed_version(place, monkeypatch):
    about = place / "site/extra-1.dist-info/METADATA"
    write(about, "Name: extra\nVersion: 1\n")
    monkeypatch.syspath_prepend(place / "site")
    opened(place).store("page", notebook(), "outputs")
    assert opened(place).load("page", notebook()) == "outputs"
    write(about, "Name: extra\nVersion: 2\n")
    assert opened(place).load("page", notebook()) is None


def test_nothing_is_kept_if_the_library_changed_while_it_ran(place):
    before = opened(place)
    write(place / "library/boiling.py")
    before.store("page", notebook(), "outputs")
    assert before.load("page", notebook()) is None


@pytest.mark.parametrize(
    "damage",
    [lambda b: b"", lambda b: b[:-9], lambda b: b"text", lambda b: b[:40] + bytes([b[40] ^ 1]) + b[41:]],
    ids=["empty", "cut short", "not ours", "one bit"],
)
def test_a_damaged_entry_is_ignored_and_replaced(stored, damage):
    (entry,) = (stored / "cache").iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert opened(stored).load("page", notebook()) is None
    opened(stored).store("page", notebook(), "again")
    assert opened(stored).load("page", notebook()) == "again"


def test_a_cache_that_cannot_be_written_stops_nothing(stored):
    shutil.rmtree(stored / "cache")
    write(stored / "cache", "a file, not a folder")
    opened(stored).store("page", notebook(), "outputs")
    assert opened(stored).load("page", notebook()) is None


def test_the_longest_unused_entries_go_when_it_is_full_and_no_other_file(place, monkeypatch):
    write(place / "cache/notes.txt", "mine" * 1000)
    kept = opened(place)
    for page in "ab":
        kept.store(page, notebook(), page)
    entries = list((place / "cache").glob("*.gz"))
    for entry in entries:
        os.utime(entry, (0, 0))
    monkeypatch.setattr(cache, "LIMIT", 2.5 * entries[0].stat().st_size)
    kept.load("a", notebook())
    kept.store("c", notebook(), "c")
    assert [kept.load(page, notebook()) for page in "abc"] == ["a", None, "c"]
    assert (place / "cache/notes.txt").exists()


def test_a_switch_reaches_the_kernel_and_a_kept_run_is_not_repeated(tmp_path):
    (stage := tmp_path / "stage").mkdir()
    source = notebook("import os, uuid\nprint(os.environ.get('TWOPHASE_SVG'), uuid.uuid4())")

    def printed(**options):
        return execution.execute({"page": source}, stage, **options)["page"].cells[1].outputs[0].text

    plain = printed()
    assert plain.startswith("None")
    assert printed(switches={"TWOPHASE_SVG": "1"}).startswith("1")
    assert printed() == plain
