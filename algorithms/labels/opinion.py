"""What the separator said of each pixel, in the bytes that a `Sheet` keeps."""

from __future__ import annotations

import cv2
import numpy as np

from ..method import Array, Mask
from ..steps.morphology import grow, square
from .bands import bands_of, parted
from .sheet import IN_BAND, TEXT

MOST_ODDS, ODDS_STEP = 7.5, 0.25  # log-odds. Coarse steps compress well.
HEIGHT_STEP = 0.05  # of its logarithm
GIVEN = 255  # the lead of what is text though the separator says not
USUAL_LEAD = 3.5  # log-odds, which the judge of labels is shown in its place


def _odds_as_bytes(values: Array) -> Array:
    return cv2.convertScaleAbs(values.clip(-MOST_ODDS, MOST_ODDS), alpha=1 / ODDS_STEP, beta=MOST_ODDS / ODDS_STEP)


def odds(values: Array) -> Array:
    return np.minimum(values * ODDS_STEP - MOST_ODDS, MOST_ODDS)


def log_height(values: Array) -> Array:
    return values * HEIGHT_STEP


def packed(rgb: Array, text: Mask, lead: Array, band: Array, heights: Array, lines: Mask) -> tuple[Array, Mask]:
    """The planes of a sheet's pixels, and its lines. Those are widened, so that no step across one misses it."""
    in_band = bands_of(band)
    leads, sizes = np.zeros((2, *text.shape), np.uint8)
    leads[text] = np.where(lead[text] > 0, np.minimum(lead[text] + MOST_ODDS, 2 * MOST_ODDS) / ODDS_STEP, GIVEN)
    sizes[text] = np.log(heights[text].clip(1)) / HEIGHT_STEP
    flags = parted(text, in_band) * np.uint8(TEXT) | in_band * np.uint8(IN_BAND)
    planes = cv2.merge([*cv2.split(rgb), flags, _odds_as_bytes(band), leads, sizes])
    return planes, grow(lines & ~text, square(1))
