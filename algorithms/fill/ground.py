"""A first guess at what lies under the text. It is exact on flat fills, where a network alone leaves ghosts."""

from __future__ import annotations

import cv2
import numpy as np

from ..method import Array, Mask
from ..morphology import as_bytes, disc, grow

HALO, MEDIAN = 4, 9


def ground(rgb: Array, text: Mask) -> Array:
    """At half scale: each pixel near text takes the nearest colour beyond it, and a median removes the lines."""
    small, hidden = np.ascontiguousarray(rgb[::2, ::2]), as_bytes(grow(text, disc(HALO))[::2, ::2])
    if not hidden.all():
        _, nearest = cv2.distanceTransformWithLabels(hidden, cv2.DIST_L2, 5, labelType=cv2.DIST_LABEL_PIXEL)
        inside = hidden.view(bool)
        small[inside] = small.reshape(-1, 3)[np.flatnonzero(~inside)[nearest[inside] - 1]]
    whole = cv2.resize(cv2.medianBlur(small, MEDIAN), None, fx=2, fy=2, interpolation=cv2.INTER_NEAREST)
    return whole[: len(rgb), : rgb.shape[1]]


def network_input(rgb: Array, text: Mask, under: Array) -> Array:
    """The map, its difference from the ground about 128, and the text."""
    return cv2.merge((*cv2.split(rgb), *cv2.split(cv2.addWeighted(rgb, 1, under, -1, 128)), text * np.uint8(255)))
