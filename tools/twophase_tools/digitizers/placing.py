"""Which of a paper's figures a series belongs to, and signs that its points were clicked on another plot."""

import re
from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from twophase.datasets import _wpd
from twophase_tools.tables.messages import listed, shown

from .lookup import panels
from .series import Series

_NUMBER = r"(\d+)(?:[.·_-](\d)(?!\d))?(?: ?\(?([a-w])\b(?! ?=)\)?)?"
_FIGURE = re.compile(rf"(?i)\s*(?:(?:fig(?:ure)?|그림)[\s._]*{_NUMBER}|{_NUMBER} ?(?=:))[\s:]*")
_FAR_OUTSIDE = 0.5  # of the distance between two handles
_MOST_SKEW = 5  # degrees; careful clicks on a scan are within 1


def without_figure(name: str) -> str:
    """The "G=150" of "5: G=150"."""
    match = _FIGURE.match(name)
    return name[match.end() :] or name if match and ":" in match[0] else name


def figures_in(name: str, figures: Collection[str]) -> set[str] | None:
    """The figures that a name such as "Fig. 4a" or "8: Chen" may mean; None if it speaks of no figure."""
    if not (match := _FIGURE.match(name)):
        return None
    first, second, letter = (match[i] or match[i + 3] or "" for i in (1, 2, 3))
    meant = panels(f"{first}.{second}", figures) or panels(first + letter.lower(), figures)
    return meant if meant or match[1] else panels(first, figures) or None


def figures_of_file(stem: str, paper: dict[str, Any]) -> set[str] | None:
    """As `figures_in`, and for names such as "ammonia_5". A file's name is only a hint."""
    return figures_in(re.sub(f"^{re.escape(paper['chapter'])}(?:.?fig)?", "fig", stem), paper["figures"])


def claimed(series: Series, paper: dict[str, Any]) -> dict[str, set[str]]:
    """Each thing that says which figure the series belongs to, with the figures that it allows."""
    own = next(
        (name for name in (series.name, *series.clues) if not series.file or name != series.file.stem), ""
    )
    names = {"its name": own}
    if place := series.place:
        if place.chapter not in (None, paper["chapter"]):
            raise ValueError(f"this project was made for the chapter {shown(place.chapter)}")
        names[f"its axes {shown(place.axes)}"] = place.axes
        names |= {f"the starter's Fig. {shown(number)[1:-1]}": f"Fig. {number}" for number in place.figures}
    found = {what: figures_in(name, paper["figures"]) for what, name in names.items()}
    return {what: meant for what, meant in found.items() if meant is not None}


def figure_of(series: Series, paper: dict[str, Any], given: str | None, alone: bool) -> str | None:
    """The series' figure, or None if not the `given` one. It need not be named if it is `alone` there."""
    claims = claimed(series, paper)
    meant = set(paper["figures"]).intersection(*claims.values())
    if len(claims) > 1 and all(claims.values()) and not meant:
        raise ValueError(
            f"{listed(claims)} are not of one figure. Choose its own axes under Axes, or click its markers "
            "again in a data set of their figure"
        )
    if given and claims and given not in meant:
        return None
    if given and (claims or alone):
        return given
    if claims and len(meant) == 1:
        return meant.pop()
    example = min(meant) if claims and meant else given or next(iter(paper["figures"]))
    raise ValueError(
        f"it is not plain which of Figs. {', '.join(paper['figures'])} it belongs to. Name its axes as in "
        f'"Fig. {example}"' + ("" if given else ", or put FIGURE before the file if that holds only one")
    )


def slip(series: Series, others: Sequence[tuple[str, Series]]) -> str | None:
    """What looks wrong in where it was clicked. `others` are other figures' numbers and series."""
    if not (series.project and series.place):
        return None
    x1, x2, y1, y2 = _wpd.handles_of(series.calibration) @ [1, 1j]
    angle = np.degrees(abs(np.angle((y2 - y1) / (x2 - x1))))
    if abs(angle - 90) > _MOST_SKEW and not series.calibration["noRotation"]:
        return f"its axes meet at {angle:.0f}°; put each handle on its tick, and press Calibrate"
    if count := _outside(series, series, _FAR_OUTSIDE).sum():
        return (
            f"{count} of its points lie far outside the handles of its axes {shown(series.place.axes)}. "
            "Delete clicks that belong to another plot, choose its own axes, or put the handles farther apart"
        )
    for number, other in others:
        same_page = other.place and (other.file, other.place.scan) == (series.file, series.place.scan)
        if same_page and other.project and _outside(series, other, 0).mean() < 0.5:
            return f"its points lie on the plot of Fig. {number}; put each figure's axes on its own plot"
    return None


def _outside(series: Series, owner: Series, margin: float) -> Any:
    return (np.abs(_wpd.shares(series.pixels, owner.calibration) - 0.5) > 0.5 + margin).any(axis=1)
