"""The connected pieces of lettering, measured."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property

import cv2
import numpy as np

from ..method import Array
from ..steps.components import Components, Moments, Regions
from ..steps.morphology import as_bytes
from .bands import bands_by_blot, ends_of
from .sheet import IN_BAND, IN_WORD, SURE, TEXT, Sheet

SQUARE, OVERLAP = 1792, 384  # a longer piece than the overlap may be cut
MOST_SQUARES = 1000  # across a map
ANGLES = np.arange(12) * np.pi / 12
THINNEST = 1.5  # pixels
CORE = 0.93  # share of a glyph's greatest contrast from which a pixel shows the ink's own colour


def _inks(regions: Regions, rgb: Array, depths: Array) -> Array:
    """The colour of each one's pixels that differ most from its rim, which blends with the ground."""
    colours = regions.pick(rgb).astype(np.float32)
    tones = colours.sum(axis=1)
    around = regions.pick(cv2.blur(rgb, (7, 7))).sum(axis=1, dtype=np.float32)
    is_light = regions.total((tones - around) / depths**2) > 0
    tones *= regions.for_each_pixel(np.where(is_light, 1, -1))
    weakest, strongest = regions.span(tones)
    is_core = tones >= regions.for_each_pixel(weakest + CORE * (strongest - weakest))
    return regions.total(colours * is_core[:, None]) / regions.total(is_core)[:, None]


@dataclass(frozen=True)
class Glyphs:
    pixels: Array  # x and y of all their pixels, glyph after glyph
    low: Array  # the least and greatest reach along each of ANGLES
    high: Array
    strokes: Array  # widths
    colours: Array  # of the ink
    areas: Array
    centroids: Array  # x + iy
    spreads: Array  # the mean of the offsets' squared lengths
    stretches: Array  # and of their complex squares
    bands: Array  # a number that the glyphs of one word band share; 0 outside any
    banded: Array  # pixels in that band
    band_ends: Array  # (glyphs, 2), as x + iy
    worded: Array  # pixels that the model takes for part of a word
    sure: Array  # pixels that it is sure are text

    @classmethod
    def in_square(cls, sheet: Sheet, top: int, left: int) -> Glyphs:
        """Those whose box starts in the square."""
        number = top // SQUARE * MOST_SQUARES + left // SQUARE
        top, left = top - 1, left - 1
        rgb, flags = sheet.read(
            top, left, *(min(SQUARE + OVERLAP, end - start) for end, start in zip(sheet.end, (top, left)))
        )
        text = flags & TEXT > 0
        parts = Components.of(text)
        owned = ((parts.boxes[:, :2] > 0) & (parts.boxes[:, :2] <= SQUARE)).all(axis=1) & (parts.areas > 0)
        regions = parts.regions(owned)
        moments, own_flags = regions.moments, regions.pick(flags)
        x, y = regions.columns + left, regions.rows + top
        spans = [regions.span((x + 0.5) * np.cos(angle) + (y + 0.5) * np.sin(angle)) for angle in ANGLES]
        low, high = np.transpose(spans, (1, 2, 0)).astype(np.float32)
        depths = regions.pick(cv2.distanceTransform(as_bytes(text), cv2.DIST_L2, 3))
        all_bands = Components.of(flags & IN_BAND > 0)
        bands, banded = (values[owned] for values in bands_by_blot(parts, all_bands))
        return cls(
            pixels=np.column_stack((x, y)).astype(np.int32),
            low=low - 0.5,
            high=high + 0.5,
            strokes=np.maximum(THINNEST, 4 * regions.mean(depths) - 2),
            colours=_inks(regions, rgb, depths),
            areas=moments.area,
            centroids=moments.centre + complex(left, top),
            spreads=moments.spread,
            stretches=moments.stretch,
            bands=np.where(bands > 0, bands + number * SQUARE**2, 0),
            banded=banded,
            band_ends=ends_of(all_bands)[bands] + complex(left, top),
            worded=regions.total(own_flags & IN_WORD > 0),
            sure=regions.total(own_flags & SURE > 0),
        )

    @classmethod
    def together(cls, parts: Sequence[Glyphs]) -> Glyphs:
        return cls(*(np.concatenate([getattr(part, field.name) for part in parts]) for field in fields(cls)))

    def __len__(self) -> int:
        return len(self.areas)

    @property
    def moments(self) -> Moments:
        return Moments(self.areas, self.centroids, self.spreads, self.stretches)

    @cached_property
    def sizes(self) -> Array:
        return (self.high - self.low).max(axis=1)

    @cached_property
    def breadths(self) -> Array:
        return (self.high - self.low).min(axis=1)

    @cached_property
    def _ends(self) -> Array:
        return np.cumsum(self.areas)

    def points(self, group: Array) -> Array:
        """The middles of these glyphs' pixels, as x + iy."""
        areas = self.areas[group]
        x, y = self.pixels[np.arange(areas.sum()) + np.repeat(self._ends[group] - np.cumsum(areas), areas)].T
        return x + 1j * y + (0.5 + 0.5j)

    def corner(self, group: Array) -> tuple[int, int]:
        """The top and left of their box."""
        least = self.low[group].min(axis=0)
        return round(least[len(ANGLES) // 2]), round(least[0])

    def gaps(self, first: Array, second: Array) -> Array:
        """Distances between convex hulls; negative where they overlap."""
        return np.maximum(self.low[first] - self.high[second], self.low[second] - self.high[first]).max(axis=-1)
