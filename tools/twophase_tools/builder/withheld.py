"""A students' download lacks what a cell's tags hide from the page, but for the code that it needs to run."""

import ast
import copy
import re

from IPython.core.inputtransformer2 import TransformerManager
from nbformat import NotebookNode

from twophase_tools.builder.cache import code_cells
from twophase_tools.builder.cells import scrap
from twophase_tools.builder.myst import prose

_OPTIONS = {"remove_code_source": "remove-input", "remove_code_outputs": "remove-output"}
_DRAWN_BY_THE_BOOK = re.compile(r"'twophase(_label)?':|class=\"tp-")  # so it must follow a reader's edits


def without_hidden(executed: NotebookNode) -> NotebookNode:
    notebook = copy.deepcopy(executed)
    cells, text = code_cells(notebook), prose(notebook.cells)
    parse = TransformerManager().transform_cell  # type: ignore[no-untyped-call]
    trees = [ast.parse(parse(cell.source)) for cell in cells]
    # A function reads its names when it is called, which may be after a later cell has set them.
    functions = (
        node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.FunctionDef | ast.Lambda)
    )
    always = {name for function in functions for name in _read(function) - _set(function)}
    needed: set[str] = set()
    for cell, tree in zip(cells[::-1], trees[::-1], strict=True):
        tags = {tag.replace("_", "-") for tag in cell.metadata.get("tags", [])}
        tags |= {tag for option, tag in _OPTIONS.items() if cell.metadata.get("mystnb", {}).get(option)}
        shown = [output for output in cell.outputs if not scrap(output)]
        hidden = "remove-cell" in tags or (
            "remove-input" in tags and not _DRAWN_BY_THE_BOOK.search(str(shown))
        )
        kept: list[ast.stmt] = []
        for statement in tree.body[::-1]:
            if not hidden or _is_needed(statement, needed | always, text, silent=not shown):
                kept.insert(0, statement)
                if isinstance(statement, ast.Assign):
                    needed -= {target.id for target in statement.targets if isinstance(target, ast.Name)}
                needed |= set() if isinstance(statement, ast.FunctionDef) else _read(statement)
        if tags & {"remove-cell", "remove-output"}:
            cell.outputs = [output for output in cell.outputs if output not in shown]
        elif "remove-stdout" in tags:
            cell.outputs = [output for output in cell.outputs if output.get("name") != "stdout"]
        if hidden:
            note = ["# Code withheld"] if shown and cell.outputs else []
            cell.source = "\n".join([*note, *map(ast.unparse, kept)])
    return notebook


def _is_needed(statement: ast.stmt, needed: set[str], text: str, silent: bool) -> bool:
    """In a cell that shows nothing, a call is there for its effect. Of glued values, the text's are kept."""
    match statement:
        case ast.Expr(ast.Call(ast.Name("glue"), []) as call):
            call.keywords = [each for each in call.keywords if not each.arg or f"`{each.arg}" in text]
            return bool(call.keywords)
        case ast.Expr(value):
            return silent and isinstance(value, ast.Call)
        case ast.Assign([ast.Attribute() | ast.Subscript()]) | ast.For() | ast.With() | ast.If() if silent:
            return True
        case ast.FunctionDef(name):
            return name in needed
    return bool(_set(statement) & (needed | {"*"}))


def _read(tree: ast.AST) -> set[str]:
    nodes = list(ast.walk(tree))
    names = {node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load)}
    names |= {ast.unparse(node.target) for node in nodes if isinstance(node, ast.AugAssign)}
    return set(re.findall(r"\w+", ast.unparse(tree))) if "get_ipython" in names else names  # a magic


def _set(tree: ast.AST) -> set[str]:
    names = set()
    for node in ast.walk(tree):
        match node:
            case ast.Name(ctx=ast.Store()) | ast.Attribute(ctx=ast.Store()) | ast.Subscript(ctx=ast.Store()):
                names.add(re.split(r"\W", ast.unparse(node))[0])
            case ast.FunctionDef(name) | ast.ClassDef(name) | ast.arg(name):
                names.add(name)
            case ast.alias(name, alias):
                names.add(alias or name.partition(".")[0])
    return names
