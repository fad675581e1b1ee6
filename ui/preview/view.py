"""What the canvas shows of a layer, as a request for a preview or as parameters for Processing."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas

from ...processing_provider.layers import FileLayer, is_file, polygons
from ...processing_provider.rendering import WebLayer, native_resolution
from .worker import Request


class View:
    def __init__(self, canvas: QgsMapCanvas, layer: QgsRasterLayer, forced: Mapping[str, QgsVectorLayer]) -> None:
        self._layer, self._forced, self._settings = layer, forced, canvas.mapSettings()
        self._box: QgsRectangle = self._settings.outputExtentToLayerExtent(layer, self._settings.visibleExtent())

    def _resolution(self) -> float:
        return native_resolution(self._layer, self._box.width() / self._settings.outputSize().width())

    def request(
        self, methods: Mapping[str, Mapping[str, Any]], view: str, spot: tuple[int, int] | None = None
    ) -> Request:
        layer, box, transforms = self._layer, self._box, QgsProject.instance().transformContext()
        source = FileLayer.of(layer) if is_file(layer) else WebLayer(layer, box, self._resolution())
        forced = {name: polygons(v.getFeatures(), v.crs(), layer.crs(), transforms) for name, v in self._forced.items()}
        return Request(
            source, (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()), methods, forced, view, spot
        )

    def parameters(self) -> dict[str, Any]:
        """A web layer has no whole, so its extent is the view."""
        given = {"INPUT": self._layer, **self._forced}
        if not is_file(self._layer):
            box = self._box
            corners = f"{box.xMinimum()!r},{box.xMaximum()!r},{box.yMinimum()!r},{box.yMaximum()!r}"
            given.update(EXTENT=f"{corners} [{self._layer.crs().authid()}]", RESOLUTION=self._resolution())
        return given
