"""Where the text of a tile is, for the tools that take TEXT_MASK."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

import numpy as np

from ...algorithms.learned import DECLARATION
from ...algorithms.learned.method import CONTEXT, Learned
from ...algorithms.method import Mask
from ...algorithms.steps.network import STRIDE, with_context
from ...raster.masks import IN
from ...raster.tiling import Needs, Tile
from .job import Job


class Finder:
    """By the user's mask or else by `separate`, in a tile's core and at least `context` pixels around it."""

    def __init__(self, job: Job, context: int) -> None:
        self._context = context
        self.masks = list(job.masks.values())
        self.needs = Needs(context + STRIDE, STRIDE, 140)
        self._method: Learned | None = None
        if not self.masks:
            self._method = method = cast(Learned, DECLARATION.create())
            # The widened core is context already.
            method.context, method.wants_graphics = CONTEXT - STRIDE, False
            job.survey(method)
            self.needs = replace(self.needs, margin=method.margin, alignment=method.alignment)
        self.threads = job.budget.threads_within(job.window, self.needs)

    def __call__(self, tile: Tile) -> Mask:
        """In the shape of the patch."""
        patch = tile.patch
        if self._method is None:
            return (tile.masks[0] == IN) & patch.valid
        box, text = with_context(patch.core, self._context, patch.valid.shape)[0], np.zeros_like(patch.valid)
        text[box] = self._method.separate(replace(patch, core=box)).text
        return text & patch.valid
