"""Execute a chapter in the tests' own process, which takes a fraction of a kernel's time."""

import ast
import hashlib
import io
import json
import sys
from contextlib import redirect_stdout

import matplotlib as mpl
import numpy as np
import pytest
from nbformat import from_dict

from edits import edited
from twophase.datasets._locations import DATA_VARIABLE, bundled_sources
from twophase.notebook import _figure
from twophase.notebook._outputs import display
from twophase_tools.builder.staging import read_notebook


def source(name):
    return read_notebook(bundled_sources() / "notebooks" / f"{name}.py")


def run(name, parameters=None, edits=(), data=None, drawn=False):
    """The chapter with its outputs, after `edits` of its open code, each (old, new).

    Unless `drawn`, a figure's picture is only a digest of what it plots.
    """
    notebook = source(name)
    for old, new in edits:
        edited(notebook, old, new)
    if parameters:
        (cell,) = (cell for cell in notebook.cells if "parameters" in cell.metadata.get("tags", ()))
        cell.source += "".join(f"\n{key} = {value!r}" for key, value in parameters.items())
    return execute(notebook, data, drawn)


def execute(notebook, data=None, drawn=False, before_cell=lambda cell, names: None):
    outputs, names = [], {"__name__": "__main__"}

    def keep(bundle, raw=False, metadata=None, **_):
        bundle = bundle if raw else {"text/plain": repr(bundle)}
        output = {"output_type": "display_data", "data": bundle, "metadata": metadata or {}}
        outputs.append(from_dict(json.loads(json.dumps(output))))

    for module in [name for name in sys.modules if name.startswith("twophase.chapters.")]:
        del sys.modules[module]  # a chapter numbers its figures and gathers its claims anew
    with pytest.MonkeyPatch.context() as patch, mpl.rc_context():
        patch.setattr("IPython.display.display", keep)
        if data:
            patch.setenv(DATA_VARIABLE, str(data))
        if not drawn:
            patch.setattr(_figure, "display_png", _display_digest)
            patch.setattr(_figure, "phone_layout", lambda figure: "")
        for cell in (cell for cell in notebook.cells if cell.cell_type == "code"):
            before_cell(cell, names)
            with redirect_stdout(io.StringIO()) as printed:
                _execute_cell(cell.source, names)
            if text := printed.getvalue():
                outputs.append(from_dict({"output_type": "stream", "name": "stdout", "text": text}))
            cell.outputs = outputs.copy()
            outputs.clear()
    return notebook


def _execute_cell(code, names):
    tree = ast.parse(code)
    last = tree.body.pop() if tree.body and isinstance(tree.body[-1], ast.Expr) else None
    exec(compile(tree, "<cell>", "exec"), names)
    if last and (result := eval(compile(ast.Expression(last.value), "<cell>", "eval"), names)) is not None:
        display({"text/plain": repr(result)}, {})


def _display_digest(figure, alt, label):
    digest = hashlib.sha256()
    for ax in figure.axes:
        for line in ax.lines:
            digest.update(np.asarray(line.get_xydata(), float).tobytes() + line.get_label().encode())
        for shape in ax.patches:
            digest.update(shape.get_patch_transform().transform(shape.get_path().vertices).tobytes())
        for path in (path for shapes in ax.collections for path in shapes.get_paths()):
            digest.update(np.asarray(path.vertices).tobytes())
        digest.update(repr([text.get_text() for text in ax.texts]).encode())
    legend = [text.get_text() for each in figure.legends for text in each.get_texts()]
    display({"image/png": digest.hexdigest(), "text/plain": alt}, {"twophase_label": label, "legend": legend})
