"""A method's settings as widgets, from its declaration."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsDoubleSpinBox, QgsFileWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QWidget

from ...algorithms.declaration import Declaration
from ...algorithms.settings import Choice, Flag, InputFile, Number, Setting
from ...i18n import tr
from ...processing_provider.definitions import label

Editor = tuple[QWidget, Any, Any]  # the widget, its signal of change, and a function that gives its value


def _number(setting: Number) -> Editor:
    box = QgsDoubleSpinBox()
    step = 1 if setting.whole or setting.maximum > 2 else 0.01
    box.setDecimals(0 if setting.whole else 1 if step == 1 else 3)
    box.setSingleStep(step)
    box.setKeyboardTracking(False)
    is_derived = setting.default is None
    box.setRange(setting.minimum - step * is_derived, setting.maximum)
    box.setClearValue(box.minimum() if is_derived else setting.default, tr("Automatic") if is_derived else "")
    box.clear()
    return (
        box,
        box.valueChanged,
        lambda: None if is_derived and box.value() == box.minimum() else max(setting.minimum, box.value()),
    )


def _choice(setting: Choice) -> Editor:
    box = QComboBox()
    box.addItems([tr(text) for _, text in setting.options])
    return box, box.currentIndexChanged, box.currentIndex


def _flag(setting: Flag) -> Editor:
    box = QCheckBox()
    box.setChecked(setting.default)
    return box, box.toggled, box.isChecked


def _file(setting: InputFile) -> Editor:
    box = QgsFileWidget()
    box.setFilter(f"*.{setting.extension}")
    return box, box.fileChanged, box.filePath


def _text(setting: Setting) -> Editor:
    box = QLineEdit()
    box.setPlaceholderText(tr("Automatic"))
    return box, box.textChanged, box.text


EDITORS: dict[type, Any] = {Number: _number, Choice: _choice, Flag: _flag, InputFile: _file}


class SettingsForm(QWidget):
    changed = pyqtSignal()

    def __init__(self, declaration: Declaration) -> None:
        super().__init__()
        advanced = QgsCollapsibleGroupBoxBasic(tr("Advanced"))
        usual, folded = QFormLayout(self), QFormLayout(advanced)
        usual.setContentsMargins(0, 0, 0, 0)
        self.editors: dict[str, Any] = {}
        self._readers: dict[str, Any] = {}
        for setting in declaration.settings:
            widget, signal, self._readers[setting.name] = EDITORS.get(type(setting), _text)(setting)
            widget.setToolTip(tr(setting.help))
            signal.connect(self.changed)
            self.editors[setting.name] = widget
            (folded if setting.advanced else usual).addRow(label(setting), widget)
        if folded.rowCount():
            usual.addRow(advanced)
            advanced.setCollapsed(True)

    def values(self) -> dict[str, Any]:
        return {name: value for name, read in self._readers.items() if (value := read()) not in (None, "")}
