"""What a bridge between two ends would pass over."""

from __future__ import annotations

import cv2
import numpy as np

from ...method import Array, Box, Mask
from ...steps.morphology import as_bytes, closed, grow, square
from ...steps.perceptron import product
from ..geometry.paths import as_pairs
from ..lines import CROSSING, GAP, HIDDEN, Lines
from ..masks import FAINT, INK, TEXT, SheetMasks
from .ends import bezier_weights, curves_of

ON_INK, BY_INK, BY_FAINT, BY_TEXT, IN_LABEL = (1 << bit for bit in range(5))
LETTER_GAP, HALO, EDGE = 5, 4, 3  # pixels
NEIGHBOURHOOD = np.array([complex(x, y) for x in (-1, 0, 1) for y in (-1, 0, 1)], np.complex64)


class Terrain:
    """Of `box` of a sheet."""

    def __init__(self, masks: SheetMasks, box: Box, strokes: Lines) -> None:
        planes, self._origin = masks.read(box), np.complex64(complex(box[1].start, box[0].start))
        labels = grow(closed(planes[TEXT], square(LETTER_GAP)), square(HALO))
        by_ink, by_faint, by_text = (grow(planes[plane], square(1)) for plane in (INK, FAINT, TEXT))
        self._flags = np.zeros(labels.shape, np.uint8)
        for flag, mask in zip(
            (ON_INK, BY_INK, BY_FAINT, BY_TEXT, IN_LABEL), (planes[INK], by_ink, by_faint, by_text, labels)
        ):
            self._flags |= as_bytes(mask) * np.uint8(flag)
        self._inked = planes[FAINT] | planes[INK]
        owners = np.zeros(labels.shape, np.float32)  # OpenCV dilates no 32-bit integers
        owners.put(self.places(strokes.points), strokes.runs.owners() + 1)
        self._owners = cv2.dilate(owners, square(1)).astype(np.int32)
        self.hues = np.vstack((np.zeros(3, np.float32), strokes.hues))

    def places(self, points: Array) -> Array:
        """Flat ones. A point outside takes the nearest edge."""
        return self._places_at(points.real, points.imag)

    def places_along(self, handles: Array, shares: Array) -> Array:
        """Of curves, with a row for each share of the way: numpy sums down columns faster than along short rows."""
        weights = bezier_weights(shares).T
        return self._places_at(*(product(weights, axis.T) for axis in (handles.real, handles.imag)))

    def _places_at(self, x: Array, y: Array) -> Array:
        rows, columns = self._flags.shape
        down = (y - (self._origin.imag - np.float32(0.5))).clip(0, rows - 1).astype(np.int32)
        across = (x - (self._origin.real - np.float32(0.5))).clip(0, columns - 1).astype(np.int32)
        return down * columns + across

    def is_at_edge(self, points: Array, within: float = EDGE) -> Mask:
        """Or beyond it."""
        pairs = as_pairs(points - self._origin)
        return ((pairs < within) | (pairs > np.array(self._flags.shape[::-1]) - 1 - within)).any(axis=-1)

    def flags(self, places: Array) -> Array:
        return self._flags.take(places)

    def owners(self, places: Array) -> Array:
        """The row of `hues` of the line at each, or 0."""
        return self._owners.take(places)

    def build(self, handles: Array, hues: Array) -> Lines:
        """Later bridges will meet these as they meet strokes."""
        runs, points = curves_of(handles)
        places = self.places(points)
        flags = self.flags(places)
        states = np.where(flags & IN_LABEL, HIDDEN, GAP)
        states[self._inked.take(places) & ((flags & BY_TEXT) == 0)] = CROSSING
        self._owners.put(self.places(points[:, None] + NEIGHBOURHOOD), np.repeat(len(self.hues) + runs.owners(), 9))
        self.hues = np.vstack((self.hues, hues))
        return Lines.unseen(runs, points, states)
