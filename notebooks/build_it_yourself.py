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
# Build it yourself

The other chapters lean on our library. Here you do without it. In six short steps you write a boiling correlation
and an evaporator from NumPy and CoolProp alone, and then score your code on real measurements. Read the
[primer](primer.py) first. Then **write each step yourself**, from its equation, in
<a href="../_sources/notebooks/build_it_yourself_blanks.ipynb" download>the notebook with blanks</a>.
The full book has them filled in; a lecturer's handout does not.

```{admonition} Learning goals
- Turn a published correlation into a function, and test it.
- March the energy and momentum balances along a tube.
- Tell a check of your code from a test of the physics.
```

This chapter and all its exercises need Python. The library serves only to check your work. Each check names a
quantity, and says whether yours agrees.
"""

# %%
from types import SimpleNamespace

import numpy as np
from CoolProp.CoolProp import PropsSI

from twophase import boiling, datasets, pressure_drop, saturation, single_phase, tube
from twophase.comparison import predict, rank
from twophase.notebook import check, in_range

# %% [markdown]
r"""
Our evaporator is a horizontal tube of R-134a, heated evenly. Everything is in SI units.
"""

# %% tags=["parameters"]
T_in = 278.15  # saturation temperature at the inlet, K [273.15, 288.15]
G = 300.0  # mass flux, kg/(m² s) [250, 400]
q = 12000.0  # heat flux, W/m² [5000, 15000]

# %%
in_range("T_in", T_in, 273.15, 288.15, "K")
in_range("G", G, 250, 400, "kg/(m² s)")
in_range("q", q, 5000, 15000, "W/m²")
fluid, D, L, x_in = "R134a", 0.008, 5.0, 0.1  # diameter, length, inlet quality

# %% [markdown]
r"""
## Step 1: properties

CoolProp gives a property from two others. On the saturation line those are the temperature and the quality `Q`,
which is 0 for the liquid and 1 for the vapour. The letters `P`, `D`, `H`, `V`, `L` and `C` ask for pressure,
density, enthalpy, viscosity, conductivity and specific heat. The latent heat is $i_{lv} = i_v - i_l$.
"""


# %% blanks=["s.i_lv"]
def properties(fluid: str, T: float) -> SimpleNamespace:
    s = SimpleNamespace(T=T)
    liquid = PropsSI(["P", "D", "H", "V", "L", "C"], "T", T, "Q", 0, fluid)
    s.p, s.rho_l, s.i_l, s.mu_l, s.k_l, s.cp_l = liquid
    s.rho_v, i_v, s.mu_v = PropsSI(["D", "H", "V"], "T", T, "Q", 1, fluid)
    s.i_lv = i_v - s.i_l
    return s


s, sat = properties(fluid, T_in), saturation(fluid, T=T_in)  # yours, the library's
check("p", s.p, sat.p, "Pa", percent=0.1)
check("ρ_v", s.rho_v, sat.rho_v, "kg/m³", percent=0.1)
check("i_lv", s.i_lv, sat.i_lv, "J/kg", percent=0.1)
check("μ_l", s.mu_l, sat.mu_l, "Pa s", percent=0.1)

# %% tags=["remove-input"]
from twophase.notebook import Chapter, glue, number  # noqa: E402
from twophase.plots import Axis, condition, panels  # noqa: E402

chapter = Chapter("build_it_yourself", letter="W")
chapter.provenance(sat)

# %% [markdown]
r"""
```{exercise} A check that fails
:label: build-properties

Repeat these checks for `"R22"`. Which property differs? Is the fault yours?
```

```{solution-start} build-properties
:class: dropdown
```
"""

# %%
viscosity_ratio = properties("R22", T_in).mu_l / saturation("R22", T=T_in).mu_l
print(f"mu_l is {viscosity_ratio:.2f} times the library's.")

# %% tags=["remove-cell"]
glue(ex_viscosity=number(100 * (1 - viscosity_ratio), 2))

# %% [markdown]
r"""
The liquid's viscosity, which is {glue:text}`ex_viscosity` % below the library's. Your code is right. For this
fluid CoolProp disagrees with [other sources](#property-audit), and the library follows those.

```{solution-end}
```

## Step 2: the liquid alone

Most boiling correlations start from the liquid's part of the flow, as if it had the tube to itself:

$$
h_l = 0.023\, Re_l^{0.8} Pr_l^{0.4}\, \frac{k_l}{D}, \qquad Re_l = \frac{G (1 - x) D}{\mu_l}.
$$
"""


# %% blanks=["Re", "Pr", "return"]
def h_liquid(s: SimpleNamespace, G: float, x: float, D: float) -> float:
    Re = G * (1 - x) * D / s.mu_l
    Pr = s.cp_l * s.mu_l / s.k_l
    return 0.023 * Re**0.8 * Pr**0.4 * s.k_l / D


x = np.linspace(0.02, 0.9, 45)  # NumPy takes all the qualities at once
library = single_phase.h_liquid_alone(sat, G, x, D)
check("h_l", h_liquid(s, G, x, D), library, "W/(m² K)", percent=0.1)

# %% [markdown]
r"""
```{exercise} Test the test
:label: build-liquid

Leave out the factor $1 - x$, a common slip. Does the check notice? Would it, at $x$ = 0 alone?
```

```{solution} build-liquid
:class: dropdown

It does: you have computed $h_{lo}$, which is too high by $(1 - x)^{-0.8}$. At $x$ = 0 the two are equal, and the
slip would pass. So check over the whole range that you will use.
```

## Step 3: boiling

Gungor and Winterton's correlation of 1987 multiplies $h_l$ by a sum: one term for the liquid, one for the
bubbles and one for the fast vapour.

$$
h = E_2\, h_l \left[1 + 3000\, Bo^{0.86}
  + 1.12 \left(\frac{x}{1 - x}\right)^{0.75} \left(\frac{\rho_l}{\rho_v}\right)^{0.41}\right].
$$

Here $Bo = q/(G\, i_{lv})$. The factor $E_2$ is 1, unless $Fr_{lo} = G^2/(\rho_l^2 g D)$ is below 0.05, with $g$ =
9.81 m/s². Then the flow stratifies, and $E_2 = Fr_{lo}^{\,0.1 - 2 Fr_{lo}}$. That is a second branch, so it needs
a second check.
"""


# %% blanks=["bubbles", "vapour", "Fr", "return"]
def h_boiling(s: SimpleNamespace, G: float, q: float, x: float, D: float) -> float:
    bubbles = 3000 * (q / (G * s.i_lv)) ** 0.86
    vapour = 1.12 * (x / (1 - x)) ** 0.75 * (s.rho_l / s.rho_v) ** 0.41
    Fr = G**2 / (s.rho_l**2 * 9.81 * D)
    E2 = np.where(Fr < 0.05, Fr ** (0.1 - 2 * Fr), 1)
    return E2 * h_liquid(s, G, x, D) * (1 + bubbles + vapour)


for what, flux in [("h in a fast flow", G), ("h in a stratified flow", 50)]:
    library = boiling.gungor_winterton_1987(sat, G=flux, q=q, x=x, D=D)
    check(what, h_boiling(s, flux, q, x, D), library, "W/(m² K)", percent=0.1)

# %% tags=["hide-input"]
figure, (panel,) = panels(("x", "h"))
figure.set_figheight(3.2)
panel.line(x, h_boiling(s, G, q, x, D), f"your h, {condition('q', q)}")
panel.line(x, h_boiling(s, G, 0, x, D), "your h, with no bubbles (q = 0)")
panel.line(x, h_liquid(s, G, x, D), "the liquid alone")
chapter.figure(
    figure,
    f"Your correlation at {condition('G', G)}. The lower gap between the lines is "
    "the vapour's term, and the upper gap is the bubbles'.",
    "Against quality, the liquid's coefficient falls and the boiling coefficient rises.",
    label="fig_boiling_terms",
)

# %% [markdown]
r"""
```{exercise} The end of the tube
:label: build-boiling

What does your $h$ do as $x$ nears 1? Try 0.99, and compare it with 0.9. Is that dryout?
```

```{solution-start} build-boiling
:class: dropdown
```
"""

# %%
kept = h_boiling(s, G, q, 0.99, D) / h_boiling(s, G, q, 0.9, D)
print(f"h(0.99) / h(0.9) = {kept:.2f}")

# %% tags=["remove-cell"]
glue(ex_kept=number(100 * kept, 2))

# %% [markdown]
r"""
It keeps {glue:text}`ex_kept` % of its value. The vapour's term, multiplied by $h_l$, goes as
$(1 - x)^{0.8 - 0.75}$, so it vanishes only at the very end. That is an accident of two exponents, and no model of
dryout. Compare the [flow-pattern methods](#explorer-flow-map).

```{solution-end}
```

## Step 4: friction

Müller-Steinhagen and Heck blend two pressure gradients: $A$ with the whole flow as liquid, and $B$ with all of it
as vapour. Each is $f G^2/(2 \rho D)$, with that phase's properties. For a smooth tube Haaland's formula gives
Darcy's friction factor, $f = [1.8 \log_{10}(Re/6.9)]^{-2}$, where $Re = G D/\mu$. The blend is

$$
\left(-\frac{dp}{dz}\right)_{friction} = [A + 2 (B - A)\, x]\, (1 - x)^{1/3} + B x^3.
$$

The library takes $f$ from Colebrook's equation, which Haaland's only approximates. So we allow 2 %.
"""


# %% blanks=["f_v", "A", "B", "return"]
def friction(s: SimpleNamespace, G: float, x: float, D: float) -> float:
    f_l = (1.8 * np.log10(G * D / s.mu_l / 6.9)) ** -2
    f_v = (1.8 * np.log10(G * D / s.mu_v / 6.9)) ** -2
    A = f_l * G**2 / (2 * s.rho_l * D)
    B = f_v * G**2 / (2 * s.rho_v * D)
    return (A + 2 * (B - A) * x) * (1 - x) ** (1 / 3) + B * x**3


blend = pressure_drop.muller_steinhagen_heck_1986
for what, at in [("A, all liquid", 0), ("B, all vapour", 1), ("The blend", x)]:
    check(what, friction(s, G, at, D), blend(sat, G=G, x=at, D=D), "Pa/m", percent=2)

# %% tags=["hide-input"]
figure, (panel,) = panels(("x", "dpdz"))
figure.set_figheight(2.8)
whole = np.linspace(0, 1, 400)
panel.line(whole, friction(s, G, whole, D))
chapter.figure(
    figure,
    "Your friction runs from A, all liquid, to B, all vapour. It peaks in between.",
    "The gradient climbs with quality to a peak near 0.9, and then falls.",
    label="fig_friction",
)

# %% [markdown]
r"""
```{exercise} Worse than vapour
:label: build-friction

Why might a flow with a little liquid lose more pressure than vapour alone?
```

```{solution} build-friction
:class: dropdown

The liquid is a wavy film. To the fast vapour it is a rough wall, and it narrows the tube a little too.
```

## Step 5: march along the tube

Heat raises the enthalpy. Friction lowers the pressure, and so does speeding up the flow:

$$
i = i_{in} + \frac{4 q z}{G D}, \qquad
p = p_{in} - \int_0^z \left(-\frac{dp}{dz}\right)_{friction} dz - G^2 (v - v_{in}).
$$

If both phases move at one speed, the specific volume is $v = x/\rho_v + (1 - x)/\rho_l$. The quality is
$x = (i - i_l)/i_{lv}$. But the properties depend on the pressure that we are looking for. So we *march*: take a
short step with the properties that we have, and then update them. Each step adds its gradient times its length,
`L / steps`, to the integral `lost`. All this holds only while there is liquid, so the march stops, and says why,
if $x$ reaches 1.
"""


# %% blanks=["lost", "x", "v", "dp"]
def march(G: float, q: float, steps: int = 100) -> np.ndarray:
    s, x = properties(fluid, T_in), x_in
    p_in, i_in, v_in = s.p, s.i_l + x * s.i_lv, x / s.rho_v + (1 - x) / s.rho_l
    lost, rows = 0, []
    for z in np.linspace(L / steps, L, steps):
        lost += friction(s, G, x, D) * L / steps
        x = (i_in + 4 * q * z / (G * D) - s.i_l) / s.i_lv
        if x >= 1:
            raise ValueError(
                f"The tube dries out at z = {z:.2f} m of {L:g} m. Beyond that there is "
                "only vapour, and these equations fail. Lower q, or raise G."
            )
        v = x / s.rho_v + (1 - x) / s.rho_l
        dp = lost + G**2 * (v - v_in)
        if dp > p_in / 2:
            raise ValueError(
                f"Half the pressure is gone at z = {z:.2f} m. Is each step's friction "
                "multiplied by the step's length? If so, the flow is near to choking."
            )
        s = properties(fluid, PropsSI("T", "P", p_in - dp, "Q", 0, fluid))
        rows.append([z, x, dp, s.T, s.T + q / h_boiling(s, G, q, x, D)])
    return np.transpose(rows)


z, quality, dp, T_sat, T_wall = march(G, q)
flow = {"G": G, "q": q, "D": D, "L": L, "x_in": x_in}
theirs = tube.march(sat, **flow, friction=blend, slip="homogeneous")
check("The outlet quality", quality[-1], theirs.x[-1], percent=0.5)
# We allow 2 % for f, and 1 % for the steps.
check("The pressure drop", dp[-1], theirs.dp[-1], "Pa", percent=3)

# %% tags=["hide-input"]
figure, (pressure, temperature) = panels(("z", "dp"), ("z", "T"))
pressure.line(z, dp, "yours")
pressure.line(theirs.z, theirs.dp, "the library's")
temperature.line(z, T_wall, "your wall")
temperature.line(z, T_sat, "your fluid")
chapter.figure(
    figure,
    f"Your evaporator, from a quality of {x_in:g} to {quality[-1]:.2f}. The fluid is "
    f"heated, yet it leaves {number(T_in - T_sat[-1], 2)} K colder, because its "
    "pressure falls.",
    "Left, two nearly equal curves of pressure drop. Right, the wall and the fluid both "
    "cool along the tube.",
    label="fig_evaporator",
)

# %% [markdown]
r"""
```{exercise} How many steps?
:label: build-march

Find the pressure drop with 10, 20 and 40 steps. How fast does it settle? Why do more steps give a larger drop?
```

```{solution-start} build-march
:class: dropdown
```
"""

# %%
coarse, medium, fine = (march(G, q, steps)[2, -1] for steps in (10, 20, 40))
shrinking = (medium - coarse) / (fine - medium)
print(f"dp = {coarse:.0f}, {medium:.0f} and {fine:.0f} Pa")

# %% tags=["remove-cell"]
glue(ex_coarse=coarse / 1e3, ex_medium=medium / 1e3, ex_fine=fine / 1e3)
glue(ex_shrinking=f"{shrinking:.1f}")

# %% [markdown]
r"""
It is {glue:text}`ex_coarse`, {glue:text}`ex_medium` and {glue:text}`ex_fine` kPa. The first change is
{glue:text}`ex_shrinking` times the second, so the error is in proportion to the step: the method is of *first
order*. Each step uses the friction at its start, and friction grows along the tube, so long steps fall short.

```{solution-end}
```

## Step 6: meet the measurements

So far you have shown that two programs agree. That says nothing about boiling. Now predict the points of
{cite:t}`kattan_1998` before dryout, and find the bias AD and the mean size MD of the errors $e$:

$$
e = \frac{h_{predicted}}{h_{measured}} - 1, \quad
\mathrm{AD} = \frac{1}{n} \sum e, \quad \mathrm{MD} = \frac{1}{n} \sum |e|.
$$
"""

# %% blanks=["error", "AD", "MD"]
kattan = datasets.load("kattan_1998_r134a").query("not past_dryout")
cold = properties("R134a", kattan.T_sat.iloc[0])  # the same for every point
predicted = h_boiling(cold, kattan.G, kattan.q, kattan.x, kattan.D)
error = 100 * (predicted / kattan.h - 1)  # e, in percent
AD = error.mean()
MD = error.abs().mean()

scores = rank(predict(kattan, "boiling", ["gungor_winterton_1987"])).iloc[0]
check("AD", AD, scores.ad, "%", percent=0.1)
check("MD", MD, scores.md, "%", percent=0.1)

# %% tags=["hide-input"]
scored = kattan.assign(predicted=predicted, error=error)
figure, (parity, errors) = panels(
    ("measured h", "predicted h"), ("x", Axis("error $e$", "%"))
)
parity.points(scored, "h", "predicted", by="G")
parity.parity()
errors.points(scored, "x", "error", by="G")
errors.ax.axhline(0, color="black", linewidth=0.8)
chapter.figure(
    figure,
    "Your code on Kattan's points. They were read from a redrawn plot, and their heat "
    "fluxes are nominal.",
    "A parity plot, and errors against quality: positive for the slowest series and "
    "negative for the other two.",
    label="fig_kattan_errors",
)
glue(n=len(kattan), AD=number(AD, 2), MD=number(MD, 2))

# %% [markdown]
r"""
On {glue:text}`n` points your AD is {glue:text}`AD` % and your MD is {glue:text}`MD` %. Code that passes every
check still misses by that much. Finer steps in the march would not help: the correlation's error is far
larger than theirs.

```{exercise} Beat the correlation
:label: build-score

Multiply every prediction by one constant. How low can you bring MD? What does that tell you?
```

```{solution-start} build-score
:class: dropdown
```
"""

# %%
factors = np.linspace(0.8, 1.6, 81)
MDs = [100 * np.mean(np.abs(C * predicted / kattan.h - 1)) for C in factors]
print(f"The least MD is {min(MDs):.1f} %.")

# %% tags=["remove-cell"]
glue(ex_factor=f"{factors[np.argmin(MDs)]:.2f}", ex_MD=number(min(MDs), 2))

# %% [markdown]
r"""
Only to {glue:text}`ex_MD` %, with a factor of {glue:text}`ex_factor`. The predictions are too high for the
slowest series and too low for the others, and no constant can mend both. Errors with a pattern point to missing
physics, such as a partly dry wall. And a score on the points that you tuned to always flatters.

```{solution-end}
```

Next, see [how other correlations fare](measurements.py), or [bring your own points](your_points.py).
"""
