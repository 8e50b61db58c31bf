"""Expected sizes are from the definitions: 1 lb = 0.45359237 kg, 1 ft = 0.3048 m, g = 9.80665 m/s²."""

import numpy as np
import pytest

from twophase.units import from_si, to_si

POUND, FOOT, INCH, GRAVITY = 0.45359237, 0.3048, 0.0254, 9.80665
BTU = 4186.8 * POUND / 1.8

SIZES = [
    (["1", "-", "", "–", "kg/kg"], "1", 1),
    (["%", "wt%", "％"], "1", 0.01),
    (["W/m2K", "W/m^2 K", "W/(m²·K)", "W m-2 K-1", "W·m⁻²·K⁻¹", "W/m2/K", "W/m2.K", "w/m2k"], "W/m2K", 1),
    (["W/m2°C", "W/m2-C", "W/㎡℃", "W/m**2/degC", "W/m^{2}K", "Wm-2K-1"], "W/m2K", 1),
    (["kW/m2K", "KW/M2K", "㎾/㎡K"], "W/m2K", 1e3),
    (["kcal/m2hr°C", "kcal/m²h℃", "Kcal/m2 hr C", "㎉/㎡h℃"], "W/m2K", 1.163),
    (["Btu/hr-ft2-F", "BTU/(h·ft²·°F)", "Btu/hr ft^2 deg F"], "W/m2K", BTU / 3600 / FOOT**2 * 1.8),
    (["W/mK", "W/m·K"], "W/m/K", 1),
    (["kg/m2s", "kg/m²s", "kg/(m2 s)", "kg/s-m2", "kg/m2sec", "(kg/s)/m2"], "kg/m2s", 1),
    (["kg/m2hr", "kg/m2h"], "kg/m2s", 1 / 3600),
    (
        ["10^6 kg/m2hr", "1e6 kg/m2hr", "×10⁶ kg/m²hr", "x 10**6 kg/m2h", "(×10^6) kg/m2hr"],
        "kg/m2s",
        1e6 / 3600,
    ),
    (["10⁻³ kg/s", "1E-03 kg/s", "kg/s ×10^-3", "kg/s×10⁻³", "kg/s (x10^{−3})", "10^-3·kg/s"], "kg/s", 1e-3),
    (["10^3", "×10^3"], "1", 1e3),
    (["lbm/hr-ft2"], "kg/m2s", POUND / 3600 / FOOT**2),
    (["kgf/cm2", "kgf/cm²", "kg/cm2", "kg/㎠ abs", "ata"], "Pa", GRAVITY * 1e4),
    (["psia", "psi", "lb/in2"], "Pa", POUND * GRAVITY / INCH**2),
    (["bar", "bara", "bar(a)", "BAR"], "Pa", 1e5),
    (["MPa", "Mpa", "㎫"], "Pa", 1e6),
    (["mmAq", "mmH2O"], "Pa", GRAVITY),
    (["kPa/m", "KPa/m"], "Pa/m", 1e3),
    (["bar/m"], "Pa/m", 1e5),
    (["mm", "㎜", "MM"], "m", 1e-3),
    (["um", "µm", "μm"], "m", 1e-6),
    (["kg/min"], "kg/s", 1 / 60),
    (["g/s"], "kg/s", 1e-3),
    (["L/min", "ℓ/min", "lpm"], "m3/s", 1e-3 / 60),
    (["mPa s", "mPa·s", "cP"], "kg/ms", 1e-3),
    (["mN/m", "dyn/cm"], "N/m", 1e-3),
    (["kcal/kg°C"], "J/kgK", 4186.8),
]


@pytest.mark.parametrize(("unit", "like", "size"), [(u, like, s) for units, like, s in SIZES for u in units])
def test_size(unit, like, size):
    assert to_si(2, unit, like=like) == pytest.approx(2 * size, rel=1e-9)


@pytest.mark.parametrize(
    ("value", "unit"),
    [(5, unit) for unit in ("degC", "°C", "C", "℃", "ºC", "oC", "deg C", "deg. C", "Celsius")]
    + [(278.15, "K"), (41, "°F"), (41, "F"), (500.67, "R")],
)
def test_a_temperature_unit_alone_is_absolute(value, unit):
    assert to_si(value, unit) == pytest.approx(278.15)
    assert from_si(278.15, unit) == pytest.approx(value)


def test_arrays_keep_their_shape_and_gaps():
    np.testing.assert_allclose(to_si([[1, np.nan]], "mm"), [[1e-3, np.nan]])


@pytest.mark.parametrize("unit", ["psig", "barg", "bar(g)", "kPa gauge", "kgf/cm2G", "MPaG"])
def test_gauge_pressure_is_refused(unit):
    with pytest.raises(ValueError, match="gauge"):
        to_si(1, unit)


@pytest.mark.parametrize(
    "unit", ["bananas", "W/", "/m", "10 W", "1e3", "W/10^3 m2", "kPa/100m", "m22", "kJ/(kg/s)"]
)
def test_unknown_unit_is_named(unit):
    with pytest.raises(ValueError, match="unknown unit"):
        to_si(1, unit)


def test_milli_or_mega_is_not_guessed():
    with pytest.raises(ValueError, match="milli or mega"):
        to_si(1, "mpa")


def test_like_checks_the_dimension():
    with pytest.raises(ValueError, match="'kW/m2' is not a unit like W/m2K"):
        to_si(1, "kW/m2", like="W/m2K")
