"""Writes the styles that a batch leaves beside its vector results, from the plugin's own."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsMapLayer, QgsVectorLayer

from ..cli.batch.styles import FOLDER
from ..processing_provider import compat
from ..processing_provider.symbology import style
from ..tools import extractlabels, traceareas

FIELDS = {"labels": extractlabels.FIELDS, "areas": traceareas.FIELDS}


def write(folder: Path) -> None:
    for name, fields in FIELDS.items():
        layer = QgsVectorLayer("Polygon", name, "memory")
        layer.dataProvider().addAttributes([compat.field(*field) for field in fields.items()])
        layer.updateFields()
        style(layer, "OUTPUT")
        layer.saveNamedStyle(
            str(folder / f"{name}.qml"), QgsMapLayer.StyleCategory.Symbology | QgsMapLayer.StyleCategory.Labeling
        )


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    write(FOLDER)
