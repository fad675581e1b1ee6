"""Whether a line is solid, dashed, dotted or double."""

from __future__ import annotations

import numpy as np

from ..method import Array
from .lines import DOTS, DOUBLE, GAP, Lines

STYLES = ("solid", "dashed", "dotted", "double")
FEWEST_STEPS, GAP_SHARE = 2, 0.07
EVEN, SLACK = 0.15, 1  # the share, and the pixels more, by which two steps of a pattern may differ
LONGEST_STEP, PATTERNED = 70, 0.3  # pixels, and the share of a line that even steps must cover
DOT = 1.6  # widths, and a pixel more, that a dot is long


def _even_steps(places: Array, owners: Array, count: int) -> tuple[Array, Array]:
    """For each line, how many steps from gap to gap are like the next or the one after that, and their length."""
    steps = np.where(np.diff(owners) == 0, np.diff(places), np.nan)
    is_even = np.zeros(len(steps), bool)
    for ahead in (1, 2):  # a dot may stand between two dashes
        is_alike = abs(steps[ahead:] - steps[:-ahead]) <= EVEN * steps[ahead:] + SLACK
        is_even[ahead:] |= is_alike
        is_even[:-ahead] |= is_alike
    is_even &= steps < LONGEST_STEP
    owners = owners[1:][is_even]
    return np.bincount(owners, minlength=count), np.bincount(owners, steps[is_even], count)


def styles_of(lines: Lines) -> Array:
    """Positions in STYLES. Unlike the breaks of faint print, the gaps of dashes come in even steps."""
    gaps, indices = lines.runs.broken(lines.states == GAP)
    owners, sizes = lines.runs.owners_of(indices[gaps.firsts]), lines.runs.sizes
    steps, patterned = _even_steps(indices[gaps.ends].mean(axis=1), owners, len(lines))
    count, total = np.bincount(owners, minlength=len(lines)), np.bincount(owners, gaps.sizes, len(lines))
    is_dashed = (steps >= FEWEST_STEPS) & (patterned > PATTERNED * sizes) & (total > GAP_SHARE * sizes)
    has_dots = is_dashed & ((sizes - total) / (count + 1) <= DOT * lines.widths + 1)
    return np.select((lines.share(DOUBLE) > 0.3, (lines.share(DOTS) > 0.3) | has_dots, is_dashed), (3, 2, 1), 0)
