"""`twophase.compare`: rank the correlations on a user's points, and write what a paper needs."""

from collections.abc import Callable, Mapping, Sequence
from os import PathLike
from typing import Any, TypeAlias

import pandas as pd

from twophase import catalog
from twophase._warnings import warn
from twophase.comparison import against_best, predict
from twophase.comparison._ranking import common_ground
from twophase.comparison._runs import run_numbers
from twophase.deviations import FEWEST_RUNS
from twophase_tools.tables.messages import LOG, progress_bar

from . import reports
from .blends import CORRECTED, corrected_for_glide
from .diagnosis import dry_points, explain, warn_if_all_far_off
from .finding import LeftOut, is_ahead, share
from .outputs import checked_paths, write_all
from .points import Points, is_loaded_set, read_points

_File: TypeAlias = str | PathLike[str] | None
_BEST_FEW = 4
_COLUMNS = (
    "correlation n md ad within_20 within_30 out_of_range no_value evidence runs md_excess excess_low "
    "excess_high standing md_ratio ratio_low ratio_high"
)


def compare(
    source: Points,
    *,
    extra: Mapping[str, Callable[..., Any]] | None = None,
    correlations: Sequence[str] | None = None,
    predictions: _File = None,
    latex: _File = None,
    plot: _File = None,
    deviation_plot: _File = None,
    progress: bool = False,
    glide_correction: bool = False,
    **options: Any,
) -> pd.DataFrame:
    """Rank the correlations on measured points, lowest mean deviation first.

    Parameters
    ----------
    source, progress, **options
        As for `read_points`.
    extra : mapping, optional
        Your own correlations by name, as in ``{"mine": f}``. ``f(sat, *, G, q, x, D)`` is given a
        `twophase.properties.Saturation` and the keywords that it names, as arrays in SI units, or a point at
        a time if it fails on arrays. It returns h or dpdz in SI units, NaN where it has none.
    correlations : sequence of str, optional
        Only these of ours, such as "shah_1982" or "choi_oh_2013:phi".
    predictions : path, optional
        Write each point, with every correlation's prediction, to this CSV file.
    latex : path, optional
        Write the ranking to this file as a LaTeX table.
    plot, deviation_plot : path, optional
        Draw parity plots, or the deviations against x, G and q, into a PNG, PDF or SVG file. They show the
        best four, your own, and up to four that do better on only some of the points; or all that
        ``correlations`` names.
    glide_correction : bool
        Pass our condensation correlations through `twophase.condensation.silver_bell_ghaly`, for a blend.

    Returns
    -------
    DataFrame
        One row a correlation and reading: correlation, n, md and ad (mean and average deviation, %),
        within_20 and within_30 (shares of n, %), out_of_range (how many of the n; missing where no range
        is known), no_value (points not among the n), evidence, and the paired test of
        `twophase.comparison.against_best`. All but the partial rows are scored on the same points, and the
        first of them is the best. A point of heat transfer at x = 1 is dry, and never among them.
        A figure that still awaits its points gives no rows.
    """
    paths = checked_paths(
        source, predictions=predictions, latex=latex, plot=plot, deviation_plot=deviation_plot
    )
    if is_loaded_set(source) and source.empty and not paths:
        return pd.DataFrame(columns=_COLUMNS.split())
    points = read_points(source, progress=progress, **options)
    kind = points.attrs["kind"]
    with progress_bar("Comparing", len(points), progress) as bar:
        found = predict(points, kind, correlations, progress=bar.update, extra=extra)
    if credit := points.attrs.get("credit", ""):
        LOG.info(credit)
    if glide_correction:
        found = corrected_for_glide(points, kind, found)
    explain(points, kind, found, glide_correction)
    if not found.correlations:
        raise ValueError("there is no correlation to compare")
    warn_if_all_far_off(found)
    runs = run_numbers(points, kind)
    _explain_runs(points, kind, runs.max() + 1)
    wet = ~dry_points(points, kind)
    ranking, (contenders, shared) = against_best(found, runs, wet), common_ground(found, wet)
    order = [label for label in ranking["correlation"] if label in contenders]
    left_out = LeftOut.of(found, order, wet, shared)
    if left_out.swaps and left_out.swaps[0][0] == order[0]:
        warn(f"the best depends on points that were left out. {left_out.in_words(str)}")
    elif not shared.all():
        LOG.info(left_out.in_words(str))
    n, n_runs = share(shared.sum(), len(points)), share(pd.unique(runs[shared]).size, runs.max() + 1)
    heading = f"{', '.join([kind.capitalize(), *points['fluid'][shared].unique()])}: n = {n}, runs = {n_runs}"
    if glide_correction:  # so that the table, the LaTeX and the plots all say so
        credit = f"{credit} {CORRECTED}".strip()
    ranking.attrs |= {"heading": heading, "credit": credit, "left_out": left_out}

    writers: dict[str, Callable[..., object]] = {
        "predictions": lambda path: reports.write_predictions(path, points, found, glide_correction),
        "latex": lambda path: path.write_text(reports.latex_table(ranking), encoding="utf-8"),
    }
    if plot or deviation_plot:
        from . import plots

        drawn = ranking[ranking["n"] > 0]
        if correlations is None:
            drawn = drawn[drawn.index.isin(_leaders(drawn)) | drawn["correlation"].isin(list(extra or ()))]
        drawn = reports.in_reading_order(drawn)
        notes = f"{credit} {left_out.in_words(catalog.title)}"
        scored = found.values.loc[shared, drawn["correlation"]]
        picture = points[shared], found._replace(measured=found.measured[shared], values=scored), drawn, notes
        writers |= {
            "plot": lambda path: plots.save(plots.parity, path, *picture),
            "deviation_plot": lambda path: plots.save(plots.deviations, path, *picture),
        }
    write_all({path: writers[name] for name, path in paths.items()})
    return ranking


def _explain_runs(points: pd.DataFrame, kind: str, count: int) -> None:
    if "run" not in points:
        LOG.info("Points at like conditions were taken as one run; a column named run says otherwise.")
    elif count >= FEWEST_RUNS and run_numbers(points.drop(columns="run"), kind).max() + 1 < FEWEST_RUNS:
        warn(
            f"the {count:,} labels of runs repeat one or two settings. If they are a logger's scans, and not "
            'separate experiments, the intervals are far too narrow: leave them out with --column "run="'
        )


def _leaders(ranking: pd.DataFrame) -> pd.Index:
    """The best few that contend, and the few that beat the best by most on the points that they have."""
    contenders = ranking[ranking["standing"] != "partial"]
    ahead = ranking[is_ahead(ranking)].sort_values("md_excess", kind="stable")
    return (ranking if contenders.empty else contenders).index[:_BEST_FEW].union(ahead.index[:_BEST_FEW])
