"""What the paper's own points show, where they are filed."""

from itertools import groupby

import numpy as np
import pandas as pd

from twophase import saturation
from twophase.claims import Finding
from twophase.deviations import summarise
from twophase.notebook import named_figures, number, span

from . import chapter, paper
from .figures import Formula

READING_ERROR = 3  # percentage points, in an error read from a parity plot
# Plate H at 1.4 MPa is in both figures of a pair, and counts once: from the first.
MEASURED = {
    "condensing h": ("h", ["10", "9"]),
    "condensing Δp": ("dp", ["8", "7"]),
    "liquid h": ("h", ["6", "5"]),
    "liquid Δp": ("dp", ["4", "3"]),
}


def measurements() -> None:
    chapter.replot("3", "4", "5", "6")
    chapter.replot("7", "8", "9", "10")


def parity_plots() -> None:
    for is_filed, figures in groupby(paper.BANDS, chapter.has):
        if not is_filed:
            chapter.replot(*figures)  # as one paragraph
            continue
        for figure in figures:
            band = span(paper.BANDS[figure], "g", sign=True)
            chapter.replot(figure, printed={"all": {"band": band}})


def _named(figures: list[str]) -> str:
    return named_figures(sorted(figures, key=int))


def _scores(methods: Formula, quantity: str, figures: list[str]) -> pd.DataFrame:
    runs = chapter.points(*figures)
    runs = runs[runs.figure == runs.groupby(["plate", "p"]).figure.transform("first")]

    def predicted(part: float) -> pd.DataFrame:
        blocks = []
        for _, series in runs.groupby(["p", "plate"]):
            sat, plate = saturation("R22", p=series.p.iloc[0]), series.plate.iloc[0]
            found = methods(sat, part * series.G.to_numpy(), plate)
            blocks.append(pd.DataFrame(found[quantity], series.index))
        return pd.concat(blocks).loc[runs.index]

    half, full, measured = predicted(0.5), predicted(1), runs[quantity]
    rows = [
        (name, *summarise(half[name], measured)[:3], summarise(full[name], measured).ad)
        for name in half
    ]
    scores = pd.DataFrame(rows, columns=["method", "n", "MD", "AD", "AD, full G"])
    return scores[scores.n > 0].sort_values("MD")


def deviations(all_methods: Formula, liquid: Formula) -> None:
    """Score the lesson's methods on the measurements, and lead the summary with the result."""

    def martin(*case: object) -> dict[str, dict[str, object]]:
        return {name: {"Martin": value} for name, value in liquid(*case).items()}

    tables, sentences = [], list[str]()
    for what, (quantity, figures) in MEASURED.items():
        if not (filed := chapter.filed(*figures)):
            continue
        scores = _scores(martin if "liquid" in what else all_methods, quantity, filed)
        tables.append(scores.assign(points=what)[["points", *scores]])
        if len(scores) > 1 or (len(scores) and not sentences):
            ends = scores.iloc[[0, -1]].drop_duplicates().itertuples()
            ranked = " to ".join(f"{row.MD:.0f} % for {row.method}" for row in ends)
            verb = "runs from" if len(scores) > 1 else "is"
            where = f"On the {what} of {_named(filed)}, with half the stated flux"
            sentences.append(f"{where}, the mean error {verb} {ranked}.")
    if tables:
        chapter.table(
            pd.concat(tables),
            "The methods on the paper's measurements, nearest first, in percent. Each "
            "channel carries half the stated flux, except in the last column.",
            {"MD": ".1f", "AD": "+.1f", "AD, full G": "+.1f"},
            label="table_on_points",
            uses=[str(figure) for figure in range(3, 11)],
        )
    chapter.lead(*sentences, _excess_sentence(), *map(_bands_sentence, paper.SYMBOLS))


def excess_of_H(points: pd.DataFrame) -> float:
    """Percent by which H's Δp exceeds L's at the quoted flux; NaN unless both reach it."""
    drops = []
    for plate in "HL":
        series = points[points.plate == plate].sort_values("G")
        if not 0.97 * series.G.min() <= paper.G_RUN <= 1.03 * series.G.max():
            return np.nan
        drops.append(np.interp(paper.G_RUN, series.G, series.dp))
    return 100 * (drops[0] / drops[1] - 1)


def _excess_sentence() -> str:
    if not chapter.has("8") or np.isnan(excess := excess_of_H(chapter.points("8"))):
        return ""
    return (
        f"In Fig. 8, plate H's pressure drop in the quoted run is {number(abs(excess), 2)} % "
        f"{'above' if excess > 0 else 'below'} plate L's (printed: 170, and also 50)."
    )


def within_bands(points: pd.DataFrame) -> Finding:
    """Whether some one definition of the error puts every figure's points in its band."""
    quantity = paper.COMPARED[points.figure.iloc[0]][0]
    measured, calculated = points[quantity], points[f"{quantity}_predicted"]
    low, high = np.array([paper.BANDS[figure] for figure in points.figure]).T
    excess = 100 * (calculated - measured)
    for name, errors in {
        "(calculated − measured)/measured": excess / measured,
        "(measured − calculated)/measured": -excess / measured,
        "(calculated − measured)/calculated": excess / calculated,
        "(measured − calculated)/calculated": -excess / calculated,
    }.items():
        if errors.between(low - READING_ERROR, high + READING_ERROR).all():
            return Finding(True, f"within the printed bands, as {name}")
    return Finding(False, "partly outside the printed bands, on four definitions")


def _bands_sentence(quantity: str) -> str:
    if not (filed := chapter.filed(*paper.PARITY[quantity])):
        return ""
    symbol, found = paper.SYMBOLS[quantity], within_bands(chapter.points(*filed))
    return f"In {_named(filed)}, the authors' own errors in {symbol} lie {found.text}."
