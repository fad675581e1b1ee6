"""The dock's controls for corrections."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsCsException, QgsGeometry, QgsPointXY, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsMapCanvas, QgsMapLayerComboBox, QgsMapTool
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QColor, QIcon, QPixmap
from qgis.PyQt.QtWidgets import QFormLayout, QGroupBox, QVBoxLayout

from ...i18n import tr
from ...processing_provider import compat
from ...processing_provider.layers import Outline, placed
from ...raster.styles import GRAPHICS_COLOUR, TEXT_COLOUR
from ...tools.engine.parameters import FORCE_GRAPHICS, FORCE_TEXT
from ...tools.engine.preview.previewer import Preview
from ..preview.live import LivePreview
from ..preview.view import View
from ..widgets import button, side_by_side
from .alikes import Alikes
from .marks import GRAPHICS, TEXT, Marks
from .tools import ClickTool, Outlines, PolygonTool, UndoKeys

COLOURS = {TEXT: TEXT_COLOUR, GRAPHICS: GRAPHICS_COLOUR}
CLICK_SLACK = 4  # pixels of the screen


class CorrectionPanel(QGroupBox):
    changed = pyqtSignal()
    said = pyqtSignal(str)
    tool_taken = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, preview: LivePreview) -> None:
        super().__init__(tr("Correct"))
        self._canvas, self._preview = canvas, preview
        self._layer: QgsRasterLayer | None = None
        self.marks, self.alikes, self._clicker = Marks(self), Alikes(canvas), ClickTool(canvas)
        self._drawers = {kind: PolygonTool(canvas, colour) for kind, colour in COLOURS.items()}
        self.outlines = {kind: Outlines(canvas, colour) for kind, colour in COLOURS.items()}
        self._sampler = ClickTool(canvas)
        self.ink: str | None = None  # to which new areas are limited
        self._tools: list[QgsMapTool] = [self._clicker, *self._drawers.values(), self._sampler]
        self._keys = UndoKeys(self, canvas, self._tools, self.marks)
        self._make_controls()
        self._lay_out()
        self._connect()
        self.show_outlines(False)

    def _make_controls(self) -> None:
        flip = tr("Click a word or sign to turn text into graphics, or the reverse. With Ctrl, a single letter.")
        corners = tr("Click each corner, and right-click to finish.")
        self.flip_button = button(tr("Click to flip"), flip, True)
        self.area_buttons = {TEXT: button(tr("Area to text"), corners, True)}
        self.area_buttons[GRAPHICS] = button(tr("Area to graphics"), corners, True)
        self.ink_button = button(
            tr("One ink"), tr("Click a stroke; the areas that you draw then take only its ink."), True
        )
        self.alike_button = button(tr("All like this"), tr("Finds the copies of the sign that you corrected last."))
        self.undo_button, self.redo_button, self.clear_button = (
            button(tr("Undo")),
            button(tr("Redo")),
            button(tr("Clear")),
        )
        self.polygon_layers = {TEXT: QgsMapLayerComboBox(), GRAPHICS: QgsMapLayerComboBox()}
        for box in self.polygon_layers.values():
            box.setFilters(compat.POLYGON_LAYERS)
            box.setAllowEmptyLayer(True)
            box.setLayer(None)

    def _lay_out(self) -> None:
        folded = QgsCollapsibleGroupBoxBasic(tr("Also from polygon layers"))
        form = QFormLayout(folded)
        for parameter in (FORCE_TEXT, FORCE_GRAPHICS):
            self.polygon_layers[parameter.name].setToolTip(tr(parameter.help))
            form.addRow(tr(parameter.label), self.polygon_layers[parameter.name])
        column = QVBoxLayout(self)
        column.addLayout(side_by_side(self.flip_button, self.alike_button))
        column.addWidget(self.alikes)
        column.addLayout(side_by_side(*self.area_buttons.values(), self.ink_button))
        column.addLayout(side_by_side(self.undo_button, self.redo_button, self.clear_button))
        column.addWidget(folded)
        folded.setCollapsed(True)

    def _connect(self) -> None:
        canvas = self._canvas
        for switch, tool in zip((self.flip_button, *self.area_buttons.values()), self._tools):
            tool.setButton(switch)
            switch.clicked.connect(lambda on, tool=tool: (canvas.setMapTool if on else canvas.unsetMapTool)(tool))
        for tool in self._tools:
            tool.activated.connect(self.tool_taken)
        self.ink_button.clicked.connect(self._switch_ink)
        self._sampler.clicked.connect(self._take_ink)
        self._sampler.deactivated.connect(lambda: self.ink_button.setChecked(self.ink is not None))
        for kind, drawer in self._drawers.items():
            drawer.drawn.connect(lambda area, kind=kind: self._add_area(kind, area))
        for box in self.polygon_layers.values():
            box.layerChanged.connect(self._watch)
        self._clicker.clicked.connect(self._flip)
        self.alike_button.clicked.connect(self._find_alikes)
        self.alikes.accepted.connect(self.marks.add)
        self.alikes.said.connect(self.said)
        self.undo_button.clicked.connect(self.marks.undo)
        self.redo_button.clicked.connect(self.marks.redo)
        self.clear_button.clicked.connect(self.marks.clear)
        self.marks.changed.connect(self._display)
        self.marks.changed.connect(self.changed)

    def _watch(self, layer: QgsVectorLayer | None) -> None:
        if layer is not None:
            layer.layerModified.connect(self.changed)
            layer.afterRollBack.connect(self.changed)
        self.changed.emit()

    def show_outlines(self, are_shown: bool) -> None:
        self._are_shown = are_shown
        self._display()

    def _display(self) -> None:
        marks = self.marks
        for kind, outlines in self.outlines.items():
            outlines.display(marks.of_kind(kind), self._layer if self._are_shown else None)
        self.alike_button.setEnabled(marks.example is not None)
        self.undo_button.setEnabled(marks.can_undo)
        self.redo_button.setEnabled(marks.can_redo)
        self.clear_button.setEnabled(bool(marks.all))

    def _on_map(self, geometry: QgsGeometry) -> QgsGeometry | None:
        if self._layer is None:
            return None
        geometry = QgsGeometry(geometry)
        try:
            geometry.transform(self._canvas.mapSettings().layerTransform(self._layer), compat.REVERSE)
        except QgsCsException:
            return None
        return geometry

    def _add_area(self, kind: str, drawn: QgsGeometry) -> None:
        if area := self._on_map(drawn.densifyByCount(3)):
            self.marks.add(kind, [area], self.ink)

    def _show_ink(self, ink: str | None) -> None:
        self.ink, swatch = ink, QPixmap(self.ink_button.iconSize())
        swatch.fill(QColor(ink or "white"))
        self.ink_button.setIcon(QIcon(swatch) if ink else QIcon())
        self.ink_button.setChecked(ink is not None)

    def _switch_ink(self, is_on: bool) -> None:
        if is_on:
            self._tool_before = self._canvas.mapTool()
            self._canvas.setMapTool(self._sampler)
            self.said.emit(self.ink_button.toolTip())
        else:
            self._show_ink(None)
            self._canvas.unsetMapTool(self._sampler)

    def _take_ink(self, place: QgsPointXY) -> None:
        if (click := self._click(place)) and (ink := click[0].ink_at(*click[1:])):
            self._show_ink(ink)
            self._canvas.setMapTool(
                self._tool_before if self._tool_before in self._drawers.values() else self._drawers[TEXT]
            )

    def _click(self, place: QgsPointXY) -> tuple[Preview, float, float, float] | None:
        """Its x, y and slack on the map."""
        beside = QgsPointXY(place.x() + CLICK_SLACK * self._canvas.mapUnitsPerPixel(), place.y())
        step, preview = self._on_map(QgsGeometry.fromPolylineXY([place, beside])), self._preview.on_canvas
        if step is None or preview is None:
            self.said.emit(tr("A click needs the preview; show it, and zoom in."))
            return None
        return preview, step.vertexAt(0).x(), step.vertexAt(0).y(), step.length()

    def _flip(self, place: QgsPointXY, is_single: bool) -> None:
        if (click := self._click(place)) is None:
            return
        if (picked := click[0].picked(*click[1:], not is_single)) is None:
            self.said.emit(tr("There is no letter or sign there; for a line, draw an area."))
            return
        is_text, polygons = picked
        rings = [[[QgsPointXY(*point) for point in ring.tolist()] for ring in polygon] for polygon in polygons]
        self.marks.add(GRAPHICS if is_text else TEXT, [QgsGeometry.fromMultiPolygonXY(rings)])

    def _find_alikes(self) -> None:
        if self._layer is not None and self.marks.example is not None:
            self.alikes.search(self.marks.example, View(self._canvas, self._layer))

    def areas(self) -> dict[str, list[Outline]]:
        """FORCE_TEXT and FORCE_GRAPHICS in the map's CRS, as far as they have any."""
        areas, transforms = {}, QgsProject.instance().transformContext()
        for kind, box in self.polygon_layers.items():
            areas[kind], chosen = self.marks.outlines(kind), box.currentLayer()
            if chosen is not None and self._layer is not None:
                areas[kind] += placed(chosen.getFeatures(), chosen.crs(), self._layer.crs(), transforms)
        return {kind: found for kind, found in areas.items() if found}

    def saved(self) -> dict[str, Any]:
        chosen = {kind: box.currentLayer() for kind, box in self.polygon_layers.items()}
        layers = {kind: layer.id() for kind, layer in chosen.items() if layer is not None}
        return {**self.marks.saved(), "layers": layers}

    def restore(self, layer: QgsRasterLayer | None, saved: Mapping[str, Any]) -> None:
        self.alikes.dismiss()
        self._layer = layer
        self._show_ink(None)
        self.marks.restore(saved)
        for kind, box in self.polygon_layers.items():
            box.setLayer(QgsProject.instance().mapLayer(saved.get("layers", {}).get(kind, "")))

    def put_tools_down(self) -> None:
        for tool in self._tools:
            self._canvas.unsetMapTool(tool)

    def shut_down(self) -> None:
        self.alikes.dismiss()
        self.put_tools_down()
        self._keys.shut_down()
        for item in (self.alikes.outlines, *self.outlines.values(), *(tool.band for tool in self._drawers.values())):
            self._canvas.scene().removeItem(item)
