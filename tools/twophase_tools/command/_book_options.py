"""What ``build`` and ``run`` share."""

import argparse
import atexit
import gc
import sys
from importlib.util import find_spec
from pathlib import Path

_BOOK_MODULES = (
    "jupyter_book",
    "jupytext",
    "papermill",
    "ipykernel",
    "pypdf",
    "sphinx_exercise",
    "sphinx-mathjax-offline",
)


def add_data_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--data",
        type=Path,
        metavar="DIR",
        help="also use the points that `twophase add --data DIR` filed in DIR",
    )


def add_execution_options(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    parser.add_argument("--fresh", action="store_true", help="execute anew, whatever outputs the cache holds")


def require_book_extra() -> None:
    missing = [module for module in _BOOK_MODULES if find_spec(module) is None]
    if missing:
        raise ValueError(
            f"this needs the optional packages of twophase[book] ({', '.join(missing)} not found). Install "
            'twophase again as you did before, with [book] added: `pip install ".[book]"` in a checkout, or '
            '`pip install "twophase[book] @ URL"`.'
        )


def skip_needless_work() -> None:
    # Sphinx makes millions of objects that live to the end; searching them for garbage costs a second.
    gc.set_threshold(3_000_000)
    atexit.register(_skip_the_last_collection)
    # JupyterLab brings this. If jsonschema finds it, two seconds go on a grammar that no notebook needs.
    sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]


def _skip_the_last_collection() -> None:
    if "CoolProp" not in sys.modules:  # it would report its objects as leaked
        gc.freeze()


def default_out(root: Path) -> Path:
    """``_build`` in the book that the user is in; otherwise here, never inside the installed package."""
    here = Path.cwd().resolve()
    return (root if here.is_relative_to(root.resolve()) else here) / "_build"
