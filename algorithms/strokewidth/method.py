"""Binarize, measure each pixel's stroke width, split at the line width, and filter by size."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...feedback import Feedback
from ..method import Array, Layers, Mask, Method, Patch
from ..steps.ink import Binarizer
from ..steps.morphology import Components, closed, disc, grow, opened, square
from ..steps.runs import stroke_widths, wider_than

WIDEST = 64
DOMINANT = 0.35  # share of the histogram's highest bar


def width_histogram(inks: Sequence[Mask]) -> Array:
    """Pixel counts by stroke width, up to WIDEST."""
    counts = [np.bincount(stroke_widths(ink)[ink], minlength=256)[: WIDEST + 1] for ink in inks]
    return np.sum(counts, axis=0)


def line_width(histogram: Array) -> int:
    """The smallest dominant width, or the next one where a scan has spread the lines over both."""
    bars = np.append(histogram, (0, 0)).astype(float)
    if not bars.any():
        return 1
    width = int(np.argmax(bars >= DOMINANT * bars.max()))
    while bars[width + 1] > bars[width]:
        width += 1
    is_spread = bars[width + 1] > DOMINANT * bars[width] and bars[width + 1] > max(
        bars[width - 1], 1.5 * bars[width + 2]
    )
    return max(1, width + bool(is_spread))


def lettering(ink: Mask, width: int, min_area: int) -> Mask:
    """Wide ink closes up into words. A crossing stays a speck, and two lines run together stay a sliver."""
    wide = wider_than(ink, width)
    words = closed(wide, disc(2 * width))
    bodies = Components.of(opened(words, disc(width)))
    near = grow(bodies.mask(bodies.areas >= min_area), square(3 * width))
    return grow(words & near, square(1)) & ink


class StrokeWidth(Method):
    bytes_per_pixel = 30

    def survey(self, sample: Sequence[Patch], feedback: Feedback) -> None:
        self.binarize = Binarizer.survey(self, sample, feedback)
        self.histogram = width_histogram([self.binarize(patch.rgb) & patch.valid for patch in sample])
        width = self.derive("LINE_WIDTH", lambda: line_width(self.histogram), feedback)
        area = self.derive("MIN_AREA", lambda: 6 * (width + 1) ** 2, feedback)
        self.margin = self.binarize.window // 2 + 10 * width + 3 + min(area // (2 * width), 512)

    def separate(self, patch: Patch) -> Layers:
        ink = self.binarize(patch.rgb)
        text = lettering(ink, self.settings["LINE_WIDTH"], self.settings["MIN_AREA"])
        return Layers(text, ink & ~text).cut(patch.core)
