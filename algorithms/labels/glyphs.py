"""The connected pieces of lettering, measured."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property

import cv2
import numpy as np

from ..method import Array, Mask
from ..steps.components import Components, Moments, Regions
from ..steps.morphology import as_bytes, grow, square
from . import opinion
from .bands import BandParts, bands_by_blot, whole_bands
from .sheet import BAND, FLAGS, HEIGHT, IN_BAND, LEAD, LINE, TEXT, Sheet

SQUARE, OVERLAP = 1792, 384  # a longer piece than the overlap may be cut
RIM = 4  # pixels before a square, which its glyphs' measures reach into
FINEST = 1 / 128  # of a pixel. Sums of such parts are exact, so a glyph measures the same wherever it lies.
WAYS = np.round(np.exp(1j * np.arange(12) * np.pi / 12) / FINEST) * FINEST  # unit steps through half a turn
THINNEST = 1.5  # pixels
LARGE, UNWORDED = 56, -2  # pixels of breadth, and log-odds of a band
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
    midway: Mask  # for each of those, whether it lies in the middle half of a line of text
    low: Array  # the least and greatest reach along each of WAYS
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
    # What the separator said of their pixels, in the mean:
    worded: Array  # the log-odds of a band
    lead: Array  # those of text, over the cut
    heights: Array  # the log of their line's height in pixels
    lined: Array  # the share that a line touches
    given: Array  # the share that is text because the user says so

    @classmethod
    def in_square(cls, sheet: Sheet, top: int, left: int) -> tuple[Glyphs, BandParts]:
        """Those whose box starts in the square. Their bands are the square's own, until they are put `together`."""
        top, left = top - RIM, left - RIM
        planes = sheet.read(
            top, left, *(min(SQUARE + OVERLAP, end - start) for end, start in zip(sheet.end, (top, left)))
        )
        rgb, flags = cv2.merge(list(planes[:FLAGS])), planes[FLAGS]
        text = flags & TEXT > 0
        parts = Components.of(text)
        owned = ((parts.boxes[:, :2] >= RIM) & (parts.boxes[:, :2] < SQUARE + RIM)).all(axis=1) & (parts.areas > 0)
        regions = parts.regions(owned)
        moments, leads = regions.moments, regions.pick(planes[LEAD])
        x, y = regions.columns + left, regions.rows + top
        spans = [regions.span((x + 0.5) * way.real + (y + 0.5) * way.imag) for way in WAYS]
        low, high = np.transpose(spans, (1, 2, 0)).astype(np.float32)
        depths = regions.pick(cv2.distanceTransform(as_bytes(text), cv2.DIST_L2, 3))
        all_bands = Components.of(flags & IN_BAND > 0)
        bands, banded = (values[owned] for values in bands_by_blot(parts, all_bands))
        band_parts = BandParts.of(all_bands, top, left, SQUARE)
        band_odds = opinion.odds(regions.pick(planes[BAND]))
        glyphs = cls(
            pixels=np.column_stack((x, y)).astype(np.int32),
            midway=band_odds > 0,
            low=low - 0.5,
            high=high + 0.5,
            strokes=np.maximum(THINNEST, 4 * regions.mean(depths) - 2),
            colours=_inks(regions, rgb, depths),
            areas=moments.area,
            centroids=np.round(moments.centre / FINEST) * FINEST + complex(left, top),
            spreads=moments.spread,
            stretches=moments.stretch,
            bands=bands,
            banded=banded,
            band_ends=band_parts.ends[bands],
            worded=regions.mean(band_odds),
            lead=regions.mean(np.where(leads == opinion.GIVEN, opinion.USUAL_LEAD, opinion.odds(leads))),
            heights=opinion.log_height(regions.mean(regions.pick(planes[HEIGHT]))),
            lined=regions.mean(regions.pick(grow(flags & LINE > 0, square(1)))),
            given=regions.mean(leads == opinion.GIVEN),
        )
        return glyphs, band_parts

    @classmethod
    def together(cls, squares: Sequence[tuple[Glyphs, BandParts]]) -> Glyphs:
        parts, band_parts = zip(*squares)
        glyphs = cls(*(np.concatenate([getattr(part, field.name) for part in parts]) for field in fields(cls)))
        numbers, ends = whole_bands(band_parts)
        starts = np.cumsum([0, *(len(bands.ends) for bands in band_parts[:-1])])
        own = glyphs.bands + np.repeat(starts, list(map(len, parts)))
        glyphs = replace(glyphs, bands=np.where(glyphs.bands > 0, numbers[own] + 1, 0), band_ends=ends[own])
        return glyphs._with_large_ones_unbanded()

    def _with_large_ones_unbanded(self) -> Glyphs:
        """The separator finds them in its coarse pass. The bands and heights that it gives there are of mere scraps."""
        is_large = (self.breadths > LARGE) & (self.worded < UNWORDED)
        return replace(
            self,
            midway=self.midway & ~np.repeat(is_large, self.areas),
            bands=self.bands * ~is_large,
            banded=self.banded * ~is_large,
            worded=np.where(is_large, -opinion.MOST_ODDS, self.worded),
            heights=np.where(is_large, np.log(np.minimum(self.sizes, 1.5 * self.breadths)), self.heights),
        )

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

    def pixel_indices(self, group: Array) -> Array:
        areas = self.areas[group]
        return np.arange(areas.sum()) + np.repeat(self._ends[group] - np.cumsum(areas), areas)

    def points(self, group: Array) -> Array:
        """The middles of these glyphs' pixels, as x + iy."""
        x, y = self.pixels[self.pixel_indices(group)].T
        return x + 1j * y + (0.5 + 0.5j)

    def corner(self, group: Array) -> tuple[int, int]:
        """The top and left of their box."""
        least = self.low[group].min(axis=0)
        return round(least[len(WAYS) // 2]), round(least[0])

    def gaps(self, first: Array, second: Array) -> Array:
        """Distances between convex hulls; negative where they overlap."""
        return np.maximum(self.low[first] - self.high[second], self.low[second] - self.high[first]).max(axis=-1)
