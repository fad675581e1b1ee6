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
LEAST_EVIDENCE = 0.25
HEAP, PARTS_HEIGHT = 1.5, 0.75  # of its glyphs' breadth that a heap is high, and of that height that its lines are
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
        baseline = fit(glyphs.points(group), glyphs.centroids[larger])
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


def labels_in(glyphs: Glyphs, group: Array) -> list[Label]:
    """One, or none. A heap that is far higher than the lines of its word bands falls apart into those."""
    whole = Label.of(glyphs, group)
    if whole is None:
        return []
    banded, areas = group[glyphs.bands[group] > 0], glyphs.areas[group]
    is_high = whole.baseline.height > HEAP * (areas @ glyphs.breadths[group]) / areas.sum()
    if not is_high or len(set(glyphs.bands[banded].tolist())) < 2:
        return [whole]
    nearest = banded[abs(glyphs.centroids[group, None] - glyphs.centroids[banded]).argmin(axis=1)]
    parts = [part for run in members(glyphs.bands[nearest]) if (part := Label.of(glyphs, group[run]))]
    heights, weights = [part.baseline.height for part in parts], [glyphs.areas[part.group].sum() for part in parts]
    return parts if parts and np.average(heights, weights=weights) < PARTS_HEIGHT * whole.baseline.height else [whole]
