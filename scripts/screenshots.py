"""Takes the tutorial's screenshots: scripts/python scripts.screenshots"""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any


def main(iface: Any, sample: str, folder: str, prefix: str) -> None:
    from qgis import processing
    from qgis.core import QgsRasterLayer
    from qgis.PyQt.QtWidgets import QDockWidget
    from qgis.utils import plugins

    from .driving import choose, draw, open_map, pause, run_whole_map, until

    def shoot(name: str, widget: Any = None) -> None:
        pause(1)
        (widget or iface.mainWindow()).grab().save(str(Path(folder, f"{prefix}{name}.jpg")), quality=80)

    for panel in iface.mainWindow().findChildren(QDockWidget):
        panel.setVisible(panel.objectName() == "Layers")
    dock = open_map(iface, QgsRasterLayer(sample, "sheet"))
    until(lambda: dock.shown)
    shoot("preview")
    if prefix:
        return
    dock.compare_button.click()
    until(lambda: not dock.worker.busy)
    shoot("compare", dock.comparison)
    dock.comparison.buttons["strokewidth"].click()
    box = [(500_380, 5_999_900), (501_150, 5_999_900), (501_150, 5_999_730), (500_380, 5_999_730)]
    draw(iface, list(dock.corrections.values())[1], box)
    until(lambda: dock.shown)
    shoot("correct")
    dock = open_map(iface, QgsRasterLayer(sample, "sheet"))
    choose(dock.methods, "separate")
    run_whole_map(dock)
    dock.hide()
    shoot("result")
    open_map(iface, QgsRasterLayer(sample, "sheet")).hide()
    given = {"INPUT": sample, "OCR_LANGUAGE": "eng", "OUTPUT": "TEMPORARY_OUTPUT"}
    processing.runAndLoadResults("textsep:extractlabels", given)
    plugins["textsep"].window.labels.trigger()
    plugins["textsep"].window.label_dock.table.go_to(3)
    shoot("proofreading")


if __name__ == "__main__":
    from ..training.sample import write_sample
    from .plugin_zip import ROOT
    from .profile import Profile

    for language, start in (("en", ""), ("fa", "persian-")):
        with tempfile.TemporaryDirectory() as home:
            sheet = write_sample(Path(home, "sheet.tif"))
            Profile(Path(home)).desktop(
                "scripts.screenshots", sheet, ROOT / "docs" / "pictures", start, locale=language
            )
