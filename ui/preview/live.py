"""When to preview, and where the result goes."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsPointXY
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, Qt, QTimer, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QWidget

from ...errors import TextsepError
from ...tools.engine.preview.previewer import Preview, Wish
from .comparison import SPOT, Comparison
from .overlay import Overlay
from .view import View
from .worker import Worker

PAUSE = 100  # milliseconds of calm before a preview starts

Asking = Callable[[], "tuple[View, Wish] | None"]  # what is to be previewed now, if anything


class LivePreview(QObject):
    started = pyqtSignal()
    displayed = pyqtSignal(str, object)  # the method's id, and its preview
    refused = pyqtSignal(str, bool)  # why, and whether zooming would help

    def __init__(self, parent: QWidget, canvas: QgsMapCanvas, ask: Asking) -> None:
        super().__init__(parent)
        self._canvas, self._ask = canvas, ask
        self.overlay, self.worker, self._timer = Overlay(canvas), Worker(self), QTimer(self)
        self.on_canvas: Preview | None = None
        self.shown: Preview | None = None  # the same, unless it is out of date
        self.comparison: Comparison | None = None
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._preview)
        self.worker.made.connect(self._display)
        self.worker.refused.connect(self._refuse)
        canvas.extentsChanged.connect(self.refresh)

    @pyqtSlot()
    def refresh(self) -> None:
        if self.comparison is None:
            self.shown = None
            self.worker.cancel()
            self._timer.start(PAUSE)

    def start_over(self) -> None:
        self._hide()
        self.refresh()

    def _hide(self) -> None:
        self.overlay.hide()
        self.on_canvas = None

    def _preview(self) -> None:
        if asked := self._ask():
            self._request(asked[0], [asked[1]])
        else:
            self._hide()

    def _request(self, view: View, wishes: list[Wish], spot: tuple[int, int] | None = None) -> None:
        self._layer = view.layer
        self.started.emit()
        try:
            self.worker.start(view.request(wishes, spot))
        except TextsepError as error:
            self._refuse(str(error), False)

    def _refuse(self, message: str, can_zoom: bool) -> None:
        self._hide()
        if self.comparison is not None:
            self.comparison.reject()
        self.refused.emit(message, can_zoom)

    def _display(self, method_id: str, preview: Preview) -> None:
        if self.comparison is not None:
            self.comparison.display(method_id, preview)
            return
        settings = self._canvas.mapSettings()
        corners = [settings.layerToMapCoordinates(self._layer, QgsPointXY(*corner)) for corner in preview.corners]
        self.overlay.display(preview.picture, corners)
        self.shown = self.on_canvas = preview
        self.displayed.emit(method_id, preview)

    def compare(self, view: View, wishes: list[Wish]) -> Comparison:
        self._timer.stop()
        self.comparison = dialog = Comparison(self.parent())
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.finished.connect(self._compared)
        dialog.open()
        self._request(view, wishes, SPOT)
        return dialog

    def _compared(self) -> None:
        self.comparison = None
        self.refresh()

    def shut_down(self) -> None:
        self._canvas.extentsChanged.disconnect(self.refresh)
        self._timer.timeout.disconnect()
        self.worker.forget()
        self._canvas.scene().removeItem(self.overlay)
