"""Each chapter is true with none of its paper's figures filed, some, or all. Every point here is made up."""

import re
from types import SimpleNamespace

import pytest
from bs4 import BeautifulSoup

import in_process
from made_up_points import file_figures
from outputs import glued_text, shown_text
from twophase import datasets
from twophase.notebook import records
from twophase_tools.builder.ledger import ledger_parts
from twophase_tools.builder.myst import prose

MARKUP = "<script>alert(1)</script> $x_{$"
NOTE = f"made up for a *trial* {MARKUP}"
STATES = {"none": slice(0), "some": slice(None, None, 2), "all": slice(None)}


def outputs(notebook):
    return [output for cell in notebook.cells for output in cell.get("outputs", [])]


def shown(notebook, mime_type):
    return "".join(output.get("data", {}).get(mime_type, "") for output in outputs(notebook))


@pytest.fixture(
    scope="module", params=[(name, state) for name in datasets.papers() for state in STATES], ids="-".join
)
def chapter(request, tmp_path_factory):
    name, state = request.param
    figures = datasets.metadata(datasets.papers()[name])["figures"]
    filed = list(figures)[STATES[state]]
    notebook = in_process.run(
        name, data=file_figures(name, tmp_path_factory.mktemp(name), filed, NOTE, MARKUP)
    )
    claims = list(records(notebook, "claim"))
    return SimpleNamespace(
        name=name, state=state, figures=figures, filed=filed, notebook=notebook, claims=claims
    )


def test_each_filed_figure_and_no_other_is_replotted_once_with_its_note_and_its_csv(chapter):
    page = BeautifulSoup(shown(chapter.notebook, "text/html"), "html.parser")
    captions = [link.parent for link in page.select("a[download]")]
    assert sorted(caption.b.text for caption in captions) == sorted(
        f"The paper's Fig. {n}." for n in chapter.filed
    )
    assert all(NOTE in caption.text for caption in captions)
    said = " ".join(each.text for each in page.select(".tp-caption, .tp-says"))
    assert said.count(NOTE) == len(chapter.filed)
    assert all(figure["says"] in shown(chapter.notebook, "text/plain") for figure in chapter.figures.values())


def test_each_filed_parity_or_ratio_plot_is_scored(chapter):
    scored = [n for n in chapter.filed if "predicted" in chapter.figures[n]["axes"]["y"]["quantity"]]
    tables = {label for label in records(chapter.notebook, "table") if str(label).startswith("scores_paper")}
    assert tables == {f"scores_paper_fig_{n}" for n in scored}


def test_the_filers_words_stay_text(chapter):
    assert "<script>alert" not in shown(chapter.notebook, "text/html")
    assert "alert(1)" not in shown(chapter.notebook, "application/papermill.record/text/plain")


def test_no_claim_asks_for_a_figure_that_is_filed(chapter):
    for claim in chapter.claims:
        asked = re.findall(r"Figs?\. ((?:\d[\d.]*[ab]?(?:, | and | to | or )?)+)", claim["needs"] or "")
        assert not {*re.findall(r"\d+(?:\.\d+)?[ab]?", " ".join(asked))} & {*chapter.filed}, claim["id"]


def test_the_summary_and_the_front_page_say_what_the_points_show(chapter):
    lead = glued_text(chapter.notebook, "points_show")
    assert "## What we found\n\n{glue:text}`points_show`" in prose(chapter.notebook.cells)
    assert ("Fig" in lead) == (chapter.state != "none")
    wanted = glued_text(chapter.notebook, "points_wanted")
    assert ("none of the paper's points" in wanted) == (chapter.state == "none")
    front = ledger_parts({f"notebooks/{chapter.name}": chapter.notebook}, {})["readers"]
    assert ("none of the papers' points" in front) == (chapter.state == "none")


def test_the_text_has_every_number_that_it_quotes(chapter):
    glued = {
        output.get("metadata", {}).get("scrapbook", {}).get("name") for output in outputs(chapter.notebook)
    }
    assert set(re.findall(r"\{glue:text\}`(\w+)", prose(chapter.notebook.cells))) <= glued
    assert not re.findall(r".*\b(?:nan|inf)\b.*", shown_text(chapter.notebook))
