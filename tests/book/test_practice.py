"""A practice problem carries its own script, so it is tried here on a bare page."""

import pytest
from nbformat.v4 import new_code_cell, new_notebook, new_output

from twophase.notebook import _practice
from twophase_tools.builder.solutions import remove_answers


@pytest.fixture(scope="module")
def pose(browser):
    page = browser.new_page()

    def pose_one(unit, answer=lambda a: 938, steps=None):
        problem = _practice.problem("T", "Take {a}.", {"a": range(60)}, answer, unit, {}, 2, 0, steps)
        page.set_content(_practice.markup(problem))
        return page

    yield pose_one
    page.close()


@pytest.mark.parametrize(
    ("unit", "right", "wrong"),
    [
        (
            "W/(m² K)",
            ["W/(m² K)", "W/m2K", "W/m^2/K", "W m⁻² K⁻¹", "W/(m**2*K)", "W/m²·°C", "W/(K m2)", "w/m2k", ""],
            ["kW/(m² K)", "W/(m K)", "W/m²", "W m² K", "mW/m2K", "bananas"],
        ),
        ("K", ["K", "k", "kelvin"], ["°C", "mK", "kPa"]),
        ("°C", ["°C", "C", "degC", "℃", "Celsius"], ["K", "°F"]),
        ("kg/min", ["kg/min", "kg min-1"], ["kg/s", "g/min"]),
        ("m", ["m"], ["mm", "m²"]),
        ("%", ["%"], ["K"]),
        ("", [""], ["%", "m"]),
    ],
)
def test_the_unit_may_be_typed_but_must_be_the_right_one(pose, unit, right, wrong):
    page = pose(unit)
    for typed in right:
        assert "Right" in reply(page, f"938 {typed}"), typed
    for typed in wrong:
        assert "unit" in reply(page, f"938 {typed}"), typed


def test_numbers_in_several_forms_and_a_near_miss(pose):
    page = pose("K")
    for typed, said in {
        "9.4e2K": "Right",
        "9,4 × 10² K": "Right",
        "9.4*10^2": "Right",
        "966": "Near: a little high",
        "900 K": "Near: a little low",
        "1100": "Too high",
        "-938": "Too low",
        "664.85": "Out by 273",
        "938.1.2": "Type a number",
        "938/2": "Type a number",
        "1,121 K": "nothing between thousands",
    }.items():
        assert said in reply(page, typed), typed


def test_the_steps_are_the_variants_own_typeset_and_escaped(pose):
    page = pose("K", lambda a: a + 1, lambda a: [f"T_sat = {a} </script><i>'", f"So {a + 1} K."])
    page.get_by_text("New numbers").click()
    a = int(page.inner_text(".tp-question").strip("Take ."))
    page.click("summary")
    assert page.locator("li").all_inner_texts() == [f"Tsat = {a} </script><i>'", f"So {a + 1} K."]
    assert page.inner_text("li sub") == "sat"


def test_a_students_notebook_poses_the_variants_again_and_holds_no_answer(pose, monkeypatch):
    problem = _practice.problem(
        "T", "Take {a}.", {"a": range(60)}, lambda a: 7777, "K", {}, 2, 0, lambda a: ["tapir"]
    )
    output = new_output("display_data", {"text/html": ""}, metadata={"twophase": [{"practice": problem}]})
    notebook = new_notebook(cells=[new_code_cell("secret()", outputs=[output])])
    remove_answers({"one": notebook})
    assert not [word for word in ("7777", "tapir", "secret") if word in str(notebook)]
    page = pose("K")
    monkeypatch.setattr("IPython.display.display_html", lambda markup, raw: page.set_content(markup))
    exec(notebook.cells[0].source)
    page.get_by_text("New numbers").click()
    assert page.inner_text(".tp-question") == problem["variants"][1]["question"]
    assert page.get_by_label("Your answer").count() == 0


def test_a_verdict_goes_when_the_answer_is_edited(pose):
    page = pose("K")
    assert "Right" in reply(page, "938")
    page.get_by_label("Your answer").fill("93")
    assert page.text_content("[role=status]") == ""


@pytest.mark.parametrize("typed", ["0", "-3", "17.5"])
def test_what_is_no_variant_is_refused_and_the_question_stays(pose, typed):
    page = pose("K")
    for each in ("5", typed):
        page.get_by_label("Variant").fill(each)
        page.keyboard.press("Enter")
    assert page.get_by_label("Variant").input_value() == "5"
    assert "whole number" in page.text_content("[role=status]")


def reply(page, typed):
    return page.evaluate(
        """typed => {
            document.forms[0].answer.value = typed;
            document.forms[0].requestSubmit();
            return document.querySelector("[role=status]").textContent;
        }""",
        typed,
    )
