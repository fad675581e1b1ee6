"""One pass at the map's own scale, and one at a quarter of it for large letters."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path

import cv2
import numpy as np

from ...feedback import Feedback
from ...i18n import tr
from ..method import Array, Band, Layers, Method, Patch
from ..network import STRIDE, Network, pixels, sigmoid, with_context

WEIGHTS = Path(__file__).with_name("separator.onnx")
TEXT, LINES, LARGE_TEXT = range(3)
CONTEXT, COARSE = 64, 4


class Learned(Method):
    margin, alignment, bytes_per_pixel = COARSE * CONTEXT, COARSE * STRIDE, 80

    def survey(self, sample: Sequence[Patch], feedback: Feedback) -> None:
        self.network = Network(WEIGHTS)
        feedback.info(tr("The model runs on {runtime}.", runtime=self.network.runtime))

    def describe(self, extra: str) -> Band:
        return Band("float32", -1)

    def separate(self, patch: Patch) -> Layers:
        box, core = with_context(patch.core, CONTEXT, patch.valid.shape)
        cells = self.network(patch.rgb[box], self.threads)
        odds, lines = pixels(cells[TEXT])[core], pixels(cells[LINES])[core]
        odds = np.maximum(odds, self._large_text(patch))
        sensitivity = self.settings["SENSITIVITY"]
        text = odds > math.log((100 - sensitivity) / sensitivity)
        # Ink that the network splits between the two layers must not drop out of both.
        graphics = (lines > 0) | (~text & (lines + odds > 0) & (lines > -1.5))
        extras = {name: sigmoid(odds) for name in self.wanted}
        return Layers(text, graphics, extras)

    def _large_text(self, patch: Patch) -> Array:
        rows, columns = patch.valid.shape
        whole = cv2.copyMakeBorder(patch.rgb, 0, -rows % COARSE, 0, -columns % COARSE, cv2.BORDER_REPLICATE)
        small = cv2.resize(whole, None, fx=1 / COARSE, fy=1 / COARSE, interpolation=cv2.INTER_AREA)
        odds = pixels(self.network(small, self.threads)[LARGE_TEXT])
        return cv2.resize(odds, None, fx=COARSE, fy=COARSE)[:rows, :columns][patch.core]
