"""Layers that show a file which a run has just replaced."""

from __future__ import annotations

import os
from collections.abc import Iterable

from qgis.core import QgsDataProvider, QgsMapLayer, QgsProject, QgsProviderRegistry
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot


def _key(source: str) -> str:
    return os.path.normcase(os.path.realpath(source.partition("|")[0]))


def layers_showing(paths: Iterable[str]) -> list[QgsMapLayer]:
    def key_of(layer: QgsMapLayer) -> str | None:
        path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
        return _key(path) if path else None

    wanted, layers = set(map(_key, paths)), QgsProject.instance().mapLayers().values()
    return [layer for layer in layers if layer.providerType() in ("gdal", "ogr") and key_of(layer) in wanted]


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
        for layer in layers_showing(destinations):
            if layer.dataProvider() and not layer.isEditable():
                _open_again(layer)
