"""Smooth, quantize, rank the rare layers, and take the chosen ones with their edges."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...errors import ParameterError
from ...feedback import Feedback
from ...i18n import tr
from ..method import Array, Band, Layers, Mask, Method, Patch
from ..steps.components import Components
from ..steps.ink import STROKE_RADIUS, VISIBLE, depth, detect_polarity
from ..steps.morphology import grow, square
from . import NO_LAYER
from .colours import REACH, Palette, mean_shift
from .layers import EDGE_STEPS, candidates, chosen, lettered_area, with_edges, without_largest

SURELY_NO_WORD = 256  # pixels; no tile need see more of the largest component than this


class ColourQuantization(Method):
    alignment, bytes_per_pixel = 2, 40

    def survey(self, sample: Sequence[Patch], feedback: Feedback) -> None:
        polarity = self.derive("POLARITY", lambda: detect_polarity(sample), feedback)
        smooth = []
        for patch in sample:
            feedback.check()
            smooth.append(mean_shift(patch.rgb, self.settings["COLOUR_RADIUS"]))
        pixels = np.concatenate([rgb[patch.valid] for rgb, patch in zip(smooth, sample)])
        self.palette = Palette.fit(pixels if len(pixels) else smooth[0][0], self.settings["COLOURS"])
        views = [(self.palette(rgb), depth(p.rgb, polarity, STROKE_RADIUS)) for rgb, p in zip(smooth, sample)]
        self.ranking = self._rank(views, feedback)
        self.chosen = self._parse(
            self.derive("TEXT_LAYERS", lambda: ",".join(map(str, chosen(self.ranking))), feedback)
        )
        self.margin = REACH + 2 * STROKE_RADIUS + 2 * EDGE_STEPS + 1
        if self.settings["REMOVE_LARGEST"]:
            parts = [Components.of(self._text(*view)) for view in views]
            largest = max(parts, key=lambda found: found.areas.max())
            self._largest = min(int(largest.sizes[largest.areas.argmax()]), SURELY_NO_WORD)
            self.margin += self._largest

    def _rank(self, views: list[tuple[Array, Array]], feedback: Feedback) -> dict[int, float]:
        """The candidates, most text-like first, with the share of each that is lettered."""
        likeness = {}
        for layer in candidates(self.palette.shares):
            area = sum(np.count_nonzero(numbers == layer) for numbers, _ in views)
            likeness[layer] = sum(lettered_area(numbers == layer, deep) for numbers, deep in views) / area
        ranking = dict(sorted(likeness.items(), key=lambda item: -item[1]))
        for layer in (*ranking, *(n + 1 for n in range(len(self.palette.shares)) if n + 1 not in ranking)):
            colour, share = self.palette.colours[layer - 1].tobytes().hex(), f"{self.palette.shares[layer - 1]:.2%}"
            line = tr("Layer {layer}: #{colour}, {share} of the map", layer=layer, colour=colour, share=share)
            if layer in ranking:
                line += "; " + tr("a candidate, {share} text-like", share=f"{ranking[layer]:.0%}")
            feedback.info(line)
        return ranking

    def _parse(self, listed: str) -> list[int]:
        if listed.lower() == NO_LAYER:
            return []
        words, count = re.split(r"[,;،\s]+", listed.strip(",; ")) if listed else [], len(self.palette.shares)
        if not all(word.isdecimal() and 1 <= int(word) <= count for word in words):
            message = tr(
                "TEXT_LAYERS is {value}; give numbers from 1 to {count}, such as 1,2.", value=listed, count=count
            )
            raise ParameterError(message)
        return [int(word) for word in words]

    def _text(self, numbers: Array, deep: Array) -> Mask:
        return with_edges(np.take(np.isin(np.arange(256), self.chosen), numbers), deep)

    def describe(self, extra: str) -> Band:
        return Band(nodata=0, colours={n: (*rgb, 255) for n, rgb in enumerate(self.palette.colours.tolist(), 1)})

    def separate(self, patch: Patch) -> Layers:
        numbers = self.palette(mean_shift(patch.rgb, self.settings["COLOUR_RADIUS"]))
        deep = depth(patch.rgb, self.settings["POLARITY"], STROKE_RADIUS)
        layer = self._text(numbers, deep)
        text = without_largest(layer, self._largest) if self.settings["REMOVE_LARGEST"] else layer
        graphics = (layer | (deep > VISIBLE)) & ~grow(text, square(1))
        return Layers(text, graphics, dict.fromkeys(self.wanted, numbers)).cut(patch.core)
