"""What a user should be told about predictions: what was assumed, what is missing, what looks wrong."""

from collections.abc import Mapping
from typing import cast

import numpy as np
import pandas as pd

from twophase._arguments import Mask
from twophase._correlation.declaration import Correlation, Kind, _glide_caution
from twophase._warnings import warn
from twophase.catalog import split_label
from twophase.comparison import Predictions
from twophase.comparison._points import MEASURED, blocks
from twophase.properties import MissingPropertyError
from twophase_tools.tables.messages import LOG, listed

_SUSPECT_FACTOR = 10
_SUSPECT_ROW_FACTOR = 100  # one point past dryout may well be ten times off
_PROBED_POINTS = 200


def dry_points(points: pd.DataFrame, kind: str) -> Mask:
    """At x = 1 no liquid boils or drains, and whatever h a formula gives there is an accident of its form."""
    return (points["x"] == 1).to_numpy() if MEASURED.get(kind) == "h" else np.zeros(len(points), bool)


def explain(points: pd.DataFrame, kind: str, predictions: Predictions, glide_is_corrected: bool) -> None:
    for name, reason in predictions.left_out.items():
        LOG.info(f"Left out {name}, which {reason}.")
    options = {name for entry in predictions.correlations.values() for name in entry.options}
    if "horizontal" in options and "orientation" not in points:
        LOG.info("The tube was taken as horizontal; if it is not, add --set orientation=vertical.")
    tell_cautions(points, kind, predictions.correlations, glide_is_corrected)
    causes: dict[str, list[str]] = {}
    for label in predictions.correlations:
        if (gaps := predictions.values[label].isna().to_numpy()).any():
            for cause in _causes(predictions, label, points[gaps]):
                causes.setdefault(cause, []).append(label)
    for cause, labels in causes.items():
        where = " at some or all points" if len(points) > 1 else ""
        LOG.info(f"No value{where} from {', '.join(labels)}: {cause}")


def tell_cautions(
    points: pd.DataFrame, kind: str, entries: Mapping[str, Correlation], glide_is_corrected: bool = False
) -> None:
    """Each of the correlations' own cautions, once. That of a blend's glide spoils them all, and so warns."""
    labels: dict[str, dict[str, None]] = {}
    taken = {name for entry in entries.values() for name in entry.inputs + entry.options}
    for _, sat, given in blocks(points, taken):
        for label, entry in entries.items():
            for sentence in entry.cautions(sat, **given):
                labels.setdefault(sentence, {})[label] = None
    glide = _glide_caution(cast(Kind, kind), ()).sentence
    of_glide = {glide.format(fluid=fluid) for fluid in points["fluid"].unique()}
    for sentence, concerned in labels.items():
        if sentence not in of_glide:
            LOG.info(f"{listed(concerned, 4)}: {sentence}")
        elif not glide_is_corrected:
            warn(f"{sentence} To apply it, add --glide-correction." if kind == "condensation" else sentence)


def _causes(predictions: Predictions, label: str, points: pd.DataFrame) -> list[str]:
    """Try again at some of the points with no value, to see which properties the correlation reads there."""
    entry, reading = predictions.correlations[label], split_label(label)[1]
    probed = points.groupby("fluid").head(_PROBED_POINTS)
    causes = []
    for _, sat, given in blocks(probed, entry.inputs + entry.options):
        try:
            entry.evaluate(sat, **given, **({"reading": reading} if entry.readings else {}))
            causes += [f"{gap}." for gap in sat.gaps()]
        except MissingPropertyError as error:
            causes.append(f"{error.lack}.")
    if not (causes or entry.no_value) and "x" in points and points["x"].isin([0, 1]).all():
        return ["at x = 0 or 1 the formula falls to 0, or has no limit."]
    return causes or [f"the formula has none there. {entry.no_value}".strip()]


def warn_if_all_far_off(predictions: Predictions) -> None:
    measured = predictions.measured.to_numpy()
    ratios = (column.to_numpy() / measured for _, column in predictions.values.items())
    medians = [np.median(ratio[ratio > 0]) for ratio in ratios if (ratio > 0).any()]
    typical = float(np.median(medians)) if medians else 1.0
    if not 1 / _SUSPECT_FACTOR < typical < _SUSPECT_FACTOR:
        factor = float(f"{max(typical, 1 / typical):.2g}")
        warn(
            f"the correlations give about {factor:,.0f} times {'more' if typical > 1 else 'less'} than the "
            f"measured {predictions.measured.name}; check the units (W or kW, Pa or kPa, m or mm)"
        )
    else:
        _warn_of_rows_far_off(predictions)


def _warn_of_rows_far_off(predictions: Predictions) -> None:
    """A unit may be wrong in part of a file, as where two sources were pasted together."""
    measured = predictions.measured.to_numpy()
    compared, far = np.zeros((2, measured.size), int)
    for _, column in predictions.values.items():
        ratio = column.to_numpy() / measured
        compared += ratio > 0
        far += (ratio > _SUSPECT_ROW_FACTOR) | ((ratio > 0) & (ratio < 1 / _SUSPECT_ROW_FACTOR))
    rows = predictions.measured.index[far > compared / 2]
    if len(rows):
        warn(
            f"most correlations are over {_SUSPECT_ROW_FACTOR} times off in row {listed(rows)}; "
            "check the units there"
        )
