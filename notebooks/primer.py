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
# A primer on two-phase flow

In a refrigerator, a liquid boils in one tube and its vapour condenses in another. Both move far more heat per
degree than a liquid alone would. This chapter explains why, and gives you the words that the five papers use.
You need one course in heat transfer.

Answer each **Try it** as you read: guess first, and then work it out. You can skip the code. A calculator will do
for every exercise but the one marked "Rerun", which needs Python.

```{admonition} Learning goals
- Find the quality and the void fraction in a heated tube.
- Name the flow patterns, and say what each dimensionless group compares.
- Draw the boiling curve, and derive its peak.
- Tell nucleate from convective boiling, and recognise dryout.
- Say what sets the coefficient of a condensing film.
- Judge a correlation by its bias, its scatter and its range.
```

## Flow patterns

Look inside a heated tube. As the vapour takes more room and moves faster, the two phases rearrange themselves.
Each arrangement is a *flow pattern*. Which ones appear depends on the *mass flux* $G$: the mass flow divided by
the tube's cross-section.
"""

# %% tags=["hide-input"]
from twophase.chapters.primer import chapter, drawings, figures, pool, problems
from twophase.notebook import glue, number

drawings.flow_patterns()

# %% [markdown]
r"""
- **Bubbly, plug and slug flow.** Bubbles grow on the wall and rise. They merge into plugs, and then into long
  pockets with frothy slugs of liquid between them.
- **Annular flow.** The vapour takes the core and drags a thin film along the wall. Most of a fast evaporator
  works like this.
- **Dryout and mist flow.** The film is thinnest at the top, so it fails there first. The last liquid travels
  as drops.
- **Stratified and wavy flow.** Slow vapour cannot lift the liquid, and the top of the tube is dry from early on.

A *flow-pattern map* predicts which one you will get. Explore [Baker's old map](#explorer-baker), and
[today's maps](#explorer-flow-map).

## Saturation and quality

A pure liquid and its vapour can coexist at only one temperature for each pressure. This is the *saturation
temperature* $T_{sat}$. Heat that is added there makes vapour and does not warm the fluid. Each kilogram takes the
latent heat $i_{lv}$. We write $i$ for enthalpy, because $h$ is the heat transfer coefficient. The subscripts $l$
and $v$ mean liquid and vapour.

At {glue:text}`T` °C, {glue:text}`fluid` boils at {glue:text}`p` kPa and its latent heat is {glue:text}`i_lv`
kJ/kg. The liquid is {glue:text}`density_ratio` times as dense as the vapour. Most of what follows comes from
that ratio.

The *quality* $x$ is the share of the mass flow which is vapour: 0 for saturated liquid, and 1 for saturated
vapour. Let the wall supply a *heat flux* $q$. If saturated liquid enters a tube of diameter $D$, a length $z$
takes in the heat $q \pi D z$, which evaporates the mass flow $x\, G \pi D^2/4$. So

$$
x = \frac{4 q z}{G D\, i_{lv}}.
$$

We follow one tube, in SI units. With Python you can [rerun the chapter](../book/rerunning.md) with other values,
or change an equation. A ✓ means that the code in view agrees with a library's.
"""

# %% tags=["parameters"]
fluid = "R134a"  # the refrigerant {R134a, R22, Ammonia, CO2}
T_sat = 278.15  # saturation temperature, K [253.15, 288.15]
G = 300.0  # mass flux, kg/(m² s) [50, 1000]
q = 10000.0  # heat flux, W/m² [1000, 50000]
D = 0.008  # inner diameter, m [0.003, 0.02]
x = 0.3  # vapour quality [0.05, 0.9]

# %%
import numpy as np
import sympy as sp

from twophase import boiling, condensation, datasets, groups, pressure_drop, saturation
from twophase.comparison import predict
from twophase.deviations import summarise
from twophase.groups import GRAVITY
from twophase.notebook import check, in_range
from twophase.properties import Saturation

in_range("T_sat", T_sat, 253.15, 288.15, "K")
in_range("G", G, 50, 1000, "kg/(m² s)")
in_range("q", q, 1000, 50000, "W/m²")
in_range("D", D, 0.003, 0.02, "m")
in_range("x", x, 0.05, 0.9)

sat = saturation(fluid, T=T_sat)
length_to_dry = G * D * sat.i_lv / (4 * q)  # where x reaches 1

# %% tags=["remove-input"]
figures.our_tube(sat, G, q, D, x, length_to_dry)

# %% [markdown]
r"""
Our tube needs {glue:text}`length_to_dry` m to evaporate all its liquid. For now we hold the pressure fixed. Then
quality rises in a straight line, so a plot against $x$ is also a plot along the tube. {glue:text}`warning`

## Void fraction

The *void fraction* $\alpha$ is the share of the cross-section that vapour fills. If the phases have densities
$\rho$ and speeds $u$, their flows are $G x = \rho_v u_v \alpha$ and $G (1 - x) = \rho_l u_l (1 - \alpha)$. Divide
one by the other:

$$
\alpha = \left[1 + \frac{u_v}{u_l}\, \frac{\rho_v}{\rho_l}\, \frac{1 - x}{x}\right]^{-1}.
$$

The *slip ratio* $u_v/u_l$ needs a model. The *homogeneous* model sets it to 1. Zivi's lets the lighter phase run
ahead, with $u_v/u_l = (\rho_l/\rho_v)^{1/3}$.
"""


# %%
def void_fraction(sat: Saturation, x: float, slip: float) -> float:
    return 1 / (1 + slip * sat.rho_v / sat.rho_l * (1 - x) / x)


def zivi_slip(sat: Saturation) -> float:
    return (sat.rho_l / sat.rho_v) ** (1 / 3)


check("α", void_fraction(sat, x, zivi_slip(sat)), groups.void_fraction(sat, x, "zivi"))

# %% tags=["hide-input"]
figures.void(void_fraction, zivi_slip, sat, G)

# %% [markdown]
r"""
With Zivi's slip, vapour fills half the tube at a quality of only {glue:text}`half_full`.

```{exercise} Try it: near the critical point
:label: primer-try-void

CO₂ at 5 °C is not far from its critical point, where the two densities meet. Is its $\alpha$ nearer to $x$ than
R-134a's, or further? Try $x$ = 0.1, with the {ref}`saturation tables <saturation-tables>`.
```

```{solution-start} primer-try-void
:class: dropdown
```
"""

# %% tags=["hide-input"]
for name in ("CO2", "R134a"):
    filled = groups.void_fraction(saturation(name, T=278.15), 0.1, "zivi")
    glue(**{f"try_{name}": number(filled, 2)})

# %% [markdown]
r"""
Nearer: with equal densities and speeds, $\alpha = x$. At 5 °C and $x$ = 0.1, Zivi's void fraction is
{glue:text}`try_CO2` for CO₂ and {glue:text}`try_R134a` for R-134a.

```{solution-end}
```

## The boiling curve

The heat transfer coefficient is the flux per degree of *wall superheat*: $h = q/\Delta T$, with
$\Delta T = T_{wall} - T_{sat}$. Leave the tube for a moment, and heat a still pool of water, hotter and hotter.
"""

# %% tags=["hide-input"]
pool.boiling_curve()

# %% [markdown]
r"""
At first the liquid only circulates, by **natural convection**. Then bubbles start, and in **nucleate boiling** the
flux climbs steeply. The climb ends at the **critical heat flux**, where the vapour that leaves keeps the liquid
from coming back. Past it, in **film boiling**, heat must be conducted or radiated across a blanket of vapour.

An electric heater sets $q$, not $\Delta T$. Pushed past the peak, its wall must jump from a superheat of
{glue:text}`dT_peak` K to about {glue:text}`dT_burnt` K, and usually melts on the way: *burnout*. On cooling, the
blanket lasts down to the minimum, the *Leidenfrost point*. It is why a drop skates on a hot pan. Bubbles can also
grow on a hot wall while the bulk of the liquid is still below saturation. That is *subcooled boiling*, which the
[R-113 chapter](r113.py) meets.

### The climb and the peak

Most evaporators work far below the peak, so a first reading can pass on to the next section. Both formulas here
hold the *capillary length* $l_c = \sqrt{\sigma/(g\,\Delta\rho)}$, at which surface tension $\sigma$ balances
gravity $g$. $\Delta\rho$ is $\rho_l - \rho_v$.

The climb is a fit by {cite:t}`rohsenow_1951`. The liquid has viscosity $\mu_l$, specific heat $c_{p,l}$ and
Prandtl number $Pr_l$. For water, with $C_{sf}$ = 0.013 for the surface,

$$
q = \frac{\mu_l\, i_{lv}}{l_c} \left(\frac{c_{p,l}\, \Delta T}{C_{sf}\, i_{lv} Pr_l}\right)^3.
$$
"""


# %%
def rohsenow(w: Saturation, dT: float) -> float:
    l_c = np.sqrt(w.sigma / (GRAVITY * (w.rho_l - w.rho_v)))
    return w.mu_l * w.i_lv / l_c * (w.cp_l * dT / (0.013 * w.i_lv * w.Pr_l)) ** 3


water = saturation("water", p=101325)
check("q at 10 K", rohsenow(water, 10) / 1e3, pool.climb(water, 10) / 1e3, "kW/m²")

# %% [markdown]
r"""
The peak can be derived, for {cite:t}`zuber_1958` saw it as a problem of flow. The argument has three steps.

1. Liquid lying on vapour is unstable, and breaks into waves. The fastest to grow has the length
   $\lambda = 2\pi\sqrt{3}\, l_c$.
2. So suppose that the vapour leaves in jets of diameter $\lambda/2$, one to each square of side $\lambda$. They
   cover $\pi/16$ of the wall, and at a speed $u_v$ they carry $q = (\pi/16)\, \rho_v u_v i_{lv}$.
3. A jet breaks up when the suction of its flow over a ripple beats surface tension. For a ripple of that same
   length, this happens at $u_v = \sqrt{2\pi\sigma/(\rho_v \lambda)}$.

Put this speed and this $\lambda$ into the flux of step 2:

$$
q_{max} = K\, i_{lv} \sqrt{\rho_v}\, (\sigma g\, \Delta\rho)^{1/4}, \qquad K = \frac{\pi}{16 \cdot 3^{1/4}} =
0.149.
$$

This $K$ is that of {cite:t}`lienhard_dhir_1973` for a large plate. Zuber chose another ripple, and $K = \pi/24$.
"""

# %%
sigma_, g_, drho_, rho_, i_ = sp.symbols("sigma g Delta_rho rho_v i_lv", positive=True)
wave = 2 * sp.pi * sp.sqrt(3 * sigma_ / (g_ * drho_))
jets = sp.pi / 16 * rho_ * i_ * sp.sqrt(2 * sp.pi * sigma_ / (rho_ * wave))
K = sp.pi / (16 * sp.root(3, 4))
formula = K * i_ * sp.sqrt(rho_) * sp.root(sigma_ * g_ * drho_, 4)
check("The jets' flux", jets, formula, against="the formula")


def zuber(w: Saturation) -> float:
    buoyancy = GRAVITY * (w.rho_l - w.rho_v)
    return 0.149 * w.i_lv * w.rho_v**0.5 * (w.sigma * buoyancy) ** 0.25


check("q_max", zuber(water) / 1e6, pool.peak(water) / 1e6, "MW/m²")

# %% tags=["hide-input"]
pool.at_three_pressures(rohsenow, zuber)

# %% [markdown]
r"""
## Two ways to boil in a tube

Back in the tube, two mechanisms make $h$ large.

In **nucleate boiling**, bubbles grow from pits in the wall and stir the liquid as they leave. More heat wakes
more pits, so $h$ grows roughly as $q^{2/3}$. It hardly depends on the flow, and works in a still pool too.

In **convective boiling**, heat crosses the liquid film, which evaporates at its surface. Faster vapour makes the
film thinner and more turbulent, so $h$ grows with $G$ and $x$. It does not depend on $q$.

No theory gives $h$, so engineers use *correlations*: formulas whose constants were fitted to measurements. They
are written in dimensionless groups, each of which compares two effects, so that one formula serves many fluids.
Chen's correlation of 1966, the ancestor of many, adds the two mechanisms:

$$
h = F\, h_l + S\, h_{pool}.
$$

The first term starts from $h_l$, the coefficient of the liquid if it flowed alone, with its conductivity $k_l$.
The subscript $l$ takes just the liquid's part of the flow, $G(1 - x)$. Its **Reynolds number** compares inertia
with viscosity, and must be large enough for turbulence:

$$
h_l = 0.023\, Re_l^{0.8} Pr_l^{0.4}\, \frac{k_l}{D}, \qquad Re_l = \frac{G (1 - x) D}{\mu_l}.
$$

How hard does the vapour drive that liquid? Imagine each phase flowing alone. The **Martinelli parameter** $X$ is
the square root of the liquid's pressure gradient over the vapour's. If both are turbulent,

$$
X_{tt} = \left(\frac{1 - x}{x}\right)^{0.9} \left(\frac{\rho_v}{\rho_l}\right)^{0.5}
  \left(\frac{\mu_l}{\mu_v}\right)^{0.1}.
$$

It falls along an evaporator, and below 1 the vapour's friction is the larger. So the *enhancement factor*
$F \ge 1$ grows. The *suppression factor* $S \le 1$ allows for the flow, which thins the hot layer at the wall in
which bubbles grow. Last, $h_{pool}$ is Forster and Zuber's coefficient for a still pool, where $\Delta p$ is the
rise in saturation pressure over $\Delta T$. All are fits:

$$
\begin{aligned} F &= 2.35\, (1/X_{tt} + 0.213)^{0.736} \quad \text{(1 if } X_{tt} \ge 10), \\
S &= 1/\left[1 + 2.53 \times 10^{-6}\, Re_{tp}^{1.17}\right], \qquad Re_{tp} = Re_l F^{1.25}, \\
h_{pool} &= C\, \Delta T^{0.24} \Delta p^{0.75}, \qquad C = \frac{0.00122\, k_l^{0.79} c_{p,l}^{0.45}
\rho_l^{0.49}} {\sigma^{0.5} \mu_l^{0.29} (i_{lv}\, \rho_v)^{0.24}}. \end{aligned}
$$

### A worked case

$h_{pool}$ depends on the superheat, which depends on $h$. So guess $\Delta T$, at first as if there were no
bubbles. Find $h$, and from it the superheat $q/h$. The next guess is the geometric mean of the two, which damps
the swings. The tables under the code hold every number, to follow with a calculator. For a case of your own,
take the properties and $\Delta p$ from the {ref}`saturation tables <saturation-tables>`.
"""


# %%
def chen(sat: Saturation, G: float, q: float, x: float, D: float) -> tuple:
    Re_l = G * (1 - x) * D / sat.mu_l
    h_l = 0.023 * Re_l**0.8 * sat.Pr_l**0.4 * sat.k_l / D
    X = ((1 - x) / x) ** 0.9 * (sat.rho_v / sat.rho_l) ** 0.5
    X *= (sat.mu_l / sat.mu_v) ** 0.1
    F = np.where(X >= 10, 1, 2.35 * (1 / X + 0.213) ** 0.736)
    Re_tp = Re_l * F**1.25
    S = 1 / (1 + 2.53e-6 * Re_tp**1.17)
    C = 0.00122 * sat.k_l**0.79 * sat.cp_l**0.45 * sat.rho_l**0.49
    C /= sat.sigma**0.5 * sat.mu_l**0.29 * (sat.i_lv * sat.rho_v) ** 0.24
    steps = {"Re_l": Re_l, "h_l": h_l, "X_tt": X, "F": F, "F h_l": F * h_l}
    steps |= {"Re_tp": Re_tp, "S": S, "C": C}

    dT, rounds = q / (F * h_l), []
    for _ in range(25):
        T_wall = np.minimum(sat.T + dT, sat.T_crit - 0.01)
        dp = saturation(sat.fluid, T=T_wall).p - sat.p
        h_pool = C * dT**0.24 * dp**0.75
        h = F * h_l + S * h_pool
        nucleate = {"ΔT": dT, "Δp": dp, "h_pool": h_pool, "S h_pool": S * h_pool}
        rounds.append(nucleate | {"h": h, "q/h": q / h})
        dT = np.sqrt(dT * q / h)
    return steps, rounds


steps, rounds = chen(sat, G, q, x, D)
h_library = boiling.chen_1966(sat, G=G, q=q, x=x, D=D)
check("h", rounds[-1]["h"], h_library, "W/(m² K)", percent=0.01)

# %% tags=["hide-input"]
figures.worked_case(chen, sat, G=G, q=q, x=x, D=D)

# %% [markdown]
r"""
At $x$ = {glue:text}`x`, Chen gives $h$ = {glue:text}`h_here` kW/(m² K), of which {glue:text}`nucleate_share` % is
nucleate. Now vary the quality, and then the heat flux.
"""

# %% tags=["hide-input"]
figures.two_terms(chen, sat, G=G, q=q, x=x, D=D)

# %% [markdown]
r"""
To read any paper's plots, remember: **if $h$ moves with $q$, the boiling is nucleate. If it moves with $G$ and
$x$, it is convective.** Test this in the [boiling explorer](#explorer-boiling): double $q$, and then $G$, for CO₂
and for ammonia.

### Five more groups

Later correlations, and the five papers, use other groups too. The subscript $lo$, "liquid only", takes the *whole*
flow $G$ as liquid.

- The **Froude number** $Fr_{lo} = G^2/(\rho_l^2\, g D)$ compares inertia with gravity. Below about 0.05, several
  correlations take the flow to be stratified.
- The **boiling number** $Bo = q/(G\, i_{lv})$ compares the flux of new vapour from the wall with the flux along
  the tube. When it is large, bubbles matter.
- The **convection number** $Co$ stands in for $X_{tt}$. It has 0.8 in place of 0.9, and no viscosities.
- The **reduced pressure** $p_r = p/p_{crit}$ says how near the critical point is. When it is small, the vapour
  is light and fast.
- The **Weber number** $We_{lo} = G^2 D/(\rho_l \sigma)$ compares inertia with surface tension, which matters
  most in narrow tubes.
"""

# %%
check("Fr_lo", G**2 / (sat.rho_l**2 * GRAVITY * D), groups.froude_lo(sat, G, D))
check("Bo", q / (G * sat.i_lv), groups.boiling_number(sat, G, q))
Co = ((1 - x) / x) ** 0.8 * (sat.rho_v / sat.rho_l) ** 0.5
check("Co", Co, groups.convection_number(sat, x))
check("p_r", sat.p / sat.p_crit, sat.p_r)
check("We_lo", G**2 * D / (sat.rho_l * sat.sigma), groups.weber_lo(sat, G, D))

# %% [markdown]
r"""
## Dryout

A thinner film is better only until it breaks. Then vapour touches the wall, and vapour conducts badly. Under an
electric heater $q$ is fixed, so the wall gets hot; heated by water, it passes less heat. Here are real
measurements, by {cite:t}`kattan_1998`. In this book a marker stands for a measured or quoted value. A line is
computed, unless it is called a sketch.
"""

# %% tags=["hide-input"]
figures.dryout()

# %% [markdown]
r"""
In the middle series, $h$ falls from {glue:text}`peak_h` kW/(m² K) at $x$ = {glue:text}`peak_x` to
{glue:text}`last_h` kW/(m² K) at $x$ = {glue:text}`last_x`. Chen's sum, like most correlations,
knows nothing of this.

A *flow-pattern method* does. That of {cite:t}`wojtan_2005` finds from its map how much of the wall is dry, and
averages $h$ round the tube. Its lines follow the rise, but place the fall only roughly. We could not check our
formula for that part against a source, so tables mark the method as [unverified](../book/correlations.md). Dryout
comes earlier at a high heat flux: see the [explorer](#explorer-flow-map), and the [CO₂ paper](co2.py).

```{exercise} Try it: the slowest series
:label: primer-try-pattern

The slowest series is low and nearly flat. Which tube of our first sketch might it be?
```

```{solution} primer-try-pattern
:class: dropdown

Probably the lower one: Wojtan's map has the top of its wall dry. But the series also has by far the lowest heat
flux, and so the fewest bubbles. These points alone cannot tell the effect of $G$ from that of $q$.
```

## Film condensation

Now cool the wall. Vapour condenses on it as a film, and the quality falls along the tube. There are no bubbles.
The latent heat must cross the film, so a laminar film of thickness $\delta$ gives $h \approx k_l / \delta$.

Whatever thins the film raises $h$. In slow flow that is **gravity**, which drains the film into a pool at the
bottom, so $G$ matters little. In fast flow it is the vapour's **shear**, as in annular boiling. Shah's
correlation of 1979 describes that case, as a factor on $h_{lo}$, the coefficient of the whole flow as liquid
(the formula for $h_l$, at $x$ = 0):

$$
h = h_{lo} \left[(1 - x)^{0.8} + \frac{3.8\, x^{0.76} (1 - x)^{0.04}}{p_r^{0.38}}\right].
$$

Since $h_{lo}$ goes as $G^{0.8}$, so does $h$. Let us try it on the measurements of
{cite:t}`dobson_chato_1998`.
"""


# %%
def shah_condensing(sat: Saturation, G: float, x: float, D: float) -> float:
    h_lo = 0.023 * (G * D / sat.mu_l) ** 0.8 * sat.Pr_l**0.4 * sat.k_l / D
    return h_lo * ((1 - x) ** 0.8 + 3.8 * x**0.76 * (1 - x) ** 0.04 / sat.p_r**0.38)


dobson, warm = datasets.load("dobson_1998_r134a"), saturation("R134a", T=308.15)
shah = shah_condensing(warm, dobson.G, dobson.x, dobson.D)
check("h", shah, condensation.shah_1979(warm, **dobson[["G", "x", "D"]]), "W/(m² K)")

# %% tags=["hide-input"]
figures.condensing(shah_condensing)

# %% [markdown]
r"""
Shah gives {glue:text}`fast` % of the measured $h$ at the highest mass flux, but only {glue:text}`slow` % at the
lowest. There gravity does work that the formula leaves out; [newer methods](measurements.py) include it. Films are
thin: even the slow series' $h$ corresponds to $\delta$ = {glue:text}`film` µm. Heat also has to cross a film
where a salt solution trickles over a cold tube and [absorbs vapour](libr.py).

## The price: pressure drop

The fast vapour that thins the film also rubs on it, and loses pressure. The frictional gradient is written as that
of the whole flow as liquid, times a *two-phase multiplier*: $dp/dz = \phi_{lo}^2\, (dp/dz)_{lo}$.
Müller-Steinhagen and Heck's fit runs from that gradient, $A$, to that of the whole flow as vapour, $B$:

$$
\left(\frac{dp}{dz}\right)_{friction} = \left[A + 2 (B - A)\, x\right] (1 - x)^{1/3} + B x^3.
$$

$A$ and $B$ are each $2 f G^2/(\rho D)$, with that phase's density and its $Re = G D/\mu$. Fanning's friction
factor $f$ is $16/Re$ in laminar flow, and otherwise, by Haaland's fit, $[3.6 \log_{10}(Re/6.9)]^{-2}$.

It also takes pressure to speed the flow up. If both phases move at one speed, that gradient is

$$
\left(\frac{dp}{dz}\right)_{acceleration} = G^2 \left(\frac{1}{\rho_v} - \frac{1}{\rho_l}\right) \frac{dx}{dz},
\qquad \frac{dx}{dz} = \frac{4 q}{G D\, i_{lv}}.
$$
"""

# %%
Re = G * D / np.array([sat.mu_l, sat.mu_v])
f = np.where(Re < 2040, 16 / Re, (3.6 * np.log10(Re / 6.9)) ** -2)
A, B = 2 * f * G**2 / (np.array([sat.rho_l, sat.rho_v]) * D)
friction = (A + 2 * (B - A) * x) * (1 - x) ** (1 / 3) + B * x**3
acceleration = G**2 * (1 / sat.rho_v - 1 / sat.rho_l) * 4 * q / (G * D * sat.i_lv)
cooling = (friction + acceleration) * (saturation(sat.fluid, p=sat.p + 1).T - sat.T)

print(f"f = {f[0]:.4f} for the liquid, and {f[1]:.4f} for the vapour")
print(f"A = {A:.0f}, B = {B:.0f} and acceleration = {acceleration:.0f} Pa/m")
by_library = pressure_drop.muller_steinhagen_heck_1986(sat, G=G, x=x, D=D)
check("Friction", friction, by_library, "Pa/m", percent=4)  # its f is Colebrook's

# %% tags=["remove-cell"]
figures.price(friction / A, cooling, sat, G=G, q=q, D=D, x=x)

# %% [markdown]
r"""
So $\phi_{lo}^2$ is {glue:text}`multiplier` at $x$ = {glue:text}`x_of_friction`. As the pressure falls, so does
$T_{sat}$: here at {glue:text}`cooling` K per metre. {glue:text}`whole_tube`

The compressor has to make up the loss, so a designer cannot simply raise $G$. In the end the flow *chokes*: the
vapour expands so fast as its pressure falls that no further fall can drive more flow.

```{exercise} Try it: half the bore
:label: primer-try-bore

Halve the diameter, at the same $G$ and $q$. From the exponents alone, what happens to $h_l$, and what to the
friction per metre? Take $f \propto Re^{-0.2}$.
```

```{solution} primer-try-bore
:class: dropdown

$h_l$ goes as $D^{-0.2}$, and grows 1.15 times. Friction goes as $D^{-1.2}$, and grows 2.3 times. But the same rise
in quality takes half the length.
```

## How to judge a correlation

To test a correlation, find its relative error at each of $n$ measured points, and average in two ways:

$$
e = \frac{h_{predicted}}{h_{measured}} - 1, \quad
\mathrm{AD} = \frac{1}{n} \sum e, \quad \mathrm{MD} = \frac{1}{n} \sum |e|.
$$

The *average deviation* AD is the bias, in which errors of opposite sign cancel. The *mean deviation* MD is the
typical size of an error. We score Shah's boiling correlation on Kattan's points before dryout.
"""

# %%
method = boiling.shah_1982  # or another of the table's, or a function of your own
points = datasets.load("kattan_1998_r134a").query("not past_dryout")
predicted = predict(points, "boiling", [], extra={"h": method}).values["h"]
e = 100 * (predicted / points.h - 1)
overall = summarise(predicted, points.h)
check("AD", e.mean(), overall.ad, "%", digits=2)
check("MD", e.abs().mean(), overall.md, "%", digits=2)

# %% tags=["hide-input"]
figures.scores(method, points, e)

# %% [markdown]
r"""
For {glue:text}`scored`, AD is {glue:text}`ad` % and MD is {glue:text}`md` %. A small AD can hide large errors, so
read the two together, and ask four questions of any such table.

1. **Do the errors have a pattern?** A trend with $G$ or $x$ means that some physics is missing.
2. **Is it in range?** Check the fluid, the diameter and the fluxes.
3. **Was it fitted to these points?** Then its score flatters it. Wojtan's method grew out of Kattan's own, so
   it may have that advantage here.
4. **How good are the points?** A gap smaller than their uncertainty means little, and the points of one run
   share their errors.

```{exercise} Try it: a pool formula in a tube
:label: primer-try-cooper

Cooper's correlation is for pool boiling. What does its AD say about the mechanism in Kattan's tube?
```

```{solution} primer-try-cooper
:class: dropdown

AD is negative and as large as MD, so every prediction is too low. Bubbles alone give well under half of the
measured $h$: at these low heat fluxes the boiling is mainly convective.
```

Next, [build a correlation and an evaporator yourself](build_it_yourself.py) in Python, or take the papers in any
order. The [nomenclature](../book/nomenclature.md) lists the symbols.

## Further reading

- {cite:t}`lienhard_2024` is free to download. Chapter 8 covers film condensation, and chapter 9 boiling.
- {cite:t}`thome_2010` covers condensation (chapters 7 and 8), flow boiling (10), flow patterns (12), pressure
  drop (13) and CO₂ (19), with design methods for each.
- {cite:t}`collier_thome_1994` and {cite:t}`carey_2020` go further into the physics, and {cite:t}`herold_2016`
  into absorption machines.

## Exercises
"""

# %% tags=["hide-input"]
problems.void_fraction()

# %% tags=["hide-input"]
problems.liquid_alone()

# %% [markdown]
r"""
```{exercise} Rerun: which mechanism?
:label: primer-rerun

This one needs Python. In the parameters cell set `fluid = "CO2"`, run all, and note the worked case's $h$. Run
again with `q = 5000.0`, and then with the old `q` and `G = 150.0`. Does $h$ lose more from half the heat flux or
from half the mass flux? And for R-134a? (In a terminal: `twophase run primer -p fluid CO2 -p q 5000`.)
```

```{solution-start} primer-rerun
:class: dropdown
```
"""

# %%
for name in ("CO₂", "R-134a"):
    G_three, q_three = np.array([300, 300, 150]), np.array([10e3, 5e3, 10e3])
    h = chen(saturation(name, T=278.15), G_three, q_three, x=0.3, D=0.008)[1][-1]["h"]
    half_q, half_G = 100 * (h[1:] / h[0] - 1)
    print(f"{name}: half q gives {half_q:+.0f} %, and half G {half_G:+.0f} %")

# %% [markdown]
r"""
CO₂ answers more to the heat flux, so nucleate boiling leads. R-134a answers more to the mass flux, so convection
leads. In CO₂ the weaker convection is even made up for, by bubbles that the slower flow suppresses less.

```{solution-end}
```

```{exercise} Design: how many tubes?
:label: primer-design

An evaporator must absorb 10 kW with R-134a at 5 °C, taking it from $x$ = 0.2 to 0.9 in parallel 8 mm tubes. More
tubes mean less pressure drop. How many can you use and still keep $Fr_{lo}$ above 0.05? How long is each at
$q$ = 10 kW/m²? Use the {ref}`saturation tables <saturation-tables>`.
```

```{solution-start} primer-design
:class: dropdown
```
"""

# %%
cold = saturation("R134a", T=278.15)
mass_flow = 10e3 / ((0.9 - 0.2) * cold.i_lv)
least_flux = cold.rho_l * np.sqrt(0.05 * GRAVITY * 0.008)
tubes = int(mass_flow / (least_flux * np.pi * 0.008**2 / 4))
each = 10e3 / (10e3 * np.pi * 0.008 * tubes)
print(f"{1e3 * mass_flow:.1f} g/s, at {least_flux:.1f} kg/(m² s) or more,")
print(f"allows {tubes} tubes of {each:.1f} m.")

# %% [markdown]
r"""
The duty fixes the mass flow, and the Froude number the least mass flux. Treat the result as an upper limit:
Kattan's slowest series is just above this Froude number, and Wojtan's map already has the top of its wall dry.

```{solution-end}
```

```{exercise} Critique: a flattering average
:label: primer-critique

Suppose a report says: "Shah's correlation predicts Kattan's data with an average deviation under 10 %, so it is
safe for design." From the plot of errors against quality, estimate AD for each mass flux. Which way will the
correlation err past dryout? What should the report have said?
```

```{solution-start} primer-critique
:class: dropdown
```
"""

# %% tags=["hide-input"]
kattan = datasets.load("kattan_1998_r134a")
flow = kattan[["G", "q", "x", "D"]]
everywhere = boiling.shah_1982(saturation("R134a", T=kattan.T_sat), **flow)
part = kattan.G.map("G = {:g} kg/(m² s)".format).mask(kattan.past_dryout, "past dryout")
error = (100 * (everywhere / kattan.h - 1)).groupby(part.rename("points"))
bias = error.agg(n="size", AD="mean").reset_index()
chapter.table(bias, "Shah's bias in each part of the data, in percent.", {"AD": "+.0f"})

# %% [markdown]
r"""
The small average comes from large errors that cancel, and from leaving out dryout. Where Shah is too high, an
evaporator sized with it is too short. The report should give MD as well, show the errors by mass flux, and say
which points it left out.

```{solution-end}
```
"""
