"""Find the paper's figure that a user means."""

import re
from collections.abc import Collection
from pathlib import Path
from string import ascii_lowercase
from typing import Any

from twophase import datasets
from twophase._text import named_figures
from twophase_tools.tables.messages import shown
from twophase_tools.tables.quantities import key, plain

from .conditions import Figure


def _figure_id(typed: str) -> str:
    """Spell "Fig. 5", "3·5" and "4(a)" as "5", "3.5" and "4a"."""
    bare = re.sub(r"^(?:figure|fig|그림)[\s._]*", "", plain(typed).casefold())
    return re.sub(r"[\W_]+", lambda gap: "." if _between_digits(gap) else "", bare)


def _between_digits(gap: re.Match[str]) -> bool:
    return gap.string[: gap.start()][-1:].isdigit() and gap.string[gap.end() :][:1].isdigit()


def is_figure_number(typed: str) -> bool:
    return re.fullmatch(r"[\d.]+[a-z]?", _figure_id(typed)) is not None


def panels(number: str, figures: Collection[str]) -> set[str]:
    """The paper's figures that a number may mean: "4" is 4a and 4b, and "8b" is 8 if that is not split."""
    whole = number.rstrip(ascii_lowercase)
    if number in figures:
        return {number}
    return {each for each in figures if each == whole or each.rstrip(ascii_lowercase) == number}


def by_figure(text: str, flag: str, figures: Collection[str]) -> tuple[set[str], str]:
    """The figures and the value in "3=kPa/m". A value alone has no figures."""
    typed, equals, value = text.rpartition("=")
    meant = panels(_figure_id(typed), figures)
    if equals and not meant:
        raise ValueError(f"{flag} {shown(text)}: choose a figure from {', '.join(figures)}")
    return meant, value.strip()


def find_paper(chapter: str, data: Path | None) -> dict[str, Any]:
    """The metadata of a chapter's paper."""
    papers = datasets.papers(data)
    found = next(
        (folder for name, folder in papers.items() if key(chapter) in (key(name), key(folder))), None
    )
    if found is None:
        raise ValueError(
            f"there is no chapter {shown(chapter)} with a paper; choose from {', '.join(papers)}"
        )
    return datasets.metadata(found, data)


def where_to_start(paper: dict[str, Any]) -> str:
    """Such as "Figs. 5, 6 and 7, for Tables 4 and 5"; empty if the paper's metadata does not say."""
    if not paper.get("start_with"):
        return ""
    numbers = named_figures([*map(str, paper["start_with"])])
    return f"{numbers}, for {paper['start_gives']}" if "start_gives" in paper else numbers


def find_figure(paper: dict[str, Any], figure: str) -> tuple[Figure, dict[str, Any]]:
    """The figure's entry in its paper's metadata, and the metadata of a new folder for its points."""
    number = _figure_id(figure)
    if number not in paper["figures"]:
        raise ValueError(
            f"{paper['chapter']} has no figure {shown(figure)} that takes points; choose from "
            f"{', '.join(paper['figures'])}. `twophase list` describes them"
        )
    wanted = paper["figures"][number]
    return wanted, {
        "format_version": datasets.FORMAT_VERSION,
        "origin": "digitized",
        "chapter": paper["chapter"],
        "paper_figure": number,
        "title": f"{paper['title']}, Fig. {number}: {wanted['title']}",
        "kind": wanted["kind"],
        "citation": paper["citation"],
        "figure": f"Fig. {number} of the paper",
        "method": "Filed with `twophase add`. Each series names its source.",
        "licence": "The measurements are the authors' work. No image is stored.",
        "caveats": ["Markers that overlap in the figure may be missing."],
        "conditions": wanted.get("conditions", {}),
    }
