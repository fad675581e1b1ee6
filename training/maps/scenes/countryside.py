"""Sheets of open country: engraved, topographic and survey maps, field sheets and atlas pages."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from .. import curves, linework, lookalikes, patterns, streets, symbols
from ..canvas import Canvas
from ..dice import Colour, mix
from ..lettering import Lettering
from ..words import SPACEABLE
from .pens import old_pen


def _countryside(canvas: Canvas, ink: Colour, width: float, water: Colour, brown: Colour, green: Colour) -> None:
    dice = canvas.dice
    if dice.chance(0.3):
        linework.coast(canvas, water, width, None if water == ink else mix(water, canvas.paper, 0.75))
    if dice.chance(0.15):
        linework.ragged_shore(canvas, water, width)
    if dice.chance(0.12 if brown == ink else 0.75):
        linework.contours(canvas, brown, width * 0.9)
    for _ in range(canvas.count(0, 3, 1) * dice.chance(0.35)):
        linework.hachures(canvas, brown, width * 0.9)
    for _ in range(canvas.count(0, 3.5, 1) * dice.chance(0.65)):
        patterns.area(canvas, dice.choice((ink, green, water)), width * dice.uniform(0.7, 1.1))
    for _ in range(canvas.count(0, 4, 1)):
        linework.river(canvas, water, width)
    if dice.chance(0.55):
        rings = streets.footprints(canvas, dice.angle(), dice.scale(4, 22), canvas.count(1, 9))
        style = dice.choice(("solid", "solid", "hatched", "hatched", "outlined"))
        streets.buildings(canvas, rings, ink, width, canvas.paper, style)
    if dice.chance(0.12):
        main, minor, _ = streets.network(canvas, dice.scale(14, 70))
        with canvas.inside([curves.blob(dice, canvas.point(), dice.scale(40, 200))]):
            streets.roads(canvas, [(main + minor, dice.uniform(3, 9), canvas.paper)], ink, width)
    for _ in range(canvas.count(1, 7, 1)):
        linework.route(canvas, ink if water == ink or dice.chance(0.75) else dice.vivid(), width)
    if canvas.routes and dice.chance(0.3):
        rings = streets.roadside(canvas, canvas.routes[-1], dice.scale(7, 22))
        streets.buildings(canvas, rings, ink, width, canvas.paper, dice.choice(("solid", "hatched", "hatched")))
    for _ in range(dice.randrange(4)):
        row = curves.along(dice.choice(canvas.routes), dice.uniform(14, 40))[0][:12] if canvas.routes else None
        centres = row if row is not None and dice.chance(0.4) else np.array([canvas.point() for _ in range(3)])
        symbols.signs(canvas, centres, ink, dice.scale(4, 13), width)
    if dice.chance(0.45):
        linework.graticule(canvas, ink, width * 0.8)


def _old_lettering(canvas: Canvas, inks: list[Colour], serif: float) -> Lettering:
    dice, labels = canvas.dice, Lettering(canvas)
    labels.script = "en" if dice.chance(0.6) else labels.script
    pen = partial(old_pen, labels, inks, serif)
    for _ in range(dice.choice((0, 1, 1, 2))):
        labels.spaced(pen(dice.scale(18, 120)))
    if dice.chance(0.45):
        labels.singles(pen(dice.scale(16, 70)), canvas.count(1, 4, 1), letters=0.9)
    density = dice.choice((0.3, 1, 1, 1.8))
    for _ in range(3):
        labels.places(pen(dice.scale(13, 38)), canvas.count(density, 5 * density, 1.5), dice.choice((0.05, 0.6)), 0.5)
    labels.along_routes(pen(dice.scale(13, 30)), canvas.count(0, 5, 1), 0.7)
    small = pen(dice.scale(10, 20))
    if dice.chance(0.5):
        gap = small.type.size * dice.choice((0.2, 0.2, 0))  # some contours run through their numbers
        labels.along_routes(replace(small, colour=inks[-1], halo=gap), canvas.count(1, 5, 1), numbers=1)
    if dice.chance(0.35):
        labels.along_routes(replace(pen(dice.scale(12, 24)), colour=dice.choice(inks[-2:])), canvas.count(1, 4, 1), 0.4)
    if dice.chance(0.25):
        labels.places(small, canvas.count(4, 25, 1.5), marks=0, shy=0.7, numbers=1)
    if dice.chance(0.1):
        labels.shields(small, 4, canvas.paper, inks[0])
    if dice.chance(0.08):
        labels.paragraph(pen(dice.scale(13, 26)))
    return labels


def engraved(canvas: Canvas) -> Lettering:
    dice = canvas.dice
    ink = mix(dice.dark(), canvas.paper, dice.uniform(0, 0.2))
    _countryside(canvas, ink, dice.scale(0.9, 2.6), ink, ink, ink)
    for _ in range(dice.randint(1, 3) * dice.chance(0.3)):
        canvas.tint([curves.blob(dice, canvas.point(), dice.scale(50, 250))], dice.pale())
    return _old_lettering(canvas, [ink], 0.78)


def topographic(canvas: Canvas) -> Lettering:
    dice = canvas.dice
    ink = mix(dice.dark(), canvas.paper, dice.uniform(0, 0.3))
    water, brown, green = (
        mix(mix(colour, dice.vivid(), 0.2), canvas.paper, dice.uniform(0, 0.35))
        for colour in ((0.1, 0.4, 0.7), (0.65, 0.33, 0.12), (0.15, 0.5, 0.2))
    )
    if dice.chance(0.25):
        patterns.shaded_relief(canvas)
    patterns.regions(canvas, [mix(dice.choice((green, dice.vivid())), canvas.paper, 0.7)] * dice.randrange(4), None, 0)
    _countryside(canvas, ink, dice.scale(0.9, 2), water, brown, green)
    return _old_lettering(canvas, [ink, ink, ink, water, brown], 0.55)


def survey(canvas: Canvas) -> Lettering:
    """A modern series: contours all over, and names and numbers in the ink of the lines that they lie on."""
    dice, labels, paper = canvas.dice, Lettering(canvas), canvas.paper
    ink, width = dice.dark(), dice.scale(0.9, 1.7)
    water, brown, green = (
        mix(mix(colour, dice.vivid(), 0.12), paper, dice.uniform(0, 0.3))
        for colour in ((0.1, 0.45, 0.8), (0.65, 0.35, 0.15), (0.35, 0.7, 0.2))
    )
    labels.script, labels.smallest = "en" if dice.chance(0.75) else labels.script, 7
    scale = dice.scale(0.6, 1.4)
    patterns.regions(canvas, [mix(green, paper, 0.6)] * dice.randrange(6), None, 0)
    linework.contours(canvas, brown, width)
    numbers = labels.pen("sans", scale * dice.uniform(11, 16), brown, 0.2, "en")
    labels.along_routes(replace(numbers, halo=dice.choice((0, 0, 2.5))), canvas.count(2, 7, 1), numbers=1)
    canvas.routes.clear()
    for _ in range(canvas.count(1, 4, 1)):
        linework.river(canvas, water, width)
    if dice.chance(0.35):
        linework.ragged_shore(canvas, water, width)
    hydronyms = labels.pen("serif", scale * dice.uniform(13, 20), water, 0.2)
    hydronyms = replace(hydronyms, type=replace(hydronyms.type, slant=0.2))
    labels.along_routes(hydronyms, canvas.count(2, 7, 1), dice.uniform(0.3, 0.9))
    labels.places(hydronyms, canvas.count(0, 4), marks=0, shy=0)
    for _ in range(canvas.count(1, 5, 1)):
        draw = dice.choice((linework.track, linework.track, linework.double, linework.dashed, linework.avenue))
        draw(canvas, curves.wander(dice, canvas.point(), 2 * canvas.side, dice.uniform(0, 0.4)), ink, width * 1.1)
    if dice.chance(0.6):
        linework.graticule(canvas, dice.choice((ink, (0.8, 0.2, 0.2))), width * 0.8)
    for style in ("serif", "sans"):
        labels.places(labels.pen(style, scale * dice.scale(13, 26), ink, 0.4), canvas.count(1, 5, 1.5), 0.1, 0.2, 0)
    return labels


def field(canvas: Canvas) -> Lettering:
    """An old field sheet, with much that looks like lettering, and spaced names along its valleys."""
    dice = canvas.dice
    ink, width = mix(dice.dark(), canvas.paper, dice.uniform(0, 0.3)), dice.scale(0.9, 2.2)
    brown = dice.choice((ink, mix((0.65, 0.33, 0.12), canvas.paper, dice.uniform(0, 0.4))))
    if dice.chance(0.5):
        linework.contours(canvas, brown, width * 0.8, rugged=True)
    for _ in range(canvas.count(1, 4, 1)):
        linework.route(canvas, ink, width)
    for draw, odds in lookalikes.ODDS.items():
        if dice.chance(odds):
            draw(canvas, ink, width)
    labels = _old_lettering(canvas, [ink, ink, ink, brown], 0.6)
    pen = old_pen(labels, [ink], 0.4, dice.scale(13, 28))
    if pen.script in SPACEABLE:
        pen = replace(pen, type=replace(pen.type, tracking=dice.scale(0.2, 0.9)))
    labels.along_routes(pen, canvas.count(1, 3, 1), 0.8)
    return labels


def atlas(canvas: Canvas) -> Lettering:
    """A page crowded with small names in every direction."""
    dice, labels = canvas.dice, Lettering(canvas)
    ink, width = mix(dice.dark(), canvas.paper, dice.uniform(0, 0.35)), dice.scale(0.7, 1.5)
    water = dice.choice((ink, ink, mix((0.1, 0.4, 0.7), dice.vivid(), 0.2)))
    _countryside(canvas, ink, width, water, dice.choice((ink, (0.6, 0.35, 0.2))), ink)
    for _ in range(canvas.count(0, 7, 1)):
        linework.river(canvas, water, width)
    if dice.chance(0.4):
        linework.ragged_shore(canvas, water, width)
    for _ in range(dice.randint(1, 2) * dice.chance(0.5)):
        canvas.tint([curves.blob(dice, canvas.point(), dice.scale(50, 250))], dice.colour((0.1, 0.4), (0.85, 1)))
    labels.script, labels.smallest = "en" if dice.chance(0.5) else labels.script, 6.5
    pen = partial(old_pen, labels, [ink, ink, ink, water], 0.7)
    for _ in range(dice.randrange(4)):
        labels.spaced(pen(dice.scale(11, 45)))
    for _ in range(dice.randrange(3)):
        labels.block(pen(dice.scale(8, 18)))
    labels.along_routes(pen(dice.scale(8, 15)), canvas.count(2, 9, 1), 0.6)
    for _ in range(3):
        labels.places(pen(dice.scale(7, 16)), canvas.count(4, 22, 1.5), dice.choice((0.1, 0.8)), 0.5, 0.1)
    return labels
