"""The letter, word or sign under a click."""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np

from ..lines.geometry.paths import as_pairs
from ..lines.joining.districts import whole_lines
from ..lines.joining.judge import Judge
from ..lines.lines import Lines
from ..lines.masks import SheetMasks
from ..lines.strokes.cutting import sewn, strokes_in
from ..method import EVERYWHERE, Array, Box, Layers, Mask
from ..steps.components import Components
from ..steps.fresh_ink import fresh_ink
from ..steps.morphology import as_bytes, disc, grow, square

REACH = 200  # pixels around the click that are looked at
THROUGH = 90  # pixels that a line reaches, and a letter or sign does not
CUT = 3  # pixels: half the gap that a line leaves in a letter that it crosses
LETTER_GAP, ALIKE, SMALLEST_LETTER = 0.4, 2.5, 5  # of the clicked blot's size; a ratio of sizes; pixels
LONGEST_WORD = 40  # blots
SAME_INK = 0.15  # radians between two colours


@dataclass(frozen=True)
class Pick:
    box: Box
    area: Mask  # in `box`: its ink and a rim, without the lines that run through
    is_text: bool  # as things stand


def _around(shape: tuple[int, ...], row: int, column: int) -> Box:
    rows, columns = (
        slice(max(0, middle - REACH), min(side, middle + REACH)) for middle, side in zip((row, column), shape)
    )
    return rows, columns


def _nearest(ink: Mask, row: int, column: int, slack: float) -> tuple[int, int] | None:
    rows, columns = np.nonzero(ink)
    distances = np.hypot(rows - row, columns - column)
    if not len(distances) or distances.min() > slack:
        return None
    return rows[distances.argmin()], columns[distances.argmin()]


def _through_lines(rgb: Array, graphics: Mask) -> Mask:
    """Of the graphics, those that reach farther than a sign, or leave the picture."""
    parts, nothing, masks = Components.of(graphics), np.zeros_like(graphics), SheetMasks(*graphics.shape)
    masks.add(np.stack((graphics, nothing, graphics)), 0, 0)
    webs = parts.mask(parts.sizes >= THROUGH)
    strokes = sewn(strokes_in(rgb, webs, nothing, EVERYWHERE, 0))
    lines = Lines.together(whole_lines(strokes, masks, map, Judge.load()))
    drawn = np.zeros(graphics.shape, np.uint8)
    for number in np.flatnonzero(lines.extents >= THROUGH):
        path = as_pairs(lines.path(number)).round().astype(np.int32)
        cv2.polylines(drawn, [path], False, (1,), round(float(lines.widths[number])) + 1)
    return drawn.view(bool) & webs


def _in_same_ink(rgb: Array, blots: Components, first: int) -> Mask:
    """By the direction in which each departs from the ground, which is the same for thin strokes and thick."""
    inked = blots.labels > 0
    departures = np.median(rgb[::4, ::4], axis=(0, 1)) - rgb[inked]
    totals = np.column_stack([np.bincount(blots.labels[inked], part, len(blots.areas)) for part in departures.T])
    directions = totals / np.linalg.norm(totals, axis=1, keepdims=True).clip(min=1e-6)
    return (directions @ directions[first] >= np.cos(SAME_INK)) | (np.arange(len(totals)) == first)


def _word(blots: Components, first: int, is_fit: Mask | bool) -> Mask:
    """Which fit blots are linked to the first by gaps as narrow as those between letters."""
    size = max(SMALLEST_LETTER, int(blots.sizes[first]))
    may_belong = is_fit & (blots.sizes <= ALIKE * size) & (blots.areas > 0)
    runs = Components.of(grow(blots.mask(may_belong), disc(max(1, round(LETTER_GAP * size / 2)))))
    in_word = may_belong & (blots.count(np.isin(runs.labels, runs.labels[blots.labels == first])) > 0)
    return in_word if in_word.sum() <= LONGEST_WORD else np.arange(len(in_word)) == first


def pick(rgb: Array, layers: Layers, row: int, column: int, slack: float, whole_word: bool) -> Pick | None:
    """None if there is only a line, or nothing, within `slack` pixels."""
    box = _around(layers.text.shape, row, column)
    rgb, layers = np.ascontiguousarray(rgb[box]), layers.cut(box)
    row, column = row - box[0].start, column - box[1].start
    known = layers.text | layers.graphics
    fresh = fresh_ink(rgb)
    unknown = fresh & ~grow(known, square(1))
    hit = _nearest(known | unknown, row, column, slack)
    if hit is None:
        return None
    is_text = bool(layers.text[hit])
    if is_text:
        ink = layers.text
        joined = ink | (fresh & grow(ink, square(1)))  # a hairline may break in the mask, and not on the map
        through = np.zeros_like(ink)
    else:
        through = _through_lines(rgb, layers.graphics & ~layers.text)
        ink = ((layers.graphics & ~layers.text) | grow(unknown, square(1))) & ~through
        joined = ink | (through & grow(ink, square(CUT)))
    hit = _nearest(ink, row, column, slack)
    if hit is None:
        return None
    blots = Components.of(joined)
    first = int(blots.labels[hit])
    # Among graphics, a neighbour may as well be a small contour as a letter that the model missed.
    is_fit = True if is_text else _in_same_ink(rgb, blots, first)
    chosen = _word(blots, first, is_fit) if whole_word else np.arange(len(blots.areas)) == first
    own = blots.mask(chosen) & ink
    if not is_text and max(cv2.boundingRect(as_bytes(blots.labels == first))[2:]) >= REACH:
        return None
    return Pick(box, grow(own, square(1)) & ~through & (own | ~known), is_text)
