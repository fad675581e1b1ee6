"""From basins to regions: neighbours merge unless a side runs along most of the way between them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ..lines.geometry.paths import best_of_each
from ..lines.lines import Mapper
from ..method import Array, Box, Mask
from ..steps.letters import chains
from ..steps.network import with_context
from .basins import basins
from .chances import COLOUR, PURITY, STEP, STREET, Chances
from .grids import without_grid
from .partition import District, Partition, districts_of

MARGIN = 48  # pixels round a district in which its basins are followed
CUT, ROUNDS = 0.5, 10  # the mean chance from which a side stands, and the steps in which that is reached
SMALLEST, THINNEST = 24, 2.2  # pixels: a region's area, and twice that over its perimeter
TELLING = 6  # pixels, from which a side says how certain a region is
SIZE, EDGE, SAMPLED, STREETS, PURE, TINTS = *range(5), slice(5, 8)  # the sums of a region


@dataclass(frozen=True)
class Borders:
    """Between pairs of regions."""

    pairs: Array  # (borders, 2)
    lengths: Array  # in sides of pixels
    chances: Array  # summed along them

    @classmethod
    def summed(cls, pairs: Array, lengths: Array, chances: Array) -> Borders:
        is_kept = pairs[:, 0] != pairs[:, 1]
        low, high = np.sort(pairs[is_kept], axis=1).T.astype(np.int64)
        codes, inverse = np.unique(low << 32 | high, return_inverse=True)
        sums = (np.bincount(inverse, part[is_kept], len(codes)) for part in (lengths, chances))
        return cls(np.column_stack(np.divmod(codes, 2**32)), *sums)

    @property
    def strengths(self) -> Array:
        return self.chances / self.lengths


@dataclass(frozen=True)
class Regions:
    partition: Partition
    borders: Borders
    sums: Array  # of pixels; of those on the sheet's edge; of samples; and of what those say

    def __len__(self) -> int:
        return len(self.sums)

    def merged(self, chosen: Array | Mask) -> Regions:
        """Across those borders."""
        borders = self.borders
        groups = chains(len(self), *borders.pairs[chosen].T)
        sums = np.column_stack([np.bincount(groups, column) for column in self.sums.T])
        left = Borders.summed(groups[borders.pairs], borders.lengths, borders.chances)
        return Regions(self.partition.renumbered(groups), left, sums)

    @property
    def perimeters(self) -> Array:
        """Without the sheet's edge."""
        return np.bincount(self.borders.pairs.ravel(), self.borders.lengths.repeat(2), len(self))

    @property
    def colours(self) -> Array:
        return (self.sums[:, TINTS] / self.sums[:, PURE, None].clip(1e-9)).round().astype(np.uint8)

    @property
    def street_shares(self) -> Array:
        return self.sums[:, STREETS] / self.sums[:, SAMPLED].clip(1)

    @property
    def certainties(self) -> Array:
        """The strength of each one's weakest side."""
        borders, least = self.borders, np.ones(len(self))
        doubts = (1 - borders.strengths) * (borders.lengths / TELLING).clip(0, 1)
        np.minimum.at(least, borders.pairs.ravel(), 1 - doubts.repeat(2))
        return least


def _cracks(pieces: Array, sides: Array) -> tuple[Array, Array]:
    """Between the pixels of each row and the next: the pieces that meet, and the chance of a side."""
    rows, columns = np.nonzero(pieces[1:] != pieces[:-1])
    both = np.stack((rows, rows + 1), 1), columns[:, None]
    return pieces[both], sides[both].max(axis=1) / 255


def _sums(pieces: Array, count: int, chances: Chances, box: Box) -> Array:
    shape, sampled = chances.sides.shape, pieces[::STEP, ::STEP].ravel()
    samples = chances.samples[tuple(slice(part.start // STEP, -(-part.stop // STEP)) for part in box)].reshape(
        -1, STREET + 1
    )
    rims = [
        view[end]
        for view, part, size in zip((pieces, pieces.T), box, shape)
        for end in (0, -1)
        if (part.start, size - part.stop)[end] == 0
    ]
    purity = samples[:, PURITY] / 255 + 1e-3
    said = (np.ones(len(sampled)), samples[:, STREET] / 255, purity, *(samples[:, COLOUR].T * purity))
    counts = (np.bincount(part, minlength=count) for part in (pieces.ravel(), np.concatenate([sampled[:0], *rims])))
    return np.column_stack([*counts, *(np.bincount(sampled, values, count) for values in said)])


@dataclass(frozen=True)
class _Flooded:
    district: District
    borders: Borders
    sums: Array
    rims: list[Array]  # the pieces of its first row and column, and of its last
    goes_on: list[Mask]  # whether the basin does, below the last row and beside the last column


def _flooded(chances: Chances, box: Box) -> _Flooded:
    around, core = with_context(box, MARGIN, chances.sides.shape, 1)
    sides = without_grid(chances.sides[around], (chances.sides[around] & 1).view(bool))
    found, sides = basins(sides), sides[core]
    is_there = np.bincount(found[core].ravel()) > 0
    pieces, count = (np.cumsum(is_there, dtype=np.int32) - 1).take(found[core]), int(is_there.sum())
    pairs, odds = map(np.concatenate, zip(_cracks(pieces, sides), _cracks(pieces.T, sides.T)))
    lasts = found[core[0].stop - 1 :, core[1]][:2], found[core[0], core[1].stop - 1 :].T[:2]
    return _Flooded(
        District.of(box, pieces, count),
        Borders.summed(pairs, np.ones(len(pairs)), odds),
        _sums(pieces, count, chances, box),
        [rim.copy() for rim in (pieces[0], pieces[:, 0], pieces[-1], pieces[:, -1])],
        [last[0] == last[-1] for last in lasts],
    )


def _in_basins(chances: Chances, mapper: Mapper) -> Regions:
    rows, columns = chances.sides.shape
    parts: list[_Flooded] = list(mapper(partial(_flooded, chances), districts_of((rows, columns))))
    sums = np.concatenate([part.sums for part in parts])
    partition = Partition((rows, columns), [part.district for part in parts], np.arange(len(sums), dtype=np.int32))
    firsts = partition.firsts
    found = [
        (part.borders.pairs + first, part.borders.lengths, part.borders.chances) for part, first in zip(parts, firsts)
    ]
    for index, part in enumerate(parts):
        for axis, (sides, after) in enumerate(
            ((chances.sides, index + partition.across), (chances.sides.T, index + 1))
        ):
            across, along = part.district.box[axis], part.district.box[1 - axis]
            if across.stop < len(sides):
                pairs = np.column_stack((part.rims[2 + axis] + firsts[index], parts[after].rims[axis] + firsts[after]))
                odds = sides[across.stop - 1 : across.stop + 1, along].max(axis=0) / 255 * ~part.goes_on[axis]
                found.append((pairs, np.ones(len(pairs)), odds))
    return Regions(partition, Borders.summed(*map(np.concatenate, zip(*found))), sums)


def _without_specks(regions: Regions) -> Regions:
    """Each goes to the neighbour from which it is least parted."""
    while True:
        sizes, borders = regions.sums[:, SIZE], regions.borders
        is_speck = (sizes < SMALLEST) | (2 * sizes < THINNEST * (regions.perimeters + regions.sums[:, EDGE]))
        if not len(ends := np.flatnonzero(is_speck[borders.pairs])):
            return regions
        costs = (borders.chances + 1) / borders.lengths
        regions = regions.merged(ends[best_of_each(borders.pairs.ravel()[ends], costs[ends // 2])] // 2)


def regions_of(chances: Chances, mapper: Mapper) -> Regions:
    regions = _in_basins(chances, mapper)
    for cut in np.linspace(0, CUT, ROUNDS + 1)[1:]:
        while len(weak := np.flatnonzero(regions.borders.strengths < cut)):
            # Of a region's borders with earlier ones, the weakest goes alone: the others may then prove strong.
            best = best_of_each(regions.borders.pairs[weak].max(axis=1), regions.borders.strengths[weak])
            regions = regions.merged(weak[best])
    return _without_specks(regions)
