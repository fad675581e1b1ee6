"""Walls and solid buildings, whose strokes are as thick and as square as those of bold capitals."""

from __future__ import annotations

import math

import numpy as np

from ...algorithms.method import Array
from . import curves, patterns
from .canvas import Canvas
from .dice import Colour, Dice


def _walls(dice: Dice, low: Array, high: Array, room: float) -> list[Array]:
    """Divides a rectangle again and again, down to about the size of a `room`."""
    axis = int(np.argmax(high - low))
    if (high - low)[axis] < room * dice.uniform(0.9, 2.2):
        return []
    near, far = high.copy(), low.copy()
    near[axis] = far[axis] = low[axis] + (high - low)[axis] * dice.uniform(0.25, 0.75)
    return [np.array((far, near)), *_walls(dice, low, near, room), *_walls(dice, far, high, room)]


def _with_doors(dice: Dice, wall: Array, door: float) -> list[Array]:
    length = math.dist(*wall)
    if length < 1.5 * door or dice.chance(0.25):
        return [wall]
    start = dice.uniform(0, length - door)
    jambs = wall[0] + np.outer((start, start + door), wall[1] - wall[0]) / length
    return [np.array((wall[0], jambs[0])), *_with_doors(dice, np.array((jambs[1], wall[1])), door * 1.3)]


def house(canvas: Canvas, centre: Array, size: Array, room: float, thickness: float, ink: Colour, angle: float) -> None:
    """A ground plan. Its walls are solid, outlined or hatched, and some have fallen."""
    dice, outline = canvas.dice, curves.box(np.zeros(2), *size)
    walls = [*np.stack((outline[:-1], outline[1:]), 1), *_walls(dice, -size / 2, size / 2, room)]
    standing = dice.choice((1, 1, 0.85, 0.6))
    pieces = [piece for wall in walls for piece in _with_doors(dice, wall, room * 0.35) if dice.chance(standing)]
    style, tremor, rings = dice.pick({"solid": 7, "outlined": 1.5, "hatched": 1}), dice.choice((0, 0.04, 0.12)), []
    for start, end in pieces:
        breadth = thickness * dice.choice((1, 1, 1, 0.6, 1.5))
        ring = curves.box((start + end) / 2, *np.abs(end - start) + breadth)
        ring[:-1] += dice.array.normal(0, tremor * breadth, (4, 2))
        ring[-1] = ring[0]
        rings.append(centre + curves.turned(ring, angle))
    if style == "solid":
        canvas.fill(rings, ink, ink=True)
        return
    canvas.stroke(rings, ink, dice.uniform(2, 4), blunt=True)
    canvas.fill(rings, canvas.paper)
    if style == "hatched" and rings:
        patterns.hatch(canvas, rings, ink, 1)


def monument(canvas: Canvas, centre: Array, size: float, ink: Colour) -> None:
    """A church or a palace as a solid shape: wings, an apse and courtyards."""
    dice, angle = canvas.dice, canvas.dice.angle()
    wings = [curves.box(centre, size, size * dice.uniform(0.2, 0.7), angle)]
    for _ in range(dice.randint(1, 5)):
        place = centre + curves.turned(dice.array.uniform(-0.45, 0.45, 2) * (size, size * 0.6), angle)
        wings.append(curves.box(place, size * dice.uniform(0.1, 0.3), size * dice.uniform(0.2, 0.8), angle))
    if dice.chance(0.4):
        wings.append(curves.ellipse(centre + curves.heading(angle) * size / 2, size * 0.15))
    canvas.fill(wings, ink, ink=True)
    for _ in range(dice.choice((0, 0, 1, 2))):
        place = centre + curves.heading(angle) * size * dice.uniform(-0.35, 0.35)
        length, breadth = dice.array.uniform(0.1, 0.35, 2) * size
        yard = curves.box(place, length, breadth, angle)
        canvas.fill([dice.choice((yard, yard, curves.ellipse(place, size * 0.16)))], canvas.paper)


def colonnade(canvas: Canvas, path: Array, ink: Colour, radius: float) -> None:
    """Columns, piers or buttresses in a row."""
    dice = canvas.dice
    points, normals = curves.along(path, radius * dice.uniform(3, 7))
    kind = dice.randrange(4)
    if kind == 0:
        canvas.dots(points, ink, 2 * radius)
    elif kind == 1:
        canvas.stroke([curves.ellipse(point, radius, corners=dice.choice((4, 14))) for point in points], ink, 1.3)
    else:
        tips = points + normals * radius * dice.scale(2, 10)
        canvas.stroke(np.stack((points, tips), 1), ink, radius * dice.uniform(0.9, 2), blunt=True)
        canvas.dots(tips[: dice.choice((0, 0, len(tips)))], ink, radius * 2.6)
        canvas.stroke([path] * (kind == 3), ink, radius * dice.uniform(0.3, 2), blunt=True)


def rampart(canvas: Canvas, ink: Colour, thickness: float) -> None:
    """A curtain wall with towers at its corners."""
    dice = canvas.dice
    path = curves.cornered(
        dice, canvas.point(), 1.5 * canvas.side, dice.uniform(0.3, 1.3), thickness * dice.uniform(6, 20), dice.angle()
    )
    canvas.stroke([path], ink, thickness, dice.choice(((), (), (thickness * 5, thickness))), blunt=True)
    corners, radius = dice.choice((4, 5, 16, 16)), thickness * dice.uniform(1, 2.6)
    for point in path:
        angle = dice.angle()
        canvas.fill([curves.ellipse(point, radius, corners=corners, angle=angle)], ink, ink=True)
        if dice.chance(0.6):
            canvas.fill([curves.ellipse(point, radius * dice.uniform(0.3, 0.65), 1, corners, angle)], canvas.paper)
            gate = np.array((point, point + curves.heading(angle) * radius * 1.2))
            canvas.stroke([gate] * dice.randrange(2), canvas.paper, radius * 0.5, ink=False, blunt=True)


def stairs(canvas: Canvas, ink: Colour, width: float, angle: float) -> None:
    dice = canvas.dice
    tread, breadth, start = width * dice.uniform(2.2, 6), dice.scale(8, 40), canvas.point()
    steps = start + np.arange(dice.randint(3, 12))[:, None] * curves.heading(angle) * tread
    canvas.stroke([curves.box(step, tread, breadth, angle) for step in steps], ink, width, blunt=True)


def cross(canvas: Canvas, centre: Array, ink: Colour, size: float, width: float) -> None:
    """A church on a town plan."""
    dice = canvas.dice
    arms = np.array((((0, -1), (0, dice.choice((1, 1.6)))), ((-1, 0), (1, 0)))) * size / 2
    arms = centre + curves.turned(arms, dice.choice((0, 0, dice.angle())))
    canvas.stroke(arms, ink, width, blunt=True)
    canvas.dots(arms.reshape(-1, 2)[: dice.choice((0, 4))], ink, width * 1.8)
