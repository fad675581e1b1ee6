"""Whether a line is solid, dashed, dotted or double."""

from __future__ import annotations

import numpy as np

from ..method import Array
from .lines import DOTS, DOUBLE, GAP, Lines

STYLES = ("solid", "dashed", "dotted", "double")
FEWEST_GAPS, GAP_SHARE = 2, 0.07
EVEN = 0.75  # the deviation of a dashed line's gaps, as a share of their mean, beyond a pixel
DOT = 1.6  # widths, and a pixel more, that a dot is long


def styles_of(lines: Lines) -> Array:
    """Positions in STYLES. The breaks of faint print are fewer than the gaps of dashes, and uneven."""
    gaps, indices = lines.runs.broken(lines.states == GAP)
    owners = lines.runs.owners_of(indices[gaps.firsts])
    count, total, squares = (np.bincount(owners, gaps.sizes**power, len(lines)) for power in (0, 1, 2))
    mean = total / np.maximum(count, 1)
    deviation = np.sqrt(np.maximum(squares / np.maximum(count, 1) - mean**2, 0))
    is_dashed = (count >= FEWEST_GAPS) & (total > GAP_SHARE * lines.runs.sizes) & (deviation < EVEN * mean + 1)
    has_dots = is_dashed & ((lines.runs.sizes - total) / (count + 1) <= DOT * lines.widths + 1)
    return np.select((lines.share(DOUBLE) > 0.3, (lines.share(DOTS) > 0.3) | has_dots, is_dashed), (3, 2, 1), 0)
