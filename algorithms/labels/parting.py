"""Where a row of digits is several numbers. Names are spaced out and run across lines; numbers do neither."""

from __future__ import annotations

import numpy as np

from ..method import Array
from .glyphs import Glyphs
from .label import Label
from .links import are_crossed
from .sheet import Sheet

SPACE, WIDE_SPACE = 0.5, 1.5  # heights: the least gap that parts them with a line in it, and without one


def numbers_in(sheet: Sheet, glyphs: Glyphs, label: Label) -> list[Array]:
    """The glyphs of each."""
    areas, heading = glyphs.areas[label.group], np.exp(1j * np.angle(label.chord))
    along = (glyphs.points(label.group) / heading).real
    starts, stops = (extreme.reduceat(along, np.cumsum(areas) - areas) for extreme in (np.minimum, np.maximum))
    order = np.argsort(starts)
    group, gaps = label.group[order], starts[order][1:] - np.maximum.accumulate(stops[order])[:-1]
    if not len(spaces := np.flatnonzero(gaps > SPACE * label.baseline.height)):
        return [group]
    is_crossed = are_crossed(sheet, glyphs.centroids[group[spaces]], glyphs.centroids[group[spaces + 1]])
    return np.split(group, spaces[is_crossed | (gaps[spaces] > WIDE_SPACE * label.baseline.height)] + 1)
