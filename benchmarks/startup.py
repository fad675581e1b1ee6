"""What enabling the plugin adds to QGIS's start: scripts/python benchmarks.startup"""

from __future__ import annotations

import statistics
import tempfile
from pathlib import Path
from typing import Any


def main(iface: Any, report: str) -> None:
    from qgis.core import QgsApplication

    # QGIS times each plugin's import, classFactory and initGui itself.
    Path(report).write_text(str(QgsApplication.profiler().profileTime("Restore plugins/textsep", "startup")))


if __name__ == "__main__":
    from ..scripts.profile import Profile

    with tempfile.TemporaryDirectory() as home:
        profile, result, times = Profile(Path(home)), Path(home, "seconds"), []
        for _ in range(3):
            profile.desktop("benchmarks.startup", result)
            times.append(float(result.read_text()))
    print(f"{1000 * statistics.median(times):.0f} ms")
