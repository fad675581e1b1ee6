"""The graphics layer, from the network's answer and the text that was taken."""

from __future__ import annotations

import cv2
import numpy as np

from ..method import Array, Mask
from ..steps.bridges import HALO, bridges
from ..steps.morphology import grow, spread, square
from ..steps.network import sigmoid

# Log-odds of a line: from which a pixel is ink at all, and from which a line goes on under a letter.
# The second is below 0, since a gap costs more than a stub.
SOME_INK, HIDDEN = -1.5, -0.6
HIDDEN_REACH = 6  # pixels from where the line shows
CERTAIN = 1.5  # log-odds from which a hidden line may be of any breadth
RIDGE = 0.06  # of probability, above the mean around a pixel
HALF_INK, SHARED_REACH = -2.6, 3  # log-odds of a pixel that has half of a hairline; pixels from where the line shows
BRIDGED = 0.4  # share of a pixel that a bridge must cover


def _may_be_hidden(lines: Array) -> Mask:
    """A doubtful line is a ridge of probability. A plateau of it is a letter's own stroke."""
    probability = sigmoid(lines)
    is_ridge = probability > cv2.GaussianBlur(probability, (5, 5), 1) + RIDGE
    return (lines > CERTAIN) | (is_ridge & (lines > HIDDEN))


def linework(lines: Array, odds: Array, text: Mask, large: Mask | None) -> Mask:
    """`lines` and `odds` are the log-odds of graphics and of text. `large` is around the large letters."""
    # Ink that the network splits between the two layers must not drop out of both.
    is_split = (lines > SOME_INK) & (lines > -odds)
    graphics = (lines > 0) | (is_split & ~grow(text, square(1)))
    shown = graphics & ~text
    graphics = spread(shown, shown | (text & _may_be_hidden(lines)), HIDDEN_REACH)
    if large is not None:  # at the map's own scale, such a letter looks like a symbol
        graphics &= ~(large & grow(text, square(2)))
    return graphics


def close_hairlines(graphics: Mask, lines: Array, text: Mask) -> None:
    """A hairline that falls between two pixels covers too little of either. The likelier of the two is added."""
    width, flat = lines.shape[1], lines.ravel()
    is_faint = (lines > HALF_INK) & ~graphics & ~text
    is_faint[:2] = is_faint[-2:] = is_faint[:, :2] = is_faint[:, -2:] = False
    places = np.flatnonzero(is_faint)
    is_between = np.zeros(len(places), bool)
    for step in (1, width):
        beside, beyond = (np.maximum(flat[places - far], flat[places + far]) for far in (step, 2 * step))
        is_between |= (beside <= flat[places]) & (beyond <= HALF_INK)
    reachable = graphics.copy()
    reachable.flat[places[is_between]] = True
    graphics[:] = spread(graphics, reachable, SHARED_REACH)


def continue_lines(graphics: Mask, text: Mask, rgb: Array) -> None:
    """Adds the lines that a whole word hides."""
    hidden = grow(text, square(HALO))
    for bridge in bridges(graphics, text, rgb):
        rows, columns, cover = bridge.coverage(text.shape)
        added = (cover > BRIDGED) & hidden[rows, columns]
        graphics[rows[added], columns[added]] = True
