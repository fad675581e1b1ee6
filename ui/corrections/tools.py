"""What corrections put on the canvas."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsGeometry, QgsMapLayer, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import QEvent, QObject, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeySequence
from qgis.PyQt.QtWidgets import QWidget

from ...processing_provider import compat
from .marks import Marks


class PolygonTool(QgsMapTool):
    drawn = pyqtSignal(QgsGeometry)

    def __init__(self, canvas: QgsMapCanvas, colour: tuple[int, int, int]) -> None:
        super().__init__(canvas)
        self._corners: list[QgsPointXY] = []
        self.band = QgsRubberBand(canvas, compat.POLYGON)
        self.band.setColor(QColor(*colour, 90))
        self.band.setZValue(1)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def canvasMoveEvent(self, event: Any) -> None:
        if self._corners:
            self.band.setToGeometry(QgsGeometry.fromPolygonXY([[*self._corners, event.mapPoint()]]), None)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._corners.append(event.mapPoint())
            return
        if len(self._corners) >= 3:
            self.drawn.emit(QgsGeometry.fromPolygonXY([self._corners]))
        self._start_again()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._start_again()

    def deactivate(self) -> None:
        self._start_again()
        super().deactivate()

    def _start_again(self) -> None:
        self._corners = []
        self.band.reset(compat.POLYGON)


class ClickTool(QgsMapTool):
    clicked = pyqtSignal(QgsPointXY, bool)  # the place, and whether Ctrl was held

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit(event.mapPoint(), bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier))


class Outlines(QgsRubberBand):
    """Polygons of a map, drawn over its preview."""

    def __init__(self, canvas: QgsMapCanvas, colour: tuple[int, int, int], width: int = 1) -> None:
        super().__init__(canvas, compat.POLYGON)
        self.setStrokeColor(QColor(*colour))
        self.setFillColor(QColor(*colour, 30))
        self.setWidth(width)
        self.setZValue(1)

    def display(self, areas: Sequence[QgsGeometry], layer: QgsMapLayer | None) -> None:
        self.reset(compat.POLYGON)
        if areas and layer is not None:
            self.addGeometry(QgsGeometry.collectGeometry(list(areas)), layer.crs())


class UndoKeys(QObject):
    """While one of `tools` is in hand, the usual keys undo corrections, and not QGIS's edits."""

    def __init__(self, panel: QWidget, canvas: QgsMapCanvas, tools: Sequence[QgsMapTool], marks: Marks) -> None:
        super().__init__(panel)
        self._canvas, self._tools = canvas, tools
        self._actions = ((QKeySequence.StandardKey.Undo, marks.undo), (QKeySequence.StandardKey.Redo, marks.redo))
        for watched in (panel, canvas):
            watched.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: Any) -> bool:
        if event.type() not in (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress):
            return False
        action = next((action for keys, action in self._actions if event.matches(keys)), None)
        if action is None or (watched is self._canvas and self._canvas.mapTool() not in self._tools):
            return False
        event.accept()
        if event.type() == QEvent.Type.KeyPress:
            action()
        return True

    def shut_down(self) -> None:
        self._canvas.removeEventFilter(self)
