"""The middle layer: distance profiles, and the groups that they chain into."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..method import Array, Mask
from ..steps.letters import chains
from ..steps.morphology import Components

NEIGHBOURS = 8


@dataclass(frozen=True)
class Glyphs:
    """Places are complex numbers, x + iy."""

    points: Array  # all pixels, by glyph
    starts: Array
    major: Array  # axis lengths
    minor: Array

    @classmethod
    def of(cls, parts: Components, chosen: Mask) -> Glyphs:
        y, x = np.nonzero(parts.mask(chosen))
        order = np.argsort(parts.labels[y, x], kind="stable")
        points, counts = (x + 1j * y)[order], parts.areas[chosen & (parts.areas > 0)]
        owners = np.repeat(np.arange(len(counts)), counts)
        starts = np.cumsum(counts) - counts

        def mean(values: Array) -> Array:
            return np.add.reduceat(values, starts) / counts if len(counts) else values

        offsets = points - points[starts][owners]
        offsets -= mean(offsets)[owners]
        spread, stretch = mean(np.abs(offsets) ** 2), np.abs(mean(offsets**2))
        return cls(points, starts, np.sqrt(8 * (spread + stretch)), np.sqrt(8 * np.abs(spread - stretch)))

    def __len__(self) -> int:
        return len(self.starts)

    @property
    def counts(self) -> Array:
        return np.diff(self.starts, append=len(self.points))

    @property
    def tops(self) -> Array:
        return self.points[self.starts]

    @property
    def bottoms(self) -> Array:
        return self.points[self.starts + self.counts - 1]


def distance_profiles(glyphs: Glyphs, others: Array) -> tuple[Array, Array]:
    """Distances from each glyph's foot to the feet of its row of `others`: along its base line, and across it."""
    upright = np.exp(1j * np.angle(glyphs.tops - glyphs.bottoms))
    offsets = (glyphs.bottoms[others] - glyphs.bottoms[:, None]) / upright[:, None]
    return np.abs(offsets.imag), np.abs(offsets.real)


def grouped(glyphs: Glyphs) -> Array:
    """The group of each glyph."""
    count = len(glyphs)
    if count < 2:
        return np.arange(count)
    feet = np.column_stack((glyphs.bottoms.real, glyphs.bottoms.imag))
    others = cKDTree(feet).query(feet, min(count, NEIGHBOURS + 1))[1]
    along, across = distance_profiles(glyphs, others)
    near = (along <= glyphs.major[:, None]) & (across <= glyphs.minor[:, None])
    near &= glyphs.major[others] * 3 >= glyphs.major[:, None]
    first, column = np.nonzero(near)
    return chains(count, first, others[first, column])
