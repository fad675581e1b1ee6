"""What is ruled on a generated sheet as straight as its grid: canals, which are no part of that, and its frame."""

from __future__ import annotations

import numpy as np
from skimage.measure import points_in_poly

from ...algorithms.lines.kinds import GRID, WATER
from ...algorithms.method import Array
from ..maps import curves
from .sheets import Survey

IRRIGATED, FRAMED = 0.13, 0.18  # shares of the sheets


def _irrigate(survey: Survey) -> None:
    """On a surveyed plain, canals and drains run beside the roads."""
    dice, side, width = survey.dice, survey.canvas.side, survey.width
    step, weight = dice.scale(120, 600), dice.uniform(0.9, 1.8)
    for turn, share in zip((0, np.pi / 2), dice.array.permutation((0.9, dice.uniform(0, 0.8)))):
        for offset in np.arange(-side / 2, side / 2, step) + dice.uniform(0, step):
            if not dice.chance(share):
                continue
            start = dice.choice((-1, -1, dice.uniform(-0.5, 0.2))) * side
            path = side / 2 + curves.turned(np.array(((start, offset), (side, offset))), survey.north + turn)
            gap, dash = width * 0.8 + dice.scale(0.7, 3), dice.choice(((), (), (dice.scale(5, 14), 4)))
            if dice.chance(0.85):
                survey.line([curves.beside(path, way * gap) for way in (-1, 1)], survey.black, 0.8, dash)
            banks = [way * (gap + width * weight + dice.scale(1, 5)) for way in dice.choice(((1,), (-1,), (-1, 1)))]
            survey.line([curves.beside(path, bank) for bank in banks], survey.water, weight, (), WATER)


def _within(path: Array, ring: Array) -> list[Array]:
    points = curves.along(path, 2)[0]
    is_inside = points_in_poly(points, ring)
    cuts = np.flatnonzero(np.diff(is_inside)) + 1
    return [part for part, own in zip(np.split(points, cuts), np.split(is_inside, cuts)) if own[0] and len(part) > 1]


def _frame(survey: Survey) -> None:
    """The neatline, and in the margin beyond it the bars of the minutes and a heavy rule."""
    dice, canvas, black = survey.dice, survey.canvas, survey.black
    is_shown = (dice.array.random(4) < 0.3) | (np.arange(4) == dice.randrange(4))
    insets = np.where(is_shown, dice.array.uniform(15, 0.3 * canvas.side, 4), -100)
    low, high, angle = insets[:2], canvas.side - insets[2:], dice.choice((0, dice.gauss(0, 0.01)))

    def rule(outset: float) -> Array:
        width, height = high - low + 2 * outset
        return curves.box((low + high) / 2, width, height, angle)

    canvas.overprint(False)
    canvas.fill([rule(canvas.side), rule(0)[::-1]], canvas.paper)
    survey.drawn = [(part, kind, level) for path, kind, level in survey.drawn for part in _within(path, rule(0))]
    survey.line([rule(0)], black, dice.uniform(0.7, 1.3), (), GRID)
    outset, bar = dice.scale(5, 40), dice.scale(3, 8)
    if dice.chance(0.6):
        survey.line([rule(outset), rule(outset + bar)], black, dice.uniform(0.7, 1.1), (), GRID)
        canvas.stroke([rule(outset + bar / 2)], black, bar, [dice.scale(30, 250)] * 2, blunt=True)
        survey.drawn.append((rule(outset + bar / 2), GRID, 0))
    if dice.chance(0.7):
        survey.line([rule(outset + bar + dice.scale(2, 12))], black, dice.uniform(1.5, 4.5), (), GRID)


def add_rulings(survey: Survey) -> None:
    if survey.water != survey.black and survey.dice.chance(IRRIGATED):
        _irrigate(survey)
    if survey.dice.chance(FRAMED):
        _frame(survey)
