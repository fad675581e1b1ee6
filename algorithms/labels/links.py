"""The pairs of glyphs that may follow one another in a label, and what lies between them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..method import Array, Mask
from . import opinion
from .glyphs import FINEST, Glyphs
from .places import NUDGE, Places, xy
from .sheet import IN_BAND, LINE, TEXT, Sheet

NEIGHBOURS, SPACED_NEIGHBOURS = 10, 5
LARGEST_GAP, WIDEST_SPACING = 1.6, 9  # of the larger glyph's size, and of the smaller's in a spaced name
SMALLEST_SPACED, TIGHT = 6, 0.25  # pixels, and sizes: a glyph that lies nearer to its like is not spaced
SIZE_WEIGHT = 300  # pixels of distance that count as much as a size ratio of e
STEP = 2.5  # pixels between two looks along a link
BATCH = 50_000  # links


def _pairs(points: Array, count: int) -> tuple[Array, Array]:
    if len(points) < 2:
        return np.zeros(0, int), np.zeros(0, int)
    nudged = points + (NUDGE.real, NUDGE.imag, 0)[: points.shape[1]]
    nearest = cKDTree(points).query(nudged, min(len(points), count + 1))[1]
    low, high = np.sort((np.repeat(np.arange(len(points)), nearest.shape[1]), nearest.ravel()), axis=0)
    return np.divmod(np.unique((low.astype(np.int64) * len(points) + high)[low != high]), len(points))


def neighbours(places: Array, count: int) -> tuple[Array, Array]:
    """Each place with the `count` that are nearest to it, as pairs of indices."""
    return _pairs(xy(places), count)


def _candidates(glyphs: Glyphs, letters: Array) -> Array:
    near = letters[np.stack(neighbours(glyphs.centroids[letters], NEIGHBOURS))]
    gaps, (smaller, larger) = glyphs.gaps(*near), np.sort(glyphs.sizes[near], axis=0)
    tight = near[:, (gaps < TIGHT * smaller) & (2 * smaller > larger)]
    lone = np.setdiff1d(letters[glyphs.sizes[letters] >= SMALLEST_SPACED], tight)
    points = np.column_stack((xy(glyphs.centroids[lone]), SIZE_WEIGHT * np.log(glyphs.sizes[lone])))
    far = lone[np.stack(_pairs(points, SPACED_NEIGHBOURS))]
    far = far[:, glyphs.gaps(*far) < WIDEST_SPACING * glyphs.sizes[far].min(axis=0)]
    first, second = np.hstack((near[:, gaps < LARGEST_GAP * larger], far))
    ends = np.stack(np.divmod(np.unique(first.astype(np.int64) * len(glyphs) + second), len(glyphs)))
    # In the order of their places, which unlike their numbers does not hang on the squares that they were measured in.
    ends = np.where(np.less(*glyphs.centroids[ends]), ends, ends[::-1])
    return ends[:, np.lexsort(glyphs.centroids[ends])]


def _along(sheet: Sheet, starts: Array, stops: Array) -> tuple[Array, Array, Array]:
    """The flags and the band at even steps along each stretch, and how many steps each has."""
    counts = np.ceil(abs(stops - starts) / STEP).astype(int) + 1
    firsts, owners = np.cumsum(counts) - counts, np.repeat(np.arange(len(counts)), counts)
    shares = (np.arange(counts.sum()) - firsts[owners] + 0.5) / counts[owners]
    flags, band = sheet.at(starts[owners] + np.round(shares * (stops - starts)[owners] / FINEST) * FINEST)
    return flags, band, counts


def are_crossed(sheet: Sheet, starts: Array, stops: Array) -> Mask:
    """Whether a line lies across each stretch."""
    flags, _, counts = _along(sheet, starts, stops)
    return np.logical_or.reduceat(flags & LINE > 0, np.cumsum(counts) - counts)


def _between(sheet: Sheet, starts: Array, stops: Array) -> Array:
    """Along each stretch: the band's mean and least odds, and how much of it is in a band, on lines and on text."""
    flags, band, counts = _along(sheet, starts, stops)
    firsts, is_line = np.cumsum(counts) - counts, flags & LINE > 0
    crossings = is_line & ~np.roll(is_line, 1)
    crossings[firsts] = is_line[firsts]
    means = (np.add.reduceat(values, firsts, dtype=float) / counts for values in (flags & IN_BAND > 0, is_line))
    return np.column_stack(
        (
            opinion.odds(np.add.reduceat(band, firsts, dtype=float) / counts) / 4,
            opinion.odds(np.minimum.reduceat(band, firsts)) / 4,
            *means,
            np.log1p(np.add.reduceat(crossings, firsts, dtype=float)),
            np.add.reduceat(flags & TEXT > 0, firsts, dtype=float) / counts,
        )
    )


def _continuations(glyphs: Glyphs, letters: Places, ends: Array) -> Array:
    """One more such step on from either end: how far the nearest glyph of that size is, and how unlike its size."""
    log_sizes = np.log(glyphs.sizes)
    places, steps = glyphs.centroids[ends], glyphs.centroids[ends] - glyphs.centroids[ends[::-1]]
    beyond = (places + steps).ravel()
    found = letters.nearest(beyond, 2)
    misses = (glyphs.centroids[found] - beyond[:, None]) / (steps.reshape(-1, 1) + 1e-6)
    unlike = abs(log_sizes[found] - log_sizes[ends].reshape(-1, 1))
    measures = np.stack((abs(misses.real), abs(misses.imag), unlike)).clip(max=1)
    best = measures.sum(axis=0).argmin(axis=1)
    by_end = measures[:, np.arange(len(best)), best].reshape(3, 2, -1)
    is_better = by_end[:, 0].sum(axis=0) < by_end[:, 1].sum(axis=0)
    return np.where(is_better, by_end, by_end[:, ::-1]).reshape(6, -1).T


@dataclass(frozen=True)
class Links:
    """From the shortest."""

    ends: Array  # (2, links): their glyphs
    gaps: Array  # pixels
    surroundings: Array  # a row of evidence for each
    letters: Places  # the glyphs that are no marks

    @classmethod
    def among(cls, sheet: Sheet, glyphs: Glyphs, letters: Array) -> Links:
        ends, places = _candidates(glyphs, letters), Places(glyphs.centroids, letters)
        gaps, (starts, stops) = glyphs.gaps(*ends), glyphs.centroids[ends]
        parts = [np.s_[start : start + BATCH] for start in range(0, len(gaps), BATCH)]
        between = np.vstack([np.zeros((0, 6)), *(_between(sheet, starts[part], stops[part]) for part in parts)])
        beyond = _continuations(glyphs, places, ends) if len(gaps) else np.zeros((0, 6))
        # Letters lie side by side, so their centres are near too, which those of two lines are not.
        order = np.argsort(np.round(gaps + 0.3 * abs(stops - starts), 2), kind="stable")
        return cls(ends[:, order], gaps[order], np.hstack((between, beyond))[order].astype(np.float16), places)
