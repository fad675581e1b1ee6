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
from ..steps.one_ink import colour_of, in_ink

REACH = 200  # pixels around the click that are looked at
THROUGH = 90  # pixels that a line reaches, and a letter or sign does not
CUT = 3  # pixels: half the gap that a line leaves in a letter that it crosses
LETTER_GAP, ALIKE, SMALLEST_LETTER = 0.4, 2.5, 5  # of the clicked blot's size; a ratio of sizes; pixels
LONGEST_WORD = 40  # blots
SAMPLED = 4  # pixels round a click on a web of lines, that give its colour
TOUCHED = 0.25  # share of a free blot in the clicked ink, from which all of it counts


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


def _word(blots: Components, first: int) -> Mask:
    """Which blots are linked to the first by gaps as narrow as those between letters."""
    size = max(SMALLEST_LETTER, int(blots.sizes[first]))
    may_belong = (blots.sizes <= ALIKE * size) & (blots.areas > 0)
    runs = Components.of(grow(blots.mask(may_belong), disc(max(1, round(LETTER_GAP * size / 2)))))
    in_word = may_belong & (blots.count(np.isin(runs.labels, runs.labels[blots.labels == first])) > 0)
    return in_word if in_word.sum() <= LONGEST_WORD else np.arange(len(in_word)) == first


def _looked_at(rgb: Array, layers: Layers, row: int, column: int) -> tuple[Box, Array, Layers, int, int]:
    box = _around(layers.text.shape, row, column)
    return box, np.ascontiguousarray(rgb[box]), layers.cut(box), row - box[0].start, column - box[1].start


def _near(hit: tuple[int, int]) -> Box:
    rows, columns = (slice(max(0, middle - SAMPLED), middle + SAMPLED + 1) for middle in hit)
    return rows, columns


def _clicked_colour(rgb: Array, blots: Components, hit: tuple[int, int]) -> Array:
    sampled, near = blots.labels == blots.labels[hit], np.zeros(blots.labels.shape, bool)
    near[_near(hit)] = True
    return colour_of(rgb, blots.labels > 0, sampled if blots.sizes[blots.labels[hit]] < THROUGH else sampled & near)


def _in_clicked_ink(rgb: Array, inked: Mask, hit: tuple[int, int]) -> Mask:
    """Only a web is taken apart. A blot that stands free goes or stays whole, though its hue varies with the ground."""
    blots = Components.of(inked)
    own, is_free = in_ink(rgb, inked, _clicked_colour(rgb, blots, hit), _near(hit)), blots.sizes < THROUGH
    is_own = (blots.count(own) >= TOUCHED * blots.areas) | (np.arange(len(is_free)) == blots.labels[hit])
    return inked & np.where(blots.mask(is_free), blots.mask(is_own), own)


def ink_at(rgb: Array, layers: Layers, row: int, column: int, slack: float) -> Array | None:
    """The colour of the nearest stroke within `slack` pixels."""
    _, rgb, layers, row, column = _looked_at(rgb, layers, row, column)
    inked = layers.text | layers.graphics | fresh_ink(rgb)
    return (
        None
        if (hit := _nearest(inked, row, column, slack)) is None
        else _clicked_colour(rgb, Components.of(inked), hit)
    )


def pick(rgb: Array, layers: Layers, row: int, column: int, slack: float, whole_word: bool) -> Pick | None:
    """None if there is only a line, or nothing, within `slack` pixels."""
    box, rgb, layers, row, column = _looked_at(rgb, layers, row, column)
    known, fresh = layers.text | layers.graphics, fresh_ink(rgb)
    unknown = fresh & ~grow(known, square(1))
    if (hit := _nearest(known | unknown, row, column, slack)) is None:
        return None
    inked, is_text = known | (fresh & grow(unknown, square(1))), bool(layers.text[hit])
    if is_text:
        ink, through = _in_clicked_ink(rgb, layers.text, hit), np.zeros_like(known)
        joined = ink | (fresh & grow(ink, square(1)))  # a hairline may break in the mask, and not on the map
    else:
        own_ink = _in_clicked_ink(rgb, inked, hit)
        drawn, others = layers.graphics & ~layers.text, inked & ~own_ink
        through = _through_lines(
            rgb, drawn & grow(own_ink, square(1)) & (own_ink | ~_through_lines(rgb, drawn & others))
        )
        ink = own_ink & ~through  # with what is text already: the model may have found half of a word
        joined = ink | ((through | others) & grow(ink, square(CUT)))
    if (hit := _nearest(ink, row, column, slack)) is None:
        return None
    blots = Components.of(joined)
    first = int(blots.labels[hit])
    own = blots.mask(_word(blots, first) if whole_word else np.arange(len(blots.areas)) == first) & ink
    if not is_text and max(cv2.boundingRect(as_bytes(blots.labels == first))[2:]) >= REACH:
        return None
    return Pick(box, grow(own, square(1)) & ~through & (own | ~known), is_text)
