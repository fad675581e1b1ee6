"""A run or a link among its neighbours. Lettering is like the sure labels around it; a sign is like other signs."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..method import Array, Mask
from ..steps.attention import Scene
from .evidence import Runs, signed_log
from .links import Links
from .places import Places

SURE = 2  # log-odds of being lettering
AROUND_RUN, AROUND_LINK = (20, 12), (12, 12)  # the sure runs that are shown; and the other runs, or the glyphs
REACH, REACH_IN_SIZES = 250, 5  # pixels, and so many letters more


class Neighbourhood:
    """`odds` are those of each run being lettering, by its own evidence."""

    def __init__(self, runs: Runs, odds: Array) -> None:
        self._runs, self._odds, self._centres = runs, odds.clip(-6, 6), runs.whole.centre

    @cached_property
    def _sure(self) -> Places:
        return Places(self._centres, np.flatnonzero(self._odds > SURE))

    @cached_property
    def _others(self) -> Places:
        return Places(self._centres, np.flatnonzero(self._odds <= SURE))

    @cached_property
    def _kinds(self) -> Array:
        """What is shown of a run that is a neighbour."""
        runs = self._runs
        spacing = signed_log(runs.gaps[0] / runs.sizes.clip(1))
        return np.column_stack((self._odds, np.log(runs.counts.clip(1)), abs(runs.axes), spacing)).astype(np.float32)

    def _unlike(self, runs: Array, others: Array) -> Array:
        differences = self._runs.styles[runs, None] - self._runs.styles[others]
        tone, hue = differences[..., 0], np.hypot(differences[..., 1], differences[..., 2])
        return np.dstack((np.arcsinh(tone / 20), np.log1p(hue / 8), differences[..., 3:]))

    def _placed(self, others: Array, offsets: Array, headings: Array, sizes: Array) -> tuple[Array, Mask]:
        """How they lie from subjects of those headings and sizes, and whether they are within reach."""
        seen, distances = offsets / (headings * sizes)[:, None], abs(offsets)
        turns = self._runs.axes[others] / headings[:, None] ** 2
        rows = np.log1p(distances), np.arcsinh(seen.real), np.arcsinh(2 * abs(seen.imag)), turns.real
        is_there = (others >= 0) & (distances < REACH + REACH_IN_SIZES * sizes[:, None])
        return np.dstack((np.dstack(rows).astype(np.float32), self._kinds[others])), is_there

    def of_runs(self, chosen: Array) -> Scene:
        runs, centres = self._runs, self._centres[chosen]
        others = np.hstack((self._sure.nearest(centres, AROUND_RUN[0]), self._others.nearest(centres, AROUND_RUN[1])))
        offsets = self._centres[others] - centres[:, None]
        placed, is_there = self._placed(others, offsets, runs.whole.heading[chosen], runs.sizes[chosen].clip(1))
        placed[..., 1] = abs(placed[..., 1])  # a run has no front
        own = np.column_stack((runs.rows[chosen], self._odds[chosen]))
        return Scene(own, np.dstack((placed, self._unlike(chosen, others))), is_there & (others != chosen[:, None]))

    def of_links(self, links: Links, chosen: Array, rows: Array) -> Scene:
        """`rows` are the links' own evidence."""
        runs, glyphs = self._runs, self._runs.glyphs
        ends = runs.lighter_first(links.ends[:, chosen])
        pairs, (starts, stops) = runs.owner[ends], glyphs.centroids[ends]
        middles, headings = (starts + stops) / 2, np.exp(1j * np.angle(stops - starts))
        sure, near = self._sure.nearest(middles, AROUND_LINK[0]), links.letters.nearest(middles, AROUND_LINK[1])
        others = np.hstack((sure, np.where(near >= 0, runs.owner[near], -1)))
        offsets = np.hstack((self._centres[sure], glyphs.centroids[near])) - middles[:, None]
        sizes = runs.sizes[pairs].mean(axis=0).clip(1)
        placed, is_there = self._placed(others, offsets, headings, sizes)
        is_glyph = np.broadcast_to(np.arange(others.shape[1]) >= sure.shape[1], others.shape)
        glyph_sizes = np.hstack((np.zeros(sure.shape), np.log(glyphs.sizes[near] / sizes[:, None])))
        flags = np.dstack((is_glyph, glyph_sizes, *(others == run[:, None] for run in pairs))).astype(np.float32)
        around = np.dstack((placed, flags, *(self._unlike(run, others) for run in pairs)))
        return Scene(np.column_stack((rows, *self._odds[pairs])), around, is_there)
