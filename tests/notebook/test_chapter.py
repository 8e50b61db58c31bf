"""What a `Chapter` shows and records, caught without a kernel."""

from xml.etree import ElementTree

import pandas as pd
import pytest

from outputs import table_rows
from twophase import add, saturation
from twophase.claims import about
from twophase.notebook import Chapter
from twophase.plots import panels

NOTE = "made up <b>for</b> a trial, T_a"
NOTE_AS_TEXT = "made up &lt;b&gt;for&lt;/b&gt; a trial, T_a"


@pytest.fixture
def file_points(tmp_path, monkeypatch):
    monkeypatch.setenv("TWOPHASE_DATA", str(tmp_path))
    points = pd.DataFrame({"x": [0.2, 0.4], "y": [10, 12]})
    settings = {"5": {"G": "150 kg/m2s"}, "6": {"q": "30 kW/m2"}}
    return lambda figure: add("ammonia", figure, points, data=tmp_path, set=settings[figure], note=NOTE)


def test_a_claim_waits_for_all_its_figures_and_then_credits_the_reader(shown, file_points):
    def judged():
        chapter = Chapter("ammonia")
        chapter.claim("a", "§1", "S.", about(1), 1, reason="R.", basis="measurement", figures=["5", "6"])
        return shown.recorded("claim")[-1]

    assert judged()["needs"] == "the points of Figs. 5 and 6"
    file_points("5")
    assert (judged()["verdict"], judged()["needs"]) == ("needs_data", "the points of Fig. 6")
    file_points("6")
    assert judged()["verdict"] == "reproduced"
    assert NOTE in judged()["readers_points"]
    assert NOTE_AS_TEXT in shown.html()


def test_a_readers_points_are_drawn_and_captioned_as_theirs(shown, file_points):
    file_points("5")
    chapter = Chapter("ammonia", "A")
    figure, (panel,) = panels(("x", "h"))
    panel.points(chapter.points("5"), "x", "h", by="G")
    chapter.figure(figure, "Caption.", "Two points.", ["5", "6"])
    assert figure.legends[0].texts[0].get_text() == "the paper's, G = 150 kg/(m² s)"
    assert f"2 points filed as the paper&#x27;s Fig. 5, with the note “{NOTE_AS_TEXT}”" in shown.html()
    assert "digitized from the paper&#x27;s Fig. 6." in shown.html()


def test_a_table_keeps_its_number_when_its_cell_is_run_again(shown):
    chapter, frame = Chapter("ammonia", "A"), pd.DataFrame({"n": [1, 2, 3]})
    for caption in ("First.", "Second.", "First."):
        chapter.table(frame, caption, rows=1)
    assert [shown.html().count(f"<b>Table A{n}.</b>") for n in (1, 2, 3)] == [2, 1, 0]
    assert "<summary>2 more</summary>" in shown.html()


def test_a_lettered_chapter_shows_its_claims_once_at_the_end(shown):
    chapter = Chapter("ammonia", "A")
    chapter.claim("a", "§1", "S.", about(1), 1, reason="R.", basis="paper")
    chapter.misprint("§2", "v for ν.")
    assert not shown
    chapter.verdicts()
    assert [claim["id"] for claim in shown.recorded("claim")] == ["a"]
    assert [slip["what"] for slip in shown.recorded("misprint")] == ["v for ν."]


def test_the_source_of_a_property_is_named(shown):
    Chapter("primer").provenance(saturation("Water", T=373).replace(sigma=0.06))
    assert "water are from CoolProp, except the surface tension (set by us)." in shown.html()


@pytest.mark.parametrize(
    ("values", "answer", "cause"),
    [(range(59), float, "59 sets of numbers"), (range(60), lambda a: float("nan"), "no answer")],
)
def test_a_problem_needs_enough_variants_that_all_have_answers(values, answer, cause):
    with pytest.raises(ValueError, match=cause):
        Chapter("primer").practice("T", "{a}?", {"a": values}, answer)


def test_a_claim_refuses_an_extra_positional_argument():
    with pytest.raises(TypeError, match="positional"):
        Chapter("ammonia").claim("a", "§1", "S.", about(1), 1, "paper", reason="R.")


def test_a_mistyped_chapter_is_named_when_its_paper_is_wanted():
    with pytest.raises(KeyError, match="'amonia' is none of the papers .*ammonia"):
        Chapter("amonia").values["G"]


def test_a_column_named_figure_credits_no_reader():
    figure, (panel,) = panels(("x", "h"))
    panel.points(pd.DataFrame({"x": [0.5], "h": 1e3, "series": "A", "figure": "3"}), "x", "h")
    assert panel.ax.get_legend_handles_labels()[1] == ["measured, A"]


def test_a_figure_carries_its_svg_only_on_request_and_the_same_each_time(shown, monkeypatch):
    def draw():
        figure, (panel,) = panels(("x", "h"))
        panel.line([0, 1], [1e3, 2e3], "rising")
        Chapter("ammonia", "A").figure(figure, "Caption.", "A line.", label="fig_line")

    draw()
    assert not shown.recorded("svg")
    monkeypatch.setenv("TWOPHASE_SVG", "1")
    draw()
    draw()
    first, second = shown.recorded("svg")
    assert first == second
    assert ElementTree.fromstring(first.pop("svg")).tag.endswith("svg")
    assert first == {"number": "A1", "label": "fig_line", "caption": "Caption.", "alt": "A line."}


def test_a_claim_calls_its_function_only_on_filed_points_and_never_asks_for_them_again(shown, file_points):
    def judged(function):
        Chapter("ammonia").claim("a", "§1", "S.", about(11e3), function, reason="R.", figures=["5"])
        return shown.recorded("claim")[-1]

    assert judged(lambda points: 1 / 0)["needs"] == "the points of Fig. 5"
    file_points("5")
    assert judged(lambda points: points["h"].mean())["verdict"] == "reproduced"
    beyond_the_runs = judged(lambda points: points["h"][points["x"] > 0.9])
    assert beyond_the_runs["verdict"] == "needs_data"
    assert "Fig" not in beyond_the_runs["needs"]


def test_the_papers_scores_stand_beside_ours_for_the_correlations_that_it_has(shown):
    ranking = pd.DataFrame({"correlation": ["a", "b"], "md": [5.0, 9.0], "ad": [1.0, -2.0]}, index=[7, 3])
    Chapter("ammonia", "A").deviations(ranking, "Made up.", {"b": (12, -3), "c": (1, 1)}, label="made_up")
    rows = table_rows({"cells": [{"outputs": shown}]}, "made_up")
    assert list(rows["a"]) == ["correlation", "MD", "printed MD", "AD", "printed AD"]
    assert list(rows["a"].values()) == ["a", "5.0", "–", "+1.0", "–"]
    assert list(rows["b"].values()) == ["b", "9.0", "12", "-2.0", "-3"]
