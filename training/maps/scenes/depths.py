"""Charts of what lies below sea level, whose numbers have a minus."""

from __future__ import annotations

from dataclasses import replace

from .. import linework
from ..canvas import Canvas
from ..dice import mix
from ..lettering import Lettering


def depths(canvas: Canvas) -> Lettering:
    """Numbers in the gaps of contours and between them, among dashed lines that are no signs."""
    dice, labels = canvas.dice, Lettering(canvas)
    ink, width = dice.dark(), dice.scale(0.9, 2)
    colour = dice.choice((ink, mix(dice.choice(((0.1, 0.45, 0.8), (0.65, 0.35, 0.15))), dice.vivid(), 0.15)))
    labels.script, labels.signed = "en", dice.uniform(0.4, 1)
    if dice.chance(0.8):
        linework.contours(canvas, colour, width)
    numbers = labels.pen(dice.choice(("sans", "sans", "serif")), dice.scale(11, 22), colour, 0.2)
    labels.along_routes(replace(numbers, halo=dice.choice((0, 3, dice.uniform(3, 9)))), canvas.count(4, 12, 1), 0, 1)
    for _ in range(dice.randrange(3)):
        linework.route(canvas, ink, width)
    spots = labels.pen(dice.choice(("sans", "serif")), dice.scale(11, 26), ink, 0.2)
    labels.places(spots, canvas.count(3, 12, 1), marks=0.25, numbers=0.8)
    labels.soundings(spots, dice.choice((0, canvas.count(2, 10))))
    return labels
