"""Markdown as cells for JupyterLab: what quotes a glued value becomes folded code, which follows the run."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell, new_output

from twophase.notebook.live import FIELD, filled

SOLUTION_START = "<!-- solution -->"
SOLUTION_END = "<!-- end of solution -->"
_SOLUTION_LEVEL = 4
_PARSER = MarkdownIt().enable("table").use(dollarmath_plugin)


@dataclass(frozen=True)
class _Block:
    """A paragraph, list, table or the like; or a heading, which has a level."""

    text: str
    level: int = 0


def start_cell(files: Mapping[str, str]) -> NotebookNode:
    code = f"# Start of a run\nfrom twophase.notebook.live import {'carry, ' * bool(files)}start_run\n\n"
    if files:
        code += "carry({\n" + "".join(f"    {name!r}: {text!r},\n" for name, text in files.items()) + "})\n"
    return _folded(f"{code}start_run()")


def for_lab(
    cells: list[NotebookNode], current: Mapping[str, str], earlier: Mapping[str, str]
) -> list[NotebookNode]:
    """The cells, with live text, and with each solution under a collapsed heading.

    Only a heading keeps outputs out of sight through a run. It hides all up to the next heading of its rank,
    so a solution that is followed by none is given one.
    """
    made: list[NotebookNode] = []
    waiting: list[str] = []
    section, mark = "The text", ""

    def flush() -> None:
        made.extend(_text_cells(waiting, current, earlier))
        waiting.clear()

    for part in _parts(cells):
        if isinstance(part, _Block) and part.text in (SOLUTION_START, SOLUTION_END):
            flush()
            mark = part.text
            continue
        level = part.level if isinstance(part, _Block) else 0
        if mark == SOLUTION_END and not 0 < level <= _SOLUTION_LEVEL:
            made.append(new_markdown_cell(f"{'#' * _SOLUTION_LEVEL} {section}, continued"))
        if not isinstance(part, _Block):
            flush()
            made.append(part)
        elif level:
            flush()
            made.extend(_text_cells([part.text], current, earlier))
            if mark == SOLUTION_START:
                made[-1].metadata["jp-MarkdownHeadingCollapsed"] = True
            elif level <= 2:
                section = filled(part.text.lstrip("# "), {**earlier, **current}, {})
        else:
            waiting.append(part.text)
        mark = ""
    flush()
    return made


def _parts(cells: list[NotebookNode]) -> Iterator[_Block | NotebookNode]:
    for cell in cells:
        if cell.cell_type != "markdown":
            yield cell
            continue
        lines = cell.source.split("\n")
        levels = {0: 0}  # by first line
        for token in _PARSER.parse(cell.source):
            if token.level == 0 and token.map:
                levels[token.map[0]] = int(token.tag[1]) if token.type == "heading_open" else 0
        for start, end in zip(levels, [*list(levels)[1:], len(lines)], strict=True):
            if text := "\n".join(lines[start:end]).strip("\n"):
                yield _Block(text, levels[start])


def _text_cells(
    texts: list[str], current: Mapping[str, str], earlier: Mapping[str, str]
) -> Iterator[NotebookNode]:
    """One live cell from the first value to the last, since each shows a line of its code."""
    live = [index for index, text in enumerate(texts) if FIELD.search(text)]
    start, end = (live[0], live[-1] + 1) if live else (0, 0)
    if texts[:start]:
        yield new_markdown_cell("\n\n".join(texts[:start]))
    if template := "\n\n".join(texts[start:end]):
        known = {**earlier, **current}
        values = {name: known[name] for name, _ in FIELD.findall(template) if name in known}
        quoted = repr(template) if '"""' in template else f'r"""\n{template}\n"""'
        cell = _folded(
            f"# Text\nfrom twophase.notebook.live import live_text\n\nlive_text({quoted}, {values!r})"
        )
        cell.outputs = [new_output("display_data", {"text/markdown": filled(template, current, earlier)})]
        yield cell
    if texts[end:]:
        yield new_markdown_cell("\n\n".join(texts[end:]))


def _folded(source: str) -> NotebookNode:
    cell: NotebookNode = new_code_cell(source, metadata={"jupyter": {"source_hidden": True}})
    return cell
