import json
import shutil

import numpy as np
import pytest
from pytest import approx

from twophase import datasets
from twophase.datasets._locations import bundled_sources
from twophase.datasets._wpd import project_series

DATA = bundled_sources() / "digitized_data"


@pytest.mark.parametrize("folder", sorted(DATA.iterdir()), ids=lambda folder: folder.name)
def test_every_folder_says_where_its_numbers_came_from(folder):
    about = datasets.metadata(folder.name)
    assert about["origin"] in ("digitized", "transcribed")
    assert all(about[key] for key in ("citation", "method", "licence", "caveats"))
    assert {file.suffix for file in folder.iterdir()} <= {".json", ".csv"}


@pytest.mark.parametrize("file", sorted(DATA.glob("*/wpd.json")), ids=lambda file: file.parent.name)
def test_pixels_convert_to_the_values_that_the_digitizing_script_recorded(file):
    project = json.loads(file.read_bytes())
    series = project_series(project)
    for dataset in project["datasetColl"]:
        assert series[dataset["name"]] == approx(
            np.array([point["value"] for point in dataset["data"]]), rel=1e-5
        )


def test_kattan_in_si_units():
    points = datasets.load("kattan_1998_r134a")
    conditions = points[["G", "q", "T_sat", "D"]].drop_duplicates().sort_values("G").to_numpy()
    assert conditions == approx(
        np.array([[G, q, 277.55, 0.01092] for G, q in [(100, 1200), (199, 4000), (299, 5000)]])
    )
    assert (points.groupby("G").past_dryout.last()).all()


def test_a_repeated_series_counts_once():
    assert set(datasets.load("dobson_1998_three_fluids").fluid) == {"R410A", "R22"}
    assert "R134a" in set(datasets.load("dobson_1998_three_fluids", repeats=True).fluid)


@pytest.mark.parametrize("name", ["kattan_1998_r134a_second_drawing", "dobson_1998_r134a_second_drawing"])
def test_two_drawings_agree_within_two_pixels(name):
    x1, x2, y1, y2 = json.loads((DATA / name / "wpd.json").read_bytes())["axesColl"][0]["calibrationPoints"]
    per_pixel = abs((float(y2["dy"]) - float(y1["dy"])) / (y2["py"] - y1["py"]))
    assert 0 < datasets.reading_errors(name).h.abs().max() < 2 * per_pixel


def test_a_newer_format_is_refused_not_misread(tmp_path):
    file = shutil.copytree(DATA / "kattan_1998_r134a", tmp_path / "mine") / "metadata.json"
    file.write_text(json.dumps(json.loads(file.read_bytes()) | {"format_version": 99}))
    with pytest.raises(ValueError, match="format_version 99"):
        datasets.load("mine", tmp_path)


def test_an_unknown_name_lists_the_known_ones():
    with pytest.raises(ValueError, match="kattan_1998_r134a"):
        datasets.load("kattan")


def test_listings_follow_every_change_of_a_folder(tmp_path):
    file = shutil.copytree(DATA / "kattan_1998_r134a", tmp_path / "mine") / "metadata.json"
    assert "mine" in datasets.names("boiling", tmp_path)
    datasets.metadata("mine", tmp_path).clear()
    assert "mine" in datasets.names("boiling", tmp_path)
    file.write_bytes(file.read_bytes().replace(b'"boiling"', b'"boilinG"'))
    assert datasets.names("boilinG", tmp_path) == ["mine"]
    shutil.rmtree(file.parent)
    assert "mine" not in datasets.names(data=tmp_path)


def test_unchanged_metadata_is_not_parsed_again(monkeypatch):
    first = datasets.names()
    monkeypatch.setattr("json.JSONDecoder.decode", pytest.fail)
    assert datasets.names() == first
    assert datasets.figure_points("ammonia", "5").empty
