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
# Explorers

Here are five plots with controls. Before you move a control, say what you expect to happen. From the keyboard,
Tab reaches a control and the arrow keys change it. On paper each plot shows one setting, and the questions need
the book's web pages.

The library computed every setting when the book was built, so the plots work offline. **Every line is
computed, and none is a measurement.** A pale line is outside its correlation's published range. A
full-strength line is not thereby inside it: for some correlations we [found no range](../book/correlations.md).
Except on the maps, the vertical axis rescales to fit the curves, so watch its numbers.
"""

# %% tags=["hide-input"]
from functools import cache
from itertools import groupby
from typing import Any

import numpy as np
from IPython.display import display_html
from scipy.ndimage import minimum_filter

from twophase import absorption, boiling, catalog, flow_pattern, saturation
from twophase.explorers import Control, Curve, Explorer, View, to_html
from twophase.notebook import Chapter, number
from twophase.plots import Axis
from twophase.properties import Saturation

chapter = Chapter("explorers", letter="X")
QUALITY, COEFFICIENT = Axis("quality $x$"), Axis("$h$", "kW/(m² K)", 1e3)
MASS_FLUX, HEAT_FLUX = "G [kg/(m² s)]", "q [kW/m²]"
FLUIDS = ["Ammonia", "CO2", "R-134a", "R-22"]


def stages(x: np.ndarray, patterns: np.ndarray) -> str:
    """The patterns that a flow passes through, in a sentence."""
    # A stage too short to show in two figures gives way to the next.
    by_start = {
        f"{x[next(steps)]:.2g}": name
        for name, steps in groupby(range(x.size), patterns.__getitem__)
    }
    starts = [f"{name} from {next(at)}" for name, at in groupby(by_start, by_start.get)]
    return f"As the quality rises: {', '.join(starts)}."


def curve_of(name: str, sat: Saturation, label: str = "", **flow: Any) -> Curve:
    """A correlation's h against the quality, pale if any of it is out of range."""
    entry = catalog.describe(name)
    h = np.broadcast_to(entry.evaluate(sat, **flow), flow["x"].shape)
    outside = entry.out_of_range(sat, **flow).any()
    return Curve(label or catalog.title(name), flow["x"], h, outside)


# %% [markdown]
r"""
The first explorer's tube is set here. To change it, [rerun the chapter](../book/rerunning.md).
"""

# %% tags=["parameters"]
T_sat = 278.15  # saturation temperature, K [253.15, 293.15]
D = 0.006  # inner diameter, m [0.001, 0.02]

# %% [markdown]
r"""
(explorer-boiling)=
## Boiling: fluid, mass flux and heat flux

Three flow boiling correlations predict $h$ along a horizontal tube. Cooper's line is for boiling in a still
pool, so it shows what bubbles alone would do. None of the four knows about dryout; the
[flow-pattern methods](#explorer-flow-map) below do. The [primer](primer.py) explains the two mechanisms.
"""

# %% tags=["hide-input"]
states = {fluid: saturation(fluid, T=T_sat) for fluid in FLUIDS}
qualities = np.linspace(0.02, 0.9, 23)
FLOW_BOILING = ["shah_1982", "gungor_winterton_1987", "kim_mudawar_2013"]
POOL = f"{catalog.title('cooper_1984')}, pool boiling"


def boiling_view(fluid: str, G: float, q_kW: float) -> View:
    sat, flow = states[fluid], {"G": G, "q": 1e3 * q_kW, "x": qualities, "D": D}
    curves = [curve_of(name, sat, **flow) for name in FLOW_BOILING]
    curves.append(curve_of("cooper_1984", sat, POOL, **flow))
    tube = f"{fluid} at {T_sat - 273.15:.4g} °C in a {D * 1e3:g} mm tube."
    return View(curves, f"{tube} Reduced pressure {sat.p_r:.2f}.")


by_fluid = Explorer(
    "Boiling coefficient against quality, by fluid, mass flux and heat flux",
    boiling_view,
    {
        "fluid": Control("Fluid", FLUIDS, "R-134a"),
        "G": Control(MASS_FLUX, range(100, 801, 100), 300),
        "q_kW": Control(HEAT_FLUX, range(5, 66, 10), 15),
    },
    QUALITY,
    COEFFICIENT,
    x_span=(0, 1),
    log_y=False,
)
display_html(to_html(by_fluid), raw=True)

# %% tags=["remove-input", "print-only"]
chapter.figure(
    by_fluid.figure(),
    f"{by_fluid.at().text} At G = 300 kg/(m² s) and q = 15 kW/m², the flow correlations vary with "
    "quality and disagree with one another. Pool boiling does not depend on quality.",
    "Three curves of h against quality, and a level line for pool boiling.",
    label="fig_boiling_by_fluid",
)

# %% [markdown]
r"""
**Try this.**

1. Set the lowest heat flux and raise $G$. Then set the highest and do it again. When does the flow matter more?
2. Switch from R-134a to CO₂, then to ammonia. For which fluid does pool boiling stand highest beside the other
   lines? Look at the reduced pressures.
3. Find a setting at which two flow correlations differ by a factor of two. Which would you design with?

(explorer-table-5)=
## Choi and Oh's correlation, read four ways

This correlation, from the [ammonia paper](ammonia.py), can be read in four ways. One follows our copy of the text,
and one repairs its Martinelli parameter, eq. (7). The other two also take the multiplier $\phi$ in place of its
square, and are **conjectures** of ours. The paper says that Shah's correlation runs 18 % above its measurements
on average, so that line is a rough guide to where they lie. The tube is the paper's, of 3 mm.
"""

# %% tags=["hide-input"]
choi_oh = catalog.describe("choi_oh_2013")
ammonia = {celsius: saturation("R717", T=celsius + 273.15) for celsius in (0, 5, 10)}
close_qualities = np.linspace(0.02, 0.9, 45)
READINGS = {
    "printed": "as printed",
    "standard_x": "eq. (7) repaired",
    "phi": "φ in F and S (conjecture)",
    "phi_in_f": "φ in F (conjecture)",
}


def readings_view(celsius: float, G: float, q_kW: float) -> View:
    sat = ammonia[celsius]
    flow = {"G": G, "q": 1e3 * q_kW, "x": close_qualities, "D": 0.003}
    curves = [
        Curve(
            label,
            close_qualities,
            boiling.choi_oh_2013(sat, **flow, reading=reading),
            choi_oh.out_of_range(sat, **flow).any(),
        )
        for reading, label in READINGS.items()
    ]
    shah = curve_of("shah_1982", sat, **flow)
    halfway = [np.interp(0.5, curve.x, curve.y) for curve in curves]
    spread = number(max(halfway) / min(halfway), 2)
    return View([*curves, shah], f"At x = 0.5 the readings span a factor of {spread}.")


by_reading = Explorer(
    "Four readings of Choi and Oh's correlation, against quality",
    readings_view,
    {
        "celsius": Control("Saturation [°C]", list(ammonia), 5),
        "G": Control(MASS_FLUX, range(50, 551, 100), 150),
        "q_kW": Control(HEAT_FLUX, range(20, 101, 20), 60),
    },
    QUALITY,
    COEFFICIENT,
    x_span=(0, 1),
)
display_html(to_html(by_reading), raw=True)

# %% tags=["remove-input", "print-only"]
chapter.figure(
    by_reading.figure(),
    f"Choi and Oh's correlation at 5 °C, G = 150 kg/(m² s) and q = 60 kW/m². {by_reading.at().text} "
    "Kinks in the readings mark a phase passing between laminar and turbulent.",
    "Four readings of one correlation fan out as quality rises, with Shah's line among them.",
    label="fig_choi_oh_readings",
)

# %% [markdown]
r"""
**Try this.**

1. The paper found that $G$ hardly matters below $x$ = 0.4. Does any reading agree?
2. It found $h$ rising with the saturation temperature at high quality. Which way do the readings move?
3. Raise $G$ and watch the right-hand kink. Why does it move to higher quality? Think of the liquid's
   Reynolds number.

(explorer-baker)=
## Baker's map

As liquid boils away, the flow travels across Baker's map from right to left. The coordinates are

$$
B_x = \lambda \psi \frac{1 - x}{x}, \qquad B_y = \frac{G x}{\lambda},
$$

where $\lambda$ and $\psi$ scale the fluid's properties to those of air ($a$) and water ($w$):

$$
\lambda = \left(\frac{\rho_v\, \rho_l}{\rho_a\, \rho_w}\right)^{1/2}, \qquad
\psi = \frac{\sigma_w}{\sigma} \left[\frac{\mu_l}{\mu_w} \left(\frac{\rho_w}{\rho_l}\right)^2\right]^{1/3}.
$$

The boundaries are a later curve fit of Baker's chart. He drew it for
unheated oil and gas pipelines, so **any boiling tube is outside its range**: it is a first guess, and it has no
dryout.
"""

# %% tags=["hide-input"]
on_map = {f"{fluid} at 5 °C": saturation(fluid, T=278.15) for fluid in FLUIDS[:3]}
on_map["R-113 at 86 °C"] = saturation("R113", T=359.15)
FIRST_QUALITY = 0.01  # lower qualities are off the chart


def baker_view(fluid: str, G: float, x_out: float) -> View:
    x = np.geomspace(FIRST_QUALITY, x_out, 500)
    patterns = flow_pattern.baker_pattern(on_map[fluid], G=G, x=x)
    # Even steps in ln Bx keep the line smooth with few points.
    ratio = np.geomspace(1 / FIRST_QUALITY - 1, 1 / x_out - 1, 20)
    path = flow_pattern.baker_coordinates(on_map[fluid], G=G, x=1 / (1 + ratio))
    return View([Curve("path along the tube", *path)], stages(x, patterns))


baker = Explorer(
    "The path of a boiling flow across Baker's map of flow patterns",
    baker_view,
    {
        "fluid": Control("Fluid", list(on_map), "R-113 at 86 °C"),
        "G": Control(MASS_FLUX, range(50, 851, 100), 450),
        "x_out": Control("Outlet quality", [n / 10 for n in range(1, 10)], 0.7),
    },
    Axis("Baker's abscissa Bx"),
    Axis("Baker's ordinate By", "kg/(m² s)"),
    x_span=(0.1, 1e4),
    y_span=(0.05, 1000),
    log_x=True,
    backdrop=[
        Curve(name, *line) for name, line in flow_pattern.baker_boundaries().items()
    ],
    regions={
        "stratified": (2, 0.6),
        "wavy": (0.4, 17),
        "annular": (3, 35),
        "dispersed": (8, 400),
        "slug": (200, 3),
        "plug": (3000, 0.3),
        "bubbly": (1800, 20),
    },
)
display_html(to_html(baker), raw=True)

# %% tags=["remove-input", "print-only"]
chapter.figure(
    baker.figure(),
    "R-113 at 86 °C and G = 450 kg/(m² s), boiling to a quality of 0.7. The path runs from the lower right "
    f"to the upper left. {baker.at().text}",
    "Baker's map, with seven named regions and a path that rises through slug and annular to dispersed flow.",
    label="fig_baker_map",
)

# %% [markdown]
r"""
**Try this.**

1. Lower $G$ until the flow starts out stratified. What does that do to the top of a heated tube?
2. Compare ammonia with CO₂ at one mass flux. Which becomes annular at the lower quality? Think of the vapour's
   density.
3. Over how much of an evenly heated tube is the flow slug? The logarithmic axes can mislead.

(explorer-flow-map)=
## Flow-pattern maps and dryout

Today's methods first find the flow pattern, and then $h$ for that pattern. The upper plot is the map of
{cite:t}`wojtan_2005`, or for CO₂ that of {cite:t}`cheng_2008`. The flow crosses it from left to right, on the
level line. The lower plot is the $h$ that the same method gives on the way. Beside it is Gungor and Winterton's
correlation, which knows no dryout. The tube is horizontal, of 8 mm, at 5 °C.

On the map, "wavy" is short for stratified-wavy. Wojtan's method was fitted to R-22 and R-410A. Its $h$ past the
onset of dryout [rests on our recall](../book/correlations.md), and most of Cheng's map on one source. The
[CO₂](co2.py) and [R-113](r113.py) chapters put their papers' runs on these maps.
"""

# %% tags=["hide-input"]
at_5 = {fluid: saturation(fluid, T=278.15) for fluid in FLUIDS}
BORE, TOP = 0.008, 750  # m, and the map's highest mass flux
WOJTAN = "wojtan_2005", flow_pattern.wojtan_2005, flow_pattern.wojtan_boundaries
CHENG = "cheng_2008", flow_pattern.cheng_2008, flow_pattern.cheng_boundaries
METHODS = dict.fromkeys(FLUIDS, WOJTAN) | {"CO2": CHENG}
DRYOUT = {
    "wojtan_2005": (boiling.wojtan_dryout_2005, boiling.wojtan_dryout_end_2005),
    "cheng_2008": (boiling.cheng_dryout_2008, boiling.cheng_dryout_end_2008),
}
SHORT = {"stratified-wavy": "wavy", "slug and stratified-wavy": "slug + wavy"}
hundredths = np.arange(1, 100) / 100


@cache
def map_lines(fluid: str, q_kW: float) -> list[Curve]:
    lines = METHODS[fluid][2](at_5[fluid], q=1e3 * q_kW, D=BORE, G_max=TOP)
    few = np.linspace(0, 1, 24)  # points enough for a smooth line
    return [
        Curve(name, *(np.interp(few, np.linspace(0, 1, a.size), a) for a in line))
        for name, line in lines.items()
    ]


@cache
def map_words(fluid: str, q_kW: float) -> dict[str, tuple[float, float]]:
    """Each pattern's name, in the middle of the places that have room for it."""
    x, G = np.meshgrid(hundredths, np.arange(5, TOP, 5))
    patterns = METHODS[fluid][1](at_5[fluid], G=G, q=1e3 * q_kW, x=x, D=BORE)
    words = {}
    for pattern in np.unique(patterns):
        word = SHORT.get(pattern, str(pattern))
        room = minimum_filter(patterns == pattern, (7, len(word) + 1), mode="constant")
        room &= G % 50 == 25  # where no level line can strike it through
        if room.any():
            places = np.column_stack([x[room], G[room]])
            distance = np.hypot(*((places - places.mean(axis=0)) / (1, TOP)).T)
            words[word] = tuple(places[distance.argmin()])
    return words


def dryout_view(fluid: str, G: float, q_kW: float) -> View:
    (name, pattern, _), sat = METHODS[fluid], at_5[fluid]
    flow = {"G": G, "q": 1e3 * q_kW, "D": BORE}
    # Points on both sides of dryout's two ends keep the corners and jumps sharp.
    ends = [end(sat, **flow) + side for end in DRYOUT[name] for side in (-1e-6, 1e-6)]
    x = np.union1d(hundredths[::2], np.minimum(ends, 0.99))
    curves = [
        curve_of(name, sat, "flow-pattern method", x=x, **flow),
        curve_of("gungor_winterton_1987", sat, x=hundredths[::7], **flow),
    ]
    passed = stages(hundredths, pattern(sat, x=hundredths, **flow))
    return View(curves, f"The method is {catalog.title(name)}. {passed}")


controls = {
    "fluid": Control("Fluid", FLUIDS, "R-22"),
    "G": Control(MASS_FLUX, range(50, 701, 50), 400),
    "q_kW": Control(HEAT_FLUX, range(5, 46, 10), 25),
}
flow_map = Explorer(
    "Flow-pattern map, with the flow's path as a level line",
    lambda G, **_: View([Curve("path along the tube", [0, 1], [G, G])]),
    controls,
    QUALITY,
    Axis("mass flux $G$", "kg/(m² s)"),
    x_span=(0, 1),
    y_span=(0, TOP),
    backdrop=lambda fluid, G, q_kW: map_lines(fluid, q_kW),
    regions=lambda fluid, G, q_kW: map_words(fluid, q_kW),
    log_y=False,
)
through_dryout = Explorer(
    "A flow-pattern map, and the boiling coefficient through dryout",
    dryout_view,
    controls,
    QUALITY,
    COEFFICIENT,
    x_span=(0, 1),
    log_y=False,
    above=flow_map,
)
display_html(to_html(through_dryout), raw=True)

# %% tags=["remove-input", "print-only"]
chapter.figure(
    through_dryout.figure(),
    f"R-22 at G = 400 kg/(m² s) and q = 25 kW/m². {through_dryout.at().text} "
    "The coefficient collapses where the path crosses the band of dryout.",
    "Above, a map of flow patterns crossed by a level line. Below, h rises through "
    "annular flow and then falls steeply, while an older correlation stays high.",
    label="fig_through_dryout",
)

# %% [markdown]
r"""
**Try this.**

1. Raise $q$, and then $G$. Which way does dryout move? What does that leave of the gain in $h$?
2. Lower $G$ until the flow is wavy. Why does $h$ fall, although dryout now comes later?
3. At 25 kW/m², compare CO₂ with R-22. Which dries out first? Why does CO₂ have its best $h$ at low quality?
4. You size an evaporator with Gungor and Winterton's line. In which part of the tube would it let you down?

(explorer-roughness)=
## Roughness in an absorber

In the [absorber paper](libr.py), lithium bromide solution trickles over tubes of diameter $D$ = 16 mm and
roughness $\epsilon$. Its eq. (8) gives the film's Nusselt number:

$$
Nu = 0.024\, Re^{n} \left(1 + 10^6\, \epsilon / D\right)^{0.107}.
$$

The text available to us has $n$ = 6.688. The value 0.688 is **our inference**, and is unconfirmed. We take
$\epsilon$ and $D$ both in metres. For comparison we draw Nusselt's theory of a smooth film that wets the
whole tube. As in that chapter, it is referred to the film's mixed temperature, which lies 5/8 of the way from
the wall to the surface.
"""

# %% tags=["hide-input"]
Re = np.geomspace(7, 60, 25)  # the paper's range
ROUGHEST = 11.4  # µm, the roughest tube that it tested
EXPONENTS = {"0.688 (our inference)": "inferred", "6.688 (as printed)": "printed"}


def absorber_view(exponent: str, microns: float) -> View:
    rough, bare = (
        absorption.cho_2002(Re=Re, roughness=size, D=0.016, reading=EXPONENTS[exponent])
        for size in (microns * 1e-6, 0)
    )
    curves = [
        Curve("eq. (8), rough tube", Re, rough, outside=microns > ROUGHEST),
        Curve("eq. (8), bare tube", Re, bare),
        Curve(
            "Nusselt's fully wetted film",
            Re,
            absorption.wetted_film_nusselt(Re=Re) / (5 / 8),
        ),
    ]
    gain = f"A roughness of {microns:g} µm multiplies Nu by {rough[0] / bare[0]:.2f}."
    return View(curves, f"The exponent is {exponent}. {gain}")


by_roughness = Explorer(
    "Film Nusselt number in an absorber against Reynolds number, by roughness",
    absorber_view,
    {
        "exponent": Control("Exponent n", list(EXPONENTS), "0.688 (our inference)"),
        "microns": Control("Roughness [µm]", [n / 5 for n in range(76)], 7.0),
    },
    Axis("film Reynolds number $Re$"),
    Axis("film Nusselt number $Nu$"),
    x_span=(0, 60),
)
display_html(to_html(by_roughness), raw=True)

# %% tags=["remove-input", "print-only"]
chapter.figure(
    by_roughness.figure(),
    f"{by_roughness.at().text} Eq. (8) rises with the flow, while a fully wetted film's Nu falls.",
    "Two rising curves for a rough and a bare tube cross the falling curve of Nusselt's film.",
    label="fig_roughness",
)

# %% [markdown]
r"""
**Try this.**

1. The paper's sanded tubes have roughnesses of about 0.4 and 7 µm. How much of the gain does the first
   already give?
2. Its knurled tube, at 11.4 µm, did worse than both. Can eq. (8) show that?
3. Switch to the printed exponent and read the axis. Could a film a fraction of a millimetre thick do that?
4. Why would more flow *help* a real tube, when it only thickens Nusselt's film?

The explorers are drawn by [Vega-Lite](https://vega.github.io/vega-lite/), which is included in this page under
its BSD licence.
"""
