"""Layers that show a file which a run has just replaced."""

from __future__ import annotations

import os

from qgis.core import QgsDataProvider, QgsMapLayer, QgsProject, QgsProviderRegistry
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot


def _key(source: str) -> str:
    return os.path.normcase(os.path.realpath(source.partition("|")[0]))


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
        replaced = set(map(_key, destinations))
        for layer in QgsProject.instance().mapLayers().values():
            if layer.providerType() in ("gdal", "ogr") and layer.dataProvider() and not layer.isEditable():
                path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
                if path and _key(path) in replaced:
                    _open_again(layer)
