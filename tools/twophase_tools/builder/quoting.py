"""What a teaching page may quote from the executed notebooks.

``{{ primer.name }}`` is a glued value, and ``![](primer.label)`` on a line of its own is a labelled figure or
table. With no notebook named, it is the page's own.
"""

import ast
import difflib
import html
import re
from collections.abc import Iterator, Mapping
from itertools import pairwise
from pathlib import Path

from bs4 import BeautifulSoup
from nbformat import NotebookNode

from twophase._text import typeset
from twophase.notebook import records
from twophase_tools.builder.cells import outputs, scrap

_VALUE = re.compile(r"\{\{ *([A-Za-z][^{}]*?) *\}\}")
_EXHIBIT = re.compile(r"^!\[\]\((.+)\) *$", re.MULTILINE)
_MARKDOWN = re.compile(r"[\\`*_\[\]|$<>]")
_BEFORE_UNIT = re.compile(r"(?<=[\d}]) (?=%|°C|k[gJPW]|W/)|(?<=\(m²) ")
_WIDE = 1.8  # a slide puts its text under a figure of this width over height, and beside a narrower one
_SUBJECT_WORDS = 6


class Quotations:
    def __init__(self, chapters: Mapping[str, NotebookNode], own: Mapping[str, NotebookNode]) -> None:
        self._values: dict[str, str] = {}
        self._exhibits: dict[str, str] = {}
        self._files: dict[str, str] = {}  # by a figure's name
        self._figures: dict[str, dict[str, str]] = {}  # by file
        self._in_book = [file for page, notebook in chapters.items() for file in self._read(page, notebook)]
        for page, notebook in own.items():
            self._read(page, notebook)
        self._quoted: set[str] = set()  # a sheet's own figure may be an answer, so it ships only if shown

    def _read(self, page: str, notebook: NotebookNode) -> list[str]:
        """Take in a notebook's values, tables and figures, and return the figures' files."""
        chapter = Path(page).name
        for name, text, following in _glued(notebook):
            self._values[f"{chapter}.{name}"] = text
            if text.startswith("Table ") and "<table" in following:  # a table glues its label, then shows
                table = BeautifulSoup(following, "html.parser").table
                self._exhibits[f"{chapter}.{name}"] = " ".join(str(table).split())
        files = []
        for count, figure in enumerate(records(notebook, "svg"), start=1):
            number = figure["number"] or str(count)
            subject = (figure["label"] or figure["caption"]).removeprefix("fig_").lower()
            words = re.findall(r"[a-z0-9]+", subject)[:_SUBJECT_WORDS]
            file = f"figures/{'-'.join([number, chapter, *words])}.svg"
            files.append(file)
            self._figures[file] = figure | {"number": number}
            if figure["label"]:
                self._files[f"{chapter}.{figure['label']}"] = file
                self._exhibits[f"{chapter}.{figure['label']}"] = _picture(file, figure)
        return files

    def fill(self, text: str, source: Path) -> str:
        """The text with all that it quotes in place. A name that no notebook has is a ValueError."""

        def full_name(match: re.Match[str], known: Mapping[str, str], what: str) -> str:
            name = match[1] if "." in match[1] else f"{source.stem}.{match[1]}"
            if name not in known:
                hint = "".join(f" Is it {near}?" for near in difflib.get_close_matches(name, known, n=1))
                raise ValueError(f"teaching/{source.name} has {match[0]}, but {name} is no {what}.{hint}")
            return name

        def value(match: re.Match[str]) -> str:
            return _MARKDOWN.sub(r"\\\g<0>", self._values[full_name(match, self._values, "glued value")])

        def exhibit(match: re.Match[str]) -> str:
            name = full_name(match, self._exhibits, "labelled figure or table")
            if name in self._files:
                self._quoted.add(self._files[name])
            return f"\n{self._exhibits[name]}\n"

        return _EXHIBIT.sub(exhibit, _VALUE.sub(value, _BEFORE_UNIT.sub("\N{NO-BREAK SPACE}", text)))

    def gallery(self) -> str:
        """A page that shows the book's figures."""
        parts = ["# The book's figures", "Each is an SVG in the folder `figures`, and scales to any size."]
        for file in self._in_book:
            figure = self._figures[file]
            caption = typeset(" ".join(figure["caption"].split()))
            parts += [f"## Figure {figure['number']}", f"[{Path(file).name}]({file})", _picture(file, figure)]
            parts.append(f"<p>{caption}</p>")
        return "\n\n".join(parts)

    def write_figures(self, out: Path) -> None:
        for file in self._quoted.union(self._in_book):
            (out / file).parent.mkdir(exist_ok=True)
            (out / file).write_text(self._figures[file]["svg"], encoding="utf-8")


def _glued(notebook: NotebookNode) -> Iterator[tuple[str, str, str]]:
    """Each glued name, its text, and the HTML of the output that follows it."""
    for output, following in pairwise([*outputs(notebook), NotebookNode()]):
        if about := scrap(output):
            text = ast.literal_eval(output.data[f"{about['mime_prefix']}text/plain"])
            yield about["name"], str(text), following.get("data", {}).get("text/html", "")


def _picture(file: str, figure: Mapping[str, str]) -> str:
    width, height = map(float, re.findall(r'viewBox="0 0 (\S+) (\S+?)"', figure["svg"])[0])
    shape = "wide" if width / height >= _WIDE else "narrow"
    alt = html.escape(" ".join(figure["alt"].split()))
    return f'<figure class="{shape}"><img src="{file}" alt="{alt}"></figure>'
