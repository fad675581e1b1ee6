"""The review table's keys."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from qgis.core import QgsFeature
from qgis.PyQt.QtCore import QEvent, QItemSelectionModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QHeaderView, QTableView

from ...errors import TextsepError
from ..editing import REVIEWED, value
from .editing import Editor
from .pictures import SIZE
from .rows import CONFIDENCE, OTHERS, PICTURE, TEXT, Rows

Key, Modifier, Selection = Qt.Key, Qt.KeyboardModifier, QItemSelectionModel.SelectionFlag
NARROWEST = 480  # pixels
Change = Callable[[Editor], None]


class Table(QTableView):
    moved_to = pyqtSignal(QgsFeature)
    changed = pyqtSignal(str)  # with an error's text, or none
    corrected = pyqtSignal(QgsFeature, str)  # a label as it was, and its new text
    search_wanted = pyqtSignal()
    repeats_wanted = pyqtSignal()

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
        index = self.rows.index(min(max(0, row), self.rows.rowCount() - 1), TEXT)
        self.selectionModel().setCurrentIndex(index, Selection.ClearAndSelect | Selection.Rows)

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

    def _accept_row(self, row: int, text: str | None) -> None:
        """And all that are selected with it."""
        feature, chosen = self.rows.feature(row), self._chosen()
        self._change(
            lambda editor: editor.accept(chosen if feature.id() in (one.id() for one in chosen) else [feature], text)
        )
        if text and text != value(feature, "text", ""):
            self.corrected.emit(feature, text)

    def correct(self, ids: Sequence[int], text: str) -> None:
        """Those of them that are still there, and were not reviewed meanwhile."""
        there = (self.rows.features[key] for key in ids if key in self.rows.features)
        self._change(lambda editor: editor.accept([one for one in there if not value(one, REVIEWED, 0)], text))
        self.setFocus()

    def _go_on(self) -> None:
        self.go_to(
            max((index.row() for index in self.selectionModel().selectedRows()), default=self.currentIndex().row()) + 1
        )

    def accept(self, other: int | None = None) -> None:
        """The reading as it stands, or the other name of that number from 0."""
        if (row := self.currentIndex().row()) >= 0:
            for text in [None] if other is None else self.rows.others(row)[other : other + 1]:
                self._accept_row(row, text)
                self._go_on()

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
            **dict.fromkeys((Key.Key_Return, Key.Key_Enter), self.repeats_wanted.emit),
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
            self.selectionModel().setCurrentIndex(self.currentIndex().siblingAtColumn(TEXT), Selection.NoUpdate)
        super().keyPressEvent(event)

    def closeEditor(self, editor: Any, hint: Any) -> None:
        super().closeEditor(editor, hint)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache:
            self._go_on()

    def currentChanged(self, current: QModelIndex, previous: QModelIndex) -> None:
        super().currentChanged(current, previous)
        if current.isValid():
            self.moved_to.emit(self.rows.feature(current.row()))
