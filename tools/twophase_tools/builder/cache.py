"""Notebooks' outputs, kept between builds with checksums of all that is known to shape them.

An entry's key covers what any notebook may depend on. The entry also lists what its kernel was seen to use:
other files of the book, and points filed for a paper's figures. It serves only while those are unchanged.
"""

import gzip
import hashlib
import json
import os
import platform
import sys
import tempfile
import zlib
from collections.abc import Iterable, Mapping
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from typing import Any

from nbformat import NotebookNode
from platformdirs import user_cache_path

import twophase
import twophase_tools
from twophase.datasets._locations import DATA_VARIABLE, bundled_sources
from twophase_tools.builder.chapter_modules import imported_files
from twophase_tools.builder.kernel import POINTS
from twophase_tools.builder.sources import CHAPTERS

VARIABLE = "TWOPHASE_CACHE"
LIMIT = 200_000_000  # bytes
_PREFIX = "twophase-outputs-"
_CODE = (".py", ".css", ".js")
_COUNT_ONLY_IF_OPENED = (".md", ".bib", ".ipynb", ".pyc", *_CODE)


def cache_folder() -> Path:
    return Path(os.environ.get(VARIABLE) or user_cache_path("twophase", appauthor=False))


class Cache:
    """For notebooks that execute in ``stage``, with these of our variables in their environment."""

    def __init__(self, stage: Path, variables: Mapping[str, str]) -> None:
        self._folder, self._stage = cache_folder(), stage
        given = [Path(variables[DATA_VARIABLE])] if DATA_VARIABLE in variables else []
        self._data = [*given, stage / "digitized_data", bundled_sources() / "digitized_data"]
        self._listings = {Path(folder): sorted(below + files) for folder, below, files in os.walk(stage)}
        self._unstaged = self._code_and_data()
        code, sets, self._filed = self._unstaged
        # A kernel is not seen to open what a C library or another program reads, so these count regardless.
        beside = [
            path
            for folder in ("book", "notebooks")
            for path in (stage / folder).rglob("*")
            if path.suffix not in _COUNT_ONLY_IF_OPENED and not path.is_relative_to(stage / CHAPTERS)
        ]
        installed = {str((package.name, package.version)) for package in metadata.distributions()}
        switches = sorted(pair for pair in variables.items() if pair[0] != DATA_VARIABLE)
        python = [sys.version, platform.machine(), sorted(installed)]
        self._context = [code, sets, _checksums(beside, stage), switches, python]

    def _code_and_data(self) -> list[Any]:
        """Checksums of our code, the data sets, and those filed for a paper. They may change during a run."""
        library, tools = (Path(package.__path__[0]) for package in (twophase, twophase_tools))
        files = [path for path in tools.glob("*/**/*.py") if path.parent.name not in ("command", "builder")]
        files += [tools / "builder/kernel.py", tools / "builder/execution.py", *tools.glob("*.py")]
        code = [_checksums((path for path in library.rglob("*") if path.suffix in _CODE), library)]
        sets: dict[str, Any] = {}
        filed: dict[str, Any] = {}
        for folder in self._data:  # not all that is below it: it may be the user's home
            sets = _checksums(folder.glob("[!.]*"), folder) | sets
            for about in sorted(folder.glob("[!.]*/metadata.json")):
                if (name := about.parent.name) not in sets | filed:
                    checksums = _checksums(about.parent.rglob("[!.]*"), folder)
                    chapter = _filed_for(about)
                    (filed if chapter else sets)[name] = [chapter, checksums]
        return [[*code, _checksums(files, tools)], sets, filed]

    def _state(self, used: Iterable[str]) -> dict[str, Any]:
        """Of each thing in a kernel's log."""
        state: dict[str, Any] = {}
        for name in sorted(used):
            path, asked = self._stage / name, name.removeprefix(POINTS)
            if name.startswith(POINTS):
                state[name] = [each for key, each in self._filed.items() if asked in ("", key, each[0])]
            else:
                state[name] = self._listings.get(path) or _checksums([path], self._stage)
        return state

    def _key(self, page: str, notebook: NotebookNode) -> str:
        code = [(cell.source, cell.metadata.get("tags", [])) for cell in code_cells(notebook)]
        imported = imported_files("\n".join(source for source, _ in code), self._stage)
        modules = {name: hashlib.sha256(path.read_bytes()).hexdigest() for name, path in imported.items()}
        return _PREFIX + _digest([self._context, page, code, modules])

    def load(self, page: str, notebook: NotebookNode) -> Any:
        """What was stored for this code and what it used; None if nothing was, or if it is damaged."""
        for path in self._folder.glob(f"{self._key(page, notebook)}-*"):
            with suppress(OSError, EOFError, zlib.error, ValueError, TypeError):
                name, state, result = json.loads(gzip.decompress(path.read_bytes()))
                if name == path.name and state == self._state(state):
                    with suppress(OSError):
                        path.touch()  # what has gone unused for longest is dropped first
                    return result
        return None

    def forget(self, page: str, notebook: NotebookNode) -> None:
        for path in self._folder.glob(f"{self._key(page, notebook)}-*"):
            with suppress(OSError):
                path.unlink()

    def store(self, page: str, notebook: NotebookNode, result: Any, used: Iterable[str] = ()) -> None:
        with suppress(OSError):  # a full or read-only disk costs only time
            if self._code_and_data() != self._unstaged:
                return
            state = self._state(used)
            path = self._folder / f"{self._key(page, notebook)}-{_digest(state)}.json.gz"
            self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            with tempfile.NamedTemporaryFile(dir=self._folder, prefix=_PREFIX, delete=False) as file:
                file.write(gzip.compress(json.dumps([path.name, state, result]).encode(), compresslevel=1))
            Path(file.name).replace(path)
            self._prune()

    def _prune(self) -> None:
        entries = [(path, path.stat()) for path in self._folder.glob(f"{_PREFIX}*")]
        total = 0
        for path, status in sorted(entries, key=lambda entry: entry[1].st_mtime, reverse=True):
            total += status.st_size
            if total > LIMIT:
                path.unlink()


def code_cells(notebook: NotebookNode) -> list[NotebookNode]:
    return [cell for cell in notebook.cells if cell.cell_type == "code"]


def _filed_for(about: Path) -> str:
    """The chapter, if these are the points of one of its paper's figures."""
    with suppress(OSError, ValueError, TypeError, KeyError):  # the library will name the fault
        if "paper_figure" in (content := json.loads(about.read_bytes())):
            return str(content["chapter"])
    return ""


def _digest(content: Any) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:32]


def _checksums(paths: Iterable[Path], root: Path) -> dict[str, str]:
    found = {}
    for path in sorted(filter(Path.is_file, paths)):
        with suppress(OSError), path.open("rb") as file:  # no notebook can read it either
            found[path.relative_to(root).as_posix()] = hashlib.file_digest(file, "sha256").hexdigest()
    return found
