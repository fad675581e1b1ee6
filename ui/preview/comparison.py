"""The map and every method on the same spot, each as soon as it is ready; a click chooses one."""

from __future__ import annotations

import cv2
from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QIcon, QPainter, QPixmap
from qgis.PyQt.QtWidgets import QDialog, QGridLayout, QToolButton, QWidget

from ...algorithms.method import Array
from ...algorithms.registry import METHODS
from ...i18n import tr
from ...tools.engine.preview.previewer import Preview
from .overlay import image_of

SPOT = (300, 260)
COLUMNS = 4


def _waiting() -> QIcon:
    blank = QPixmap(*SPOT)
    blank.fill(Qt.GlobalColor.lightGray)
    painter = QPainter(blank)
    painter.drawText(blank.rect(), Qt.AlignmentFlag.AlignCenter, tr("Working…"))
    painter.end()
    return QIcon(blank)


def _panel(title: str, tip: str) -> QToolButton:
    button = QToolButton()
    button.setText(title)
    button.setToolTip(tip)
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
    button.setIconSize(QSize(*SPOT))
    button.setIcon(_waiting())
    return button


def _show(button: QToolButton, rgba: Array) -> None:
    image = image_of(rgba).scaled(*SPOT, Qt.AspectRatioMode.KeepAspectRatio)
    button.setIcon(QIcon(QPixmap.fromImage(image, Qt.ImageConversionFlag.NoFormatConversion)))


class Comparison(QDialog):
    chosen = pyqtSignal(str)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Click the best result"))
        self.setLayoutDirection(parent.layoutDirection())
        self.original = _panel(tr("Map"), "")
        self.original.setAutoRaise(True)
        self.buttons = {method.id: _panel(tr(method.title), tr(method.summary)) for method in METHODS}
        grid = QGridLayout(self)
        for place, button in enumerate((self.original, *self.buttons.values())):
            grid.addWidget(button, *divmod(place, COLUMNS))
        for method_id, button in self.buttons.items():
            button.clicked.connect(lambda _, method_id=method_id: self._choose(method_id))

    def display(self, method_id: str, preview: Preview) -> None:
        _show(self.original, cv2.cvtColor(preview.rgb, cv2.COLOR_RGB2RGBA))
        _show(self.buttons[method_id], preview.picture)

    def _choose(self, method_id: str) -> None:
        self.chosen.emit(method_id)
        self.accept()
