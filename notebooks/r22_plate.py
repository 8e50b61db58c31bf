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
# R-22 condensing between plates

A brazed plate exchanger is a stack of thin corrugated sheets, with refrigerant and water in alternate gaps. It
packs a condenser into a small box. How should its ridges be angled, and can it be designed with formulas made for
round tubes? {cite:t}`jeon_2001` condensed R-22 between three kinds of plate, named H, M and L, and measured the
heat transfer coefficient $h$ and the pressure drop $\Delta p$.

## What we found

{glue:text}`points_show`

- **Ridges across the flow buy heat transfer with pressure drop.** In the one condensing run that the text quotes,
  plate H's $h$ is 52 % above L's, and its $\Delta p$ is 170 % above (or 50 %, by the paper's conclusions).
- **Tube formulas miss that run**, for they [leave out the ridges and gravity](#r22-plate-tubes). As we read the
  paper, on plate H they give {glue:text}`found_h` % of the reported $h$, and {glue:text}`found_dp` % of the
  pressure drop. [A plate's friction factor](#r22-plate-today) mends most of the latter. The authors found large
  errors too, though they report [smaller ones in the pressure drop](#r22-plate-bands).
- The paper does not say on what area its $h$ rests. If on the four sheets that pass heat, plate L does no better
  than a flat wall in the quoted run, and [formulas made for plates](#r22-plate-today) mostly predict too high.
  [If on all six](#r22-plate-sheets), both oddities shrink or go.
- Nor does it define its mass flux. Its cooling water could condense all the vapour only if
  [each channel had about half the stated flux](#r22-plate-which-flux), so that is how we read it.

{glue:text}`points_wanted`
"""

# %% tags=["hide-input"]
from twophase.chapters.r22_plate import claims, drawings, figures, points, problems

drawings.chevrons()

# %% [markdown]
r"""
The paper is in Korean. We had a machine-read copy of its text, but not its figures, and a slip that we report may
be the scan's. Equation and § numbers are the paper's. Lines are computed, and stars are values from its text.

```{admonition} Learning goals
After this chapter you can

- get one side's coefficient from an exchanger's flows and end temperatures, and say how uncertain it is;
- use an energy balance to find out what a reported number means;
- estimate $h$ for a film that gravity drains, and for one that the vapour drags along;
- size a plate condenser for both its heat and its pressure drop.
```

These four values set **your case**, which we follow through the chapter. You can
[rerun it](../book/rerunning.md) with others, or edit any equation below; the verdicts on the paper do not change.
"""

# %% tags=["parameters"]
p = 1400000.0  # condensing pressure, Pa [1400000, 2000000]
G = 60.0  # mass flux as the paper states it, kg/(m² s) [40, 110]
plate = "H"  # type of plate in Table 1 {H, M, L}
h_assumed = 1800.0  # h behind the constructed readings, W/(m² K) [1500, 4000]

# %%
from collections.abc import Callable

import fluids
import ht
import numpy as np
import sympy as sp

from twophase import condensation, groups, pressure_drop, reduction, saturation
from twophase.notebook import check, in_range
from twophase.properties import Saturation

in_range("p", p, 1.4e6, 2e6, "Pa")
in_range("G", G, 40, 110, "kg/(m² s)")
in_range("h_assumed", h_assumed, 1500, 4000, "W/(m² K)")
if plate not in ("H", "M", "L"):
    raise ValueError(f"plate = {plate!r} is none of the paper's: H, M or L")

Values = float | np.ndarray
your_state, your_flux = saturation("R22", p=p), G / 2  # why half is explained below
at_1_4, at_1_6 = saturation("R22", p=1.4e6), saturation("R22", p=1.6e6)  # the tests

# %% [markdown]
r"""
## What happens between the plates

Vapour enters at the top and condenses on the cooled sheets. All its heat must then cross the film of condensate,
so **whatever thins or stirs the film raises $h$**. Gravity drains the film, and the vapour drags it along.
Faster vapour, from more flow or a lower pressure, should raise both $h$ and $\Delta p$. So should **ridges across
the flow**: the fluid must climb over each one, while ridges along the flow let it run down the grooves.

Authors measure the chevron angle from either axis, so one author's 20° is another's 70°. Here a larger angle lays
the ridges more nearly along the flow (§3.2). So plate H, at 20°, obstructs the most. Its ridges are also the
closest, so the tests cannot tell the effect of the angle from that of the pitch.

A channel is a slot of width $w$ and gap $e$. Its *hydraulic diameter* is defined as four times the flow area over
the wetted perimeter:

$$
D_h = \frac{4\,w e}{2(w + e)} \approx 2e \quad \text{for } e \ll w. \tag{1}
$$
"""

# %%
GAP, WIDTH, LENGTH = 0.002, 0.115, 0.522  # m, the same for all three plates
ANGLE = {"H": 20, "M": 35, "L": 45}  # degrees from the axis across the flow
PITCH = {"H": 0.0049, "M": 0.0052, "L": 0.0070}  # m from ridge to ridge
CHANNEL = GAP * WIDTH  # m², the flow area of one channel
D_H = 2 * GAP  # eq. (1)

D_exact = 4 * CHANNEL / (2 * (WIDTH + GAP))
check("D_h", D_H * 1e3, D_exact * 1e3, "mm", against="the full form, to 2 %", percent=2)

# %% [markdown]
r"""
The text gives numbers for just one condensing test, which we call **the quoted run**. At 1.4 MPa and a stated mass
flux $G$ of 86.4 kg/(m² s), plate H had $h$ = 1843 W/(m² K) and $\Delta p$ = 13.82 kPa. These were 52 % and 170 %
above plate L's, which were therefore 1212 W/(m² K) and 5.1 kPa (or <a href="#claim-dp-gain-twice">9.2 kPa</a>).

## From readings to a coefficient

R-22 evaporates in a hot bath, and then flows down through the test exchanger while cooling water flows up. Nothing
is measured inside the stack: only the flows, and the temperatures and pressures at its ports.
"""

# %% tags=["hide-input"]
drawings.rig_and_stack()

# %% [markdown]
r"""
The six corrugated sheets (§2.1) bound five channels, so **four sheets pass heat**, and we take their area as $A$.
No thermocouple reaches the wall, so the refrigerant's coefficient $h_r$ must be found by subtraction. The
same heat $Q$ crosses the refrigerant's film, a wall of thickness $t$ and conductivity $k$, and the water's
film. The three falls of temperature add up to $Q/(UA)$, which defines the overall coefficient $U$:

$$
\frac{1}{UA} = \frac{1}{h_w A_w} + \frac{1}{h_r A_r} + \frac{t}{kA}. \tag{2}
$$

Here $A_r = A_w = A$. For the water's coefficient $h_w$ the paper takes Buonopane's fit for plates, which its own
water-to-water runs met within −5 to +8 %:

$$
Nu = \frac{h_w D_h}{k_w} = 0.2536\, Re^{0.65} Pr^{0.4}. \tag{4}
$$
"""

# %%
SHEET = 0.072  # m², one side of one sheet
AREA = 4 * SHEET
WALL = 0.0004 / 15  # t/k in m² K/W; we assume stainless steel
T_WATER = 293.15  # K, at the inlet
water = saturation("water", T=301.15)  # near its mean temperature


def h_water(flow: Values, channels: Values = 3) -> Values:  # eq. (4); flow in kg/s
    Re = flow / (channels * CHANNEL) * D_H / water.mu_l
    return 0.2536 * Re**0.65 * water.Pr_l**0.4 * water.k_l / D_H


def overall(h_r: Values, h_w: Values) -> Values:  # eq. (2)
    return 1 / (1 / h_w + 1 / h_r + WALL)


h_w = h_water(4 / 60)
print(f"4 kg/min of water: h_w = {h_w:.0f}, U = {overall(h_assumed, h_w):.0f} W/(m² K)")

# %% [markdown]
r"""
$U$ comes from the temperatures at the ports. The difference $\Delta T$ between the streams changes in proportion
to the heat passed, from $\Delta T_1$ at one end to $\Delta T_2$ at the other. Each bit of heat needs the area
$dA = dQ/(U \Delta T)$, so

$$
A = \frac{Q}{U (\Delta T_1 - \Delta T_2)} \int_{\Delta T_2}^{\Delta T_1} \frac{d\Delta T}{\Delta T}.
$$

That gives the *logarithmic mean* difference, with $F = 1$ for one pair of streams in counterflow:

$$
Q = U A F\, \Delta T_{LMTD}, \qquad
\Delta T_{LMTD} = \frac{\Delta T_1 - \Delta T_2}{\ln(\Delta T_1/\Delta T_2)}. \tag{3}
$$
"""


# %%
def lmtd(dT_1: Values, dT_2: Values, log: Callable = np.log) -> Values:  # eq. (3)
    return (dT_1 - dT_2) / (log(dT_1) - log(dT_2))


dT, dT_1, dT_2 = sp.symbols("dT dT_1 dT_2", positive=True)
Q_over_UA = (dT_1 - dT_2) / sp.integrate(1 / dT, (dT, dT_2, dT_1))
check("Q/(UA)", Q_over_UA, lmtd(dT_1, dT_2, sp.log), against="the logarithmic mean")
check("The mean of 16 K and 4 K", lmtd(16, 4), reduction.lmtd(16, 4), "K")

# %% [markdown]
r"""
### The end effect: why F is not 1

In a small stack the water is not one stream. The middle channel is heated on both faces, but the two outer ones
on only one, so their water leaves cooler. This is the *end effect*.

Take one channel first. The refrigerant stays at $T_{sat}$, and the water gains
$Q = \dot m_w c_p (\Delta T_1 - \Delta T_2)$. Put that in eq. (3) with $F = 1$, to get
$\Delta T_2 = \Delta T_1 e^{-N}$, where $N = UA/(\dot m_w c_p)$ is the *number of transfer units*.

Now let $N$ be that of the whole stack, and let the water divide equally. An outer channel has a quarter of the
area and a third of the water, so it has $0.75\,N$. The middle one has $1.5\,N$. When the three mix, the water has
made the share $\varepsilon$ of its greatest possible rise, called the *effectiveness*:

$$
\varepsilon = \frac{T_{out} - T_{in}}{T_{sat} - T_{in}} = 1 - \frac{2 e^{-0.75 N} + e^{-1.5 N}}{3},
\qquad F = \frac{-\ln(1 - \varepsilon)}{N}.
$$

The second formula is eq. (3), solved for $F$: the stack works as if it had only that share of its area. The
authors took an $F$ from the literature, and do not print it. The code allows $n$ refrigerant channels.
"""


# %%
def effectiveness(N: Values, n: Values = 2) -> Values:
    outer = N * (n + 1) / (2 * n)  # 1 of the 2n sheets, and 1 of the n + 1 channels
    return 1 - (2 * np.exp(-outer) + (n - 1) * np.exp(-2 * outer)) / (n + 1)


def correction(epsilon: float) -> float:  # F, from a measured effectiveness
    trials = np.geomspace(1e-4, 30, 5000)  # read the curve backwards; NaN off its ends
    N = np.interp(epsilon, effectiveness(trials), trials, np.nan, np.nan)
    return -np.log(1 - epsilon) / N


by_channel = [ht.effectiveness_from_NTU(N, Cr=0) for N in (1.5, 3, 1.5)]
check("ε", effectiveness(2), np.mean(by_channel), against="the ht package")
print(f"That is for N = 2, where F = {correction(effectiveness(2)):.2f}")

# %% [markdown]
r"""
(r22-plate-which-flux)=
### Which mass flux? Ask the water

A mass flux is a flow divided by an area, and the paper does not say which area. If it is that of both refrigerant
channels, each carries the **full $G$**. If it is that of one, each really carries **half $G$**.

An energy balance can choose. The paper says that the vapour condenses completely, at $G$ = 40 to 90 kg/(m² s),
with 1.0 to 6.0 kg/min of water at 20 °C. The water must take up the *duty*: the flow of R-22 times its latent heat
$i_{lv}$. We try each reading on the lightest run and on the hardest.
"""


# %%
def duty(sat: Saturation, flux: Values) -> Values:  # W, for a flux in both channels
    return flux * 2 * CHANNEL * sat.i_lv


def heat_taken(sat: Saturation, h: float, flow: Values, area: float = AREA) -> Values:
    N = overall(h, h_water(flow)) * area / (flow * water.cp_l)
    return effectiveness(N) * flow * water.cp_l * (sat.T - T_WATER)


def water_needed(sat: Saturation, flux: float, h: float, area: float = AREA) -> float:
    flows = np.geomspace(1e-5, 100, 5000)  # kg/s
    needed, taken = duty(sat, flux), heat_taken(sat, h, flows, area)
    if needed > taken[-1]:
        raise ValueError(f"This run cannot exist: no water flow takes {needed:.0f} W")
    return np.interp(needed, taken, flows)


H_ON_L = 1843 / 1.52  # W/(m² K), the quoted run on plate L
READINGS = {"full G": 1.0, "half G": 0.5}
for reading, part in READINGS.items():
    least = 60 * water_needed(at_1_6, part * 40, H_ON_L, area=np.inf)
    left = max(1 - heat_taken(at_1_4, H_ON_L, 6 / 60) / duty(at_1_4, part * 86.4), 0)
    print(f"{reading}: the lightest run needs at least {least:.1f} kg/min;")
    print(f"        in the hardest, 6.0 kg/min leaves {100 * left:.0f} % as vapour")

# %% tags=["hide-input"]
figures.water_balance(duty, heat_taken, READINGS)

# %% [markdown]
r"""
With the full $G$, no run could have used as little as 1.0 kg/min, even on an endless area. And in the hardest run
that we know of, the paper's largest flow would leave much of the vapour uncondensed.

Half $G$ roughly fits both ends of the range: what 6.0 kg/min leaves is about the error of the authors' own heat
balance, 5 % (§3.1). The rival explanation is that vapour did leave the plates, for the rig had a second condenser
to catch it (§2.2). We take the paper's word that none did, and <a href="#claim-table-2-outlet">infer</a> that
**each channel carries half the stated flux**.
"""

# %% tags=["hide-input"]
problems.least_water()

# %% [markdown]
r"""
### How good is the coefficient?

The paper gives no raw temperatures, so **we construct a run** for your case. We assume a coefficient, find what
the instruments would read, and then work back to $h_r$ as the authors would. This is called *reducing* a run.
"""


# %%
def construct(sat: Saturation, flux: float, h: float) -> dict[str, float]:
    flow = water_needed(sat, flux, h)
    T_out = T_WATER + duty(sat, flux) / (flow * water.cp_l)
    return {"flow": flow, "T_in": T_WATER, "T_out": T_out, "T_sat": sat.T}


def reduce_run(flow: float, T_in: float, T_out: float, T_sat: float) -> dict:
    Q = flow * water.cp_l * (T_out - T_in)
    mean = lmtd(T_sat - T_in, T_sat - T_out)
    F = correction((T_out - T_in) / (T_sat - T_in))
    U = Q / (AREA * F * mean)  # eq. (3)
    h_r = 1 / (1 / U - WALL - 1 / h_water(flow))  # eq. (2)
    return {"Q": Q, "ΔT_LMTD": mean, "F": F, "U": U, "h_w": h_water(flow), "h_r": h_r}


readings = construct(your_state, your_flux, h_assumed)
reduced = reduce_run(**readings)
figures.constructed_run(readings, reduced)
check("h_r", reduced["h_r"], h_assumed, "W/(m² K)", against="h_assumed", percent=0.1)

# %% [markdown]
r"""
That checks only our algebra. What would small errors do? Differentiate eq. (2), term by term:

$$
\frac{\delta U}{U^2} = \frac{\delta h_w}{h_w^2} + \frac{\delta h_r}{h_r^2}, \quad \text{so} \quad
\frac{\delta h_r}{h_r} = \frac{h_r}{U}\,\frac{\delta U}{U} - \frac{h_r}{h_w}\,\frac{\delta h_w}{h_w}.
$$

The code prints what each error does to $h_r$: our guess of 0.1 K in each temperature, and the paper's 5 % in the
heat (`on_U`) and 8 % in eq. (4) (`on_h_w`). Independent errors add as squares.
"""


# %%
def h_misread(on_U: float = 1, on_h_w: float = 1, **run: float) -> float:
    right = reduce_run(**run)  # then U and h_w are wrong by these two factors
    return 1 / (1 / (on_U * right["U"]) - WALL - 1 / (on_h_w * right["h_w"]))


def uncertainty(run: dict[str, float]) -> dict[str, float]:  # in percent of h_r
    parts = reduction.propagate(h_misread, run | {"on_U": 1, "on_h_w": 1}, errors)
    return {name: 100 * part / h_misread(**run) for name, part in parts.items()}


errors = {"T_in": 0.1, "T_out": 0.1, "T_sat": 0.1, "on_U": 0.05, "on_h_w": 0.08}
print(", ".join(f"{name} {part:.1f} %" for name, part in uncertainty(readings).items()))
figures.quote_errors(readings, reduced, h_misread, errors)

# %% [markdown]
r"""
Since $h_r > U$, an error in $U$ is always magnified: here {glue:text}`error_Q` % in the heat becomes
{glue:text}`u_heat` % in $h_r$. An error in $h_w$ shrinks as long as $h_w > h_r$, so such a rig should run plenty
of water, up to a point: it must still warm enough to be measured. The paper states no uncertainty in $h$.

**Choices in the reduction can matter more than the instruments.** Each of these would lower this run's $h_r$:

- Leaving out the end effect, with $F = 1$: by {glue:text}`bias_F` %. The authors did allow for it.
- Counting the area of all six sheets, at the same $h_w$: by {glue:text}`bias_area` %. They
  [may have done so](#r22-plate-sheets).
- Putting the inlet temperature of a vapour superheated by 5 K into eq. (3): by {glue:text}`bias_superheat` %.
  Their rig could superheat (§2.2), though Table 2 has the vapour enter saturated.
"""

# %% tags=["hide-input"]
problems.reduce_a_run()

# %% [markdown]
r"""
## What the authors measured
"""

# %% tags=["hide-input"]
points.measurements()

# %% [markdown]
r"""
## A baseline: gravity alone

What would $h$ be with no ridges and no drag from the vapour? Let a film carry the flow $\Gamma$ per unit width
down a flat wall, with $Re = 4\Gamma/\mu_l$. Nusselt took three steps; the [LiBr chapter](libr.py) draws his film.

1. Viscosity holds up the film's weight, which sets its thickness: $\delta = \ell\,(3 Re/4)^{1/3}$, with the
   length $\ell = [\mu_l^2/(\rho_l (\rho_l - \rho_v) g)]^{1/3}$.
2. Heat is conducted across it, so the local coefficient is $k_l/\delta$.
3. Each bit of condensate therefore needs a height of wall in proportion to $\delta$. The mean coefficient is
   $k_l$ over the mean of $\delta$, taken from $Re = 0$ at the top to its value at the foot.

That holds only while the film is smooth. Above $Re \approx 30$ waves thin it, and above about 1600 it turns
turbulent. For these we use the fits of Kutateladze and of Labuntsov:

$$
\frac{h \ell}{k_l} = \begin{cases} 1.47\, Re^{-1/3} & \text{smooth} \\
Re/(1.08\, Re^{1.22} - 5.2) & \text{wavy} \\
Re/[8750 + 58\, Pr_l^{-0.5} (Re^{0.75} - 253)] & \text{turbulent.} \end{cases}
$$

In a channel, each of the two walls ends up with half the flow. So $Re$ at the foot is the flux times $D_h/\mu_l$.
"""


# %%
def film_nusselt(Re: Values, Pr: float) -> Values:  # h ℓ/k_l
    smooth = 1.47 * Re ** (-1 / 3)
    wavy = Re / (1.08 * Re**1.22 - 5.2)
    turbulent = Re / (8750 + 58 * Pr**-0.5 * (Re**0.75 - 253))
    return np.select([Re < 30, Re < 1600], [smooth, wavy], turbulent)


def h_film(sat: Saturation, flux: Values) -> Values:
    ell = (sat.mu_l**2 / (sat.rho_l * (sat.rho_l - sat.rho_v) * 9.80665)) ** (1 / 3)
    return film_nusselt(flux * D_H / sat.mu_l, sat.Pr_l) * sat.k_l / ell


Re = sp.Symbol("Re", positive=True)
mean_delta = sp.integrate((3 * Re / 4) ** sp.Rational(1, 3), Re) / Re  # in units of ℓ
derived = float(1 / mean_delta.subs(Re, 1))
check("The constant", film_nusselt(1, 2), derived, against="step 3", percent=0.2)
print(f"A flat wall in the quoted run: h = {h_film(at_1_4, 86.4 / 2):.0f} W/(m² K)")

# %% tags=["hide-input"]
figures.falling_film(h_film)

# %% [markdown]
r"""
The quoted run has $Re \approx$ {glue:text}`run_Re`, so its film is wavy. Plate H has {glue:text}`over_flat` times
the flat wall's $h$, and plate L {glue:text}`L_over_flat` times. A ridged channel should do clearly better than a
flat one; it may be that the authors divided by [six sheets](#r22-plate-sheets).

(r22-plate-tubes)=
## The paper's tube formulas

The authors knew of no settled correlation for condensation between plates. They tried those for horizontal
tubes, with $D_h$ for the diameter ($d$ or $D$ below), and warned that this was a stretch. All three plates have
the same $D_h$, so **no tube formula can tell them apart.** In the formulas, $G$ is the flux in the channel.

**Friction** is written as the gradient of the vapour flowing alone, times a *multiplier* that eq. (5) defines:

$$
\left(\frac{dP}{dz}\right)_f = \phi_v^2 \left(\frac{dP}{dz}\right)_v. \tag{5}
$$

The *quality* $x$ is the vapour's share of the flow, so its flux is $Gx$. Alone in a **smooth, straight tube**, it
would pull on the wall with the stress $\tau = f (Gx)^2/(2\rho_v)$, where $f = 0.046\,Re_v^{-0.2}$ is Colburn's
fit. Pressure on the cross-section balances that stress on the perimeter, so the gradient is $-4\tau/d$:

$$
\left(\frac{dP}{dz}\right)_v = -\frac{0.092\, G^2 x^2}{\rho_v d\, (G x d/\mu_v)^{0.2}}. \tag{6}
$$

The paper tries the multipliers of Traviss, Azer and Haraguchi, prints none, and finds Traviss's the nearest. We
have it from one secondary source: $\phi_v = 1 + 2.85\,X_{tt}^{0.523}$. The [Martinelli parameter](primer.py)
$X_{tt}$ is the square root of the liquid's gradient over the vapour's, each flowing alone.
"""


# %%
def vapour_alone(G_v: Values, d: float, rho_v: float, mu_v: float) -> Values:  # eq. (6)
    return 0.092 * G_v**2 / (rho_v * d * (G_v * d / mu_v) ** 0.2)


def multiplier(sat: Saturation, x: Values) -> Values:  # Traviss's φ_v²
    return (1 + 2.85 * groups.martinelli_tt(sat, x) ** 0.523) ** 2


def traviss_friction(sat: Saturation, G: Values, x: Values, D: float) -> Values:
    return multiplier(sat, x) * vapour_alone(G * x, D, sat.rho_v, sat.mu_v)  # eq. (5)


G_v, d, rho_v, mu_v = sp.symbols("G_v d rho_v mu_v", positive=True)
tau = 0.046 * (G_v * d / mu_v) ** -0.2 * G_v**2 / (2 * rho_v)
check("4τ/d", 4 * tau / d, vapour_alone(G_v, d, rho_v, mu_v), against="eq. (6)")

midway = {"sat": your_state, "G": your_flux, "x": 0.5, "D": D_H}  # half has condensed
gradient = pressure_drop.traviss_friction_1973(**midway)
check("The friction midway", traviss_friction(**midway), gradient, "Pa/m")

# %% [markdown]
r"""
**Heat transfer** is modelled as *annular* flow, the opposite of our baseline: the vapour drags the film along,
and gravity plays no part, as the authors note. Shah fitted a factor on Dittus and Boelter's $h_l$ for a liquid:

$$
h_{tp} = h_l \left[(1-x)^{0.8} + \frac{3.8\, x^{0.76} (1-x)^{0.04}}{P_r^{0.38}}\right],
\qquad Re_l > 3000, \tag{7}
$$

$$
h_l = 0.023\, Re_l^{0.8} Pr_l^{0.4}\, \frac{k_l}{D}. \tag{8}
$$

The first term in the bracket is the liquid flowing alone. The second is the vapour's drag, which weakens at high
pressure. There are two traps: $P_r$ is the **reduced pressure** $p/p_{crit}$, not a Prandtl number, and $Re_l$
takes the **whole flow** as liquid, $GD/\mu_l$. The limit of 3000 is as this paper prints it, and the quoted run's
{glue:text}`run_Re` is well below it. [Our other sources](../book/correlations.md) put Shah's limit at 350.
"""


# %%
def shah(sat: Saturation, G: Values, x: Values, D: float) -> Values:
    h_l = 0.023 * (G * D / sat.mu_l) ** 0.8 * sat.Pr_l**0.4 * sat.k_l / D  # eq. (8)
    drag = 3.8 * x**0.76 * (1 - x) ** 0.04 / sat.p_r**0.38
    return h_l * ((1 - x) ** 0.8 + drag)  # eq. (7)


check("Shah's h midway", shah(**midway), condensation.shah_1979(**midway), "W/(m² K)")

# %% [markdown]
r"""
Traviss, whose formula the authors prefer, works from the velocity profile in a turbulent film:

$$
Nu = F(X_{tt})\, \frac{Pr_l\, Re_l^{0.9}}{F_2}. \tag{9}
$$

Here $Re_l = G(1-x)D/\mu_l$ is that of the liquid alone. This $F$ measures the shear on the film, and $F_2$ is the
film's thermal resistance, with a form for each of the three layers of a turbulent flow. The paper prints neither,
and takes $F_2$ at the inlet. We follow secondary sources, with the local $Re_l$:
$F = 0.15\,(1/X_{tt} + 2.85\,X_{tt}^{-0.476})$, and

$$
F_2 = \begin{cases} 0.707\, Pr_l\, Re_l^{0.5} & Re_l < 50 \\
5 Pr_l + 5 \ln[1 + Pr_l (0.0964\, Re_l^{0.585} - 1)] & 50 \le Re_l \le 1125 \\
5 Pr_l + 5 \ln(1 + 5 Pr_l) + 2.5 \ln(0.00313\, Re_l^{0.812}) & Re_l > 1125. \end{cases}
$$

The code works your case midway, with every number that a calculator would meet.
"""


# %%
def film_resistance(Re: Values, Pr: float) -> Values:  # F_2
    viscous = 0.707 * Pr * Re**0.5
    buffer = 5 * Pr + 5 * np.log(1 + Pr * (0.0964 * np.maximum(Re, 50) ** 0.585 - 1))
    core = 5 * Pr + 5 * np.log(1 + 5 * Pr) + 2.5 * np.log(0.00313 * Re**0.812)
    return np.select([Re < 50, Re <= 1125], [viscous, buffer], core)


def traviss_steps(sat: Saturation, G: Values, x: Values, D: float) -> dict:  # eq. (9)
    X, Re_l = groups.martinelli_tt(sat, x), G * (1 - x) * D / sat.mu_l
    F, F_2 = 0.15 * (1 / X + 2.85 * X**-0.476), film_resistance(Re_l, sat.Pr_l)
    Nu = F * sat.Pr_l * Re_l**0.9 / F_2
    return {"X_tt": X, "Re_l": Re_l, "F": F, "F_2": F_2, "Nu": Nu}


def traviss(sat: Saturation, G: Values, x: Values, D: float) -> Values:
    return traviss_steps(sat, G, x, D)["Nu"] * sat.k_l / D


figures.worked_case(midway, traviss_steps)
check("h", traviss(**midway), condensation.traviss_1973(**midway), "W/(m² K)")

# %% [markdown]
r"""
These are local values, and the rig measures only a mean. The paper lets the quality fall linearly from 1 to 0,
so a mean over the length is a mean over $x$. We crowd the points near both ends, where $h$ changes fastest.
"""

# %%
u = (np.arange(200) + 0.5) / 200 * np.pi / 2
qualities, weights = np.sin(u) ** 2, np.sin(2 * u)  # x, and dx/du


def mean_of(local: Callable, sat: Saturation, flux: Values) -> Values:
    values = local(sat, G=np.expand_dims(flux, -1), x=qualities, D=D_H)
    return np.average(values, axis=-1, weights=weights)


h_tube = mean_of(shah, at_1_4, 86.4 / 2)
dp_tube = mean_of(traviss_friction, at_1_4, 86.4 / 2) * LENGTH
print(f"Quoted run: Shah gives {h_tube:.0f} W/(m² K), and Traviss {dp_tube:.0f} Pa")

# %% [markdown]
r"""
Plate H measured 1843 W/(m² K) and 13,820 Pa. The authors too found these formulas far off, and blamed the shape of
the channel. They give each a *band*, from its lowest error to its highest.
"""

# %% tags=["hide-input"]
points.parity_plots()

# %% [markdown]
r"""
### Do they work in a tube?

As published, Shah's $h$ is below even the flat wall's, so the ridges cannot be all that it lacks.
{cite:t}`dobson_chato_1998` measured local coefficients for three refrigerants at 35 °C in a 7.04 mm tube. We have
their points, read by a model-written script from [second-hand plots](measurements.py). **They test eqs. (7) to
(9), but not the plate measurements.** We add three newer formulas that include a film drained by gravity: Dobson
and Chato's own, and those of {cite:t}`cavallini_2006` and {cite:t}`shah_2013`.
"""

# %% tags=["hide-input"]
figures.in_a_tube(shah, traviss)

# %% [markdown]
r"""
As published, the paper's two formulas do well in the fast flows, but give only half of the measured $h$ in the
slow one. The newer three come much nearer there, though their authors could use these points. The plate tests, as
we read them, are slower still. **So between plates, eqs. (7) to (9) lack two things: the ridges, and gravity.**

(r22-plate-today)=
## What one would use today

### A friction factor for ridges

Eq. (6) describes a straight pipe. {cite:t}`martin_1996` blends two limits: flow along straight grooves, with the
friction factor $f_0$, and flow over one ridge after another, with $f_1$. With the angle $\varphi$ measured **from
the flow**, and his constants of 1999,

$$
\frac{1}{\sqrt f} = \frac{\cos\varphi}{\sqrt{0.045 \tan\varphi + 0.09 \sin\varphi + f_0/\cos\varphi}}
+ \frac{1 - \cos\varphi}{\sqrt{3.8 f_1}}.
$$

One phase then loses $2 f G^2/(\rho d)$ per metre, and he gets its $h$ from the same $f$. For condensation we try
this for the vapour in eq. (5), in place of eq. (6), and keep Traviss's multiplier. That pairing is ours.
"""

# %%
D_MARTIN = D_H * LENGTH * WIDTH / SHEET  # his d allows for the ridges' extra area


def martin_f(Re: Values, plate: str) -> Values:
    phi = np.radians(90 - ANGLE[plate])
    f_0 = np.where(Re < 2000, 16 / Re, (1.56 * np.log(Re) - 3) ** -2)
    f_1 = np.where(Re < 2000, 149 / Re + 0.9625, 9.75 * Re**-0.289)
    grooves = 0.045 * np.tan(phi) + 0.09 * np.sin(phi) + f_0 / np.cos(phi)
    return (np.cos(phi) / grooves**0.5 + (1 - np.cos(phi)) / (3.8 * f_1) ** 0.5) ** -2


def ridged(flux: Values, rho: float, mu: float, plate: str) -> Values:  # Pa/m
    return 2 * martin_f(flux * D_MARTIN / mu, plate) * flux**2 / (rho * D_MARTIN)


def liquid(sat: Saturation, flux: Values, plate: str) -> dict[str, Values]:
    Re = flux * D_MARTIN / sat.mu_l
    dp = ridged(flux, sat.rho_l, sat.mu_l, plate) * LENGTH
    Nu = np.vectorize(ht.Nu_plate_Martin)(Re, sat.Pr_l, 90 - ANGLE[plate])
    return {"h": Nu * sat.k_l / D_MARTIN, "dp": dp}


def dp_martin(sat: Saturation, flux: Values, plate: str) -> Values:  # eq. (5), Pa
    vapour = ridged(np.multiply.outer(flux, qualities), sat.rho_v, sat.mu_v, plate)
    return np.average(multiplier(sat, qualities) * vapour, -1, weights) * LENGTH


fanning = fluids.friction_plate_Martin_1999(6000, 70) / 4  # it gives Darcy's factor
check("f on plate H at Re = 6000", martin_f(6000, "H"), fanning, against="fluids")
for kind in ANGLE:
    drop = dp_martin(at_1_4, 86.4 / 2, kind)
    print(f"Quoted run, {kind}: {drop:.0f} Pa, or {drop / dp_tube:.0f} times a tube's")
print(f"Liquid run, H: h = {liquid(at_1_4, 97.8 / 2, 'H')['h']:.0f} W/(m² K)")

# %% [markdown]
r"""
That is within a factor of two of the 13,820 Pa measured on H, and of the 5100 that we infer for L. The multiplier
has not changed, so **nearly all the tube formula's error was in eq. (6)**. Martin's $h$ for the liquid is well
short of the 1544 W/(m² K) quoted for Fig. 6.

### Correlations for condensing between plates

These borrow an idea from Akers: swap the vapour for extra liquid with the same momentum flux, and
treat the whole as one phase. The *equivalent* Reynolds number takes $x = 0.5$ for a complete condenser:

$$
Re_{eq} = \frac{G D_h}{\mu_l}\left[1 - x + x\sqrt{\rho_l/\rho_v}\right], \qquad
Nu = C\, Re_{eq}^{\,n}\, Pr_l^{1/3}.
$$

Longo and others (2015) fitted $C$ = 1.875 and $n$ = 0.445, for $Re_{eq}$ above 1600. Yan, Lio and Lin (1999) have
4.118 and 0.4 for one plate. Only Han, Lee and Kim [{cite:year}`han_lee_kim_friction_2003`] make $C$ and $n$ depend
on the ridges. They tested the same three angles as this paper, but at fluxes of only 13 to 34 kg/(m² s), and
fitted a friction factor too. We take [their fits](../book/correlations.md) from the library.
"""


# %%
def h_longo(sat: Saturation, flux: Values, x: float = 0.5) -> Values:
    Re_eq = flux * D_H / sat.mu_l * (1 - x + x * np.sqrt(sat.rho_l / sat.rho_v))
    Nu = 1.875 * Re_eq**0.445 * sat.Pr_l ** (1 / 3)
    return np.where(Re_eq >= 1600, Nu * sat.k_l / D_H, np.nan)


def han(sat: Saturation, flux: Values, plate: str) -> dict[str, Values]:
    flow = {"G": flux, "x": 0.5, "D": D_H, "pitch": PITCH[plate]}
    flow["angle_from_transverse_deg"] = ANGLE[plate]
    friction = pressure_drop.han_lee_kim_friction_2003
    dp = friction(sat, **flow, L=LENGTH, reading="liquid")
    return {"h": condensation.han_lee_kim_2003(sat, **flow), "dp": dp}


def all_methods(sat: Saturation, flux: Values, plate: str) -> dict[str, dict]:
    """Add, drop or rename a method, and the figure and tables follow."""
    h = {
        "Han-Lee-Kim": han(sat, flux, plate)["h"],
        "Yan-Lio-Lin": condensation.yan_lio_lin_1999(sat, G=flux, x=0.5, D=D_H),
        "Longo": h_longo(sat, flux),
        "flat wall": h_film(sat, flux),
        "Traviss (tube)": mean_of(traviss, sat, flux),
        "Shah (tube)": mean_of(shah, sat, flux),
    }
    dp = {
        "Han-Lee-Kim": han(sat, flux, plate)["dp"],
        "Martin's f in eq. (5)": dp_martin(sat, flux, plate),
        "Traviss (tube)": mean_of(traviss_friction, sat, flux) * LENGTH,
    }
    return {"h": h, "dp": dp}


longos = condensation.longo_2015(at_1_4, G=86.4 / 2, x=0.5, D=D_H)
check("Longo's h for the quoted run", h_longo(at_1_4, 86.4 / 2), longos, "W/(m² K)")

# %% tags=["hide-input"]
figures.methods(all_methods, your_state, your_flux, plate)

# %% [markdown]
r"""
**Heat transfer.** As published, no plate correlation comes close to the quoted run on both plates. The fault need
not be theirs: the quoted values would be low if they rested on [six sheets](#r22-plate-sheets) or a superheated
inlet. It is odd, too, that condensing gave only 1.2 times the liquid's $h$ at a similar flow.

**Pressure drop.** The formulas count friction alone. They leave out the ports and the weight of the falling fluid,
and the paper does not say that it corrected for either. Our sources also disagree on the density in Han, Lee and
Kim's friction: the mixture's would give {glue:text}`density_factor` times as much. We take the liquid's, partly
because it comes near this paper's value, so that agreement is no independent test.

One run cannot rank the methods. For a design, try several made for plates, and ask the maker for test data.
"""

# %% tags=["hide-input"]
points.deviations(all_methods, liquid)

# %% [markdown]
r"""
## Exercises

```{exercise} By hand: one run
:label: r22-plate-by-hand

These readings are made up. R-22 condenses at 36.3 °C, while 5 kg/min of water warms from 20.0 to 32.0 °C. The
water flows in three channels of 2 mm by 115 mm. Four sheets pass heat, each 0.072 m² and 0.4 mm thick, with
$k$ = 15 W/(m K). For water take $c_p$ = 4180 J/(kg K), $\mu$ = 0.83 mPa s and $k_w$ = 0.61 W/(m K). Find $Q$,
$\Delta T_{LMTD}$, $\varepsilon$, $N$ (by trial), $F$, $U$, $h_w$ and $h_r$. What would you report if you left out
the end effect? And if you took the area of all six sheets?
```

```{solution-start} r22-plate-by-hand
:class: dropdown
```
"""

# %%
made_up = {"flow": 5 / 60, "T_in": 293.15, "T_out": 305.15, "T_sat": 309.45}
by_hand = reduce_run(**made_up)
print(f"ε = {12 / 16.3:.3f}, N = {by_hand['U'] * AREA / (5 / 60 * water.cp_l):.2f}")
print(", ".join(f"{name} = {value:.4g}" for name, value in by_hand.items()))
print(f"With F = 1: h_r = {h_misread(on_U=by_hand['F'], **made_up):.0f} W/(m² K)")
on_six = h_misread(on_U=AREA / (6 * SHEET), **made_up)
print(f"On six sheets: h_r = {on_six:.0f} W/(m² K)")

# %% [markdown]
r"""
All are in SI units, and your last digits may differ. With six sheets $U$ falls by a third, but $h_r$ falls by
more. The water and the wall keep their resistances, so the whole change lands on the refrigerant's.

```{solution-end}
```

```{exercise} Rerun: a higher pressure
:label: r22-plate-rerun

In the parameters cell set `p = 1800000`, and run all. The refrigerant is now much hotter than the water. Does
that make the constructed run's $h_r$ more certain than at 1.4 MPa, or less? Why?
```

```{solution-start} r22-plate-rerun
:class: dropdown
```
"""

# %%
for sat in (at_1_4, saturation("R22", p=1.8e6)):
    run = construct(sat, flux=30, h=1800)
    U, h_w = (reduce_run(**run)[name] for name in ("U", "h_w"))
    print(f"{sat.p / 1e6:.1f} MPa: {60 * run['flow']:.1f} kg/min of water,", end=" ")
    print(f"h_r/U = {1800 / U:.2f}, h_r/h_w = {1800 / h_w:.2f},", end=" ")
    print(f"h_r ± {uncertainty(run)['total']:.0f} %")

# %% [markdown]
r"""
Less certain. Less water is needed to condense the same flow, so $h_w$ falls, and both factors in the formula
for $\delta h_r$ grow.

```{solution-end}
```

```{exercise} Code: design a 20 kW condenser
:label: r22-plate-design

Condense R-22 at 1.6 MPa with H plates, giving 20 kW to water that warms from 20 to 30 °C. With $n$
refrigerant channels there are $n + 1$ water channels, and $2n$ sheets pass heat. Take $h_w$ from eq. (4).

1. How many refrigerant channels does the heat need, by Han, Lee and Kim, by Longo, and by Shah's tube formula?
2. The R-22 may lose 20 kPa to friction (by Han, Lee and Kim), and the water 30 kPa (by Martin). How many
   channels now? Would L plates make a smaller stack?
```

```{solution-start} r22-plate-design
:class: dropdown
```
"""

# %%
n = np.arange(1, 61)
r22_flux = 20e3 / at_1_6.i_lv / (n * CHANNEL)
water_flow = 20e3 / (water.cp_l * 10)


def enough_heat(h: np.ndarray) -> np.ndarray:
    UA = overall(h, h_water(water_flow, n + 1)) * 2 * n * SHEET
    return effectiveness(UA / (water_flow * water.cp_l), n) >= 10 / (at_1_6.T - T_WATER)


for kind in "HL":
    by_han = han(at_1_6, r22_flux, kind)
    by_all = by_han["h"], h_longo(at_1_6, r22_flux), mean_of(shah, at_1_6, r22_flux)
    needed = [min(n[enough_heat(h)], default="over 60") for h in by_all]
    print("Plate {}: {} by Han-Lee-Kim, {} by Longo, {} by Shah".format(kind, *needed))
    enough, dp_r22 = enough_heat(by_han["h"]), by_han["dp"] / 1e3
    dp_water = liquid(water, water_flow / ((n + 1) * CHANNEL), kind)["dp"] / 1e3
    first, allowed = enough.argmax(), enough & (dp_r22 <= 20) & (dp_water <= 30)
    print(f"  {n[first]} channels carry {r22_flux[first]:.0f} kg/(m² s), and lose")
    print(f"  {dp_r22[first]:.0f} kPa of R-22 and {dp_water[first]:.0f} kPa of water.")
    print(f"  Within the limits: {min(n[allowed], default='over 60')}")

# %% [markdown]
r"""
Each added channel slows both streams. Shah's $h$ goes as $G^{0.8}$, so its fall cancels most of the added area,
and leads to slow flows where we saw the formula fail.

With H plates the smallest stack breaks both limits, so **pressure drop sets the size**. Set that stack beside the
one of L plates: the plate with the higher $h$ need not give the smaller condenser. Treat these as first estimates.
The fluxes are above Han, Lee and Kim's range, and eq. (4) does not know that the plate has changed.

```{solution-end}
```

```{exercise} Critique: one water side for three plates
:label: r22-plate-critique

The paper finds that liquid R-22 has a 60 % higher coefficient on plate H than on plate L. Yet it uses eq. (4)
for the water on every plate. What is odd about that? Suppose that plate H's quoted 1544 W/(m² K) was reduced with
$h_w$ = 4210 W/(m² K), from eq. (4) at 4 kg/min, but that the water really follows Martin's model, with 5360 on H
and 3640 on L. What becomes of the 60 %?
```

```{solution-start} r22-plate-critique
:class: dropdown
```
"""

# %%
h_true = np.array([liquid(water, 4 / 60 / (3 * CHANNEL), kind)["h"] for kind in "HL"])
h_again = 1 / (1 / np.array([1544, 1544 / 1.6]) + 1 / h_water(4 / 60) - 1 / h_true)
print(f"h_r = {h_again[0]:.0f} on H and {h_again[1]:.0f} W/(m² K) on L")
print(f"Plate H is then {100 * (h_again[0] / h_again[1] - 1):.0f} % above plate L")

# %% [markdown]
r"""
Both sides of a sheet have the same ridges, and both fluids are liquids. If the angle matters to one, it should
matter to the other. With one formula for the water, the whole difference in $U$ is credited to the refrigerant.
Reduced again with Martin's water side, the excess shrinks. The ranking survives, but its size is less sure. In the
authors' favour, they did check eq. (4) with water on both sides; the text does not say on which plates.

```{solution-end}
```

(r22_plate-verdicts)=
## Checking the paper

(r22-plate-sheets)=
### Four sheets, or six?

Four sheets pass heat, but the paper's Table 1 gives six "thermal plates" and an area per plate, so the authors may
well have divided by six. The true coefficients would then be higher than they report.
"""

# %% tags=["hide-input"]
claims.four_or_six_sheets()

# %% [markdown]
r"""
With six, three oddities go at once. Plate L beats the flat wall, Han, Lee and Kim come much nearer, and the water
falls within the paper's 6.0 kg/min. One grows: Martin's $h$ for the liquid falls further short of the quoted one.
So this proves nothing, and only the authors can say. The case for half $G$ holds on either area.

(r22-plate-bands)=
### The paper's error bands

The text does not define the error in its bands, nor say which runs they cover. We take (calculated −
measured)/measured. The authors would have put their stated $G$ into the formulas, whatever the channels carried.
"""

# %% tags=["hide-input"]
claims.bands()

# %% [markdown]
r"""
**Our sums do not give the bands.** Traviss's friction is <a href="#claim-fig-11-recomputed">much further off</a>
than the paper reports, however the error is defined, which bears out the authors' doubts about tube formulas. Our
forms of the other two are [unverified](../book/correlations.md), so we pass no verdict on them.

For $h$, plate H falls within both bands with half $G$, but plate L does not. The lower edges are out of reach: the
formulas give least in the slowest run, which by the paper's own trends measured less than 1843 W/(m² K). So even
with half $G$, no error of ours can be below {glue:text}`lowest_traviss` % for Traviss or
{glue:text}`lowest_shah` % for Shah.

### The claims

Eqs. (1) to (3) and (6) to (8) agree with their derivations or sources, so we list no claim for them.
"""

# %% tags=["hide-input"]
claims.verdicts()
