"""A notebook with blanks for a student to fill, made from the finished one.

A cell names its blanks in its first line, as in ``# %% blanks=["Re", "return"]``.
"""

import ast
import copy

from nbformat import NotebookNode

SUFFIX = "_blanks"
NOTICE = (
    "**This copy has blanks.** Replace each `...` from the equation above it, and after each step choose "
    "Run All Cells, until every check shows ✓. (Shift-Enter would unfold the solutions.) An error that names "
    "`ellipsis` means that a blank is left."
)


def with_blanks(executed: NotebookNode) -> NotebookNode:
    """A copy without the named expressions, and without the outputs that they gave."""
    notebook = copy.deepcopy(executed)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs, cell.execution_count = [], None
            if names := cell.metadata.pop("blanks", None):
                cell.source = blanked(cell.source, names)
    return notebook


def blanked(source: str, names: list[str]) -> str:
    """Blank the value that is last given to each name; "return" is the last one returned."""
    values: dict[str, ast.expr] = {}
    statements = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.stmt))
    for node in sorted(statements, key=lambda node: node.lineno):
        if isinstance(node, ast.Assign):
            values[ast.unparse(node.targets[0])] = node.value
        elif isinstance(node, ast.AugAssign):
            values[ast.unparse(node.target)] = node.value
        elif isinstance(node, ast.Return) and node.value:
            values["return"] = node.value
    if lacking := [name for name in names if name not in values]:
        raise ValueError(f"a cell lists {lacking[0]!r} among its blanks, but gives it no value:\n{source}")
    lines = source.encode().split(b"\n")  # ast counts columns in bytes
    for value in sorted({values[name] for name in names}, key=lambda value: -value.lineno):
        first, last = value.lineno - 1, (value.end_lineno or value.lineno) - 1
        before, after = lines[first][: value.col_offset], lines[last][value.end_col_offset :]
        lines[first : last + 1] = [before + b"..." + after]
    return b"\n".join(lines).decode()
