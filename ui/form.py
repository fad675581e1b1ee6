"""Settings as widgets, from their declarations."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from qgis.gui import QgsCheckableComboBox, QgsCollapsibleGroupBoxBasic, QgsColorButton, QgsDoubleSpinBox, QgsFileWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QWidget

from ..algorithms.settings import Choice, Choices, Colour, Flag, InputFile, Number, Setting
from ..i18n import tr
from ..processing_provider.definitions import label
from ..tools.extractlabels.readers import installation


class Editor(NamedTuple):
    widget: QWidget
    changed: Any  # its signal
    read: Callable[[], Any]
    write: Callable[[Any], None]  # it takes None for the default


def _number(setting: Number) -> Editor:
    box = QgsDoubleSpinBox()
    step = 1 if setting.whole or (setting.maximum > 2 and not (setting.default or 0) % 1) else 0.01
    box.setDecimals(0 if setting.whole else 1 if step == 1 else 3)
    box.setSingleStep(step)
    box.setKeyboardTracking(False)
    is_derived = setting.default is None
    box.setRange(setting.minimum - step * is_derived, setting.maximum)
    box.setClearValue(box.minimum() if is_derived else setting.default, tr("Automatic") if is_derived else "")
    box.clear()

    def read() -> float | None:
        return None if is_derived and box.value() == box.minimum() else max(setting.minimum, box.value())

    return Editor(box, box.valueChanged, read, lambda value: box.setValue(box.clearValue() if value is None else value))


def _choice(setting: Choice) -> Editor:
    box = QComboBox()
    box.addItems([tr(text) for _, text in setting.options])
    box.setCurrentIndex(setting.default)

    def write(value: int | None) -> None:
        box.setCurrentIndex(setting.default if value is None else value)

    return Editor(box, box.currentIndexChanged, box.currentIndex, write)


def _choices(setting: Choices) -> Editor:
    box, texts = QgsCheckableComboBox(), {key: tr(text) for key, text in setting.options}
    box.addItems(list(texts.values()))

    def read() -> list[int] | None:
        return [place for place, text in enumerate(texts.values()) if text in box.checkedItems()] or None

    def write(value: Any) -> None:
        box.deselectAllOptions()
        box.setCheckedItems([texts[key] for key in setting.check(value) or ()])

    return Editor(box, box.checkedItemsChanged, read, write)


def _flag(setting: Flag) -> Editor:
    box = QCheckBox()
    box.setChecked(setting.default)
    return Editor(box, box.toggled, box.isChecked, lambda value: box.setChecked(setting.check(value)))


def _file(setting: InputFile) -> Editor:
    box = QgsFileWidget()
    box.setFilter(" ".join(f"*.{extension}" for extension in setting.extension.split()))
    return Editor(box, box.fileChanged, box.filePath, lambda value: box.setFilePath(value or ""))


def _colour(setting: Colour) -> Editor:
    box = QgsColorButton()
    box.setShowNull(True)
    box.setToNull()

    def read() -> str | None:
        return None if box.isNull() else box.color().name()

    return Editor(box, box.colorChanged, read, lambda value: box.setColor(QColor(value) if value else QColor()))


def _languages(setting: Setting) -> Editor:
    box, program = QgsCheckableComboBox(), installation.find_program()
    box.addItems(installation.languages(program) if program else [])

    def write(value: str | None) -> None:
        box.deselectAllOptions()
        box.setCheckedItems((value or "").split("+"))

    return Editor(box, box.checkedItemsChanged, lambda: "+".join(box.checkedItems()), write)


def _text(setting: Setting) -> Editor:
    box = QLineEdit()
    box.setPlaceholderText(tr("Automatic"))
    return Editor(box, box.textChanged, box.text, lambda value: box.setText(value or ""))


BY_KIND: dict[type, Any] = {
    Number: _number,
    Choice: _choice,
    Choices: _choices,
    Flag: _flag,
    InputFile: _file,
    Colour: _colour,
}
BY_NAME = {"OCR_LANGUAGE": _languages}


class SettingsForm(QWidget):
    """The advanced settings are folded away, unless `folds` is off."""

    changed = pyqtSignal()

    def __init__(self, settings: Iterable[Setting], folds: bool = True) -> None:
        super().__init__()
        advanced = QgsCollapsibleGroupBoxBasic(tr("Advanced"))
        usual, folded = QFormLayout(self), QFormLayout(advanced)
        usual.setContentsMargins(0, 0, 0, 0)
        self._editors: dict[str, Editor] = {}
        for setting in settings:
            make = BY_NAME.get(setting.name) or BY_KIND.get(type(setting), _text)
            self._editors[setting.name] = editor = make(setting)
            editor.widget.setToolTip(tr(setting.help))
            editor.changed.connect(self.changed)
            (folded if setting.advanced and folds else usual).addRow(label(setting), editor.widget)
        if folded.rowCount():
            usual.addRow(advanced)
            advanced.setCollapsed(True)
        self.editors: dict[str, Any] = {name: editor.widget for name, editor in self._editors.items()}

    def values(self) -> dict[str, Any]:
        return {name: value for name, editor in self._editors.items() if (value := editor.read()) not in (None, "")}

    def set_values(self, values: Mapping[str, Any]) -> None:
        """The others go back to their defaults."""
        for name, editor in self._editors.items():
            editor.write(values.get(name))
