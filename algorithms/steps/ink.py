"""Telling ink from paper."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from ...feedback import Feedback
from ..method import Array, Mask, Method, Patch
from .morphology import square
from .runs import stroke_widths

SAUVOLA_RANGE = 128
STROKE_RADIUS, VISIBLE = 5, 40


def grey(rgb: Array, polarity: str = "dark") -> Array:
    """Brightness as uint8, turned so that ink is dark."""
    values = cv2.cvtColor(rgb, cv2.COLOR_RGB2GRAY)
    return cv2.bitwise_not(values) if polarity == "light" else values


def detect_polarity(sample: Sequence[Patch]) -> str:
    """Ink is the rarer, stronger departure from the local median, so it decides the sign of the third moment."""
    skew = 0.0
    for patch in sample:
        values = np.ascontiguousarray(grey(patch.rgb)[::2, ::2])
        departure = (values.astype(np.float32) - cv2.medianBlur(values, 21))[patch.valid[::2, ::2]]
        skew += float((departure * departure * departure).sum())
    return "light" if skew > 0 else "dark"


def sauvola(values: Array, window: int, k: float) -> Mask:
    """Ink where a pixel is below m (1 + k (s / 128 - 1)), with the mean m and deviation s of its window.

    Sauvola and Pietikäinen, "Adaptive document image binarization", 2000. This gives scikit-image's
    result several times faster, and its whole-number sums do not depend on where a tile starts.
    """
    size = (window | 1, window | 1)
    mean = cv2.boxFilter(values, cv2.CV_32F, size)
    # OpenCV sums the squares of bytes in 32 bits, which a window above 181 would overflow.
    threshold = cv2.sqrBoxFilter(values if window <= 181 else values.astype(np.float32), cv2.CV_32F, size)
    threshold -= mean * mean
    np.sqrt(np.abs(threshold, out=threshold), out=threshold)
    threshold *= k / SAUVOLA_RANGE
    threshold += 1 - k
    threshold *= mean
    return values < threshold


def depth(rgb: Array, polarity: str, radius: int) -> Array:
    """How far each pixel of a stroke up to twice `radius` wide stands out from its ground, in the clearest channel."""
    operation = cv2.MORPH_TOPHAT if polarity == "light" else cv2.MORPH_BLACKHAT
    red, green, blue = cv2.split(cv2.morphologyEx(rgb, operation, square(radius)))
    return np.maximum(np.maximum(red, green), blue)


def coloured_ink(rgb: Array, polarity: str) -> Mask:
    """Strokes of any colour, without flat fills."""
    return depth(rgb, polarity, STROKE_RADIUS) > VISIBLE


@dataclass(frozen=True)
class Binarizer:
    polarity: str
    window: int
    k: float

    @classmethod
    def survey(cls, method: Method, sample: Sequence[Patch], feedback: Feedback) -> Binarizer:
        """From the method's POLARITY, WINDOW and SAUVOLA_K."""
        polarity = method.derive("POLARITY", lambda: detect_polarity(sample), feedback)
        k = method.settings["SAUVOLA_K"]
        return cls(polarity, method.derive("WINDOW", lambda: _window(sample, cls(polarity, 101, k)), feedback), k)

    def __call__(self, rgb: Array) -> Mask:
        return sauvola(grey(rgb, self.polarity), self.window, self.k)


def _window(sample: Sequence[Patch], binarize: Binarizer) -> int:
    """Some times the width of the bolder strokes, which a smaller window would hollow out."""
    step = 1 + len(sample) // 4
    widths = np.concatenate([stroke_widths(ink)[ink] for ink in (binarize(p.rgb[:768, :768]) for p in sample[::step])])
    return int(np.clip(6 * np.percentile(widths, 90), 31, 181)) | 1 if widths.size else 31
