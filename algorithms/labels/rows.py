"""The straight rows that some glyphs stand in, as those of names that touch at an angle or with a step."""

from __future__ import annotations

import numpy as np

from ..method import Array
from .glyphs import Glyphs

LETTER = 0.5  # of the glyphs' median area, from which one is more than a mark
IN_ROW, OFF_ROW = 0.35, 0.7  # of a glyph's breadth: distances from a row
FEWEST_IN_ROW, MOST_LETTERS = 3, 50


def _best_row(places: Array, breadths: Array, letters: Array) -> Array | None:
    """Each glyph's distance from the stretch of straight line on which most of the `letters` lie."""
    if len(letters) < FEWEST_IN_ROW:
        return None
    first, second = (letters[index] for index in np.triu_indices(len(letters), 1))
    headings = np.exp(1j * np.angle(places[second] - places[first]))
    level = (places - places[first, None]) / headings[:, None]
    closeness = (1 - abs(level.imag[:, letters]) / (IN_ROW * breadths[letters])).clip(0)
    best = closeness.sum(axis=1).argmax()
    if np.count_nonzero(closeness[best]) < FEWEST_IN_ROW:
        return None
    along, across = level[best].real, level[best].imag
    reached = along[letters[(abs(across) <= OFF_ROW * breadths)[letters]]]
    return np.hypot(across, along - along.clip(reached.min(), reached.max()))


def rows_of(glyphs: Glyphs, group: Array) -> Array | None:
    """For each glyph of the group, the number of the nearest row. None unless there are several."""
    places, breadths, areas = glyphs.centroids[group], glyphs.breadths[group], glyphs.areas[group]
    letters, rows = np.flatnonzero(areas >= LETTER * np.median(areas)), []
    while len(letters) <= MOST_LETTERS and (distances := _best_row(places, breadths, letters)) is not None:
        rows.append(distances)
        letters = letters[(distances > OFF_ROW * breadths)[letters]]
    return np.argmin(rows, axis=0) if len(rows) > 1 else None
