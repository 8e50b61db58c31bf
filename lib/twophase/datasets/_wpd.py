"""Turn the pixel positions in a WebPlotDigitizer JSON project into values."""

from typing import Any

import numpy as np

from .._arguments import Array


def project_series(project: dict[str, Any]) -> dict[str, Array]:
    """Each data set's points as rows of (X, Y), from its pixels and its axes' calibration.

    Format version 1 gives every point of a stored project, whatever its group or its typed values.
    """
    axes = {entry["name"]: entry for entry in project["axesColl"]}
    filled = (dataset for dataset in project["datasetColl"] if dataset["data"])
    return {each["name"]: calibrated(pixels_of(each), axes[each["axesName"]]) for each in filled}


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


def calibrated(pixels: Array, axes: dict[str, Any]) -> Array:
    x1, x2, y1, y2 = axes["calibrationPoints"]
    x_share, y_share = shares(pixels, axes).T
    x = _between(float(x1["dx"]), float(x2["dx"]), x_share, bool(axes.get("isLogX")))
    y = _between(float(y1["dy"]), float(y2["dy"]), y_share, bool(axes.get("isLogY")))
    return np.column_stack([x, y])


def _between(first: float, second: float, share: Array, logarithmic: bool) -> Array:
    return first * (second / first) ** share if logarithmic else first + (second - first) * share
