"""What the canvas shows of a layer: as a request for a preview, or as parameters for Processing."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsPointXY, QgsRasterLayer, QgsRectangle
from qgis.gui import QgsMapCanvas

from ...processing_provider.layers import FileLayer, Outline, as_polygons, is_file
from ...processing_provider.rendering import WebLayer, native_resolution
from ...tools.engine.preview.previewer import MOST_PIXELS, Wish
from ...vector.features import Polygons
from .worker import Request


class View:
    def __init__(self, canvas: QgsMapCanvas, layer: QgsRasterLayer) -> None:
        self.layer, self._canvas, self._settings = layer, canvas, canvas.mapSettings()
        self._box: QgsRectangle = self._settings.outputExtentToLayerExtent(layer, self._settings.visibleExtent())

    @property
    def pixel(self) -> float:
        """Of the map as it is worked on, in the layer's units."""
        if is_file(self.layer):
            return float(self.layer.rasterUnitsPerPixelX())
        return native_resolution(self.layer, self._box.width() / self._settings.outputSize().width())

    def forced(self, areas: Mapping[str, Sequence[Outline]]) -> dict[str, Polygons]:
        """Those in view."""
        return {
            kind: as_polygons(one for one in listed if one.area.boundingBoxIntersects(self._box))
            for kind, listed in areas.items()
        }

    def request(self, wishes: Sequence[Wish], spot: tuple[int, int] | None = None) -> Request:
        layer, box = self.layer, self._box
        source = FileLayer.of(layer) if is_file(layer) else WebLayer(layer, box, self.pixel)
        return Request(source, (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()), wishes, spot)

    def parameters(self) -> dict[str, Any]:
        """A web layer has no whole, so its extent is the view."""
        given: dict[str, Any] = {"INPUT": self.layer.id()}
        if not is_file(self.layer):
            box = self._box
            corners = f"{box.xMinimum()!r},{box.xMaximum()!r},{box.yMinimum()!r},{box.yMaximum()!r}"
            given.update(EXTENT=f"{corners} [{self.layer.crs().authid()}]", RESOLUTION=self.pixel)
        return given

    def zoom_in(self) -> None:
        """To the map's own resolution: where the view is, or else in the map's middle."""
        extent, size = self.layer.extent(), self._settings.outputSize()
        middle: QgsPointXY = self._box.center() if extent.contains(self._box.center()) else extent.center()
        pixel = self.pixel * min(1, (MOST_PIXELS / 2 / (size.width() * size.height())) ** 0.5)
        box = QgsRectangle.fromCenterAndSize(middle, pixel * size.width(), pixel * size.height())
        self._canvas.setExtent(self._settings.layerExtentToOutputExtent(self.layer, box))
        self._canvas.refresh()
