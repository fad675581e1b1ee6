"""Small steps on boolean masks."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import cv2
import numpy as np

from ..method import Array, Mask


def as_bytes(mask: Mask) -> Array:
    return np.ascontiguousarray(mask).view(np.uint8)


@lru_cache(maxsize=64)
def disc(radius: int) -> Array:
    y, x = np.ogrid[-radius : radius + 1, -radius : radius + 1]
    return (x * x + y * y <= radius * (radius + 1)).astype(np.uint8)


def square(radius: int) -> Array:
    return np.ones((2 * radius + 1, 2 * radius + 1), np.uint8)


def grow(mask: Mask, element: Array) -> Mask:
    return cv2.dilate(as_bytes(mask), element).view(bool)


def shrink(mask: Mask, element: Array) -> Mask:
    """Erosion; all beyond the array counts as set."""
    return cv2.erode(as_bytes(mask), element).view(bool)


def opened(mask: Mask, element: Array) -> Mask:
    return grow(shrink(mask, element), element)


def closed(mask: Mask, element: Array) -> Mask:
    return shrink(grow(mask, element), element)


def spread(seeds: Mask, within: Mask, steps: int) -> Mask:
    """Grow `seeds` by `steps` pixels without leaving `within`."""
    for _ in range(steps):
        seeds = grow(seeds, square(1)) & within
    return seeds


@dataclass
class Components:
    """8-connected components. Index 0 is the background, with an area of 0."""

    labels: Array
    boxes: Array  # left, top, width, height
    areas: Array
    centres: Array  # x, y

    @classmethod
    def of(cls, mask: Mask) -> Components:
        _, labels, stats, centres = cv2.connectedComponentsWithStats(as_bytes(mask), connectivity=8)
        stats[0], centres[0] = 0, 0
        return cls(labels, stats[:, :4], stats[:, 4], centres)

    @property
    def sizes(self) -> Array:
        """The longer side of each box."""
        return np.maximum(self.boxes[:, 2], self.boxes[:, 3])

    def count(self, mask: Mask) -> Array:
        """How many pixels of each component lie in `mask`."""
        return np.bincount(self.labels[mask], minlength=len(self.areas))

    def mask(self, chosen: Mask) -> Mask:
        return np.take(chosen & (self.areas > 0), self.labels)
