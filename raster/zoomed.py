"""A map at another resolution, for work that suits one width of line."""

from __future__ import annotations

import copy
import math
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

import cv2
import numpy as np
from affine import Affine
from rasterio.windows import Window

from ..algorithms.method import Array
from .grid import Grid
from .source import Source
from .view import Pixels, View


def zoomed_window(window: Window, zoom: Fraction | float) -> Window:
    """The whole pixels that cover it."""
    return Window.from_slices(
        *((math.floor(start * zoom), math.ceil(stop * zoom)) for start, stop in window.toranges())
    )


def _zoomed_grid(grid: Grid, zoom: Fraction) -> Grid:
    whole, to_stored = zoomed_window(grid.whole, zoom), grid.to_stored * Affine.scale(float(1 / zoom))
    return replace(grid, width=whole.width, height=whole.height, stored=grid.stored or grid, to_stored=to_stored)


class _ZoomedView(View):
    """It is only read from. No raster is written on it."""

    def __init__(self, view: View, zoom: Fraction) -> None:
        self._view, self._zoom, self.grid = view, zoom, _zoomed_grid(view.grid, zoom)

    def read(self, read_stored: Callable[[Window], Pixels], window: Window) -> Pixels:
        """In whole cells, which have so many pixels before and after zooming, so that tiles agree."""
        after, before, rim = self._zoom.numerator, self._zoom.denominator, int(self._zoom > 1)
        cells = [(max(0, start // after - rim), -(-stop // after) + rim) for start, stop in window.toranges()]
        wanted = Window.from_slices(*((first * before, last * before) for first, last in cells))
        part = wanted.intersection(self._view.grid.whole)
        rows, columns = ((last - first) * after for first, last in cells)
        top, left = (start - first * after for (start, _), (first, _) in zip(window.toranges(), cells))

        def resampled(values: Array) -> Array:
            blend = cv2.INTER_NEAREST if values.ndim == 2 else cv2.INTER_CUBIC if rim else cv2.INTER_AREA
            lacking = 0, wanted.height - part.height, 0, wanted.width - part.width
            values = cv2.copyMakeBorder(values, *lacking, cv2.BORDER_REPLICATE)
            values = cv2.resize(values, (columns, rows), interpolation=blend)
            return np.ascontiguousarray(values[top : top + window.height, left : left + window.width])

        values, opacity = self._view.read(read_stored, part)
        return resampled(values), None if opacity is None else resampled(opacity)


def zoomed(source: Source, zoom: Fraction) -> Source:
    """It shares the open file. `source` has had its sample taken."""
    other = copy.copy(source)
    other.view = _ZoomedView(source.view, zoom)
    other.grid, other.canvas = other.view.grid, _zoomed_grid(source.canvas, zoom)
    return other
