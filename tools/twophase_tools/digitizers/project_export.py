"""The series of a WebPlotDigitizer project, without the ends of error bars, and with typed values."""

import json
import operator
import re
from typing import Any

import numpy as np

from twophase._warnings import warn
from twophase.datasets import _wpd
from twophase_tools.digitizers import stored_project
from twophase_tools.tables.messages import LOG, listed, shown

from .series import Place, Series, check_count

STAMP = "twophase"  # the key of what a starter project says in its items' metadata
_UNIT_IN_NAME = r"\b{}: *(.+?)(?=[ ,;]+[xy]:|$)"  # as in "Fig. 3 y: kPa/m"
_END_OF_A_BAR = re.compile(
    r"(?i)(?<![a-z])[xy]?(up|upper|down|low|lower|hi|high|lo|top|bottom|left|right|max|min|maximum|minimum|plus"
    r"|minus|err\w*|bars?|sd|std|sem?|ci|uncertainty)(?![a-z])|[+±]|^-|-$|오차|상한|하한"
)


def project_series(text: str, name: str) -> list[Series]:
    try:
        project = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise ValueError(f"{name} is damaged, or is not JSON: {error}") from None
    if isinstance(project, dict) and "wpd" in project:
        raise ValueError(f"{name} is from WebPlotDigitizer 3; save it again in a later version, or use CSV")
    try:
        axes, datasets = {entry["name"]: entry for entry in project["axesColl"]}, project["datasetColl"]
        check_count(name, len(datasets), sum(len(dataset["data"]) for dataset in datasets))
        stamps = map(_stamp, (*datasets, *axes.values()))
        chapter = next((stamp["chapter"] for stamp in stamps if stamp.get("chapter")), None)
        if chapter:
            datasets = _without_spares(datasets)
        return [_data_set(dataset, axes.get(dataset.get("axesName")), chapter) for dataset in datasets]
    except (KeyError, TypeError, IndexError, AttributeError, OverflowError) as error:
        problem = f"{error} is missing" if isinstance(error, KeyError) else error
        raise ValueError(f"{name} is not a whole WebPlotDigitizer project: {problem}") from None


def _stamp(item: dict[str, Any]) -> dict[str, Any]:
    metadata = item.get("metadata")
    return metadata.get(STAMP, {}) if isinstance(metadata, dict) else {}


def _without_spares(datasets: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """A starter's data sets that have points. A named one that stayed empty beside them may be a slip."""
    filled = [dataset for dataset in datasets if dataset["data"]]
    in_use = {dataset.get("axesName") for dataset in filled}
    empty = [one["name"] for one in datasets if not one["data"] and one.get("axesName") in in_use]
    if named := [shown(name) for name in empty if "?" not in name]:
        warn(f"no points in {listed(named)}. If you clicked some, they went into another data set")
    return filled


def _data_set(dataset: dict[str, Any], axes: dict[str, Any] | None, chapter: str | None) -> Series:
    name, nothing = str(dataset["name"]), np.empty((0, 2))
    if not dataset["data"]:
        return Series(name, nothing)
    if axes is None:
        return Series(name, nothing, fault="it has no calibrated axes")
    figures = tuple(str(stamp["figure"]) for stamp in map(_stamp, (dataset, axes)) if "figure" in stamp)
    scan = operator.index(axes.get("file") or 0), operator.index(axes.get("page") or 1)
    place = Place(str(axes["name"]), scan, chapter and str(chapter), figures)
    try:
        points = _measured(dataset, name)
        project = stored_project.bare_project(axes, {"data": points}, name)
        _check_moved(axes)
        typed = np.array([stored_project.typed_values(point) for point in points])
    except ValueError as error:
        return Series(name, nothing, fault=str(error), place=place)
    if count := np.isfinite(typed).any(axis=1).sum():
        LOG.info(f"Series {shown(name)}: typed values replace those read, at {count} of its points.")
    values = np.where(np.isfinite(typed), typed, _wpd.project_series(project)[name])
    x_unit, y_unit = (re.search(_UNIT_IN_NAME.format(side), place.axes[:200]) for side in "xy")
    return Series(name, values, project, (x_unit and x_unit[1], y_unit and y_unit[1]), place=place)


def _check_moved(axes: dict[str, Any]) -> None:
    first_places = _stamp(axes).get("placeholder", ())
    handles = zip(("X1", "X2", "Y1", "Y2"), _wpd.handles_of(axes).tolist(), first_places, strict=False)
    if unmoved := [name for name, now, first in handles if now == first]:
        raise ValueError(
            f"the handle {' and '.join(unmoved)} is still where the starter put it; drag it onto its tick, "
            "and press Calibrate"
        )


def _measured(dataset: dict[str, Any], name: str) -> list[dict[str, Any]]:
    """The points of the first group that is not named like the end of an error bar, and those in no group."""
    groups = [str(group) for group in dataset.get("groupNames") or ()]
    if len(groups) < 2:
        return dataset["data"]
    central = [i for i, group in enumerate(groups) if not _END_OF_A_BAR.search(group)]
    kept = central[0] if central[:1] == [0] or len(central) == 1 else None
    points = [point for point in dataset["data"] if point.get("group", kept) == kept]
    if kept is None or not points:
        raise ValueError(
            f"it is not plain which of its point groups, {listed(map(shown, groups))}, holds the "
            'measurements; name that group "value" and the others "upper" and "lower"'
        )
    if left_out := len(dataset["data"]) - len(points):
        others = listed(shown(group) for i, group in enumerate(groups) if i != kept)
        told = (
            f"Series {shown(name)}: {left_out} points in groups {others} are left out as ends of error bars"
        )
        if len(central) == 1:
            LOG.info(f"{told}.")
        else:
            warn(f"{told}. If they are measurements, give each group a data set of its own")
    return points
