"""A sign to look for, and the view of a map in which its ink stands out."""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np

from ..method import Array, Mask
from ..steps.morphology import as_bytes, disc, grow, square

CONTEXT = 40  # pixels around an example that tell its ground
FAINTEST = 12  # levels of the clearest channel
INKED, CORE = 0.4, 0.7  # shares of the sign's full contrast
TELLING = 0.45  # of the contrast in the clearest channel, from which another tells inks apart too
DARKEST_GROUND = 60
BLUR = 0.7  # pixels
RIM = 0.12  # of a sign's radius, and a pixel more: the bare ground around it that belongs to its look


def _contrasts(rgb: Array, is_light: bool, breadth: int) -> Array:
    """The share, of 255, that a stroke takes of its ground: a sign on a tint then looks as it does on paper."""
    rgb = 255 - rgb if is_light else np.ascontiguousarray(rgb)
    ground = cv2.morphologyEx(rgb, cv2.MORPH_CLOSE, square(breadth))
    return cv2.divide(ground - rgb, np.maximum(ground, DARKEST_GROUND), scale=255)


@dataclass(frozen=True)
class Ink:
    is_light: bool
    breadth: int  # half the side of a square that fits into no stroke
    contrast: Array  # RGB

    def contrasts(self, rgb: Array) -> Array:
        return _contrasts(rgb, self.is_light, self.breadth)

    def amount(self, contrasts: Array) -> Array:
        """From 0 to a little over 1. A line in another ink lacks it in some channel, and so counts little."""
        telling = np.flatnonzero(self.contrast >= TELLING * self.contrast.max())
        shares = np.minimum.reduce(
            [contrasts[..., channel] * np.float32(1 / self.contrast[channel]) for channel in telling]
        )
        return cv2.GaussianBlur(np.minimum(shares, np.float32(1.2)), (0, 0), BLUR)


@dataclass(frozen=True)
class Example:
    ink: Ink
    amount: Array  # of its ink, in a square around its middle
    support: Mask  # the pixels of that square that are compared
    outline: Array  # a ring of complex steps from its middle

    @property
    def radius(self) -> int:
        return len(self.amount) // 2

    @classmethod
    def of(cls, rgb: Array, inside: Mask) -> Example | None:
        """Of the ink that is `inside`; None if there is none."""
        ink = _ink_of(rgb, inside)
        if ink is None:
            return None
        amount = ink.amount(ink.contrasts(rgb)) * grow(inside, square(1))
        strokes = inside & (amount > INKED * amount.max())
        (x, y), reach = cv2.minEnclosingCircle(cv2.findNonZero(as_bytes(strokes)))
        rim = 1 + round(RIM * reach)
        support = grow(_hull(strokes), disc(rim))
        radius, x, y = int(reach) + rim + 2, round(x), round(y)
        box = slice(y, y + 2 * radius + 1), slice(x, x + 2 * radius + 1)
        amount, support, strokes = (np.pad(plane, radius)[box] for plane in (amount, support, strokes))
        return cls(ink, amount, support, _outline(strokes) - complex(radius, radius))


def _hull(strokes: Mask) -> Mask:
    hull = np.zeros(strokes.shape, np.uint8)
    return cv2.fillConvexPoly(hull, cv2.convexHull(cv2.findNonZero(as_bytes(strokes))), (1,)).view(bool)


def _outline(strokes: Mask) -> Array:
    corners = cv2.approxPolyDP(cv2.convexHull(cv2.findNonZero(as_bytes(grow(strokes, disc(2))))), 0.5, True)[:, 0]
    return np.vstack((corners, corners[:1])) @ (1, 1j)


def _ink_of(rgb: Array, inside: Mask) -> Ink | None:
    if not inside.any():
        return None
    grey = cv2.cvtColor(rgb, cv2.COLOR_RGB2GRAY).astype(np.float32)
    departures = grey[inside] - np.median(grey[grow(inside, square(6))])
    is_light = bool((departures**3).sum() > 0)
    widest = min(cv2.boundingRect(as_bytes(inside))[2:]) // 2 + 2
    contrasts = _contrasts(rgb, is_light, widest)
    clearest = contrasts.max(axis=2) * inside
    full = np.percentile(clearest[inside], 98)
    if full < FAINTEST:
        return None
    breadth = cv2.distanceTransform(as_bytes(clearest > INKED * full), cv2.DIST_L2, 5).max()
    return Ink(is_light, int(breadth) + 3, np.median(contrasts[clearest >= CORE * full], axis=0))
