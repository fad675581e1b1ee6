"""Letters that stand one above the other, set side by side for a reader."""

from __future__ import annotations

import cv2
import numpy as np

from ..method import Array, Mask

PITCHES = np.linspace(0.9, 1.7, 17)  # that are tried, in the column's widths
LEADS = np.array((0.5, 0.35, 0.65, 0.2, 0.8, 0.05, 0.95))  # the shares of the spare room that lie before the first sign
BAR = 0.3  # of that width: a narrower sign that runs down a Japanese column is the long-vowel bar
CUT_INK = 0.12  # the mean share of the width that even cuts may cross
STACKED_LETTER = 0.85  # of that width: the least that a letter takes of an uneven column


def spans(is_set: Mask) -> tuple[Array, Array]:
    starts, stops = np.flatnonzero(np.diff(np.concatenate(((False,), is_set, (False,))))).reshape(-1, 2).T
    return starts, stops


def _even_cuts(ink: Array, width: float) -> list[int] | None:
    """Chinese and Japanese signs each take the same room, however small they are or in how many pieces."""
    first, last = np.flatnonzero(ink)[[0, -1]]
    profile, best, least = np.convolve(ink, (0.25, 0.5, 0.25), "same") / width, None, CUT_INK
    for pitch in PITCHES * width:
        if (count := int(np.ceil((last - first) / pitch))) < 2:
            continue
        starts = first - (count * pitch - (last - first)) * LEADS
        cuts = np.rint(starts[:, None] + pitch * np.arange(1, count)).astype(int)
        if (crossed := profile[cuts].mean(axis=1) + 0.01 * pitch / width).min() < least:
            best, least = cuts[crossed.argmin()].tolist(), crossed.min()
    return best


def _cuts_at_gaps(ink: Array, width: float) -> list[int]:
    (starts, stops), cuts = spans(ink > 0), [0]
    for stop, start in zip(stops, starts[1:]):
        if stop - cuts[-1] > STACKED_LETTER * width:  # or else it is only the top of a character
            cuts.append((stop + start) // 2)
    return cuts[1:]


def _upright(cell: Array, strokes: Mask, width: float, has_bars: bool) -> Array:
    """The bar is turned with its column, and so lies right already. Taken for a line, it has no strokes."""
    _, _, length, breadth = cv2.boundingRect(np.ascontiguousarray(strokes).view(np.uint8))
    is_bar = has_bars and breadth < BAR * width and not 0 < length <= 2 * BAR * width
    return np.ascontiguousarray(cell if is_bar else np.rot90(cell, -1))


def as_row(picture: Array, strokes: Mask, width: float, ground: Array, has_bars: bool) -> Array | None:
    """`picture` is a column, `width` pixels wide, that lies with its top on the left. None if it is one letter.

    A plain stroke down it is the Japanese long-vowel bar if it `has_bars`, and else an I or a 1.
    """
    ink = strokes.sum(axis=0)
    if not ink.any() or not (cuts := _even_cuts(ink, width) or _cuts_at_gaps(ink, width)):
        return None
    cells, masks = (np.split(plane, cuts, axis=1) for plane in (picture, strokes))
    upright = [_upright(cell, mask, width, has_bars) for cell, mask in zip(cells, masks) if cell.size]
    tallest = round(max(len(picture), np.median(np.diff(cuts)) if len(cuts) > 1 else 0))
    row = np.empty((len(upright), tallest, len(picture), picture.shape[2]), np.uint8)
    row[:] = ground
    for place, cell in zip(row, upright):
        cell = cell[max(0, (len(cell) - tallest) // 2) :][:tallest, : len(picture)]
        place[(tallest - len(cell)) // 2 :][: len(cell), : cell.shape[1]] = cell
    return np.hstack(list(row))
