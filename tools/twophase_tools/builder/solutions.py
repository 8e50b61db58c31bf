"""Taking the exercises' solutions out of the sources, and the problems' answers out of the outputs."""

import re
from collections.abc import Mapping
from pathlib import Path

from nbformat import NotebookNode

from twophase.notebook import _practice
from twophase.notebook._outputs import carried
from twophase_tools.builder.blanks import blanked
from twophase_tools.builder.cells import scrap
from twophase_tools.builder.myst import blocks

_SOLUTIONS = ("solution", "solution-start")
_COMMENT = re.compile(r"(?m)^%.*|^<!--(?s:.*?)-->")
_SHOW = "from IPython.display import display_html\n\ndisplay_html"


def remove(notebooks: Mapping[str, NotebookNode], stage: Path, only_hidden: bool = False) -> None:
    """Take them, and text that no page shows, out of these notebooks and out of the staged Markdown pages."""
    for page, notebook in notebooks.items():
        _remove_from_notebook(page, notebook, only_hidden)
    for path in filter(Path.is_file, stage.rglob("*.md")):
        text = path.read_text(encoding="utf-8", errors="surrogateescape")
        path.write_text(_remove(text, False, only_hidden)[0], encoding="utf-8", errors="surrogateescape")


def without_solutions(text: str) -> str:
    return _remove(text, inside=False, only_hidden=False)[0]


def remove_answers(executed: Mapping[str, NotebookNode]) -> None:
    """Leave each practice problem only its questions, not the code that answers them. Empty the blanks."""
    for notebook in executed.values():
        for cell in notebook.cells:
            if names := cell.metadata.get("blanks"):
                cell.source = blanked(cell.source, names)
                cell.outputs = list(filter(scrap, cell.outputs))
            for output in cell.get("outputs", []):
                for whole in carried(output, "practice"):
                    problem = _practice.without_answers(whole)
                    output.data["text/html"] = _practice.markup(problem)
                    output.metadata["twophase"] = [{"practice": problem}]
                    cell.source = f"# Practice\n{_SHOW}({output.data['text/html']!r}, raw=True)"


def _remove_from_notebook(page: str, notebook: NotebookNode, only_hidden: bool) -> None:
    kept = []
    inside = False
    for cell in notebook.cells:
        if cell.cell_type != "code":
            cell.source, inside = _remove(cell.source, inside, only_hidden)
            tags = cell.metadata.get("tags", [])
            if cell.source.strip() and "remove-cell" not in tags and "remove_cell" not in tags:
                kept.append(cell)
        elif not inside:
            kept.append(cell)
    if inside:
        raise ValueError(f"{page}.py has a solution-start with no solution-end")
    notebook.cells = kept


def _remove(text: str, inside: bool, only_hidden: bool) -> tuple[str, bool]:
    """The text outside solutions, and whether it ends between a solution's two gates."""
    kept = []
    for block in blocks(text):
        hidden = block.option("hidden") is not None and block.name in ("exercise", *_SOLUTIONS)
        hidden |= block.name == "only" and block.argument.isidentifier() and "html" not in block.argument
        if inside:
            inside = block.name != "solution-end"
        elif hidden or (block.name in _SOLUTIONS and not only_hidden):
            inside = block.name == "solution-start"
        elif block.name and "{solution" in block.body:  # one that stands inside another directive
            opening, *body, closing = block.source.split("\n")
            kept += [opening, _remove("\n".join(body), False, only_hidden)[0], closing]
        else:
            kept.append(block.source if block.fenced or only_hidden else _COMMENT.sub("", block.source))
    return "\n".join(kept), inside
