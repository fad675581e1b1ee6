"""Lone letters and numbers that a key explains. No word vouches for them, and they stand among walls and signs."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...algorithms.method import Array
from . import curves, masonry
from .dice import Colour, Dice
from .glyphs import Run
from .lettering import Lettering, Pen, Text


def _roman(number: int) -> str:
    digits = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
    return digits[number // 10].translate(str.maketrans("IVX", "XLC")) + digits[number % 10]


# Of plates, wards, corps and hours. The low ones are the usual ones.
ROMAN_NUMERALS = [_roman(number) for highest in (12, 12, 24, 39, 99) for number in range(2, highest + 1)]
SIGNS = {
    "digits": list("11123456789"),
    "numbers": [str(number) for highest in (12, 40, 99) for number in range(1, highest + 1)],
    "small letters": list("aabbccddeeffgghhikmnpqrstuvwxyz"),  # keys pass over l and o, too
    "capitals": list("AABBCCDDEEFFGHKLMNPQRSTUVWXYZ"),
    "numerals": ROMAN_NUMERALS,
}
KEYS = {"digits": 3, "numbers": 3, "small letters": 3, "capitals": 2, "numerals": 0.7}  # the odds of each
IN_ROOMS = {"digits": 2, "numbers": 1, "small letters": 5, "capitals": 1}


def sign(dice: Dice, key: str) -> Text:
    text = dice.choice(SIGNS[key])
    raised = [Run(text), Run(dice.choice("ab12'"), 0.6, 0.35)]
    return dice.choices((text, text + ".", raised), (24, 1.5, 1))[0]


def strewn(labels: Lettering, pen: Pen, key: str, count: int) -> None:
    """Most find a gap in the linework."""
    dice = labels.dice
    for _ in range(count):
        angle = dice.gauss(0, 0.5) * dice.chance(0.1)
        labels.add(sign(dice, key), pen, labels.canvas.point(), angle, shy=dice.chance(0.75))


def at_monuments(labels: Lettering, pen: Pen, key: str, ink: Colour, count: int) -> None:
    """Beside a solid building, or left white within it."""
    dice, canvas = labels.dice, labels.canvas
    em = pen.type.size / canvas.zoom
    for _ in range(count):
        centre, size, text = canvas.point(), em * dice.scale(0.8, 3), sign(dice, key)
        if dice.chance(0.65):
            place = centre + curves.heading(dice.angle()) * (0.5 * size + em * dice.uniform(0.3, 0.9))
            if labels.add(text, pen, place) is not None:
                masonry.monument(canvas, centre, size, ink)
        elif (extent := labels.add(text, replace(pen, colour=canvas.paper, halo=0), centre)) is not None:
            masonry.monument(canvas, centre, size + em, ink)
            sides = extent + em * np.array((dice.scale(0.35, 1.2), dice.scale(0.35, 1.2)))
            canvas.fill([curves.box(centre, sides[0], sides[1], dice.gauss(0, 0.2))], ink, ink=True)


def _divided(dice: Dice, low: Array, high: Array, least: Array) -> list[tuple[Array, Array]]:
    """The middles and sizes of a rectangle's rooms. Some stay halls."""
    fitting = (high - low) // least
    axis = int(np.argmax(fitting))
    if fitting[axis] < 2 or dice.chance(0.15):
        return [((low + high) / 2, high - low)]
    near, far = high.copy(), low.copy()
    near[axis] = far[axis] = low[axis] + (high - low)[axis] * dice.randrange(1, int(fitting[axis])) / fitting[axis]
    return _divided(dice, low, near, least) + _divided(dice, far, high, least)


def rooms(labels: Lettering, pen: Pen, ink: Colour, width: float, centre: Array, angle: float) -> Array:
    """A building whose rooms are hardly larger than their letters. Returns its size."""
    dice, canvas = labels.dice, labels.canvas
    em, key, lettered = pen.type.size / canvas.zoom, dice.pick(IN_ROOMS), dice.choice((0, 0.7, 1, 1, 1))
    least = em * np.array((dice.scale(0.6, 1.6) + 0.5 * (key == "numbers"), dice.scale(0.72, 1.6))) + width
    size = least * dice.sample((dice.choice((1, 2, 2, 3)), dice.randint(1, 8)), 2)
    if not labels.is_free(outline := curves.box(centre, size[0], size[1], angle)):
        return size
    canvas.fill([outline], canvas.paper)
    for offset, sides in _divided(dice, -size / 2, size / 2, least):
        middle = centre + curves.turned(offset, angle)
        canvas.stroke([curves.box(middle, sides[0], sides[1], angle)], ink, width, blunt=True)
        if dice.chance(lettered):
            labels.add(dice.choice(SIGNS[key]), pen, middle + dice.array.normal(0, 0.05 * em, 2), angle)
    return size
