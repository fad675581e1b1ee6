"""Runs inside the real QGIS window: traced lines without a number become whole contours with their heights."""

import numpy as np
from qgis.core import QgsPointXY, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import plugins

import textsep
from textsep.processing_provider.symbology import style
from textsep.scripts.driving import pause
from textsep.tests.maps import PLACE, write
from textsep.tests.terrain import INTERVAL, height_at, levelled, terrain_sheet
from textsep.tests.ui.proofreading import CONTROL, Key, press
from textsep.tests.ui.proofreading import write as type_in
from textsep.ui.editing import value
from textsep.ui.lines.editing import path_of

FOOT, TOP = (30, 330), (140, 200)  # of a slope


def saved(path):
    layer = QgsVectorLayer(path)
    lines = [
        (path_of(line), {name: value(line, name, None) for name in ("kind", "elevation")})
        for line in layer.getFeatures()
    ]
    return [(np.column_stack(~PLACE["transform"] * (path.real, path.imag)), fields) for path, fields in lines]


def drag(canvas, *places):
    spots = [canvas.getCoordinateTransform().transform(QgsPointXY(*PLACE["transform"] * place)) for place in places]
    start, stop = (QPoint(round(spot.x()), round(spot.y())) for spot in spots)
    QTest.mousePress(canvas.viewport(), Qt.MouseButton.LeftButton, pos=start)
    QTest.mouseRelease(canvas.viewport(), Qt.MouseButton.LeftButton, pos=stop)


def main(iface, folder):
    rgb, path, canvas = terrain_sheet(numbers=None), f"{folder}/lines.gpkg", iface.mapCanvas()
    sheet = write(f"{folder}/sheet.tif", rgb)
    textsep.run("tracelines", input=sheet, output=path)
    layer, window = QgsVectorLayer(path, "lines"), plugins["textsep"].window
    style(layer, "OUTPUT", PLACE["transform"].a)
    QgsProject.instance().addMapLayers([layer, QgsRasterLayer(sheet, "sheet")])
    pause(0.3)  # QGIS zooms to the first layers
    QApplication.setActiveWindow(iface.mainWindow())
    window.lines.trigger()
    dock, count = window.line_dock, layer.featureCount()
    assert dock.chores.current.what == "height"
    assert abs(complex(canvas.center().x(), canvas.center().y()) - dock.chores.current.place) < 1e-3

    press(Key.Key_X)
    assert layer.featureCount() == count + 1
    for kind in ("Other lines", "Contours", "Water", "Grid and frame"):
        canvas.setCenter(QgsPointXY(*PLACE["transform"] * (70, 20)))
        press(Key.Key_K)
        assert dock.status.text() == kind
    press(Key.Key_R)
    press(Key.Key_Home)
    while dock.chores.current.partner is None:
        press(Key.Key_Down)
    press(Key.Key_Return)
    assert layer.featureCount() == count
    press(Key.Key_Z, CONTROL)
    assert layer.featureCount() == count + 1
    press(Key.Key_Y, CONTROL)

    canvas.setExtent(layer.extent())
    pause(0.3)
    dock.interval.setValue(INTERVAL)
    for first in (100, np.ceil(height_at(*FOOT) / INTERVAL) * INTERVAL):  # a slip, and its correction
        press(Key.Key_H)
        type_in(f"{first:.0f}")
        dock.stroke_button.setFocus()
        if canvas.mapTool() is not dock.tool:
            dock.chores.setFocus()
            press(Key.Key_S)
        drag(canvas, FOOT, TOP)
        assert "the others have followed" in dock.status.text()
    assert levelled(saved(path)) == (0, 0)
    pause(0.5)
    iface.mainWindow().grab().save(f"{folder}/mending.png")
    press(Key.Key_S, CONTROL)
    right, wrong = levelled(saved(path))
    assert right > 0.9 and wrong == 0
    layer.rollBack()
    QgsProject.instance().clear()
    assert dock.chores.count() == 0
