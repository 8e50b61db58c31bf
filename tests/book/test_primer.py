"""The primer's problems and worked case can be followed by hand, and its text follows a rerun."""

import math
import re

import fluids
import ht
import pytest
from CoolProp.CoolProp import PropsSI

import in_process
from edits import differing, picture
from outputs import glued, glued_text, shown_text, table_rows
from twophase import datasets, flow_pattern, saturation
from twophase.chapters.primer import pool
from twophase.datasets._locations import bundled_sources
from twophase.notebook import records
from twophase_tools.builder import solutions
from twophase_tools.builder.myst import prose
from twophase_tools.builder.staging import read_notebook


def void_fraction(D, G, q, i_lv, density_ratio, z):
    x = 4 * q * z / (G * D / 1e3 * i_lv)
    return 1 / (1 + density_ratio ** (-2 / 3) * (1 - x) / x)


def liquid_alone(G, x, D, mu, k, Pr):
    return 0.023 * math.pow(G * (1 - x) * D / 1e3 / (mu / 1e6), 0.8) * Pr**0.4 * k / (D / 1e3)


@pytest.mark.parametrize(
    ("title", "by_hand"), [("a little vapour", void_fraction), ("the liquid alone", liquid_alone)]
)
def test_every_variant_follows_from_its_question_and_no_slip_passes(executed, title, by_hand):
    (problem,) = (each for each in records(executed("primer"), "practice") if each["title"] == title)
    for variant in problem["variants"]:
        given = re.findall(r"-?\d+(?:\.\d+)?", variant["question"].replace("−", "-"))
        assert by_hand(*map(float, given)) == pytest.approx(variant["answer"], abs=variant["margin"] / 4)
        assert all(abs(slip - variant["answer"]) > variant["margin"] for slip in variant["slips"])


def test_each_question_to_try_has_an_answer_that_the_copy_without_solutions_lacks(tmp_path):
    notebook = read_notebook(bundled_sources() / "notebooks/primer.py")
    questions = re.findall(r":label: (primer-try-\w+)", prose(notebook.cells))
    assert questions and re.findall(r"\{solution.*\} (primer-try-\w+)", prose(notebook.cells)) == questions
    solutions.remove({"primer": notebook}, tmp_path)
    left = "\n".join(cell.source for cell in notebook.cells)
    assert left.count("{exercise} Try it") == len(questions)
    assert not re.search(r"\{solution|\btry_|\bex_", left)


def test_the_boiling_curve_matches_a_separate_calculation(executed):
    notebook = executed("primer")
    assert not differing(notebook)
    assert glued(notebook, "dT_peak") == pytest.approx(20.8, abs=0.5)


def test_film_boiling_matches_a_calculation_with_tabulated_properties():
    """The inputs of Incropera's Example 10.2 give 238 W/(m² K) without radiation: 6 mm, and 155 K."""
    assert pool.q_film(155, d=0.006, emissivity=0) / 155 == pytest.approx(238, rel=0.05)


def saturated(key, quality=0, T=278.15):
    return PropsSI(key, "T", T, "Q", quality, "R134a")


def test_the_worked_case_can_be_followed_from_its_printed_numbers(executed):
    first, rounds = (table_rows(executed("primer"), label) for label in ("table_chen", "table_rounds"))
    first = {name: float(row["value"]) for name, row in first.items()}
    rounds = [{name: float(text) for name, text in row.items()} for row in rounds.values()]
    (rho_l, rho_v), (mu_l, mu_v), (i_l, i_v) = ([saturated(key, Q) for Q in (0, 1)] for key in "DVH")
    k, Pr, cp, sigma = map(saturated, ["L", "Prandtl", "C", "I"])
    near = {"rel": 0.005}
    assert first["Rel"] == pytest.approx(300 * 0.7 * 0.008 / mu_l, **near)
    assert first["hl"] == pytest.approx(ht.turbulent_Dittus_Boelter(first["Rel"], Pr) * k / 0.008, **near)
    assert first["Xtt"] == pytest.approx(
        fluids.Lockhart_Martinelli_Xtt(0.3, rho_l, rho_v, mu_l, mu_v), **near
    )
    assert first["F"] == pytest.approx(2.35 * (1 / first["Xtt"] + 0.213) ** 0.736, **near)
    assert first["Retp"] == pytest.approx(first["Rel"] * first["F"] ** 1.25, **near)
    assert first["S"] == pytest.approx(1 / (1 + 2.53e-6 * first["Retp"] ** 1.17), **near)
    for row in rounds:
        assert row["Δp"] == pytest.approx(saturated("P", T=278.15 + row["ΔT"]) - saturated("P"), **near)
        h_pool = ht.Forster_Zuber(rho_l, rho_v, mu_l, k, cp, i_v - i_l, sigma, row["Δp"], row["ΔT"])
        assert row["hpool"] == pytest.approx(h_pool, **near)
        assert row["h"] == pytest.approx(first["F"] * first["hl"] + first["S"] * h_pool, **near)
    assert rounds[-1]["h"] * rounds[-1]["ΔT"] == pytest.approx(10e3, **near)


def test_the_cooling_counts_friction_and_acceleration(executed):
    (rho_l, rho_v), mu, (i_l, i_v) = ([saturated(key, Q) for Q in (0, 1)] for key in "DVH")
    friction = fluids.Muller_Steinhagen_Heck(300 * math.pi * 0.004**2, 0.3, rho_l, rho_v, *mu, 0.008)
    expansion = (1 / rho_v - 1 / rho_l) / (i_v - i_l)
    acceleration = 300 * expansion * 4 * 10e3 / 0.008
    by_clapeyron = (friction + acceleration) * 278.15 * expansion
    assert glued(executed("primer"), "cooling") == pytest.approx(by_clapeyron, abs=0.008)
    assert glued_text(executed("primer"), "warning") == ""


@pytest.mark.parametrize(
    ("parameters", "said"),
    [
        # Friction of 400 kPa/m at x = 0.3 cannot go on for 93 m, from 516 kPa.
        ({}, "so long a tube cannot exist"),
        # With no slip, flow chokes near (p rho_v / x)^0.5 = (190e3 * 1.6 / 0.9)^0.5 = 580 kg/(m² s).
        ({"T_sat": 253.15, "x": 0.9}, "past choking"),
    ],
)
def test_a_flow_that_cannot_exist_is_said_to_be_so(parameters, said):
    notebook = in_process.run("primer", {"fluid": "Ammonia", "G": 1000, "D": 0.003} | parameters)
    assert said in glued_text(notebook, "warning") and said in glued_text(notebook, "whole_tube")


def test_the_rerun_exercise_as_written_gives_its_solution(executed):
    runs = [in_process.run("primer", {"fluid": "CO2"} | more) for more in ({}, {"q": 5000.0}, {"G": 150.0})]
    assert not any(glued_text(run, "warning") or differing(run) for run in runs)
    base, *halved = (glued(run, "h_here") for run in runs)
    solution = re.search(r"CO₂: half q gives (\S+) %, and half G (\S+) %", shown_text(executed("primer")))
    assert [100 * (h / base - 1) for h in halved] == pytest.approx(list(map(float, solution.groups())), abs=1)


def test_another_fluid_is_spelt_as_the_book_spells_it():
    assert glued_text(in_process.run("primer", {"fluid": "r410a"}), "fluid") == "R-410A"


def test_an_edit_reaches_its_figure_and_its_name():
    edits = [
        ("2.35 *", "3 *"),
        ("3.8 *", "5 *"),
        ("method = boiling.shah_1982", "method = boiling.chen_1966"),
    ]
    before, after = in_process.run("primer"), in_process.run("primer", edits=edits)
    for label in ("fig_chen", "fig_condensation", "fig_errors"):
        assert picture(before, label) != picture(after, label)
    assert differing(after) == ["h", "h"]
    assert glued_text(after, "scored") == "Chen (1966)"


@pytest.mark.parametrize(
    ("edit", "check"), [(("0.013 *", "0.006 *"), "q at 10 K"), (("0.149 *", "0.131 *"), "q_max")]
)
def test_an_edit_of_the_climb_or_the_peak_is_drawn(edit, check):
    before, after = in_process.run("primer"), in_process.run("primer", edits=[edit])
    assert picture(before, "fig_climb") != picture(after, "fig_climb")
    assert differing(after) == [check]


def test_the_map_has_the_slowest_series_stratified_as_two_solutions_say():
    slowest = datasets.load("kattan_1998_r134a").query("G == 100")
    patterns = flow_pattern.wojtan_2005(saturation("R134a", T=slowest.T_sat), **slowest[["G", "q", "x", "D"]])
    assert set(patterns) == {"stratified-wavy"}


def test_a_pool_correlation_can_be_scored_though_it_takes_no_flow():
    notebook = in_process.run(
        "primer", edits=[("method = boiling.shah_1982", "method = boiling.cooper_1984")]
    )
    assert glued_text(notebook, "scored") == "Cooper (1984)"
    assert glued(notebook, "ad") == -glued(notebook, "md") < -50  # as its exercise's solution says
