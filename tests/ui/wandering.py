"""Runs inside the real QGIS window: a user who does things in no sensible order."""

import faulthandler
import gc
import random
import sys
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QApplication

from textsep.scripts.driving import answer, choose, draw, flip, load_plugin, pause, until
from textsep.tests.maps import read, write

MOST_DIALOGS, MOST_RUNS = 3, 4
HUNG = 240  # seconds in one step


class User:
    """It holds nothing of the plugin's between steps, or it would keep alive what the plugin lets go."""

    def __init__(self, iface, sample, folder, seed):
        self.iface, self.sample, self.folder, self.dice = iface, sample, Path(folder), random.Random(seed)
        self.corner = str(write(self.folder / "corner.tif", read(sample)[100:300, 100:400]))

    @property
    def dock(self):
        if "textsep" not in qgis.utils.plugins:
            load_plugin()
        window = qgis.utils.plugins["textsep"].window
        window.preview.trigger()
        return window.dock

    def dialogs(self):
        found = (w for w in QApplication.topLevelWidgets() if isinstance(w, QgsProcessingAlgorithmDialogBase))
        return [dialog for dialog in found if dialog.isVisible()]

    def add_map(self):
        QgsProject.instance().addMapLayer(QgsRasterLayer(self.sample, "sheet"))
        self.iface.mapCanvas().zoomToFullExtent()

    def run(self):
        if not QgsProject.instance().mapLayers():
            self.add_map()
        self.dock.show()
        if len(self.dialogs()) < MOST_DIALOGS and QgsApplication.taskManager().countActiveTasks() < MOST_RUNS:
            from textsep.ui.running import open_dialog  # that of the plugin as it is loaded now
            from textsep.ui.tasks import clear_ended_tasks

            open_dialog(self.dock.methods.chosen, {"INPUT": self.dock.layers.currentLayer()})
            for dialog in self.dialogs():
                clear_ended_tasks()  # as they are before a person's click
                if dialog.createProcessingParameters().get("INPUT"):  # or QGIS would stop to say so
                    dialog.runButton().click()

    def run_from_the_dock(self):
        if not QgsProject.instance().mapLayers():
            self.add_map()
        self.dock.results.folder.setFilePath(str(self.folder / "results"))
        if self.dock.making.question is None and not self.dock.making.run.is_running:
            self.dock.run_button.click()
        if self.dock.making.question is not None and self.dice.random() < 0.8:
            self.dice.choice(self.dock.making.question.buttons()).click()

    def replace_every_result(self):
        """Twice in a row, and to the end."""
        self.dock.making.run.cancel()
        if self.dock.making.question is not None:
            answer(self.dock, "Cancel")
        until(lambda: not self.dock.making.run.is_running, 200)
        sheet = QgsProject.instance().addMapLayer(QgsRasterLayer(self.corner, "corner"))
        self.dock.layers.setLayer(sheet)
        self.dock.results.folder.setFilePath(str(self.folder / "results"))
        for box in self.dock.results.boxes.values():
            box.setChecked(True)
        for _ in range(2):
            self.dock.run_button.click()
            if self.dock.making.question is not None:
                answer(self.dock, "Replace")
            until(lambda: not self.dock.making.run.is_running, 200)
            assert "results are in" in self.dock.status.text(), self.dock.status.text()

    def press(self):
        """Any button or tick that does not open a dialog."""
        dock, corrections = self.dock, self.dock.corrections
        alikes = corrections.alikes
        buttons = [dock.sample_button, dock.zoom_button, dock.cancel_button, *dock.results.boxes.values()]
        buttons += [corrections.undo_button, corrections.redo_button, corrections.clear_button]
        buttons += [corrections.ink_button, dock.areas.merge_button, dock.areas.fill_button, dock.areas.save_button]
        buttons += [corrections.alike_button, alikes.flip_button, alikes.cancel_button] * 2
        self.dice.choice([button for button in buttons if button.isEnabled() and button.isVisible()]).click()
        alikes.slider.setValue(self.dice.randrange(40, 101))

    def correct(self):
        box = self.iface.mapCanvas().extent()
        xs, ys = (box.xMinimum(), box.xMaximum()), (box.yMinimum(), box.yMaximum())
        places = [(self.dice.uniform(*xs), self.dice.uniform(*ys)) for _ in range(4)]
        if self.dock.corrections.isEnabled() and box.isFinite() and not box.isEmpty():
            if self.dice.random() < 0.4:
                draw(self.iface, self.dock, self.dice.choice(("FORCE_TEXT", "FORCE_GRAPHICS")), places)
            else:
                flip(self.iface, self.dock, places[0], self.dice.random() < 0.5)

    def hide_layer(self):
        for node in QgsProject.instance().layerTreeRoot().children()[:1]:
            node.setItemVisibilityChecked(not node.itemVisibilityChecked())

    def reopen_project(self):
        # QGIS 3.44 crashes in its own code if a Processing dialog loads its results while a project is being read.
        if any("Separate" in task.description() for task in QgsApplication.taskManager().activeTasks()):
            return
        QgsProject.instance().write(str(self.folder / "work.qgs"))
        QgsProject.instance().read(str(self.folder / "work.qgs"))

    def close(self):
        for dialog in self.dialogs()[:2]:
            dialog.close()

    def cancel(self):
        for dialog in self.dialogs():
            dialog.cancelButton().click()

    def remove_layer(self):
        for layer in list(QgsProject.instance().mapLayers())[:1]:
            QgsProject.instance().removeMapLayer(layer)

    def change_crs(self):
        crs = QgsCoordinateReferenceSystem(self.dice.choice(("EPSG:4326", "EPSG:3857", "EPSG:32630", "")))
        self.dice.choice([QgsProject.instance(), *QgsProject.instance().mapLayers().values()][:2]).setCrs(crs)

    def new_project(self):
        self.iface.newProject(False)

    def unload(self):
        if "textsep" in qgis.utils.plugins:
            assert qgis.utils.unloadPlugin("textsep")

    def choose(self):
        box = self.dice.choice((self.dock.methods.box, self.dock.views))
        choose(box, box.itemData(self.dice.randrange(box.count())))

    def compare(self):
        (self.dock.preview.comparison.reject if self.dock.preview.comparison else self.dock.compare_button.click)()

    def zoom(self):
        self.iface.mapCanvas().zoomByFactor(self.dice.choice((0.5, 2)))

    def label_dock(self):
        self.dock.show()
        qgis.utils.plugins["textsep"].window.lines.trigger()
        qgis.utils.plugins["textsep"].window.labels.trigger()

    def hide_dock(self):
        self.dock.close()

    def wait(self):
        pause(self.dice.uniform(0.1, 0.4))
        gc.collect()


ODDS = {
    "run": 3,
    "run_from_the_dock": 2,
    "replace_every_result": 0.25,
    "press": 5,
    "correct": 4,
    "hide_layer": 1,
    "reopen_project": 0.5,
    "close": 3,
    "cancel": 2,
    "add_map": 2,
    "remove_layer": 2,
    "change_crs": 2,
    "new_project": 1,
    "unload": 1,
    "choose": 2,
    "compare": 1,
    "zoom": 2,
    "hide_dock": 1,
    "label_dock": 1,
    "wait": 3,
}


def main(iface, sample, folder, seed, steps):
    user = User(iface, sample, folder, int(seed))
    with Path(folder, "steps.txt").open("w") as record:
        for step in user.dice.choices(list(ODDS), ODDS.values(), k=int(steps)):
            faulthandler.dump_traceback_later(HUNG, exit=True, file=sys.__stderr__)
            print(step, file=record, flush=True)
            getattr(user, step)()
            pause(0.01)
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)  # as the main loop would
    try:
        until(lambda: not QgsApplication.taskManager().countActiveTasks(), 200)
    except TimeoutError:
        faulthandler.dump_traceback(sys.__stderr__)
        left = [(task.description(), task.status(), task.progress()) for task in QgsApplication.taskManager().tasks()]
        raise TimeoutError(left) from None
