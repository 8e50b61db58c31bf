"""The part of a WebPlotDigitizer project that is filed: checked, and bare of images and text."""

import math
from typing import Any

import numpy as np

from twophase._arguments import Array
from twophase.datasets._wpd import calibrated, pixels_of


def bare_project(axes: dict[str, Any], dataset: dict[str, Any], name: str) -> dict[str, Any]:
    """A project of one data set, with only its calibration, pixels and typed values: no image or text."""
    if axes.get("type", "XYAxes") != "XYAxes":
        raise ValueError(f"its axes are {axes['type']!r:.40}, and only a 2D (X-Y) plot can be filed")
    if any(point["dx"] == point["dy"] == "" for point in axes["calibrationPoints"]):
        raise ValueError(
            "its axes have no values; drag the handles onto ticks, type their values and press Calibrate"
        )
    corners = [
        {"px": float(point["px"]), "py": float(point["py"]), "dx": "0", "dy": "0", "dz": None}
        | {side: repr(_number(point[side], "its axes are calibrated"))}
        for point, side in zip(axes["calibrationPoints"], ("dx", "dx", "dy", "dy"), strict=True)
    ]
    switches = {switch: bool(axes.get(switch)) for switch in ("isLogX", "isLogY", "noRotation")}
    kept = {"name": name, "type": "XYAxes", **switches, "calibrationPoints": corners}
    pixels = pixels_of(dataset)
    values = _checked_values(pixels, kept, [point.get("value") for point in dataset["data"]])
    data = [{"x": x, "y": y, "value": v} for (x, y), v in zip(pixels.tolist(), values.tolist(), strict=True)]
    for bare, point in zip(data, dataset["data"], strict=True):
        if typed := {side: v for side, v in zip("xy", typed_values(point), strict=True) if math.isfinite(v)}:
            bare["metadata"] = {"overrides": typed}
    keys = ["overrides"] if any("metadata" in point for point in data) else []
    points = {"name": name, "axesName": name, "metadataKeys": keys, "data": data}
    return {"axesColl": [kept], "datasetColl": [points]}


def typed_values(point: dict[str, Any]) -> list[float]:
    """The X and Y that were typed over a point's own, NaN where none was."""
    metadata = point.get("metadata")
    typed = (metadata.get("overrides") or {}) if isinstance(metadata, dict) else {}
    return [
        math.nan if typed.get(side) in (None, "") else _number(typed[side], "a point is overridden")
        for side in "xy"
    ]


def has_typed_values(project: dict[str, Any]) -> bool:
    return any("overrides" in dataset["metadataKeys"] for dataset in project["datasetColl"])


def one_data_set(project: dict[str, Any], name: str, new_name: str) -> dict[str, Any]:
    """A project of one of this project's data sets, renamed."""
    dataset = {entry["name"]: entry for entry in project["datasetColl"]}[name]
    axes = {entry["name"]: entry for entry in project["axesColl"]}[dataset["axesName"]]
    return bare_project(axes, dataset, new_name)


def joined(projects: list[dict[str, Any]]) -> dict[str, Any]:
    """One project that WebPlotDigitizer can open again."""
    parts = {key: [entry for one in projects for entry in one[key]] for key in ("axesColl", "datasetColl")}
    return {"version": [4, 2], **parts, "measurementColl": []}


def _number(typed: Any, what: str) -> float:
    try:
        return float(typed)
    except ValueError:
        raise ValueError(f"{what} with {typed!r:.40}, which is not a plain number") from None


def _checked_values(pixels: Array, axes: dict[str, Any], stored: list[Any]) -> Array:
    try:
        with np.errstate(all="ignore"):
            values = calibrated(pixels, axes)
    except (np.linalg.LinAlgError, ZeroDivisionError):
        values = np.full_like(pixels, np.nan)
    x1, x2, y1, y2 = axes["calibrationPoints"]
    if not np.isfinite(values).all() or x1["dx"] == x2["dx"] or y1["dy"] == y2["dy"]:
        raise ValueError(
            "its calibration gives no values; each axis needs two different points, and a log axis has no 0"
        )
    if all(stored) and np.any(np.abs(np.array(stored, float) - values) > 0.01 * np.abs(values).max(axis=0)):
        raise ValueError(
            "its values do not follow from its pixels; press Calibrate, and save the project again"
        )
    return values
