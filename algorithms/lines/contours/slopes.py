"""How the ground runs from each contour to those that it faces, as small perceptrons judge it.

A change of the evidence needs `training.lines` to be run again.
"""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property
from pathlib import Path

import numpy as np
from scipy.ndimage import maximum_filter1d

from ...method import Array, Mask
from ...steps import perceptron
from ...steps.perceptron import Perceptron, forward, logits
from ..geometry.facing import SIDES, Facing
from ..geometry.paths import angles_of, as_pairs, best_of_each, running_sums, tree_of
from ..joining.ends import FACING, Ends
from ..lines import GAP, HIDDEN, SEEN, Lines, Mapper

SHIPPED = Path(__file__).with_name("slopes.npz")
# From one contour to the next, the ground goes on by one interval; or turns back, as over a ridge or a valley, so that
# the two are level; or goes on by two, since one between them was not traced; or does something else.
ONWARD, LEVEL, SKIPPED, UNKNOWN = range(4)
ALONG = 4  # the same contour goes on, over a bridge or a gap
OPEN_REACH, ANY_ANGLE = 112, 30  # pixels between two open ends, and those within which they need not face each other
BRIDGE, PIECE = 6, 20  # points: of a bridge that may be wrong, and of a piece between two such
STEP, REACH = 7, 400  # points from one look aside to the next, and how many pixels it reaches
FAR, FAR_SPACINGS = 100, 8  # pixels, and usual spacings: contours that are farther apart than both say nothing
ACROSS = 0.3  # the cosine below which it is not sure which side of a contour a ray has met
ARMS = (5, 15)  # points to either side, over which turns are taken
AT_STREAM = 4  # pixels
PIECES_AT_ONCE = 10_000  # the rays of all would take a gigabyte on a large sheet
BOLD, BOLD_SPREAD, TRUSTED = 0.2, 0.07, 120  # the log of a ratio of pens; points from which a pen counts in full


@dataclass(frozen=True)
class Links:
    """The contours that face each other, each pair by one side of either."""

    lines: Array  # (2, links)
    sides: Array  # (2, links), as SIDES
    rows: Array


def _doubtful_joins(contours: Lines) -> Array:
    """At the middle of each long bridge, its length. A line may stray there from one contour to the next."""
    bridges, indices = contours.runs.broken(contours.states != SEEN)
    sizes = np.zeros(len(contours.points), np.float32)
    sizes[indices[bridges.firsts + bridges.sizes // 2]] = bridges.sizes + np.arange(len(bridges)) % 16 / 16  # no ties
    sizes[contours.runs.ends] = np.inf
    sizes[(sizes < BRIDGE) | (sizes < maximum_filter1d(sizes, 2 * PIECE + 1)) | (sizes == np.inf)] = 0
    return sizes


class Relief:
    """A sheet's contours, in pieces that are surely of one height each.

    `pens` is how heavily each contour is drawn, `streams` are points of water, and `shape` is the sheet's.
    """

    def __init__(
        self, contours: Lines, pens: Array, streams: Array, shape: tuple[int, int], mapper: Mapper = map
    ) -> None:
        self.contours, bridges = contours, _doubtful_joins(contours)
        self.pieces, self.wholes = contours.split(bridges > 0)
        self._bridges = bridges[self.pieces.runs.firsts]  # before each piece
        del bridges
        self._pens, self._facing = np.log(pens + 0.03)[self.wholes], Facing.of(self.pieces, shape, STEP, REACH, mapper)
        self._streams = tree_of(np.append(streams, -1e6))

    def _from_water(self, places: Array) -> Array:
        return self._streams.query(as_pairs(places), distance_upper_bound=REACH)[0].clip(max=REACH)

    @cached_property
    def boldness(self) -> Array:
        """The log-odds that each is an index contour, which is drawn more heavily than its neighbours."""
        facing = self._facing
        is_other = facing.is_met & (self.wholes[facing.others] != facing.runs.for_each_point(self.wholes)[:, None])
        excess = facing.mean(facing.runs.for_each_point(self._pens)[:, None] - self._pens[facing.others], is_other)
        weights = self.pieces.seen / np.maximum(TRUSTED, self.contours.seen / 2)[self.wholes]
        return ((excess - BOLD) / BOLD_SPREAD).clip(-3, 3) * np.minimum(1, weights)

    def _meeting_ends(self) -> tuple[Array, Array]:
        """(2, pairs): ends of pieces, first at bridges and then open ones; and the points that each bridge has."""
        after, ends = np.flatnonzero(np.diff(self.wholes) == 0) + 1, Ends.of(self.contours)
        pairs = ends.facing(OPEN_REACH, ANY_ANGLE)
        pairs = pairs[np.unique(best_of_each(pairs.ravel(), ends.detours(pairs).repeat(2)) // 2)].T
        open_ends = 2 * self.pieces.runs.owners_of(ends.indices[pairs]) + ends.numbers[pairs] % 2
        open_ends = open_ends[:, np.not_equal(*open_ends // 2)]
        sizes = np.append(self._bridges[after], np.zeros(open_ends.shape[1])).astype(int)
        return np.hstack((np.stack((2 * after - 1, 2 * after)), open_ends)), sizes

    def joins(self) -> Links:
        """The pieces that may follow one another in a contour."""
        pieces, facing, (ends, sizes) = self.pieces, self._facing, self._meeting_ends()
        lines, inwards, tips = ends // 2, 1 - 2 * (ends % 2), pieces.runs.ends.ravel()[ends]
        near, far = (tips + inwards * np.minimum(sizes // 2 + back, pieces.runs.sizes[lines] - 1) for back in (0, 10))
        steps = np.diff(pieces.points[np.stack((far[0], near[0], near[1], far[1]))], axis=0)
        turns, gaps = angles_of(steps[1:] * steps[:-1].conj()), np.log(abs(steps[1]) + 1)
        spacings = np.log(facing.distances[facing.runs.ends.ravel()[ends]] + 1)
        spacings = np.where(inwards[..., None] * FACING[:, None, None] > 0, spacings, spacings[..., ::-1])
        inferred = (running_sums(pieces.states == state)[near] for state in (GAP, HIDDEN))
        columns = (
            gaps,
            sizes == 0,
            *((stop - start) * (sizes > 0) / (sizes + 1) for start, stop in inferred),
            *np.sort(abs(turns), axis=0),
            abs(turns.sum(axis=0)),
            *np.sort(np.log(pieces.runs.sizes[lines].clip(max=300)), axis=0),
            *np.sort(spacings.min(axis=2), axis=0),
            *np.sort(abs(spacings[0] - spacings[1]), axis=1).T,
            self.contours.share(GAP)[self.wholes[lines]].mean(axis=0),
            abs(np.subtract(*self._pens[lines])),
        )
        return Links(lines, -inwards, np.stack(columns, 1, dtype=np.float32))

    @cached_property
    def _turns(self) -> Array:
        """(ARMS, places): towards the first side."""
        points, places = self.pieces.points, self._facing.places
        first, last = self._facing.runs.for_each_point(self.pieces.runs.ends).T
        steps = ((points[np.minimum(places + arm, last)], points[np.maximum(places - arm, first)]) for arm in ARMS)
        return np.array(
            [angles_of((ahead - points[places]) * (points[places] - behind).conj()) for ahead, behind in steps]
        )

    @cached_property
    def _is_stream_between(self) -> Mask:
        """(places, 2)."""
        facing, points = self._facing, self.pieces.points
        middles = (points[facing.places, None] + points[facing.met]) / 2
        return facing.is_met & (self._from_water(middles) < 0.3 * facing.distances)

    def links(self) -> Links:
        facing = self._facing
        is_ray = (abs(facing.turns.real) > ACROSS) & (facing.others != facing.runs.owners()[:, None])
        usual = np.median(np.log(facing.distances[is_ray] + 1)) if is_ray.any() else -np.inf
        batches = np.minimum(facing.others, facing.runs.owners()[:, None], dtype=np.int32) // PIECES_AT_ONCE
        parts = [
            self._links_of(is_ray & (batches == batch), max(np.log(FAR), np.log(FAR_SPACINGS) + usual))
            for batch in range(1 + len(self.pieces) // PIECES_AT_ONCE)
        ]
        lines, sides, rows = zip(*((part.lines, part.sides, part.rows) for part in parts))
        return Links(np.hstack(lines), np.hstack(sides), np.vstack(rows))

    def _links_of(self, is_ray: Mask, farthest: float) -> Links:
        """From rays, among which are all between their pieces. `farthest` is the log of a distance."""
        facing, pieces, (place, column) = self._facing, self.pieces, np.nonzero(is_ray)
        met, other = facing.met[place, column], facing.others[place, column]
        there = np.searchsorted(facing.places, met - STEP // 2).clip(
            facing.runs.firsts[other], facing.runs.lasts[other]
        )
        their_column = column ^ (facing.turns.real[place, column] > 0)
        # From here on, each ray runs from the side with the lower number.
        places, columns = np.stack((place, there)), np.stack((column, their_column))
        faces = 2 * facing.runs.owners_of(places).astype(np.int64) + columns
        is_back = faces[0] > faces[1]
        places, columns, faces = (np.where(is_back, part[::-1], part) for part in (places, columns, faces))
        codes, link, counts = np.unique(faces[0] * 2 * len(pieces) + faces[1], return_inverse=True, return_counts=True)
        lines, own_columns = np.divmod(np.divmod(codes, 2 * len(pieces)), 2)

        def mean(values: Array) -> Array:
            return np.bincount(link, values, len(codes)) / counts

        gaps = np.log(facing.distances[place, column] + 1)
        behind = (np.log(facing.distances[places, 1 - columns] + 1) - gaps).clip(-2, 2)
        ahead = (np.log(facing.distances[places, columns] + 1) - gaps).clip(-2, 2)
        of_each = (
            *(np.log(values) for values in (facing.runs.sizes[lines].clip(max=150), counts / facing.runs.sizes[lines])),
            self.boldness[lines],
            pieces.is_ring[lines],
            *(list(map(mean, values)) for values in (behind, abs(behind), ahead, facing.is_met[places, 1 - columns])),
            list(map(mean, self._turns[1, places] * SIDES[columns])),
            list(map(mean, pieces.states[facing.places[places]] != SEEN)),
        )
        of_both = (
            np.log(counts),
            abs(mean(is_back) - 0.5),
            mean(gaps),
            mean(abs(gaps - mean(gaps)[link])),
            mean(np.log(1.01 - abs(facing.turns.real[place, column]))),
            mean(self._is_stream_between[place, column]),
            mean(np.log(self._from_water(pieces.points[facing.places[place]]) + 3) - gaps),
            abs(np.subtract(*self._pens[lines])),
        )
        is_longer = np.greater(*facing.runs.sizes[lines])
        in_order = (row for pair in map(np.array, of_each) for row in np.where(is_longer, pair, pair[::-1]))
        rows = np.stack((*in_order, *of_both), 1, dtype=np.float32)
        is_near = mean(gaps) < farthest
        return Links(lines[:, is_near], SIDES[own_columns[:, is_near]], rows[is_near])

    def side_rows(self, side: int) -> Array:
        """What speaks for higher ground on that side. Valleys are sharper than spurs, and hold the streams."""
        facing, pieces, (near, far) = self._facing, self.pieces, self._turns * side
        is_at_stream = self._from_water(pieces.points[facing.places]) < AT_STREAM
        total, size = facing.runs.total, np.log(facing.runs.sizes.clip(max=200))
        by_side = (self._is_stream_between, facing.is_met, facing.others == facing.runs.owners()[:, None])
        columns = (
            size,
            pieces.is_ring,
            np.arcsinh(total(near) * STEP / ARMS[0] / np.pi),
            *(np.arcsinh(total(values)) for values in (near**3, far**3, far * is_at_stream)),
            *(np.arcsinh(total(values @ (side * SIDES))) for values in by_side),
            facing.mean(np.log(facing.distances + 1) @ (side * SIDES)),
        )
        return np.stack(columns, 1, dtype=np.float32)


@dataclass(frozen=True)
class Slopes:
    links: Perceptron
    joins: Perceptron
    sides: Perceptron

    @classmethod
    def load(cls, path: Path = SHIPPED) -> Slopes:
        return cls(*perceptron.load(path, (part.name for part in fields(cls))))

    def ways(self, relief: Relief) -> Links:
        """All links and joins. Their rows are the log-odds of ONWARD and the others against UNKNOWN."""
        across, along = relief.links(), relief.joins()
        odds = np.full((len(across.rows) + len(along.rows), ALONG + 1), -np.inf, np.float32)
        odds[: len(across.rows), :ALONG] = (found := logits(self.links, across.rows)) - found[:, [UNKNOWN]]
        odds[len(across.rows) :, ALONG] = forward(self.joins, along.rows)
        return Links(np.hstack((across.lines, along.lines)), np.hstack((across.sides, along.sides)), odds)

    def uphill(self, relief: Relief) -> Array:
        """The log-odds that each contour has the higher ground on its first side."""
        return np.subtract(*(forward(self.sides, relief.side_rows(side)) for side in SIDES)) / 2
