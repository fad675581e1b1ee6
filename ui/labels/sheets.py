"""The map that a layer of labels was taken from."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsProject, QgsRasterLayer, QgsVectorLayer

from ...processing_provider.layers import FileLayer, is_file
from ...processing_provider.reloading import source_of
from ...tools.indexlabels.maps import MapFinder, named_after, parts_of


def lies_on(labels: QgsVectorLayer, sheet: QgsRasterLayer) -> bool:
    try:
        extent = QgsCoordinateTransform(labels.crs(), sheet.crs(), QgsProject.instance()).transformBoundingBox(
            labels.extent()
        )
    except QgsCsException:
        return False
    return bool(sheet.extent().contains(extent.center()))


def _recorded(labels: QgsVectorLayer) -> str | None:
    index = labels.fields().lookupField("source")
    return (
        next((value for value in labels.uniqueValues(index, 2) if isinstance(value, str) and value), None)
        if index >= 0
        else None
    )


def own_sheet(labels: QgsVectorLayer, chosen: QgsRasterLayer | None) -> QgsRasterLayer | None:
    """A layer of the project if there is one. Web layers are passed over: they would be fetched for each row."""
    source, file = _recorded(labels), source_of(labels)
    name = Path(file.path).stem if file else labels.name()
    found, layers = (
        MapFinder().find(source, name, file and file.path),
        [chosen, *QgsProject.instance().mapLayers().values()],
    )
    maps = [(one, Path(FileLayer.of(one).file)) for one in layers if isinstance(one, QgsRasterLayer) and is_file(one)]
    if found:
        loaded = next((one for one, path in maps if os.path.realpath(path) == os.path.realpath(found)), None)
        if (sheet := QgsRasterLayer(str(found), found.name) if loaded is None else loaded).isValid():
            return sheet
    wanted = "".join(parts_of(source)[-1:]) if source else named_after(name)[0]
    beneath = [(wanted in (path.name, path.stem, one.name()), one) for one, path in maps if lies_on(labels, one)]
    return max(beneath, key=lambda pair: pair[0], default=(False, None))[1]
