"""Pictures of the filed points over the scan that they were read from, with the ticks as they were typed."""

import io
import os
import tempfile
from collections import defaultdict
from itertools import cycle
from pathlib import Path
from typing import Any

import numpy as np

from twophase._warnings import warn
from twophase.datasets import _wpd
from twophase_tools.tables.messages import LOG, shown

from .exports import scans_in
from .series import Series

# Colours that show on black markers.
_BRIGHT = ("#ff2d2d", "#00c853", "#00b0ff", "#ff00e5", "#ffab00", "#00e5d0", "#aa70ff")
_MARGIN = 0.3  # of the handles' box, to take in the axes' labels and the caption
_LONGEST_SIDE = 5000  # pixels of a drawn page


def write_proofs(figures: dict[str, list[Series]], data: Path) -> None:
    """One picture for each figure of a tar, in a folder beside the tar. A failure is only a warning."""
    by_file: dict[Path, dict[str, list[Series]]] = defaultdict(lambda: defaultdict(list))
    for number, found in figures.items():
        for series in found:
            if series.file and series.place:
                by_file[series.file][number].append(series)
    for file, own in by_file.items():
        try:
            if scans := scans_in(file):
                folder = file.resolve().with_name(f"{file.stem}_proofs")
                writable = os.access(folder.parent, os.W_OK) and folder.parent.stat().st_mode & 0o222
                if folder.is_relative_to(data) or not writable:
                    folder = Path(tempfile.mkdtemp(suffix="_proofs"))
                folder.mkdir(exist_ok=True)
                (folder / ".gitignore").write_text("*\n", encoding="utf-8")
                for number, found in own.items():
                    _proof(number, found, scans).savefig(folder / f"fig_{number}.png", dpi=150)
                LOG.info(f"Check that each marker has its dot, and each tick its value, in {folder}")
        except Exception as error:  # the points are filed, whatever a damaged scan does to a decoder
            warn(f"the points are filed, but there is no proof from {shown(file.name)}: {error}")


def _proof(number: str, found: list[Series], scans: list[bytes]) -> Any:
    from matplotlib.figure import Figure

    by_scan = defaultdict(list)
    for series in found:
        if series.place:
            by_scan[series.place.scan].append(series)
    figure, colours = Figure((9, 8 * len(by_scan)), layout="constrained"), cycle(_BRIGHT)
    panels = figure.subplots(len(by_scan), squeeze=False).flat
    for ax, ((file, page), drawn) in zip(panels, by_scan.items(), strict=True):
        image, scale = _image(scans[file], page)
        spots = np.vstack([part for one in drawn for part in (one.pixels, _wpd.handles_of(one.calibration))])
        margin = _MARGIN * np.ptp(spots, axis=0).max()
        corners = np.array([spots.min(axis=0) - margin, spots.max(axis=0) + margin])
        box = np.clip(corners * scale, 0, image.size).round()
        left, top, right, bottom = box.ravel() / scale
        ax.imshow(image.crop(tuple(box.ravel())).convert("RGB"), extent=(left, right, bottom, top))
        for series in drawn:
            label = f"{ascii(series.name[:40])[1:-1]}: {len(series.values)} points"
            ax.plot(*series.pixels.T, "o", color=next(colours), markersize=3.5, label=label)
        for axes in {str(one.calibration["calibrationPoints"]): one.calibration for one in drawn}.values():
            _draw_ticks(ax, axes)
        ax.set_axis_off()
    figure.suptitle(f"Filed as Fig. {number}")
    for text in figure.legend(loc="outside lower center", ncols=3, markerscale=2).get_texts():
        text.set_parse_math(False)
    return figure


def _draw_ticks(ax: Any, axes: dict[str, Any]) -> None:
    """Each typed value, outside the plot so that no marker is hidden."""
    for side, point in zip("xxyy", axes["calibrationPoints"], strict=True):
        ax.annotate(
            f"{side} = {float(point[f'd{side}']):g}" + " (log)" * axes[f"isLog{side.upper()}"],
            (point["px"], point["py"]),
            (-62, -44) if side == "x" else (-76, 22),
            textcoords="offset points",
            color="#d50000",
            arrowprops={"arrowstyle": "->", "color": "#d50000", "shrinkB": 0},
            bbox={"facecolor": "white", "alpha": 0.75, "linewidth": 0, "pad": 1},
        )


def _image(scan: bytes, page: int) -> tuple[Any, float]:
    """The picture, and its pixels for each of WebPlotDigitizer's."""
    from PIL import Image, ImageOps

    from . import pdf as pdfs

    if b"%PDF" not in scan[:1024]:
        return ImageOps.exif_transpose(Image.open(io.BytesIO(scan))), 1
    with pdfs.opened(scan, "its PDF") as pdf:
        scale = min(2, _LONGEST_SIDE / max(pdfs.page_size(pdf, page)))
        return pdf[page - 1].render(scale=scale * pdfs.PIXELS_PER_POINT).to_pil(), scale
