import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from scipy.integrate import quad

from twophase import absorption, saturation
from twophase.absorption import cho_2002, equilibrium_temperature, heat_of_absorption, libr_solution

TUBE = {"Re": 20, "roughness": 0, "D": 0.016, "reading": "inferred"}


# p, rho and cp are from the equations of Patek and Klomfar (2006); mu and k from separate published fits.
@pytest.mark.parametrize(
    ("w", "T", "p", "rho", "cp", "mu", "k", "Pr"),
    [
        (0.55, 309.15, 957.7, 1613.3, 2016.5, 3.744e-3, 0.4390, 17.2),
        (0.58, 314.15, 905.1, 1666.7, 1945.0, 4.358e-3, 0.4308, 19.7),
        (0.61, 319.15, 845.1, 1723.7, 1869.5, 5.179e-3, 0.4216, 23.0),
    ],
)
def test_properties_agree_with_published_equations(w, T, p, rho, cp, mu, k, Pr):
    solution = libr_solution(T=T, w=w)
    assert solution.p == pytest.approx(p, rel=0.03)
    assert (solution.rho, solution.cp, solution.k) == pytest.approx((rho, cp, k), rel=0.004)
    assert (solution.mu, solution.Pr) == pytest.approx((mu, Pr), rel=0.02)
    assert equilibrium_temperature(p=p, w=w) == pytest.approx(T, abs=0.5)


def test_without_salt_it_is_water():
    water = saturation("water", T=313.15)
    assert libr_solution(T=water.T, w=0).p == pytest.approx(water.p, rel=0.02)
    assert heat_of_absorption(T=water.T, w=0) == pytest.approx(water.i_lv, rel=0.01)


def test_salt_adds_a_heat_of_dilution():
    heats = heat_of_absorption(T=313.15, w=[0.5, 0.55, 0.6])
    assert np.all(np.diff([saturation("water", T=313.15).i_lv, *heats]) > 0)


def test_coolprop_enthalpy_still_lacks_the_heat_of_mixing():
    at_20_degrees = [PropsSI("H", "T", 293.15, "P", 101325, f"INCOMP::LiBr[{w}]") for w in (0, 0.3, 0.6)]
    assert at_20_degrees == pytest.approx([0, 0, 0], abs=1)


def test_equilibrium_temperature_inverts_the_pressure_over_the_whole_range():
    solution = libr_solution(T=np.linspace(273.15, 499, 9)[:, np.newaxis], w=np.linspace(0, 0.75, 6))
    assert equilibrium_temperature(p=solution.p, w=solution.w) == pytest.approx(solution.T)
    assert np.all(heat_of_absorption(T=solution.T, w=solution.w) > 0)


def test_diffusivity_by_hand():
    # At 25 °C only the polynomial is left. 46.48 % is ten moles to a kilogram of water.
    by_hand = 1.3528 + 1.9881 - 3.6382 + 2.0299 - 0.39375
    assert 1e9 * absorption.diffusivity(T=298.15, w=0.86845 / 1.86845) == pytest.approx(by_hand)
    inlets = absorption.diffusivity(T=[309.15, 314.15, 319.15], w=[0.55, 0.58, 0.61])
    assert 1e9 * inlets == pytest.approx([1.356, 1.380, 1.384], abs=1e-3)  # from a separate calculation


def test_crystallisation_line_rises_and_is_near_a_separate_fit():
    w, by_absorptionlib = [0.58, 0.61, 0.63, 0.65], [11.1, 27.5, 32.6, 45.0]
    assert absorption.crystallisation_temperature(w=w) - 273.15 == pytest.approx(by_absorptionlib, abs=2.7)
    line = absorption.crystallisation_temperature(w=np.linspace(0.5475, 0.6737, 200))
    assert np.all(np.diff(line) > 0)
    assert line[[0, -1]] - 273.15 == pytest.approx([-8.94, 70.90])


def test_nan_stays_nan_and_one_value_is_a_float():
    w = [0.55, np.nan]
    for values in (
        libr_solution(T=310, w=w).mu,
        heat_of_absorption(T=310, w=w),
        equilibrium_temperature(p=940, w=w),
        absorption.diffusivity(T=310, w=w),
        absorption.crystallisation_temperature(w=[0.6, np.nan]),
        cho_2002(**TUBE | {"Re": w}),
    ):
        assert np.isnan(values).tolist() == [False, True]
    assert type(libr_solution(T=310, w=0.55).k) is float
    assert libr_solution(T=[], w=0.55).k.shape == (0,)


def test_film_groups_by_hand():
    solution = absorption.Solution(T=300, w=0.5, p=900, rho=1600, mu=0.004, k=0.4, cp=2000)
    assert absorption.film_reynolds(solution, Gamma=0.02) == pytest.approx(20)
    assert absorption.film_nusselt(solution, h=1000) == pytest.approx(2500 * 8.6057e-5, rel=1e-4)


def test_wetted_film_is_the_mean_conductance_round_the_tube():
    solution, Gamma = libr_solution(T=314.15, w=0.58), 0.02
    thinnest = (3 * solution.mu * Gamma / (solution.rho**2 * 9.80665)) ** (1 / 3)
    h = quad(lambda angle: solution.k * np.sin(angle) ** (1 / 3) / thinnest, 0, np.pi)[0] / np.pi
    Re = absorption.film_reynolds(solution, Gamma=Gamma)
    assert absorption.wetted_film_nusselt(Re=Re) == pytest.approx(absorption.film_nusselt(solution, h=h))


def test_cho_by_hand():
    assert cho_2002(**TUBE | {"Re": [7, 20, 60]}) == pytest.approx([0.092, 0.189, 0.401], abs=5e-4)
    rough = cho_2002(**TUBE | {"roughness": [0.386e-6, 6.968e-6, 11.359e-6]})
    assert rough / cho_2002(**TUBE) == pytest.approx([1.41, 1.92, 2.02], abs=5e-3)
    assert cho_2002(**TUBE | {"reading": "printed"}) / cho_2002(**TUBE) == pytest.approx(20**6)


def test_cho_has_no_default_reading():
    with pytest.raises(TypeError, match="reading"):
        cho_2002(Re=20, roughness=0, D=0.016)


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (libr_solution, {"T": 41, "w": 0.58}, "T = 41: must be from 273.15"),
        (libr_solution, {"T": 314, "w": 58}, "w = 58: must be a mass fraction"),
        (libr_solution, {"T": [300, 310], "w": [0.5, 0.55, 0.6]}, "do not broadcast"),
        (heat_of_absorption, {"T": np.inf, "w": 0.5}, "must be finite"),
        (equilibrium_temperature, {"p": 0.94, "w": 0.58}, "p = 0.94: must be from"),
        (absorption.diffusivity, {"T": 314, "w": 0.3}, "w = 0.3: must be a mass fraction from 0.4 to 0.7"),
        (absorption.diffusivity, {"T": 41, "w": 0.58}, "T = 41: must be from 273.15"),
        (absorption.crystallisation_temperature, {"w": 0.5}, "w = 0.5: .* from 0.5475 to 0.6737"),
        (absorption.crystallisation_temperature, {"w": 0.7}, "w = 0.7: .* from 0.5475 to 0.6737"),
        (absorption.wetted_film_nusselt, {"Re": 0}, "Re = 0"),
        (cho_2002, TUBE | {"reading": "corrected"}, "'printed', 'inferred'"),
        (cho_2002, TUBE | {"roughness": 6.968}, "in metres"),
        (cho_2002, TUBE | {"roughness": -1e-6}, "roughness = -1e-06"),
        (cho_2002, TUBE | {"Re": 1e60, "reading": "printed"}, "too large"),
    ],
)
def test_bad_input_is_refused_by_name(function, arguments, message):
    with pytest.raises(ValueError, match=message):
        function(**arguments)


def patek_klomfar_temperature(p, w):
    """Their equation for the vapour pressure, which is linear in T."""
    y = w / 0.08685 / (w / 0.08685 + (1 - w) / 0.018015268)
    constant = [(-241.303, 3, 0), (1.9175e7, 4, 5), (-1.75521e8, 4, 6), (3.25432e7, 8, 3)]
    linear = [(392.571, 1, 0), (-2126.26, 1, 2), (1.85127e8, 4, 6), (1912.16, 6, 0)]
    offset, slope = (sum(a * y**m * (0.4 - y) ** n for a, m, n in terms) for terms in (constant, linear))
    return (PropsSI("T", "P", p, "Q", 0, "Water") + offset) / (1 - slope / 647.096)


@pytest.mark.parametrize("p", [700, 933, 2000, 5000, 10000])
def test_the_equilibrium_temperature_errs_no_more_than_its_docstring_says(p):
    w = np.arange(71) / 100
    error = equilibrium_temperature(p=p, w=w) - patek_klomfar_temperature(p, w)
    assert patek_klomfar_temperature(933, 0.5) == pytest.approx(273.15 + 26.80, abs=0.005)
    assert np.abs(error[55:]).max() < 0.5
    assert -1 < error.min() < error.max() < 1.2
