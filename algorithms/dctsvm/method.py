"""Find the foreground, classify its pixels by texture, and clean up in two phases."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import AbstractContextManager
from typing import Any

import cv2
import numpy as np
from threadpoolctl import threadpool_limits

from ...feedback import Feedback
from ..method import Array, Layers, Mask, Method, Patch
from ..steps.ink import STROKE_RADIUS, depth, detect_polarity, grey
from ..steps.morphology import Components, square
from .foreground import Foreground
from .model import SHIPPED, Model
from .transform import WINDOW, textures


def cleaned(text: Mask, foreground: Mask) -> Mask:
    """Small pieces of text go to the lines; then small pieces of line, which joined nothing there, go to the text."""
    parts = Components.of(text)
    parts = Components.of(foreground & ~parts.mask(parts.areas >= WINDOW**2))
    return foreground & ~parts.mask(parts.areas >= WINDOW**2)


def strokes(lettered: Mask, deep: Array) -> Mask:
    """Halos have the texture of text, but are not text."""
    return lettered & (deep > cv2.dilate(deep, square(WINDOW // 2)) // 3) & (deep > 20)


class DctSvm(Method):
    margin, bytes_per_pixel = 2 * WINDOW**2 + WINDOW, 200

    def survey(self, sample: Sequence[Patch], feedback: Feedback) -> None:
        self._model = Model.read(self.settings["MODEL"] or SHIPPED)
        self.derive("POLARITY", lambda: detect_polarity(sample), feedback)
        self.foreground = Foreground.survey(self, sample, feedback)

    def running(self) -> AbstractContextManager[Any]:
        return threadpool_limits(self.threads, "blas")  # BLAS's own threads would fight the tiles'

    def classify(self, patch: Patch, foreground: Mask) -> Mask:
        text = np.zeros_like(foreground)
        text[foreground] = self._model.decide(textures(grey(patch.rgb), foreground)) > 0
        return text

    def separate(self, patch: Patch) -> Layers:
        foreground = self.foreground(patch.rgb)
        lettered = cleaned(self.classify(patch, foreground), foreground)
        text = strokes(lettered, depth(patch.rgb, self.settings["POLARITY"], STROKE_RADIUS))
        return Layers(text, foreground & ~lettered).cut(patch.core)
