"""Runs inside a real QGIS window that lacks the packages."""

import os
import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsRasterLayer
from qgis.utils import plugins

from textsep.scripts.driving import choose, open_map, run_whole_map, until


def _crs_on_the_layer_of_a_png(iface, sample, folder):
    from osgeo import gdal

    gdal.Translate(f"{folder}/plain.png", sample, creationOptions=["WORLDFILE=YES"])
    Path(folder, "plain.png.aux.xml").unlink()
    layer = QgsRasterLayer(f"{folder}/plain.png", "plain")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:25830"))
    dock = open_map(iface, layer)
    choose(dock.views, "overlay")
    until(lambda: dock.preview.shown or "CRS" in dock.status.text())
    assert dock.preview.shown, dock.status.text()
    assert [result.crs().authid() for result in run_whole_map(dock)] == ["EPSG:25830"] * 2


def main(iface, sample, folder):
    import numpy
    import scipy

    registry, window = QgsApplication.processingRegistry(), plugins["textsep"].window
    for name in ("separate", "maptolines"):
        can, why = registry.algorithmById(f"textsep:{name}").canExecute()
        assert not can
        assert "opencv-python-headless rasterio" in why
    assert any("missing" in item.text() for item in iface.messageBar().items())
    window.preview.trigger()
    dialog, packages = window.dialog, Path(QgsApplication.qgisSettingsDirPath(), "textsep")
    assert "scikit-learn, onnxruntime" in dialog.message.text()
    assert not packages.exists()

    os.environ["PIP_NO_INDEX"] = "1"
    dialog.button.click()
    until(dialog.button.isEnabled)
    assert dialog.command.isVisible()
    assert "-m pip install --prefix" in dialog.command.toPlainText()
    dialog.grab().save(str(Path(folder, "failed.png")))
    del os.environ["PIP_NO_INDEX"]

    dialog.button.click()
    until(lambda: dialog.task is None, 800)
    assert "Successfully installed" in dialog.log.toPlainText(), dialog.log.toPlainText()
    assert all(algorithm.canExecute()[0] for algorithm in registry.providerById("textsep").algorithms())
    assert not [path for path in packages.rglob("*-packages/*") if path.name in ("numpy", "scipy")]
    assert (sys.modules["numpy"], sys.modules["scipy"]) == (numpy, scipy)
    dialog.close()

    dock = open_map(iface, QgsRasterLayer(sample, "sheet"))
    assert until(lambda: dock.preview.shown).method.model.runtime == "ONNX Runtime"
    assert packages in Path(sys.modules["rasterio"].__file__).parents
    assert [layer.crs().authid() for layer in run_whole_map(dock)] == ["EPSG:32630"] * 2
    _crs_on_the_layer_of_a_png(iface, sample, folder)
    dock.compare_button.click()
    until(lambda: not dock.preview.worker.busy)
    assert dock.preview.comparison is not None
    assert os.environ["PROJ_DATA"] == os.environ["PROJ_LIB"] == str(Path(sys.base_prefix, "share", "proj"))
