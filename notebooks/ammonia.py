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
# Ammonia boiling in a 3 mm tube

Ammonia is a fine refrigerant and a poison, so a designer wants as little of it in a machine as possible.
That calls for narrow tubes. But the standard boiling correlations were fitted mostly to other fluids in wider
tubes. **Do they still work?** {cite:t}`choi_oh_2013` measured the heat transfer coefficient $h$ in a 3 mm tube,
scored six correlations on their points, and fitted a new one. We had a machine-read copy of their Korean text,
without its figures. The [primer](primer.py) explains the terms.

## What we found

{glue:text}`points_show`

- **By the paper's scores, the standard correlations work roughly, and promise too much.** All six predict too
  high, by {glue:text}`biases` % on average. The best two miss a point by {glue:text}`best_two` % on average,
  which the authors judged too much.
- **Choi and Oh's own correlation has two ratios upside down,** in the text available to us.
  {glue:text}`own_outcome`
- We [regenerate their tables of scores and of fitted constants](#ammonia-tables) on {glue:text}`whose`.

{glue:text}`points_wanted`
"""

# %% tags=["hide-input"]
# The loop
from twophase.chapters.ammonia import claims, drawings, figures, problems, summary

drawings.rig()

# %% [markdown]
r"""
```{admonition} Learning goals
- Turn a rig's readings into a heat transfer coefficient, and say how uncertain it is.
- Derive the Martinelli parameter, and build a correlation from its two terms.
- Score and fit a correlation, and say what a table of deviations can prove.
```

The code in view makes the results, so [change it and rerun](../book/rerunning.md). The values below start at what
we call the *typical run*. Each function takes arrays too, and each `check` sets our code against the library's.
"""

# %% tags=["parameters"]
T_sat = 278.15  # saturation temperature, K [243.15, 323.15]
G = 150.0  # mass flux, kg/(m² s) [20, 1000]
q = 60000.0  # heat flux, W/m² [1000, 200000]
x = 0.3  # vapour quality [0.01, 0.95]
D = 0.003  # inner diameter, m [0.001, 0.02]
reading = "printed"  # of Choi and Oh's correlation {printed, standard_x, phi, phi_in_f}

# %% [markdown]
r"""
## A small tube, and an unusual fluid

Gravity pulls liquid to the bottom of a tube, and surface tension $\sigma$ rounds it into bubbles and plugs. They
balance at the *capillary length*, about the size of a bubble that leaves a wall. The *confinement number* compares
that length with the bore. As in the paper, the subscript $f$ marks the liquid and $g$ the vapour (`_l` and `_v` in
code):

$$
N_{conf} = \frac{1}{D} \sqrt{\frac{\sigma}{g\,(\rho_f - \rho_g)}}.
$$
"""

# %%
from collections.abc import Callable

import numpy as np
import pandas as pd
import sympy as sp

from twophase import boiling, datasets, pressure_drop, reduction, saturation, tube
from twophase.chapters.ammonia import chapter, filed, paper, tables
from twophase.comparison import predict
from twophase.deviations import least_md, summarise
from twophase.fitting import refit
from twophase.notebook import check, in_range
from twophase.plots import panels
from twophase.properties import Saturation

in_range("T_sat", T_sat, 243.15, 323.15, "K")
in_range("G", G, 20, 1000, "kg/(m² s)")
in_range("q", q, 1000, 200000, "W/m²")
in_range("x", x, 0.01, 0.95)
in_range("D", D, 0.001, 0.02, "m")


def confinement(sat: Saturation, D: float) -> float:
    return np.sqrt(sat.sigma / (9.81 * (sat.rho_l - sat.rho_v))) / D


sat = saturation("R717", T=T_sat)  # R717 is ammonia
print(f"N_conf = {confinement(sat, D):.2f}")

# %% tags=["hide-input"]
figures.three_fluids(confinement)

# %% [markdown]
r"""
By a rule of thumb, above 0.5 a bubble fills the bore before it can leave, and the flow hardly stratifies. So
**3 mm is a small tube for ammonia, and not for the other two.** Ammonia differs in three more ways:

- Its **latent heat** is large, so a given duty needs little flow. The liquid is then often laminar, while most
  correlations suppose that it is turbulent.
- Its liquid **conducts** well, so a film carries much heat.
- Its **vapour is light**, and so fast: it thins the film. At so low a reduced pressure, bubbles need a large
  superheat. So convection takes over from bubbles, and $h$ rises with quality. In [CO₂](co2.py) it falls.

## From readings to a coefficient

The tests cover mass fluxes $G$ of 50 to 500 kg/(m² s), heat fluxes $q$ of 20 to 80 kW/m², and saturation at 0, 5
and 10 °C. Equations keep the paper's numbers. The first two are definitions. The coefficient is the heat flux per
degree by which the inner wall is above saturation, the *wall superheat*. The flux is the electrical power $Q$ over
the inside of a tube of bore $D_i$ and length $L$:

$$
h = \frac{q}{T_{wi} - T_{sat}}, \tag{1}
$$

$$
q = \frac{Q}{\pi D_i L}. \tag{2}
$$
"""


# %%
def coefficient(q: float, T_wi: float, T_sat: float) -> float:
    return q / (T_wi - T_sat)


def heat_flux(Q: float, D_i: float, L: float) -> float:
    return Q / (np.pi * D_i * L)


Q, D_i, L = 900, 0.003, 2  # a made-up power, in the paper's tube
flux = heat_flux(Q, D_i, L)
check("q", flux / 1e3, reduction.heat_flux(power=Q, D=D_i, L=L) / 1e3, "kW/m²")

# %% [markdown]
r"""
**The wall.** Only its outer temperature $T_{wo}$ can be measured. The current releases heat $\dot q$ in each cubic
metre of steel, whose conductivity is $k$. If the outside is insulated, all the heat released beyond a radius $r$
is conducted inwards through it.
"""

# %% tags=["hide-input"]
drawings.wall()

# %% [markdown]
r"""
For each metre of tube, by Fourier's law,

$$
2\pi r k \frac{dT}{dr} = \dot q\, \frac{\pi}{4} \left(D_o^2 - 4r^2\right).
$$

Solve for $dT/dr$, and integrate from the outer surface, $r = D_o/2$, to the bore:

$$
T_{wi} = T_{wo} + \frac{\dot q}{16k}\left(D_o^2 - D_i^2\right)
  - \frac{\dot q}{8k} D_o^2 \ln\frac{D_o}{D_i}. \tag{3}
$$

Our copy of the paper writes $Q$ here for $\dot q$.
"""

# %%
# A trailing underscore marks one of SymPy's symbols.
r_, Di_, Do_, k_, source_ = sp.symbols("r D_i D_o k q_dot", positive=True)
slope = source_ * (Do_**2 - 4 * r_**2) / (8 * k_ * r_)  # dT/dr
derived = sp.integrate(sp.expand(slope), (r_, Do_ / 2, Di_ / 2))
eq_3 = source_ / k_ * ((Do_**2 - Di_**2) / 16 - Do_**2 / 8 * sp.log(Do_ / Di_))
check("The integral", derived, eq_3, against="T_wi − T_wo of eq. (3)")


def inner_wall(T_wo: float, q_dot: float, k: float, D_i: float, D_o: float) -> float:
    return T_wo + q_dot / k * ((D_o**2 - D_i**2) / 16 - D_o**2 / 8 * np.log(D_o / D_i))


T_wo, D_o, k = 283.15, 0.005, 15  # made up: 10 °C outside, with the fluid at 5 °C
T_wi = inner_wall(T_wo, Q / (np.pi / 4 * (D_o**2 - D_i**2) * L), k, D_i, D_o)
wall = {"T_outer": T_wo, "q": flux, "D": D_i, "D_outer": D_o, "k_wall": k}
T_library = reduction.inner_wall_temperature(**wall, heating="joule")
h_library = reduction.heat_transfer_coefficient(q=flux, T_wall=T_library, T_sat=278.15)
check("T_wo − T_wi", T_wo - T_wi, T_wo - T_library, "K")
check("h", coefficient(flux, T_wi, 278.15) / 1e3, h_library / 1e3, "kW/(m² K)")

# %% [markdown]
r"""
The wall takes a good part of the 5 K that the thermocouple shows, so the correction matters.

**The quality** $x$ is the share of the flow that is vapour. It is defined by the flow's enthalpy $i$, the
saturated liquid's $i_l$, and the latent heat:

$$
x = \frac{i - i_l}{i_{fg}}. \tag{4}
$$

In a short length $dz$ the flow $G \pi D^2/4$ takes up the heat $q \pi D\, dz$, so $di/dz = 4q/(GD)$. If saturated
liquid enters, $x(z) = 4qz/(G D\, i_{fg})$. A run with little heat and much flow never reaches high quality.
An $x$ above 1 means that the tube has boiled dry before that point.
"""


# %%
def quality(i: float, i_l: float, i_fg: float) -> float:
    return (i - i_l) / i_fg


G_, q_, D_, z_, il_, ifg_ = sp.symbols("G q D z i_l i_fg", positive=True)
i_ = il_ + sp.integrate(q_ * sp.pi * D_ / (G_ * sp.pi * D_**2 / 4), z_)
check("Eq. (4)", quality(i_, il_, ifg_), 4 * q_ * z_ / (G_ * D_ * ifg_), against="x(z)")

x_at_1_m = quality(sat.i_l + 4 * q * 1.0 / (G * D), sat.i_l, sat.i_lv)
check("x after 1 m", x_at_1_m, reduction.quality_along_tube(sat, G=G, q=q, D=D, z=1.0))

# %% tags=["hide-input"]
problems.quality()

# %% [markdown]
r"""
**How well is $h$ known?** By eq. (1), independent errors in the flux and in the superheat
$\Delta T = T_{wi} - T_{sat}$ combine as

$$
\left(\frac{\delta h}{h}\right)^2 = \left(\frac{\delta q}{q}\right)^2
  + \frac{\delta T_{wi}^2 + \delta T_{sat}^2}{\Delta T^2}.
$$

The paper gives ±2.43 % for $q$, and ±3.38 % for $T_{wi}$ without saying of what. We take the most favourable
meaning, a percentage of the superheat. $T_{sat}$ comes from the pressure, which is known to ±2.5 kPa.
"""

# %%
dT_sat = saturation("R717", p=saturation("R717", T=278.15).p + 2500).T - 278.15
for superheat in (5, 3, 1):
    percent = np.sqrt(2.43**2 + 3.38**2 + (100 * dT_sat / superheat) ** 2)
    print(f"±{percent:.1f} % at ΔT = {superheat} K")

# %% tags=["hide-input"]
figures.conditions()

# %% [markdown]
r"""
The paper states ±6.46 % for $h$, which suits a superheat near 3 K. It is no upper limit, and it supposes that the
pressure is known at each station.

## Choi and Oh's correlation, term by term

Heat leaves the wall in two ways. Bubbles form on it (*nucleate boiling*), and a fast liquid film carries heat
to the vapour core (*convective boiling*). Like [Chen](primer.py), the authors add the two.

### The multiplier

A fast film gives both more friction and more convection, so the authors start from friction. Let each phase flow
alone in the tube, with friction factors $f_f$ and $f_g$. The two pressure gradients would be

$$
A_f = \frac{2 f_f G^2 (1-x)^2}{\rho_f D}, \qquad A_g = \frac{2 f_g G^2 x^2}{\rho_g D}.
$$

Chisholm's model of the real gradient adds a term for their interaction: $A_f + C\sqrt{A_f A_g} + A_g$. Divide by
$A_f$ to get the *two-phase multiplier*, and write it with the *Martinelli parameter* $X = \sqrt{A_f/A_g}$:

$$
\phi_f^2 = 1 + \frac{C}{X} + \frac{1}{X^2}. \tag{6}
$$

$C$ is empirical: 20 when both phases are turbulent, 12 if only the liquid is laminar, 10 if only the vapour is,
and 5 if both are. In $X$ the factor $2G^2/D$ cancels, which leaves

$$
X = \left(\frac{f_f}{f_g}\right)^{1/2} \frac{1-x}{x} \left(\frac{\rho_g}{\rho_f}\right)^{1/2}.
$$

The text available to us starts from the same definition, but turns both ratios upside down:

$$
X = \left(\frac{f_g}{f_f}\right)^{1/2} \frac{1-x}{x} \left(\frac{\rho_f}{\rho_g}\right)^{1/2}. \tag{7}
$$
"""

# %%
ff_, fg_, rhof_, rhog_ = sp.symbols("f_f f_g rho_f rho_g", positive=True)
C_, x_, liquid_ = sp.symbols("C x (1-x)", positive=True)
A_f = 2 * ff_ * (G_ * liquid_) ** 2 / (rhof_ * D_)
A_g = 2 * fg_ * (G_ * x_) ** 2 / (rhog_ * D_)
X_ = sp.sqrt(A_f / A_g)
gradient = A_f + C_ * sp.sqrt(A_f * A_g) + A_g
check("The multiplier", gradient / A_f, 1 + C_ / X_ + 1 / X_**2, against="eq. (6)")
turned_over = sp.sqrt(ff_ / fg_) * liquid_ / x_ * sp.sqrt(rhog_ / rhof_)
check("X", X_, turned_over, against="eq. (7) with both ratios turned over")

# %% [markdown]
r"""
Did the authors compute with eq. (7) as printed, or is it a slip of the pen? The text cannot tell, so we carry
both *readings*: as printed, and repaired (`standard_x` in code). The paper gives no friction factor. We take
$16/Re$ below a Reynolds number of 2300, and $0.079\,Re^{-0.25}$ above.
"""


# %%
def friction_factor(Re: float) -> float:
    return np.where(Re < 2300, 16 / Re, 0.079 * Re**-0.25)


def multiplier(sat: Saturation, G: float, x: float, D: float, repair: bool) -> dict:
    Re_f, Re_g = G * (1 - x) * D / sat.mu_l, G * x * D / sat.mu_v
    f_f, f_g = friction_factor(Re_f), friction_factor(Re_g)
    ratios = f_g / f_f * sat.rho_l / sat.rho_v
    X = (1 - x) / x * np.sqrt(1 / ratios if repair else ratios)  # eq. (7)
    laminar_f, laminar_g = Re_f < 2300, Re_g < 2300
    C = np.select([laminar_f & laminar_g, laminar_f, laminar_g], [5, 12, 10], 20)
    phi2 = 1 + C / X + 1 / X**2  # eq. (6)
    steps = {"Re_f": Re_f, "Re_g": Re_g, "f_f": f_f, "f_g": f_g}
    return steps | {"X": X, "C": C, "φ²": phi2}


here = {"G": G, "q": q, "x": x, "D": D}
printed = boiling.choi_oh_parts(sat, **here, reading="printed")
mended = boiling.choi_oh_parts(sat, **here, reading="standard_x")
check("φ² as printed", multiplier(sat, G, x, D, repair=False)["φ²"], printed.phi2)
check("φ² repaired", multiplier(sat, G, x, D, repair=True)["φ²"], mended.phi2)

# %% tags=["hide-input"]
problems.multiplier()

# %% [markdown]
r"""
Liquid ammonia is far denser than its vapour, so this is no small slip. In the typical run, at $x$ = 0.3, it
makes $X$ <a href="#claim-eq-7">too large</a> by a factor of {glue:text}`X_ratio`.

### The pool and the liquid

For boiling in a still pool the authors take Cooper's fit, with $P_r = p/p_{crit}$, the molar mass $M$ in kg/kmol,
and $q$ in W/m²:

$$
h_{nbc} = 55\, P_r^{0.12} \left(-0.4343 \ln P_r\right)^{-0.55} M^{-0.5} q^{0.67}. \tag{9}
$$

$h_{lo}$ is the coefficient of the liquid flowing alone (the primer's $h_l$). The authors pick one of four
formulas by $Re_f = G(1-x)D/\mu_f$. Two serve nearly all their runs: the exact result for laminar flow, and
Gnielinski's fit, in which $Pr$ is the liquid's Prandtl number.

$$
\frac{h_{lo} D}{k_f} = \begin{cases} 4.36 & Re_f < 2300 \\[1ex]
\dfrac{(Re_f - 1000)\, Pr\, f_f/2}{1 + 12.7\, (Pr^{2/3} - 1) \sqrt{f_f/2}} & 3000 \le Re_f \le 10^4 \end{cases}
$$

We interpolate across the gap. The third formula, above $10^4$, is Gnielinski's without the 1000. The fourth is
Dittus and Boelter's fit, which they use only from $5 \times 10^6$, far beyond any of their runs:

$$
h_{lo} = 0.023\, \frac{k_f}{D} \left[\frac{G(1-x)D}{\mu_f}\right]^{0.8}
  \left(\frac{C_{p,f}\,\mu_f}{k_f}\right)^{0.4}. \tag{11}
$$
"""


# %%
def cooper(sat: Saturation, q: float) -> float:
    P_r, M = sat.p / sat.p_crit, 1000 * sat.molar_mass
    return 55 * P_r**0.12 * (-0.4343 * np.log(P_r)) ** -0.55 * M**-0.5 * q**0.67


def liquid_alone(sat: Saturation, G: float, x: float, D: float) -> float:
    Re, Pr = G * (1 - x) * D / sat.mu_l, sat.cp_l * sat.mu_l / sat.k_l
    Re_t = np.maximum(Re, 3000)  # the gap ends on Gnielinski's value at 3000
    half_f = friction_factor(Re_t) / 2
    per_Re = Pr * half_f / (1 + 12.7 * (Pr ** (2 / 3) - 1) * np.sqrt(half_f))
    turbulent = np.interp(Re, [2300, 3000], [0, 1])
    Nu = (1 - turbulent) * 4.36 + turbulent * (Re_t - 1000) * per_Re
    Nu = np.where(Re > 1e4, Re * per_Re, Nu)
    Nu = np.where(Re >= 5e6, 0.023 * Re**0.8 * Pr**0.4, Nu)  # eq. (11)
    return Nu * sat.k_l / D


library = boiling.choi_oh_parts(sat, G=G, q=q, x=x, D=D, reading=reading)
check("h_nbc", cooper(sat, q), library.h_nb, "W/(m² K)", percent=0.01)
check("h_lo", liquid_alone(sat, G, x, D), library.h_lo, "W/(m² K)")

# %% [markdown]
r"""
### The sum

Chen's form weights the two terms. $F$ *enhances* the liquid's, because vapour speeds the liquid up. $S$ is meant
to *suppress* the pool's, because a fast film cools the wall where bubbles would grow:

$$
h_{tp} = S\, h_{nbc} + F\, h_{lo}. \tag{5}
$$

$F$ and $S$ are fits, with five constants between them. With the boiling number $Bo = q/(G\, i_{fg})$,

$$
F = \max\left(0.16\,\phi_f^2 + 0.75,\ 1\right), \tag{8}
$$

$$
S = 0.4035 \left(\phi_f^2\right)^{0.337} Bo^{0.0168}. \tag{10}
$$
"""

# %%
CONSTANTS = {"a": 0.16, "b": 0.75, "c": 0.4035, "m": 0.337, "n": 0.0168}
# Two guesses of ours, under "Checking the paper": the power of φ² in F, and in S.
GUESSES = {"phi": (0.5, 0.5), "phi_in_f": (0.5, 1)}


def terms(
    sat: Saturation, G: float, q: float, x: float, D: float, reading: str, **new: float
) -> dict:
    a, b, c, m, n = ((CONSTANTS | new)[name] for name in "abcmn")  # a fit gives `new`
    steps = multiplier(sat, G, x, D, repair=reading != "printed")
    in_F, in_S = (steps["φ²"] ** power for power in GUESSES.get(reading, (1, 1)))
    Bo = q / (G * sat.i_lv)
    F = np.maximum(a * in_F + b, 1)  # eq. (8)
    S = c * in_S**m * Bo**n  # eq. (10)
    h_nbc, h_lo = cooper(sat, q), liquid_alone(sat, G, x, D)
    steps |= {"Bo": Bo, "F": F, "S": S, "h_nbc": h_nbc, "h_lo": h_lo}
    steps |= {"nucleate": S * h_nbc, "convective": F * h_lo}
    return steps | {"h_tp": S * h_nbc + F * h_lo}  # eq. (5)


def choi_oh(reading: str) -> Callable:
    return lambda sat, **given: terms(sat, **given, reading=reading)["h_tp"]


as_printed, repaired = choi_oh("printed"), choi_oh("standard_x")
check("h as printed", as_printed(sat, **here), printed.h, "W/(m² K)", percent=0.01)
check("h repaired", repaired(sat, **here), mended.h, "W/(m² K)", percent=0.01)

# %% tags=["hide-input"]
figures.worked_case(terms, sat, here, reading)

# %% [markdown]
r"""
Now let the quality vary, as it does along the tube.
"""

# %%
qualities = np.linspace(0.02, 0.95, 250)
along = here | {"x": qualities}
parts = terms(sat, **along, reading=reading)

titles = ["Both readings", f"The terms, {paper.READINGS[reading]}"]
figure, (left, right) = panels(("x", "h"), ("x", "h"), titles=titles)
left.line(qualities, as_printed(sat, **along), "as printed")
left.line(qualities, repaired(sat, **along), "eq. (7) repaired")
left.line(qualities, boiling.shah_1982(sat, **along), "Shah (1982), for scale")
right.line(qualities, parts["h_tp"], "$h_{tp}$", color="black")
right.line(qualities, parts["nucleate"], r"nucleate, $S\,h_{nbc}$")
right.line(qualities, parts["convective"], r"convective, $F\,h_{lo}$")
left.log("y")
right.log("y")
figures.correlation(figure, sat, along)  # adds the legends and the caption

# %% [markdown]
r"""
The paper's power on $\phi_f^2$ is positive, so its $S$ *grows* with quality, while Chen's falls. Think of it as a
fitted weight, and not as suppression. The [explorer](#explorer-table-5) has sliders for the conditions.

## What the paper reports

**Pressure drop.** The paper offers no formula for it, so we compute our own lines by *marching* along the tube,
as the [R-113 chapter](r113.py) explains.
"""

# %% tags=["hide-input"]
figures.pressure_drops()

# %% [markdown]
r"""
Why should twice the heat about double the drop? It doubles the quality at every station, and the gradient grows
nearly in step with the quality. From $G$ = 150 kg/(m² s), two friction models give a factor of
{glue:text}`doubling`.

As the pressure falls, so does $T_{sat}$: by {glue:text}`cooling` K at the highest $G$ and $q$, in those models.
The rig read the pressure only at the ends, and most of the fall comes late. So a straight line between the gauges
would make $T_{sat}$ and $h$ too low. The paper does not say how it found the pressure at each station.

**Heat transfer** rises with quality, the authors find. At first, they say, nucleate boiling rules, and later
convection takes over. The [boiling explorer](#explorer-boiling) shows the same change of mechanism.
"""

# %% tags=["hide-input"]
figures.heat_transfer()

# %% [markdown]
r"""
## Scoring and fitting

The paper's Table 4 scores six older correlations. We have five, but could not find the equations of Takamatsu and
others. Below, $h_l$ is eq. (11), and $Co$ and $X_{tt}$ are the [primer's](primer.py) groups.

$$
\begin{aligned}
\text{Chen:} \quad h &= F h_l + \frac{h_{FZ}}{1 + 2.53 \times 10^{-6} (Re_f F^{1.25})^{1.17}}, \\
  F &= 2.35\, (1/X_{tt} + 0.213)^{0.736} \\[1ex]
\text{Shah:} \quad h &= h_l \max\left(15.43\, Bo^{0.5} e^{2.74\, Co^{-0.1}},\ 1.8\, Co^{-0.8}\right) \\[1ex]
\text{Gungor-Winterton:} \quad h &= h_l \left[1 + 3000\, Bo^{0.86}
  + 1.12 \left(\tfrac{x}{1-x}\right)^{0.75} \left(\tfrac{\rho_f}{\rho_g}\right)^{0.41}\right] \\[1ex]
\text{Wattelet:} \quad h^{2.5} &= h_{nbc}^{2.5} + \left[(1 + 1.925\, X_{tt}^{-0.83})\, h_l\right]^{2.5} \\[1ex]
\text{Kandlikar-Steinke:} \quad h &= h_l' \max \begin{cases} 0.6683\, Co^{-0.2} + 1058\, Bo^{0.7} F_{fl} \\
  1.136\, Co^{-0.9} + 667.2\, Bo^{0.7} F_{fl} \end{cases}
\end{aligned}
$$

All are fits, and we give the last two partly from recall. $h_{FZ}$ is Forster and Zuber's pool coefficient,
$F_{fl}$ is a factor for the fluid, and $h_l'$ allows for a laminar liquid. Shah's is shown for $0.1 < Co \le 1$
and $Bo < 0.0011$. The [reference](../book/correlations.md) has the other branches and corrections. Chen's exists
in several versions, and the paper gives no $F_{fl}$ (we take 1), so the authors' may differ from ours.

Two scores are defined, in percent, over $n$ points. The *mean deviation* is the size of the errors, and the
*average deviation* is their bias: errors of +30 % and −10 % give an MD of 20 and an AD of +10.

$$
MD = \frac{100}{n}\sum \left|\frac{h_{pred}}{h_{exp}} - 1\right|, \qquad
AD = \frac{100}{n}\sum \left(\frac{h_{pred}}{h_{exp}} - 1\right).
$$

The scores need measured points. We take those of the paper's Figs. 5 to 7 where they are
[filed](your_points.py), and otherwise those of {cite:t}`kattan_1998`, before dryout.
"""


# %%
def scores(h_pred: np.ndarray, h_exp: np.ndarray) -> tuple[float, float]:
    errors = 100 * (h_pred / h_exp - 1)
    return np.nanmean(np.abs(errors)), np.nanmean(errors)  # MD and AD


points, readings = chapter.points("5", "6", "7"), ["printed", "standard_x", *GUESSES]
if points.empty:
    points = pd.concat([datasets.load(f"kattan_1998_{n}") for n in ("r134a", "r404a")])
    points = points[~points.past_dryout].reset_index(drop=True)
    readings = ["printed", "standard_x"]  # other fluids cannot test a guess

OLDER = [  # add any of the library's, or take one out
    "chen_1966",
    "shah_1982",
    "gungor_winterton_1987",
    "wattelet_1994",
    "kandlikar_steinke_2003",
]
ours = {name: choi_oh(name) for name in readings}
h_pred = predict(points, "boiling", OLDER, extra=ours).values
found = {name: scores(h_pred[name], points.h) for name in h_pred}
library = [summarise(h_pred[name], points.h) for name in h_pred]
check("MD", [md for md, ad in found.values()], [each.md for each in library], "%")
check("AD", [ad for md, ad in found.values()], [each.ad for each in library], "%")

# %% [markdown]
r"""
Next the authors fitted their five constants, which gave their Table 5 and an MD of {glue:text}`paper_md` %. We do
the same, by least squares on $\ln(h_{pred}/h_{exp})$, with eq. (7) repaired unless the paper's points fit another
reading. We add one step: **hold out** each run in turn, fit the others, and score the run that the fit has not
seen.
"""

# %%
form = filed.reading_that_fits() or "standard_x"  # or name a reading yourself
starts = CONSTANTS, {"a": 0.02, "b": 1, "c": 0.5, "m": 0, "n": 0}  # a search can stall
try:
    fits = [refit(points, choi_oh(form), start=start) for start in starts]
    fit = min(fits, key=lambda each: each.md)
    print(f"MD = {fit.md:.1f} % with the fitted constants")
except ValueError as why:  # such as too few points
    fit = None
    print("No refit:", why)

# %% [markdown]
r"""
(ammonia-tables)=
### Tables 4 and 5, on {glue:text}`scored_on`

Both are computed on {glue:text}`whose`. {glue:text}`doubts`
"""

# %% tags=["hide-input"]
tables.scores(points, found)

# %% tags=["hide-input"]
tables.constants(points, fit, form)

# %% [markdown]
r"""
A ranking holds only for the points that made it, so read the plot too. An error that drifts with quality, or from
one set of runs to another, has a cause: physics that the formula lacks, or a condition that was wrongly recorded.
"""

# %% tags=["hide-input"]
tables.errors(points, h_pred)

# %% [markdown]
r"""
Has the refit beaten Shah? {glue:text}`fit_scores` The points of one run share their errors, so a few runs hold
little information, however many points they have. **Judge a fit on runs that it has not seen.** With a few dozen
runs the fitted and held-out scores draw together, so this lesson is no charge against the authors' fit.
"""

# %% tags=["hide-input"]
tables.refitted(points, fit, terms, form)

# %% [markdown]
r"""
### The authors' own predictions

The tables above use our code. Three of the paper's figures show the authors' own sums, so they need no reading of
ours.
"""

# %% tags=["hide-input"]
tables.authors_own()

# %% [markdown]
r"""
## Two good fits must be near each other

The paper says that Shah's correlation misses its points by 23.8 %, and its own by {glue:text}`paper_md` %. Two
formulas that are near the same points must be near each other. Yet with the paper's constants, in the typical run
at $x$ = 0.3, the two readings give {glue:text}`h_printed` and {glue:text}`h_standard_x` kW/(m² K), and Shah
{glue:text}`h_shah`.

One point proves little, because MD is an average. But suppose that a formula gave half of Shah's $h$ everywhere.
His printed AD makes him 1.179 times the measurements on average, so it would be 0.59 times them, and its MD at
least 41 %. **The measurements have dropped out.** The real ratio varies from point to point, so we assume a set of
runs, and [find the measurements](#ammonia-best-case) that would suit Choi and Oh best while Shah keeps his scores.
"""

# %% tags=["hide-input"]
tables.least(as_printed, repaired)

# %% [markdown]
r"""
With the paper's constants, the correlation must then miss by at least {glue:text}`least_printed` % as printed, and
by {glue:text}`least_standard_x` % repaired. We have assumed that our Shah is the authors', that both scores are
over the same points, that the runs were like one of our sets, and that the fall of pressure along the tube can be
ignored. On these assumptions neither reading can be the formula that <a href="#claim-table-5-md">gave the
reported MD</a>. {glue:text}`bound_outcome`

## What one would use today

The printed biases give a first estimate. If Shah's correlation is 17.9 % too high on average, then $h$ is about
his value over 1.179. With Gungor and Winterton's and Wattelet's, that gives {glue:text}`level` kW/(m² K) in the
typical run at $x$ = 0.3. But an average bias need not hold at any one point, so ask also whether a method has the
right trends. {cite:t}`shah_2022` revised his correlation to cover small channels, and we try that too.
"""

# %% tags=["hide-input"]
figures.responses(ours)

# %% [markdown]
r"""
Both of Shah's come near the stated effect of heat flux, but fall as the ammonia warms, where the authors saw a
rise. They also respond to mass flux at low quality, where the authors saw almost no change. By the authors'
account, then, no one factor can correct them.

{glue:text}`advice` Elsewhere allow more, and test the design. Of two other studies we read only the abstracts.
{cite:t}`zurcher_1999` found that a method built on [flow patterns](#explorer-flow-map) did well for ammonia after
two changes to its map, and Gungor and Winterton's very poorly. A survey {cite:p}`ammonia_survey_2016` tried 37
correlations on 1157 points in bores of 1.2 to 32 mm, and the best had an MD of 40.9 %.
"""

# %% tags=["hide-input"]
summary.findings()

# %% [markdown]
r"""
## Exercises

```{exercise} By hand: one station
:label: ammonia-by-hand

These readings are made up. The paper's tube takes 1130 W, with $T_{sat}$ = 5 °C. At one station its outer wall
reads 11.0 °C. Take an outer diameter of 5 mm and $k$ = 15 W/(m K); the paper gives neither. Find $q$, $\dot q$
(the power per volume of steel), $T_{wi}$ and $h$. By how much is $h$ wrong if you ignore the wall?
```

```{solution-start} ammonia-by-hand
:class: dropdown
```
"""

# %%
q_wall = heat_flux(1130, D_i=0.003, L=2)
q_dot = 1130 / (np.pi / 4 * (0.005**2 - 0.003**2) * 2)
T_inner = inner_wall(284.15, q_dot, k=15, D_i=0.003, D_o=0.005)
h_true, h_no_wall = (coefficient(q_wall, T, 278.15) for T in (T_inner, 284.15))
print(f"q = {q_wall / 1e3:.1f} kW/m² and q_dot = {q_dot / 1e6:.1f} MW/m³")
print(f"T_wi = {T_inner - 273.15:.2f} °C and h = {h_true / 1e3:.1f} kW/(m² K)")
print(f"Without the wall, h is {100 * (1 - h_no_wall / h_true):.0f} % too low")

# %% [markdown]
r"""
The correction is a large part of the superheat, so the wall's conductivity must be known well.

```{solution-end}
```

```{exercise} Rerun: twice the mass flux
:label: ammonia-rerun

In the parameters cell set `G = 300.0`, and run all (or use `twophase run ammonia -p G 300`). Compare the
worked case's "repaired" column with that at `G = 150.0`. Which term of eq. (5) changes more, and why?
```

```{solution-start} ammonia-rerun
:class: dropdown
```
"""

# %%
at_5 = saturation("R717", T=278.15)
for mass_flux in (150, 300):
    t = terms(at_5, G=mass_flux, q=60e3, x=0.3, D=0.003, reading="standard_x")
    print({name: round(float(t[name])) for name in ("Re_f", "nucleate", "convective")})

# %% [markdown]
r"""
The convective term changes far more. The liquid turns turbulent, so $h_{lo}$ goes from the laminar
formula to Gnielinski's, and $C$ from 12 to 20. The paper reports no such jump: at this quality the mass flux
hardly mattered.

```{solution-end}
```

```{exercise} Code: design the narrowest tube
:label: ammonia-design

One 2 m tube must absorb 1 kW, taking ammonia from saturated liquid at 5 °C to a quality of 0.8. A narrow tube
holds less ammonia. What is the narrowest bore for which the saturation temperature falls by no more than 1 K?
Use `tube.march`, with two friction correlations.
```

```{solution-start} ammonia-design
:class: dropdown
```
"""

# %%
inlet_5 = saturation("R717", T=278.15)
bores = np.linspace(0.003, 0.005, 21)
mass_flow = 1000 / (0.8 * inlet_5.i_lv)
duty = {"G": mass_flow / (np.pi * bores**2 / 4), "q": heat_flux(1000, bores, L=2)}
for model in (pressure_drop.muller_steinhagen_heck_1986, pressure_drop.friedel_1979):
    outlet = tube.march(inlet_5, **duty, D=bores, L=2, friction=model).sat.T[:, -1]
    print(f"{model.__name__}: {1e3 * bores[278.15 - outlet <= 1].min():.1f} mm")

# %% [markdown]
r"""
At a fixed mass flow the pressure drop goes nearly as $D^{-5}$, so even a large doubt about the friction moves the
bore very little. To go narrower, split the flow among parallel tubes.

```{solution-end}
```

```{exercise} Critique: is the comparison fair?
:label: ammonia-critique

The paper's correlation has a lower MD on its points than the earlier six. Give a reason why that comparison
favours the new one. Then take Wattelet's printed MD and AD, 29.92 and 29.55. What share of the MD comes from
points that are predicted too high? What would multiplying that correlation by one fitted constant do?
```

```{solution-start} ammonia-critique
:class: dropdown
```
"""

# %%
md, ad = 29.92, 29.55
print(f"{100 * (md + ad) / 2 / md:.0f} % of the MD is overprediction")
print(f"A factor of {1 / (1 + ad / 100):.2f} would remove the bias")

# %% [markdown]
r"""
The new correlation is scored on the very points to which its five constants were fitted, and the others on points
that they never saw. MD is overshoot plus undershoot, and AD their difference, so Wattelet's correlation is nearly
always too high. One constant would remove that bias, and only the points can tell how much scatter would remain.
So the table alone does not show that a new *form* was needed.

```{solution-end}
```

(ammonia-verdicts)=
## Checking the paper

A slip that we report may be the scan's and not the authors'. The [ledger](../book/ledger.md) has the claims of
all five papers.

(ammonia-best-case)=
### The best case for Choi and Oh

1. At each station of a set of runs, let $\beta$ be Choi and Oh's $h$ over Shah's. Start with every measurement on
   Shah's value. His error is then zero, and theirs is $\beta - 1$.
2. Move a measurement towards their value, so that Shah has an error $e$. Theirs becomes $\beta(1 + e) - 1$: it
   shrinks by $\beta$ for each unit of his, until it is gone.
3. Shah's printed scores are the **budget** for such moves. MD is his overshoot plus his undershoot, and AD their
   difference. So he has $(MD + AD)/2$ over, and $(MD - AD)/2$ under. Spend it first where $\beta$ is largest.
4. His AD comes out right only if as much is left of one budget as of the other. So spend the difference too,
   though it now moves measurements *away* from their values. Each unit costs them at least the smallest
   $\beta$, so charge just that. No measurements can do better than the result.

The library finds the exact minimum by a linear programme, and that made {glue:text}`table_least`.
"""


# %%
def best_case(betas: np.ndarray, md: float, ad: float) -> float:
    n = len(betas)
    over, under = n * (md + ad) / 200, n * (md - ad) / 200
    missed = np.sum(np.abs(betas - 1))
    for beta in sorted(betas, reverse=True):
        if beta < 1:  # too low here: lower the measurement, so that Shah is over
            spent = min(over, 1 / beta - 1)
            over -= spent
        else:
            spent = min(under, 1 - 1 / beta)
            under -= spent
        missed -= beta * spent
    return 100 * (missed + min(betas) * abs(over - under)) / n


betas = np.linspace(0.3, 0.7, 10)  # made up: about half of Shah's h
check("Least MD", best_case(betas, 23.8, 17.9), least_md(betas, 23.8, 17.9), "%")

# %% [markdown]
r"""
### Could another slip explain the correlation?

Zhang, Hibiki and Mishima, whom the paper follows, have $\phi_f$ and not $\phi_f^2$ in $F$, by our one second-hand
source. So with eq. (7) repaired we tried $\phi_f$ in $F$ (`reading = "phi_in_f"`), or in both $F$ and $S$
(`"phi"`). On some sets of runs the least MD of these guesses comes near the reported one, but so does that of a
lost zero in eq. (8). A best case can rule a formula out. Only the paper's points can show that one is right.

### The properties

The paper's Table 3, from REFPROP 8, agrees with today's values but for two columns. The liquid's viscosity is
{glue:text}`mu_excess` % higher, since its model has been replaced {cite:p}`refprop_ammonia_2019`. The surface
tension is {glue:text}`sigma_excess` % higher, so **do not reuse it.** The fault seems to be REFPROP's and not the
authors': their column lines up with a value quoted from an older version {cite:p}`rocketprops_ammonia`. It does
not enter the new correlation.
"""

# %% tags=["hide-input"]
figures.properties()

# %% [markdown]
r"""
### The claims
"""

# %% tags=["hide-input"]
claims.verdicts()
