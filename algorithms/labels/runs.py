"""Whether two runs of glyphs are one line of lettering, judged by the moments of their ink."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

from ..method import Array
from .glyphs import Glyphs

EVEN = math.sqrt(12)  # an evenly inked band is this many deviations wide


@dataclass(frozen=True)
class Run:
    """Places are complex numbers; `stretch` is the mean square of the offsets, whose angle is twice the axis's."""

    area: float
    centre: complex
    spread: float
    stretch: complex

    @classmethod
    def of(cls, glyphs: Glyphs, group: Array) -> Run:
        areas = glyphs.areas[group]
        weights = areas / areas.sum()
        centre = weights @ glyphs.centroids[group]
        offsets = glyphs.centroids[group] - centre
        spread = weights @ (glyphs.spreads[group] + abs(offsets) ** 2)
        return cls(
            float(areas.sum()),
            complex(centre),
            float(spread),
            complex(weights @ (glyphs.stretches[group] + offsets**2)),
        )

    def height(self, axis: Run) -> float:
        """Across the long axis of `axis`."""
        along = (self.stretch * axis.stretch.conjugate()).real / (abs(axis.stretch) or 1)
        return EVEN * math.sqrt(max(0, self.spread - along) / 2 + 0.25)

    @property
    def length(self) -> float:
        return EVEN * math.sqrt((self.spread + abs(self.stretch)) / 2)


def _on_one_arc(first: Run, second: Run) -> bool:
    """Two words of one height that turn equally, and little, from the chord between them."""
    low, high = sorted(run.height(run) for run in (first, second))
    chord = second.centre - first.centre
    if (
        high > 1.25 * low
        or min(first.length, second.length) < 2 * low
        or abs(chord) < 0.4 * (first.length + second.length)
    ):
        return False
    turns = [cmath.phase(run.stretch / chord**2) / 2 for run in (first, second)]
    return max(map(abs, turns)) < 0.5 and abs(sum(turns)) < 0.3


def common_height(first: Run, second: Run, both: Run, gap: float) -> float | None:
    """The height of the line that the two make, or None if they make none."""
    short, long = sorted((first, second), key=lambda run: run.length)
    own, heights = long.height(long), (short.height(both), long.height(both))
    is_word = long.length > 2.2 * own
    if is_word and gap < 0.3 * own and both.height(both) <= 1.1 * own and short.height(both) <= 1.5 * own:
        return own  # it lies within the word's line, as the strokes of a Chinese character do
    if gap < 0.9 * own and _on_one_arc(short, long):
        return (own + short.height(short)) / 2
    if is_word and heights[1] > 1.3 * own:
        return None
    has_direction = short.length > max(2.2 * short.height(short), 1.9 * own)
    if has_direction and heights[0] > 1.4 * short.height(short):
        return None
    if both.height(both) > (1.22 if is_word else 1.4) * max(heights):
        return None
    tolerated = 1.6 if has_direction else 3.5 if gap < 0.3 * max(heights) else 2
    if max(heights) > tolerated * min(heights) or (is_word and heights[0] > 1.9 * heights[1]):
        return None
    return sum(heights) / 2
