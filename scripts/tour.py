"""Runs inside the real QGIS window: the tutorial's steps, with a screenshot of each."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import plugins

from ..training.sample import SIGNS, TRANSFORM
from .driving import flip, pause, run_whole_map, shown, until

WINDOW = (1366, 700)  # what a screen of 1366 x 768 leaves beside its task bar and the window's title


class Tour:
    def __init__(self, iface: Any, home: Path, folder: Path, prefix: str) -> None:
        self.iface, self.home, self.folder, self.prefix = iface, home, folder, prefix
        for panel in iface.mainWindow().findChildren(QDockWidget):
            panel.setVisible(panel.objectName() == "Layers")
        iface.mainWindow().resize(*WINDOW)
        self.window = plugins["textsep"].window
        self.window.preview.trigger()
        self.dock = self.window.dock

    def shoot(self, name: str, widget: Any = None) -> None:
        pause(1)
        (widget or self.iface.mainWindow()).grab().save(str(self.folder / f"{self.prefix}{name}.jpg"), quality=80)

    def preview(self) -> None:
        pause(1.5)  # the canvas takes its new size late
        self.dock.sample_button.click()
        shown(self.dock)
        self.shoot("preview")

    def compare(self) -> None:
        self.dock.compare_button.click()
        until(lambda: not self.dock.preview.worker.busy)
        self.shoot("compare", self.dock.preview.comparison)
        self.dock.preview.comparison.reject()

    def correct(self) -> None:
        shown(self.dock)
        flip(self.iface, self.dock, TRANSFORM * SIGNS[4])
        self.dock.corrections.alike_button.click()
        until(lambda: self.dock.corrections.alikes.chosen)
        self.shoot("correct")
        self.dock.corrections.alikes.flip_button.click()
        self.dock.corrections.put_tools_down()

    def run(self) -> None:
        run_whole_map(self.dock, ("TEXT", "GRAPHICS", "CLEAN", "LABELS", "LINES"), self.home / "maps")
        self.iface.messageBar().clearWidgets()
        self.shoot("result")

    def proofread(self) -> None:
        self.dock.hide()
        self.window.labels.trigger()
        self.window.label_dock.table.go_to(5)
        self.shoot("proofreading")


def main(iface: Any, home: str, folder: str, prefix: str) -> None:
    tour = Tour(iface, Path(home), Path(folder), prefix)
    tour.preview()
    if not prefix:
        tour.compare()
        tour.correct()
        tour.run()
        tour.proofread()
