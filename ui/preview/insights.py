"""What two of the methods found, to look at and to click."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QIcon, QPainter, QPixmap
from qgis.PyQt.QtWidgets import QGridLayout, QToolButton, QWidget

from ...algorithms.colourquantization import NO_LAYER
from ...i18n import tr
from ...raster.styles import GRAPHICS_COLOUR, TEXT_COLOUR


class Histogram(QWidget):
    """Stroke widths, with the line width as the threshold. A click on a bar moves it."""

    picked = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setFixedHeight(110)
        self.setToolTip(tr("Pixels by stroke width. Click a bar to make it the line width."))
        self.bars: list[int] = [0]
        self.threshold = 0

    def display(self, method: Any) -> None:
        self.threshold = method.settings["LINE_WIDTH"]
        self.bars = method.histogram[1 : max(12, 3 * self.threshold) + 1].tolist()
        self.update()

    def paintEvent(self, _: Any) -> None:
        painter, step, floor = QPainter(self), self.width() / len(self.bars), self.height() - 18
        for index, count in enumerate(self.bars):
            height, colour = (
                floor * count / max(1, *self.bars),
                GRAPHICS_COLOUR if index < self.threshold else TEXT_COLOUR,
            )
            painter.fillRect(QRectF(index * step + 1, floor - height, step - 2, height), QColor(*colour))
            if step > 18 or index % 5 == 4:
                painter.drawText(
                    QRectF((index - 1) * step, floor, 3 * step, 18), Qt.AlignmentFlag.AlignCenter, str(index + 1)
                )
        painter.drawLine(round(self.threshold * step), 0, round(self.threshold * step), floor)
        painter.end()

    def mousePressEvent(self, event: Any) -> None:
        self.picked.emit(1 + int(event.pos().x() / self.width() * len(self.bars)))


class Swatches(QWidget):
    """The candidate colour layers, most text-like first, and any other that is chosen."""

    picked = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self.buttons: dict[int, QToolButton] = {}

    def display(self, method: Any) -> None:
        while self.buttons:
            self.buttons.popitem()[1].deleteLater()
        for place, layer in enumerate(dict.fromkeys((*method.ranking, *method.chosen))):
            patch = QPixmap(28, 20)
            patch.fill(QColor(*method.palette.colours[layer - 1].tolist()))
            self.buttons[layer] = button = QToolButton()
            button.setIcon(QIcon(patch))
            button.setIconSize(patch.size())
            button.setText(f"{layer}: {method.palette.shares[layer - 1]:.1%}")
            button.setToolTip(tr("Click to take this colour as text, or to leave it."))
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            button.setCheckable(True)
            button.setChecked(layer in method.chosen)
            button.clicked.connect(self._pick)
            self._grid.addWidget(button, *divmod(place, 3))

    def _pick(self) -> None:
        ticked = ",".join(str(layer) for layer, button in self.buttons.items() if button.isChecked())
        self.picked.emit(ticked or NO_LAYER)  # an empty list would mean "choose for me"
