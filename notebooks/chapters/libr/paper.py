"""What the paper gives, and the library's sums on it."""

from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from scipy import special

from twophase.absorption import cho_2002
from twophase.deviations import deviation

Array = NDArray[np.floating]

D_IN, D_OUT, LENGTH = 0.0149, 0.016, 0.5  # m
ROUGHNESS = {"bare": 0.0, "#600": 0.386e-6, "#24": 6.968e-6, "knurled": 11.359e-6}  # m
RE_LOW, RE_HIGH, BAND = 7, 60, 25  # the range of eq. (8), and its error in percent
EXPONENT = 0.688  # inferred; printed as 6.688

# The columns of Table 2, and each figure's coolant flow
WEAK = {"w_in": 0.55, "T_sol_in": 309.15, "T_cw_in": 297.15, "p": 940}
MIDDLE = {"w_in": 0.58, "T_sol_in": 314.15, "T_cw_in": 301.15, "p": 940}
STRONG = {"w_in": 0.61, "T_sol_in": 319.15, "T_cw_in": 305.15, "p": 940}
RUNS = {
    "6": MIDDLE | {"Re_cw": 25000, "Re": 20},
    "7": WEAK | {"Re_cw": 48000},
    "8": STRONG | {"Re_cw": 48000},
    "9": WEAK | {"Re_cw": 42000},
    "10": STRONG | {"Re_cw": 50000},
}


class Refit(NamedTuple):
    constants: pd.DataFrame  # fitted, low and high; the factor, then each exponent
    misses: Array  # percent

    @property
    def exponent(self) -> tuple[float, float]:
        """The exponent of Re_f, and half the width of its interval."""
        fitted, _, high = self.constants.iloc[1]
        return fitted, high - fitted


def solution_flow(Re: ArrayLike, mu: float) -> Array:
    return np.asarray(Re) * mu / 4 * 2 * LENGTH  # eq. (9)


def roughness(points: pd.DataFrame) -> Array:
    return points["tube"].map(ROUGHNESS).to_numpy(float)


def misses(points: pd.DataFrame) -> Array:
    """The deviations of eq. (8), with the inferred exponent, in percent."""
    Nu = cho_2002(
        Re=points.Re_film, roughness=roughness(points), D=D_OUT, reading="inferred"
    )
    return np.asarray(deviation(Nu, points.Nu_film))


def refit(points: pd.DataFrame) -> Refit | None:
    """Eq. (8) by least squares in its logarithm; None if the points cannot fix it."""
    rough = np.log1p(1e6 * roughness(points) / D_OUT)
    X = np.column_stack([np.ones(len(points)), np.log(points.Re_film), rough])
    y = np.log(points.Nu_film.to_numpy(float))
    if points["tube"].nunique() < 2:  # one tube says nothing about roughness
        X, y = X[:, :2], y - 0.107 * rough
    spare = len(X) - X.shape[1]
    if spare < 2 or np.linalg.matrix_rank(X) < X.shape[1]:
        return None
    best = np.linalg.lstsq(X, y)[0]
    residuals = X @ best - y
    variances = residuals @ residuals / spare * np.diag(np.linalg.inv(X.T @ X))
    half = special.stdtrit(spare, 0.975) * np.sqrt(variances)
    constants = pd.DataFrame({"fitted": best, "low": best - half, "high": best + half})
    constants.loc[0] = np.exp(constants.loc[0])
    return Refit(constants, 100 * np.expm1(residuals))


def bears_out(fit: Refit | None, exponent: float) -> bool | None:
    """Whether a refit allows this exponent of Re_f; None if it is too loose to tell."""
    # This much changes Nu by the paper's uncertainty, 10 %, at the ends of its range.
    unseen = np.log(1.1) / (np.log(RE_HIGH / RE_LOW) / 2)
    if fit is None or fit.exponent[1] > 2 * unseen:
        return None
    fitted, half = fit.exponent
    return bool(abs(exponent - fitted) <= max(half, unseen))


def largest_gain(points: pd.DataFrame) -> float:
    """The #24 tube's absorption over the bare tube's, at flows that both cover; else NaN."""
    gains = []
    for _, part in points.groupby("figure"):
        rates = part.pivot_table("m_vap", "m_sol", "tube")
        rates = rates.reindex(columns=["#24", "bare"]).astype(float)
        rates = rates.interpolate("index", limit_area="inside").dropna()
        gains += list(rates["#24"] / rates["bare"])
    return max(gains, default=np.nan)
