"""Towns: a street network and its buildings."""

from __future__ import annotations

import math

import numpy as np

from ...algorithms.method import Array
from . import curves, patterns
from .canvas import Canvas
from .dice import Colour, Dice


def network(canvas: Canvas, block: float) -> tuple[list[Array], list[Array], float]:
    """Main roads, side streets and the grid's angle."""
    dice, side = canvas.dice, canvas.side
    angle = dice.choice((0, dice.gauss(0, 0.15), dice.angle(), dice.angle()))
    disorder = dice.choice((0.0, 0.02, 0.08, 0.25))
    main, minor = list[Array](), list[Array]()
    for turn in (0, math.pi / 2):
        stop = -0.7 * side
        while (stop := stop + block * dice.uniform(0.5, 1.6)) < 0.7 * side:
            through = side / 2 + curves.heading(angle + turn + math.pi / 2) * stop
            direction = angle + turn + dice.gauss(0, disorder)
            if dice.chance(0.55):
                path = curves.wander(dice, through, 1.5 * side, disorder, angle=direction)[::3]
                (main if dice.chance(0.3) else minor).append(path)
                continue
            for _ in range(max(1, int(side / block / 2))):
                start = through + curves.heading(direction) * dice.uniform(-0.6, 0.6) * side
                minor.append(curves.wander(dice, start, block * dice.uniform(0.6, 3), 2 * disorder, angle=direction))
    main += [curves.wander(dice, canvas.point(), 2 * side, dice.uniform(0, 0.5)) for _ in range(dice.randrange(2))]
    main += [curves.beside(path, dice.uniform(10, 28)) for path in main if dice.chance(0.3)]
    for path in (main + minor)[:60] if dice.chance(0.5) else ():  # blind alleys, whose ends look like a U
        points, normals = curves.along(path, block * dice.uniform(0.25, 0.9))
        ends = points + normals * dice.array.uniform(-0.45, 0.45, (len(points), 1)) * min(block, 110)
        minor += list(np.stack((points, ends), 1)[dice.array.random(len(points)) < dice.choice((0, 0.3, 0.7))])
    if dice.chance(0.15):
        minor.append(curves.ellipse(canvas.point(), dice.uniform(12, 45)))
    return main, minor, angle


def _footprint(dice: Dice, centre: Array, width: float, height: float, angle: float) -> Array:
    if dice.chance(0.6):
        return curves.box(centre, width, height, angle)
    a, b, c = dice.uniform(-0.7, 0.2), dice.uniform(0.3, 0.8), dice.uniform(-0.5, 0.6)
    notch = ((1, c), (a, c), (a, 1)) if dice.chance(0.6) else ((1, 1), (b, 1), (b, c), (a, c), (a, 1))
    ring = np.array(((-1, -1), (1, -1), *notch, (-1, 1), (-1, -1))) * (width / 2, height / 2)
    return centre + curves.turned(ring, angle + dice.randrange(4) * math.pi / 2)


def footprints(canvas: Canvas, angle: float, size: float, rows: int) -> list[Array]:
    """Rows of buildings, which are spaced much as letters are."""
    dice, rings = canvas.dice, []
    for _ in range(min(rows, 120)):
        place, turn = canvas.point(), angle + dice.choice((0, math.pi / 2)) + dice.gauss(0, 0.06)
        depth, gap = size * dice.scale(0.6, 1.8), dice.choice((0, dice.uniform(0.15, 0.7)))
        for _ in range(dice.randint(1, 7)):
            width = size * dice.scale(0.5, 1.6)
            place = place + curves.heading(turn) * width / 2
            rings.append(_footprint(dice, place, width, depth * dice.uniform(0.8, 1.2), turn))
            place = place + curves.heading(turn) * (width / 2 + gap * size)
    return rings


def roadside(canvas: Canvas, road: Array, size: float) -> list[Array]:
    """A village: houses along both sides of a stretch of road."""
    dice, (points, normals) = canvas.dice, curves.along(road, size * 1.4)
    inside = np.flatnonzero((np.abs(points - canvas.side / 2) < canvas.side / 2).all(axis=1))
    return [
        _footprint(
            dice,
            points[at] + normals[at] * side * size * dice.uniform(0.8, 1.5),
            size * dice.scale(0.5, 1.6),
            size * dice.scale(0.5, 2),
            math.atan2(*normals[at][::-1]),
        )
        for at in inside[:30]
        for side in (1, -1)
        if dice.chance(0.6)
    ]


def frontage(dice: Dice, road: Array, breadth: float, size: float) -> list[Array]:
    """A town: lots that stand wall to wall along a street, where its name spills over them."""
    points, normals = curves.along(road, size)
    setback, rings = breadth / 2 + dice.choice((0, dice.uniform(1, 9))), []
    for side in (1, -1):
        walls = np.flatnonzero(dice.array.random(len(points)) < 0.7)
        for start, stop in zip(walls, walls[1:]):
            if dice.chance(0.7):
                front, outward = points[[start, stop]], side * normals[[start, stop]]
                near = front + outward * (setback + dice.choice((0, 0, dice.uniform(0, 5))))
                far = near + outward * size * dice.scale(0.6, 3)
                rings.append(np.vstack((near, far[::-1], near[:1])))
    return rings


def buildings(canvas: Canvas, rings: list[Array], ink: Colour, width: float, fill: Colour, style: str) -> None:
    if style == "solid":
        canvas.fill(rings, ink, ink=True)
        return
    for start in range(0, len(rings), 4):  # later ones cover earlier ones, so that outlines do not cross
        canvas.fill(rings[start : start + 4], fill)
        if style != "flat":
            canvas.stroke(rings[start : start + 4], ink, width, blunt=True)
    if style == "hatched" and rings:
        patterns.hatch(canvas, rings, ink, max(0.9, width * 0.7))


def roads(
    canvas: Canvas, classes: list[tuple[list[Array], float, Colour]], casing: Colour | None, width: float
) -> None:
    """Each class is its paths, their width and their fill."""
    blunt = canvas.dice.chance(0.3)
    for paths, breadth, _ in classes if casing else ():
        canvas.stroke(paths, casing or (), breadth + 2 * width, blunt=blunt)
    for paths, breadth, fill in classes:
        canvas.stroke(paths, fill, breadth, ink=casing is None and breadth < 7, blunt=blunt)
        canvas.routes += [path for path in paths if len(path) > 2]
