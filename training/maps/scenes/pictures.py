"""Maps that are painted, or that show things from the side."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ....algorithms.method import Array
from .. import artwork, curves, geography, lookalikes, patterns, symbols
from ..canvas import Canvas
from ..dice import Colour, brightness, mix
from ..lettering import WHITE, Lettering
from .countries import waters
from .pens import old_pen

RED = (0.75, 0.15, 0.12)


def _waves(canvas: Canvas, sea: Array, ink: Colour) -> None:
    """Rows of ripples, zigzags or scallops, which run on as handwriting does."""
    dice = canvas.dice
    length, angle = dice.scale(8, 30), dice.choice((0, 0, dice.angle()))
    xs = np.arange(-0.75 * canvas.side, 0.75 * canvas.side, length / 6)
    shape = dice.choice((np.sin, lambda phase: np.abs(np.sin(phase / 2)) * 2, lambda phase: np.arcsin(np.sin(phase))))
    height, drift = length * dice.uniform(0.08, 0.28), dice.choice((0.2, 1, 3))
    gap = max(4, height * dice.uniform(2, 6))
    rows = []
    for y in np.arange(xs[0], xs[-1], gap):
        phase = xs * 2 * math.pi / length + drift * dice.field((1, len(xs)), 20)[0]
        rows.append(curves.turned(np.column_stack((xs, y + height * shape(phase))), angle) + canvas.side / 2)
    dash = dice.choice(((), (), (length * dice.uniform(1, 4), length * dice.uniform(0.3, 2))))
    with canvas.inside([sea]):
        canvas.stroke(rows, ink, min(dice.scale(0.9, 3), gap / 3), dash)


def _range(canvas: Canvas, ink: Colour, paint: Colour) -> None:
    """Mountains, as a chain of lobes."""
    dice = canvas.dice
    radius = dice.scale(3, 14)
    points = curves.along(curves.wander(dice, canvas.point(), dice.scale(30, 300), 0.8), radius * 1.4)[0]
    for point in points:
        lobe = curves.ellipse(point, radius * dice.uniform(0.7, 1.2), dice.uniform(0.7, 1.2))
        canvas.fill([lobe], paint, ink=brightness(paint) < 0.4)
        canvas.stroke([lobe], ink, radius * 0.15)


def manuscript(canvas: Canvas) -> Lettering:
    """Painted seas and rivers, rings for towns, and handwriting in red and black that runs every way."""
    dice, labels, paper = canvas.dice, Lettering(canvas), canvas.paper
    ink = mix((0.15, 0.1, 0.07), paper, dice.uniform(0, 0.4))
    red = mix(RED, paper, dice.uniform(0, 0.5))
    water = mix(
        dice.choice(((0.1, 0.25, 0.55), (0.2, 0.4, 0.35), dice.dark(), dice.vivid())), paper, dice.uniform(0, 0.4)
    )
    for _ in range(dice.randrange(5)):
        sea = curves.blob(dice, canvas.point(), dice.scale(12, 200), dice.uniform(0.2, 0.6))
        canvas.fill([sea], water)
        if np.ptp(sea) > 150 and dice.chance(0.6):
            _waves(canvas, sea, dice.choice((ink, mix(water, WHITE, dice.uniform(0.3, 0.8)))))
        canvas.stroke([sea] * dice.randrange(2), ink, 1.2)
        for _ in range(dice.randrange(7)):
            place = sea.mean(axis=0) + dice.array.normal(0, 0.4, 2) * sea.std(axis=0)
            canvas.fill([curves.blob(dice, place, sea.std(axis=0).mean() * dice.scale(0.08, 0.3))], paper)
    for _ in range(dice.randrange(5)):
        path = curves.wander(dice, canvas.point(), dice.scale(40, 500), dice.uniform(0, 1.6), dice.choice((0, 0, 0.5)))
        canvas.stroke([path], dice.choice((water, water, red)), dice.scale(1.5, 16))
        canvas.routes.append(path)
    if dice.chance(0.3):
        waters(canvas, water, dice.scale(1.5, 4))
    if dice.chance(0.3):
        lookalikes.meander(canvas, water, dice.scale(1, 3))
    for _ in range(dice.randrange(4)):
        _range(canvas, ink, dice.choice((ink, red, dice.any_colour(), paper)))
    radius, colour, paint = (
        dice.scale(3, 13),
        dice.choice((ink, red)),
        dice.choice((paper, paper, red, (0.8, 0.65, 0.3))),
    )
    for _ in range(canvas.count(0, 6)):
        start, step = canvas.point(), curves.heading(dice.angle()) * radius * dice.uniform(2.5, 6)
        rings = [curves.blob(dice, start + step * index, radius, 0.05)[::3] for index in range(dice.randint(1, 5))]
        canvas.fill(rings, paint)
        canvas.stroke([np.vstack((ring, ring[:1])) for ring in rings], colour, radius * dice.uniform(0.12, 0.3))
    if dice.chance(0.3):
        artwork.picture(canvas, canvas.point(), dice.scale(30, 180), dice.choice((ink, None)))
    labels.script, labels.kashida = dice.pick({"fa": 5, "en": 4, labels.script: 2}), 0.25
    for colour in (ink, red, dice.choice((ink, red))):
        pen = labels.pen("hand", dice.scale(11, 34), colour, 0.2)
        pen = replace(pen, type=replace(pen.type, tremor=dice.uniform(0.01, 0.035)), opacity=dice.uniform(0.6, 1))
        labels.places(pen, canvas.count(1, 11, 1.5), dice.choice((0.3, 1)), 0.1, 0.4, dice.choice((0, 0, 0.9)))
        if dice.chance(0.25):
            labels.block(pen)
    return labels


def _facade(canvas: Canvas, centre: Array, window: float, ink: Colour, wall: Colour, angle: float) -> None:
    """A house front, whose windows stand in rows as letters do."""
    dice = canvas.dice
    counts, step = (
        np.array((dice.randint(2, 12), dice.randint(1, 5))),
        window * dice.array.uniform((1.4, 2), (2.6, 3.2)),
    )
    shear = np.array(((1, math.tan(angle)), (0, 1)))
    front = centre + curves.box(np.zeros(2), *(counts + 0.4) * step) @ shear
    canvas.fill([front], wall)
    canvas.stroke([front], ink, dice.scale(0.8, 2), blunt=True)
    places = (np.indices(tuple(counts)).reshape(2, -1).T - (counts - 1) / 2) * step
    height, arch = window * dice.uniform(1, 1.9), window * dice.choice((0.01, 0.01, 0.5))
    panes = [curves.rounded_box(place + dice.array.normal(0, window / 14, 2), window, height, arch) for place in places]
    panes = [centre + pane @ shear for pane in panes if dice.chance(0.93)]
    if dice.chance(0.65):
        canvas.fill(panes, dice.choice((ink, ink, WHITE)), ink=True)
    else:
        canvas.stroke(panes, ink, window * dice.uniform(0.15, 0.3), blunt=True)
    roof = np.vstack((front[:2], front[1::-1] + np.array((0.6, -1)) * window * dice.uniform(2, 6), front[:1]))
    canvas.fill([roof], mix(wall, ink, dice.uniform(0, 0.5)))
    canvas.stroke([roof], ink, 1)
    canvas.routes.append(front[:2])


def view(canvas: Canvas) -> Lettering:
    """A bird's-eye view or a cartouche: houses, trees, beasts and ships."""
    dice, labels, paper = canvas.dice, Lettering(canvas), canvas.paper
    ink, is_coloured = mix(dice.dark(), paper, dice.uniform(0, 0.3)), dice.chance(0.5)
    if dice.chance(0.4):
        _waves(canvas, curves.blob(dice, canvas.point(), dice.scale(80, 300)), ink)
    window, angle = dice.scale(2.5, 11), dice.choice((0, dice.gauss(0, 0.3)))
    for _ in range(min(25, canvas.count(0, 60 / window))):
        wall = mix(paper, dice.choice((RED, dice.any_colour())), dice.uniform(0, 0.7) * is_coloured)
        _facade(canvas, canvas.point(), window * dice.uniform(0.7, 1.3), ink, wall, angle * dice.choice((1, -1)))
    for _ in range(dice.randint(1, 7)):
        artwork.picture(canvas, canvas.point(), dice.scale(20, 220), None if is_coloured and dice.chance(0.6) else ink)
    if dice.chance(0.4):
        patterns.area(canvas, ink, 1)
    if dice.chance(0.3):
        canvas.stroke(geography.paths(canvas, geography.SHORES, dice.scale(500, 2000)), ink, dice.scale(1, 3))
    symbols.signs(canvas, np.array([canvas.point() for _ in range(6)]), ink, dice.scale(5, 16), 1.2)
    pen = old_pen(labels, [ink], 0.6, dice.scale(10, 28))
    labels.shields(replace(pen, opacity=1), dice.randrange(4), paper, dice.choice((ink, None)))
    labels.along_routes(replace(pen, halo=2, opacity=1), canvas.count(0, 4, 1))
    labels.places(old_pen(labels, [ink], 0.7, dice.scale(11, 36)), canvas.count(1, 6, 1), 0.2, 0, 0.8)
    return labels
