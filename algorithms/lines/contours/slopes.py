"""How the ground runs from each contour to those that it faces, as small perceptrons judge it.

A change of the evidence needs `training.lines` to be run again.
"""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property
from pathlib import Path

import numpy as np
from scipy.special import log_softmax

from ...method import Array, Mask
from ...steps import perceptron
from ...steps.perceptron import Perceptron, forward, logits
from ..geometry.facing import SIDES, Facing
from ..geometry.paths import angles_of, as_pairs, tree_of
from ..lines import SEEN, Lines, Mapper

SHIPPED = Path(__file__).with_name("slopes.npz")
# From one contour to the next, the ground goes on by one interval; or turns back, as over a ridge or a valley, so that
# the two are level; or goes on by two, since one between them was not traced; or does something else.
ONWARD, LEVEL, SKIPPED, UNKNOWN = range(4)
STEP, REACH = 7, 400  # points from one look aside to the next, and how many pixels it reaches
ACROSS = 0.3  # the cosine below which it is not sure which side of a contour a ray has met
ARMS = (5, 15)  # points to either side, over which turns are taken
AT_STREAM = 4  # pixels
BOLD, BOLD_SPREAD, TRUSTED = 0.2, 0.07, 120  # the log of a ratio of pens; points from which a pen counts in full


@dataclass(frozen=True)
class Links:
    """The contours that face each other, each pair by one side of either."""

    lines: Array  # (2, links)
    sides: Array  # (2, links), as SIDES
    rows: Array


class Relief:
    """`pens` is how heavily each contour is drawn, `streams` are points of water, and `shape` is the sheet's."""

    def __init__(
        self, contours: Lines, pens: Array, streams: Array, shape: tuple[int, int], mapper: Mapper = map
    ) -> None:
        self.contours, self._pens = contours, np.log(pens + 0.03)
        self._facing = Facing.of(contours, shape, STEP, REACH, mapper)
        self._streams = tree_of(np.append(streams, -1e6))

    def _from_water(self, places: Array) -> Array:
        return self._streams.query(as_pairs(places), distance_upper_bound=REACH)[0].clip(max=REACH)

    @cached_property
    def boldness(self) -> Array:
        """The log-odds that each is an index contour, which is drawn more heavily than its neighbours."""
        facing = self._facing
        is_other = facing.is_met & (facing.others != facing.runs.owners()[:, None])
        excess = facing.mean(facing.runs.for_each_point(self._pens)[:, None] - self._pens[facing.others], is_other)
        return ((excess - BOLD) / BOLD_SPREAD).clip(-3, 3) * np.minimum(1, self.contours.seen / TRUSTED)

    @cached_property
    def _turns(self) -> Array:
        """(ARMS, places): towards the first side."""
        points, places = self.contours.points, self._facing.places
        first, last = self._facing.runs.for_each_point(self.contours.runs.ends).T
        steps = ((points[np.minimum(places + arm, last)], points[np.maximum(places - arm, first)]) for arm in ARMS)
        return np.array(
            [angles_of((ahead - points[places]) * (points[places] - behind).conj()) for ahead, behind in steps]
        )

    @cached_property
    def _is_stream_between(self) -> Mask:
        """(places, 2)."""
        facing, points = self._facing, self.contours.points
        middles = (points[facing.places, None] + points[facing.met]) / 2
        return facing.is_met & (self._from_water(middles) < 0.3 * facing.distances)

    @cached_property
    def links(self) -> Links:
        facing, contours = self._facing, self.contours
        place, column = np.nonzero((abs(facing.turns.real) > ACROSS) & (facing.others != facing.runs.owners()[:, None]))
        met, other = facing.met[place, column], facing.others[place, column]
        there = np.searchsorted(facing.places, met - STEP // 2).clip(
            facing.runs.firsts[other], facing.runs.lasts[other]
        )
        their_column = column ^ (facing.turns.real[place, column] > 0)
        # From here on, each ray runs from the side with the lower number.
        places, columns = np.stack((place, there)), np.stack((column, their_column))
        faces = 2 * facing.runs.owners()[places].astype(np.int64) + columns
        is_back = faces[0] > faces[1]
        places, columns, faces = (np.where(is_back, part[::-1], part) for part in (places, columns, faces))
        codes, link, counts = np.unique(
            faces[0] * 2 * len(contours) + faces[1], return_inverse=True, return_counts=True
        )
        lines, own_columns = np.divmod(np.divmod(codes, 2 * len(contours)), 2)

        def mean(values: Array) -> Array:
            return np.bincount(link, values, len(codes)) / counts

        gaps = np.log(facing.distances[place, column] + 1)
        behind = (np.log(facing.distances[places, 1 - columns] + 1) - gaps).clip(-2, 2)
        ahead = (np.log(facing.distances[places, columns] + 1) - gaps).clip(-2, 2)
        of_each = (
            *(np.log(values) for values in (facing.runs.sizes[lines].clip(max=150), counts / facing.runs.sizes[lines])),
            self.boldness[lines],
            contours.is_ring[lines],
            *(list(map(mean, values)) for values in (behind, abs(behind), ahead, facing.is_met[places, 1 - columns])),
            list(map(mean, self._turns[1, places] * SIDES[columns])),
            list(map(mean, contours.states[facing.places[places]] != SEEN)),
        )
        of_both = (
            np.log(counts),
            abs(mean(is_back) - 0.5),
            mean(gaps),
            mean(abs(gaps - mean(gaps)[link])),
            mean(np.log(1.01 - abs(facing.turns.real[place, column]))),
            mean(self._is_stream_between[place, column]),
            mean(np.log(self._from_water(contours.points[facing.places[place]]) + 3) - gaps),
            abs(np.subtract(*self._pens[lines])),
        )
        is_longer = np.greater(*facing.runs.sizes[lines])
        in_order = (row for pair in map(np.array, of_each) for row in np.where(is_longer, pair, pair[::-1]))
        return Links(lines, SIDES[own_columns], np.stack((*in_order, *of_both), 1, dtype=np.float32))

    def side_rows(self, side: int) -> Array:
        """What speaks for higher ground on that side. Valleys are sharper than spurs, and hold the streams."""
        facing, contours, (near, far) = self._facing, self.contours, self._turns * side
        is_at_stream = self._from_water(contours.points[facing.places]) < AT_STREAM
        total, size = facing.runs.total, np.log(facing.runs.sizes.clip(max=200))
        by_side = (self._is_stream_between, facing.is_met, facing.others == facing.runs.owners()[:, None])
        columns = (
            size,
            contours.is_ring,
            np.arcsinh(total(near) * STEP / ARMS[0] / np.pi),
            *(np.arcsinh(total(values)) for values in (near**3, far**3, far * is_at_stream)),
            *(np.arcsinh(total(values @ (side * SIDES))) for values in by_side),
            facing.mean(np.log(facing.distances + 1) @ (side * SIDES)),
        )
        return np.stack(columns, 1, dtype=np.float32)


@dataclass(frozen=True)
class Slopes:
    links: Perceptron
    sides: Perceptron

    @classmethod
    def load(cls, path: Path = SHIPPED) -> Slopes:
        return cls(*perceptron.load(path, (part.name for part in fields(cls))))

    def of_links(self, links: Links) -> Array:
        """(links, 4): the log-probabilities of ONWARD and the others."""
        return log_softmax(logits(self.links, links.rows), axis=1)

    def uphill(self, relief: Relief) -> Array:
        """The log-odds that each contour has the higher ground on its first side."""
        return np.subtract(*(forward(self.sides, relief.side_rows(side)) for side in SIDES)) / 2
