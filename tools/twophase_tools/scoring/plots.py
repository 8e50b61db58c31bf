"""Pictures of a comparison, for the correlations in a ranking, with a colour for each fluid."""

import math
import textwrap
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib import font_manager, rcParams, style
from matplotlib.figure import Figure
from matplotlib.text import Text
from numpy.typing import ArrayLike, NDArray

from twophase import catalog
from twophase.comparison import Predictions
from twophase.deviations import deviation
from twophase.plots import Axis, Panel, add_legend, book_style, panels, plain

from .finding import is_ahead, share

_MOST_POINTS = 5000
_PANEL_INCHES = 3.3
_KOREAN_FONTS = {"Apple SD Gothic Neo", "Malgun Gothic", "NanumGothic", "Noto Sans CJK JP"}
_QUANTITIES = {"h": ("$h$", "kW/(m² K)"), "dpdz": ("d$p$/d$z$", "kPa/m")}


def save(draw: Callable[..., Figure], path: Path, *results: object) -> None:
    """Draw and write a figure in the book's style, whatever the user's own settings are."""
    with style.context("default"), book_style():
        draw(*results).savefig(path, dpi=150)


def parity(points: pd.DataFrame, predictions: Predictions, ranking: pd.DataFrame, notes: str) -> Figure:
    """One panel a correlation, on common axes."""
    rows = _rows_to_draw(points, ranking)
    measured = predictions.measured.to_numpy()[rows]
    symbol, unit = _QUANTITIES[str(predictions.measured.name)]
    axes = Axis(f"measured {symbol}", unit, 1e3), Axis(f"predicted {symbol}", unit, 1e3)
    columns = min(len(ranking), 2 if len(ranking) == 4 else 3)
    figure, made = panels(*[axes] * len(ranking), columns=columns)
    for panel, (_, row) in zip(made, ranking.iterrows(), strict=True):
        predicted = predictions.values[row["correlation"]].to_numpy()[rows]
        _markers(panel, points.iloc[rows], measured, predicted)
        panel.parity(span=(measured.min() / 2, measured.max() * 2))
        low, high = panel.ax.get_ylim()
        hidden = int(np.sum((axes[1].shown(predicted) < low) | (axes[1].shown(predicted) > high)))
        off_scale = f", {hidden:,} off scale" if hidden else ""
        panel.ax.set_title(_title(row) + off_scale, loc="left", fontsize=9)
    return _finished(figure, columns, _PANEL_INCHES + 0.55, len(points), notes)


def deviations(points: pd.DataFrame, predictions: Predictions, ranking: pd.DataFrame, notes: str) -> Figure:
    """One row a correlation, and a column for each of x, G and q. A trend shows what it lacks."""
    rows = _rows_to_draw(points, ranking)
    drawn, against = points.iloc[rows], [name for name in ("x", "G", "q") if name in points]
    axes = [(name, Axis("deviation", "%")) for name in against]
    figure, made = panels(*axes * len(ranking), columns=len(against))
    for index, (_, row) in enumerate(ranking.iterrows()):
        errors = deviation(predictions.values[row["correlation"]], predictions.measured)[rows]
        for name, panel in zip(against, made[index * len(against) :], strict=False):
            panel.ax.axhspan(-20, 20, color="0.9", linewidth=0, zorder=0, label="±20 %")
            panel.ax.axhline(0, color="#444444", linewidth=0.8)
            _markers(panel, drawn, drawn[name], errors)
        made[index * len(against)].ax.set_title(_title(row), loc="left", fontsize=9)
    return _finished(figure, len(against), 2.55, len(points), notes)


def _rows_to_draw(points: pd.DataFrame, ranking: pd.DataFrame) -> NDArray[np.int64]:
    if ranking.empty:
        raise ValueError("no correlation has a value at these points, so there is nothing to plot")
    return np.sort(np.random.default_rng(0).permutation(len(points))[:_MOST_POINTS])


def _markers(panel: Panel, points: pd.DataFrame, x: ArrayLike, y: ArrayLike) -> None:
    for fluid, rows in points.groupby("fluid", sort=False).indices.items():
        panel.markers(np.asarray(x)[rows], np.asarray(y)[rows], str(fluid))


def _title(row: pd.Series) -> str:
    name = plain(textwrap.fill(catalog.title(row["correlation"], warn=True), 38))
    standing = f"{row['standing']}; beats the best on its points" if is_ahead(row) else row["standing"]
    return f"{name}\n{standing}\nMD {row['md']:.1f} %, n = {share(row['n'], row['n'] + row['no_value'])}"


def _finished(figure: Figure, columns: int, row_inches: float, count: int, notes: str) -> Figure:
    if count > _MOST_POINTS:
        notes += f" A random {_MOST_POINTS:,} of {count:,} points are drawn; MD and n are of all."
    lines = textwrap.wrap(notes.strip(), 48 * columns)
    if lines:
        figure.suptitle(plain("\n".join(lines)), fontsize=8)
    # A user's names and notes may be in Korean, which matplotlib's own font lacks.
    fonts = [*rcParams["font.family"], *sorted(_KOREAN_FONTS & {*font_manager.get_font_names()})]
    for text in figure.findobj(Text):
        text.set_fontfamily(fonts)
    height = row_inches * math.ceil(len(figure.axes) / columns) + 0.5 + 0.14 * len(lines)
    figure.set_size_inches(_PANEL_INCHES * columns, height)
    add_legend(figure)
    return figure
