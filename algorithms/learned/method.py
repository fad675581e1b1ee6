"""One pass at the map's own scale, one at a quarter of it for large letters, and one at twice it for small ones."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from ...feedback import Feedback
from ...i18n import tr
from ..method import Array, Band, Box, Layers, Mask, Method, Patch
from ..steps.morphology import grow, square
from ..steps.network import OPENCV, STRIDE, sigmoid, with_context
from . import fine
from .edges import add_frame
from .large import COARSE, letters, reduced
from .linework import close_hairlines, continue_lines, linework
from .model import NEVER, Answer, Model
from .thorough import average_views

CONTEXT = 128
SMALL_TILE = 512  # pixels: most of a smaller one is near a seam, so it gets all the context that there is
OPENCV_BYTES_PER_PIXEL = 130  # it runs the model in floats
THOROUGH_BYTES_PER_PIXEL = 50
BLANK = 6  # grey levels between the darkest and the lightest of a patch that holds nothing


@dataclass
class Prediction:
    """What the model made of `box` of a patch. `core` is the patch's core within that."""

    box: Box
    core: Box
    rgb: Array
    answer: Answer
    text: Mask
    large: Mask | None  # around the letters that only the coarse pass found

    def linework(self) -> Mask:
        """The graphics without the lines that whole words hide."""
        graphics = linework(self.answer.lines, self.answer.text, self.text, self.large)
        close_hairlines(graphics, self.answer.lines, self.text)
        return graphics

    def graphics(self) -> Mask:
        graphics = self.linework()
        continue_lines(graphics, self.text, self.rgb)
        return graphics


def _is_blank(rgb: Array) -> bool:
    """`rgb` is reduced, which has evened out the paper's grain."""
    return all(np.ptp(plane) <= BLANK for plane in cv2.split(rgb))


def _nothing(shape: tuple[int, ...]) -> Answer:
    rows, columns = (-(-side // STRIDE) * STRIDE // 2 for side in shape[:2])
    return Answer(shape, np.full((12, rows, columns), NEVER, np.float32))


class Learned(Method):
    margin, alignment, bytes_per_pixel = COARSE * STRIDE, COARSE * STRIDE, 115
    needs_sample = False

    def survey(self, sample: Sequence[Patch], feedback: Feedback) -> None:
        self.model = Model(self.settings["WEIGHTS"])
        if self.model.runtime == OPENCV:
            self.bytes_per_pixel = OPENCV_BYTES_PER_PIXEL
        if self.settings["THOROUGH"]:
            self.bytes_per_pixel += THOROUGH_BYTES_PER_PIXEL
        feedback.info(tr("The model runs on {runtime}.", runtime=self.model.runtime))

    def describe(self, extra: str) -> Band:
        return Band("float32", -1)

    def find(self, patch: Patch, context: int = CONTEXT, words: bool = False) -> Prediction:
        if max(patch.valid[patch.core].shape) < SMALL_TILE:
            context = max(patch.valid.shape)
        box, core = with_context(patch.core, context, patch.valid.shape)
        rgb, overview = patch.rgb[box], reduced(patch.rgb)
        if _is_blank(overview):
            return Prediction(box, core, rgb, _nothing(rgb.shape), np.zeros(rgb.shape[:2], bool), None)
        answer = self.model(rgb, self.threads)
        add_frame(self.model, rgb, answer.lines, core, self.threads)
        fine.refine(self.model, rgb, answer, core, self.threads, words)
        if self.settings["THOROUGH"]:
            average_views(self.model, rgb, answer, self.threads)
        large = self._add_large_letters(overview, box, rgb, answer.text)
        return Prediction(box, core, rgb, answer, answer.text > self.cut, large)

    @property
    def cut(self) -> float:
        """The log-odds from which a pixel is text."""
        return math.log((100 - self.settings["SENSITIVITY"]) / self.settings["SENSITIVITY"])

    def _add_large_letters(self, overview: Array, box: Box, rgb: Array, odds: Array) -> Mask | None:
        rows, columns = (slice(part.start // COARSE, -(-(part.start + n) // COARSE)) for part, n in zip(box, rgb.shape))
        found = list(letters(self.model(overview, self.threads).large_text[rows, columns], odds, rgb))
        around = np.zeros(odds.shape, bool)
        for place, letter, sureness in found:
            odds[place][letter] = np.maximum(odds[place][letter], sureness)
            around[place] |= grow(letter, square(2))
        return around if found else None

    def separate(self, patch: Patch) -> Layers:
        found = self.find(patch, words="OUTPUT_WORDS" in self.wanted)
        answer = found.answer
        extras = {name: sigmoid(answer.band if name == "OUTPUT_WORDS" else answer.text) for name in self.wanted}
        return Layers(found.text, found.graphics(), extras).cut(found.core)
