"""Graphics of old field sheets that repeat, or bend, at about the size of letters."""

from __future__ import annotations

import math

import numpy as np

from ...algorithms.method import Array
from . import curves, linework, patterns, streets
from .canvas import Canvas
from .dice import Colour, mix


def _stretch(canvas: Canvas, shortest: float, longest: float) -> Array:
    dice = canvas.dice
    return curves.wander(dice, canvas.point(), dice.scale(shortest, longest), dice.uniform(0, 0.8))


def section_lines(canvas: Canvas, ink: Colour, width: float) -> None:
    """A grid of dots so close that a scan all but joins them."""
    dice = canvas.dice
    angle, step = dice.choice((0, dice.gauss(0, 0.01), dice.angle())), dice.scale(60, 220)
    grid = linework.grid(canvas, angle, step)
    dot = dice.uniform(0.9, 2)
    dash = (dice.choice((0.01, dice.uniform(0.3, 2))), dot * dice.uniform(1.2, 2.6))
    canvas.stroke(grid, mix(ink, canvas.paper, dice.uniform(0, 0.5)), dot, dash)


def zigzag(canvas: Canvas, ink: Colour, width: float) -> None:
    """A trench, or hairpin bends."""
    dice = canvas.dice
    step = dice.scale(2.5, 12)
    points, normals = curves.along(_stretch(canvas, 50, 260), step)
    sides = np.resize((1, -1), len(points)) * dice.array.uniform(dice.uniform(0.2, 1), 1, len(points))
    corners = points + normals * sides[:, None] * step * dice.uniform(0.6, 2.2)
    canvas.stroke([corners], ink, min(width * dice.scale(1, 2.5), step * 0.6))


def combs(canvas: Canvas, ink: Colour, width: float) -> None:
    """A front line, or a scarp, in short lengths."""
    dice = canvas.dice
    gap, teeth = dice.scale(2.6, 8), dice.randint(3, 9)
    points, normals = curves.along(_stretch(canvas, 50, 300), gap)
    tips, width = points + normals * dice.scale(4, 14), min(width * dice.scale(1, 2), gap * 0.55)
    for start in range(0, len(points), teeth + dice.randrange(3)):
        part = slice(start, start + teeth)
        canvas.stroke(np.stack((points[part], tips[part]), 1), ink, width, blunt=True)
        canvas.stroke([points[part]], ink, width * 1.5, blunt=True)


def meander(canvas: Canvas, ink: Colour, width: float) -> None:
    """A stream in tight loops, which look like handwriting."""
    dice = canvas.dice
    loop, samples = dice.scale(14, 60), 240
    length = loop * dice.uniform(4, 14)
    phase = np.cumsum(np.exp(0.4 * dice.field((1, samples), 15)[0])) * (length / samples) * 2 * math.pi / loop
    bearing = dice.angle() + np.sin(phase) * (1.4 + 0.4 * dice.field((1, samples), 20)[0])
    path = canvas.point() + np.cumsum(np.column_stack((np.cos(bearing), np.sin(bearing))), axis=0) * length / samples
    onward = [curves.starting_at(curves.wander(dice, end, 200, 0.4), end) for end in path[[0, -1]]]
    canvas.stroke([path, *onward], ink, min(width * dice.scale(1, 5), loop / 9))


def terraces(canvas: Canvas, ink: Colour, width: float) -> None:
    """Long hatched houses and sheds along a road."""
    dice = canvas.dice
    road, depth = _stretch(canvas, 200, 700), dice.scale(5, 20)
    canvas.stroke([road, curves.beside(road, -dice.uniform(6, 16))], ink, width * 1.2)
    rings = []
    for point, normal in zip(*curves.along(road, depth * dice.uniform(2, 5))):
        length, setback = depth * dice.scale(0.8, 5), depth * dice.choice((0.5, dice.uniform(0.5, 2.5)))
        turn = math.atan2(*normal[::-1]) + dice.choice((0, 1, 1, 1)) * math.pi / 2
        rings.append(curves.box(point + normal * setback, length, depth * dice.uniform(0.7, 1.1), turn))
    canvas.fill(rings, canvas.paper)
    canvas.stroke(rings, ink, width, blunt=True)
    patterns.hatch(canvas, rings, ink, width * dice.uniform(0.6, 1.1))


def hamlet(canvas: Canvas, ink: Colour, width: float) -> None:
    """Rows of very small solid houses, often red."""
    dice = canvas.dice
    rings = streets.footprints(canvas, dice.angle(), dice.scale(2.5, 7), canvas.count(3, 16))
    canvas.fill(rings, dice.choice((ink, mix(ink, (0.75, 0.2, 0.15), dice.uniform(0.5, 1)))), ink=True)


def knolls(canvas: Canvas, ink: Colour, width: float) -> None:
    """Small hills, as rings or crescents of radiating strokes."""
    dice = canvas.dice
    gap, reach = dice.uniform(1.8, 5), dice.scale(3, 11)
    colour = mix(ink, canvas.paper, dice.uniform(0, 0.5))
    for _ in range(canvas.count(2, 7)):
        points, normals = curves.along(curves.blob(dice, canvas.point(), dice.scale(6, 30)), gap)
        lengths = normals * reach * dice.array.uniform(0.3, 0.6, (len(points), 1))
        strokes = np.stack((points - lengths, points + lengths), 1)
        canvas.stroke(strokes[: int(len(points) * dice.uniform(0.5, 1.2))], colour, width * 0.9)


# How often each is drawn on a sheet.
ODDS = {section_lines: 0.4, zigzag: 0.3, combs: 0.3, meander: 0.4, terraces: 0.6, hamlet: 0.3, knolls: 0.3}
