"""Seeded maps with exact truth."""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np

from ...algorithms.method import Array, Mask
from . import wear
from .canvas import Canvas
from .dice import Dice
from .scenes import SCENES, SHARES, paper_for

OLD = ("engraved", "topographic", "field", "atlas", "woodcut", "ruin", "manuscript", "country", "guide", "compound")
ONE_INK = ("engraved", "atlas", "plan", "town", "woodcut", "ruin", "guide", "compound")
IN_BOOKS, LINE_BLOCK_SHARE = ("woodcut", "ruin", "guide", "compound"), 0.4
ZOOMS = {(0.8, 1.3): 73, (1.3, 3): 12, (0.55, 0.8): 8, (0.3, 0.55): 7}  # the smallest are what the coarse pass sees
FINE_ZOOMS = {(0.9, 1.3): 65, (1.3, 2.4): 35}  # the larger are what the fine pass sees
FINELY_LETTERED = ("atlas", "compound")
SCANNED = {
    "engraved": 0.97,
    "topographic": 0.85,
    "survey": 0.9,
    "depths": 0.5,
    "field": 0.97,
    "atlas": 0.97,
    "plan": 0.85,
    "town": 0.85,
    "web": 0.25,
    "transit": 0.5,
    "thematic": 0.5,
    "poster": 0.65,
    "woodcut": 0.9,
    "ruin": 0.9,
    "manuscript": 1,
    "view": 0.95,
    "country": 0.65,
    "city": 0.3,
    "guide": 0.9,
    "compound": 0.95,
}


@dataclass
class Drawing:
    kind: str
    rgb: Array
    clean: Array  # the same map without its labels; it has the same wear only if that was asked for
    text: Array  # coverage, 0 to 255
    lines: Array  # coverage by graphics, under letters too
    sizes: Array  # of the lettering, in pixels to the em, on and just around it
    heights: Array  # of each line of text, in pixels, all over its strip
    band: Mask  # the middle of each strip
    spines: list[tuple[Array, float, bool]]  # see `Lettering.spines`


def draw_map(
    seed: int,
    size: int = 384,
    kind: str | None = None,
    zoom: float | None = None,
    wear_clean: bool = False,
    scans: float = 1,
    largest: float = 320,
) -> Drawing:
    """`size` is a multiple of 4. A `zoom` of 1 is a scan at 200 to 300 dpi, or a screen.

    `scans` scales the odds of a scan, and `largest` limits the lettering's em in pixels.
    """
    dice = Dice(seed)
    kind = kind or dice.pick(SHARES)
    zoom = zoom or dice.scale(*dice.pick(FINE_ZOOMS if kind in FINELY_LETTERED else ZOOMS))
    canvas = Canvas(dice, size, zoom, paper_for(dice, kind), largest)
    labels = SCENES[kind](canvas)
    clean = cv2.cvtColor(canvas.pixels, cv2.COLOR_RGBA2RGB)
    rgb = clean.copy()
    printed = labels.print(rgb)
    reverse = np.ascontiguousarray(np.roll(np.maximum(printed.text, canvas.lines // 2), size // 3, 0)[:, ::-1])
    reverse = reverse if dice.chance(0.6) else cv2.rotate(reverse, cv2.ROTATE_90_CLOCKWISE)
    is_line_block = kind in IN_BOOKS and zoom > 0.7 and dice.chance(LINE_BLOCK_SHARE * scans)

    def worn(image: Array) -> Array:
        luck = Dice(seed + 2**40)
        scanned = luck.chance(SCANNED[kind] * scans)
        if is_line_block:
            return wear.save(luck, wear.line_block(luck, image, zoom), True, False)
        if scanned and luck.chance(0.8 if kind in OLD else 0.12):
            image = wear.press(luck, image, reverse)
        return wear.save(luck, wear.scan(luck, image, zoom) if scanned else image, scanned, kind in ONE_INK)

    clean = worn(clean) if wear_clean else clean
    rgb, text, lines = worn(rgb), printed.text, canvas.lines
    if is_line_block:
        text, lines = wear.swollen(rgb, text, lines), wear.swollen(rgb, lines, text)
    return Drawing(kind, rgb, clean, text, lines, printed.sizes, printed.heights, printed.band, labels.spines())
