"""Where installed packages live."""

from __future__ import annotations

import importlib
import sys
from pathlib import Path

from qgis.core import QgsApplication


def packages_folder() -> Path:
    """One for each Python version, since a profile outlives QGIS upgrades."""
    return Path(QgsApplication.qgisSettingsDirPath(), "textsep", "python{}.{}".format(*sys.version_info))


def site_folders() -> list[str]:
    """pip lays a prefix out differently on each system."""
    patterns = ("Lib/site-packages", "lib*/python*/*-packages", "local/lib*/python*/*-packages")
    return sorted({str(path) for pattern in patterns for path in packages_folder().glob(pattern)})


def use_installed() -> None:
    """They come last on the path, so that nothing of QGIS's is hidden."""
    if new := [folder for folder in site_folders() if folder not in sys.path]:
        sys.path.extend(new)
    if new or site_folders():
        importlib.invalidate_caches()
