"""The measurements chapter's main results, against `ht`, `fluids`, CoolProp and statistics worked here."""

import math

import fluids
import ht
import numpy as np
import pandas as pd
import pytest
from CoolProp.CoolProp import PropsSI
from scipy import stats

from outputs import glued, glued_text, table_rows
from twophase import boiling, datasets, saturation
from twophase.comparison import complete


@pytest.fixture(scope="module")
def chapter(executed):
    return executed("measurements")


def load(*names):
    return pd.concat([complete(datasets.load(name)) for name in names], ignore_index=True)


def both(key, point):
    """Liquid and vapour at one pressure, at which a blend's vapour is a little warmer."""
    p = PropsSI("P", "T", point.T_sat, "Q", 0, point.fluid)
    return [PropsSI(key, "P", p, "Q", quality, point.fluid) for quality in (0, 1)]


def flow(point):
    return point.G * math.pi * point.D**2 / 4


def errors(points, method, measured):
    return 100 * (np.array([method(point) for point in points.itertuples()]) / measured - 1)


def gungor_winterton(point):
    (rho_l, rho_v), (i_l, i_v) = both("D", point), both("H", point)
    mu, k, Pr = (both(key, point)[0] for key in ("V", "L", "Prandtl"))
    G, x, D = point.G, point.x, point.D
    h_l = ht.turbulent_Dittus_Boelter(G * (1 - x) * D / mu, Pr) * k / D
    E = (
        1
        + 3000 * (point.q / G / (i_v - i_l)) ** 0.86
        + 1.12 * (x / (1 - x)) ** 0.75 * (rho_l / rho_v) ** 0.41
    )
    Fr = G**2 / (rho_l**2 * 9.80665 * D)
    return h_l * E * (Fr ** (0.1 - 2 * Fr) if Fr < 0.05 else 1)


def wojtan(point):
    """The library's, which tests/physics holds to published values; here it checks the scoring."""
    sat = saturation(point.fluid, T=point.T_sat)
    return boiling.wojtan_2005(sat, G=point.G, q=point.q, x=point.x, D=point.D)


@pytest.mark.parametrize(
    ("name", "method"), [("Gungor-Winterton (1987)", gungor_winterton), ("Wojtan (2005), unverified", wojtan)]
)
@pytest.mark.parametrize(("label", "dry"), [("table_wet", False), ("table_dry", True)])
def test_boiling_is_scored_on_each_side_of_dryout(chapter, name, method, label, dry):
    points = load("kattan_1998_r134a", "kattan_1998_r404a")
    points = points[points.past_dryout == dry]
    found, row = errors(points, method, points.h), table_rows(chapter, label)[name]
    assert int(row["n"]) == len(points)
    assert float(row["MD"]) == pytest.approx(found.abs().mean(), abs=0.2)
    assert float(row["AD"]) == pytest.approx(found.mean(), abs=0.2)


@pytest.mark.parametrize("fluid", ["R134a", "R404A"])
def test_wojtans_lead_is_split_by_fluid(chapter, fluid):
    points = load(f"kattan_1998_{fluid.lower()}").query("not past_dryout")
    md = errors(points, wojtan, points.h).abs().mean()
    rival = errors(points, gungor_winterton, points.h).abs().mean()
    low, high = map(float, glued_text(chapter, f"rivals_{fluid}").split()[::2])
    assert glued(chapter, f"wojtan_{fluid}") == pytest.approx(md, abs=0.6)
    assert low - 0.6 < rival < high + 0.6
    assert (md < low) == (fluid == "R134a")


def test_predicted_dryout_moves_against_the_measured_peak(chapter):
    points, rows = load("kattan_1998_r134a"), table_rows(chapter, "table_onset")
    peaks = points.x[points.groupby("G").h.idxmax()].tolist()
    assert [float(row["measured"].split()[0]) for row in rows.values()] == pytest.approx(peaks, abs=0.005)
    assert peaks == sorted(peaks)
    for method in ("Wojtan (2005)", "Kim-Mudawar (2013)"):
        assert np.all(np.diff([float(row[method]) for row in rows.values()]) < 0)


def test_shahs_first_formula_fails_on_the_slow_series(chapter):
    def shah(point):
        liquid = (both(key, point)[0] for key in "DVLC")
        return ht.Shah(flow(point), point.x, point.D, *liquid, both("P", point)[0], PropsSI("Pcrit", "R134a"))

    slow = load("dobson_1998_r134a").query("G == 75")
    assert glued(chapter, "slow_1979") == pytest.approx(-errors(slow, shah, slow.h).mean(), abs=0.6)


def test_condensation_methods_meet_the_same_points(chapter):
    points = load("dobson_1998_r134a", "dobson_1998_r22", "dobson_1998_three_fluids")
    rows = table_rows(chapter, "table_condensation")
    assert {"Dobson-Chato (1998)", "Cavallini (2006)", "Shah (2013)"} < set(rows)
    assert {int(row["n"]) for row in rows.values()} == {len(points)}


def test_a_small_steady_gap_in_friction_is_found(chapter):
    def xu_fang(point):
        state = *both("D", point), *both("V", point), both("I", point)[0]
        return fluids.Xu_Fang(flow(point), point.x, *state, point.D)

    def heck(point):
        return fluids.Muller_Steinhagen_Heck(
            flow(point), point.x, *both("D", point), *both("V", point), point.D
        )

    points = load(
        "mueller_steinhagen_1984_nitrogen", "sintef_2000_co2_mass_flux", "sintef_2000_co2_temperature"
    )
    best, rival = (errors(points, method, points.dpdz).abs() for method in (xu_fang, heck))
    assert glued(chapter, "friction_md") == pytest.approx(best.mean(), abs=0.6)
    # The plain t test weighs all series alike, so it agrees only roughly.
    interval = stats.ttest_1samp((rival - best).groupby(points.series).mean(), 0).confidence_interval()
    assert [float(end) for end in glued_text(chapter, "steady_span").split()[::2]] == pytest.approx(
        interval, abs=1.5
    )
    assert table_rows(chapter, "table_friction")["Müller-Steinhagen-Heck (1986)"]["paired test"] == "worse"


def test_the_bootstraps_stated_coverage_is_that_of_a_simulation(chapter):
    generator, series = np.random.default_rng(1), int(glued(chapter, "n_wet_series"))
    samples = generator.normal(size=(4000, series))
    weights = generator.multinomial(series, [1 / series] * series, size=1000)
    low, high = np.percentile(samples @ weights.T, [2.5, 97.5], axis=1)
    assert glued(chapter, "coverage") == pytest.approx(100 * np.mean((low < 0) & (high > 0)), abs=2.5)


def test_the_single_r123_run_is_not_counted(chapter):
    sets = table_rows(chapter, "table_sets")
    assert not any("R-123" in name for name in sets)
    assert glued(chapter, "n_series") == sum(int(row["series"]) for row in sets.values())
