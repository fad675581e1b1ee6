"""The inks as a paletted raster. They are only known once the lines are, so this takes a second pass."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...algorithms.lines.inks.inkmap import CONTEXT, ink_numbers
from ...algorithms.lines.masks import INK, TEXT
from ...algorithms.method import Array, Band
from ...feedback import Feedback
from ...raster import styles
from ...raster.grid import within
from ...raster.tiling import Needs, Tile, map_tiles
from ..engine.finding import Finder
from ..engine.job import Job
from ..engine.products import Product
from ..engine.values import Target
from .linework import Linework

CLEAR = (255, 255, 255, 0)


class InkMap(Product):
    finishing = 0.3

    def __init__(self, job: Job[Any], target: Target, linework: Linework) -> None:
        self._job, self._target, self._linework = job, target, linework
        job.reserve(target, Band())

    def open(self, finder: Finder) -> None:
        self._recorded = {**finder.recorded, "INKS": self._job.settings.inks}

    def _numbers(self, tile: Tile) -> Array:
        linework = self._linework
        if linework.tracing is None:
            return np.zeros(tile.valid.shape, np.uint8)
        part = tile.patch_window.intersection(linework.window)
        box = within(part, linework.window).toslices()
        planes = linework.masks.read(box)
        rgb = np.ascontiguousarray(tile.patch.rgb[within(part, tile.patch_window).toslices()])
        return ink_numbers(rgb, planes[INK], planes[TEXT], box, linework.tracing)[tile.place_in(part).toslices()]

    def finish(self, feedback: Feedback) -> None:
        job, tracing = self._job, self._linework.tracing
        inks = {
            number: (*colour, 255) for number, colour in enumerate(tracing.inks.colours.tolist() if tracing else (), 1)
        }
        band = Band(nodata=styles.NODATA, colours={0: CLEAR, **inks, styles.NODATA: CLEAR})
        write = job.raster(self._target, band, self._recorded)
        tiles = map_tiles(job.source, job.window, Needs(CONTEXT, 2, 60), self._numbers, job.budget, feedback)
        job.stack.callback(tiles.close)
        for tile, numbers in tiles:
            write(tile, styles.with_nodata(numbers, tile.valid, styles.NODATA))
