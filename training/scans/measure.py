"""Precision and recall of a text mask against strips, which say where lettering is but not which pixels."""

from __future__ import annotations

import numpy as np

from ...algorithms.method import Array, Mask
from ...algorithms.steps.morphology import grow, square
from .labels import Window, filled

ROOM = 0.15  # heights around a strip in which found pixels are right
FOUND = 0.07  # share of a letter's box
SMALLEST_BOX = 16  # pixels


class StripTruth:
    def __init__(self, window: Window) -> None:
        shape = window.doubt.shape
        self.lettered = np.zeros(shape, bool)
        for strip in window.strips:
            self.lettered |= grow(filled(strip.cells(), shape), square(max(2, round(ROOM * strip.height))))
        self.scored = self.lettered | ~grow(window.doubt, square(2))
        boxes = (np.flatnonzero(filled([cell], shape)) for strip in window.strips for cell in strip.cells())
        self._boxes = [box for box in boxes if len(box) >= SMALLEST_BOX]

    def counts(self, text: Mask) -> Array:
        """Right pixels, scored pixels, letters found, and letters. Those of several windows add up."""
        flat = text.ravel()
        letters = sum(flat[box].mean() >= FOUND for box in self._boxes)
        return np.array(((text & self.lettered).sum(), (text & self.scored).sum(), letters, len(self._boxes)))


def figures(counts: Array) -> tuple[float, float, float]:
    """Precision, recall and F, in percent."""
    precision, recall = 100 * counts[::2] / np.maximum(counts[1::2], 1)
    return precision, recall, 2 * precision * recall / max(precision + recall, 1e-9)
