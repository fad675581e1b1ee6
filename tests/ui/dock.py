"""Runs inside the real QGIS window. Each step is reported as a test by test_desktop.py."""

import gc
import json
import sys
import traceback
from pathlib import Path

import numpy as np
import pytest
import qgis.utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QProgressBar, QPushButton, QTableWidget, QTextEdit

from textsep.scripts.driving import choose, draw, flip, load_plugin, open_map, pause, run_whole_map, until
from textsep.tests.maps import METHODS, box_file, read, town, write
from textsep.tests.tiles import PIXEL, serving


def look_at(iface, *box):
    iface.mapCanvas().setExtent(QgsRectangle(*box))
    iface.mapCanvas().refresh()


def preview_follows_the_view_and_is_drawn_in_place(iface, dock, folder):
    look_at(iface, 500_400, 5_999_600, 501_000, 5_999_950)
    assert until(lambda: dock.preview.shown).window.width < 768
    choose(dock.views, "text")
    shown, canvas = until(lambda: dock.preview.shown), iface.mapCanvas()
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
    for view in ("graphics", "text", "cleaned", "labels", "lines", "areas", "overlay"):
        choose(dock.views, view)
        pictures.add(until(lambda: dock.preview.shown).picture.tobytes())
    assert len(pictures) == 7


def canvas_in_another_crs(iface, dock, folder):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    assert until(lambda: dock.preview.shown).layers.text.sum() > 5000


def large_view_offers_to_zoom_in(iface, dock, folder):
    open_map(iface, QgsRasterLayer(str(write(folder / "large.tif", np.zeros((3000, 3000), np.uint8))), "large"))
    assert until(lambda: "zoom in" in dock.status.text())
    assert not dock.preview.overlay.isVisible()
    assert dock.zoom_button.isVisible()
    dock.zoom_button.click()
    assert until(lambda: dock.preview.shown).window.width == pytest.approx(iface.mapCanvas().width(), abs=5)
    assert not dock.zoom_button.isVisible()


def preview_hides_with_its_layer(iface, dock, folder):
    until(dock.preview.overlay.isVisible)
    node = QgsProject.instance().layerTreeRoot().findLayer(dock.layers.currentLayer())
    node.setItemVisibilityChecked(False)
    pause(0.5)
    assert not dock.preview.overlay.isVisible()
    node.setItemVisibilityChecked(True)
    assert until(dock.preview.overlay.isVisible)


def compare_and_choose(iface, dock, folder):
    dock.compare_button.click()
    dialog, made = dock.preview.comparison, []
    dock.preview.worker.made.connect(lambda method, _: made.append(method))
    waiting = dialog.original.icon().cacheKey(), dialog.buttons["separate"].icon().cacheKey()
    until(lambda: made)
    assert len(made) < 6
    assert not {dialog.original.icon().cacheKey(), dialog.buttons["separate"].icon().cacheKey()} & set(waiting)
    until(lambda: len(made) == 6)
    assert tuple(made) == METHODS
    dialog.buttons["textlines"].click()
    assert type(until(lambda: dock.preview.shown).method).__name__ == "TextLines"


def swatches_choose_layers(iface, dock, folder):
    choose(dock.methods.box, "colourquantization")
    before = until(lambda: dock.preview.shown).method.chosen
    layer, button = next(
        (n, b) for n, b in dock.methods.insights["colourquantization"].buttons.items() if not b.isChecked()
    )
    button.click()
    assert set(until(lambda: dock.preview.shown).method.chosen) == {*before, layer}
    for ticked in (*before, layer):
        dock.methods.insights["colourquantization"].buttons[ticked].click()
        assert ticked not in until(lambda: dock.preview.shown).method.chosen
    assert not dock.preview.shown.layers.text.any()


def histogram_shows_and_sets_the_line_width(iface, dock, folder):
    choose(dock.methods.box, "strokewidth")
    histogram = dock.methods.insights["strokewidth"]
    assert until(lambda: dock.preview.shown).method.settings["LINE_WIDTH"] == histogram.threshold
    QTest.mouseClick(
        histogram, Qt.MouseButton.LeftButton, pos=QPoint(int(histogram.width() * 3.5 / len(histogram.bars)), 20)
    )
    assert until(lambda: dock.preview.shown).method.settings["LINE_WIDTH"] == histogram.threshold == 4


def whole_map_matches_the_corrected_preview_and_arrives_ready(iface, dock, folder):
    choose(dock.methods.box, "strokewidth")
    dock.methods.forms["strokewidth"].editors["LINE_WIDTH"].setValue(3)
    look_at(iface, 500_300, 5_999_200, 501_300, 5_999_950)
    before = until(lambda: dock.preview.shown).layers.text.sum()
    box = [(500_380, 5_999_900), (501_150, 5_999_900), (501_150, 5_999_730), (500_380, 5_999_730)]
    draw(iface, dock, "FORCE_GRAPHICS", box)
    shown = until(lambda: dock.preview.shown)
    assert shown.layers.text.sum() < before - 500
    text, graphics = run_whole_map(dock)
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
    import processing

    with serving(town()[0]) as address:
        layer = QgsRasterLayer(address, "web", "wms")
        QgsProject.instance().clear()
        QgsProject.instance().addMapLayer(layer)
        pause(0.1)
        look_at(iface, 0, 0, 300 * PIXEL, 300 * PIXEL)
        shown = until(lambda: dock.preview.shown)
        assert shown.layers.text.sum() > 2000
        np.testing.assert_array_equal(read(run_whole_map(dock)[0].source()), shown.layers.text)
        outputs = {"removetext:OUTPUT": str(folder / "web.tif"), "extractlabels:OUTPUT": "memory:"}
        processing.run(
            "textsep:maptobasemap", {"INPUT": layer, "EXTENT": f"0,{256 * PIXEL},0,{256 * PIXEL}", **outputs}
        )
        assert 0 < (read(folder / "web.tif")[..., 0] < 128).sum() < (town()[0][..., 0] < 128).sum() / 2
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
    """The dock, and a dialog at work on a large sheet."""
    if not (folder / "slow.tif").exists():
        write(folder / "slow.tif", np.tile(town()[0], (16, 16, 1)), tiled=True)
    dock = open_map(iface, QgsRasterLayer(str(folder / "slow.tif"), "slow"))
    dialog = _open_dialog(dock)
    dialog.runButton().click()
    until(lambda: "The model runs on" in _log(dialog).toPlainText())
    return dock, dialog


def _open_dialog(dock):
    from textsep.ui.running import open_dialog  # that of the plugin as it is loaded now

    return open_dialog("separate", {"INPUT": dock.layers.currentLayer()})


def _log(dialog):
    return dialog.findChild(QTextEdit, "txtLog")


def _is_idle():
    return not QgsApplication.taskManager().countActiveTasks()


def closed_dialog_runs_on(iface, dock, folder):
    _slow_run(iface, folder)[1].close()
    other = _open_dialog(dock)
    gc.collect()
    until(lambda: QgsProject.instance().mapLayersByName("slow – Text"), 200)
    other.close()


def run_from_the_dock_shows_progress_and_can_be_cancelled(iface, dock, folder):
    dock = open_map(iface, QgsRasterLayer(str(write(folder / "big.tif", np.tile(town()[0], (16, 16, 1)))), "big"))
    dock.run_button.click()
    until(lambda: dock.findChildren(QProgressBar)[-1].value() > 0 and dock.cancel_button.isVisible())
    dock.cancel_button.click()
    until(dock.run_button.isVisible)
    dock.preview.refresh()
    until(dock.zoom_button.isVisible)
    assert dock.status.text().startswith("Cancelled; no output was changed.")
    assert [path.name for path in folder.glob("big*.*") if path.suffix != ".xml"] == ["big.tif"]


def a_failure_is_told_in_the_dock(iface, dock, folder):
    dock.results.options.editors["NAMES"].setFilePath(str(folder / "none.txt"))
    with pytest.raises(RuntimeError, match=r"^\S*none.txt does not exist"):
        run_whole_map(dock, ["LABELS"])


def corrections_on_a_scan_without_georeferencing(iface, dock, folder):
    dock = open_map(iface, QgsRasterLayer(str(write(folder / "bare.png", town()[0], "PNG", place={})), "a/b: c"))
    rows, columns = np.nonzero(until(lambda: dock.preview.shown).layers.text[180:, :110])
    flip(iface, dock, (columns[200] + 0.5, -180.5 - rows[200]))
    shown = until(lambda: dock.preview.shown)
    assert (shown.layers.text[180:, :110].any(), shown.layers.text[180:, 150:].any()) == (False, True)
    (text,) = run_whole_map(dock, ["TEXT"])
    assert Path(text.source()).name == "a_b_ c.text.tif"
    assert np.array_equal(read(text.source()), shown.layers.text)


def corrections_from_a_layer_and_for_each_map(iface, dock, folder):
    project, first = QgsProject.instance(), dock.layers.currentLayer()
    polygons = project.addMapLayer(QgsVectorLayer(str(box_file(folder / "all.geojson", (0, 0, 768, 768))), "all"))
    dock.corrections.polygon_layers["FORCE_GRAPHICS"].setLayer(polygons)
    assert not until(lambda: dock.preview.shown).layers.text.any()
    dock.layers.setLayer(project.addMapLayer(first.clone()))
    assert until(lambda: dock.preview.shown).layers.text.any()
    dock.layers.setLayer(first)
    assert not read(run_whole_map(dock)[0].source()).any()


def work_of_a_later_release_is_left_alone(iface, dock, folder):
    project = QgsProject.instance()
    dock.methods.forms["separate"].editors["SENSITIVITY"].setValue(60)
    (key,) = project.entryList("textsep", "maps")
    project.writeEntry("textsep", f"maps/{key}", '{"format": 2}')
    dock.layers.layerChanged.emit(dock.layers.currentLayer())
    dock.methods.forms["separate"].editors["SENSITIVITY"].setValue(70)
    assert "later textsep" in dock.status.text()
    assert project.readEntry("textsep", f"maps/{key}")[0] == '{"format": 2}'


def models_name_and_style_their_results(iface, dock, folder):
    import processing

    for model, step in (("maptolines", "centrelines"), ("maptoink", "tracelines")):
        given = {"INPUT": dock.layers.currentLayer(), "MIN_LENGTH": 30, f"{step}:OUTPUT": "TEMPORARY_OUTPUT"}
        processing.runAndLoadResults(f"textsep:{model}", {**given, "INK_COLOUR": "#a0522d"})
    layers = QgsProject.instance().mapLayersByName("sheet – Lines")
    assert sorted(layer.renderer().type() for layer in layers) == ["categorizedSymbol", "singleSymbol"]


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
    assert len(iface.mapCanvas().scene().items()) == items - 6
    assert not any("textsep" in action.text() for action in iface.rasterMenu().actions())
    look_at(iface, 0, 0, 1, 1)
    plugin.initGui()
    assert registry.algorithmById("textsep:separate")


def no_module_outlives_turning_it_off(iface, dock, folder):
    run_whole_map(dock, ["LABELS"])
    assert qgis.utils.unloadPlugin("textsep")
    load_plugin()
    dock = open_map(iface, QgsRasterLayer(str(write(folder / "town.tif", town()[0])), "town"))
    run_whole_map(dock, ["LABELS"])
    assert sys.modules["textsep.tools.makeresults.job"].ParameterError is sys.modules["textsep.errors"].ParameterError


def right_to_left(iface, dock, folder):
    assert dock.layoutDirection() == Qt.LayoutDirection.RightToLeft
    assert "مقایسه" in [button.text() for button in dock.findChildren(QPushButton)]
    assert until(lambda: dock.preview.shown).layers.text.any()
    registry = QgsApplication.processingRegistry()
    assert registry.algorithmById("textsep:removetext").displayName() == "حذف متن"
    assert registry.algorithmById("textsep:maptolines").parameterDefinition("INPUT").description() == "نقشه"
    assert "سه‌درسه" in registry.algorithmById("textsep:dctsvm").parameterDefinition("FLATNESS").help()


def main(iface, sample, folder, *steps):
    failures = {}
    for step in steps:
        try:
            dock = open_map(iface, QgsRasterLayer(sample, "sheet"))
            choose(dock.methods.box, "separate")
            choose(dock.views, "overlay")
            globals()[step](iface, dock, Path(folder))
            failures[step] = ""
        except Exception:
            failures[step] = traceback.format_exc()
        Path(folder, "failures.json").write_text(json.dumps(failures))
