"""Small letters: where the first pass suspects some, the map is shown to the network again at twice its size."""

from __future__ import annotations

from collections.abc import Iterator

import cv2
import numpy as np

from ..method import Array, Box, Mask
from ..steps.morphology import as_bytes, grow, square
from ..steps.network import with_context
from .model import WORDS_STEP, Answer, Model

SMALL = 10.5  # pixels of height
SUSPECTED = -2.2  # log-odds of a line of text
DISTRICT = (33, 33)  # squares of WORDS_STEP
TINY, FEWEST_TINY, TINY_SHARE = 10, 24, 0.3  # pixels of height, and the squares and share of a district's lettering
REACH = 2  # squares of WORDS_STEP around a suspect in which the second pass counts in full
SHARE, BAND_SHARE = 0.5, 0.8  # of the second pass in the mean of both
BLOCK, LONGEST_RUN, CONTEXT = 64, 8, 16  # pixels, blocks and pixels


def _count_around(mask: Mask) -> Array:
    return cv2.boxFilter(as_bytes(mask), cv2.CV_32F, DISTRICT, normalize=False, borderType=cv2.BORDER_CONSTANT)


def weights(answer: Answer) -> Array:
    """The share of the second pass in each square of WORDS_STEP."""
    band, heights = answer.coarse_band, answer.coarse_heights
    lettered, tiny = (_count_around(mask) for mask in (band > 0, (band > 0) & (heights < TINY)))
    # Elsewhere, stray suspects would cost much time and gain little.
    is_crowded = (tiny >= FEWEST_TINY) & (tiny >= TINY_SHARE * lettered)
    suspects = is_crowded & (band > SUSPECTED) & (heights < SMALL)
    near = as_bytes(grow(suspects, square(REACH + 1)))
    return cv2.boxFilter(near, cv2.CV_32F, (3, 3)) * SHARE


def rectangles(blocks: Mask) -> Iterator[Box]:
    """Boxes, in blocks, that cover exactly the set ones. Few and large ones share more of their context."""
    left_over = blocks.copy()
    while left_over.any():
        top, left = np.unravel_index(left_over.argmax(), left_over.shape)
        width = np.append(left_over[top, left : left + LONGEST_RUN], False).argmin()
        height = np.append(left_over[top : top + LONGEST_RUN, left : left + width].all(axis=1), False).argmin()
        box = slice(top, top + height), slice(left, left + width)
        left_over[box] = False
        yield box


def refine(model: Model, rgb: Array, answer: Answer, wanted: Box, threads: int, words: bool = False) -> None:
    """Blends the second pass into the text of `answer`, and with `words` into its band, within `wanted` at least."""
    shares = weights(answer)
    per_block = BLOCK // WORDS_STEP
    needed = np.zeros((-(-len(shares) // per_block), -(-shares.shape[1] // per_block)), bool)
    rows, columns = np.nonzero(shares > 0.01)
    is_wanted = np.ones(len(rows), bool)
    for places, span in zip((rows, columns), wanted):
        is_wanted &= (span.start < (places + 1) * WORDS_STEP) & (places * WORDS_STEP < span.stop)
    needed[rows[is_wanted] // per_block, columns[is_wanted] // per_block] = True
    if not needed.any():
        return
    shares = cv2.resize(shares, None, fx=WORDS_STEP, fy=WORDS_STEP)[: len(rgb), : rgb.shape[1]]
    for down, across in rectangles(needed):
        core = slice(down.start * BLOCK, down.stop * BLOCK), slice(across.start * BLOCK, across.stop * BLOCK)
        box, inner = with_context(core, CONTEXT, rgb.shape, stride=CONTEXT)
        enlarged = cv2.resize(rgb[box], None, fx=2, fy=2, interpolation=cv2.INTER_CUBIC)
        second = model(enlarged, threads)
        answer.text[core] += shares[core] * (_halved(second.text)[inner] - answer.text[core])
        if words:  # at the map's own scale, the bands of small lines run together
            answer.band[core] += shares[core] * (BAND_SHARE / SHARE) * (_halved(second.band)[inner] - answer.band[core])


def _halved(odds: Array) -> Array:
    return cv2.resize(odds, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
