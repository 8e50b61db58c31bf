"""A WebPlotDigitizer project of a paper's PDF, with blank axes and named data sets on each figure's page."""

import io
import json
import tarfile
from collections.abc import Sequence
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np

from twophase_tools.tables.messages import shown
from twophase_tools.tables.text import read_bytes

from . import pdf as pdfs
from .conditions import Figure
from .lookup import by_figure, panels
from .project_export import STAMP

_MOST_BYTES = 100_000_000
_SPARES = 5  # data sets for a figure whose conditions the text does not give
_HANDLES = np.array([[60, 220], [260, 220], [0, 160], [0, 0]])  # X1, X2, Y1, Y2, well apart
_FROM_CAPTION = (100, -370)


def write_starter(paper: dict[str, Any], file: Path, pages: Sequence[str], out: Path) -> dict[str, int]:
    """Write the project, and return the page of each figure in it. `pages` are such as "5=3"."""
    if file.is_file() and file.stat().st_size > _MOST_BYTES:
        raise ValueError(
            f"{file.name} is over {_MOST_BYTES // 10**6} MB; save the paper's pages on their own"
        )
    chapter, figures, data = paper["chapter"], paper["figures"], read_bytes(file)
    # Calibrate selects a project's first data set if that is on the page, so the first is on none.
    axes, datasets = [], [_data_set(STAMP, "", {"chapter": chapter})]
    with pdfs.opened(data, file.name) as pdf:
        given, captions, placed = _given_pages(pages, figures, len(pdf)), list(pdfs.captions(pdf)), {}
        for number, figure in figures.items():
            own = [one for one in captions if number in panels(one.number, figures)]
            own = [one for one in own if one.page == given.get(number, one.page)]
            own = [one for one in own if one.starts_a_line] or own
            if number not in given and len({one.page for one in own}) != 1:
                continue
            page = placed[number] = own[0].page if own else given[number]
            size = np.array(pdfs.page_size(pdf, page))
            corner = np.add(own[0].pixel, _FROM_CAPTION) if own else size // 2 - 130
            handles = (_HANDLES + np.minimum(corner, size - 280).clip(20)).tolist()
            stamp = {"chapter": chapter, "figure": number}
            axes.append(_blank_axes(f"Fig. {number}", handles, stamp) | {"page": page})
            datasets += [
                _data_set(f"{number}: {name}", f"Fig. {number}", stamp) | {"page": page}
                for name in _names(figure)
            ]
    if not placed:
        flags = " ".join(f"--page {number}=N" for number in paper.get("start_with") or figures)
        raise ValueError(
            f"no figure could be placed by its caption in {file.name}; a scan may have no text. Give the "
            f"page of each one that you want, out of {', '.join(figures)}, as in {flags}"
        )
    project = {"version": [4, 2], "axesColl": axes, "datasetColl": datasets, "measurementColl": []}
    info = {"version": [4, 0], "json": "wpd.json", "images": [f"{chapter}.pdf"]}
    texts = {"info.json": json.dumps(info).encode(), "wpd.json": json.dumps(project).encode()}
    _write_tar(out, texts | {f"{chapter}.pdf": data})
    return placed


def _given_pages(pages: Sequence[str], figures: dict[str, Figure], count: int) -> dict[str, int]:
    given: dict[str, int] = {}
    for text in pages:
        meant, page = by_figure(text, "--page", figures)
        if not meant or page not in map(str, range(1, count + 1)):
            raise ValueError(
                f"--page {shown(text)}: give FIGURE=N, where N is a page of the PDF, from 1 to {count}"
            )
        given |= dict.fromkeys(meant, int(page))
    return given


def _names(figure: Figure) -> list[str]:
    """A name for each series that the text tells of, with "?" for a value that it does not give."""
    choices = [
        [
            value if isinstance(value, str) else f"{name}={value:.10g}"
            for value in rule.get("values", [f"{name}=?"])
        ]
        for name, rule in figure.get("series_by", {}).items()
    ]
    names = [" ".join(parts) or "points" for parts in product(*choices)]
    if len(names) == 1 and "?" in names[0]:
        names = [f"{names[0]} ({count})" for count in range(1, _SPARES + 1)]
    return names


def _blank_axes(name: str, handles: list[list[int]], stamp: dict[str, Any]) -> dict[str, Any]:
    # WebPlotDigitizer will not calibrate until the empty values are typed.
    points = [{"px": x, "py": y, "dx": "", "dy": "", "dz": None} for x, y in handles]
    switches = dict.fromkeys(("isLogX", "isLogY", "noRotation"), False)
    metadata = {STAMP: stamp | {"placeholder": handles}}
    return {"name": name, "type": "XYAxes", **switches, "calibrationPoints": points, "metadata": metadata}


def _data_set(name: str, axes: str, stamp: dict[str, Any]) -> dict[str, Any]:
    return {"name": name, "axesName": axes, "metadataKeys": [], "data": [], "metadata": {STAMP: stamp}}


def _write_tar(out: Path, files: dict[str, bytes]) -> None:
    folder, packed = tarfile.TarInfo("starter"), io.BytesIO()
    folder.type, folder.mode, folder.uname = tarfile.DIRTYPE, 0o755, STAMP
    if out.exists() and read_bytes(out)[:512] != folder.tobuf(tarfile.USTAR_FORMAT):
        raise ValueError(
            f"{out} is not an unused starter, and may hold your work; name another with --out FILE"
        )
    out.parent.mkdir(parents=True, exist_ok=True)
    with tarfile.open(fileobj=packed, mode="w", format=tarfile.USTAR_FORMAT) as archive:
        archive.addfile(folder)
        for name, data in files.items():
            member = tarfile.TarInfo(f"{folder.name}/{name}")
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    out.write_bytes(packed.getvalue())
