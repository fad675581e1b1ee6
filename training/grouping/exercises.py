"""Glyphs as the separator finds them, each with the true label that it is of."""

from __future__ import annotations

from dataclasses import dataclass, replace

import cv2
import numpy as np

from ...algorithms.labels.evidence import Runs
from ...algorithms.labels.glyphs import Glyphs
from ...algorithms.labels.grouping import linked
from ...algorithms.labels.links import Links
from ...algorithms.learned.method import Learned
from ...algorithms.method import Array
from ..maps import draw_map, linework, wear
from ..maps.canvas import Canvas
from ..maps.dice import Dice
from ..maps.lettering import Lettering, Pen
from ..maps.scenes import paper_for
from ..scans.found import Found
from ..scans.labels import Strip, Window, filled

NONE, DOUBT = 0, 1  # what a glyph is of, unless it is a label: those are numbered on from there
MARGIN, INSIDE = 0.15, 0.5  # heights around a strip, and the share of a glyph that must lie there
SIDE, WIDE_SIDE, FIRST_SEED = 384, 512, 2 * 10**6
WITHOUT_BANDS = 0.08  # share of the exercises


def _owners(window: Window) -> Array:
    """For each pixel. A label's middle counts before another's margin, and a small one before a large one."""
    owners = np.where(window.doubt, DOUBT, NONE)
    largest_first = sorted(enumerate(window.strips, DOUBT + 1), key=lambda pair: -pair[1].height)
    for margin in (MARGIN, -MARGIN):
        for number, strip in largest_first:
            owners[filled(strip.cells(margin * strip.height), owners.shape)] = number
    return owners


def _commonest(groups: Array, owners: Array, weights: Array | None = None) -> Array:
    """For each group, the label that has most of it, unless most of it is of none."""
    count = max(owners.max(initial=0), DOUBT + 1) + 1
    table = np.bincount(groups * count + owners, weights, (groups.max() + 1) * count).reshape(-1, count)
    is_lettered = table[:, DOUBT + 1 :].sum(axis=1) >= INSIDE * table.sum(axis=1)
    return np.where(is_lettered, table[:, DOUBT + 1 :].argmax(axis=1) + DOUBT + 1, table[:, : DOUBT + 1].argmax(axis=1))


@dataclass(frozen=True)
class Exercise:
    glyphs: Glyphs
    first_runs: Array
    links: Links
    owners: Array  # of each glyph

    @classmethod
    def of(cls, window: Window, separator: Learned, has_bands: bool = True) -> Exercise | None:
        found = Found.by(separator, window.rgb, has_bands)
        if not len(glyphs := found.glyphs):
            return None
        by_pixel = _owners(window)[glyphs.pixels[:, 1], glyphs.pixels[:, 0]]
        owners = _commonest(np.repeat(np.arange(len(glyphs)), glyphs.areas), by_pixel)
        return cls(glyphs, *linked(found.sheet, glyphs), owners)

    def truth(self, runs: Runs) -> Array:
        return _commonest(runs.owner, self.owners, self.glyphs.areas)


def _of_lone_signs(seed: int) -> Window:
    """Spaced and bent names, columns, lots and soundings. A usual map has too few to learn their difference from."""
    dice = Dice(FIRST_SEED + seed)
    canvas, ink = Canvas(dice, WIDE_SIDE, 1, paper_for(dice, "plan"), 80), dice.dark()
    lettering = Lettering(canvas)

    def pen(script: str = "en") -> Pen:
        return lettering.pen(dice.choice(("sans", "serif")), dice.scale(12, 36), ink, script=script)

    for _ in range(dice.randrange(4)):
        linework.route(canvas, dice.any_colour(), dice.uniform(1, 2))
    if dice.chance(0.5):
        lettering.lots(pen(), ink, dice.uniform(1, 2.5))
    for _ in range(dice.randint(3, 7)):
        lettering.spaced(pen(), dice.uniform(0.8, 4.5))
    if dice.chance(0.4):
        lettering.columns(pen("ja"), 5)
    if dice.chance(0.35):
        lettering.singles(pen(), dice.randrange(25), letters=0.1)
    elif dice.chance(0.35):
        lettering.soundings(pen(), dice.randrange(25))
    for _ in range(3):
        lettering.phrases(pen(), 2)
    lettering.places(pen(), dice.randrange(5))
    rgb = cv2.cvtColor(canvas.pixels, cv2.COLOR_RGBA2RGB)
    lettering.print(rgb)
    strips = [Strip(*spine) for spine in lettering.spines()]
    return Window("", wear.scan(dice, rgb, 1) if dice.chance(0.5) else rgb, strips, np.zeros(rgb.shape[:2], bool))


def generated(seed: int) -> Window:
    if seed % 2:
        return _of_lone_signs(seed)
    drawing = draw_map(FIRST_SEED + seed, SIDE, zoom=Dice(seed).scale(0.75, 1.6), largest=110)
    return Window("", drawing.rgb, [Strip(*spine) for spine in drawing.spines], np.zeros((SIDE, SIDE), bool))


def varied(window: Window, dice: Dice) -> Window:
    """The separator has learnt the window itself. Mirrored and rescaled, it errs there as it does on a new one."""
    window = window.scaled(dice.choice((dice.uniform(0.6, 0.85), dice.uniform(1.15, 1.5))))
    axis = dice.randrange(2)
    size, turn = np.array(window.rgb.shape[1::-1]), np.array(((-1, 1), (1, -1))[axis])
    strips = [replace(strip, points=strip.points * turn + size * (turn < 0)) for strip in window.strips]
    return Window(window.name, cv2.flip(window.rgb, 1 - axis), strips, np.flip(window.doubt, 1 - axis))
