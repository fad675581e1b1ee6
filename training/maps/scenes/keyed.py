"""Plans with a key."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from .. import curves, keys, linework, patterns, streets
from ..canvas import Canvas
from ..dice import Colour
from ..lettering import Lettering, Pen
from .books import ruin, woodcut
from .countryside import engraved
from .pens import old_pen
from .pictures import view
from .towns import town

GROUNDS = {woodcut: 5, ruin: 5, town: 2, engraved: 1, view: 1}  # the odds of each


def _key_pen(labels: Lettering, ink: Colour, size: float) -> Pen:
    pen = old_pen(labels, [ink], 0.65, size, "en")
    heaviness = labels.dice.choice((0, 0, 0.02, 0.035))
    return replace(pen, capitals=False, opacity=1, type=replace(pen.type, tracking=0, heaviness=heaviness))


def guide(canvas: Canvas) -> Lettering:
    """A town or a dig, with letters or numbers at its sights."""
    dice = canvas.dice
    labels = dice.pick(GROUNDS)(canvas)
    ink = next((label.pen.colour for label in labels.labels), None) or dice.dark()
    for _ in range(dice.randint(1, 2)):
        pen, key = _key_pen(labels, ink, dice.scale(10, 28)), dice.pick(keys.KEYS)
        keys.at_monuments(labels, pen, key, ink, canvas.count(0, 8, 1))
        keys.strewn(labels, pen, key, canvas.count(4, 16, 1))
    return labels


def compound(canvas: Canvas) -> Lettering:
    """A hospital, a fort or a works: numbered buildings with a letter in each room, and paths between them."""
    dice, labels = canvas.dice, Lettering(canvas)
    ink, width, size = dice.dark(), dice.scale(0.9, 2.6), dice.scale(9.5, 22)
    main, minor, angle = streets.network(canvas, dice.scale(70, 220))
    streets.roads(canvas, [(main + minor, dice.scale(3, 14), canvas.paper)], ink, width)
    if dice.chance(0.3):
        patterns.area(canvas, ink, width * 0.8)
    if dice.chance(0.3):
        linework.route(canvas, ink, width)
    sheds = streets.footprints(canvas, angle, size, canvas.count(0, 4))
    streets.buildings(canvas, sheds, ink, width, canvas.paper, dice.pick({"outlined": 2, "hatched": 1, "solid": 1}))
    pen, numbering = (replace(_key_pen(labels, ink, size * share), halo=0) for share in (1, dice.uniform(1, 1.7)))
    key, slope = dice.choice(("numerals", "numerals", "numbers", "capitals")), (angle + 0.8) % (math.pi / 2) - 0.8
    for _ in range(canvas.count(6, 14, 1)):
        centre, turn = canvas.point(), dice.choice((0, 0, 0, slope))
        extent = keys.rooms(labels, pen, ink, width * dice.uniform(0.8, 1.3), centre, turn)
        text = dice.choice(keys.SIGNS[key])
        reach = extent / 2 + numbering.type.size / canvas.zoom * np.array((0.3 * len(text) + 0.3, 0.55))
        aside = reach * dice.choice(((0, 1), (0, -1), (1, 0), (-1, 0))) * dice.uniform(1, 1.15)
        labels.add(text, numbering, centre + curves.turned(aside, turn), turn)
    labels.places(old_pen(labels, [ink], 0.6, size * dice.uniform(1, 1.6)), canvas.count(0, 3, 1), 0.3, 0, 0.8)
    return labels
