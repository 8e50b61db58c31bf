"""Arranging an executed notebook's cells for its page."""

import ast
import copy
import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from nbformat import NotebookNode

from twophase.notebook._outputs import carried
from twophase_tools.builder.chapter_modules import imported_files

_CALL = re.compile(r"(?<![\w.])(\w+)\.(\w+)\(")


def outputs(notebook: NotebookNode) -> list[NotebookNode]:
    return [output for cell in notebook.cells for output in cell.get("outputs", [])]


def scrap(output: NotebookNode) -> dict[str, str]:
    """What myst-nb notes of a glued value; empty for any other output."""
    return output.get("metadata", {}).get("scrapbook", {})


def for_the_page(executed: NotebookNode, stage: Path, under_title: str = "") -> NotebookNode:
    """A copy that hides the code of problems, and joins folded cells that have nothing between them.

    A folded call into the chapter's modules is followed by the code that it calls.
    """
    notebook = copy.deepcopy(executed)
    cells: list[NotebookNode] = []
    for cell in notebook.cells:
        if any(carried(output, "practice") for output in cell.get("outputs", [])) or _only_says(cell):
            cell.metadata["tags"] = ["remove-input"]
        pair = [*cells[-1:], cell]
        if cells and all(map(_is_folded, pair)) and any(all(map(scrap, each.outputs)) for each in pair):
            cells[-1].source += f"\n\n{cell.source}"
            cells[-1].outputs += cell.outputs
        else:
            cells.append(cell)
    code = "\n".join(cell.source for cell in cells if cell.cell_type == "code")
    modules = {
        file.stem: (name, file) for name, file in imported_files(code, stage).items() if file.suffix == ".py"
    }
    for cell in filter(_is_folded, cells):
        cell.source = "\n\n\n".join([cell.source, *_called_code(cell.source, modules)])
    titled = [cell for cell in cells if cell.cell_type == "markdown" and cell.source.startswith("# ")]
    if under_title and titled:
        first = titled[0]
        title, _, rest = first.source.partition("\n")
        first.source = f"{title}\n\n{under_title}\n\n{rest}"
    notebook.cells = cells
    return notebook


def _is_folded(cell: NotebookNode) -> bool:
    return cell.cell_type == "code" and cell.metadata.get("tags") == ["hide-input"]


def _only_says(cell: NotebookNode) -> bool:
    """What a paper says of its figures is prose, and has no code to show."""
    return (
        _is_folded(cell)
        and bool(cell.outputs)
        and all(
            carried(output, "figures") and "tp-caption" not in output.data["text/html"]
            for output in cell.outputs
        )
    )


def _called_code(code: str, modules: Mapping[str, tuple[str, Path]]) -> Iterator[str]:
    """For each module, the functions that ``code`` calls, with what they use of that module."""
    calls = _CALL.findall(code)
    for module in dict.fromkeys(module for module, _ in calls if module in modules):
        name, file = modules[module]
        text = file.read_text(encoding="utf-8-sig")
        defined = {each: node for node in ast.parse(text).body for each in _names_given(node)}
        wanted = list(dict.fromkeys(each for owner, each in calls if owner == module and each in defined))
        for each in wanted:  # grows as it goes
            used = (n.id for n in ast.walk(defined[each]) if isinstance(n, ast.Name))
            wanted += [other for other in dict.fromkeys(used) if other in defined and other not in wanted]
        lines = text.split("\n")
        nodes = dict.fromkeys(defined[each] for each in wanted)
        parts = ("\n".join(lines[node.lineno - 1 : node.end_lineno]) for node in nodes)
        yield f"# In notebooks/chapters/{name}\n" + "\n\n".join(parts)


def _names_given(node: ast.stmt) -> list[str]:
    if isinstance(node, ast.FunctionDef | ast.ClassDef):
        return [node.name]
    return [n.id for n in ast.walk(node) if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)]
