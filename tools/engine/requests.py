"""What a gatherer may ask to know of a tile beside its text, and the extras of `Layers` that hold it."""

from __future__ import annotations

from ...algorithms.method import Layers, Mask

GRAPHICS, WORDS, LINEWORK = "graphics", "words", "linework"
# With WORDS, in log-odds: the middle band of each line of text, and the lead of the text over the cut.
BAND, LEAD = "band", "lead"
HEIGHTS, LINES = "heights", "lines"  # also with WORDS: of a line of text in pixels, and a mask of the graphics
# With LINEWORK: the graphics to trace, which have their hairlines and no guess under a word, and their log-odds.
DRAWN, LINE_ODDS = "drawn", "line odds"


def moved(layers: Layers, to_text: Mask, to_graphics: Mask) -> Layers:
    """Where both masks are set, the graphics win."""
    extras = dict(layers.extras)
    if DRAWN in extras:
        extras[DRAWN] = (extras[DRAWN] & ~to_text) | to_graphics
    return Layers((layers.text | to_text) & ~to_graphics, (layers.graphics & ~to_text) | to_graphics, extras)
