"""Find the foreground, classify its pixels by texture, and clean up in two phases."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import AbstractContextManager
from typing import Any

import numpy as np

from ...feedback import Feedback
from ...i18n import tr
from ..method import Band, Layers, Mask, Method, Patch
from ..steps.blas import blas_threads
from ..steps.components import Components
from ..steps.ink import detect_polarity, grey
from ..steps.morphology import as_bytes
from .foreground import Foreground
from .model import SHIPPED, Model
from .scale import fitting_scale, reduced, sharpened
from .strokes import REACH, strokes
from .transform import WINDOW, textures

MASK_COLOURS = {0: (255, 255, 255, 255), 1: (0, 0, 0, 255)}


def cleaned(text: Mask, foreground: Mask) -> Mask:
    """Small pieces of text go to the lines; then small pieces of line, which joined nothing there, go to the text."""
    pieces = Components.of(text)
    lines = Components.of(foreground & ~pieces.mask(pieces.areas >= WINDOW**2))
    return foreground & ~lines.mask(lines.areas >= WINDOW**2)


class DctSvm(Method):
    bytes_per_pixel = 200

    def survey(self, sample: Sequence[Patch], feedback: Feedback) -> None:
        is_shipped = not self.settings["MODEL"]
        self._model = Model.read(self.settings["MODEL"] or SHIPPED)
        polarity = self.derive("POLARITY", lambda: detect_polarity(sample), feedback)
        self.foreground = Foreground.survey(self, sample, feedback)
        is_scan = self.foreground.is_noisy
        scale = self.derive("SCALE", lambda: fitting_scale(sample, polarity, is_scan) if is_shipped else 1, feedback)
        self.alignment, self.margin = scale, max(REACH, scale * (2 * WINDOW**2 + WINDOW))
        if is_scan and is_shipped:
            message = tr(
                "This map looks scanned, and dctsvm's own model knows web maps, so expect many errors; "
                "choose separate, or train a model with traindctsvm."
            )
            feedback.warn(message)

    def running(self) -> AbstractContextManager[Any]:
        return blas_threads(self.threads)  # BLAS's own threads would fight the tiles'

    def describe(self, extra: str) -> Band:
        return Band(colours=MASK_COLOURS)

    def classify(self, patch: Patch, foreground: Mask) -> Mask:
        """The foreground that has the texture of text, cleaned up."""
        scale, tone, inked = self.settings["SCALE"], grey(patch.rgb), foreground
        if scale > 1:
            tone, inked = sharpened(reduced(tone, scale)), reduced(foreground * np.uint8(255), scale) > 0
        text = np.zeros_like(inked)
        text[inked] = self._model.decide(textures(tone, inked)) > 0
        enlarged = cleaned(text, inked).repeat(scale, axis=0).repeat(scale, axis=1)
        return enlarged[: len(foreground), : foreground.shape[1]] & foreground

    def separate(self, patch: Patch) -> Layers:
        foreground = self.foreground(patch.rgb)
        lettered = self.classify(patch, foreground)
        text = strokes(lettered, patch.rgb, self.settings["POLARITY"])
        extras = {name: as_bytes(foreground if name == "OUTPUT_FOREGROUND" else ~foreground) for name in self.wanted}
        return Layers(text, foreground & ~lettered, extras).cut(patch.core)
