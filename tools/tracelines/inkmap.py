"""The inks as a paletted raster. They are only known once the lines are, so this takes a second pass."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from ...algorithms.lines.inks.inkmap import CONTEXT, ink_numbers
from ...algorithms.lines.masks import INK, TEXT
from ...algorithms.lines.tracing import Tracing
from ...algorithms.method import Array, Band
from ...feedback import Feedback
from ...raster import styles
from ...raster.grid import within
from ...raster.tiling import Needs, Tile
from ..engine.job import Job
from ..engine.values import Target
from .linework import Linework

CLEAR = (255, 255, 255, 0)


def _numbers(linework: Linework, tracing: Tracing | None, tile: Tile) -> Array:
    if tracing is None:
        return np.zeros(tile.valid.shape, np.uint8)
    part = tile.patch_window.intersection(linework.window)
    box = within(part, linework.window).toslices()
    planes = linework.masks.read(box)
    rgb = np.ascontiguousarray(tile.patch.rgb[within(part, tile.patch_window).toslices()])
    return ink_numbers(rgb, planes[INK], planes[TEXT], box, tracing)[tile.place_in(part).toslices()]


def write_ink_map(
    job: Job[Any],
    target: Target,
    linework: Linework,
    tracing: Tracing | None,
    recorded: Mapping[str, Any],
    stage: Feedback,
) -> None:
    inks = {number: (*colour, 255) for number, colour in enumerate(tracing.inks.colours.tolist() if tracing else (), 1)}
    write = job.raster(target, Band(nodata=styles.NODATA, colours={0: CLEAR, **inks, styles.NODATA: CLEAR}), recorded)
    for tile, numbers in job.tiles(Needs(CONTEXT, 2, 60), partial(_numbers, linework, tracing), stage=stage):
        write(tile, styles.with_nodata(numbers, tile.valid, styles.NODATA))
