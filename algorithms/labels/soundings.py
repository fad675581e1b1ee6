"""A chart's soundings, whose tenths are a small digit below the line."""

from __future__ import annotations

import numpy as np

from .glyphs import Glyphs
from .label import Label

SMALLER = (0.4, 0.82)  # of the other digits' size. Old-style figures are small or low, but never both.
LOWER, ASKEW, NARROWEST = 0.08, 0.15, 0.3  # the same: its drop, the most between the others' feet, and a digit's room


def has_lowered_digit(glyphs: Glyphs, label: Label, digits: int, heading: complex) -> bool:
    """Whether the last of its `digits` is, if it stands level on a sheet whose labels run along `heading`."""
    if digits < 2 or len(label.group) != digits:
        return False
    group = label.group[np.argsort((glyphs.centroids[label.group] / heading).real)]
    areas, down, size = glyphs.areas[group], (glyphs.points(group) / heading).imag, glyphs.sizes[group[:-1]].mean()
    tops, feet = (extreme.reduceat(down, np.cumsum(areas) - areas) for extreme in (np.minimum, np.maximum))
    steps = np.diff(glyphs.centroids[group] / heading).real
    is_row = steps.min() > NARROWEST * size and tops[-1] < feet[-2] and np.ptp(feet[:-1]) < ASKEW * size
    is_small = SMALLER[0] < glyphs.sizes[group[-1]] / size < SMALLER[1]
    return bool(is_row and is_small and feet[-1] - feet[-2] > LOWER * size)
