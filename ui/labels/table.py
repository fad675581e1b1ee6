"""The review table's keys."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsFeature
from qgis.PyQt.QtCore import QEvent, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QHeaderView, QTableView

from ...errors import TextsepError
from ..editing import value
from .editing import Editor
from .pictures import SIZE
from .rows import CONFIDENCE, OTHERS, PICTURE, TEXT, Rows

Key, Modifier = Qt.Key, Qt.KeyboardModifier
NARROWEST = 480  # pixels
Change = Callable[[Editor], None]


class Table(QTableView):
    moved_to = pyqtSignal(QgsFeature)
    changed = pyqtSignal(str)  # with an error's text, or none
    search_wanted = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.rows = Rows(self)
        self.setModel(self.rows)
        self.rows.typed.connect(self._accept_row)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(SIZE.height() + 4)
        for column in (TEXT, OTHERS):
            self.horizontalHeader().setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
        for column, width in ((PICTURE, SIZE.width() + 8), (CONFIDENCE, 36)):
            self.setColumnWidth(column, width)
        self.setMinimumWidth(NARROWEST)

    def go_to(self, row: int) -> None:
        self.setCurrentIndex(self.rows.index(min(max(0, row), self.rows.rowCount() - 1), TEXT))

    def _chosen(self) -> list[QgsFeature]:
        return [self.rows.feature(row) for row in sorted(index.row() for index in self.selectionModel().selectedRows())]

    def _change(self, change: Change) -> None:
        row = self.currentIndex().row()
        try:
            if self.rows.layer is not None:
                change(Editor(self.rows.layer))
        except TextsepError as error:
            self.changed.emit(str(error))
            return
        if not self._chosen():
            self.go_to(row)
        self.changed.emit("")

    def _accept_row(self, row: int, text: str) -> None:
        self._change(lambda editor: editor.accept(self.rows.feature(row), text))

    def accept(self, other: int | None = None) -> None:
        """The reading as it stands, or the other name of that number from 0."""
        if (row := self.currentIndex().row()) >= 0:
            texts = [value(self.rows.feature(row), "text", "")] if other is None else self.rows.others(row)[other:]
            if texts:
                self._accept_row(row, texts[0])
                self.go_to(row + 1)

    def drop(self) -> None:
        if chosen := self._chosen():
            self._change(lambda editor: editor.drop(chosen))

    def merge(self) -> None:
        if len(chosen := self._chosen()) > 1:
            self._change(lambda editor: editor.merge(chosen))

    def split(self) -> None:
        if len(chosen := self._chosen()) == 1:
            self._change(lambda editor: editor.split(chosen[0]))

    def save(self) -> None:
        self._change(Editor.save)

    def _action(self, event: Any) -> Callable[[], None] | None:
        plain = {Key.Key_Return: self.accept, Key.Key_Enter: self.accept, Key.Key_Delete: self.drop}
        controlled = {
            Key.Key_M: self.merge,
            Key.Key_T: self.split,
            Key.Key_S: self.save,
            Key.Key_F: self.search_wanted.emit,
            Key.Key_Z: partial(self._change, Editor.undo),
            Key.Key_Y: partial(self._change, Editor.redo),
            **{key: partial(self.accept, other) for other, key in enumerate((Key.Key_1, Key.Key_2, Key.Key_3))},
        }
        is_editing = self.state() == QAbstractItemView.State.EditingState
        return (
            None
            if is_editing
            else (controlled if event.modifiers() & Modifier.ControlModifier else plain).get(event.key())
        )

    def event(self, event: Any) -> bool:
        """These keys are the table's, and not QGIS's shortcuts, which would act on the active layer."""
        if event.type() == QEvent.Type.ShortcutOverride and (self._action(event) or event.text().isalnum()):
            event.accept()
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: Any) -> None:
        if action := self._action(event):
            action()
            return
        if event.text().strip() and event.text().isprintable() and self.currentIndex().column() != TEXT:
            self.go_to(self.currentIndex().row())
        super().keyPressEvent(event)

    def closeEditor(self, editor: Any, hint: Any) -> None:
        super().closeEditor(editor, hint)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache:
            self.go_to(self.currentIndex().row() + 1)

    def currentChanged(self, current: QModelIndex, previous: QModelIndex) -> None:
        super().currentChanged(current, previous)
        if current.isValid():
            self.moved_to.emit(self.rows.feature(current.row()))
