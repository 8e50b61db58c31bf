# %% [markdown]
r"""
# Class 6. Design

**Read first:** the design study. **Bring:** a calculator. Work in six groups, one to each duty.

| Minutes | What we do |
|:--|:--|
| 0–12 | Slides: what limits a tube |
| 12–30 | Task 1, and its answer |
| 30–51 | Task 2, and its answer |
| 51–55 | Slides: how much is the correlation? |
| 55–67 | Task 3 |
| 67–83 | Each group defends its design in two minutes, and takes a short question |
| 83–86 | The answer to task 3 |
| 86–90 | What to keep, and the assignments |

Size one smooth, level tube that takes its refrigerant from $x$ = {{ x_in }} to {{ x_out }}. Water heats it, and is
$\Delta T$ = {{ approach }} K warmer than the outlet's $T_{sat}$. The water and the wall together have $h_o$ =
{{ h_outside }} W/(m² K), on the inner area. Treat the tube as one cell, at the mean quality, {{ x }}.

![](duties)

## Task 1. Choose the bore (14 minutes)

Tubes come in three bores. For each, the table gives the pressure gradient at the mean quality, in kPa/m, and then
the lower of the design study's two estimates of the quality of dryout.

![](bores)

1. Find the mass flow. Share out the bores, and find $G$ and $Fr_{lo} = G^2/(\rho_l^2 g D)$ for each.
2. Find the shortest conceivable length, $Q/(h_o\, \Delta T\, \pi D)$. Take twice that as a first guess, and
   estimate the fall of $T_{sat}$ along it.
3. Choose the narrowest bore that obeys three rules: the wall stays wet, $T_{sat}$ falls by at most
   {{ most_fall }} K, and $Fr_{lo}$ is at least {{ least_froude }}. Which rule stops you from going narrower?

:::{solution}
$\dot m = Q/(\Delta x\, i_{lv})$, and the fall is the gradient times the length times $dT/dp$.

![](screening)
:::
"""

# %%
from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd
from scipy.optimize import fixed_point

from twophase import boiling, groups, pressure_drop, saturation, single_phase
from twophase.notebook import Chapter, glue, span

sheet = Chapter("sheet_6", letter="T")
DUTIES = {  # the fluid, the duty in W, and the outlet's T_sat in °C
    "A": ("ammonia", 3000, 0),
    "B": ("ammonia", 2200, -20),
    "C": ("CO₂", 2400, -10),
    "D": ("CO₂", 3000, 5),
    "E": ("R-134a", 1400, 0),
    "F": ("R-134a", 2500, 5),
}
BORES = 0.006, 0.008, 0.011
x_in, x_out, approach, h_outside = 0.1, 0.65, 10, 5000
most_fall, least_froude, too_high = 2, 0.05, 30
x = (x_in + x_out) / 2


class Tube:
    """One duty in one bore, as a single cell."""

    def __init__(self, duty: str, D: float) -> None:
        self.fluid, self.Q, celsius = DUTIES[duty]
        self.sat = sat = saturation(self.fluid, T=celsius + 273.15)
        self.D, self.flow = D, self.Q / ((x_out - x_in) * sat.i_lv)
        self.G = G = self.flow / (np.pi * D**2 / 4)
        self.slope = sat.T * (1 / sat.rho_v - 1 / sat.rho_l) / sat.i_lv
        self.gradient = pressure_drop.muller_steinhagen_heck_1986(sat, G=G, x=x, D=D)
        self.floor = self.Q / (h_outside * approach * np.pi * D)

    def heat_flux(self, method: Callable = boiling.gungor_winterton_1987) -> float:
        h = partial(method, self.sat, G=self.G, x=x, D=self.D)
        return float(
            fixed_point(lambda q: approach / (1 / h(q=q) + 1 / h_outside), 25e3)
        )

    def length(self, q: float) -> float:
        """With the mean temperature difference corrected once for the pressure drop."""
        first = self.Q / (q * np.pi * self.D)
        return first * approach / (approach - self.fall(first) / 2)

    def fall(self, length: float) -> float:
        return self.slope * self.gradient * length

    def dryout(self) -> float:
        by_map = boiling.wojtan_dryout_2005
        if self.fluid == "CO₂":
            by_map = boiling.cheng_dryout_2008
        flow = {"G": self.G, "q": self.heat_flux(), "D": self.D}
        methods = by_map, boiling.kim_mudawar_dryout_2013
        return round(min(method(self.sat, **flow) for method in methods), 2)

    def faults(self) -> list[str]:
        broken = {
            "dries": self.dryout() < x_out,
            "loses too much": self.fall(2 * self.floor) > most_fall,
            "stratifies": groups.froude_lo(self.sat, self.G, self.D) < least_froude,
        }
        return [rule for rule, is_broken in broken.items() if is_broken]


duties, bores, screening, chosen, choices = [], [], [], {}, []
for duty, (fluid, Q, celsius) in DUTIES.items():
    tubes = {f"{D * 1e3:g} mm": Tube(duty, D) for D in BORES}
    size = next(size for size, tube in tubes.items() if not tube.faults())
    chosen[duty] = tube = tubes[size]
    sat = tube.sat
    duties.append(
        {"duty": duty, "fluid": fluid, "Q [W]": Q, "T_sat [°C]": celsius}
        | {"i_lv [kJ/kg]": sat.i_lv / 1e3, "ρ_l [kg/m³]": sat.rho_l}
        | {"ρ_v [kg/m³]": sat.rho_v, "μ_l [µPa s]": sat.mu_l * 1e6}
        | {
            "k_l [W/(m K)]": sat.k_l,
            "Pr_l": sat.Pr_l,
            "dT/dp [K/kPa]": tube.slope * 1e3,
        }
    )
    bores.append({"duty": duty})
    choices.append({"duty": duty, "fluid": fluid})
    for name, each in tubes.items():
        bores[-1] |= {f"{name}: kPa/m": each.gradient / 1e3}
        bores[-1] |= {f"{name}: dryout": each.dryout()}
        verdict = ", ".join(each.faults()) or ("chosen" if name == size else "allowed")
        choices[-1][name] = verdict
        screening.append(
            {"duty": duty, "bore": name, "flow [g/s]": 1e3 * each.flow}
            | {"G [kg/(m² s)]": each.G, "Fr_lo": groups.froude_lo(sat, each.G, each.D)}
            | {"guess [m]": 2 * each.floor, "fall [K]": each.fall(2 * each.floor)}
            | {"verdict": verdict}
        )
sheet.table(pd.DataFrame(duties), "Duties.", {"T_sat [°C]": "d"}, label="duties")
bores = pd.DataFrame(bores)
sheet.table(bores, "Bores.", dict.fromkeys(bores.columns[2::2], ".2f"), label="bores")
sheet.table(pd.DataFrame(screening), "Every bore.", label="screening")
sheet.table(pd.DataFrame(choices), "The verdicts.", label="choices")
glue(x_in=f"{x_in:g}", x_out=f"{x_out:g}", x=f"{x:g}", approach=approach)
glue(h_outside=h_outside, most_fall=most_fall, least_froude=f"{least_froude:g}")

# %% [markdown]
r"""
## Task 2. Find the length (17 minutes)

Use Gungor and Winterton's correlation, with $Re_l = G (1 - x) D/\mu_l$ and $Bo = q/(G\, i_{lv})$:

$$
h = 0.023\, Re_l^{0.8} Pr_l^{0.4}\, \frac{k_l}{D}
\left[1 + 3000\, Bo^{0.86} + 1.12 \left(\frac{x}{1-x}\right)^{0.75}
\left(\frac{\rho_l}{\rho_v}\right)^{0.41}\right].
$$

1. Guess $q$ = 25 kW/m². Find $h$, and then a better $q = \Delta T/(1/h + 1/h_o)$. Go round twice more.
2. Find the length, $Q/(q \pi D)$, and the fall of $T_{sat}$ along it.
3. Upstream the refrigerant is warmer, so on average $\Delta T$ is less by half that fall. Correct the length once.

:::{solution}
$h_l$ is the factor before the bracket. Accept 3 % in the length. The last column repeats the sizing with five
other correlations: Chen's, Shah's two, Liu and Winterton's, and Kim and Mudawar's.

![](lengths)

*Watch for* the whole $G$ in $Re_l$, and $q$ in kW/m² in $Bo$.
:::

## Task 3. A margin, and its price (12 minutes)

1. Suppose that the correlation is {{ too_high }} % above the true $h$. Divide your $h$ by {{ divisor }}, and by
   what share does $1/h + 1/h_o$ grow? Lengthen the tube by that share.
2. You build the longer tube, and the correlation turns out to be right. The pump still gives the same flow. What
   is the outlet's quality, if $q$ is as before? Is the wall still wet?
3. Prepare two minutes: your bore and length, the rule that set them, the number that you trust least, and what you
   would do about part 2.

:::{solution}
The rise in quality grows in proportion to the length.

![](margins)

The margin is well below {{ too_high }} %, because the water's resistance is not in doubt. But **a margin on the
duty uses up the margin on dryout**: {{ n_dry }} of the six now reach the estimate. That costs no duty, since the
tube has taken its heat by then, but it breaks the rule. Good answers: a lower outlet quality, a control that
raises $T_{sat}$ when the duty is met, or a wider bore (but {{ widest }} have the widest already). More flow helps
too, but itself brings dryout forward.

The ammonia groups should distrust $h$: their liquid is barely turbulent, if at all. The others should distrust the
quality of dryout, which class 4 showed to be loosely known.
:::

**At home, with Python:** check your design with the design study's full march. In its parameters cell set your own
`duty`, `T_sat` and `D`, in SI units, and run all. How much did one cell cost you?
"""

# %%
OTHERS = [boiling.chen_1966, boiling.shah_1982, boiling.shah_2022]
OTHERS += [boiling.liu_winterton_1991, boiling.kim_mudawar_2013]
WALL = {-1: "wet", 0: "at the limit", 1: "dries"}
lengths, margins = [], []
for duty, tube in chosen.items():
    q = tube.heat_flux()
    h = boiling.gungor_winterton_1987(tube.sat, G=tube.G, q=q, x=x, D=tube.D)
    h_l = single_phase.h_liquid_alone(tube.sat, tube.G, x, tube.D)
    first, L = tube.Q / (q * np.pi * tube.D), tube.length(q)
    others = [tube.length(tube.heat_flux(method)) for method in OTHERS]
    lengths.append(
        {"duty": duty, "bore [mm]": round(tube.D * 1e3), "h_l [W/(m² K)]": h_l}
        | {"h [kW/(m² K)]": h / 1e3, "q [kW/m²]": q / 1e3, "first L [m]": first}
        | {"fall [K]": tube.fall(first), "L [m]": L, "others [m]": span(others, ".1f")}
    )
    longer = too_high / 100 / h / (1 / h + 1 / h_outside)
    reached = x_in + (x_out - x_in) * (1 + longer)
    margins.append(
        {"duty": duty, "margin [%]": round(100 * longer), "L [m]": L * (1 + longer)}
        | {"x_out": round(reached, 2), "dryout": tube.dryout()}
        | {"wall": WALL[np.sign(round(reached, 2) - tube.dryout())]}
    )
sheet.table(pd.DataFrame(lengths), "Lengths.", {"fall [K]": ".2f"}, label="lengths")
margins = pd.DataFrame(margins)
sheet.table(margins, "Margins.", {"x_out": ".2f", "dryout": ".2f"}, label="margins")
glue(widest=" and ".join(duty for duty, tube in chosen.items() if max(BORES) == tube.D))
glue(too_high=too_high, divisor=f"{1 + too_high / 100:g}")
glue(n_dry=(margins.wall != "wet").sum(), margin=span(margins["margin [%]"], ".0f"))
