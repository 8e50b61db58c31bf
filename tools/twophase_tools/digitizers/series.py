"""A series of an export, and how flags refer to it."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from twophase._arguments import Array
from twophase.datasets import _wpd
from twophase_tools.tables.messages import listed, shown
from twophase_tools.tables.quantities import plain

MAX_POINTS = 100_000
MAX_SERIES = 200
_SAFE_IN_ANY_SHELL = re.compile(r"(?!-)[\w #=.,:;/()+°·-]{1,60}")


class Place(NamedTuple):
    """Where a project has a data set."""

    axes: str
    scan: tuple[int, int]  # the project's file, from 0, and its page, from 1
    chapter: str | None  # as the starter project says
    figures: tuple[str, ...]  # as the starter project says of the data set and of its axes


class Series(NamedTuple):
    name: str
    values: Array  # rows of (X, Y) as drawn
    project: dict[str, Any] | None = None  # its calibration and pixels
    units: tuple[str | None, str | None] = (None, None)  # from a header that someone has added
    fault: str | None = None  # why it can only be skipped
    clues: tuple[str, ...] = ()  # the names that may give its conditions, best first, if not just `name`
    file: Path | None = None
    place: Place | None = None

    @property
    def from_starter(self) -> bool:
        return bool(self.place and self.place.chapter)

    @property
    def pixels(self) -> Array:
        return pixels_in(self.project)

    @property
    def calibration(self) -> dict[str, Any]:
        return self.project["axesColl"][0] if self.project else {}

    @property
    def title(self) -> str:
        if self.file is None or self.from_starter or self.file.stem == self.name:
            return shown(self.name)
        return f"{shown(self.name)} in {shown(self.file.name)}"

    @property
    def is_empty(self) -> bool:
        return not self.values.size and not self.fault


def pixels_in(project: dict[str, Any] | None) -> Array:
    return _wpd.pixels_of(project["datasetColl"][0]) if project else np.empty((0, 2))


def check_count(name: str, series: int, points: int) -> None:
    if series > MAX_SERIES or points > MAX_POINTS:
        raise ValueError(f"{name} is over the limit of {MAX_SERIES} series and {MAX_POINTS:,} points")


def position_of(reference: str, found: Sequence[Series], flag: str) -> int:
    """The series with this name; or else the one that "#2" counts to, or that it is another name of."""
    matches = [i for i, series in enumerate(found) if plain(series.name) == plain(str(reference))]
    matches = matches or [i for i in range(len(found)) if reference == f"#{i + 1}"]
    matches = matches or [
        i for i, one in enumerate(found) if _unspaced(reference) in map(_unspaced, (one.name, *one.clues))
    ]
    if len(matches) != 1:
        names = listed((f"{series.title} (#{i + 1})" for i, series in enumerate(found)), 30)
        raise ValueError(f"{flag} {shown(reference)} does not pick out one of the series {names}")
    return matches[0]


def _unspaced(name: str) -> str:
    return plain(str(name)).replace(" ", "")


def reference_to(position: int, found: Sequence[Series]) -> str:
    """What to paste after a flag to mean this series."""
    names = [plain(series.name) for series in found]
    name = names[position]
    return (
        f'"{name}"' if _SAFE_IN_ANY_SHELL.fullmatch(name) and names.count(name) == 1 else f'"#{position + 1}"'
    )
