"""The black surround that warping leaves, where no nodata value marks it or JPEG noise has spoiled that."""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np
from rasterio.windows import Window

from ..algorithms.method import Array, Mask
from ..algorithms.steps.components import Components
from ..algorithms.steps.morphology import grow, opened, shrink, square

OVERVIEW_SIDE = 2048
# Of the brightest channel: a collar's usual level, its noise, and its level where it meets the sheet.
BLACK, NOISY_BLACK, DARK = 8, 32, 110
LIGHT_PAPER = 100
THICK = 5  # radius, in the overview's pixels, that no line has
SOLID = 0.5  # share of its outline that a sheet fills, and the marks on a black map do not
SPECK = 1e-3  # share of the overview: smaller islands are lettering or signs, and not sheets
MOST_SPECKS = 3
WIDEST_FRAME = 15  # pixels of the map
EDGE = 2  # pixels of the overview


def may_have_collar(corners: list[Array]) -> bool:
    return any(np.median(rgb.max(axis=2)) <= BLACK for rgb in corners)


@dataclass
class Collar:
    inner: Mask  # in the overview: collar for certain
    near: Mask  # and collar where it is dark
    size: tuple[int, int]  # the map's rows and columns

    @classmethod
    def find(cls, overview: Array, size: tuple[int, int]) -> Collar | None:
        level = overview.max(axis=2)
        is_black = level <= NOISY_BLACK
        sheet = opened(~is_black, square(1))  # without the noise
        if not sheet.any() or np.median(level[sheet]) < LIGHT_PAPER:
            return None
        outline = cv2.convexHull(cv2.findNonZero(sheet.view(np.uint8)))
        within = cv2.fillConvexPoly(np.zeros(sheet.shape, np.uint8), outline, (1,)).view(bool)
        if sheet.sum() < SOLID * within.sum() or _is_framed(within, size):
            return None
        collar = _reaching_the_edge(opened(is_black, square(THICK)) | ~within)
        if not collar.any() or np.median(level[collar]) > BLACK or _holds_marks(collar, level > DARK, is_black):
            return None
        return cls(shrink(collar, square(EDGE)), grow(collar, square(EDGE)), size)

    def mask(self, window: Window, rgb: Array) -> Mask:
        spans = zip(window.toranges(), self.inner.shape, self.size)
        place = np.ix_(*(np.arange(*span) * reduced // whole for span, reduced, whole in spans))
        near = self.near[place]
        return self.inner[place] | (near & (rgb.max(axis=2) < DARK)) if near.any() else near


def _is_framed(sheet: Mask, size: tuple[int, int]) -> bool:
    """Whether the black around it is a neatline: thin, and even along each side, as the wedges of warping are not."""
    left, top, width, height = cv2.boundingRect(sheet.view(np.uint8))
    widest = max(left, top, sheet.shape[1] - left - width, len(sheet) - top - height) * size[0] / len(sheet)
    return widest <= WIDEST_FRAME and bool(sheet[top + 1 : top + height - 1, left + 1 : left + width - 1].all())


def _reaching_the_edge(mask: Mask) -> Mask:
    parts, rim = Components.of(mask), np.ones_like(mask)
    rim[1:-1, 1:-1] = False
    return parts.mask(parts.count(rim) > 0)


def _holds_marks(collar: Mask, is_light: Mask, is_black: Mask) -> bool:
    """Light lettering on it shows that the black is a sea or a plate, and part of the map."""
    islands = Components.of(~is_black)
    is_mark = (islands.areas < SPECK * collar.size) & (islands.count(is_light) > 2)
    return bool(np.count_nonzero(is_mark & (islands.count(grow(collar, square(EDGE))) > 0)) > MOST_SPECKS)
