"""Contours never cross, and never end."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..method import Array, Mask
from .ground import Ground
from .joining import closing
from .joining.districts import Mapper, whole_lines
from .lines import GAP, HIDDEN, SEEN, Lines

TOUCHING = 0.9  # pixels
STEEP = 0.75  # the cosine below which two lines that are drawn across each other truly cross
OWN_STRETCH = 6  # points of its own line, to either side, that a point is near anyway


def mended(contours: Lines, ground: Ground, mapper: Mapper) -> Lines:
    if not len(contours):
        return contours
    return _untangled(whole_lines(_untangled(contours), ground, mapper, closing.worth_of, closing.ROUNDS))


def _untangled(lines: Lines) -> Lines:
    """Where a bridge makes two of them touch, a gap is the lesser harm."""
    bridges, indices = lines.runs.broken(lines.states != SEEN)
    asking, met = lines.near(lines.points[indices], TOUCHING, 4, partial(_is_other, lines, indices))
    is_steep = abs((lines.tangents(indices[asking]) * lines.tangents(met).conj()).real) < STEEP
    is_drawn = bridges.total(np.isin(lines.states[indices], (HIDDEN, GAP))) == 0
    culprits = bridges.owners_of(asking)
    is_wrong = np.bincount(culprits, ~(is_steep & is_drawn[culprits]), len(bridges)) > 0
    dropped = np.zeros(len(lines.points), bool)
    dropped[indices] = bridges.for_each_point(is_wrong)
    return lines.without(dropped) if dropped.any() else lines


def _is_other(lines: Lines, indices: Array, asking: Array, met: Array) -> Mask:
    """Whether each point that was met lies off the asking one's own stretch of line."""
    owners, apart = lines.runs.owners_of(indices[asking]), abs(indices[asking] - met)
    apart = np.where(lines.is_ring[owners], np.minimum(apart, lines.runs.sizes[owners] - apart), apart)
    return (owners != lines.runs.owners_of(met)) | (apart > OWN_STRETCH)
