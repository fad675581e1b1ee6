"""Choosing the method and its settings."""

from __future__ import annotations

import json
from collections.abc import Mapping
from html import escape
from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QVBoxLayout, QWidget

from ..algorithms.registry import METHODS, find_method
from ..i18n import tr
from .form import SettingsForm
from .preview.insights import Histogram, Swatches


class MethodPanel(QWidget):
    """It shows the settings. The list `box` is laid out by the dock."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.box = QComboBox()
        for place, method in enumerate(METHODS):
            self.box.addItem(tr(method.title), method.id)
            self.box.setItemData(place, _wrapped(method.summary), Qt.ItemDataRole.ToolTipRole)
        self.forms = {method.id: SettingsForm(method.settings) for method in METHODS}
        self.insights: dict[str, Any] = {"strokewidth": Histogram(), "colourquantization": Swatches()}
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        for widget in (*self.insights.values(), *self.forms.values()):
            column.addWidget(widget)
        for form in self.forms.values():
            form.changed.connect(self.changed)
        editors = {name: form.editors for name, form in self.forms.items()}
        self.insights["strokewidth"].picked.connect(editors["strokewidth"]["LINE_WIDTH"].setValue)
        self.insights["colourquantization"].picked.connect(editors["colourquantization"]["TEXT_LAYERS"].setText)
        self.box.currentIndexChanged.connect(self._show_method)
        self._show_method()

    @property
    def chosen(self) -> str:
        return str(self.box.currentData())

    def choose(self, method_id: str) -> None:
        self.box.setCurrentIndex(max(0, self.box.findData(method_id)))

    def _show_method(self) -> None:
        self.box.setToolTip(_wrapped(find_method(self.chosen).summary))
        for method_id, widget in (*self.forms.items(), *self.insights.items()):
            widget.setVisible(method_id == self.chosen)
        self.changed.emit()

    def parameters(self) -> dict[str, Any]:
        """For `makeresults`."""
        values, position = self.forms[self.chosen].values(), self.box.currentIndex()
        return {"METHOD": position, "METHOD_SETTINGS": json.dumps(values)} if position else values

    def saved(self) -> dict[str, Any]:
        return {"chosen": self.chosen, "settings": {name: form.values() for name, form in self.forms.items()}}

    def restore(self, saved: Mapping[str, Any]) -> None:
        for name, form in self.forms.items():
            form.set_values(saved.get("settings", {}).get(name, {}))
        self.choose(saved.get("chosen", ""))


def _wrapped(summary: str) -> str:
    """Qt breaks the lines of a tip only if it is markup."""
    return f"<p>{escape(tr(summary))}</p>"
