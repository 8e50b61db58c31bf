"""Lithium bromide solution, and its film on a horizontal tube.

Arguments are floats or NumPy arrays in SI units, and ``w`` is the mass fraction of LiBr. NaN gives NaN.
Properties come from CoolProp's ``INCOMP::LiBr``, which does not know where the salt crystallises: ask
`crystallisation_temperature`. Its enthalpy is left out because it lacks the heat of mixing: use
`heat_of_absorption` and ``cp``.
"""

import math
import threading
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import Array, Values, as_array, check_shapes, checked, choose, refuse, unwrapped
from .groups import GRAVITY

__all__ = [
    "Solution",
    "cho_2002",
    "crystallisation_temperature",
    "diffusivity",
    "equilibrium_temperature",
    "film_nusselt",
    "film_reynolds",
    "heat_of_absorption",
    "libr_solution",
    "wetted_film_nusselt",
]

_T_MIN, _T_MAX, _W_MAX = 273.15, 499.0, 0.75  # just inside the ends of CoolProp's fit
_WATER_GAS_CONSTANT = 461.52  # J/(kg K)
_CHO_EXPONENTS = {"printed": 6.688, "inferred": 0.688}
_MEAN_CUBE_ROOT_OF_SINE = math.gamma(2 / 3) / (math.sqrt(math.pi) * math.gamma(7 / 6))
_LIBR_MOLAR_MASS = 0.086845  # kg/mol
_KIM_DIFFUSIVITY = (1.3528, 0.19881, -0.036382, 0.0020299, -0.000039375)  # 10⁻⁹ m²/s, by power of molality
_BORYTA_CELSIUS = {
    0.5475: -8.94, 0.5592: -4.54, 0.5681: 1.11, 0.5722: 5.10, 0.5808: 9.93, 0.5867: 18.99, 0.6063: 24.29,
    0.6250: 33.14, 0.6396: 38.26, 0.6517: 44.27, 0.6582: 50.35, 0.6616: 57.58, 0.6655: 63.42, 0.6737: 70.90,
}  # fmt: skip


@dataclass(frozen=True)
class Solution:
    """A state of LiBr in water. Make one with `libr_solution`.

    Attributes
    ----------
    T, w : float or array
        Temperature, K, and mass fraction of LiBr.
    p : float or array
        Pressure of the water vapour that would be in equilibrium with it, Pa.
    rho, mu, k, cp : float or array
        Density, kg/m³; viscosity, Pa s; conductivity, W/(m K); specific heat, J/(kg K).
    """

    T: Values
    w: Values
    p: Values
    rho: Values
    mu: Values
    k: Values
    cp: Values

    @property
    def Pr(self) -> Values:
        """Prandtl number."""
        return self.cp * self.mu / self.k

    @property
    def viscous_length(self) -> Values:
        """The scale (ν²/g)^(1/3) of a falling film's thickness, m."""
        return ((self.mu / self.rho) ** 2 / GRAVITY) ** (1 / 3)


@cache
def _coolprop(thread: int) -> tuple[Any, int]:
    from CoolProp import CoolProp  # takes seconds

    return CoolProp.AbstractState("INCOMP", "LiBr"), CoolProp.QT_INPUTS


def _state(T: float, w: float) -> Any:
    state, saturated = _coolprop(threading.get_ident())
    state.set_mass_fractions([w])
    state.update(saturated, 0, T)
    return state


def _properties(T: float, w: float) -> tuple[float, ...]:
    if math.isnan(T + w):
        return (math.nan,) * 5
    state = _state(T, w)
    return state.p(), state.rhomass(), state.viscosity(), state.conductivity(), state.cpmass()


def _log_pressure(T: float, w: float) -> float:
    return math.nan if math.isnan(T + w) else math.log(_state(T, w).p())


def _broadcast(**arrays: Array) -> list[Array]:
    check_shapes(arrays)
    return [array.copy() for array in np.broadcast_arrays(*arrays.values())]


def _mass_fraction(w: ArrayLike, low: float = 0, high: float = _W_MAX) -> Array:
    w = as_array("w", w)
    refuse("w", w, (w < low) | (w > high), f"must be a mass fraction from {low} to {high}")
    return w


def _checked_state(T: ArrayLike, w: ArrayLike) -> list[Array]:
    T = as_array("T", T)
    refuse("T", T, (T < _T_MIN) | (T > _T_MAX), f"must be from {_T_MIN:g} to {_T_MAX:g} K")
    return _broadcast(T=T, w=_mass_fraction(w))


def libr_solution(*, T: ArrayLike, w: ArrayLike) -> Solution:
    """The solution at a temperature in K and a mass fraction of LiBr.

    Examples
    --------
    >>> round(libr_solution(T=314.15, w=0.58).rho)
    1667
    """
    T, w = _checked_state(T, w)
    return Solution(*map(unwrapped, (T, w, *np.vectorize(_properties, [float] * 5)(T, w))))


def equilibrium_temperature(*, p: ArrayLike, w: ArrayLike) -> Values:
    """The temperature, K, below which the solution absorbs water vapour at the pressure ``p`` in Pa.

    It rests on CoolProp's fit. From 0.7 to 10 kPa, that is within 0.5 K of Pátek and Klomfar's (2006)
    equation for ``w`` from 0.55 to 0.70. In a weaker solution it is up to 1.2 K too high, near 0.48, or
    1.0 K too low: at 933 Pa and 0.5 it gives 27.9 °C for their 26.8 °C.
    """
    from scipy.optimize import brentq

    def solve(p: float, w: float) -> float:
        if math.isnan(p + w):
            return math.nan
        low, high = _state(_T_MIN, w).p(), _state(_T_MAX, w).p()
        if not low <= p <= high:
            raise ValueError(f"p = {p:.10g}: must be from {low:.4g} to {high:.4g} Pa at w = {w:g}")
        return brentq(lambda T: _log_pressure(T, w) - math.log(p), _T_MIN, _T_MAX)

    p, w = _broadcast(p=checked("p", p), w=_mass_fraction(w))
    return unwrapped(np.vectorize(solve, [float])(p, w))


def heat_of_absorption(*, T: ArrayLike, w: ArrayLike) -> Values:
    """Heat set free, J/kg, when vapour at ``T`` dissolves: the latent heat plus the heat of dilution.

    It is R T² ∂ln p/∂T at constant ``w`` (Clausius-Clapeyron). That takes the vapour as an ideal gas, which
    suits an absorber's few kPa but not a generator's high pressure.
    """
    T, w = _checked_state(T, w)
    step, log_pressure = 0.01, np.vectorize(_log_pressure, [float])
    rise = log_pressure(T + step, w) - log_pressure(T - step, w)
    return unwrapped(_WATER_GAS_CONSTANT * T**2 * rise / (2 * step))


def diffusivity(*, T: ArrayLike, w: ArrayLike) -> Values:
    """Diffusivity of water in the solution, m²/s, for ``w`` from 0.4 to 0.7.

    It is a fit at 25 °C, carried to other temperatures in proportion to T/μ (Stokes-Einstein). The fit is
    from K. J. Kim's thesis (Arizona State University, 1992, p. 189). We know it from one source,
    M. Mittermaier's film model, which states no range of temperature.

    Examples
    --------
    >>> round(1e9 * diffusivity(T=314.15, w=0.58), 2)
    1.38
    """
    T, w = _checked_state(T, _mass_fraction(w, 0.4, 0.7))
    molality = w / (_LIBR_MOLAR_MASS * (1 - w))
    at_25_degrees = 1e-9 * np.polynomial.polynomial.polyval(molality, _KIM_DIFFUSIVITY)
    thinning = libr_solution(T=298.15, w=w).mu / libr_solution(T=T, w=w).mu
    return unwrapped(at_25_degrees * T / 298.15 * thinning)


def crystallisation_temperature(*, w: ArrayLike) -> Values:
    """The temperature, K, below which the salt can crystallise, for ``w`` from 0.5475 to 0.6737.

    It joins points of Boryta (J. Chem. Eng. Data 15, 1970, 142), as the openACHP project transcribes them,
    by straight lines. Above 1 °C a separate fit to his data is within 3 K of them. The range starts at −9 °C,
    so a weaker solution stays liquid on any wall that is cooled by water.

    Examples
    --------
    >>> round(crystallisation_temperature(w=0.61) - 273.15)
    26
    """
    w = _mass_fraction(w, min(_BORYTA_CELSIUS), max(_BORYTA_CELSIUS))
    return unwrapped(273.15 + np.interp(w, list(_BORYTA_CELSIUS), list(_BORYTA_CELSIUS.values())))


def film_reynolds(solution: Solution, *, Gamma: ArrayLike) -> Values:
    """Re = 4 Γ/μ, where ``Gamma`` is the flow down one side of a metre of tube, kg/(m s)."""
    return unwrapped(4 * checked("Gamma", Gamma) / solution.mu)


def film_nusselt(solution: Solution, *, h: ArrayLike) -> Values:
    """Nu = (h/k) (ν²/g)^(1/3), for ``h`` in W/(m² K)."""
    return unwrapped(checked("h", h) * solution.viscous_length / solution.k)


def wetted_film_nusselt(*, Re: ArrayLike) -> Values:
    """Mean Nu = 0.906 Re^(−1/3) of Nusselt's smooth laminar film, which wets the whole tube.

    Heat is conducted straight across the film, so the driving difference is from its surface to the wall.
    """
    return unwrapped(_MEAN_CUBE_ROOT_OF_SINE * (0.75 * checked("Re", Re)) ** (-1 / 3))


def cho_2002(*, Re: ArrayLike, roughness: ArrayLike, D: ArrayLike, reading: str) -> Values:
    """Film Nusselt number of eq. (8) of Cho et al. (2002): Nu = 0.024 Re^n (1 + 10⁶ ε/D)^0.107.

    It was fitted to LiBr solution on copper tubes of 16 mm, for Re from 7 to 60 and ε up to 11.4 μm.

    Parameters
    ----------
    Re : float or array
        Film Reynolds number.
    roughness, D : float or array
        Roughness ε (0 for a bare tube) and diameter of the tube, both in m.
    reading : {"printed", "inferred"}
        The text available to us has n = 6.688, which gives impossible values. n = 0.688 is our
        inference, and is unconfirmed.

    Examples
    --------
    >>> round(cho_2002(Re=20, roughness=0, D=0.016, reading="inferred"), 3)
    0.189
    """
    choose("reading", reading, _CHO_EXPONENTS)
    Re, roughness, D = _broadcast(
        Re=checked("Re", Re), roughness=as_array("roughness", roughness), D=checked("D", D)
    )
    refuse("roughness", roughness, (roughness < 0) | (roughness >= D), "must be from 0 to below D, in metres")
    with np.errstate(over="ignore"):
        Nu = 0.024 * Re ** _CHO_EXPONENTS[reading] * (1 + 1e6 * roughness / D) ** 0.107
    refuse("Re", Re, np.isinf(Nu), "is too large for this reading")
    return unwrapped(Nu)
