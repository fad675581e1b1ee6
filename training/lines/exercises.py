"""A generated sheet's strokes, as the separator finds them, with the sheet's truth."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from ...algorithms.lines.geometry.paths import Runs, as_pairs, tree_of
from ...algorithms.lines.lines import Lines
from ...algorithms.lines.masks import SheetMasks, planes_of
from ...algorithms.lines.strokes.clutter import without_textures
from ...algorithms.lines.strokes.cutting import sewn, strokes_in
from ...algorithms.lines.strokes.dots import with_dots_joined
from ...algorithms.lines.strokes.hairlines import with_hairlines
from ...algorithms.method import Array, Patch
from ..surveyed import surveyed
from .rulings import add_rulings
from .sheets import Course, draw_sheet

SIDE = 640
WHOLE = slice(0, SIDE), slice(0, SIDE)
ON_COURSE = 2  # pixels
_separator = cache(surveyed)


@dataclass(frozen=True)
class Exercise:
    strokes: Lines
    masks: SheetMasks
    courses: list[Course]

    def along(self, lines: Lines) -> tuple[Array, Array]:
        """For each point, its course or -1; and 1 if it runs the same way as that, or else -1."""
        runs = Runs.sized(np.array([len(course.points) for course in self.courses]))
        points = np.concatenate([course.points for course in self.courses])
        distances, nearest = tree_of(points).query(as_pairs(lines.points), distance_upper_bound=ON_COURSE)
        nearest = nearest.clip(max=len(points) - 1)
        true_ways = Lines.unseen(runs, points, np.zeros(len(points))).tangents(nearest)
        senses = np.where((lines.tangents(np.arange(len(nearest))) * true_ways.conj()).real > 0, 1, -1)
        return np.where(distances < ON_COURSE, runs.owners_of(nearest), -1), senses


def _on_the_sheet(course: Course) -> bool:
    return bool((abs(as_pairs(course.points) - SIDE / 2) < SIDE / 2).all(axis=1).any())


def strokes_of(rgb: Array, weights: str | None) -> tuple[Lines, SheetMasks]:
    masks, whole = SheetMasks(*rgb.shape[:2]), np.s_[0 : len(rgb), 0 : rgb.shape[1]]
    found = _separator(weights).find(Patch(rgb, np.ones(masks.shape, bool)))
    graphics = with_hairlines(rgb, found.linework(), found.text, found.answer.lines)
    masks.add(planes_of(graphics, found.text, found.answer.lines), 0, 0)
    return without_textures(with_dots_joined(sewn(strokes_in(rgb, graphics, found.text, whole, 0)))), masks


def exercise(weights: str | None, seed: int) -> Exercise:
    sheet = draw_sheet(seed, SIDE, add=add_rulings)
    courses = [replace(one, points=one.points.astype(np.complex64)) for one in filter(_on_the_sheet, sheet.courses)]
    return Exercise(*strokes_of(sheet.rgb, weights), courses)


def commonest(lines: Lines, values: Array) -> tuple[Array, Array]:
    """For each line, the value that most of its points have, and their share."""
    names, values = np.unique(values, return_inverse=True)
    counts = np.bincount(lines.runs.owners() * len(names) + values, minlength=len(lines) * len(names))
    counts = counts.reshape(len(lines), -1)
    return names[counts.argmax(axis=1)], counts.max(axis=1) / lines.runs.sizes
