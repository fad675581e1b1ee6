"""The zoom at which a map's thin lines and its lettering are as large as those that tracing was made for."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

import cv2
import numpy as np

from ..learned.model import Model
from ..method import Array, Patch
from ..steps.morphology import as_bytes, grow, square
from .geometry.skeleton import thinned

SIDE, MOST_SQUARES = 256, 6  # that are looked at
WINDOW = (9, 9)  # over which a line's ink is counted
THIN, FEWEST = 0.3, 300  # the quantile of the widths that counts, and the least pixels of line that tell one
USUAL_WIDTH, USUAL_HEIGHT = 1.5, 15  # pixels, of thin lines and of lettering at about 250 dpi
UNLETTERED = 1.3  # the usual width of a map without lettering, over that of others: nothing bears its lines out
SMALL = 10**6  # pixels: such a map without lettering is a drawing in thick lines, and no fine scan
# The zoom, from each size of the map over the usual one.
ZOOMS = {0: "3/2", 0.8: "1", 1.65: "2/3", 2.1: "1/2", 2.9: "1/3", 4.2: "1/4", 6: "1/6"}
THINNEST = 1.25  # pixels, below which thin lines are not reduced


def _busiest(sample: Sequence[Patch]) -> list[Array]:
    """Squares from all through the busier half of the map."""
    squares = [
        patch.rgb[top : top + SIDE, left : left + SIDE]
        for patch in sample
        for top in range(0, max(1, len(patch.rgb) - SIDE // 2), SIDE)
        for left in range(0, max(1, patch.rgb.shape[1] - SIDE // 2), SIDE)
    ]
    squares.sort(key=lambda rgb: -float(cv2.absdiff(rgb, cv2.blur(rgb, WINDOW)).mean()))
    return squares[:: max(1, len(squares) // (2 * MOST_SQUARES))][:MOST_SQUARES]


def _measured(rgb: Array, model: Model, threads: int) -> tuple[Array, Array]:
    """The width at each pixel of its lines' middles, and the height at each of its words'."""
    answer = model(np.ascontiguousarray(rgb), threads)
    ink = answer.lines > 0
    middles = thinned(ink) & ~grow(answer.text > 0, square(2))
    inked, length = (cv2.boxFilter(as_bytes(mask), cv2.CV_32F, WINDOW)[middles] for mask in (ink, middles))
    across = 2 * cv2.distanceTransform(as_bytes(ink), cv2.DIST_L2, 5)[middles] - 1
    return np.maximum(inked / length, across), answer.coarse_heights[answer.coarse_band > 0]


def zoom_for(sample: Sequence[Patch], model: Model, threads: int = 1) -> Fraction:
    widths, heights = map(np.concatenate, zip(*(_measured(rgb, model, threads) for rgb in _busiest(sample))))
    if len(widths) < FEWEST:
        return Fraction(1)
    width = float(np.quantile(widths, THIN))
    if len(heights):
        size = np.sqrt(width / USUAL_WIDTH * np.median(heights) / USUAL_HEIGHT)
    elif sum(patch.valid.size for patch in sample) > SMALL:
        size = max(1, width / USUAL_WIDTH / UNLETTERED)
    else:
        size = 1
    zooms = (Fraction(zoom) for least, zoom in ZOOMS.items() if size >= least)
    return min(zoom for zoom in zooms if zoom >= 1 or width * zoom >= THINNEST)
