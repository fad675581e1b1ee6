"""All like this: the look-alikes of one correction, with a slider for their likeness."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFormLayout, QProgressBar, QSlider, QWidget

from ...i18n import tr
from ...tools.findalike import LIKENESS
from ..preview.view import View
from ..running import Run
from ..widgets import button, plain_label, side_by_side
from .marks import Mark
from .tools import Outlines

LOWEST = 45  # of the slider
COLOUR = (0, 170, 60)


def _layer_of(example: QgsGeometry, view: View) -> QgsVectorLayer:
    """The pieces of one correction are one sign."""
    layer, feature = QgsVectorLayer("MultiPolygon?crs=", "example", "memory"), QgsFeature()
    layer.setCrs(view.layer.crs())
    feature.setGeometry(example if example.constGet().partCount() == 1 else example.convexHull())
    layer.dataProvider().addFeature(feature)
    return layer


class Alikes(QWidget):
    accepted = pyqtSignal(str, list)  # the kind of correction, and its polygons
    said = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.outlines, self.run = Outlines(canvas, COLOUR, 2), Run(self)
        self._found: list[tuple[float, QgsGeometry]] = []
        self._layer: Any = None  # while it is open
        self.slider, self._count, self._progress = QSlider(Qt.Orientation.Horizontal), plain_label(), QProgressBar()
        self.slider.setRange(LOWEST, 100)
        self.slider.setToolTip(tr(LIKENESS.help))
        self.flip_button, self.cancel_button = button(tr("Flip them")), button(tr("Cancel"))
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(self._progress)
        form.addRow(tr(LIKENESS.label), self.slider)
        form.addRow(side_by_side(self._count, self.flip_button, self.cancel_button))
        self.slider.valueChanged.connect(self._display)
        self.flip_button.clicked.connect(self._accept)
        self.cancel_button.clicked.connect(self.dismiss)
        self.run.progressed.connect(self._progress.setValue)
        self.run.ended.connect(self._take)
        self.hide()

    @property
    def chosen(self) -> list[QgsGeometry]:
        return [area for likeness, area in self._found if likeness >= self.slider.value()]

    def search(self, example: Mark, view: View) -> None:
        if self.run.is_running:
            return
        self._kind, self._layer, self._found = example.kind, view.layer, []
        self.slider.setValue(LIKENESS.default)
        self._progress.reset()
        self._progress.show()
        self._display()
        self.show()
        given = {"EXAMPLES": _layer_of(example.area, view), "LIKENESS": LOWEST, "OUTPUT": "memory:"}
        self.run.start("findalike", {**view.parameters(), **given})

    def _take(self, results: dict[str, Any], message: str) -> None:
        if self._layer is None:
            return
        if not results:
            self.dismiss()
            self.said.emit(message)
            return
        features = self.run.context.getMapLayer(results["OUTPUT"]).getFeatures()
        self._found = [(feature["likeness"], feature.geometry()) for feature in features]
        self._progress.hide()
        self._display()

    def _display(self) -> None:
        chosen = self.chosen
        self.outlines.display(chosen, self._layer)
        self._count.setText(tr("{count} at {likeness} %", count=len(chosen), likeness=self.slider.value()))
        self.flip_button.setEnabled(bool(chosen))

    def _accept(self) -> None:
        chosen = self.chosen
        self.dismiss()
        self.accepted.emit(self._kind, chosen)

    def dismiss(self) -> None:
        self._layer, self._found = None, []
        self.run.cancel()
        self._display()
        self.hide()
