"""Generated maps for the judge of labels. A usual one has too few hard cases to learn from, so two kinds are added."""

from __future__ import annotations

from dataclasses import replace

import cv2
import numpy as np

from ..maps import draw_map, keys, linework, wear, words
from ..maps.canvas import Canvas
from ..maps.dice import Colour, Dice
from ..maps.lettering import Lettering, Pen
from ..maps.scenes import paper_for
from ..scans.labels import Strip, Window

SIDE, WIDE_SIDE, FIRST_SEED = 384, 512, 2 * 10**6
SCRIPTS = {**words.SCRIPTS, "en": 8, "fa": 20}  # the scans are nearly all in Latin script


def _pen(lettering: Lettering, ink: Colour, script: str = "en") -> Pen:
    dice = lettering.dice
    return lettering.pen(dice.choice(("sans", "serif")), dice.scale(12, 36), ink, script=script)


def _lone_signs(lettering: Lettering, ink: Colour) -> None:
    """Spaced and bent names, columns, lots, rooms and soundings."""
    dice = lettering.dice
    if dice.chance(0.5):
        lettering.lots(_pen(lettering, ink), ink, dice.uniform(1, 2.5))
    for _ in range(dice.choice((0, 0, 1, 3))):
        pen, angle = replace(_pen(lettering, ink), capitals=False), dice.choice((0, 0, dice.gauss(0, 0.4)))
        keys.rooms(lettering, pen, ink, dice.uniform(1, 2.2), lettering.canvas.point(), angle)
    for _ in range(dice.randint(3, 7)):
        lettering.spaced(_pen(lettering, ink), dice.uniform(0.8, 4.5))
    if dice.chance(0.4):
        lettering.columns(_pen(lettering, ink, "ja"), 5)
    if dice.chance(0.35):
        lettering.singles(_pen(lettering, ink), dice.randrange(25), letters=0.1)
    elif dice.chance(0.35):
        lettering.soundings(_pen(lettering, ink), dice.randrange(25))
    for _ in range(3):
        lettering.phrases(_pen(lettering, ink), 2)
    lettering.abreast(_pen(lettering, ink), dice.randrange(4))
    lettering.places(_pen(lettering, ink), dice.randrange(8), marks=0.9, shy=0, numbers=0.5)


def _other_scripts(lettering: Lettering, ink: Colour) -> None:
    """Names of several words, with their dots and tails, from a few to a crowd."""
    dice = lettering.dice
    script = dice.pick(SCRIPTS)
    for _ in range(dice.randint(1, 4)):
        lettering.phrases(_pen(lettering, ink, script), dice.randint(1, 6))
        lettering.places(_pen(lettering, ink, script), dice.randrange(5), turned=0.5)
        lettering.abreast(_pen(lettering, ink, dice.choice((script, "en"))), dice.randrange(4))
        lettering.along_routes(_pen(lettering, ink, script), dice.randrange(3))


def window(seed: int) -> Window:
    if seed % 3 == 0:
        drawing = draw_map(FIRST_SEED + seed, SIDE, zoom=Dice(seed).scale(0.75, 1.6), largest=110)
        return Window("", drawing.rgb, [Strip(*spine) for spine in drawing.spines], np.zeros((SIDE, SIDE), bool))
    dice = Dice(FIRST_SEED + seed)
    canvas, ink = Canvas(dice, WIDE_SIDE, 1, paper_for(dice, "plan"), 80), dice.dark()
    for _ in range(dice.randrange(6)):
        linework.route(canvas, dice.choice((ink, dice.any_colour())), dice.uniform(1, 2))
    (_lone_signs if seed % 3 == 1 else _other_scripts)(lettering := Lettering(canvas), ink)
    lettering.print(rgb := cv2.cvtColor(canvas.pixels, cv2.COLOR_RGBA2RGB))
    strips = [Strip(*spine) for spine in lettering.spines()]
    return Window("", wear.scan(dice, rgb, 1) if dice.chance(0.5) else rgb, strips, np.zeros(rgb.shape[:2], bool))
