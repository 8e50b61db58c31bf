"""The teaching pack: the pages in ``teaching/``, filled in from the executed notebooks.

A page is a Markdown file, or the text of a notebook whose code computes its answers and is never shown.
"""

import re
import shutil
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path

from nbformat import NotebookNode

from twophase_tools.builder.quoting import Quotations
from twophase_tools.builder.render import copy_linked_files, copy_mathjax
from twophase_tools.builder.solutions import without_solutions
from twophase_tools.builder.staging import page_text, read_notebook

FOLDER = "teaching"
INDEX = f"{FOLDER}/index.html"
_DECK = "slides"
_STYLES = ("slides.css", "pages.css")
_REVEAL_FILES = ("LICENSE", "dist/reveal.js", "dist/reveal.css", "plugin/notes/notes.js")  # of 6 MB
_IN_NO_CONTENTS = "---\norphan: true\n---\n"
_SETTINGS = {
    "extensions": ["myst_parser", "sphinx_revealjs"],
    "myst_enable_extensions": ["colon_fence", "deflist", "dollarmath"],
    "myst_all_links_external": True,  # decks and pages are rendered apart, and link by file name
    "mathjax_path": "mathjax/tex-chtml.js",
    "mathjax3_config": {"chtml": {"matchFontHeight": False}},  # a hidden slide has no height to match
    "html_title": "Teaching pack",
    "html_theme": "basic",
    "html_theme_options": {"nosidebar": True},
    "html_css_files": ["pages.css"],
    "html_copy_source": False,
    "html_permalinks": False,
    "html_use_index": False,
}
_DECK_SETTINGS = {
    "html_css_files": [],
    "revealjs_style_theme": "slides.css",
    "revealjs_script_plugins": [{"name": "RevealNotes", "src": "revealjs/plugin/notes/notes.js"}],
    "revealjs_script_conf": {
        "width": 1280,
        "height": 720,
        "center": False,
        "controls": False,
        "hash": True,
        "slideNumber": "c/t",
        "transition": "none",
        "pdfSeparateFragments": False,
    },
}


class Pack:
    """The teaching sources of a book. Its ``notebooks`` are executed with the chapters."""

    def __init__(self, root: Path) -> None:
        self._folder = root / FOLDER
        if missing := [name for name in ("index.md", *_STYLES) if not (self._folder / name).is_file()]:
            raise ValueError(
                f"--teaching needs {FOLDER}/{missing[0]}, and the book in {root} has none. "
                f"`twophase init DIR` makes a new copy of the book: bring its {FOLDER} folder here, with its "
                "notebooks, from which the slides take their numbers."
            )
        found = (path for path in self._folder.glob("[!._]*") if path.suffix in (".md", ".py"))
        self._sources = sorted(filter(page_text, found))  # a .py with no text is a helper module
        self.notebooks = {
            f"{FOLDER}/{path.stem}": read_notebook(path) for path in self._sources if path.suffix == ".py"
        }

    def _pages(self, quotations: Quotations, with_solutions: bool) -> dict[str, str]:
        """The Markdown of each page. A handout with solutions comes twice, as NAME and NAME_answers."""
        pages: dict[str, str] = {}
        for source in self._sources:
            name, text = source.stem, page_text(source)
            bare = without_solutions(text.replace("{revealjs-notes}", "{solution}"))
            whole = text.replace("{solution}", "{container} answer fragment")
            versions = {name: bare}
            if with_solutions and (name == "index" or name.startswith(_DECK)):
                versions = {name: whole}
            elif with_solutions and whole != text:
                versions[f"{name}_answers"] = re.sub(r"(?m)^# .*", r"\g<0> (with answers)", whole, count=1)
            pages |= {page: quotations.fill(version, source) for page, version in versions.items()}
        return pages

    def write(
        self,
        chapters: Mapping[str, NotebookNode],
        own: Mapping[str, NotebookNode],
        out: Path,
        stage: Path,
        *,
        with_solutions: bool,
    ) -> None:
        """Render the pack into the new folder ``out``, from the executed chapters and its own notebooks."""
        quotations = Quotations(chapters, own)
        pages = self._pages(quotations, with_solutions)
        decks = {name: pages.pop(name) for name in list(pages) if name.startswith(_DECK)}
        static = out / "_static"
        for source in self._sources:
            (stage / FOLDER / source.name).unlink(missing_ok=True)  # no link may publish its answers
        self._render(pages | {"figures": quotations.gallery()}, "html", stage, out)
        if decks:
            self._render(decks, "revealjs", stage, out)
        copy_mathjax(static)
        for name in _STYLES:
            shutil.copyfile(self._folder / name, static / name)
        quotations.write_figures(out)
        copy_linked_files(out, [f"{name}.html" for name in pages | decks], stage / FOLDER)

    def _render(self, pages: dict[str, str], builder: str, stage: Path, out: Path) -> None:
        """In a process of its own: the book's extensions have changed Sphinx's defaults in this one."""
        source, rendered = stage / f"{FOLDER}-{builder}", stage.parent / builder
        shutil.copytree(stage / FOLDER, source)  # beside it, so that ../book/rig.png is found too
        for name, text in pages.items():
            (source / f"{name}.md").write_text(_IN_NO_CONTENTS + text, encoding="utf-8")
        settings = _SETTINGS | {"root_doc": next(iter(pages)), "include_patterns": [f"{n}.md" for n in pages]}
        if builder == "revealjs":
            settings |= _DECK_SETTINGS
        conf = "".join(f"{name} = {value!r}\n" for name, value in settings.items())
        (source / "conf.py").write_text(conf, encoding="utf-8")
        command = [sys.executable, "-P", "-X", "utf8", "-m", "sphinx", "-W", "--keep-going", "-q"]
        command += ["--no-color", "-b", builder, str(source), str(rendered)]
        done = subprocess.run(command, capture_output=True, encoding="utf-8")
        if done.returncode:
            raise ValueError(f"Sphinx refused the teaching pack:\n{done.stderr.replace(str(source), FOLDER)}")
        wanted = [f"{name}.html" for name in pages]
        wanted += [
            f"_static/{path.name}" for path in rendered.glob("_static/*") if path.suffix in (".js", ".css")
        ]
        if builder == "revealjs":
            wanted += [f"_static/revealjs/{name}" for name in _REVEAL_FILES]
        for name in wanted:
            (out / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(rendered / name, out / name)
        for folder in filter(Path.exists, (rendered / "_images", rendered / "_downloads")):
            shutil.copytree(folder, out / folder.name, dirs_exist_ok=True)
