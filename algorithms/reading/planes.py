"""What the built-in reader is shown: a label's ink, free of the colours that it was printed in."""

from __future__ import annotations

from typing import NamedTuple

import cv2
import numpy as np

from ..method import Array, Mask
from ..steps.morphology import grow, square

HEIGHT, STEP = 32, 4  # pixels: of a strip, and from one of the network's frames to the next
GROUND = np.array((48, 0, 0), np.uint8)  # the planes' bytes on bare ground
UNIT = 160  # bytes from the ground to the ink
DEEPEST = 0.75  # the quantile of a label's pixels that shows its ink's own colour
FAINTEST = 12  # distance in RGB between ink and ground
MOST_SAMPLES = 2000


class Cut(NamedTuple):
    """How a strip is cut round a label's mask. The rooms are in the label's heights, and get a pixel more."""

    room: float  # beside the letters
    end_room: float
    stretch: float = 1

    def size(self, length: float, height: float) -> tuple[float, float]:
        """Of the cut, in the map's pixels."""
        return length + 2 * (self.end_room * height + 1), height + 2 * (self.room * height + 1)


TIGHT = Cut(0.07, 0.25)
ROOMY = Cut(0.15, 0.8, 1.1)  # shows the dots and the first or last letter that the mask has missed
WIDE = Cut(0.2, 0.45, 1.35)  # for a second look at a doubtful label


def colours_at(rgb: Array, where: Mask) -> Array:
    """As `rgb[where]`, which is slower."""
    return rgb.reshape(-1, 3).compress(where.ravel(), axis=0)


def median_colour(colours: Array) -> Array:
    """Of rows of bytes, which a stable sort orders by counting."""
    ordered, middle = np.sort(colours.T, kind="stable"), len(colours) // 2
    return (ordered[:, middle].astype(np.float32) + ordered[:, -1 - middle]) / 2


def _some(rgb: Array, where: Mask) -> Array:
    """Of all pixels, if there are none."""
    pixels = colours_at(rgb, where) if where.any() else rgb.reshape(-1, 3)
    return pixels[:: 1 + len(pixels) // MOST_SAMPLES]


def _basis(way: Array) -> Array:
    """Three unit rows at right angles, of which the first is `way`: a Householder reflection."""
    sign = 1 if way[0] > 0 else -1
    normal = way + np.array((sign, 0, 0))
    return sign * (np.outer(normal, normal) / (1 + abs(way[0])) - np.eye(3))


def planes(rgb: Array, strokes: Mask) -> Array:
    """Bytes: how far a pixel lies from the ground towards the ink, how far beside that way, and the text mask."""
    ring = grow(strokes, square(3)) & ~grow(strokes, square(1))
    ground = median_colour(_some(rgb, ring))
    offsets = _some(rgb, strokes) - ground
    depths = offsets @ offsets.mean(axis=0)
    axis = offsets[depths >= np.sort(depths)[int(DEEPEST * len(depths))]].mean(axis=0) - 1e-3
    contrast = float(np.linalg.norm(axis))
    ways = _basis(axis / contrast) * (UNIT / max(contrast, FAINTEST))
    along, *others = cv2.split(cv2.transform(rgb.astype(np.float32), np.column_stack((ways, -ways @ ground))))
    both = (along + GROUND[0]).clip(0, 255), np.minimum(cv2.magnitude(*others), 255)
    return cv2.merge([*(plane.astype(np.uint8) for plane in both), strokes * np.uint8(UNIT)])


def blob(strips: Array) -> Array:
    """From (strips, HEIGHT, width, planes) to the network's input, in which bare ground is 0."""
    return ((strips.astype(np.float32) - GROUND) / UNIT).transpose(0, 3, 1, 2)
