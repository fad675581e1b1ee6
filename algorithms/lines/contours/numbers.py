"""The line that a number stands in."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...labels.label import Label
from ...method import Array, Mask
from ..geometry.paths import best_of_each, unit
from ..inks.palette import Inks
from ..lines import GAP, HIDDEN, SEEN, Lines

ASIDE, FARTHEST, LOOKED_AT = 0.5, 48, 240  # heights and pixels from a number's middle to its line, and points
AT_BEND = 1.8  # heights from there to a contour's gap: where the contour turns, its number lies off the bridge
LONGEST = 7  # heights
PARALLEL = 0.85  # a cosine
UNBROKEN_COST = 1.0  # in heights: a line that shows there is more likely a neighbour than the number's own


def hosts(lines: Lines, inks: Inks, is_contour: Mask, labels: Sequence[Label], origin: complex) -> Array:
    """(labels, inks): a point of the line of that ink that runs through it in its direction, or -1.

    `origin` is that of the lines.
    """
    middles = np.array([label.baseline.spine.mean() for label in labels], complex) - origin - (0.5 + 0.5j)
    chords = np.array([label.chord for label in labels], complex)
    heights = np.array([label.baseline.height for label in labels], float)
    asking, met = lines.near(middles, FARTHEST, LOOKED_AT)
    chords, heights, owners = chords[asking], heights[asking], lines.runs.owners_of(met)
    aside = abs(lines.points[met] - middles[asking]) / heights
    is_along = abs((lines.tangents(met, 10) * unit(chords).conj()).real) > PARALLEL
    is_end = (lines.runs.ends[owners] == met[:, None]).any(axis=1) & ~lines.is_ring[owners]
    # A line may stop at its number, as it does at a sheet's edge, or where the gap was too wide to be bridged.
    offsets = (lines.points[met] - middles[asking]) * unit(chords).conj()
    stops_at = (
        is_end & is_along & (abs(offsets.imag) < ASIDE * heights) & (abs(offsets.real) < abs(chords) / 2 + heights)
    )
    is_gap = np.isin(lines.states[met], (HIDDEN, GAP)) | is_end
    fits = stops_at | ((aside < ASIDE) & is_along) | ((aside < AT_BEND) & is_gap & is_contour[owners])
    fits = np.flatnonzero(fits & (abs(chords) < LONGEST * heights))
    costs = aside + UNBROKEN_COST * ((lines.states[met] == SEEN) & ~is_end)
    cells = asking * len(inks) + inks.of(lines.hues)[owners]
    best = fits[best_of_each(cells[fits], costs[fits])]
    found = np.full((len(labels), len(inks)), -1)
    found.put(cells[best], met[best])
    return found


def nearest_sides(contours: Lines, places: Array, reach: float) -> tuple[Array, Array]:
    """For each place, the nearest point of a contour within `reach`, or -1; and the side of it that it is on."""
    asking, met = contours.near(places, reach, 1)
    best = best_of_each(asking, abs(contours.points[met] - places[asking]))
    asking, met, (found, sides) = asking[best], met[best], np.full((2, len(places)), -1)
    found[asking] = met
    sides[asking] = np.where(((places[asking] - contours.points[met]) * contours.tangents(met).conj()).imag > 0, 1, -1)
    return found, sides
