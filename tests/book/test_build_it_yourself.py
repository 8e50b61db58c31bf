"""The students' own code passes its checks, and each check catches the slips that it is there for."""

from itertools import takewhile
from unittest import mock

import pytest

import in_process
from outputs import glued
from twophase.datasets._locations import bundled_sources
from twophase.notebook import records
from twophase_tools.builder.blanks import with_blanks
from twophase_tools.builder.download import downloads
from twophase_tools.builder.references import Bibliography
from twophase_tools.builder.staging import read_notebook


@pytest.fixture(scope="module")
def typed():
    """The code that a student sees and types."""
    cells = read_notebook(bundled_sources() / "notebooks/build_it_yourself.py").cells
    code = [cell for cell in cells if cell.cell_type == "code"]
    return "\n".join(cell.source for cell in code if cell.metadata.get("tags", []) in ([], ["parameters"]))


def run(code):
    names = {"shown": []}
    with mock.patch("IPython.display.display", lambda _, raw, metadata: names["shown"].append(metadata)):
        exec(code, names)
    return names


def differing(names):
    checks = [each["twophase"][0]["check"] for each in names["shown"]]
    assert len(checks) == 14
    return [check["what"] for check in checks if not check["agrees"]]


@pytest.mark.parametrize("T_in", [273.15, 288.15])
@pytest.mark.parametrize(("G", "q"), [(250, 15000), (400, 15000), (400, 5000)])
def test_the_visible_code_runs_alone_at_the_ends_of_its_ranges(typed, T_in, G, q):
    names = run(typed.replace("fluid, D, L,", f"T_in, G, q = {T_in}, {G}, {q}\nfluid, D, L,"))
    assert not differing(names)
    assert names["shrinking"] == pytest.approx(2, rel=0.1)  # Euler's method is of first order


def test_the_students_functions_need_no_library(typed):
    names = run(typed)
    for module in (
        "boiling",
        "datasets",
        "pressure_drop",
        "saturation",
        "single_phase",
        "tube",
        "sat",
        "blend",
    ):
        del names[module]
    _, _, dp, T_sat, T_wall = names["march"](G=300, q=10e3, steps=5)
    assert all(dp > 0) and all(T_wall > T_sat)


@pytest.mark.parametrize(
    ("right", "slip", "named"),
    [
        ("s.i_lv = i_v - s.i_l", "s.i_lv = i_v", "i_lv"),
        ('fluid, D, L, x_in = "R134a"', 'fluid, D, L, x_in = "R22"', "μ_l"),
        ("Re = G * (1 - x) * D", "Re = G * D", "h_l"),
        ("(q / (G * s.i_lv))", "(q / 1000 / (G * s.i_lv))", "h in a fast flow"),
        ("return E2 * h_liquid", "return h_liquid", "h in a stratified flow"),
        ("np.log10(G * D / s.mu_v", "np.log(G * D / s.mu_v", "B, all vapour"),
        ("4 * q * z", "2 * q * z", "The outlet quality"),
        ("dp = lost + G**2 * (v - v_in)", "dp = lost", "The pressure drop"),
        ("p_in - dp", "p_in", "The outlet quality"),
        ("error.abs().mean()", "abs(error.mean())", "MD"),
    ],
)
def test_the_first_check_to_differ_names_the_slip(typed, right, slip, named):
    assert typed.count(right) == 1
    assert differing(run(typed.replace(right, slip)))[0] == named


def test_a_tube_that_dries_out_says_where(typed):
    # z = (1 - x_in) G D i_lv / 4q = 0.9 * 300 * 0.008 * 195e3 / 1e5 = 4.2 m
    with pytest.raises(ValueError, match=r"dries out at z = 4\.2\d m of 5 m"):
        run(typed)["march"](G=300, q=25000)


@pytest.mark.parametrize("slip", ["", " * L"])
def test_a_step_without_its_length_is_named(typed, slip):
    with pytest.raises(ValueError, match="step's length"):
        run(typed.replace("x, D) * L / steps", f"x, D){slip}"))


@pytest.mark.parametrize("filled", range(6))
def test_run_all_passes_the_steps_that_are_filled_and_stops_at_a_blank(filled):
    whole = in_process.source("build_it_yourself")
    for cell in [cell for cell in whole.cells if cell.metadata.get("blanks")][:filled]:
        del cell.metadata["blanks"]
    notebook = with_blanks(whole)
    with pytest.raises((TypeError, AttributeError), match="ellipsis"):
        in_process.execute(notebook)
    before = takewhile(lambda cell: "..." not in cell.source or cell.cell_type != "code", notebook.cells)
    agreeing = [check["agrees"] for check in records({"cells": list(before)}, "check")]
    assert all(agreeing) and len(agreeing) >= filled


def test_every_step_has_blanks_and_keeps_no_output(executed):
    page = "notebooks/build_it_yourself"
    copy = downloads(executed("build_it_yourself"), page, {}, Bibliography(bundled_sources()))[
        f"{page}_blanks"
    ]
    code = [cell for cell in copy.cells if cell.cell_type == "code"]
    assert sum("= ..." in cell.source for cell in code) == 6
    assert not any("0.023" in cell.source for cell in code)
    assert not list(records(copy, "check"))
    for cell in code:
        compile(cell.source, "cell", "exec")


def test_no_constant_mends_the_correlation_as_the_last_solution_says(executed):
    notebook = executed("build_it_yourself")
    assert glued(notebook, "MD") / 2 < glued(notebook, "ex_MD") <= glued(notebook, "MD")
