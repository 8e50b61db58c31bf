"""Engauge's layouts, and WebPlotDigitizer's groups and overrides, as they are exported. Made up."""

from itertools import zip_longest

import numpy as np
import pytest

from twophase import add, datasets
from wpd_exports import project, saved, single_csv, wide_csv, with_groups, with_overrides

pytestmark = pytest.mark.filterwarnings("error")

LOW, HIGH = [(0.125, 11.5), (0.5, 14.25)], [(0.25, 20.5), (0.625, 31.125), (0.75, 33.5)]
BOTH = [(150, *point) for point in LOW] + [(300, *point) for point in HIGH]


@pytest.fixture
def file(tmp_path):
    """Add an export, and return rows of G, x and h in kW/m2K."""

    def add_export(content, name="export.csv", **options):
        add("ammonia", "5", saved(tmp_path / name, content), data=tmp_path / "data", **options)
        return datasets.load("ammonia_fig_5", tmp_path / "data")[["G", "x", "h"]].to_numpy() / [1, 1, 1000]

    return add_export


def functions(names):
    rows = sorted([[x, y, ""] for x, y in LOW] + [[x, "", y] for x, y in HIGH])
    return [[["x", *names], *rows]]


def relations(names):
    rows = [[*a, *b] for a, b in zip_longest(LOW, HIGH, fillvalue=("", ""))]
    return [[["x", names[0], "x", names[1]], *rows]]


def one_curve_a_block(names):
    return [[["x", name], *points] for name, points in zip(names, (LOW, HIGH), strict=True)]


def engauge(blocks, delimiter=",", gnuplot=False, mark="."):
    def cell(value):
        text = value if isinstance(value, str) else str(value).replace(".", mark)
        return f'"{text}"' if delimiter == mark and mark in text else text

    texts = [
        "# " * gnuplot + "".join(delimiter.join(map(cell, row)) + "\n" for row in rows) for rows in blocks
    ]
    return ("\n\n" if gnuplot else "\n").join(texts)


@pytest.mark.parametrize("layout", [functions, relations, one_curve_a_block])
@pytest.mark.parametrize(
    ("names", "style"),
    [
        (("G=150", "G=300"), {}),
        (("150", "300"), {}),
        (("G=150 (kg/m2s)", "G = 300"), {"delimiter": "\t"}),
        (("G=150", "G=300"), {"delimiter": ";", "mark": ","}),
        (("G=150", "G=300"), {"mark": ","}),
        (("G=150", "G=300"), {"delimiter": " ", "gnuplot": True}),
        (("150", "300"), {"delimiter": " ", "mark": ","}),
    ],
)
def test_engauges_layouts(file, layout, names, style):
    np.testing.assert_allclose(file(engauge(layout(names), **style)), BOTH)


@pytest.mark.parametrize(
    "content",
    [
        engauge(one_curve_a_block(("G=150, circles", "G=300"))),
        engauge(one_curve_a_block(("G = 150", "G = 300")), " "),
        "x,Curve1\n\n" + engauge(one_curve_a_block(("G=150", "G=300"))),
        engauge(functions(("G=150", "G=300")), " ").replace(" \n", "\n"),
        engauge(functions(("G=150", "G=300")), " ").replace("x", "abscissa"),
        wide_csv({"a": LOW, "b": HIGH}).replace("a,,b,", "G=150,G=150,G=300,G=300"),
        wide_csv({"a": LOW, "b": HIGH}).replace("a,,b,", "G=150,Unnamed: 1,G=300,Unnamed: 3"),
    ],
)
def test_awkward_names_and_edited_files(file, content):
    np.testing.assert_allclose(file(content), BOTH)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("export.csv", "x,G=150\n" + single_csv(LOW)),
        ("G150.csv", "x,Curve1\n" + single_csv(LOW)),
        ("150.csv", "x,h,remarks\n" + single_csv(LOW).replace("\n", ",\n")),
        ("G150.csv", single_csv(LOW, comma=True).replace(";", "")),
        ("G150.csv", "x [%]   h [W/m2K]\n 12.5   11500\n 50.0   14250\n"),
        ("G150.json", project({"Default Dataset": LOW})),
    ],
)
def test_a_lone_series_has_its_own_name_and_its_files(file, name, content):
    np.testing.assert_allclose(file(content, name), BOTH[:2])


def test_a_later_block_headed_x_y_does_not_hide_the_first(file):
    found = file(engauge(one_curve_a_block(("G=150", "y"))), series={"y": {"G": 300}})
    np.testing.assert_allclose(found, BOTH)


def test_the_curves_name_outranks_the_files(file):
    with pytest.warns(UserWarning, match="'G=150', though 'G300' has another"):
        np.testing.assert_allclose(file("x,G=150\n" + single_csv(LOW), "G300.csv"), BOTH[:2])


def test_the_heading_h_is_not_plate_h(tmp_path):
    export = saved(tmp_path / "M.csv", "x,h\n50,10\n")
    add("r22_plate", "4", export, data=tmp_path, y_unit="kPa")
    assert datasets.figure_points("r22_plate", "4", tmp_path)["plate"].tolist() == ["M"]


@pytest.mark.parametrize(
    "header",
    [
        "x (G=150),y (G=150),x (G=300),y (G=300)",
        "G150_X,G150_Y,G300_X,G300_Y",
        "quality G=150,h G=150,quality G=300,h G=300",
        "-,G=150,-,G=300",
        "x1,G=150,x2,G=300",
        "x,G=150,x.1,G=300",
        "x,G=150,quality,G=300",
        "G=150 x,h,G=300 x,h",
        "G=150,G=150,G=300,G=300",
        "G=150,G=150.1,G=300,G=300.1",
        "G=150_1,G=150_2,G=300_1,G=300_2",
        "G=150,G=150 (2),G=300,G=300 (2)",
        "G=150...1,G=150...2,G=300...3,G=300...4",
        "G=150,,G=300,\nx,h,x,h",
        "G=150,G=150,G=300,G=300\nquality,h [kW/m2K],quality,h [kW/m2K]",
        "x,G=150,x,G=300\n-,kW/m2K,-,kW/m2K",
    ],
)
def test_columns_in_pairs_of_x_and_y(file, header):
    np.testing.assert_allclose(file(engauge([[header.split(","), *relations("ab")[0][1:]]])), BOTH)


@pytest.mark.parametrize(
    ("layout", "headings"),
    [
        (relations, "x,G=150,x,G=300\n%,W/m2K,%,W/m2K"),
        (relations, "G=150,,G=300,\nx,h,x,h\n[%],[W/m2K],[%],[W/m2K]"),
        (relations, "G=150,,G=300,\nX,Y,X,Y\n%,W/m2K,%,W/m2K"),
        (functions, "x,G=150,G=300\n%,10^-3 kW/m2K,W/m2K"),
        (functions, ",G=150,G=300\nx [%],h [W/m2K],h [W/m2K]"),
    ],
)
def test_names_and_units_in_rows_of_their_own(file, layout, headings):
    rows = [[cell and cell * (100 if cell < 1 else 1000) for cell in row] for row in layout("ab")[0][1:]]
    np.testing.assert_allclose(file(f"{headings}\n{engauge([rows])}"), BOTH)


@pytest.mark.parametrize("header", ["G=150,G=1502,G=300,G=3003", "V1,V2,V3,V4", "a,b,c,d", "x,G=150,,G=300"])
def test_qualities_are_not_filed_as_h_whatever_their_heading(file, header):
    with pytest.raises(ValueError, match="look like X, Y, X, Y"):
        file(engauge([[header.split(","), *relations("ab")[0][1:3]]]))


def test_pairs_without_conditions_are_two_series(file):
    content = engauge([[["Xa", "Ya", "Xb", "Yb"], *relations("ab")[0][1:]]])
    np.testing.assert_allclose(file(content, series={"Ya": {"G": 150}, "Yb": {"G": 300}}), BOTH)


@pytest.mark.parametrize("heading", ["x,h", "X,Y"])
def test_plot_digitizers_layout(file, heading):
    title = f'"h(x), created by Plot Digitizer, 2.6.9"\n"Date: 1/2/24, 9:00 AM"\n\n\n2\n{heading}\n'
    np.testing.assert_allclose(file(title + single_csv(LOW).replace("\n", ",\n"), "G150.csv"), BOTH[:2])


@pytest.mark.parametrize("header", ["x,h,error", "x,G=150,G=150 SD", "x,h,dh", "X,Y,yerr", "x,h,± h"])
def test_a_column_of_errors_is_no_series(file, header):
    with pytest.warns(UserWarning, match="left out as errors"):
        found = file(f"{header}\n" + single_csv(LOW).replace("\n", ",1.5\n"), "G150.csv")
    np.testing.assert_allclose(found, BOTH[:2])


def test_the_layout_that_a_refusal_shows_is_read(file):
    with pytest.raises(ValueError, match="This layout is always read") as refusal:
        file("G=150\n" + single_csv(LOW) + "G=300\n" + single_csv(HIGH))
    layout = str(refusal.value).partition("\n")[2]
    np.testing.assert_allclose(file(layout), [(150, 0.12, 8.4), (150, 0.31, 10.2), (300, 0.21, 9.4)])


REFUSED = [
    ("x1,G=150,G=200,x2,G=300\n0.1,8,9,0.2,10\n", "several columns of X"),
    (engauge(functions(("G=150, circles", "G=300"))), "take the commas"),
    (engauge(functions(("G = 150", "G = 300")), " "), "or spaces"),
    (engauge([functions(("", ""))[0][1:]]), "export with a header"),
    ("x,G=150\n0,1,12,5\n", "with tabs if the numbers have commas"),
    ("0.2, 12, 0, Primary group\n0.2, 14, 0, Group 1\n", "point groups.*as JSON"),
    ("0.2, 12, , \n0.4, 14, , 17\n", "overrides.*as JSON"),
    ("2020/01/05, 12\n", "date"),
    ("G=150,\nr,θ\n0.2,12\n", "only a 2D"),
    ("G=150,\nLabel,Value\n0.2,12\n", "only a 2D"),
    ('<?xml version="1.0"?>\n<!DOCTYPE engauge>\n<Document/>', "Engauge project.*export as CSV"),
    ('<?xml version="1.0"?>\n<data/>', "is XML"),
    (with_groups(project({"G=150": LOW}), ["upper", "lower"], (2, -2)), "which of its point groups"),
    (with_overrides(project({"G=150": LOW}), y="about 3"), "overridden with 'about 3'"),
]


@pytest.mark.parametrize(("content", "message"), REFUSED, ids=[case[1] for case in REFUSED])
def test_what_cannot_be_read_rightly_is_refused(file, tmp_path, content, message):
    with pytest.raises(ValueError, match=message):
        file(content, "G150.csv")
    assert not (tmp_path / "data").exists()


FILLED_IN = [[0.1, 10, ""], [0.2, 11, 20], [0.3, 12.5, 21], [0.45, 13, 23], [0.5, "", 24]]
STATIONS = {G: [(x, G / 20 + x) for x in (0.2, 0.3, 0.45)] for G in (150, 300, 400)}


def test_series_at_the_same_stations_are_filed_with_one_warning(file):
    with pytest.warns(UserWarning, match="same X") as caught:
        found = file(engauge([[["x", f"G={G}"], *points] for G, points in STATIONS.items()]))
    assert len(caught) == 1
    np.testing.assert_allclose(found, [(G, *point) for G, points in STATIONS.items() for point in points])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (engauge([[["x", "G=150", "G=300"], *FILLED_IN]]), "not measurements.*Raw Xs and Ys"),
        ("x,G=150\n" + single_csv([(i / 20, 10 + i) for i in range(1, 15)]), "evenly spaced"),
        (wide_csv({"G=150": [(x + d / 1e3, y + d) for x, y in HIGH for d in (0, 2, -2)]}), "error bar"),
    ],
)
def test_points_that_may_not_be_measurements_are_pointed_out(file, content, message):
    with pytest.warns(UserWarning, match=message):
        file(content)


@pytest.mark.parametrize(
    ("names", "shifts"),
    [(["", "+SD", "-SD"], (0, 2, -2)), (["max", "mean", "min"], (2, 0, -2)), (["h", "y_err"], (0, 2))],
)
def test_the_ends_of_error_bars_are_left_out(file, names, shifts):
    content = with_groups(project({"G=150": LOW, "G=300": HIGH}), names, shifts)
    np.testing.assert_allclose(file(content, "wpd.json"), BOTH)


def test_groups_with_other_names_are_left_out_with_a_warning(file):
    with pytest.warns(UserWarning, match="2 points in groups 'second run' are left out"):
        found = file(with_groups(project({"G=150": LOW}), ["first run", "second run"], (0, 2)), "wpd.json")
    np.testing.assert_allclose(found, BOTH[:2])


def test_a_typed_value_stands_and_outlasts_the_next_series(file, tmp_path):
    file(with_overrides(project({"G=150": LOW}), x=None, y="12.75"), "first.json")
    found = file(with_overrides(project({"G=300": HIGH}), x=0), "second.json")
    np.testing.assert_allclose(found, [(150, 0.125, 12.75), BOTH[1], (300, 0, 20.5), *BOTH[3:]])
    assert '"y": 12.75' in (tmp_path / "data" / "ammonia_fig_5" / "wpd.json").read_text("utf-8")


def test_a_stored_project_keeps_every_point_at_its_pixels(file, tmp_path):
    """Format version 1 knows no groups or overrides, so a folder that has them must not change."""
    file(project({"G=150": LOW}), "first.json")
    stored = with_overrides(with_groups(project({"G = 150 kg/m2s": LOW}), ["value", "upper"], (0, 2)), y=40)
    saved(tmp_path / "data" / "ammonia_fig_5" / "wpd.json", stored)
    h = [11.5, 13.5, 14.25, 16.25]
    np.testing.assert_allclose(datasets.load("ammonia_fig_5", tmp_path / "data")["h"] / 1000, h)
    np.testing.assert_allclose(file(project({"G=300": HIGH}), "second.json")[:4, 2], h)
