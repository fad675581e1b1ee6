"""Every method on the same spot; a click chooses one."""

from __future__ import annotations

from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QIcon, QPixmap
from qgis.PyQt.QtWidgets import QDialog, QGridLayout, QToolButton, QWidget

from ...algorithms.registry import METHODS
from ...i18n import tr
from ...tools.separation.preview import Preview
from .overlay import image_of

SPOT = (360, 280)


class Comparison(QDialog):
    chosen = pyqtSignal(str)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Click the best result"))
        self.setLayoutDirection(parent.layoutDirection())
        grid, blank = QGridLayout(self), QPixmap(*SPOT)
        blank.fill(Qt.GlobalColor.lightGray)
        self.buttons: dict[str, QToolButton] = {}
        for place, method in enumerate(METHODS):
            self.buttons[method.id] = button = QToolButton()
            button.setText(tr(method.title))
            button.setToolTip(tr(method.summary))
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
            button.setIconSize(QSize(*SPOT))
            button.setIcon(QIcon(blank))
            button.clicked.connect(lambda _, method_id=method.id: self._choose(method_id))
            grid.addWidget(button, *divmod(place, 3))

    def display(self, method_id: str, preview: Preview) -> None:
        image = image_of(preview.picture).scaled(*SPOT, Qt.AspectRatioMode.KeepAspectRatio)
        picture = QPixmap.fromImage(image, Qt.ImageConversionFlag.NoFormatConversion)
        self.buttons[method_id].setIcon(QIcon(picture))

    def _choose(self, method_id: str) -> None:
        self.chosen.emit(method_id)
        self.accept()
