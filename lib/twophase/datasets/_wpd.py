"""Turn the pixel positions in a WebPlotDigitizer JSON project into values."""

import math
from typing import Any

import numpy as np

from .._arguments import Array


def project_series(project: dict[str, Any]) -> dict[str, Array]:
    """Each data set's points as rows of (X, Y), from its pixels and its axes' calibration.

    Format version 1 gives every point of a stored project, whatever its group or its typed values.
    """
    axes = {entry["name"]: entry for entry in project["axesColl"]}
    filled = (dataset for dataset in project["datasetColl"] if dataset["data"])
    return {each["name"]: _calibrated(pixels_of(each), axes[each["axesName"]]) for each in filled}


def handles_of(axes: dict[str, Any]) -> Array:
    """The pixels of X1, X2, Y1 and Y2."""
    return np.array([[point["px"], point["py"]] for point in axes["calibrationPoints"]], float)


def pixels_of(dataset: dict[str, Any]) -> Array:
    return np.array([[point["x"], point["y"]] for point in dataset["data"]], float)


def shares(pixels: Array, axes: dict[str, Any]) -> Array:
    """How far each pixel lies from X1 towards X2, and from Y1 towards Y2: 0 and 1 at the handles."""
    corner = handles_of(axes)
    along_x, along_y = corner[1] - corner[0], corner[3] - corner[2]
    if axes.get("noRotation"):
        along_x, along_y = (np.where(np.abs(v) == np.abs(v).max(), v, 0) for v in (along_x, along_y))
    # A scan may be rotated or skewed, so each point is resolved along the two axes' own directions.
    to_shares = np.linalg.inv([along_x, along_y])
    return np.column_stack(
        [((pixels - corner[0]) @ to_shares)[:, 0], ((pixels - corner[2]) @ to_shares)[:, 1]]
    )


def _calibrated(pixels: Array, axes: dict[str, Any]) -> Array:
    x1, x2, y1, y2 = axes["calibrationPoints"]
    x_share, y_share = shares(pixels, axes).T
    x = _between(float(x1["dx"]), float(x2["dx"]), x_share, bool(axes.get("isLogX")))
    y = _between(float(y1["dy"]), float(y2["dy"]), y_share, bool(axes.get("isLogY")))
    return np.column_stack([x, y])


def _between(first: float, second: float, share: Array, logarithmic: bool) -> Array:
    return first * (second / first) ** share if logarithmic else first + (second - first) * share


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
            values = _calibrated(pixels, axes)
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
