"""What line building needs to know of each component."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..method import Array, Mask
from ..steps.components import Regions

DIRECTIONS = 12
SMALLEST = 5  # diagonal, in pixels
STROKED = 6  # thicknesses that a letter is wide at least; a bar or a blot reaches 4
MOST_COUNTERS = 5
_ANGLES = np.arange(DIRECTIONS) * np.pi / DIRECTIONS
# In 64ths, so that sums are exact wherever a tile starts.
UNIT_STEPS = (np.round(64 * np.column_stack((np.cos(_ANGLES), np.sin(_ANGLES)))) / 64).astype(np.float32)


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
        open_sides = np.add.reduce([(side != labels).view(np.uint8) for side in sides], dtype=np.uint8)
        rims = Regions.of(labels, open_sides)
        x, y = rims.columns.astype(np.float32), rims.rows.astype(np.float32)
        spans = [rims.span(x * across + y * down) for across, down in UNIT_STEPS]
        low, high = np.transpose(spans, (1, 2, 0))
        thickness = np.bincount(labels.ravel()) / rims.total(rims.pick(open_sides))
        centres = ((low + high + 1) / 2)[:, :: DIRECTIONS // 2].astype(float)
        return cls(centres, high - low + 1, thickness, rims.pick(sides[0])[rims.starts])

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
        """Wider in every direction than a bar or a blot of its thickness."""
        return self.extents.min(axis=1) > STROKED * self.thickness

    @property
    def holds_many(self) -> Mask:
        """Frames and panels; a letter has few counters."""
        held = self.inside(np.ones(len(self.around), bool)) & (self.diagonals >= SMALLEST)
        return np.bincount(self.around[held], minlength=len(held)) > MOST_COUNTERS

    def inside(self, chosen: Mask) -> Mask:
        """Components that lie within the box of a chosen one and touch it: the counters of letters."""
        outer = self.around
        within = np.abs(self.centres - self.centres[outer]) + self.boxes / 2 < self.boxes[outer] / 2
        return (outer >= 0) & chosen[outer] & within.all(axis=1)
