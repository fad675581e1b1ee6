"""Which results to make, how, and where."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsFileWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QGridLayout, QGroupBox, QVBoxLayout

from ...i18n import tr
from ...tools.makeresults import MAKERESULTS
from ..form import SettingsForm
from . import files

READING = ("READER", "SCRIPT", "OCR_LANGUAGE", "NAMES")
OPTIONS = (*READING, "KINDS", "CONTOUR_INTERVAL", "INK_COLOUR", "DOUBLE_LINES", "INKS", "MIN_LENGTH", "SIMPLIFY")
UNUSUAL = frozenset({"OUTPUT_AREAS"})  # which only a plan has
COLUMNS = 3


class ResultPanel(QGroupBox):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__(tr("Results"))
        declared = {parameter.name: parameter for parameter in MAKERESULTS.parameters}
        self.options = SettingsForm((declared[name] for name in OPTIONS), folds=False)
        self.boxes: dict[str, QCheckBox] = {}
        self.folder, self._usual_folder = QgsFileWidget(), ""
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        grid, folded, form = QGridLayout(), QgsCollapsibleGroupBoxBasic(tr("Reading and tracing")), QFormLayout(self)
        for place, output in enumerate(MAKERESULTS.outputs):
            self.boxes[output.name] = box = QCheckBox(tr(output.label))
            box.setToolTip(tr(output.help))
            box.toggled.connect(self.changed)
            grid.addWidget(box, *divmod(place, COLUMNS))
        QVBoxLayout(folded).addWidget(self.options)
        form.addRow(grid)
        form.addRow(tr("Folder"), self.folder)
        form.addRow(folded)
        folded.setCollapsed(True)
        self.options.changed.connect(self.changed)
        self.folder.fileChanged.connect(self.changed)

    @property
    def ticked(self) -> list[str]:
        return [name for name, box in self.boxes.items() if box.isChecked()]

    @property
    def chosen_folder(self) -> Path:
        """A relative one counts from the usual folder."""
        return Path(self._usual_folder, Path(self.folder.filePath().strip()).expanduser())

    def saved(self) -> dict[str, Any]:
        """The usual folder is not kept, so that it moves with the map."""
        is_usual = self.chosen_folder == Path(self._usual_folder)
        folder = "" if is_usual else QgsProject.instance().writePath(str(self.chosen_folder))
        return {"ticked": self.ticked, "folder": folder, "options": self.options.values()}

    def restore(self, layer: QgsRasterLayer | None, saved: Mapping[str, Any]) -> None:
        self._usual_folder = "" if layer is None else files.usual_folder(layer)
        for name, box in self.boxes.items():
            box.setChecked(name in saved.get("ticked", self.boxes.keys() - UNUSUAL))
        self.folder.setFilePath(QgsProject.instance().readPath(saved.get("folder", "")) or self._usual_folder)
        self.options.set_values(saved.get("options", {}))
