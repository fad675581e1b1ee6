"""What the outliner sees of each tile, gathered for the whole map."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from rasterio.windows import Window

from ...algorithms.areas.chances import Chances, Part
from ...algorithms.areas.outliner import CONTEXT, Outliner
from ...algorithms.method import Layers
from ...algorithms.steps.network import with_context
from ...raster.tiling import Tile
from ..engine.gathering import Gatherer


class OutlineGatherer(Gatherer[Chances]):
    context, bytes_per_pixel = CONTEXT, 90

    def __init__(self, window: Window) -> None:
        self._window, self._chances = window, Chances(window.height, window.width)
        self._outliner, self._threads = Outliner(), 1

    def open(self, recorded: Mapping[str, Any], threads: int) -> None:
        self._threads = threads

    def work(self, tile: Tile, layers: Layers) -> Part:
        box, core = with_context(tile.patch.core, CONTEXT, layers.text.shape)
        rgb, text, place = tile.patch.rgb[box], layers.text[box], tile.place_in(self._window)
        return Part.of(rgb, text, *self._outliner(rgb, text, self._threads), core, place.row_off, place.col_off)

    def take(self, tile: Tile, part: Part) -> None:
        place = tile.place_in(self._window)
        self._chances.add(part, place.row_off, place.col_off)

    def close(self) -> Chances:
        del self._outliner  # and its network's memory
        return self._chances
