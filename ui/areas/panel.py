"""The dock's tools for areas. They show once the project has a layer of those."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsPointXY, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QGroupBox, QVBoxLayout

from ...errors import TextsepError
from ...i18n import tr
from ...processing_provider import compat
from ...processing_provider.symbology import holds_areas
from ..corrections.tools import ClickTool
from ..widgets import button, side_by_side
from .editing import AreaEditor

CLICK_SLACK = 6  # pixels of the screen


class AreaPanel(QGroupBox):
    said = pyqtSignal(str)
    tool_taken = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(tr("Areas"))
        self._canvas, self.layers = canvas, QgsMapLayerComboBox()
        self.layers.setFilters(compat.POLYGON_LAYERS)
        self.layers.setSizeAdjustPolicy(self.layers.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.merge_button = button(tr("Merge"), tr("Click the side between two areas."), True)
        self.fill_button = button(
            tr("Same fill"), tr("Click an area to select all of its fill. With Ctrl, add them."), True
        )
        self.undo_button, self.save_button = button(tr("Undo")), button(tr("Save"))
        self._tools = ClickTool(canvas), ClickTool(canvas)
        for switch, tool, action in zip(
            (self.merge_button, self.fill_button), self._tools, (self._merge, self._select)
        ):
            tool.setButton(switch)
            tool.activated.connect(self.tool_taken)
            tool.clicked.connect(lambda place, is_held, action=action: self._change(partial(action, place, is_held)))
            switch.clicked.connect(lambda on, tool=tool: (canvas.setMapTool if on else canvas.unsetMapTool)(tool))
        self.undo_button.clicked.connect(lambda: self._change(AreaEditor.undo))
        self.save_button.clicked.connect(lambda: self._change(AreaEditor.save))
        column = QVBoxLayout(self)
        column.addWidget(self.layers)
        column.addLayout(side_by_side(self.merge_button, self.fill_button, self.undo_button, self.save_button))

    @pyqtSlot()
    def follow_project(self) -> None:
        layers: list[Any] = list(QgsProject.instance().mapLayers().values())
        self.layers.setExceptedLayerList([layer for layer in layers if not holds_areas(layer)])
        self.setVisible(any(map(holds_areas, layers)))
        if self.isHidden():
            self.put_tools_down()

    def _change(self, change: Callable[[AreaEditor], str | None]) -> None:
        try:
            if (layer := self.layers.currentLayer()) is not None:
                self.said.emit(change(AreaEditor(layer)) or "")
        except TextsepError as error:
            self.said.emit(str(error))

    def _on_layer(self, place: QgsPointXY, layer: QgsVectorLayer) -> tuple[QgsPointXY, float]:
        """With the slack of a click."""
        beside = QgsPointXY(place.x() + CLICK_SLACK * self._canvas.mapUnitsPerPixel(), place.y())
        place, beside = (self._canvas.mapSettings().mapToLayerCoordinates(layer, point) for point in (place, beside))
        return place, place.distance(beside)

    def _merge(self, place: QgsPointXY, _: bool, editor: AreaEditor) -> str | None:
        return None if editor.merge_at(*self._on_layer(place, editor.layer)) else self.merge_button.toolTip()

    def _select(self, place: QgsPointXY, is_added: bool, editor: AreaEditor) -> str:
        count = editor.select_fill(self._on_layer(place, editor.layer)[0], is_added)
        return tr("{count} areas are selected.", count=count) if count else self.fill_button.toolTip()

    def put_tools_down(self) -> None:
        for tool in self._tools:
            self._canvas.unsetMapTool(tool)
