"""The map at the scale at which its strokes fit the classifier's window, as those of a web map do."""

from __future__ import annotations

from collections.abc import Sequence

import cv2
import numpy as np

from ..method import Array, Patch
from ..steps.ink import STROKE_RADIUS, VISIBLE, depth
from ..steps.morphology import square
from ..steps.runs import stroke_widths

# The stroke width to aim at, in pixels. Blur must shrink too, so a scan is reduced more.
CRISP_STROKE, BLURRED_STROKE = 2.8, 1.4
WIDEST, LARGEST_SCALE = 9, 3
SHARPENING = 0.3


def fitting_scale(sample: Sequence[Patch], polarity: str, is_scan: bool) -> int:
    widths = []
    for patch in sample:
        deep = depth(patch.rgb, polarity, STROKE_RADIUS)
        ink = (deep > cv2.dilate(deep, square(2)) // 2) & (deep > VISIBLE)
        widths.append(np.minimum(stroke_widths(ink)[ink], WIDEST))
    if not any(map(len, widths)):
        return 1
    scale = np.concatenate(widths).mean() / (BLURRED_STROKE if is_scan else CRISP_STROKE)
    return int(np.clip(round(scale), 1, LARGEST_SCALE))


def reduced(plane: Array, scale: int) -> Array:
    whole = cv2.copyMakeBorder(plane, 0, -len(plane) % scale, 0, -plane.shape[1] % scale, cv2.BORDER_REPLICATE)
    return cv2.resize(whole, (whole.shape[1] // scale, len(whole) // scale), interpolation=cv2.INTER_AREA)


def sharpened(plane: Array) -> Array:
    return cv2.addWeighted(plane, 1 + SHARPENING, cv2.GaussianBlur(plane, (5, 5), 1), -SHARPENING, 0)
