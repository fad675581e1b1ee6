"""Lines that end on another."""

from __future__ import annotations

import numpy as np

from ...method import Array, Mask
from ..joining.ends import Ends
from ..lines import DEAD, Lines, Mapper
from .paths import best_of_each

REACH, LOOKED_AT = 14, 40  # pixels, and points
# Pixels between the edges of two lines: where the first stops at a junction, and where its ink just stops.
AT_JUNCTION, AT_DEAD_END = 4.5, 2.0
OWN_STRETCH = 20  # points back along its own line that an end cannot meet
SIDEWAYS_COST = 1.5
CORNER = 3  # points from the other line's end, within which the two meet there


def meetings(lines: Lines, is_contour: Mask, may_be_met: Mask, may_meet: Mask, mapper: Mapper) -> Array:
    """(lines, 2): the index of the point of another line on which each end lies, or -1. Contours never fork."""
    ends = Ends.of(lines)
    ends = ends[may_meet[ends.lines]]
    tips, widths, owners = lines.tips.ravel()[ends.numbers], lines.widths, ends.lines

    def steps_to(asking: Array, met: Array) -> Array:
        """Ahead of each end, and aside."""
        return (lines.points[met] - ends.places[asking]) * ends.heading[asking].conj()

    def fits(asking: Array, met: Array) -> Mask:
        own, other, steps = owners[asking], lines.runs.owners_of(met), steps_to(asking, met)
        room = np.where(tips[asking] == DEAD, AT_DEAD_END, AT_JUNCTION) + (widths[own] + widths[other]) / 2
        is_ahead = (abs(steps) <= room) & (steps.real >= abs(steps.imag) / 2 - 0.5)
        is_other = (own != other) | (abs(met - ends.indices[asking]) > OWN_STRETCH)
        return is_ahead & is_other & may_be_met[other] & ~(is_contour[own] & is_contour[other])

    asking, met = lines.near(ends.places, REACH, LOOKED_AT, fits, mapper)
    steps = steps_to(asking, met)
    best = best_of_each(asking, abs(steps) + SIDEWAYS_COST * abs(steps.imag))
    targets = np.full(2 * len(lines), -1)
    targets[ends.numbers[asking[best]]] = met[best]
    return _at_corners(lines, targets).reshape(-1, 2)


def _at_corners(lines: Lines, targets: Array) -> Array:
    """Of two ends that face each other, one stays and the other comes to it."""
    numbers, indices = np.flatnonzero(targets >= 0), lines.runs.ends.ravel()
    others = 2 * lines.runs.owners_of(targets[numbers])
    others += abs(targets[numbers] - indices[others + 1]) < abs(targets[numbers] - indices[others])
    is_corner = abs(targets[numbers] - indices[others]) <= CORNER
    numbers, others = numbers[is_corner], others[is_corner]
    targets[numbers] = indices[others]
    stays = numbers[(targets[others] == indices[numbers]) & (numbers < others)]
    targets[stays] = indices[stays]
    return targets
