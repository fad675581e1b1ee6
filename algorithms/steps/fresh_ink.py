"""Ink by its contrast alone, for places where the user says that there is some."""

from __future__ import annotations

import cv2
import numpy as np

from ..method import Array, Mask
from .components import Components
from .morphology import square

BROADEST = 14  # half the width of a stroke, in pixels; anything broader is a fill
GROUND = 81  # the side of the window whose median is the ground
CONTEXT = GROUND // 2 + 8
FAINTEST = 20  # levels of the clearest channel
EDGE, EDGE_REACH = 0.5, 2  # a stroke ends at this share of the contrast within so many pixels
SMALLEST = 8  # pixels


def fresh_ink(rgb: Array) -> Mask:
    """Darker or lighter than its ground, and no broader than a stroke."""
    smooth = cv2.GaussianBlur(np.ascontiguousarray(rgb), (3, 3), 0.7)
    ground = cv2.medianBlur(smooth, GROUND)
    darker = cv2.min(cv2.subtract(ground, smooth), cv2.morphologyEx(smooth, cv2.MORPH_BLACKHAT, square(BROADEST)))
    lighter = cv2.min(cv2.subtract(smooth, ground), cv2.morphologyEx(smooth, cv2.MORPH_TOPHAT, square(BROADEST)))
    contrast = np.maximum.reduce(cv2.split(cv2.max(darker, lighter)))
    parts = Components.of((contrast > FAINTEST) & (contrast > EDGE * cv2.dilate(contrast, square(EDGE_REACH))))
    return parts.mask(parts.areas >= SMALLEST)
