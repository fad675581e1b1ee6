"""Using the real QGIS window from a script, for tests and screenshots."""

from __future__ import annotations

import tempfile
import time
from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import QgsPointXY, QgsProcessingUtils, QgsProject, QgsRasterLayer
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


def click(iface: Any, place: tuple[float, float], modifier: Any = Qt.KeyboardModifier.NoModifier) -> None:
    canvas = iface.mapCanvas()
    spot = canvas.getCoordinateTransform().transform(QgsPointXY(*place))
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, modifier, QPoint(round(spot.x()), round(spot.y())))


def draw(iface: Any, dock: Any, kind: str, corners: Sequence[tuple[float, float]]) -> None:
    """Click a polygon of FORCE_TEXT or FORCE_GRAPHICS onto the canvas."""
    dock.corrections.area_buttons[kind].click()
    for corner in corners:
        click(iface, corner)
    QTest.mouseClick(iface.mapCanvas().viewport(), Qt.MouseButton.RightButton)
    dock.corrections.area_buttons[kind].click()


def flip(iface: Any, dock: Any, place: tuple[float, float], is_single: bool = False) -> None:
    """The tool stays in hand."""
    if not dock.corrections.flip_button.isChecked():
        dock.corrections.flip_button.click()
    click(iface, place, Qt.KeyboardModifier.ControlModifier if is_single else Qt.KeyboardModifier.NoModifier)


def shown(dock: Any) -> Any:
    """The preview, once it is up to date."""
    return until(lambda: dock.preview.shown)


def answer(dock: Any, text: str) -> None:
    next(button for button in dock.making.question.buttons() if button.text() == text).click()


def run_whole_map(dock: Any, results: Sequence[str] = ("TEXT", "GRAPHICS"), folder: object = None) -> list[Any]:
    """Tick those results, and press Run; returns the new layers from the top. By default, into a new folder."""
    ended: list[Any] = []
    for name, box in dock.results.boxes.items():
        box.setChecked(name.removeprefix("OUTPUT_") in results)
    dock.results.folder.setFilePath(str(folder or tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder())))
    dock.making.ended.connect(lambda *outcome: ended.append(outcome))
    dock.run_button.click()
    layers, message = until(lambda: ended, 200)[0]
    if len(layers) != len(results):
        raise RuntimeError(message)
    return list(layers)
