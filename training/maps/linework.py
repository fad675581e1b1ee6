"""Kinds of line."""

from __future__ import annotations

import math
from collections.abc import Callable

import cv2
import numpy as np
from skimage.measure import find_contours

from ...algorithms.method import Array
from . import curves, symbols
from .canvas import Canvas
from .dice import Colour


def plain(canvas: Canvas, path: Array, ink: Colour, width: float) -> None:
    canvas.stroke([path], ink, width)


def heavy(canvas: Canvas, path: Array, ink: Colour, width: float) -> None:
    canvas.stroke([path], ink, width * canvas.dice.scale(1.5, 7), blunt=True)


def dashed(canvas: Canvas, path: Array, ink: Colour, width: float) -> None:
    dice = canvas.dice
    width *= dice.scale(0.9, 2.8)
    dash, gap = width * dice.scale(1.5, 9), width * dice.uniform(0.7, 3)
    pattern = [dash, gap] + [width, gap] * dice.choice((0, 0, 1, 1, 2))
    canvas.stroke([path], ink, width, pattern, blunt=dice.chance(0.8))


def dotted(canvas: Canvas, path: Array, ink: Colour, width: float) -> None:
    width *= canvas.dice.uniform(1, 2.8)
    canvas.stroke([path], ink, width, (0.01, width * canvas.dice.uniform(1.5, 4)))


def double(canvas: Canvas, path: Array, ink: Colour, width: float) -> None:
    dice = canvas.dice
    gap = width + dice.scale(0.6, 7)
    dash = (dice.uniform(3, 12), dice.uniform(2, 6)) if dice.chance(0.45) else ()
    canvas.stroke([curves.beside(path, gap)], ink, width * dice.choice((1, 1, 1.8)), dash, blunt=True)
    canvas.stroke([curves.beside(path, -gap)], ink, width, dash if dice.chance(0.8) else (), blunt=True)


def ticked(canvas: Canvas, path: Array, ink: Colour, width: float) -> None:
    dice = canvas.dice
    points, normals = curves.along(path, dice.scale(4, 22))
    reach = dice.uniform(2, 6) + width
    canvas.stroke([path], ink, width * dice.scale(1, 3))
    canvas.stroke(np.stack((points - normals * reach * dice.choice((0, 1)), points + normals * reach), 1), ink, width)
    if dice.chance(0.3):
        canvas.stroke([curves.beside(path, reach)], ink, width)


def railway(canvas: Canvas, path: Array, ink: Colour, width: float) -> None:
    gauge, dash = canvas.dice.uniform(2, 7), canvas.dice.scale(4, 22)
    canvas.stroke([path], ink, gauge + 2 * width, blunt=True)
    canvas.stroke([path], canvas.paper, gauge, (dash, dash), ink=False, blunt=True)


def embankment(canvas: Canvas, path: Array, ink: Colour, width: float) -> None:
    dice = canvas.dice
    points, normals = curves.along(path, dice.uniform(2.2, 4) * max(1, width))
    reach = dice.scale(4, 16) * np.abs(1 + 0.35 * dice.field((1, len(points)), dice.scale(1, 12))[0])[:, None]
    half = normals[:, ::-1] * (1, -1) * width * 0.8
    for side in (1, -1)[: dice.randint(1, 2)]:
        base = points + side * normals * dice.uniform(0, 6)
        canvas.fill(np.stack((base - half, base + half, base + side * normals * reach), 1), ink, ink=True)


def beaded(canvas: Canvas, path: Array, ink: Colour, width: float) -> None:
    """Crosses, rings, slashes or teeth in a row, as on borders, fences and power lines."""
    dice = canvas.dice
    radius = dice.uniform(2.2, 6)
    points, normals = curves.along(path, radius * dice.uniform(2.6, 8))
    across, ahead = normals * radius, normals[:, ::-1] * (1, -1) * radius
    kind = dice.randrange(5)
    if kind == 0:
        canvas.stroke([curves.ellipse(point, radius * 0.7, corners=10) for point in points], ink, width)
    elif kind == 1:
        canvas.fill(np.stack((points - ahead, points + ahead, points + across * 1.4), 1), ink, ink=True)
    else:
        arms = ((across, ahead), (across + ahead, across - ahead), (across + ahead * 0.6,))[kind - 2]
        for arm in arms:
            for shift in (-0.7, 0, 0.7) if kind == 4 else (0,):
                canvas.stroke(np.stack((points - arm, points + arm), 1) + ahead[:, None] * shift, ink, width)
    if dice.chance(0.6):
        canvas.stroke([path], ink, width, (9, 6) if dice.chance(0.4) else ())


def track(canvas: Canvas, path: Array, ink: Colour, width: float) -> None:
    """Two rows of short dashes, which are as wide together as small lettering is high."""
    dice = canvas.dice
    gap, dash = width * 0.7 + dice.uniform(0.5, 2.5), (dice.uniform(3, 12), dice.uniform(2, 6))
    canvas.stroke([curves.beside(path, gap), curves.beside(path, -gap)], ink, width, dash, blunt=True)


def avenue(canvas: Canvas, path: Array, ink: Colour, width: float) -> None:
    """A row of rings or trees, alone or beside a line."""
    dice = canvas.dice
    radius = dice.scale(1.6, 5)
    for side in (1, -1)[: dice.choice((1, 1, 2))]:
        points = curves.along(curves.beside(path, side * radius * dice.uniform(1.5, 3)), radius * dice.scale(2.6, 9))[0]
        if dice.chance(0.7):
            canvas.stroke(
                [curves.ellipse(point, radius, corners=12) for point in points],
                ink,
                min(width * dice.scale(1, 2), radius * 0.7),
            )
        else:
            symbols.signs(canvas, points, ink, radius * 2, width)
    if dice.chance(0.6):
        canvas.stroke([path], ink, width)


STYLES: dict[Callable[[Canvas, Array, Colour, float], None], float] = {
    **{plain: 5, heavy: 1.2, dashed: 3, dotted: 1, double: 2.2},
    **{ticked: 1.2, railway: 0.6, embankment: 0.8, beaded: 0.9, track: 1.1, avenue: 1},
}


def route(canvas: Canvas, ink: Colour, width: float) -> None:
    dice, length = canvas.dice, canvas.side * canvas.dice.uniform(0.5, 2.2)
    if dice.chance(0.35):
        turn = math.pi / 2 if dice.chance(0.5) else dice.uniform(0, 1.2)
        path = curves.cornered(dice, canvas.point(), length, turn, dice.scale(25, 250), dice.choice((0, dice.angle())))
    else:
        path = curves.wander(dice, canvas.point(), length, dice.uniform(0, 0.6))
    dice.pick(STYLES)(canvas, path, ink, width * dice.uniform(0.8, 1.3))
    canvas.routes.append(path)


def river(canvas: Canvas, ink: Colour, width: float) -> None:
    dice = canvas.dice
    angle, wiggle = dice.angle(), dice.uniform(0.3, 1.1)
    path = curves.wander(dice, canvas.point(), dice.uniform(120, 700), 0.45, wiggle, angle)
    for index, part in enumerate(np.array_split(np.arange(len(path)), 4)):
        canvas.stroke([path[part[0] : part[-1] + 2]], ink, width * (0.8 + 0.3 * index))
    if dice.chance(0.2):
        canvas.stroke([path + curves.heading(angle + 1.57) * dice.uniform(3, 7)], ink, width)
    for _ in range(dice.randrange(5)):
        branch = curves.wander(dice, path[0], dice.scale(15, 160), 0.4, wiggle, angle + dice.choice((-2.3, 2.3)))
        canvas.stroke([curves.starting_at(branch, path[dice.randrange(len(path))])], ink, width * 0.8)
    canvas.routes.append(path[::10] if len(path) > 30 else path)


def coast(canvas: Canvas, ink: Colour, width: float, water: Colour | None) -> None:
    dice = canvas.dice
    lands = [curves.blob(dice, canvas.point(), dice.scale(30, 170), 0.4)]
    lands += [curves.blob(dice, canvas.point(), dice.scale(2, 14), 0.45)[::2] for _ in range(dice.randrange(9))]
    lands[0] = curves.along(lands[0], 2.5)[0]
    lands[0] += np.column_stack([dice.field((1, len(lands[0])), dice.scale(1.5, 5))[0] for _ in "xy"]) * dice.uniform(
        0, 3
    )
    if dice.chance(0.4):
        gap = dice.uniform(2.2, 4) * max(1, width * 0.8)
        for ring in range(dice.randint(2, 6), 0, -1):
            canvas.stroke(lands[:3], ink, 2 * gap * ring**1.25 + width * 0.7)
            canvas.stroke(lands[:3], canvas.paper, 2 * gap * ring**1.25 - width * 0.7, ink=False)
    elif dice.chance(0.4):
        points = curves.along(lands[0], dice.uniform(3, 5))[0]
        reach = dice.array.uniform(0.7, 1, (len(points), 1)) * (dice.uniform(8, 30), 0)
        canvas.stroke(np.stack((points - reach, points + reach), 1), ink, width * 0.7)
    canvas.fill(lands, water or canvas.paper)
    canvas.stroke(lands, ink, width * dice.uniform(1, 1.8))


def ragged_shore(canvas: Canvas, ink: Colour, width: float) -> None:
    """Bays, lakes and islets about as large as letters."""
    dice = canvas.dice
    cells = int(canvas.side / 1.5) + 2
    height = (
        dice.relief((cells, cells), dice.scale(50, 160)) + dice.relief((cells, cells), dice.scale(4, 14), 0.7) * 0.2
    )
    shores = [path * 1.5 for path in find_contours(height, dice.uniform(0, 1.2)) if len(path) > 6]
    canvas.stroke(shores, ink, width * dice.uniform(0.8, 1.5))


def contours(canvas: Canvas, ink: Colour, width: float, rugged: bool = False) -> None:
    """`rugged` adds gullies, in which the lines bend as tightly as letters do."""
    dice = canvas.dice
    cells = int(canvas.side / 4) + 2
    height = dice.relief((cells, cells), dice.scale(20, 90), dice.uniform(0.2, 0.55))
    if rugged:
        height += np.abs(dice.field((cells, cells), dice.scale(3, 8))) * dice.scale(0.03, 0.2)
    slope = float(np.abs(np.diff(height)).mean()) / 4
    for index, level in enumerate(np.arange(height.min(), height.max(), slope * dice.scale(6, 45))[:45]):
        paths = [path * 4 for path in find_contours(height, level)]
        canvas.stroke(paths, ink, width * (1.7 if index % 5 == 0 else 0.8))
        canvas.routes += [path for path in paths if index % 5 == 0 and len(path) > 20]


def hachures(canvas: Canvas, ink: Colour, width: float) -> None:
    """Short strokes down the slopes of a ridge."""
    dice = canvas.dice
    ridge = np.full((96, 96), 255, np.uint8)
    path = curves.wander(dice, canvas.point(), dice.scale(10, 400), 0.8, 0.4)
    unit = canvas.side / 96
    cv2.polylines(ridge, [(path / unit).astype(np.int32)], False, (0,))
    distance = cv2.GaussianBlur(cv2.distanceTransform(ridge, cv2.DIST_L2, 5) * unit, (0, 0), 1)
    distance += dice.field((96, 96), 5) * dice.uniform(0, 2.5)
    reach, spacing = dice.uniform(5, 13), dice.uniform(2, 3.6) * max(1, width * 0.8)
    for row in range(dice.randint(1, 4)):
        for ring in find_contours(distance.T, 7 + row * reach):
            points, normals = curves.along(ring * unit, spacing)
            lengths = normals * reach * dice.array.uniform(0.25, 0.55, (len(points), 1))
            canvas.stroke(np.stack((points - lengths, points + lengths), 1), ink, width * (1 - 0.15 * row))


def grid(canvas: Canvas, angle: float, step: float) -> Array:
    stops = np.arange(-canvas.side, 2 * canvas.side, step) + canvas.dice.uniform(0, step)
    ends = np.array([((stop, -canvas.side), (stop, 2 * canvas.side)) for stop in stops])
    return curves.turned(np.vstack((ends, ends[..., ::-1])), angle)


def graticule(canvas: Canvas, ink: Colour, width: float) -> None:
    dice = canvas.dice
    angle, step = dice.choice((0, 0, dice.gauss(0, 0.15))), dice.scale(50, 350)
    canvas.stroke(grid(canvas, angle, step), ink, width)
