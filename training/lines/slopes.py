"""Teaching how the ground runs between contours."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...algorithms.lines.contours.levelling import WAYS
from ...algorithms.lines.contours.mending import mended
from ...algorithms.lines.contours.slopes import ALONG, UNKNOWN, Links, Relief, Slopes
from ...algorithms.lines.geometry.facing import SIDES
from ...algorithms.lines.kinds import CONTOUR, WATER
from ...algorithms.lines.lines import Lines
from ...algorithms.lines.strokes.clutter import is_long
from ...algorithms.method import Array
from ..perceptron import fit
from .exercises import Exercise, commonest

LINK_LAYERS, SIDE_LAYERS, BATCH, DECAY = (48, 24), (16,), 256, 0.02
SHORTEST, FAITHFUL = 20, 0.5  # pixels; and the share of a piece that must be one contour


@dataclass(frozen=True)
class Lesson:
    relief: Relief
    levels: Array
    uphill: Array  # each one's side, as SIDES; 0 if it is no contour

    @classmethod
    def of(cls, task: Exercise, lines: Lines, kinds: Array) -> Lesson | None:
        contours = mended(lines[kinds == CONTOUR], task.masks, map)
        if len(contours := contours[is_long(contours, SHORTEST)]) < 2:
            return None
        relief = Relief(contours, contours.strengths, lines[kinds == WATER].points, task.masks.shape)
        courses, senses = task.along(contours)
        levels = np.array([*(course.level for course in task.courses), 0])[courses]
        signed, shares = commonest(relief.pieces, levels * senses)
        return cls(relief, abs(signed), np.sign(signed) * (shares > FAITHFUL))

    def ways(self, links: Links) -> Array:
        lines, sides = links.lines, links.sides
        rise, onward = self.uphill[lines] * sides * ((1,), (-1,))
        climb = np.subtract(*self.levels[lines[::-1]])
        is_so = [(rise * onward == keeps) & (climb == rise * steps) for keeps, steps in WAYS.values()]
        return np.select(is_so, list(WAYS), UNKNOWN)


def train(lessons: Sequence[Lesson]) -> Slopes:
    facing, meeting = [one.relief.links() for one in lessons], [one.relief.joins() for one in lessons]
    across = [one.ways(own).clip(max=UNKNOWN) for one, own in zip(lessons, facing)]
    links = fit([own.rows for own in facing], across, LINK_LAYERS, BATCH, DECAY)
    along = [one.ways(own) == ALONG for one, own in zip(lessons, meeting)]
    joins = fit([own.rows for own in meeting], along, SIDE_LAYERS, BATCH, DECAY)
    rows = [one.relief.side_rows(side)[one.uphill != 0] for one in lessons for side in SIDES]
    answers = [one.uphill[one.uphill != 0] == side for one in lessons for side in SIDES]
    return Slopes(links, joins, fit(rows, answers, SIDE_LAYERS, BATCH, DECAY))
