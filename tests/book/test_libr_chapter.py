import itertools
import json
import re
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from scipy.integrate import quad, solve_ivp
from scipy.linalg import expm

import in_process
from edits import differing, picture
from outputs import glued, glued_text, shown_text, table_rows
from twophase import datasets
from twophase.absorption import equilibrium_temperature, heat_of_absorption, libr_solution
from twophase.claims import Claim
from twophase.notebook import records

MICRONS = {"bare": 0, "#600": 0.386, "#24": 6.968, "knurled": 11.359}


@pytest.fixture(scope="module")
def lesson():
    names = {}
    notebook = in_process.execute(in_process.source("libr"), before_cell=lambda _, seen: names.update(seen))
    return notebook, SimpleNamespace(**names)


@pytest.fixture
def shipped(lesson):
    return lesson[0]


@pytest.fixture
def model(lesson):
    return lesson[1]


def column_of(model, **conditions):
    run = model.Run(**conditions)
    return model.absorber(run, model.film(run))


def test_the_heat_given_up_is_the_change_in_patek_and_klomfars_enthalpies(model):
    # They give 136833 J/kg at 60 % and 50 °C, and 50821 at 50 % and 25 °C, where steam has 2546.5 kJ/kg.
    vapour, heat = model.balances(model.Run(0.6, 323.15), m_in=1, w_out=0.5, T_out=298.15)
    assert vapour == pytest.approx(0.2)
    assert heat == pytest.approx(136833 - 1.2 * 50821 + 0.2 * 2546.5e3, rel=0.015)


def test_mixing_between_tubes_raises_nusselts_line_but_not_to_the_correlation(model):
    # Conduction across a film whose liquid is mixed after each tube, between a wall at 0 and a surface at 1.
    liquid, Re, cells = libr_solution(T=314.15, w=0.58), 60, 40
    y = (np.arange(cells) + 0.5) / cells
    speed = 1.5 * (2 * y - y**2)
    second = (np.eye(cells, k=1) + np.eye(cells, k=-1) - np.diag([3, *[2] * (cells - 2), 3])) * cells**2
    thickness = liquid.viscous_length * (0.75 * Re) ** (1 / 3) / 0.8235
    length = np.pi * 0.008 * 4 / (Re * liquid.Pr * thickness)
    rates = second / speed[:, None]
    step = expm(rates * length)
    bulk = speed @ (y - step @ y) / (cells - speed @ step.sum(axis=1))
    excess = np.linalg.solve(rates, (step - np.eye(cells)) @ (bulk - y)) / length
    ratio = (1 + 2 * cells * excess[0]) / (speed @ (y + excess) / cells) / (8 / 5)
    assert 1.1 < ratio < 1.5 < model.nusselt(Re, 6.968e-6) / model.wetted(Re) / 1.3


def test_mass_transfer_coefficient_of_a_wet_tube_allows_for_the_stretching_surface(model):
    # Where the surface's speed u varies, a skin takes up 2 √(D ∫u dx/π) for each unit of dilution.
    liquid, radius = libr_solution(T=314.15, w=0.58), 0.008
    nu, flow = liquid.mu / liquid.rho, 5 * liquid.mu / liquid.rho

    def speed(angle):
        pull = 9.80665 * np.sin(angle) / nu
        return pull * (3 * flow / pull) ** (2 / 3) / 2

    uptake = 2 * np.sqrt(1.380e-9 * radius * quad(speed, 0, np.pi)[0] / np.pi)
    assert model.film(model.Run(), power=0).beta == pytest.approx(uptake / (np.pi * radius), rel=1e-3)


@pytest.mark.parametrize("changes", [{}, {"Re": 7, "roughness": 7e-6}, {"w_in": 0.61, "T_sol_in": 319.15}])
def test_the_slices_agree_with_marching_the_differential_equations(model, changes):
    run = model.Run(**changes)
    film, column = model.film(run), column_of(model, **changes)
    m_in = run.Re * run.inlet.mu / 4
    mu, cp = (PropsSI(name, "T", run.T_cw_in, "P", 1e5, "Water") for name in "VC")

    def slopes(_, streams):
        m, T, T_cw = streams
        w = run.w_in * m_in / m
        T_e, nearby = equilibrium_temperature(p=940, w=[w, w + 1e-4])
        dH = heat_of_absorption(T=T, w=w)
        n = (T_e - T) / (dH / film.h_i + (nearby - T_e) / 1e-4 * w / (run.inlet.rho * film.beta))
        q = film.U * (T - T_cw)
        return n, (n * dH - q) / (m * libr_solution(T=T, w=w).cp), -q / (25000 * np.pi * 0.0149 * mu / 4 * cp)

    top = [m_in, run.T_sol_in, column.T_cw[24]]
    m, T, T_cw = solve_ivp(slopes, (0, 24 * np.pi * 0.016 * 0.5), top, rtol=1e-7, atol=1e-9).y[:, -1]
    assert m - m_in == pytest.approx(column.m_vap[0], rel=0.003)
    assert (T, T_cw) == pytest.approx((column.T_sol[0], run.T_cw_in), abs=0.02)


def test_only_the_surface_is_in_equilibrium(model):
    column = column_of(model)
    # The model takes the line as straight, from the bulk's strength to the surface's.
    film = model.film(model.Run())
    flux = film.h_i * (column.T_s - column.T_sol) / heat_of_absorption(T=column.T_e, w=column.w)
    w_s = column.w * (1 - flux / (1667 * film.beta))
    assert column.T_s.to_numpy() == pytest.approx(equilibrium_temperature(p=940, w=w_s), abs=0.05)
    assert ((column.T_cw < column.T_sol) & (column.T_sol < column.T_s) & (column.T_s < column.T_e)).all()


def test_a_long_column_brings_the_solution_to_the_coolant_temperature(model):
    outlet = column_of(model, Re=7, roughness=1e-5, rows=400).loc[0]
    assert libr_solution(T=301.15, w=outlet.w).p == pytest.approx(940, rel=1e-3)


def test_without_cooling_a_saturated_solution_absorbs_nothing(model):
    saturated = equilibrium_temperature(p=940, w=0.58)
    column = column_of(model, T_sol_in=saturated, T_cw_in=saturated)
    assert column.m_vap.to_numpy() == pytest.approx(0, abs=1e-8)


def test_the_slices_balance_at_every_corner_of_the_parameters(model, capsys):
    limits = {
        "Re": (7, 60),
        "roughness": (0, 1.2e-5),
        "Re_cw": (1e4, 6e4),
        "w_in": (0.55, 0.61),
        "T_sol_in": (308.15, 319.15),
        "T_cw_in": (293.15, 305.15),
        "p": (900, 1300),
        "rows": (2, 48),
    }
    for corner in itertools.product(*limits.values()):
        column = column_of(model, **dict(zip(limits, corner, strict=True)))
        assert column.w.between(0.36, 0.66).all(), corner
        assert column.T_cw[0] < column.T_sol[0], corner
    assert "Do not trust" not in capsys.readouterr().out


def test_the_shrinking_difference_and_not_diffusion_holds_the_gain_down(shipped):
    full, no_diffusion, no_wall, held, none = (
        float(row["gain"]) for row in table_rows(shipped, "table_causes").values()
    )
    assert no_diffusion == pytest.approx(full, abs=0.02)
    assert held - full > 4 * (no_wall - full) > 0
    # With a fixed difference the flux goes as 1 over the sum of the resistances, in K m² s/kg: diffusion's,
    # the film's and the coolant's. The rest is the chilling of the top rows.
    bare = np.array([200 * 0.58 / (1667 * 42.6e-6), 2.74e6 / 575, 2.74e6 * 1.62e-4])
    assert held == pytest.approx(bare.sum() / (bare / [1.916**0.5, 1.916, 1]).sum(), rel=0.03)
    assert none == pytest.approx(1.916, rel=0.02)
    assert glued_text(shipped, "mass_share") == "21 to 25"  # from a separate program, by shooting


def test_the_readings_return_too_little_because_of_the_sharp_drop_at_the_top(model):
    chilled = replace(model.BARE, T_sol_in=309.65)
    assert model.returned(model.BARE) < 0.8
    assert model.returned(chilled) == pytest.approx(1, abs=0.05)


def test_a_rough_tube_leaves_the_solution_colder_weaker_and_less_subcooled(model):
    bare, rough = (column_of(model, roughness=size).loc[0] for size in (0, 6.968e-6))
    assert rough.T_sol < bare.T_sol
    assert rough.w < bare.w
    assert rough.T_e - rough.T_sol < bare.T_e - bare.T_sol


def test_the_coolants_temperature_sets_the_level_and_hardly_the_gain(model):
    cold, warm = (
        np.array([model.absorbed(model.Run(0.55, 309.15, T, 48000, 20, size)) for size in (0, 6.968e-6)])
        for T in (297.15, 305.15)
    )
    assert (cold > 2 * warm).all()
    assert cold[1] / cold[0] == pytest.approx(warm[1] / warm[0], rel=0.03)


def test_headline_numbers_by_hand(shipped):
    assert glued_text(shipped, "Nu_printed") == "1.2 × 10⁷"
    by_hand = {
        "factor_24": (1 + 6.968 / 0.016) ** 0.107,
        "worst_error": 100 * 0.2 * 2**0.5 / glued(shipped, "least_rise"),
        "ex_vapour": 22 * 2.2 / 55.8,
        "ex_Q": 0.25 * 4180 * 2.6,
        # 2739 kJ/kg is Clausius-Clapeyron on the pressure equation of Patek and Klomfar (2006).
        "ex_released": 2739 * 22 * 2.2 / 55.8 + 0.022 * 1940 * 8,
        # From a separate program, which steps row by row.
        "series_level": 0.873,
        "matched_level": 1.08,
        "Lewis": 96.6,
    }
    assert {name: glued(shipped, name) for name in by_hand} == pytest.approx(by_hand, rel=0.01)
    wet = (0.024 * 7**0.688 / (0.906 * 8 / 5 / 7 ** (1 / 3))) ** (3 / 4)
    assert glued(shipped, "share_bare") == pytest.approx(100 * wet, abs=0.5)


@pytest.mark.parametrize(("size", "scale"), [(0.386e-6, 1), (6.968e-6, 1), (6.968e-6, 0.75)])
def test_the_design_exercises_estimate_is_short_by_less_than_its_spare_row(model, size, scale):
    run = model.Run(roughness=size)
    film = model.film(run, scale)
    estimate = 24 * model.film(model.BARE).U / film.U
    short, enough = (model.absorber(replace(run, rows=n), film).m_vap[0] for n in (estimate, estimate + 1))
    assert short < model.absorbed(model.BARE) < enough


def test_a_calculator_can_follow_the_worked_case(shipped):
    case = shown_text(shipped).split("Given: ")[1]

    def printed(name):
        return float(re.search(rf"{re.escape(name)} = ([\d.]+)", case)[1])

    mu, Gamma = printed("μ") / 1e3, float(case.split()[0]) / 1e3 / 2 / 0.5
    Nu = 0.024 * (4 * Gamma / mu) ** 0.688
    length = ((mu / printed("ρ")) ** 2 / 9.81) ** (1 / 3)
    h_sol = Nu * (1 + 6.968 / 0.016) ** 0.107 * printed("k") / length
    steps = [printed(name) for name in ("Γ", "Nu", "(ν²/g)^(1/3)", "h_sol")]
    assert steps == pytest.approx([Gamma, Nu, 1e6 * length, h_sol], rel=1e-3)


def test_as_shipped_every_check_agrees_and_nothing_is_forecast(shipped):
    assert len(list(records(shipped, "check"))) >= 10
    assert differing(shipped) == []
    assert not any(claim["forecast"] for claim in records(shipped, "claim"))
    assert not re.search("Salt can crystallise|Do not trust|impossible state", shown_text(shipped))
    assert "knurled" not in table_rows(shipped, "table_tubes")


def test_the_impossible_exponent_is_listed_as_a_misprint_though_its_claim_is_open(shipped):
    slips = {slip["where"]: slip["what"] for slip in records(shipped, "misprint")}
    assert "6.688" in slips["eq. (8)"]


def test_practice_answers_follow_from_the_questions_words(shipped):
    (correlation,) = (problem["variants"] for problem in records(shipped, "practice"))

    def numbers(variant):
        return map(float, re.findall(r"\d+(?:\.\d+)?", variant["question"]))

    for variant in correlation:
        flow, length, mm, microns, rho, mu, k, g, *_ = numbers(variant)
        Nu = 0.024 * (2 * flow / length / mu) ** 0.688 * (1 + 1e3 * microns / mm) ** 0.107
        assert variant["answer"] == pytest.approx(Nu * k * (g * (1e3 * rho / mu) ** 2) ** (1 / 3), rel=0.005)
        assert float(variant["steps"][-1].split()[-3]) == pytest.approx(variant["answer"], abs=0.51)
        assert min(abs(slip - variant["answer"]) for slip in variant["slips"]) > 2 * variant["margin"]


def file_points(folder, figure, series):
    about = datasets.metadata("cho_2002")["figures"][figure]
    about |= {"format_version": 1, "chapter": "libr", "paper_figure": figure, "points": "points.csv"}
    about["series"] = {tube: {"conditions": {"tube": tube}} for tube in series}
    rows = [f"{tube},{x},{y}" for tube, points in series.items() for x, y in zip(*points, strict=True)]
    target = folder / f"libr_fig_{figure}"
    target.mkdir()
    (target / "metadata.json").write_text(json.dumps(about), encoding="utf-8")
    (target / "points.csv").write_text("\n".join(["series,x,y", *rows]), encoding="utf-8")


def file_law(folder, figure, factor, exponent, tubes=MICRONS):
    Re = np.array([8.0, 15, 30, 50])
    laws = {tube: factor * Re**exponent * (1 + MICRONS[tube] / 0.016) ** 0.09 for tube in tubes}
    file_points(folder, figure, {tube: (Re, Nu) for tube, Nu in laws.items()})


def file_rates(folder, figure, gain):
    flows = np.array([0.008, 0.02, 0.05])
    file_points(folder, figure, {"bare": (flows, 0.03 * flows), "#24": (flows, gain * 0.03 * flows)})


def outcomes(notebook):
    return {claim["id"]: Claim(**claim).outcome for claim in records(notebook, "claim")}


def test_points_that_agree_with_the_paper_reproduce_it_with_the_inferred_exponent(tmp_path):
    for figure in ("9", "10"):
        file_law(tmp_path, figure, 0.025, 0.7)
    for figure in ("7", "8"):
        file_rates(tmp_path, figure, 1.9)
    file_points(tmp_path, "11", {"bare": ([0.1, 0.4], [0.12, 0.36])})
    notebook = in_process.run("libr", data=tmp_path)
    assert outcomes(notebook) == {
        "eq-8-exponent": "reproduced_with_correction",
        "eq-8-band": "reproduced",
        "fig-11-band": "reproduced",
        "absorption-doubles": "reproduced",
    }
    fitted = [float(row["fitted"]) for row in table_rows(notebook, "table_refit").values()]
    assert fitted == pytest.approx([0.025, 0.7, 0.09])
    bare = 100 * (0.024 / 0.025 * np.array([8, 15, 30, 50]) ** -0.012 - 1).mean()
    assert float(table_rows(notebook, "table_deviations")["bare"]["AD"]) == pytest.approx(bare, abs=0.05)
    scores = table_rows(notebook, "scores_paper_fig_11")["all"]
    assert (float(scores["MD"]), float(scores["AD"])) == (15, 5)
    assert re.search(
        "0.70 ± 0.00.*which bears out.*1.90 times.*in keeping", glued_text(notebook, "points_show")
    )


def test_points_that_disagree_with_the_paper_say_so(tmp_path):
    for figure in ("9", "10"):
        file_law(tmp_path, figure, 0.02, 0.5)
    for figure in ("7", "8"):
        file_rates(tmp_path, figure, 1.3)
    file_points(tmp_path, "11", {"bare": ([0.1, 0.4], [0.2, 0.2])})
    notebook = in_process.run("libr", data=tmp_path)
    assert outcomes(notebook) == {
        "eq-8-exponent": "differs",
        "eq-8-band": "depends",  # the made-up law has the form of eq. (8), with other constants
        "fig-11-band": "differs",
        "absorption-doubles": "differs",
    }
    assert re.search(
        "0.50 ± 0.00.*does not bear out.*1.30 times.*against", glued_text(notebook, "points_show")
    )


def test_one_tube_of_one_figure_reaches_the_exponent_and_the_rest_wait(tmp_path):
    file_law(tmp_path, "9", 0.024, 0.7, ["#24"])
    file_points(tmp_path, "6", {"#24": ([0, 24], [28, 33])})
    for figure in ("7", "8"):
        file_points(tmp_path, figure, {"#600": ([0.01, 0.02], [5e-5, 9e-5])})
    notebook = in_process.run("libr", data=tmp_path)
    assert outcomes(notebook)["eq-8-exponent"] == "reproduced_with_correction"
    needs = {claim["id"]: claim["needs"] for claim in records(notebook, "claim")}
    assert needs["eq-8-band"] == "the points of Fig. 10"
    assert needs["absorption-doubles"].startswith("the series of the #24 and bare tubes")
    lead = glued_text(notebook, "points_show")
    assert "Refitted to Fig. 9," in lead
    assert "too high at 4 of 4 points" in lead  # the made-up tube absorbs next to nothing


def test_a_loose_refit_leaves_the_exponent_open(tmp_path):
    file_points(tmp_path, "9", {"bare": ([18, 19, 20, 21], [0.17, 0.2, 0.16, 0.21])})
    notebook = in_process.run("libr", data=tmp_path)
    assert outcomes(notebook)["eq-8-exponent"] == "depends"
    assert "too loose" in glued_text(notebook, "points_show")


def test_a_reader_may_change_the_tubes_and_is_warned_of_crystals(shipped):
    tubes = ('"bare": 0.0, "#600": 0.386e-6, "#24": 6.968e-6}', '"coarse": 6.968e-6, "mine": 2e-6}')
    scratch = ("def gain(", "G = h = sat = BORE = T = bare = flows = 0.004\ndef gain(")
    notebook = in_process.run("libr", {"w_in": 0.61, "T_cw": 293.15}, [tubes, scratch])
    assert list(table_rows(notebook, "table_tubes")) == ["coarse", "mine"]
    for label in ("fig_nusselt", "fig_absorption"):
        assert picture(notebook, label) != picture(shipped, label)
    for name in ("factor_24", "model_gains", "mass_share", "share_bare", "returned", "ex_rows"):
        assert glued_text(notebook, name) == glued_text(shipped, name)
    # Boryta's line is at 26.0 °C for this strength. The parameters and the column both say so.
    assert shown_text(notebook).count("Salt can crystallise here: the coolant enters 6.0 K below") == 2


def test_the_printed_exponent_moves_the_results_and_no_verdict(shipped):
    # It is the hardest edit: it leaves the film no resistance at all.
    notebook = in_process.run("libr", edits=[("Re**0.688", "Re**6.688")])
    assert picture(notebook, "fig_column") != picture(shipped, "fig_column")
    assert table_rows(notebook, "table_tubes") != table_rows(shipped, "table_tubes")
    assert "Nu at the working point" in differing(notebook)
    assert outcomes(notebook) == outcomes(shipped)
    assert not re.findall(r".*\b(?:nan|no value)\b.*", shown_text(notebook))


def test_a_wrong_sign_in_the_heat_balance_is_reported_and_does_not_raise():
    notebook = in_process.run("libr", edits=[("n * mid(dH) - mid", "n * mid(dH) + mid")])
    assert "impossible state" in shown_text(notebook)
