"""Lines at every stage of tracing, from the strokes between junctions to whole contours."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..method import Array, Mask
from ..steps.letters import chains
from .geometry.paths import Runs, as_pairs, lengths_of, norms_of, tree_of, unit
from .geometry.skeleton import walk

# What a point stands on: its own stroke; lettering; bare paper; ink between two strokes, as at a crossing; the way
# from one dot to the next; the middle between two strokes.
SEEN, HIDDEN, GAP, CROSSING, DOTS, DOUBLE = range(6)
# Why a line stops: the ink does; at a junction; at a corner or a change of ink; at a tile's edge; it is a ring.
DEAD, FORK, BEND, SEAM, CLOSED = range(5)
# The columns of `pens`: sums over the points that were seen, so that they add up when lines are joined.
# ABSORBED is the share of each primary that the line takes from its GROUND; PEAK is its length at the very middle.
COUNT, WIDTH, PEAK, ABSORBED, GROUND, PEN_COLUMNS = 0, 1, 2, slice(3, 6), slice(6, 9), 9
CHROMA = (np.exp(2j * np.pi * np.arange(3) / 3) * (2 / 3) ** 0.5).astype(np.complex64)  # from RGB to the colour wheel
BATCH = 500_000  # points: work on all of a sheet's at once would take gigabytes

Fits = Callable[[Array, Array], Mask]
Mapper = Callable[[Callable[[Any], Any], Iterable[Any]], Iterable[Any]]  # as `map`, perhaps in threads


def hues_of(absorbed: Array) -> Array:
    """Unit vectors in RGB. A line that is thinner or paler absorbs less light, but in the same proportions."""
    return absorbed / np.maximum(norms_of(absorbed), 1e-6)[..., None]


@dataclass(frozen=True)
class Lines:
    runs: Runs
    points: Array  # complex64, about a pixel apart; 0 is the middle of the first pixel
    states: Array  # of each point
    tips: Array  # (lines, 2)
    pens: Array  # (lines, PEN_COLUMNS)

    @classmethod
    def unseen(cls, runs: Runs, points: Array, states: Array) -> Lines:
        tips, pens = np.full((len(runs), 2), DEAD, np.uint8), np.zeros((len(runs), PEN_COLUMNS), np.float32)
        return cls(runs, points.astype(np.complex64), states.astype(np.uint8), tips, pens)

    @classmethod
    def together(cls, parts: Sequence[Lines]) -> Lines:
        parts = parts or [cls.unseen(Runs.sized(np.empty(0, int)), np.empty(0), np.empty(0))]
        columns = zip(*((part.runs.sizes, part.points, part.states, part.tips, part.pens) for part in parts))
        sizes, *others = map(np.concatenate, columns)
        return cls(Runs.sized(sizes), *others)

    def __len__(self) -> int:
        return len(self.runs)

    def __getitem__(self, chosen: Array) -> Lines:
        """By a mask or by numbers."""
        numbers = np.arange(len(self))[chosen]
        runs, indices = self.runs.gathered(numbers)
        return Lines(runs, self.points[indices], self.states[indices], self.tips[numbers], self.pens[numbers])

    def first(self, count: int) -> Lines:
        """They are not copied, and their points keep their indices."""
        runs, end = Runs(self.runs.bounds[: count + 1]), self.runs.bounds[count]
        return Lines(runs, self.points[:end], self.states[:end], self.tips[:count], self.pens[:count])

    def without(self, dropped: Mask) -> Lines:
        return self.parted(dropped)[0]

    def parted(self, dropped: Mask) -> tuple[Lines, Array]:
        """Cut where those points are taken out; and the line that each part is of. The parts share its pen."""
        runs, indices = self.runs.broken(~dropped)
        wholes = self.runs.owners_of(indices[runs.firsts])
        tips = np.where(indices[runs.ends] == self.runs.ends[wholes], self.tips[wholes], DEAD).astype(np.uint8)
        pens = self.pens[wholes] * (runs.sizes / self.runs.sizes[wholes]).astype(np.float32)[:, None]
        # A ring that was cut is still whole where it happened to start.
        starts, stops = (np.flatnonzero((tips[:, side] == CLOSED) & (tips[:, 1 - side] != CLOSED)) for side in (0, 1))
        tips[starts, 0], tips[stops, 1] = DEAD, DEAD
        _, first, last = np.intersect1d(wholes[starts], wholes[stops], return_indices=True)
        del indices  # as large as the points
        parts = Lines(runs, self.points[~dropped], self.states[~dropped], tips, pens)
        parts, ends = joined(parts, np.column_stack((2 * starts[first], 2 * stops[last] + 1)))
        return parts, wholes[ends[:, 0] // 2]

    def split(self, starts: Mask) -> tuple[Lines, Array]:
        """With a new line from each of those points; and the line that each is of. All points keep their indices."""
        runs = Runs(np.union1d(self.runs.bounds, np.flatnonzero(starts)))
        wholes = self.runs.owners_of(runs.firsts)
        is_kept = runs.ends == self.runs.ends[wholes]
        tips = np.where(is_kept & (is_kept.all(axis=1) | ~self.is_ring[wholes])[:, None], self.tips[wholes], DEAD)
        pens = self.pens[wholes] * (runs.sizes / self.runs.sizes[wholes]).astype(np.float32)[:, None]
        return Lines(runs, self.points, self.states, tips.astype(np.uint8), pens), wholes

    def tangents(self, indices: Array, reach: int = 3) -> Array:
        """Unit steps along the line at those points, taken over `reach` points to either side."""
        first, last = self.runs.ends[self.runs.owners_of(indices)].T
        return unit(self.points[np.minimum(indices + reach, last)] - self.points[np.maximum(indices - reach, first)])

    def near(
        self, places: Array, reach: float, most: int, fits: Fits | None = None, mapper: Mapper = map
    ) -> tuple[Array, Array]:
        """Indices into `places` and into the points, of up to `most` points for each place and batch.

        `fits` sifts such pairs batch by batch.
        """
        spots = as_pairs(places)

        def within(batch: slice) -> Array:
            tree, found = tree_of(self.points[batch]), []
            is_within = ((tree.mins - reach <= spots) & (spots <= tree.maxes + reach)).all(axis=1)
            for asked in np.array_split(np.flatnonzero(is_within), 1 + is_within.sum() * most // BATCH):
                nearest = tree.query(spots[asked], most, distance_upper_bound=reach)[1].reshape(-1, most)
                row, rank = np.nonzero(nearest < tree.n)
                pairs = np.stack((asked[row], nearest[row, rank] + batch.start))
                found.append(pairs[:, fits(*pairs)] if fits else pairs)
            return np.concatenate(found, axis=1)

        batches = [slice(start, start + BATCH) for start in range(0, len(self.points), BATCH)]
        asking, points = np.concatenate([np.empty((2, 0), int), *mapper(within, batches)], axis=1)
        return asking, points

    def path(self, number: int) -> Array:
        return self.points[self.runs.bounds[number] : self.runs.bounds[number + 1]]

    @property
    def end_points(self) -> Array:
        return self.points[self.runs.ends]

    def steps(self) -> Array:
        """Each point's distance from the one before it on its line."""
        steps = np.zeros(len(self.points), np.float32)
        steps[1:] = lengths_of(np.diff(self.points))
        steps[self.runs.firsts] = 0
        return steps

    @cached_property
    def lengths(self) -> Array:
        return self.runs.total(self.steps())

    def share(self, *states: int) -> Array:
        """Of each line's points."""
        return self.runs.total(np.logical_or.reduce([self.states == state for state in states])) / self.runs.sizes

    @cached_property
    def boxes(self) -> Array:
        """(lines, 2): the corners of each."""
        (left, right), (top, bottom) = self.runs.span(self.points.real), self.runs.span(self.points.imag)
        return np.column_stack((left + 1j * top, right + 1j * bottom))

    @property
    def extents(self) -> Array:
        return lengths_of(self.boxes[:, 1] - self.boxes[:, 0])

    @property
    def is_ring(self) -> Mask:
        return self.tips[:, 0] == CLOSED

    @property
    def seen(self) -> Array:
        """How many points each line's pen was measured on."""
        return self.pens[:, COUNT]

    @property
    def widths(self) -> Array:
        return self.pens[:, WIDTH] / np.maximum(self.seen, 1)

    @cached_property
    def hues(self) -> Array:
        return hues_of(self.pens[:, ABSORBED])

    @cached_property
    def strengths(self) -> Array:
        """How much light each absorbs. It tells the widths of hairlines apart, which their pixels do not."""
        return norms_of(self.pens[:, ABSORBED]) / np.maximum(self.seen, 1)

    @property
    def peaks(self) -> Array:
        return self.pens[:, PEAK] / np.maximum(self.seen, 1)

    @property
    def grounds(self) -> Array:
        return self.pens[:, GROUND] / np.maximum(self.seen, 1)[:, None]


def joined(lines: Lines, pairs: Array, bridges: Lines | None = None) -> tuple[Lines, Array]:
    """With each pair of ends joined, directly or by its bridge. Also, which old end each new end was."""
    if not len(lines):
        return lines, np.empty((0, 2), int)
    if bridges is not None:
        near = 2 * (len(lines) + np.arange(len(bridges)))
        pairs = np.concatenate((np.column_stack((pairs[:, 0], near)), np.column_stack((near + 1, pairs[:, 1]))))
        lines = Lines.together((lines, bridges))
    groups = chains(len(lines), *(pairs // 2).T)
    pairs, is_ring = _opened(pairs, groups)
    is_free = np.ones(2 * len(lines), bool)
    is_free[pairs] = False
    free = np.flatnonzero(is_free)
    heads = free[np.unique(groups[free // 2], return_index=True)[1]]
    within = np.arange(2 * len(lines)).reshape(-1, 2)
    entries = walk(2 * len(lines), np.concatenate((within, pairs)), heads)[::2]
    wholes = Runs(np.append(np.flatnonzero(np.diff(groups[entries // 2], prepend=-1)), len(entries)))
    is_ring = is_ring[groups[entries[wholes.firsts] // 2]]
    ends = np.column_stack((entries[wholes.firsts], entries[wholes.lasts] ^ 1))

    parts, indices = lines.runs.gathered(entries // 2, entries % 2 == 1)
    runs = Runs(parts.bounds[wholes.bounds])
    if is_ring.any():
        indices = np.insert(indices, runs.bounds[1:][is_ring], indices[runs.firsts[is_ring]])
    tips = np.where(is_ring[:, None], CLOSED, lines.tips.ravel()[ends]).astype(np.uint8)
    pens = wholes.total(lines.pens[entries // 2])
    return Lines(Runs.sized(runs.sizes + is_ring), lines.points[indices], lines.states[indices], tips, pens), ends


def _opened(pairs: Array, groups: Array) -> tuple[Array, Mask]:
    """Without one pair of each ring, and which groups are rings."""
    owners, members = groups[pairs[:, 0] // 2], np.bincount(groups)
    is_ring = np.bincount(owners, minlength=len(members)) == members
    linked, firsts = np.unique(owners, return_index=True)
    return np.delete(pairs, firsts[is_ring[linked]], axis=0), is_ring
