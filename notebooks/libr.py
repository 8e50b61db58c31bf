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
# Absorption on roughened tubes

An absorption chiller runs on heat instead of a compressor. A strong solution of lithium bromide (LiBr) soaks
up water vapour so eagerly that the water in the evaporator boils at a few degrees Celsius. In the *absorber*
the solution trickles over cooled tubes as a thin film, but it wets them badly. Shaped tubes help, but would a
cheap rub with sandpaper do? {cite:t}`cho_2002` tried three rough tubes against a bare one. They found up to
twice the absorption, and fitted a correlation for the film's heat transfer coefficient.

## What we found

{glue:text}`points_show`

- **Sandpaper helps, but in our model twice the coefficient is not twice the absorption.** The correlation gives
  the coarsely sanded tube {glue:text}`factor_24` times the bare tube's coefficient, and the model
  {glue:text}`model_gains` times its absorption. A better tube uses up the temperature difference that drives it.
  The correlation's ±25 % error band leaves room for the paper's “up to twice”.
- **Heat is the model's main obstacle.** Water diffuses through the solution about {glue:text}`Lewis` times more
  slowly than heat, yet diffusion takes only {glue:text}`mass_share` % of the driving difference.
- **At low flow, the correlation behaves like a tube that is partly dry.** That fits the authors' view that
  roughness spreads the liquid. At high flow it passes the theory of a fully wet tube, so wetting is not all.
- **Our copy of the correlation has a misprint.** It raises the Reynolds number to the power 6.688, which no
  film could obey. We infer 0.688, and our model rests on that.

{glue:text}`points_wanted`

We had a machine-read copy of the paper's Korean text but not its figures, and found no open measurements. So only
the paper's own points can test our model. Lines in our plots are computed, and equation numbers are the paper's.
"""

# %% tags=["hide-input"]
from twophase.chapters.libr import chapter, claims, drawings, figures, points, problems

drawings.rig()

# %% [markdown]
r"""
```{admonition} Learning goals
After this chapter you can

- tell whether a solution will absorb, boil or crystallise;
- reduce an absorber's readings to a film Nusselt number, and say how far to trust it;
- derive Nusselt's falling film, and use it to judge a correlation;
- put the resistances to heat and to diffusion in series, and model an absorber with them.
```

These values set the *working point* of the worked case, {glue:text}`fig_column` and {glue:text}`table_tubes`. You
can [rerun the chapter](../book/rerunning.md) with others inside the brackets. The text keeps to a *base case*: the
paper's Fig. 6, with coolant at 28 °C. Change an equation and the numbers follow, but our conclusions may fail.
"""

# %% tags=["parameters"]
w_in = 0.58  # mass fraction of LiBr at the inlet [0.55, 0.61]
T_sol = 314.15  # solution inlet temperature, K [308.15, 319.15]
T_cw = 301.15  # coolant inlet temperature, K [293.15, 305.15]
p = 940.0  # absorber pressure, Pa [900, 1300]
Re_film = 20.0  # film Reynolds number [7, 60]
Re_cw = 25000.0  # coolant Reynolds number [10000, 60000]
roughness = 6.968e-6  # roughness of the tubes, m [0, 1.2e-5]
rows: int = 24  # tubes in the column [2, 48]

# %%
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np
import pandas as pd
import sympy as sp
from scipy import interpolate, optimize

from twophase import absorption, saturation
from twophase.absorption import Solution, cho_2002, libr_solution
from twophase.notebook import check, glue
from twophase.plots import Axis, panels

D_IN, D_OUT, LENGTH = 0.0149, 0.016, 0.5  # m
ROUGHNESS = {"bare": 0.0, "#600": 0.386e-6, "#24": 6.968e-6}  # m; the tubes to draw


@dataclass(frozen=True)
class Run:
    """The conditions of a test; unless changed, those of the paper's Fig. 6."""

    w_in: float = 0.58
    T_sol_in: float = 314.15
    T_cw_in: float = 301.15
    Re_cw: float = 25000
    Re: float = 20
    roughness: float = 0
    p: float = 940
    rows: int = 24

    @cached_property
    def inlet(self) -> Solution:
        return libr_solution(T=self.T_sol_in, w=self.w_in)


BARE, SANDED = Run(), Run(roughness=6.968e-6)  # the base case: bare and #24 tubes
working = Run(w_in, T_sol, T_cw, Re_cw, Re_film, roughness, p, rows)
figures.working_point(working)  # refuses values out of range, and warns of crystals

# %% [markdown]
r"""
(libr-solution)=
## When does the solution absorb?

The solution's *strength* is its mass fraction of LiBr: $x$ in the paper, and `w` in our code. It is not a quality.

Salt lowers water's vapour pressure. At a given pressure and strength the solution has one *equilibrium
temperature*, $T_e$. Below it the solution absorbs vapour, and above it the solution boils. Absorbing warms and
dilutes it, and both bring it back to equilibrium. So it goes on absorbing only while it is cooled.

A stronger, colder solution absorbs better, but there is a limit. Below the *crystallisation line* the salt
comes out as a solid, which coats the tubes and blocks the pipes. Our line is from {cite:t}`boryta_1970`, and is
uncertain by some 3 K.

A kilogram of vapour releases the *heat of absorption*, $\Delta H_{abs}$. It follows from the solution's vapour
pressure $p$ by the Clausius-Clapeyron equation, in which $R$ is the gas constant of water:

$$
\Delta H_{abs} = R\,T^2 \left(\frac{\partial \ln p}{\partial T}\right)_x .
$$
"""


# %%
def heat_released(T: np.ndarray, w: np.ndarray) -> np.ndarray:
    above, below = libr_solution(T=T + 0.05, w=w), libr_solution(T=T - 0.05, w=w)
    return 461.52 * T**2 * np.log(above.p / below.p) / 0.1


dH_library = absorption.heat_of_absorption(T=314.15, w=0.58)
check("Heat released", heat_released(314.15, 0.58) / 1e3, dH_library / 1e3, "kJ/kg")

# %% tags=["hide-input"]
figures.solution(heat_released)

# %% [markdown]
r"""
## From the rig to a Nusselt number

Twenty-four horizontal copper tubes stand one above another in an evacuated vessel ({glue:text}`fig_rig`).
Solution drips on to the top tube and falls from row to row. Cooling water enters the bottom tube and passes
through each in turn. A heater in the sump boils off the water that was absorbed. Its vapour stands in for a
chiller's evaporator, and its power sets the pressure.

Each tube is 0.5 m long and 16 mm across, and four sets were tested. One was left bare. Two were sanded, and are
named after the grit: **#600** is fine, and **#24** is coarse. The last was *knurled*, or rolled with narrow, deep
grooves. The solution held no additives. It entered at 55, 58 or 61 %, and the coolant at 24, 28 or 32 °C. We pair
them in that order, which is [a guess](#libr-readings).
"""

# %% tags=["hide-input"]
figures.printed_tables()

# %% [markdown]
r"""
### The balances

Draw a control volume round all the tubes. What comes in as solution ($sol$) and vapour goes out as solution,

$$
\dot m_{sol,in} + \dot m_{vap} = \dot m_{sol,out}, \tag{1}
$$

and the salt stays in the liquid:

$$
x_{in}\, \dot m_{sol,in} = x_{out}\, \dot m_{sol,out}. \tag{2}
$$

So the absorption rate is $\dot m_{vap} = \dot m_{sol,in}\,(x_{in}/x_{out} - 1)$. (The paper describes one
sampling valve, at the inlet, and does not say how $x_{out}$ was found.)

The cooling water ($cw$), of specific heat $c_{pc}$, gains the heat $Q_c$. The solution and the vapour (here
$v$) lose as much. With $H$ for the enthalpy of a kilogram,

$$
\begin{aligned}
Q_c &= \dot m_{cw,in}\, c_{pc} \left(T_{cw,out} - T_{cw,in}\right) \\
    &= \dot m_{sol,in} H_{sol,in} - \dot m_{sol,out} H_{sol,out} + \dot m_v H_v .
\end{aligned} \tag{3}
$$

Enthalpy does not depend on the path, so we may choose an easy one. First cool the entering solution to the
outlet's temperature, and then let it absorb the vapour there. The second line becomes
$\dot m_{sol,in}\, c_p\, (T_{sol,in} - T_{sol,out}) + \dot m_v\, \Delta H_{abs}$. In a made-up run,
30 g/s enter at 58 % and 41 °C, and leave at 56 % and 33.5 °C.
"""


# %%
def balances(run: Run, m_in: float, w_out: float, T_out: float) -> tuple[float, float]:
    """The vapour absorbed, kg/s, and the heat given up, W."""
    m_out = m_in * run.w_in / w_out  # eq. (2)
    m_vap = m_out - m_in  # eq. (1)
    cooling = m_in * run.inlet.cp * (run.T_sol_in - T_out)
    dH = heat_released(T_out, (run.w_in + w_out) / 2)
    return m_vap, cooling + m_vap * dH  # eq. (3)


m_example, Q_example = balances(BARE, m_in=0.030, w_out=0.56, T_out=306.65)
print(f"The solution absorbs {1e3 * m_example:.2f} g/s and gives up {Q_example:.0f} W.")

# %% [markdown]
r"""
That heat crosses the tubes' area $A$, which defines an overall coefficient $U$:

$$
Q_c = U A\, \Delta T_{lm}. \tag{4}
$$

To find the mean difference, *suppose* that $\Delta T = T_{sol} - T_{cw}$ changes in step with the share $s$ of
the heat passed: $\Delta T = \Delta T_1 + s\,(\Delta T_2 - \Delta T_1)$. Each slice of heat needs the area
$dA = Q_c\, ds/(U \Delta T)$, so $1/\Delta T_{lm} = \int_0^1 ds/\Delta T$. For streams that run against each other,
the integral gives the *logarithmic mean*:

$$
\Delta T_{lm} = \frac{(T_{sol,in} - T_{cw,out}) - (T_{sol,out} - T_{cw,in})}
  {\ln \dfrac{T_{sol,in} - T_{cw,out}}{T_{sol,out} - T_{cw,in}}}. \tag{5}
$$

The supposition is true of two streams that only warm and cool. An absorbing film need not obey it, so we
[test it later](#libr-trust).
"""


# %%
def log_mean(first: float, second: float, log: Callable = np.log) -> float:
    return (first - second) / log(first / second)  # eq. (5)


dT, dT_1, dT_2 = sp.symbols("dT dT_1 dT_2", positive=True)
integral = sp.integrate(1 / dT, (dT, dT_1, dT_2)) / (dT_2 - dT_1)
check("The mean", 1 / integral, log_mean(dT_1, dT_2, sp.log), against="eq. (5)")

# %% [markdown]
r"""
### The film's coefficient

The coolant, the wall ($R_w$) and the film of solution are three resistances in series:

$$
\frac{1}{U} = \frac{1}{h_{cw}} + R_w + \frac{1}{h_{sol}}. \tag{6}
$$

The paper takes $h_{cw}$ from Dittus and Boelter's fit for turbulent flow in a pipe, at the coolant's Reynolds
number $Re_{cw}$. That leaves $h_{sol}$ as the only unknown. A film has no diameter, so its Nusselt number is
defined with the *viscous length* $(\nu^2/g)^{1/3}$, where $\nu = \mu/\rho$, and the solution's conductivity $k$:

$$
Nu = \frac{h_{sol}}{k} \left(\frac{\nu^2}{g}\right)^{1/3}. \tag{7}
$$

The film's Reynolds number is defined with $\Gamma$, the flow down *one side* of a tube, over its length $L$:

$$
Re_f = \frac{4\Gamma}{\mu_{sol}}, \qquad \Gamma = \frac{\dot m_{sol,in}/2}{L}. \tag{9}
$$

The code takes the made-up run, whose coolant warms from 28 to 31.3 °C, to its $Nu$. Where the paper is silent, we
take the outer area for $A$, properties at the inlets, and 390 W/(m K) for the copper.
"""

# %%
ROW_AREA = np.pi * D_OUT * LENGTH  # m², one tube
R_WALL = D_OUT * np.log(D_OUT / D_IN) / (2 * 390)  # m² K/W


def coolant(run: Run) -> tuple[float, float]:
    """The cooling water's heat capacity rate, W/K, and its coefficient, W/(m² K)."""
    water = saturation("water", T=run.T_cw_in)
    m_cw = run.Re_cw * np.pi * D_IN * water.mu_l / 4
    Nu_cw = 0.023 * run.Re_cw**0.8 * water.Pr_l**0.4  # Dittus and Boelter
    return m_cw * water.cp_l, Nu_cw * water.k_l / D_IN


def viscous_length(liquid: Solution) -> float:
    return ((liquid.mu / liquid.rho) ** 2 / 9.80665) ** (1 / 3)


def solution_flow(run: Run) -> float:
    Gamma = run.Re * run.inlet.mu / 4  # eq. (9)
    return 2 * LENGTH * Gamma


def reduced(run: Run, T_sol_out: float, T_cw_out: float) -> dict[str, float]:
    capacity, h_cw = coolant(run)
    Q = capacity * (T_cw_out - run.T_cw_in)  # eq. (3)
    dT_lm = log_mean(run.T_sol_in - T_cw_out, T_sol_out - run.T_cw_in)
    U = Q / (run.rows * ROW_AREA * dT_lm)  # eq. (4)
    h_sol = 1 / (1 / U - 1 / h_cw - R_WALL)  # eq. (6)
    Nu = h_sol / run.inlet.k * viscous_length(run.inlet)  # eq. (7)
    return {"Q": Q, "dT_lm": dT_lm, "U": U, "h_cw": h_cw, "h_sol": h_sol, "Nu": Nu}


ell = viscous_length(BARE.inlet)
check("The viscous length", 1e6 * ell, 1e6 * BARE.inlet.viscous_length, "µm")
example = Run(Re=absorption.film_reynolds(BARE.inlet, Gamma=0.030 / 2 / 0.5))
check("The flow", 1e3 * solution_flow(example), 30, "g/s", against="the made-up run")
steps = reduced(example, T_sol_out=306.65, T_cw_out=304.45)
print("Q_c = {Q:.0f} W, ΔT_lm = {dT_lm:.2f} K, U = {U:.0f} W/(m² K).".format(**steps))
print("h_cw = {h_cw:.0f}, h_sol = {h_sol:.0f} W/(m² K), Nu = {Nu:.3f}.".format(**steps))

# %% [markdown]
r"""
## The correlation, and wetting

### An impossible exponent

The paper fits one equation to its Nusselt numbers, for tubes of this size and $Re_f$ from 7 to 60. It gives the
fit an error *band* of ±25 %. In our copy it reads

$$
Nu = 0.024\, Re_f^{6.688} \left(1 + \epsilon \times 10^6 / d\right)^{0.107}. \tag{8}
$$

$Nu$ rises with the flow, and slowly with the roughness $\epsilon$. The paper lists that in µm, but calls
$\epsilon/d$ the roughness “made dimensionless by the tube's diameter”, so we put both in metres.

Always try a correlation on one point before you trust it. For a bare tube at $Re_f$ = 20, this gives
$Nu$ = {glue:text}`Nu_printed`. To conduct so well, the film would have to be
<a href="#claim-eq-8-exponent">thinner than a molecule</a>. With 0.688 in place of 6.688 it gives
$Nu$ = {glue:text}`Nu_inferred`, which is believable. That is our **inference**, which the text cannot confirm.
The code takes the working point through every step, from the flow to the coefficient.
"""


# %%
def nusselt(Re: np.ndarray, roughness: float) -> np.ndarray:
    return 0.024 * Re**0.688 * (1 + roughness * 1e6 / D_OUT) ** 0.107  # eq. (8)


rho, mu, k = working.inlet.rho, working.inlet.mu, working.inlet.k
flow, ell = solution_flow(working), viscous_length(working.inlet)
Re, size = working.Re, working.roughness
smooth, Nu = nusselt(Re, 0), nusselt(Re, size)
print(f"Given: {1e3 * flow:.2f} g/s of solution, and ε = {1e6 * size:g} µm")
print(f"  ρ = {rho:.0f} kg/m³, μ = {1e3 * mu:.3f} mPa s, k = {k:.4f} W/(m K)")
print(f"Eq. (9): Γ = {flow / 2 / LENGTH:.5f} kg/(m s), so Re_f = {Re:.1f}")
print(f"Eq. (8): 10⁶ ε/d = {1e6 * size / D_OUT:.1f}, a factor of {Nu / smooth:.3f}")
print(f"  Nu = {smooth:.4f} on a bare tube, and {Nu:.4f} on this one")
print(f"Eq. (7): (ν²/g)^(1/3) = {1e6 * ell:.1f} µm")
print(f"  h_sol = {Nu * k / ell:.0f} W/(m² K)")
library = cho_2002(Re=Re, roughness=size, D=0.016, reading="inferred")
check("Nu at the working point", Nu, library)

# %% [markdown]
r"""
**The correlation does not pick the authors' winner.** Its roughness factor is {glue:text}`factor_600` for the #600
tube, {glue:text}`factor_24` for #24 and {glue:text}`factor_knurled` for the knurled tube. Yet they found #24 best,
and the knurled tube on the whole third in absorption: solution lodges in its deep grooves, they explain, and
spreads less. The miss may fit in the band, but a model built on eq. (8) repeats it, so we draw that tube only
beside its measured points. Try other roughnesses in the [roughness explorer](#explorer-roughness).

Measured points can test the exponent. Taking logarithms makes eq. (8) linear in its three constants, so least
squares can find them from the paper's Figs. 9 and 10.
"""

# %% tags=["hide-input"]
points.nusselt_numbers(nusselt)

# %% tags=["hide-input"]
problems.using_the_correlation()

# %% [markdown]
r"""
### Nusselt's film

The paper credits the gain to better wetting. To test that, we need the coefficient of a tube that is wet all
over. Take a smooth laminar film of thickness $\delta$, at an angle $\theta$ from the top of the tube.
"""

# %% tags=["hide-input"]
drawings.film()

# %% [markdown]
r"""
Viscosity balances gravity. The velocity $u$ is zero at the wall, $y = 0$, and the vapour does not drag on it:

$$
\mu \frac{d^2 u}{dy^2} = -\rho g \sin\theta
\quad\Rightarrow\quad
u = \frac{\rho g \sin\theta}{\mu} \left(\delta y - \frac{y^2}{2}\right).
$$

The flow is $\Gamma = \int_0^\delta \rho u\, dy$, and that fixes the thickness:

$$
\delta = \left(\frac{3 \mu \Gamma}{\rho^2 g \sin\theta}\right)^{1/3}
       = \left(\frac{\nu^2}{g}\right)^{1/3} \left(\frac{3\, Re_f}{4 \sin\theta}\right)^{1/3}.
$$

Heat is released at the surface and conducted straight across, so the local coefficient is $k/\delta$. But a
thermometer reads the mixed liquid, or *bulk*, and not its surface. Weight the linear temperature profile by
$u$, and the bulk lies 5/8 of the way from the wall to the surface. The same heat over that smaller difference
makes the coefficient 8/5 times as large. The code averages it round the tube.
"""

# %%
y, delta, pull = sp.symbols("y delta pull", positive=True)  # pull is g sin θ/ν
u = sp.integrate(sp.integrate(-pull, (y, delta, y)), (y, 0, y))
volume_flow = sp.integrate(u, (y, 0, delta))
check("Γ/ρ", volume_flow, pull * delta**3 / 3, against="g sin θ δ³/(3ν)")
bulk_place = sp.integrate(u * y / delta, (y, 0, delta)) / volume_flow
check("The bulk's place", bulk_place, sp.Rational(5, 8), against="5/8")

ROUND_TUBE = np.mean(np.sin(np.radians(np.arange(0.5, 180))) ** (1 / 3))


def wetted(Re: np.ndarray) -> np.ndarray:
    """Nu of a fully wet tube, from the bulk to the wall."""
    return 8 / 5 * ROUND_TUBE / (3 * Re / 4) ** (1 / 3)


Nu_surface = absorption.wetted_film_nusselt(Re=20)  # from the surface to the wall
check("Nu_wet", wetted(20), Nu_surface / float(bulk_place), percent=0.1)

# %%
flows = np.geomspace(7, 60)
figure, (panel,) = panels((Axis("film Reynolds number $Re_f$"), Axis("$Nu$")))
for tube, size in ROUGHNESS.items():
    panel.line(flows, nusselt(flows, size), f"eq. (8), {tube}")
panel.line(flows, wetted(flows), "Nusselt's fully wet tube", color="black")
panel.log()
caption = "The correlation beside Nusselt's film. Neither has a term for the strength."
alt = "A log plot of parallel rising lines, one a tube, crossed by one falling line."
chapter.figure(figure, caption, alt, label="fig_nusselt")

# %% tags=["hide-input"]
figures.correlation_values(nusselt, wetted)

# %% [markdown]
r"""
More flow makes a thicker film, so a wet tube's $Nu$ *falls* with $Re_f$. The correlation *rises*
({glue:text}`fig_nusselt`). Both can be true if only a share $f$ of the tube is wet, and $f$ grows with the
flow. The wet part carries $\Gamma/f$, so it is $f^{-1/3}$ times as thick. If the dry part passes no heat,
$h_{sol} = f^{4/3} h_{wet}$.

At the lowest flow the bare tube then seems {glue:text}`share_bare` % wet, and the #24 tube
{glue:text}`share_24` %. So wetting can explain the gain below Nusselt's line.

But no tube is more than fully wet, so that gain should fade as the flow rises. The authors saw the gap grow, and
their correlation gives the #24 tube up to {glue:text}`share_top` times Nusselt's value. His line is somewhat low,
since it ignores the mixing between tubes. Waves and drops also stir a real film, and roughness may add to that.

## Heat and mass transfer together

### Water diffuses slowly

A designer wants the absorption rate, not $Nu$. The vapour is pure water, so nothing hinders it on its way to
the film, and the film's *surface* is in equilibrium with it. The bulk cannot be. If it were, the surface, which
is warmer and more dilute, would boil. Two things must leave the surface before more vapour can enter: the
heat, by conduction, and the water, by diffusion.

The *Lewis number*, $Le = a/D_w$, compares heat's diffusivity, $a = k/(\rho c_p)$, with that of water in the
solution, $D_w$ {cite:p}`kim_1992`. It is about {glue:text}`Lewis`. So while heat crosses the whole film, water
enters only a thin skin, which moves at the surface's speed. To the water, the film is infinitely deep.

Let fresh liquid of strength $x$ meet the vapour at $t = 0$, and let its surface stay at $x_s$. At the depth
$z$, the diffusion equation $\partial x/\partial t = D_w\, \partial^2 x/\partial z^2$ is solved by a dilution of
$(x - x_s)\, \mathrm{erfc}\,[z/(2\sqrt{D_w t})]$. Its slope at the surface gives the flux. Averaged over a
*contact time* $t_c$, the flux is $\rho \beta\, (x - x_s)$, with the *mass transfer coefficient*

$$
\beta = 2 \sqrt{\frac{D_w}{\pi t_c}} .
$$
"""

# %%
z, t, t_c, D_w = sp.symbols("z t t_c D_w", positive=True)
dilution = sp.erfc(z / (2 * sp.sqrt(D_w * t)))
check("∂x/∂t", dilution.diff(t), D_w * dilution.diff(z, 2), against="D_w ∂²x/∂z²")
mean_flux = sp.integrate(-D_w * dilution.diff(z).subs(z, 0), (t, 0, t_c)) / t_c
check("β", mean_flux, 2 * sp.sqrt(D_w / (sp.pi * t_c)), against="2 √(D_w/(π t_c))")

# %% [markdown]
r"""
The paper gives no mass transfer coefficient, so we estimate one. We assume that the liquid mixes as it drips
from tube to tube. Then $t_c$ is the time that the surface takes to go half way round, at 1.5 times the film's
mean speed.

On a partly wet tube the surface moves $f^{-2/3}$ times as fast. The contact is shorter, so $\beta$ there is
$f^{-1/3}$ times as large, but on only a share $f$ of the area. Over the whole tube,
$\beta = f^{2/3} \beta_{wet} = \beta_{wet} \sqrt{h_{sol}/h_{wet}}$. This is our assumption,
and where $h_{sol}$ exceeds $h_{wet}$ it is an extrapolation.

Heat has a like coefficient, $h_i$, from the surface to the bulk. That is the other 3/8 of the film's
temperature drop, so $h_i = \tfrac53 h_{sol}$.
"""


# %%
@dataclass(frozen=True)
class Film:
    U: float  # bulk to coolant, W/(m² K)
    h_i: float  # surface to bulk, W/(m² K)
    beta: float  # surface to bulk, m/s


def contact_time(run: Run) -> float:
    thickness = viscous_length(run.inlet) * (3 * run.Re / 4) ** (1 / 3)  # at θ = 90°
    Gamma = solution_flow(run) / (2 * LENGTH)
    speed = ROUND_TUBE * 1.5 * Gamma / (run.inlet.rho * thickness)
    return np.pi * D_OUT / 2 / speed


def film(run: Run, scale: float = 1, power: float = 1 / 2) -> Film:
    """The coefficients, if Nu is `scale` times eq. (8), and β goes as Nu to `power`."""
    Nu = scale * nusselt(run.Re, run.roughness)
    h_sol = Nu * run.inlet.k / viscous_length(run.inlet)  # eq. (7)
    U = 1 / (1 / coolant(run)[1] + R_WALL + 1 / h_sol)  # eq. (6)
    diffusivity = absorption.diffusivity(T=run.T_sol_in, w=run.w_in)
    beta_wet = 2 * np.sqrt(diffusivity / (np.pi * contact_time(run)))
    return Film(U, 5 / 3 * h_sol, beta_wet * (Nu / wetted(run.Re)) ** power)


D_water = absorption.diffusivity(T=BARE.T_sol_in, w=BARE.w_in)
Lewis = BARE.inlet.k / (BARE.inlet.rho * BARE.inlet.cp) / D_water
print(f"In the base case D_w = {1e9 * D_water:.2f} × 10⁻⁹ m²/s and Le = {Lewis:.0f}.")
print(f"t_c = {contact_time(BARE):.2f} s; bare β = {1e6 * film(BARE).beta:.0f} µm/s.")

# %% [markdown]
r"""
### Two resistances in series

Let $n$ be the vapour absorbed, in kg/(m² s), and $T$ and $x$ the bulk's temperature and strength. Three things
hold at the surface ($s$):

1. The heat released flows into the film: $n\, \Delta H_{abs} = h_i\, (T_s - T)$.
2. No salt crosses it. The absorbed water sweeps salt away at about $n x$, and diffusion brings as much back:
   $n x = \rho \beta\, (x - x_s)$.
3. It is in equilibrium: $T_s = T_e(x) - b\, (x - x_s)$, where $b = dT_e/dx$.

Eliminate $T_s$ and $x_s$. The bulk's *subcooling*, $T_e - T$, then drives the vapour through two resistances:

$$
n = \frac{T_e(x) - T}{R_{heat} + R_{mass}}, \qquad
R_{heat} = \frac{\Delta H_{abs}}{h_i}, \qquad R_{mass} = \frac{b\, x}{\rho \beta}.
$$
"""


# %%
def resistances(film: Film, dH: float, b: float, w: float, rho: float) -> tuple:
    return dH / film.h_i, b * w / (rho * film.beta)


n, T, T_s, T_e, w, w_s = sp.symbols("n T T_s T_e w w_s")
b, dH, h_i, beta, rho = sp.symbols("b dH h_i beta rho")
surface = [
    n * dH - h_i * (T_s - T),
    n * w - rho * beta * (w - w_s),
    T_s - (T_e - b * (w - w_s)),
]
((flux, _, _),) = sp.linsolve(surface, n, T_s, w_s)
R_heat, R_mass = resistances(Film(0, h_i, beta), dH, b, w, rho)
check("n", flux, (T_e - T) / (R_heat + R_mass), against="the law above")

# %% [markdown]
r"""
### Down the column

Now apply the balances to a slice $dA$, with $A$ counted from the top. The salt's flow, $\dot m x$, is constant:

$$
\frac{d\dot m}{dA} = n, \qquad
\dot m c_p \frac{dT}{dA} = n\, \Delta H_{abs} - q, \qquad
\dot m_{cw} c_{pc} \frac{dT_{cw}}{dA} = -q,
$$

where $q = U (T - T_{cw})$ passes to the coolant. We assume a steady flow at one pressure, with no air and no loss
of heat, and vapour that arrives at the film's temperature. Every row has the same coefficients, from properties at
the inlets. (The authors report that roughness improves the wetting most in the lower rows.)

The code guesses the strength and temperature below each of sixteen slices. The balances then give the vapour,
the heat and the coolant's temperature. A solver adjusts the guesses until each slice takes in the $n$ that the
two resistances allow, and passes on the heat that $U$ allows.
"""


# %%
@cache
def equilibrium_line(p: float) -> interpolate.CubicSpline:
    """T_e, and there ΔH_abs and c_p, as smooth functions of the strength."""
    w = np.linspace(0.36, 0.66, 16)
    T_e = absorption.equilibrium_temperature(p=p, w=w)
    columns = [T_e, heat_released(T_e, w), libr_solution(T=T_e, w=w).cp]
    return interpolate.CubicSpline(w, columns, axis=1)


def mid(values: np.ndarray) -> np.ndarray:
    return (values[:-1] + values[1:]) / 2


def absorber(run: Run, film: Film, held: bool = False) -> pd.DataFrame:
    """The streams, by rows from the bottom. `held` keeps T_e and T_cw as they enter."""
    m_in, line = solution_flow(run), equilibrium_line(run.p)
    capacity = np.inf if held else coolant(run)[0]
    down = np.linspace(0, 1, 17) ** 2  # thin slices at the top, where T changes fast
    dA = np.diff(down) * run.rows * ROW_AREA

    def streams(guess: np.ndarray) -> tuple[dict, np.ndarray]:
        w, T = np.append(run.w_in, guess[::2]), np.append(run.T_sol_in, guess[1::2])
        felt = np.full_like(w, run.w_in) if held else w
        (T_e, dH, cp), b = line(felt), line(felt, nu=1)[0]
        R_heat, R_mass = resistances(film, dH, b, felt, run.inlet.rho)
        m = m_in * run.w_in / w  # eq. (2)
        n = np.diff(m) / dA
        q = n * mid(dH) - mid(m * cp) * np.diff(T) / dA  # to the coolant, W/m²
        Q = np.append(0, np.cumsum(q * dA))
        T_cw = run.T_cw_in + (Q[-1] - Q) / capacity  # it has taken all the heat below
        into_film = n * mid(R_heat + R_mass) - mid(T_e - T)
        into_coolant = q / film.U - mid(T - T_cw)
        T_s = T + (T_e - T) * R_heat / (R_heat + R_mass)
        state = {"w": w, "T_e": T_e, "T_s": T_s, "T_sol": T, "T_cw": T_cw}
        return state, np.append(into_film, into_coolant)  # both should be 0 K

    start = np.tile([run.w_in, run.T_sol_in], len(dA))
    answer = optimize.root(lambda guess: streams(guess)[1], start)
    if np.abs(answer.fun).max() > 1e-4:
        print("Do not trust this run: its slices do not balance.")
    column = pd.DataFrame(streams(answer.x)[0], index=run.rows * (1 - down))
    return column.assign(m_vap=m_in * (run.w_in / column.w - 1))  # eqs. (1) and (2)


def absorbed(run: Run) -> float:
    return absorber(run, film(run)).m_vap[0]


# The slices and eq. (3) take different paths to the same heat.
bare = absorber(BARE, film(BARE))
Q_coolant = coolant(BARE)[0] * (bare.T_cw.iloc[0] - bare.T_cw[0])
if bare.w.between(0.36, 0.66).all() and bare.T_sol.between(274, 373).all():
    _, Q_film = balances(BARE, solution_flow(BARE), bare.w[0], bare.T_sol[0])
    check("A bare column's Q_c", Q_coolant, Q_film, "W", against="eq. (3)", percent=0.5)
else:
    print("The solution reaches an impossible state: look for a slip in an equation.")

# %% [markdown]
r"""
(libr-column)=
### The column at the working point

Watch the top rows of {glue:text}`fig_column`. A solution that enters near equilibrium absorbs almost nothing
until it has been chilled, and so its temperature first drops sharply.

The *driving difference* is the whole fall in temperature, from equilibrium to the coolant. In the base case
diffusion takes {glue:text}`mass_share` % of it, and heat transfer the rest. The authors argue that roughness also
helps by subcooling the solution. Our solution leaves a rough tube colder, but weaker too, and *less* subcooled.
"""

# %% tags=["hide-input"]
figures.column(working, ROUGHNESS, film, absorber)

# %% [markdown]
r"""
### What twice the coefficient buys

The #24 tube has {glue:text}`factor_24` times the bare tube's coefficient, but the model's absorption gains much
less. There are three suspects. Roughness helps diffusion less than it helps heat. It does nothing for the coolant
and the wall. And a better tube weakens the solution and warms the coolant, which shrinks the driving difference.
To find the culprit, take each one out of the model, and see whether the gain comes back.
"""


# %%
def gain(diffusion: bool = True, wall: bool = True, shrinking: bool = True) -> float:
    """The #24 tube's absorption over the bare tube's."""
    rates = []
    for run in (SANDED, BARE):
        found = film(run)
        if not diffusion:
            found = replace(found, beta=np.inf)
        if not wall:
            found = replace(found, U=3 / 5 * found.h_i)  # h_sol alone
        rates.append(absorber(run, found, held=not shrinking).m_vap[0])
    return rates[0] / rates[1]


gains = {
    "nothing": gain(),
    "the resistance to diffusion": gain(diffusion=False),
    "the resistances of coolant and wall": gain(wall=False),
    "the shrinking of the driving difference": gain(shrinking=False),
    "all three": gain(diffusion=False, wall=False, shrinking=False),
}
causes = pd.DataFrame(gains.items(), columns=["taken out", "gain"])
caption = "The #24 tube's absorption over the bare tube's, in the base case."
chapter.table(causes, caption, label="table_causes")

# %% tags=["hide-input"]
figures.base_case(BARE, SANDED, film, absorber, Lewis)

# %% [markdown]
r"""
**The shrinking difference is the largest cause.** The resistances matter only once it
is gone: without one of them both tubes absorb more, and use up more of their driving difference. As in any heat
exchanger, doubling $UA$ does not double the heat.

So the result rests little on our estimate of $\beta$. In the runs of the paper's Figs. 7 and 8 the model's gain is
{glue:text}`model_gains`. Let $\beta$ be unchanged by roughness, or grow in step with $h_{sol}$, and it runs from
{glue:text}`wide_gains`.

That need not contradict the paper, which says <a href="#claim-absorption-doubles">*up to* twice</a>,
and gives its correlation a band of ±25 %. A #24 run at the top of that band and a bare run at the bottom give
{glue:text}`edge_gains` times the absorption. But a designer should not count on the band's edges.

(libr-trust)=
### How good is a measured coefficient?

The model lets us rehearse the experiment. We give it a known $Nu$, take the temperatures at its two ends as
readings, and put them through eqs. (3) to (7). Does the same $Nu$ come back?
"""


# %%
def returned(run: Run, scale: float = 1) -> float:
    """Nu as the paper would reduce it from the model's readings, over eq. (8)."""
    ends = absorber(run, film(run, scale))
    T_sol_out, T_cw_out = ends.T_sol[0], ends.T_cw[run.rows]
    if T_sol_out - run.T_cw_in < 0.01:  # streams that meet tell nothing of U
        return np.nan
    return reduced(run, T_sol_out, T_cw_out)["Nu"] / nusselt(run.Re, run.roughness)


def matched(run: Run) -> pd.DataFrame:
    """The column, with its true Nu raised until the readings return eq. (8)."""
    scale = 1.4
    for _ in range(3):
        share = returned(run, scale)
        scale /= share if share > 0 else 1
    return absorber(run, film(run, scale))


print(f"The bare base case's readings return {returned(BARE):.2f} of its Nu.")

# %% tags=["hide-input"]
figures.rehearsal(BARE, absorber(BARE, film(BARE)), returned, matched)

# %% [markdown]
r"""
Too little comes back: {glue:text}`returned` % over the paper's range. The inlet thermometer reads the solution
before its sharp drop, so the logarithmic mean overstates its lead over the coolant ({glue:text}`fig_rehearsal`).
**A coefficient belongs to the temperature difference that defined it.** The paper's is a fair way to compare tubes
in one rig, but it may be below the film's own, and our wet shares would then be low too. Trust the direction more
than the size.

The instruments add their own errors, which the paper puts at ±10 % of $Nu$. But $Q_c$ comes from the coolant's
warming. At the lowest flow of solution our coolant warms by only {glue:text}`least_rise` K, so two thermometers
that may each be 0.2 K out make it uncertain by {glue:text}`worst_error` %. If the authors matched their
thermometers, or used those between the rows, they did better.

### The paper's runs

So far we have taken eq. (8) as the film's own coefficient, and the bare base case absorbs
{glue:text}`series_level` g/s. The *matched* model raises the coefficient until its readings return eq. (8), as the
authors' did. It absorbs {glue:text}`matched_level` g/s. That is the level which their correlation implies, so we
draw their runs with it.
"""

# %% tags=["hide-input"]
figures.absorption_rates(BARE, ROUGHNESS, matched)

# %% tags=["hide-input"]
points.runs(BARE, matched)

# %% [markdown]
r"""
## What is known today

We found no second printing of eq. (8) and no later test of it. Nor could we check the constants of any other
correlation for such an absorber, so the library offers none. We know the next two works from their abstracts only.

For a design, start from the correlations that {cite:t}`narvaez_romo_2017` collect, and choose one that was
measured with your surface, additive and flow. Do not assume a wet tube. A surfactant makes the surface tension
uneven, and that stirs the film (Marangoni convection); {cite:t}`kulankara_herold_2000` argue that it reaches the
surface through the vapour. The paper's tests had none, so eq. (8) does not cover a chiller that uses one.

## Exercises

```{exercise} By hand: does the heat balance close?
:label: libr-by-hand

These readings are made up. The paper's absorber takes 22 g/s of solution at 58 % and 41 °C, which leaves at
55.8 % and 33.0 °C. The coolant, 0.25 kg/s with $c_p$ = 4180 J/(kg K), warms from 28.0 to 30.6 °C. Find the
absorption rate, $Re_f$ and $Q_c$. Then use the [table of inlet states](#libr-solution) to add up the heat that the
vapour releases and the heat that the solution loses in cooling. Does the sum agree with $Q_c$? Does the solution
leave in equilibrium?
```

```{solution-start} libr-by-hand
:class: dropdown
```
"""

# %% tags=["hide-input"]
vapour, entering = 0.022 * (0.58 / 0.558 - 1), libr_solution(T=314.15, w=0.58)
glue(ex_vapour=1e3 * vapour, ex_Re=4 * (0.022 / 2 / 0.5) / entering.mu)
glue(ex_Q=0.25 * 4180 * (30.6 - 28), ex_Q_error=0.25 * 4180 * np.hypot(0.2, 0.2))
glue(ex_released=vapour * heat_released(314.15, 0.58) + 0.022 * entering.cp * (41 - 33))
glue(ex_T_e=absorption.equilibrium_temperature(p=940, w=0.558) - 273.15)

# %% [markdown]
r"""
Eqs. (1) and (2) give {glue:text}`ex_vapour` g/s, and eq. (9) gives $Re_f$ = {glue:text}`ex_Re`. The coolant
takes {glue:text}`ex_Q` W, give or take {glue:text}`ex_Q_error` W for its two thermometers. The heat of
absorption plus the cooling of the liquid come to about {glue:text}`ex_released` W, so the two agree. Always
make this check: it finds leaks and bad sensors.

At 55.8 % the equilibrium temperature is {glue:text}`ex_T_e` °C (interpolate in the table), so the solution leaves
subcooled. It must: subcooling is what drives the vapour in.

```{solution-end}
```

```{exercise} Rerun: a hot day, and a cold one
:label: libr-rerun

The cooling tower delivers 32 °C instead of 28 °C. In the parameters cell set `T_cw = 305.15`, run all, and read
the absorption rate under the plot of the column. (Or use `twophase run libr -p T_cw 305.15`.) How much is lost?
Compare that with going back to bare tubes at 28 °C, by `roughness = 0`. In winter, why not use 61 % solution and
let the coolant fall to 20 °C?
```

```{solution-start} libr-rerun
:class: dropdown
```
"""

# %% tags=["hide-input"]
summer = absorbed(replace(SANDED, T_cw_in=305.15))
glue(ex_hot=f"{100 * (1 - summer / absorbed(SANDED)):.0f}")
glue(ex_bare=f"{100 * (1 - absorbed(BARE) / absorbed(SANDED)):.0f}")
glue(ex_drive=absorption.equilibrium_temperature(p=940, w=0.58) - 301.15)
glue(ex_solid=f"{absorption.crystallisation_temperature(w=0.61) - 273.15:.0f}")

# %% [markdown]
r"""
The hot day costs {glue:text}`ex_hot` %, and bare tubes cost {glue:text}`ex_bare` %. The solution's equilibrium
temperature is only {glue:text}`ex_drive` K above the coolant to begin with, so 4 K is a large part of all
that drives the absorber.

The cold day looks splendid in the model, but 61 % solution can crystallise below {glue:text}`ex_solid` °C. Where
the flow is thin or stops, it would set on the tubes. Keep the coolant warmer, or the solution weaker.

```{solution-end}
```

```{exercise} Design: how much copper does sandpaper save?
:label: libr-design

In the base case, how many rows of #600 tube, or of #24 tube, absorb as much as 24 bare rows? Estimate
it from $U$ in the [table of tubes](#libr-column). How many would you order, given the correlation's band?
```

```{solution-start} libr-design
:class: dropdown
```
"""

# %% tags=["hide-input"]
U_bare, U_600, U_24 = (film(Run(roughness=size)).U for size in (0, 0.386e-6, 6.968e-6))
glue(ex_U=f"{U_bare:.0f}, {U_600:.0f} and {U_24:.0f}")
glue(ex_rows=f"{24 * U_bare / U_600:.1f} and {24 * U_bare / U_24:.1f}")
glue(ex_safe=f"{24 * U_bare / film(SANDED, scale=0.75).U:.1f}")

# %% [markdown]
r"""
The bare, #600 and #24 tubes have $U$ = {glue:text}`ex_U` W/(m² K). The same duty leaves the driving difference as
it was, so the area goes about as $1/U$, which gives {glue:text}`ex_rows` rows. If its $Nu$ is 25 % low, #24 needs
{glue:text}`ex_safe`. Add a row, since $\beta$ gains less than $U$, and round up. Ask how the scratches age.

```{solution-end}
```

```{exercise} Critique: what could these tests show?
:label: libr-critique

The paper leaves the Prandtl number out of eq. (8) because it saw little effect in its laminar film.
Suppose that $Nu$ really goes as $Pr^{1/3}$. Find $Pr$ from the [table of inlet states](#libr-solution).
Would the tests have shown it?

Now suppose that the knurled tube's $Nu$ equals the #600 tube's. Could eq. (8) fit both within ±25 %?
```

```{solution-start} libr-critique
:class: dropdown
```
"""

# %% tags=["hide-input"]
Pr = libr_solution(T=[309.15, 319.15], w=[0.55, 0.61]).Pr
glue(ex_Pr=f"{Pr[0]:.0f} to {Pr[1]:.0f}")
glue(ex_Pr_effect=f"{100 * (np.cbrt(Pr[1] / Pr[0]) - 1):.0f}")
ratio = nusselt(20, 11.359e-6) / nusselt(20, 0.386e-6)
glue(ex_ratio=ratio, ex_split=f"{100 * (ratio - 1) / (ratio + 1):.0f}")

# %% [markdown]
r"""
$Pr$ runs only from {glue:text}`ex_Pr`, which would change $Nu$ by {glue:text}`ex_Pr_effect` %. That is about
the size of the stated uncertainty, so the tests could hardly have shown it.

Eq. (8) puts the knurled tube at {glue:text}`ex_ratio` times the #600 tube. If they are in fact equal, it must
miss one of them by at least {glue:text}`ex_split` %. That fits in the band, but uses most of it. Part of the
band would then come from the equation's form, and not from scatter: one height cannot describe a surface.

```{solution-end}
```

(libr-verdicts)=
## Checking the paper

(libr-readings)=
### How we read it

The text does not say which conditions go together. The caption of the paper's Fig. 6 pairs 58 % with 41 °C, and
each column's solution lies near equilibrium, so we read its Table 2 by columns, the coolant's temperature too.
That guess matters much for the level of absorption, and little for the gain. For $d$ in eq. (8) we take the outer
diameter; the paper's list of symbols has the inner one, which adds under 1 % to $Nu$.

### The claims

The paper's trends stand by its figures, above. The [ledger](../book/ledger.md) has the claims of all the papers.
"""

# %% tags=["hide-input"]
claims.verdicts()
