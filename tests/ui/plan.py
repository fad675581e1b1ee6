"""Runs inside the real QGIS window: a cadastre becomes areas, which are merged and picked by clicks."""

from pathlib import Path

from qgis.core import QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtWidgets import QApplication

from textsep.raster.styles import GRAPHICS_COLOUR
from textsep.scripts.driving import answer, choose, click, open_map, pause, run_whole_map, shown
from textsep.tests.maps import PLACE, write
from textsep.tests.plans import cadastre


def on_map(point):
    return PLACE["transform"] * point.coords[0]


def main(iface, folder):
    folder, (rgb, parcels) = Path(folder), cadastre()
    dock = open_map(iface, QgsRasterLayer(str(write(folder / "plan.tif", rgb)), "plan"))
    choose(dock.views, "areas")
    assert (shown(dock).picture[..., :3] == GRAPHICS_COLOUR).all(axis=2).mean() > 0.003
    assert not dock.areas.isVisible()
    (layer,) = run_whole_map(dock, ["AREAS"], folder)
    assert layer.featureCount() == len(parcels)

    dock.areas.fill_button.click()
    click(iface, on_map(parcels[0][0].centroid))
    assert layer.selectedFeatureCount() == sum(fill is parcels[0][2] for _, _, fill in parcels)
    layer.removeSelection()
    dock.areas.merge_button.click()
    click(iface, on_map(parcels[0][0].centroid))
    assert "side between" in dock.status.text()
    for one, other in ((0, 1), (1, 3), (4, 5)):
        click(iface, on_map(parcels[one][0].buffer(0.1).intersection(parcels[other][0]).centroid))
    dock.areas.undo_button.click()
    dock.areas.save_button.click()
    (merged,) = QgsVectorLayer(layer.source()).getFeatures("reviewed = 1")
    assert sorted(merged["label"].split()) == sorted(parcels[place][1] for place in (0, 1, 3))
    assert layer.featureCount() == len(parcels) - 2
    pause(0.5)
    iface.mainWindow().grab().save(str(folder / "plan.png"))
    dock.run_button.click()
    assert "lose 1 areas" in dock.making.question.text()
    answer(dock, "Cancel")
    layer.rollBack()
    QApplication.processEvents()
