"""What the notebook hands to these modules, and its model put to the paper's runs."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy.interpolate import CubicSpline

from . import paper

Run: TypeAlias = Any  # the notebook's own dataclass
Tubes: TypeAlias = Mapping[str, float]  # the roughness of each, in m
Formula: TypeAlias = Callable[..., Any]
Model: TypeAlias = Callable[[Run], pd.DataFrame]


def paper_run(base: Run, figure: str, **changes: float) -> Run:
    """A run like `base`, at the conditions of one of the paper's figures."""
    return replace(base, **{"rows": 24, **paper.RUNS[figure], **changes})


def rates_at(run: Run, flows: ArrayLike, model: Model) -> paper.Array:
    """The absorption at these flows, from a spline through a few runs; NaN far outside eq. (8)'s range."""
    runs = [
        replace(run, Re=Re)
        for Re in np.geomspace(paper.RE_LOW / 1.5, paper.RE_HIGH * 1.5, 6)
    ]
    known = np.log([paper.solution_flow(each.Re, run.inlet.mu) for each in runs])
    spline = CubicSpline(
        known, [model(each).m_vap[0] for each in runs], extrapolate=False
    )
    return spline(np.log(flows))


def in_words(run: Run) -> str:
    return (
        f"{100 * run.w_in:g} % LiBr at {run.T_sol_in - 273.15:.3g} °C, coolant at "
        f"{run.T_cw_in - 273.15:.3g} °C and Re_f = {run.Re:g}"
    )
