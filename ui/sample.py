"""A small made-up sheet, for someone who has no map at hand. `training.sample` draws it."""

from __future__ import annotations

import shutil
from pathlib import Path

from qgis.core import QgsApplication, QgsProject, QgsRasterLayer

from ..i18n import tr

SHIPPED = Path(__file__).with_name("sample.tif")


def add_sample() -> QgsRasterLayer:
    """A copy in the profile, so that results can lie beside it, and projects outlive the plugin's next update."""
    path = Path(QgsApplication.qgisSettingsDirPath(), "textsep", "sample", SHIPPED.name)
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(SHIPPED, path)
    project, layer = QgsProject.instance(), QgsRasterLayer(str(path), tr("Sample"))
    if not project.mapLayers():
        project.setCrs(layer.crs())  # QGIS would do it only after it has zoomed
    return project.addMapLayer(layer)
