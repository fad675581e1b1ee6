"""Which pairs of ends are of one line."""

from __future__ import annotations

import numpy as np

from ...algorithms.lines.geometry.paths import Runs, as_pairs, tree_of
from ...algorithms.lines.joining.ends import Ends
from ...algorithms.lines.lines import Lines
from ...algorithms.method import Array, Mask

STRAYED = 4.5  # pixels that a junction or a letter may pull an end aside
ON_COURSE, NEIGHBOURS = 2.0, 8  # pixels, and the points of courses to look at
LOOKS_BACK = np.array((0.02, *np.linspace(0.07, 1, 12)))  # shares of the way back from an end
LONGEST_LOOK = 110  # points: far enough to be past a stretch that two courses share
MOSTLY = 0.7
OVERLAP = 3  # pixels by which two ends may have passed each other
DETOUR, SLACK = 1.35, 9  # by which the course between two ends may be longer than their distance: a factor, and pixels


class Truth:
    def __init__(self, courses: list[Array]) -> None:
        self._runs = Runs.sized(np.array([len(course) for course in courses]))
        self._points = np.concatenate(courses)
        self._tree, self._owners = tree_of(self._points), np.append(self._runs.owners(), -1)
        self._is_ring = abs(np.diff(self._points[self._runs.ends]))[:, 0] < 2

    def _near(self, points: Array) -> Array:
        return self._tree.query(as_pairs(points), NEIGHBOURS, distance_upper_bound=ON_COURSE)[1]

    def _footholds(self, lines: Lines, ends: Ends) -> Array:
        """(ends, 2): the nearest points of up to two courses that each end lies along, or -1."""
        steps = (LOOKS_BACK * np.minimum(ends.sizes[:, None] - 1, LONGEST_LOOK)).round().astype(int)
        near = self._near(lines.points[ends.behind(steps)])
        courses = self._owners[near]
        feet = self._tree.query(as_pairs(ends.places), 3 * NEIGHBOURS, distance_upper_bound=STRAYED)[1]
        at_end = self._owners[feet]
        shares = (courses[:, None] == at_end[:, :, None, None]).any(axis=3).mean(axis=2) * (at_end >= 0)
        is_along = (shares >= MOSTLY) & (shares >= shares.max(axis=1, keepdims=True) - 0.1)
        rows, first = np.arange(len(near)), is_along.argmax(axis=1)
        is_other = is_along & (at_end != at_end[rows, first][:, None])
        second = is_other.argmax(axis=1)
        return np.column_stack(
            [
                np.where(found[rows, rank], feet[rows, rank], -1)
                for found, rank in ((is_along, first), (is_other, second))
            ]
        )

    def __call__(self, lines: Lines, ends: Ends, pairs: Array) -> Mask:
        footholds, headings = self._footholds(lines, ends), ends.heading
        gaps, is_true = abs(np.diff(ends.places[pairs]))[:, 0], np.zeros(len(pairs), bool)
        for start in footholds[pairs[:, 0]].T:
            for stop in footholds[pairs[:, 1]].T:
                course, way = self._owners[start], stop - start
                size = self._runs.sizes[course]
                way = np.where(self._is_ring[course], (way + size // 2) % size - size // 2, way)
                leaves, arrives = self._sense(start, headings[pairs[:, 0]]), self._sense(stop, headings[pairs[:, 1]])
                is_ahead = (leaves * way >= -OVERLAP) & (arrives * way <= OVERLAP) & (leaves * arrives <= 0)
                is_true |= (
                    (course >= 0) & (course == self._owners[stop]) & is_ahead & (abs(way) < DETOUR * gaps + SLACK)
                )
        return is_true

    def _sense(self, footholds: Array, headings: Array) -> Array:
        """1 where an end points the way that its course runs, -1 against it, and 0 if it has no direction."""
        first, last = self._runs.ends[self._owners[footholds]].T
        behind, ahead = (self._points[np.clip(footholds + step, first, last)] for step in (-7, 7))
        return np.sign(((ahead - behind) * headings.conj()).real)
