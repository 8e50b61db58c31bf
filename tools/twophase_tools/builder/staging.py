"""A temporary copy of the book, in which notebooks execute and Sphinx runs."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import jupytext
import nbformat
from nbformat import NotebookNode

from twophase_tools.builder.myst import prose
from twophase_tools.builder.sources import CHAPTERS, SETTINGS

# Copies that `twophase init` made up to version 0.2 name the extension in the first way.
_EXTENSION_RENAMED = b"twophase._book.extension", b"twophase_tools.builder.extension"


@contextmanager
def staged(root: Path) -> Iterator[Path]:
    """Yield the copy, without the notebooks' sources. Its parent folder is free for scratch files."""
    with tempfile.TemporaryDirectory(prefix="twophase-", ignore_cleanup_errors=True) as scratch:
        stage = Path(scratch).resolve() / "source"
        files = [root / name for name in SETTINGS]
        for folder in ("book", "notebooks", "digitized_data"):
            (stage / folder).mkdir(parents=True)
            files += (path for path in (root / folder).rglob("*") if path.is_file())
        for file in files:
            relative = file.relative_to(root)
            hidden = any(part.startswith(".") for part in relative.parts)
            code = file.suffix in (".py", ".pyc", ".ipynb")
            module = file.suffix == ".py" and relative.is_relative_to(CHAPTERS)
            if (module or not code) and file.name != "matplotlibrc" and not hidden:
                (stage / relative).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(file, stage / relative)
        config = stage / "_config.yml"
        config.write_bytes(config.read_bytes().replace(*_EXTENSION_RENAMED))
        yield stage


def read_notebook(source: Path) -> NotebookNode:
    try:
        notebook: NotebookNode = jupytext.reads(source.read_text(encoding="utf-8-sig"), fmt="py:percent")
    except Exception as error:  # jupytext passes on whatever its YAML and JSON parsers raise
        raise ValueError(f"{source} is not a UTF-8 notebook in jupytext's percent format: {error}") from None
    return notebook


def page_text(source: Path) -> str:
    """The Markdown of a page or of a notebook."""
    return prose(read_notebook(source).cells) if source.suffix == ".py" else source.read_text("utf-8-sig")


def write_notebook(notebook: NotebookNode, path: Path) -> None:
    for number, cell in enumerate(notebook.cells):
        cell["id"] = f"cell-{number}"  # nbformat's own are random
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8", newline="\n")
