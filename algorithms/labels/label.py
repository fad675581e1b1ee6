"""One line of text on the map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..method import Array
from ..steps.letters import members
from .baseline import Baseline, fit
from .glyphs import Glyphs

SMALLEST, FEWEST_PIXELS = 6, 8  # pixels of length or height, and of ink
# What speaks for a label: the share of its ink that is surely text, which counts less in a short one; the share that
# lies in words; and its length.
SHORT_WEIGHT, TRUSTED_SIZE, WORD_WEIGHT, LONG, LENGTH_WEIGHT = 0.3, 25, 0.15, 60, 0.1
LEAST_EVIDENCE = 0.22
HEAP, PARTS_HEIGHT = 1.5, 0.92  # of its glyphs' breadth that a heap is high, and of that height that its lines are
SIDES_HEIGHT, LINE_SHARE, LINE_BANDED = 0.72, 0.2, 0.2  # the same for its two sides; shares of its ink, and of theirs
LARGER = 0.5  # of the mean area of a label's glyphs, from which one is more than a mark


@dataclass(frozen=True)
class Label:
    group: Array  # its glyphs
    baseline: Baseline
    ink: Array  # RGB
    stroke: float

    @classmethod
    def of(cls, glyphs: Glyphs, group: Array) -> Label | None:
        """None for a speck, or for what is more likely a sign."""
        areas = glyphs.areas[group]
        area = areas.sum()
        if area < FEWEST_PIXELS:
            return None
        larger = group[areas >= LARGER * areas.mean()]
        baseline = fit(
            glyphs.points(group), glyphs.centroids[larger], glyphs.band_ends[group[glyphs.bands[group] > 0]].ravel()
        )
        size = max(baseline.height, len(baseline.spine))
        evidence = glyphs.sure[group].sum() / area * min(1, SHORT_WEIGHT + size / TRUSTED_SIZE)
        evidence += WORD_WEIGHT * glyphs.worded[group].sum() / area + LENGTH_WEIGHT * min(1, size / LONG)
        if size < SMALLEST or evidence <= LEAST_EVIDENCE:
            return None
        return cls(
            group,
            baseline,
            np.median(glyphs.colours[larger], axis=0),
            float(areas @ glyphs.strokes[group] / area),
        )

    @property
    def colour(self) -> str:
        return "#" + np.rint(self.ink).astype(np.uint8).tobytes().hex()

    @property
    def chord(self) -> complex:
        return complex(self.baseline.spine[-1] - self.baseline.spine[0])


def _by_bands(glyphs: Glyphs, whole: Label) -> Array | None:
    """For each glyph of a heap, the word band that is nearest."""
    group = whole.group
    banded = group[glyphs.bands[group] > 0]
    if len(set(glyphs.bands[banded].tolist())) < 2:
        return None
    return glyphs.bands[banded[abs(glyphs.centroids[group, None] - glyphs.centroids[banded]).argmin(axis=1)]]


def _by_sides(glyphs: Glyphs, whole: Label) -> Array | None:
    """For each glyph of a heap, its side of a gap that runs through it lengthwise. The bands of two lines may touch."""
    group = whole.group
    areas, across = glyphs.areas[group], (glyphs.centroids[group] * whole.chord.conjugate()).imag
    is_below = across > np.average(across, weights=areas)
    for side in (is_below, ~is_below):
        if (
            areas[side].sum() < LINE_SHARE * areas.sum()
            or glyphs.banded[group[side]].sum() < LINE_BANDED * areas[side].sum()
        ):
            return None
    return is_below.astype(int)


def labels_in(glyphs: Glyphs, group: Array) -> list[Label]:
    """One, or none. A heap that is far higher than its glyphs falls apart into lines, if those are lower."""
    whole = Label.of(glyphs, group)
    if whole is None:
        return []
    if whole.baseline.height <= HEAP * np.average(glyphs.breadths[group], weights=glyphs.areas[group]):
        return [whole]
    for lines_of, lowest in ((_by_bands, PARTS_HEIGHT), (_by_sides, SIDES_HEIGHT)):
        if (lines := lines_of(glyphs, whole)) is None:
            continue
        parts = [part for run in members(lines) if (part := Label.of(glyphs, group[run]))]
        heights, weights = [part.baseline.height for part in parts], [glyphs.areas[part.group].sum() for part in parts]
        if parts and np.average(heights, weights=weights) < lowest * whole.baseline.height:
            return parts
    return [whole]
