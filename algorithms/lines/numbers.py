"""The line that a number stands in."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..labels.label import Label
from ..method import Array
from .lines import SEEN, Lines
from .paths import best_of_each, unit

ASIDE, FARTHEST = 0.5, 24  # heights, and pixels at most, from a number's middle to its line
LONGEST = 7  # heights
PARALLEL = 0.85  # a cosine
UNBROKEN_COST = 0.5  # in heights: a line that shows there is more likely a neighbour than the number's own


def hosts(lines: Lines, labels: Sequence[Label], origin: complex) -> Array:
    """For each label, the line that runs through it in its direction, or -1. `origin` is that of the lines."""
    middles = np.array([label.baseline.spine.mean() for label in labels], complex) - origin - (0.5 + 0.5j)
    chords = np.array([label.chord for label in labels], complex)
    heights = np.array([label.baseline.height for label in labels], float)
    asking, met = lines.near(middles, FARTHEST, 64)
    chords, heights, owners = chords[asking], heights[asking], lines.runs.owners_of(met)
    aside = abs(lines.points[met] - middles[asking]) / heights
    fits = (aside < ASIDE) & (abs(chords) < LONGEST * heights)
    fits &= abs((lines.tangents(met, 10) * unit(chords).conj()).real) > PARALLEL
    costs = aside + UNBROKEN_COST * (lines.states[met] == SEEN)
    best = np.flatnonzero(fits)[best_of_each(asking[fits], costs[fits])]
    found = np.full(len(labels), -1)
    found[asking[best]] = owners[best]
    return found
