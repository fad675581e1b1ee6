"""What the separator is taught at each pixel, whether the map was generated or scanned."""

from __future__ import annotations

import cv2
import numpy as np

from ..algorithms.method import Array, Mask
from ..algorithms.steps.morphology import square

# An example is one array of bytes: red, green, blue, and then these planes.
TEXT = 3  # coverage by letters
LINES = 4  # coverage by graphics, under letters too
SIZE = 5  # pixels to the em, on and just around the letters; 0 elsewhere
HEIGHT = 6  # of a line of text, in pixels, all over its strip; 0 elsewhere
BAND = 7  # 255 in the middle of a strip
TEXT_TRUST, LINES_TRUST, BAND_TRUST = 8, 9, 10  # how much each truth counts; 255 where it is exact
PLANES = 11

SMALLEST = 3.8  # pixels of height: nothing is asked of lower lettering
# Larger letters reach the network through the coarse pass. Teaching them at full scale makes it take blots for text.
LARGEST = 92
BAND_SHARE = 0.5  # of a strip's height
LONGEST_GAP = 2  # heights between two letters that a strip still spans
FAINTEST_STROKE = 100  # coverage, of 255


def full_strength(coverage: Array) -> Array:
    """Coverage as a share of the strongest nearby, so that a stroke under half a pixel wide is still text."""
    strongest = np.maximum(cv2.dilate(coverage, square(2)), FAINTEST_STROKE)
    return cv2.divide(coverage, strongest, scale=255)


def lettered(example: Array) -> Mask:
    """The strips, and what lies just around the letters."""
    return (example[..., HEIGHT] | example[..., SIZE]) > 0
