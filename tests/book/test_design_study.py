"""The design study's march, against a step-by-step one with CoolProp and `fluids`."""

import math
import re

import fluids
import pytest
from CoolProp.CoolProp import PropsSI
from scipy.optimize import brentq

import in_process
from outputs import glued_text, shown_text, table_rows
from twophase import boiling, saturation


def length_by_steps(fluid, duty=2000, D=0.008, x_in=0.1, x_out=0.65, steps=200, factor=1):
    """The length, and the heat flux at the outlet."""

    def saturated(key, p):
        return [PropsSI(key, "P", p, "Q", quality, fluid) for quality in (0, 1)]

    def momentum(p, x):
        rho_l, rho_v = saturated("D", p)
        void = fluids.Zivi(x, rho_l, rho_v)
        return G**2 * (x**2 / (void * rho_v) + (1 - x) ** 2 / ((1 - void) * rho_l))

    def excess(q, sat, x):
        h = factor * boiling.gungor_winterton_1987(sat, G=G, q=q, x=x, D=D)
        return q * (1 / h + 1 / 5000) - (283.15 - sat.T)

    p = p_out = PropsSI("P", "T", 273.15, "Q", 0, fluid)
    i_l, i_v = saturated("H", p)
    m = duty / ((x_out - x_in) * (i_v - i_l))
    G, length, friction = m / (math.pi * D**2 / 4), 0.0, 0.0
    fluxes = []
    for step in range(steps):  # from the outlet upstream
        x = PropsSI("Q", "P", p, "H", i_l + x_out * (i_v - i_l) - duty / m * (step + 0.5) / steps, fluid)
        fluxes.append(brentq(excess, 1, 1e5, (saturation(fluid, p=p), x), rtol=1e-5))
        dz = duty / steps / (fluxes[-1] * math.pi * D)
        friction += fluids.Muller_Steinhagen_Heck(m, x, *saturated("D", p), *saturated("V", p), D, L=dz)
        length, p = length + dz, p_out + friction + momentum(p_out, x_out) - momentum(p, x)
    return length, fluxes[0]


@pytest.mark.parametrize(("name", "fluid"), [("ammonia", "Ammonia"), ("CO₂", "CO2"), ("R-134a", "R134a")])
def test_lengths_and_margins(executed, name, fluid):
    notebook = executed("design_study")
    length, longer = (length_by_steps(fluid, factor=factor)[0] for factor in (1, 1 / 1.3))
    assert float(table_rows(notebook, "table_three_fluids")[name]["length [m]"]) == pytest.approx(
        length, rel=0.005
    )
    margin = table_rows(notebook, "table_spread")[name]["if h was 30\xa0% too high [%]"]
    assert float(margin) == pytest.approx(100 * (longer / length - 1), abs=1)


def cheng_dryout_by_hand(D):
    (rho_l, rho_v), (i_l, i_v), (sigma, _) = (
        [PropsSI(key, "T", 273.15, "Q", quality, "CO2") for quality in (0, 1)] for key in "DHI"
    )
    G, buoyancy = 2000 / (0.55 * (i_v - i_l)) / (math.pi * D**2 / 4), 9.80665 * (rho_l - rho_v)
    We, Fr = G**2 * D / (rho_v * sigma), G**2 / (rho_v * buoyancy * D)
    flux = length_by_steps("CO2", D=D, steps=20)[1] / (
        0.131 * rho_v**0.5 * (i_v - i_l) * (sigma * buoyancy) ** 0.25
    )
    return 0.58 * math.exp(0.52 - 0.236 * (We * Fr) ** 0.17 * (rho_v / rho_l) ** 0.25 * flux**0.27)


def test_the_co2_bore_is_the_narrowest_that_stays_wet(executed):
    row = table_rows(executed("design_study"), "table_bores")["CO₂"]
    chosen, step = float(row["wet by both [mm]"]) / 1e3, (16 / 3) ** (1 / 24)
    assert cheng_dryout_by_hand(chosen) > 0.65 > cheng_dryout_by_hand(chosen / step)


def test_designs_that_dry_out_enter_no_range():
    notebook = in_process.run("design_study", {"x_out": 0.9})
    assert glued_text(notebook, "by_method") == glued_text(notebook, "by_fluid") == "an unknown amount"


HARDEST = {"duty": 3000, "T_sat": 253.15, "approach": 8, "h_outside": 2000, "D": 0.006, "x_in": 0.3}


@pytest.mark.parametrize(
    ("x_out", "said"),
    [
        # With no slip, flow chokes near (p rho_v / x)^0.5: 1230 and 1000 kg/(m² s), where G is 1660 and 830.
        (0.6, "R-134a chokes"),
        (0.9, "R-134a cannot meet the duty"),
    ],
)
def test_a_tube_that_cannot_exist_is_said_to_be_so_and_gets_no_number(x_out, said):
    notebook = in_process.run("design_study", HARDEST | {"x_out": x_out})
    assert said in shown_text(notebook)
    assert table_rows(notebook, "table_three_fluids")["R-134a"]["length [m]"] == "–"
    assert not re.findall(r".*\b(?:nan|inf|no value)\b.*", shown_text(notebook))
