"""Runs inside the real QGIS window, twice: a newcomer goes from the sample to every result, and comes back later."""

import ast
from pathlib import Path

import numpy as np
import qgis.utils
from qgis.core import Qgis, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from textsep.scripts.driving import answer, choose, flip, pause, run_whole_map, shown, until
from textsep.tests.maps import PLACE, read
from textsep.training.sample import SIGNS

RESULTS = ("LABELS", "LINES", "TEXT", "GRAPHICS", "CLEAN")
NAMES = [f"Sample – {name}" for name in ("Labels", "Lines", "Text", "Graphics", "Map without text")]
ASHFORD, RIGHT_OF_IT = np.s_[208:242, 548:652], np.s_[208:242, 575:652]


def open_dock():
    window = qgis.utils.plugins["textsep"].window
    window.preview.trigger()
    return window.dock


def on_ink(mask, box):
    rows, columns = np.nonzero(mask[box])
    first = columns.argsort(kind="stable")[12]
    return PLACE["transform"] * (box[1].start + columns[first] + 0.5, box[0].start + rows[first] + 0.5)


def around(x, y):
    return np.s_[y - 9 : y + 10, x - 9 : x + 10]


def are_text(dock):
    return np.array([shown(dock).layers.text[around(*sign)].sum() > 40 for sign in SIGNS])


def group_names():
    return [[node.name() for node in group.children()] for group in QgsProject.instance().layerTreeRoot().findGroups()]


def last_command():
    if Qgis.QGIS_VERSION_INT < 32400:
        from processing.core.ProcessingLog import ProcessingLog

        return ProcessingLog.getLogEntries()[-1].text
    from qgis.gui import QgsGui

    return QgsGui.historyProviderRegistry().queryEntries()[-1].entry["python_command"]


def flip_a_word(iface, dock):
    text = shown(dock).layers.text
    flip(iface, dock, on_ink(text, ASHFORD), is_single=True)
    assert np.array_equal(shown(dock).layers.text[RIGHT_OF_IT], text[RIGHT_OF_IT])
    assert shown(dock).layers.text[ASHFORD].sum() < text[ASHFORD].sum() - 50
    QTest.keyClick(iface.mapCanvas(), Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    assert np.array_equal(shown(dock).layers.text, text)
    flip(iface, dock, on_ink(text, ASHFORD))
    assert not shown(dock).layers.text[ASHFORD].any()


def flip_all_alike(iface, dock):
    """Whatever the model made of most of the signs, the user wants the other."""
    before, layers = are_text(dock), shown(dock).layers
    wanted = before.mean() < 0.5
    example = SIGNS[np.argmax(before != wanted)]
    flip(
        iface,
        dock,
        on_ink(
            layers.graphics if wanted else layers.text,
            np.s_[example[1] - 5 : example[1] + 6, example[0] - 5 : example[0] + 6],
        ),
    )
    assert (are_text(dock) != before).sum() == 1
    dock.corrections.alike_button.click()
    alikes = dock.corrections.alikes
    usual = len(until(lambda: alikes.chosen))
    alikes.slider.setValue(95)
    assert 1 <= len(alikes.chosen) < usual == len(SIGNS)
    alikes.slider.setValue(62)
    alikes.flip_button.click()
    assert (are_text(dock) == wanted).all()
    dock.corrections.undo_button.click()
    assert (are_text(dock) != before).sum() == 1
    dock.corrections.redo_button.click()


def repeat_from_history(folder):
    import processing

    algorithm, given = map(ast.literal_eval, ast.parse(last_command()).body[0].value.args)
    given = {name: value for name, value in given.items() if not name.endswith(RESULTS) or name.startswith("FORCE")}
    return read(processing.run(algorithm, {**given, "OUTPUT_TEXT": str(folder / "again.tif")})["OUTPUT_TEXT"])


def run_again(dock, folder, labels):
    stamp = (folder / "Sample.text.tif").stat().st_mtime_ns
    labels.startEditing()
    for choice, words in (("Cancel", "results are in"), ("Replace", "is being edited")):
        dock.run_button.click()
        answer(dock, choice)
        assert words in dock.status.text()
        assert not dock.making.run.is_running
    labels.rollBack()
    for choice, groups in (("Keep both", 2), ("Replace", 2)):
        assert (folder / "Sample.text.tif").stat().st_mtime_ns == stamp
        dock.run_button.click()
        answer(dock, choice)
        until(lambda: not dock.making.run.is_running)
        assert group_names() == [NAMES] * groups
    assert (folder / "Sample.text.tif").stat().st_mtime_ns > stamp
    assert (folder / "Sample-2.lines.gpkg").exists()


def first(iface, folder):
    dock = open_dock()
    dock.sample_button.click()
    dock.methods.forms["separate"].editors["SENSITIVITY"].setValue(55)
    flip_a_word(iface, dock)
    flip_all_alike(iface, dock)
    preview, are_text_now = shown(dock), are_text(dock)
    labels, lines, text, _, clean = run_whole_map(dock, RESULTS, folder / "results")
    assert group_names() == [NAMES]
    assert QgsProject.instance().layerTreeRoot().checkedLayers()[:4] == [labels, lines, text, clean]
    assert np.array_equal(read(text.source()), preview.layers.text)
    assert np.array_equal(repeat_from_history(folder), preview.layers.text)
    assert np.array_equal(read(clean.source())[ASHFORD], preview.rgb[ASHFORD])
    assert (read(clean.source())[around(*SIGNS[0])].min() > 100) == are_text_now[0]
    assert labels.featureCount() >= 10
    assert lines.featureCount() >= 20
    assert len(lines.renderer().categories()) >= 3
    run_again(dock, folder / "results", labels)
    np.save(folder / "text.npy", preview.layers.text)
    assert QgsProject.instance().write(str(folder / "work.qgz"))


def second(iface, folder):
    dock = open_dock()
    assert iface.addProject(str(folder / "work.qgz"))
    pause(0.3)
    assert dock.layers.currentLayer().name() == "Sample"
    assert group_names() == [NAMES] * 2
    assert dock.results.chosen_folder == folder / "results"
    assert dock.methods.parameters() == {"SENSITIVITY": 55, "THOROUGH": False}
    choose(dock.views, "overlay")
    assert np.array_equal(shown(dock).layers.text, np.load(folder / "text.npy"))
    assert not QgsProject.instance().isDirty()
    (text,) = run_whole_map(dock, ["TEXT"], folder / "second visit")
    assert np.array_equal(read(text.source()), np.load(folder / "text.npy"))


def main(iface, folder, visit):
    globals()[visit](iface, Path(folder))
