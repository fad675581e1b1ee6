"""Runs inside the real QGIS window: Run and Replace over results that the user has worked on."""

import json
import traceback
from pathlib import Path

from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer

from textsep.scripts.driving import answer, draw, open_map, pause, run_whole_map, until
from textsep.tests.disks import file_size_limit
from textsep.tests.layers import add_layer, layers_in, snapshot
from textsep.ui.labels.editing import Editor

RESULTS = ("LABELS", "LINES", "TEXT", "GRAPHICS", "CLEAN")
OPACITY = 0.37


def correct(iface, dock, top):
    draw(iface, dock, "FORCE_GRAPHICS", [(500_020, top), (501_500, top), (501_500, top - 250), (500_020, top - 250)])


def work_on(iface, dock, folder):
    """A first run, whose labels are then proofread and styled, in a file that gets a layer of the user's too."""
    correct(iface, dock, 5_999_990)
    labels = run_whole_map(dock, RESULTS, folder)[0]
    Editor(labels).accept([next(labels.getFeatures())], "<b>Ashby")
    labels.commitChanges()
    labels.setOpacity(OPACITY)
    labels.saveStyleToDatabase("mine", "", False, "")
    add_layer(folder / "sheet.labels.gpkg", "mine")
    correct(iface, dock, 5_999_700)


def replace(dock, cancel=False):
    dock.run_button.click()
    assert "1 reviewed labels: <b>Ashby" in dock.making.question.text()
    answer(dock, "Replace")
    if cancel:
        dock.cancel_button.click()
    until(lambda: not dock.making.run.is_running, 200)
    return dock.status.text()


def kept(folder):
    """SQLite's own files come and go, and so does what QGIS notes beside a raster."""
    pause(0.3)
    files = {name: content for name, content in snapshot(folder).items() if name.endswith((".tif", ".geojson"))}
    reviewed = QgsVectorLayer(f"{folder}/sheet.labels.gpkg|layername=sheet.labels").getFeatures('"reviewed" = 1')
    return files, {path.name: layers_in(path) for path in folder.glob("*.gpkg")}, [each["text"] for each in reviewed]


def mishap(iface, sample, folder, name):
    dock = open_map(iface, QgsRasterLayer(sample, "sheet"))
    work_on(iface, dock, folder)
    before, project = kept(folder), QgsProject.instance()
    if name == "second run":
        mine = project.addMapLayer(QgsVectorLayer(f"{folder}/sheet.labels.gpkg|layername=mine", "mine")).id()
        assert "results are in" in replace(dock)
        files, layers, _ = kept(folder)
        assert all(files[file] != content for file, content in before[0].items())
        assert layers["sheet.labels.gpkg"].pop("sheet.labels") < before[1]["sheet.labels.gpkg"]["sheet.labels"]
        assert layers["sheet.labels.gpkg"] == {"mine": 1, "layer_styles": 1}
        assert project.mapLayer(mine).featureCount() == 1
        assert len(project.mapLayers()) == 2 + len(RESULTS)
        assert project.mapLayersByName("sheet – Labels")[0].geometryType() == 2
        return
    if name == "full disk":
        with file_size_limit(60_000):
            assert "too full" in replace(dock), dock.status.text()
    elif name == "cancel":
        assert "no output was changed" in replace(dock, cancel=True)
    else:
        (folder / "sheet.lines.gpkg").rename(folder / "lines")
        (folder / "sheet.lines.gpkg").symlink_to(sample)
        assert "overwrite the input" in replace(dock), dock.status.text()
        (folder / "lines").replace(folder / "sheet.lines.gpkg")
    assert kept(folder) == before
    assert project.mapLayersByName("sheet – Labels")[0].opacity() == OPACITY


def main(iface, sample, folder, *names):
    failures = {}
    for name in names:
        try:
            failures[name] = mishap(iface, sample, Path(folder, name), name)
        except Exception:
            failures[name] = traceback.format_exc()
    Path(folder, "failures.json").write_text(json.dumps(failures))
