"""The preview on the canvas. It is no layer, so the project is left as it was."""

from __future__ import annotations

from typing import Any

import cv2
from qgis.core import QgsPointXY, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QImage, QPainter, QPolygonF, QTransform

from ...algorithms.method import Array


def image_of(rgba: Array) -> QImage:
    """In the format that Qt draws. Qt would convert on the threads that run tasks, and wait for them while they
    wait for Python's lock."""
    height, width = rgba.shape[:2]
    native = cv2.cvtColor(cv2.cvtColor(rgba, cv2.COLOR_RGBA2mRGBA), cv2.COLOR_RGBA2BGRA)
    return QImage(native.tobytes(), width, height, 4 * width, QImage.Format.Format_ARGB32_Premultiplied).copy()


class Overlay(QgsMapCanvasItem):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._canvas, self._image = canvas, QImage()
        self._corners: list[QgsPointXY] = []
        self.hide()

    def display(self, rgba: Array, corners: list[QgsPointXY]) -> None:
        """`corners` are in the canvas's CRS, clockwise from the picture's top left."""
        self._image, self._corners = image_of(rgba), corners
        xs, ys = [corner.x() for corner in corners], [corner.y() for corner in corners]
        self.setRect(QgsRectangle(min(xs), min(ys), max(xs), max(ys)))
        self.show()
        self.update()

    def paint(self, painter: QPainter, *_: Any) -> None:
        width, height, transform = self._image.width(), self._image.height(), QTransform()
        own = QPolygonF([QPointF(x, y) for x, y in ((0, 0), (width, 0), (width, height), (0, height))])
        placed = QPolygonF([self.mapFromScene(self.toCanvasCoordinates(corner)) for corner in self._corners])
        if QTransform.quadToQuad(own, placed, transform):
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.setTransform(transform, True)
            painter.drawImage(0, 0, self._image)
