"""The cache of notebooks' outputs is never stale, and never in the way."""

import json
import os
import shutil
from types import SimpleNamespace

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from scratch_book import ScratchBook
from twophase_tools.builder import cache, execution
from twophase_tools.builder.staging import staged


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
    write(tmp_path / "bundled/digitized_data/theirs/metadata.json", "first")
    write(tmp_path / "stage/digitized_data/ours/metadata.json", "first")
    monkeypatch.setenv(cache.VARIABLE, str(tmp_path / "cache"))
    monkeypatch.setattr(cache, "twophase_tools", SimpleNamespace(__path__=[tmp_path / "tools"]))
    monkeypatch.setattr(cache, "twophase", SimpleNamespace(__path__=[tmp_path / "library"]))
    monkeypatch.setattr(cache, "bundled_sources", lambda: tmp_path / "bundled")
    return tmp_path


def opened(place, **variables):
    return cache.Cache(place / "stage", {"TWOPHASE_DATA": str(place / "data")} | variables)


@pytest.fixture
def stored(place):
    opened(place).store("page", notebook(), "outputs")
    return place


def test_prose_and_help_are_not_part_of_the_key(stored):
    write(stored / "tools/command/build.py")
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
        "tools/scoring/ranking.py",
        "tools/builder/kernel.py",
        "library/notebook/practice.js",
        "data/set/metadata.json",
        "data/set/points.csv",
        "data/another/metadata.json",
        "bundled/digitized_data/theirs/wpd.json",
        "stage/digitized_data/ours/wpd.json",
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


@pytest.fixture
def book(tmp_path, monkeypatch):
    """``book.execute(cells)`` gives each one's outputs; ``book.stale(cells)`` those that need a kernel."""
    book = ScratchBook(tmp_path)
    monkeypatch.setenv(cache.VARIABLE, str(tmp_path / "cache"))
    monkeypatch.setenv(execution.KERNELS_VARIABLE, "1")
    real = execution._Batch.execute

    def noted(batch, page, source):
        book.executed.append(page.removeprefix("notebooks/"))
        return real(batch, page, source) if book.may_execute else ({"cells": [{}], "language_info": {}}, None)

    def execute(cells, may_execute=True, **options):
        book.executed, book.may_execute = [], may_execute
        with staged(book.root) as stage:
            sources = {f"notebooks/{name}": notebook(code) for name, code in cells.items()}
            return [each.cells[1].outputs for each in execution.execute(sources, stage, **options).values()]

    def stale(cells, **options):
        execute(cells, may_execute=False, **options)
        return sorted(book.executed)

    monkeypatch.setattr(execution._Batch, "execute", noted)
    book.execute, book.stale = execute, stale
    return book


def test_a_notebook_is_stale_only_when_what_it_used_changes(book, tmp_path, monkeypatch):
    def file_points(folder, chapter, h):
        axes = {"x": {"quantity": "x", "unit": "1"}, "y": {"quantity": "h", "unit": "W/m2/K"}}
        about = {"format_version": 1, "points": "p.csv", "axes": axes, "series": {"a": {}}}
        about |= {"chapter": chapter, "paper_figure": "5"}
        write(folder / f"{chapter}_5_{h}/metadata.json", json.dumps(about))
        write(folder / f"{chapter}_5_{h}/p.csv", f"series,x,y\na,0.5,{h}")

    cells = {
        "points": "from twophase import datasets\nprint(sorted(datasets.figure_points('ammonia', '5').h))",
        "files": "import glob, rig\nprint(rig.BORE, [open(name).read() for name in glob.glob('../logs/*')])",
    }
    for name in ("notebooks/rig.py", "logs/1.txt", "teaching/film.mp4"):
        book.write(name, "BORE = 8")
    file_points(tmp_path / "named", "ammonia", 1000)
    file_points(tmp_path / "given", "ammonia", 2000)
    file_points(tmp_path / "linked", "ammonia", 3000)
    (book.root / "digitized_data/linked").symlink_to(tmp_path / "linked/ammonia_5_3000")
    monkeypatch.setenv("TWOPHASE_DATA", str(tmp_path / "named"))
    data = tmp_path / "given"
    assert book.execute(cells, data=data)[0][0].text == "[1000.0, 2000.0, 3000.0]\n"

    book.write("teaching/film.mp4", "another")
    file_points(data, "co2", 4000)
    assert book.stale(cells, data=data) == []
    assert book.stale(cells) == ["points"]
    for name in ("notebooks/rig.py", "logs/1.txt"):
        book.write(name, "BORE = 9")
        assert book.stale(cells, data=data) == ["files"]
        book.write(name, "BORE = 8")
    book.write("logs/2.txt", "new")
    file_points(data, "ammonia", 5000)
    assert book.stale(cells, data=data) == ["files", "points"]


def test_a_notebook_that_writes_a_file_is_executed_every_time(book):
    cells = {"writer": "with open('result.csv', 'w') as file:\n    file.write('1')"}
    book.write("notebooks/result.csv", "1")
    book.execute(cells)
    assert book.stale(cells) == ["writer"]


def test_a_run_for_teaching_serves_the_site_too_until_a_fresh_one_fails(book, monkeypatch):
    code = """import os
from IPython.display import display
assert "BROKEN" not in os.environ
records = [{"figures": []}, {"svg": os.environ["TWOPHASE_SVG"]}]
display({"text/plain": ""}, raw=True, metadata={"twophase": records})"""
    ((output,),) = book.execute({"page": code}, switches={"TWOPHASE_SVG": "1"})
    assert output.metadata.twophase == [{"figures": []}, {"svg": "1"}]
    ((output,),) = book.execute({"page": code})
    assert (output.metadata.twophase, book.executed) == ([{"figures": []}], [])
    monkeypatch.setenv("BROKEN", "1")
    with pytest.raises(ValueError, match="AssertionError"):
        book.execute({"page": code}, fresh=True)
    assert book.stale({"page": code}) == ["page"]
