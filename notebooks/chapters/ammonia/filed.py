"""What the paper's filed points show. Nothing here comes from the notebook."""

import numpy as np
import pandas as pd
from scipy import stats

from twophase.comparison import predict, rank

from . import chapter, paper
from .paper import AD, DIGITIZING, LOCAL, MD, READINGS


def scores() -> pd.DataFrame:
    """MD and AD on the points of Figs. 5 to 7, by library name or reading."""
    points = chapter.points(*LOCAL)
    if points.empty:
        return pd.DataFrame(columns=["MD", "AD"])
    names = [*paper.table_4().library.dropna(), "choi_oh_2013"]
    ranking = rank(predict(points, "boiling", names)).set_index("correlation")
    return ranking.rename(index=lambda name: name.split(":")[-1], columns=str.upper)


def readings() -> dict[str, float]:
    """Each reading's MD on those points."""
    return {str(name): md for name, md in scores().MD.items() if name in READINGS}


def reading_that_fits() -> str | None:
    """The reading that has the reported MD there: the printed one, if it can be."""
    fitting = {k: md for k, md in readings().items() if md <= MD + DIGITIZING}
    return min(fitting, key=lambda k: (k != "printed", fitting[k]), default=None)


def below_the_bound() -> bool:
    """Whether a reading does better on those points than on any of our assumed runs."""
    mds = readings()
    return any(mds.get(key, np.inf) < paper.least_md_of(key) for key in paper.BOTH)


def gaps(figure: str) -> pd.DataFrame:
    """How far each score of Fig. 8 or 10 is from the printed one: as read, and at the least."""
    points, rows = chapter.points(figure), []
    if figure == "8":
        errors = 100 * (points.predicted_over_measured - 1)
        series = dict(list(errors.groupby(points.correlation)))
    else:
        series = {"all": 100 * (points.h_predicted / points.h - 1)}
    printed = paper.table_4().set_index("series")
    for name, errors in series.items():
        md, ad = (MD, AD) if name == "all" else printed.loc[str(name), ["MD", "AD"]]
        # Hidden markers lie in the thick of the cloud, and would draw a score towards that of its middle half.
        middle = errors.between(*errors.quantile([0.25, 0.75], interpolation="nearest"))
        for values, stated in ((errors.abs(), md), (errors, ad)):
            ends = values.mean(), values[middle].mean()
            chance = (
                stats.t.ppf(0.999, len(values) - 1) * values.sem()
            )  # NaN for one point
            least = np.fmax(max(min(ends) - stated, stated - max(ends)) - chance, 0)
            rows.append((abs(values.mean() - stated), least))
    return pd.DataFrame(rows, columns=["as_read", "least"])
