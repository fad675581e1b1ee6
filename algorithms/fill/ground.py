"""Two guesses at what lies under the text. They are exact on flat fills, where a network alone leaves ghosts."""

from __future__ import annotations

from functools import reduce

import cv2
import numpy as np

from ..method import Array, Mask
from ..steps.morphology import as_bytes, disc, grow

# Pixels skipped beside the text, and the sides of the medians (OpenCV is fast up to 5).
# The far one clears a halo; the near one stays on a road.
FAR, NEAR = (4, (5, 5, 5)), (2, (3,))


def _ground(rgb: Array, text: Mask, skipped: int, medians: tuple[int, ...]) -> Array:
    """At half scale: each pixel near text takes the nearest colour beyond it, and a median removes the lines."""
    small, hidden = rgb[::2, ::2].copy(), as_bytes(grow(text, disc(skipped))[::2, ::2])
    if not hidden.all():
        _, nearest = cv2.distanceTransformWithLabels(hidden, cv2.DIST_L2, 5, labelType=cv2.DIST_LABEL_PIXEL)
        inside = hidden.view(bool)
        small[inside] = small.reshape(-1, 3)[np.flatnonzero(~inside)[nearest[inside] - 1]]
    whole = cv2.resize(reduce(cv2.medianBlur, medians, small), None, fx=2, fy=2, interpolation=cv2.INTER_NEAREST)
    return whole[: len(rgb), : rgb.shape[1]]


def grounds(rgb: Array, text: Mask) -> tuple[Array, Array]:
    return _ground(rgb, text, *FAR), _ground(rgb, text, *NEAR)


def network_input(rgb: Array, text: Mask, far: Array, near: Array) -> list[Array]:
    """The map, its difference from the far ground about 128, the text, and the near ground's difference."""
    own, nears = (cv2.split(cv2.addWeighted(image, 1, far, -1, 128)) for image in (rgb, near))
    return [*cv2.split(rgb), *own, text * np.uint8(255), *nears]
