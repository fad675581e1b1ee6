"""Using the real QGIS window from a script, for tests and screenshots."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import QgsPointXY, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import loadPlugin, plugins, startPlugin


def until(condition: Callable[[], Any], seconds: float = 60) -> Any:
    end = time.monotonic() + seconds
    while not (result := condition()):
        if time.monotonic() > end:
            raise TimeoutError("QGIS did not get there")
        QApplication.processEvents()
        time.sleep(0.01)  # unlike Qt's own waits, this lets Python's other threads run
    return result


def pause(seconds: float) -> None:
    end = time.monotonic() + seconds
    until(lambda: time.monotonic() > end)


def open_map(iface: Any, layer: QgsRasterLayer) -> Any:
    """A new project with this layer in view; returns the dock."""
    for edited in iface.editableLayers():
        edited.rollBack()  # or QGIS would stop to ask
    QgsProject.instance().clear()
    QgsProject.instance().setCrs(layer.crs())
    QgsProject.instance().addMapLayer(layer)
    window = plugins["textsep"].window
    window.preview.trigger()
    pause(0.1)
    iface.mapCanvas().setExtent(layer.extent())
    iface.mapCanvas().refresh()
    return window.dock


def load_plugin() -> None:
    """As the plugin manager turns it on."""
    if not (loadPlugin("textsep") and startPlugin("textsep")):
        raise RuntimeError("the plugin did not start")


def choose(box: Any, value: str) -> None:
    box.setCurrentIndex(box.findData(value))


def draw(iface: Any, row: Any, corners: Sequence[tuple[float, float]]) -> None:
    """Click a correction polygon onto the canvas."""
    canvas = iface.mapCanvas()
    row.button.click()
    for corner in corners:
        place = canvas.getCoordinateTransform().transform(QgsPointXY(*corner))
        QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(round(place.x()), round(place.y())))
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.RightButton)
    row.button.click()


def run_whole_map(dock: Any, results: int = 2) -> list[Any]:
    """Press Run in the Processing dialog; returns the new layers."""
    project = QgsProject.instance()
    before = set(project.mapLayers())
    dock.run_button.click()
    dock.dialog.runButton().click()
    until(lambda: len(project.mapLayers()) == len(before) + results)
    dock.dialog.close()
    return sorted(
        (layer for key, layer in project.mapLayers().items() if key not in before), key=lambda layer: layer.name()
    )
