"""The book's plot style. Values go in as SI; a line is computed, and a marker is measured or quoted."""

import math
from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

import matplotlib as mpl
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator
from numpy.typing import ArrayLike

from ._arguments import Array

__all__ = ["COLOURS", "Axis", "Panel", "condition", "panels", "plain"]

# Okabe and Ito's colour-blind safe set, with grey for its yellow, which is too faint on white.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#808080")
_DASHES = ("-", "--", "-.", ":")
_MARKERS = "osD^vP<X>h"
_MANY_POINTS = 2000

STYLE: dict[Any, Any] = {
    "font.size": 10,
    "axes.titlesize": 10,
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": "#e6e6e6",
    "legend.fontsize": 9,
    "legend.frameon": False,
}


def undoing_matplotlibrc() -> dict[Any, Any]:
    """Matplotlib's default for each setting that a matplotlibrc has changed. What code has set is left."""
    return {
        key: mpl.rcParamsDefault[key]
        for key in mpl.rcParamsDefault
        if key not in ("backend", "backend_fallback", "interactive")
        and mpl.rcParamsOrig[key] != mpl.rcParamsDefault[key]
        and mpl.rcParams[key] == mpl.rcParamsOrig[key]
    }


@contextmanager
def book_style() -> Iterator[None]:
    """Draw as on any other machine. Matplotlib reads its settings as each part is made, and as it saves."""
    with mpl.rc_context(undoing_matplotlibrc() | STYLE):
        yield


class BookFigure(Figure):
    """A figure that is saved in the style in which it was made."""

    @book_style()
    def savefig(self, *args: Any, **options: Any) -> None:
        super().savefig(*args, **options)


class Axis(NamedTuple):
    """An axis that shows an SI value as ``value / scale - offset``, in ``unit``."""

    name: str
    unit: str = ""
    scale: float = 1
    offset: float = 0

    def shown(self, values: ArrayLike) -> Array:
        return np.asarray(values, float) / self.scale - self.offset

    @property
    def label(self) -> str:
        return f"{self.name} [{self.unit or '–'}]"


_AXES = {
    "x": Axis("quality $x$"),
    "z": Axis("distance $z$", "m"),
    "G": Axis("mass flux $G$", "kg/(m² s)"),
    "q": Axis("heat flux $q$", "kW/m²", 1e3),
    "h": Axis("$h$", "kW/(m² K)", 1e3),
    "D": Axis("diameter $D$", "mm", 1e-3),
    "T": Axis("temperature", "°C", offset=273.15),
    "T_sat": Axis("$T_{sat}$", "°C", offset=273.15),
    "dT": Axis("wall superheat $\\Delta T$", "K"),
    "p": Axis("pressure $p$", "kPa", 1e3),
    "dp": Axis("pressure drop $\\Delta p$", "kPa", 1e3),
    "measured h": Axis("measured $h$", "kW/(m² K)", 1e3),
    "predicted h": Axis("predicted $h$", "kW/(m² K)", 1e3),
    "dpdz": Axis("pressure gradient", "kPa/m", 1e3),
}


def condition(name: str, value: float) -> str:
    """A legend label for an SI value, such as "q = 60 kW/m²"."""
    axis = _AXES[name]
    shown = f"{round(float(axis.shown(value)), 9):.4g}".replace("-", "−")
    return f"{name.removesuffix('_sat')} = {shown} {axis.unit}".strip()


def plain(text: object) -> str:
    """Text that Matplotlib shows as it is: no maths after a $, and no hiding of a legend label with a _."""
    escaped = str(text).replace("$", r"\$")
    return "\u200b" + escaped if escaped.startswith("_") else escaped


class Panel:
    """One set of axes. Lines and markers with the same key get the same colour, in all panels of a figure.

    Attributes
    ----------
    ax : matplotlib.axes.Axes
        For anything else; it takes values as shown, not in SI.
    """

    def __init__(self, ax: Axes, x: Axis, y: Axis, keys: list[Hashable]) -> None:
        self.ax, self._x, self._y, self._keys = ax, x, y, keys
        ax.set(xlabel=x.label, ylabel=y.label)

    def _slot(self, key: Hashable) -> int:
        key = round(key, 6) if isinstance(key, float) else key
        if key not in self._keys:
            self._keys.append(key)
        return self._keys.index(key)

    def colour(self, key: Hashable) -> str:
        """The colour that goes with a key."""
        return COLOURS[self._slot(key) % len(COLOURS)]

    @book_style()
    def line(self, x: ArrayLike, y: ArrayLike, label: str = "", key: Hashable = None, **style: Any) -> None:
        """A computed curve. The key defaults to the label; ``style`` goes to Matplotlib by its full names."""
        key = label if key is None else key
        if "color" not in style:
            style = {"color": self.colour(key), "linestyle": _DASHES[self._slot(key) % len(_DASHES)]} | style
        shown = np.broadcast_arrays(self._x.shown(x), self._y.shown(y))
        style.setdefault("linewidth", 1.7)
        self.ax.plot(*shown, label=label, **style)

    @book_style()
    def markers(
        self, x: ArrayLike, y: ArrayLike, label: str = "", key: Hashable = None, hollow: bool = False
    ) -> None:
        """Measured points. The label is shown as plain text."""
        key = label if key is None else key
        many = np.size(x) > _MANY_POINTS
        self.ax.plot(
            self._x.shown(x),
            self._y.shown(y),
            linestyle="",
            marker="." if many else _MARKERS[self._slot(key) % len(_MARKERS)],
            markersize=2 if many else 4.5,
            color=self.colour(key),
            markerfacecolor="none" if hollow else self.colour(key),
            label=plain(label),
            rasterized=many,
            zorder=3,
        )

    def points(self, points: pd.DataFrame, x: str, y: str, by: str = "series") -> None:
        """Digitized points from two columns, keyed by a third; hollow past dryout. No points, no change.

        The legend calls them "measured", unless a column ``whose`` says otherwise, as `Chapter.points` does.
        """
        for key, series in points.groupby(by, sort=False):
            name = condition(by, series[by].iloc[0]) if by in _AXES else str(key)
            whose = "measured"
            if "whose" in series:
                whose = " and ".join(series["whose"].fillna(whose).unique())
            dry = series["past_dryout"] if "past_dryout" in series else pd.Series(False, series.index)
            self.markers(series[x][~dry], series[y][~dry], f"{whose}, {name}", key)
            self.markers(series[x][dry], series[y][dry], key=key, hollow=True)

    @book_style()
    def quoted(self, x: float, y: float, text: str, offset: tuple[float, float] = (8, 4)) -> None:
        """A value that the paper states in words, as a star with its text ``offset`` points away."""
        at = float(self._x.shown(x)), float(self._y.shown(y))
        first = "quoted in the paper" not in self.ax.get_legend_handles_labels()[1]
        self.ax.plot(*at, "k*", markersize=11, zorder=4, label="quoted in the paper" if first else "")
        side = "right" if offset[0] < 0 else "left"
        self.ax.annotate(text, at, offset, textcoords="offset points", fontsize=9, horizontalalignment=side)

    @book_style()
    def log(self, which: str = "xy") -> None:
        """Make the x axis, the y axis or both logarithmic, with plain numbers. Call it after drawing."""
        for name in which:
            self.ax.set(**{f"{name}scale": "log"})
            axis = self.ax.xaxis if name == "x" else self.ax.yaxis
            low, high = sorted(axis.get_view_interval())
            if high / low < 300:
                axis.set_major_locator(
                    LogLocator(subs=(1, 2, 5) if high / low > 10 else (1, 1.5, 2, 3, 5, 7))
                )
            axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
            axis.set_minor_locator(NullLocator())  # hundreds of unlabelled ticks are slow to draw

    @book_style()
    def parity(self, bands: Sequence[float] = (20, 30), span: tuple[float, float] | None = None) -> None:
        """Make this a parity plot, of predicted (y) against measured (x), with bands in percent.

        Call it after drawing. The axes cover what is drawn, or ``span`` in SI units.
        """
        drawn = np.concatenate([np.empty(0), *(np.ravel(line.get_xydata()) for line in self.ax.lines)])
        drawn = drawn[drawn > 0] if span is None else self._x.shown(span)
        ends = np.array([drawn.min() / 1.3, drawn.max() * 1.3] if drawn.size else [1, 10])
        self.ax.plot(ends, ends, color="#444444", linewidth=0.8)
        for index, band in reversed(list(enumerate(sorted(bands)))):
            limits = ends * (1 - band / 100), ends * (1 + band / 100)
            shade = str(min(0.84 + 0.08 * index, 0.96))
            self.ax.fill_between(ends, *limits, color=shade, linewidth=0, zorder=0, label=f"±{band:g} %")
        self.ax.set(xlim=ends, ylim=ends, box_aspect=1)
        self.log()


def panels(
    *axes: tuple[str | Axis, str | Axis], titles: Sequence[str] = (), columns: int = 2, share_y: bool = False
) -> tuple[Figure, list[Panel]]:
    """A figure with one panel for each pair of axes, in rows of ``columns``.

    An axis is an `Axis`, or one of the names x, z, G, q, h, D, T, T_sat, dT, p, dp, dpdz, "measured h" and
    "predicted h". Give the figure to `twophase.notebook.Chapter.figure`, which adds one legend below it.
    """
    columns = min(columns, len(axes))
    rows = math.ceil(len(axes) / columns)
    row_height = 3.0 if columns < 3 else 2.5
    size = (6.4, 3.8) if len(axes) == 1 else (7.6, 0.5 + rows * row_height)
    keys: list[Hashable] = []
    made: list[Panel] = []
    with book_style():
        figure = BookFigure(figsize=size, layout="constrained", facecolor="white")
        for index, pair in enumerate(axes):
            ax = figure.add_subplot(rows, columns, index + 1, sharey=made[0].ax if share_y and made else None)
            x, y = (_AXES[axis] if isinstance(axis, str) else axis for axis in pair)
            made.append(Panel(ax, x, y, keys))
            ax.set_title(titles[index] if titles else "")
    return figure, made


def add_legend(figure: Figure) -> None:
    """One legend below all panels, where it hides no data, for those that have none of their own."""
    entries: dict[str, Any] = {}
    for ax in figure.axes:
        if ax.get_legend() is None:
            for handle, label in zip(*ax.get_legend_handles_labels(), strict=True):
                entries.setdefault(label, handle)
    if entries and not figure.legends:
        longest = max(len(label.translate(str.maketrans("", "", "$\\{}_^"))) for label in entries)
        columns = max(1, min(len(entries), int(figure.get_figwidth() * 14.5 / (longest + 9))))
        figure.set_figheight(figure.get_figheight() + 0.2 * (math.ceil(len(entries) / columns) - 1))
        with book_style():
            figure.legend(entries.values(), entries.keys(), loc="outside lower center", ncols=columns)
