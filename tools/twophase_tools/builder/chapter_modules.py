"""Which of the modules in ``notebooks/chapters`` a notebook imports."""

import re
from pathlib import Path

from twophase.datasets._locations import bundled_sources
from twophase_tools.builder.sources import CHAPTERS

# What follows `chapters.`, `chapters import` or, in a module, `from ..`.
_NAMED = re.compile(r"(?:\bchapters\.|from \.\.)(\w+)|(?:\bchapters|from \.\.) import (\([^)]*\)|.*)")


def imported_files(code: str, root: Path) -> dict[str, Path]:
    """The files of each chapter that ``code`` imports, directly or not, by path in ``notebooks/chapters``.

    As in `twophase.chapters`, a chapter that the book in ``root`` lacks is the installed book's.
    """
    found: dict[str, Path] = {}
    unread = [code]
    while unread:
        for name in re.findall(r"\w+", " ".join(map("".join, _NAMED.findall(unread.pop())))):
            for relative, file in _files(name, root).items():
                if relative not in found and file.suffix == ".py":
                    unread.append(file.read_text(encoding="utf-8-sig", errors="replace"))
                found[relative] = file
    return dict(sorted(found.items()))


def _files(name: str, root: Path) -> dict[str, Path]:
    for folder in (root / CHAPTERS, bundled_sources() / CHAPTERS):
        paths = [folder / f"{name}.py", *folder.glob(f"{name}/**/[!.]*")]
        if files := [path for path in paths if path.is_file() and path.suffix != ".pyc"]:
            return {path.relative_to(folder).as_posix(): path for path in files}
    return {}
