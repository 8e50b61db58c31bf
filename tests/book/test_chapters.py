"""Each paper's chapter is whole, and its verdicts are the ones that were reviewed."""

import json
import re
from pathlib import Path

import pytest

from edits import differing
from twophase import datasets
from twophase.claims import Claim
from twophase.notebook import records


def numbers(first, last, prefix=""):
    return {f"{prefix}{n}" for n in range(first, last + 1)}


# Counted in the papers' text: numbered equations, tables, and figures that show data.
CONTENTS = {
    "ammonia": (numbers(1, 11), numbers(1, 5), numbers(3, 10)),
    "co2": ({"1"}, {"1"}, numbers(3, 8)),
    "r22_plate": (numbers(1, 9), numbers(1, 2), numbers(3, 15)),
    "r113": (numbers(1, 8, "3.") | {"4.1"}, {"3.1", "4.1"}, numbers(1, 6, "3.") | numbers(1, 3, "4.")),
    "libr": (numbers(1, 9), numbers(1, 2), numbers(6, 11)),
}
every_paper = pytest.mark.parametrize("name", datasets.papers())


def prose(notebook):
    return "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")


def placed(notebook, key):
    return {label for labels in records(notebook, key) for label in labels}


@every_paper
def test_every_equation_table_and_data_figure_has_its_place(name, executed):
    equations, tables, figures = CONTENTS[name]
    notebook, about = executed(name), datasets.metadata(datasets.papers()[name])
    assert set(re.findall(r"\\tag\{([\d.]+)\}", prose(notebook))) == equations
    assert placed(notebook, "tables") == set(about["tables"]) == tables
    assert placed(notebook, "figures") == set(about["figures"])
    assert {re.sub("[a-z]$", "", figure) for figure in about["figures"]} == figures


@every_paper
def test_verdicts_are_as_pinned(name, executed):
    """A change here is a finding, perhaps from a new dependency: review it, then edit the file."""
    pinned = json.loads((Path(__file__).parent / "verdicts" / f"{name}.json").read_bytes())
    claims = [Claim(**claim) for claim in records(executed(name), "claim")]
    assert {claim.id: claim.outcome for claim in claims} == pinned


@every_paper
def test_it_can_be_taught_from(name, executed):
    text = prose(executed(name))
    assert "Learning goals" in text
    assert text.count("{exercise}") == text.count("{solution-start}") >= 4
    assert list(records(executed(name), "practice"))


@every_paper
def test_the_open_code_agrees_with_the_library(name, executed):
    assert list(records(executed(name), "check"))
    assert not differing(executed(name))


@every_paper
def test_every_problem_has_its_steps(name, executed):
    for problem in records(executed(name), "practice"):
        assert all(variant["steps"] for variant in problem["variants"]), problem["title"]


@every_paper
def test_every_claim_has_a_basis_and_a_model_settles_none(name, executed):
    claims = list(records(executed(name), "claim"))
    assert all(claim["basis"] for claim in claims)
    assert {claim["verdict"] for claim in claims if claim["basis"] == "model"} <= {"needs_data"}


@every_paper
def test_a_student_reaches_the_last_exercise_in_twenty_five_screens(name, built_book, open_page):
    page = open_page(built_book / f"html/notebooks/{name}.html")
    last_exercise = page.locator(".exercise").last.bounding_box()["y"]
    assert last_exercise < 25 * 900
    assert last_exercise < page.locator(".tp-claim").first.bounding_box()["y"]
