"""Runs inside the real QGIS window: from no reader to a proofread file."""

import hashlib
import os
from pathlib import Path

from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import plugins

from textsep.scripts.driving import pause, until
from textsep.tests.hub import serving_hub
from textsep.tools.extractlabels.readers import download

Key, CONTROL = Qt.Key, Qt.KeyboardModifier.ControlModifier


def press(key, modifier=Qt.KeyboardModifier.NoModifier):
    QTest.keyClick(QApplication.focusWidget(), key, modifier)
    pause(0.03)


def write(text):
    for letter in text:
        press(letter)


def get_reader(window, model, folder):
    files = {name: Path(model, name).read_bytes() for name in download.HASHES}
    download.HASHES = {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}
    with serving_hub(files) as address:
        os.environ.update(HF_ENDPOINT=address, XDG_DATA_HOME=folder)
        window.label_dock.extract_button.click()
        dialog = window.download_dialog
        assert address in dialog.message.text()
        assert not download.default_folder().exists()
        dialog.button.click()
        until(lambda: dialog.task is None)
    assert download.is_downloaded(), dialog.message.text()
    dialog.close()


def main(iface, sample, model, folder):
    window, project = plugins["textsep"].window, QgsProject.instance()
    project.addMapLayer(QgsRasterLayer(sample, "sheet"))
    window.labels.trigger()
    dock, rows = window.label_dock, window.label_dock.table.rows
    assert "eng" in [dock.languages.itemText(index) for index in range(dock.languages.count())]
    dock.readers.setCurrentIndex(1)
    get_reader(window, model, folder)
    dock.extract_button.click()
    dock.dialog.setParameters({"OUTPUT": f"{folder}/labels.gpkg"})
    dock.dialog.runButton().click()
    count = until(rows.rowCount)
    dock.dialog.close()
    assert '"text"' in rows.layer.displayExpression()
    confidences = [rows.feature(row)["confidence"] for row in range(count)]
    assert confidences == sorted(confidences)

    QApplication.setActiveWindow(iface.mainWindow())
    window.labels.trigger()
    expected = {rows.feature(row)["id"]: rows.feature(row)["text"] for row in range(10)}
    for row, number in enumerate(expected):
        assert rows.feature(row).geometry().boundingBox().contains(iface.mapCanvas().center())
        if row % 3 == 0:
            expected[number] = f"<b>Place {row}"
            write(expected[number])
        press(Key.Key_Return)
    press(Key.Key_Delete)
    assert rows.rowCount() == count - 1
    press(Key.Key_Z, CONTROL)
    assert rows.rowCount() == count
    pause(0.5)
    iface.mainWindow().grab().save(f"{folder}/proofreading.png")
    press(Key.Key_S, CONTROL)
    saved = QgsVectorLayer(f"{folder}/labels.gpkg").getFeatures('"reviewed" = 1')
    assert {feature["id"]: feature["text"] for feature in saved} == expected

    press(Key.Key_F, CONTROL)
    write("place 3")
    press(Key.Key_Return)
    assert rows.rowCount() == 1
    whole = rows.feature(0).geometry().area()
    press(Key.Key_T, CONTROL)
    assert [rows.feature(row)["text"] for row in (0, 1)] == ["<b>Place", "3"]
    assert abs(rows.feature(1).geometry().area() / whole - 2 / 11) < 0.03
    press(Key.Key_Down, Qt.KeyboardModifier.ShiftModifier)
    press(Key.Key_M, CONTROL)
    assert (rows.rowCount(), rows.feature(0)["text"]) == (1, "<b>Place 3")
    press(Key.Key_S, CONTROL)
    assert QgsVectorLayer(f"{folder}/labels.gpkg").featureCount() == count
    rows.layer.rollBack()
    project.clear()
    assert rows.rowCount() == 0
