"""A name's drop shadow: its own shape again, a few pixels to one side and on no other."""

from __future__ import annotations

from itertools import product

import cv2
import numpy as np

from ..method import Array, Mask
from ..steps.components import Components
from ..steps.morphology import grow, square
from ..steps.network import with_context

FARTHEST = 8  # pixels
SHIFTS = np.array([shift for shift in product(range(-FARTHEST, FARTHEST + 1), repeat=2) if max(map(abs, shift)) > 1])
WORD_GAP = 5  # pixels, twice which the letters of one name may lie apart
DARKER = 12  # grey levels below the ground
# Shares of a shifted name's bare pixels: those that are dark under its shadow, and at most on the other side.
SHADED, LIT = 0.85, 0.5
SUSPECT, FAR_HALF = 0.1, 0.7  # the same, all round it, and in the half of it that is farther from the shadow
SAME_INK = 40  # grey levels
LINE = 1.8  # times a shadow's darkness, from which a pixel in it is of something else
FEWEST_PIXELS, MOST_SAMPLES = 30, 400


def _shift_of(places: Array, is_bare: Mask, is_dark: Mask) -> Array | None:
    """That of the shadow of the name whose pixels are `places`, if it has one."""
    rows, columns = (places[:: 1 + len(places) // MOST_SAMPLES] + SHIFTS[:, None]).transpose(2, 0, 1)
    bare, dark = (mask[rows, columns].sum(axis=1) for mask in (is_bare, is_dark))
    opposite = dark[::-1] / bare[::-1].clip(1)
    fits = (dark >= FEWEST_PIXELS) & (dark >= SHADED * bare) & (opposite <= LIT)
    if not fits.any():
        return None
    shift = SHIFTS[np.argmax(np.where(fits, dark - 3 * (bare - dark), 0))]
    # A line along one side of the name leaves the other half of it unshaded.
    behind = tuple((places[(places - places.mean(axis=0)) @ shift < 0] + shift).T)
    return shift if is_dark[behind].sum() > FAR_HALF * is_bare[behind].sum() else None


def _shadow(rgb: Array, name: Mask, others: Mask, darkness: Array) -> Mask | None:
    """All have FARTHEST pixels of room around the name."""
    # The mask of the text may hold some of a dark shadow too.
    letters = name & (np.abs(rgb - np.median(rgb[name], axis=0)).max(axis=2) <= SAME_INK)
    is_bare = ~grow(letters | others, square(1))
    is_dark, places = is_bare & (darkness > DARKER), np.argwhere(letters)
    if len(places) < FEWEST_PIXELS or (shift := _shift_of(places, is_bare, is_dark)) is None:
        return None
    shadow = np.roll(letters, tuple(shift), (0, 1))
    is_line = is_bare & (darkness > LINE * np.median(darkness[shadow & is_dark]))
    return grow(shadow, square(1)) & ~letters & ~is_line


def shadows_of(rgb: Array, text: Mask, ground: Array) -> Mask:
    """Without the letters themselves, and without the lines that cross a shadow and are far darker."""
    darkness = cv2.cvtColor(cv2.subtract(ground, rgb), cv2.COLOR_RGB2GRAY)
    names, around = Components.of(grow(text, square(WORD_GAP))), grow(text, square(2)) & ~grow(text, square(1))
    shadows = np.zeros_like(text)
    for number in np.flatnonzero(names.count(around & (darkness > DARKER)) > SUSPECT * names.count(around)):
        left, top, width, height = names.boxes[number]
        box, _ = with_context(np.s_[top : top + height, left : left + width], FARTHEST, text.shape, 1)
        name = np.zeros_like(text[box])
        room = np.s_[FARTHEST:-FARTHEST, FARTHEST:-FARTHEST]
        name[room] = (text[box] & (names.labels[box] == number))[room]
        if name.any() and (shadow := _shadow(rgb[box], name, text[box] & ~name, darkness[box])) is not None:
            shadows[box] |= shadow
    return shadows
