# %% [markdown]
r"""
# Class 5. Films

**Read first:** R-22 or LiBr. **Bring:** a calculator and graph paper. Pair up with a reader of the other chapter.

| Minutes | What we do |
|:--|:--|
| 0–10 | Slides: two machines, one film |
| 10–20 | Teach your partner |
| 20–27 | Slides: a coefficient by subtraction |
| 27–49 | Task 1, and its answer |
| 49–54 | Slides: Nusselt's film |
| 54–69 | Task 2, and its answer |
| 69–73 | Slides: heat and diffusion in series |
| 73–86 | Task 3, and its answer |
| 86–90 | What to keep, and the homework |

**Teach your partner, in four minutes each.** Sketch your paper's test section. What is measured? How does that give
$U$, and then the film's $h$? Which step do you trust least?

## Task 1. Wilson's plot (18 minutes)

Both papers subtract the water's resistance, which they take from a correlation. Suppose that you have none for
your plate, except that $h_w = C\, \dot m^{n}$ with $n$ = {{ n }}. You vary the water's flow, and adjust its temperature
to keep the condensing film the same. The wall's resistance is {{ wall }} m² K/kW. These readings are made up:

![](readings)

1. Start from $1/U = 1/h_r + R_{wall} + 1/h_w$. What should you plot against what, to get a straight line?
2. Plot it. Find $h_r$, and $h_w$ at the highest flow.
3. Your partner takes $n$ = {{ other_n }}, as for a tube. Find that $h_r$. Does the plot show who is right?
4. If you have time: a year on, scale adds {{ scale }} m² K/kW to the wall. What happens to the line, and what
   $h_r$ would you report?

:::{solution}
1. $1/U$ against $\dot m^{-n}$. The intercept, at an endless flow of water, is $1/h_r + R_{wall}$.

![](fig_wilson)

2. The intercept is {{ intercept }} m² K/kW, so $h_r$ = **{{ h_r }} kW/(m² K)**, and $h_w$ = **{{ h_w }} kW/(m² K)**.
   The readings were made from $h_r$ = {{ h_true }}. Accept 5 % from a ruler.
3. $h_r$ = **{{ h_other }} kW/(m² K)**, or {{ other_error }} % less. **No:** its line passes within {{ miss }} % of
   every reading. A straight plot does not prove the exponent.
4. The line moves up, with the same slope. You would report **{{ h_fouled }} kW/(m² K)**, and blame the film.
   Whatever is left out of a subtraction lands on the unknown.
:::
"""

# %%
import numpy as np
import pandas as pd

from twophase import absorption, groups, saturation
from twophase.notebook import Chapter, glue, number
from twophase.plots import Axis, panels

sheet = Chapter("sheet_5", letter="T")
n, other_n, wall, scale = 0.65, 0.8, 0.03, 0.1  # resistances in m² K/kW
h_true, C = 2.5, 1.7  # kW/(m² K), the second at 1 kg/min
water = np.array([1, 2, 3, 6])
U = np.round(1 / (1 / h_true + wall + 1 / (C * water**n)), 3)
readings = {"water [kg/min]": water, "U [W/(m² K)]": np.round(1e3 * U).astype(int)}
sheet.table(pd.DataFrame(readings), "Made-up readings.", label="readings")

resistance = Axis("$1/U$", "m² K/kW")
figure, row = panels(
    *[(Axis("(flow in kg/min)$^{-n}$"), resistance)] * 2,
    titles=[f"n = {n}", f"n = {other_n}"],
    share_y=True,
)
fits = [np.polyfit(water**-power, 1 / U, 1) for power in (n, other_n)]
for panel, power, fit in zip(row, (n, other_n), fits, strict=True):
    panel.line([0, 1], np.polyval(fit, [0, 1]), "fitted line")
    panel.markers(water**-power, 1 / U, "made-up readings")
    panel.ax.set(xlim=(0, 1.05), ylim=(0, 1.1))
alt = "Two plots of 1/U, both straight, which meet the axis at different heights."
sheet.figure(figure, "Wilson's plot with two exponents.", alt, label="fig_wilson")
(slope, intercept), (_, other_intercept) = fits
h_r, h_other = 1 / (intercept - wall), 1 / (other_intercept - wall)
miss = np.abs(np.polyval(fits[1], water**-other_n) * U - 1).max()
glue(n=f"{n:g}", other_n=f"{other_n:g}", wall=f"{wall:g}", scale=f"{scale:g}")
glue(intercept=intercept, h_r=h_r, h_w=water[-1] ** n / slope, h_true=h_true)
glue(h_other=h_other, other_error=round(100 * (1 - h_other / h_r)))
glue(miss=number(100 * miss, 1), h_fouled=1 / (intercept + scale - wall))

# %% [markdown]
r"""
## Task 2. How fast do heat and water cross a film? (12 minutes)

Two smooth films run down a vertical wall, each at $Re = 4\Gamma/\mu$ = {{ Re }}. One is condensed R-22, and the
other is LiBr solution. Take the one that you did *not* read about. Neglect the vapour's density.

![](liquids)

1. Find the thickness, $\delta = (3 \mu \Gamma/\rho^2 g)^{1/3}$, the mean speed, and $h = k/\delta$.
2. Heat needs a time of about $\delta^2/a$ to cross a film, with $a = k/(\rho c_p)$. How far does the film fall
   meanwhile?
3. Together: water diffuses in the solution with $D_w$ = {{ D_w }} × 10⁻⁹ m²/s. How far does that film fall
   before absorbed water has crossed it? Compare both distances with half the way round a {{ tube }} mm tube.
4. Why is an absorber a stack of small tubes, and not one tall plate? Why need the condenser not care?

:::{solution}
$\Gamma = \mu Re/4$, and the mean speed is $\Gamma/(\rho \delta)$.

![](films)

3. Water needs **{{ water_length }} m**, and half the way round is {{ half_way }} mm. So on one tube heat has about
   the time to cross the film, but water enters only a skin.
4. The skin soon dilutes, and stops absorbing. Each drip to the next tube stirs it in, and lays strong solution bare.
   A pure condensate has no concentration to even out: only heat must cross it.
:::
"""

# %%
Re, bore = 25, 0.016
r22, salt = saturation("R22", T=308.15), absorption.libr_solution(T=313.15, w=0.58)
names = {"film": ["R-22", "LiBr solution"]}
rho, mu = np.array([r22.rho_l, salt.rho]), np.array([r22.mu_l, salt.mu])
k, cp = np.array([r22.k_l, salt.k]), np.array([r22.cp_l, salt.cp])
liquids = {"ρ [kg/m³]": rho, "μ [mPa s]": 1e3 * mu, "k [W/(m K)]": k}
liquids["c_p [J/(kg K)]"] = cp
sheet.table(pd.DataFrame(names | liquids), "Two liquids.", label="liquids")
Gamma = mu * Re / 4
delta = (3 * mu * Gamma / (rho**2 * groups.GRAVITY)) ** (1 / 3)
speed = Gamma / (rho * delta)
films = {"δ [µm]": 1e6 * delta, "speed [mm/s]": 1e3 * speed, "h [W/(m² K)]": k / delta}
films["fall for heat [mm]"] = 1e3 * speed * delta**2 * rho * cp / k
sheet.table(pd.DataFrame(names | films), "Two films.", label="films")
D_w = absorption.diffusivity(T=salt.T, w=salt.w)
glue(Re=Re, D_w=1e9 * D_w, tube=f"{bore * 1e3:g}", half_way=round(500 * np.pi * bore))
glue(water_length=number(speed[1] * delta[1] ** 2 / D_w, 2))

# %% [markdown]
r"""
## Task 3. What would you pay for? (10 minutes)

As a rough model of either machine, take $q = (T_{surface} - T_{water})/(1/h_{film} + 1/h_w)$. The film's surface is
in equilibrium with the vapour, so its temperature follows the pressure. The coefficients are made up, in kW/(m² K).

![](machines)

1. For your own machine, find the gain in $q$ from each offer: (a) a surface that raises $h_{film}$ by {{ better }} %;
   (b) a pump that doubles $h_w$; (c) a wider duct that delivers the vapour at {{ saved }} Pa more.
2. Compare with your partner. Why does one of you care about so small a pressure?

:::{solution}
![](offers)

In both machines, improve the larger resistance first: the film's. But the absorber works near a vacuum, where
{{ saved }} Pa is a large share of the pressure, and so is worth {{ kelvin }} K. So it needs wide, short ducts.
The condenser can spend kilopascals on ridges. The model holds the temperatures fixed, so it overstates every gain.
:::

**Homework:** your chapter's practice problems and hand calculation. Read the design study.
"""

# %%
better, saved = 50, 200  # percent, Pa
p = np.array([1.4e6, 1e3])
T_water, h_film, h_w = np.array([25, 32]), np.array([2.0, 0.8]), np.array([5.0, 5.0])


def surface(p: np.ndarray) -> np.ndarray:
    solution = absorption.equilibrium_temperature(p=p[1], w=salt.w)
    return np.array([saturation("R22", p=p[0]).T, solution]) - 273.15


def flux(p: np.ndarray, h_film: np.ndarray, h_w: np.ndarray) -> np.ndarray:
    return (surface(p) - T_water) / (1 / h_film + 1 / h_w)


warmer = surface(p + saved) - surface(p)
names = {"machine": ["condenser", "absorber"]}
machines = {"p [kPa]": p / 1e3, "surface [°C]": surface(p)}
machines |= {"its slope [K/kPa]": 1e3 * warmer / saved, "water [°C]": T_water}
machines |= {"h_film": h_film, "h_w": h_w}
formats = dict.fromkeys(["p [kPa]", "h_film", "h_w"], "g")
sheet.table(pd.DataFrame(names | machines), "Two machines.", formats, label="machines")
offers = {
    "(a) surface [%]": flux(p, h_film * (1 + better / 100), h_w),
    "(b) pump [%]": flux(p, h_film, 2 * h_w),
    "(c) duct [%]": flux(p + saved, h_film, h_w),
}
gains = {name: 100 * (q / flux(p, h_film, h_w) - 1) for name, q in offers.items()}
sheet.table(pd.DataFrame(names | gains), "The gain in q.", "+.0f", label="offers")
glue(better=better, saved=saved, kelvin=number(warmer[1], 2))
