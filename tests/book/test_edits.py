"""Whatever a reader does to a lesson, its claims and problems stay, and a bad parameter is named."""

import re
from types import ModuleType

import numpy as np
import pandas as pd
import pytest
from nbformat.v4 import new_code_cell

import in_process
from outputs import shown_text
from twophase import datasets
from twophase.notebook import records
from twophase_tools.builder import parameters

LESSONS = [*datasets.papers(), "primer"]


def declared(name):
    return parameters.declared(in_process.source(name))


def overwrite(names):
    """Empty all that the lesson holds, in case a module holds it too, and then rebind every name."""
    for name, value in list(names.items()):
        if name.startswith("__") or isinstance(value, ModuleType):
            continue
        if isinstance(value, dict | list | set):
            value.clear()
        elif isinstance(value, pd.DataFrame | pd.Series):
            value._update_inplace(value.iloc[:0])
        elif isinstance(value, np.ndarray) and value.flags.writeable:
            value[...] = 0
        names[name] = 0.004


def verdicts_and_problems(cells):
    return [list(records({"cells": cells}, key)) for key in ("claim", "misprint", "practice")]


@pytest.mark.parametrize("name", LESSONS)
def test_claims_and_problems_take_nothing_from_the_lesson(name):
    notebook = in_process.source(name)
    lesson = list(notebook.cells)
    calls = [cell.source for cell in lesson if re.match(r"(claims|problems)\.\w+\(", cell.source)]
    again = [new_code_cell(call) for call in calls]
    notebook.cells += again
    in_process.execute(notebook, before_cell=lambda cell, names: cell is again[0] and overwrite(names))
    assert verdicts_and_problems(lesson)[-1]
    assert verdicts_and_problems(again) == verdicts_and_problems(lesson)


@pytest.mark.parametrize("name", [*LESSONS, "design_study", "build_it_yourself"])
def test_a_parameter_out_of_range_is_named_with_its_range(name):
    for parameter in declared(name).values():
        if not parameter.choices:
            low, high = parameter.limits
            for value in (low - (high - low) / 100, high + (high - low) / 100):
                with pytest.raises(ValueError, match=re.escape(f"{low:g} to {high:g}")) as refusal:
                    in_process.run(name, {parameter.name: value})
                assert str(refusal.value).startswith(f"{parameter.name} = ")


@pytest.mark.parametrize("end", [0, -1], ids=["lowest", "highest"])
@pytest.mark.parametrize("name", LESSONS)
def test_at_the_ends_of_the_ranges_the_claims_stay_and_no_text_lacks_a_number(name, end, executed):
    extremes = {key: (each.choices or each.limits)[end] for key, each in declared(name).items()}
    rerun = in_process.run(name, extremes)
    assert verdicts_and_problems(rerun.cells) == verdicts_and_problems(executed(name).cells)
    assert not re.findall(r".*\b(?:nan|inf)\b.*", shown_text(rerun))
