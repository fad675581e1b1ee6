"""The offer to give a correction to its repeats."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsFeature
from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QIcon, QPixmap
from qgis.PyQt.QtWidgets import QListView, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from ...i18n import tr
from ..editing import value
from ..widgets import button, plain_label, side_by_side

PICTURE, CELL, HEIGHT = QSize(114, 24), QSize(225, 26), 120  # pixels


class Repeats(QWidget):
    accepted = pyqtSignal(list, str)  # the ids of features, and their text

    def __init__(self) -> None:
        super().__init__()
        self.list, self._question, self._text = QListWidget(), plain_label(), ""
        self.list.setFlow(QListView.Flow.LeftToRight)
        self.list.setWrapping(True)
        self.list.setResizeMode(QListView.ResizeMode.Adjust)
        self.list.setIconSize(PICTURE)
        self.list.setGridSize(CELL)
        self.list.setMaximumHeight(HEIGHT)
        self.accept_button, dismiss = button(tr("Correct the ticked (Ctrl+Enter)")), button(tr("Cancel"))
        self.accept_button.clicked.connect(self.accept)
        dismiss.clicked.connect(self.dismiss)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self._question)
        column.addWidget(self.list)
        column.addLayout(side_by_side(self.accept_button, dismiss))
        self.hide()

    def offer(self, text: str, found: Sequence[tuple[QgsFeature, QPixmap | None]]) -> None:
        self.dismiss()
        for feature, picture in found:
            item = QListWidgetItem(QIcon(picture or QPixmap()), str(value(feature, "text", "")), self.list)
            item.setData(Qt.ItemDataRole.UserRole, feature.id())
            item.setCheckState(Qt.CheckState.Checked)
        self._text = text
        self._question.setText(tr("Are these {count} labels “{text}” too?", count=len(found), text=text))
        self.setVisible(bool(found))

    def accept(self) -> None:
        items = (self.list.item(row) for row in range(self.list.count()))
        ticked = [item.data(Qt.ItemDataRole.UserRole) for item in items if item.checkState() == Qt.CheckState.Checked]
        self.dismiss()
        if ticked:
            self.accepted.emit(ticked, self._text)

    def dismiss(self) -> None:
        self.list.clear()
        self.hide()
