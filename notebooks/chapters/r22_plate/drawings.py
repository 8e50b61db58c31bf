"""The plates, the rig and the stack."""

import numpy as np

from twophase import saturation
from twophase.plots import COLOURS
from twophase.schematics import Schematic

from . import chapter, paper

R22, HEAT, WATER = COLOURS[:3]


def chevrons() -> None:
    sketch = Schematic(height=32)
    for middle, (kind, size) in zip((22, 53, 84), paper.PLATES.iterrows(), strict=True):
        beta, across = np.radians(size.angle), middle + np.array([-10, 0, 10])
        rise = 10 * np.tan(beta)
        for foot in np.arange(7, 30 - rise, 400 * size.pitch / np.cos(beta)):
            sketch.ax.plot(across, [foot, foot + rise, foot], color="0.45")
        sketch.ax.plot(across, [7, 7, 7], "k--", linewidth=0.9)
        sketch.label((middle, 3), f"{kind}: {size.angle:g}° from the dashed line")
    sketch.pipe([(5, 27), (5, 9)])
    sketch.label((5, 29.5), "flow")
    chapter.figure(
        sketch.figure,
        "The V-shaped ridges, or chevrons, of plates H, M and L, drawn from the paper's "
        "sizes. Every other sheet is turned upside down, so the fluid must weave.",
        "Three chevron patterns, from nearly flat and close to steep and wide apart.",
        label="fig_chevrons",
    )


def rig_and_stack() -> None:
    """The rig, the paper's two tables, and a cut through the test exchanger."""
    _rig()
    chapter.printed_table("1", "The paper's Table 1: the three exchangers.", rows=0)
    chapter.printed_table("2", "The paper's Table 2: the test conditions.", rows=0)
    chapter.provenance(saturation("R22", p=paper.P_RUN))
    _stack()


def _rig() -> None:
    rig = Schematic(height=48)
    r22_loop = [(10, 6), (10, 43), (62, 43), (62, 6), (10, 6)]
    water_loop = [(92, 12), (70, 12), (70, 43), (92, 43), (92, 12)]
    rig.pipe(r22_loop, arrows=[(10, 35), (52, 43), (62, 10), (19, 6)])
    rig.pipe(water_loop, WATER, arrows=[(70, 17), (82, 43)])
    rig.ax.plot([30, 30], [6, 20], color=R22, zorder=1)
    rig.box((10, 6), "gear pump", (13, 6))
    rig.box((10, 24), "mass flow\nmeter", (13, 7))
    rig.box((32, 43), "coil in a hot bath", (22, 6))
    rig.box((66, 27), "test exchanger", (17, 16), highlight=True)
    rig.box((46, 6), "shell-and-tube\ncondenser", (17, 7))
    rig.box((30, 22), "pressure\ntank", (13, 7))
    rig.box((92, 34), "water bath,\n20 °C", (13, 7))
    rig.box((92, 19), "pump and\nflow meter", (13, 7))
    rig.label((60.5, 38.5), "R-22 in: $T$, $p$", "right")
    rig.label((60.5, 15), "R-22 out: $T$, $\\Delta p$", "right")
    rig.label((71.5, 38.5), "water out", "left")
    rig.label((71, 9), "water in", "left")
    chapter.figure(
        rig.figure,
        "The R-22 loop (blue) and the water loop (green), as the text describes them.",
        "Two loops that meet in the test exchanger: R-22 flows down and water flows up.",
        label="fig_plate_rig",
    )


def _stack() -> None:
    cut, y = Schematic(height=40), np.linspace(9, 33, 200)
    places, ripple = list(range(20, 81, 12)), 0.9 * np.sin(y * np.pi / 2)
    for index, left in enumerate(places[:-1]):
        name, colour, way = ("R-22", R22, -1) if index % 2 else ("water", WATER, 1)
        face = left + ripple
        cut.ax.fill_betweenx(y, face, face + 12, fc=colour, alpha=0.15)
        cut.pipe([(left + 6, 21 - 10 * way), (left + 6, 21 + 10 * way)], colour)
        cut.label((left + 6, 36), name)
    for number, x in enumerate(places, 1):
        is_live = 1 < number < len(places)
        cut.ax.plot(x + ripple, y, color="black" if is_live else "0.65", linewidth=2.2)
        cut.label((x, 6.5), f"sheet {number}")
        outward = 3.6 if number % 2 else -3.6
        for height in (14, 22, 28) if is_live else ():
            cut.pipe([(x - outward, height), (x + outward, height)], HEAT)
    for cover, side in ((17.3, -1), (82.7, 1)):
        cut.ax.fill_betweenx([9, 33], cover - 1.2, cover + 1.2, color="0.75")
        cut.label((cover + 8.5 * side, 21), "cover:\nno heat\npasses")
    cut.ax.plot([28, 28, 72, 72], [5, 4, 4, 5], color=HEAT)
    cut.label((50, 1.8), "these four pass heat")
    chapter.figure(
        cut.figure,
        "A cut through the stack, not to scale. Heat (orange) reaches the middle water "
        "channel through two sheets, and each outer one through only one.",
        "Six wavy sheets between two covers, with water rising in three gaps and R-22 "
        "falling in the two between.",
        label="fig_plate_stack",
    )
