"""Maps of whole regions, on real coasts, rivers and borders."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .. import artwork, curves, geography, linework, masonry, patterns, symbols
from ..canvas import Canvas
from ..dice import Colour, mix
from ..lettering import Lettering
from .pens import haloed, old_pen, shaded


def waters(canvas: Canvas, ink: Colour, width: float) -> None:
    """Shores, lakes that are often solid, and rivers that swell downstream."""
    dice = canvas.dice
    shores = geography.paths(canvas, geography.SHORES, dice.scale(350, 2500)) if dice.chance(0.8) else []
    if dice.chance(0.55):
        canvas.fill(filter(geography.is_ring, shores), ink, ink=True)
    canvas.stroke(shores, ink, width * dice.scale(0.8, 2.2))
    rivers, swell = geography.paths(canvas, geography.RIVERS, dice.scale(300, 1500)), dice.scale(1, 6)
    for river in sorted(rivers, key=len)[-30:]:
        widths = width * np.linspace(0.7, dice.uniform(1, swell), 4)
        for part, breadth in zip(np.array_split(np.arange(len(river)), min(4, len(river))), widths):
            canvas.stroke([river[part[0] : part[-1] + 2]], ink, breadth)
    canvas.routes += [curves.eased(river, 30) for river in rivers if len(river) > 8]


def _settlement(canvas: Canvas, size: float, ink: Colour, width: float) -> None:
    """A ring under a tower or a cross, as old atlases mark a town."""
    dice, centre = canvas.dice, canvas.point()
    for _ in range(dice.randint(1, 3)):
        tower = curves.box(
            centre + np.array((dice.uniform(-0.5, 0.5), -0.3)) * size, size * 0.35, size * dice.uniform(0.5, 1.3)
        )
        canvas.stroke([tower], ink, min(width, size / 7), blunt=True)
    if dice.chance(0.5):
        masonry.cross(canvas, centre - (0, size), ink, size * 0.5, min(width, size / 7))
    symbols.town(canvas, centre + np.array((0, 0.2 * size)), ink, size * 0.28, min(width, size / 7))


def country(canvas: Canvas) -> Lettering:
    dice, labels, paper = canvas.dice, Lettering(canvas), canvas.paper
    ink, width = mix(dice.dark(), paper, dice.uniform(0, 0.2)), dice.scale(0.8, 2.2)
    is_coloured = dice.chance(0.55)
    water = mix((0.1, 0.4, 0.75), dice.choice((paper, dice.vivid())), dice.uniform(0, 0.4)) if is_coloured else ink
    if is_coloured and dice.chance(0.6):
        patterns.shaded_relief(canvas)
    elif dice.chance(0.35):
        for _ in range(canvas.count(2, 7, 1)):
            linework.hachures(canvas, mix(ink, paper, dice.uniform(0, 0.4)), width * 0.7)
    elif dice.chance(0.3):
        patterns.hatch(canvas, [curves.blob(dice, canvas.point(), dice.scale(90, 400))], ink, width * 0.6)
    waters(canvas, water, width)
    for _ in range(dice.randrange(3)):
        borders = geography.paths(canvas, geography.BORDERS, dice.scale(400, 2000))
        draw = dice.choice((linework.dashed, linework.dashed, linework.dotted, linework.beaded, linework.heavy))
        colour = dice.vivid() if is_coloured else ink
        for border in sorted(borders, key=len)[-3:]:
            draw(canvas, border, colour, width * 0.8)
    for _ in range(canvas.count(0, 3, 1)):
        linework.route(canvas, ink, width)
    size = dice.scale(7, 18)
    for _ in range(canvas.count(3, 20) * dice.chance(0.4)):
        _settlement(canvas, size, ink, width)
    for _ in range(canvas.count(0, 16)):
        symbols.town(canvas, canvas.point(), ink, size * dice.uniform(0.25, 0.5), min(width, size / 7))
    if dice.chance(0.35):
        artwork.scatter_signs(canvas, canvas.count(2, 12), ink, dice.scale(10, 28))
    labels.script, labels.smallest = dice.pick({labels.script: 5, "zh-cn": 2, "ja": 1, "ru": 0.7}), 7
    labels.kashida, is_cjk = 0.3, labels.script in ("zh-cn", "ja")
    inks = [ink, ink, water, mix(ink, paper, 0.45), dice.vivid() if is_coloured else ink]
    for _ in range(3):
        pen = haloed(dice, old_pen(labels, inks, 0.6, dice.scale(8, 22)), paper, 0.15)
        if is_cjk and dice.chance(0.6):
            pen = replace(pen, type=replace(pen.type, size=dice.uniform(6, 12)))
        labels.places(pen, canvas.count(3, 14, 1.5), 0.15, dice.choice((0.3, 0.9)), 0.1)
    labels.along_routes(old_pen(labels, [water], 0.7, dice.scale(9, 20)), canvas.count(1, 5, 1), 0.8)
    pen = old_pen(labels, inks, 0.7, dice.scale(12, 45))
    if is_cjk:
        labels.columns(pen, canvas.count(2, 7, 1))
    for _ in range(dice.randrange(3)):
        pen = old_pen(labels, inks, 0.8, dice.scale(16, 90))
        labels.spaced(shaded(dice, pen) if pen.type.size > 24 and dice.chance(0.5) else pen)
    return labels
