"""Glyphs into labels: those of one word band first, and then the nearest, as long as they stay one line of text."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..method import Array, Mask
from ..steps.components import Moments
from ..steps.letters import chains, members
from . import runs
from .glyphs import Glyphs
from .pens import same_pen
from .spacing import spaced_links

NEIGHBOURS = 12
ROUNDS = 12  # in each, a run joins one other at most
TIGHT_GAP = 0.4  # of the smaller glyph's size
WORD_GAP = 1.1  # heights between two runs, unless both are words with bands of their own
BLUR = 5  # pixels by which small letters look higher than their spacing allows for
SPACE = 0.85  # of their highest glyphs, between any two
LARGEST_GAP = 1.5  # of the larger glyph's size
NEARLY_STRAIGHT = 3.5  # heights, along which even a curved label is
LONGEST = 6000  # pixels
BANDED = 0.08  # share of a glyph that a band must cover
THICKEST_BAND = 1.4  # of its glyphs' usual height: a higher run holds more than one line
THICKEST_RUN, DWARFED = 1.15, 2  # of a run's highest glyph, and of the height of a word beside it
BLOT = (1.8, 2.8)  # sizes to a breadth, between which a glyph turns from one letter into several
STROKE = 1.6  # stroke widths up to which a glyph's breadth is that of a lone stroke
STRAY_SIZE, STRAY_GAP, DASH = 0.6, 0.42, 0.2  # of the height of the label beside it


def _widest_gap(tallest: Array, height: Array, are_words: Mask) -> Array:
    """`tallest` is (2, pairs). Two words that have bands of their own may be two names."""
    space = SPACE * (tallest.min(axis=0) + tallest.mean(axis=0) - 2 * BLUR) / 2
    return np.maximum(space, WORD_GAP * height * ~are_words)


def _is_dwarfed(pairs: Moments, is_word: Mask) -> Mask:
    """Of (2, pairs) runs. A large name must not swallow the small ones among its letters."""
    heights = runs.height(pairs)
    beside = heights[::-1]
    return (is_word & (heights * DWARFED < beside) & (runs.length(pairs) > THICKEST_RUN * beside)).any(axis=0)


class Grouping:
    def __init__(self, glyphs: Glyphs, check: Callable[[], None]) -> None:
        self._glyphs, self._check, self._count = glyphs, check, len(glyphs)
        self._owner = np.arange(self._count)

    def labels(self) -> list[Array]:
        """The glyphs of each label."""
        glyphs = self._glyphs
        marks, hosts = self._marks()
        letters = np.flatnonzero(~marks)
        first, second = self._pairs(letters)
        gaps = glyphs.gaps(first, second)
        smaller, larger = np.sort(glyphs.sizes[np.stack((first, second))], axis=0)
        is_near = gaps < LARGEST_GAP * larger
        first, second, gaps, smaller = first[is_near], second[is_near], gaps[is_near], smaller[is_near]
        self._join_bands(letters)
        fits = same_pen(glyphs.strokes, glyphs.colours, first, second) | self._share_band(first, second)
        # Tight letters make words first, and spaced ones rows, before a looser link can pair the wrong two.
        self._join_lines(*(values[fits & (gaps < TIGHT_GAP * smaller)] for values in (first, second, gaps)))
        has_word = self._is_word()[self._owner[np.stack((first, second))]].any(axis=0)
        self._join_lines(*(values[fits & has_word] for values in (first, second, gaps)))
        self._join(*spaced_links(glyphs, self._owner, letters[glyphs.sure[letters] > 0]))
        self._join_lines(first[fits], second[fits], gaps[fits])
        self._adopt_strays(first, second, gaps)
        for _ in range(2):  # a mark's host may be a mark
            self._owner[marks] = self._owner[hosts[marks]]
        return list(members(self._owner))

    def _pairs(self, among: Array) -> tuple[Array, Array]:
        if len(among) < 2:
            return among[:0], among[:0]
        places = self._glyphs.centroids[among].view(float).reshape(-1, 2)
        nearest = among[cKDTree(places).query(places, min(len(among), NEIGHBOURS + 1))[1]]
        low, high = np.sort((np.repeat(among, nearest.shape[1]), nearest.ravel()), axis=0)
        return np.divmod(np.unique((low.astype(np.int64) * self._count + high)[low != high]), self._count)

    def _marks(self) -> tuple[Mask, Array]:
        """Dots and accents, and the glyph that each belongs to."""
        glyphs, (first, second) = self._glyphs, self._pairs(np.arange(self._count))
        mark, host = np.where(glyphs.sizes[first] < glyphs.sizes[second], (first, second), (second, first))
        gaps, strokes = glyphs.gaps(first, second), glyphs.strokes[host]
        is_small = (glyphs.sizes[mark] <= 2.5 * strokes + 1) & (2 * glyphs.sizes[mark] < glyphs.sizes[host])
        is_solid = glyphs.sizes[mark] <= 3.5 * glyphs.strokes[mark] + 1  # unlike a small letter
        is_near = gaps <= np.minimum(4 * strokes + 1, 0.7 * glyphs.sizes[host])
        is_elsewhere = (glyphs.bands[mark] > 0) & (glyphs.bands[mark] != glyphs.bands[host]) & (gaps > strokes)
        fits = is_small & is_solid & is_near & ~is_elsewhere
        order = np.flatnonzero(fits)[np.argsort(-gaps[fits], kind="stable")]
        hosts = np.full(self._count, -1)
        hosts[mark[order]] = host[order]
        return hosts >= 0, hosts

    def _join(self, first: Array, second: Array) -> None:
        self._owner = chains(self._count, self._owner[first], self._owner[second])[self._owner]

    def _join_bands(self, letters: Array) -> None:
        glyphs = self._glyphs
        inside = letters[glyphs.banded[letters] >= BANDED * glyphs.areas[letters]]
        _, firsts, bands = np.unique(glyphs.bands[inside], return_index=True, return_inverse=True)
        moments, count = glyphs.moments[inside], len(firsts)
        whole = moments.joined(bands, count)
        usual = np.bincount(bands, moments.area * runs.height(moments, whole.heading[bands]), count) / whole.area
        is_one_line = (runs.height(whole) <= THICKEST_BAND * usual)[bands]
        self._join(inside[is_one_line], inside[firsts][bands[is_one_line]])

    def _around(self, chosen: Array) -> Moments:
        """For each of these glyphs, the part of its run that is near it."""
        glyphs, owner = self._glyphs, self._owner
        order, counts = np.argsort(owner, kind="stable"), np.bincount(owner, minlength=self._count)
        tallest = np.zeros(self._count)
        np.maximum.at(tallest, owner, glyphs.breadths)
        sizes = counts[owner[chosen]]
        asking = np.repeat(np.arange(len(chosen)), sizes)
        mates = order[np.arange(sizes.sum()) + np.repeat(np.cumsum(counts)[owner[chosen]] - np.cumsum(sizes), sizes)]
        distances = abs(glyphs.centroids[mates] - glyphs.centroids[chosen[asking]])
        reach = NEARLY_STRAIGHT * tallest[owner[mates]] + (glyphs.sizes[mates] + glyphs.sizes[chosen[asking]]) / 4
        is_near = (distances <= reach) | (sizes[asking] == 2)
        return glyphs.moments[mates[is_near]].joined(asking[is_near], len(chosen))

    def _join_lines(self, first: Array, second: Array, gaps: Array) -> None:
        glyphs = self._glyphs
        # Letters lie side by side, so their centres are near too, which those of two lines are not.
        order = np.argsort(gaps + 0.3 * abs(glyphs.centroids[first] - glyphs.centroids[second]), kind="stable")
        ends, gaps = np.stack((first, second))[:, order], gaps[order]
        for _ in range(ROUNDS):
            self._check()
            low, high = np.sort(self._owner[ends], axis=0)
            # Only the nearest link between two runs is tried.
            nearest = np.sort(np.unique(low.astype(np.int64) * self._count + high, return_index=True)[1])
            nearest = nearest[low[nearest] != high[nearest]]
            ends, gaps = ends[:, nearest], gaps[nearest]
            good = ends[:, self._continue(ends, gaps)]
            if not good.size:
                return
            best = np.full(self._count, good.shape[1])
            np.minimum.at(best, self._owner[good].ravel(), np.tile(np.arange(good.shape[1]), 2))
            self._join(*good[:, (best[self._owner[good]] == np.arange(good.shape[1])).all(axis=0)])

    def _continue(self, ends: Array, gaps: Array) -> Mask:
        """Whether the runs of each two glyphs make one line."""
        chosen, index = np.unique(ends, return_inverse=True)
        near, index = self._around(chosen), index.reshape(ends.shape)
        is_letter, lengths = self._is_lone_letter(chosen, near), runs.length(near)
        is_word = (self._glyphs.bands[chosen] > 0) & (lengths > runs.WORD * runs.height(near)) & ~is_letter
        short, long = np.where(lengths[index[0]] < lengths[index[1]], index, index[::-1])
        height = runs.common_height(near[short], near[long], gaps, is_letter[short], is_letter[long])
        tallest = self._tallest()[self._owner[ends]]
        is_near = gaps <= _widest_gap(tallest, height, is_word[short] & is_word[long])
        fits = self._share_band(*ends) | ((height > 0) & is_near)
        fits &= runs.height(near[short] + near[long]) <= THICKEST_RUN * tallest.max(axis=0)  # or a heap would grow
        fits &= ~_is_dwarfed(near[index], is_word[index])
        whole = self._glyphs.moments.joined(self._owner, self._count)
        return fits & (runs.length(whole)[self._owner[ends]].sum(axis=0) <= LONGEST)

    def _is_lone_letter(self, chosen: Array, near: Moments) -> Mask:
        """Of those glyphs, with the parts of their runs that are near them."""
        glyphs = self._glyphs
        is_thin = runs.height(near) <= STROKE * glyphs.strokes[chosen] + 1
        is_short = glyphs.sizes[chosen] < runs.WORD * glyphs.breadths[chosen]
        return (near.area == glyphs.areas[chosen]) & (is_thin | is_short)

    def _share_band(self, first: Array, second: Array) -> Mask:
        bands = self._glyphs.bands
        return (bands[first] == bands[second]) & (bands[first] > 0)

    def _is_word(self) -> Mask:
        """For each run."""
        whole = self._glyphs.moments.joined(self._owner, self._count)
        return (runs.length(whole) > runs.WORD * runs.height(whole)) & (
            np.bincount(self._owner, minlength=self._count) > 1
        )

    def _tallest(self) -> Array:
        """The height of each run's highest glyph. A blot of several letters is as high as it is broad."""
        glyphs, tallest = self._glyphs, np.zeros(self._count)
        is_stroke = glyphs.breadths <= STROKE * glyphs.strokes + 2
        blot_share = np.interp(glyphs.sizes / glyphs.breadths, BLOT, (0, 1)) * ~is_stroke
        np.maximum.at(tallest, self._owner, glyphs.sizes + blot_share * (glyphs.breadths - glyphs.sizes))
        return tallest

    def _adopt_strays(self, first: Array, second: Array, gaps: Array) -> None:
        """Larger accents, minus and degree signs, and broken-off serifs, which are too low to continue a line."""
        whole = self._glyphs.moments.joined(self._owner, self._count)
        is_first = whole.area[self._owner[first]] < whole.area[self._owner[second]]
        stray, host = np.where(is_first, (first, second), (second, first))
        height = self._tallest()[self._owner[host]]
        lengths, breadths = runs.length(whole)[self._owner[stray]], runs.height(whole)[self._owner[stray]]
        is_dash = (lengths < height) & (breadths < DASH * height)
        fits = (is_dash | (lengths < STRAY_SIZE * height)) & (gaps < STRAY_GAP * (height - BLUR))
        order = np.flatnonzero(fits)[np.argsort(gaps[fits], kind="stable")]
        nearest = order[np.unique(self._owner[stray[order]], return_index=True)[1]]
        self._join(stray[nearest], host[nearest])
