"""Precision and recall by words, as the colour-quantization paper counts them."""

from __future__ import annotations

import numpy as np
from rasterio.windows import Window

from ...algorithms.method import Mask
from ...algorithms.steps.components import Components
from ...vector.polygons import Areas

FOUND_TRUTH = 0.5  # share of a word's true pixels that must be found
FOUND_AREA = 0.08  # or, without a truth raster, of its polygon
CELL = 4  # pixels: false pixels in neighbouring cells are one false thing
SMALLEST_THING = 12  # pixels


class WordCounts:
    """Give it every tile of `window`, in any order."""

    def __init__(self, words: Areas, window: Window, has_truth: bool) -> None:
        self._words, self._window = words, window
        self._enough = FOUND_TRUTH if has_truth else FOUND_AREA
        self._found, self._wanted = np.zeros((2, len(words)), int)
        self._strays = np.zeros((-(-window.height // CELL), -(-window.width // CELL)), np.uint8)

    def add(self, place: Window, found: Mask, wanted: Mask, strays: Mask) -> None:
        """The masks are of `place`: what counts as found, what there is to find, and found pixels outside all words."""
        for index in self._words.meeting(place):
            box, inside = self._words.one(index, place)
            self._found[index] += np.count_nonzero(inside & found[box] & wanted[box])
            self._wanted[index] += np.count_nonzero(inside & wanted[box])
        rows, columns = np.nonzero(strays)
        top, left = place.row_off - self._window.row_off, place.col_off - self._window.col_off
        np.add.at(self._strays, ((rows + top) // CELL, (columns + left) // CELL), 1)

    def figures(self) -> dict[str, float]:
        """Percentages. Words that lie outside the window, or hold nothing to find, do not count."""
        counted = self._wanted > 0
        right = int((self._found >= self._enough * self._wanted)[counted].sum())
        things = Components.of(self._strays > 0)
        false = int((np.bincount(things.labels.ravel(), self._strays.ravel())[1:] >= SMALLEST_THING).sum())
        precision = right / (right + false) if right + false else float(not counted.any())
        return {"WORD_PRECISION": 100 * precision, "WORD_RECALL": 100 * right / counted.sum() if counted.any() else 100}
