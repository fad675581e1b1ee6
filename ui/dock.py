"""The dock: choose the map, look, correct, tick the results, and run."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer
from qgis.gui import QgsDockWidget, QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSlot
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QProgressBar,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from ..errors import TextsepError
from ..i18n import tr
from ..i18n.qt import direction
from ..processing_provider import compat
from ..tools.engine.preview.previewer import Preview, Wish
from ..tools.extractlabels.readers import download
from . import memory
from .areas.panel import AreaPanel
from .corrections.panel import CorrectionPanel
from .methods import MethodPanel
from .preview.live import LivePreview
from .preview.view import View
from .results import files
from .results.making import Making, Order
from .results.panel import ResultPanel
from .sample import add_sample
from .widgets import button, plain_label, side_by_side

VIEWS = {
    "overlay": "Overlay",
    "text": "Text",
    "graphics": "Graphics",
    "cleaned": "Map without text",
    "labels": "Labels",
    "lines": "Lines",
    "areas": "Areas",
    "off": "No preview",
}
NARROWEST = 350  # pixels
NEURAL = 1  # as READER


def _with_button(wide: QWidget, narrow: QWidget) -> QHBoxLayout:
    row = side_by_side(wide)
    row.addWidget(narrow)
    return row


class Dock(QgsDockWidget):
    def __init__(self, iface: Any, offer_download: Callable[[], None]) -> None:
        super().__init__("textsep", iface.mainWindow())
        self.setObjectName("textsepPreview")
        self.setLayoutDirection(direction())
        self._canvas, self._offer_download = iface.mapCanvas(), offer_download
        self._layer: QgsRasterLayer | None = None
        self._remembers, self._fault, self._last_view = False, "", 0
        self._outcome = ""  # of the last run. It stays until the user does something, whatever the preview says.
        self.preview = LivePreview(self, self._canvas, self._wish)
        self.making = Making(self)
        self._make_controls()
        self._lay_out()
        for layer in (iface.activeLayer(), memory.last_map()):
            if isinstance(layer, QgsRasterLayer):
                self.layers.setLayer(layer)
        self._connect()
        self._take_map()

    def _make_controls(self) -> None:
        self.layers, self.views = QgsMapLayerComboBox(), QComboBox()
        self.layers.setFilters(compat.RASTER_LAYERS)
        for view, text in VIEWS.items():
            self.views.addItem(tr(text), view)
        self.methods, self.results = MethodPanel(), ResultPanel()
        self.corrections, self.areas = CorrectionPanel(self._canvas, self.preview), AreaPanel(self._canvas)
        self.sample_button, self.compare_button = button(tr("Try a sample")), button(tr("Compare"))
        self.zoom_button, self.run_button, self.cancel_button = (
            button(tr("Zoom in")),
            button(tr("Run")),
            button(tr("Cancel")),
        )
        self.status, self._progress = plain_label(), QProgressBar()
        self.status.setStyleSheet("font-weight: bold")

    def _lay_out(self) -> None:
        page, scroll, whole = QWidget(), QScrollArea(), QWidget()
        form = QFormLayout(page)
        for box in (self.layers, self.methods.box, self.views):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(tr("Map"), _with_button(self.layers, self.sample_button))
        form.addRow(tr("Show"), self.views)
        form.addRow(tr("Method"), _with_button(self.methods.box, self.compare_button))
        for panel in (self.methods, self.corrections, self.results, self.areas):
            form.addRow(panel)
        scroll.setWidget(page)
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setMinimumWidth(
            max(NARROWEST, page.minimumSizeHint().width() + scroll.verticalScrollBar().sizeHint().width())
        )
        column = QVBoxLayout(whole)  # Run and the status never scroll away
        column.addWidget(scroll, 1)
        column.addLayout(_with_button(self.status, self.zoom_button))
        column.addLayout(_with_button(self._progress, self.cancel_button))
        column.addWidget(self.run_button)
        self.setWidget(whole)
        self._show_running(False)

    def _outside(self) -> list[tuple[Any, Callable[..., None]]]:
        """The signals that outlive the dock, with their slots."""
        project = QgsProject.instance()
        return [
            (project.readProject, self._take_project),
            (project.layersRemoved, self._follow_choice),  # the list is silent if its next map takes the same row
            (project.layerTreeRoot().visibilityChanged, self._follow_visibility),
            (project.layersAdded, self.areas.follow_project),
            (project.layersRemoved, self.areas.follow_project),
            (self._canvas.destinationCrsChanged, self._start_over),
        ]

    def _connect(self) -> None:
        for signal, slot in self._outside():
            signal.connect(slot)
        for panel in (self.methods, self.corrections, self.results):
            panel.changed.connect(self._remember)
        for signal in (self.methods.changed, self.corrections.changed, self.results.options.changed):
            signal.connect(self.preview.refresh)
        for signal in (self.methods.changed, self.corrections.changed, self.results.changed, self.views.activated):
            signal.connect(self._drop_outcome)
        self.layers.layerChanged.connect(self._take_map)
        self.visibilityChanged.connect(self._start_over)
        self.views.currentIndexChanged.connect(self._follow_visibility)
        self.preview.started.connect(lambda: self._say(tr("Working…")))
        self.preview.displayed.connect(self._describe)
        self.preview.refused.connect(self._say)
        self.corrections.said.connect(self._say)
        self.corrections.tool_taken.connect(self._resume_preview)
        self.areas.said.connect(self._say)
        self.areas.tool_taken.connect(self._end_preview)
        self.areas.follow_project()
        self.sample_button.clicked.connect(self._try_sample)
        self.zoom_button.clicked.connect(self._zoom_in)
        self.compare_button.clicked.connect(self._compare)
        self.run_button.clicked.connect(self._run)
        self.cancel_button.clicked.connect(self.making.run.cancel)
        self.making.started.connect(lambda: self._show_running(True))
        self.making.run.progressed.connect(self._progress.setValue)
        self.making.ended.connect(self._uncover_results)

    def _say(self, message: str, can_zoom: bool = False) -> None:
        self.status.setText(" ".join(filter(None, (self._fault, self._outcome, message))))
        self.zoom_button.setVisible(can_zoom)

    def _drop_outcome(self) -> None:
        self._outcome = ""

    @pyqtSlot()
    def _take_project(self) -> None:
        """Only now are all of its layers there."""
        if layer := memory.last_map():
            self.layers.setLayer(layer)
        self._take_map()

    @pyqtSlot()
    def _follow_choice(self) -> None:
        if self._layer is not self.layers.currentLayer():
            self._take_map()

    def _take_map(self) -> None:
        layer = self.layers.currentLayer()
        self._layer = layer = layer if layer is not None and layer.isValid() else None
        self._remembers, self._fault, self._outcome, work = False, "", "", {}
        try:
            work = {} if layer is None else memory.recall(layer)
        except TextsepError as error:
            self._fault = str(error)
        self.methods.restore(work.get("method", {}))
        self.corrections.restore(layer, work.get("corrections", {}))
        self.results.restore(layer, work.get("results", {}))
        self._remembers = layer is not None and not self._fault
        for widget in (self.compare_button, self.corrections, self.results, self.run_button):
            widget.setEnabled(layer is not None)
        self._say(tr("Add a raster layer to the project, or try the sample.") if layer is None else "")
        self._start_over()

    def _remember(self) -> None:
        if self._remembers and not sip.isdeleted(self._layer):
            panels: dict[str, Any] = {"method": self.methods, "corrections": self.corrections, "results": self.results}
            memory.remember(self._layer, {name: panel.saved() for name, panel in panels.items()})

    def _is_previewing(self) -> bool:
        if self._layer is None or sip.isdeleted(self._layer):
            return False
        if not self.isVisible() or self.views.currentData() == "off":
            return False
        node = QgsProject.instance().layerTreeRoot().findLayer(self._layer.id())
        return node is None or node.isVisible()

    @pyqtSlot()
    def _start_over(self) -> None:
        self.preview.start_over()
        self._follow_visibility()
        if not self.isVisible():
            self.corrections.put_tools_down()
            self.areas.put_tools_down()

    def _end_preview(self) -> None:
        """It would hide the results."""
        if self.views.currentData() != "off":
            self._last_view = self.views.currentIndex()
            self.views.setCurrentIndex(self.views.findData("off"))

    def _resume_preview(self) -> None:
        """Without it, corrections cannot be seen."""
        if self.views.currentData() == "off":
            self._drop_outcome()
            self.views.setCurrentIndex(self._last_view)

    @pyqtSlot()
    def _follow_visibility(self) -> None:
        is_previewing = self._is_previewing()
        self.corrections.show_outlines(is_previewing)
        if is_previewing:
            self.preview.refresh()
        else:
            self.preview.start_over()
            if self._layer is not None:
                self._say(tr("The map's layer is hidden.") if self.views.currentData() != "off" else "")

    def _wish(self) -> tuple[View, Wish] | None:
        if not self._is_previewing():
            return None
        view, method = View(self._canvas, self._layer), self.methods.chosen
        forced, tracing = view.forced(self.corrections.areas()), self.results.options.values()
        return view, Wish(method, self.methods.forms[method].values(), self.views.currentData(), forced, tracing)

    def _describe(self, method_id: str, preview: Preview) -> None:
        if method_id in self.methods.insights:
            self.methods.insights[method_id].display(preview.method)
        is_masks = self.views.currentData() in ("overlay", "text", "graphics")
        self._say(tr("Text is red and graphics are blue.") if is_masks else "")

    def _try_sample(self) -> None:
        layer = add_sample()
        self.layers.setLayer(layer)
        self.views.setCurrentIndex(0)
        self._canvas.setExtent(self._canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
        self._canvas.refresh()

    def _zoom_in(self) -> None:
        if self._layer is not None:
            View(self._canvas, self._layer).zoom_in()

    def _compare(self) -> None:
        view = View(self._canvas, self._layer)
        forced = view.forced(self.corrections.areas())
        wishes = [Wish(name, form.values(), "both", forced, is_quick=True) for name, form in self.methods.forms.items()]
        self.preview.compare(view, wishes).chosen.connect(self.methods.choose)

    def _run(self) -> None:
        self._drop_outcome()
        view, outputs, options = View(self._canvas, self._layer), self.results.ticked, self.results.options.values()
        is_read = options["READER"] == NEURAL and {"OUTPUT_LABELS", "OUTPUT_LINES", "OUTPUT_AREAS"} & set(outputs)
        if not outputs:
            self._say(tr("Tick at least one result."))
        elif is_read and not download.has_model():
            self._offer_download()
        else:
            parameters = {**view.parameters(), **self.methods.parameters(), **options}
            folder, stem, title = self.results.chosen_folder, files.stem_of(view.layer), view.layer.name()
            self.making.begin(Order(parameters, outputs, self.corrections.areas(), folder, stem, title, view.pixel))

    def _show_running(self, is_running: bool) -> None:
        self._progress.reset()
        self.run_button.setVisible(not is_running)
        for widget in (self._progress, self.cancel_button):
            widget.setVisible(is_running)

    def _uncover_results(self, layers: list[QgsMapLayer], message: str) -> None:
        self._show_running(False)
        if layers:
            self._end_preview()
        self._outcome = message
        self._say("")

    def use_new_packages(self) -> None:
        self.preview.worker.forget()
        self.preview.refresh()

    def shut_down(self) -> None:
        for signal, slot in self._outside():
            signal.disconnect(slot)
        self._remembers = False
        self.layers.layerChanged.disconnect()
        self.making.run.cancel()
        self.preview.shut_down()
        self.corrections.shut_down()
        self.areas.put_tools_down()
