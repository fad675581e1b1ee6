"""The stroke that is dragged across contours."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...processing_provider import compat

MARKING = QColor(230, 0, 200)


def marking_band(canvas: QgsMapCanvas, width: int) -> QgsRubberBand:
    band = QgsRubberBand(canvas, compat.LINE)
    band.setColor(MARKING)
    band.setWidth(width)
    return band


class StrokeTool(QgsMapTool):
    drawn = pyqtSignal(QgsGeometry)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._points: list[QgsPointXY] = []
        self.band = marking_band(canvas, 2)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def canvasPressEvent(self, event: Any) -> None:
        self._points = [event.mapPoint()] if event.button() == Qt.MouseButton.LeftButton else []

    def canvasMoveEvent(self, event: Any) -> None:
        if self._points:
            self._points.append(event.mapPoint())
            self.band.setToGeometry(QgsGeometry.fromPolylineXY(self._points), None)

    def canvasReleaseEvent(self, event: Any) -> None:
        points, self._points = self._points, []
        self.band.reset(compat.LINE)
        if points:
            self.drawn.emit(QgsGeometry.fromPolylineXY([*points, event.mapPoint()]))

    def deactivate(self) -> None:
        self._points = []
        self.band.reset(compat.LINE)
        super().deactivate()
