"""Text, graphics and clean maps against their truth."""

from __future__ import annotations

from typing import Any

import cv2
import numpy as np
from skimage.filters import threshold_sauvola

from ...algorithms.method import EVERYWHERE, Array, Mask
from ...algorithms.steps.morphology import as_bytes, grow, square
from ...raster import masks
from ...tools.evaluate import pixels
from ...training.published.examples import IS_TEXT, UNKNOWN
from ...training.scans.labels import Window
from ...training.scans.measure import StripTruth
from .figures import Figures, harmonic

MOST_PARTS, PART_FOUND, WORD_FOUND = 5, 0.2, 0.8  # of a word; the share of a part's ink; and the share of the parts
LEAST_INK = 20  # pixels in a word's box


def by_pixel(found: Mask, marks: Array) -> Figures:
    """As `evaluate` gives them: forgiving one pixel, and `strict`, forgiving none."""
    truth = np.select((marks == IS_TEXT, marks == UNKNOWN), (masks.IN, masks.UNKNOWN))
    lenient, strict = (pixels.figures(pixels.compare(as_bytes(found), truth, slack, EVERYWHERE)[0]) for slack in (1, 0))
    return {"P": lenient["PRECISION"], "R": lenient["RECALL"], "F": lenient["F"], "strict": strict["F"]}


def by_strip(found: Mask, window: Window) -> Figures:
    counts = StripTruth(window).counts(found)
    return {"P": counts[:2], "R": counts[2:]}


def by_word(found: Mask, rgb: Array, words: list[dict[str, Any]], is_partial: bool) -> Figures:
    """If the boxes are `partial`, only recall counts."""
    grey = cv2.cvtColor(rgb, cv2.COLOR_RGB2GRAY)
    ink, boxed, hits = grey < threshold_sauvola(grey, 41, 0.2), np.zeros_like(found), []
    for word in words:
        box = cv2.fillPoly(np.zeros_like(grey), [np.round(word["polygon"]).astype(np.int32)], (1,))
        left, top, width, height = cv2.boundingRect(box)
        part = np.s_[top : top + height, left : left + width]
        boxed[part] |= (inside := box[part].view(bool))
        if ink[part][inside].sum() >= LEAST_INK:
            count, (rows, columns) = min(len(word["text"] or "four"), MOST_PARTS), np.nonzero(inside)
            parts = columns * count // width if width >= height else rows * count // height
            taken, inked = (np.bincount(parts, mask[part][inside], count) for mask in (found, ink))
            hits.append(np.mean(taken >= PART_FOUND * inked) >= WORD_FOUND)
    precision, recall = 100 * grow(boxed, square(2))[found].sum() / max(1, found.sum()), 100 * float(np.mean(hits))
    return {"R": recall} if is_partial else {"P": precision, "R": recall, "F": harmonic(precision, recall)}


def of_graphics(found: Mask, lines: Mask, marks: Array) -> Figures:
    both = by_pixel(found, lines * np.uint8(IS_TEXT))
    return {"P": both["P"], "R": both["R"], "hidden": 100 * grow(found, square(1))[lines & (marks == IS_TEXT)].mean()}


def of_clean_map(made: Array, rgb: Array, clean: Array, marks: Array) -> Figures:
    """The share of the difference from the unlabelled map that is left, by textsep and by Telea's inpainting."""
    telea = cv2.inpaint(rgb, as_bytes(grow(marks == IS_TEXT, square(2))), 3, cv2.INPAINT_TELEA)
    before, own, theirs = (cv2.absdiff(each, clean)[marks != UNKNOWN].sum() for each in (rgb, made, telea))
    return {"left": 100 * own / before, "telea": 100 * theirs / before}
