"""Runs inside the real QGIS window: one abbreviation in many spellings is corrected once."""

from pathlib import Path

import cv2
import numpy as np
from qgis.core import QgsMapRendererSequentialJob, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import plugins

import textsep
from textsep.scripts.driving import choose, pause
from textsep.tests.maps import lettered, town, write
from textsep.tests.ui import proofreading
from textsep.tests.ui.proofreading import CONTROL, Key, press

SPELLINGS = ("Sprg", "Spig.", "5prg", "Sprq", "Sorg", "Sprg,", "Spr9", "Srpg", "Sprs", "3pxq", "Sbrg")
OTHERS = ("Spur", "Mill", "Sand", "Ford", "1250", "1280", "Шахта")  # the last is drawn as Mine


def misread(folder):
    words = ["Sprg"] * len(SPELLINGS) + [*OTHERS[:-1], "Mine"]
    labels = [(word, 90 + 170 * (n % 4), 70 + 130 * (n // 4), 17 * (n % 3)) for n, word in enumerate(words)]
    sheet = write(folder / "springs.tif", lettered(*labels, side=720, size=24, colour=(0, 0, 0.7))[0])
    textsep.run("extractlabels", input=sheet, output=folder / "a.gpkg")
    layer = QgsVectorLayer(str(folder / "a.gpkg"), "labels")
    repeats = [one.id() for one in layer.getFeatures("text = 'Sprg'")]
    text, sure = map(layer.fields().lookupField, ("text", "confidence"))
    layer.dataProvider().changeAttributeValues({key: {text: said, sure: 1} for key, said in zip(repeats, SPELLINGS)})
    mine, script = next(layer.getFeatures("text = 'Mine'")).id(), layer.fields().lookupField("script")
    layer.dataProvider().changeAttributeValues({mine: {text: OTHERS[-1], script: "Cyrl"}})
    assert len(repeats) == len(SPELLINGS)
    return layer


def texts(rows):
    return sorted(rows.feature(row)["text"] for row in range(rows.rowCount()))


def height_of_blue(iface, layer, shown, picture):
    settings = iface.mapCanvas().mapSettings()
    settings.setLayers([shown])
    settings.setExtent(next(layer.getFeatures("text = 'Sand'")).geometry().boundingBox().buffered(20))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    job.renderedImage().save(str(picture))
    blue, _, red = cv2.split(cv2.imread(str(picture)).astype(np.int16))
    places = np.argwhere(blue > red + 80).astype(np.float32)
    return min(cv2.minAreaRect(places)[1]) if len(places) else 0


def main(iface, folder):
    folder, window, project = Path(folder), plugins["textsep"].window, QgsProject.instance()
    project.addMapLayer(QgsRasterLayer(str(write(folder / "other.tif", town()[0])), "another map in the same place"))
    layer = project.addMapLayer(misread(folder))
    pause(0.2)
    QApplication.setActiveWindow(iface.mainWindow())
    window.labels.trigger()
    dock, rows = window.label_dock, window.label_dock.table.rows
    proofreading.write("Spring")
    press(Key.Key_Return)
    assert dock.repeats.list.count() == len(SPELLINGS) - 1
    pause(0.5)
    iface.mainWindow().grab().save(str(folder / "repeats.png"))
    press(Key.Key_Return, CONTROL)
    assert texts(rows) == sorted(["Spring"] * len(SPELLINGS) + list(OTHERS)), texts(rows)
    press(Key.Key_Z, CONTROL)
    assert texts(rows).count("Spring") == 1

    dock.table.go_to(1)
    for _ in range(5):
        press(Key.Key_Down, Qt.KeyboardModifier.ShiftModifier)
    proofreading.write("Well")
    press(Key.Key_Return)
    assert (texts(rows).count("Well"), dock.table.currentIndex().row()) == (6, 7)

    choose(dock.kinds, "numbers")
    assert texts(rows) == ["1250", "1280"]
    choose(dock.kinds, "names")
    choose(dock.scripts, "Cyrl")
    assert texts(rows) == ["Шахта"]

    printed = height_of_blue(iface, layer, QgsRasterLayer(str(folder / "springs.tif")), folder / "printed.png")
    for is_relabelled in (True, False, True):
        dock.relabelling.switch.click()
        share = height_of_blue(iface, layer, layer, folder / "relabelled.png") / printed
        assert (0.8 < share < 1.2) == is_relabelled, share
    layer.rollBack()
