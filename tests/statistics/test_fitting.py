import math

import numpy as np
import pandas as pd
import pytest

from made_up_points import choi_oh_h, grid, lee_h
from twophase import boiling, datasets, fit, saturation
from twophase.fitting import refit

LEE = np.array([210.0, 0.62, 0.66, 0.25])
CO2 = {"fluid": "CO2", "D": 0.00775, "x": np.linspace(0.04, 0.28, 7), "G": [200, 400, 800, 1200]}
AMMONIA = {"fluid": "Ammonia", "D": 0.003, "x": np.linspace(0.05, 0.9, 12), "G": [60, 150, 300, 500]}


def co2_points(**changes):
    points = grid(**(CO2 | {"T_sat": 273.15, "q": [10e3, 30e3, 80e3]} | changes))
    return points.assign(h=lee_h(points, *LEE))


def ammonia_points(constants, power, **changes):
    points = grid(**(AMMONIA | {"T_sat": 278.15, "q": [20e3, 40e3, 60e3, 80e3]} | changes))
    return points.assign(h=choi_oh_h(points, constants, power))


def scattered(points, generator, per_point=0.05, per_run=0.0):
    run = points.groupby(["G", "q"]).ngroup().to_numpy()
    errors = generator.normal(0, per_point, len(points)) + generator.normal(0, per_run, run.max() + 1)[run]
    return points.assign(h=points["h"] * np.exp(errors))


@pytest.mark.parametrize(
    ("reading", "power", "constants"),
    [
        ("phi", 0.5, (0.16, 0.75, 0.4035, 0.337, 0.0168)),
        ("phi", 0.5, (0.9, 2.0, 1.7, -0.2, 0.1)),
        ("phi", 0.5, (0.05, 0.2, 0.6, 0.1, 0.05)),  # F rests on its floor at many points
        ("standard_x", 1, (0.002, 1.5, 0.9, 0.05, 0.08)),  # far from the published constants
        ("standard_x", 1, (0.05, 0.95, 9.0, 0.011, 0.3)),
    ],
)
def test_choi_oh_constants_are_recovered(reading, power, constants):
    result = refit(ammonia_points(constants, power), "choi_oh_2013", reading)
    np.testing.assert_allclose(result.constants["fitted"], constants, rtol=2e-3)
    assert (result.n, result.runs, result.warnings) == (192, 16, ())
    assert result.md_cross_validated < 0.01


def test_lee_constants_are_recovered_and_the_published_ones_scored():
    points = co2_points()
    result = refit(points, "lee_2007")
    np.testing.assert_allclose(result.constants["fitted"], LEE, rtol=1e-4)
    assert result.constants["published"].tolist() == [376, 0.7, 0.8, 0.4]
    published = 100 * np.mean(np.abs(lee_h(points, 376, 0.7, 0.8, 0.4) / points["h"] - 1))
    assert result.md_published == pytest.approx(published, rel=1e-4)


def test_cross_validation_agrees_with_a_linear_regression_that_leaves_each_run_out():
    points = scattered(co2_points(G=[200, 400, 800]), np.random.default_rng(1), per_run=0.1)
    design = np.column_stack([np.ones(len(points)), np.log(points[["G", "q"]]), np.log(1 / points["x"] - 1)])
    errors = []
    for _, run in points.groupby(["G", "q"]):
        rest = ~points.index.isin(run.index)
        slopes = np.linalg.lstsq(design[rest], np.log(points["h"][rest]), rcond=None)[0]
        errors += list(np.exp(design[~rest] @ slopes) / run["h"] - 1)
    result = refit(points, "lee_2007")
    assert result.md_cross_validated == pytest.approx(100 * np.mean(np.abs(errors)), rel=1e-4)
    assert result.md_cross_validated > result.md


@pytest.fixture
def no_cross_validation(monkeypatch):
    """It takes ten fits more for each one, and has no part in the intervals."""
    monkeypatch.setattr("twophase.fitting._held_out", lambda problem, state, *_: problem.predicted(state))


@pytest.mark.parametrize("per_run", [0, 0.08])
def test_intervals_cover_the_true_constants(per_run, no_cross_validation):
    generator, points = np.random.default_rng(2), co2_points()
    tables = [refit(scattered(points, generator, per_run=per_run), "lee_2007").constants for _ in range(50)]
    covered = np.mean([(table["low"] < LEE) & (table["high"] > LEE) for table in tables], axis=0)
    assert covered.mean() >= 0.9 and covered.min() >= 0.84  # 3.5 standard deviations of 50 draws
    spread = np.std([table["fitted"][1:] for table in tables], axis=0)
    width = np.median([(table["high"] - table["low"])[1:] for table in tables], axis=0)
    # Errors that a run shares widen the interval of Co's exponent too, though they do not move it.
    assert np.all(width < np.array([1.5, 1.5, 2.5]) * 2 * 1.96 * spread)


def test_intervals_cover_the_true_constants_of_choi_oh(no_cross_validation):
    true = np.array([0.5, 1.5, 1.2, 0.1, 0.1])
    generator, points = np.random.default_rng(3), ammonia_points(true, 0.5)
    tables = [refit(scattered(points, generator, 0.02), "choi_oh_2013", "phi").constants for _ in range(15)]
    assert np.mean([(table["low"] < true) & (table["high"] > true) for table in tables]) >= 0.88


def test_one_run_cannot_determine_the_exponents_of_its_conditions():
    result = refit(co2_points(G=400, q=30e3, x=np.linspace(0.02, 0.28, 12)), "lee_2007")
    table = result.constants.set_index("constant")
    assert table["fitted"][1:].tolist() == pytest.approx([0.7, 0.8, LEE[3]])
    assert table["low"].isna().tolist() == [False, True, True, False]
    assert np.isnan(result.md_cross_validated)
    for words in ("determine Re_exponent", "determine Bo_exponent", "one run"):
        assert words in " ".join(result.warnings)


def test_points_on_the_floor_of_f_cannot_determine_f():
    points = scattered(ammonia_points((0, 0, 0.8, 0.1, 0.05), 0.5), np.random.default_rng(5), 0.001)
    result = refit(points, "choi_oh_2013", "phi")
    np.testing.assert_allclose(result.constants["fitted"][2:], (0.8, 0.1, 0.05), rtol=0.02)
    assert "determine F_slope" in result.warnings[0]


def test_a_rigs_jitter_makes_no_runs_and_determines_no_exponent():
    generator, points = np.random.default_rng(4), co2_points(G=400)
    for name, size in (("G", 0.02), ("q", 0.02), ("T_sat", 0.001)):
        points[name] *= generator.uniform(1 - size, 1 + size, len(points))
    result = refit(points, "lee_2007")
    assert result.runs == 3
    assert "determine Bo_exponent" not in " ".join(result.warnings)
    assert "determine Re_exponent" in " ".join(result.warnings)


def test_an_unbroken_sweep_is_not_one_run():
    assert refit(co2_points(G=np.geomspace(200, 1200, 100), q=30e3), "lee_2007").runs >= 5


def test_labels_name_the_runs_and_unlabelled_points_go_by_their_conditions():
    points = co2_points()
    assert refit(points.assign(run=np.where(points["q"] < 20e3, "a", "b")), "lee_2007").runs == 2
    assert refit(points.assign(run=np.where(points["q"] < 50e3, "a", None)), "lee_2007").runs == 1 + 4


def test_rows_left_out_are_counted():
    points = co2_points(x=[0.0, 0.1, 0.2, 0.3, 0.6])
    points["h"] = points["h"].clip(upper=1e6)
    points.loc[points.index[points["x"] == 0.1][0], "h"] = np.nan
    result = refit(points, "lee_2007")
    assert result.n == 23
    assert [note.split(" of")[0] for note in result.warnings] == ["Left out 1", "Left out 24", "Left out 12"]


def test_mixed_fluids_in_any_order_and_under_any_index():
    points = pd.concat([co2_points(), co2_points(fluid="R134a")]).sample(frac=1, random_state=0)
    result = refit(points, "lee_2007")
    np.testing.assert_allclose(result.constants["fitted"], LEE, rtol=1e-4)
    assert result.runs == 24


@pytest.mark.parametrize("reading", ["printed", "standard_x", "phi", "phi_in_f"])
def test_a_refit_of_measured_points_beats_the_published_constants(reading):
    result = refit(datasets.load("kattan_1998_r134a").query("not past_dryout"), "choi_oh_2013", reading)
    assert result.md < result.md_published


@pytest.mark.parametrize(
    ("change", "arguments", "message"),
    [
        (lambda points: points[:6], ["lee_2007"], "at least 7 points, not 6"),
        (lambda points: points[:0], ["lee_2007"], "no points"),
        (lambda points: points.assign(x=0.5), ["lee_2007"], "below a quality of 0.3"),
        (lambda points: points.drop(columns="q"), ["lee_2007"], "no q"),
        (lambda points: points.assign(h=-1.0), ["lee_2007"], "h = -1"),
        (lambda points: points, ["choi_oh_2013"], "reading = None"),
        (lambda points: points, ["shah_1982"], "must be one of"),
    ],
)
def test_refusals(change, arguments, message):
    with pytest.raises(ValueError, match=message):
        refit(change(co2_points()), *arguments)


def test_points_below_the_limit_in_runs_that_end_above_it_are_said_to_be():
    with pytest.raises(ValueError, match="Left out 84 of 84 points: .* outlet quality") as raised:
        refit(co2_points().assign(x_out=0.6), "lee_2007")
    assert "holds only below" not in str(raised.value)


def power_law(sat, *, G, q, x, D, C, a, b, c):
    Co = ((1 - x) / x) ** 0.8 * np.sqrt(sat.rho_v / sat.rho_l)
    return C * (G * D / sat.mu_l) ** a * (q / G / sat.i_lv) ** b * Co**c * sat.k_l / D


def test_own_function_from_a_poor_start_gets_the_built_in_refits_results():
    points = scattered(co2_points(), np.random.default_rng(6), per_run=0.05)
    own, built_in = (
        fit(points, power_law, start={"C": 1, "a": 0.6, "b": 0, "c": 0}),
        refit(points, "lee_2007"),
    )
    columns = ["fitted", "low", "high"]
    np.testing.assert_allclose(own.constants[columns], built_in.constants[columns], rtol=1e-3)
    assert (own.runs, own.md_cross_validated) == pytest.approx((12, built_in.md_cross_validated), rel=1e-3)


@pytest.mark.parametrize("start", [{"C": 1, "n": 0.6}, {"C": 0, "n": 1}, {"C": 1e5, "n": 2}])
def test_constants_inside_a_sum_are_recovered(start):
    def form(sat, *, G, q, x, C, n):
        return 900 * (1 + x + C * (q / G / sat.i_lv) ** n)

    points = co2_points()
    points["h"] = form(saturation("CO2", T=273.15), G=points.G, q=points.q, x=points.x, C=3000, n=0.86)
    result = refit(points, form, start=start)
    assert (result.constants["fitted"].tolist(), result.warnings) == (pytest.approx([3000, 0.86], 1e-4), ())


def test_friction_is_fitted_too_and_a_redundant_constant_is_named():
    points = grid(fluid="R22", T_sat=280, D=0.01, G=[100, 200, 300, 400, 500], x=[0, 0.3, 0.6])
    points["dpdz"] = (0.02 * points.G**2 * points.x**0.8).mask(points.x == 0, 200)
    result = fit(points, lambda sat, G, x, a, b, n: a * b * G**2 * x**n, start={"a": 1, "b": 2, "n": 1})
    assert result.constants["fitted"].tolist() == pytest.approx([0.01, 2, 0.8])
    assert "Left out 5 of 15" in result.warnings[0] and "determine b" in result.warnings[1]


def test_an_option_of_one_of_our_correlations_can_be_fitted():
    points = co2_points(fluid="R22")
    given = {name: points[name] for name in "GqxD"}
    points["h"] = boiling.kandlikar_1990(saturation("R22", T=273.15), **given, F_fl=1.7)
    assert refit(points, boiling.kandlikar_1990, start={"F_fl": 1}).constants["fitted"][0] == pytest.approx(
        1.7
    )


def test_a_function_for_one_point_that_changes_its_state_is_fitted():
    def h(sat, *, q, x, C, n):
        sat.rho_l *= 2
        sat.T -= 273.15
        return C * math.pow(q, n) * sat.rho_l * (1 if x < 0.2 else 2) + sat.T

    points = co2_points()
    density = saturation("CO2", T=273.15).rho_l
    points["h"] = 0.004 * points["q"] ** 0.7 * 2 * density * np.where(points["x"] < 0.2, 1, 2)
    result = refit(points, h, start={"C": 0.01, "n": 0.6})
    assert result.constants["fitted"].tolist() == pytest.approx([0.004, 0.7], rel=1e-4)


@pytest.mark.parametrize(
    ("function", "start", "message"),
    [
        (lambda sat, C: C, None, "the keywords to fit"),
        (lambda sat, C: C, {"C": "1"}, "finite number"),
        (lambda sat, C: C, {"C": np.nan}, "finite number"),
        (lambda sat, C: C, {"C": 1, "n": 1}, "unexpected keyword argument 'n'"),
        (lambda sat, C, n: C, {"C": 1}, "missing a required argument: 'n'"),
        (lambda sat, D: D, {"D": 1}, "D comes from the points"),
        (lambda sat, C: sat.density, {"C": 1}, "raised AttributeError.*C = 1"),
        (lambda sat, C: [C, C], {"C": 1}, "returned shape"),
        (lambda sat, C: -C, {"C": 1}, "negative at 84 points"),
        (lambda sat, C: np.nan, {"C": 1}, "no value there"),
        (lambda sat, C: C, {"C": 0}, "0 or negative at 84 points"),
        (lambda C, q: C * q, {"C": 1}, "saturation state before C"),
        ("lee_2007", {"C": 1}, "start is for a function"),
    ],
)
def test_faulty_functions_and_starts(function, start, message):
    with pytest.raises(ValueError, match=message):
        refit(co2_points(), function, start=start)
