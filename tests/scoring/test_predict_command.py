"""`twophase predict`, against formulas written apart from the library's."""

import json

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

from made_up_points import grid, gungor_winterton_h
from twophase import condensation, predict, saturation
from twophase_tools.command import main

TUBE = {"fluid": "R717", "T_sat": "5 C", "G": "300 kg/m2s", "q": "20 kW/m2", "x": "0.4", "D": "8 mm"}


@pytest.fixture
def run(capsys):
    def run_predict(*flags, **changes):
        given = [f"--set={name}={value}" for name, value in (TUBE | changes).items() if value]
        return main(["predict", *given, *flags]), *capsys.readouterr()

    return run_predict


@pytest.mark.parametrize(
    "state", [{}, {"T_sat": "", "p_sat": f"{PropsSI('P', 'T', 278.15, 'Q', 0, 'R717')} Pa"}]
)
def test_values_and_flags(run, state):
    status, out, err = run("--kind", "boiling", "--format", "json", **state)
    rows = {row["correlation"]: row for row in json.loads(out, parse_constant=pytest.fail)}
    expected = gungor_winterton_h(grid(fluid="R717", T_sat=278.15, G=300, q=2e4, x=0.4, D=0.008))[0]
    assert (status, rows["gungor_winterton_1987"]["value"]) == (0, approx(expected, rel=1e-5))
    phi = rows["choi_oh_2013:phi"]
    assert (phi["out_of_range"], phi["outside"], phi["evidence"]) == (True, "D", "conjecture")
    assert "lee_2007:printed" not in rows and "No value from lee_2007" in err


def test_the_spread_leaves_out_conjectures(run):
    values = [row.value for row in predict("boiling", set=TUBE).itertuples() if row.evidence != "conjecture"]
    line = next(line for line in run()[1].splitlines() if line.startswith("All"))
    assert f"({len(values)}): median {np.median(values):.0f}," in line
    assert f"{min(values):.0f} to {max(values):.0f}" in line


def test_inside_a_range_says_what_was_not_checked(run):
    line = next(line for line in run(D="2 mm")[1].splitlines() if line.startswith("thome_2004"))
    assert "inside (not checked: fluid" in line


def test_kandlikars_factor_is_coppers_only_where_he_gave_one(run):
    assert "on copper" in run(fluid="R134a")[2]
    err = run(fluid="R1234ze(E)")[2]
    assert "so 1 was used" in err and "copper" not in err


def test_friction_needs_no_heat_flux(run):
    rows = json.loads(run("--kind", "pressure-gradient", "--format", "json", q="")[1])
    assert {row["unit"] for row in rows} == {"Pa/m"} and "friedel_1979" in {
        row["correlation"] for row in rows
    }


def test_inputs_that_only_a_plate_has():
    channel = {"fluid": "R410A", "T_sat": "30 C", "G": 30, "x": 0.5, "D": "4 mm"}
    table = predict("plate", set=channel | {"pitch": "7 mm", "angle_from_transverse_deg": "30 deg"})
    expected = condensation.han_lee_kim_2003(
        saturation("R410A", T=303.15), G=30, x=0.5, D=0.004, pitch=0.007, angle_from_transverse_deg=30
    )
    assert table.set_index("correlation")["value"]["han_lee_kim_2003"] == approx(expected)


def test_the_walls_subcooling_is_a_difference_and_agrees_with_the_flux_that_it_gives():
    def cavallini(**wall):
        slow = {"fluid": "R134a", "T_sat": "35 C", "G": 75, "x": 0.3, "D": 0.008}
        return (
            predict("condensation", set=slow | wall).set_index("correlation")["value"].get("cavallini_2006")
        )

    assert cavallini() is None
    assert cavallini(dT="3 C") == approx(cavallini(dT="5.4 F")) == approx(cavallini(q=3 * cavallini(dT=3)))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"G": "", "fluid": ""}, 'needs fluid, G too, as in --set "fluid='),
        ({"x": "1.4"}, "not a quality"),
        ({"D": "8"}, "has no unit"),
        ({"dT": "3"}, "has no unit"),
        ({"T_sat": "200 C"}, "200 C is impossible"),
        ({"fluid": "R9999"}, "R9999"),
        ({"p_sat": "1 bar"}, "they disagree"),
        ({"Tsat": "6 C"}, "T_sat twice"),
        ({"colour": "red"}, "'colour' is not one of"),
    ],
)
def test_refusals(run, changes, message):
    status, out, err = run(**changes)
    assert (status, out) == (1, "")
    assert message in err and "row" not in err


@pytest.mark.parametrize(
    ("kind", "x", "vanishes"),
    [
        ("boiling", "1", "gungor_winterton_1987"),  # h_l goes as (1 - x)^0.8
        ("boiling", "0", "dengler_addoms_1956"),  # h goes as X_tt^-0.5
        ("condensation", "1", "shah_1979"),
        ("pressure-gradient", "0", "azer_1972"),  # a multiple of the vapour's own gradient
    ],
)
def test_a_formula_that_vanishes_with_its_phase_gives_no_value(run, kind, x, vanishes):
    status, out, err = run("--kind", kind, "--format", "json", x=x)
    values = {row["correlation"]: row["value"] for row in json.loads(out)}
    assert status == 0 and vanishes not in values and min(values.values()) > 1
    assert any(vanishes in line and "falls to 0" in line for line in err.splitlines())
    assert ("Warning: at x = 1 there is no liquid" in err) == (x == "1")


@pytest.mark.parametrize(
    ("changes", "outside", "said"),
    [
        ({"G": "400 kg/m2s", "q": "5 kW/m2", "D": "10 mm"}, "no dryout", "there is no dryout"),
        (
            {"fluid": "R134a", "G": "2000 kg/m2s", "q": "1000 kW/m2", "D": "6 mm"},
            "dry from the inlet",
            "dryout from the inlet",
        ),
        ({"G": "400 kg/m2s", "q": "100 kW/m2", "D": "2 mm"}, "", ""),
    ],
)
def test_a_dryout_quality_beyond_0_or_1_says_what_it_means(run, changes, outside, said):
    _, out, err = run("--kind", "dryout", "--format", "json", T_sat="30 C", x="", **changes)
    row = next(row for row in json.loads(out) if row["correlation"] == "kim_mudawar_dryout_2013")
    assert (row["outside"], 0 < row["value"] < 1) == (outside, not outside)
    assert said in err and ("A quality of" in err) == bool(said)
