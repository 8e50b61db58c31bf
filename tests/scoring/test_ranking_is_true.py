"""Every statement of a ranking is true of its table, and the table of the points. The points are made up."""

import re
import warnings
from itertools import combinations
from unittest import mock

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

from made_up_points import grid, gungor_winterton_h
from twophase import TwophaseWarning, compare
from twophase.plots import book_style
from twophase_tools.scoring import plots
from twophase_tools.scoring.reports import latex_table, text_table

NEEDY = ["cavallini_2006", "dobson_chato_1998"]
MARKS = {"best": "*", "tied": r"\dagger", "unsettled": r"\S", "untested": r"\circ", "partial": r"\ddagger"}


def seeded(examples):
    return settings(max_examples=examples, derandomize=True, deadline=None, database=None)


@st.composite
def trials(draw):
    """Points in a few runs, some dry, and predictions with gaps. Gaps fall mostly on the hard points."""
    random = np.random.default_rng(draw(st.integers(0, 10**6)))
    n, runs = random.choice([1, 7, 20, 42, 60, 100, 100]), random.choice([1, 2, 3, 3, 4, 7])
    points = pd.DataFrame({"G": 100.0 + np.arange(n), "run": random.integers(runs, size=n)})
    dry = random.random(n) < random.choice([0, 0.05, 0.3])
    points = points.assign(fluid="R134a", T_sat=278.15, D=0.008, q=1e4, x=np.where(dry, 1, 0.5))
    points["h"] = random.uniform(2000, 4000, n)
    values, hardest_first = {}, random.permutation(n)
    for name in ["aa", "bb", "cc", "dd", "ee"][: random.integers(2, 6)]:
        error = random.normal(0, random.choice([0.05, 0.07, 0.5]), runs)[points["run"]]
        error[hardest_first[:3]] = random.normal(0, 1, min(n, 3))
        values[name] = points["h"].to_numpy() * np.exp(error.clip(-2, 2) + random.normal(0, 0.03, n))
        order = hardest_first if random.random() < 0.7 else random.permutation(n)
        values[name][order[: random.choice([0, 0, 0, 1, 2, 3, n // 2, n])]] = np.nan
    return points, pd.DataFrame(values)


def ranked(points, values, **files):
    def looks_up(column):
        return lambda sat, G: column.to_numpy()[(G - 100).astype(int)]

    with warnings.catch_warnings(action="ignore", category=TwophaseWarning):
        return compare(points, extra={n: looks_up(c) for n, c in values.items()}, correlations=[], **files)


def words(table):
    return " ".join(text_table(table).split("\n\n")[2].split())


def scored_points(points, values, table):
    """The set, from the table's standings alone: the wet points that every full row has."""
    full = table["correlation"][table["standing"] != "partial"]
    return (points["x"] < 1) & values[full].notna().all(axis=1)


def errors_of(points, values):
    return 100 * (values.div(points["h"], axis=0) - 1).abs()


def check_statements(text, points, values, table):
    """Strike out each sentence that is true. None may be left, and none that is due may be missing."""

    def strike(sentence):
        nonlocal text
        assert sentence in text
        text = text.replace(sentence, "", 1)

    def rows(where):
        found, s = [*map(str, points.index[where])], "s" * int(where.sum() > 1)
        more = f" and {len(found) - 10} more" * (len(found) > 10)
        return f"{len(found)} point{s}, in row{s} {', '.join(found[:10])}{more}."

    kept, wet, errors = scored_points(points, values, table), points["x"] < 1, errors_of(points, values)
    named = table.groupby("standing")["correlation"].agg(list).to_dict()
    full = table["correlation"][table["standing"] != "partial"].tolist()
    if not wet.all():
        strike(f"Left out as dry, at x = 1: {rows(~wet)}")
    if not full:
        why = (
            "the fullest share no point"
            if values[wet].notna().any(axis=None)
            else "none has a value to score"
        )
        strike(f"No correlation is the best: {why}.")
        assert not text.strip()
        return
    if (wet & ~kept).any():
        lacking = ", ".join(name for name in full if values[name][wet].isna().any())
        strike(f"Left out of every score, for lack of a value from {lacking}: {rows(wet & ~kept)}")
    pairs = combinations(full, 2)
    if swaps := [(a, b) for a, b in pairs if (errors[a] - errors[b])[wet].mean() > 0]:
        more = f" (pairs that would swap: {len(swaps)})" * (len(swaps) > 1)
        strike(f"With those of them that both have, {swaps[0][1]} would pass {swaps[0][0]}{more}.")

    best, runs = errors[kept][full].mean().idxmin(), points["run"][kept].nunique()
    count = f"{kept.sum()} of " * (not kept.all()) + f"{len(points)} point" + "s" * (len(points) > 1)
    strike(f"Best on {count}: {best}.")
    if len(full) == 1:
        strike("No other contends.")
    elif runs < 3:
        strike("With fewer than 3 runs in these points, no other can be tested.")
    if "tied" in named:
        strike(f"These {runs} runs cannot tell the best from {', '.join(named['tied'])}.")
        strike("With so few runs, a tie says little." * (runs < 6))
    if "unsettled" in named:
        strike(f"Over twice its MD here, but not shown to be worse: {', '.join(named['unsettled'])}.")
    if "worse" in named:
        strike(f"Shown to be worse: {len(named['worse'])} of its {len(full) - 1} full rivals.")
    for row in table[table["standing"] == "partial"].itertuples():
        if (lead := (errors[best] - errors[row.correlation])[kept].mean()) > 0.05:
            assert row.n < kept.sum()
            doubt = "" if row.excess_high < 0 else ", which may be chance"
            strike(
                f"With {row.n} of the {kept.sum()} points, {row.correlation} has too few to contend, but "
                f"beats the best on those by {lead:.1f} in MD{doubt}."
            )
    assert not text.strip()


@seeded(60)
@given(trials())
def test_one_set_of_points_serves_the_table_the_sentence_and_the_latex(trial):
    points, values = trial
    table = ranked(points, values)
    kept = scored_points(points, values, table)
    errors, runs = errors_of(points, values)[kept], points["run"][kept].nunique()
    assert table["n"].tolist() == errors.count()[table["correlation"]].tolist()
    assert table["md"].tolist() == approx(errors.mean()[table["correlation"]].tolist(), nan_ok=True)
    assert (table["n"] + table["no_value"] == len(points)).all()
    full = table[table["standing"] != "partial"]
    for place, row in enumerate(full.itertuples()):
        least = full["md"].min()
        assert (row.n, row.runs, row.md_excess) == (kept.sum(), runs, approx(row.md - least))
        is_worse = row.excess_low > 0 or row.ratio_low > 1
        tested = "worse" if is_worse else "unsettled" if row.md > 2 * least else "tied"
        assert row.standing == ("best" if place == 0 else "untested" if runs < 3 else tested)
    check_statements(words(table), points, values, table)
    heading = text_table(table).splitlines()[0]
    assert re.search(rf"n = {kept.sum()}( of {len(points)})?, runs = {runs}( of \d)?$", heading)

    latex = latex_table(table)
    check_statements(latex.split(f"{heading}.")[1].split("MD and AD are")[0], points, values, table)
    printed = re.findall(r"raggedright (\w+)(?:\$\^\{(.*?)\}\$)? & \$(\d+)\$ & \$(.*?)\$", latex)
    rows = pd.concat([full, table.query("standing == 'partial' and n > 0")]).itertuples()
    assert printed == [(r.correlation, MARKS.get(r.standing, ""), str(r.n), f"{r.md:.1f}") for r in rows]


@seeded(8)
@given(trials())
def test_the_plots_draw_the_points_that_their_titles_score(tmp_path_factory, trial):
    points, values = trial
    table = ranked(points, values)
    if not table["n"].any():
        return
    kept, figures = scored_points(points, values, table), []

    def keep(draw, path, *results):
        path.touch()
        with book_style():
            figures.append(draw(*results))

    folder = tmp_path_factory.mktemp("plots")
    with mock.patch.object(plots, "save", keep):
        ranked(points, values, plot=folder / "p.svg", deviation_plot=folder / "d.svg")
    for figure, is_parity in zip(figures, (True, False), strict=True):
        titled = [ax for ax in figure.axes if ax.get_title("left")]
        assert len(titled) == (table["n"] > 0).sum()
        assert ("Left out" in figure.get_suptitle()) == (not kept.all())
        for ax in titled:
            name, standing, scores = ax.get_title("left").split("\n")
            row = table.set_index("correlation").loc[name]
            x, y = next(line for line in ax.lines if line.get_label() == "R134a").get_xydata().T
            drawn = pd.Series(np.abs(100 * (y / x - 1) if is_parity else y)).dropna()
            assert (len(drawn), drawn.mean()) == (row["n"], approx(row["md"]))
            assert standing.split(";")[0] == row["standing"]
            assert ("beats the best" in standing) == (row["md_excess"] < -0.05)
            assert re.match(rf"MD {row['md']:.1f} %, n = {row['n']}\b", scores)


def test_adding_a_loser_swaps_no_two_others_in_silence():
    swaps_told = []

    @seeded(40)
    @given(trials(), st.sampled_from([0.049, 0.049, 0, 0.5]))
    def check(trial, share_lacking):
        points, values = trial
        wet, h = points["x"] < 1, points["h"]
        disputed = points.index[wet][: int(share_lacking * wet.sum())]
        # A pair whose order turns on the points that the loser lacks.
        values = values.assign(steady=1.11 * h, brittle=(1.1 * h).mask(points.index.isin(disputed), 3 * h))
        before = ranked(points, values).query("standing != 'partial'")
        table = ranked(points, values.assign(loser=(9 * h).drop(disputed)))
        after = table.query("standing != 'partial'")
        names, names_after = before["correlation"].tolist(), after["correlation"].tolist()
        if [name for name in names if name in names_after] != [name for name in names_after if name in names]:
            assert re.search("for lack of a value from [a-z, ]*loser", words(table))
            if before["n"].iloc[0] == wet.sum():
                swaps_told.append("would pass" in words(table))
        if names_after and "loser" not in names_after:
            assert after["md"].tolist() == approx(before["md"].tolist())

    check()
    assert swaps_told and all(swaps_told)


@pytest.fixture
def forty():
    """Gungor and Winterton's correlation lies 10 % above each."""
    table = grid(fluid="R134a", T_sat=278.15, D=0.008, q=1e4, G=[200, 300, 400, 500], x=np.arange(1, 11) / 11)
    return table.assign(h=gungor_winterton_h(table) / 1.1)


@pytest.mark.parametrize("dry", [[9, 19], [9, 19, 29, 39]])
@pytest.mark.parametrize("others", [["liu_winterton_1991"], ["liu_winterton_1991", "shah_1982"], None])
def test_dry_points_are_left_out_whichever_correlations_are_tried(forty, dry, others):
    forty.loc[dry, ["x", "h"]] = 1, 400
    table = compare(forty, correlations=others and [*others, "gungor_winterton_1987"])
    row = table.set_index("correlation").loc["gungor_winterton_1987"]
    assert {*table["n"][table["standing"] != "partial"]} == {row["n"]} == {40 - len(dry)}
    assert row["md"] == approx(10, abs=1e-3)
    assert f"Left out as dry, at x = 1: {len(dry)} points, in rows 9, 19" in words(table)


def test_a_best_that_depends_on_the_points_left_out_draws_a_warning(forty):
    def times(at_the_first, elsewhere):
        def h(sat, G, x):
            return 3000 * np.where((G < 250) & (x < 0.1), at_the_first, elsewhere)

        return h

    points, extra = forty.assign(h=3000), {"steady": times(1.1, 1.1), "brittle": times(9, 1.05)}
    assert compare(points, extra=extra, correlations=[])["correlation"][0] == "steady"
    with pytest.warns(TwophaseWarning, match="from loser: 1 point, in row 0.*steady would pass brittle"):
        table = compare(points, extra=extra | {"loser": times(np.nan, 2)}, correlations=[])
    assert table["md"].tolist() == approx([5, 10, 100])


def test_the_interval_is_the_t_tests_on_the_points_that_are_kept(forty):
    forty.loc[9::10, "x"] = 1
    errors = np.random.default_rng(0).uniform(0, [[[0.1]], [[0.3]]], (2, 4, 10))
    extra = {n: lambda sat, e=e: forty["h"] * (1 + e.ravel()) for n, e in zip("ab", errors, strict=True)}
    second = compare(forty, extra=extra, correlations=[]).iloc[1]
    test = stats.ttest_rel(*100 * errors[::-1, :, :9].mean(axis=2))
    assert (second["excess_low"], second["excess_high"]) == approx(tuple(test.confidence_interval()))


def test_a_best_on_few_of_the_points_says_how_few():
    """Without the wall's subcooling, both methods have a value only in the fast flow."""
    points = grid(fluid="R134a", T_sat=313.15, D=0.008, G=[50, 75, 600], x=[0.5, 0.7], h=3000.0)
    table = compare(points, kind="condensation", correlations=NEEDY)
    assert "n = 2 of 6, runs = 1 of 3" in text_table(table)
    assert re.match("Best on 2 of 6 points: .*: 4 points, in rows 0, 1, 2, 3.", words(table))


def test_the_counts_on_dobsons_points():
    table = compare("dobson_1998_r134a", correlations=NEEDY)
    assert "n = 12 of 19, runs = 2 of 3" in text_table(table)
    assert "Best on 12 of 19 points" in words(table) and "With 11 of the 12 points" in words(table)


def test_correlations_that_share_no_point_keep_their_scores_and_none_is_best(forty):
    def half(side):
        return lambda sat, G: np.where(np.sign(G - 350) == side, 3600, np.nan)

    table = compare(forty.assign(h=3000), extra={"slow": half(-1), "fast": half(1)}, correlations=[])
    assert table[["n", "md", "standing"]].to_numpy().tolist() == [[20, approx(20), "partial"]] * 2
    assert words(table) == "No correlation is the best: the fullest share no point."


def test_the_heading_names_only_the_fluids_that_are_scored(forty):
    both = pd.concat([forty, forty.assign(fluid="R22")], ignore_index=True)
    table = compare(both, extra={"mine": lambda sat: 3000 if sat.fluid == "R22" else np.nan}, correlations=[])
    assert text_table(table).startswith("Boiling, R22: n = 40 of 80, runs = 4 of 8")
