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
from ..maps.dice import Dice
from ..scans.found import Found
from ..scans.labels import Window, filled

NONE, DOUBT = 0, 1  # what a glyph is of, unless it is a label: those are numbered on from there
MARGIN, INSIDE = 0.15, 0.5  # heights around a strip, and the share of a glyph that must lie there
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


def _mirrored(window: Window, dice: Dice) -> Window:
    window = window.scaled(dice.choice((dice.uniform(0.6, 0.85), dice.uniform(1.15, 1.5))))
    axis = dice.randrange(2)
    size, turn = np.array(window.rgb.shape[1::-1]), np.array(((-1, 1), (1, -1))[axis])
    strips = [replace(strip, points=strip.points * turn + size * (turn < 0)) for strip in window.strips]
    return Window(window.name, cv2.flip(window.rgb, 1 - axis), strips, np.flip(window.doubt, 1 - axis))


def forms(window: Window, dice: Dice) -> list[Window]:
    """The separator has learnt the window itself. Mirrored or rescaled, it errs there as it does on a new one."""
    return [window, window.scaled(dice.scale(0.8, 1.3)), _mirrored(window, dice), _mirrored(window, dice)]
