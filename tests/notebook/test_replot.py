"""A paper's figure, without its points and with them. Every point here is made up."""

import base64
import json

import pandas as pd
import pytest
from bs4 import BeautifulSoup

from outputs import glued_text, table_rows
from twophase import add
from twophase.notebook import Chapter, _figure
from wpd_exports import project, saved, wide_csv


@pytest.fixture
def file(tmp_path, monkeypatch):
    monkeypatch.setenv("TWOPHASE_DATA", str(tmp_path))

    def one(chapter, figure, x, y, **options):
        add(chapter, figure, pd.DataFrame({"x": x, "y": y}), data=tmp_path, **options)

    return one


@pytest.fixture
def drawn(monkeypatch):
    figures = []
    monkeypatch.setattr(_figure, "display_png", lambda figure, alt, label: figures.append(figure))
    return figures


def as_notebook(outputs):
    return {"cells": [{"outputs": outputs}]}


def csv_text(shown):
    address = BeautifulSoup(shown.html(), "html.parser").a["href"]
    return base64.b64decode(address.partition(",")[2]).decode("utf-8-sig")


def test_nothing_stands_in_for_a_figure_that_is_not_filed(shown, drawn, file):
    Chapter("ammonia", "A").replot("5", "8")
    assert not drawn
    assert "<table" not in shown.html()
    assert shown.recorded("figures") == [["5", "8"]]
    assert Chapter("ammonia").scores("8").empty


def test_a_replot_and_its_csv_are_in_the_papers_units(shown, drawn, file):
    file("r113", "3.5", [0.2, 0.4], [5000, 7000], set={"q": "19840 kcal/m2hr"}, note="<i>mine</i>")
    Chapter("r113", "D").replot("3.5")
    ((ax,),) = (figure.axes for figure in drawn)
    assert ax.lines[0].get_xydata().ravel() == pytest.approx([0.2, 5000, 0.4, 7000])
    assert "kcal/(m² h °C)" in ax.get_ylabel()
    assert [text.get_text() for text in drawn[0].legends[0].texts] == ["q = 19840 kcal/(m² h)"]
    assert csv_text(shown) == "q [kcal/(m² h)],x [-],h [kcal/(m² h °C)]\n19840,0.2,5000\n19840,0.4,7000\n"
    assert shown.html().count("&lt;i&gt;mine&lt;/i&gt;") == 1


def test_a_wild_model_leaves_the_points_half_the_plot(shown, drawn, file):
    file("ammonia", "5", [0.2, 0.4], [10, 12], set={"G": "150 kg/m2s"})
    Chapter("ammonia", "A").replot("5", model=lambda along: 1e3 * along["G"] * along["x"], model_name="Wild")
    (ax,) = drawn[0].axes
    assert ax.lines[1].get_ydata()[[0, -1]] == pytest.approx([30, 60])
    assert 8.5 < ax.get_ylim()[0] < 10 < 12 < ax.get_ylim()[1] < 14
    assert "Wild" in [text.get_text() for text in drawn[0].legends[0].texts]


def test_a_ratio_plot_is_scored_for_each_correlation_beside_the_printed_scores(shown, drawn, file):
    file("ammonia", "8", [0.2, 0.4], [1.1, 0.7], set={"correlation": "Chen"})
    file("ammonia", "8", [0.2, 0.4], [1.2, 1.4], set={"correlation": "Takamatsu"})
    Chapter("ammonia", "A").replot("8", printed={"Takamatsu": {"MD": 18.3}}, band=20)
    rows = table_rows(as_notebook(shown), "scores_paper_fig_8")
    assert list(rows["Chen"].values()) == ["Chen", "2", "20.0", "–", "-10.0", "-30", "+10", "50"]
    assert list(rows["Takamatsu"].values()) == ["Takamatsu", "2", "30.0", "18.3", "+30.0", "+20", "+40", "50"]
    assert "hide one another" in shown.html()


def test_a_parity_plot_is_scored_against_its_x_axis(file):
    file("ammonia", "10", [10, 20], [11, 15])
    assert Chapter("ammonia").scores("10", band=20).loc["all"].tolist() == pytest.approx(
        [2, 17.5, -7.5, -25, 10, 50]
    )
    with pytest.raises(ValueError, match="no parity or ratio plot"):
        Chapter("ammonia").scores("5")


def test_a_name_cannot_become_a_formula_in_the_csv(shown, drawn, file, tmp_path):
    file("ammonia", "8", [0.2, 0.4], [1.1, 0.7], set={"correlation": "Chen"})
    metadata = tmp_path / "ammonia_fig_8" / "metadata.json"
    about = json.loads(metadata.read_bytes())
    for series in about["series"].values():
        series["conditions"]["correlation"] = "=1+1"
    metadata.write_text(json.dumps(about))
    Chapter("ammonia", "A").replot("8")
    assert csv_text(shown).splitlines()[1].startswith("'=1+1,")


def test_the_lead_says_what_is_filed_and_what_to_file_next(shown, file):
    def lead(*sentences):
        shown.clear()
        Chapter("ammonia").lead(*sentences)
        return [glued_text(as_notebook(shown), name) for name in ("points_show", "points_wanted")]

    nothing = "This copy has none of the paper's points."
    assert lead("") == ["", f"{nothing} Filing Figs. 5, 6, 7 and 8 would give Tables 4 and 5."]
    file("ammonia", "5", [0.2, 0.4], [10, 12], set={"G": "150 kg/m2s"})
    assert lead("", "It rises.") == ["It rises.", "Filing Figs. 6, 7 and 8 would give Tables 4 and 5."]
    assert lead()[0] == "This copy has the points of the paper's Fig. 5."


@pytest.mark.parametrize("swapped", [False, True])
@pytest.mark.parametrize("form", ["json", "csv"])
def test_a_unit_that_the_text_lacks_is_the_one_that_was_read(shown, drawn, file, tmp_path, form, swapped):
    rows = [(100, 300), (200, 700)]  # G, and the gradient in Pa/m
    series = {"q=20": [row[::-1] for row in rows] if swapped else rows}
    content = project(series, x=(0, 800), y=(0, 800)) if form == "json" else wide_csv(series)
    export = saved(tmp_path / f"made_up.{form}", content)
    add("ammonia", "3", export, data=tmp_path, swap_axes=swapped, **{"xy"[not swapped] + "_unit": "Pa/m"})
    Chapter("ammonia", "A").replot("3")
    (ax,) = drawn[0].axes
    assert ax.get_ylabel() == "pressure gradient [Pa/m]"
    assert ax.lines[0].get_xydata().ravel() == pytest.approx([100, 300, 200, 700])
