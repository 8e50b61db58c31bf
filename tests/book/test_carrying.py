"""A chapter's modules and points go with its download, and its folded calls lead to their code."""

import json
import sys

import pandas as pd
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

import in_process
from outputs import shown_text
from twophase import add, chapters
from twophase.datasets import _locations
from twophase.notebook.live import carry
from twophase_tools.builder.carrying import carried_files
from twophase_tools.builder.cells import for_the_page
from twophase_tools.builder.download import readable
from twophase_tools.builder.references import Bibliography

FIGURES = """from twophase.datasets import figure_points

SCALE = 1e3
UNUSED = "'''"


def _mean(points):
    return points["h"].mean() / SCALE


def mean_h():
    print(_mean(figure_points("ammonia", "5")))
"""


@pytest.fixture
def book(tmp_path, monkeypatch):
    monkeypatch.setattr(chapters, "__path__", list(chapters.__path__))
    monkeypatch.setattr(_locations, "carried", [])
    folder = tmp_path / "notebooks/chapters/mine"
    folder.mkdir(parents=True)
    for name, text in {"__init__": "", "figures": FIGURES, "problems": "ANSWER = 'okapi'"}.items():
        (folder / f"{name}.py").write_text(text, encoding="utf-8")
    yield tmp_path
    sys.modules.pop("twophase.chapters.mine", None)


def chapter():
    call = new_code_cell("figures.mean_h()", metadata={"tags": ["hide-input"]})
    return new_notebook(cells=[new_code_cell("from twophase.chapters.mine import figures, problems"), call])


def test_a_download_gives_the_same_result_away_from_its_book_and_its_points(book):
    points = pd.DataFrame({"x": [0.2, 0.4], "y": [10, 12]})
    add("ammonia", "5", points, data=book / "mine", set={"G": "150 kg/m2s"})
    files = carried_files(chapter(), "notebooks/ammonia", book, book / "mine")
    download = readable(chapter(), "notebooks/ammonia", {}, Bibliography(book), files=files)
    assert shown_text(in_process.execute(download)).strip().endswith("11.0")
    assert download.cells[-1].source == "figures.mean_h()"


def test_the_students_download_holds_no_problems_answer(book):
    assert "okapi" in json.dumps(carried_files(chapter(), "notebooks/mine", book, None))
    assert "okapi" not in json.dumps(carried_files(chapter(), "notebooks/mine", book, None, False))


def test_a_carried_file_stays_in_its_folder(book):
    with pytest.raises(ValueError, match="no path within"):
        carry({"../outside.py": ""})


def test_a_fold_on_the_page_shows_the_code_that_it_calls_and_no_other(book):
    fold = for_the_page(chapter(), book).cells[-1].source
    assert all(part in fold for part in ("mine/figures.py", "def mean_h", "def _mean", "SCALE = 1e3"))
    assert "UNUSED" not in fold


def test_an_exercises_question_outlasts_clear_outputs(book):
    prefix = "application/papermill.record/"
    scrap = {"scrapbook": {"name": "p", "mime_prefix": prefix}}
    glued = new_output("display_data", {f"{prefix}text/plain": "'350'"}, metadata=scrap)
    cells = [
        new_markdown_cell("# Title\n\n```{exercise}\nWhy {glue:text}`p` kPa?\n```"),
        new_code_cell("compute()", outputs=[glued]),
    ]
    made = readable(new_notebook(cells=cells), "one", {}, Bibliography(book), on_github="a/b").cells
    assert "Why 350 kPa?" in [cell.source for cell in made if cell.cell_type == "markdown"]
    assert "Clear Outputs" in made[0].source
    assert "git+https://github.com/a/b" in made[0].source
