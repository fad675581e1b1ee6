"""Where the text of a tile is, for the tools that take TEXT_MASK."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, cast

import numpy as np

from ...algorithms.learned import DECLARATION
from ...algorithms.learned.method import CONTEXT, Learned
from ...algorithms.method import Layers
from ...algorithms.steps.network import STRIDE, with_context
from ...raster.masks import IN
from ...raster.tiling import Needs, Tile
from .corrections import Corrections
from .job import Job
from .values import Finding

BYTES_PER_PIXEL = 140


class Finder:
    """By the user's mask or else by `separate`, in a tile's core and at least `context` pixels around it."""

    def __init__(self, job: Job[Any], context: int, wants_graphics: bool = False) -> None:
        settings: Finding = job.settings
        self._context = context
        self._corrections = Corrections(settings.force_text, settings.force_graphics, job.source.canvas, job.feedback)
        self._wants_graphics = wants_graphics or settings.force_text is not None
        self.masks = [job.masks[settings.text_mask]] if settings.text_mask else []
        self.needs = Needs(context + STRIDE, STRIDE, BYTES_PER_PIXEL)
        self.recorded: dict[str, Any] = {"TEXT_MASK": bool(self.masks)}
        self._method: Learned | None = None
        if self._wants_graphics or not self.masks:
            method = DECLARATION.create(sensitivity=settings.sensitivity, weights=settings.weights)
            job.survey(method)
            self._method = cast(Learned, method)
            self.needs = Needs(max(method.margin, self.needs.margin), method.alignment, BYTES_PER_PIXEL)
            self.recorded.update(method.settings)
        self.threads = job.budget.threads_within(job.window, self.needs)

    def __call__(self, tile: Tile) -> Layers:
        """In the shape of the patch. The graphics are empty unless they were wanted."""
        patch = tile.patch
        text, graphics = np.zeros((2, *patch.valid.shape), bool)
        if self._method is not None:
            box, _ = with_context(patch.core, self._context, patch.valid.shape)
            found = self._method.find(replace(patch, core=box), CONTEXT - STRIDE)  # the widened core is context too
            text[box] = found.text[found.core]
            if self._wants_graphics:
                graphics[box] = found.graphics()[found.core]
        if self.masks:
            marked = tile.masks[0] == IN
            text, graphics = marked, (text | graphics) & ~marked
        return self._corrections.apply(Layers(text & patch.valid, graphics & patch.valid), tile.patch_window)
