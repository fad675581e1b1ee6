"""Transit maps, thematic sheets and posters."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from .. import curves, linework, patterns, streets, symbols
from ..canvas import Canvas
from ..dice import mix
from ..lettering import WHITE, Lettering
from .pens import haloed, margin, opposite, title


def transit(canvas: Canvas) -> Lettering:
    dice, labels, paper = canvas.dice, Lettering(canvas), canvas.paper
    ink, width = opposite(dice, paper), dice.scale(4, 24)
    patterns.regions(canvas, [mix(paper, dice.vivid(), 0.2) for _ in range(dice.randrange(3))], None, 0)
    stops = []
    for _ in range(canvas.count(1, 7, 1)):
        path = curves.cornered(
            dice, canvas.point(), 2 * canvas.side, math.pi / dice.choice((4, 4, 2)), dice.uniform(70, 220)
        )
        path = curves.eased(path, dice.uniform(6, 30))
        for lane in range(dice.choice((1, 1, 1, 2, 4))):
            track, colour = curves.beside(path, lane * width * 1.2), dice.vivid()
            canvas.stroke([track], colour, width)
            if dice.chance(0.2):
                canvas.stroke(
                    [track], mix(colour, WHITE, 0.7), width * 0.45, dice.choice(((), (width, width))), blunt=True
                )
        canvas.routes.append(path)
        points, normals = curves.along(path, dice.uniform(35, 130))
        stops += [(point, normal, colour) for point, normal in zip(points, normals) if dice.chance(0.8)]
    radius, kind = width * dice.uniform(0.35, 1.1) + 1, dice.randrange(4)
    for point, normal, colour in stops:
        if kind == 0:
            canvas.stroke([np.array((point, point + normal * width * 1.3))], colour, width * 0.7, blunt=True)
            continue
        ring = curves.rounded_box(
            point, 2 * radius * dice.choice((1, 1, 1, 2.2)), 2 * radius, radius, math.atan2(*normal[::-1])
        )
        canvas.fill([ring], WHITE)
        if kind > 1:
            canvas.stroke([ring], ink if kind == 2 else colour, radius * 0.4)
    for _ in range(dice.randrange(8)):
        symbols.icon(canvas, canvas.point(), dice.choice((ink, dice.vivid())), dice.scale(14, 60))
    if dice.chance(0.3):
        symbols.badges(canvas, dice.scale(12, 50))
    if dice.chance(0.25):
        symbols.arrow(canvas, dice.vivid(), width * 0.6)
    labels.script = dice.pick({labels.script: 3, "zh-cn": 0.9, "ja": 0.9})
    for _ in range(dice.randrange(3)):
        fill, border = dice.choice(((WHITE, dice.vivid()), (dice.vivid(), None), (dice.vivid(), ink), (WHITE, ink)))
        pen = labels.pen(
            "sans", dice.scale(11, 38), dice.choice((ink, WHITE, border)), 0.5, dice.choice(("en", "en", None))
        )
        labels.shields(pen, canvas.count(2, 9, 1), fill, border)
    margin(labels, ink, 0.2)
    title(labels, None, 0.2)
    for size, script in ((dice.scale(14, 34), None), (dice.scale(9, 20), "en")):
        pen = haloed(dice, labels.pen("sans", size, dice.choice((ink, ink, None)), 0.3, script), paper, 0.25)
        labels.places(pen, canvas.count(3, 11, 1.5), dice.choice((0, 0, 0.5)), 0, dice.choice((0, 0.6)), 0.05)
        labels.along_routes(pen, canvas.count(0, 5, 1) * dice.chance(0.5))
        if dice.chance(0.15):
            labels.block(pen)
    return labels


def thematic(canvas: Canvas) -> Lettering:
    """Political, cadastral and technical sheets."""
    dice, labels, paper = canvas.dice, Lettering(canvas), canvas.paper
    ink, width = opposite(dice, paper), dice.scale(0.9, 3.2)
    inks = [ink, *(dice.vivid() for _ in range(dice.choice((0, 0, 2, 4))))]
    if dice.chance(0.15):
        patterns.shaded_relief(canvas)
    if dice.chance(0.55):
        fills = [mix(paper, dice.any_colour(), dice.random()) for _ in range(canvas.count(2, 8, 1))]
        patterns.regions(canvas, fills, dice.choice((ink, paper, None)), width)
        for _ in range(canvas.count(0, 3, 1)):
            linework.river(canvas, dice.vivid(), width)
        if dice.chance(0.4):
            linework.coast(canvas, dice.choice(inks), width, dice.pale())
    else:
        angle = dice.choice((0, 0, dice.angle()))
        rings = streets.footprints(canvas, angle, dice.scale(14, 110), canvas.count(1, 8))
        rings += [curves.ellipse(canvas.point(), dice.scale(4, 60)) for _ in range(dice.randrange(6))]
        rings += [
            curves.rounded_box(canvas.point(), dice.scale(8, 200), dice.scale(8, 90), 14, angle) for _ in range(3)
        ]
        streets.buildings(canvas, rings, ink, width, dice.choice((paper, paper, dice.pale())), "outlined")
        canvas.routes += rings[:8]
    for _ in range(dice.randrange(2)):
        patterns.area(canvas, dice.choice(inks), width)
    for _ in range(canvas.count(0, 6, 1)):
        linework.route(canvas, dice.choice(inks), width)
    for _ in range(dice.randrange(4)):
        symbols.arrow(canvas, dice.choice(inks), width)
    for _ in range(dice.randrange(5)):
        symbols.icon(canvas, canvas.point(), dice.choice(inks), dice.scale(14, 70))
    if dice.chance(0.3):
        linework.graticule(canvas, ink, 1)
    if dice.chance(0.2):
        symbols.badges(canvas, dice.scale(12, 50))
    margin(labels, ink, 0.3)
    title(labels, dice.choice(inks), 0.25)
    if dice.chance(0.25):
        labels.along_routes(labels.pen("sans", dice.scale(30, 110), dice.choice(inks), 0.3), 2)
    if dice.chance(0.12):
        labels.block(labels.pen("sans", dice.scale(9, 24), ink))
    for _ in range(3):
        pen = labels.pen(dice.pick({"sans": 6, "serif": 1, "display": 0.6}), dice.scale(9, 42), dice.choice(inks))
        labels.places(haloed(dice, pen, paper, 0.15), canvas.count(1, 6, 1.5), dice.choice((0, 0.6)), numbers=0.35)
    labels.along_routes(pen, canvas.count(0, 6, 1), 0.7, 0.5)
    if dice.chance(0.6):
        labels.singles(
            labels.pen("sans", dice.scale(14, 75), dice.choice(inks), 0.4), canvas.count(1, 7, 1), letters=0.4
        )
    if dice.chance(0.35):
        labels.shields(pen, 4, dice.choice((paper, paper, ink)), pen.colour)
    return labels


def poster(canvas: Canvas) -> Lettering:
    dice, labels, paper = canvas.dice, Lettering(canvas), canvas.paper
    ink = opposite(dice, paper)
    if dice.chance(0.3):
        patterns.gradient(canvas, mix(paper, dice.any_colour(), dice.random()))
    elif dice.chance(0.12):
        patterns.aerial(canvas)
    for _ in range(dice.randrange(5)):
        centre, colour = canvas.point(), mix(paper, dice.any_colour(), dice.choice((0.25, 1)))
        panel = curves.rounded_box(centre, dice.scale(30, 700), dice.scale(14, 300), dice.choice((0, 0, 12, 40)))
        ring = dice.choice(
            (panel, panel, curves.ellipse(centre, dice.scale(15, 200), 1, dice.choice((3, 6, 48)), dice.angle()))
        )
        if dice.chance(0.75):
            canvas.fill([ring], colour)
        if dice.chance(0.35):
            canvas.stroke([ring], dice.any_colour(), dice.scale(1, 16), blunt=True)
    if dice.chance(0.3):  # a drawing: heaped shapes with outlines
        centre, spread, outline = canvas.point(), dice.scale(15, 90), dice.choice((0, dice.scale(1.5, 6)))
        for _ in range(dice.randint(3, 14)):
            ring = curves.blob(dice, centre + dice.array.normal(0, spread, 2), spread * dice.scale(0.1, 1.2))
            canvas.fill([ring], dice.any_colour())
            canvas.stroke([ring] if outline else [], ink, outline)
    if dice.chance(0.15):  # bars and legend swatches
        (x, y), height = canvas.point(), dice.scale(5, 24)
        for row in range(dice.randint(3, 7)):
            length = height * dice.scale(1, 8)
            canvas.stroke(
                [np.array(((x, y), (x + length, y))) + np.array((0, 1.6 * row * height))],
                dice.vivid(),
                height,
                blunt=True,
            )
    for _ in range(canvas.count(0, 3, 1)):
        symbols.icon(canvas, canvas.point(), dice.choice((ink, dice.any_colour())), dice.scale(16, 160))
    for _ in range(canvas.count(0, 4, 1)):
        symbols.illustration(canvas, canvas.point(), dice.scale(50, 220))
    if dice.chance(0.2):
        symbols.arrow(canvas, dice.any_colour(), dice.scale(1.5, 12))
    title(labels, None, 0.65)
    for _ in range(canvas.count(1, 3, 1)):
        pen = labels.pen(
            dice.pick({"sans": 6, "serif": 1.5, "display": 1}), dice.scale(10, 40), dice.choice((ink, ink, None))
        )
        pen = replace(pen, opacity=dice.uniform(0.2, 0.5) if dice.chance(0.08) else 1, shadow=dice.chance(0.06))
        labels.paragraph(pen, ink if dice.chance(0.2) else None)
    if dice.chance(0.25):
        labels.shields(labels.pen("sans", dice.scale(14, 50), None, 0.6), 2, dice.any_colour(), None)
    return labels
