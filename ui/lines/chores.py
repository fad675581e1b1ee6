"""The list of what is left to mend, and its keys."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtWidgets import QListWidget

from ...i18n import tr
from ...tools.tracelines.elevations import OUTVOTED
from ...tools.tracelines.review import LOOSE_END, Chore

MOST = 2000  # that are listed
Keys = Mapping[Any, Callable[[], None]]


def _wording(chore: Chore) -> str:
    if chore.what == LOOSE_END:
        return tr("A loose end") if chore.partner is None else tr("Two ends to join")
    return tr("A number that its neighbours contradict") if chore.what == OUTVOTED else tr("A contour without a height")


class ChoreList(QListWidget):
    """`controlled` are the keys that go with Ctrl."""

    def __init__(self, plain: Keys, controlled: Keys) -> None:
        super().__init__()
        self._plain, self._controlled, self.chores = plain, controlled, list[Chore]()

    def show_chores(self, chores: Sequence[Chore]) -> None:
        self.clear()
        self.chores = list(chores[:MOST])
        self.addItems(list(map(_wording, self.chores)))

    @property
    def current(self) -> Chore | None:
        return self.chores[self.currentRow()] if 0 <= self.currentRow() < len(self.chores) else None

    def tick_off(self, is_open: Callable[[Chore], bool]) -> None:
        """Goes on to the next that is open, and strikes out those on the way."""
        for row in range(max(0, self.currentRow()), self.count()):
            font = self.item(row).font()
            font.setStrikeOut(not is_open(self.chores[row]))
            self.item(row).setFont(font)
            if not font.strikeOut():
                self.setCurrentRow(row)
                return

    def _action(self, event: Any) -> Callable[[], None] | None:
        is_controlled = event.modifiers() & Qt.KeyboardModifier.ControlModifier
        return (self._controlled if is_controlled else self._plain).get(event.key())

    def event(self, event: Any) -> bool:
        """These keys are the list's, and not QGIS's shortcuts."""
        if event.type() == QEvent.Type.ShortcutOverride and self._action(event):
            event.accept()
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: Any) -> None:
        if action := self._action(event):
            action()
        else:
            super().keyPressEvent(event)
