"""The connected pieces of lettering, measured."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields

import cv2
import numpy as np

from ..method import Array
from ..steps.components import Components, Moments
from ..steps.morphology import as_bytes
from .sheet import Sheet

SQUARE, OVERLAP = 1536, 512  # a longer piece than the overlap may be cut
ANGLES = np.arange(24) * np.pi / 24


@dataclass(frozen=True)
class Glyphs:
    seeds: Array  # x and y of one pixel of each
    low: Array  # the least and greatest reach along each of ANGLES
    high: Array
    strokes: Array
    colours: Array
    areas: Array
    centroids: Array  # x + iy
    spreads: Array  # the mean of the offsets' squared lengths
    stretches: Array  # and of their complex squares

    @classmethod
    def in_square(cls, sheet: Sheet, top: int, left: int) -> Glyphs:
        """Those whose box starts in the square."""
        top, left = top - 1, left - 1
        rgb, text = sheet.read(top, left, SQUARE + OVERLAP, SQUARE + OVERLAP)
        parts = Components.of(text)
        owned = ((parts.boxes[:, :2] > 0) & (parts.boxes[:, :2] <= SQUARE)).all(axis=1) & (parts.areas > 0)
        regions = parts.regions(owned)
        moments = regions.moments
        x, y = regions.columns + left, regions.rows + top
        spans = [regions.span((x + 0.5) * np.cos(angle) + (y + 0.5) * np.sin(angle)) for angle in ANGLES]
        low, high = np.transpose(spans, (1, 2, 0)).astype(np.float32)
        depths = regions.pick(cv2.distanceTransform(as_bytes(text), cv2.DIST_L2, 3))
        strokes = np.maximum(1.5, 4 * regions.mean(depths) - 2)
        seeds = np.column_stack((x, y))[regions.starts]
        shape = moments.area, moments.centre + complex(left, top), moments.spread, moments.stretch
        return cls(seeds, low - 0.5, high + 0.5, strokes, regions.mean(regions.pick(rgb)), *shape)

    @property
    def moments(self) -> Moments:
        return Moments(self.areas, self.centroids, self.spreads, self.stretches)

    @classmethod
    def together(cls, parts: Sequence[Glyphs]) -> Glyphs:
        return cls(*(np.concatenate([getattr(part, field.name) for part in parts]) for field in fields(cls)))

    def __len__(self) -> int:
        return len(self.seeds)

    @property
    def centres(self) -> Array:
        return (self.low[:, :: len(ANGLES) // 2] + self.high[:, :: len(ANGLES) // 2]) / 2

    def gaps(self, first: Array, second: Array) -> Array:
        """Distances between convex hulls; negative where they overlap."""
        return np.maximum(self.low[first] - self.high[second], self.low[second] - self.high[first]).max(axis=-1)

    def widths(self, group: Array) -> Array:
        """Of the glyphs together, along each of ANGLES."""
        return self.high[group].max(axis=0) - self.low[group].min(axis=0)

    def box(self, group: Array, pad: int) -> tuple[int, int, int, int]:
        """Top, left, height and width."""
        left, top = np.rint(self.low[group].min(axis=0)[:: len(ANGLES) // 2]).astype(int) - pad
        width, height = np.rint(self.widths(group)[:: len(ANGLES) // 2]).astype(int) + 2 * pad
        return int(top), int(left), int(height), int(width)
