"""Runs inside the real QGIS window: after a run, a red number is taken off brown contours."""

from pathlib import Path

import numpy as np
from qgis.core import QgsProject, QgsRasterLayer

from textsep.scripts.driving import choose, click, draw, open_map, pause, run_whole_map, shown
from textsep.tests.maps import PLACE, read, write
from textsep.tests.plans import number_on_contours

CORNERS = [PLACE["transform"] * corner for corner in ((96, 104), (160, 104), (160, 152), (96, 152))]
AROUND = np.s_[104:152, 96:160]


def main(iface, folder):
    folder, (rgb, number, contours) = Path(folder), number_on_contours()
    dock = open_map(iface, QgsRasterLayer(str(write(folder / "hill.tif", rgb)), "hill"))
    choose(dock.views, "cleaned")
    draw(iface, dock, "FORCE_GRAPHICS", CORNERS)
    run_whole_map(dock, ["CLEAN"])
    assert dock.views.currentData() == "off"
    dock.corrections.ink_button.click()
    assert dock.views.currentData() == "cleaned"
    assert not shown(dock).layers.text[number].any()
    click(iface, PLACE["transform"] * (np.argwhere(number)[number.sum() // 2][::-1] + 0.5))
    dock.corrections.put_tools_down()
    draw(iface, dock, "FORCE_TEXT", CORNERS)
    previewed = shown(dock).layers.text
    assert previewed[number].mean() > 0.95
    assert previewed[AROUND][contours[AROUND]].mean() < 0.05
    pause(0.5)
    iface.mainWindow().grab().save(str(folder / "inks.png"))
    assert QgsProject.instance().write(str(folder / "work.qgz"))
    assert iface.addProject(str(folder / "work.qgz"))
    pause(0.3)
    assert np.array_equal(read(run_whole_map(dock, ["TEXT"])[0].source()), previewed)
