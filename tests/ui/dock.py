"""Runs inside the real QGIS window. Each step is reported as a test by test_desktop.py."""

import gc
import json
import traceback
from pathlib import Path

import numpy as np
import qgis.utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QPushButton, QTableWidget, QTextEdit

from textsep.scripts.driving import choose, draw, load_plugin, open_map, pause, run_whole_map, until
from textsep.tests.maps import METHODS, read, town, write
from textsep.tests.tiles import PIXEL, serving


def look_at(iface, *box):
    iface.mapCanvas().setExtent(QgsRectangle(*box))
    iface.mapCanvas().refresh()


def preview_follows_the_view_and_is_drawn_in_place(iface, dock, folder):
    look_at(iface, 500_400, 5_999_600, 501_000, 5_999_950)
    assert until(lambda: dock.shown).window.width < 768
    choose(dock.views, "text")
    shown, canvas = until(lambda: dock.shown), iface.mapCanvas()
    pause(0.5)
    until(lambda: not canvas.isDrawing())
    screen = canvas.viewport().grab().toImage()
    rows, columns = np.nonzero(shown.layers.text)
    xs, ys = 500_001 + 2 * (columns + shown.window.col_off), 5_999_999 - 2 * (rows + shown.window.row_off)
    places = [canvas.getCoordinateTransform().transform(float(x), float(y)) for x, y in zip(xs[::20], ys[::20])]
    ratio = screen.devicePixelRatio()
    is_red = [screen.pixelColor(int(ratio * place.x()), int(ratio * place.y())).green() < 140 for place in places]
    assert np.mean(is_red) > 0.85


def every_view_differs(iface, dock, folder):
    pictures = set()
    for view in ("graphics", "text", "cleaned", "overlay"):
        choose(dock.views, view)
        pictures.add(until(lambda: dock.shown).picture.tobytes())
    assert len(pictures) == 4


def canvas_in_another_crs(iface, dock, folder):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    assert until(lambda: dock.shown).layers.text.sum() > 5000


def large_view_says_zoom_in(iface, dock, folder):
    open_map(iface, QgsRasterLayer(str(write(folder / "large.tif", np.zeros((3000, 3000), np.uint8))), "large"))
    assert until(lambda: "zoom in" in dock.status.text())
    assert not dock.overlay.isVisible()


def compare_and_choose(iface, dock, folder):
    dock.compare_button.click()
    dialog, made = dock.comparison, []
    dock.worker.made.connect(lambda method, _: made.append(method))
    until(lambda: len(made) == 6)
    assert tuple(made) == METHODS
    dialog.buttons["textlines"].click()
    assert type(until(lambda: dock.shown).method).__name__ == "TextLines"


def swatches_choose_layers(iface, dock, folder):
    choose(dock.methods, "colourquantization")
    before = until(lambda: dock.shown).method.chosen
    layer, button = next((n, b) for n, b in dock.insights["colourquantization"].buttons.items() if not b.isChecked())
    button.click()
    assert set(until(lambda: dock.shown).method.chosen) == {*before, layer}


def histogram_shows_and_sets_the_line_width(iface, dock, folder):
    choose(dock.methods, "strokewidth")
    histogram = dock.insights["strokewidth"]
    assert until(lambda: dock.shown).method.settings["LINE_WIDTH"] == histogram.threshold
    QTest.mouseClick(
        histogram, Qt.MouseButton.LeftButton, pos=QPoint(int(histogram.width() * 3.5 / len(histogram.bars)), 20)
    )
    assert until(lambda: dock.shown).method.settings["LINE_WIDTH"] == histogram.threshold == 4


def whole_map_matches_the_corrected_preview_and_arrives_ready(iface, dock, folder):
    choose(dock.methods, "strokewidth")
    dock.forms["strokewidth"].editors["LINE_WIDTH"].setValue(3)
    look_at(iface, 500_300, 5_999_200, 501_300, 5_999_950)
    before = until(lambda: dock.shown).layers.text.sum()
    box = [(500_380, 5_999_900), (501_150, 5_999_900), (501_150, 5_999_730), (500_380, 5_999_730)]
    draw(iface, list(dock.corrections.values())[1], box)
    shown = until(lambda: dock.shown)
    assert shown.layers.text.sum() < before - 500
    graphics, text = run_whole_map(dock)
    assert np.array_equal(read(text.source())[shown.window.toslices()], shown.layers.text)
    assert (text.name(), graphics.name()) == ("sheet – Text", "sheet – Graphics")
    assert [entry.value for entry in text.renderer().classes()] == [1]


def labels_show_their_readings(iface, dock, folder):
    import processing

    given = {"INPUT": dock.layers.currentLayer(), "OCR_LANGUAGE": "eng", "OUTPUT": "TEMPORARY_OUTPUT"}
    processing.runAndLoadResults("textsep:extractlabels", given)
    (layer,) = QgsProject.instance().mapLayersByName("sheet – Labels")
    assert (layer.labelsEnabled(), layer.labeling().settings().fieldName) == (True, "text")


def tile_layer(iface, dock, folder):
    with serving(town()[0]) as address:
        layer = QgsRasterLayer(address, "web", "wms")
        QgsProject.instance().clear()
        QgsProject.instance().addMapLayer(layer)
        pause(0.1)
        look_at(iface, 0, 0, 300 * PIXEL, 300 * PIXEL)
        shown = until(lambda: dock.shown)
        assert shown.layers.text.sum() > 2000
        assert np.array_equal(read(run_whole_map(dock)[1].source()), shown.layers.text)
        QgsProject.instance().clear()


def batch_mode(iface, dock, folder):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("textsep:strokewidth")
    dialog = BatchAlgorithmDialog(algorithm, iface.mainWindow())
    panel, source = dialog.mainWidget(), dock.layers.currentLayer().source()
    context = QgsProcessingContext()
    panel.addRow()
    for row in range(2):
        panel.wrappers[row][panel.parameter_to_column["INPUT"]].setParameterValue(source, context)
        for name in ("OUTPUT_TEXT", "OUTPUT_GRAPHICS"):
            dialog.findChild(QTableWidget).cellWidget(row + 1, panel.parameter_to_column[name]).setValue(
                str(folder / f"{name}{row}.tif")
            )
    panel.checkLoadLayersOnCompletion.setChecked(True)
    dialog.runAlgorithm()
    until((folder / "OUTPUT_GRAPHICS1.tif").exists)
    assert read(folder / "OUTPUT_TEXT0.tif").sum() == read(folder / "OUTPUT_TEXT1.tif").sum() > 1000
    until(
        lambda: (
            len(QgsProject.instance().mapLayers()) == 5 and "Batch execution completed" in _log(dialog).toPlainText()
        )
    )
    assert "#ff0000" not in _log(dialog).toHtml(), _log(dialog).toPlainText()


def _slow_run(iface, folder):
    """The dock, and its dialog at work on a large sheet."""
    if not (folder / "slow.tif").exists():
        write(folder / "slow.tif", np.tile(town()[0], (16, 16, 1)), tiled=True)
    dock = open_map(iface, QgsRasterLayer(str(folder / "slow.tif"), "slow"))
    dock.run_button.click()
    dock.dialog.runButton().click()
    until(lambda: "The model runs on" in _log(dock.dialog).toPlainText())
    return dock, dock.dialog


def _log(dialog):
    return dialog.findChild(QTextEdit, "txtLog")


def _is_idle():
    return not QgsApplication.taskManager().countActiveTasks()


def closed_dialog_runs_on(iface, dock, folder):
    dock = _slow_run(iface, folder)[0]
    dock.dialog.close()
    dock.run_button.click()
    gc.collect()
    until(lambda: QgsProject.instance().mapLayersByName("slow – Text"), 200)
    dock.dialog.close()


def disabled_during_a_run(iface, dock, folder):
    dialog = _slow_run(iface, folder)[1]
    del dock
    qgis.utils.unloadPlugin("textsep")
    gc.collect()
    until(_is_idle)
    pause(0.3)
    dialog.runButton().click()
    until(lambda: "was turned off" in _log(dialog).toPlainText())
    dialog.close()
    load_plugin()
    assert len(QgsProject.instance().mapLayers()) == 1


def cancel_is_no_failure(iface, dock, folder):
    dialog = _slow_run(iface, folder)[1]
    dialog.cancelButton().click()
    until(_is_idle)
    pause(0.3)
    assert "Cancelled; no output was changed." in _log(dialog).toPlainText()
    assert "#ff0000" not in _log(dialog).toHtml(), _log(dialog).toPlainText()
    dialog.close()


def loaded_output_shows_the_new_result(iface, dock, folder):
    import processing

    given = {"INPUT": dock.layers.currentLayer(), "OUTPUT_TEXT": str(folder / "again.tif")}
    processing.runAndLoadResults("textsep:strokewidth", dict(given))
    (layer,) = QgsProject.instance().mapLayersByName("sheet – Text")
    layer.dataProvider().block(1, layer.extent(), layer.width(), layer.height())
    processing.run("textsep:separate", {**given, "EXTENT": "500000,501000,5999400,6000000"})
    block = layer.dataProvider().block(1, layer.extent(), layer.width(), layer.height())
    assert bytes(block.data()) == read(folder / "again.tif").tobytes()
    assert [entry.value for entry in layer.renderer().classes()] == [1]


def unloads_and_loads_again(iface, dock, folder):
    registry, items = QgsApplication.processingRegistry(), len(iface.mapCanvas().scene().items())
    plugin = qgis.utils.plugins["textsep"]
    plugin.unload()
    pause(0.3)
    assert registry.providerById("textsep") is None
    assert len(iface.mapCanvas().scene().items()) == items - 3
    assert not any("textsep" in action.text() for action in iface.rasterMenu().actions())
    look_at(iface, 0, 0, 1, 1)
    plugin.initGui()
    assert registry.algorithmById("textsep:separate")


def right_to_left(iface, dock, folder):
    assert dock.layoutDirection() == Qt.LayoutDirection.RightToLeft
    assert "مقایسه" in [button.text() for button in dock.findChildren(QPushButton)]
    assert until(lambda: dock.shown).layers.text.any()
    registry = QgsApplication.processingRegistry()
    assert registry.algorithmById("textsep:removetext").displayName() == "حذف متن"
    assert registry.algorithmById("textsep:maptolines").parameterDefinition("INPUT").description() == "نقشه"
    assert "سه‌درسه" in registry.algorithmById("textsep:dctsvm").parameterDefinition("FLATNESS").help()


def main(iface, sample, folder, *steps):
    failures = {}
    for step in steps:
        try:
            dock = open_map(iface, QgsRasterLayer(sample, "sheet"))
            choose(dock.methods, "separate")
            choose(dock.views, "overlay")
            globals()[step](iface, dock, Path(folder))
            failures[step] = ""
        except Exception:
            failures[step] = traceback.format_exc()
        Path(folder, "failures.json").write_text(json.dumps(failures))
