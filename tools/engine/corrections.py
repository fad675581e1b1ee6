"""FORCE_TEXT and FORCE_GRAPHICS: ink inside the user's polygons goes to the layer that they name."""

from __future__ import annotations

from rasterio.windows import Window

from ...algorithms.method import Layers
from ...feedback import Feedback
from ...i18n import tr
from ...raster.grid import Grid
from ...raster.polygons import Areas
from ...raster.reference import Polygons


class Corrections:
    def __init__(
        self, text: Polygons | str | None, graphics: Polygons | str | None, grid: Grid, feedback: Feedback
    ) -> None:
        given = {"FORCE_TEXT": text, "FORCE_GRAPHICS": graphics}
        self._areas = {name: Areas(polygons, grid, name) for name, polygons in given.items() if polygons is not None}
        for name, areas in self._areas.items():
            if len(areas) and not len(areas.meeting(grid.whole)):
                feedback.warn(tr("No polygon of {name} lies on the map; check its CRS.", name=name))

    def apply(self, layers: Layers, window: Window) -> Layers:
        text, graphics = layers.text, layers.graphics
        for name, areas in self._areas.items():
            ink = (text | graphics) & areas.mask(window)
            text, graphics = (text | ink, graphics & ~ink) if name == "FORCE_TEXT" else (text & ~ink, graphics | ink)
        return Layers(text, graphics, layers.extras)
