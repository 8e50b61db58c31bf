"""Deviation statistics, ranking and trends, on made-up points."""

import numpy as np
import pandas as pd
import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx
from scipy import stats

from twophase import boiling, saturation
from twophase.comparison import Predictions, against_best, complete, predict, rank
from twophase.deviations import bootstrap, least_md, paired_difference, paired_ratio, summarise
from twophase.trends import step_changes


def test_statistics_by_hand():
    assert summarise([120, 75, 140, np.nan], [100] * 4) == approx((3, 85 / 3, 35 / 3, 100 / 3, 200 / 3))
    assert summarise([np.nan], [1]).n == 0


def test_bootstrap_approaches_the_normal_interval_and_widens_for_runs():
    values = np.random.default_rng(1).normal(10, 2, 400)
    half_width = 1.96 * values.std() / 20
    assert bootstrap(values) == approx((values.mean() - half_width, values.mean() + half_width), abs=0.02)
    # Copies of a point within its run add no information.
    assert bootstrap(np.repeat(values, 5), runs=np.repeat(np.arange(400), 5)) == approx(bootstrap(values))
    assert np.isnan(bootstrap([1, 2], runs=["a", "a"])).all()


def test_for_runs_of_one_size_the_paired_interval_is_the_t_tests():
    first, second = 100 + np.random.default_rng(1).uniform(0, 30, (2, 5, 8))
    found = paired_difference(first, second, 100, np.repeat(list("abcde"), 8))
    test = stats.ttest_rel(first.mean(axis=1), second.mean(axis=1))
    assert (found.low, found.high) == approx(tuple(test.confidence_interval()))


@pytest.mark.parametrize("sizes", [[3, 9, 20], [4, 6, 12, 25], [2, 3, 5, 8, 8, 13, 30]])
def test_the_paired_interval_covers_the_truth_with_few_and_unequal_runs(sizes):
    generator, runs = np.random.default_rng(2), np.repeat(np.arange(len(sizes)), sizes)
    covered = []
    for _ in range(600):
        excess = 2 + generator.normal(0, 4, len(sizes))[runs] + generator.normal(0, 2, runs.size)
        found = paired_difference(150 + excess, 150, 100, runs)
        covered.append(found.low < 2 < found.high)
    assert 0.93 < np.mean(covered) < 0.99


@pytest.mark.parametrize(
    ("ratios", "md", "ad", "least"),
    [
        ([1, 1], 20, -5, 5),  # the same correlation: its MD is at least its bias
        ([0.5, 0.5], 0, 0, 50),  # the other is exact, so this one is half of each point
        ([0.8, 1.25], 25, 2.5, 0),  # the other may be 25 % high at one point and 20 % low at the next
        ([0.5, 2], 10, 0, 62.5),  # the other is 10 % high, then 10 % low: this one is 0.55 and 1.8
    ],
)
def test_the_least_md_in_cases_worked_by_hand(ratios, md, ad, least):
    assert least_md(ratios, md, ad) == approx(least, abs=1e-6)


@pytest.mark.parametrize("given", [([], 10, 0), ([1, np.nan], 10, 0), ([1, -1], 10, 0), ([1], 10, -11)])
def test_the_least_md_refuses_what_no_points_give(given):
    with pytest.raises(ValueError, match=r"ratios|no points give"):
        least_md(*given)


def made_up(**values):
    table = pd.DataFrame(values, dtype=float)
    return Predictions(pd.Series(100.0, table.index), table, table.isna(), {}, {})


def test_standings():
    predictions = made_up(
        good=[110, 120, 130, 140],
        always_a_little_worse=[111, 121, 131.1, 141],
        erratic=[140, 101, 150, 120],
        easy_points_only=[101, 102, np.nan, np.nan],
    )
    table = against_best(predictions, [1, 2, 3, 4]).set_index("correlation")
    assert table["standing"].to_dict() == {
        "easy_points_only": "partial",
        "good": "best",
        "always_a_little_worse": "worse",
        "erratic": "tied",
    }
    assert table.loc["easy_points_only", ["runs", "md_excess"]].tolist() == approx([2, -13.5])
    two_runs = against_best(predictions, [1, 1, 2, 2])
    assert two_runs["standing"].tolist() == ["partial", "best", "untested", "untested"]
    assert two_runs["excess_low"].isna().all()


def test_the_ratio_is_the_t_tests_on_logarithms():
    first, second = np.random.default_rng(1).uniform(5, 60, (2, 5, 8))
    test = stats.ttest_rel(np.log(first.mean(axis=1)), np.log(second.mean(axis=1)))
    found = paired_ratio(100 + first, 100 - second, 100, np.repeat(list("abcde"), 8))
    assert found[1:] == approx(np.exp(test.confidence_interval()))


@pytest.mark.parametrize("sizes", [[3, 9, 20], [4, 6, 12, 25], [2, 3, 5, 8, 8, 13, 30]])
def test_the_ratios_interval_covers_the_truth_and_an_equal_is_seldom_worse(sizes):
    generator, runs = np.random.default_rng(2), np.repeat(np.arange(len(sizes)), sizes)
    covered, worse = [], []
    for _ in range(600):
        of_run = generator.lognormal(3, 0.6, (2, len(sizes)))[:, runs]
        one, equal = of_run * generator.lognormal(0, 0.3, of_run.shape)
        _, low, high = paired_ratio(100 + one, 100 + equal, 100, runs)
        covered.append(low < 1 < high)
        worse.append(low > 1 or paired_difference(100 + one, 100 + equal, 100, runs).low > 0)
    assert 0.93 < np.mean(covered) < 0.99
    assert np.mean(worse) < 0.05


def test_being_wildly_wrong_earns_no_tie():
    """Neither has an excess that is steady. The first is 15 to 25 times the best in each run."""
    predictions = made_up(good=[105, 120, 150], far=[200, 400, 1350], wild=[104, 300, 9000])
    table = against_best(predictions, [1, 2, 3])
    assert table["standing"].tolist() == ["best", "worse", "unsettled"]
    assert (table["excess_low"][1:] < 0).all()


@pytest.mark.parametrize(("lacking", "standing"), [(2, "best"), (3, "partial")])
def test_a_contender_has_95_percent_of_the_points(lacking, standing):
    predictions = made_up(whole=[120] * 40, close=[110] * (40 - lacking) + [np.nan] * lacking)
    assert against_best(predictions, np.arange(40) % 4)["standing"][0] == standing


def test_skipping_the_one_hard_point_does_not_win():
    table = against_best(made_up(whole=[110] * 39 + [300], shy=[111] * 39 + [np.nan]), np.arange(40) % 4)
    rows = table[["correlation", "n", "no_value", "md", "standing"]].to_numpy().tolist()
    assert rows == [["whole", 39, 1, approx(10), "best"], ["shy", 39, 1, approx(11), "worse"]]


def test_one_that_has_every_point_of_the_set_contends():
    lacks = {"a": [0, 1], "b": [2, 3], "c": [0, 1, 2], "whole": []}
    values = {
        name: np.where(np.isin(range(40), gaps), np.nan, 120 - len(gaps)) for name, gaps in lacks.items()
    }
    best = against_best(made_up(**values), np.arange(40) % 4).iloc[0]
    assert best[["correlation", "n", "standing"]].tolist() == ["c", 36, "best"]


def test_two_forms_of_one_formula_are_tied():
    table = against_best(made_up(one=[100.0] * 6, other=[100 + 1e-12] * 6), np.arange(6))
    assert table["standing"].tolist() == ["best", "tied"]


@pytest.fixture
def points():
    table = pd.DataFrame(
        {
            "fluid": ["R717", "co2", "R717"],
            "T_sat": 278.15,
            "G": [150, 400, 20],
            "q": 2e4,
            "x": [0.3, 0.5, 0.6],
        },
        index=[7, 7, 3],
    ).assign(D=[0.003, 0.00775, 0.014], orientation=["horizontal", None, "vertical"])
    shah = [
        boiling.shah_1982(saturation(r.fluid, T=r.T_sat), G=r.G, q=r.q, x=r.x, D=r.D, horizontal=r.G > 20)
        for r in table.itertuples()
    ]
    return table.assign(h=np.array(shah) / [1.1, 0.75, 1.0])


def test_mixed_fluids_and_orientations_keep_their_rows(points):
    table = rank(predict(points, "boiling")).set_index("correlation")
    assert table.loc["shah_1982", ["n", "md", "ad"]].tolist() == approx([3, 35 / 3, -5])
    assert table.md.dropna().is_monotonic_increasing
    assert table.loc["choi_oh_2013:phi", "out_of_range"] == 2
    assert pd.isna(table.loc["shah_1982", "out_of_range"])
    assert table.loc["lee_2007:printed", "no_value"] == 3


def test_a_column_added_to_the_predictions_is_ranked(points):
    predictions = predict(points, "boiling", ["shah_1982"])
    predictions.values["mine"] = points["h"].to_numpy() * 1.02
    assert rank(predictions).loc[0, ["correlation", "md", "evidence"]].tolist() == [
        "mine",
        approx(2),
        "yours",
    ]


def test_without_heat_flux_only_convective_correlations_are_tried(points):
    predictions = predict(points.drop(columns="q"), "boiling")
    assert list(predictions.values) == ["dengler_addoms_1956"]
    assert predictions.left_out["shah_1982"] == "needs q"


def test_complete_derives_what_a_source_gave_another_way():
    given = pd.DataFrame({"fluid": "R22", "p_r": [0.3], "Nu": 100, "D": 0.01, "dp": 50, "L": 0.5})
    p = 0.3 * PropsSI("pcrit", "R22")
    T, k = (PropsSI(key, "P", p, "Q", 0, "R22") for key in "TL")
    assert complete(given)[["T_sat", "h", "dpdz"]].iloc[0].tolist() == approx([T, 1e4 * k, 100])


def test_trends_compare_series_only_where_they_overlap():
    series = pd.DataFrame(
        {"G": [1, 1, 2, 2, 3, 3], "x": [0, 0.6, 0.2, 0.5, 0.7, 0.9], "h": [10, 16, 18, 22.5, 1, 1]}
    )
    assert step_changes(series, "G") == approx([50])
    assert step_changes(series, "G", within=(0.55, 1)).size == 0
