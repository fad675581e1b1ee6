"""What line building needs to know of each component."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..method import Array, Mask

DIRECTIONS = 12
SMALLEST = 5  # diagonal, in pixels


@dataclass(frozen=True)
class Shapes:
    centres: Array  # of the boxes: x, y
    extents: Array  # along each of DIRECTIONS over half a turn
    thickness: Array  # area over perimeter
    around: Array  # the component just above each one's top, which encloses it if any does

    @classmethod
    def of(cls, labels: Array) -> Shapes:
        padded = np.pad(labels, 1, constant_values=-1)
        sides = (padded[:-2, 1:-1], padded[2:, 1:-1], padded[1:-1, :-2], padded[1:-1, 2:])
        open_sides = sum(((side != labels).view(np.uint8) for side in sides), np.uint8(0))
        rim = np.flatnonzero(open_sides)
        rim = rim[np.argsort(labels.take(rim), kind="stable")]
        starts = np.flatnonzero(np.diff(labels.take(rim), prepend=-1))
        y, x = (axis.astype(np.float32) for axis in np.divmod(rim, labels.shape[1]))
        ends = []
        for angle in np.arange(DIRECTIONS) * np.pi / DIRECTIONS:
            # In 64ths, so that sums are exact wherever a tile starts.
            along = x * np.float32(round(64 * np.cos(angle)) / 64) + y * np.float32(round(64 * np.sin(angle)) / 64)
            ends.append((np.minimum.reduceat(along, starts), np.maximum.reduceat(along, starts)))
        low, high = np.transpose(ends, (1, 2, 0))
        thickness = np.bincount(labels.ravel()) / np.add.reduceat(np.take(open_sides, rim), starts, dtype=int)
        centres = ((low + high + 1) / 2)[:, :: DIRECTIONS // 2].astype(float)
        return cls(centres, high - low + 1, thickness, sides[0][np.divmod(rim[starts], labels.shape[1])])

    @property
    def boxes(self) -> Array:
        """Width and height."""
        return self.extents[:, :: DIRECTIONS // 2]

    @property
    def diagonals(self) -> Array:
        return np.hypot(*self.boxes.T)

    def height(self, index: Array, direction: Array) -> Array:
        """The extent across `direction`, an angle."""
        return self.extents[index, np.rint(direction / np.pi * DIRECTIONS + DIRECTIONS / 2).astype(int) % DIRECTIONS]

    def sized(self, largest: float) -> Mask:
        return (self.diagonals >= SMALLEST) & (self.diagonals <= largest)

    @property
    def stroked(self) -> Mask:
        """Wider in every direction than a bar or a blot of its thickness, which reach 4."""
        return self.extents.min(axis=1) > 6 * self.thickness

    @property
    def holds_many(self) -> Mask:
        """Frames and panels; a letter has few counters."""
        held = self.inside(np.ones(len(self.around), bool)) & (self.diagonals >= SMALLEST)
        return np.bincount(self.around[held], minlength=len(held)) > 5

    def inside(self, chosen: Mask) -> Mask:
        """Components that lie within the box of a chosen one and touch it: the counters of letters."""
        outer = self.around
        within = np.abs(self.centres - self.centres[outer]) + self.boxes / 2 < self.boxes[outer] / 2
        return (outer >= 0) & chosen[outer] & within.all(axis=1)
