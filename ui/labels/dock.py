"""The dock in which labels are extracted and proofread."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsFeature, QgsProject
from qgis.gui import QgsCheckableComboBox, QgsDockWidget, QgsFilterLineEdit, QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSlot
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QPushButton, QWidget

from ...algorithms.reading.scripts import COMMON, KNOWN
from ...i18n import tr
from ...i18n.qt import direction
from ...processing_provider import compat
from ...processing_provider.symbology import holds_labels
from ...tools.engine import packages
from ...tools.extractlabels import Reads
from ...tools.extractlabels.readers import download, installation
from ..running import open_dialog
from ..widgets import plain_label, side_by_side
from . import filters
from .relabelling import Relabelling
from .repeats import Repeats
from .sheets import own_sheet
from .table import Table

NEURAL = 1
FLASH = 400  # milliseconds
VIEW_ROOM = 3  # times a label's size that the canvas shows at least


class LabelDock(QgsDockWidget):
    def __init__(self, iface: Any, offer_download: Callable[[], None]) -> None:
        super().__init__(tr("Labels"), iface.mainWindow())
        self.setObjectName("textsepLabels")
        self.setLayoutDirection(direction())
        self._canvas, self._offer_download = iface.mapCanvas(), offer_download
        self._make_controls()
        self._lay_out()
        self._connect()
        self._choose_reader()
        self._choose_sheet()
        self._take_labels(list(QgsProject.instance().mapLayers().values()))
        self._choose_layer()

    def _make_controls(self) -> None:
        self.sheets, self.layers, self.table = QgsMapLayerComboBox(), QgsMapLayerComboBox(), Table()
        self.sheets.setFilters(compat.RASTER_LAYERS)
        self.layers.setFilters(compat.POLYGON_LAYERS)
        self.readers, self.languages = QComboBox(), QgsCheckableComboBox()
        self.readers.addItems([tr(text) for _, text in Reads.declarations()["reader"].options])  # type: ignore[attr-defined]
        self.readers.setCurrentIndex(Reads.declarations()["reader"].default)
        program = installation.find_program()
        self.languages.addItems(installation.languages(program) if program else [])
        self.languages.setDefaultText(tr("OCR language"))
        self.extract_button, self.search, self.status = (
            QPushButton(tr("Extract labels") + "…"),
            QgsFilterLineEdit(),
            plain_label(),
        )
        self.search.setPlaceholderText(tr("Search"))
        self.kinds, self.scripts, self.repeats, self.relabelling = QComboBox(), QComboBox(), Repeats(), Relabelling()
        for kind, text in filters.KINDS.items():
            self.kinds.addItem(tr(text), kind)

    def _lay_out(self) -> None:
        table, buttons = self.table, []
        actions = (
            (tr("Accept"), table.accept),
            (tr("Drop"), table.drop),
            (tr("Merge"), table.merge),
            (tr("Split"), table.split),
            (tr("Save"), table.save),
        )
        for text, action in actions:
            buttons.append(QPushButton(text))
            buttons[-1].clicked.connect(lambda _, action=action: (action(), table.setFocus()))
        keys = tr(
            "Enter accepts, typing corrects and Delete drops all selected rows. With Ctrl: 1 to 3 take another "
            "name, M merges, T splits, Z undoes, F searches and S saves."
        )
        page = QWidget()
        form = QFormLayout(page)
        form.addRow(tr("Map"), self.sheets)
        form.addRow(tr("Reader"), side_by_side(self.readers, self.languages, self.extract_button))
        form.addRow(tr("Labels"), side_by_side(self.layers, self.relabelling))
        form.addRow(tr("Show"), side_by_side(self.search, self.kinds, self.scripts))
        for row in (table, self.repeats, side_by_side(*buttons), self.status, plain_label(keys)):
            form.addRow(row)
        self.setWidget(page)

    def _connect(self) -> None:
        self.readers.currentIndexChanged.connect(self._choose_reader)
        self.sheets.layerChanged.connect(self._choose_sheet)
        QgsProject.instance().layersRemoved.connect(self._catch_up)
        self.layers.layerChanged.connect(self._choose_layer)
        self.extract_button.clicked.connect(self._extract)
        for signal in (self.search.textChanged, self.kinds.currentIndexChanged, self.scripts.currentIndexChanged):
            signal.connect(self._filter)
        self.table.corrected.connect(self._offer_repeats)
        self.table.repeats_wanted.connect(self.repeats.accept)
        self.repeats.accepted.connect(self.table.correct)
        self.search.returnPressed.connect(self.focus_table)
        self.table.search_wanted.connect(self.search.setFocus)
        self.table.moved_to.connect(self._follow)
        self.table.changed.connect(self._report)
        QgsProject.instance().layersAdded.connect(self._take_labels)

    def focus_table(self) -> None:
        self.table.setFocus()
        self.table.go_to(self.table.currentIndex().row())

    def _choose_reader(self) -> None:
        self.languages.setEnabled(self.readers.currentIndex() != NEURAL)

    @pyqtSlot()
    def _choose_sheet(self) -> None:
        chosen, labels = self.sheets.currentLayer(), self.table.rows.layer
        self.extract_button.setEnabled(chosen is not None)
        self.table.rows.show_sheet(None if labels is None or sip.isdeleted(labels) else own_sheet(labels, chosen))

    def _choose_layer(self) -> None:
        layer, rows = self.layers.currentLayer(), self.table.rows
        rows.show_layer(layer if holds_labels(layer) else None)
        self.relabelling.show_layer(rows.layer)
        self.repeats.dismiss()
        self._list_scripts()
        self._choose_sheet()
        self._report("")

    def _list_scripts(self) -> None:
        """Those that the layer has."""
        present = set(map(filters.script, self.table.rows.features.values()))
        self.scripts.clear()
        self.scripts.addItem(tr("All scripts"))
        for script in (script for script in KNOWN if script.code in present and script is not COMMON):
            self.scripts.addItem(f"{script.name.title()} ({script.code})", script.code)

    def _filter(self) -> None:
        self.table.rows.filter(filters.Filter(self.search.text(), self.kinds.currentData(), self.scripts.currentData()))

    def _offer_repeats(self, example: QgsFeature, text: str) -> None:
        if not packages.faults(["cv2"]):  # the table itself works without any package
            from .likeness import alike

            rows = self.table.rows
            found = alike(example, text, rows.features.values(), rows.picture)
            self.repeats.offer(text, [(feature, rows.picture(feature)) for feature in found])

    @pyqtSlot()
    def _catch_up(self) -> None:
        """A list is silent if another layer takes the row of one that went."""
        if self.table.rows.layer is not self.layers.currentLayer():
            self._choose_layer()
        else:
            self._choose_sheet()

    @pyqtSlot("QList<QgsMapLayer*>")
    def _take_labels(self, layers: list[Any]) -> None:
        for layer in filter(holds_labels, layers):
            self.layers.setLayer(layer)

    def _report(self, error: str) -> None:
        done, count = self.table.rows.progress
        self.status.setText(
            error or (tr("{done} of {count} labels are reviewed.", done=done, count=count) if count else "")
        )

    def _extract(self) -> None:
        is_neural = self.readers.currentIndex() == NEURAL
        if is_neural and not download.has_model():
            self._offer_download()
            return
        languages = "" if is_neural else "+".join(self.languages.checkedItems())
        given = {"INPUT": self.sheets.currentLayer(), "READER": self.readers.currentIndex(), "OCR_LANGUAGE": languages}
        self.dialog = open_dialog("extractlabels", given)

    def _follow(self, feature: QgsFeature) -> None:
        layer, canvas = self.layers.currentLayer(), self._canvas
        box = canvas.mapSettings().layerExtentToOutputExtent(layer, feature.geometry().boundingBox())
        side = VIEW_ROOM * max(box.width(), box.height())
        if not side / VIEW_ROOM < canvas.extent().width() < side * VIEW_ROOM:
            canvas.setExtent(box.buffered(side / 2))
        canvas.setCenter(box.center())
        canvas.refresh()
        canvas.flashGeometries([feature.geometry()], layer.crs(), flashes=1, duration=FLASH)

    def shut_down(self) -> None:
        QgsProject.instance().layersAdded.disconnect(self._take_labels)
        QgsProject.instance().layersRemoved.disconnect(self._catch_up)
        for box in (self.layers, self.sheets):
            box.layerChanged.disconnect()
        self.table.rows.show_layer(None)
        self.table.rows.show_sheet(None)
