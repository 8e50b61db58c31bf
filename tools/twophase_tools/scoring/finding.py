"""What a ranking shows, in words: the best, the points that it rests on, and the paired test."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from twophase._arguments import Mask
from twophase.comparison import Predictions
from twophase.deviations import FEWEST_RUNS, deviation
from twophase_tools.tables.messages import listed, shown

_FEW_RUNS = 6
_MOST_NAMED = 5
_LEAST_LEAD = 0.05  # percentage points; less prints as 0.0


class LeftOut(NamedTuple):
    """The points that a ranking does not use. It goes into ``attrs``, and so holds only plain values."""

    dry: str  # how many and which, in words
    gaps: str
    lacking: list[str]  # the contenders with no value at some of the gaps
    swaps: list[tuple[str, str]]  # the second would pass the first, were the gaps that both have counted

    @classmethod
    def of(cls, found: Predictions, order: list[str], wet: Mask, shared: Mask) -> "LeftOut":
        """``order`` lists the contenders, best first."""
        gaps, measured = wet & ~shared, found.measured.to_numpy()
        totals, errors = np.zeros((len(order), 1)), np.zeros((len(order), gaps.sum()))
        for at, label in enumerate(order if gaps.any() else ()):
            sizes = np.abs(deviation(found.values[label].to_numpy(), measured))
            totals[at], errors[at] = sizes[shared].sum(), sizes[gaps]
        has_value = ~np.isnan(errors)
        paired = totals + np.nan_to_num(errors) @ has_value.T  # each row's errors where the column has values
        passed = np.triu((paired > paired.T) & ~np.isclose(paired, paired.T))
        return cls(
            _rows(found.measured.index[~wet]),
            _rows(found.measured.index[gaps]),
            [label for label, row in zip(order, has_value, strict=True) if not row.all()],
            [(order[first], order[second]) for first, second in np.argwhere(passed)],
        )

    def in_words(self, title: Callable[[str], str]) -> str:
        sentences = [f"Left out as dry, at x = 1: {self.dry}."] if self.dry else []
        if self.gaps:
            names = listed(map(title, self.lacking), _MOST_NAMED)
            sentences.append(f"Left out of every score, for lack of a value from {names}: {self.gaps}.")
        if self.swaps:
            passed, passer = map(title, self.swaps[0])
            more = f" (pairs that would swap: {len(self.swaps)})" if self.swaps[1:] else ""
            sentences.append(f"With those of them that both have, {passer} would pass {passed}{more}.")
        return " ".join(sentences)


def _rows(index: pd.Index) -> str:
    if index.empty:
        return ""
    labels, s = (row if isinstance(row, int) else shown(row) for row in index), "s" * (len(index) > 1)
    return f"{len(index):,} point{s}, in row{s} {listed(labels)}"


def share(part: int, whole: int) -> str:
    return f"{part:,}" if part == whole else f"{part:,} of {whole:,}"


def is_ahead(ranking: pd.DataFrame | pd.Series) -> Any:
    """Marks those that beat the best on the points that they have, as only a partial one can."""
    return ranking["md_excess"] < -_LEAST_LEAD


def finding(ranking: pd.DataFrame, title: Callable[[str], str]) -> str:
    groups, left_out = dict(list(ranking.groupby("standing"))), ranking.attrs["left_out"].in_words(title)
    if "best" not in groups:
        why = "the fullest share no point" if ranking["n"].any() else "none has a value to score"
        return f"No correlation is the best: {why}. {left_out}".strip()
    best = groups["best"].iloc[0]
    n, runs = best["n"], best["runs"]
    points = f"{share(n, n + best['no_value'])} point{'s' * int(n + best['no_value'] > 1)}"
    sentences = [f"Best on {points}: {title(best['correlation'])}.", left_out]

    rivals = (~ranking["standing"].isin(["best", "partial"])).sum()
    if not rivals:
        sentences.append("No other contends.")
    elif runs < FEWEST_RUNS:
        sentences.append(f"With fewer than {FEWEST_RUNS} runs in these points, no other can be tested.")
    openings = {
        "tied": f"These {runs:,} runs cannot tell the best from",
        "unsettled": "Over twice its MD here, but not shown to be worse:",
    }
    for standing, opening in openings.items():
        if standing in groups:
            sentences.append(f"{opening} {listed(map(title, groups[standing]['correlation']), _MOST_NAMED)}.")
    if "tied" in groups and runs < _FEW_RUNS:
        sentences.append("With so few runs, a tie says little.")
    if "worse" in groups:
        sentences.append(f"Shown to be worse: {len(groups['worse'])} of its {rivals} full rivals.")

    ahead = ranking[is_ahead(ranking)].sort_values("md_excess", kind="stable")
    for _, row in ahead.head(_MOST_NAMED).iterrows():
        doubt = "" if row["excess_high"] < 0 else ", which may be chance"
        sentences.append(
            f"With {row['n']:,} of the {n:,} points, {title(row['correlation'])} has too few to contend, but "
            f"beats the best on those by {-row['md_excess']:.1f} in MD{doubt}."
        )
    if len(ahead) > _MOST_NAMED:
        sentences.append(f"Others that do better where they have a value: {len(ahead) - _MOST_NAMED}.")
    return " ".join(filter(None, sentences))
