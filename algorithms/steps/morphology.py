"""Small steps on boolean masks."""

from __future__ import annotations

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
