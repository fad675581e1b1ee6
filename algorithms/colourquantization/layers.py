"""Choosing the text layers and finishing their letters."""

from __future__ import annotations

import cv2
import numpy as np

from ..method import Array, Mask
from ..steps.components import Components
from ..steps.ink import VISIBLE
from ..steps.letters import letter_like
from ..steps.morphology import spread, square

EDGE_STEPS = 3
TEXT_LIKE, HOPELESS = 0.5, 0.05  # shares of a layer that are lettered
FAINTEST = 30  # depth of a layer's ink that has edges to add
SHORTEST_WORD, LONGEST_WORD, WINDING = 6, 120, 1.5  # pixels, and pixels of area to one of length


def candidates(shares: Array) -> list[int]:
    """The layers whose area is below the median."""
    return [int(layer) + 1 for layer in np.flatnonzero((shares < np.median(shares)) & (shares > 0))]


def chosen(likeness: dict[int, float]) -> list[int]:
    """All candidates that are text-like, as labels come in several colours; or else the best, unless it is hopeless."""
    least = max(HOPELESS, min(TEXT_LIKE, max(likeness.values(), default=0)))
    return [layer for layer, share in likeness.items() if share >= least]


def with_edges(layer: Mask, depth: Array) -> Mask:
    """Add pixels beside the layer that are at least half as deep as its own nearby: the blends of ink and ground."""
    deepest = cv2.dilate(depth * layer, square(EDGE_STEPS))
    return spread(layer, layer | ((depth > deepest // 2) & (deepest > FAINTEST)), EDGE_STEPS)


def lettered_area(layer: Mask, depth: Array) -> int:
    """How many of the layer's pixels are cores of strokes, in components shaped like letters or short words."""
    parts = Components.of(with_edges(layer, depth))
    wordy = letter_like(parts) | ((parts.sizes >= SHORTEST_WORD) & (parts.areas > WINDING * parts.sizes))
    stands_out = layer & (depth > VISIBLE) & (depth >= 0.5 * cv2.dilate(depth, square(1)))
    return int(parts.count(stands_out)[wordy & (parts.sizes <= LONGEST_WORD)].sum())


def without_largest(layer: Mask, largest: int) -> Mask:
    """Drop the components that reach a side of `largest`."""
    parts = Components.of(layer)
    return parts.mask(parts.sizes < largest)
