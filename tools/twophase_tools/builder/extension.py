"""The book's Sphinx extension: an offline site, alt text, and no numbers that could pass for a paper's."""

import base64
import hashlib
import json
import re
import shutil
from functools import cache
from pathlib import Path
from typing import Any

from docutils import nodes
from pybtex.backends import plaintext
from pybtex.plugin import register_plugin
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.environment import BuildEnvironment
from sphinx.search.en import SearchEnglish
from sphinx.util import logging

from twophase_tools.builder.direct import take_over
from twophase_tools.builder.parallel import share_the_work
from twophase_tools.builder.render import copy_mathjax

_LAST = 900
# A browser lets no page on disk fetch another, which is how the search gets its excerpts.
_NO_EXCERPTS_FROM_DISK = 'DOCUMENTATION_OPTIONS.SHOW_SEARCH_SUMMARY = location.protocol != "file:";'


class _WithRefrigerants(SearchEnglish):
    stem = cache(SearchEnglish.stem)  # or each page would stem a word anew

    def split(self, input: str) -> list[str]:
        """R-22 is one word, which search.js asks for as R22."""
        return super().split(re.sub(r"\bR-(?=\d)", "R", input))


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_config_value("twophase_staged", False, "")
    app.connect("config-inited", take_over, priority=0)
    app.connect("config-inited", _configure, priority=_LAST)
    app.connect("autodoc-skip-member", _skip_tuple_fields)
    app.connect("env-before-read-docs", share_the_work, priority=_LAST)
    app.connect("source-read", _link_sources_to_their_pages)
    app.connect("doctree-read", _keep_equations_as_written)
    app.connect("doctree-read", _give_plots_their_alt_text)
    app.connect("doctree-read", _keep_percent_signs_with_their_numbers)
    app.connect("doctree-read", _keep_punctuation_with_its_mathematics)
    app.connect("env-get-updated", _number_exercises_by_page, priority=_LAST)
    app.connect("build-finished", _finish_static_files, priority=_LAST)
    app.add_search_language(_WithRefrigerants)
    app.add_js_file(None, body=_NO_EXCERPTS_FROM_DISK)
    return {"parallel_read_safe": True, "parallel_write_safe": True}


def _configure(app: Sphinx, config: Config) -> None:
    if config.bibtex_bibfiles is None:
        config.bibtex_bibfiles = sorted(f"book/{path.name}" for path in Path(app.srcdir).glob("book/*.bib"))
    # Or each citation would search every installed package for it.
    register_plugin("pybtex.backends", "plaintext", plaintext.Backend, force=True)
    if "nb_render_markdown_format" not in config.overrides:
        config.nb_render_markdown_format = "myst"  # computed Markdown may hold tables and mathematics
    config.mathjax_path = "mathjax/tex-chtml.js"
    # sphinx-exercise turns numbering on for figures and tables too; this format prints nothing.
    config.numfig_format.update(dict.fromkeys(("figure", "table", "code-block"), "%.0s"))


def _skip_tuple_fields(app: Sphinx, what: str, name: str, member: object, *_: object) -> bool | None:
    """A named tuple's docstring describes its fields; Python's own line for each says nothing."""
    return True if (member.__doc__ or "").startswith("Alias for field number") else None


def _link_sources_to_their_pages(app: Sphinx, docname: str, source: list[str]) -> None:
    """A link may name a chapter by its source, ammonia.py, though Sphinx sees only ammonia.ipynb."""

    def target(link: re.Match[str]) -> str:
        is_module = Path(app.srcdir, docname).parent.joinpath(link[0]).exists()
        return link[0] if is_module else f"{link[1]}.ipynb"

    source[0] = re.sub(r"(?<=\]\()([\w./-]+)\.py(?=[#)])", target, source[0])


def _keep_equations_as_written(app: Sphinx, doctree: nodes.document) -> None:
    for equation in doctree.findall(nodes.math_block):
        latex = equation.astext().strip()
        if equation.get("label"):
            logging.getLogger(__name__).warning(
                r"a labelled equation gets a number that is not the paper's; use \tag{...} instead",
                location=equation,
            )
        elif not equation.get("nowrap") and (r"\tag" in latex or "\n\n" in latex):
            # Sphinx would wrap these in environments that refuse a \tag and push each line to the right.
            equation["nowrap"] = True
            equation[:] = [nodes.Text(rf"\[{part}\]") for part in latex.split("\n\n")]


def _keep_percent_signs_with_their_numbers(app: Sphinx, doctree: nodes.document) -> None:
    for text in list(doctree.findall(nodes.Text)):
        if " %" in text and isinstance(text.parent, nodes.paragraph | nodes.strong):
            text.parent.replace(text, nodes.Text(text.replace(" %", "\N{NO-BREAK SPACE}%")))


def _keep_punctuation_with_its_mathematics(app: Sphinx, doctree: nodes.document) -> None:
    """A browser may break the line on either side of a formula, even before a comma."""
    for formula in list(doctree.findall(nodes.math)):
        parent = formula.parent
        index = parent.index(formula)
        before = _take(parent, index - 1, r"[(\[“]+\Z")
        after = _take(parent, index + 1, r"\A[,.;:?!)\]”’-]+")
        if before or after:
            unbroken = nodes.inline(classes=["tp-unbroken"])
            parent[index] = unbroken
            unbroken.extend([nodes.Text(before), formula, nodes.Text(after)])


def _take(parent: nodes.Element, index: int, pattern: str) -> str:
    """Cut what matches out of a child, if there is one and it is text."""
    text = parent[index] if 0 <= index < len(parent) else None
    if not isinstance(text, nodes.Text) or not (found := re.search(pattern, text)):
        return ""
    parent[index] = nodes.Text(re.sub(pattern, "", text))
    return found[0]


def _give_plots_their_alt_text(app: Sphinx, doctree: nodes.document) -> None:
    """myst-nb ignores the alt text in an output's metadata. It names each image after its checksum."""
    source = Path(app.env.doc2path(app.env.docname))
    if source.suffix != ".ipynb":
        return
    texts = {}
    for cell in json.loads(source.read_text(encoding="utf-8"))["cells"]:
        for output in cell.get("outputs", []):
            if alt := output.get("metadata", {}).get("image/png", {}).get("alt"):
                texts[hashlib.sha256(base64.b64decode(output["data"]["image/png"])).hexdigest()] = alt
    for image in doctree.findall(nodes.image):
        if alt := texts.get(Path(image["uri"]).stem):
            image["alt"] = alt


def _number_exercises_by_page(app: Sphinx, env: BuildEnvironment) -> list[str]:
    """Count from 1 on each page, so that a chapter's download and its rerun agree with the book."""
    for numbered in env.toc_fignumbers.values():
        exercises = numbered.get("exercise", {})
        for number, label in enumerate(sorted(exercises, key=exercises.__getitem__), start=1):
            exercises[label] = (number,)
    return []


def _finish_static_files(app: Sphinx, error: Exception | None) -> None:
    if error:
        return
    static = Path(app.outdir) / "_static"
    copy_mathjax(static)
    for source_map in list(static.rglob("*.map")):
        source_map.unlink()
    shutil.rmtree(static / "locales", ignore_errors=True)
