"""Kinds of map. Each draws its graphics and returns its labels, not yet printed."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

import numpy as np

from . import curves, linework, lookalikes, patterns, streets, symbols
from .canvas import Canvas
from .dice import Colour, Dice, brightness, mix
from .lettering import BLACK, WHITE, Lettering, Pen
from .words import SPACEABLE


def paper_for(dice: Dice, kind: str) -> Colour:
    if kind in ("engraved", "topographic", "survey", "field", "atlas", "plan", "town"):
        return mix(WHITE, dice.choice(((0.9, 0.8, 0.6), (0.75, 0.75, 0.75), (0.95, 0.93, 0.75))), dice.random())
    if kind == "poster" and dice.chance(0.4):
        return dice.any_colour()
    return dice.dark() if dice.chance(0.12) else mix(WHITE, dice.pale(), dice.choice((0, 0.3, 1)))


def _opposite(dice: Dice, colour: Colour) -> Colour:
    return dice.dark() if brightness(colour) > 0.5 else mix(WHITE, dice.pale(), dice.random())


def _haloed(dice: Dice, pen: Pen, paper: Colour, probability: float) -> Pen:
    if not dice.chance(probability):
        return pen
    halo = max(1, pen.type.size * dice.uniform(0.05, 0.17))
    if dice.chance(0.12):  # white in a dark halo, whatever the ground
        return replace(pen, colour=WHITE, halo=halo, halo_colour=dice.dark())
    colour = dice.choice((paper, WHITE if brightness(paper) > 0.5 else BLACK))
    return replace(pen, halo=halo, halo_colour=colour, halo_opacity=dice.choice((1, 1, 0.7)))


def _title(labels: Lettering, colour: Colour | None, probability: float) -> None:
    dice = labels.dice
    for _ in range(dice.randint(1, 2) * dice.chance(probability)):
        pen = labels.pen(dice.choice(("sans", "sans", "serif", "display")), dice.scale(36, 190), colour, 0.55)
        if dice.chance(0.2):
            outline = dice.choice((BLACK, dice.any_colour()))
            pen = replace(pen, halo=max(1, pen.type.size * dice.uniform(0.02, 0.05)), halo_colour=outline)
        elif dice.chance(0.2):
            pen = replace(pen, shadow=True)
        labels.places(replace(pen, opacity=dice.choice((1, 1, 1, 0.6))), 1, marks=0)


def _margin(labels: Lettering, ink: Colour, probability: float) -> None:
    dice = labels.dice
    if dice.chance(probability):
        pen = labels.pen(dice.pick({"sans": 4, "serif": 1}), dice.scale(24, 120), ink, 0.75, "en")
        heaviness = dice.choice((0, dice.uniform(0.015, 0.05)))
        labels.grid_references(replace(pen, type=replace(pen.type, heaviness=heaviness)), ink)


def _countryside(canvas: Canvas, ink: Colour, width: float, water: Colour, brown: Colour, green: Colour) -> None:
    dice = canvas.dice
    if dice.chance(0.3):
        linework.coast(canvas, water, width, None if water == ink else mix(water, canvas.paper, 0.75))
    if dice.chance(0.15):
        linework.ragged_shore(canvas, water, width)
    if dice.chance(0.12 if brown == ink else 0.75):
        linework.contours(canvas, brown, width * 0.9)
    for _ in range(canvas.count(0, 3, 1) * dice.chance(0.35)):
        linework.hachures(canvas, brown, width * 0.9)
    for _ in range(canvas.count(0, 3.5, 1) * dice.chance(0.65)):
        patterns.area(canvas, dice.choice((ink, green, water)), width * dice.uniform(0.7, 1.1))
    for _ in range(canvas.count(0, 4, 1)):
        linework.river(canvas, water, width)
    if dice.chance(0.55):
        rings = streets.footprints(canvas, dice.angle(), dice.scale(4, 22), canvas.count(1, 9))
        style = dice.choice(("solid", "solid", "hatched", "hatched", "outlined"))
        streets.buildings(canvas, rings, ink, width, canvas.paper, style)
    if dice.chance(0.12):
        main, minor, _ = streets.network(canvas, dice.scale(14, 70))
        with canvas.inside([curves.blob(dice, canvas.point(), dice.scale(40, 200))]):
            streets.roads(canvas, [(main + minor, dice.uniform(3, 9), canvas.paper)], ink, width)
    for _ in range(canvas.count(1, 7, 1)):
        linework.route(canvas, ink if water == ink or dice.chance(0.75) else dice.vivid(), width)
    if canvas.routes and dice.chance(0.3):
        rings = streets.roadside(canvas, canvas.routes[-1], dice.scale(7, 22))
        streets.buildings(canvas, rings, ink, width, canvas.paper, dice.choice(("solid", "hatched", "hatched")))
    for _ in range(dice.randrange(4)):
        row = curves.along(dice.choice(canvas.routes), dice.uniform(14, 40))[0][:12] if canvas.routes else None
        centres = row if row is not None and dice.chance(0.4) else np.array([canvas.point() for _ in range(3)])
        symbols.signs(canvas, centres, ink, dice.scale(4, 13), width)
    if dice.chance(0.45):
        linework.graticule(canvas, ink, width * 0.8)


def _old_pen(labels: Lettering, inks: list[Colour], serif: float, size: float) -> Pen:
    dice, paper = labels.dice, labels.canvas.paper
    style = "serif" if dice.chance(serif) else dice.pick({"sans": 4, "display": 0.6, "hand": 1.4})
    made = labels.pen(style, size, dice.choice(inks), 0.4)
    is_large = made.type.size > 28
    swell = dice.uniform(0, 0.07) if style == "serif" and made.type.size > 16 and dice.chance(0.4) else 0
    tremor = dice.choice((0, 0.008, 0.016))
    cut = replace(made.type, swell=swell, tremor=tremor, hollow=is_large and dice.chance(0.14))
    halo = made.type.size * 0.14 if dice.chance(0.2) else 0  # the engraver stopped the lines short
    opacity = dice.uniform(0.3, 0.7) if dice.chance(0.2 if is_large else 0.06) else 1
    return replace(made, type=cut, halo=halo, halo_colour=paper, opacity=opacity)


def _old_lettering(canvas: Canvas, inks: list[Colour], serif: float) -> Lettering:
    dice, labels = canvas.dice, Lettering(canvas)
    labels.script = "en" if dice.chance(0.6) else labels.script
    pen = partial(_old_pen, labels, inks, serif)
    for _ in range(dice.choice((0, 1, 1, 2))):
        labels.spaced(pen(dice.scale(18, 120)))
    if dice.chance(0.45):
        labels.singles(pen(dice.scale(16, 70)), canvas.count(1, 4, 1), letters=0.9)
    density = dice.choice((0.3, 1, 1, 1.8))
    for _ in range(3):
        labels.places(pen(dice.scale(13, 38)), canvas.count(density, 5 * density, 1.5), dice.choice((0.05, 0.6)), 0.5)
    labels.along_routes(pen(dice.scale(13, 30)), canvas.count(0, 5, 1), 0.7)
    small = pen(dice.scale(10, 20))
    if dice.chance(0.5):
        gap = small.type.size * dice.choice((0.2, 0.2, 0))  # some contours run through their numbers
        labels.along_routes(replace(small, colour=inks[-1], halo=gap), canvas.count(1, 5, 1), numbers=1)
    if dice.chance(0.35):
        labels.along_routes(replace(pen(dice.scale(12, 24)), colour=dice.choice(inks[-2:])), canvas.count(1, 4, 1), 0.4)
    if dice.chance(0.25):
        labels.places(small, canvas.count(4, 25, 1.5), marks=0, shy=0.7, numbers=1)
    if dice.chance(0.1):
        labels.shields(small, 4, canvas.paper, inks[0])
    if dice.chance(0.08):
        labels.paragraph(pen(dice.scale(13, 26)))
    return labels


def engraved(canvas: Canvas) -> Lettering:
    dice = canvas.dice
    ink = mix(dice.dark(), canvas.paper, dice.uniform(0, 0.2))
    _countryside(canvas, ink, dice.scale(0.9, 2.6), ink, ink, ink)
    for _ in range(dice.randint(1, 3) * dice.chance(0.3)):
        canvas.tint([curves.blob(dice, canvas.point(), dice.scale(50, 250))], dice.pale())
    return _old_lettering(canvas, [ink], 0.78)


def topographic(canvas: Canvas) -> Lettering:
    dice = canvas.dice
    ink = mix(dice.dark(), canvas.paper, dice.uniform(0, 0.3))
    water, brown, green = (
        mix(mix(colour, dice.vivid(), 0.2), canvas.paper, dice.uniform(0, 0.35))
        for colour in ((0.1, 0.4, 0.7), (0.65, 0.33, 0.12), (0.15, 0.5, 0.2))
    )
    if dice.chance(0.25):
        patterns.shaded_relief(canvas)
    patterns.regions(canvas, [mix(dice.choice((green, dice.vivid())), canvas.paper, 0.7)] * dice.randrange(4), None, 0)
    _countryside(canvas, ink, dice.scale(0.9, 2), water, brown, green)
    return _old_lettering(canvas, [ink, ink, ink, water, brown], 0.55)


def survey(canvas: Canvas) -> Lettering:
    """A modern series: contours all over, and names and numbers in the ink of the lines that they lie on."""
    dice, labels, paper = canvas.dice, Lettering(canvas), canvas.paper
    ink, width = dice.dark(), dice.scale(0.9, 1.7)
    water, brown, green = (
        mix(mix(colour, dice.vivid(), 0.12), paper, dice.uniform(0, 0.3))
        for colour in ((0.1, 0.45, 0.8), (0.65, 0.35, 0.15), (0.35, 0.7, 0.2))
    )
    labels.script, labels.smallest = "en" if dice.chance(0.75) else labels.script, 7
    scale = dice.scale(0.6, 1.4)
    patterns.regions(canvas, [mix(green, paper, 0.6)] * dice.randrange(6), None, 0)
    linework.contours(canvas, brown, width)
    numbers = labels.pen("sans", scale * dice.uniform(11, 16), brown, 0.2, "en")
    labels.along_routes(replace(numbers, halo=dice.choice((0, 0, 2.5))), canvas.count(2, 7, 1), numbers=1)
    canvas.routes.clear()
    for _ in range(canvas.count(1, 4, 1)):
        linework.river(canvas, water, width)
    if dice.chance(0.35):
        linework.ragged_shore(canvas, water, width)
    hydronyms = labels.pen("serif", scale * dice.uniform(13, 20), water, 0.2)
    hydronyms = replace(hydronyms, type=replace(hydronyms.type, slant=0.2))
    labels.along_routes(hydronyms, canvas.count(2, 7, 1), dice.uniform(0.3, 0.9))
    labels.places(hydronyms, canvas.count(0, 4), marks=0, shy=0)
    for _ in range(canvas.count(1, 5, 1)):
        draw = dice.choice((linework.track, linework.track, linework.double, linework.dashed, linework.avenue))
        draw(canvas, curves.wander(dice, canvas.point(), 2 * canvas.side, dice.uniform(0, 0.4)), ink, width * 1.1)
    if dice.chance(0.6):
        linework.graticule(canvas, dice.choice((ink, (0.8, 0.2, 0.2))), width * 0.8)
    for style in ("serif", "sans"):
        labels.places(labels.pen(style, scale * dice.scale(13, 26), ink, 0.4), canvas.count(1, 5, 1.5), 0.1, 0.2, 0)
    return labels


def field(canvas: Canvas) -> Lettering:
    """An old field sheet, with much that looks like lettering, and spaced names along its valleys."""
    dice = canvas.dice
    ink, width = mix(dice.dark(), canvas.paper, dice.uniform(0, 0.3)), dice.scale(0.9, 2.2)
    brown = dice.choice((ink, mix((0.65, 0.33, 0.12), canvas.paper, dice.uniform(0, 0.4))))
    if dice.chance(0.5):
        linework.contours(canvas, brown, width * 0.8, rugged=True)
    for _ in range(canvas.count(1, 4, 1)):
        linework.route(canvas, ink, width)
    for draw, odds in lookalikes.ODDS.items():
        if dice.chance(odds):
            draw(canvas, ink, width)
    labels = _old_lettering(canvas, [ink, ink, ink, brown], 0.6)
    pen = _old_pen(labels, [ink], 0.4, dice.scale(13, 28))
    if pen.script in SPACEABLE:
        pen = replace(pen, type=replace(pen.type, tracking=dice.scale(0.2, 0.9)))
    labels.along_routes(pen, canvas.count(1, 3, 1), 0.8)
    return labels


def atlas(canvas: Canvas) -> Lettering:
    """A page crowded with small names in every direction."""
    dice, labels = canvas.dice, Lettering(canvas)
    ink, width = mix(dice.dark(), canvas.paper, dice.uniform(0, 0.35)), dice.scale(0.7, 1.5)
    water = dice.choice((ink, ink, mix((0.1, 0.4, 0.7), dice.vivid(), 0.2)))
    _countryside(canvas, ink, width, water, dice.choice((ink, (0.6, 0.35, 0.2))), ink)
    for _ in range(canvas.count(0, 7, 1)):
        linework.river(canvas, water, width)
    if dice.chance(0.4):
        linework.ragged_shore(canvas, water, width)
    for _ in range(dice.randint(1, 2) * dice.chance(0.5)):
        canvas.tint([curves.blob(dice, canvas.point(), dice.scale(50, 250))], dice.colour((0.1, 0.4), (0.85, 1)))
    labels.script, labels.smallest = "en" if dice.chance(0.5) else labels.script, 6.5
    pen = partial(_old_pen, labels, [ink, ink, ink, water], 0.7)
    for _ in range(dice.randrange(4)):
        labels.spaced(pen(dice.scale(11, 45)))
    for _ in range(dice.randrange(3)):
        labels.block(pen(dice.scale(8, 18)))
    labels.along_routes(pen(dice.scale(8, 15)), canvas.count(2, 9, 1), 0.6)
    for _ in range(3):
        labels.places(pen(dice.scale(7, 16)), canvas.count(4, 22, 1.5), dice.choice((0.1, 0.8)), 0.5, 0.1)
    return labels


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
    return labels


def town(canvas: Canvas) -> Lettering:
    return plan(canvas, built_up=canvas.dice.uniform(0.05, 0.6))


def web(canvas: Canvas) -> Lettering:
    dice, labels, paper = canvas.dice, Lettering(canvas), canvas.paper
    ink = _opposite(dice, paper)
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
    _title(labels, None, 0.2)
    halo = dice.choice((0.2, 0.95, 0.95))
    pen = _haloed(dice, labels.pen("sans", dice.uniform(10, 18), ink, 0.2), paper, halo)
    labels.along_routes(pen, canvas.count(3, 14, 1.5))
    for _ in range(2):
        pen = labels.pen("sans", dice.scale(9.5, 20), mix(dice.vivid(), ink, dice.uniform(0.1, 0.7)), 0.2)
        labels.places(_haloed(dice, pen, paper, halo), canvas.count(1, 11, 1.5), 0, dice.choice((0.1, 0.95, 0.95)), 0)
    if dice.chance(0.3):
        labels.shields(labels.pen("sans", dice.uniform(10, 16), None), 4, dice.any_colour(), ink)
    return labels


def transit(canvas: Canvas) -> Lettering:
    dice, labels, paper = canvas.dice, Lettering(canvas), canvas.paper
    ink, width = _opposite(dice, paper), dice.scale(4, 24)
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
    _margin(labels, ink, 0.2)
    _title(labels, None, 0.2)
    for size, script in ((dice.scale(14, 34), None), (dice.scale(9, 20), "en")):
        pen = _haloed(dice, labels.pen("sans", size, dice.choice((ink, ink, None)), 0.3, script), paper, 0.25)
        labels.places(pen, canvas.count(3, 11, 1.5), dice.choice((0, 0, 0.5)), 0, dice.choice((0, 0.6)), 0.05)
        labels.along_routes(pen, canvas.count(0, 5, 1) * dice.chance(0.5))
        if dice.chance(0.15):
            labels.block(pen)
    return labels


def thematic(canvas: Canvas) -> Lettering:
    """Political, cadastral and technical sheets."""
    dice, labels, paper = canvas.dice, Lettering(canvas), canvas.paper
    ink, width = _opposite(dice, paper), dice.scale(0.9, 3.2)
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
    _margin(labels, ink, 0.3)
    _title(labels, dice.choice(inks), 0.25)
    if dice.chance(0.25):
        labels.along_routes(labels.pen("sans", dice.scale(30, 110), dice.choice(inks), 0.3), 2)
    if dice.chance(0.12):
        labels.block(labels.pen("sans", dice.scale(9, 24), ink))
    for _ in range(3):
        pen = labels.pen(dice.pick({"sans": 6, "serif": 1, "display": 0.6}), dice.scale(9, 42), dice.choice(inks))
        labels.places(_haloed(dice, pen, paper, 0.15), canvas.count(1, 6, 1.5), dice.choice((0, 0.6)), numbers=0.35)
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
    ink = _opposite(dice, paper)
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
    _title(labels, None, 0.65)
    for _ in range(canvas.count(1, 3, 1)):
        pen = labels.pen(
            dice.pick({"sans": 6, "serif": 1.5, "display": 1}), dice.scale(10, 40), dice.choice((ink, ink, None))
        )
        pen = replace(pen, opacity=dice.uniform(0.2, 0.5) if dice.chance(0.08) else 1, shadow=dice.chance(0.06))
        labels.paragraph(pen, ink if dice.chance(0.2) else None)
    if dice.chance(0.25):
        labels.shields(labels.pen("sans", dice.scale(14, 50), None, 0.6), 2, dice.any_colour(), None)
    return labels


SCENES = {
    scene.__name__: scene
    for scene in (engraved, topographic, survey, atlas, plan, town, web, transit, thematic, poster, field)
}
SHARES = {
    "engraved": 9,
    "topographic": 13,
    "survey": 18,
    "atlas": 12,
    "plan": 27,
    "web": 14,
    "transit": 12,
    "thematic": 14,
    "poster": 10,
    "field": 14,
    "town": 25,
}
