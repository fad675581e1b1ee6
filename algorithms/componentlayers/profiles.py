"""The middle layer: distance profiles, and the groups that they chain into. Places are complex numbers, x + iy."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..method import Array, Mask
from ..steps.components import Components, Moments, Regions, band_width, ellipse_axis
from ..steps.letters import chains, members

NEIGHBOURS = 8
SIZE_RATIO = 3  # a glyph takes no neighbour that is this many times smaller
# A letter's skeleton is no dash: its minor axis and its length, as shares of its major axis.
ROUNDED, WINDING, VERY_WINDING = 0.25, 1.2, 2.2
SMALLEST_LETTER, THINNEST_WORD = 0.5, 0.3  # letters
FEWEST_LETTERS, LETTER_SHARE = 2, 0.4  # in a word


@dataclass(frozen=True)
class Glyphs:
    pixels: Regions
    major: Array  # axis lengths
    minor: Array

    @classmethod
    def of(cls, parts: Components, chosen: Mask) -> Glyphs:
        pixels = parts.regions(chosen)
        return cls(pixels, ellipse_axis(pixels.moments.major_variance), ellipse_axis(pixels.moments.minor_variance))

    def __len__(self) -> int:
        return len(self.pixels)

    @property
    def tops(self) -> Array:
        return self.pixels.points[self.pixels.starts]

    @property
    def bottoms(self) -> Array:
        return self.pixels.points[self.pixels.starts + self.pixels.areas - 1]

    def letter_counts(self, letter: int) -> Array:
        """0 for a dash or a speck, 1 for what may be a letter, and 2 for what may be several."""
        winding = self.pixels.areas / np.maximum(self.major, 1)
        is_shaped = (self.minor > ROUNDED * self.major) & (winding > WINDING) & (self.major > SMALLEST_LETTER * letter)
        return is_shaped * np.where(winding > VERY_WINDING, 2, 1)


def distance_profiles(glyphs: Glyphs, others: Array) -> tuple[Array, Array]:
    """Distances from each glyph's foot to the feet of its row of `others`: along its base line, and across it."""
    upright = np.exp(1j * np.angle(glyphs.tops - glyphs.bottoms))
    offsets = (glyphs.bottoms[others] - glyphs.bottoms[:, None]) / upright[:, None]
    return np.abs(offsets.imag), np.abs(offsets.real)


def grouped(glyphs: Glyphs) -> Array:
    """The group of each glyph."""
    count = len(glyphs)
    if count < 2:
        return np.arange(count)
    feet = np.column_stack((glyphs.bottoms.real, glyphs.bottoms.imag))
    others = cKDTree(feet).query(feet, min(count, NEIGHBOURS + 1))[1]
    along, across = distance_profiles(glyphs, others)
    near = (along <= glyphs.major[:, None]) & (across <= glyphs.minor[:, None])
    near &= glyphs.major[others] * SIZE_RATIO >= glyphs.major[:, None]
    first, column = np.nonzero(near)
    return chains(count, first, others[first, column])


def words(glyphs: Glyphs, letter: int) -> list[Array]:
    """The pixels of each group that is more than a lone shape or a row of dashes."""
    groups = grouped(glyphs)
    letters = np.bincount(groups, glyphs.letter_counts(letter), len(glyphs))
    is_word = (letters >= FEWEST_LETTERS) & (letters >= LETTER_SHARE * np.bincount(groups, minlength=len(glyphs)))
    owners = glyphs.pixels.for_each_pixel(groups)
    points, owners = glyphs.pixels.points[is_word[owners]], owners[is_word[owners]]
    found = (points[word] for word in members(owners))
    return [word for word in found if band_width(Moments.of(word).minor_variance) > THINNEST_WORD * letter]
