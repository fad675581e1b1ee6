"""What lies next to a line: from places along it, a ray to either side, as far as the first line that it meets."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...method import Array, Box, Mask
from ..joining.districts import districts, meeting
from ..lines import Lines, Mapper
from .paths import Runs, lengths_of

SIDES = np.array((1, -1))  # a side lies the way of i times the line's direction, times this
NEAREST, STEPS_AT_ONCE = 2, 8  # pixels
OWN_STRETCH = 6  # points of its own line, to either side, that a ray passes by
NOTHING = -1


@dataclass(frozen=True)
class Facing:
    runs: Runs  # the places of each line
    places: Array  # among the lines' points
    met: Array  # (places, 2): the point that each side faces, or NOTHING
    others: Array  # its line
    distances: Array
    turns: Array  # its direction, over that of the place

    @classmethod
    def of(cls, lines: Lines, shape: tuple[int, int], step: int, reach: int, mapper: Mapper = map) -> Facing:
        """`shape` is the sheet's. There is a place at every `step` points, and one at least."""
        runs = Runs.sized(np.maximum(1, lines.runs.sizes // step))
        before, after = runs.room()
        shares = (before + 0.5) / (before + after + 1)
        places = runs.for_each_point(lines.runs.firsts) + (shares * runs.for_each_point(lines.runs.sizes)).astype(int)
        tangents, met = lines.tangents(places, 5), np.full((len(places), 2), NOTHING, np.int32)
        for own, found in mapper(partial(_met_in, lines, places, tangents, reach), districts(shape)):
            met[own] = found
        distances = np.where(met >= 0, lengths_of(lines.points[met] - lines.points[places, None]), np.float32(reach))
        turns = lines.tangents(met.clip(0).ravel(), 5).reshape(-1, 2) * tangents.conj()[:, None] * (met >= 0)
        return cls(runs, places, met, lines.runs.owners_of(met.clip(0)).astype(np.int32), distances, turns)

    @property
    def is_met(self) -> Mask:
        return self.met >= 0

    def mean(self, values: Array, weights: Array | None = None) -> Array:
        """For each line, of values by place, or by place and side."""
        weights = np.ones(values.shape, np.float32) if weights is None else weights
        sums = (self.runs.total(part.reshape(len(part), -1).sum(axis=1)) for part in (values * weights, weights))
        return next(sums) / np.maximum(next(sums), 1e-3)


def _point_map(lines: Lines, box: Box) -> Array:
    """The point at each pixel, with an empty rim. Each takes four pixels, so that no slanting ray slips through."""
    rows, columns = box
    indices = lines.runs.gathered(meeting(lines, box))[1]
    points = lines.points[indices] - np.complex64(complex(columns.start, rows.start))
    found = np.full((rows.stop - rows.start, columns.stop - columns.start), NOTHING, np.int32)
    is_inside = (points.real >= 1) & (points.imag >= 1)
    is_inside &= (points.real < found.shape[1] - 2) & (points.imag < len(found) - 2)
    places = points.imag[is_inside].astype(int) * found.shape[1] + points.real[is_inside].astype(int)
    for shift in (0, 1, found.shape[1], found.shape[1] + 1):
        found.put(places + shift, indices[is_inside])
    return found


def _met_in(lines: Lines, places: Array, tangents: Array, reach: int, district: Box) -> tuple[Array, Array]:
    """Which places lie in the district, and what they face."""
    (rows, columns), points = district, lines.points[places]
    is_level = (rows.start <= points.imag) & (points.imag < rows.stop)
    own = np.flatnonzero(is_level & (columns.start <= points.real) & (points.real < columns.stop))
    rows, columns = (slice(span.start - reach, span.stop + reach) for span in district)
    found = _point_map(lines, (rows, columns))
    starts = np.repeat(points[own] - np.complex64(complex(columns.start - 0.5, rows.start - 0.5)), 2)
    headings, origins = (1j * tangents[own, None] * SIDES).astype(np.complex64).ravel(), np.repeat(places[own], 2)
    met, going = np.full(len(starts), NOTHING, np.int32), np.arange(len(starts))
    for first in range(NEAREST, reach - STEPS_AT_ONCE, STEPS_AT_ONCE):
        steps = np.arange(first, first + STEPS_AT_ONCE, dtype=np.float32)
        ends = starts[going, None] + headings[going, None] * steps
        seen = found.take(ends.imag.astype(np.int32) * found.shape[1] + ends.real.astype(np.int32))
        is_other = (seen >= 0) & (abs(seen - origins[going, None]) > OWN_STRETCH)
        has_met = is_other.any(axis=1)
        met[going[has_met]] = seen[has_met, is_other[has_met].argmax(axis=1)]
        going = going[~has_met]
    return own, met.reshape(-1, 2)
