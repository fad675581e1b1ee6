"""What is known of runs of glyphs, as rows for the judge. Lengths are in the heights of their letters."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..method import Array
from ..steps.components import Moments, band_width
from .glyphs import Glyphs
from .links import Links

NEARLY_STRAIGHT = 3.5  # heights, along which even a curved label is
SLACK = 1 / 6  # variance that keeps a hairline's height from counting for much


def _height(run: Moments, heading: Array | None = None) -> Array:
    return band_width((run.minor_variance if heading is None else run.variance_across(heading)) + SLACK)


def _length(run: Moments) -> Array:
    return band_width(run.major_variance + SLACK)


def _axis(run: Moments) -> Array:
    """The square of its heading, as long as it is sure to have one."""
    return run.stretch / (run.spread + 1)


def signed_log(values: Array) -> Array:
    return np.arcsinh(4 * values) / 2


class Runs:
    """The glyphs as `owner` groups them. `inner_gaps` is, for each glyph, the widest that was joined at it."""

    def __init__(self, glyphs: Glyphs, owner: Array, inner_gaps: Array) -> None:
        self.glyphs, self.owner, self._inner_gaps = glyphs, owner, inner_gaps
        self.counts = np.bincount(owner)
        self.whole = glyphs.moments.joined(owner, len(self.counts))

    def _mean(self, values: Array) -> Array:
        return np.bincount(self.owner, values * self.glyphs.areas) / np.maximum(self.whole.area, 1)

    def _greatest(self, values: Array) -> Array:
        return np.maximum.reduceat(values[self._by_run], np.cumsum(self.counts) - self.counts)

    @cached_property
    def sizes(self) -> Array:
        """A letter's height, between that of a lone one and of a blot of several."""
        return self._mean(np.minimum(self.glyphs.sizes, 1.5 * self.glyphs.breadths + 2))

    @cached_property
    def given(self) -> Array:
        return self._mean(self.glyphs.given)

    @cached_property
    def _colours(self) -> Array:
        return np.column_stack([self._mean(channel) for channel in self.glyphs.colours.T])

    @cached_property
    def axes(self) -> Array:
        return _axis(self.whole)

    @cached_property
    def styles(self) -> Array:
        """What the labels of one kind share: a tone, two measures of hue, sizes, and how the separator takes them."""
        glyphs, tones = self.glyphs, self._colours.mean(axis=1)
        red, green, blue = self._colours.T
        sizes = np.log(self.sizes.clip(1)), np.log(self._mean(glyphs.strokes).clip(1)), self._mean(glyphs.heights)
        hues = (red - blue) / 2**0.5, (red + blue - 2 * green) / 6**0.5
        opinions = self._mean(glyphs.lead), self._mean(glyphs.worded)
        return np.column_stack((tones, *hues, *sizes, *opinions, self._fills)).astype(np.float32)

    @cached_property
    def _fills(self) -> Array:
        return np.log(self.whole.area.clip(1) / (_height(self.whole) * _length(self.whole)))

    @cached_property
    def gaps(self) -> Array:
        """(2, runs): the mean and the widest between its glyphs."""
        return np.stack((self._mean(self._inner_gaps), self._greatest(self._inner_gaps)))

    @cached_property
    def rows(self) -> Array:
        """Of each run by itself."""
        glyphs, sizes, whole = self.glyphs, self.sizes.clip(1), self.whole
        lengths = (self._mean(glyphs.strokes), _height(whole), _length(whole), self._greatest(glyphs.sizes))
        band_lengths = self._mean(abs(np.diff(glyphs.band_ends)[:, 0]) * (glyphs.bands > 0))
        return np.column_stack(
            (
                np.log(sizes / 12),
                *(np.log(values.clip(1) / sizes) for values in lengths),
                (self._mean(glyphs.heights) - np.log(sizes)).clip(-2, 2),
                np.log(self.counts.clip(1)),
                self._fills,
                self.axes.real,
                *signed_log(self.gaps / sizes),
                np.log1p(band_lengths / _length(whole)),
                np.bincount(self.owner, glyphs.banded) / whole.area.clip(1),
                self._mean(glyphs.worded) / 4,
                self._mean(glyphs.lead) / 4,
                self._greatest(glyphs.lead) / 4,
                self._mean(glyphs.lined),
            )
        ).astype(np.float32)

    def _around(self, chosen: Array) -> Moments:
        """For each of these glyphs, the part of its run that is near it."""
        glyphs, owner, counts = self.glyphs, self.owner, self.counts
        order, sizes = self._by_run, counts[owner[chosen]]
        asking = np.repeat(np.arange(len(chosen)), sizes)
        mates = order[np.arange(sizes.sum()) + np.repeat(np.cumsum(counts)[owner[chosen]] - np.cumsum(sizes), sizes)]
        distances = abs(glyphs.centroids[mates] - glyphs.centroids[chosen[asking]])
        reach = NEARLY_STRAIGHT * (self.sizes + self.gaps[0])[owner[mates]]
        is_near = distances <= reach + (glyphs.sizes[mates] + glyphs.sizes[chosen[asking]]) / 4
        return glyphs.moments[mates[is_near]].joined(asking[is_near], len(chosen))

    @cached_property
    def _by_run(self) -> Array:
        return np.argsort(self.owner, kind="stable")

    def lighter_first(self, ends: Array) -> Array:
        """(2, links): first the glyph whose run has less ink."""
        return np.where(np.less_equal(*self.whole.area[self.owner[ends]]), ends, ends[::-1])

    def pair_rows(self, links: Links, chosen: Array) -> Array:
        """Of the two runs of each chosen link, the one with less ink first."""
        glyphs, ends = self.glyphs, self.lighter_first(links.ends[:, chosen])
        runs, gaps = self.owner[ends], links.gaps[chosen]
        unique, index = np.unique(ends, return_inverse=True)
        near = self._around(unique)[index.reshape(ends.shape)]
        small, large, size = near[0], near[1], self.sizes[runs].mean(axis=0)
        both, chord = small + large, np.exp(1j * np.angle(small.centre - large.centre))
        step = glyphs.centroids[ends[0]] - glyphs.centroids[ends[1]] + 1e-6
        band = np.diff(glyphs.band_ends[ends])[..., 0] * (glyphs.bands[ends] > 0)
        band_axes = (band / (abs(band) + size)) ** 2 * (step.conj() / abs(step)) ** 2
        turns, offsets = _axis(near) / chord**2, (small.centre - large.centre) / near.heading
        heights = (*_height(near), *_length(near), *_height(near, chord), _height(both), _length(both))
        difference = np.subtract(*self._colours[runs])
        tone = difference.mean(axis=1)
        return np.column_stack(
            (
                *self.rows[runs],
                links.surroundings[chosen],
                signed_log(gaps / size),
                *signed_log((gaps - self.gaps[0, runs]) / size),
                *(np.log(values / size) for values in (abs(step) + 1, *heights)),
                *np.log(glyphs.sizes[ends] / size),
                *np.log(glyphs.breadths[ends] / size),
                *signed_log(abs(offsets.imag) / size),
                signed_log(abs((step / large.heading).imag) / size),
                signed_log(abs((step / both.heading).imag) / size),
                *turns.real,
                *abs(turns.imag),
                abs(turns.imag.sum(axis=0)),  # on one arc, the two turn equally from their chord
                (_axis(small) * _axis(large).conj()).real,
                (chord**2).real,
                (chord**4).real,
                *band_axes.real,
                np.equal(*glyphs.bands[ends]) & (glyphs.bands[ends[0]] > 0),
                *(glyphs.worded[ends] / 4),
                abs(np.log(np.divide(*self.sizes[runs]))),
                abs(np.subtract(*glyphs.heights[ends])).clip(max=2),
                abs(np.log(np.divide(*glyphs.strokes[ends]))),
                np.log1p(abs(tone) / 20),
                np.log1p(np.linalg.norm(difference - tone[:, None], axis=1) / 10),
            )
        ).astype(np.float32)
