"""Area patterns and grounds."""

from __future__ import annotations

import numpy as np

from ...algorithms.method import Array
from . import curves, symbols
from .canvas import Canvas
from .dice import Colour


def hatch(canvas: Canvas, rings: list[Array], ink: Colour, width: float) -> None:
    dice = canvas.dice
    angle, gap = dice.choice((0, 0.785, -0.785, 1.571, dice.angle())), width * dice.scale(2, 7)
    stops = np.arange(-canvas.side, canvas.side, gap)
    ends = np.array([((-canvas.side, stop), (canvas.side, stop)) for stop in stops])
    dash = (dice.uniform(3, 14), dice.uniform(3, 9)) if dice.chance(0.15) else ()
    with canvas.inside(rings):
        for turn in (0, 1.571)[: dice.choice((1, 1, 1, 2))]:
            canvas.stroke(curves.turned(ends, angle + turn) + canvas.side / 2, ink, width, dash)


def scatter(canvas: Canvas, ring: Array, spacing: float, jitter: float) -> Array:
    """Points in staggered rows over the ring's box."""
    low, high = np.maximum(ring.min(axis=0), 0), np.minimum(ring.max(axis=0), canvas.side)
    xs, ys = np.meshgrid(np.arange(low[0], high[0], spacing), np.arange(low[1], high[1], spacing))
    xs[::2] += spacing / 2 * canvas.dice.randrange(2)
    points = np.column_stack((xs.ravel(), ys.ravel()))[:1500]
    return points + canvas.dice.array.normal(0, jitter * spacing, points.shape)


def area(canvas: Canvas, ink: Colour, width: float) -> None:
    dice = canvas.dice
    if dice.chance(0.5):
        ring = curves.blob(dice, canvas.point(), dice.scale(25, 130))
    else:
        ring = curves.box(canvas.point(), dice.scale(30, 220), dice.scale(30, 220), dice.angle())
    kind, jitter = dice.random(), dice.choice((0, 0.1, 0.3))
    if kind < 0.2:
        hatch(canvas, [ring], ink, width * 0.8)
    elif kind < 0.4:
        with canvas.inside([ring]):
            canvas.dots(scatter(canvas, ring, dice.scale(4, 13), jitter), ink, dice.uniform(1.1, 3))
    else:
        size = dice.scale(3.5, 13)
        with canvas.inside([curves.box(ring.mean(axis=0), *np.ptp(ring, axis=0) + 4 * size)]):
            symbols.signs(canvas, scatter(canvas, ring, size * dice.uniform(2, 4.5), jitter)[:130], ink, size, width)
    if dice.chance(0.55):
        canvas.stroke([ring], ink, width, dice.choice(((), (), (6, 4), (0.1, 4))))


def regions(canvas: Canvas, colours: list[Colour], ink: Colour | None, width: float) -> None:
    dice = canvas.dice
    for colour in colours:
        if dice.chance(0.6):
            ring = curves.blob(dice, canvas.point(), dice.scale(20, 200))
        else:
            ring = curves.box(canvas.point(), dice.scale(20, 400), dice.scale(20, 400), dice.choice((0, dice.angle())))
        canvas.fill([ring], colour)
        if ink:
            canvas.stroke([ring], ink, width)


def shaded_relief(canvas: Canvas) -> None:
    dice, shape = canvas.dice, canvas.lines.shape
    height = dice.relief(shape, dice.scale(25, 120) * canvas.zoom, 0.55)
    slope = np.gradient(np.abs(height) if dice.chance(0.6) else height, axis=dice.randrange(2))
    light = 0.92 + np.tanh(slope / slope.std()) * dice.uniform(0.05, 0.25)
    share = (0.5 + 0.5 * np.tanh(height))[..., None]
    canvas.backdrop(light[..., None] * (share * np.array(canvas.paper, "f") + (1 - share) * np.array(dice.pale(), "f")))


def aerial(canvas: Canvas) -> None:
    """Fields, roofs and tree crowns: texture without a drawn line."""
    dice, shape = canvas.dice, canvas.lines.shape
    angle = dice.angle()
    for _ in range(canvas.count(10, 120)):
        size = dice.scale(5, 120)
        ring = curves.box(canvas.point(), size, size * dice.scale(0.3, 2), angle + dice.gauss(0, 0.2))
        canvas.fill([ring], dice.colour((0.05, 0.45), (0.15, 0.7)))
    grain = dice.relief(shape, dice.scale(4, 30), 0.9) * np.clip(dice.field(shape, 90) + 0.7, 0.2, 1.5)
    canvas.backdrop(canvas.pixels[..., :3] / 255 * (1 + dice.uniform(0.05, 0.2) * grain)[..., None])


def gradient(canvas: Canvas, other: Colour) -> None:
    share = 0.5 + 0.5 * np.tanh(canvas.dice.field(canvas.lines.shape, canvas.dice.scale(120, 600)))[..., None]
    canvas.backdrop(share * np.array(canvas.paper, "f") + (1 - share) * np.array(other, "f"))
