"""What enabling the plugin adds to QGIS's start: scripts/python benchmarks.startup"""

from __future__ import annotations

import statistics
import tempfile
from pathlib import Path
from typing import Any

NAME_ROLE, ELAPSED_ROLE = 257, 259  # of QGIS's profiler model, which Python cannot name


def main(iface: Any, report: str) -> None:
    from qgis.core import QgsApplication
    from qgis.PyQt.QtCore import Qt

    # QGIS times each plugin's import, classFactory and initGui itself.
    profiler = QgsApplication.profiler()
    entries = profiler.match(profiler.index(0, 0), NAME_ROLE, "textsep", -1, Qt.MatchFlag.MatchRecursive)
    Path(report).write_text(str(max(entry.data(ELAPSED_ROLE) for entry in entries)))


if __name__ == "__main__":
    from ..scripts.profile import Profile

    with tempfile.TemporaryDirectory() as home:
        profile, result, times = Profile(Path(home)), Path(home, "seconds"), []
        for _ in range(3):
            profile.desktop("benchmarks.startup", result)
            times.append(float(result.read_text()))
    print(f"{1000 * statistics.median(times):.0f} ms")
