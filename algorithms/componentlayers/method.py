"""Three layers by area; words from the middle one, completed from the last and the first."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...feedback import Feedback
from ...i18n import tr
from ..method import Array, Band, Layers, Mask, Method, Patch
from ..steps.components import Components
from ..steps.ink import Binarizer
from ..steps.letters import letter_like, letter_size
from ..steps.morphology import grow, square
from .layering import FIRST, LAST, MIDDLE, layers, mean_area, thinned, valley
from .nodes import Graph, knee, knots
from .profiles import Glyphs, words
from .strips import REACH, reconstructed, searched

# In letters:
LONGEST_EDGE, LONGEST_BRANCH, TALLEST_STRIP, LONGEST_GLYPH, DOT_REACH = 2, 2.5, 4, 8, 1 / 3
SHORT_WORD, TALLEST_KNOT = 14, 2  # of thinned length, and of height
WINDING = 2  # how many times its own size a knot of letters is long
STROKE_SHARE, STROKE_LIMITS = 0.75, (2, 12)  # of the mean stroke width, and pixels
WIDEST_MARGIN = 512
LAYER_COLOURS = {
    0: (255, 255, 255, 255),
    FIRST: (150, 150, 150, 255),
    MIDDLE: (215, 25, 28, 255),
    LAST: (20, 60, 140, 255),
}


@dataclass(frozen=True)
class Stages:
    ink: Mask
    layers: Array  # of the skeleton's pixels
    knots: Mask
    groups: Mask
    text: Mask

    def inked_layers(self) -> Array:
        """Each blot of ink in the layer of its skeleton."""
        blots = Components.of(self.ink)
        numbers = np.where(blots.areas > 0, FIRST, 0).astype(np.uint8)
        for layer in (MIDDLE, LAST):
            numbers[(blots.count(self.layers == layer) > 0) & (blots.areas > 0)] = layer
        return numbers[blots.labels]


def with_dots(markers: Mask, groups: Mask, ink: Mask, beyond_first: Mask, reach: int) -> Mask:
    """The whole blots of the grouped letters, and those of the first layer within `reach` of any marker."""
    blots = Components.of(ink)
    is_dot = (blots.count(beyond_first) == 0) & (blots.count(grow(markers, square(reach))) > 0)
    return blots.mask(is_dot | (blots.count(groups) > 0))


def _drawn(found: list[Array], shape: tuple[int, ...]) -> Mask:
    mask, points = np.zeros(shape, bool), np.concatenate([np.empty(0, complex), *found])
    mask[points.imag.astype(int), points.real.astype(int)] = True
    return mask


def _words_on_lines(knotted: Mask, letter: int) -> list[Array]:
    """Where all of a word touches lines, its knots are all that there is to group."""
    parts = Components.of(knotted)
    is_low = parts.boxes[:, 2:].min(axis=1) < TALLEST_KNOT * letter
    is_lettered = is_low & (parts.sizes <= LONGEST_GLYPH * letter) & (parts.areas > WINDING * parts.sizes)
    return words(Glyphs.of(parts, is_lettered), letter)


class ComponentLayers(Method):
    def survey(self, sample: Sequence[Patch], feedback: Feedback) -> None:
        self.binarize = Binarizer.survey(self, sample, feedback)
        inks = [self.binarize(patch.rgb) & patch.valid for patch in sample]
        letter = self.derive("LETTER_SIZE", lambda: letter_size(inks), feedback)
        skeletons = [Components.of(thinned(ink, letter)) for ink in inks]
        feedback.check()
        areas = np.concatenate([parts.areas[1:] for parts in skeletons])
        small = self.derive("SMALL_AREA", lambda: valley(areas, letter), feedback)
        large = self.derive("LARGE_AREA", lambda: mean_area(areas, small), feedback)
        graphs = (Graph.of(parts.mask(parts.areas > large), LONGEST_EDGE * letter) for parts in skeletons)
        self.derive("EDGE_WEIGHT", lambda: round(knee(np.concatenate([g.weights for g in graphs])), 4), feedback)
        mean_stroke = sum(map(np.count_nonzero, inks)) / max(1, areas.sum())
        self._stroke = int(np.clip(round(STROKE_SHARE * mean_stroke), *STROKE_LIMITS))
        self.margin = min(WIDEST_MARGIN, self.binarize.window // 2 + max(REACH + 5, LONGEST_GLYPH) * letter)
        if count := sum(map(self._too_large, inks)):
            message = tr(
                "{count} shapes like letters are too large for LETTER_SIZE {size}, and go to the graphics; "
                "raise it if they are text.",
                count=count,
                size=letter,
            )
            feedback.warn(message)

    def _too_large(self, ink: Mask) -> int:
        blots = Components.of(ink)
        return int((letter_like(blots) & (blots.sizes > LONGEST_GLYPH * self.settings["LETTER_SIZE"])).sum())

    def describe(self, extra: str) -> Band:
        return Band(colours=LAYER_COLOURS)

    def stages(self, patch: Patch) -> Stages:
        letter, small, large = (self.settings[name] for name in ("LETTER_SIZE", "SMALL_AREA", "LARGE_AREA"))
        ink = self.binarize(patch.rgb)
        parts = Components.of(thinned(ink, letter))
        layer = layers(parts.areas, small, large)
        last = parts.mask(layer == LAST)
        graph = Graph.of(last, LONGEST_EDGE * letter)
        knotted = knots(last, graph, self.settings["EDGE_WEIGHT"], LONGEST_BRANCH * letter)
        goes_back = (layer == LAST) & (parts.areas <= SHORT_WORD * letter)  # it touches no line
        is_glyph = ((layer == MIDDLE) | goes_back) & (parts.sizes <= LONGEST_GLYPH * letter)
        found = words(Glyphs.of(parts, is_glyph), letter)
        groups = _drawn(found, ink.shape)
        found += _words_on_lines(knotted & ~parts.mask(is_glyph), letter)
        loose = (knotted | parts.mask(is_glyph)) & ~groups
        markers = _drawn(found, ink.shape) | searched(found, loose, TALLEST_STRIP * letter)
        whole = with_dots(markers, groups, ink, parts.mask(layer > FIRST), int(DOT_REACH * letter))
        return Stages(ink, layer[parts.labels], knotted, groups, whole | reconstructed(markers, ink, self._stroke))

    def separate(self, patch: Patch) -> Layers:
        stages = self.stages(patch)
        extras = {name: stages.inked_layers() for name in self.wanted}
        return Layers(stages.text, stages.ink & ~stages.text, extras).cut(patch.core)
