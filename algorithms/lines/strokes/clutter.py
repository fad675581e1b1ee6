"""Ink that is no line: stipple, hachures, signs and a scanner's streaks."""

from __future__ import annotations

import numpy as np

from ...method import Array, Mask
from ..geometry.paths import as_pairs, tree_of, unit
from ..lines import CROSSING, DEAD, DOTS, GAP, HIDDEN, Lines
from .dots import is_dot

NEIGHBOURS = 8
STIPPLE_REACH, STIPPLE = 13, 6  # pixels, and the dots within that
HACHURE_LENGTHS, HACHURE_REACH, HACHURES = (3, 40), 13, 4  # pixels, pixels, and those that stand abreast within that
PARALLEL, ABREAST, ALIKE = 0.9, 0.4, 2  # a cosine; lengths that two may be out of step; a ratio of lengths
CRUMB = 2  # points, which have no direction. A bridge passes over their ink all the same.
SLENDER = 4.5  # widths that a line reaches at least
SMALLEST_RING = 0.6  # of the shortest line, that a ring must be across
LEAST_OWN_INK = 0.25  # share of a line
STREAK_BREADTH, STREAK_STRENGTH, FEWEST_STREAKS, STREAKED = 3, 0.15, 10, 0.1  # pixels; light; lines; their share
DASHES = 2  # shortest lines, that a broken line must reach: a few signs in a row are none


def _neighbours(places: Array, reach: float) -> tuple[Array, Array]:
    nearest = tree_of(places).query(as_pairs(places), NEIGHBOURS + 1, distance_upper_bound=reach)[1][:, 1:]
    own, rank = np.nonzero(nearest < len(places))
    return own, nearest[own, rank]


def _is_stipple(dots: Array) -> Mask:
    own, other = _neighbours(dots, STIPPLE_REACH)
    steps = unit(dots[other] - dots[own]) ** 2
    counts = np.bincount(own, minlength=len(dots))
    in_line = abs(np.bincount(own, steps.real, len(dots)) + 1j * np.bincount(own, steps.imag, len(dots)))
    return (counts >= STIPPLE) & (in_line < counts / 2)


def _is_hachure(ends: Array) -> Mask:
    middles, chords = ends.mean(axis=1), np.diff(ends)[:, 0]
    own, other = _neighbours(middles, HACHURE_REACH)
    lengths, headings = abs(chords), unit(chords)
    is_beside = abs((headings[own] * headings[other].conj()).real) > PARALLEL
    is_beside &= abs(((middles[other] - middles[own]) * headings[own].conj()).real) < ABREAST * lengths[own]
    is_beside &= abs(np.log((lengths[own] + 1) / (lengths[other] + 1))) < np.log(ALIKE)
    is_hachure = np.bincount(own, is_beside, len(ends)) >= HACHURES
    for _ in range(HACHURES):  # those at the edge of a field have fewer neighbours
        is_hachure |= np.bincount(own, is_beside & is_hachure[other], len(ends)) > 0
    return is_hachure


def without_textures(strokes: Lines) -> Lines:
    """Before they are joined: neighbours in a texture would pass for dashes."""
    is_texture, dots = np.zeros(len(strokes), bool), is_dot(strokes)
    is_short = (HACHURE_LENGTHS[0] <= strokes.lengths) & (strokes.lengths <= HACHURE_LENGTHS[1])
    ticks = is_short & (strokes.tips == DEAD).any(axis=1) & (strokes.share(HIDDEN) == 0)
    if dots.any():
        is_texture[dots] = _is_stipple(strokes.end_points[dots].mean(axis=1))
    if ticks.any():
        is_texture[ticks] |= _is_hachure(strokes.end_points[ticks])
    return strokes[~is_texture & (strokes.runs.sizes > CRUMB)]


def is_stroke_like(lines: Lines) -> Mask:
    """Neither a blot nor mostly guessed."""
    own_ink = 1 - lines.share(HIDDEN, GAP, CROSSING)
    return (lines.extents >= SLENDER * lines.widths) & (own_ink >= LEAST_OWN_INK) & (lines.seen > 0)


def is_long(lines: Lines, shortest: float) -> Mask:
    """By how far it reaches, since a sign's outline may be long."""
    is_broken = (lines.share(GAP, DOTS) > 0.15) | (lines.share(CROSSING) > 0.4)
    return lines.extents >= shortest * np.where(is_broken, DASHES, np.where(lines.is_ring, SMALLEST_RING, 1))


def is_streak(lines: Lines) -> Mask:
    """A scanner's: faint, exactly along its rows or its columns, and one of many."""
    sides = np.diff(lines.boxes)[:, 0]
    are_so = ((across < STREAK_BREADTH) & (lines.strengths < STREAK_STRENGTH) for across in (sides.real, sides.imag))
    return np.any([is_so & (is_so.sum() > max(FEWEST_STREAKS, STREAKED * len(lines))) for is_so in are_so], axis=0)
