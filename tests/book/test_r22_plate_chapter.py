"""The plate chapter's headline numbers, against hand derivations on properties from outside the library."""

import math
import re
from itertools import pairwise

import fluids
import pytest
from CoolProp.CoolProp import PropsSI
from scipy.optimize import brentq
from scipy.special import beta

import in_process
from edits import differing, picture
from outputs import glued, glued_text, shown_text, table_rows
from twophase import add
from twophase.notebook import records
from wpd_exports import saved, wide_csv

G, D, L, CHANNEL = 86.4, 0.004, 0.522, 0.002 * 0.115
# NIST's 216 and 155 µPa s at 0 and 30 °C, with ln μ carried on in a line to 36.3 °C. CoolProp's is too low.
MU_L = 155e-6 * (155 / 216) ** (6.3 / 30)


def r22(name, quality=0, p=1.4e6):
    return PropsSI(name, "P", p, "Q", quality, "R22")


def latent_heat(p=1.4e6):
    return r22("H", 1, p) - r22("H", 0, p)


@pytest.fixture(scope="module")
def chapter():
    return run()


def run(*edits, **options):
    return in_process.run("r22_plate", edits=edits, **options)


def by_id(notebook):
    return {claim["id"]: claim for claim in records(notebook, "claim")}


def numbers_in(notebook, pattern):
    outputs = (output for cell in notebook.cells for output in cell.get("outputs", ()))
    text = "\n".join(output.get("text") or output["data"].get("text/plain", "") for output in outputs)
    return [float(each.replace("−", "-")) for each in re.search(pattern, text).groups()]


def method(notebook, name, column="h on H"):
    return float(table_rows(notebook, "table_plate_methods")[name][column])


def shahs_mean(flux):
    h_lo = 0.023 * (flux * D / MU_L) ** 0.8 * (r22("C") * MU_L / r22("L")) ** 0.4 * r22("L") / D
    return h_lo * (1 / 1.8 + 3.8 * beta(1.76, 1.04) / (1.4e6 / r22("Pcrit")) ** 0.38)


def water_rise(flow, h_r, sheets=4):
    """The mixed water's rise over its greatest, and N. At 28 °C: 0.83 mPa s, 0.611 W/(m K), 4180 J/(kg K)."""
    Re, Pr = flow / (3 * CHANNEL) * D / 0.83e-3, 4180 * 0.83e-3 / 0.611
    U = 1 / (1 / h_r + 0.0004 / 15 + D / (0.611 * 0.2536 * Re**0.65 * Pr**0.4))
    one_face = U * 0.072 * sheets / 4 / (flow / 3 * 4180)
    return sum(1 - math.exp(-faces * one_face) for faces in (1, 2, 1)) / 3, 4 / 3 * one_face


def test_every_check_agrees(chapter):
    assert len(list(records(chapter, "check"))) >= 10
    assert differing(chapter) == []


def test_shahs_mean_is_its_closed_form(chapter):
    assert numbers_in(chapter, r"Shah gives (\d+)") == pytest.approx([shahs_mean(G / 2)], rel=0.01)


@pytest.mark.parametrize(("reading", "channels"), [("full", 2), ("half", 1)])
def test_the_waters_balance_at_both_ends_of_the_range(chapter, reading, channels):
    least, left = numbers_in(chapter, rf"{reading} G: the lightest .* (\S+) kg/min;\s.* leaves (\d+) %")
    lightest = 40 * channels * CHANNEL * latent_heat(1.6e6)
    assert least == pytest.approx(60 * lightest / (4180 * (r22("T", p=1.6e6) - 293.15)), abs=0.05)
    taken = water_rise(0.1, 1843 / 1.52)[0] * 0.1 * 4180 * (r22("T") - 293.15)
    assert left == pytest.approx(100 * (1 - taken / (G * channels * CHANNEL * latent_heat())), abs=0.6)


def test_the_end_effect_of_the_constructed_run(chapter):
    greatest = 4180 * (r22("T") - 293.15)
    heat = 60 * CHANNEL * latent_heat()
    flow = brentq(lambda flow: water_rise(flow, 1800)[0] * flow * greatest - heat, 0.01, 1)
    share, N = water_rise(flow, 1800)
    F, U = -math.log(1 - share) / N, N * flow * 4180 / 0.288
    (row,) = table_rows(chapter, "table_constructed_run").values()
    assert float(row["F"]) == pytest.approx(F, abs=0.006)
    without_F = 1 / (1 / 1800 + (1 / F - 1) / U)
    assert glued(chapter, "bias_F") == pytest.approx(100 * (1 - without_F / 1800), abs=0.6)


def test_the_flat_wall_is_kutateladzes_wavy_film(chapter):
    Re = G / 2 * D / MU_L
    length = (MU_L**2 / (r22("D") * (r22("D") - r22("D", 1)) * 9.81)) ** (1 / 3)
    flat = Re / (1.08 * Re**1.22 - 5.2) * r22("L") / length
    assert numbers_in(chapter, r"flat wall in the quoted run: h = (\d+)") == pytest.approx([flat], rel=0.01)
    assert glued(chapter, "L_over_flat") == pytest.approx(1843 / 1.52 / flat, abs=0.015)


def test_the_films_three_regimes_join():
    joins = "print('joins', *film_nusselt(np.array([29.9, 30, 1599, 1600]), at_1_4.Pr_l))\nderived ="
    values = numbers_in(run(("derived =", joins)), r"joins (\S+) (\S+) (\S+) (\S+)")
    assert values[::2] == pytest.approx(values[1::2], rel=0.03)


def test_the_papers_formulas_give_half_in_a_slow_tube_and_do_well_in_a_fast_one(chapter):
    rows = table_rows(chapter, "table_tube_condensation")
    for name in ("Shah, eqs. (7) and (8)", "Traviss, eq. (9)"):
        assert float(rows[name]["MD, fast"]) < 20
        assert float(rows[name]["AD, slow"].replace("−", "-")) == pytest.approx(-50, abs=5)


def han_friction_on_plate_h(flux, p, mu_l):
    P, theta = 0.0049 / D, math.radians(70)
    G_eq = flux * (1 + math.sqrt(r22("D", 0, p) / r22("D", 1, p))) / 2
    f = 3521.1 * P**4.17 * theta**-7.75 * (G_eq * D / mu_l) ** (-1.024 * P**0.0925 * theta**-1.3)
    return 2 * f * L * G_eq**2 / (D * r22("D", 0, p))


def test_han_lee_and_kims_friction_on_plate_h(chapter):
    expected = han_friction_on_plate_h(G / 2, 1.4e6, MU_L) / 1e3
    assert method(chapter, "Han-Lee-Kim", "Δp on H") == pytest.approx(expected, rel=0.015)


def martinelli(x):
    return ((1 - x) / x) ** 0.9 * (r22("D", 1) / r22("D")) ** 0.5 * (MU_L / r22("V", 1)) ** 0.1


@pytest.mark.parametrize(("plate", "from_flow"), [("H", 70), ("L", 45)])
def test_martins_friction_under_travisss_multiplier(chapter, plate, from_flow):
    d, rho, mu = D * L * 0.115 / 0.072, r22("D", 1), r22("V", 1)

    def gradient(x):
        darcy = fluids.friction_plate_Martin_1999(G / 2 * x * d / mu, from_flow)
        return (1 + 2.85 * martinelli(x) ** 0.523) ** 2 * darcy * (G / 2 * x) ** 2 / (2 * rho * d)

    drop = L * sum(gradient((step + 0.5) / 100) for step in range(100)) / 100
    assert numbers_in(chapter, rf"Quoted run, {plate}: (\d+) Pa") == pytest.approx([drop], rel=0.01)
    assert 0.5 < drop / {"H": 13820, "L": 13820 / 2.7}[plate] < 2  # as the text says


def test_the_worked_case_is_what_a_calculator_gives(chapter):
    Pr, X, Re = r22("C") * MU_L / r22("L"), martinelli(0.5), 15 * D / MU_L
    F = 0.15 * (1 / X + 2.85 / X**0.476)
    F_2 = 5 * Pr + 5 * math.log(1 + Pr * (0.0964 * Re**0.585 - 1))
    (row,) = table_rows(chapter, "table_worked_case").values()
    expected = [Pr, X, Re, F, F_2, F * Pr * Re**0.9 / F_2]
    assert [float(text) for text in row.values()] == pytest.approx(expected, rel=0.01)


def test_on_six_sheets_the_same_heat_needs_a_higher_coefficient(chapter):
    four, six, _ = table_rows(chapter, "table_sheets").values()
    heat, greatest = G * CHANNEL * latent_heat(), 4180 * (r22("T") - 293.15)

    def short_of(flow, h, sheets):
        return water_rise(flow, h, sheets)[0] * flow * greatest - heat

    for row, sheets in ((four, 4), (six, 6)):
        flow = brentq(short_of, 0.01, 1, (1843 / 1.52, sheets))
        assert float(row["water for L"]) == pytest.approx(60 * flow, abs=0.1)
        true_h = brentq(lambda h, flow: short_of(flow, h, 4), 500, 9000, flow)
        assert float(row["h on L"]) == pytest.approx(true_h, rel=0.01)
    assert float(four["L over a flat wall"]) < 1 < float(six["L over a flat wall"])


def test_the_critique_can_be_worked_from_its_own_numbers(chapter):
    (question,) = (cell.source for cell in chapter.cells if "{exercise} Critique" in cell.source)
    used, on_H, on_L = map(int, re.search(r"(?s)h_w\$ = (\d+).*?(\d+) on H\s+and (\d+)", question).groups())
    expected = [1 / (1 / h + 1 / used - 1 / true) for h, true in ((1544, on_H), (965, on_L))]
    assert numbers_in(chapter, r"= (\d+) on H and (\d+)") == pytest.approx(expected, rel=0.002)


def test_the_smallest_design_breaks_its_limit_of_pressure_drop(chapter):
    han, longo, drop, within = numbers_in(
        chapter, r"(?s)H: (\d+) by Han-Lee-Kim, (\d+) by Longo.*?(\d+) kPa of R-22.*?limits: (\d+)"
    )
    flux = 20e3 / latent_heat(1.6e6) / (han * CHANNEL)
    mu_l = 155e-6 * (155 / 216) ** (11.7 / 30)
    assert drop == pytest.approx(han_friction_on_plate_h(flux, 1.6e6, mu_l) / 1e3, rel=0.03)
    assert within > longo > han


def test_shahs_band_reaches_lower_than_any_run_can(chapter):
    # The bound is set at 1.6 MPa, where Shah's h is a few percent below this.
    lowest = float(glued_text(chapter, "lowest_shah").replace("−", "-"))
    assert -87 < lowest < 100 * (shahs_mean(40 / 2) / 1843 - 1) < lowest + 2


def test_only_the_waters_balance_turns_on_the_reading_of_g(chapter):
    on_g = [name for name, claim in by_id(chapter).items() if "half G" in (claim["computed"] or "")]
    assert on_g == ["table-2-outlet"]


def test_each_worked_solution_ends_in_its_answer(chapter):
    for problem in records(chapter, "practice"):
        for variant in problem["variants"]:
            last = float(variant["steps"][-1].split("= ")[-1].split()[0])
            assert last == pytest.approx(variant["answer"], rel=0.005)


def test_no_slip_lies_near_the_answer_or_another_slip(chapter):
    # A slip's hint answers all within 2 % of it, and "near" all within 6 % of the answer.
    (problem,) = (each for each in records(chapter, "practice") if each["title"] == "reduce a run")
    for variant in problem["variants"]:
        shares = sorted(slip / variant["answer"] for slip in variant["slips"])
        assert shares[-1] * 1.02 < 0.94
        assert all(low * 1.02 < high * 0.98 for low, high in pairwise(shares))


def test_an_edit_moves_the_main_figure_and_tables_but_not_the_summary(chapter):
    rerun = run(("drag = 3.8", "drag = 7.6"))
    assert differing(rerun) == ["Shah's h midway"]
    assert picture(rerun, "fig_plate_methods") != picture(chapter, "fig_plate_methods")
    assert method(rerun, "Shah (tube)") > 1.5 * method(chapter, "Shah (tube)")
    before, after = (table_rows(each, "table_tube_condensation") for each in (chapter, rerun))
    assert float(after["Shah, eqs. (7) and (8)"]["MD"]) > 1.5 * float(before["Shah, eqs. (7) and (8)"]["MD"])
    assert glued_text(rerun, "found_h") == glued_text(chapter, "found_h")


def test_a_larger_error_in_the_heat_moves_its_sentence(chapter):
    rerun = run(('"on_U": 0.05', '"on_U": 0.1'))
    assert glued(rerun, "error_Q") == 10
    (by_differences,) = numbers_in(rerun, r"on_U ([\d.]+) %")
    assert glued(rerun, "u_heat") == pytest.approx(by_differences, abs=0.5)  # eq. (2), differentiated


def test_an_edit_to_han_lee_and_kim_reaches_the_figure(chapter):
    rerun = run(('"x": 0.5, "D": D_H, "pitch"', '"x": 0.4, "D": D_H, "pitch"'))
    assert picture(rerun, "fig_plate_methods") != picture(chapter, "fig_plate_methods")


def test_methods_may_be_renamed_dropped_and_added(chapter):
    rerun = run(
        ('"flat wall":', '"Nusselt":'),
        ('"Han-Lee-Kim": han(sat, flux, plate)["h"],', '"a guess": 1500,'),
        ('"Traviss (tube)": mean_of(traviss_friction, sat, flux) * LENGTH,', ""),
    )
    assert method(rerun, "Nusselt") == method(chapter, "flat wall")
    assert method(rerun, "a guess") == method(rerun, "a guess", "h on L") == 1500
    assert glued_text(rerun, "found_dp") == glued_text(chapter, "found_dp")


def test_scratch_names_change_nothing(chapter):
    scratch = 'G, h, p, sat = 300, 5, 1e5, saturation("ammonia", T=280)\n'
    lines = ["SHEET = 0.072", "readings = construct", "midway = {", "longos ="]
    assert shown_text(run(*((line, scratch + line) for line in lines))) == shown_text(chapter)


def test_a_duty_that_no_water_can_take_is_named_and_gives_no_run():
    with pytest.raises(ValueError, match="cannot exist") as refusal:
        run(("construct(your_state, your_flux,", "construct(your_state, 180,"))
    (needed,) = map(int, re.findall(r"(\d+) W", str(refusal.value)))
    assert needed == pytest.approx(180 * 2 * CHANNEL * latent_heat(), abs=1)
    # With endless water, only the film and the wall resist.
    assert needed > 0.288 * (r22("T") - 293.15) / (1 / 1800 + 0.0004 / 15)


def test_an_unknown_plate_is_named():
    with pytest.raises(ValueError, match="plate = 'X'"):
        run(parameters={"plate": "X"})


def with_points(folder, figures):
    """Every point is made up."""
    for figure, series in figures.items():
        add("r22_plate", figure, saved(folder / "all.csv", wide_csv(series)), data=folder)
    return run(data=folder)


def test_the_table_and_the_summary_follow_the_measurements(tmp_path):
    like_shah = [[stated, shahs_mean(stated / 2)] for stated in (50, 80)]
    figures = {"10": {"plate=H": like_shah}, "9": {"p=1.4": like_shah}}  # the same runs twice
    figures["8"] = {"plate=H": [[80, 12], [92.8, 15]], "plate=L": [[50, 4], [86.4, 9]]}
    notebook = with_points(tmp_path, figures)
    n, md, _, full = numbers_in(notebook, r"condensing h\s+Shah \(tube\)\s+(\S+)\s+(\S+)\s+(\S+)\s+(\S+)")
    assert (n, md, full) == (2, pytest.approx(0, abs=1), pytest.approx(100 * (2**0.8 - 1), abs=1.5))
    lead = glued_text(notebook, "points_show")
    assert re.search(r"Figs. 9 and 10, .*? runs from [01] % for Shah", lead)
    assert "50 % above plate L's" in lead  # 13.5 kPa against 9
    assert by_id(notebook)["fig-8-gain"]["verdict"] == "differs"


def test_the_parity_plots_are_scored_against_their_bands(tmp_path):
    figures = {
        "8": {"plate=H": [[50, 7], [86.4, 13.8]]},
        "11": {"all": [[10, 5], [10, 15]]},
        "12": {"all": [[10, 1], [10, 11]]},  # in its band only with the sign reversed
        "13": {"all": [[10, 1], [10, 16]]},
        "14": {"all": [[1000, 200], [2000, 1100]]},
        "15": {"all": [[1000, 200], [2000, 1600]]},  # the second is outside on any definition
    }
    notebook = with_points(tmp_path, figures)
    row, claims = table_rows(notebook, "scores_paper_fig_14")["all"], by_id(notebook)
    assert [float(row[score]) for score in ("MD", "lowest", "highest")] == [62.5, -80, -45]
    assert row["printed band"] == "-84 to -40"
    lead = glued_text(notebook, "points_show")
    assert "Δp lie within the printed bands, as (measured − calculated)/measured" in lead
    assert "h lie partly outside" in lead
    assert (claims["dp-bands"]["verdict"], claims["h-bands"]["verdict"]) == ("reproduced", "differs")
    assert "(measured − calculated)/measured" in claims["dp-bands"]["computed"]
    assert "plates H and L" in claims["fig-8-gain"]["needs"]
