"""From a rig's readings to heat transfer coefficients, and their uncertainty. All in SI units."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arguments import Array, Values, as_array, check_shapes, checked, choose, refuse, unwrapped
from ._settings import setting_numbers
from ._warnings import warn
from .properties import Saturation, saturation
from .properties._liquid import bulk_temperature, liquid_enthalpy
from .properties._model import fluid_model

__all__ = [
    "film_coefficient",
    "heat_flux",
    "heat_transfer_coefficient",
    "heated_tube",
    "inner_wall_temperature",
    "lmtd",
    "propagate",
    "quality_along_tube",
]


def heat_flux(*, power: ArrayLike, D: ArrayLike, L: ArrayLike) -> Values:
    """Heat flux (W/m²) on the bore of a tube of diameter ``D`` and length ``L`` (m), from a power (W)."""
    return unwrapped(as_array("power", power) / (np.pi * checked("D", D) * checked("L", L)))


def inner_wall_temperature(
    *, T_outer: ArrayLike, q: ArrayLike, D: ArrayLike, D_outer: ArrayLike, k_wall: ArrayLike, heating: str
) -> Values:
    """Temperature of the bore (K), from that of the tube's insulated outer surface.

    Parameters
    ----------
    T_outer : float or array
        Outer wall temperature, K.
    q : float or array
        Heat flux on the bore, W/m².
    D, D_outer : float or array
        Inner and outer diameter, m.
    k_wall : float or array
        Conductivity of the wall, W/(m K).
    heating : str
        "joule" for a current through the wall itself, "outside" for a heater wound on it.
    """
    choose("heating", heating, ("joule", "outside"))
    inner, outer = checked("D", D), checked("D_outer", D_outer)
    refuse("D_outer", outer, outer <= inner, "must be greater than D")
    shape = np.log(outer / inner)
    if heating == "joule":
        shape = outer**2 / (outer**2 - inner**2) * shape - 0.5
    drop = checked("q", q) * inner / (2 * checked("k_wall", k_wall)) * shape
    return unwrapped(as_array("T_outer", T_outer) - drop)


def heat_transfer_coefficient(*, q: ArrayLike, T_wall: ArrayLike, T_sat: ArrayLike) -> Values:
    """h = q / (T_wall − T_sat) for boiling, in W/(m² K), from W/m² and K.

    For a blend, give its local temperature, ``sat.temperature(x)``, as ``T_sat``.
    """
    wall = as_array("T_wall", T_wall)
    superheat = wall - as_array("T_sat", T_sat)
    refuse("T_wall", wall, superheat <= 0, "must be above T_sat")
    return unwrapped(checked("q", q) / superheat)


def quality_along_tube(
    sat: Saturation, *, G: ArrayLike, q: ArrayLike, D: ArrayLike, z: ArrayLike, x_in: ArrayLike = 0.0
) -> Values:
    """Equilibrium quality ``z`` metres along an evenly heated tube, at constant pressure.

    It is not clipped: below 0 the liquid is subcooled, and above 1 the vapour is superheated.
    """
    gained = 4 * as_array("q", q) * as_array("z", z) / (checked("G", G) * checked("D", D))
    return unwrapped(as_array("x_in", x_in) + gained / sat.i_lv)


def lmtd(dT_1: ArrayLike, dT_2: ArrayLike) -> Values:
    """Logarithmic mean (K) of the temperature differences at the two ends of an exchanger.

    Examples
    --------
    >>> lmtd(5, 5), round(lmtd(20, 10), 3)
    (5.0, 14.427)
    """
    first, second = checked("dT_1", dT_1), checked("dT_2", dT_2)
    with np.errstate(invalid="ignore"):
        return unwrapped(
            np.where(first == second, first, (first - second) / np.log1p((first - second) / second))
        )


def film_coefficient(*, U: ArrayLike, h_other: ArrayLike, wall_resistance: ArrayLike = 0.0) -> Values:
    """The unknown side's h from 1/U = 1/h + 1/h_other + R, all on one area, in W/(m² K) and m² K/W."""
    overall = checked("U", U)
    left = 1 / overall - 1 / checked("h_other", h_other) - as_array("wall_resistance", wall_resistance)
    refuse("U", overall, left <= 0, "is more than the other side and the wall alone allow")
    return unwrapped(1 / left)


def propagate(
    function: Callable[..., Values], values: Mapping[str, float], uncertainties: Mapping[str, float]
) -> dict[str, Values]:
    """First-order uncertainty of ``function(**values)``, for independent errors.

    Returns each input's contribution in the result's units, and their root sum of squares as "total".

    Examples
    --------
    >>> parts = propagate(lambda a, b: a + b, {"a": 1, "b": 2}, {"a": 0.3, "b": 0.4})
    >>> round(parts["total"], 6)
    0.5
    """
    parts: dict[str, Values] = {}
    for name, uncertainty in uncertainties.items():
        choose("uncertainty", name, values)
        step = 1e-3 * uncertainty
        above, below = (function(**{**values, name: values[name] + change}) for change in (step, -step))
        parts[name] = unwrapped(np.abs(above - below) / 2e-3)
    return parts | {"total": unwrapped(np.sqrt(sum(part**2 for part in parts.values())))}


def heated_tube(
    fluid: str,
    *,
    power: ArrayLike,
    mass_flow: ArrayLike,
    p_in: ArrayLike,
    dp: ArrayLike,
    D: ArrayLike,
    L: ArrayLike,
    z: ArrayLike,
    T_in: ArrayLike | None = None,
    x_in: ArrayLike | None = None,
    T_wall: ArrayLike | None = None,
    T_outer: ArrayLike | None = None,
    D_outer: ArrayLike | None = None,
    k_wall: ArrayLike | None = None,
    heating: str = "joule",
    heat_loss: ArrayLike = 0.0,
    dp_share: ArrayLike | None = None,
    uncertainty: Mapping[Any, ArrayLike] | None = None,
    all_stations: bool = False,
) -> dict[str, Any]:
    """Reduce the readings of an evenly heated tube to local boiling coefficients.

    The arguments broadcast, so the columns of a log with one row a station may hold many runs. The enthalpy
    rises evenly along the tube, and with the local pressure it gives x and the fluid's temperature, on which
    h is based. A blend warms from its bubble to its dew point as it boils. Conduction along the wall is
    neglected.

    Parameters
    ----------
    fluid : str
        Such as "R134a".
    power, heat_loss : float or array
        The heater's power, and what of it is lost to the room, W.
    mass_flow : float or array
        kg/s.
    p_in, dp : float or array
        Absolute pressure where the heating starts, and its fall over the heated length, Pa.
    D, L, z : float or array
        Bore, heated length, and each station's distance from the start of heating, m.
    T_in, x_in : float or array
        Give one: the temperature of a subcooled inlet, K, or the inlet's equilibrium quality.
    T_wall, T_outer : float or array
        Give one: the temperature of the bore or of the outer wall, K, as its mean around the tube.
    D_outer, k_wall, heating
        With ``T_outer``, as for `inner_wall_temperature`.
    dp_share : float or array, optional
        The share of ``dp`` that is lost by each station. By default none is lost while the liquid is
        subcooled, and from there it grows linearly. A real profile steepens along the tube, so the default
        overstates the superheat. The error of that assumption is not in the uncertainties.
    uncertainty : mapping, optional
        Each reading's uncertainty in its own unit, as in ``{"power": 10, "T_wall": 0.1}``. Entries are
        independent. A key such as ``("T_in", "T_wall")`` is one error that those readings share, as from a
        common calibration. Each is carried to first order through the whole reduction, so an error that
        enters by two routes adds or cancels as it should. The results have the entries' confidence level.
    all_stations : bool
        Keep the stations that are subcooled (x < 0, h on the bulk temperature) or superheated (x > 1, no h).
        By default they are left out with a warning, as no saturated correlation applies.

    Returns
    -------
    dict
        Columns, which `twophase.compare` and ``pandas.DataFrame`` both take: fluid, run, z, T_sat, G, q, x,
        D, h, T_wall and T_bulk, and the uncertainties u_T_sat, u_G, u_q, u_x and u_h. T_bulk is the fluid's
        own temperature. A blend's T_sat is its bubble point, and a column p_sat, Pa, settles its state.
        Readings at one setting (within 5 % or 1 K, as a logger's scans are) share a run; overwrite that
        column where they are true repeats.

    Examples
    --------
    >>> rig = dict(power=500, mass_flow=0.015, p_in=350e3, dp=0, x_in=0.1, D=0.008, L=2)
    >>> found = heated_tube("R134a", **rig, z=[0.5, 1.5], T_wall=[282, 281], uncertainty={"T_wall": 0.1})
    >>> found["x"].round(2).tolist(), found["h"].round(-1).tolist(), found["u_h"].round(-1).tolist()
    ([0.14, 0.23], [2600.0, 3520.0], [70.0, 120.0])
    """
    if (T_in is None) == (x_in is None) or (T_wall is None) == (T_outer is None):
        raise ValueError("give one of T_in and x_in, and one of T_wall and T_outer")
    if T_outer is not None and (D_outer is None or k_wall is None):
        raise ValueError("T_outer needs D_outer and k_wall, for the fall of temperature through the wall")
    positive = {"power": power, "mass_flow": mass_flow, "p_in": p_in, "D": D, "L": L, "T_in": T_in}
    positive |= {"T_wall": T_wall, "T_outer": T_outer, "D_outer": D_outer, "k_wall": k_wall}
    signed = {"dp": dp, "z": z, "x_in": x_in, "heat_loss": heat_loss, "dp_share": dp_share}
    readings = {name: checked(name, value) for name, value in positive.items() if value is not None}
    readings |= {name: as_array(name, value) for name, value in signed.items() if value is not None}
    _check_readings(fluid, readings)

    found = _stations(fluid, heating, readings)
    no_liquid = (found["x"] < 0) & np.isnan(found["T_bulk"])
    rule = "the liquid there would be frozen, or all but critical; check the inlet"
    refuse("z", readings["z"], no_liquid, rule)
    too_cold = found["T_wall"] <= found["T_bulk"]
    rule = "the wall is no warmer than the fluid there; check the pressure, and that temperatures are in K"
    refuse("z", readings["z"], too_cold, rule)
    variances = {name: np.zeros_like(found[name]) for name in ("T_sat", "G", "q", "x", "h")}
    for key, size in (uncertainty or {}).items():
        names = key if isinstance(key, tuple) else (key,)
        for name in names:
            choose("uncertainty", name, readings)
        step = as_array(f"the uncertainty of {key}", size) / 100
        try:
            step = np.broadcast_to(step, found["h"].shape)
        except ValueError:
            raise ValueError(
                f"the uncertainty of {key} has shape {step.shape}, unlike the readings"
            ) from None
        above, below = (
            _stations(fluid, heating, readings | {name: readings[name] + change for name in names})
            for change in (step, -step)
        )
        for name in variances:
            variances[name] += (50 * (above[name] - below[name])) ** 2
    found |= {f"u_{name}": np.sqrt(variance) for name, variance in variances.items()}

    columns = {"fluid": np.array(fluid), "run": _runs(fluid, readings)} | found
    single_phase = (found["x"] < 0) | (found["x"] > 1)
    kept = ~single_phase | all_stations
    if not kept.all():
        message = f"left out {np.sum(~kept)} of {kept.size} stations, which are subcooled or superheated"
        warn(f"{message}; all_stations=True keeps them")
    return {name: np.broadcast_to(column, kept.shape)[kept] for name, column in columns.items()}


def _runs(fluid: str, readings: dict[str, Array]) -> NDArray[np.str_]:
    """A label for each setting of the rig. T_sat falls along a run, so the results alone would not tell."""
    amounts: list[ArrayLike] = [readings[name] for name in ("power", "mass_flow", "D")]
    temperatures: list[ArrayLike] = [saturation(fluid, p=readings["p_in"]).T]
    if "T_in" in readings:
        inlet, inlet_label = readings["T_in"], "{:g} K"
        temperatures.append(inlet)
    else:
        inlet, inlet_label = readings["x_in"], "x = {:g}"
        amounts.append(np.exp(2.5 * inlet))  # so that 0.02 in quality counts as 5 %
    numbers = setting_numbers(amounts, temperatures)
    _, first = np.unique(numbers, return_index=True)
    shown = (readings["power"], readings["mass_flow"], readings["p_in"], inlet)
    settings = zip(*(np.broadcast_to(each, numbers.shape).flat[first] for each in shown), strict=True)
    label = "{}: {:g} W, {:g} kg/s, from {:g} Pa and " + inlet_label
    labels = [label.format(count, *setting) for count, setting in enumerate(settings, 1)]
    return np.array(labels, dtype=str)[numbers]


def _check_readings(fluid: str, readings: dict[str, Array]) -> None:
    check_shapes(readings, "readings")
    z, dp, loss = readings["z"], readings["dp"], readings["heat_loss"]
    refuse("z", z, (z < 0) | (z > readings["L"]), "must be from 0 to L")
    refuse("dp", dp, dp >= readings["p_in"], "must be less than p_in")
    refuse("heat_loss", loss, loss >= readings["power"], "must be less than the power")
    if (share := readings.get("dp_share")) is not None:
        refuse("dp_share", share, (share < 0) | (share > 1), "must be from 0 to 1")
    if (T_in := readings.get("T_in")) is not None:
        inlet = saturation(fluid, p=readings["p_in"])
        rule = "is above saturation (a blend's bubble point) at p_in; for a two-phase inlet, give x_in"
        refuse("T_in", T_in, T_in > inlet.T + 1e-6, rule)
        T_min = fluid_model(inlet.fluid).T_min
        refuse(
            "T_in", T_in, T_in < T_min, f"must be in K, and {inlet.fluid} is liquid only from {T_min:.6g} K"
        )


def _stations(fluid: str, heating: str, readings: dict[str, Array]) -> dict[str, Array]:
    given = dict(zip(readings, np.broadcast_arrays(*readings.values()), strict=True))
    D, L, z, heat = given["D"], given["L"], given["z"], given["power"] - given["heat_loss"]
    q, rise = heat_flux(power=heat, D=D, L=L), heat / given["mass_flow"]
    inlet = saturation(fluid, p=given["p_in"])
    if "T_in" in given:
        i_in = liquid_enthalpy(inlet.fluid, given["T_in"], inlet.p)
        no_liquid = np.isnan(i_in) & ~np.isnan(given["T_in"] + inlet.p)
        refuse("T_in", given["T_in"], no_liquid, "CoolProp finds no liquid at this T_in and p_in; give x_in")
    else:
        i_in = inlet.i_l + given["x_in"] * inlet.i_lv
    subcooled = (inlet.i_l - i_in) / rise  # as a share of the length
    subcooled = np.where(subcooled < 1, np.maximum(subcooled, 0), 0)
    share = given.get("dp_share", np.maximum(z / L - subcooled, 0) / (1 - subcooled))
    sat = saturation(fluid, p=given["p_in"] - given["dp"] * share)
    i = i_in + rise * z / L
    x = (i - sat.i_l) / sat.i_lv

    T_bulk = bulk_temperature(sat, np.asarray(x))
    if "T_wall" in given:
        T_wall: Values = given["T_wall"]
    else:
        wall = {name: given[name] for name in ("T_outer", "D_outer", "k_wall")}
        T_wall = inner_wall_temperature(q=q, D=D, heating=heating, **wall)
    with np.errstate(divide="ignore"):
        h = q / (T_wall - T_bulk)
    G = given["mass_flow"] / (np.pi * D**2 / 4)
    found = {"z": z, "T_sat": sat.T, "G": G, "q": q, "x": x, "D": D, "h": h, "T_wall": T_wall}
    found["T_bulk"] = T_bulk
    if fluid_model(sat.fluid).line.is_blend:
        found["p_sat"] = sat.p
    return {name: np.asarray(value) for name, value in found.items()}
