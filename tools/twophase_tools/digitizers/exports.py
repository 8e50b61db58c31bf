"""Read what a digitizer exports: a CSV file, or WebPlotDigitizer's project as JSON or tar."""

import io
import json
import tarfile
from itertools import islice
from pathlib import Path, PurePosixPath

import numpy as np
import pandas as pd

from twophase_tools.tables.messages import LOG, shown
from twophase_tools.tables.reader import Source
from twophase_tools.tables.text import decode, read_bytes

from .computed_points import RAW_EXPORT, check_error_bars
from .csv_export import csv_series
from .project_export import project_series
from .series import Series, check_count

MAX_TEXT_BYTES = 50_000_000
_MOST_MEMBERS = 1000
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"%PDF", b"GIF8", b"II*\0", b"MM\0*")
_PACKED = (b"PK\3\4", b"\x1f\x8b", b"\xd0\xcf\x11\xe0")


def read_export(source: Source, encoding: str | None) -> list[Series]:
    """The series that have points, whatever the file's name ends in."""
    if isinstance(source, pd.DataFrame):
        name, found = "the DataFrame", _frame_series(source)
    else:
        name, found = Path(source).name, _file_series(Path(source), encoding)
    for series in found:
        if series.is_empty:
            LOG.info(f"Series {shown(series.name)} has no points, and is left out.")
    found = [series for series in found if not series.is_empty]
    if not found:
        raise ValueError(f"{name} has no points")
    check_count(name, len(found), sum(len(series.values) for series in found))
    if isinstance(source, pd.DataFrame):
        return found
    if len(found) == 1 and found[0].project:  # its data set may still be called "Default Dataset"
        found = [found[0]._replace(clues=(found[0].name, Path(source).stem))]
    return [series._replace(file=Path(source)) for series in found]


def _file_series(path: Path, encoding: str | None) -> list[Series]:
    data = read_bytes(path)
    if _is_archive(data, path):
        if len(projects := _in_archive(data, path.name, "wpd.json")) != 1:
            raise ValueError(f"{path.name} holds {len(projects)} files named wpd.json; a project holds one")
        data = projects[0]
    elif path.suffix.lower() == ".dig" or b"<!DOCTYPE engauge" in data[:200]:
        raise ValueError(f"{path.name} is an Engauge project; open it there, {RAW_EXPORT}")
    elif data.startswith(_PICTURES):
        raise ValueError(
            f"{path.name} is a picture; digitize it in WebPlotDigitizer, and add the export. "
            "`twophase digitize` prepares a paper's PDF for that"
        )
    elif data.startswith(_PACKED):
        raise ValueError(f"{path.name} is a workbook or is compressed; give a CSV, JSON or plain tar export")
    if len(data) > MAX_TEXT_BYTES:
        raise ValueError(f"{path.name} has more text than the limit of {MAX_TEXT_BYTES // 10**6} MB")
    text, _ = decode(data, path.name, encoding)
    if text.lstrip().startswith("{") or path.suffix.lower() in (".json", ".tar"):
        return project_series(text, path.name)
    if text.lstrip().startswith("<?xml"):
        raise ValueError(f"{path.name} is XML; export the points from its program as CSV")
    found = csv_series(text, path)
    for series in found:
        check_error_bars(series)
    return found


def scans_in(path: Path) -> list[bytes]:
    """The images and PDFs of a tar project, in the order in which its axes count them."""
    data = read_bytes(path) if path.is_file() else b""
    if not _is_archive(data, path) or not (info := _in_archive(data, path.name, "info.json")):
        return []
    return [
        _in_archive(data, path.name, name, len(data))[0] for name in json.loads(info[0]).get("images", ())
    ]


def _is_archive(data: bytes, path: Path) -> bool:
    return data[257:262] == b"ustar" or path.suffix.lower() == ".tar"


def _in_archive(data: bytes, name: str, wanted: str, most_bytes: int = MAX_TEXT_BYTES + 1) -> list[bytes]:
    """The contents of each file of that name."""
    try:
        with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
            members = islice(archive, _MOST_MEMBERS)
            found = (
                m for m in members if m.isfile() and not m.issparse() and PurePosixPath(m.name).name == wanted
            )
            return [file.read(most_bytes) for file in map(archive.extractfile, found) if file]
    except tarfile.TarError as error:
        raise ValueError(f"{name} is damaged, or is not a plain tar archive: {error}") from None


def _frame_series(frame: pd.DataFrame) -> list[Series]:
    if sorted(map(str, frame.columns)) not in (["x", "y"], ["series", "x", "y"]):
        raise ValueError(
            "the DataFrame needs columns x and y for the two axes, and may have one named series"
        )
    values = frame[["x", "y"]].apply(pd.to_numeric, errors="coerce").to_numpy(float, na_value=np.nan)
    if (bad := ~np.isfinite(values).all(axis=1)).any():
        raise ValueError(f"the DataFrame's row {frame.index[bad][0]} does not hold two numbers")
    names = frame["series"].map(str) if "series" in frame else pd.Series("points", frame.index)
    groups = names.groupby(names.to_numpy(), sort=False).indices
    return [Series(str(name), values[rows]) for name, rows in groups.items()]
