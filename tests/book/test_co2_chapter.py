"""The CO2 chapter's numbers, what a reader's edits do, and what it says of made-up points."""

import math
import re

import numpy as np
import pandas as pd
import pytest
from CoolProp.CoolProp import PropsSI
from fluids.two_phase import Friedel

from edits import differing, picture
from in_process import run
from made_up_points import grid, lee_h
from outputs import glued, glued_text, shown_text, table_rows
from twophase import add, datasets
from twophase.claims import Claim
from twophase.notebook import records

# Saturated CO2 at 0 °C, to four figures.
RHO_L, RHO_V, MU_L, K_L, I_LV = 927.4, 97.65, 1.004e-4, 0.1091, 230900
BORE, STATIONS = 0.00775, np.linspace(0.5, 5, 10)
TODAY = '{"Cheng (2008)": boiling.cheng_2008, "Shah (2022)": boiling.shah_2022}'


@pytest.fixture(scope="module")
def shipped():
    return run("co2")


def claims(notebook):
    return {claim["id"]: Claim(**claim) for claim in records(notebook, "claim")}


def outcomes(notebook):
    return {key: claim.outcome for key, claim in claims(notebook).items()}


def by_hand(G, x, q=20e3):
    """Eq. (1)'s lower branch at 0 °C, in kW/(m² K)."""
    Co = ((1 - x) / x) ** 0.8 * math.sqrt(RHO_V / RHO_L)
    return 376 * (G * BORE / MU_L) ** 0.7 * (q / G / I_LV) ** 0.8 * Co**0.4 * K_L / BORE / 1e3


def qualities(G, q):
    return 4 * q * STATIONS / (G * BORE * I_LV)


def numbers_after(notebook, pattern):
    return [float(text) for text in re.search(pattern, shown_text(notebook)).groups()]


def test_headline_numbers_match_a_hand_calculation(shipped):
    assert glued(shipped, "h_typical") == pytest.approx(by_hand(800, 0.2), abs=0.05)
    assert glued(shipped, "first_station") == pytest.approx(qualities(1200, 10e3)[0], abs=0.0005)
    expected = 1 / (1 - math.exp(-376 * 0.7 / 1.3 / 75))
    assert numbers_after(shipped, r"once x is (\S+) times") == pytest.approx([expected], abs=0.005)


def test_the_worked_case_prints_each_step(shipped):
    h, Co = 1e3 * by_hand(800, 0.2), 4**0.8 * math.sqrt(RHO_V / RHO_L)
    steps = numbers_after(shipped, r"Re = (\S+), Bo = (\S+), Co = (\S+), Nu = (\S+);\nh = (\S+) .* = (\S+) K")
    expected = 800 * BORE / MU_L, 20e3 / 800 / I_LV, Co, h * BORE / K_L, h, 20e3 / h
    assert steps == pytest.approx(expected, rel=2e-3)


def test_a_fall_takes_both_strong_bubbling_and_a_dense_vapour(shipped):
    as_it_is, weaker, thinner = map(float, re.findall(r"ends with (\S+) times", shown_text(shipped)))
    assert as_it_is < 0.9 < 0.98 < weaker
    assert thinner > 1


def test_the_papers_gains_lie_between_the_two_readings(shipped):
    gains = {change: float(row["power law"]) for change, row in table_rows(shipped, "table_gains").items()}

    def along(G, q):
        return by_hand(G, qualities(G, q), q)

    ratios = {
        "twice G, at equal quality": 2**-0.1,
        "twice G, at the same stations": np.mean(along(1200, 10e3) / along(600, 10e3)),
        "twice q, at equal quality": 2**0.8,
        "twice q, at the same stations": np.mean(along(1200, 20e3) / along(1200, 10e3)),
    }
    assert gains == pytest.approx({key: 100 * (ratio - 1) for key, ratio in ratios.items()}, abs=0.5)
    assert gains["twice G, at equal quality"] < 8 < gains["twice G, at the same stations"]
    assert gains["twice q, at the same stations"] < 50 < gains["twice q, at equal quality"]


def test_only_the_power_law_halves_along_the_fast_runs_and_none_is_near_dryout(shipped):
    found = re.findall(r"(.*): last h over first is (\S+) to (\S+)", shown_text(shipped))
    kept = {name: [float(low), float(high)] for name, low, high in found}
    first, last = np.array([by_hand(G, qualities(G, 10e3)[[0, -1]], 10e3) for G in (600, 1200)]).T
    assert kept.pop("power law") == pytest.approx(last / first, abs=0.005)
    assert np.min(list(kept.values())) > 0.95
    rise = [float(end) for end in glued_text(shipped, "superheat_rise").split()[::2]]
    assert rise == pytest.approx(sorted(10 / last - 10 / first), abs=0.05)
    assert 2 * glued(shipped, "fast_end") < float(glued_text(shipped, "fast_dryout").split()[0])


def test_heat_flux_adds_a_third_to_the_drop_at_equal_quality_and_doubles_it_over_the_tube(shipped):
    low, high = np.array(re.findall(r"(\S+) kPa/m at x = 0.1, (\S+) kPa", shown_text(shipped)), float)
    assert high / low == pytest.approx([4 / 3, 2], rel=0.1)


def test_a_working_point_whose_run_is_too_long_for_the_lower_branch_is_said_to_be(shipped):
    """At 20 °C the latent heat is 152 kJ/kg, so the run ends at x = 0.42."""
    assert "this run passes x = 0.3" not in shown_text(shipped)
    assert "this run passes x = 0.3" in shown_text(run("co2", parameters={"T_sat": 293.15}))


def test_friedel_is_scored_on_sintefs_points(shipped):
    errors = []
    sets = (datasets.load(f"sintef_2000_co2_{name}") for name in ("temperature", "mass_flux"))
    for p in pd.concat(sets).itertuples():
        of = [PropsSI(key, "T", p.T_sat, "Q", phase, "CO2") for key in "DVI" for phase in (0, 1)]
        errors.append(Friedel(p.G * math.pi * p.D**2 / 4, p.x, *of[:5], p.D, L=p.L) / p.dp - 1)
    shown = numbers_after(shipped, r"SINTEF's (\d+) measurements.* by (\S+)\s% on average")
    assert shown == pytest.approx([len(errors), 100 * np.mean(np.abs(errors))], abs=0.5)


def test_the_upper_branch_fails_as_printed_and_passes_with_a_moved_bracket(shipped):
    """A run at the next heat flux keeps its logarithm only while x_0 / x is below (q / q_next)²."""
    step = by_hand(400, 0.31) / by_hand(400, 0.29) / 376
    by_outlet = -75 * math.log(1 - (10 / 20) ** 2) / 376 * 2**0.1
    by_local = -75 * math.log(1 - (20 / 30) ** 2) * step
    moved = -75 * math.log((1 - 0.3 / 0.31) * (20 / 80) ** 2) * step
    ratios = [float(reading.split(": ")[1]) for reading in claims(shipped)["eq-1-jump"].computed.split("; ")]
    assert ratios == pytest.approx([by_outlet, by_local, moved], rel=0.05)  # shown to two figures


def test_practice_answers_follow_from_the_questions_own_numbers(shipped):
    (problem,) = records(shipped, "practice")
    for variant in problem["variants"]:
        given = re.findall(r" ([0-9]+(?:\.[0-9]+)?)", variant["question"])
        _, D, G, q, x, rho_l, rho_v, mu_l, k_l, i_lv = map(float, given)
        Co = (1 / x - 1) ** 0.8 * math.sqrt(rho_v / rho_l)
        Nu = 376 * (1e3 * G * D / mu_l) ** 0.7 * (q / G / i_lv) ** 0.8 * Co**0.4
        assert variant["answer"] == pytest.approx(q * D / (Nu * k_l), rel=2e-3)


def test_an_edit_of_the_power_law_moves_the_figures_and_the_table(shipped):
    changed = run("co2", edits=[("Bo**0.8", "Bo**0.6")])
    assert differing(changed) == ["The lower branch's h"]
    for label in ("fig_power_law", "fig_mass_flux"):
        assert picture(changed, label) != picture(shipped, label)
    gain = table_rows(changed, "table_gains")["twice q, at equal quality"]["power law"]
    assert float(gain) == pytest.approx(100 * (2**0.6 - 1), abs=0.5)
    assert glued(changed, "h_typical") == glued(shipped, "h_typical")


@pytest.mark.parametrize(
    ("methods", "was"),
    [
        ('{"Cheng (2008)": boiling.cheng_2008}', {"Cheng (2008)": "Cheng (2008)"}),
        (
            '{"mine": boiling.shah_1982, "$b": boiling.shah_2022, "a": boiling.cheng_2008}',
            {"$b": "Shah (2022)", "a": "Cheng (2008)"},
        ),
        ("{}", {}),
    ],
)
def test_methods_may_be_added_dropped_reordered_or_renamed(shipped, all_filed, methods, was):
    changed = run("co2", edits=[(TODAY, methods)], data=all_filed)
    before = table_rows(shipped, "table_gains")
    for change, row in table_rows(changed, "table_gains").items():
        assert all(row[name] == before[change][old] for name, old in was.items())
    assert {"power law", *was} <= set(table_rows(changed, "table_short"))
    assert glued_text(changed, "cheng_span") == glued_text(shipped, "cheng_span")


def test_a_scratch_name_takes_its_caption_with_it():
    scratch = 'sat, G, h, at, BORE = saturation("R134a", T=283.15), 300, 1, 0.05, 0.004\n'
    changed = run("co2", edits=[("def quality(", f"{scratch}def quality(")])
    text = shown_text(changed).replace("\xa0", " ")
    assert "The lower branch for R134a at T = 10 °C, G = 300 kg/(m² s)" in text
    assert "after 5 m at T = 0 °C, D = 4 mm" in text
    reached = table_rows(changed, "table_reach")["1200"]["q = 10"]
    assert float(reached) == pytest.approx(qualities(1200, 10e3)[-1] * BORE / 0.004, abs=0.005)


def file_run(data, figure, T_sat, G, q, dryout=1.0, factor=1.0):
    """Eq. (1)'s lower branch at ten stations, cut to a fifth past dryout."""
    x = qualities(G, q)
    h = factor * lee_h(grid(fluid="CO2", T_sat=T_sat, G=G, q=q, D=BORE, x=x), 376, 0.7, 0.8, 0.4)
    points = pd.DataFrame({"x": x, "y": h / 1e3 * np.where(x > dryout, 0.2, 1)})
    varied = {"3": {"G": G}, "4": {"q": q}, "5": {"T_sat": T_sat}}[figure[0]]
    add("co2", figure, points, data=data, set=varied, y_unit="kW/m2K")


def file_parity(data, figure, factor, conditions):
    measured, units = np.array([300, 600, 1200]), {}
    if figure == "8":
        measured, units = measured / 100, {"x_unit": "kPa", "y_unit": "kPa"}
    add(
        "co2",
        figure,
        pd.DataFrame({"x": measured, "y": factor * measured}),
        data=data,
        set=conditions,
        **units,
    )


@pytest.fixture(scope="module")
def all_filed(tmp_path_factory):
    data = tmp_path_factory.mktemp("all")
    for G in (200, 400, 800):
        file_run(data, "3", 273.15, G, 10e3)
    for q in (10e3, 20e3):
        file_run(data, "4a", 273.15, 400, q)
    for q, dryout in ((20e3, 1), (60e3, 0.2)):
        file_run(data, "4b", 273.15, 1200, q, dryout)
    file_run(data, "5a", 268.15, 1000, 30e3)
    file_run(data, "5b", 278.15, 1000, 60e3, 0.3)
    for name, factor in (("Jung", 0.3), ("Yoon", 1.7), ("Present", 1.2)):
        file_parity(data, "6", factor, {"correlation": name})
    file_parity(data, "8", 1.2, {})
    return data


def test_points_that_follow_the_paper_bear_it_out(all_filed):
    notebook = run("co2", data=all_filed)
    assert outcomes(notebook) == {
        "eq-1-jump": "depends",
        "eq-1-band": "depends",  # dry points below x = 0.3 count only if the local quality chooses
        "fig-6-earlier": "reproduced",
        "fig-8-band": "reproduced",
    }
    lead = glued_text(notebook, "points_show")
    assert "0 % on average and by up to 0 %, inside" in lead
    assert "Jung's 70 % and Yoon's 70 %, bear out" in lead
    assert "up to 20 %, inside the paper's ±25 %" in lead
    assert "at G = 400 kg/(m² s), by heat flux; Tsat = 0 °C." in shown_text(notebook).replace("\xa0", " ")
    assert float(table_rows(notebook, "scores_paper_fig_6")["Jung"]["AD"]) == pytest.approx(-70)
    assert float(table_rows(notebook, "scores_paper_fig_8")["all"]["MD"]) == pytest.approx(20)

    # Three runs end below 0.3. That at G = 400 kg/(m² s) is in two figures, and counts once.
    assert table_rows(notebook, "table_short")["power law"]["n"] == "30"
    assert "We score 80 of the 90 points filed" in shown_text(notebook)
    fitted = [float(row["fitted"]) for row in table_rows(notebook, "table_refit").values()]
    assert fitted == pytest.approx([376, 0.7, 0.8, 0.4], rel=0.01)


def test_points_that_contradict_the_paper_are_said_to(tmp_path):
    file_run(tmp_path, "3", 273.15, 800, 10e3, factor=0.5)
    file_run(tmp_path, "4b", 273.15, 1200, 20e3, factor=0.5)
    for name, factor in (("Jung", 0.9), ("Yoon", 1.2)):
        file_parity(tmp_path, "6", factor, {"correlation": name})
    file_parity(tmp_path, "8", 0.6, {})
    notebook = run("co2", data=tmp_path)
    assert list(outcomes(notebook).values()) == ["depends", "differs", "differs", "differs"]
    lead = glued_text(notebook, "points_show")
    assert "by up to 100 %, outside" in lead
    assert "Yoon's 20 %, fall short of" in lead
    assert "up to 40 %, outside" in lead


@pytest.mark.parametrize(
    ("x", "outcome", "words"),
    [(0.01, "reproduced", "inside the paper's ±30 % if we allow"), (0.08, "differs", "outside")],
)
def test_a_miss_is_put_down_to_reading_the_quality_only_near_the_inlet(tmp_path, x, outcome, words):
    """Moving x by 0.002 takes 0.32 × 0.002/x from the power law: 6 % at x = 0.01, and 1 % at 0.08."""
    points = pd.DataFrame({"x": [x, 0.09], "y": [by_hand(1200, x, 10e3) / 1.38, by_hand(1200, 0.09, 10e3)]})
    add("co2", "3", points, data=tmp_path, set={"G": 1200}, y_unit="kW/m2K")
    file_run(tmp_path, "4b", 273.15, 1200, 20e3)
    notebook = run("co2", data=tmp_path)
    assert outcomes(notebook)["eq-1-band"] == outcome
    assert f"by up to 38 %, {words}" in glued_text(notebook, "points_show")


def test_runs_that_all_pass_three_tenths_are_scored_and_refitted_and_accuse_no_one(tmp_path):
    long_runs = {"3": (200, 10e3), "4a": (400, 30e3), "4b": (1200, 60e3), "5a": (1000, 30e3)}
    for figure, (G, q) in long_runs.items():
        file_run(tmp_path, figure, 273.15, G, q, factor=0.5)
    file_parity(tmp_path, "6", 1.2, {"correlation": "Jung"})
    notebook = run("co2", data=tmp_path)
    early = sum(np.sum(qualities(*flow) < 0.3) for flow in long_runs.values())
    row = table_rows(notebook, "table_early")["power law"]
    assert (int(row["n"]), float(row["AD"])) == (early, pytest.approx(100, abs=0.1))
    assert int(table_rows(notebook, "table_late")["Shah (2022)"]["n"]) == 40 - early
    assert float(table_rows(notebook, "table_refit")["C"]["fitted"]) == pytest.approx(376 / 2, rel=0.01)
    assert "differs" not in outcomes(notebook).values()


def test_a_run_ends_no_sooner_than_its_last_point(tmp_path):
    """By the energy balance alone this one would end at x = 0.14."""
    points = pd.DataFrame({"x": [0.1, 0.2, 0.4], "y": [9, 7, 6]})
    add("co2", "3", points, data=tmp_path, set={"G": 800}, y_unit="kW/m2K")
    notebook = run("co2", data=tmp_path)
    assert "table_short" not in records(notebook, "table")
    assert table_rows(notebook, "table_early")["power law"]["n"] == "2"


def test_a_point_at_either_end_of_the_quality_axis_is_left_out(tmp_path):
    points = pd.DataFrame({"x": [0, 0.5, 1], "y": [9, 6, 1]})
    add("co2", "3", points, data=tmp_path, set={"G": 200}, y_unit="kW/m2K")
    notebook = run("co2", data=tmp_path)
    assert table_rows(notebook, "table_late")["Cheng (2008)"]["n"] == "1"
    assert "power law" not in glued_text(notebook, "points_show")
    assert claims(notebook)["eq-1-band"].needs.endswith("Fig. 4b")
