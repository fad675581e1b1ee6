"""How long the dock keeps a user waiting, in the real QGIS window: scripts/python benchmarks.preview"""

from __future__ import annotations

import statistics
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

CANVAS, PANS, MEGAPIXELS = (1500, 850), 3, 20  # the canvas is that of a screen of 1920 x 1080


def _seconds(action: Callable[[], Any], is_done: Callable[[], Any]) -> float:
    from ..scripts.driving import until

    start = time.perf_counter()
    action()
    until(is_done)
    return time.perf_counter() - start


def main(iface: Any, sheet: str, report: str) -> None:
    from qgis.core import QgsRasterLayer, QgsRectangle

    from ..scripts.driving import choose, open_map, pause, shown
    from ..ui.dock import VIEWS

    layer, canvas = QgsRasterLayer(sheet, "sheet"), iface.mapCanvas()
    canvas.setFixedSize(*CANVAS)
    dock = open_map(iface, layer)
    pause(2)

    def pan(step: int) -> None:
        """At the map's own resolution."""
        width, height = (side * layer.rasterUnitsPerPixelX() for side in CANVAS)
        left, bottom = layer.extent().xMinimum() + step * width / 2, layer.extent().yMinimum() + step * height
        canvas.setExtent(QgsRectangle(left, bottom, left + width, bottom + height))
        canvas.refresh()

    times = {"the first preview": _seconds(partial(pan, 0), lambda: dock.preview.shown)}
    for view in ("overlay", "cleaned", "labels", "lines"):
        choose(dock.views, view)
        shown(dock)
        pans = (_seconds(partial(pan, step), lambda: dock.preview.shown) for step in range(1, PANS + 1))
        times[f"a pan, showing {VIEWS[view]}"] = statistics.median(pans)
    times["all of Compare"] = _seconds(dock.compare_button.click, lambda: not dock.preview.worker.busy)
    Path(report).write_text("".join(f"| {wait} | {seconds:.1f} s |\n" for wait, seconds in times.items()))


if __name__ == "__main__":
    from ..scripts.profile import Profile
    from .sheets import write_sheet

    with tempfile.TemporaryDirectory() as home:
        Profile(Path(home)).desktop("benchmarks.preview", write_sheet(Path(home), MEGAPIXELS), Path(home, "report"))
        print(Path(home, "report").read_text())
