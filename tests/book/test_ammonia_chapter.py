"""The ammonia chapter, against hand derivations, a separate calculation and made-up points."""

import re
from functools import partial

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy.optimize import brentq
from scipy.stats import norm

from edits import differing, picture
from in_process import execute, run, source
from made_up_points import choi_oh_h, grid, gungor_winterton_h
from outputs import glued, glued_text, shown_text, table_rows
from twophase import add, boiling, datasets, pressure_drop, saturation, tube
from twophase.chapters.ammonia import paper
from twophase.comparison import complete
from twophase.fitting import refit
from twophase.notebook import records
from twophase_tools.command import main
from wpd_exports import project, saved, single_csv, tar, wide_csv

TRUE = (0.05, 1.2, 0.9, 0.15, 0.08)
PUBLISHED = (0.16, 0.75, 0.4035, 0.337, 0.0168)
TABLE_4 = {
    "Chen": (32.3, 6.38),
    "Shah": (23.8, 17.9),
    "Gungor-Winterton": (35.39, 34.46),
    "Takamatsu": (18.3, 11.6),
    "Wattelet": (29.92, 29.55),
    "Kandlikar": (43.71, 43.12),
}
RUNS = {
    "5": ("G", "G={}".format, {"T_sat": 278.15, "q": 70e3, "G": [100, 200, 400]}),
    "6": ("q", lambda q: f"q={q / 1000:g}", {"T_sat": 278.15, "G": 150, "q": [30e3, 60e3]}),
    "7": (
        "T_sat",
        lambda T: f"{T - 273.15:.0f} °C, made up",
        {"G": 150, "q": 60e3, "T_sat": [273.15, 283.15]},
    ),
}


def made_up(figure, h=lambda points: choi_oh_h(points, TRUE, 1)):
    points = grid(fluid="Ammonia", D=0.003, **RUNS[figure][2], x=np.linspace(0.1, 0.8, 8))
    return points.assign(h=h(points))


def series(figure, *h):
    key, name, _ = RUNS[figure]
    parts = made_up(figure, *h).groupby(key)
    return {name(value): (part[["x", "h"]] / [1, 1000]).to_numpy().tolist() for value, part in parts}


def ratios(md, ad):
    """Two points that have these scores: one over by MD + AD, and one under by MD − AD."""
    return [(0.3, 1 + (md + ad) / 100), (0.6, 1 - (md - ad) / 100)]


def with_points(folder, figures):
    for figure, content in figures.items():
        add("ammonia", figure, saved(folder / "all.csv", wide_csv(content)), data=folder)
    return run("ammonia", data=folder)


def claims(notebook):
    return {claim["id"]: claim for claim in records(notebook, "claim")}


def numbers(text):
    return [float(each) for each in re.findall(r"\d+(?:\.\d+)?", text)]


@pytest.fixture(scope="module")
def plain():
    return run("ammonia")


@pytest.fixture(scope="module")
def filed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reader")
    exports = [
        ("5", "plot.tar", tar({"plot/wpd.json": project(series("5"))})),
        *(("6", f"{name}.csv", single_csv(points, comma=True)) for name, points in series("6").items()),
        ("7", "all.csv", wide_csv(series("7"))),
        ("8", "all.csv", wide_csv({name: ratios(*scores) for name, scores in TABLE_4.items()})),
        ("9", "wpd.json", project({"F": [(10, 2.35), (100, 16.75)]}, (1, 1e3), (1, 1e2), log=True)),
        ("10", "parity.csv", single_csv([(h, (0.7, 1.5)[h % 2] * h) for h in range(5, 45)])),
    ]
    for figure, name, content in exports:
        export = saved(folder / name, content)
        assert main(["add", "ammonia", figure, str(export), "--data", str(folder)]) == 0
    return run("ammonia", data=folder)


def test_the_readings_match_a_separate_calculation(plain):
    values = [glued(plain, f"h_{name}") for name in ("printed", "standard_x", "shah")]
    assert values == approx([5.70, 30.7, 15.58], rel=5e-3)


def test_the_worked_case_can_be_followed_by_hand(plain):
    # From the caption's properties: 105 × 0.003/156.1e-6, 45 × 0.003/9.224e-6, and so on.
    by_hand = [2018, 14636, 0.007929, 0.007182, 0.1978, 12, 87.22, 3.215e-4, 14.71, 1.589, 12430, 745]
    by_hand += [1.589 * 12430, 14.71 * 745, 30710]
    shown = [float(row["repaired"]) for row in table_rows(plain, "table_terms").values()]
    assert shown == approx(by_hand, rel=1e-3)


def test_the_level_and_the_trends_match_a_separate_calculation(plain):
    assert glued_text(plain, "level") == "13 to 14"  # 13.2, 12.8 and 14.0
    _, *shah = table_rows(plain, "table_responses")["Shah (1982)"].values()
    assert [float(change) for change in shah] == approx([41, 72, 22, 0, -4], abs=1)


def test_the_superheat_that_table_2_implies(plain):
    dT_sat = 2.5 / ((615 - 429) / 10)  # the slope of Table 3's pressures
    left_for_T_sat = np.sqrt(6.46**2 - 2.43**2 - 3.38**2) / 100
    assert dT_sat / left_for_T_sat == approx(3, abs=0.4)  # "near 3 K"
    assert f"±{np.hypot(np.hypot(2.43, 3.38), 100 * dT_sat / 3):.1f} % at ΔT = 3 K" in shown_text(plain)


def test_the_rise_of_quality_alone_nearly_doubles_the_pressure_drop(plain):
    """At constant properties, and with no acceleration."""
    sat, along = saturation("R717", T=278.15), np.linspace(0.005, 0.995, 100)
    friction = partial(pressure_drop.muller_steinhagen_heck_1986, sat, G=300, D=0.003)
    factor = friction(x=0.4 * along).mean() / friction(x=0.2 * along).mean()
    low, high = numbers(glued_text(plain, "doubling"))
    assert low < 1.8 < factor < 2 < high


def test_a_straight_line_between_the_gauges_lies_below_the_pressure():
    sat = saturation("R717", T=278.15)
    for friction in (pressure_drop.friedel_1979, pressure_drop.muller_steinhagen_heck_1986):
        run = tube.march(sat, G=150, q=60e3, D=0.003, L=2, friction=friction)
        assert np.interp(1, run.z, run.dp) < 0.4 * run.dp[-1]


def test_it_is_the_thinner_vapour_that_raises_the_pressure_drop_of_colder_ammonia():
    cold, warm = (saturation("R717", T=T) for T in (273.15, 283.15))
    states = cold, cold.replace(rho_v=warm.rho_v), warm
    real, as_dense, warmer = (
        pressure_drop.muller_steinhagen_heck_1986(sat, G=300, x=0.2, D=0.003) for sat in states
    )
    assert real > 1.3 * warmer and as_dense == approx(warmer, rel=0.03)


def test_table_3_agrees_with_todays_values_but_for_two_columns(plain):
    _, p, rho_f, rho_g, _, _, mu_g, _, sigma = datasets.table("choi_oh_2013", "3").astype(float).to_numpy().T
    today = saturation("R717", T=[273.15, 278.15, 283.15])
    ours = np.array([today.p / 1e6, today.rho_l, today.rho_v, 1e6 * today.mu_v])
    assert np.array([p, rho_f, rho_g, mu_g]) == approx(ours, rel=3e-3)
    assert [glued_text(plain, f"{name}_excess") for name in ("mu", "sigma")] == ["3", "24 to 25"]
    # As a power of the distance from the critical point, it reaches the older REFPROP's quoted value.
    power_law = np.polyfit(np.log(405.4 - today.T), np.log(sigma), 1)
    assert np.exp(np.polyval(power_law, np.log(405.4 - 239.823))) == approx(44.75, rel=5e-3)


def test_other_sources_of_surface_tension_side_with_ours():
    from thermo import SurfaceTension

    sources = SurfaceTension(CASRN="7664-41-7", Tc=405.56)
    for T in (273.15, 283.15):
        values = [sources.calculate(T, name) for name in ("REFPROP_FIT", "VDI_PPDS", "SOMAYAJULU")]
        assert values == approx([saturation("R717", T=T).sigma] * 3, rel=0.02)


def test_the_bound_matches_a_separate_linear_programme(plain):
    _, *row = table_rows(plain, "table_least")["the whole range"].values()
    assert [float(value) for value in row] == approx([38.8, 122.5], abs=0.15)
    least = [glued(plain, f"least_{reading}") for reading in ("printed", "standard_x")]
    assert least == approx([34.9, 97.8], abs=0.1)


def test_the_bound_rules_out_neither_guess_nor_a_lost_zero():
    def lost_zero(sat, **flow):
        parts = boiling.choi_oh_parts(sat, **flow, reading="standard_x")
        return parts.S * parts.h_nb + np.maximum(0.016 * parts.phi2 + 0.75, 1) * parts.h_lo

    guesses = [partial(boiling.choi_oh_2013, reading=name) for name in ("phi", "phi_in_f")]
    least = [paper.least_mds(model) for model in (*guesses, lost_zero)]
    assert all(each.min() < 12 for each in least)
    # A separate calculation had ten times the stations.
    assert [each["the whole range"] for each in least[:2]] == approx([10.9, 24.7], rel=0.12)


def test_holding_out_matters_little_with_a_few_dozen_runs():
    """Made-up points in the paper's range, with errors of 10 % by run and 9 % by point."""
    points = grid(G=np.linspace(50, 500, 7), q=np.linspace(20e3, 80e3, 4), z=np.arange(1, 20, 2) / 10)
    points = points.assign(fluid="Ammonia", T_sat=278.15, D=0.003, run=points.index // 10)
    points = points.assign(x=4 * points.q * points.z / (points.G * 0.003 * 1244e3)).query("x < 0.95")
    noise = np.random.default_rng(0).normal
    errors = 0.1 * noise(size=28)[points.run] + 0.09 * noise(size=len(points))
    fit = refit(points.assign(h=choi_oh_h(points, PUBLISHED, 0.5) * np.exp(errors)), "choi_oh_2013", "phi")
    assert 0 < fit.md_cross_validated - fit.md < 1.5


def test_the_variants_of_the_multiplier_have_their_own_answers(plain):
    for problem in records(plain, "practice"):
        assert len({variant["answer"] for variant in problem["variants"]}) > 50


def test_without_the_papers_points_both_tables_are_on_kattans(plain):
    assert not differing(plain)
    points = pd.concat([datasets.load(f"kattan_1998_{n}") for n in ("r134a", "r404a")], ignore_index=True)
    points = complete(points[~points.past_dryout])
    assert len(points) == 66 and "Kattan's 66" in glued_text(plain, "whose")
    assert glued_text(plain, "scored_on") == "other fluids" and " 40 " in glued_text(plain, "doubts")
    scores = table_rows(plain, "table_scores")
    errors = pd.concat(choi_oh_h(part, PUBLISHED, 1) / part.h - 1 for _, part in points.groupby("fluid"))
    # The helper takes the blend's vapour at the liquid's temperature, not at its pressure.
    assert float(scores["Choi-Oh repaired"]["MD"]) == approx(100 * errors.abs().mean(), rel=0.01)
    assert list(scores["Takamatsu et al."].values())[1:] == ["–", "–", "18.3", "+11.6"]
    # The built-in model has its own terms, and searches from other starts too.
    built_in = refit(points, "choi_oh_2013", "standard_x")
    constants = table_rows(plain, "table_refit").values()
    assert [float(row["printed"]) for row in constants] == list(PUBLISHED)
    assert [float(row["fitted"]) for row in constants] == approx(list(built_in.constants.fitted), rel=0.01)
    lesson = [built_in.md, built_in.md_cross_validated, float(scores["Shah"]["MD"])]
    assert numbers(glued_text(plain, "fit_scores")) == approx(lesson, abs=0.1)
    assert "66 points in 6 runs" in shown_text(plain)
    assert "Shah (1982), with an MD of 23.8" in glued_text(plain, "advice")


def test_table_4_is_regenerated_beside_the_printed_scores(filed):
    points = pd.concat(map(made_up, RUNS), ignore_index=True)
    shown = table_rows(filed, "table_scores")
    for name, predicted in {
        "Gungor-Winterton": gungor_winterton_h(points),
        "Choi-Oh repaired": choi_oh_h(points, PUBLISHED, 1),
        "Choi-Oh with φ in F and S (our guess)": choi_oh_h(points, PUBLISHED, 0.5),
    }.items():
        errors = 100 * (predicted / points["h"] - 1)
        md, ad = shown[name]["MD"], shown[name]["AD"]
        assert (float(md), float(ad)) == approx((errors.abs().mean(), errors.mean()), abs=0.06)
    assert [shown["Shah"][f"printed {score}"] for score in ("MD", "AD")] == ["23.8", "+17.9"]
    assert "Kattan" not in shown_text(filed) and "other fluids" not in shown_text(filed)


def test_table_5_is_regenerated(filed):
    shown = table_rows(filed, "table_refit")
    assert [float(row["fitted"]) for row in shown.values()] == approx(TRUE, rel=2e-3)


def test_fig_8_gives_all_six_rows_of_table_4(filed):
    shown = table_rows(filed, "scores_paper_fig_8")
    for name, scores in TABLE_4.items():
        assert [float(shown[name][key]) for key in ("MD", "AD")] == approx(scores, abs=0.06)
        assert tuple(float(shown[name][f"printed {key}"]) for key in ("MD", "AD")) == scores
    assert claims(filed)["table-4"]["verdict"] == "reproduced"
    assert "Fig. 8 confirm" in glued_text(filed, "points_show")


def test_fig_10_is_scored(filed):
    claim = claims(filed)["fig-10-md"]
    assert claim["verdict"] == "differs"
    # Half are 50 % over and half 30 % under, so the MD is 40 and its standard error 10/√39; t is 3.313.
    assert numbers(claim["computed"]) == approx([40 - 10.85, 40 - 10.85 - 33.13 / 39**0.5], abs=0.06)
    assert "Fig. 10, have an MD of 40.0" in glued_text(filed, "points_show")


def test_the_summary_and_the_advice_follow_table_4(filed):
    rows = {
        name: float(row["MD"]) for name, row in table_rows(filed, "table_scores").items() if row["MD"] != "–"
    }
    assert min(rows.values()) in numbers(glued_text(filed, "advice"))
    older = min(md for name, md in rows.items() if "Choi" not in name)
    assert older in numbers(glued_text(filed, "points_show"))
    assert "is above the reported" in glued_text(filed, "points_show")
    assert "No reading" in glued_text(filed, "own_outcome")


def as_printed(points):
    return paper.evaluate(partial(boiling.choi_oh_2013, reading="printed"), points)


@pytest.mark.parametrize(
    ("h", "words", "verdict"),
    [
        (as_printed, "as printed", "reproduced"),
        (lambda points: choi_oh_h(points, PUBLISHED, 1), "repaired", "reproduced_with_correction"),
        (lambda points: choi_oh_h(points, PUBLISHED, 0.5), "φ in F and S", "reproduced_with_correction"),
    ],
)
def test_if_the_points_fit_a_reading_the_page_and_the_verdict_say_so(h, words, verdict, tmp_path):
    notebook = with_points(tmp_path, {figure: series(figure, h) for figure in RUNS})
    claim = claims(notebook)["table-5-md"]
    assert claim["verdict"] == verdict and words in (claim["correction"] or "as printed")
    for name in ("points_show", "own_outcome", "bound_outcome", "advice"):
        assert words in glued_text(notebook, name)
    assert "cannot have" not in shown_text(notebook) and "Do not design" not in shown_text(notebook)
    fitted = [float(row["fitted"]) for row in table_rows(notebook, "table_refit").values()]
    assert fitted == approx(PUBLISHED, rel=0.01)


def test_one_figure_that_fits_no_reading_leaves_the_verdict_to_the_bound(plain, tmp_path):
    notebook = with_points(tmp_path, {"5": series("5")})
    assert claims(notebook) == claims(plain)
    assert glued_text(notebook, "whose") == "the 24 points of the paper's Fig. 5"


def test_a_few_points_that_fit_suspend_the_verdict_and_allow_no_refit(tmp_path):
    notebook = with_points(tmp_path, {"6": {"q=60": series("6", as_printed)["q=60"][:3]}})
    claim = claims(notebook)["table-5-md"]
    assert claim["needs"] == "the points of Figs. 5 and 7" and "as printed, 0.0 %" in claim["note"]
    assert "no refit" in glued_text(notebook, "fit_scores")
    assert not re.search(r"\bnan\b|no value", shown_text(notebook))


def test_points_within_the_stated_band_do_not_refute_the_reported_md(tmp_path):
    """The three figures may hold the runs that fit least."""
    notebook = with_points(tmp_path, {n: series(n, lambda points: as_printed(points) / 1.18) for n in RUNS})
    claim = claims(notebook)["table-5-md"]
    assert claim["verdict"] == "needs_data" and "as printed, 18.0 %" in claim["note"]
    assert "cannot have" not in shown_text(notebook) and "does better" in glued_text(
        notebook, "bound_outcome"
    )


def test_points_far_from_every_reading_refute_the_reported_md(tmp_path):
    notebook = with_points(tmp_path, {n: series(n, lambda points: as_printed(points) / 1.3) for n in RUNS})
    assert [claims(notebook)["table-5-md"][key] for key in ("verdict", "basis")] == ["differs", "measurement"]


def test_one_figure_that_beats_the_bound_suspends_its_verdict(tmp_path):
    notebook = with_points(tmp_path, {"5": series("5", lambda points: as_printed(points) / 1.3)})
    assert claims(notebook)["table-5-md"]["needs"] == "the points of Figs. 6 and 7"


def test_a_part_of_fig_8_leads_the_summary_but_settles_no_claim(tmp_path):
    notebook = with_points(tmp_path, {"8": {"Shah": ratios(40, 30), "Wattelet": ratios(15, 5)[:1]}})
    assert "nor rule out 2 of the six rows" in glued_text(notebook, "points_show")
    assert "every correlation" in claims(notebook)["table-4"]["needs"]
    assert glued_text(notebook, "scored_on") == "other fluids"


def cloud(md, ad):
    """400 sorted errors, spread normally, that have these scores."""
    shape = norm.ppf((np.arange(400) + 0.5) / 400)
    return ad + shape * brentq(lambda spread: np.abs(ad + spread * shape).mean() - md, 0, 100)


@pytest.mark.parametrize(
    ("read", "verdict", "words"),
    [
        (lambda errors: np.random.default_rng(0).choice(errors, 15), "needs_data", "neither confirm"),
        (lambda errors: np.delete(errors, slice(120, 280))[::3], "needs_data", "neither confirm"),
        (lambda errors: errors[::4] + 30, "differs", "contradict"),
    ],
    ids=["a sample", "the thick of each cloud hidden", "other scores"],
)
def test_missed_markers_alone_do_not_make_table_4_differ(read, verdict, words, tmp_path):
    errors = {name: np.maximum(read(cloud(*scores)), -90) for name, scores in TABLE_4.items()}
    figure = {name: np.c_[np.linspace(0.1, 0.9, len(e)), 1 + e / 100].tolist() for name, e in errors.items()}
    notebook = with_points(tmp_path, {"8": figure})
    claim = claims(notebook)["table-4"]
    assert claim["verdict"] == verdict and bool(claim["depends_on"]) == (verdict == "needs_data")
    assert words in glued_text(notebook, "points_show")


def test_changing_a_constant_moves_the_figure_and_the_tables_but_no_verdict(plain):
    after = run("ammonia", edits=[("0.4035", "0.807")])
    assert picture(plain, "fig_correlation") != picture(after, "fig_correlation")
    old, new = (table_rows(each, "table_scores") for each in (plain, after))
    assert [name for name in old if old[name] != new[name]] == ["Choi-Oh as printed", "Choi-Oh repaired"]
    old, new = (float(table_rows(each, "table_terms")["S"]["repaired"]) for each in (plain, after))
    assert new == approx(2 * old, rel=1e-3)
    assert table_rows(plain, "table_least") != table_rows(after, "table_least")
    assert differing(after) == ["h as printed", "h repaired"]
    assert claims(plain) == claims(after)


def test_correlations_may_be_added_dropped_and_reordered(plain):
    edits = [
        ('"chen_1966",', '"liu_winterton_1991", "wattelet_1994",'),
        ('"shah_1982",', ""),
        ('    "wattelet_1994",\n    "kandlikar_steinke_2003",', ""),
    ]
    after = run("ammonia", edits=edits)
    old, new = (table_rows(each, "table_scores") for each in (plain, after))
    assert float(new.pop("Liu-Winterton (1991)")["MD"]) > 0
    for name in ("Chen", "Shah", "Kandlikar and Steinke"):
        old[name] |= {"MD": "–", "AD": "–"}
    assert new == old
    assert claims(plain) == claims(after) and not differing(after)


def test_a_choice_of_reading_and_of_points_reaches_the_tables():
    after = run("ammonia", {"reading": "phi"}, edits=[('("r134a", "r404a")', '("r134a",)')])
    guess = table_rows(after, "table_terms")["htp"]["with φ in F and S (our guess)"]
    assert float(guess) == approx(10970, rel=5e-3)  # by a separate calculation
    assert glued_text(after, "whose") == "Kattan's 26 points of R-134a"
    assert "404" not in shown_text(after)


def test_scratch_names_put_no_new_numbers_under_an_old_caption(plain):
    def scratch(cell, names):
        if "CONSTANTS = " in cell.source:
            names.update(G=400, h=1, BORE=0.004, TEMPERATURES=[263.15], gain=1.5)

    assert shown_text(execute(source("ammonia"), before_cell=scratch)) == shown_text(plain)


def test_a_parameter_out_of_range_is_named():
    with pytest.raises(ValueError, match=r"x = 1.*0\.01.*0\.95"):
        run("ammonia", {"x": 1.0})
    with pytest.raises(ValueError, match="reading.*standard_x"):
        run("ammonia", {"reading": "mended"})


def test_a_choked_flow_is_said_to_be_so(plain):
    # The vapour would move at 900 m/s.
    text = shown_text(run("ammonia", {"T_sat": 243.15, "G": 1000.0, "x": 0.95}))
    assert "cannot exist" in text and "cannot exist" not in shown_text(plain)
    assert not re.search(r"\bnan\b|no value", text)
