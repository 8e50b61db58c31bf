"""What `compare` gives for a paper, and a user's own correlation in it. The points are made up."""

import json
import math
import re

import matplotlib
import numpy as np
import pandas as pd
import pytest
from pytest import approx

from made_up_points import grid, gungor_winterton_h
from twophase import TwophaseWarning, add, boiling, compare, datasets, read_points, reduction, saturation
from twophase_tools.command import main
from twophase_tools.scoring.reports import text_table

TWO = ["gungor_winterton_1987", "cooper_1984"]


@pytest.fixture
def points():
    """Gungor and Winterton's correlation lies 10 % above each."""
    table = grid(fluid="R134a", T_sat=278.15, D=0.008, G=[300, 400, 600], q=[1e4, 2e4], x=[0.2, 0.4, 0.7])
    return table.assign(h=gungor_winterton_h(table) / 1.1)


@pytest.fixture
def file(points, tmp_path):
    units = {"T_sat": "K", "D": "m", "G": "kg/m2s", "q": "W/m2", "h": "W/m2K"}
    points.rename(columns={n: f"{n} [{u}]" for n, u in units.items()}).to_csv(
        tmp_path / "rig.csv", index=False
    )
    return tmp_path / "rig.csv"


@pytest.fixture
def run(capsys):
    return lambda *arguments: (main(["compare", *map(str, arguments)]), *capsys.readouterr())


def five_percent_low(sat, *, G, q, x, D):
    table = pd.DataFrame({"fluid": sat.fluid, "T_sat": sat.T, "G": G, "q": q, "x": x, "D": D})
    return gungor_winterton_h(table) / 1.1 * 0.95


def test_own_function_is_ranked_and_tested_beside_ours(points):
    table = compare(points, extra={"mine": five_percent_low}, correlations=TWO).set_index("correlation")
    assert table.index.tolist() == ["mine", *TWO]
    assert table.loc["mine", ["md", "ad", "evidence", "standing"]].tolist() == [
        approx(5),
        approx(-5),
        "yours",
        "best",
    ]
    assert table.loc[TWO[0], ["runs", "md_excess", "standing"]].tolist() == [6, approx(5, abs=1e-3), "worse"]


def test_own_functions_get_the_keywords_that_they_name_and_cannot_spoil_them(points):
    def spoils(sat, x, **rest):
        x[:] = 0
        sat.T += 20
        return rest["G"]

    extra = {"spoils": spoils, "mine": five_percent_low, "flat": lambda sat: 4000}
    table = compare(points, extra=extra, correlations=[]).set_index("correlation")
    expected = [100 * (values / points["h"] - 1).mean() for values in (points["G"], 0.95 * points["h"], 4000)]
    assert table.loc[list(extra), "ad"].tolist() == approx(expected)


def test_a_function_for_one_point_is_called_at_each(points):
    def one_point(sat, *, G, q, x, D):
        return math.nan if x < 0.3 else boiling.gungor_winterton_1987(sat, G=G, q=q, x=x, D=D)

    extra = {"if": one_point, "masked": lambda sat, **at: np.ma.array(at["q"], mask=at["x"] < 0.3)}
    table = compare(points, extra=extra, correlations=[])
    assert (table["n"].tolist(), table["ad"][0]) == ([12, 12], approx(10, abs=1e-3))


@pytest.mark.parametrize(
    ("extra", "message"),
    [
        ({"mine": lambda sat, **_: 1 / 0}, "mine raised ZeroDivisionError"),
        ({"mine": lambda sat, x: math.sqrt(0.5 - x)}, r"mine raised ValueError.*T_sat = 278.15, x = 0.7"),
        ({"mine": lambda sat, x: x[:3] * x}, "with arrays it raised ValueError.*broadcast"),
        ({"mine": lambda G, q, x, D: q}, "saturation state before G"),
        ({"mine": lambda sat, x: x[:1]}, r"mine returned shape \(1,\).*\(18,\)"),
        ({"mine": lambda sat, x: x[:, None]}, "returned shape"),
        ({"mine": lambda sat: None}, "mine returned None"),
        ({"mine": lambda sat, x: x * 1j}, "real numbers"),
        ({"mine": lambda sat, *, Re: Re}, "mine cannot be called.*'Re'"),
        ({"mine": lambda sat, *, h: h}, "cannot be called"),
        (
            {"mine": lambda sat: setattr(sat, "T", sat.T - 273.15) or sat.rho_l},
            "mine raised ValueError: T = 5",
        ),
        ({"mine": 3}, "not a function"),
        ({"shah_1982": five_percent_low}, "one of our correlations"),
        ({"two\nlines": five_percent_low}, "a line of text"),
        ([five_percent_low], "a name"),
    ],
)
def test_a_faulty_function_is_named_and_no_file_changes(points, tmp_path, extra, message):
    (tmp_path / "each.csv").write_text("old")
    with pytest.raises(ValueError, match=message):
        compare(points, extra=extra, correlations=TWO, predictions=tmp_path / "each.csv")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_one_that_skips_points_is_not_the_best_and_stands_last(points, tmp_path):
    extra = {"shy": lambda sat, **at: np.where(at["x"] < 0.3, five_percent_low(sat, **at), np.nan)}
    table = compare(points, extra=extra, correlations=TWO, latex=tmp_path / "table.tex")
    assert table["standing"].tolist()[:2] == ["partial", "best"]
    rows = [
        line.split(" & ") for line in (tmp_path / "table.tex").read_text("utf-8").splitlines() if "&" in line
    ]
    assert rows[2][:4] == [r"\raggedright Gungor-Winterton (1987)$^{*}$", "$18$", "$10.0$", "$+10.0$"]
    assert rows[-1][:2] == [r"\raggedright shy$^{\ddagger}$", "$6$"]


def test_a_partial_correlation_that_is_better_is_shown_in_every_form(points, tmp_path):
    """Jung's is exact here, but has no value at x = 0: one row in 19 is too many to lack."""
    h = boiling.jung_1989(saturation("R134a", T=278.15), **points[["G", "q", "x", "D"]])
    with_inlet = pd.concat([points.assign(h=h), points[:1].assign(x=0.0)], ignore_index=True)
    files = {"latex": tmp_path / "t.tex", "plot": tmp_path / "p.svg", "deviation_plot": tmp_path / "d.svg"}
    table = compare(with_inlet, **files)
    assert table.loc[0, ["correlation", "standing"]].tolist() == ["jung_1989", "partial"]
    said = "With 18 of the 19 points, {}.* has too few to contend, but beats the best"
    assert re.search(said.format("jung_1989"), " ".join(text_table(table).split()))
    assert re.search(said.format("Jung"), files.pop("latex").read_text("utf-8"))
    for plot in files.values():
        assert re.search(r"Jung[^!]*!-- partial; beats the best", plot.read_text("utf-8"))


def test_on_three_real_runs_no_gross_error_is_a_tie():
    table = compare("kattan_1998_r134a").query("standing != 'partial'")
    assert {*table["standing"][table["md"] > 150]} == {"worse"}
    assert table["md"][table["standing"] == "tied"].max() <= 2 * table["md"].min()


def test_scans_that_are_labelled_as_runs_draw_a_warning_at_the_callers_line(points):
    scans = pd.concat([points[:3].assign(run=scan) for scan in range(5)])
    with pytest.warns(TwophaseWarning, match="logger's scans") as caught:
        compare(scans, correlations=TWO)
    assert caught[0].filename == __file__


def test_a_users_matplotlib_settings_do_not_change_a_plot(points, tmp_path):
    theirs = {"font.family": "Malgun Gothic", "text.usetex": True, "savefig.bbox": "tight", "axes.xmargin": 1}
    for name, settings in (("plain.png", {}), ("theirs.png", theirs)):
        with matplotlib.rc_context(settings):
            compare(points, correlations=TWO[:1], plot=tmp_path / name)
    assert (tmp_path / "plain.png").read_bytes() == (tmp_path / "theirs.png").read_bytes()


def test_users_text_stays_text(points, tmp_path):
    name, files = r"=[a]_b & 50% $\x{#}", {"latex": "t.tex", "predictions": "p.csv", "plot": "p.svg"}
    paths = {key: tmp_path / file for key, file in files.items()}
    compare(points.assign(run="@SUM(1)"), extra={name: five_percent_low}, correlations=[], **paths)
    assert r"={[}a{]}\_b \& 50\% \$\textbackslash{}x\{\#\}" in paths["latex"].read_text("utf-8")
    written = pd.read_csv(paths["predictions"])
    assert (written.columns[-1], written["run"][0]) == (f"'{name} predicted [W/m2K]", "'@SUM(1)")


def test_latex_spells_out_greek_and_warns_of_what_it_cannot(points, tmp_path):
    with pytest.warns(UserWarning, match="needs a package to set '식'"):
        compare(points, extra={"CO₂ φ≥Δ 식": five_percent_low}, correlations=[], latex=tmp_path / "t.tex")
    assert r"CO2 $\phi$$\geq$$\Delta$ 식" in (tmp_path / "t.tex").read_text("utf-8")


def test_predictions_file_holds_each_point_and_reads_back(run, file, points):
    each = file.with_name("each.csv")
    assert run(file, "--correlations", ",".join(TWO), "--predictions", each)[0] == 0
    written = pd.read_csv(each)
    assert written["row"].tolist() == list(range(2, 20))
    assert written[f"{TWO[0]} predicted [W/m2K]"].tolist() == approx(1.1 * points["h"], rel=1e-5)
    assert read_points(each)["h"].tolist() == approx(points["h"])


def test_plots_show_the_best_few_by_their_proper_names(run, file):
    parity, trends = file.with_name("parity.svg"), file.with_name("trends.svg")
    assert run(file, "--plot", parity, "--deviation-plot", trends)[0] == 0
    for plot, count in ((parity, 4), (trends, 12)):
        text = plot.read_text("utf-8")
        assert len(re.findall('id="axes_', text)) == count
        assert "Gungor-Winterton (1987)" in text and "gungor_winterton" not in text


def test_conjectures_are_marked_in_each_format(run, file):
    chosen = [file, "--correlations", "choi_oh_2013:phi", "--correlations", "choi_oh_2013:standard_x"]
    records = json.loads(run(*chosen, "--format", "json")[1])
    assert {row["correlation"][13:]: row["evidence"] for row in records} == {
        "phi": "conjecture",
        "standard_x": "the paper",
    }
    run(*chosen, "--predictions", file.with_name("each.csv"))
    assert ["conjecture" in name for name in pd.read_csv(file.with_name("each.csv")).columns[-2:]] == [
        True,
        False,
    ]
    assert re.search("choi_oh_2013:phi .* conjecture", run(*chosen)[1])
    assert "reading ``phi'', our conjecture" in run(*chosen, "--format", "latex")[1]


def test_too_few_runs_are_said_to_be(run, file):
    out = run(file, "--correlations", ",".join(TWO), "--set", "run=A")[1]
    assert "runs = 1" in out and "fewer than 3 runs" in out and "untested" in out


def test_a_missing_property_is_named(points, caplog):
    with caplog.at_level("INFO", "twophase"):
        compare(points.assign(fluid="SO2", T_sat=425), correlations=["kim_mudawar_2013", "cooper_1984"])
    assert "from kim_mudawar_2013: no source has the surface tension" in caplog.text


def test_a_set_by_name(run):
    status, out, err = run("dobson_1998_r22", "--format", "json")
    assert (status, max(row["n"] for row in json.loads(out))) == (0, len(datasets.load("dobson_1998_r22")))
    assert "Dobson" in err


def test_a_readers_set_by_name_carries_their_note(run, tmp_path):
    read_off = pd.DataFrame({"x": [0.2, 0.5], "y": [14.1, 21.7]})
    add("ammonia", "5", read_off, set={"G": "300 kg/m2s"}, data=tmp_path, note="100% made up")
    out = run("ammonia_fig_5", "--data", tmp_path, "--correlations", "shah_1982", "--format", "latex")[1]
    assert "A reader filed" in out and r"100\% made up" in out
    assert "100% made up" in run("ammonia_fig_5", "--data", tmp_path, "--correlations", "shah_1982")[1]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["FILE", "--predictions", "FILE"], "the file of your points"),
        (["FILE", "--plot", "a.png", "--deviation-plot", "./a.png"], "same name"),
        (["FILE", "--correlations", "shah_1979"], "must be one of"),
        (["vdi_2013_water"], "vdi_2013_water: no column gives the heat flux"),
        (["kattan"], "no file or set"),
        (["hardik_2017_r123_wall"], "cannot be scored"),
    ],
)
def test_refusals(run, file, arguments, message):
    before = file.read_bytes()
    status, out, err = run(*(file if each == "FILE" else each for each in arguments))
    assert (status, out, file.read_bytes()) == (1, "", before)
    assert message in err


@pytest.mark.parametrize("wall", [{"dT [°C]": 3}, {"q [kW/m2]": 5}])
def test_a_condensers_subcooling_or_heat_flux_reaches_the_methods_that_need_it(wall):
    slow = grid(fluid="R134a", T_sat=308.15, D=0.008, G=[50, 75], x=[0.2, 0.4], h=1500.0)
    options = {"kind": "condensation", "correlations": ["cavallini_2006"]}
    assert [compare(table, **options)["n"][0] for table in (slow, slow.assign(**wall))] == [0, 4]


def test_a_loggers_scans_of_one_steady_state_are_one_run():
    log = grid(power=1000 + 0.1 * np.arange(20), z=[0.3, 1.1, 1.9])
    rig = {"mass_flow": 0.015, "p_in": 3.5e5, "dp": 0, "x_in": 0.1, "D": 0.008, "L": 2, "T_wall": 283}
    table = compare(reduction.heated_tube("R134a", **log, **rig), correlations=TWO)
    assert (table["runs"].tolist(), table["standing"].tolist()) == ([1, 1], ["best", "untested"])


def test_reduced_readings_are_compared_as_they_come_and_keep_their_runs():
    log = grid(power=[800, 1200, 1600], z=[0.5, 1, 1.5, 2])
    rig = {"mass_flow": 0.015, "p_in": 3.5e5, "dp": 1e5, "x_in": 0.1, "D": 0.008, "L": 2, "T_wall": 283}
    reduced = reduction.heated_tube("R134a", **log, **rig, uncertainty={"T_wall": 0.1})
    row = compare(reduced, correlations=TWO[:1]).iloc[0]
    expected = 100 * (gungor_winterton_h(pd.DataFrame(reduced)) / reduced["h"] - 1).mean()
    assert (row["n"], row["runs"], row["ad"]) == (12, 3, approx(expected, abs=0.01))


@pytest.mark.parametrize("labels", [["first", "FIRST", "second"], ["Straße", "b", "STRASSE"]])
def test_run_labels_that_differ_only_in_case_draw_a_warning(points, labels):
    with pytest.warns(TwophaseWarning, match=f"differ only in case.*'{labels[0]}'"):
        table = compare(points.assign(run=np.repeat(labels, 6)), correlations=TWO)
    assert table["runs"].tolist() == [3, 3]


def test_a_figure_that_awaits_its_points_gives_no_rows_but_an_empty_table_is_refused(points):
    table = compare(datasets.figure_points("ammonia", "5"))
    assert table.empty and table.columns.equals(compare(points, correlations=TWO).columns)
    with pytest.raises(ValueError, match="no rows of data"):
        compare(points[:0])
