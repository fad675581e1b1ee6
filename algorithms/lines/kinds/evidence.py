"""What speaks for each kind of line, as rows for the sorter. A change here needs `training.lines` to be run again."""

from __future__ import annotations

from functools import cached_property

import cv2
import numpy as np

from ...method import Array
from ..geometry.facing import Facing
from ..geometry.paths import angles_of, lengths_of, unit
from ..lines import CHROMA, CROSSING, DOTS, FORK, GAP, HIDDEN, Lines, Mapper
from . import CONTOUR, KINDS, WATER

STEP, REACH = 12, 136  # points from one look aside to the next, and how many pixels it reaches
ARMS = (4, 12, 36)  # points to either side, over which turns are taken
PARALLEL, ALIKE, SIDE_BY_SIDE = 0.85, 0.09, 7  # a cosine, a distance of tints, and pixels
STRAIGHT, MOST_RULERS, OFF_RULER = 0.99, 200, 2.5  # a chord's share of its length; lines; pixels
TINT_CELL, TINT_CELLS, TINT_BLURS = 0.0125, 160, (2, 7)  # of the grid on which tints are counted; its blurs in cells
RULED = 0.08  # the sine of twice the angle by which a frame may be askew
BLUE, WARM, WARM_ANGLE = 0.08, 0.12, 3.6  # on the wheel of what an ink absorbs: how far towards either, and that way
BLUE_GROUND, BARE = 0.04, 0.93  # the same for the ground beside a line; and the quantile of light from which it is bare
DULL = 0.02  # towards blue, up to which an ink may be black
IN_USE, CUSTOM = 0.02, -3.5  # share of all lines from which a sheet has an ink; log-odds of going against custom
BATCH = 20_000  # lines


def _quantile(values: Array, weights: Array, share: float = 0.5) -> float:
    order = np.argsort(values)
    totals = np.cumsum(weights[order], dtype=float)
    return float(values[order][np.searchsorted(totals, share * totals[-1])])


def _squashed(values: Array, scale: float) -> Array:
    return np.arcsinh(values / scale)


def _tinges(grounds: Array, weights: Array) -> Array:
    """What the ground beside each line absorbs, on the wheel. The lightest grounds are taken for bare paper."""
    light = grounds.sum(axis=1)
    paper = np.average(grounds, axis=0, weights=(light >= _quantile(light, weights, BARE)) * (weights + 1e-6))
    return (1 - (grounds + 1) / (paper + 1)) @ CHROMA


class Evidence:
    """`shape` is the sheet's."""

    def __init__(self, lines: Lines, shape: tuple[int, int], mapper: Mapper = map) -> None:
        self._lines, self._shape = lines, shape
        self._facing = facing = Facing.of(lines, shape, STEP, REACH, mapper)
        self._tints, self._lengths = lines.hues @ CHROMA, lines.lengths + 1
        self._weights = self._lengths * np.minimum(1, lines.seen / 100)
        self._chords = np.diff(lines.end_points)[:, 0]
        self._pens = np.log(lines.strengths + 0.03), np.log(lines.widths + 0.5)
        self._dashes = np.sqrt(lines.share(GAP, DOTS))
        self._tinges = _tinges(lines.grounds, self._weights)
        self._is_parallel = abs(facing.turns.real) > PARALLEL
        self._is_alike = facing.is_met & (
            lengths_of(self._tints[facing.others] - facing.runs.for_each_point(self._tints)[:, None]) < ALIKE
        )

    def _ink(self) -> list[Array]:
        lines, tints = self._lines, self._tints
        light = lines.grounds.sum(axis=1) + 1
        usual = np.average(tints, weights=self._weights + 1e-6)
        return [
            *(_squashed(part, 0.1) for tint in (tints, tints - usual) for part in (tint.real, tint.imag, abs(tint))),
            *self._pens,
            *(3 * (pen - _quantile(pen, self._weights)) for pen in self._pens),
            5 * np.log(light / _quantile(light, self._weights)),
            *(_squashed(part, 0.03) for part in (self._tinges.real, self._tinges.imag)),
            np.log1p(np.minimum(lines.seen, 100)),
            *(lines.share(state) for state in (GAP, HIDDEN, CROSSING, DOTS)),
        ]

    def _course(self) -> list[Array]:
        lines, facing = self._lines, self._facing
        first, last = facing.runs.for_each_point(lines.runs.ends).T
        here, columns = lines.points[facing.places], []
        for arm in ARMS:
            behind = lines.points[np.maximum(facing.places - arm, first)]
            ahead = lines.points[np.minimum(facing.places + arm, last)]
            turns = abs(angles_of((ahead - here) * (here - behind).conj()))
            columns += [np.log(facing.mean(turns) + 0.01), facing.mean(turns < 0.04), facing.mean(turns > 0.8)]
        off_chord = (here - lines.points[first]) * facing.runs.for_each_point(unit(self._chords)).conj()
        x, y = lines.end_points.real, lines.end_points.imag
        from_edge = np.minimum(np.minimum(x, self._shape[1] - x), np.minimum(y, self._shape[0] - y))
        return [
            *columns,
            np.log(np.minimum(self._lengths, 700)),
            np.log(np.minimum(lines.extents + 1, 500)),
            np.log(1.002 - np.minimum(1, abs(self._chords) / self._lengths)),
            np.log(facing.runs.span(abs(off_chord.imag))[1].clip(0.2, 100)),
            lines.is_ring,
            (lines.tips == FORK).sum(axis=1),
            (from_edge < 6).sum(axis=1),
        ]

    def _ruling(self) -> list[Array]:
        """A grid's lines are square to one another, and its pieces lie in long rows."""
        lengths, ends = abs(self._chords), self._lines.end_points
        is_straight, headings = lengths > STRAIGHT * self._lengths - 1.5, unit(self._chords)
        rulers = np.argsort(-lengths * is_straight, kind="stable")[: min(MOST_RULERS, is_straight.sum())]
        in_row, straight = lengths * is_straight, np.flatnonzero(is_straight)
        for some in np.array_split(straight, 1 + len(straight) // BATCH) if len(rulers) else ():
            places = (ends[some, :, None] - ends[rulers].mean(axis=1)) * headings[rulers].conj()
            slack = OFF_RULER * (1 + abs(places.real) / (lengths[rulers] + 1)).clip(max=4)
            is_on = (abs(places.imag) < slack).all(axis=1)
            in_row[some] = np.maximum(in_row[some], is_on @ lengths[rulers])
        square = (headings[rulers] ** 4 * lengths[rulers] ** 3).sum() / ((lengths[rulers] ** 3).sum() + 1)
        askew = (abs(np.angle(headings**4 * other)) / 4 for other in (1, np.conj(square)))
        return [
            np.log((in_row / min(max(self._shape), 1500)).clip(0.02, 1)),
            *(np.where(is_straight, np.log(angles + 0.004), 0) for angles in askew),
        ]

    def _framing(self) -> list[Array]:
        """A frame runs level or upright, round corners too, and nothing is drawn beyond it."""
        facing, points = self._facing, self._lines.points[self._facing.places]
        ways = self._lines.tangents(facing.places, ARMS[1]) ** 2
        is_ruled = abs(ways.imag) < RULED
        above, left = (np.searchsorted(np.sort(axis[~is_ruled]), axis) for axis in (points.imag, points.real))
        shares = (np.where(ways.real > 0, above, left) + 1) / ((~is_ruled).sum() + 2)
        return [facing.mean(is_ruled), facing.mean(is_ruled * np.log(2 * np.minimum(shares, 1 - shares) + 0.01))]

    def _neighbours(self) -> list[Array]:
        facing, is_kin = self._facing, self._is_parallel & self._is_alike
        spacings, has_two = np.log(facing.distances + 1), is_kin.all(axis=1)
        usual = facing.mean(spacings, is_kin)
        nearer = spacings.min(axis=1)
        return [
            *map(facing.mean, (facing.is_met, self._is_parallel, self._is_alike, is_kin, has_two)),
            facing.mean(is_kin & (facing.distances < SIDE_BY_SIDE)),
            facing.mean(self._is_parallel & ~is_kin & (facing.distances < 2 * SIDE_BY_SIDE)),
            facing.mean(is_kin & (facing.others == facing.runs.owners()[:, None])),
            facing.mean(abs(facing.turns.real) > 0.998, self._is_alike),
            facing.mean(spacings),
            usual,
            facing.mean(abs(np.diff(spacings)[:, 0]), has_two),
            facing.mean(abs(nearer - facing.runs.for_each_point(facing.mean(nearer)))),
            facing.mean(np.log(np.minimum(self._lengths, 700))[facing.others], is_kin),
            facing.mean(abs(self._pens[0][facing.others] - facing.runs.for_each_point(self._pens[0])[:, None]), is_kin),
        ]

    def customs(self) -> Array:
        """(lines, KINDS): log-odds by what all mapmakers do.

        Water is never brown or red. On a sheet in colour it is blue, or else a shore beside a blue fill.
        """
        is_blue, is_warm = self._tints.real > BLUE, (self._tints * np.exp(-1j * WARM_ANGLE)).real > WARM
        has_blue, has_warm = (self._weights @ is_so > IN_USE * self._weights.sum() for is_so in (is_blue, is_warm))
        lead = np.zeros((len(is_blue), len(KINDS)), np.float32)
        is_dry = (self._tints.real < DULL) & (self._tinges.real < BLUE_GROUND)
        lead[:, WATER] = CUSTOM * (2.0 * is_warm + max(has_blue, has_warm / 2) * is_dry)
        lead[:, CONTOUR] = CUSTOM * (has_warm & is_blue)
        return lead

    @cached_property
    def rows(self) -> Array:
        """Of each line by itself."""
        columns = [*self._ink(), *self._course(), *self._ruling(), *self._framing(), *self._neighbours()]
        return np.stack(columns, 1, dtype=np.float32)

    def _by_tint(self, shares: Array) -> list[Array]:
        """How the lines of about each one's ink are shared among the kinds, and how many they are."""
        cells = [(part / TINT_CELL + TINT_CELLS / 2).astype(int) for part in (self._tints.real, self._tints.imag)]
        places = np.ravel_multi_index(cells, (TINT_CELLS,) * 2, "clip")
        counts = np.dstack([np.bincount(places, own, TINT_CELLS**2) for own in self._weights * shares.T])
        counts, columns = counts.reshape(TINT_CELLS, TINT_CELLS, -1), []
        for blur in TINT_BLURS:
            near = cv2.GaussianBlur(counts, (0, 0), blur).reshape(-1, len(KINDS))[places] * (2 * np.pi * blur**2)
            total = near.sum(axis=1) + 1
            columns += [*(near.T / total), np.log(total / (self._weights.sum() + 1))]
        return columns

    def _unlike(self, odds: Array) -> list[Array]:
        """From the ink and the pen of the lines that are surely of one kind."""
        weights = self._weights * odds**3 + 1e-6
        return [
            _squashed(abs(self._tints - np.average(self._tints, weights=weights)), 0.03),
            *(3 * (pen - _quantile(pen, weights)) for pen in self._pens),
            abs(self._dashes - _quantile(self._dashes, weights)),
            np.minimum(self._dashes, _quantile(self._dashes, weights)),
        ]

    def rows_given(self, shares: Array) -> Array:
        """With what was made of the other lines. `shares` is the first guess: each line's probability of each kind."""
        facing, beside = self._facing, []
        for kind in range(len(KINDS)):
            theirs = shares[:, kind][facing.others] * facing.is_met
            beside += [facing.mean(theirs * self._is_parallel), facing.mean(theirs, self._is_parallel & self._is_alike)]
        across = facing.mean(shares[:, CONTOUR][facing.others] * (facing.is_met & ~self._is_parallel))
        overall = np.tile(self._weights @ shares / (self._weights.sum() + 1), (len(shares), 1))
        unlike = (column for kind in (CONTOUR, WATER) for column in self._unlike(shares[:, kind]))
        others = np.stack([*beside, across, *self._by_tint(shares), *unlike], 1, dtype=np.float32)
        return np.hstack((self.rows, np.log(shares + 0.01), np.sqrt(overall), others)).astype(np.float32)
