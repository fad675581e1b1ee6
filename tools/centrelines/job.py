"""The job of `centrelines`."""

from __future__ import annotations

from itertools import chain
from typing import Any

from ...algorithms.lines.geometry.centrelines import MARGIN, Line, Packed, merged, trace
from ...feedback import Feedback, Silence
from ...raster.masks import IN, MaskRaster
from ...raster.tiling import Needs, Tile
from ..engine.job import start
from ..engine.tool import Tool
from . import Centrelines


def run(tool: Tool, settings: Centrelines, feedback: Feedback) -> dict[str, Any]:
    shortest, tolerance = settings.min_length, settings.simplify

    def work(tile: Tile) -> tuple[Packed, list[Line]]:
        lines = trace(tile.masks[0] == IN, tile.patch.core, (tile.left, tile.top), shortest)
        return Packed([line for line in lines if not any(line.cut)], tolerance), [
            line for line in lines if any(line.cut)
        ]

    with start(tool, settings, feedback, picture=False) as job:
        write = job.features(settings.output)
        mask = job.stack.enter_context(MaskRaster(settings.input, Silence()))
        found = [
            lines for _, lines in job.tiles(Needs(MARGIN + int(shortest), 1, 80), work, [mask], job.stages(4, 1)[0])
        ]
        packs = [whole for whole, _ in found] + [Packed(merged([line for _, cut in found for line in cut]), tolerance)]
        write(chain.from_iterable(packs))
        if not any(packs):
            job.warn_empty()
    return job.results
