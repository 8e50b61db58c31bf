"""The book's data folders: digitized points, and the papers' tables and quoted values.

Every function takes ``data``, a folder of your own data sets, which is searched before the book's.
"""

import json
import sys
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from .._arguments import Array, choose
from ..units import to_si
from ._locations import data_folders
from ._wpd import project_series

__all__ = [
    "Quoted",
    "figure_points",
    "load",
    "metadata",
    "names",
    "papers",
    "quoted",
    "reading_errors",
    "table",
]

FORMAT_VERSION = 1
METADATA_FILE = "metadata.json"

_LEADING_COLUMNS = ("fluid", "T_sat", "p_sat", "G", "q", "x", "D", "h", "dpdz")
_QUALITY_READING_ERROR = 0.02
_ASKED_FOR = "twophase.points"  # tells the build's cache which set, or whose, a notebook uses; "" for all
_parsed_once = lru_cache(maxsize=1024)(json.loads)


def _folders(data: str | Path | None, book: Path | None = None) -> dict[str, Path]:
    found: dict[str, Path] = {}
    for root in data_folders(data, book):
        for folder in root.glob("[!.]*"):
            if (folder / METADATA_FILE).exists():
                found.setdefault(folder.name, folder)
    return dict(sorted(found.items()))


def _folder(name: str, data: str | Path | None) -> Path:
    sys.audit(_ASKED_FOR, name)
    folders = _folders(data)
    choose("data set", name, folders)
    return folders[name]


def _read_metadata(folder: Path, parse: Callable[[bytes], Any] = json.loads) -> dict[str, Any]:
    file = folder / METADATA_FILE
    try:
        content = parse(file.read_bytes())
    except ValueError as error:
        raise ValueError(f"{file} is not valid JSON: {error}") from None
    version = content.get("format_version") if isinstance(content, dict) else None
    if version != FORMAT_VERSION:
        raise ValueError(
            f"{file} has format_version {version!r}; this twophase reads version {FORMAT_VERSION}"
        )
    return content


def _all_metadata(data: str | Path | None) -> dict[str, dict[str, Any]]:
    """Every folder's metadata, not to be changed: the same text is parsed only once."""
    return {name: _read_metadata(folder, _parsed_once) for name, folder in _folders(data).items()}


def metadata(name: str, data: str | Path | None = None) -> dict[str, Any]:
    """A folder's metadata: citation, conditions, units, origin, method, licence and caveats."""
    return _read_metadata(_folder(name, data))


def names(kind: str | None = None, data: str | Path | None = None) -> list[str]:
    """The data sets that `load` opens, or those of one kind, such as "boiling"."""
    sys.audit(_ASKED_FOR, "")
    sets = {name: about for name, about in _all_metadata(data).items() if "points" in about}
    return [name for name, about in sets.items() if kind in (None, about.get("kind"))]


def papers(data: str | Path | None = None) -> dict[str, str]:
    """Each paper's chapter, with the name of its folder."""
    return {about["chapter"]: name for name, about in _all_metadata(data).items() if "figures" in about}


def load(name: str, data: str | Path | None = None, *, repeats: bool = False) -> pd.DataFrame:
    """A set of digitized points in SI units, one row a point, with its conditions.

    The column ``series`` names each point's series, and ``past_dryout`` marks those that the metadata
    puts past dryout. A quality read within 0.02 outside 0 to 1 is set to that limit. Series that repeat
    another set's are left out, so that no measurement counts twice, unless ``repeats`` is true.

    Examples
    --------
    >>> list(load("kattan_1998_r134a").columns[:7])
    ['fluid', 'T_sat', 'G', 'q', 'x', 'D', 'h']
    """
    folder = _folder(name, data)
    about = _read_metadata(folder)
    if "points" not in about:
        raise ValueError(f"{name} holds a paper's tables, not points: see datasets.table and datasets.quoted")
    try:
        stored = _stored_series(folder / about["points"])
        points = pd.concat([_series_points(about, label, stored[label]) for label in about["series"]])
    except (KeyError, TypeError, ValueError) as error:
        problem = f"{error} is missing" if isinstance(error, KeyError) else error
        raise ValueError(f"cannot read the data set in {folder}: {problem}") from None
    if not repeats:
        points = points[[not about["series"][label].get("repeats") for label in points["series"]]]
    leading = [column for column in _LEADING_COLUMNS if column in points]
    points = points[leading + [column for column in points if column not in leading]].reset_index(drop=True)
    points.attrs["kind"] = about.get("kind")
    return points


def _stored_series(file: Path) -> dict[str, Array]:
    if file.suffix == ".json":
        return project_series(json.loads(file.read_bytes()))
    rows = pd.read_csv(file, dtype={"series": str}, keep_default_na=False, encoding="utf-8-sig")
    return {str(label): part[["x", "y"]].to_numpy(float) for label, part in rows.groupby("series")}


def _series_points(about: dict[str, Any], label: str, values: Array) -> pd.DataFrame:
    series = about["series"][label]
    values = values[np.argsort(values[:, 0], kind="stable")]
    columns: dict[str, Any] = {
        name: condition if isinstance(condition, str) else float(to_si(*condition))
        for name, condition in (about.get("conditions", {}) | series.get("conditions", {})).items()
    }
    for axis, column in zip("xy", values.T, strict=True):
        columns[about["axes"][axis]["quantity"]] = to_si(column, about["axes"][axis]["unit"])
    points = pd.DataFrame(columns).assign(series=label, past_dryout=False)
    if "x" in points:
        limited = points["x"].clip(0, 1)
        points["x"] = limited.where((limited - points["x"]).abs() <= _QUALITY_READING_ERROR, points["x"])
        points["past_dryout"] = points["x"] >= series.get("past_dryout_from_x", np.inf)
    return points


def reading_errors(name: str, data: str | Path | None = None) -> pd.DataFrame:
    """For each point that a set repeats from another, this reading less the first, in SI units.

    The columns are the plot's two quantities, and ``percent``: the second of them relative to its value.
    """
    about = metadata(name, data)
    again = load(name, data, repeats=True)
    x, y = (about["axes"][axis]["quantity"] for axis in "xy")
    rows: list[Array] = []
    for label, series in about["series"].items():
        if source := series.get("repeats"):
            first, second = (
                p.loc[p["series"] == label, [x, y]].to_numpy() for p in (load(source, data), again)
            )
            rows.extend(np.column_stack([second - first, 100 * (second / first - 1)[:, 1]]))
    return pd.DataFrame(rows, columns=[x, y, "percent"])


def figure_sets(chapter: str, figure: str, data: str | Path | None = None) -> dict[Path, dict[str, Any]]:
    """The folders that are filed as one figure of a paper, with their metadata (not to be changed)."""
    sys.audit(_ASKED_FOR, chapter)
    return {
        _folder(name, data): about
        for name, about in _all_metadata(data).items()
        if (about.get("chapter"), about.get("paper_figure")) == (chapter, figure)
    }


def figure_points(chapter: str, figure: str, data: str | Path | None = None) -> pd.DataFrame:
    """The points that have been digitized from one figure of a paper; an empty table if there are none."""
    known = {about["chapter"]: about for about in _all_metadata(data).values() if "figures" in about}
    choose("chapter", chapter, known)
    figures, figure = known[chapter]["figures"], str(figure)
    choose("figure", figure, figures)
    if sets := [load(folder.name, data) for folder in figure_sets(chapter, figure, data)]:
        return pd.concat(sets, ignore_index=True)
    wanted = figures[figure]
    axes = [axis["quantity"] for axis in wanted["axes"].values()]
    columns = dict.fromkeys([*wanted.get("conditions", {}), *wanted.get("series_by", {}), *axes, "series"])
    return pd.DataFrame({name: np.empty(0) for name in columns} | {"past_dryout": np.empty(0, bool)})


def table(name: str, number: str, data: str | Path | None = None) -> pd.DataFrame:
    """One of a paper's tables as text, exactly as in the paper, slips included."""
    tables = metadata(name, data).get("tables", {})
    choose("table", number, tables)
    file = _folder(name, data) / tables[number]["file"]
    return pd.read_csv(file, dtype=str, keep_default_na=False, encoding="utf-8-sig")


class Quoted(NamedTuple):
    """A value that a paper states in a sentence, in the paper's own unit, with its place and meaning."""

    value: float
    unit: str
    where: str
    what: str

    @property
    def si(self) -> float:
        """The value in SI units; a percentage becomes a fraction."""
        return float(to_si(self.value, self.unit))


def quoted(name: str, data: str | Path | None = None) -> dict[str, Quoted]:
    """The values that a paper states in its sentences, by key."""
    return {key: Quoted(**entry) for key, entry in metadata(name, data).get("quoted", {}).items()}
