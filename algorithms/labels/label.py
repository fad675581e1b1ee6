"""One line of text on the map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..method import Array
from .baseline import Baseline, fit
from .glyphs import Glyphs

LARGER = 0.5  # of the mean area of a label's glyphs, from which one is more than a mark
LOWEST_LINE = 3  # pixels. A model without word bands gives less.


def _line_height(glyphs: Glyphs, group: Array) -> float:
    """As the separator sees it; 0 if the text is the user's."""
    if not len(seen := group[glyphs.given[group] < 0.5]):
        return 0
    height = float(np.exp(np.average(glyphs.heights[seen], weights=glyphs.areas[seen])))
    return height if height > LOWEST_LINE else 0


@dataclass(frozen=True)
class Label:
    group: Array  # its glyphs
    baseline: Baseline
    ink: Array  # RGB
    stroke: float

    @classmethod
    def of(cls, glyphs: Glyphs, group: Array, angle: float | None = None) -> Label:
        """It runs at `angle`, in radians with y down, or else as its ink does."""
        areas = glyphs.areas[group]
        larger = group[areas >= LARGER * areas.mean()]
        band_ends = glyphs.band_ends[group[glyphs.bands[group] > 0]].ravel()
        is_midway = glyphs.midway[glyphs.pixel_indices(group)]
        baseline = fit(
            glyphs.points(group), is_midway, glyphs.centroids[larger], band_ends, _line_height(glyphs, group), angle
        )
        return cls(
            group,
            baseline,
            np.median(glyphs.colours[larger], axis=0),
            float(areas @ glyphs.strokes[group] / areas.sum()),
        )

    @property
    def colour(self) -> str:
        return "#" + np.rint(self.ink).astype(np.uint8).tobytes().hex()

    @property
    def chord(self) -> complex:
        return complex(self.baseline.spine[-1] - self.baseline.spine[0])
