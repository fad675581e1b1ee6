"""The job of `centrelines`."""

from __future__ import annotations

from typing import Any

from ..algorithms.centrelines import MARGIN, Line, finished, trace
from ..feedback import Feedback
from ..raster.masks import IN, MaskRaster
from ..raster.tiling import Needs, Tile
from .job import start
from .tool import Tool


def _trace(tile: Tile) -> list[Line]:
    return trace(tile.masks[0] == IN, tile.patch.core, (tile.left, tile.top))


def run(tool: Tool, values: dict[str, Any], feedback: Feedback) -> dict[str, Any]:
    with start(tool, values, feedback, picture=False) as job:
        write = job.features("OUTPUT", {"id": int, "width": float})
        mask = job.stack.enter_context(MaskRaster(values["INPUT"]))
        pieces = [line for _, lines in job.tiles(Needs(MARGIN), _trace, [mask], end=0.8) for line in lines]
        write(finished(pieces, values["MIN_LENGTH"], values["SIMPLIFY"], feedback.check))
        if not pieces:
            job.warn_empty()
    return job.results
