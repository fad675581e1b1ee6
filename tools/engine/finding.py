"""Where the text of a tile is, for the tools that make something of it."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection
from dataclasses import replace
from typing import Any, cast

import numpy as np

from ...algorithms.learned import DECLARATION
from ...algorithms.learned.method import CONTEXT, Learned
from ...algorithms.learned.model import NEVER
from ...algorithms.lines.strokes.hairlines import with_hairlines
from ...algorithms.method import EVERYWHERE, Box, Layers, Mask, Method, Patch
from ...algorithms.steps.network import STRIDE, with_context
from ...raster.masks import IN
from ...raster.tiling import Needs, Tile
from .corrections import Corrections
from .job import Job
from .requests import BAND, DRAWN, GRAPHICS, HEIGHTS, LEAD, LINE_ODDS, LINES, LINEWORK, WORDS, moved
from .values import TextSettings

BYTES_PER_PIXEL, EXTRAS_BYTES_PER_PIXEL = 140, 30  # without the model, and on top of its own


class Search:
    """In a tile's core and at least `context` pixels around it. The methods have surveyed the map.

    The text is that of the user's mask, or else of the `published` method, or else of the learned one. That is only
    made if it is needed.
    """

    def __init__(
        self,
        learned: Callable[[], Learned],
        published: Method | None,
        context: int,
        requests: Collection[str],
        has_mask: bool = False,
    ) -> None:
        self._published, self._context = published, context
        self._requests = set(requests) - {GRAPHICS} if published else set(requests)
        self.learned = learned() if self._requests or not (has_mask or published) else None
        margin, alignment, size = context + STRIDE, STRIDE, BYTES_PER_PIXEL
        if self.learned:
            margin, alignment = max(self.learned.margin, margin), self.learned.alignment
            size = self.learned.bytes_per_pixel + EXTRAS_BYTES_PER_PIXEL
        if published:
            margin = max(margin, published.margin + context + STRIDE)
            alignment, size = math.lcm(alignment, published.alignment), max(size, published.bytes_per_pixel)
        self.needs = Needs(margin, alignment, size)

    def __call__(self, tile: Tile) -> Layers:
        """In the shape of the patch, with the extras that are wanted."""
        patch = tile.patch
        box, _ = with_context(patch.core, self._context, patch.valid.shape)
        box = _clipped(box, patch.valid.shape)
        widened, nothing = replace(patch, core=box), np.zeros_like(patch.valid[box])
        layers = self._by_model(self.learned, widened) if self.learned else Layers(nothing, nothing)
        if tile.masks:
            layers = _with_text(layers, tile.masks[0][box] == IN)
        elif self._published:
            own = self._published.separate(widened)
            layers = replace(_with_text(layers, own.text), graphics=own.graphics)
        return _in_patch(layers, box, patch.valid)

    def _by_model(self, method: Learned, patch: Patch) -> Layers:
        found = method.find(patch, CONTEXT - STRIDE, WORDS in self._requests)  # the core was widened
        answer, extras = found.answer, {}
        if WORDS in self._requests:
            extras.update({BAND: answer.band, LEAD: answer.text - method.cut})
            extras.update({HEIGHTS: answer.heights, LINES: answer.lines > 0})
        if LINEWORK in self._requests:
            extras.update({DRAWN: with_hairlines(found.rgb, found.linework(), found.text, answer.lines)})
            extras.update({LINE_ODDS: answer.lines})
        graphics = found.graphics() if GRAPHICS in self._requests else np.zeros_like(found.text)
        return Layers(found.text, graphics, extras).cut(found.core)


def _clipped(box: Box, shape: tuple[int, ...]) -> Box:
    rows, columns = (slice(*part.indices(size)[:2]) for part, size in zip(box, shape))
    return rows, columns


def _with_text(layers: Layers, text: Mask) -> Layers:
    """Text that does not come from the model has no lead."""
    layers = moved(layers, text & ~layers.text, layers.text & ~text)
    if LEAD in layers.extras:
        layers.extras[LEAD] = np.full(text.shape, NEVER, np.float32)
    return layers


def _in_patch(layers: Layers, box: Box, valid: Mask) -> Layers:
    def placed(part: Any) -> Any:
        is_mask = part.dtype == bool
        whole = np.full(valid.shape, False if is_mask else NEVER, part.dtype)
        whole[box] = part & valid[box] if is_mask else part
        return whole

    extras = {name: placed(extra) for name, extra in layers.extras.items()}
    return Layers(placed(layers.text), placed(layers.graphics), extras)


class Finder:
    """The search that a job's settings ask for, with their corrections."""

    def __init__(self, job: Job[Any], context: int, requests: Collection[str], published: Method | None = None) -> None:
        settings: TextSettings = job.settings
        self._corrections = Corrections(settings.force_text, settings.force_graphics, job.source.canvas, job.feedback)
        self.masks = [job.masks[settings.text_mask]] if settings.text_mask else []
        self.recorded: dict[str, Any] = {"TEXT_MASK": bool(self.masks)}
        requests = set(requests)
        if settings.force_text is not None or (settings.force_graphics is not None and LINEWORK in requests):
            requests.add(GRAPHICS)  # corrections must know what ink there is

        def surveyed(method: Method) -> Any:
            job.survey(method)
            job.stack.enter_context(method.running())
            self.recorded.update(method.settings)
            return method

        def learned() -> Learned:
            own = {setting.name: settings.by_name[setting.name] for setting in DECLARATION.settings}
            return cast(Learned, surveyed(DECLARATION.create(**own)))

        published = surveyed(published) if published and not self.masks else None
        self._search = Search(learned, published, context, requests, bool(self.masks))
        self.needs = self._search.needs

    def __call__(self, tile: Tile) -> Layers:
        return self._corrections.apply(self._search(tile), tile, EVERYWHERE)
