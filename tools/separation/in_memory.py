"""Separating into arrays instead of files."""

from __future__ import annotations

import numpy as np
from rasterio.windows import Window

from ...algorithms.method import Layers, Method
from ...feedback import Feedback
from ...raster.source import Source
from ...raster.tiling import Budget, map_tiles
from .job import separate_tile


def separate_window(source: Source, window: Window, method: Method, budget: Budget, feedback: Feedback) -> Layers:
    """`method` has surveyed the source already."""
    whole = Layers(*np.zeros((2, window.height, window.width), bool))
    for tile, layers in map_tiles(source, window, method, lambda tile: separate_tile(method, tile), budget, feedback):
        box = tile.place_in(window).toslices()
        whole.text[box], whole.graphics[box] = layers.text, layers.graphics
    return whole
