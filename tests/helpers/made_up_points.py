"""Made-up points, from formulas written apart from the library's and properties straight from CoolProp."""

import itertools

import ht
import numpy as np
import pandas as pd
from CoolProp.CoolProp import PropsSI

from twophase import add, datasets
from wpd_exports import saved, wide_csv


def grid(**values):
    """Every combination of the values, one a row."""
    lists = [np.atleast_1d(value).tolist() for value in values.values()]
    return pd.MultiIndex.from_product(lists, names=list(values)).to_frame(index=False)


def file_figures(chapter, folder, numbers=None, note="made up", suffix=""):
    """File ten points about the middle of the axes, for each series of these figures, or of all."""
    figures = datasets.metadata(datasets.papers()[chapter])["figures"]
    for number in figures if numbers is None else numbers:
        rules, axes, shares = figures[number]["series_by"], figures[number]["axes"], np.linspace(0.1, 0.6, 10)
        x, y = (
            high * shares if low == 0 else low * (high / low) ** (0.4 + shares / 3)
            for low, high in (axis["plausible"] for axis in axes.values())
        )
        settings = itertools.product(*(rule.get("values") or rule["range"] for rule in rules.values()))
        names = [" ".join([*map("{}={}".format, rules, row), ";", suffix]) for row in settings]
        series = {name: np.column_stack([x, y * 1.02**index]).tolist() for index, name in enumerate(names)}
        units = {f"{side}_unit": axis["unit"] for side, axis in axes.items()}
        add(chapter, number, saved(folder / "all.csv", wide_csv(series)), data=folder, note=note, **units)
    return folder


def _properties(points):
    fluid, T = points["fluid"].iloc[0], points["T_sat"].to_numpy(float)
    return lambda name, quality=0: PropsSI(name, "T", T, "Q", quality, fluid)


def lee_h(points, C, a, b, c):
    of = _properties(points)
    G, q, x, D = (points[name] for name in "GqxD")
    Co = ((1 - x) / x) ** 0.8 * np.sqrt(of("D", 1) / of("D"))
    return C * (G * D / of("V")) ** a * (q / G / (of("H", 1) - of("H"))) ** b * Co**c * of("L") / D


def _liquid_nusselt(Re, Pr):
    def eighth(Re):
        return 0.079 * Re**-0.25 / 2

    def gnielinski(Re):
        return ht.turbulent_Gnielinski(Re, Pr, 8 * eighth(Re))

    if Re < 3000:
        return np.interp(Re, [2300, 3000], [4.36, gnielinski(3000)])
    if Re <= 1e4:
        return gnielinski(Re)
    return eighth(Re) * Re * Pr / (1 + 12.7 * eighth(Re) ** 0.5 * (Pr ** (2 / 3) - 1))


def choi_oh_h(points, constants, power):
    """With the standard Martinelli parameter, and φ² to the given power in both F and S."""
    of = _properties(points)
    G, q, x, D = (points[name].to_numpy(float) for name in "GqxD")
    Re_l, Re_v = G * (1 - x) * D / of("V"), G * x * D / of("V", 1)
    f_l, f_v = (np.where(Re < 2300, 16 / Re, 0.079 * Re**-0.25) for Re in (Re_l, Re_v))
    X = np.sqrt(f_l * (1 - x) ** 2 / of("D") / (f_v * x**2 / of("D", 1)))
    C = np.array([[5, 12], [10, 20]])[1 * (Re_l >= 2300), 1 * (Re_v >= 2300)]
    multiplier = (1 + C / X + X**-2) ** power
    a, b, c, m, n = constants
    F = np.maximum(a * multiplier + b, 1)
    S = c * multiplier**m * (q / G / (of("H", 1) - of("H"))) ** n
    p_r = of("P") / of("Pcrit")
    h_nb = 55 * p_r**0.12 * (-np.log10(p_r)) ** -0.55 * (1000 * of("M")) ** -0.5 * q**0.67
    return S * h_nb + F * np.vectorize(_liquid_nusselt)(Re_l, of("Prandtl")) * of("L") / D


def gungor_winterton_h(points):
    """The 1987 form, for flow that is fast enough not to stratify."""
    of = _properties(points)
    G, q, x, D = (points[name] for name in "GqxD")
    h_l = 0.023 * (G * (1 - x) * D / of("V")) ** 0.8 * of("Prandtl") ** 0.4 * of("L") / D
    Bo = q / G / (of("H", 1) - of("H"))
    return h_l * (1 + 3000 * Bo**0.86 + 1.12 * (x / (1 - x)) ** 0.75 * (of("D") / of("D", 1)) ** 0.41)
