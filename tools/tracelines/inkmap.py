"""The inks as a paletted raster. They are only known once the lines are, so this takes a second pass."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np
from rasterio.windows import Window

from ...algorithms.lines.inks.inkmap import CONTEXT, ink_numbers
from ...algorithms.lines.masks import INK, TEXT
from ...algorithms.lines.tracing import Tracing
from ...algorithms.method import Array, Band
from ...feedback import Feedback
from ...raster import styles
from ...raster.grid import within
from ...raster.tiling import Needs, Tile
from ...raster.zoomed import zoomed_window
from ..engine.job import Job
from ..engine.values import Target
from .linework import Linework

CLEAR = (255, 255, 255, 0)


def _taken(values: Array, held: Window, wanted: Window, step: float) -> Array:
    """The nearest of `values`, which fill `held`, for each pixel of `wanted`. One of those is `step` of theirs."""
    rows, columns = (
        ((np.arange(*span) + 0.5) * step - start).astype(int).clip(0, stop - start - 1)
        for span, (start, stop) in zip(wanted.toranges(), held.toranges())
    )
    return values.take(rows, 0).take(columns, 1)


def _numbers(linework: Linework, tracing: Tracing | None, zoom: float, tile: Tile) -> Array:
    if tracing is None:
        return np.zeros(tile.valid.shape, np.uint8)
    part = zoomed_window(tile.patch_window, zoom).intersection(linework.window)
    box = within(part, linework.window).toslices()
    planes, rgb = linework.masks.read(box), _taken(tile.patch.rgb, tile.patch_window, part, 1 / zoom)
    return _taken(ink_numbers(rgb, planes[INK], planes[TEXT], box, tracing), part, tile.window, zoom)


def write_ink_map(
    job: Job[Any],
    target: Target,
    linework: Linework,
    tracing: Tracing | None,
    zoom: float,
    recorded: Mapping[str, Any],
    stage: Feedback,
) -> None:
    inks = {number: (*colour, 255) for number, colour in enumerate(tracing.inks.colours.tolist() if tracing else (), 1)}
    write = job.raster(target, Band(nodata=styles.NODATA, colours={0: CLEAR, **inks, styles.NODATA: CLEAR}), recorded)
    needs = Needs(round(CONTEXT / zoom), 2, round(60 * max(1, zoom) ** 2))
    for tile, numbers in job.tiles(needs, partial(_numbers, linework, tracing, zoom), stage=stage):
        write(tile, styles.with_nodata(numbers, tile.valid, styles.NODATA))
