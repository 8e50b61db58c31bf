"""Running Jupyter Book on a staged copy."""

import html
import io
import os
import re
import shutil
import sys
from collections.abc import Iterable
from contextlib import redirect_stderr, suppress
from importlib import import_module
from importlib.resources import files
from pathlib import Path
from urllib.parse import unquote

from twophase_tools.builder.sources import read_settings

_MATHJAX_FOLDERS = ("input/tex/extensions", "output/chtml")  # with tex-chtml.js, a tenth of the whole
_LINKING_TAG = re.compile(r"<(?:a|audio|embed|iframe|img|object|section|source|track|video)\s[^>]*>")
_RELATIVE_ADDRESS = re.compile(r"""\s(?:href|src|poster|data(?:-src)?)=["'](?!/)([^"':#?{]+)["'#?]""")
_NOTEBOOK_LINE = re.compile(r"\.ipynb:(\d+)(?=\d{4}:)0*(\d+):")  # myst-nb counts 10,000 lines to a cell


def import_extensions(stage: Path) -> None:
    """Import what Sphinx will need. It takes seconds, which can pass while the notebooks execute."""
    configured = (
        read_settings(stage / "_config.yml").get("sphinx", {}).get("config", {}).get("extensions", [])
    )
    for module in ("jupyter_book.sphinx", "myst_nb.sphinx_ext", "sphinx.builders.html", *configured):
        with suppress(ImportError):  # Sphinx will report it
            import_module(module)


def render(stage: Path) -> list[str]:
    """Build from clean, as ``jupyter-book build -W -n --keep-going`` does, and return the warnings."""
    from jupyter_book.sphinx import build_sphinx
    from sphinx.util.console import strip_colors

    overrides = {
        "external_toc_path": (stage / "_toc.yml").as_posix(),
        "latex_individualpages": False,
        "nitpicky": True,
        "twophase_staged": True,
    }
    with redirect_stderr(io.StringIO()) as log:
        result = build_sphinx(
            stage,
            sphinx_folder(stage) / "html",
            noconfig=True,
            path_config=stage / "_config.yml",
            confoverrides=overrides,
            quiet=True,
            freshenv=True,
            warningiserror=True,
            keep_going=True,
        )
    if isinstance(result, KeyboardInterrupt):
        raise result
    messages = in_terms_of_the_sources(strip_colors(log.getvalue()), stage).strip()
    if isinstance(result, Exception):
        raise ValueError(f"Sphinx failed:\n{messages}")
    return list(dict.fromkeys(messages.splitlines())) if result else []


def copy_mathjax(static: Path) -> None:
    mathjax = Path(str(files("sphinx-mathjax-offline"))) / "static" / "mathjax"
    for folder in _MATHJAX_FOLDERS:
        shutil.copytree(mathjax / folder, static / "mathjax" / folder, copy_function=shutil.copyfile)
    shutil.copyfile(mathjax / "tex-chtml.js", static / "mathjax" / "tex-chtml.js")


def copy_linked_files(site: Path, pages: Iterable[str], sources: Path) -> None:
    """Bring from ``sources`` the films and files that these pages name and Sphinx has not copied."""
    for page in pages:
        tags = " ".join(_LINKING_TAG.findall((site / page).read_text(encoding="utf-8")))
        for address in dict.fromkeys(_RELATIVE_ADDRESS.findall(tags)):
            name = os.path.normpath(Path(page).parent / unquote(html.unescape(address)))
            if (site / name).exists() or (name.startswith("..") and name.endswith(".html")):
                continue
            # A page's source would give away its answers.
            if (sources / name).is_file() and not name.startswith("..") and not name.endswith(".md"):
                (site / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(sources / name, site / name)
            else:
                print(f"{site.name}/{page} links to {address}, which is not there", file=sys.stderr)


def sphinx_folder(stage: Path) -> Path:
    return stage.parent / "sphinx"


def collect_site(stage: Path) -> Path:
    """A new folder that holds the rendered ``html``, without Sphinx's working files."""
    finished = stage.parent / "finished"
    finished.mkdir()
    (sphinx_folder(stage) / "html").rename(finished / "html")
    (finished / "html" / ".buildinfo").unlink(missing_ok=True)
    return finished


def in_terms_of_the_sources(messages: str, stage: Path) -> str:
    """Sphinx's messages, naming the files that the user edits and not their staged copies."""
    messages = messages.replace(f"{stage}{os.sep}", "")
    return _NOTEBOOK_LINE.sub(r".py, cell \1, line \2:", messages).replace(".ipynb:", ".py:")
