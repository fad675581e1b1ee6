"""Where installed packages live."""

from __future__ import annotations

import importlib
import sys
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path

from qgis.core import QgsApplication

from ...tools.engine.packages import NEEDED, ONNX_RUNTIME

NEWER = "newer"  # the subfolder for packages of which QGIS has an unusable copy
REPLACED = "replaced.txt"  # in it: their modules, one to a line


def packages_folder() -> Path:
    """One for each Python version, since a profile outlives QGIS upgrades."""
    return Path(QgsApplication.qgisSettingsDirPath(), "textsep", "python{}.{}".format(*sys.version_info))


def site_folders() -> list[str]:
    """pip lays a prefix out differently on each system."""
    patterns = ("Lib/site-packages", "lib*/python*/*-packages", "local/lib*/python*/*-packages", NEWER)
    return sorted({str(path) for pattern in patterns for path in packages_folder().glob(pattern)})


def _replaced() -> list[str]:
    listing = packages_folder() / NEWER / REPLACED
    return listing.read_text(encoding="ascii").split() if listing.is_file() else []


def note_replaced(modules: list[str]) -> None:
    if modules and (packages_folder() / NEWER).is_dir():
        (packages_folder() / NEWER / REPLACED).write_text("\n".join({*_replaced(), *modules}), encoding="ascii")


class _NewerFinder:
    """Finds the named modules in one folder, whatever else has them."""

    def __init__(self, folder: str, modules: set[str]) -> None:
        self.textsep_folder, self._modules = folder, modules

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        if name not in self._modules:
            return None
        # OpenCV finds its binary by importing itself again, with the binary's folder first on the path.
        own = [entry for entry in sys.path[:2] if entry.startswith(self.textsep_folder)]
        return PathFinder.find_spec(name, [*own, self.textsep_folder])


def use_installed() -> None:
    """They come last on the path, so that nothing of QGIS's is hidden but what textsep could not use."""
    folders = site_folders()
    sys.path.extend(folder for folder in folders if folder not in sys.path)
    replaceable = {package.module for package in (*NEEDED, ONNX_RUNTIME) if not package.is_qgis_own}
    if modules := replaceable.intersection(_replaced()):
        others = [finder for finder in sys.meta_path if not hasattr(finder, "textsep_folder")]
        sys.meta_path[:] = [_NewerFinder(str(packages_folder() / NEWER), modules), *others]
    if folders:
        importlib.invalidate_caches()
