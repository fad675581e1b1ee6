"""Plans from books, cut in one strong ink."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy.spatial import Voronoi

from ....algorithms.method import Array
from .. import artwork, curves, linework, masonry, patterns, streets, symbols
from ..canvas import Canvas
from ..lettering import Lettering
from .pens import old_pen, shaded, spread


def _lanes(canvas: Canvas, block: float) -> list[Array]:
    """The crooked streets of an old town."""
    dice = canvas.dice
    stops = np.arange(-0.4 * canvas.side - block, 1.4 * canvas.side + 2 * block, block)
    seeds = np.stack(np.meshgrid(stops, stops), -1).reshape(-1, 2)
    cells = Voronoi(seeds + dice.array.normal(0, block * dice.uniform(0.08, 0.4), seeds.shape))
    lanes = np.array([cells.vertices[ends] for ends in cells.ridge_vertices if min(ends) >= 0 and dice.chance(0.9)])
    lanes = curves.turned((lanes - canvas.side / 2) * (dice.uniform(1, 1.8), 1), dice.angle()) + canvas.side / 2
    return list(lanes[(np.abs(lanes - canvas.side / 2) < canvas.side / 2 + block).all(axis=(1, 2))])


def woodcut(canvas: Canvas) -> Lettering:
    """A guidebook's town: outlined blocks, solid monuments, crosses, and tiny capitals strung along the streets."""
    dice, labels, paper = canvas.dice, Lettering(canvas), canvas.paper
    ink, width, block = dice.dark(), dice.scale(0.9, 2.6), dice.scale(24, 90)
    main, minor, _ = streets.network(canvas, block * 2)
    minor = _lanes(canvas, block) if dice.chance(0.7) else minor + streets.network(canvas, block * 1.5)[1]
    if dice.chance(0.45):
        patterns.hatch(canvas, [curves.blob(dice, canvas.point(), dice.scale(120, 500))], ink, width * 0.5)
    elif dice.chance(0.3):
        canvas.tint([curves.blob(dice, canvas.point(), dice.scale(120, 500))], dice.colour((0, 0.5), (0.5, 0.95)))
    for _ in range(canvas.count(0, 14)):
        masonry.monument(canvas, canvas.point(), dice.scale(8, 60), ink)
    narrow, broad = block * dice.uniform(0.08, 0.22), dice.scale(7, 18)
    shade = np.array((-1, -1)) * width * dice.choice((0, 0.5, 1))  # two sides of each block are drawn heavier
    for paths, breadth in ((minor, narrow), (main, broad)):
        canvas.stroke([path + shade for path in paths], ink, breadth + 2 * width)
    streets.roads(canvas, [(minor, narrow, paper), (main, broad, paper)], ink, width)
    for _ in range(canvas.count(0, 6)):
        masonry.monument(canvas, canvas.point(), dice.scale(8, 70), ink)
    size = dice.scale(6, 16)
    for _ in range(canvas.count(2, 12) * dice.chance(0.6)):
        masonry.cross(canvas, canvas.point(), ink, size, min(width * 1.3, size / 4))
    if dice.chance(0.3):
        masonry.rampart(canvas, ink, dice.scale(2.5, 9))
    if dice.chance(0.3):
        linework.route(canvas, ink, width)
    if dice.chance(0.3):
        patterns.area(canvas, ink, width * 0.8)
    if dice.chance(0.2):
        artwork.picture(canvas, canvas.point(), dice.scale(40, 200), ink)
    labels.script, labels.smallest = "en" if dice.chance(0.65) else labels.script, 6.5
    labels.kashida, everywhere, canvas.routes = 0.5, canvas.routes, main or canvas.routes
    for _ in range(2):
        pen = spread(old_pen(labels, [ink], 0.4, broad * dice.uniform(0.7, 1.15)), dice.choice((0, 0.15, 0.4, 0.9)))
        labels.along_routes(replace(pen, capitals=dice.chance(0.75), opacity=1), canvas.count(3, 10, 1))
    canvas.routes = everywhere
    labels.singles(old_pen(labels, [ink], 0.6, dice.scale(10, 24)), canvas.count(0, 9, 1), letters=0.3)
    pen = old_pen(labels, [ink], 0.6, dice.scale(10, 26))
    labels.places(replace(pen, halo=dice.choice((0, 2))), canvas.count(0, 6, 1), 0.3, 0)
    if dice.chance(0.35):
        labels.spaced(shaded(dice, old_pen(labels, [ink], 0.8, dice.scale(26, 80))))
    return labels


def ruin(canvas: Canvas) -> Lettering:
    """The ground plan of a house, a castle or a dig, with a letter or a number in each room."""
    dice, labels = canvas.dice, Lettering(canvas)
    ink, width = dice.dark(), dice.scale(0.8, 2)
    angle, thickness = dice.choice((0, 0, dice.gauss(0, 0.05), dice.angle())), dice.scale(2.5, 24)
    for _ in range(dice.choice((0, 0, 1, 3))):
        floor = curves.box(canvas.point(), dice.scale(40, 300), dice.scale(40, 300), angle)
        patterns.hatch(canvas, [floor], ink, width * 0.7)
    for _ in range(dice.randint(1, 3)):
        room = thickness * dice.uniform(3, 9)
        size = np.minimum(room * dice.array.uniform(1, 7, 2), 1.3 * canvas.side)
        masonry.house(
            canvas, canvas.point(), size, room, thickness, ink, angle + dice.choice((0, 0, dice.gauss(0, 0.3)))
        )
    for _ in range(dice.randrange(4)):
        bearing = angle + dice.randrange(4) * math.pi / 2
        path = curves.wander(dice, canvas.point(), dice.scale(50, 350), dice.choice((0, 0, 0.7)), angle=bearing)
        masonry.colonnade(canvas, path, ink, dice.scale(1.5, 7))
    for _ in range(dice.randrange(3)):
        masonry.stairs(canvas, ink, width, angle + dice.randrange(2) * math.pi / 2)
    for _ in range(dice.randrange(3)):
        masonry.monument(canvas, canvas.point(), dice.scale(15, 130), ink)
    if dice.chance(0.35):
        masonry.rampart(canvas, ink, dice.scale(4, 16))
    for draw in (linework.embankment, linework.ticked, linework.dashed):
        if dice.chance(0.25):
            draw(canvas, curves.wander(dice, canvas.point(), dice.scale(60, 500), dice.uniform(0, 1)), ink, width)
    if dice.chance(0.3):
        symbols.arrow(canvas, ink, width)
    labels.script = "en" if dice.chance(0.85) else labels.script
    for _ in range(2):
        pen = old_pen(labels, [ink], 0.7, dice.scale(10, 40))
        labels.singles(replace(pen, capitals=False, opacity=1), canvas.count(2, 10, 1), letters=0.4)
    labels.places(old_pen(labels, [ink], 0.6, dice.scale(11, 30)), canvas.count(0, 4, 1), 0.3, 0, 0.8)
    if dice.chance(0.3):
        labels.spaced(old_pen(labels, [ink], 0.6, dice.scale(14, 70)))
    return labels
