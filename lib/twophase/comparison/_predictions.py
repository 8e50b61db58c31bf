"""Evaluate many correlations at many points."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, get_args

import numpy as np
import pandas as pd

from .. import catalog
from .._arguments import choose
from .._correlation.declaration import DECLARED, Kind
from .._text import listed
from ..properties import MissingPropertyError, Saturation
from ._own import own_correlation
from ._points import MEASURED, blocks, complete, keywords_in

_Chosen = dict[str, tuple[catalog.Correlation, dict[str, str]]]
_VANISHED = 1e-3  # W/(m² K) or Pa/m; a limit that was found numerically is not exactly 0


class Predictions(NamedTuple):
    """What `predict` found. The tables have the points' index, and one column a correlation and reading.

    Attributes
    ----------
    measured : Series
        The measured h, W/(m² K), or pressure gradient, Pa/m; NaN if the points have none.
    values : DataFrame
        The predictions in the same unit, NaN where there is none. Where one of our formulas falls to 0 at
        x = 0 or 1, with the phase that it is built on, that is no prediction either.
    out_of_range : DataFrame
        True where a point is outside the correlation's published range.
    correlations : dict
        Each column's `twophase.catalog.Correlation`.
    left_out : dict
        Each correlation that could not be tried, with the reason.
    """

    measured: "pd.Series[float]"
    values: pd.DataFrame
    out_of_range: pd.DataFrame
    correlations: dict[str, catalog.Correlation]
    left_out: dict[str, str]


def predict(
    points: pd.DataFrame,
    kind: str,
    names: Sequence[str] | None = None,
    options: Mapping[str, Any] | None = None,
    progress: Callable[[int], object] | None = None,
    *,
    extra: Mapping[str, Callable[..., Any]] | None = None,
) -> Predictions:
    """Evaluate correlations at every point. Fluids may be mixed.

    Parameters
    ----------
    points : DataFrame
        Columns fluid, T_sat (or see `complete`), G, x, D, q where it is needed, and for `rank` h or dpdz. A
        tube is horizontal unless an ``orientation`` column says "vertical". A column named after an option of
        a correlation (F_fl, q_c, x_out, dT, q) is passed on.
    kind : str
        "boiling", "condensation" or "pressure-gradient"; without `rank`, any kind in `twophase.catalog`.
    names : sequence of str, optional
        Only these correlations, in this order. One with readings gives a column for each, named like
        "choi_oh_2013:phi"; such a name selects that reading alone.
    options : mapping, optional
        Keywords for the correlations that take them, such as ``{"F_fl": 1}``.
    progress : callable, optional
        Called with the number of rows finished since the last call.
    extra : mapping, optional
        Your own functions by name, as for `twophase.compare`.
    """
    choose("kind", kind, get_args(Kind))
    if points.empty:
        raise ValueError("there are no points")
    points = complete(points)
    if "T_sat" not in points:
        raise ValueError("the points have no T_sat")
    options, extra = dict(options or {}), {} if extra is None else extra
    for name in options:
        choose("option", name, sorted({n for c in catalog.correlations(kind) for n in c.inputs + c.options}))
    available = keywords_in(points) | {*options}
    own = _own_candidates(extra, kind, available)
    if names is not None:
        names = [name for name in ([names] if isinstance(names, str) else names) if name not in own]
    chosen, left_out = _candidates(kind, names, available)
    chosen |= own

    values = np.full((len(chosen), len(points)), np.nan)
    outside = np.zeros(values.shape, bool)
    taken = {name for entry, _ in chosen.values() for name in entry.inputs + entry.options}
    for rows, sat, given in blocks(points, taken):
        for index, (entry, reading) in enumerate(chosen.values()):
            values[index, rows], outside[index, rows] = _evaluate(entry, sat, given | options | reading)
        if progress:
            progress(rows.size)

    tables = (
        pd.DataFrame(a.T, index=points.index, columns=list(chosen), copy=False) for a in (values, outside)
    )
    entries = {label: entry for label, (entry, _) in chosen.items()}
    quantity = MEASURED.get(kind, "value")
    measured = points[quantity] if quantity in points else pd.Series(np.nan, points.index, name=quantity)
    return Predictions(measured, next(tables), next(tables), entries, left_out)


def _evaluate(entry: catalog.Correlation, sat: Saturation, given: dict[str, Any]) -> tuple[Any, Any]:
    try:
        values, outside = entry.evaluate(sat, **given), entry.out_of_range(sat, **given)
    except MissingPropertyError:
        return np.nan, False
    if "x" in entry.inputs and entry.name in DECLARED:
        values = np.where((values < _VANISHED) & np.isin(given["x"], (0, 1)), np.nan, values)
    return values, outside


def _own_candidates(extra: Mapping[str, Callable[..., Any]], kind: str, available: set[str]) -> _Chosen:
    if not isinstance(extra, Mapping):
        raise ValueError('extra must give each function a name, as in extra={"mine": f}')
    for name in extra:
        if not isinstance(name, str) or not name.strip() or not name.isprintable():
            raise ValueError(f"extra: the name {name!r} must be a line of text")
        if catalog.split_label(name)[0] in DECLARED:
            raise ValueError(f"extra: {name!r} is the name of one of our correlations; choose another")
    return {name: (own_correlation(name, function, kind, available), {}) for name, function in extra.items()}


def _candidates(
    kind: str, names: Sequence[str] | None, available: set[str]
) -> tuple[_Chosen, dict[str, str]]:
    """Each column's correlation and reading, and the reasons for those that cannot be tried."""
    offered: _Chosen = {}
    for entry in catalog.correlations(kind):
        readings = {f"{entry.name}:{reading}": (entry, {"reading": reading}) for reading in entry.readings}
        offered |= readings or {entry.name: (entry, {})}
    if names is not None:
        for name in names:
            choose("correlation", name, sorted({*offered, *(entry.name for entry, _ in offered.values())}))
        offered = {
            label: pair for name in names for label, pair in offered.items() if name in (label, pair[0].name)
        }
    chosen, left_out = {}, {}
    for label, (entry, reading) in offered.items():
        missing = [name for name in entry.inputs if name not in available and name not in reading]
        if missing:
            left_out[entry.name] = f"needs {listed(missing, 'and')}"
        else:
            chosen[label] = (entry, reading)
    return chosen, left_out
