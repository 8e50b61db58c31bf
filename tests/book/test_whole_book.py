"""The real book: self-contained, and the same in its verdicts whatever the parameters."""

import json
import re
import sys
import tempfile
from pathlib import Path

import nbformat
import pytest
from bs4 import BeautifulSoup

import in_process
from scratch_book import contents
from twophase import datasets
from twophase.datasets._locations import bundled_sources
from twophase.notebook import records
from twophase_tools.builder import parameters
from twophase_tools.builder.execution import execute
from twophase_tools.builder.myst import prose
from twophase_tools.builder.sources import pages
from twophase_tools.builder.staging import read_notebook

ROOT = bundled_sources()
CHAPTERS = [source.stem for source in pages(ROOT).values() if source.suffix == ".py"]
# Drawing a figure or a table is part of the lesson.
BOOKKEEPING = r"glue\(|chapter\.(?!figure|table|points|printed)\w+\("
PAPERS = [name for name in CHAPTERS if name in datasets.papers()]


def test_every_paper_makes_claims(built_book):
    claims = json.loads((built_book / "claims.json").read_text(encoding="utf-8"))
    assert {claim["paper"] for claim in claims} == set(PAPERS)


def test_the_site_is_small_and_says_nothing_of_the_machine(built_book):
    site = contents(built_book / "html")
    assert sum(len(content) for name, content in site.items() if not name.startswith("teaching/")) < 25e6
    places = (
        ROOT / "lib",
        ROOT / "digitized_data",
        Path(sys.prefix) / "lib",
        Path(tempfile.gettempdir()) / "twophase-",
    )
    for trace in (*map(str, places), " object at 0x"):
        assert not [name for name, content in site.items() if trace.encode() in content], trace


def claims_of(notebook):
    return list(records(notebook, "claim"))


def download(built_book, name):
    return nbformat.read(built_book / f"html/_sources/notebooks/{name}.ipynb", as_version=4)


@pytest.mark.parametrize("name", CHAPTERS)
def test_a_download_is_plain_markdown(built_book, name):
    notebook = download(built_book, name)
    nbformat.validate(notebook)
    outputs = (output for cell in notebook.cells for output in cell.get("outputs", []))
    live = [output.get("data", {}).get("text/markdown", "") for output in outputs]
    text = "\n".join([prose(notebook.cells), *live])
    if (built_book / f"html/_sources/notebooks/{name}_blanks.ipynb").is_file():
        text = text.replace(f"]({name}_blanks.ipynb)", "")  # the one file that it may link to
    assert not re.findall(r"\{[\w:-]+\}`|(?:```|:::)\{.*|\]\((?!https?:)[\w./#-]+\.(?:md|py|ipynb)", text)


def test_a_download_runs_outside_the_book(built_book, executed, tmp_path):
    name = PAPERS[0]
    (tmp_path / "downloads").mkdir()
    again = execute({name: download(built_book, name)}, tmp_path / "downloads")[name]
    assert claims_of(again) == claims_of(executed(name))


def another_value(parameter):
    if parameter.choices:
        return next(choice for choice in parameter.choices if choice != parameter.default)
    farther_limit = max(parameter.limits, key=lambda limit: abs(limit - parameter.default))
    value = parameter.default + 0.2 * (farther_limit - parameter.default)
    return round(value) if parameter.whole else value


def plots(notebook):
    outputs = (output for cell in notebook.cells for output in cell.get("outputs", []))
    return [output.data["image/png"] for output in outputs if "image/png" in output.get("data", {})]


@pytest.mark.parametrize("name", PAPERS)
def test_other_parameters_change_the_plots_but_not_the_claims(name):
    declared = parameters.declared(read_notebook(ROOT / f"notebooks/{name}.py"))
    first = in_process.run(name)
    rerun = in_process.run(name, {key: another_value(parameter) for key, parameter in declared.items()})
    assert plots(rerun) != plots(first)
    assert claims_of(rerun) == claims_of(first)


@pytest.mark.parametrize("name", CHAPTERS)
def test_each_default_is_within_its_declared_range(name):
    for parameter in parameters.declared(read_notebook(ROOT / f"notebooks/{name}.py")).values():
        assert parameter.parse(str(parameter.default)) == parameter.default


@pytest.mark.parametrize("name", CHAPTERS)
def test_no_line_of_prose_is_lost_as_a_comment(name):
    assert not re.findall(r"(?m)^\s*%.*", prose(read_notebook(ROOT / f"notebooks/{name}.py").cells))


@pytest.mark.parametrize("name", CHAPTERS)
def test_a_reader_meets_no_bookkeeping_and_no_function_names(built_book, name):
    page = BeautifulSoup((built_book / f"html/notebooks/{name}.html").read_bytes(), "html.parser").article
    for folded in page.select("details.hide"):
        folded.extract()
    assert not re.findall(BOOKKEEPING, "".join(cell.get_text() for cell in page.select(".cell_input")))
    for code in page.select("pre, code"):
        code.extract()
    assert not re.findall(r"\b[a-z_]+_(?:19|20)\d\d\b", page.get_text())
