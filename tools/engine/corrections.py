"""FORCE_TEXT and FORCE_GRAPHICS: ink inside the user's polygons goes to the layer that they name."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from rasterio.windows import Window

from ...algorithms.method import Layers
from ...feedback import Feedback
from ...i18n import tr
from ...raster.grid import Grid
from ...raster.polygons import Areas


class Corrections:
    def __init__(self, values: Mapping[str, Any], grid: Grid, feedback: Feedback) -> None:
        names = [name for name in ("FORCE_TEXT", "FORCE_GRAPHICS") if values.get(name) is not None]
        self._areas = {name: Areas(values[name], grid, name) for name in names}
        for name, areas in self._areas.items():
            if len(areas) and not len(areas.meeting(grid.whole)):
                feedback.warn(tr("No polygon of {name} lies on the map; check its CRS.", name=name))

    def apply(self, layers: Layers, window: Window) -> Layers:
        text, graphics = layers.text, layers.graphics
        for name, areas in self._areas.items():
            ink = (text | graphics) & areas.mask(window)
            text, graphics = (text | ink, graphics & ~ink) if name == "FORCE_TEXT" else (text & ~ink, graphics | ink)
        return Layers(text, graphics, layers.extras)
