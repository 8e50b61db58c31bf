"""The rig, and Nusselt's film."""

import numpy as np
from matplotlib.patches import Circle
from scipy import special

from twophase.plots import COLOURS
from twophase.schematics import Schematic

from . import chapter

Point = tuple[float, float]
WATER, SALT, GREY, PALE = COLOURS[0], COLOURS[1], "#555555", "#fde8d7"


def rig() -> None:
    sketch = Schematic(height=58)
    sketch.ax.plot([32, 32, 68, 68, 32], [2, 50, 50, 2, 2], color=GREY, linewidth=1)
    sketch.ax.plot([34, 34, 66, 66, 34], [18, 43, 43, 18, 18], "k--", linewidth=0.8)
    ends = [64, 36, 36, 64, 64, 36, 36, 64, 64, 36]
    coil = zip(ends, [20, 20, 24, 24, 28, 28, 36, 36, 40, 40], strict=True)
    sketch.pipe([(78, 20), *coil, (25, 40)], arrows=[(70, 20), (25, 40)])
    sketch.label((79, 20), "cooling water in", "left")
    sketch.label((25, 43.5), "water out")
    for height, text in [(21.8, "row 1"), (32, "⋮"), (41.8, "row 24")]:
        sketch.label((59, height), text)
    loop = [(50, 6), (9, 6), (9, 54), (50, 54), (50, 46)]
    sketch.pipe(loop, SALT, [(28, 6), (9, 25), (44, 54)])
    for position in (43, 50):
        sketch.pipe([(position, 45), (position, 17)], SALT)
    sketch.box((50, 46.5), "distributor", (24, 3), highlight=True)
    sketch.box((47, 14.5), "tray", (18, 3))
    sketch.box((50, 6), "sump with heater", (32, 5))
    sketch.pipe([(62, 9), (62, 17.5)], GREY)
    sketch.label((69, 13), "vapour, 0.94 kPa", "left")
    for centre, name in [
        ((20, 6), "tank"),
        ((9, 16), "gear pump"),
        ((9, 33), "heat\nexchanger"),
        ((9, 46), "mass flow\nmeter"),
    ]:
        sketch.box(centre, name, (11, 6))
    sketch.label((70, 33), "a thermometer at each\nend of every tube", "left")
    sketch.label((70, 47), "solution temperature read\nat distributor and tray", "left")
    chapter.figure(
        sketch.figure,
        "The rig, drawn from the paper's description of its Figs. 1, 2 and 5. Solution (orange) falls over the "
        "tubes while cooling water (blue) climbs through them. The dashes enclose the control volume.",
        "A column of tubes in a vessel, with a distributor above, a tray and heated sump below, and a pump loop.",
        label="fig_rig",
    )


def film() -> None:
    sketch = Schematic(height=42)
    ax = sketch.ax

    def arrow(start: Point, end: Point, heads: str = "->", colour: str = "k") -> None:
        style = {"arrowstyle": heads, "color": colour, "shrinkA": 0, "shrinkB": 0}
        ax.annotate("", end, start, arrowprops=style)

    def at(radius: float, degrees: float) -> Point:
        angle = np.radians(degrees)
        return 21 + radius * np.sin(angle), 20 + radius * np.cos(angle)

    angles = np.linspace(4, 176, 80)
    surface = [at(11 + 2.4 / np.cbrt(np.sin(np.radians(a))), a) for a in angles]
    x, y = np.transpose([(22.2, 39), *surface, (22.2, 1)])
    ax.fill([*x, *(42 - x[::-1])], [*y, *y[::-1]], fc=PALE, ec=SALT)
    ax.add_patch(Circle(at(0, 0), 11, fc="#e3f0f8", ec=GREY, lw=2))
    ax.plot(*np.array([at(11, 0), at(0, 0), at(11, 60)]).T, color=GREY, lw=0.8)
    ax.plot(*np.array([at(4, a) for a in range(61)]).T, color=GREY, lw=0.8)
    arrow(at(11, 60), at(13.6, 60), "<->")
    for side in (1, -1):
        arrow(at(15.5, 95 * side), at(15.5, 120 * side), colour=SALT)
    arrow((4, 39), (4, 33))

    # The film at the tube's side, magnified; s is the share of the way across it.
    s, wall, width = np.linspace(0, 1, 60), 55, 28
    across = wall + width * s
    ax.fill_between([wall - 2, wall], 4, 39, color="#bbbbbb")
    ax.fill_between([wall, wall + width], 4, 39, color=PALE)
    ax.plot([wall + width] * 2, [4, 39], color=SALT, lw=1)
    ax.plot(across, 37 - 9 * (2 * s - s**2), color="black")
    for share in (0.2, 0.4, 0.6, 0.8, 0.97):
        depth = wall + width * share
        arrow((depth, 37), (depth, 37 - 9 * (2 * share - share**2)))
    ax.plot(across, 16 + 8 * s, color=SALT)
    ax.plot([wall + width * 5 / 8] * 2, [17.5, 21], ":", color=GREY)
    ax.plot(across, 6 + 7 * special.erfc((1 - s) / 0.15), color=WATER)
    arrow((wall, 2.5), (wall + width, 2.5))
    for place, text, align in [
        (at(6, 30), "$\\theta$", "center"),
        (at(15.3, 60), "$\\delta$", "center"),
        (at(17.5, 105), "$\\Gamma$", "center"),
        (at(17.5, -105), "$\\Gamma$", "center"),
        ((5.5, 36), "$g$", "left"),
        ((21, 15), "coolant", "center"),
        ((wall - 1, 40.5), "wall", "center"),
        ((wall + width, 40.5), "surface", "center"),
        ((wall - 0.7, 2.3), "$y = 0$", "right"),
        ((wall + width + 1, 2.3), "$y = \\delta$", "left"),
        ((wall + width + 1, 30), "velocity $u$", "left"),
        ((wall + width + 1, 23.5), "temperature", "left"),
        ((wall + width * 5 / 8, 16), "bulk, at 5/8", "center"),
        ((wall + width + 1, 12), "absorbed water", "left"),
    ]:
        sketch.label(place, text, align)
    chapter.figure(
        sketch.figure,
        "Nusselt's film, not to scale. Left: the flow Γ runs down each side of the tube, and the film is thinnest "
        "where the wall is steepest. Right: heat crosses all of it, but absorbed water reaches only a skin.",
        "A tube in section with a film round it, and the film's profiles of velocity, temperature and water.",
        label="fig_film",
    )
