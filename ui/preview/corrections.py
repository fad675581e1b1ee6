"""Choosing and drawing the polygons of FORCE_TEXT and FORCE_GRAPHICS."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeature, QgsFillSymbol, QgsGeometry, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapLayerComboBox, QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QHBoxLayout, QPushButton, QWidget

from ...algorithms.settings import Setting
from ...i18n import tr
from ...processing_provider import compat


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


class CorrectionRow(QWidget):
    changed = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, parameter: Setting, colour: tuple[int, int, int]) -> None:
        super().__init__()
        self._canvas, self._title, self._colour = canvas, tr(parameter.label), colour
        self.layers, self.button, self.tool = (
            QgsMapLayerComboBox(),
            QPushButton(tr("Draw")),
            PolygonTool(canvas, colour),
        )
        self.layers.setFilters(compat.POLYGON_LAYERS)
        self.layers.setAllowEmptyLayer(True)
        self.layers.setLayer(None)
        self.layers.setToolTip(tr(parameter.help))
        self.button.setCheckable(True)
        self.button.setToolTip(tr("Click each corner, and right-click to finish."))
        self.tool.setButton(self.button)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.layers, 1)
        layout.addWidget(self.button)
        self.button.clicked.connect(lambda on: (canvas.setMapTool if on else canvas.unsetMapTool)(self.tool))
        self.tool.drawn.connect(self._add)
        self.layers.layerChanged.connect(self._watch)

    def _watch(self, layer: QgsVectorLayer | None) -> None:
        if layer is not None:
            layer.layerModified.connect(self.changed)
            layer.afterRollBack.connect(self.changed)
        self.changed.emit()

    def _add(self, drawn: QgsGeometry) -> None:
        """Through the edit buffer, so that Undo works and no file of the user's changes unasked."""
        layer = self.layers.currentLayer() or self._new_layer()
        geometry = QgsGeometry(drawn)
        geometry.transform(self._canvas.mapSettings().layerTransform(layer), compat.REVERSE)
        feature = QgsFeature(layer.fields())
        feature.setGeometry(geometry)
        if not ((layer.isEditable() or layer.startEditing()) and layer.addFeature(feature)):
            layer = self._new_layer()  # the chosen one is read-only
            self._add(drawn)
        layer.triggerRepaint()

    def _new_layer(self) -> QgsVectorLayer:
        layer = QgsVectorLayer("Polygon?crs=", self._title, "memory")
        layer.setCrs(self._canvas.mapSettings().destinationCrs())
        colour = ",".join(map(str, self._colour))
        layer.renderer().setSymbol(QgsFillSymbol.createSimple({"color": f"{colour},40", "outline_color": colour}))
        QgsProject.instance().addMapLayer(layer)
        self.layers.setLayer(layer)
        return layer

    def shut_down(self) -> None:
        self._canvas.unsetMapTool(self.tool)
        self._canvas.scene().removeItem(self.tool.band)
