"""A paper's figure, from its entry in the paper's metadata and the points that were filed for it."""

import base64
import json
import re
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from .. import datasets
from .._text import number
from ..datasets._notes import readers_notes
from ..deviations import deviation
from ..plots import _AXES, Axis, Panel, add_legend, panels, plain
from ..units import to_si
from . import _figure, _html
from ._outputs import display_html

Model: TypeAlias = Callable[[pd.DataFrame], ArrayLike]

HIDDEN_MARKERS = (
    "Markers that hide one another cannot all be read. They lie where the points are densest, so such a "
    "score gives the outliers too much weight."
)
_SIZE = 6.5, 4.6  # inches
_LINE_POINTS = 60
_WIDEST_LINEAR_SPAN = 50  # of the greatest value over the least
_NAMES = {quantity: axis.name for quantity, axis in _AXES.items()} | {
    "x_out": "outlet quality $x$",
    "T_wall": "wall temperature",
    "T_cw": "coolant temperature",
    "m_sol": "solution flow",
    "m_vap": "vapour absorbed",
    "Re_film": "film Reynolds number",
    "Nu_film": "film Nusselt number",
    "Nu": "Nusselt number",
    "phi2": "$\\phi^2$",
    "F": "$F$",
    "inverse_X_tt": "$1/X_{tt}$",
    "h_ratio": "$h$ over the liquid's",
    "predicted_over_measured": "predicted over measured",
}
_UNITS = {
    "1": "",
    "degC": "°C",
    "kg/m2s": "kg/(m² s)",
    "kg/m2hr": "kg/(m² h)",
    "kW/m2": "kW/m²",
    "kgf/cm2": "kgf/cm²",
    "W/m2K": "W/(m² K)",
    "kW/m2K": "kW/(m² K)",
    "kcal/m2hr": "kcal/(m² h)",
    "kcal/m2hr°C": "kcal/(m² h °C)",
}


def _axis(name: str, unit: str) -> Axis:
    zero, one = to_si([0, 1], unit)
    shown = " ".join(_UNITS.get(part, part) for part in unit.split()).replace("10^6", "10⁶")
    return Axis(name, shown, one - zero, zero / (one - zero))


def _in_words(name: str, value: Any, unit: str) -> str:
    if isinstance(value, str):
        return value if name == "correlation" else f"{name}: {value}"
    axis = _axis(name, unit)
    shown = re.sub(r"\.0*$|(?<=\.)(\d*[1-9])0+$", r"\1", number(round(float(axis.shown(value)), 9), 4))
    return f"{name} = {shown} {axis.unit}".strip()


class PaperFigure:
    def __init__(self, chapter: str, figure: str) -> None:
        self._chapter, self.number = chapter, figure
        self.label = f"paper_fig_{figure.replace('.', '_')}"
        self.points = datasets.figure_points(chapter, figure)
        self._entry = datasets.metadata(datasets.papers()[chapter])["figures"][figure]
        self._filed = datasets.figure_sets(chapter, figure)
        self.says: str = self._entry.get("says", "")
        self._x, self._y = (self._entry["axes"][side]["quantity"] for side in "xy")
        self._is_parity = self._y.endswith("_predicted")
        self.is_scored = self._is_parity or self._y == "predicted_over_measured"
        rules = self._entry.get("series_by", {}).items()
        self._series_units = {name: rule.get("unit", "1") for name, rule in rules if name in self.points}

    def _shown(self, side: str) -> Axis:
        """In the paper's unit; where its text gives none, in the unit that was read from the figure."""
        axis = self._entry["axes"]["x" if self._is_parity else side]
        unit = axis["unit"] if axis.get("unit_stated", True) else self._unit_as_read(axis["quantity"])
        name = _NAMES.get(axis["quantity"], plain(axis["quantity"]))
        if self._is_parity:
            name = f"{'measured' if side == 'x' else 'predicted'} {name}"
        return _axis(self._entry["axes"][side].get("label", name), unit)

    def _unit_as_read(self, quantity: str) -> str:
        """By quantity and not by side, since an export may have its axes swapped."""
        about = next(iter(self._filed.values()))
        source = next(iter(about["series"].values())).get("source", {})
        axes = *source.get("axes", {}).values(), *about["axes"].values()
        return next(axis["unit"] for axis in axes if axis["quantity"] == quantity and "shows" not in axis)

    def _is_logarithmic(self, side: str) -> bool:
        quantity = self._entry["axes"][side]["quantity"]
        values = self.points[quantity]
        for folder, about in self._filed.items():
            if about["points"].endswith(".json"):
                switch = "isLogX" if about["axes"]["x"]["quantity"] == quantity else "isLogY"
                calibrations = json.loads((folder / about["points"]).read_bytes())["axesColl"]
                return values.min() > 0 and any(axes.get(switch) for axes in calibrations)
        return quantity not in ("x", "x_out", "z") and values.max() > _WIDEST_LINEAR_SPAN * values.min() > 0

    def _caption(self) -> str:
        held = [
            _in_words(name, self.points[name].iloc[0], "1" if isinstance(given, str) else given[1])
            for name, given in self._entry.get("conditions", {}).items()
            if name not in ("fluid", "D", "L") and name in self.points and self.points[name].nunique() == 1
        ]
        title = self._entry["title"]
        return "; ".join(filter(None, [title, ", ".join(each for each in held if each not in title)])) + "."

    def show(self, model: Model | None, model_name: str, band: float | None) -> None:
        drawn, text = self._drawn(model, model_name, band), self._caption()
        name, count = f"The paper's Fig. {self.number}", len(self.points)
        add_legend(drawn)
        _figure.display_png(drawn, f"{name}, replotted: {text}", self.label)
        link = _html.download(self._csv_address(), f"{self._chapter}_fig_{self.number}.csv", "Points as CSV")
        credit = f"{count} point{'s' * (count > 1)}, filed with {readers_notes(self._filed.values())}."
        display_html(_html.caption(text, name, credit, link=link), f"{name}. {text} {credit}")

    def _drawn(self, model: Model | None, model_name: str, band: float | None) -> Figure:
        x, y = (axis._replace(unit=plain(axis.unit)) for axis in map(self._shown, "xy"))
        figure, (panel,) = panels((x, y))
        figure.set_size_inches(_SIZE)
        panel.ax.ticklabel_format(useMathText=True)
        ordered = self.points.sort_values(list(self._series_units), kind="stable", key=self._as_listed)
        series = [(self._legend(part), part) for _, part in ordered.groupby("series", sort=False)]
        for label, part in series:
            for is_dry, some in part.groupby("past_dryout"):
                panel.markers(some[self._x], some[self._y], "" if is_dry else label, label, bool(is_dry))
        if self._is_parity:
            panel.parity([band] if band else [])
            return figure
        if self.is_scored:
            panel.ax.axhline(1, color="#444444", linewidth=0.8)
        if self.is_scored and band:
            panel.ax.axhspan(1 - band / 100, 1 + band / 100, color="0.88", zorder=0, label=f"±{band:g} %")
        logarithmic = "".join(side for side in "xy" if self._is_logarithmic(side))
        panel.ax.set(**{f"{side}scale": "log" for side in logarithmic})
        if model:
            self._draw_model(panel, series, model, model_name)
        panel.log(logarithmic)
        return figure

    def _as_listed(self, condition: pd.Series) -> pd.Series:
        """Numbers rise, and names keep the paper's order."""
        if pd.api.types.is_numeric_dtype(condition):
            return condition
        names = self._entry["series_by"][condition.name].get("values", ())
        return condition.map({name: place for place, name in enumerate(names)})

    def _legend(self, series: pd.DataFrame) -> str:
        first = series.iloc[0]
        known = ((name, unit) for name, unit in self._series_units.items() if pd.notna(first[name]))
        return ", ".join(_in_words(name.removesuffix("_sat"), first[name], unit) for name, unit in known)

    def _draw_model(
        self, panel: Panel, series: list[tuple[str, pd.DataFrame]], model: Model, model_name: str
    ) -> None:
        """A wild model may widen the plot by half its height each way, and no more."""
        scale = panel.ax.yaxis.get_transform()
        low, high = scale.transform(panel.ax.get_ylim())
        for label, part in series:
            grid = part.iloc[[0] * _LINE_POINTS].reset_index(drop=True).drop(columns=self._y)
            grid[self._x] = np.linspace(part[self._x].min(), part[self._x].max(), _LINE_POINTS)
            panel.line(grid[self._x], model(grid), color=panel.colour(label), linewidth=1.1)
        panel.line([], [], model_name, color="#444444", linewidth=1.1)
        room = (high - low) / 2
        limits = np.clip(scale.transform(panel.ax.get_ylim()), low - room, high + room)
        panel.ax.set_ylim(*scale.inverted().transform(limits))

    def scores(self, band: float | None) -> pd.DataFrame:
        if not self.is_scored:
            raise ValueError(f"Fig. {self.number} is no parity or ratio plot, so it has no scores")
        points = self.points[self.points[self._x] > 0] if self._is_parity else self.points
        errors = pd.Series(
            deviation(points[self._y], points[self._x] if self._is_parity else 1), points.index
        )
        names = points["correlation"] if "correlation" in points else pd.Series("all", points.index)
        rows = {
            name: (len(part), part.abs().mean(), part.mean(), part.min(), part.max())
            + (100 * (part.abs() <= band + 1e-9).mean() if band else np.nan,)
            for name, part in errors.groupby(names, sort=False)
        }
        return pd.DataFrame.from_dict(rows, "index", columns=["n", "MD", "AD", "lowest", "highest", "within"])

    def _csv_address(self) -> str:
        """The points as they are plotted, in an address that holds the whole file."""
        axes = {name: _axis(name, unit) for name, unit in self._series_units.items()}
        axes |= {self._x: self._shown("x"), self._y: self._shown("y")}
        columns: dict[str, Any] = {}
        for name, axis in axes.items():
            values = self.points[name]
            if pd.api.types.is_numeric_dtype(values):
                columns[f"{name} [{axis.unit or '-'}]"] = axis.shown(values).round(9)
            else:  # a spreadsheet must not take a name for a formula
                columns[name] = [re.sub(r"^(?=[\s=+@-])", "'", str(value)) for value in values]
        text = pd.DataFrame(columns).to_csv(index=False, float_format="%.6g", lineterminator="\n")
        return f"data:text/csv;base64,{base64.b64encode(text.encode('utf-8-sig')).decode()}"


def show_sayings(figures: Sequence[PaperFigure]) -> None:
    """What the paper says of these figures, as one paragraph."""
    text = " ".join(dict.fromkeys(figure.says for figure in figures if figure.says))
    if figures:
        markup = f'<p class="tp-says">{_html.as_text(text)}</p>' if text else ""
        display_html(markup, text, [("figures", [figure.number for figure in figures])])
