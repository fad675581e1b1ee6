"""Point symbols: the things most like letters."""

from __future__ import annotations

import math

import numpy as np

from ...algorithms.method import Array
from . import curves, fonts
from .canvas import Canvas
from .dice import Colour, Dice

ORIGIN = np.zeros(2)


def _tree(dice: Dice) -> list[Array]:
    turns = np.linspace(1.9, dice.uniform(6.4, 7.8), 36)
    lobes = 0.7 + dice.uniform(0, 0.3) * np.abs(np.sin(turns * dice.uniform(2, 5)))
    crown = np.column_stack((np.cos(turns) * dice.uniform(0.7, 1), np.sin(turns))) * lobes[:, None] - (0, 0.2)
    trunk = np.array(((0, dice.uniform(0, 0.5)), (0, 1.1), (dice.uniform(0, 0.9), 1.1)))
    shade = [crown[-14:] * share for share in (0.85, 0.65, 0.4)]
    return [crown, trunk, *shade][: dice.randint(1, 5)]


def _conifer(dice: Dice) -> list[Array]:
    tiers = np.linspace(-1, 0.3, dice.randint(2, 5))
    boughs = [np.array(((-0.55 - y * 0.3, y + 0.45), (0, y), (0.55 + y * 0.3, y + 0.45))) for y in tiers]
    return [*boughs, np.array(((0, -1), (0, 1.1), (dice.uniform(0, 0.7), 1.1)))]


def _tuft(dice: Dice) -> list[Array]:
    fan, xs = dice.uniform(1, 1.8), np.linspace(-0.7, 0.7, dice.choice((2, 3, 5, 7)))
    blades = [np.array(((x, 0.3), (x * fan, -0.6 + abs(x) * 0.6))) for x in xs]
    return blades + [np.array(((-1.3 + y, y), (1.3 - y, y))) for y in (0.35, 0.7)[: dice.randrange(3)]]


def _star(dice: Dice) -> list[Array]:
    arms = dice.choice((4, 4, 6, 8, 12))
    ends = curves.ellipse(ORIGIN, 0.8, corners=arms, angle=dice.choice((0, 0.785)))[:-1]
    return list(np.stack((ends * (0.4 if arms > 8 else 0), ends), 1))


def _ring(dice: Dice) -> list[Array]:
    corners = dice.choice((14, 14, 14, 3, 4))
    rings = [
        curves.ellipse(ORIGIN, radius, corners=corners, angle=0.785 if corners == 4 else 0.524)
        for radius in (0.6, 0.08)
    ]
    return rings[: dice.randint(1, 2)]


def _mound(dice: Dice) -> list[Array]:
    xs = np.linspace(-1, 1, 9)
    hill = np.column_stack((xs, np.abs(xs) ** dice.uniform(1, 2) * 0.9 - 0.5))
    return [hill, *(np.array((point, point + np.array((-0.3, 0.4)))) for point in hill[4 : dice.choice((4, 8))])]


def _scrub(dice: Dice) -> list[Array]:
    return [curves.blob(dice, dice.array.normal(0, 0.5, 2), 0.35)[:80:5] for _ in range(dice.randint(1, 4))]


def _church(dice: Dice) -> list[Array]:
    body = curves.ellipse(np.array((0, 0.5)), 0.45, corners=dice.choice((4, 12)), angle=0.785)
    return [body, np.array(((0, 0.1), (0, -1))), np.array(((-0.4, -0.6), (0.4, -0.6)))]


SIGNS = {_tree: 4, _conifer: 2, _tuft: 3, _star: 1.5, _ring: 2, _mound: 1, _scrub: 1.5, _church: 0.6}


def signs(canvas: Canvas, centres: Array, ink: Colour, size: float, width: float) -> None:
    dice = canvas.dice
    kinds = [dice.pick(SIGNS)(dice) for _ in range(dice.choice((1, 1, 2, 3)))]
    vary = dice.choice((0, 0.2))
    paths = []
    for centre in centres:
        scale = size * (1 + dice.uniform(-vary, vary))
        paths += [centre + part * scale for part in dice.choice(kinds)]
    canvas.stroke(paths, ink, min(width, size / 4))


def town(canvas: Canvas, centre: Array, ink: Colour, radius: float, width: float) -> None:
    dice = canvas.dice
    if dice.chance(0.15):  # a fort, a mission or a site of antiquity
        arms = curves.ellipse(centre, radius * 1.7, corners=4, angle=dice.choice((0, 0, dice.gauss(0, 0.3))))[:4]
        canvas.stroke([arms[::2], arms[1::2]], ink, width * dice.uniform(1, 1.8), blunt=True)
        canvas.dots(arms[: dice.choice((0, 4))], ink, width * 2.6)
        return
    corners = dice.pick({20: 8, 4: 1.5, 3: 0.7})
    ring = curves.ellipse(centre, radius, corners=corners, angle=math.pi / 4 if corners == 4 else math.pi / 6)
    if dice.chance(0.45):
        canvas.fill([centre + (ring - centre) * 0.75], ink, ink=True)
        return
    canvas.fill([ring], canvas.paper)
    canvas.stroke([ring], ink, width)
    if dice.chance(0.3):
        canvas.dots(centre[None], ink, radius * dice.uniform(0.4, 1.1))


def icon(canvas: Canvas, centre: Array, ink: Colour, size: float) -> None:
    dice = canvas.dice
    if size < 70 and dice.chance(0.2):
        canvas.fill([curves.rounded_box(centre, size * 1.3, size * 1.3, size * dice.choice((0.1, 0.7)))], ink, ink=True)
        ink = canvas.paper
    elif size < 70 and dice.chance(0.2):
        canvas.stroke(
            [curves.rounded_box(centre, size * 1.2, size * 1.2, size * dice.choice((0.1, 0.7)))], ink, size / 14
        )
    canvas.stamp(fonts.pictogram(dice, size * canvas.zoom), centre, ink)


def badges(canvas: Canvas, size: float) -> None:
    """Rows of pictograms on discs and plates, which stand together as the letters of a word do."""
    dice = canvas.dice
    corner, colour = size * dice.choice((0.1, 0.5)), dice.choice((dice.dark(), dice.vivid()))
    for _ in range(dice.randint(1, 4)):
        start, step = canvas.point(), curves.heading(dice.choice((0, 0, math.pi / 2))) * size * dice.uniform(1.05, 1.6)
        for centre in start + np.arange(dice.randint(1, 5))[:, None] * step:
            canvas.fill([curves.rounded_box(centre, size, size, corner)], colour, ink=True)
            if dice.chance(0.8):
                canvas.stamp(fonts.pictogram(dice, 0.75 * size * canvas.zoom), centre, (1, 1, 1))


def illustration(canvas: Canvas, centre: Array, size: float) -> None:
    """Flat art: a few pictograms and bars laid over each other."""
    dice = canvas.dice
    colours = [dice.dark(), dice.any_colour(), dice.any_colour()]
    for index in range(dice.randint(1, 4)):
        place, part = centre + dice.array.normal(0, size / 4, 2), size * dice.uniform(0.25, 1) ** bool(index)
        if dice.chance(0.75):
            canvas.stamp(fonts.pictogram(dice, part * canvas.zoom), place, dice.choice(colours))
            continue
        height, colour, blunt = part * dice.uniform(0.04, 0.16), dice.choice(colours), dice.chance(0.5)
        for row in range(dice.randint(2, 5)):
            ends = np.array(((-part / 2, 0), (part * dice.uniform(0, 0.5), 0))) + np.array((0, row * height * 1.8))
            canvas.stroke([place + ends], colour, height, blunt=blunt)


def arrow(canvas: Canvas, ink: Colour, width: float) -> None:
    dice = canvas.dice
    path = curves.wander(dice, canvas.point(), dice.scale(20, 180), dice.choice((0, 0, 0.6)))
    ahead = (path[-1] - path[-2]) / np.hypot(*(path[-1] - path[-2])) * (5 + 2 * width)
    across = ahead[::-1] * (-1, 1) * dice.uniform(0.25, 0.7)
    head = path[-1] + np.array((across - ahead, ahead * 0.4, -across - ahead))
    canvas.stroke([path], ink, width, blunt=True)
    if dice.chance(0.7):
        canvas.fill([head], ink, ink=True)
    else:
        canvas.stroke([head], ink, width, blunt=True)
