"""Whether a line is solid, dashed, dotted or double."""

from __future__ import annotations

import numpy as np

from ..method import Array, Mask
from .geometry.paths import Runs, running_sums
from .lines import DOTS, DOUBLE, GAP, SEEN, Lines

STYLES = ("solid", "dashed", "dotted", "double")
FEWEST_STEPS, GAP_SHARE = 2, 0.07
EVEN, SLACK = 0.15, 1  # the share, and the pixels more, by which two steps of a pattern may differ
LONGEST_STEP, PATTERNED = 70, 0.3  # pixels, and the share of a line that even steps must cover
FEWEST_DASHES, SOLID, SHORTEST_SOLID = (
    4,
    5,
    90,
)  # where a style changes: dashes, and a solid's length in those and pixels
SHOWING = 0.7  # share of that solid which must be its own ink
DOT = 1.6  # widths, and a pixel more, that a dot is long


class _Gaps:
    """Unlike the breaks of faint print, the gaps of dashes come in even steps."""

    def __init__(self, lines: Lines) -> None:
        runs, indices = lines.runs.broken(lines.states == GAP)
        self.ends, self.sizes, self.owners = indices[runs.ends], runs.sizes, lines.runs.owners_of(indices[runs.firsts])
        self.steps = steps = np.where(np.diff(self.owners) == 0, np.diff(self.ends.mean(axis=1)), np.nan)
        self.is_even = np.zeros(len(steps), bool)
        for ahead in (1, 2):  # a dot may stand between two dashes
            is_alike = abs(steps[ahead:] - steps[:-ahead]) <= EVEN * steps[ahead:] + SLACK
            self.is_even[ahead:] |= is_alike
            self.is_even[:-ahead] |= is_alike
        self.is_even &= steps < LONGEST_STEP


def changes_of_style(lines: Lines) -> Mask:
    """The last point of each long solid stretch that goes on in dashes."""
    gaps, is_change = _Gaps(lines), np.zeros(len(lines.points), bool)
    if not gaps.is_even.any():
        return is_change
    patterns, steps = Runs(np.array((0, len(gaps.steps)))).broken(gaps.is_even)
    is_long = patterns.sizes >= FEWEST_DASHES
    solid = np.maximum(SHORTEST_SOLID, SOLID * patterns.total(gaps.steps[steps]) / patterns.sizes)[is_long].astype(int)
    first, last = (steps[patterns.ends[is_long]] + (0, 1)).T
    seen, (start, stop) = running_sums(lines.states == SEEN), lines.runs.ends[gaps.owners[first]].T
    bare = running_sums(lines.states == GAP)
    for points, low in ((gaps.ends[first, 0] - 1, gaps.ends[first, 0] - solid), (gaps.ends[last, 1] + 1,) * 2):
        is_within = (start <= low) & (low + solid <= stop)
        low, high = low[is_within], (low + solid)[is_within]
        is_solid = (bare[high] == bare[low]) & (seen[high] - seen[low] > SHOWING * solid[is_within])
        is_change[points[is_within][is_solid]] = True
    return is_change


def styles_of(lines: Lines) -> Array:
    """Positions in STYLES."""
    gaps, sizes = _Gaps(lines), lines.runs.sizes
    even = gaps.owners[1:][gaps.is_even]
    steps, patterned = np.bincount(even, minlength=len(lines)), np.bincount(even, gaps.steps[gaps.is_even], len(lines))
    count, total = np.bincount(gaps.owners, minlength=len(lines)), np.bincount(gaps.owners, gaps.sizes, len(lines))
    is_dashed = (steps >= FEWEST_STEPS) & (patterned > PATTERNED * sizes) & (total > GAP_SHARE * sizes)
    has_dots = is_dashed & ((sizes - total) / (count + 1) <= DOT * lines.widths + 1)
    return np.select((lines.share(DOUBLE) > 0.3, (lines.share(DOTS) > 0.3) | has_dots, is_dashed), (3, 2, 1), 0)
