"""An executed chapter as a notebook that reads well in JupyterLab, which knows Markdown but not MyST."""

import copy
import re
import textwrap
from collections.abc import Mapping
from functools import partial
from typing import Any

from myst_nb.core.variables import format_plain_text
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell

from twophase.notebook import _practice
from twophase.notebook._outputs import carried
from twophase.notebook.live import filled
from twophase_tools.builder import blanks, live_cells
from twophase_tools.builder.cells import outputs, scrap
from twophase_tools.builder.myst import Block, blocks
from twophase_tools.builder.references import Bibliography, Target, unlink

NOTICE = (
    "*Change the parameters or the open code, and choose Run All Cells. The numbers in the text follow the "
    "run, from the folded cells marked `# Text`. Its sentences were written for the book's values. Run All "
    "also brings back what Clear Outputs or a reopening takes away. Only JupyterLab folds the solutions.*"
)
_INSTALL = "*It needs Python 3.11 or later and the `twophase` package. In Colab or VS Code, first run {}.*"
_FROM_A_CLONE = '`%pip install "FOLDER[book]"`, where FOLDER holds the repository of this book'
_FROM_GITHUB = '`%pip install "twophase[book] @ git+https://github.com/{}"`'
_ROLE = re.compile(r"\{(?P<name>[\w:-]+)\}`(?P<content>[^`]+)`")
_LINK_TO_DOWNLOAD = re.compile(
    r'<a href="\.\./_sources/notebooks/(?P<file>[^"]+)" download>(?P<text>.*?)</a>'
)
_MARKUP_LINE = re.compile(r"^(\([^\s()]+\)=|%.*)\s*$\n?", re.MULTILINE)  # labels and comments
_WRAPPERS = {"math": "${}$", "sub": "<sub>{}</sub>", "sup": "<sup>{}</sup>", "code": "`{}`", "file": "`{}`"}
_ADMONITIONS = (
    "admonition attention caution danger error hint important note seealso tip warning dropdown margin"
)
_FOLDED = {"hide-input", "hide-cell", "remove-input", "remove-cell"}


def downloads(
    executed: NotebookNode, page: str, known: Mapping[str, Target], bibliography: Bibliography, **options: Any
) -> dict[str, NotebookNode]:
    """A chapter's notebook, and its copy with blanks if it names any, each under its page name."""
    made = partial(readable, executed, page, known, bibliography, **options)
    found = {page: made()}
    if any(cell.metadata.get("blanks") for cell in executed.cells):
        found[page + blanks.SUFFIX] = made(with_blanks=True)
    return found


def readable(
    executed: NotebookNode,
    page: str,
    known: Mapping[str, Target],
    bibliography: Bibliography,
    *,
    with_blanks: bool = False,
    files: Mapping[str, str] | None = None,
    on_github: str | None = None,
) -> NotebookNode:
    notebook = blanks.with_blanks(executed) if with_blanks else copy.deepcopy(executed)
    glued = glued_texts(executed)
    converter = _Converter(page, known, bibliography, glued)
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = converter.markdown(cell.source).strip()
        elif cell.cell_type == "code" and cell.source:
            _tidy(cell)
    cells = [cell for cell in notebook.cells if cell.source]
    if converter.cited:
        references = sorted(f"- {bibliography.reference(key)}" for key in converter.cited)
        cells.append(new_markdown_cell("\n".join(["## Works cited", "", *references])))
    current = {} if with_blanks else glued
    notebook.cells = live_cells.for_lab(cells, current, glued)
    if notebook.cells and notebook.cells[0].source.startswith("# "):
        install = _INSTALL.format(_FROM_GITHUB.format(on_github) if on_github else _FROM_A_CLONE)
        notebook.cells[0].source += f"\n\n{blanks.NOTICE if with_blanks else NOTICE} {install}"
    if any(cell.cell_type == "code" for cell in cells):
        first_code = next(n for n, cell in enumerate(notebook.cells) if cell.cell_type == "code")
        notebook.cells.insert(first_code, live_cells.start_cell(files or {}))
    return notebook


def _tidy(cell: NotebookNode) -> None:
    """Fold a code cell as the site does, and drop from its outputs what JupyterLab cannot use."""
    is_problem = any(carried(output, "practice") for output in cell.outputs)
    if is_problem or _FOLDED.intersection(cell.metadata.get("tags", [])):
        cell.metadata["jupyter"] = {"source_hidden": True}
        if "\n" in cell.source and not cell.source.startswith(("#", "%%")):  # the first line stays in view
            cell.source = f"# Code\n{cell.source}"
    cell.outputs = [output for output in cell.outputs if not scrap(output).get("mime_prefix")]
    for output in cell.outputs:
        # JupyterLab runs no script and shows no frame from a downloaded file, until the cell is run.
        for problem in carried(output, "practice"):
            output.data["text/html"] = _practice.markup(problem, controls=False)
        if "<iframe" in output.get("data", {}).get("text/html", ""):
            output["data"] = {"text/plain": "Run the cells to show this interactive plot."}
        if carried(output, "practice") or carried(output, "svg"):
            del output.metadata["twophase"]


def glued_texts(notebook: NotebookNode) -> dict[str, str]:
    glued = {}
    for output in outputs(notebook):
        if about := scrap(output):
            text = output.data.get(about["mime_prefix"] + "text/plain", "")
            glued[about["name"]] = format_plain_text(text, "")
    return glued


class _Converter:
    def __init__(
        self, page: str, known: Mapping[str, Target], bibliography: Bibliography, glued: Mapping[str, str]
    ) -> None:
        self._glued = glued
        self._page = page
        self._known = known
        self._bibliography = bibliography
        self._exercises = 0
        self._depth = 0
        self.cited: set[str] = set()

    def markdown(self, text: str) -> str:
        self._depth += 1
        converted = "\n".join(self._block(block) for block in blocks(text))
        self._depth -= 1
        return converted

    def _block(self, block: Block) -> str:
        if block.name:
            return textwrap.indent(f"\n{self._directive(block).strip()}\n", block.indent)
        return block.source if block.fenced else self._inline(_MARKUP_LINE.sub("", block.source))

    def _directive(self, block: Block) -> str:
        title = self._inline(block.argument)
        match block.name:
            case "exercise" | "exercise-start":
                self._exercises += 1
                heading = f"Exercise {self._exercises}" + (f" ({title})" if title else "")
                # With the book's values, since Clear Outputs would erase live text.
                return filled(f"### {heading}\n\n{self.markdown(block.body)}", self._glued, {})
            case "solution" if self._depth > 1:  # inside another directive, no heading can fold it
                return f"<details><summary>Solution</summary>\n\n{self.markdown(block.body)}\n\n</details>"
            case "solution" | "solution-start":
                exercise = self._known[title].title if title in self._known else "the exercise"
                end = live_cells.SOLUTION_END if block.name == "solution" else ""
                heading = f"#### Solution to {exercise}"
                return "\n\n".join([live_cells.SOLUTION_START, heading, self.markdown(block.body), end])
            case "solution-end":
                return live_cells.SOLUTION_END
            case "math":
                return f"$$\n{block.argument}{block.body}\n$$"
            case "code" | "code-block":
                return f"```{block.argument}\n{block.body}\n```"
            case "raw":
                return block.body
            case "list-table":
                return f"{title}\n\n{self._table(block.body)}"
            case "figure" | "image":
                return f"*Figure in the book: {block.option('alt') or title}*\n\n{self.markdown(block.body)}"
            case "bibliography" | "contents" | "tableofcontents" | "include":
                return ""
            case name if name in _ADMONITIONS.split():
                heading = title or name.replace("seealso", "see also").capitalize()
                return textwrap.indent(f"**{heading}**\n\n{self.markdown(block.body)}", "> ", lambda _: True)
        return f"**{title}**\n\n{self.markdown(block.body)}" if title else self.markdown(block.body)

    def _table(self, body: str) -> str:
        rows = [
            re.split(r"^\s*-(?: |$)", row, flags=re.MULTILINE)[1:]
            for row in re.split(r"(?m)^[*-] ", body)[1:]
        ]
        lines = [
            "| " + " | ".join(" ".join(self._inline(cell).split()) for cell in row) + " |" for row in rows
        ]
        return "\n".join([*lines[:1], "|---" * max(map(len, rows), default=0) + "|", *lines[1:]])

    def _inline(self, text: str) -> str:
        text = _ROLE.sub(self._role, unlink(text, self._page, self._known))
        return _LINK_TO_DOWNLOAD.sub(r"[\g<text>](\g<file>)", text)  # which lies beside this one

    def _role(self, role: re.Match[str]) -> str:
        name, content = role["name"], role["content"]
        if name.startswith("glue"):
            return f"⟦{content}⟧"
        if name.startswith("cite"):
            return self._citation(name, [key.strip() for key in re.sub(r"\{.*?\}", "", content).split(",")])
        return _WRAPPERS.get(name, "{}").format(content)

    def _citation(self, role: str, keys: list[str]) -> str:
        if not all(key in self._bibliography for key in keys):  # Sphinx has warned of it
            return ", ".join(keys)
        self.cited.update(keys)
        works = [(self._bibliography.authors(key), self._bibliography.year(key)) for key in keys]
        if role in ("cite:t", "cite:ts"):
            return ", ".join(f"{authors} ({year})" for authors, year in works)
        return "(" + "; ".join(f"{authors}, {year}" for authors, year in works) + ")"
