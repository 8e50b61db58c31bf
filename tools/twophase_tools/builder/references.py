"""The words that stand for a cross-reference or a citation where there is nothing to link to."""

import posixpath
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from pybtex.backends.plaintext import Backend
from pybtex.database import Entry, parse_file
from pybtex.exceptions import PybtexError
from pybtex.richtext import Text

from twophase_tools.builder.myst import blocks

_SOURCE_FIELDS = (
    "journal",
    "booktitle",
    "howpublished",
    "school",
    "institution",
    "publisher",
    "volume",
    "pages",
)
_HEADING = re.compile(r"^(?:\((?P<label>[^\s()]+)\)=\s*)?#+ +(?P<title>.+)", re.MULTILINE)
_LINK = re.compile(
    r"\{(?P<role>doc|ref|numref|term|download|any|(?:py:)?(?:func|class|mod|meth|attr|obj|data))\}`(?P<content>[^`]+)`"
    r"|(?<![!\w\\])\[(?P<text>(?:[^\[\]]|\[[^\[\]]*\])*)\]\((?!https?:|mailto:)<?(?P<target>[^\s()<>]+)>?\)"
    r"|(?P<verbatim>(?m:^```\w+$)[\s\S]*?```|`{3,}|`[^`]+`|\$\$[^$]+\$\$|\$[^$\n]+\$)"
)


@dataclass(frozen=True)
class Target:
    page: str
    title: str


def targets(texts: Mapping[str, str]) -> dict[str, Target]:
    """Every page, labelled heading and exercise in these texts, which are keyed by page name."""
    found: dict[str, Target] = {}
    for page, text in texts.items():
        exercises = 0
        for block in blocks(text):
            if block.name in ("exercise", "exercise-start"):
                exercises += 1
                found[block.option("label") or ""] = Target(page, f"Exercise {exercises}")
            elif label := block.option("name") or block.option("label"):
                found[label] = Target(page, block.argument or label)
            for heading in () if block.fenced else _HEADING.finditer(block.source):
                found.setdefault(page, Target(page, heading["title"]))
                if heading["label"]:
                    found[heading["label"]] = Target(page, heading["title"])
    return found


def unlink(text: str, page: str, known: Mapping[str, Target], *, keep_own: bool = False) -> str:
    """Turn links within the book into their words; with ``keep_own``, only those that leave ``page``."""

    def words(link: re.Match[str]) -> str:
        if link["verbatim"]:
            return link[0]
        shown, name = link["text"], link["target"]
        if link["role"]:
            explicit = re.fullmatch(r"(.*?)\s*<(.+)>", link["content"], re.DOTALL)
            shown, name = explicit.groups() if explicit else ("", link["content"])
        path = posixpath.normpath(posixpath.join(posixpath.dirname(page), name.partition("#")[0])).lstrip("/")
        target = known.get(name.lstrip("#")) or known.get(posixpath.splitext(path)[0])
        if keep_own and (target.page == page if target else name.startswith("#")):
            return link[0]
        if shown:
            return shown
        if target:
            return target.title if target.title.startswith("Exercise ") else f"“{target.title}”"
        if link["role"] in (None, "doc", "ref", "term"):
            return name
        return f"`{name.rpartition('.')[2] if name.startswith('~') else name}`"

    return _LINK.sub(words, text)


class Bibliography:
    """The entries of ``book/*.bib``, as plain text."""

    def __init__(self, root: Path) -> None:
        self._entries: dict[str, Entry] = {}
        for path in sorted(root.glob("book/[!.]*.bib")):
            try:
                self._entries.update(parse_file(path, encoding="utf-8").entries)
            except PybtexError as error:
                raise ValueError(f"book/{path.name}: {error}") from None

    def __contains__(self, key: str) -> bool:
        return key in self._entries

    def authors(self, key: str) -> str:
        names = self._surnames(key)
        return f"{names[0]} et al." if len(names) > 2 else " and ".join(names)

    def year(self, key: str) -> str:
        return self._field(key, "year") or "n.d."

    def reference(self, key: str) -> str:
        source = ", ".join(filter(None, (self._field(key, name) for name in _SOURCE_FIELDS)))
        heading = f"{', '.join(self._surnames(key))} ({self.year(key)})"
        parts = (heading, self._field(key, "title"), source, self._field(key, "note"))
        return " ".join(f"{part.rstrip('.')}." for part in parts if part)

    def _surnames(self, key: str) -> list[str]:
        persons = self._entries[key].persons
        people = persons.get("author") or persons.get("editor") or []
        return [_plain(" ".join(person.prelast_names + person.last_names)) for person in people] or [key]

    def _field(self, key: str, name: str) -> str:
        return _plain(self._entries[key].fields.get(name, ""))


def _plain(latex: str) -> str:
    # Naming the backend as "text" would search every installed package for plug-ins, at each call.
    return str(Text.from_latex(latex).render(Backend()))
