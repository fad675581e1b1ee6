"""Where the text of a tile is, for the tools that take TEXT_MASK."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, cast

import numpy as np

from ...algorithms.learned import DECLARATION
from ...algorithms.learned.method import CONTEXT, Learned
from ...algorithms.learned.model import NEVER
from ...algorithms.method import Layers
from ...algorithms.steps.network import STRIDE, with_context
from ...raster.masks import IN
from ...raster.tiling import Needs, Tile
from .corrections import Corrections
from .job import Job
from .values import Finding

BYTES_PER_PIXEL = 140
BAND, LEAD = "band", "lead"


class Finder:
    """By the user's mask or else by `separate`, in a tile's core and at least `context` pixels around it."""

    def __init__(self, job: Job[Any], context: int, wants_graphics: bool = False, wants_words: bool = False) -> None:
        settings: Finding = job.settings
        self._context, self._wants_words = context, wants_words
        self._corrections = Corrections(settings.force_text, settings.force_graphics, job.source.canvas, job.feedback)
        self._wants_graphics = wants_graphics or settings.force_text is not None
        self.masks = [job.masks[settings.text_mask]] if settings.text_mask else []
        self.needs = Needs(context + STRIDE, STRIDE, BYTES_PER_PIXEL)
        self.recorded: dict[str, Any] = {"TEXT_MASK": bool(self.masks)}
        self._method: Learned | None = None
        if self._wants_graphics or wants_words or not self.masks:
            method = DECLARATION.create(sensitivity=settings.sensitivity, weights=settings.weights)
            job.survey(method)
            self._method = cast(Learned, method)
            self.needs = Needs(max(method.margin, self.needs.margin), method.alignment, BYTES_PER_PIXEL)
            self.recorded.update(method.settings)
        self.threads = job.budget.threads_within(job.window, self.needs)

    def __call__(self, tile: Tile) -> Layers:
        """In the shape of the patch. The graphics are empty unless they were wanted.

        With words, the extras are the log-odds of their BAND, and the LEAD of the text's log-odds over the cut.
        """
        patch = tile.patch
        text, graphics = np.zeros((2, *patch.valid.shape), bool)
        extras = {name: np.full(text.shape, NEVER, np.float32) for name in (BAND, LEAD) if self._wants_words}
        if self._method is not None:
            box, _ = with_context(patch.core, self._context, patch.valid.shape)
            found = self._method.find(
                replace(patch, core=box), CONTEXT - STRIDE, self._wants_words
            )  # the core was widened
            text[box] = found.text[found.core]
            if self._wants_graphics:
                graphics[box] = found.graphics()[found.core]
            if self._wants_words:
                extras[BAND][box] = found.answer.band[found.core]
                extras[LEAD][box] = found.answer.text[found.core] - self._method.cut
        if self.masks:
            marked = tile.masks[0] == IN
            text, graphics = marked, (text | graphics) & ~marked
        return self._corrections.apply(Layers(text & patch.valid, graphics & patch.valid, extras), tile.patch_window)
