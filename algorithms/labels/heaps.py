"""A group of glyphs that may hold more than one line of text."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..method import Array
from ..steps.letters import members
from .glyphs import Glyphs
from .label import Label

HEAP = 1.5  # of its glyphs' breadth that a heap is high
# Of a heap's height, that its lines are at most: those of its word bands, and those of its two sides.
BANDS_HEIGHT, SIDES_HEIGHT = 0.92, 0.62
DOUBTFUL_HEIGHT = 0.8  # the same, for lines that a reader is asked about
PLAIN_HEIGHT = 0.75  # the same, below which its bands part it even if a part is no word
WORD, DASH = 1.5, 0.3  # heights that a word is long, and the share of another line's height up to which it is a dash
LINE_SHARE, LINE_BANDED = 0.2, 0.2  # of a heap's ink that a side has, and of that side's ink that lies in a band


def _by_bands(glyphs: Glyphs, whole: Label) -> Array | None:
    """For each glyph of a heap, the word band that is nearest."""
    group = whole.group
    banded = group[glyphs.bands[group] > 0]
    if len(set(glyphs.bands[banded].tolist())) < 2:
        return None
    return glyphs.bands[banded[abs(glyphs.centroids[group, None] - glyphs.centroids[banded]).argmin(axis=1)]]


def _is_line(glyphs: Glyphs, whole: Label, side: Array) -> bool:
    """Unlike a row of dots, or one of two digits."""
    area = glyphs.areas[side].sum()
    if area < LINE_SHARE * glyphs.areas[whole.group].sum() or glyphs.banded[side].sum() < LINE_BANDED * area:
        return False
    stretch = glyphs.moments[side].joined(np.zeros(len(side), int), 1).stretch[0]
    return bool((stretch * whole.chord.conjugate() ** 2).real > 0)  # it lies along the heap


def _by_sides(glyphs: Glyphs, whole: Label) -> Array | None:
    """For each glyph of a heap, its side of a gap that runs through it lengthwise. The bands of two lines may touch."""
    group = whole.group
    areas, across = glyphs.areas[group], (glyphs.centroids[group] * whole.chord.conjugate()).imag
    is_below = across > np.average(across, weights=areas)
    is_lined = all(_is_line(glyphs, whole, group[side]) for side in (is_below, ~is_below))
    return is_below.astype(int) if is_lined else None


def _partings(glyphs: Glyphs, whole: Label) -> Iterator[tuple[list[Label], float, float]]:
    """Each way to part it: the lines, their share of its height, and the share up to which they are sure."""
    if whole.baseline.height <= HEAP * np.average(glyphs.breadths[whole.group], weights=glyphs.areas[whole.group]):
        return
    for lines_of, sure in ((_by_bands, BANDS_HEIGHT), (_by_sides, SIDES_HEIGHT)):
        lines = lines_of(glyphs, whole)
        runs = [] if lines is None else members(lines)
        parts = [part for run in runs if (part := Label.of(glyphs, whole.group[run]))]
        if not parts:
            continue
        heights = [part.baseline.height for part in parts]
        share = np.average(heights, weights=[glyphs.areas[part.group].sum() for part in parts]) / whole.baseline.height
        are_words = all(abs(part.chord) > WORD * part.baseline.height for part in parts)  # and no dots, or digits
        are_words &= min(heights) > DASH * max(heights)
        if are_words or (lines_of is _by_bands and share < PLAIN_HEIGHT):
            yield parts, float(share), sure


def labels_in(glyphs: Glyphs, group: Array) -> list[Label]:
    """One, or none. A heap that is far higher than its glyphs falls apart into lines, if those are lower."""
    whole = Label.of(glyphs, group)
    if whole is None:
        return []
    return next((parts for parts, share, sure in _partings(glyphs, whole) if share < sure), [whole])


def rival_lines(glyphs: Glyphs, label: Label) -> list[Label]:
    """The lines that it might be instead, if any."""
    return next((parts for parts, share, _ in _partings(glyphs, label) if share < DOUBTFUL_HEIGHT and parts[1:]), [])
