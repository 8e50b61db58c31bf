"""The rig, and a cut through its tube."""

import numpy as np
from matplotlib.patches import Circle, Wedge

from twophase.plots import COLOURS
from twophase.schematics import Schematic

from . import chapter


def rig() -> None:
    rig = Schematic(height=46)
    loop = [(10, 6), (10, 30), (92, 30), (92, 6), (10, 6)]
    rig.pipe(loop, arrows=[(10, 26), (92, 17), (78, 6), (19, 6)])
    rig.box((10, 6), "gear pump", (13, 6))
    rig.box((10, 17), "mass flow\nmeter", (13, 7))
    rig.box((22, 30), "preheater", (12, 6))
    rig.box((59, 30), "test section: 3 mm bore, 2 m long", (44, 4), highlight=True)
    for position, name in [(89, "condenser"), (62, "subcooler"), (36, "receiver")]:
        rig.box((position, 6), name, (14, 6))
    rig.ax.plot([38, 38, 80, 80], [32.5, 41, 41, 32.5], color="0.33", lw=1, zorder=1)
    rig.box((59, 41), "AC transformer", (20, 5))
    rig.ax.vlines(37 + 2.2 * np.arange(1, 20), 24.5, 27.6, color="black", linewidth=0.8)
    rig.label((59, 22), "19 stations, 3 wall thermocouples each")
    for at in (32.5, 86):
        rig.box((at, 30), "", (2, 2))
        rig.label((at, 35), "sight\nglass")
    chapter.figure(
        rig.figure,
        "The loop, drawn from the paper's description. A current in the tube's wall heats it evenly.",
        "A closed loop: pump, flow meter, preheater, electrically heated test tube, condenser, subcooler, "
        "receiver.",
        label="fig_rig",
    )


def wall() -> None:
    cut, centre, inner, middle, outer = Schematic(height=44), (32, 22), 9, 14, 19
    cut.ax.add_patch(Circle(centre, outer, fc="#fde8d7", ec="0.3"))
    cut.ax.add_patch(Circle(centre, middle, fc="#f2f2f2", ec=COLOURS[1], ls="--"))
    cut.ax.add_patch(Circle(centre, inner, fc="#d6e9f5", ec="0.3"))
    cut.ax.add_patch(Wedge(centre, outer + 2, 0, 360, width=2, fc="0.8", lw=0))
    for turn in np.exp(1j * np.radians([60, 120, 180, 240, 300])):
        ends = complex(*centre) + np.array([17.5, 10.5]) * turn
        cut.pipe(list(zip(ends.real, ends.imag, strict=True)), COLOURS[1])
    cut.ax.plot([32, 32, 51], [41, 3, 22], "ks", markersize=5)
    cut.ax.annotate("", (45.2, 26.8), centre, arrowprops={"arrowstyle": "->"})
    cut.label((37, 25.5), "$r$")
    cut.label((32, 18), "boiling\nammonia")
    cut.label((32, 38.3), r"$\dot q$")
    cut.label((32, 10.5), "steel")
    cut.label((9, 38), "insulation")
    cut.label((50, 2), "■ thermocouples", "left")

    # Eq. (3), for each radius in place of the bore's.
    r = np.linspace(inner, outer, 50)
    fall = (outer**2 - r**2) / 4 - outer**2 / 2 * np.log(outer / r)
    left, scale, top = 62, 1.7, 36
    for start, end, colour in [
        (0, inner, "#d6e9f5"),
        (inner, middle, "#f2f2f2"),
        (middle, outer, "#fde8d7"),
        (outer, outer + 2, "0.8"),
    ]:
        cut.ax.fill_between(left + scale * np.array([start, end]), 9, 41, fc=colour)
    cut.ax.plot(left + scale * r, top - 11 * fall / fall[0], color="black")
    cut.ax.plot(left + scale * np.array([0, inner - 1, inner]), [13, 13, 25], "k")
    for at, name in [
        (0, "axis"),
        (inner, "$D_i/2$"),
        (middle, "$r$"),
        (outer, "$D_o/2$"),
    ]:
        cut.label((left + scale * at, 7), name)
    cut.label((left + 5, 15), "$T_{sat}$")
    cut.label((left + scale * inner - 1, 25.5), "$T_{wi}$", "right")
    cut.label((left + scale * outer - 1, top + 2), "$T_{wo}$", "right")
    chapter.figure(
        cut.figure,
        "A cut through the heated tube, and the temperature along a radius, not to scale. The heat released in "
        "the tinted ring must cross the dashed circle. None crosses the outer surface, so the profile ends level.",
        "A steel ring inside insulation, with arrows of heat pointing inwards. Beside it the temperature climbs "
        "from the fluid to the inner wall, and on through the steel, levelling off at the outside.",
        label="fig_wall",
    )
