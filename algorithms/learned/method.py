"""One pass at the map's own scale, and one at a quarter of it for large letters."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path

import cv2
import numpy as np

from ...feedback import Feedback
from ...i18n import tr
from ..method import Array, Band, Layers, Mask, Method, Patch
from ..steps.bridges import HALO, bridges
from ..steps.morphology import grow, spread, square
from ..steps.network import STRIDE, Network, pixels, sigmoid, with_context
from .large import COARSE, letters, reduced

WEIGHTS = Path(__file__).with_name("separator.onnx")
TEXT, LINES, LARGE_TEXT = range(3)
CONTEXT = 64
# A line is continued under a letter from these log-odds, this far from where it shows: a gap costs more than a stub.
HIDDEN, HIDDEN_REACH = -0.4, 6


def _continue_lines(graphics: Mask, text: Mask, rgb: Array) -> None:
    hidden = grow(text, square(HALO))
    for bridge in bridges(graphics, text, rgb):
        rows, columns, cover = bridge.coverage(text.shape)
        added = (cover > 0.4) & hidden[rows, columns]
        graphics[rows[added], columns[added]] = True


class Learned(Method):
    margin, alignment, bytes_per_pixel = COARSE * STRIDE, COARSE * STRIDE, 100
    needs_sample = False
    context = CONTEXT  # of the fine pass
    wants_graphics = True  # if not, no line is bridged

    def survey(self, sample: Sequence[Patch], feedback: Feedback) -> None:
        self.network = Network(WEIGHTS)
        feedback.info(tr("The model runs on {runtime}.", runtime=self.network.runtime))

    def describe(self, extra: str) -> Band:
        return Band("float32", -1)

    def separate(self, patch: Patch) -> Layers:
        box, core = with_context(patch.core, self.context, patch.valid.shape)
        rgb = patch.rgb[box]
        cells = self.network(cv2.split(rgb), self.threads)
        odds, lines = (pixels(cells[task])[: len(rgb), : rgb.shape[1]] for task in (TEXT, LINES))
        # Ink that the network splits between the two layers must not drop out of both.
        graphics, ink = lines > 0, (lines > -1.5) & (lines + odds > 0)
        coarse = pixels(self.network(cv2.split(reduced(patch.rgb)), self.threads)[LARGE_TEXT])
        rows, columns = (slice(part.start // COARSE, -(-(part.start + n) // COARSE)) for part, n in zip(box, rgb.shape))
        large = np.zeros_like(graphics)
        for place, letter, sureness in list(letters(coarse[rows, columns], odds, rgb)):
            odds[place][letter] = np.maximum(odds[place][letter], sureness)
            large[place] |= grow(letter, square(2))
        sensitivity = self.settings["SENSITIVITY"]
        text = odds > math.log((100 - sensitivity) / sensitivity)
        graphics |= ink & ~grow(text, square(1))
        graphics = spread(graphics & ~text, graphics | (text & (lines > HIDDEN)), HIDDEN_REACH)
        if large.any():  # the fine pass takes such a letter for a symbol
            graphics &= ~(large & grow(text, square(2)))
        if self.wants_graphics:
            _continue_lines(graphics, text, rgb)
        return Layers(text, graphics, {name: sigmoid(odds) for name in self.wanted}).cut(core)
