"""A temporary copy of the book, in which notebooks execute and Sphinx runs."""

import multiprocessing
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import jupytext
import nbformat
from nbformat import NotebookNode

from twophase_tools.builder.myst import faults, prose
from twophase_tools.builder.output import MANIFEST
from twophase_tools.builder.sources import pages

_LEFT_OUT = ("_build", "__pycache__", "node_modules", "matplotlibrc")
_NOT_SOURCES = (MANIFEST, "pyvenv.cfg", "conda-meta")  # they mark a build's output, or an environment
# Copies that `twophase init` made up to version 0.2 name the extension in the first way.
_EXTENSION_RENAMED = b"twophase._book.extension", b"twophase_tools.builder.extension"


@contextmanager
def staged(root: Path) -> Iterator[Path]:
    """Yield the copy. Its parent folder is free for scratch files."""
    with tempfile.TemporaryDirectory(prefix="twophase-", ignore_cleanup_errors=True) as scratch:
        stage = Path(scratch).resolve() / "source"
        _copy(root, stage, {stage.parent})
        for folder in ("book", "notebooks", "digitized_data", "teaching"):
            (stage / folder).mkdir(exist_ok=True)
        with suppress(ValueError):  # `run` needs no table of contents, and `build` reports its faults
            for page in pages(stage):
                (stage / f"{page}.py").unlink(missing_ok=True)  # or a chapter named thermo would be imported
        config = stage / "_config.yml"
        config.write_bytes(config.read_bytes().replace(*_EXTENSION_RENAMED))
        try:
            yield stage
        finally:
            for worker in multiprocessing.active_children():  # Sphinx's, which would write on after an error
                worker.kill()
                worker.join()


def _copy(folder: Path, copy: Path, above: set[Path]) -> None:
    """Follow links too, unless they lead back to a folder ``above``."""
    copy.mkdir()
    above = above | {folder.resolve()}
    for path in folder.glob("[!.]*"):
        if path.name in _LEFT_OUT or not os.access(path, os.R_OK):
            continue
        if path.is_file():
            shutil.copyfile(path, copy / path.name)
        elif path.is_dir() and not (
            any((path / mark).exists() for mark in _NOT_SOURCES)
            or any(each.is_relative_to(path.resolve()) for each in above)
        ):
            _copy(path, copy / path.name, above)


def read_notebook(source: Path) -> NotebookNode:
    try:
        notebook: NotebookNode = jupytext.reads(source.read_text(encoding="utf-8-sig"), fmt="py:percent")
    except Exception as error:  # jupytext passes on whatever its YAML and JSON parsers raise
        raise ValueError(f"{source} is not a UTF-8 notebook in jupytext's percent format: {error}") from None
    return notebook


def page_text(source: Path, notebook: NotebookNode | None = None) -> str:
    """The Markdown of a page or of a notebook. What would be lost from it in silence is a ValueError."""
    is_code = source.suffix == ".py"
    text = prose((notebook or read_notebook(source)).cells) if is_code else source.read_text("utf-8-sig")
    for position, opening, fault in faults(text):
        before = source.read_text("utf-8-sig").split(opening)[: text.count(opening, 0, position) + 1]
        line = "".join(before).count("\n") + 1
        raise ValueError(f"{source.parent.name}/{source.name}, line {line}: {opening} {fault}")
    return text


def write_notebook(notebook: NotebookNode, path: Path) -> None:
    for number, cell in enumerate(notebook.cells):
        cell["id"] = f"cell-{number}"  # nbformat's own are random
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8", newline="\n")
