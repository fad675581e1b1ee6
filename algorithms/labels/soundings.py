"""A chart's soundings, whose tenths are a small digit below the line."""

from __future__ import annotations

import numpy as np

from .glyphs import Glyphs
from .label import Label

SMALLER, LOWER = (0.4, 0.85), 0.08  # of the other digits' height. Old-style figures are small or low, but never both.
ASKEW = 0.15  # of that height, by which the other digits' feet may differ


def has_lowered_digit(glyphs: Glyphs, label: Label, digits: int, heading: complex) -> bool:
    """Whether the last of its `digits` is, if it stands level on a sheet whose labels run along `heading`."""
    if digits < 2 or len(label.group) != digits:
        return False
    areas, places = glyphs.areas[label.group], glyphs.points(label.group) / heading
    starts, order = np.cumsum(areas) - areas, np.argsort((glyphs.centroids[label.group] / heading).real)
    tops, feet = (extreme.reduceat(places.imag, starts)[order] for extreme in (np.minimum, np.maximum))
    *heights, last = feet - tops + 1
    height, centres = float(np.mean(heights)), (glyphs.centroids[label.group] / heading)[order]
    is_beside = (
        np.diff(centres.real).min() > 0.3 * height and tops[-1] < feet[-2] and np.ptp(feet[:-1]) < ASKEW * height
    )
    return bool(is_beside and SMALLER[0] < last / height < SMALLER[1] and feet[-1] - feet[-2] > LOWER * height)
