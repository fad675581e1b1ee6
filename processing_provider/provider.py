from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..about import ICON, VERSION
from ..tools.catalogue import TOOLS
from .algorithm import Algorithm
from .models import MODELS, Model


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "textsep"

    def name(self) -> str:
        return "textsep"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff", "png", "jp2", "img", "gpkg", "webp", "bmp", "jpg"]

    def defaultRasterFileExtension(self) -> str:
        return "tif"

    def loadAlgorithms(self) -> None:
        for tool in TOOLS.values():
            self.addAlgorithm(Algorithm(tool))
        for model_id in MODELS:
            self.addAlgorithm(Model(model_id))
