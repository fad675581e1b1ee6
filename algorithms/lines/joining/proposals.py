"""The loose ends of finished lines, each with the other end that a person most likely wants it joined to."""

from __future__ import annotations

import numpy as np
from scipy.spatial import ConvexHull, QhullError

from ...method import Array, Mask
from ..geometry.paths import as_pairs, best_of_each
from ..kinds import CONTOUR
from ..lines import Lines
from .ends import Ends, curves_of

EDGE, TOUCHING = 6, 0.9  # pixels: from the outline of all lines, and from a line that an end lies on
REACH, ANY_ANGLE = 112, 30  # pixels
CLEAR_OF_ENDS = 3  # points


def _is_inside(ends: Ends, lines: Lines) -> Mask:
    try:
        sides = ConvexHull(as_pairs(np.append(lines.points[::8], ends.places))).equations
    except QhullError:  # all lie in one row
        return np.ones(len(ends.places), bool)
    return (as_pairs(ends.places) @ sides[:, :2].T + sides[:, 2]).max(axis=1) < -EDGE


def loose_ends(lines: Lines, kinds: Array) -> Ends:
    """A contour does not end on another line, even where it stops there."""
    ends = Ends.of(lines)
    asking, met = lines.near(ends.places, TOUCHING, 6)
    is_met = np.bincount(asking, lines.runs.owners_of(met) != ends.lines[asking], len(ends.places)) > 0
    return ends[_is_inside(ends, lines) & (~is_met | (kinds[ends.lines] == CONTOUR))]


def partners_of(ends: Ends, lines: Lines, kinds: Array, heights: Array) -> Array:
    """For each end, another or -1. Both are of one kind and, if that is known, of one height."""
    partners, pairs = np.full(len(ends.places), -1), ends.facing(REACH, ANY_ANGLE)
    owners = ends.lines[pairs.T]
    pairs = pairs[np.equal(*kinds[owners]) & ~(abs(np.subtract(*heights[owners])) > 0)]
    runs, points = curves_of(ends.handles(pairs))
    between = np.flatnonzero(np.minimum(*runs.room()) >= CLEAR_OF_ENDS)
    crossing = runs.owners_of(between[lines[kinds == CONTOUR].near(points[between], TOUCHING, 1)[0]])
    pairs = pairs[(np.bincount(crossing, minlength=len(pairs)) == 0) | (kinds[ends.lines[pairs[:, 0]]] != CONTOUR)]
    best = best_of_each(pairs.ravel(), ends.detours(pairs).repeat(2))
    partners[pairs.ravel()[best]] = pairs.ravel()[best ^ 1]
    return partners
