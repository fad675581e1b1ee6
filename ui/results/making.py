"""One press of Run: the question before files are replaced, the run, and its layers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProject
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QMessageBox, QWidget

from ...errors import OutputError, TextsepError
from ...files.staging import Staging, write_whole
from ...i18n import tr
from ...processing_provider.layers import Outline
from ...tools.makeresults import MAKERESULTS
from ..running import Run
from . import files, group

MOST_NAMED = 10  # reviewed labels in the question
MENDED = {
    "OUTPUT_LINES": "Replace would lose {count} lines that were mended by hand.",
    "OUTPUT_AREAS": "Replace would lose {count} areas that were merged by hand.",
}


@dataclass(frozen=True)
class Order:
    parameters: Mapping[str, Any]  # without the files; INPUT is a layer's id
    outputs: Sequence[str]
    areas: Mapping[str, Sequence[Outline]]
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
        try:
            reviewed = files.reviewed_labels(order.paths)
            mended = {name: files.mended(order.paths, name) for name in MENDED}
        except TextsepError as error:
            self.ended.emit([], str(error))
            return
        if taken:
            self._ask(order, taken, reviewed, mended)
        else:
            self._start(order)

    def _ask(self, order: Order, taken: list[str], reviewed: list[str], mended: Mapping[str, int]) -> None:
        self.question = box = QMessageBox(self.parent())
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.setWindowTitle("textsep")
        box.setTextFormat(Qt.TextFormat.PlainText)
        lines = [tr("These files exist already in {folder}:", folder=order.folder), "", *taken]
        if reviewed:
            named = ", ".join(reviewed[:MOST_NAMED]) + (", …" if len(reviewed) > MOST_NAMED else "")
            lines += ["", tr("Replace would lose {count} reviewed labels: {names}", count=len(reviewed), names=named)]
        for name in filter(mended.get, MENDED):
            lines += ["", tr(MENDED[name], count=mended[name])]
        box.setText("\n".join(lines))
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
        try:
            sources = {name: files.source_of(name, path) for name, path in order.paths.items()}
            if edited := group.being_edited(sources.values()):
                raise OutputError(tr("{name} is being edited; save it and stop editing first.", name=edited.name()))
            self._areas = {kind: files.areas_text(areas, order.layer) for kind, areas in order.areas.items()}
            copies = {kind: _temporary_copy(text, order.paths[kind]) for kind, text in self._areas.items()}
        except TextsepError as error:
            self.ended.emit([], str(error))
            return
        self._order, (self._unloaded, self._styles) = order, group.unload(sources, order.layer)
        self.started.emit()
        given = {**order.parameters, **{name: str(path) for name, path in order.paths.items()}}
        self.run.start(MAKERESULTS.id, {**given, **copies}, recorded=given)

    def _keep_areas(self) -> str:
        """Only now do they replace those of the run before. Returns what went wrong."""
        try:
            with Staging({kind: self._order.paths[kind] for kind in self._areas}) as staging:
                for kind, text in self._areas.items():
                    staging.write_text(kind, text)
        except TextsepError as error:
            return str(error)
        return ""

    def _load(self, results: dict[str, Any], message: str) -> None:
        order, loaded = self._order, []
        sources, styles = (results, {}) if results else (self._unloaded, self._styles)
        if order.layer is not None:  # or this may be another project by now
            loaded = group.load(order.title, str(order.folder / order.stem), sources, order.pixel, styles)
        if results:
            said = tr("The results are in {folder}.", folder=order.folder), self._keep_areas(), message
            self.ended.emit(loaded, " ".join(filter(None, said)))
        else:
            self.ended.emit([], message or tr("Cancelled; no output was changed."))


def _temporary_copy(text: str, place: Path) -> str:
    """Of the corrections, for the run to read. QGIS removes it when it ends."""
    copy = Path(QgsProcessingUtils.generateTempFilename(f"corrections{place.suffix}"))
    write_whole(copy, text)
    return str(copy)
