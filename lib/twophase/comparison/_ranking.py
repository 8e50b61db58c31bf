"""Deviation tables."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from .._arguments import Mask
from ..catalog import split_label
from ..deviations import FEWEST_RUNS, Summary, paired_difference, paired_ratio, summarise
from ._own import YOURS
from ._predictions import Predictions

_NEARLY_ALL = 0.95  # of the points; many correlations lack the odd one at x = 0 or 1
_WIDEST_TIE = 2  # times the best's MD
_ROUNDING = 1e-9  # percentage points; two forms of one formula differ steadily, but by less


def evidence(predictions: Predictions, label: str) -> str:
    """What a column rests on. A conjecture does not rest on the paper that it is about."""
    entry = predictions.correlations.get(label)
    if entry is None:
        return YOURS
    return "conjecture" if split_label(label)[1] in entry.conjectures else entry.evidence


def rank(predictions: Predictions, where: "pd.Series[bool] | Mask | None" = None) -> pd.DataFrame:
    """A deviation table, lowest MD first, over all points or over those marked in ``where``.

    Its columns are correlation, those of `twophase.deviations.Summary`, out_of_range (how many of the n;
    missing where no range is known), no_value and evidence. MDs compare fairly only at equal n. A column
    that you add to ``predictions.values`` is ranked too.
    """
    if predictions.measured.isna().all():
        raise ValueError(f"the points have no measured {predictions.measured.name} to rank by")
    kept = np.ones(len(predictions.measured), bool) if where is None else np.asarray(where, bool)
    measured = predictions.measured.to_numpy(float)[kept]
    rows = []
    for label, column in predictions.values.items():
        values, entry = column.to_numpy(float)[kept], predictions.correlations.get(str(label))
        summary, outside = summarise(values, measured), None
        if entry and (entry.ranges or entry.fluids):
            flagged = predictions.out_of_range[label].to_numpy()[kept]
            outside = int(np.sum(flagged & ~np.isnan(values + measured)))
        rows.append((label, *summary, outside, measured.size - summary.n, evidence(predictions, str(label))))
    table = pd.DataFrame(
        rows, columns=["correlation", *Summary._fields, "out_of_range", "no_value", "evidence"]
    )
    return table.astype({"out_of_range": "Int64"}).sort_values("md", kind="stable", ignore_index=True)


def common_ground(predictions: Predictions, where: "pd.Series[bool] | Mask | None") -> tuple[list[str], Mask]:
    """The correlations that contend, and the points that they share. If they share none, none contends."""
    usable = predictions.measured.notna().to_numpy() & (True if where is None else np.asarray(where, bool))
    has_value = predictions.values.notna()
    counts = has_value[usable].sum()
    shared = usable & has_value.loc[:, counts >= _NEARLY_ALL * counts.max()].to_numpy().all(axis=1)
    return (counts.index[has_value[shared].all()].tolist(), shared) if shared.any() else ([], usable)


def against_best(
    predictions: Predictions, runs: ArrayLike, where: "pd.Series[bool] | Mask | None" = None
) -> pd.DataFrame:
    """`rank`'s table on one set of points, with a paired test of each correlation against the best.

    ``runs`` labels each point, and ``where`` may mark those to use. The set is what the fullest correlations
    share: those with a value at 95 % as many points as any. The same points then choose the best, give every
    score and test it. no_value counts all the points that are not among the n.

    Returns
    -------
    DataFrame
        It gains runs, md_excess, excess_low and excess_high, from `twophase.deviations.paired_difference`;
        md_ratio, ratio_low and ratio_high, the same test on the logarithm of each run's ratio of MDs; and
        standing, which is the first of these that applies:

        - "partial": it lacks some of the set, so cannot contend, and is scored on the rest of it. A
          negative md_excess says that it does better than the best there.
        - "best": the lowest MD of those that contend.
        - "untested": there are fewer than three runs.
        - "worse": its MD is higher, and the excess's interval lies above 0 or the ratio's above 1. Each test
          says so of an equal one time in 40, so the two do at most one time in 20.
        - "unsettled": its MD is over twice the best's, but the runs are too few or too unlike to show that it
          would be worse in further ones.
        - "tied": not shown to be worse.

        There is no allowance for the number of correlations tried.
    """
    contenders, shared = common_ground(predictions, where)
    table = rank(predictions, shared)
    table["no_value"] = shared.size - table["n"]
    contends = table["correlation"].isin(contenders)
    best = next(iter(table["correlation"][contends]), None)
    measured = np.where(shared, predictions.measured.to_numpy(float), np.nan)
    values = {label: predictions.values[label].to_numpy(float) for label in table["correlation"]}
    of_best = values[best] if best is not None else np.full(measured.size, np.nan)
    runs = pd.factorize(np.asarray(runs).ravel(), use_na_sentinel=False)[0]  # numbers sort faster than text
    found = pd.DataFrame(
        [paired_difference(own, of_best, measured, runs)[1:] for own in values.values()],
        columns=["runs", "md_excess", "excess_low", "excess_high"],
    )
    ratios = pd.DataFrame(
        [paired_ratio(own, of_best, measured, runs) for own in values.values()],
        columns=["md_ratio", "ratio_low", "ratio_high"],
    )
    standings = {
        "partial": ~contends,
        "best": table["correlation"] == best,
        "untested": found["runs"] < FEWEST_RUNS,
        "worse": (found["md_excess"] > _ROUNDING) & ((found["excess_low"] > 0) | (ratios["ratio_low"] > 1)),
        "unsettled": table["md"] > _WIDEST_TIE * table["md"][contends].min() + _ROUNDING,
    }
    standing = np.select(list(standings.values()), list(standings), "tied")
    return table.join(found).assign(standing=standing).join(ratios)
