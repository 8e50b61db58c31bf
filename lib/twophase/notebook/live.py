"""Text that follows the run, and files that come along. The build writes these calls into the downloads."""

import hashlib
import html
import re
import sys
import tempfile
from collections.abc import Mapping
from contextlib import suppress
from importlib.resources import files
from pathlib import Path

from .. import chapters
from ..datasets import _locations
from ._outputs import display, display_html, update_display

__all__ = ["carry", "live_text", "start_run"]

FIELD = re.compile(r"⟦(?P<name>[^⟦⟧:]+)(?::(?P<format>[^⟦⟧]*))?⟧")
_PENDING = '<span style="color: #888">{}</span>'
_PENDING_NOTE = "*Grey values are from an earlier run. This one has not computed them yet.*"

_templates: set[str] = set()
_earlier: dict[str, str] = {}
_current: dict[str, str] = {}
_scratch: list[tempfile.TemporaryDirectory[str]] = []  # each is deleted when Python ends


def carry(texts: Mapping[str, str]) -> None:
    """Use these files, by path under ``chapters/`` and ``data/``, before those of any copy of the book."""
    _scratch.append(tempfile.TemporaryDirectory(prefix="twophase-"))
    folder = Path(_scratch[-1].name).resolve()
    for name, text in texts.items():
        if not (file := (folder / name).resolve()).is_relative_to(folder):
            raise ValueError(f"{name} is no path within a chapter's files")
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(text, encoding="utf-8")
    _locations.carried[:] = [folder / "data"]
    chapters.__path__.insert(0, str(folder / "chapters"))
    for module in [name for name in sys.modules if name.startswith(f"{chapters.__name__}.")]:
        del sys.modules[module]
        vars(chapters).pop(module.rpartition(".")[2], None)


def start_run() -> None:
    """Count every value as out of date until it is glued again, and give the outputs the book's look."""
    _earlier.update(_current)
    _current.clear()
    _templates.clear()
    style = files(__package__).joinpath("lab.css").read_text(encoding="utf-8")
    display_html(f"<style>{style}</style>", "")


def live_text(template: str, earlier: Mapping[str, str]) -> None:
    """Show Markdown in which each ``⟦name⟧`` follows `twophase.notebook.glue`, from any cell.

    Until a name is glued, its ``earlier`` value is shown in grey.
    """
    for name, text in earlier.items():
        _earlier.setdefault(name, text)
    _templates.add(template)
    display(_bundle(template), {}, _display_id(template))


def follow(texts: Mapping[str, str]) -> None:
    """Bring the paragraphs that quote these values up to date."""
    changed = {name for name, text in texts.items() if _current.get(name) != text}
    _current.update(texts)
    for template in _templates:
        if changed.intersection(field["name"] for field in FIELD.finditer(template)):
            update_display(_bundle(template), _display_id(template))


def filled(template: str, current: Mapping[str, str], earlier: Mapping[str, str]) -> str:
    def value(field: re.Match[str]) -> str:
        name = field["name"]
        text = current.get(name, earlier.get(name, "?"))
        if field["format"]:
            with suppress(ValueError):
                text = format(float(text), field["format"])
        return _literal(text) if name in current else _PENDING.format(_literal(text))

    markdown = FIELD.sub(value, template)
    if all(field["name"] in current for field in FIELD.finditer(template)):
        return markdown
    return f"{markdown}\n\n{_PENDING_NOTE}"


def _literal(text: str) -> str:
    """On the site a glued value is plain text, so it must not become Markdown or mathematics here."""
    escaped = re.sub(r"[\\`*_\[\]|~$]", lambda mark: f"&#{ord(mark[0])};", html.escape(text, quote=False))
    return escaped.replace("&#36;", "<span>&#36;</span>")


def _bundle(template: str) -> dict[str, str]:
    return {"text/markdown": filled(template, _current, _earlier)}


def _display_id(template: str) -> str:
    return hashlib.sha256(template.encode()).hexdigest()
