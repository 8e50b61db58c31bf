"""One project for a whole paper, filled in as a user would, slips included. All points are made up."""

import io
import re
import shlex

import numpy as np
import pytest
from PIL import Image
from scipy import ndimage

from twophase import add, datasets
from twophase_tools.command import main
from wpd_exports import calibrate, click, named, pdf, project, saved, tar, unpacked, wide_csv

pytestmark = pytest.mark.filterwarnings("error")

LOW, HIGH = [(0.25, 0.2), (0.5, 0.3)], [(0.25, 0.6), (0.75, 0.8)]  # means of 12.5 and 35 on an axis up to 50
FILED = {"5": [12500], "6": [35000]}


@pytest.fixture
def content(tmp_path, capsys):
    """Ammonia's starter, with Figs. 5 and 6 side by side, and one series clicked in each."""
    paper, out = saved(tmp_path / "paper.pdf", pdf([], [])), tmp_path / "starter.tar"
    pages = [f"--page={text}" for text in ("3=2", "4=2", "5=1", "6=1", "8=2", "10=2")]
    main(["digitize", "ammonia", str(paper), "--out", str(out), *pages])
    capsys.readouterr()
    started = unpacked(out)["starter/wpd.json"]
    calibrate(started, "Fig. 5", (200, 700))
    calibrate(started, "Fig. 6", (1000, 700))
    click(started, "5: G=? (1)", "Fig. 5", LOW, "5: G=150")
    click(started, "6: q=? (1)", "Fig. 6", HIGH, "6: 30")
    return started


@pytest.fixture
def data(tmp_path):
    return tmp_path / "data"


@pytest.fixture
def file(content, tmp_path, data, capsys):
    def run(*flags, figure=()):
        export = saved(tmp_path / "wpd.json", content)
        status = main(["add", "ammonia", *figure, "--data", str(data), str(export), *flags])
        return status, "".join(capsys.readouterr())

    return run


def means(data):
    """For each filed figure, each series' mean on the y axis, in SI."""
    found = {}
    for folder in data.glob("*"):
        about, points = datasets.metadata(folder.name, data), datasets.load(folder.name, data)
        by_series = points.groupby("series")[about["axes"]["y"]["quantity"]]
        found[about["paper_figure"]] = sorted(by_series.mean().round(6))
    return found


def test_each_data_set_goes_to_its_figure_and_spares_are_not_mentioned(content, file, data):
    calibrate(content, "XY", (200, 700), y=(0, 2), page=2)
    click(content, "8: Wattelet (b)", "XY", LOW)
    calibrate(content, "Fig. 10", (1000, 700), x=(0, 50))
    click(content, "10: points", "Fig. 10", HIGH)
    status, said = file()
    assert (status, means(data)) == (0, FILED | {"8": [0.5], "10": [35000]})
    assert not re.search(r"\?|Warning|no points", said)
    assert datasets.figure_points("ammonia", "6", data)["q"].tolist() == [30e3, 30e3]


def test_from_python_with_no_starter_and_as_csv(tmp_path, data):
    content = {"axesColl": [], "datasetColl": []}
    for left, axes, name, shares in ((200, "Fig. 5", "G=150", LOW), (1000, "figure 6", "q=30", HIGH)):
        calibrate(content, axes, (left, 700), page=1)
        click(content, name, axes, shares)
    assert add("ammonia", saved(tmp_path / "wpd.json", content), data=data) == data
    assert means(data) == FILED
    add(
        "ammonia",
        saved(tmp_path / "all.csv", wide_csv({"7: 5": [(0.1, 9)], "5: 300": [(0.1, 8)]})),
        data=data,
    )
    assert means(data) == FILED | {"5": [8000, 12500], "7": [9000]}


def test_a_named_figure_takes_only_its_own_series(file, data):
    status, said = file(figure=["5"])
    assert (status, "other figures: '6: 30'" in said, means(data)) == (0, True, {"5": [12500]})
    status, said = file(figure=["7"])
    assert (status, "other figures than Fig. 7" in said) == (1, True)


def test_panels_whose_series_would_fit_each_other_are_kept_apart(tmp_path, data):
    content = {"axesColl": [], "datasetColl": []}
    for left, axes, name, shares in ((200, "Fig. 4a", "q=10", LOW), (1000, "Fig. 4(b)", "q=20", HIGH)):
        calibrate(content, axes, (left, 700), page=1)
        click(content, name, axes, shares)
    add("co2", "4b", saved(tmp_path / "wpd.json", content), data=data, y_unit="kW/m2K")
    assert means(data) == {"4b": [35000]}
    content["axesColl"][0] |= {"name": "XY"}
    content["datasetColl"][0] |= {"axesName": "XY"}
    with pytest.raises(ValueError, match="'q=10'.*not plain which"):
        add("co2", "4a", saved(tmp_path / "wpd.json", content), data=data, y_unit="kW/m2K")


def test_a_file_named_after_another_figure_is_pointed_out(tmp_path, data):
    with pytest.warns(UserWarning, match="named like another figure than Fig. 5"):
        add("ammonia", "5", saved(tmp_path / "ammonia_6.json", project({"150": [(0.2, 9)]})), data=data)


def test_it_can_be_run_again_as_the_work_grows(content, file, data):
    file("--note", "made up")
    assert (file()[0], means(data)) == (0, FILED)
    click(content, "5: G=150", "Fig. 5", [(0.75, 0.4)], "5: G=200")
    click(content, "5: G=? (2)", "Fig. 5", HIGH, "5: G=150")
    calibrate(content, "Fig. 6", (1000, 700), y=(0, 25))
    assert (file()[0], means(data)) == (0, {"5": [15000, 35000], "6": [17500]})
    assert datasets.metadata("ammonia_fig_6", data)["series"]["q = 30 kW/m2"]["source"]["note"] == "made up"


@pytest.mark.parametrize("flags", [["--series", "6: 30", "q=40 kW/m2"], ["--y-unit", "6=10^2 W/m2K"]])
def test_a_flag_that_is_forgotten_the_next_time_changes_nothing_unasked(file, data, flags):
    assert file(*flags)[0] == 0
    status, said = file()
    assert (status, "same flags" in said) == (1, True)
    assert (file("--replace")[0], means(data)) == (0, FILED)


def test_another_reading_of_a_series_is_not_overwritten_unasked(content, file, data):
    file()
    named(content["datasetColl"], "5: G=150")["data"] = []
    click(content, "5: G=150", "Fig. 5", HIGH)
    status, said = file()
    assert (status, "--replace" in said, means(data)) == (1, True, FILED)


def with_pressure_gradients(content):
    for number, left, name in (("3", 200, "3: q=? (1)"), ("4", 1000, "4: T_sat=0")):
        calibrate(content, f"Fig. {number}", (left, 700), x=(0, 400), y=(0, 800))
        click(content, name, f"Fig. {number}", LOW, name.replace("?", "20"))


def test_all_that_is_missing_is_asked_for_at_once(content, file, data):
    with_pressure_gradients(content)
    click(content, "5: G=? (2)", "Fig. 5", HIGH)
    status, said = file()
    assert (status, data.exists()) == (1, False)
    flags = re.findall(r'--y-unit "[^"]*"|--series "[^"]*" "[^"]*"', said)
    assert file(*shlex.split(" ".join(flags).replace("...", "300")))[0] == 0
    assert means(data) == FILED | {"3": [200e3], "4": [200e3], "5": [12500, 35000]}


def test_both_units_of_one_figure_are_asked_for_at_once(tmp_path, data):
    with pytest.raises(ValueError, match="(?s)--x-unit.*--y-unit"):
        add("co2", "8", saved(tmp_path / "a.csv", "10, 12\n"), data=data)


def test_a_unit_serves_the_figures_that_lack_one_unless_they_have_their_own(content, file, data):
    with_pressure_gradients(content)
    assert file("--y-unit", "4=Pa/m", "--y-unit", "kPa/m")[0] == 0
    assert means(data) == FILED | {"3": [200e3], "4": [200]}
    for item in (*content["axesColl"], *content["datasetColl"]):
        item |= {key: "Fig. 3 y: Pa/m" for key, value in item.items() if value == "Fig. 3"}
    assert file("--y-unit", "kPa/m", "--replace")[0] == 0
    assert means(data) == FILED | {"3": [200], "4": [200e3]}


@pytest.mark.parametrize("flags", [["--y-unit", "W/m2K"], ["--swap-axes"], ["--set", "q=40 kW/m2"]])
def test_a_flag_that_needs_a_figure_is_not_applied_to_all(file, data, flags):
    status, said = file(*flags)
    assert (status, "figure" in said, data.exists()) == (1, True, False)


def handle(content, index):
    return named(content["axesColl"], "Fig. 6")["calibrationPoints"][index]


def never_calibrated(content):
    for index in range(4):
        handle(content, index).update(dx="", dy="")


def unmoved(content):
    x, y = named(content["axesColl"], "Fig. 6")["metadata"]["twophase"]["placeholder"][3]
    handle(content, 3).update(px=x, py=y)


def on_one_plot(content):
    calibrate(content, "Fig. 6", (205, 700))
    named(content["datasetColl"], "6: 30")["data"] = [{"x": 300, "y": 600}]


SLIPS = {
    "type their values and press Calibrate": never_calibrated,
    "Y2 is still where the starter put it": unmoved,
    "meet at 72°": lambda content: handle(content, 3).update(px=1100),  # tan 18° is about 100 / 300
    "far outside the handles": lambda content: click(content, "6: 30", "Fig. 5", [(0.5, 0.5)]),
    "are not of one figure": lambda content: named(content["datasetColl"], "6: 30").update(axesName="Fig. 5"),
    "its name, its axes": lambda content: click(content, "6: 30", "Fig. 6", [], "7: 5"),
    "on the plot of Fig. 5": on_one_plot,
}


@pytest.mark.parametrize("message", SLIPS)
def test_a_slip_in_one_figure_files_none(content, file, data, message):
    SLIPS[message](content)
    status, said = file()
    assert (status, message in said, data.exists()) == (1, True, False)
    assert (file("--skip", "Fig. 6")[0], means(data)) == (0, {"5": [12500]})


def test_no_skipping_is_advised_where_it_would_leave_nothing(content, file):
    unmoved(content)
    assert 'To file the others, add --skip "6: 30"' in file()[1]
    named(content["axesColl"], "Fig. 5")["calibrationPoints"][0].update(dx="", dy="")
    assert "--skip" not in file()[1]


def test_a_data_set_of_no_figure_and_another_chapters_project_are_refused(content, file, tmp_path, data):
    calibrate(content, "XY", (200, 700), page=2)
    click(content, "G=300", "XY", LOW)
    assert "not plain which" in file()[1]
    with pytest.raises(ValueError, match="made for the chapter 'ammonia'"):
        add("r22_plate", tmp_path / "wpd.json", data=data)
    assert not data.exists()


def test_a_named_data_set_that_stayed_empty_is_pointed_out(content, file):
    click(content, "G=300", "Fig. 5", [])
    assert "Warning: no points in 'G=300'" in file()[1]


def test_a_failed_write_takes_back_the_other_figures(content, file, data, fail_to_replace):
    file()
    click(content, "5: G=150", "Fig. 5", HIGH)
    fail_to_replace(data / "ammonia_fig_6")
    assert (file()[0], means(data)) == (1, FILED)


def as_tar(path, content, name, scan):
    return saved(path, tar({"p/info.json": {"images": [name]}, "p/wpd.json": content, f"p/{name}": scan}))


def screenshot():
    image, packed = Image.new("RGB", (1800, 900), "white"), io.BytesIO()
    for x, y in ((300, 640), (400, 610)):
        image.paste("blue", (x - 9, y - 9, x + 9, y + 9))
    image.save(packed, "PNG")
    return packed.getvalue()


# Blue squares at Fig. 5's two clicks: 3 pixels to a point, from the top left of the page as it is shown.
SCANS = {
    "plain.pdf": pdf(["0 0 1 rg 97 583.7 6 6 re 130.3 593.7 6 6 re f"]),
    "cropped.pdf": pdf(
        ["0 0 1 rg 117 533.7 6 6 re 150.3 543.7 6 6 re f"], page_keys="/CropBox[20 0 600 750]"
    ),
    "turned.pdf": pdf(["0 0 1 rg 210.3 97 6 6 re 200.3 130.3 6 6 re f"], page_keys="/Rotate 90"),
    "shot.png": screenshot(),
}


@pytest.mark.parametrize("name", SCANS)
def test_a_proof_has_each_dot_on_its_marker(content, tmp_path, data, name):
    click(content, "5: G=150", "Fig. 5", [], "5: G=150 원 $x_{$")
    add("ammonia", "5", as_tar(tmp_path / "done.tar", content, name, SCANS[name]), data=data)
    red, green, blue = np.array(Image.open(tmp_path / "done_proofs" / "fig_5.png"), int).T[:3]
    markers = (blue > 200) & (red < 60) & (green < 60)
    dots = ndimage.binary_fill_holes(markers) & (red > 200) & (blue < 100)
    assert ndimage.label(dots)[1] == 2
    assert {file.suffix for file in data.rglob("*.*")} == {".json"}


@pytest.mark.parametrize(("name", "mode"), [("data", 0o755), ("read-only", 0o555)])
def test_no_proof_goes_into_the_data_folder_or_a_read_only_one(
    content, tmp_path, data, monkeypatch, name, mode
):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    (folder := tmp_path / name).mkdir()
    archive = as_tar(folder / "done.tar", content, "a.png", SCANS["shot.png"])
    folder.chmod(mode)
    add("ammonia", archive, data=data)
    folder.chmod(0o755)
    assert sorted(file.name for file in tmp_path.glob("*_proofs/*.png")) == ["fig_5.png", "fig_6.png"]
    assert not list(folder.rglob("*.png"))


def test_a_damaged_scan_costs_only_the_proof(content, tmp_path, data):
    with pytest.warns(UserWarning, match="no proof.*damaged"):
        add("ammonia", as_tar(tmp_path / "done.tar", content, "a.pdf", b"%PDF-1.4"), data=data)
    assert means(data) == FILED
