"""Seed pairs, their growth into lines, and the choice among lines. All seeds grow at once."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..method import Array, Mask
from .shapes import Shapes

SIMILAR = 1.5
RING = (0.2, 2)  # of the diagonal
MAX_TURN, MAX_STEP = np.radians(35), 1.5
TURN_WEIGHT, PLACE_WEIGHT = 0.7, 0.3
MIN_LETTERS, MAX_SPACING_RATIO = 3, 1.9
NEIGHBOURS, STEPS = 8, 3  # looked at around a component, and taken on each side of a seed
MARK_REACH, LARGEST_MARK = 1.2, 2.5  # of a letter's diagonal
NONE = -1


def _similar(first: Array, second: Array) -> Mask:
    return (first <= SIMILAR * second) & (second <= SIMILAR * first)


def neighbours(shapes: Shapes, chosen: Mask) -> Array:
    """For each component, the nearest chosen ones of similar thickness; NONE fills the row."""
    table = np.full((len(chosen), NEIGHBOURS), NONE, np.int32)
    grades = np.floor(np.log(shapes.thickness) / np.log(SIMILAR))
    for grade in np.unique(grades[chosen]):
        asking, pool = (
            np.flatnonzero(chosen & (grades == grade)),
            np.flatnonzero(chosen & (np.abs(grades - grade) <= 1)),
        )
        found = cKDTree(shapes.centres[pool]).query(shapes.centres[asking], NEIGHBOURS + 1)[1][:, 1:]
        table[asking] = np.append(pool, NONE)[found]
    return np.where(_similar(shapes.thickness[:, None], shapes.thickness[table]), table, NONE)


def seeds(shapes: Shapes, table: Array) -> Array:
    """(n, 2) pairs of like height whose second lies in the ring around the first."""
    first, column = np.nonzero(table != NONE)
    second = table[first, column]
    dx, dy = (shapes.centres[second] - shapes.centres[first]).T
    reach, direction = np.hypot(dx, dy) / shapes.diagonals[first], np.arctan2(dy, dx)
    alike = _similar(shapes.height(first, direction), shapes.height(second, direction))
    return np.column_stack((first, second))[alike & (reach >= RING[0]) & (reach <= RING[1])]


def step_score(steps: Array, first_step: Array) -> Array:
    """The paper's equation 3, for steps from a line's end with its heading as 1. The lowest is the best."""
    turn, miss = np.abs(np.angle(steps)), np.abs(steps - first_step)
    return TURN_WEIGHT * turn / MAX_TURN + PLACE_WEIGHT * miss / first_step


def grown(shapes: Shapes, table: Array, pairs: Array) -> Array:
    """One row of components for each seed, with the seed in the middle and NONE beyond the line's ends."""
    places = shapes.centres @ (1, 1j)
    lines = np.pad(pairs, ((0, 0), (STEPS, STEPS)), constant_values=NONE)
    first_steps = np.abs(places[pairs[:, 1]] - places[pairs[:, 0]])
    shortest, longest = first_steps.copy(), first_steps.copy()

    def extend(end: int, way: int) -> None:
        live = np.flatnonzero(lines[:, end] != NONE)
        last, first_step = lines[live, end], first_steps[live, None]
        direction = np.angle(places[last] - places[lines[live, end - way]])[:, None]
        options = table[last]
        steps = (places[options] - places[last, None]) * np.exp(-1j * direction)
        lengths = np.abs(steps)
        in_reach = (options != NONE) & (np.abs(np.angle(steps)) <= MAX_TURN) & (lengths <= MAX_STEP * first_step)
        is_alike = _similar(shapes.height(last[:, None], direction), shapes.height(options, direction))
        new_shortest, new_longest = np.minimum(lengths, shortest[live, None]), np.maximum(lengths, longest[live, None])
        fits = in_reach & is_alike & (new_longest <= MAX_SPACING_RATIO * new_shortest)
        rows = np.flatnonzero(fits.any(axis=1))
        best = np.where(fits, step_score(steps, first_step), np.inf)[rows].argmin(axis=1)
        lines[live[rows], end + way] = options[rows, best]
        shortest[live[rows]], longest[live[rows]] = new_shortest[rows, best], new_longest[rows, best]

    for offset in range(STEPS):
        extend(STEPS + 1 + offset, 1)
        extend(STEPS - offset, -1)
    return lines


def tightest(shapes: Shapes, lines: Array) -> Array:
    """For each component that seeds any line long enough, the one with the least mean spacing."""
    counts, stroked = (lines != NONE).sum(axis=1), ((lines != NONE) & shapes.stroked[lines]).sum(axis=1)
    lines = lines[(counts >= MIN_LETTERS) & (2 * stroked > counts)]  # a row of bars or blots is a pattern
    linked = (lines[:, 1:] != NONE) & (lines[:, :-1] != NONE)
    spacing = (np.abs(np.diff((shapes.centres @ (1, 1j))[lines])) * linked).sum(axis=1) / linked.sum(axis=1)
    lines = lines[np.argsort(spacing, kind="stable")]
    return lines[np.unique(lines[:, STEPS], return_index=True)[1]]


def with_marks(shapes: Shapes, letters: Mask, colours: Array, distance: float) -> Mask:
    """Add dots, punctuation and odd letters: what lies by a letter, has its colour and is not much larger."""
    found, others = np.flatnonzero(letters), np.flatnonzero(~letters)
    if not len(found) or not len(others):
        return letters
    gaps, nearest = cKDTree(shapes.centres[found]).query(shapes.centres[others], list(range(1, min(3, len(found)) + 1)))
    size, nearest = shapes.diagonals[found[nearest]], found[nearest]
    belongs = (gaps <= MARK_REACH * size) & (shapes.diagonals[others, None] <= LARGEST_MARK * size)
    belongs &= shapes.thickness[others, None] <= SIMILAR * shapes.thickness[nearest]
    belongs &= np.linalg.norm(colours[others, None] - colours[nearest], axis=2) < distance
    letters = letters.copy()
    letters[others] = belongs.any(axis=1)
    return letters
