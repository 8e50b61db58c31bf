# ---
# jupyter:
#   jupytext:
#     cell_markers: '"""'
#     text_representation:
#       extension: .py
#       format_name: percent
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
r"""
# CO₂ boiling in a 7.75 mm tube

Carbon dioxide does not burn, and it boils very well. But its liquid film can leave the wall early. This is
*dryout*, and the heat transfer then collapses. How well does CO₂ boil, and how far along a tube?
{cite:t}`lee_2007` measured the heat transfer coefficient $h$ at up to about twice the mass flux and heat flux
of the studies that they cite, and fitted a power law.

## What we found

{glue:text}`points_show`

- **CO₂ boils best where it enters, the paper finds:** $h$ falls as the liquid evaporates, where ammonia's rises.
  It follows the heat flux far more than the flow, which is the mark of boiling by bubbles.
- **Dryout comes early, and is hard to predict.** In five runs at high heat flux, Cheng's method of 2008 puts it
  at a quality (the vapour's share of the flow) of {glue:text}`cheng_span`. The paper reports from “above 0.2” to
  “near 0.6”, and in one run none.
- **The power law is for the start of evaporation.** At a typical point it gives {glue:text}`h_typical`
  kW/(m² K), and five other correlations give {glue:text}`h_others`. Its second branch, for runs that evaporate
  30 % of the flow or more, cannot be used as printed. A misprint is likely.

{glue:text}`points_wanted`

The paper is in Korean. We had a scanned, machine-read copy of its text, without its figures, so a slip may come
from the scan. In our plots, lines are computed, stars are values that the text states, and other markers are
measurements. Anyone who has the paper can [file its points](your_points.py).
"""

# %% tags=["hide-input"]
from twophase.chapters.co2 import chapter, claims, figures, paper, points, problems

figures.rig()

# %% tags=["hide-input"]
paper.glue_fixed_case()

# %% [markdown]
r"""
```{admonition} Learning goals
After this chapter you can

- explain from its properties why $h$ falls along a tube of CO₂, and rises along one of ammonia;
- read the sensitivities of a power law from its exponents, and say where not to trust it;
- follow a run across a flow-pattern map, and tell whether the tube reaches dryout;
- derive a pressure drop formula for a heated tube.
```

The next cell holds our *working point*. It starts at the *typical point* of the summary.
[Rerun the chapter](../book/rerunning.md) with other values, or edit the power law, and {glue:text}`fig_power_law`
will follow. The checks on the paper depend on neither.
"""

# %% tags=["parameters"]
T_sat = 273.15  # saturation temperature, K [243.15, 298.15]
G = 800.0  # mass flux, kg/(m² s) [100, 1500]
q = 20000.0  # heat flux, W/m² [2000, 100000]
x = 0.2  # vapour quality [0.01, 0.95]
D = 0.00775  # inner diameter, m [0.002, 0.015]
q_c = 80000.0  # our guess at q_c in eq. (1), W/m² [10000, 1000000]

# %%
from collections.abc import Callable

import numpy as np
import pandas as pd
import sympy as sp

from twophase import boiling, pressure_drop, reduction
from twophase.notebook import check, in_range
from twophase.plots import panels
from twophase.properties import Saturation, saturation

in_range("T_sat", T_sat, 243.15, 298.15, "K")
in_range("G", G, 100, 1500, "kg/(m² s)")
in_range("q", q, 2000, 100000, "W/m²")
in_range("x", x, 0.01, 0.95)
in_range("D", D, 0.002, 0.015, "m")
in_range("q_c", q_c, 10000, 1000000, "W/m²")

BORE, LENGTH = 0.00775, 5.0  # the paper's tube, m
g = 9.80665  # m/s²
sat = saturation("CO2", T=T_sat)
at_0_C, at_5_C = saturation("CO2", T=273.15), saturation("CO2", T=278.15)
print(f"CO₂ boils at {sat.p / 1e6:.2f} MPa, {sat.p_r:.2f} of its critical pressure.")

# %% [markdown]
r"""
## Why CO₂ is different

### Bubbles come easily

The critical temperature of CO₂ is only {glue:text}`T_crit` °C, so an ordinary evaporator works close to it.
There the liquid and the vapour grow alike: the surface tension $\sigma$ fades, and the vapour becomes dense.

Both help a bubble to grow from a cavity in the wall. At a radius $r$, surface tension squeezes the vapour by
$\Delta p = 2\sigma/r$. To hold that pressure the vapour must be hotter, by Clapeyron's slope of the saturation
curve, $dT/dp = T_{sat}\,(1/\rho_v - 1/\rho_l)/i_{lv}$. Here $i_{lv}$ is the latent heat, and $l$ and $v$ mark
liquid and vapour. So the cavity starts to boil when the wall is above $T_{sat}$ by the *superheat*

$$
\Delta T = \frac{2\sigma}{r}\,\frac{T_{sat}}{i_{lv}} \left(\frac{1}{\rho_v} - \frac{1}{\rho_l}\right).
$$
"""


# %%
def clapeyron(sat: Saturation) -> float:
    return sat.T * (1 / sat.rho_v - 1 / sat.rho_l) / sat.i_lv  # dT/dp, K/Pa


def waking_superheat(sat: Saturation, r: float = 1e-6) -> float:
    return 2 * sat.sigma / r * clapeyron(sat)


dT = waking_superheat(sat)
exact = saturation("CO2", p=sat.p + 2 * sat.sigma / 1e-6).T - sat.T
check("ΔT", dT, exact, "K", against="the saturation curve", percent=1)

# %% tags=["hide-input"]
figures.refrigerants(T_sat, waking_superheat)

# %% [markdown]
r"""
In CO₂ a little superheat sets many cavities boiling, so *nucleate boiling* is strong. It is stronger still in
warmer CO₂, whose surface tension and viscosity are lower: that is how the paper explains its higher $h$. The price
is a weak film, easily torn from the top of the tube.

### Why h falls with quality here, and rises for ammonia

As the quality $x$ rises the flow speeds up, which has two opposite effects. It *enhances* convection through the
liquid, by a factor $E$. And it thins the layer of hot liquid in which bubbles grow, which *suppresses* nucleate
boiling, by a factor $S$. Gungor and Winterton (1986) fitted both, for a wall that is wet all round:

$$
\begin{gathered}
h = E\,h_l + S\,h_{pool}, \\
E = 1 + 24000\, Bo^{1.16} + 1.37\, X_{tt}^{-0.86}, \qquad
S = \frac{1}{1 + 1.15 \times 10^{-6} E^2 Re_l^{1.17}}.
\end{gathered}
$$

Here $h_l$ and $Re_l$ are for the liquid flowing alone, and $h_{pool}$ is the pool boiling of
{cite:t}`cooper_1984`. The boiling number $Bo = q/(G\, i_{lv})$ sets the vapour made by the heat flux $q$ against
the mass flux $G$. The fluid's density ratio enters through the Martinelli parameter,
$X_{tt} = (1/x - 1)^{0.9} (\rho_v/\rho_l)^{0.5} (\mu_l/\mu_v)^{0.1}$, which is small for a thin vapour.
"""


# %%
def two_parts(sat: Saturation, G: float, q: float, x: float, D: float) -> tuple:
    Re_l = G * (1 - x) * D / sat.mu_l
    h_l = 0.023 * Re_l**0.8 * sat.Pr_l**0.4 * sat.k_l / D
    X_tt = (1 / x - 1) ** 0.9 * (sat.rho_v / sat.rho_l) ** 0.5
    X_tt *= (sat.mu_l / sat.mu_v) ** 0.1
    E = 1 + 24000 * (q / (G * sat.i_lv)) ** 1.16 + 1.37 * X_tt**-0.86
    S = 1 / (1 + 1.15e-6 * E**2 * Re_l**1.17)
    return E * h_l, S * boiling.cooper_1984(sat, q=q)  # convective, nucleate


slow_run = {"G": 200, "q": 10e3, "x": np.linspace(0.02, 0.6, 30), "D": BORE}
ammonia = saturation("ammonia", T=273.15)
fluids = {"CO₂": at_0_C, "ammonia": ammonia}
for name, state in fluids.items():
    library = boiling.gungor_winterton_1986(state, **slow_run)
    total = sum(two_parts(state, **slow_run))
    check(f"h of {name}", total / 1e3, library / 1e3, "kW/(m² K)")

# %% tags=["hide-input"]
figures.two_fluids(two_parts, fluids, slow_run)

# %% [markdown]
r"""
In this *slow run*, one of the paper's, both fluids lose nucleate boiling along the tube. Only ammonia gains much
convection in return. To find the cause, we give CO₂ one of ammonia's traits at a time.
"""

# %%
convective, nucleate = two_parts(at_0_C, **slow_run)
weaker = boiling.cooper_1984(ammonia, q=1e4) / boiling.cooper_1984(at_0_C, q=1e4)
thinner = at_0_C.replace(rho_v=ammonia.rho_v)
for trait, total in {
    "as it is": convective + nucleate,
    "with ammonia's weaker pool boiling": convective + weaker * nucleate,
    "with ammonia's thin vapour": sum(two_parts(thinner, **slow_run)),
}.items():
    print(f"CO₂ {trait} ends with {total[-1] / total[0]:.2f} times its first h.")

# %% [markdown]
r"""
**A fall takes both strong bubbling and a dense vapour.** CO₂ starts with more to lose, and its slow vapour brings
too little convection to make up for the loss. The authors explain the gentle fall in this run much the same way.
Ammonia's thin vapour races along the tube, and its $h$ rises, as the [ammonia paper](ammonia.py) measured. Compare
other fluids in the [boiling explorer](#explorer-boiling).

## The rig and its runs

An electric current heats a smooth horizontal tube, so the heat flux $q$ is known. At each of ten stations, 0.5 m
apart, four thermocouples read the outer wall. Pressure sensors give the local saturation temperature. Then
$h = q/(T_{wall} - T_{sat})$. The paper prints no equations for this and no uncertainty; the
[ammonia chapter](ammonia.py) shows both for a similar rig. We assume that the authors corrected to the inner
wall. That matters: a millimetre of stainless steel would take 2 K at 60 kW/m², nearly as much as the boiling.

A *run* is one setting of mass flux, heat flux and saturation temperature. Over a distance $z$ the wall gives the
heat $q \pi D z$, which evaporates a share $x$ of the flow $G \pi D^2/4$. The paper does not give the inlet
quality. We assume saturated liquid, so

$$
x(z) = \frac{4\,q\,z}{G\,D\,i_{lv}}.
$$
"""


# %%
def quality(sat: Saturation, G: float, q: float, z: float, D: float) -> float:
    return 4 * q * z / (G * D * sat.i_lv)


runs = paper.runs()[["T_sat", "G", "q"]].assign(D=BORE, L=LENGTH)
state = saturation("CO2", T=runs.T_sat)
runs["x_out"] = quality(state, runs.G, runs.q, runs.L, runs.D)
library = reduction.quality_along_tube(state, **runs[["G", "q", "D"]], z=runs.L)
check("The runs' outlet quality", runs.x_out, library, digits=2)

# %% tags=["hide-input"]
figures.reach(runs)

# %% [markdown]
r"""
We read the paper's list to mean that each run was made at all three temperatures. It describes the slow run up to
“near 0.6”, which fits our assumed inlet. Notice that the runs cover very different ranges of quality.

## Lee's power law

The authors fit one equation, which they report to be within ±30 % of their measurements. In our copy, and in
this book's symbols, it reads

$$
\begin{aligned}
Nu &= \frac{h D}{k_l} = C\, Re^{0.7} Bo^{0.8} Co^{0.4}, \\
C &= \begin{cases}
376, & x_{out} < 0.3, \\[1ex]
-75 \ln \dfrac{x - 0.3\,(q/q_c)^2}{x}, & x_{out} \ge 0.3.
\end{cases}
\end{aligned} \tag{1}
$$

We take $x_{out}$ to be the quality at the tube's outlet, and the $x$ in the logarithm to be the local one. We call
$C$ = 376 the *lower branch*, because it is for the lower qualities, and the logarithm the *upper branch*.

### The lower branch

A fit cannot be derived, but each group has a meaning. The Nusselt number $Nu$ sets $h$ against conduction through
the liquid. The Reynolds number $Re = GD/\mu_l$ measures turbulence.
(The paper's list of symbols prints $GD_f/\mu$, and we take the liquid's $f$ to belong to $\mu$.) The convection
number $Co = (1/x - 1)^{0.8} (\rho_v/\rho_l)^{0.5}$ is much like $X_{tt}$, and falls as the liquid is used up.
Here is the working point, with every number that a calculator needs.
"""


# %%
def groups(sat: Saturation, G: float, q: float, x: float, D: float) -> tuple:
    Re = G * D / sat.mu_l  # all the flow taken as liquid
    Bo = q / (G * sat.i_lv)
    Co = (1 / x - 1) ** 0.8 * (sat.rho_v / sat.rho_l) ** 0.5
    return Re, Bo, Co


def power_law(sat: Saturation, G: float, q: float, x: float, D: float) -> float:
    Re, Bo, Co = groups(sat, G, q, x, D)
    Nu = 376 * Re**0.7 * Bo**0.8 * Co**0.4
    return Nu * sat.k_l / D


(Re, Bo, Co), h = groups(sat, G, q, x, D), power_law(sat, G, q, x, D)
print(f"{figures.point(sat, G=G, q=q, D=D)} and x = {x:g}:")
print(f"ρ_l = {sat.rho_l:.1f} and ρ_v = {sat.rho_v:.2f} kg/m³", end=", ")
print(f"μ_l = {sat.mu_l * 1e6:.1f} µPa s,")
print(f"k_l = {sat.k_l:.4f} W/(m K), i_lv = {sat.i_lv / 1e3:.1f} kJ/kg;")
print(f"Re = {Re:.0f}, Bo = {Bo:.3e}, Co = {Co:.4f}, Nu = {h * D / sat.k_l:.1f};")
print(f"h = {h:.0f} W/(m² K), so the wall's superheat is q/h = {q / h:.2f} K.")
if max(x, quality(sat, G, q, LENGTH, D)) >= 0.3:
    print("But this run passes x = 0.3, so the paper puts it on the upper branch.")
library = boiling.lee_2007(sat, G=G, q=q, x=x, D=D, x_out=0)  # on its lower branch
check("The lower branch's h", h / 1e3, library / 1e3, "kW/(m² K)")

# %% [markdown]
r"""
Is that a believable size? We set it beside two later methods that have terms made for CO₂, those of
{cite:t}`cheng_2008` and {cite:t}`shah_2022`. Add any other to `TODAY`, and it joins the figures and tables.
"""

# %%
TODAY = {"Cheng (2008)": boiling.cheng_2008, "Shah (2022)": boiling.shah_2022}
METHODS = {"power law": power_law} | TODAY

along = np.geomspace(0.001, 0.3, 80)
figure, (panel,) = panels(("x", "h"))
for name, h_of in METHODS.items():
    panel.line(along, h_of(sat, G=G, q=q, x=along, D=D), name)
panel.ax.axvspan(0.001, runs.x_out.min() / 10, color="0.9", label="before any station")
panel.ax.set(xlim=(0.001, 0.3), ylim=(0, None))
panel.log("x")
chapter.figure(
    figure,
    f"The lower branch for {figures.point(sat, G=G, q=q, D=D)}.",
    "The power law climbs towards low quality, past the other methods' level lines.",
    label="fig_power_law",
)

# %% [markdown]
r"""
The power law crosses both methods, but has another shape. It is infinite at $x$ = 0, where a real $h$ is finite.
With our inlet, and the first station at 0.5 m, no point lies below $x$ = {glue:text}`first_station` to support it.

Nor is it for another tube or fluid, however general its groups look. For the slow run in ammonia it has the wrong
trend, and at $x$ = 0.2 it gives {glue:text}`lee_ammonia` kW/(m² K) against Gungor and Winterton's
{glue:text}`general_ammonia`.

### What does doubling the flow do?

A power law shows its sensitivities in its exponents. The heat flux appears only in $Bo$. The mass flux appears in
both $Re$ and $Bo$, and nearly cancels. The quality appears only in $Co$:

$$
h \propto q^{0.8}\, G^{-0.1} \left(\frac{1 - x}{x}\right)^{0.32}.
$$

The first two powers are marks of nucleate boiling. Correlations for convective boiling raise $Co$ to a *negative*
power, to make $h$ rise along the tube. Here the power is positive, to make it fall.

The paper reports that twice the mass flux adds about 8 % to $h$, and twice the heat flux about 50 % or more. It
does not say what it held. **At equal quality** is one reading. **At the same stations** is another, and there a
faster flow has a lower quality. We try both on its runs at 0 °C, doubling $G$ from 600 kg/(m² s), and then $q$
from 10 kW/m².
"""


# %%
def gains(h_of: Callable) -> dict[str, float]:
    stations, found = np.linspace(LENGTH / 10, LENGTH, 10), {}
    slow, fast, hot = (600, 10e3), (1200, 10e3), (1200, 20e3)  # G and q
    for doubled, (G_1, q_1), (G_2, q_2) in [("G", slow, fast), ("q", fast, hot)]:
        x_1 = quality(at_0_C, G_1, q_1, stations, BORE)
        x_2 = quality(at_0_C, G_2, q_2, stations, BORE)
        before = h_of(at_0_C, G=G_1, q=q_1, x=x_1, D=BORE)
        for held, x in {"equal quality": x_1, "the same stations": x_2}.items():
            after = h_of(at_0_C, G=G_2, q=q_2, x=x, D=BORE)
            found[f"twice {doubled}, at {held}"] = 100 * np.mean(after / before - 1)
    return found


table = pd.DataFrame({name: gains(h_of) for name, h_of in METHODS.items()})
table = table.reset_index(names="change")
chapter.table(table, "The gain in h, in percent.", "+.0f", label="table_gains")

# %% [markdown]
r"""
Both of the paper's numbers lie between the power law's two readings, so they need not conflict with it. For mass
flux even the sign depends on the reading, and {glue:text}`fig_mass_flux` shows why. A faster run lies a little
lower at any one quality, but it covers only the high, steep part of the curve. Cheng's and Shah's methods are
nearly level along these runs, so for them the reading hardly matters.
"""

# %% tags=["hide-input"]
figures.mass_flux(power_law, runs)

# %% [markdown]
r"""
### The upper branch

The second value of $C$ seems meant to describe dryout. It needs $q_c$, a “critical” heat flux for which the paper
gives no value and no formula. That leaves {glue:text}`n_upper` of our {glue:text}`n_runs` runs without a
prediction. Could we find $q_c$ ourselves?

We know what to aim for. At 0 °C and 10 kW/m², only the run at $G$ = 200 kg/(m² s) is on the upper branch
({glue:text}`table_reach`). Yet the paper finds no clear rise of $h$ with mass flux, and only a gentle fall of $h$
along this slow run. So $C$ should stay near 376 all along it: two predictions that are both within ±30 %
of one $h$ differ by a factor of 1.3/0.7 at most.
"""


# %%
def upper_C(x: np.ndarray, q: float, q_c: float) -> np.ndarray:
    x_0 = 0.3 * (q / q_c) ** 2  # the logarithm has no value until x passes this
    return -75 * np.log(1 - x_0 / np.where(x > x_0, x, np.nan))


C = upper_C(np.array(0.35), q, q_c)
library = boiling.lee_2007(sat, G=G, q=q, x=[0.35], D=D, q_c=q_c)
library *= 376 / boiling.lee_2007(sat, G=G, q=q, x=0.35, D=D, x_out=0)
check("At x = 0.35 the upper branch's C", C, library)

widest = 1.3 / 0.7
x_over_x_0 = 1 / (1 - np.exp(-376 / widest / 75))  # eq. (1), solved for the least C
print(f"C should lie between {376 / widest:.0f} and {376 * widest:.0f}.")
print(f"It is too low once x is {x_over_x_0:.2f} times x_0, whatever q_c is.")

# %% tags=["hide-input"]
figures.branches(upper_C, q, q_c, widest)

# %% [markdown]
r"""
Changing $q_c$ only moves the place, $x_0 = 0.3\,(q/q_c)^2$, where the curve plunges. But the quality grows tenfold
from the first station to the last, so <a href="#claim-eq-1-jump">no $q_c$ will do</a>. The authors would have seen
so large a miss, so [a misprint is likely](#co2-verdicts).

## What the paper measured

### Along the tube
"""

# %% tags=["hide-input"]
points.replot_wet(power_law, "3")

# %% [markdown]
r"""
Gungor and Winterton's two parts gave the slow run its gentle fall. Can any method give the sharp one that the
paper reports?
"""

# %%
flow = {"G": np.array([600, 800, 1000, 1200]), "q": 10e3, "D": BORE}
first, last = (quality(at_0_C, z=z, **flow) for z in (LENGTH / 10, LENGTH))
tried = METHODS | {"Gungor-Winterton": boiling.gungor_winterton_1986}
for name, h_of in tried.items():
    kept = h_of(at_0_C, x=last, **flow) / h_of(at_0_C, x=first, **flow)
    print(f"{name}: last h over first is {kept.min():.2f} to {kept.max():.2f}")

# %% [markdown]
r"""
Only the power law falls steeply, and it was fitted to these runs. **We cannot explain the sharp fall.** It is not
dryout as we know it: with our inlet the runs end by $x$ = {glue:text}`fast_end`, and Cheng's method keeps their
walls wet to $x$ = {glue:text}`fast_dryout`. It is also a small thing to measure: by the power law, the superheat
grows by only {glue:text}`superheat_rise` K along the tube. Anything that cools the first stations that much would
make it, whether in the boiling or in the rig's entrance.

### Heat flux and temperature
"""

# %% tags=["hide-input"]
points.replot_wet(power_law, "4a", "5a")

# %% tags=["hide-input"]
points.replot_drying("4b", "5b")

# %% [markdown]
r"""
The text gives only one level of $h$. It cites Yun's 3 to 5 kW/(m² K) for R-134a, at 5 °C, 240 kg/(m² s) and
10 kW/m², and calls that about 63 % of what CO₂ gives. So CO₂ would give about 5 to 8 kW/(m² K) there.

### How well do the correlations fit?

The authors tried two existing correlations, by {cite:t}`jung_1989` and by Yoon, before they fitted their own. We
could not find Yoon's, and part of our version of Jung's is recalled and unverified.
"""

# %% tags=["hide-input"]
points.replot_nusselt()

# %% tags=["hide-input"]
points.scores(power_law, TODAY)

# %% tags=["hide-input"]
points.summary()

# %% [markdown]
r"""
## What one would use today

Shah's method multiplies the liquid's own coefficient by a factor that grows with $Bo^{0.68}$. It knows nothing of
dryout. Cheng's first finds the *flow pattern* on a map, and then uses a model of that pattern. Its nucleate
boiling goes as $q^{0.58}$, and fades as the film thins. At *dryout* the film leaves the wall, first at the top. In
the *mist* that follows, only vapour and droplets cool the wall. By Cheng's fit, dryout begins at

$$
x_{di} = 0.58 \exp\left[0.52 - 0.236\, We_v^{0.17} Fr_v^{0.17} \left(\frac{\rho_v}{\rho_l}\right)^{0.25}
\left(\frac{q}{q_{crit}}\right)^{0.27}\right].
$$

The Weber number $We_v = G^2 D/(\rho_v \sigma)$ and Froude number $Fr_v = G^2/[\rho_v (\rho_l - \rho_v) g D]$ set
the vapour's inertia against surface tension and gravity. $q_{crit}$ is the peak heat flux of
[pool boiling](primer.py). So more flow, more heat or less surface tension all dry the wall sooner. (We took the
dryout and mist equations from a program, and could not check them against Cheng's paper.)
"""


# %%
def dryout_quality(sat: Saturation, G: float, q: float, D: float) -> float:
    buoyancy = (sat.rho_l - sat.rho_v) * g
    We_v = G**2 * D / (sat.rho_v * sat.sigma)
    Fr_v = G**2 / (sat.rho_v * buoyancy * D)
    q_crit = 0.131 * sat.i_lv * sat.rho_v**0.5 * (sat.sigma * buoyancy) ** 0.25
    stripping = (We_v * Fr_v) ** 0.17 * (sat.rho_v / sat.rho_l) ** 0.25
    return 0.58 * np.exp(0.52 - 0.236 * stripping * (q / q_crit) ** 0.27)


library = boiling.cheng_dryout_2008(sat, G=G, q=q, D=D)
check("At the working point x_di", dryout_quality(sat, G, q, D), library, digits=2)

# %% [markdown]
r"""
### The runs on Cheng's map

The map is the library's. Your edits to `dryout_quality` show in the table below it.
"""

# %% tags=["hide-input"]
figures.flow_map()

# %% [markdown]
r"""
Read each blue line from left to right. Most runs begin as *intermittent* flow, in which plugs of liquid wash the
whole wall, and go on as *annular* flow. A run dries out only if it reaches the solid orange line.

At $G$ = 1200 kg/(m² s) the map agrees with the paper: wet at 30 kW/m², and drying at 60. At $G$ = 400 it
also dries the end of the run at 30 kW/m², where the paper mentions no dryout. Try other conditions in the
[flow map explorer](#explorer-flow-map).

For five runs at high heat flux, the paper says where dryout came, or that it saw none.
"""

# %% tags=["hide-input"]
figures.dryout(dryout_quality)

# %% [markdown]
r"""
Neither formula matches all five. Cheng's rightly dries warmer CO₂ sooner, but from −5 to 5 °C its $x_{di}$ moves
by only {glue:text}`cheng_shift`, while the paper goes from no dryout to 0.3. Kim and Mudawar's fits the two cooler
runs at $G$ = 1000 kg/(m² s). In the rest it predicts dryout too late, the unsafe error for a designer.
Cheng's does so too, by less.

That is no evidence against the measurements. As we recall it, Cheng's data stop at 46 kW/m², below these runs. And
the paper's “above 0.2” may mark where $h$ starts to fall, while its “near 0.6” marks the steepest part.

### How large is the coefficient?
"""

# %% tags=["hide-input"]
figures.today(TODAY)

# %%
hard_run = {"G": 1000, "q": 60e3, "x": 0.2, "D": BORE}
for name, h_of in TODAY.items():
    gain = h_of(at_5_C, **hard_run) / h_of(at_0_C, **hard_run) - 1
    print(f"{name}: at 60 kW/m² and x = 0.2, 0 to 5 °C adds {100 * gain:.0f} %")

# %% [markdown]
r"""
Cheng's and Shah's methods are fairly close at low quality, and neither gains the paper's 20 % from warming. At
high heat flux Cheng's $h$ sags from $x$ = 0.2, drops into mist flow, and then climbs as the vapour speeds up.
Shah's carries on as if the wall were wet. At the typical point, three correlations for fluids in general give
less, {glue:text}`h_older` kW/(m² K): Shah (1982), Gungor-Winterton (1986) and Kim-Mudawar (2013).

Only Cheng's $h$ follows the flow through dryout. We would start a design with it for that reason, and not for any
score. Check it with Shah's and with any measurements that you have, and stay well short of $x_{di}$.

## Pressure drop
"""

# %% tags=["hide-input"]
chapter.replot("7a", "7b")

# %% [markdown]
r"""
The paper tests the formula of {cite:t}`choi_kedzierski_domanski_1999`, whose form we can derive. Let both phases
move at one speed, so that the mixture has the specific volume $v = x/\rho_v + (1-x)/\rho_l$. Pressure is lost to
friction, with a Fanning friction factor $f$, and to accelerating the flow:

$$
-\frac{dp}{dz} = \frac{2 f G^2 v}{D} + G^2 \frac{dv}{dz}.
$$

Under even heating $v$ rises linearly with $z$, so its mean is $(v_{in} + v_{out})/2$. Over a length $L$,

$$
\Delta p = \left[\frac{f L}{D}\,(v_{out} + v_{in}) + (v_{out} - v_{in})\right] G^2.
$$
"""

# %%
f_, G_, D_, L_, z_, v_0, v_L = sp.symbols("f G D L z v_in v_out", positive=True)
v_ = v_0 + (v_L - v_0) * z_ / L_
gradient = 2 * f_ * G_**2 * v_ / D_ + G_**2 * sp.diff(v_, z_)
integral = sp.Poly(gradient, z_).integrate().eval(L_)  # from z = 0 to L
formula = (f_ * L_ / D_ * (v_L + v_0) + (v_L - v_0)) * G_**2
check("The integral", integral, formula, against="Choi's form")

# %% [markdown]
r"""
Only the friction factor is a fit: $f = 0.00506\, Re^{-0.0951} K_f^{0.1554}$, with
$K_f = (x_{out} - x_{in})\, i_{lv}/(L g)$. It is zero if the quality does not change, so the formula is not
for unheated tubes. It was fitted to other refrigerants, at lower pressures than any run here, and at mass fluxes
of only {glue:text}`choi_G` kg/(m² s).
"""


# %%
def choi_drop(
    sat: Saturation, G: float, x_in: float, x_out: float, D: float, L: float
) -> float:
    v_in = x_in / sat.rho_v + (1 - x_in) / sat.rho_l
    v_out = x_out / sat.rho_v + (1 - x_out) / sat.rho_l
    K_f = (x_out - x_in) * sat.i_lv / (L * g)
    f = 0.00506 * (G * D / sat.mu_l) ** -0.0951 * K_f**0.1554
    return (f * L / D * (v_out + v_in) + (v_out - v_in)) * G**2


one_metre = {"G": G, "x_in": x, "x_out": x + 0.05, "D": D, "L": 1}
library = pressure_drop.choi_kedzierski_domanski_1999(sat, **one_metre)
drop = choi_drop(sat, **one_metre)
check("Over a metre that adds 0.05 to x, Δp", drop / 1e3, library / 1e3, "kPa")

# %% tags=["hide-input"]
chapter.replot("8", printed={"all": {"band": "±25"}}, band=25)

# %% [markdown]
r"""
The paper's Korean abstract calls the drop linear in $G$, though the formula has $G^2$. We follow the runs at
30 kW/m², by the metre and as a whole.
"""

# %% tags=["hide-input"]
figures.pressure_drops(choi_drop, runs[runs.q == 30e3])

# %% [markdown]
r"""
Over the whole tube the formula is nearly linear too (right), because a faster flow ends at a lower quality. The
effect of quality is smaller than that of mass flux, but the gradient still grows {glue:text}`dp_growth` times
along the tube (left).

The abstract also says that heat flux adds little to the drop. By the formula, that depends again on what is held.
Three times the heat flux adds about a third at equal quality, but doubles the drop over the whole tube.
"""

# %%
for flux in (10e3, 30e3):
    dx = quality(at_0_C, 800, flux, 1, BORE)  # in one metre, at G = 800
    metre = choi_drop(at_0_C, 800, 0.1 - dx / 2, 0.1 + dx / 2, BORE, 1) / 1e3
    tube = choi_drop(at_0_C, 800, 0, LENGTH * dx, BORE, LENGTH) / 1e3
    print(f"{flux / 1e3:g} kW/m²: {metre:.2f} kPa/m at x = 0.1, {tube:.1f} kPa in all")

# %% [markdown]
r"""
Why does warmer CO₂ lose less pressure? The paper names lower surface tension and shear. Friedel's (1979) friction
correlation includes surface tension, so it lets us warm one property at a time from −5 to 5 °C.
"""

# %%
cold = saturation("CO2", T=268.15)
warmed = {
    "all properties": at_5_C,
    "the vapour's density alone": cold.replace(rho_v=at_5_C.rho_v),
    "the surface tension alone": cold.replace(sigma=at_5_C.sigma),
}
at_first = pressure_drop.friedel_1979(cold, G=1000, x=0.2, D=BORE)
for name, state in warmed.items():
    ratio = pressure_drop.friedel_1979(state, G=1000, x=0.2, D=BORE) / at_first
    print(f"Warming {name} changes the friction by {100 * (ratio - 1):+.0f} %.")

# %% [markdown]
r"""
So in this model the shear falls because a denser vapour moves more slowly.

Other measurements, credited to SINTEF (2000), show the same trends with mass flux and temperature. They cannot
test Choi's formula: their tube is a tenth as wide, and the source does not say whether it was heated. A
model-written script read them from plots in the FluidDissipation library, and we could not check their conditions.
The [measurements chapter](measurements.py) tries every friction correlation on them.
"""

# %% tags=["hide-input"]
figures.sintef()

# %% [markdown]
r"""
## Exercises
"""

# %% tags=["hide-input"]
problems.wall_superheat()

# %% [markdown]
r"""
```{exercise} By hand: what does one thermocouple see?
:label: co2-by-hand

Stand at one station near the inlet, where $1 - x \approx 1$. Put the energy balance for $x$ into the power law,
and find the powers of $q$, $G$ and $z$ in $h$. What does doubling each do? Which doubling changes its sign from
that at equal quality?
```

```{solution-start} co2-by-hand
:class: dropdown
```

With $x \propto q z/G$, the factor $x^{-0.32}$ takes 0.32 from the powers of $q$ and $z$, and adds it to that of
$G$.
"""

# %%
for name, power in {"q": 0.8 - 0.32, "G": -0.1 + 0.32, "z": -0.32}.items():
    print(f"h goes as {name}^{power:.2f}: doubling it gives {2**power:.2f} times h.")

# %% [markdown]
r"""
Twice the mass flux lowers $h$ by 7 % at equal quality, yet this thermocouple sees it rise. So a sensitivity means
little until you say what was held.

```{solution-end}
```

```{exercise} Rerun: a warmer evaporator
:label: co2-rerun

Note the superheat that wakes a cavity, the power law's $h$ and $x_{di}$ at the working point. Predict how each
moves at 20 °C. In the parameters cell set `T_sat = 293.15`, and run all (or use
`twophase run co2 -p T_sat 293.15`). Is warmer CO₂ simply better? Which of the new numbers would you trust least?
```

```{solution-start} co2-rerun
:class: dropdown
```
"""

# %%
for celsius in (0, 20):
    state = saturation("CO2", T=273.15 + celsius)
    flow = {"G": 800, "q": 20e3, "D": 0.00775}
    print(f"{celsius} °C: ΔT = {waking_superheat(state):.3f} K", end=", ")
    print(f"h = {power_law(state, x=0.2, **flow) / 1e3:.1f} kW/(m² K)", end=", ")
    print(f"x_di = {dryout_quality(state, **flow):.2f}")

# %% [markdown]
r"""
Bubbles come more easily and $h$ is higher, but the wall dries sooner, so less of the liquid can be used. The power
law is the furthest from its evidence: its runs stop at 5 °C, and this run now ends beyond $x$ = 0.3.

```{solution-end}
```

```{exercise} Design: keep the wall wet
:label: co2-design

A 5 m length of the paper's tube must absorb 4 kW at 5 °C, from saturated liquid. Find the least mass flux that
keeps the wall wet by Cheng's $x_{di}$, in steps of 100 kg/(m² s) from 600. Then find it if dryout comes at
$x$ = 0.3, as the paper saw at this temperature and 60 kW/m². What does the caution cost in pressure drop, and in
saturation temperature? Take the properties from the {ref}`saturation tables <saturation-tables>`.
```

```{solution-start} co2-design
:class: dropdown
```
"""

# %%
flux = 4000 / (np.pi * BORE * LENGTH)
trials = np.arange(600, 2000, 100)  # kg/(m² s)
ends = quality(at_5_C, trials, flux, LENGTH, BORE)
by_cheng = dryout_quality(at_5_C, trials, flux, BORE)
print(f"q = {flux / 1e3:.1f} kW/m²")
for trial, end, limit in zip(trials[:3], ends, by_cheng, strict=False):
    print(f"G = {trial}: x_out = {end:.3f}, x_di = {limit:.3f}")

for name, limit in [("Cheng's limit", by_cheng), ("A limit of 0.3", 0.3)]:
    for least, end in zip(trials[ends <= limit][:1], ends[ends <= limit], strict=False):
        drop = choi_drop(at_5_C, least, 0, end, BORE, LENGTH)
        cooling = drop * clapeyron(at_5_C)
        print(f"{name}: {least} kg/(m² s), {drop / 1e3:.0f} kPa, {cooling:.2f} K")

# %% [markdown]
r"""
Caution costs pumping power, but very little temperature, because the vapour pressure of CO₂ climbs so steeply. Yet
more flow itself brings dryout forward, as the map shows. A longer tube with less heat flux is the safer remedy.

```{solution-end}
```

```{exercise} Critique: could the rig see 8 %?
:label: co2-critique

The paper finds that doubling the mass flux raises $Nu$ by about 8 %, and gives no uncertainty. Use eq. (1) to find
the wall superheat at 0 °C, $G$ = 600 kg/(m² s), $q$ = 10 kW/m² and $x$ = 0.05. What error in temperature would
change $h$ by 8 %? What would a reader need to be told? Take the properties from the
{ref}`saturation tables <saturation-tables>`.
```

```{solution-start} co2-critique
:class: dropdown
```
"""

# %%
superheat = 10e3 / power_law(at_0_C, G=600, q=10e3, x=0.05, D=BORE)
error = superheat * (1 - 1 / 1.08)
as_pressure = error / clapeyron(at_0_C) / at_0_C.p
print(f"The superheat is {superheat:.2f} K, and 8 % in h is {error:.2f} K.")
print(f"An error of {100 * as_pressure:.1f} % in pressure moves T_sat as much.")

# %% [markdown]
r"""
The very thing that makes CO₂ attractive makes it hard to measure. A fixed error largely cancels between two
runs, so a reader needs to know how well $h$ repeats. The authors checked that their conditions repeat, but give no
number for $h$. Without one we cannot tell +8 % from no effect. That fits their own remark that they saw no
clear rise.

```{solution-end}
```

(co2-verdicts)=
## Checking the paper

The upper branch of eq. (1) may have a misplaced bracket: $C = -75 \ln[(1 - 0.3/x)\,(q/q_c)^2]$, with our guess at
$q_c$, has the right size just beyond $x$ = 0.3. This is **our conjecture, and it needs a second one.** It has no
value below 0.3, so it works only if $x_{out}$ is the local quality, or the quality that leaves a short segment.
The paper says just “outlet”.

The paper's other claims are about its measurements, and we let no model stand in for those. The
[ledger](../book/ledger.md) has the claims of all five papers.
"""

# %% tags=["hide-input"]
claims.verdicts()
