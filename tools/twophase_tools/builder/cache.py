"""Notebooks' outputs, kept between builds under a checksum of all that is known to shape them."""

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
from itertools import chain
from pathlib import Path
from typing import Any

from nbformat import NotebookNode
from platformdirs import user_cache_path

import twophase
import twophase_tools
from twophase.datasets._locations import DATA_VARIABLE, bundled_sources
from twophase_tools.builder.chapter_modules import imported_files
from twophase_tools.builder.sources import CHAPTERS

VARIABLE = "TWOPHASE_CACHE"
LIMIT = 200_000_000  # bytes
_PREFIX = "twophase-outputs-"
_CODE = (".py", ".css", ".js")
_ONLY_FOR_THE_SITE = (".md", ".bib", ".css", ".js")


class Cache:
    """For notebooks that execute in ``stage``, with these of our variables in their environment."""

    def __init__(self, stage: Path, variables: Mapping[str, str]) -> None:
        self._folder = Path(os.environ.get(VARIABLE) or user_cache_path("twophase", appauthor=False))
        self._stage = stage
        self._data = [bundled_sources() / "digitized_data"]
        if DATA_VARIABLE in variables:
            self._data.append(Path(variables[DATA_VARIABLE]))
        self._unstaged = self._unstaged_checksums()
        staged = [path for path in stage.glob("book/**/*") if path.suffix not in _ONLY_FOR_THE_SITE]
        staged += [*stage.glob("notebooks/**/*"), *stage.glob("digitized_data/**/*")]
        staged = [path for path in staged if not path.is_relative_to(stage / CHAPTERS)]
        installed = {str((package.name, package.version)) for package in metadata.distributions()}
        self._context = [
            self._unstaged,
            _checksums(staged, stage),
            sorted(variables.items()),
            sorted(installed),
            sys.version,
            platform.machine(),
        ]

    def _unstaged_checksums(self) -> list[dict[str, str]]:
        """Of the package's code and the data outside the stage, which may change while the kernels run."""
        packages = [Path(package.__path__[0]) for package in (twophase, twophase_tools)]
        found = [
            _checksums((path for path in folder.rglob("*") if path.suffix in _CODE), folder)
            for folder in packages
        ]
        for folder in self._data:  # not all that is below it: it may be the user's home
            sets = [about.parent for about in folder.glob("*/metadata.json")]
            found.append(_checksums(chain(folder.glob("*"), *(each.rglob("*") for each in sets)), folder))
        return found

    def _path(self, page: str, notebook: NotebookNode) -> Path:
        code = [(cell.source, cell.metadata.get("tags", [])) for cell in code_cells(notebook)]
        imported = imported_files("\n".join(source for source, _ in code), self._stage)
        modules = {name: hashlib.sha256(path.read_bytes()).hexdigest() for name, path in imported.items()}
        key = hashlib.sha256(json.dumps([self._context, page, code, modules]).encode()).hexdigest()
        return self._folder / f"{_PREFIX}{key}.json.gz"

    def load(self, page: str, notebook: NotebookNode) -> Any:
        """What was stored for this code; None if nothing was, or if it is damaged."""
        path = self._path(page, notebook)
        try:
            name, result = json.loads(gzip.decompress(path.read_bytes()))
        except (OSError, EOFError, zlib.error, ValueError, TypeError):
            return None
        with suppress(OSError):
            path.touch()  # what has gone unused for longest is dropped first
        return result if name == path.name else None

    def store(self, page: str, notebook: NotebookNode, result: Any) -> None:
        path = self._path(page, notebook)
        with suppress(OSError):  # a full or read-only disk costs only time
            if self._unstaged_checksums() != self._unstaged:
                return
            self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            with tempfile.NamedTemporaryFile(dir=self._folder, prefix=_PREFIX, delete=False) as file:
                file.write(gzip.compress(json.dumps([path.name, result]).encode(), compresslevel=1))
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


def _checksums(paths: Iterable[Path], root: Path) -> dict[str, str]:
    found = {}
    for path in sorted(filter(Path.is_file, paths)):
        with suppress(OSError), path.open("rb") as file:  # no notebook can read it either
            found[path.relative_to(root).as_posix()] = hashlib.file_digest(file, "sha256").hexdigest()
    return found
