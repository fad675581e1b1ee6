"""The open ends of lines, and which two of them face each other."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ...method import Array, Mask
from ..geometry.paths import Runs, angles_of, as_pairs, lengths_of, tree_of, unit
from ..lines import CLOSED, Lines

LOOKS_BACK = (4, 10, 26, 70)  # points over which an end's headings are taken
TOUCHING = 7  # pixels within which two ends may meet at any angle
WIDEST_TURN = 1.35  # radians from an end's heading to a farther end
NEIGHBOURS = 6
AHEAD, AROUND = 0.65, 0.42  # shares of a span: the middle and the radius of the circle that is searched
FACING = np.array((1, -1), np.float32)  # the ends of a pair, along its chord
FREE_REACH, REACH_PER_POINT = 14, 3  # pixels: a short line has too little direction to be carried far


@dataclass(frozen=True)
class Ends:
    numbers: Array  # 2i or 2i + 1 for line i
    indices: Array  # among the lines' points
    places: Array
    headings: Array  # (ends, LOOKS_BACK): unit steps out of the line
    sizes: Array  # the points of its line

    @classmethod
    def of(cls, lines: Lines) -> Ends:
        numbers = np.flatnonzero(lines.tips.ravel() != CLOSED)
        indices, sizes = lines.runs.ends.ravel()[numbers], lines.runs.sizes[numbers // 2]
        ends = cls(numbers, indices, lines.points[indices], np.empty(0), sizes)
        return replace(ends, headings=unit(ends.places[:, None] - lines.points[ends.behind(np.array(LOOKS_BACK))]))

    def __getitem__(self, chosen: Mask) -> Ends:
        return Ends(*(part[chosen] for part in (self.numbers, self.indices, self.places, self.headings, self.sizes)))

    def behind(self, steps: Array) -> Array:
        """(ends, steps): the indices of the points so many steps into each line, as far as it goes."""
        inwards = np.where(self.numbers % 2, -1, 1)[:, None]
        return self.indices[:, None] + inwards * np.minimum(steps, self.sizes[:, None] - 1)

    @property
    def lines(self) -> Array:
        return self.numbers // 2

    @cached_property
    def heading(self) -> Array:
        return unit(self.headings[:, 0] + self.headings[:, 1])

    @cached_property
    def _trees(self) -> dict[int, cKDTree]:
        return {}

    def detours(self, pairs: Array) -> Array:
        """A cost for joining each pair, by its distance and by how far its ends must turn."""
        chords = np.diff(self.places[pairs])
        return (abs(chords[:, 0]) + 5) * (1 + abs(angles_of(self.heading[pairs] * FACING * chords.conj())).sum(axis=1))

    def reaches(self, span: float) -> Mask:
        return FREE_REACH + REACH_PER_POINT * self.sizes >= span

    def facing(self, reach: float, any_angle: float = TOUCHING, seekers: Mask | None = None) -> Array:
        """(pairs, 2) indices of ends up to about `reach` apart. The first is that of the longer line."""
        everything, heading = np.ones(len(self.places), bool), self.heading
        seekers = everything if seekers is None else seekers
        found = [self._around(everything, seekers, self.places, any_angle)]
        span = reach
        while span > TOUCHING:
            found.append(self._around(self.reaches(span), seekers, self.places + heading * span * AHEAD, span * AROUND))
            span /= 2
        first, second = np.concatenate(found).T
        chords = self.places[second] - self.places[first]
        gaps, back = lengths_of(chords), unit(chords).conj()
        faces = np.minimum((heading[first] * back).real, -(heading[second] * back).real)
        kept = (first != second) & ((gaps <= any_angle) | (faces > np.cos(WIDEST_TURN)))
        kept &= (self.lines[first] != self.lines[second]) | (self.sizes[first] > 1.5 * gaps + TOUCHING)
        codes = np.minimum(first, second) * len(everything) + np.maximum(first, second)
        pairs = np.column_stack(np.divmod(np.unique(codes[kept]), len(everything)))
        return np.where(np.diff(self.sizes[pairs]) > 0, pairs[:, ::-1], pairs)

    def _around(self, able: Mask, seekers: Mask, centres: Array, radius: float) -> Array:
        """Each seeker among `able` with those of them that are nearest to its centre."""
        asking, asked = np.flatnonzero(able & seekers), np.flatnonzero(able)
        if not len(asking):
            return np.empty((0, 2), int)
        known = self._trees.get(len(asked))  # those of a longer span are among those of a shorter one
        tree = self._trees[len(asked)] = known or tree_of(self.places[asked])
        nearest = tree.query(as_pairs(centres[asking]), NEIGHBOURS, distance_upper_bound=radius)[1]
        own, rank = np.nonzero(nearest < len(asked))
        return np.column_stack((asking[own], asked[nearest[own, rank]]))

    def handles(self, pairs: Array) -> Array:
        """(pairs, 4): the control points of the cubic Bézier curve that would join each."""
        places = self.places[pairs]
        chords = np.diff(places)
        trust = np.minimum(1, self.sizes[pairs] / LOOKS_BACK[1]).astype(np.float32)
        headings = unit(trust * self.heading[pairs] + (1.15 - trust) * unit(chords) * FACING)
        inner = places + headings * lengths_of(chords) / 3
        return np.column_stack((places[:, 0], inner, places[:, 1])).astype(np.complex64)


def bezier_weights(shares: Array) -> Array:
    """(4, shares): of the control points, at those shares of the way."""
    done = shares.astype(np.float32)
    rest = 1 - done
    return np.array((rest * rest * rest, 3 * rest * rest * done, 3 * rest * done * done, done * done * done))


def curves_of(handles: Array) -> tuple[Runs, Array]:
    """Points about a pixel apart along each curve, without its ends."""
    runs = Runs.sized(np.maximum(1, abs(np.diff(handles)).sum(axis=1).round().astype(int) - 1))
    before, after = runs.room()
    weights = bezier_weights((before + 1) / (before + after + 2))
    return runs, (np.repeat(handles.T, runs.sizes, axis=1) * weights).sum(axis=0)
