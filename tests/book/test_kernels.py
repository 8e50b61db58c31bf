"""Our kernels give what a plain Python gives, whatever the user's settings."""

import json
import os

import pytest
from CoolProp.CoolProp import PropsSI
from nbformat.v4 import new_code_cell, new_notebook

from scratch_book import ScratchBook
from twophase_tools.builder import execution
from twophase_tools.builder.kernel import QUICK_COOLPROP
from twophase_tools.builder.staging import staged

PROPERTIES = """
import json
from twophase import saturation
from twophase.properties._model import fluid_model
from twophase.properties.audit import all_fluids as names
from CoolProp.CoolProp import PropsSI

found = {}
for fluid in names():
    first = PropsSI("P", "T", 0.9 * PropsSI("Tcrit", fluid), "Q", 0, fluid)
    model = fluid_model(fluid)
    found[fluid] = [first, model.T_crit]
    for share in (0.3, 0.6, 0.9):
        sat = saturation(fluid, T=model.T_min + share * (model.T_crit - model.T_min))
        found[fluid] += [sat.p, sat.p_crit, sat.rho_l, sat.rho_v, sat.i_lv, sat.cp_l]
"""
IS_ALTERED = "import sys\nprint(not isinstance(sys.modules['CoolProp.CoolProp'].AbstractState, type))"


def outputs(tmp_path, *cells):
    (tmp_path / "stage").mkdir(exist_ok=True)
    notebook = new_notebook(cells=list(map(new_code_cell, cells)))
    executed = execution.execute({"page": notebook}, tmp_path / "stage", fresh=True)["page"]
    return [output for cell in executed.cells for output in cell.outputs]


def test_the_quick_import_of_coolprop_gives_the_same_values_for_every_fluid(tmp_path, capfd):
    values, altered = outputs(tmp_path, PROPERTIES + "print(json.dumps(found))", IS_ALTERED)
    assert altered.text == "True\n"
    assert "CoolProp" not in "".join(capfd.readouterr())
    plain = {}
    exec(PROPERTIES, plain)
    quick = json.loads(values.text)
    assert quick.keys() == plain["found"].keys()
    for fluid, expected in plain["found"].items():
        assert quick[fluid] == pytest.approx(expected, rel=1e-9), fluid
    for fluid in ("Ammonia", "CarbonDioxide", "R22", "R113", "R134a", "Water"):
        assert quick[fluid] == plain["found"][fluid]


def test_so_does_it_for_a_name_with_a_backend_or_fractions(tmp_path):
    names = ["HEOS::Ammonia", "R32[0.7]&R125[0.3]", "IF97::Water"]
    code = f"print([PropsSI('P', 'T', 280, 'Q', 0, name) for name in {names}])"
    values, altered = outputs(
        tmp_path, f"import twophase\nfrom CoolProp.CoolProp import PropsSI\n{code}", IS_ALTERED
    )
    assert altered.text == "True\n"
    assert json.loads(values.text) == [PropsSI("P", "T", 280, "Q", 0, name) for name in names]


def test_a_notebook_that_imports_more_of_coolprop_gets_it_unaltered(tmp_path):
    code = "import twophase\nfrom CoolProp.CoolProp import PropsSI, PhaseSI"
    (altered,) = outputs(tmp_path, code, IS_ALTERED)
    assert altered.text == "False\n"


def test_so_does_one_whose_chapters_module_does(tmp_path):
    book = ScratchBook(tmp_path)
    book.write("notebooks/chapters/tiny/__init__.py", "")
    book.write("notebooks/chapters/tiny/paper.py", "from CoolProp.CoolProp import PhaseSI")
    notebook = new_notebook(cells=[new_code_cell(f"from twophase.chapters.tiny import paper\n{IS_ALTERED}")])
    with staged(book.root) as stage:
        executed = execution.execute({"notebooks/tiny": notebook}, stage)["notebooks/tiny"]
    assert executed.cells[0].outputs[0].text == "False\n"


def test_so_does_one_with_a_helper_module_which_may():
    library = '"""Values\nfrom the paper."""\nimport numpy\nfrom twophase.boiling import shah_1982\n'
    assert QUICK_COOLPROP in execution._kernel_options(library)
    assert QUICK_COOLPROP not in execution._kernel_options(library + "from rig_constants import BORE")


def test_a_users_matplotlibrc_is_not_read(tmp_path, monkeypatch):
    plot = "import matplotlib.pyplot as plt\nplt.plot([1, 2], [3, 5])\nplt.title('A title')\nplt.show()"
    (expected,) = outputs(tmp_path, plot)
    (tmp_path / "matplotlibrc").write_text(
        "font.family: Malgun Gothic\nsavefig.frameon: True\nlines.linewidth: 9"
    )
    monkeypatch.setenv("MATPLOTLIBRC", str(tmp_path))
    (found,) = outputs(tmp_path, plot)
    assert found.data["image/png"] == expected.data["image/png"]


def test_there_is_a_kernel_for_each_core_unless_the_user_says_otherwise(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda process: {0, 2, 4, 6, 8}, raising=False)
    monkeypatch.delenv("TWOPHASE_KERNELS", raising=False)
    assert execution.kernels_at_a_time() == 5
    monkeypatch.setenv("TWOPHASE_KERNELS", "3")
    assert execution.kernels_at_a_time() == 3
    monkeypatch.setenv("TWOPHASE_KERNELS", "0")
    with pytest.raises(ValueError, match="TWOPHASE_KERNELS is '0'"):
        execution.kernels_at_a_time()
