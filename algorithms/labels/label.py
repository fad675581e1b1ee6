"""One line of text on the map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..method import Array
from .baseline import Baseline, fit
from .glyphs import Glyphs

SMALLEST, FEWEST_PIXELS = 6, 8  # pixels of length or height, and of ink
# What speaks for a label: the share of its ink that is surely text, which counts less in a short one; the share that
# lies in words; and its length.
SHORT_WEIGHT, TRUSTED_SIZE, WORD_WEIGHT, LONG, LENGTH_WEIGHT = 0.3, 25, 0.15, 60, 0.1
LEAST_EVIDENCE = 0.28
LARGER = 0.5  # of the mean area of a label's glyphs, from which one is more than a mark


def _evidence(sure: float, worded: float, size: float) -> float:
    trust = min(1, SHORT_WEIGHT + size / TRUSTED_SIZE)
    return sure * trust + WORD_WEIGHT * worded + LENGTH_WEIGHT * min(1, size / LONG)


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
        sure, worded = glyphs.sure[group].sum() / area, glyphs.worded[group].sum() / area
        if area < FEWEST_PIXELS or _evidence(sure, worded, LONG) <= LEAST_EVIDENCE:  # however long it is
            return None
        larger = group[areas >= LARGER * areas.mean()]
        baseline = fit(
            glyphs.points(group), glyphs.centroids[larger], glyphs.band_ends[group[glyphs.bands[group] > 0]].ravel()
        )
        size = max(baseline.height, len(baseline.spine))
        if size < SMALLEST or _evidence(sure, worded, size) <= LEAST_EVIDENCE:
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
