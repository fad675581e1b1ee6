"""What a plot is filled with. None of it parts the plot."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from shapely.geometry import Polygon

from ...algorithms.method import Array
from ..maps import curves, patterns, symbols
from ..maps.canvas import Canvas
from ..maps.dice import Colour, Dice, mix
from .layout import MITRE, breadth_of, heading_of, ring_of

WHITE = (1.0, 1.0, 1.0)
WASHES = ((1, 0.62, 0.68), (1, 0.7, 0.85), (0.8, 0.25, 0.25), (1, 0.88, 0.35), (0.55, 0.75, 0.9), (0.65, 0.8, 0.5))
PATTERNS = {"hatched": 10, "crossed": 2, "stippled": 2, "signs": 2, "solid": 1, "garden": 1.5}


@dataclass(frozen=True)
class Fill:
    wash: Colour = WHITE
    pattern: str | None = None
    angle: float | None = None  # of hatching; None follows each plot's own sides
    gap: float = 4
    width: float = 1
    rim: float = 0  # breadth of a stronger band of the wash along the sides


def any_wash(dice: Dice) -> Colour:
    colour = dice.choice((*WASHES, dice.vivid(), dice.vivid(), (0.5, 0.5, 0.5)))
    return mix(WHITE, colour, dice.triangular(0.2, 1, 0.35))


def any_fill(dice: Dice, zoom: float, washed: float, patterned: float) -> Fill:
    gap = max(2.4 / zoom, dice.scale(2.6, 8))
    return Fill(
        any_wash(dice) if dice.chance(washed) else WHITE,
        dice.pick(PATTERNS) if dice.chance(patterned) else None,
        dice.choice((0.785, -0.785, 0, dice.angle(), None)),
        gap,
        min(1.8, gap * dice.uniform(0.15, 0.45)),
        dice.scale(2.5, 9) * dice.chance(0.2),
    )


def _rulings(ring: Array, angle: float, gap: float) -> Array:
    local = curves.turned(ring, -angle)
    (left, top), (right, bottom) = local.min(axis=0), local.max(axis=0)
    rows = np.arange(top // gap, bottom // gap + 1) * gap
    return curves.turned(np.array([((left, row), (right, row)) for row in rows]), angle)


def waterlines(canvas: Canvas, water: Polygon, ink: Colour, width: float) -> None:
    dice, rings, depth = canvas.dice, list[Array](), 0.0
    gap, growth = dice.uniform(2.5, 5) / min(1, canvas.zoom), dice.uniform(1, 1.25)
    for index in range(dice.randint(4, 22)):
        inner = water.buffer(-(depth := depth + min(14, gap * growth**index)), 4)
        rings += [ring_of(part) for part in getattr(inner, "geoms", [inner]) if not part.is_empty]
    canvas.stroke(rings, ink, width)


def _garden(canvas: Canvas, plot: Polygon, ink: Colour, width: float) -> None:
    """Rows of trees along its sides, and a lawn with no line round it."""
    dice, inset = canvas.dice, canvas.dice.uniform(4, 7)
    for row in range(1, dice.randint(2, 4)):
        if (inner := plot.buffer(-inset * row, join_style=MITRE)).geom_type == "Polygon" and not inner.is_empty:
            canvas.dots(curves.along(ring_of(inner), dice.uniform(6, 10))[0], ink, dice.uniform(1.5, 3))
    if dice.chance(0.5):
        centre = np.array(plot.representative_point().coords[0])
        canvas.dots(dice.array.normal(centre, 0.4 * breadth_of(plot), (int(plot.area / 40) % 500, 2)), ink, 1.3 * width)


def draw_pattern(canvas: Canvas, plot: Polygon, fill: Fill, ink: Colour) -> None:
    dice, ring = canvas.dice, ring_of(plot)
    angle = heading_of(plot) + dice.choice((0.785, 0.785, math.pi / 2)) if fill.angle is None else fill.angle
    with canvas.inside([ring]):
        if fill.pattern in ("hatched", "crossed"):
            for turn in (0, math.pi / 2)[: 1 + (fill.pattern == "crossed")]:
                canvas.stroke(_rulings(ring, angle + turn, fill.gap), ink, fill.width)
        elif fill.pattern == "stippled" and len(
            dots := patterns.scatter(canvas, ring, 1.5 * fill.gap, fill.width % 0.3)
        ):
            canvas.dots(dots, ink, 1.7 * fill.width)
        elif fill.pattern == "signs" and len(places := patterns.scatter(canvas, ring, 4.5 * fill.gap, 0.2)):
            symbols.signs(canvas, places[:200], ink, 1.6 * fill.gap, fill.width)
        elif fill.pattern == "solid":
            canvas.fill([ring], ink, ink=True)
        elif fill.pattern == "garden":
            _garden(canvas, plot, ink, fill.width)


def draw_wash(canvas: Canvas, plot: Polygon, fill: Fill, unevenness: float) -> None:
    ring, strength = ring_of(plot), 1 - unevenness * canvas.dice.random()
    canvas.fill([ring], mix(WHITE, fill.wash, strength * (0.55 if fill.rim else 1)))
    if fill.rim and breadth_of(plot) > 2 * fill.rim:
        with canvas.inside([ring]):
            canvas.stroke([ring], fill.wash, 2 * fill.rim)
