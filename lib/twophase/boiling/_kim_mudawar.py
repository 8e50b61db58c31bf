"""Kim and Mudawar's coefficient and dryout quality for small channels."""

import numpy as np

from .._arguments import Values
from .._correlation.declaration import DECLARED, Caution, correlation
from ..groups import boiling_number, martinelli_tt, reynolds_lo, weber_lo
from ..properties import Saturation
from ..single_phase import h_liquid_alone
from ._superposition import enhanced


@correlation(
    "boiling",
    "Kim and Mudawar (2013), Int. J. Heat Mass Transfer 64, 1239-1256",
    "two sources",
    ranges={"D": (0.19e-3, 6.5e-3), "G": (19, 1608), "Re_lo": (57, 49820), "p_r": (0.005, 0.69)},
    note="Holds below the quality of kim_mudawar_dryout_2013. Its 18 fluids include CO2 but not ammonia.",
)
def kim_mudawar_2013(sat: Saturation, *, G: Values, q: Values, x: Values, D: Values) -> Values:
    r"""Boiling before dryout in a small channel that is heated all round.

    .. math::
        h = \sqrt{h_{nb}^2 + h_{cb}^2}, \quad h_{nb} = 2345\, Bo^{0.7} p_r^{0.38} (1-x)^{-0.51} h_l

        h_{cb} = [5.2\, Bo^{0.08} We_{lo}^{-0.54} + 3.5 X_{tt}^{-0.94} (\rho_v/\rho_l)^{0.25}]\, h_l

    It has no limit at x = 1.
    """
    Bo = boiling_number(sat, G, q)
    nucleate = enhanced(2345 * Bo**0.7 * sat.p_r**0.38 * (1 - x) ** -0.51, sat, G, x, D)
    shear = 3.5 * martinelli_tt(sat, x) ** -0.94 * (sat.rho_v / sat.rho_l) ** 0.25
    convective = (5.2 * Bo**0.08 * weber_lo(sat, G, D) ** -0.54 + shear) * h_liquid_alone(sat, G, x, D)
    return np.hypot(nucleate, convective)


@correlation(
    "dryout",
    "Kim and Mudawar (2013), Int. J. Heat Mass Transfer 64, 1226-1238",
    "two sources",
    ranges={"G": (29, 2303), "p_r": (0.005, 0.78), "Bo": (0, 44e-4)},
    note="Fitted to small channels.",
    title="Kim-Mudawar (2013), onset of dryout",
    cautions=(
        Caution(
            "A quality of 1 or more means that there is no dryout: the wall is wet until no liquid is left.",
            lambda sat, given: DECLARED["kim_mudawar_dryout_2013"].evaluate(sat, **given) >= 1,
            outside="no dryout",
        ),
        Caution(
            "A quality of 0 or less means dryout from the inlet.",
            lambda sat, given: DECLARED["kim_mudawar_dryout_2013"].evaluate(sat, **given) <= 0,
            outside="dry from the inlet",
        ),
    ),
)
def kim_mudawar_dryout_2013(sat: Saturation, *, G: Values, q: Values, D: Values) -> Values:
    r"""The quality at which the wall of a small channel begins to dry.

    .. math:: x_{di} = 1.4\, We_{lo}^{0.03} p_r^{0.08}
        - 15\, Bo^{0.15} (We_{lo}/Re_{lo})^{0.35} (\rho_v/\rho_l)^{0.06}

    The value is not clipped: above 1 it means no dryout, and below 0 dryout from the start.
    """
    We = weber_lo(sat, G, D)
    capillary = We / reynolds_lo(sat, G, D)
    loss = 15 * boiling_number(sat, G, q) ** 0.15 * capillary**0.35 * (sat.rho_v / sat.rho_l) ** 0.06
    return 1.4 * We**0.03 * sat.p_r**0.08 - loss
