"""The paper's own points, where they are filed: replots, scores, a refit, and what they show."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from twophase import boiling
from twophase.comparison import predict, rank
from twophase.deviations import deviation
from twophase.notebook import named_figures
from twophase.properties import saturation

from . import chapter, paper
from .figures import Formula

LOCAL_H = "3", "4a", "4b", "5a", "5b"
MARGIN = 3  # percentage points of error, for reading a plot to about 2 %
PIXEL = 0.002  # of quality, on an axis from 0 to 1


def _on_points(h_of: Formula, below: float = 1) -> Callable[[pd.DataFrame], Any]:
    def model(points: pd.DataFrame) -> Any:
        x = points.x.where(points.x.between(0, below, inclusive="neither"))
        sat = saturation("CO2", T=points.T_sat)
        return h_of(sat, G=points.G, q=points.q, x=x, D=points.D)

    return model


def replot_wet(power_law: Formula, *figures: str) -> None:
    model = _on_points(power_law, below=paper.BRANCH)
    chapter.replot(*figures, model=model, model_name="the power law, to $x$ = 0.3")


def replot_drying(*figures: str) -> None:
    model = _on_points(boiling.cheng_2008)
    chapter.replot(*figures, model=model, model_name="Cheng (2008)")


def replot_nusselt() -> None:
    quoted = chapter.values
    earlier = {"largest error": f"{quoted['earlier_band']} or more"}
    own = {"largest error": f"{quoted['band']}"}
    printed = {"Jung": earlier, "Yoon": earlier, "Present": own}
    chapter.replot("6", printed=printed, band=quoted["band"])


def each_run_once(points: pd.DataFrame) -> pd.DataFrame:
    """The two-phase points, with their runs' outlet qualities. A run in two figures is taken from the first."""
    if points.empty:
        return points.assign(x_out=np.nan)
    runs = points.groupby(["T_sat", "G", "q"])
    # A point beyond the energy balance shows that the run went further than we assumed.
    x_out = np.maximum(paper.with_outlet(points).x_out, runs.x.transform("max"))
    first = points.figure == runs.figure.transform("first")
    return points.assign(x_out=x_out)[first & (points.x > 0) & (points.x < 1)]


def branch_errors(points: pd.DataFrame, slip: float = 0) -> dict[str, pd.Series]:
    """The size of the lower branch's errors in percent, where each reading of the paper offers it.

    Each is the least that moving its point's quality by `slip` can give.
    """
    early = points[points.x < paper.BRANCH]
    errors = early.h
    if len(early):
        lower_branch = _on_points(partial(boiling.lee_2007, x_out=0))
        low, high = (
            deviation(lower_branch(early.assign(x=x)), early.h)
            for x in (early.x + slip, (early.x - slip).clip(1e-9))
        )
        errors = pd.Series(np.abs(np.clip(0, low, high)), early.index)
    return {
        "the outlet quality chooses the branch": errors[early.x_out < paper.BRANCH],
        "the local quality chooses it": errors,
    }


def largest_errors(figure: str) -> pd.Series:
    """Of each filed series of a parity plot, in percent."""
    return chapter.scores(figure)[["lowest", "highest"]].astype(float).abs().max(axis=1)


def scores(power_law: Formula, today: Mapping[str, Formula]) -> None:
    """The deviation tables and the refit."""
    filed = chapter.points(*LOCAL_H)
    points = each_run_once(filed)
    if len(filed):
        chapter.say(
            f"We score {len(points)} of the {len(filed)} points filed: each run once, and none at x = 0 or 1. MD "
            "is the mean size of the errors, and AD their mean with signs. Jung's has no value near the inlet."
        )
    early, late = points[points.x < paper.BRANCH], points[points.x >= paper.BRANCH]
    short = early[early.x_out < paper.BRANCH]
    with_lee = {"power law": power_law, **today}
    _score(short, with_lee, "Runs that end below x = 0.3.", "table_short")
    stretch = "Longer runs up to x = 0.3, to which we stretch the power law."
    _score(early.drop(short.index), with_lee, stretch, "table_early")
    beyond = "From x = 0.3 on, wet or dry, where eq. (1) lacks its q_c."
    _score(late, today, beyond, "table_late")
    fitted, where = short, "the runs that end below x = 0.3"
    if min(short.G.nunique(), short.q.nunique()) < 2:  # they cannot tell Re from Bo
        fitted, where = early.drop(columns="x_out"), "all points below x = 0.3"
    caption = f"The power law, refitted to {where}."
    chapter.refit(fitted, "lee_2007", caption, label="table_refit")


def _score(
    points: pd.DataFrame, methods: Mapping[str, Formula], caption: str, label: str
) -> None:
    if points.empty:
        return
    predicted = predict(points, "boiling", ["jung_1989"])
    for name, h_of in methods.items():
        predicted.values[name] = _on_points(h_of)(points)
    table = rank(predicted)[["correlation", "n", "md", "ad", "within_30"]]
    uses = list(points.figure.unique())
    chapter.deviations(table, caption, label=label, uses=uses)


def summary() -> None:
    """What the points show, by the library's formulas, so that no edit moves it."""
    points, quoted = each_run_once(chapter.points(*LOCAL_H)), chapter.values
    said = [_of_power_law(points), _of_today(points)] if len(points) else []
    errors, least = largest_errors("6"), quoted["earlier_band"]
    if len(earlier := errors.drop("Present", errors="ignore")):
        each = " and ".join(
            f"{name}'s {error:.0f} %" for name, error in earlier.items()
        )
        reached = earlier >= least - MARGIN
        verdict = "bear out" if reached.all() else "partly bear out"
        verdict = verdict if reached.any() else "fall short of"
        said.append(
            f"The largest errors in Fig. 6, {each}, {verdict} the paper's {least} % or more."
        )
    if "Present" in errors:
        verdict = _against(errors["Present"], quoted["band"])
        said.append(f"In Fig. 6 the authors' own fit misses by up to {verdict}.")
    for error in largest_errors("8"):
        verdict = _against(error, quoted["dp_band"])
        said.append(f"In Fig. 8 the pressure drop formula misses by up to {verdict}.")
    chapter.lead(*said)


def _named(points: pd.DataFrame) -> str:
    return named_figures(list(points.figure.unique()))


def _against(largest: float, band: float, eased: float = np.inf) -> str:
    inside = min(largest, eased) <= band + MARGIN
    allowing = " if we allow for reading the plot" if inside and largest > band else ""
    return f"{largest:.0f} %, {'inside' if inside else 'outside'} the paper's ±{band:g} %{allowing}"


def _of_power_law(points: pd.DataFrame) -> str:
    errors, early = branch_errors(points).values()
    where = "in runs that end below x = 0.3"
    if errors.empty:
        errors, where = early, "below x = 0.3, in longer runs than it may be meant for"
    if errors.empty:
        return ""
    _, eased = branch_errors(points.loc[errors.index], PIXEL).values()
    largest = _against(errors.max(), chapter.values["band"], eased.max())
    return (
        f"On the points of {_named(points.loc[errors.index])} {where}, Lee's power law misses by "
        f"{errors.mean():.0f} % on average and by up to {largest}."
    )


def _of_today(points: pd.DataFrame) -> str:
    ranked = rank(predict(points, "boiling", ["cheng_2008", "shah_2022"]))
    cheng, shah = ranked.set_index("correlation").md[["cheng_2008", "shah_2022"]]
    return (
        f"On all the points of {_named(points)}, Cheng's method misses by {cheng:.0f} % on average, and Shah's "
        f"(2022) by {shah:.0f} %."
    )
