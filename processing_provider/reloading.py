"""Layers that show a file which a run has just replaced."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path

from qgis.core import QgsDataProvider, QgsMapLayer, QgsProject, QgsProviderRegistry
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from ..vector.features import InputLayer
from ..vector.geopackage import is_geopackage


def _key(path: str) -> str:
    return os.path.normcase(os.path.realpath(path))


def source_of(layer: QgsMapLayer) -> InputLayer | None:
    """Its file, if it has one, and its own name in a GeoPackage of several."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return InputLayer(parts["path"], parts.get("layerName") or None) if parts.get("path") else None


def layers_showing(sources: Iterable[InputLayer]) -> list[QgsMapLayer]:
    def shows(own: InputLayer, other: InputLayer) -> bool:
        is_other_layer = own.layer and other.layer and own.layer.lower() != other.layer.lower()
        return _key(own.path) == _key(other.path) and not (is_other_layer and is_geopackage(Path(own.path)))

    wanted, layers = list(sources), QgsProject.instance().mapLayers().values()
    files = ((layer, source_of(layer)) for layer in layers if layer.providerType() in ("gdal", "ogr"))
    return [layer for layer, own in files if own and any(shows(own, other) for other in wanted)]


def at_address(address: str) -> InputLayer:
    """From a result's path, or its path|layername=name."""
    path, _, layer = address.partition("|layername=")
    return InputLayer(path, layer or None)


def _open_again(layer: QgsMapLayer) -> None:
    """A mere reload would keep the old size, extent and fields. The style stays."""
    layer.dataProvider().reloadData()
    layer.setDataSource(layer.source(), layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
    layer.triggerRepaint()


class Reloader(QObject):
    """Made in the main thread. Any thread may emit `replaced`."""

    replaced = pyqtSignal(list)

    def __init__(self) -> None:
        super().__init__()
        self.replaced.connect(self._reload)

    @pyqtSlot(list)
    def _reload(self, destinations: list[str]) -> None:
        for layer in layers_showing(map(at_address, destinations)):
            if layer.dataProvider() and not layer.isEditable():
                _open_again(layer)
