"""From the pixels with the texture of text to the letters' strokes, which may be darker or lighter than the ground."""

from __future__ import annotations

import cv2
import numpy as np

from ..method import Array, Mask
from ..steps.ink import STROKE_RADIUS, depth, grey
from ..steps.morphology import closed, grow, opened, square
from .transform import WINDOW

FAINTEST = 20  # grey levels
PLATE_RADIUS, PLATE_WINDOW = 5, 15  # pixels: no stroke is as broad as a plate
PLATE_CONTRAST = 70  # grey levels between a plate and its letters
REACH = 4 * STROKE_RADIUS + PLATE_WINDOW


def on_plates(rgb: Array, polarity: str) -> Mask:
    """Where the ground has the tone of the map's ink, so that lettering must have the other."""
    tone = grey(rgb, polarity)
    darkest, lightest = (reach(tone, square(PLATE_WINDOW // 2)) for reach in (cv2.erode, cv2.dilate))
    ground = cv2.medianBlur(tone, PLATE_WINDOW)
    is_inky = cv2.subtract(lightest, ground) > cv2.max(cv2.subtract(ground, darkest), np.array([PLATE_CONTRAST], float))
    is_bare = cv2.dilate(cv2.erode(tone, square(STROKE_RADIUS)), square(STROKE_RADIUS)) < cv2.add(darkest, FAINTEST)
    return grow(opened(closed(is_inky, square(2)), square(PLATE_RADIUS)), square(2)) & is_bare


def strokes(lettered: Mask, rgb: Array, polarity: str) -> Mask:
    """Halos have the texture of text, but are not text."""
    deep, plates = depth(rgb, polarity, STROKE_RADIUS), on_plates(rgb, polarity)
    if plates.any():
        deep = np.where(plates, depth(rgb, "dark" if polarity == "light" else "light", STROKE_RADIUS), deep)
    return lettered & (deep > cv2.dilate(deep, square(WINDOW // 2)) // 3) & (deep > FAINTEST)
