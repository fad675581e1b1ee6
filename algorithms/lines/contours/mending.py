"""Contours never cross, and never end."""

from __future__ import annotations

from functools import partial

import cv2
import numpy as np

from ...method import Array, Box, Mask
from ...steps.morphology import square
from ..geometry.paths import tree_of
from ..joining import closing
from ..joining.districts import districts, meeting, whole_lines
from ..lines import GAP, HIDDEN, SEEN, Lines, Mapper
from ..masks import SheetMasks

TOUCHING = 0.9  # pixels
STEEP = 0.75  # the cosine below which two lines that are drawn across each other truly cross
OWN_STRETCH = 6  # points of its own line, to either side, that a point is near anyway


def mended(contours: Lines, masks: SheetMasks, mapper: Mapper) -> Lines:
    if not len(contours):
        return contours
    contours = _untangled(contours, masks, mapper)
    contours = Lines.together(whole_lines(contours, masks, mapper, closing.worth_of, closing.ROUNDS))
    return _untangled(contours, masks, mapper)


def _untangled(lines: Lines, masks: SheetMasks, mapper: Mapper) -> Lines:
    """Where a bridge makes two of them touch, a gap is the lesser harm."""
    bridges, indices = lines.runs.broken(lines.states != SEEN)
    asking, met = np.concatenate(list(mapper(partial(_touching, lines), districts(masks.shape)))).T
    is_steep = abs((lines.tangents(asking) * lines.tangents(met).conj()).real) < STEEP
    is_drawn = bridges.total(np.isin(lines.states[indices], (HIDDEN, GAP))) == 0
    culprits = bridges.owners_of(np.searchsorted(indices, asking))
    is_wrong = np.bincount(culprits, ~(is_steep & is_drawn[culprits]), len(bridges)) > 0
    dropped = np.zeros(len(lines.points), bool)
    dropped[indices] = bridges.for_each_point(is_wrong)
    return lines.without(dropped) if dropped.any() else lines


def _touching(lines: Lines, district: Box) -> Array:
    """(pairs, 2): each point of a bridge with each that it touches, but for those of its own stretch of line."""
    rows, columns = (slice(span.start - 1, span.stop + 1) for span in district)
    runs, indices = lines.runs.gathered(meeting(lines, (rows, columns)))
    points = lines.points[indices]
    is_level = (rows.start <= points.imag) & (points.imag < rows.stop)
    is_within = is_level & (columns.start <= points.real) & (points.real < columns.stop)
    indices, points = indices[is_within], points[is_within]
    crowded = _has_strangers(points, runs.owners()[is_within], (rows, columns))
    pairs = indices[crowded][tree_of(points[crowded]).query_pairs(TOUCHING, output_type="ndarray")]
    pairs = np.concatenate((pairs, pairs[:, ::-1]))
    pairs = pairs[lines.states[pairs[:, 0]] != SEEN]
    (own, other), apart = lines.runs.owners_of(pairs.T), abs(pairs[:, 0] - pairs[:, 1])
    apart = np.where(lines.is_ring[own], np.minimum(apart, lines.runs.sizes[own] - apart), apart)
    return pairs[(own != other) | (apart > OWN_STRETCH)]


def _has_strangers(points: Array, owners: Array, box: Box) -> Mask:
    """Whether a pixel beside each point holds one that is not just before or after it. Few do, and this is quick."""
    (rows, columns), ranks = box, (np.arange(len(points)) + OWN_STRETCH * owners).astype(np.float32)
    shape = rows.stop - rows.start + 1, columns.stop - columns.start + 1
    places = (points.imag - rows.start).astype(int) * shape[1] + (points.real - columns.start).astype(int)
    found = np.zeros(len(points), bool)
    for sign in (1, -1):  # a later point, and an earlier one
        highest = np.full(shape, -np.inf, np.float32)
        highest.put(places[::sign], sign * ranks[::sign])
        found |= cv2.dilate(highest, square(1)).take(places) > sign * ranks + OWN_STRETCH
    return found
