"""The dock in which traced lines are mended."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsCsException, QgsFeature, QgsGeometry, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsDockWidget, QgsDoubleSpinBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt, pyqtSlot
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QFormLayout, QWidget

from ...errors import InputError, TextsepError
from ...i18n import tr
from ...i18n.qt import direction
from ...processing_provider import compat
from ...tools.tracelines import CONTOUR_INTERVAL, KINDS
from ...tools.tracelines.review import LOOSE_END, Chore, chores_of
from ..editing import value
from ..widgets import button, plain_label, side_by_side
from .chores import ChoreList
from .editing import Editor, geometry_of, is_contour, point_at
from .stroke import StrokeTool, marking_band

Key = Qt.Key
VIEW, POINTER = 150, 10  # the map's pixels shown to either side of a chore; the screen's around the pointer
SAME_PLACE, ON_LINE = 0.01, 0.5  # the map's pixels
HIGHEST = 100_000
Change = Callable[[Editor], "str | None"]  # it may have something to say


class LineDock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Lines"), iface.mainWindow())
        self.setObjectName("textsepLines")
        self.setLayoutDirection(direction())
        self._canvas, self._pixel, self._listed = iface.mapCanvas(), 1.0, ""
        self.tool, self._band = StrokeTool(self._canvas), marking_band(self._canvas, 3)
        self._resting = self._canvas.mouseLastXY()
        self._make_controls()
        self._lay_out()
        self._connect()
        self._take_lines(list(QgsProject.instance().mapLayers().values()))
        self.look_again()

    def _make_controls(self) -> None:
        self.layers, self.status, self.slope = QgsMapLayerComboBox(), plain_label(), QComboBox()
        self.layers.setFilters(compat.LINE_LAYERS)
        self.slope.addItems([tr("uphill"), tr("downhill")])
        self.first_height, self.interval = QgsDoubleSpinBox(), QgsDoubleSpinBox()
        self.first_height.setRange(-HIGHEST, HIGHEST)
        self.first_height.setShowClearButton(False)
        self.interval.setRange(0, CONTOUR_INTERVAL.maximum)
        self.interval.setClearValue(0, tr("Automatic"))
        self.stroke_button = button(tr("Stroke"), tr("Drag across contours, from the one that has this height."), True)
        join, cut, kind, undo, redo, save = (
            partial(self._change, change)
            for change in (self._join, self._cut, self._change_kind, Editor.undo, Editor.redo, Editor.save)
        )
        self._buttons = {tr("Join"): join, tr("Cut"): cut, tr("Change the kind"): kind, tr("Save"): save}
        plain = {Key.Key_Return: join, Key.Key_Enter: join, Key.Key_X: cut, Key.Key_K: kind, Key.Key_R: self.look_again}
        plain.update({Key.Key_H: self._ask_height, Key.Key_S: self.stroke_button.click})
        self.chores = ChoreList(plain, {Key.Key_Z: undo, Key.Key_Y: redo, Key.Key_S: save})

    def _lay_out(self) -> None:
        again, buttons, page = button(tr("Look again")), [], QWidget()
        again.clicked.connect(self.look_again)
        for text, action in self._buttons.items():
            buttons.append(button(text))
            buttons[-1].clicked.connect(lambda _, action=action: action())
        keys = tr(
            "Enter joins. X cuts, and K changes the kind, of the line under the pointer or else in the middle. "
            "H types that line's height, S takes up the stroke, and R looks again. With Ctrl: Z undoes and S saves."
        )
        form = QFormLayout(page)
        form.addRow(tr("Lines"), side_by_side(self.layers, again))
        form.addRow(self.chores)
        form.addRow(side_by_side(*buttons))
        form.addRow(tr("Height"), side_by_side(self.first_height, self.slope, self.stroke_button))
        form.addRow(tr(CONTOUR_INTERVAL.label), self.interval)
        for row in (self.status, plain_label(keys)):
            form.addRow(row)
        self.setWidget(page)

    def _connect(self) -> None:
        self.layers.layerChanged.connect(self.look_again)
        self.chores.currentRowChanged.connect(self._follow)
        self.first_height.lineEdit().returnPressed.connect(partial(self._change, self._set_height))
        self.stroke_button.clicked.connect(self._take_up_stroke)
        self.tool.setButton(self.stroke_button)
        self.tool.drawn.connect(lambda stroke: self._change(partial(self._number, stroke)))
        self.visibilityChanged.connect(self._show_band)
        QgsProject.instance().layersAdded.connect(self._take_lines)
        QgsProject.instance().layersRemoved.connect(self._catch_up)

    @property
    def _editor(self) -> Editor | None:
        return Editor(layer) if _holds_lines(layer := self.layers.currentLayer()) else None

    @pyqtSlot("QList<QgsMapLayer*>")
    def _take_lines(self, layers: list[Any]) -> None:
        for layer in filter(_holds_lines, layers):
            self.layers.setLayer(layer)

    @pyqtSlot("QStringList")
    def _catch_up(self, gone: list[str]) -> None:
        """The list of layers is silent if another takes the row of one that went."""
        if self._listed in gone:
            self.look_again()

    @pyqtSlot(bool)
    def _show_band(self, is_visible: bool) -> None:
        self._band.setVisible(is_visible)

    @pyqtSlot()
    def look_again(self) -> None:
        lines = list(editor.lines().values()) if (editor := self._editor) else []
        (chores, self._pixel), self._listed = chores_of(lines), editor.layer.id() if editor else ""
        self.chores.show_chores(chores)
        steps = np.diff(sorted({line.elevation for line in lines if line.elevation is not None})).round(6)
        if len(steps) > len(set(steps)):  # or else they may be of index contours alone
            self.interval.setValue(float(np.median(steps)))
        self.status.setText(tr("{count} places are left to look at.", count=len(chores)) if editor else "")

    def focus_list(self) -> None:
        self.chores.setFocus()
        if self.chores.current is None:
            self.chores.setCurrentRow(0)

    def _is_open(self, editor: Editor, chore: Chore) -> bool:
        if chore.what == LOOSE_END:
            return bool(editor.ending_at(chore.place, SAME_PLACE * self._pixel))
        line = editor.nearest(chore.place, ON_LINE * self._pixel)
        return bool(line and is_contour(line) and (value(line, "doubt", "") or value(line, "elevation", None) is None))

    def _change(self, change: Change) -> None:
        if (editor := self._editor) is None:
            return
        QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            self.status.setText(change(editor) or "")
            self.chores.tick_off(partial(self._is_open, editor))
        except TextsepError as error:
            self.status.setText(str(error))
        finally:
            QApplication.restoreOverrideCursor()
        self.chores.setFocus()

    def _pointed_at(self, editor: Editor) -> tuple[QgsFeature, complex]:
        canvas, settings = self._canvas, self._canvas.mapSettings()
        is_pointing = canvas.underMouse() and canvas.mouseLastXY() != self._resting
        point = settings.mapToPixel().toMapCoordinates(canvas.mouseLastXY()) if is_pointing else canvas.center()
        around = QgsRectangle(point, point).buffered(POINTER * canvas.mapUnitsPerPixel())
        box, point = (
            settings.outputExtentToLayerExtent(editor.layer, around),
            settings.mapToLayerCoordinates(editor.layer, point),
        )
        if (line := editor.nearest(place := complex(point.x(), point.y()), box.width() / 2)) is None:
            raise InputError(tr("There is no line there; point at one."))
        return line, place

    def _join(self, editor: Editor) -> None:
        if (chore := self.chores.current) is None or chore.partner is None:
            raise InputError(tr("There is nothing to join here; go on to the next."))
        editor.join(chore.place, chore.partner, SAME_PLACE * self._pixel)

    def _cut(self, editor: Editor) -> None:
        editor.cut(*self._pointed_at(editor))

    def _change_kind(self, editor: Editor) -> str:
        return tr(dict(KINDS.options)[editor.change_kind(self._pointed_at(editor)[0])])

    def _ask_height(self) -> None:
        self.first_height.setFocus()
        self.first_height.selectAll()

    def _set_height(self, editor: Editor) -> None:
        if not is_contour(line := self._pointed_at(editor)[0]):
            raise InputError(tr("That line is no contour; change its kind first."))
        self.first_height.interpretText()
        editor.set_heights({line.id(): self.first_height.value()}, self.interval.value() or None)

    def _take_up_stroke(self, is_on: bool) -> None:
        (self._canvas.setMapTool if is_on else self._canvas.unsetMapTool)(self.tool)

    def _number(self, stroke: QgsGeometry, editor: Editor) -> str:
        try:
            stroke.transform(self._canvas.mapSettings().layerTransform(editor.layer), compat.REVERSE)
            crossed = editor.crossed_by(stroke)
        except QgsCsException:  # it lies where the layer's CRS does not reach
            crossed = []
        if not crossed:
            raise InputError(tr("The stroke crosses no contour; drag it across some."))
        if not self.interval.value():
            raise InputError(tr("Give the contour interval first."))
        editor.number(crossed, self.first_height.value(), self.interval.value() * (-1) ** self.slope.currentIndex())
        return tr("{count} contours were numbered, and the others have followed.", count=len(set(crossed)))

    def _follow(self) -> None:
        self._band.reset(compat.LINE)
        self._resting = self._canvas.mouseLastXY()  # a pointer that has not moved since points at nothing
        if (chore := self.chores.current) is None or (editor := self._editor) is None:
            return
        canvas, layer, point = self._canvas, editor.layer, point_at(chore.place)
        if chore.partner is not None:
            self._band.setToGeometry(geometry_of((chore.place, chore.partner)), layer)
        box = canvas.mapSettings().layerExtentToOutputExtent(
            layer, QgsRectangle(point, point).buffered(VIEW * self._pixel)
        )
        if not box.width() / 3 < canvas.extent().width() < 4 * box.width():
            canvas.setExtent(box)
        canvas.setCenter(canvas.mapSettings().layerToMapCoordinates(layer, point))
        canvas.refresh()
        if line := editor.nearest(chore.place, ON_LINE * self._pixel):
            canvas.flashGeometries([line.geometry()], layer.crs(), flashes=1, duration=400)

    def shut_down(self) -> None:
        QgsProject.instance().layersAdded.disconnect(self._take_lines)
        QgsProject.instance().layersRemoved.disconnect(self._catch_up)
        self.layers.layerChanged.disconnect()
        self.visibilityChanged.disconnect(self._show_band)
        self._canvas.unsetMapTool(self.tool)
        for band in (self._band, self.tool.band):
            self._canvas.scene().removeItem(band)


def _holds_lines(layer: Any) -> bool:
    return isinstance(layer, QgsVectorLayer) and "bridged" in layer.fields().names()
