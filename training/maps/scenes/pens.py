"""Looks of lettering that several kinds of map share."""

from __future__ import annotations

from dataclasses import replace

from ..dice import Colour, Dice, brightness, mix
from ..lettering import BLACK, WHITE, Lettering, Pen
from ..words import SPACEABLE


def opposite(dice: Dice, colour: Colour) -> Colour:
    return dice.dark() if brightness(colour) > 0.5 else mix(WHITE, dice.pale(), dice.random())


def haloed(dice: Dice, pen: Pen, paper: Colour, probability: float) -> Pen:
    if not dice.chance(probability):
        return pen
    halo = max(1, pen.type.size * dice.uniform(0.05, 0.17))
    if dice.chance(0.12):  # white in a dark halo, whatever the ground
        return replace(pen, colour=WHITE, halo=halo, halo_colour=dice.dark())
    colour = dice.choice((paper, WHITE if brightness(paper) > 0.5 else BLACK))
    return replace(pen, halo=halo, halo_colour=colour, halo_opacity=dice.choice((1, 1, 0.7)))


def title(labels: Lettering, colour: Colour | None, probability: float) -> None:
    dice = labels.dice
    for _ in range(dice.randint(1, 2) * dice.chance(probability)):
        pen = labels.pen(dice.choice(("sans", "sans", "serif", "display")), dice.scale(36, 190), colour, 0.55)
        if dice.chance(0.2):
            outline = dice.choice((BLACK, dice.any_colour()))
            pen = replace(pen, halo=max(1, pen.type.size * dice.uniform(0.02, 0.05)), halo_colour=outline)
        elif dice.chance(0.3):
            pen = replace(pen, shadow=True)
        labels.places(replace(pen, opacity=dice.choice((1, 1, 1, 0.6))), 1, marks=0)


def margin(labels: Lettering, ink: Colour, probability: float) -> None:
    dice = labels.dice
    if dice.chance(probability):
        pen = labels.pen(dice.pick({"sans": 4, "serif": 1}), dice.scale(24, 120), ink, 0.75, "en")
        heaviness = dice.choice((0, dice.uniform(0.015, 0.05)))
        labels.grid_references(replace(pen, type=replace(pen.type, heaviness=heaviness)), ink)


def old_pen(labels: Lettering, inks: list[Colour], serif: float, size: float, script: str | None = None) -> Pen:
    dice, paper = labels.dice, labels.canvas.paper
    style = "serif" if dice.chance(serif) else dice.pick({"sans": 4, "display": 0.6, "hand": 1.4})
    made = labels.pen(style, size, dice.choice(inks), 0.4, script)
    is_large = made.type.size > 28
    swell = dice.uniform(0, 0.07) if style == "serif" and made.type.size > 16 and dice.chance(0.4) else 0
    tremor = dice.choice((0, 0.008, 0.016))
    cut = replace(made.type, swell=swell, tremor=tremor, hollow=is_large and dice.chance(0.14))
    halo = made.type.size * 0.14 if dice.chance(0.2) else 0  # the engraver stopped the lines short
    opacity = dice.uniform(0.3, 0.7) if dice.chance(0.2 if is_large else 0.06) else 1
    return replace(made, type=cut, halo=halo, halo_colour=paper, opacity=opacity)


def spread(pen: Pen, tracking: float) -> Pen:
    """With `tracking` ems between its letters, if its script allows that."""
    return replace(pen, type=replace(pen.type, tracking=tracking)) if pen.script in SPACEABLE else pen


def shaded(dice: Dice, pen: Pen) -> Pen:
    """An engraver's capitals: an outline, ruled within."""
    ruled = replace(pen.type, ruling=dice.uniform(0.05, 0.11), heaviness=dice.uniform(0, 0.03), hollow=False)
    return replace(pen, type=ruled, capitals=True)
