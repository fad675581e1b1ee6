"""Three layers by area; words from the middle one, completed from the last and the first."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...feedback import Feedback
from ..method import Array, Layers, Mask, Method, Patch
from ..steps.ink import Binarizer
from ..steps.letters import letter_size, members
from ..steps.morphology import Components, grow, square
from .layering import mean_area, thinned, valley
from .nodes import Graph, knee, knots
from .profiles import Glyphs, grouped
from .strips import REACH, reconstructed, searched


def words(glyphs: Glyphs, letter: int) -> list[Array]:
    """The pixels of each group that is more than a lone shape or a row of dashes."""
    groups = grouped(glyphs)
    shaped = (glyphs.minor > 0.25 * glyphs.major) & (glyphs.counts > 1.2 * glyphs.major) & (glyphs.major > 0.5 * letter)
    letters = np.bincount(groups, shaped * np.where(glyphs.counts > 2.2 * glyphs.major, 2, 1), len(glyphs))
    is_word = (letters >= 2) & (letters >= 0.4 * np.bincount(groups, minlength=len(glyphs)))
    owners = np.repeat(groups, glyphs.counts)
    points = glyphs.points[is_word[owners]]
    found = (points[word] for word in members(owners[is_word[owners]]))
    return [word for word in found if _breadth(word) > 0.3 * letter]


def _breadth(points: Array) -> float:
    offsets = points - points.mean()
    return float(np.sqrt(6 * abs(np.mean(np.abs(offsets) ** 2) - abs(np.mean(offsets**2)))))


class ComponentLayers(Method):
    def survey(self, sample: Sequence[Patch], feedback: Feedback) -> None:
        self.binarize = Binarizer.survey(self, sample, feedback)
        inks = [self.binarize(patch.rgb) & patch.valid for patch in sample]
        letter = self.derive("LETTER_SIZE", lambda: letter_size(inks), feedback)
        layers = [Components.of(thinned(ink, letter)) for ink in inks]
        feedback.check()
        areas = np.concatenate([parts.areas[1:] for parts in layers])
        small = self.derive("SMALL_AREA", lambda: valley(areas, letter), feedback)
        large = self.derive("LARGE_AREA", lambda: mean_area(areas, small, letter), feedback)
        weights = np.concatenate([Graph.of(parts.mask(parts.areas > large), 2 * letter).weights for parts in layers])
        self.derive("EDGE_WEIGHT", lambda: round(knee(weights), 4), feedback)
        length = sum(int(parts.areas.sum()) for parts in layers)
        self._stroke = int(np.clip(round(sum(map(np.count_nonzero, inks)) / max(1, length) * 0.75), 2, 12))
        self.margin = min(512, self.binarize.window // 2 + (REACH + 5) * letter)

    def stages(self, patch: Patch) -> dict[str, Mask]:
        letter, small, large = (self.settings[name] for name in ("LETTER_SIZE", "SMALL_AREA", "LARGE_AREA"))
        ink = self.binarize(patch.rgb)
        parts = Components.of(thinned(ink, letter))
        is_middle = (parts.areas >= small) & (parts.areas <= large)
        middle, last = parts.mask(is_middle), parts.mask(parts.areas > large)
        found, grouped = words(Glyphs.of(parts, is_middle), letter), np.zeros_like(ink)
        for word in found:
            grouped[word.imag.astype(int), word.real.astype(int)] = True
        knotted = knots(last, Graph.of(last, 2 * letter), self.settings["EDGE_WEIGHT"], 2.5 * letter)
        shaped = knotted | (middle & ~grouped)
        markers = grouped | searched(found, shaped, 4 * letter)
        blots = Components.of(ink)
        dots = (blots.count(middle | last) == 0) & (blots.count(grow(markers, square(letter // 3))) > 0)
        whole = blots.mask(dots | (blots.count(grouped) > 0))
        text = whole | reconstructed(markers, ink, self._stroke)
        return {"ink": ink, "middle": middle, "last": last, "groups": grouped, "knots": knotted, "text": text}

    def separate(self, patch: Patch) -> Layers:
        stages = self.stages(patch)
        return Layers(stages["text"], stages["ink"] & ~stages["text"]).cut(patch.core)
