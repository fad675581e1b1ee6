"""Lines so thin or faint that the model only half saw them."""

from __future__ import annotations

import cv2
import numpy as np

from ...method import Array, Mask
from ...steps.components import Components
from ...steps.morphology import grow, square
from ...steps.network import with_context

BLUR = 0.8  # pixels
DEEP = 1.7  # grey levels by which a crest is darker than the mean of its neighbours across the line
FLANK = 1.5  # the slope, in depths, above which a pixel is beside the crest
WINDOW, COHERENT = (5, 5), 0.6  # in a line, unlike in grain or dither, the directions of a window agree
SUSPECTED = -5  # log-odds of a line
SHORTEST = 7  # pixels
BAND, BAND_CONTEXT = 96, 5  # rows: so few stay in the processor's cache


def _crests(rgb: Array, where: Mask) -> Mask:
    """Of dark ridges, by the eigenvalues of the Hessian: mean ± spread."""
    grey = cv2.GaussianBlur(cv2.cvtColor(rgb, cv2.COLOR_RGB2GRAY).astype(np.float32), (5, 5), BLUR)
    xx, yy, x, y = (cv2.Sobel(grey, -1, *order, ksize=1, scale=0.5) for order in ((2, 0), (0, 2), (1, 0), (0, 1)))
    straight, oblique = (xx - yy) / 2, cv2.Sobel(grey, -1, 1, 1, scale=0.125)
    mean, spread = (xx + yy) / 2, cv2.magnitude(straight, oblique)
    depth = mean + spread
    crests = where & (depth > DEEP) & (3 * mean > spread) & (cv2.magnitude(x, y) < FLANK * depth)
    straight, oblique, spread = (cv2.blur(plane * crests, WINDOW) for plane in (straight, oblique, spread))
    return crests & (cv2.magnitude(straight, oblique) > COHERENT * spread)


def with_hairlines(rgb: Array, graphics: Mask, text: Mask, odds: Array) -> Mask:
    """`odds` are the model's log-odds of a line."""
    suspects, crests = (odds > SUSPECTED) & ~grow(text, square(2)), np.empty_like(text)
    for top in range(0, len(text), BAND):
        band = np.s_[top : top + BAND, :]
        box, inner = with_context(band, BAND_CONTEXT, text.shape, 1)
        crests[band] = _crests(rgb[box], suspects[box])[inner]
    parts = Components.of(crests)
    return graphics | parts.mask(parts.sizes >= SHORTEST)
