"""Choosing the text layers and finishing their letters."""

from __future__ import annotations

import cv2
import numpy as np

from ..method import Array, Mask
from ..steps.letters import letter_like
from ..steps.morphology import Components, spread, square

EDGE_STEPS = 3


def candidates(shares: Array) -> list[int]:
    """The layers whose area is below the median."""
    return [int(layer) + 1 for layer in np.flatnonzero((shares < np.median(shares)) & (shares > 0))]


def with_edges(layer: Mask, depth: Array) -> Mask:
    """Add pixels beside the layer that are at least half as deep as its own nearby: the blends of ink and ground."""
    deepest = cv2.dilate(depth * layer, square(EDGE_STEPS))
    return spread(layer, layer | ((depth > deepest // 2) & (deepest > 30)), EDGE_STEPS)


def lettered_area(layer: Mask, depth: Array) -> int:
    """How many of the layer's pixels are cores of strokes, in components shaped like letters or short words."""
    parts = Components.of(with_edges(layer, depth))
    wordy = letter_like(parts) | ((parts.sizes >= 6) & (parts.areas > 1.5 * parts.sizes))
    stands_out = layer & (depth > 40) & (depth >= 0.5 * cv2.dilate(depth, square(1)))
    return int(parts.count(stands_out)[wordy & (parts.sizes <= 120)].sum())


def without_largest(layer: Mask, largest: int) -> Mask:
    """Drop the components that reach a side of `largest`."""
    parts = Components.of(layer)
    return parts.mask(parts.sizes < largest)
