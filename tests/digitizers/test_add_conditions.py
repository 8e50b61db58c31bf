"""How `add` settles a series' conditions and an axis's meaning. All points are made up."""

import itertools

import numpy as np
import pandas as pd
import pytest

from twophase import add, datasets
from twophase.units import to_si
from wpd_exports import project, saved

FIGURES = {
    (chapter, number): figure
    for chapter, folder in datasets.papers().items()
    for number, figure in datasets.metadata(folder)["figures"].items()
}


def believable(figure, shares=(0.3, 0.5)):
    return np.column_stack([np.interp(shares, (0, 1), axis["plausible"]) for axis in figure["axes"].values()])


@pytest.fixture
def file(tmp_path):
    """Add one series, and return the figure's points."""

    def add_series(chapter, number, name, points=None, **options):
        figure = FIGURES[chapter, number]
        frame = pd.DataFrame(believable(figure) if points is None else points, columns=["x", "y"])
        if points is None:
            options |= {f"{side}_unit": axis["unit"] for side, axis in figure["axes"].items()}
        add(chapter, number, frame.assign(series=name), data=tmp_path, **options)
        return datasets.figure_points(chapter, number, tmp_path)

    return add_series


@pytest.mark.parametrize(("chapter", "number"), FIGURES)
def test_every_figure_takes_every_series(tmp_path, chapter, number):
    figure = FIGURES[chapter, number]
    rules = figure["series_by"]
    settings = list(itertools.product(*(rule.get("values") or rule["range"] for rule in rules.values())))
    names = [", ".join(f"{key}={value}" for key, value in zip(rules, row, strict=True)) for row in settings]
    points = believable(figure)
    ends = {side: axis["plausible"] for side, axis in figure["axes"].items()}
    export = saved(tmp_path / "wpd.json", project(dict.fromkeys(names, points.tolist()), **ends))
    units = {f"{side}_unit": axis["unit"] for side, axis in figure["axes"].items() if not axis["unit_stated"]}
    for flag in units:
        with pytest.raises(ValueError, match=f"gives no unit.*--{flag.replace('_', '-')}"):
            add(chapter, number, export, data=tmp_path, **(units | {flag: None}))
    add(chapter, f"Fig. {number}", export, data=tmp_path, **units)

    found = datasets.figure_points(chapter, number, tmp_path)
    assert set(figure["conditions"]) <= set(found.columns)
    for axis, column in zip(figure["axes"].values(), np.tile(points.T, len(names)), strict=True):
        np.testing.assert_allclose(found[axis["quantity"]], to_si(column, axis["unit"]))
    for (key, rule), values in zip(rules.items(), zip(*settings, strict=True), strict=True):
        assert found[key][::2].tolist() == pytest.approx(
            to_si(values, rule["unit"]) if "unit" in rule else values
        )


@pytest.mark.parametrize(
    ("chapter", "number", "name", "key", "value"),
    [
        *(
            ("ammonia", "5", name, "G", 150)
            for name in (
                "150",
                "G150",
                "fig5_G_150",
                "G-150",
                "150 kg/(m²·s)",
                "G=150 run 2",
                "mass flux 150",
            )
        ),
        ("ammonia", "5", "q = 70 kW/m2, G = 540000 kg/m2h", "G", 150),
        *(
            ("ammonia", "6", name, "q", 30e3)
            for name in ("q = 30 kW/m2", "30000 W/m²", "q_30_kW_m2", "q=30 G=150")
        ),
        *(
            ("ammonia", "7", name, "T_sat", 278.15)
            for name in ("5C", "Tsat=5 ℃", "278 K", "T = 41 F", "fig7 5°C")
        ),
        *(("co2", "5a", name, "T_sat", 268.15) for name in ("-5", "−5 °C", "T=-5C", "Tsat_-5")),
        ("libr", "9", "#24", "tube", "#24"),
        ("libr", "9", "Sandpaper No. 600", "tube", "#600"),
        ("r22_plate", "4", "h", "plate", "H"),
        ("r22_plate", "4", "H plate, kg/m2s", "plate", "H"),
        ("r22_plate", "3", "P=1,6MPa", "p", 1.6e6),
        ("r22_plate", "3", "14 bar", "p", 1.4e6),
        ("ammonia", "8", "Gungor & Winterton (1987)", "correlation", "Gungor-Winterton"),
        ("r113", "3.5", "q=19,840", "q", 19840 * 1.163),
        ("r113", "3.6", "Bo = 4.5×10⁻⁴", "Bo", 4.5e-4),
    ],
)
def test_names(file, chapter, number, name, key, value):
    assert file(chapter, number, name)[key].tolist() == pytest.approx([value] * 2)


@pytest.mark.parametrize(
    ("chapter", "number", "name"),
    [
        ("ammonia", "5", "Default Dataset"),
        ("ammonia", "5", "G=1500"),
        ("ammonia", "5", "G=150 kg/s"),
        ("ammonia", "5", "G=100, G=200"),
        ("ammonia", "5", "run 150"),
        ("ammonia", "7", "Dataset 5"),
        ("ammonia", "7", "5 K"),
        ("ammonia", "7", "Tw = 5 C"),
        ("co2", "5a", "fig5a-5C"),
        ("co2", "4b", "30 kW/m2K"),
        ("ammonia", "8", "Chen and Shah"),
        ("libr", "9", "#240"),
    ],
)
def test_a_doubtful_name_is_asked_about(file, chapter, number, name):
    with pytest.raises(
        ValueError, match=f'--set "{next(iter(FIGURES[chapter, number]["series_by"]))}=\\.\\.\\.'
    ):
        file(chapter, number, name)


def test_a_name_that_contradicts_the_text_needs_an_override(file):
    with pytest.raises(ValueError, match='--set "q=40 kW/m2".*70 kW/m2'):
        file("ammonia", "5", "G=150, q=40")
    with pytest.warns(UserWarning, match="not what the paper's text gives"):
        points = file("ammonia", "5", "G=150, q=40", set={"q": "40 kW/m2"})
    assert points[["G", "q", "D"]].iloc[0].tolist() == pytest.approx([150, 40e3, 0.003])


@pytest.mark.filterwarnings("ignore:.*not what the paper")
@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"G": "150"}, "with its unit"),
        ({"G": "-150 kg/m2s"}, "greater than 0"),
        ({"G": "150 kW"}, "not a unit like"),
        ({"G": "1,200 kg/m2s"}, "comma"),
        ({"G": float("nan")}, "finite"),
        ({"T_sat": "200 C"}, "T_sat = 200 degC is impossible"),
        ({"T_sat": 5}, "impossible"),
        ({"fluid": "custard"}, "custard"),
        ({"colour": "red"}, "no condition 'colour'"),
    ],
)
def test_impossible_conditions(file, given, message):
    with pytest.raises(ValueError, match=message):
        file("ammonia", "5", "G=150", set=given)


@pytest.mark.parametrize(
    ("chapter", "number", "name", "point", "options", "expected"),
    [
        ("ammonia", "5", "150", (20, 12e3), {"x_unit": "%", "y_unit": "W/m2K"}, {"x": 0.2, "h": 12e3}),
        ("ammonia", "5", "150", (12, 20), {"swap_axes": True, "y_unit": "%"}, {"x": 0.2, "h": 12e3}),
        ("ammonia", "8", "Chen", (0.2, 4), {"y_shows": "reciprocal"}, {"predicted_over_measured": 0.25}),
        (
            "ammonia",
            "8",
            "Chen",
            (0.2, -30),
            {"y_shows": "deviation", "y_unit": "%"},
            {"predicted_over_measured": 0.7},
        ),
        (
            "ammonia",
            "9",
            "all",
            (30, 2),
            {"x_shows": "square-root", "y_shows": "log10"},
            {"phi2": 900, "F": 100},
        ),
        ("ammonia", "3", "q=20", (100, 12), {"y_shows": "dp", "y_unit": "kPa"}, {"dpdz": 6e3}),
        ("co2", "7b", "0", (400, 3), {"y_shows": "dpdz", "y_unit": "kPa/m"}, {"dp": 15e3}),
        *(
            ("r113", "4.1", "all", (0.5, 1.8), {"y_unit": unit}, {"G": 500})
            for unit in ("10^6 kg/m2hr", "1e6 kg/m2hr", "×10⁶ kg/m²hr", "1e6", "×10⁶")
        ),
        ("ammonia", "9", "all", (3, 2), {"x_unit": "×10³"}, {"phi2": 3000}),
        ("r113", "3.4", "all", (10, 1e4), {"x_unit": "°C"}, {"dT": 10}),
        ("r113", "3.1", "all", (400, 0.1), {"x_unit": "kg/m2s", "y_unit": "kg/cm2"}, {"dp": 9806.65}),
    ],
)
@pytest.mark.filterwarnings("ignore:.*far outside the handles")
def test_axes_as_they_were_drawn(tmp_path, chapter, number, name, point, options, expected):
    add(chapter, number, saved(tmp_path / "wpd.json", project({name: [point]})), data=tmp_path, **options)
    assert datasets.figure_points(chapter, number, tmp_path).iloc[0][
        list(expected)
    ].to_dict() == pytest.approx(expected)


@pytest.mark.parametrize(
    ("points", "options", "cause"),
    [
        ([(0.2, 12e3), (0.4, 13e3)], {}, '--y-unit "W/m2K"'),
        ([(20, 12), (40, 13)], {}, '--x-unit "%"'),
        ([(12, 0.2), (13, 0.4)], {}, "look swapped"),
        ([(0.1 * i, 12) for i in range(1, 9)] + [(1.3, 12)], {}, "stray points"),
        ([(0.2, -12)], {}, "calibration"),
        ([(0.2, 12)], {"y_unit": "kPa"}, "not a unit like"),
        ([(0.2, 12)], {"y_shows": "reciprocal"}, "no other quantity"),
    ],
)
def test_unbelievable_values_are_refused_with_the_likely_cause(file, points, options, cause):
    with pytest.raises(ValueError, match=cause):
        file("ammonia", "5", "150", points, **options)


@pytest.mark.parametrize(
    ("chapter", "typed", "folder"),
    [
        ("r113", "3·5", "r113_fig_3_5"),
        ("R-113", "Fig.3-5", "r113_fig_3_5"),
        ("CO2", "Figure 4 (A)", "co2_fig_4a"),
    ],
)
def test_figures_as_they_are_typed(tmp_path, chapter, typed, folder):
    name = "q=20" if chapter == "CO2" else "q=19840"
    frame = pd.DataFrame({"series": [name], "x": 0.2, "y": 5000})
    assert add(chapter, typed, frame, data=tmp_path, y_unit="W/m2K").name == folder


def test_a_missing_multiplier_is_suggested(file):
    with pytest.raises(ValueError, match=r'--y-unit "10\^6 kg/m2hr"'):
        file("r113", "4.1", "all", [(0.5, 1.8), (0.9, 2.7)])


@pytest.mark.parametrize("name", ["Default Dataset", "Dataset 2", "Curve1", "10: points"])
def test_a_digitizers_own_name_for_a_series_is_not_its_label(file, name):
    assert set(file("ammonia", "10", name)["series"]) == {"points"}


def test_a_unit_alone_in_a_name_can_contradict_the_figure(tmp_path):
    (file := tmp_path / "G200 10C.csv").write_text("0.2, 12\n0.5, 18\n")
    with pytest.raises(ValueError, match="T_sat"):
        add("ammonia", "5", file, data=tmp_path / "data")
