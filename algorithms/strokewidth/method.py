"""Binarize, measure each pixel's stroke width, split at the line width, and filter by size."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...feedback import Feedback
from ..method import Array, Band, Layers, Mask, Method, Patch
from ..steps.components import Components, band_width
from ..steps.ink import Binarizer
from ..steps.morphology import closed, disc, grow, opened, square
from ..steps.runs import stroke_widths, wider_than

WIDEST = 64
DOMINANT = 0.35  # share of the histogram's highest bar
DROP = 1.5  # how many times higher than the next a bar must be to end the lines' widths
LETTER_AREA = 6  # squares of the narrowest text stroke
STRAIGHT, LONGEST_WORD = 4, 50  # in widths of the narrowest text stroke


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
    below, peak, above, beyond = bars[np.arange(width - 1, width + 3)]
    is_spread = above > max(DOMINANT * peak, below, DROP * beyond)
    return max(1, width + bool(is_spread))


def _slivers(strokes: Components, chosen: Mask, lines: Mask, width: int) -> Mask:
    """Which of the chosen are only two lines that run together: straight, and going on as a line."""
    thin = Components.of(lines)
    goes_on = strokes.count(grow(thin.mask(thin.sizes > 2 * width), square(2))) > 0
    is_straight = np.zeros_like(chosen)
    is_straight[chosen] = band_width(strokes.regions(chosen).moments.minor_variance) <= STRAIGHT * (width + 1)
    return goes_on & is_straight


def lettering(ink: Mask, width: int, min_area: int) -> Mask:
    """Ink wider than `width`, but for specks. Lines chop letters up, so a word's pieces count together."""
    wide = wider_than(ink, width)
    words = closed(wide, disc(2 * width))
    bodies = Components.of(opened(words, disc(width)))  # a row of crossings closes up too, but stays thin
    strokes = Components.of(wide)
    fits = (strokes.areas >= min_area) & (strokes.sizes <= LONGEST_WORD * (width + 1))
    is_stroke = fits & ~_slivers(strokes, fits, ink & ~grow(wide, square(1)), width)
    kept = bodies.mask(bodies.areas >= min_area) | strokes.mask(is_stroke)
    with_dots = words & grow(kept, square(3 * width))
    return grow(with_dots, square(1)) & ink


class StrokeWidth(Method):
    bytes_per_pixel = 30

    def survey(self, sample: Sequence[Patch], feedback: Feedback) -> None:
        self.binarize = Binarizer.survey(self, sample, feedback)
        self.histogram = width_histogram([self.binarize(patch.rgb) & patch.valid for patch in sample])
        width = self.derive("LINE_WIDTH", lambda: line_width(self.histogram), feedback)
        area = self.derive("MIN_AREA", lambda: LETTER_AREA * (width + 1) ** 2, feedback)
        longest_speck = min(max(area // (width + 1), LONGEST_WORD * (width + 1)), 512)
        self.margin = self.binarize.window // 2 + max(10 * width + 3 + longest_speck, WIDEST * bool(self.wanted))

    def describe(self, extra: str) -> Band:
        return Band()

    def separate(self, patch: Patch) -> Layers:
        ink = self.binarize(patch.rgb)
        text = lettering(ink, self.settings["LINE_WIDTH"], self.settings["MIN_AREA"])
        extras = {name: np.minimum(stroke_widths(ink), WIDEST) for name in self.wanted}
        return Layers(text, ink & ~text, extras).cut(patch.core)
