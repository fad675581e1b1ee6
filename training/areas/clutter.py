"""What is drawn on a plan and bounds nothing: marks, grids, railways and lettering."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...algorithms.method import Array
from ..maps import artwork, curves, linework, words
from ..maps.canvas import Canvas
from ..maps.dice import Colour, mix
from ..maps.lettering import Lettering
from .layout import BUILDING, LOT, YARD, Layout, breadth_of, heading_of, ring_of

MOST_NUMBERS = 70


def _marks(canvas: Canvas, layout: Layout, ink: Colour, width: float) -> None:
    """A stable's cross, a church's, a well, steps, and the braces that tie two plots to one owner."""
    dice, crossed, marked = canvas.dice, canvas.dice.choice((0, 0.1, 0.3, 0.6)), canvas.dice.choice((0, 0.1, 0.5))
    for plot in layout.plots[BUILDING] + layout.plots[LOT] * dice.chance(0.15):
        corners = ring_of(plot.simplify(1.5))
        if len(corners) == 5 and plot.area < 130**2 and dice.chance(crossed):
            canvas.stroke([corners[[0, 2]], corners[[1, 3]]], ink, width * dice.uniform(0.5, 1.1))
    for plot in (plot for role in (LOT, BUILDING, YARD) for plot in layout.plots[role] if dice.chance(marked)):
        (points, normals), size = curves.along(ring_of(plot), 5), dice.uniform(3, 8)
        at, middle = dice.randrange(len(points)), np.array(plot.representative_point().coords[0])
        kind, inner = dice.randrange(4), middle + (points[at] - middle) * dice.uniform(0, 0.8)
        if kind == 0:
            brace = np.array(((-1.3, 0.4), (-1.6, 0), (1.6, 0), (1.3, -0.4))) * size
            canvas.stroke([points[at] + curves.turned(brace, math.atan2(*normals[at][::-1]))], ink, width)
        elif kind == 1:
            arms = np.array((((-1, 0), (1, 0)), ((0, -1), (0, 1.3)))) * size
            canvas.stroke(inner + curves.turned(arms, dice.angle()), ink, width * dice.uniform(1, 2))
        elif kind == 2:
            canvas.stroke([curves.ellipse(inner, size / 2)], ink, width)
        else:
            treads = np.array([((-size, step), (size, step)) for step in np.arange(dice.randint(3, 6)) * 2.8])
            canvas.stroke(inner + curves.turned(treads, heading_of(plot)), ink, width * 0.8)


def _along_streets(canvas: Canvas, layout: Layout, ink: Colour, width: float) -> None:
    """Tramways, pipes and trees."""
    dice = canvas.dice
    share, colour = dice.choice((0, 0, 0.2, 0.6)), dice.choice((ink, ink, dice.vivid()))
    for path, breadth in (street for street in layout.streets if street[1] > 14 and dice.chance(share)):
        path, kind = curves.beside(path, dice.uniform(-0.2, 0.2) * breadth), dice.randrange(4)
        if kind == 0:
            canvas.stroke([curves.beside(path, side * dice.uniform(1.2, 2)) for side in (-1, 1)], colour, width * 0.8)
        elif kind == 1:
            rows = [curves.along(curves.beside(path, side * breadth * 0.28), 9)[0] for side in (-1, 1)]
            canvas.dots(np.vstack(rows), ink, dice.uniform(1.6, 3.2))
        else:
            dashes = dice.uniform(4, 16), dice.uniform(3, 9)
            canvas.stroke(
                [path, curves.beside(path, 3.5)][: kind - 1], colour, width * dice.uniform(0.8, 2), dashes, blunt=True
            )


def _across(canvas: Canvas, layout: Layout, ink: Colour, width: float) -> list[Array]:
    """Lines that pay no heed to the plots. Returns the straight ones."""
    dice, ruled = canvas.dice, list[Array]()
    if dice.chance(0.55):
        angle = dice.choice((0, 0, dice.gauss(0, 0.05), dice.angle()))
        if abs(math.sin(2 * (angle - layout.angle))) < 0.1 and dice.chance(0.7):
            angle += 0.5  # or nothing would tell it from a side
        colour = dice.choice((ink, ink, ink, mix(ink, (1, 1, 1), 0.4), dice.vivid()))
        ruled += list(linework.grid(canvas, angle, dice.scale(200, 520)))
        canvas.stroke(ruled, colour, width * dice.uniform(0.5, 1.2))
    for _ in range(dice.choice((0, 0, 0, 1, 2))):
        path = curves.wander(dice, canvas.point(), 3 * canvas.side, dice.choice((0, 0.2, 0.4)))
        colour, dash = dice.choice((ink, dice.vivid())), dice.uniform(5, 18)
        if dice.chance(0.6):  # a tunnel
            half = dice.uniform(1.5, 9)
            sides = [curves.beside(path, side * half) for side in (-1, 1)]
            canvas.stroke(sides, colour, width * dice.uniform(0.7, 1.4), (dash, dash / 2.5), blunt=True)
        elif dice.chance(0.6):  # a ward's boundary
            dashes = dice.choice(((dash, 6, 0.1, 6), (0.1, 8), (dash, 8)))
            canvas.stroke([path], colour, dice.uniform(2.2, 5), dashes)
        else:
            canvas.stroke([path], dice.vivid(), dice.scale(1, 6))
    if dice.chance(0.12):  # a fold, or the seam between two pieces on linen
        fold = curves.wander(dice, canvas.point(), 3 * canvas.side, 0.004, angle=dice.choice((0, math.pi / 2)))
        half = dice.scale(1, 6)
        canvas.stroke(
            [curves.beside(fold, side * half) for side in (-1, 1)], (dice.uniform(0.4, 0.8),) * 3, dice.uniform(1, 3)
        )
    if dice.chance(0.06):
        linework.contours(canvas, mix((0.7, 0.4, 0.2), dice.vivid(), 0.3), 0.9)
    if dice.chance(0.15):
        artwork.scatter_signs(canvas, canvas.count(1, 6), ink, dice.scale(8, 20))
    return ruled


def draw_clutter(canvas: Canvas, layout: Layout, ink: Colour, width: float) -> list[Array]:
    """Returns the grid's lines."""
    canvas.overprint()
    _marks(canvas, layout, ink, width)
    _along_streets(canvas, layout, ink, width)
    return _across(canvas, layout, ink, width)


def _upright(angle: float) -> float:
    return (angle + math.pi / 2) % math.pi - math.pi / 2


def lettering(canvas: Canvas, layout: Layout, ink: Colour) -> Lettering:
    dice, labels = canvas.dice, Lettering(canvas)
    labels.script = dice.pick({"en": 6, labels.script: 1})
    styles, plots = {"serif": 4, "sans": 2, "hand": 1.5}, [*layout.plots[LOT], *layout.plots[BUILDING]]
    pen = labels.pen(dice.pick(styles), dice.scale(10, 30), dice.choice((ink, ink, ink, dice.vivid())))
    pattern, is_turned = "#" * dice.randint(1, 5), dice.chance(0.5)
    for plot in dice.sample(plots, min(len(plots), MOST_NUMBERS) * dice.chance(0.65)):
        if breadth_of(plot) * canvas.zoom > 0.55 * pen.type.size:
            centre: Array = np.array(plot.representative_point().coords[0])
            labels.add(words.number(dice, pen.script, pattern), pen, centre, _upright(heading_of(plot)) * is_turned)
    canvas.routes = [path for path, _ in layout.streets]
    breadth = float(np.median([wide for _, wide in layout.streets] or [20]))
    pen = labels.pen(dice.pick(styles), min(36, breadth * dice.uniform(0.6, 1.3)), ink)
    labels.along_routes(pen, canvas.count(1, 12, 1.5), dice.choice((0, 0, 0, 0.8)))
    for _ in range(dice.choice((0, 1, 2, 3))):
        pen = labels.pen(dice.pick(styles), dice.scale(14, 48), dice.choice((ink, ink, dice.vivid())), 0.5)
        labels.places(replace(pen, halo=2 * dice.chance(0.2)), canvas.count(1, 5), 0.7, 0, 0)
    if dice.chance(0.15):  # a watermark
        pale, over = (
            replace(labels.pen(dice.pick(styles), dice.scale(150, 300), ink), opacity=dice.uniform(0.02, 0.08)),
            Lettering(canvas),
        )
        over.spaced(pale, 0.05)
        labels.labels += over.labels
    return labels
