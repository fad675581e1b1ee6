"""Each label's picture, drawn level from the map's layer."""

from __future__ import annotations

from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QPainter, QPixmap

from ..editing import value
from .editing import levelled

SIZE = QSize(190, 40)
ROOM = 0.2  # heights around the label


def picture(feature: QgsFeature, labels: QgsVectorLayer, sheet: QgsRasterLayer) -> QPixmap:
    angle, (level, pivot) = value(feature, "angle", 0), levelled(feature)
    box = level.boundingBox()
    box.grow(ROOM * box.height())
    middle = QgsGeometry.fromPointXY(box.center())
    middle.rotate(-angle, pivot)
    settings = QgsMapSettings()
    settings.setLayers([sheet])
    settings.setDestinationCrs(labels.crs())
    settings.setTransformContext(QgsProject.instance().transformContext())
    settings.setOutputSize(SIZE)
    settings.setExtent(QgsRectangle.fromCenterAndSize(middle.asPoint(), box.width(), box.height()))
    settings.setRotation(angle)
    drawn = QPixmap(SIZE)
    drawn.fill(Qt.GlobalColor.white)
    painter = QPainter(drawn)
    QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    painter.end()
    return drawn
