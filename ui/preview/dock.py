"""The dock: its controls, and when to preview."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsPointXY, QgsRasterLayer
from qgis.gui import QgsDockWidget, QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSlot
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QPushButton, QScrollArea, QWidget

from ...algorithms.registry import METHODS, find_method
from ...errors import TextsepError
from ...i18n import tr
from ...i18n.qt import direction
from ...processing_provider import compat
from ...raster.styles import GRAPHICS_COLOUR, TEXT_COLOUR
from ...tools.engine.parameters import FORCE_GRAPHICS, FORCE_TEXT
from ...tools.separation.preview import Preview
from ..running import open_dialog
from ..widgets import plain_label
from .comparison import SPOT, Comparison
from .corrections import CorrectionRow
from .form import SettingsForm
from .insights import Histogram, Swatches
from .overlay import Overlay
from .view import View
from .worker import Worker

PAUSE = 150  # milliseconds of calm before a preview starts


class PreviewDock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__("textsep", iface.mainWindow())
        self.setObjectName("textsepPreview")
        self.setLayoutDirection(direction())
        self._canvas = iface.mapCanvas()
        self.overlay, self.worker, self._timer = Overlay(self._canvas), Worker(self), QTimer(self)
        self.shown: Preview | None = None
        self.comparison: Comparison | None = None
        self._make_controls()
        self._lay_out()
        if isinstance(iface.activeLayer(), QgsRasterLayer):
            self.layers.setLayer(iface.activeLayer())
        self._connect()
        self._show_method()

    def _make_controls(self) -> None:
        self.layers, self.methods, self.views = QgsMapLayerComboBox(), QComboBox(), QComboBox()
        self.layers.setFilters(compat.RASTER_LAYERS)
        for method in METHODS:
            self.methods.addItem(tr(method.title), method.id)
        views = {"overlay": tr("Overlay"), "text": tr("Text"), "graphics": tr("Graphics"), "cleaned": tr("Cleaned map")}
        for view, text in {**views, "off": tr("No preview")}.items():
            self.views.addItem(text, view)
        self.forms = {method.id: SettingsForm(method) for method in METHODS}
        self.insights: dict[str, Any] = {"strokewidth": Histogram(), "colourquantization": Swatches()}
        forced = ((FORCE_TEXT, TEXT_COLOUR), (FORCE_GRAPHICS, GRAPHICS_COLOUR))
        self.corrections = {parameter: CorrectionRow(self._canvas, parameter, colour) for parameter, colour in forced}
        self._summary, self.status = plain_label(), plain_label()
        self.compare_button, self.run_button = QPushButton(tr("Compare")), QPushButton(tr("Run on the whole map…"))

    def _lay_out(self) -> None:
        page, scroll = QWidget(), QScrollArea()
        form = QFormLayout(page)
        for text, box in ((tr("Map"), self.layers), (tr("Method"), self.methods), (tr("Show"), self.views)):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            form.addRow(text, box)
        for widget in (self._summary, *self.insights.values(), *self.forms.values()):
            form.addRow(widget)
        for parameter, row in self.corrections.items():
            form.addRow(tr(parameter.label), row)
        for widget in (self.compare_button, self.run_button, self.status):
            form.addRow(widget)
        self.status.setStyleSheet("font-weight: bold")
        scroll.setWidget(page)
        scroll.setWidgetResizable(True)
        scroll.setMinimumWidth(370)
        self.setWidget(scroll)

    def _connect(self) -> None:
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._preview)
        changes = [form.changed for form in self.forms.values()] + [row.changed for row in self.corrections.values()]
        for signal in (*changes, self.views.currentIndexChanged, self._canvas.extentsChanged):
            signal.connect(self._refresh)
        for signal in (self.layers.layerChanged, self.visibilityChanged, self._canvas.destinationCrsChanged):
            signal.connect(self._start_over)
        self.methods.currentIndexChanged.connect(self._show_method)
        self.insights["strokewidth"].picked.connect(self.forms["strokewidth"].editors["LINE_WIDTH"].setValue)
        self.insights["colourquantization"].picked.connect(
            self.forms["colourquantization"].editors["TEXT_LAYERS"].setText
        )
        self.compare_button.clicked.connect(self._compare)
        self.run_button.clicked.connect(self._run)
        self.worker.made.connect(self._display)
        self.worker.refused.connect(self._refuse)

    @property
    def method(self) -> str:
        return str(self.methods.currentData())

    def _show_method(self) -> None:
        self._summary.setText(tr(find_method(self.method).summary))
        for method_id, widget in (*self.forms.items(), *self.insights.items()):
            widget.setVisible(method_id == self.method)
        self._refresh()

    def _start_over(self) -> None:
        self.overlay.hide()
        self._refresh()

    def _refresh(self) -> None:
        if self.comparison is None:
            self.shown = None
            self.worker.cancel()
            self._timer.start(PAUSE)

    def _view(self) -> View | None:
        layer = self.layers.currentLayer()
        if layer is None or not layer.isValid():
            return None
        chosen = {parameter.name: row.layers.currentLayer() for parameter, row in self.corrections.items()}
        return View(self._canvas, layer, {name: polygons for name, polygons in chosen.items() if polygons is not None})

    def _preview(self) -> None:
        if self.views.currentData() == "off":
            self._refuse("")
        elif self.isVisible():
            self._request([self.method])

    def _request(self, methods: list[str], spot: tuple[int, int] | None = None) -> None:
        view = self._view()
        for button in (self.compare_button, self.run_button):
            button.setEnabled(view is not None)
        if view is None:
            self._refuse(tr("Add a raster layer to the project."))
            return
        self.status.setText(tr("Working…"))
        try:
            self.worker.start(
                view.request({m: self.forms[m].values() for m in methods}, self.views.currentData(), spot)
            )
        except TextsepError as error:
            self._refuse(str(error))

    def _refuse(self, message: str) -> None:
        self.overlay.hide()
        self.status.setText(message)
        if self.comparison is not None:
            self.comparison.reject()

    def _display(self, method_id: str, preview: Preview) -> None:
        if self.comparison is not None:
            self.comparison.display(method_id, preview)
            return
        settings, layer = self._canvas.mapSettings(), self.layers.currentLayer()
        self.overlay.display(
            preview.picture, [settings.layerToMapCoordinates(layer, QgsPointXY(*c)) for c in preview.corners]
        )
        if method_id in self.insights:
            self.insights[method_id].display(preview.method)
        self.status.setText(tr("Text is red and graphics are blue.") if self.views.currentData() != "cleaned" else "")
        self.shown = preview

    def _compare(self) -> None:
        self._timer.stop()
        self.comparison = dialog = Comparison(self)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.chosen.connect(lambda method_id: self.methods.setCurrentIndex(self.methods.findData(method_id)))
        dialog.finished.connect(self._compared)
        dialog.open()
        self._request(list(self.forms), SPOT)

    def _compared(self) -> None:
        self.comparison = None
        self._refresh()

    def parameters(self) -> dict[str, Any]:
        view = self._view()
        return {**(view.parameters() if view else {}), **self.forms[self.method].values()}

    def _run(self) -> None:
        self.dialog = open_dialog(self.method, self.parameters())
        self.dialog.algorithmFinished.connect(self._uncover_results)

    @pyqtSlot()
    def _uncover_results(self) -> None:
        self.views.setCurrentIndex(self.views.findData("off"))

    def use_new_packages(self) -> None:
        self.worker.forget()
        self._refresh()

    def shut_down(self) -> None:
        self._canvas.extentsChanged.disconnect(self._refresh)
        self._canvas.destinationCrsChanged.disconnect(self._start_over)
        self._timer.timeout.disconnect()
        self.worker.forget()
        self._canvas.scene().removeItem(self.overlay)
        for row in self.corrections.values():
            row.shut_down()
