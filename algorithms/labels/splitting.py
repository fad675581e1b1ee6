"""A group of glyphs that may hold more than one line of text."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..method import Array
from ..steps.letters import members
from .glyphs import Glyphs
from .label import Label
from .rows import rows_of

HEAP = 1.3  # of its glyphs' breadth that a heap is high
# Of a heap's height, that its lines are at most: those of its word bands, and those of its straight rows.
BANDS_HEIGHT, ROWS_HEIGHT = 0.92, 0.8
DOUBTFUL_HEIGHT = 0.9  # the same, for lines that a reader is asked about
PLAIN_HEIGHT = 0.75  # the same, below which its bands part it even if a part is no word
WORD, DASH = 1.5, 0.3  # heights that a word is long, and the share of another line's height up to which it is a dash
BANDED = 0.15  # share of a row's ink that lies in a band
APART, MOST_OVERLAP = 0.4, 0.5  # of their heights together that two rows are apart, but for that share of the shorter
STEP = 3  # pixels along a row


def _by_bands(glyphs: Glyphs, whole: Label) -> Array | None:
    """For each glyph of a heap, the word band that is nearest."""
    group = whole.group
    banded = group[glyphs.bands[group] > 0]
    if len(set(glyphs.bands[banded].tolist())) < 2:
        return None
    return glyphs.bands[banded[abs(glyphs.centroids[group, None] - glyphs.centroids[banded]).argmin(axis=1)]]


class _Parting(NamedTuple):
    lines: list[Label]
    share: float  # of the heap's height that they have
    are_words: bool  # and no dots, or digits


def _parting(glyphs: Glyphs, whole: Label, owners: Array | None) -> _Parting:
    runs = [] if owners is None else members(owners)
    lines = [line for run in runs if (line := Label.of(glyphs, whole.group[run]))]
    if not lines:
        return _Parting([], np.inf, False)
    heights = [line.baseline.height for line in lines]
    height = np.average(heights, weights=[glyphs.areas[line.group].sum() for line in lines])
    are_long = all(abs(line.chord) > WORD * line.baseline.height for line in lines)
    return _Parting(lines, float(height / whole.baseline.height), are_long and min(heights) > DASH * max(heights))


def _overlap(first: Label, second: Label) -> float:
    """The share of the shorter one's length that lies in the other."""
    short, long = sorted((first.baseline, second.baseline), key=lambda baseline: len(baseline.spine))
    distances = abs(short.spine[::STEP, None] - long.spine[::STEP]).min(axis=1)
    return float((distances < APART * (short.height + long.height)).mean())


def _are_separate_lines(glyphs: Glyphs, lines: list[Label]) -> bool:
    """Unlike the dots, or the tall letters, of one Arabic word."""
    are_banded = all(glyphs.banded[line.group].sum() >= BANDED * glyphs.areas[line.group].sum() for line in lines)
    return are_banded and all(_overlap(*pair) < MOST_OVERLAP for pair in combinations(lines, 2))


def _partings(glyphs: Glyphs, whole: Label) -> Iterator[tuple[_Parting, bool]]:
    """Each way to part it, and whether that is sure."""
    if whole.baseline.height <= HEAP * np.average(glyphs.breadths[whole.group], weights=glyphs.areas[whole.group]):
        return
    bands = _parting(glyphs, whole, _by_bands(glyphs, whole))
    yield bands, bands.share < (BANDS_HEIGHT if bands.are_words else PLAIN_HEIGHT)
    rows = _parting(glyphs, whole, rows_of(glyphs, whole.group))  # the bands of two lines may touch
    if rows.are_words and _are_separate_lines(glyphs, rows.lines):
        yield rows, rows.share < ROWS_HEIGHT


def _lines_in(glyphs: Glyphs, whole: Label) -> list[Label]:
    lines = next((parting.lines for parting, is_sure in _partings(glyphs, whole) if is_sure), [whole])
    return lines if len(lines) == 1 else [part for line in lines for part in _lines_in(glyphs, line)]


def labels_in(glyphs: Glyphs, group: Array) -> list[Label]:
    """One, or none. A heap that is far higher than its glyphs falls apart into lines, if those are lower."""
    whole = Label.of(glyphs, group)
    return [] if whole is None else _lines_in(glyphs, whole)


def rival_lines(glyphs: Glyphs, label: Label) -> list[Label]:
    """The lines that it might be instead, if any."""
    rivals = (parting for parting, _ in _partings(glyphs, label) if parting.are_words and len(parting.lines) > 1)
    return next((parting.lines for parting in rivals if parting.share < DOUBTFUL_HEIGHT), [])
