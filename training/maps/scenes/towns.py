"""Street plans, in print and on the screen."""

from __future__ import annotations

from .. import artwork, curves, linework, patterns, streets, symbols
from ..canvas import Canvas
from ..dice import mix
from ..lettering import WHITE, Lettering
from .pens import haloed, opposite, title


def plan(canvas: Canvas, built_up: float = 0) -> Lettering:
    """A street plan in one ink, with names across its lines. `built_up` is the share of streets lined with lots."""
    dice, labels = canvas.dice, Lettering(canvas)
    ink, width, breadth = dice.dark(), dice.uniform(1.1, 2.4), dice.scale(7, 22)
    main, minor, angle = streets.network(canvas, dice.scale(45, 170))
    rings = streets.footprints(canvas, angle, dice.scale(10, 70), canvas.count(0, 16))
    for road in dice.sample(main + minor, round(built_up * len(main + minor))):
        rings += streets.frontage(dice, road, breadth, dice.scale(10, 35))
    streets.buildings(canvas, rings, ink, width, canvas.paper, dice.pick({"outlined": 9, "hatched": 1, "solid": 0.5}))
    streets.roads(
        canvas, [(minor, breadth, canvas.paper), (main, breadth * dice.uniform(1.1, 2), canvas.paper)], ink, width
    )
    labels.script = dice.pick({labels.script: 3, "fa": 2, "bn": 0.7})
    for _ in range(2):
        pen = labels.pen(dice.pick({"sans": 5, "serif": 1}), dice.uniform(15, 30), ink, 0.85)
        labels.along_routes(pen, canvas.count(4, 11, 1.5), dice.choice((0, 0, 0, 0.4)))
    labels.places(pen, canvas.count(0, 3), marks=0, shy=0)
    if dice.chance(0.25):
        linework.route(canvas, ink, width)
    if dice.chance(0.3):
        labels.lots(labels.pen("sans", dice.scale(10, 26), ink), ink, width)
    return labels


def town(canvas: Canvas) -> Lettering:
    return plan(canvas, built_up=canvas.dice.uniform(0.05, 0.6))


def web(canvas: Canvas) -> Lettering:
    dice, labels, paper = canvas.dice, Lettering(canvas), canvas.paper
    ink = opposite(dice, paper)
    fills = [mix(paper, dice.vivid(), dice.uniform(0.1, 0.45)) for _ in range(canvas.count(0, 5, 1))]
    patterns.regions(canvas, fills, dice.choice((None, mix(paper, ink, 0.3))), 1)
    block = dice.scale(dice.choice((16, 55)), 150)
    main, minor, angle = streets.network(canvas, block)
    is_photograph = dice.chance(0.1)
    if is_photograph:
        patterns.aerial(canvas)
    else:
        rings = streets.footprints(canvas, angle, block * dice.uniform(0.12, 0.4), canvas.count(0, 22))
        tone = dice.uniform(0.08, 0.25)
        style = dice.choice(("flat", "outlined", "outlined"))
        streets.buildings(canvas, rings, mix(paper, ink, tone + 0.15), 1, mix(paper, ink, tone), style)
    cased = block > 35 and not is_photograph and dice.chance(0.8)
    breadth = block * dice.uniform(0.07, 0.18) if cased else dice.uniform(1, 3.5)
    if cased and block > 55 and dice.chance(0.7):  # streets that just hold their names
        breadth, main, minor = dice.uniform(7, 13), main + minor[::4], [path for n, path in enumerate(minor) if n % 4]
    fill = mix(paper, WHITE, dice.choice((1, 1, 0.3))) if cased else mix(paper, ink, dice.uniform(0.2, 0.6))
    classes = [(minor, breadth, fill), (main, breadth * 1.6, mix(fill, dice.vivid(), dice.uniform(0, 0.7)))]
    streets.roads(canvas, classes, mix(paper, ink, dice.uniform(0.2, 0.55)) if cased else None, dice.uniform(0.8, 1.5))
    for _ in range(canvas.count(0, 2, 1)):
        linework.route(canvas, dice.any_colour(), dice.uniform(1, 2))
    for _ in range(canvas.count(0, 9) * dice.chance(0.5)):
        symbols.icon(canvas, canvas.point(), dice.vivid(), dice.uniform(11, 24))
    if dice.chance(0.2):
        symbols.badges(canvas, dice.scale(10, 40))
    title(labels, None, 0.2)
    halo = dice.choice((0.2, 0.95, 0.95))
    pen = haloed(dice, labels.pen("sans", dice.uniform(10, 18), ink, 0.2), paper, halo)
    labels.along_routes(pen, canvas.count(3, 14, 1.5))
    for _ in range(2):
        pen = labels.pen("sans", dice.scale(9.5, 20), mix(dice.vivid(), ink, dice.uniform(0.1, 0.7)), 0.2)
        labels.places(haloed(dice, pen, paper, halo), canvas.count(1, 11, 1.5), 0, dice.choice((0.1, 0.95, 0.95)), 0)
    if dice.chance(0.3):
        labels.shields(labels.pen("sans", dice.uniform(10, 16), None), 4, dice.any_colour(), ink)
    return labels


def city(canvas: Canvas) -> Lettering:
    """A whole city on one sheet: its streets are single lines, and small names lie right on them."""
    dice, labels, paper = canvas.dice, Lettering(canvas), canvas.paper
    ink = opposite(dice, paper)
    patterns.regions(canvas, [mix(paper, dice.vivid(), dice.uniform(0.05, 0.3)) for _ in range(4)], None, 0)
    main, minor, _ = streets.network(canvas, dice.scale(11, 45))
    grey, width = mix(ink, paper, dice.triangular(0, 0.65, 0.25)), dice.uniform(1, 2.4)
    streets.roads(canvas, [(minor, width, grey), (main[::3], width * 1.7, mix(grey, ink, dice.random()))], None, 0)
    labels.script, labels.smallest = dice.pick({labels.script: 3, "fa": 5, "bn": 0.7}), 7
    labels.kashida = dice.choice((0, 0.3, 0.7))
    for _ in range(dice.randrange(3)):
        path = curves.cornered(dice, canvas.point(), 2 * canvas.side, dice.uniform(0.2, 1.5), 150, dice.angle())
        canvas.stroke([path], dice.vivid(), dice.scale(4, 14))
        canvas.routes += [path] * 12
    artwork.scatter_signs(canvas, canvas.count(0, 14), dice.choice((ink, dice.vivid())), dice.scale(9, 22))
    if dice.chance(0.5):
        labels.shields(labels.pen("sans", dice.scale(8, 16), None), 8, dice.any_colour(), dice.choice((ink, None)))
    if dice.chance(0.4):
        labels.singles(labels.pen("sans", dice.scale(20, 60), dice.vivid(), 0.7), 2, letters=0)
    for colour in (ink, ink, dice.choice((ink, mix(ink, paper, 0.35), dice.vivid()))):
        pen = haloed(dice, labels.pen(dice.pick({"sans": 3, "serif": 1}), dice.scale(9, 22), colour, 0.5), paper, 0.25)
        labels.along_routes(pen, canvas.count(12, 36, 1.5), dice.choice((0, 0, 0.3, 0.6)))
    return labels
