"""Runs inside a real QGIS window whose OpenCV is too old, and which has all else but ONNX Runtime."""

import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsRasterLayer
from qgis.utils import plugins

from textsep.scripts.driving import open_map, until


def _install(dialog):
    dialog.button.click()
    until(lambda: dialog.task is None, 800)
    assert "Successfully installed" in dialog.log.toPlainText(), dialog.log.toPlainText()


def main(iface, sample):
    window = plugins["textsep"].window
    assert any("too old" in item.text() for item in iface.messageBar().items())
    window.preview.trigger()
    assert "opencv-python-headless is 4.3.0, and 4.6 is needed" in window.dialog.message.text()
    window.dialog.fast.setChecked(False)
    _install(window.dialog)

    dock = open_map(iface, QgsRasterLayer(sample, "sheet"))
    assert until(lambda: dock.preview.shown).method.model.runtime == "OpenCV"
    own = Path(QgsApplication.qgisSettingsDirPath(), "textsep")
    assert [own in Path(sys.modules[name].__file__).parents for name in ("cv2", "numpy")] == [True, False]
    assert any("ONNX Runtime" in item.text() for item in iface.messageBar().items())
    window.dialog.fast.setChecked(True)
    _install(window.dialog)
    assert until(lambda: dock.preview.shown).method.model.runtime == "ONNX Runtime"
