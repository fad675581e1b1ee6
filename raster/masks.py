"""A raster that says where text is: any method's output, a corrected one, or truth."""

from __future__ import annotations

import numpy as np
from rasterio.enums import ColorInterp
from rasterio.windows import Window, intersect

from ..algorithms.method import Array
from .dataset import Raster
from .grid import Grid, within
from .reference import RasterRef

OUT, IN, UNKNOWN = range(3)


class MaskRaster(Raster):
    """In the layer is what is opaque, or, without transparency, not 0; a fraction counts from one half."""

    def _prepare(self, reference: RasterRef) -> None:
        self.grid = self.stored
        self._place = self.grid.whole
        # A nodata of 0 only hides the background.
        self._unknown = [self.dataset.nodata] if self.dataset.nodata else []
        self._by_opacity = self.dataset.colorinterp[-1] == ColorInterp.alpha and self._has_transparency()

    def _has_transparency(self) -> bool:
        """Image editors add an opaque alpha band to a black and white mask."""
        strips = (Window(0, top, self.grid.width, 256) for top in range(0, self.grid.height, 256))
        return any(not self._band(self.dataset.count, strip.intersection(self.grid.whole)).all() for strip in strips)

    def _band(self, number: int, window: Window) -> Array:
        return self.fetch(lambda: self.dataset.read(number, window=window))

    def ignore(self, value: float) -> None:
        self._unknown.append(value)

    def fit(self, source: Raster, window: Window, name: str) -> None:
        """It must lie on the whole stored grid, or on the part of it that is being worked on."""
        grid = source.stored
        if not self.grid.is_placed and (source.has_sidecar or grid.rpcs):  # not every program carries those over
            grid = Grid(grid.width, grid.height)
        if (self.grid.width, self.grid.height) == (window.width, window.height):
            self._place, grid = window, grid.cut(window)
        grid.require_same(self.grid, name)

    def read(self, window: Window) -> tuple[Array, None]:
        classes = np.zeros((window.height, window.width), np.uint8)
        if intersect(window, self._place):
            part = window.intersection(self._place)
            classes[within(part, window).toslices()] = self._classes(within(part, self._place))
        return classes, None

    def _classes(self, window: Window) -> Array:
        values = self._band(self.dataset.count if self._by_opacity else 1, window)
        classes = (values >= 0.5).view(np.uint8)
        for value in self._unknown:
            classes[np.isnan(values) if np.isnan(value) else values == value] = UNKNOWN
        return classes
