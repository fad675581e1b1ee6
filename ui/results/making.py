"""One press of Run: the question before files are replaced, the run, and its layers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import QgsGeometry, QgsProject
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QMessageBox, QWidget

from ...errors import TextsepError
from ...i18n import tr
from ...tools.makeresults import MAKERESULTS
from ..running import Run
from . import files, group


@dataclass(frozen=True)
class Order:
    parameters: Mapping[str, Any]  # without the files; INPUT is a layer's id
    outputs: Sequence[str]
    areas: Mapping[str, Sequence[QgsGeometry]]
    folder: Path
    stem: str
    title: str
    pixel: float

    @property
    def paths(self) -> dict[str, Path]:
        return files.paths_of(self.folder, self.stem, (*self.outputs, *self.areas))

    @property
    def layer(self) -> Any:
        """None once it has left the project."""
        return QgsProject.instance().mapLayer(self.parameters["INPUT"])


class Making(QObject):
    started = pyqtSignal()
    ended = pyqtSignal(list, str)  # the new layers, and what to say

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.run = Run(self)
        self.question: QMessageBox | None = None
        self.run.ended.connect(self._load)

    def begin(self, order: Order) -> None:
        taken = [path.name for path in order.paths.values() if path.exists()]
        if taken:
            self._ask(order, taken)
        else:
            self._start(order)

    def _ask(self, order: Order, taken: list[str]) -> None:
        self.question = box = QMessageBox(self.parent())
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.setWindowTitle("textsep")
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText("\n".join((tr("These files exist already in {folder}:", folder=order.folder), "", *taken)))
        keep = box.addButton(tr("Keep both"), QMessageBox.ButtonRole.AcceptRole)
        keep.clicked.connect(lambda: self._start(replace(order, stem=files.free_stem(order.folder, order.stem))))
        box.addButton(tr("Replace"), QMessageBox.ButtonRole.DestructiveRole).clicked.connect(lambda: self._start(order))
        box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole)
        box.setDefaultButton(keep)
        box.finished.connect(self._answered)
        box.open()

    def _answered(self) -> None:
        self.question = None

    def _start(self, order: Order) -> None:
        if order.layer is None or self.run.is_running:
            return
        if edited := group.being_edited(order.paths.values()):
            self.ended.emit([], tr("{name} is being edited; save it and stop editing first.", name=edited.name()))
            return
        try:
            for kind, areas in order.areas.items():
                files.write_areas(order.paths[kind], areas, order.layer)
        except TextsepError as error:
            self.ended.emit([], str(error))
            return
        self._order, self._unloaded = order, group.unload(order.paths, order.layer)
        self.started.emit()
        paths = {name: str(path) for name, path in order.paths.items()}
        self.run.start(MAKERESULTS.id, {**order.parameters, **paths}, is_recorded=True)

    def _load(self, results: dict[str, Any], message: str) -> None:
        order, loaded = self._order, []
        if order.layer is not None:  # or this may be another project by now
            loaded = group.load(order.title, str(order.folder / order.stem), results or self._unloaded, order.pixel)
        if results:
            self.ended.emit(loaded, f"{tr('The results are in {folder}.', folder=order.folder)} {message}".strip())
        else:
            self.ended.emit([], message or tr("Cancelled; no output was changed."))
