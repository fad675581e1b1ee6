"""Widely spaced names: three lone letters of one size, in a row at even distances, start one."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
from scipy.spatial import cKDTree

from ..method import Array
from . import runs
from .glyphs import Glyphs
from .pens import same_pen

SMALLEST, MOST_GLYPHS, COMPACT = 6, 4, 1.35  # a letter's pixels, its pieces, and its length over its largest piece's
WORD_BLOT = 1.9  # lengths to a height, from which a broad blot is several letters
ACROSS = 0.3  # the cosine of twice the angle by which an I may lean
NEIGHBOURS = 8
SIZE_RATIO, WIDEST_STEP = 1.5, 9  # and in letters' sizes
SIZE_WEIGHT = 300  # pixels of distance that count as much as a size ratio of e
MAX_TURN, STEP_RATIO = 0.3, 1.6  # radians
SPACE_RATIO = 2.6  # a step across the space between two words, over one between letters


def _letters(glyphs: Glyphs, owner: Array, among: Array) -> tuple[Array, Array, Array]:
    """Of each run that may be one letter: its largest glyph, its middle, and its size."""
    order = among[np.argsort(-glyphs.areas[among], kind="stable")]
    _, firsts, index, counts = np.unique(owner[order], return_index=True, return_inverse=True, return_counts=True)
    largest, whole = order[firsts], glyphs.moments[order].joined(index, len(firsts))
    length, height = runs.length(whole), runs.height(whole)
    is_blot = (length > WORD_BLOT * height) & (height > 2.5 * glyphs.strokes[largest] + 1)
    is_compact = length <= COMPACT * runs.length(glyphs.moments[largest])
    is_letter = (counts <= MOST_GLYPHS) & is_compact & ~is_blot & (glyphs.sizes[largest] >= SMALLEST)
    return largest[is_letter], whole.centre[is_letter], glyphs.sizes[largest[is_letter]]


def _rows(glyphs: Glyphs, letters: Array, places: Array, sizes: Array) -> tuple[Array, Array]:
    """(n, 3) letters that could follow one another, the likeliest first; and whether each is evenly spaced."""
    points = np.column_stack((places.real, places.imag, SIZE_WEIGHT * np.log(sizes)))
    near = cKDTree(points).query(points, min(len(points), NEIGHBOURS + 1))[1][:, 1:]
    steps, ratios = places[near] - places[:, None] + 1e-9, np.abs(np.log(sizes[near] / sizes[:, None]))
    fits = (
        (ratios < np.log(SIZE_RATIO))
        & (abs(steps) < WIDEST_STEP * sizes[:, None])
        & (abs(steps) > 0.6 * sizes[:, None])
    )
    fits &= same_pen(glyphs.strokes, glyphs.colours, letters[:, None], letters[near])
    # A long blot along the row is a word, and one across it an I.
    own, chords = glyphs.moments[letters], steps * steps / abs(steps) ** 2
    is_long = runs.length(own) > WORD_BLOT * runs.height(own)
    for index in (np.arange(len(letters))[:, None], near):
        fits &= ~(is_long[index] & ((own.stretch[index] / chords).real > -ACROSS * abs(own.stretch[index])))
    before, after = np.triu_indices(near.shape[1], 1)
    change = np.log(-steps[:, after] / steps[:, before])
    is_row = fits[:, before] & fits[:, after] & (abs(change.imag) < MAX_TURN) & (abs(change.real) < np.log(SPACE_RATIO))
    middle, pair = np.nonzero(is_row)
    change, reach = change[is_row], (abs(steps[:, before]) + abs(steps[:, after]))[is_row] / sizes[middle]
    order = np.argsort(reach * (1 + abs(change.real) + 2 * abs(change.imag)), kind="stable")
    rows = np.column_stack((near[middle, before[pair]], middle, near[middle, after[pair]]))
    return rows[order], abs(change.real[order]) < np.log(STEP_RATIO)


def spaced_links(glyphs: Glyphs, owner: Array, among: Array) -> tuple[Array, Array]:
    """Pairs of glyphs that follow one another in such a name."""
    letters, places, sizes = _letters(glyphs, owner, among)
    if len(letters) < 3:
        return letters[:0], letters[:0]
    rows, is_even = _rows(glyphs, letters, places, sizes)
    beside: dict[int, set[int]] = defaultdict(set)

    def has_room(end: int, middle: int) -> bool:
        turns = (np.angle((places[middle] - places[end]) / (places[end] - places[other])) for other in beside[end])
        return middle in beside[end] or (len(beside[end]) < 2 and all(abs(turn) < MAX_TURN for turn in turns))

    for starts_a_name, chosen in ((True, rows[is_even]), (False, rows[~is_even])):
        for before, middle, after in (map(int, row) for row in chosen):
            is_free = beside[middle] <= {before, after} and has_room(before, middle) and has_room(after, middle)
            if is_free and (starts_a_name or beside[middle]):
                for end in (before, after):
                    beside[middle].add(end)
                    beside[end].add(middle)
    pairs = np.array([(one, other) for one, others in beside.items() for other in others], int).reshape(-1, 2)
    return letters[pairs[:, 0]], letters[pairs[:, 1]]
