"""The files of a run, named after its map."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import count
from pathlib import Path

from qgis.core import QgsRasterLayer

from ...algorithms.settings import OutputFeatures
from ...processing_provider.layers import FileLayer, Outline, as_polygons, is_file, wkt
from ...raster.writer import FORMAT_VERSION
from ...tools.makeresults import MAKERESULTS
from ...vector import geopackage
from ...vector.features import INK, InputLayer
from ...vector.formats import NO_CRS
from ..editing import REVIEWED

ENDINGS = {
    "OUTPUT_TEXT": "text.tif",
    "OUTPUT_GRAPHICS": "graphics.tif",
    "OUTPUT_CLEAN": "clean.tif",
    "OUTPUT_LABELS": "labels.gpkg",
    "OUTPUT_LINES": "lines.gpkg",
    "OUTPUT_AREAS": "areas.gpkg",
    "FORCE_TEXT": "force-text.geojson",
    "FORCE_GRAPHICS": "force-graphics.geojson",
}
FIELDS = {output.name: output.fields for output in MAKERESULTS.outputs if isinstance(output, OutputFeatures)}
UNFIT = re.compile(r'[\x00-\x1f<>:"/\\|?*]+')  # in a file's name, on some system
LONGEST_NAME = 60  # characters, of up to four bytes each


def stem_of(layer: QgsRasterLayer) -> str:
    return UNFIT.sub("_", layer.name())[:LONGEST_NAME].strip(" .") or "map"


def usual_folder(layer: QgsRasterLayer) -> str:
    """Beside the map, where that is a place to write to."""
    file = Path(FileLayer.of(layer).file) if is_file(layer) else Path()
    return str(file.parent if file.is_file() and os.access(file.parent, os.W_OK) else Path.home())


def paths_of(folder: Path, stem: str, names: Iterable[str]) -> dict[str, Path]:
    return {name: folder / f"{stem}.{ENDINGS[name]}" for name in names}


def free_stem(folder: Path, stem: str) -> str:
    stems = (f"{stem}-{number}" for number in count(2))
    return next(free for free in stems if not any(map(Path.exists, paths_of(folder, free, ENDINGS).values())))


def source_of(name: str, path: Path) -> InputLayer:
    """What a run replaces: a file, or its own layer in a GeoPackage."""
    fields = FIELDS.get(name)
    return InputLayer(str(path), geopackage.own_layer(path, path.stem, fields) if fields else None)


def reviewed_labels(paths: Mapping[str, Path]) -> list[str]:
    """The readings that were proofread in the labels that a run would replace."""
    if (path := paths.get("OUTPUT_LABELS")) is None:
        return []
    layer = source_of("OUTPUT_LABELS", path).layer or ""
    return [str(text or "") for text in geopackage.values_where(path, layer, "text", REVIEWED)]


def mended(paths: Mapping[str, Path], name: str) -> int:
    """How many features were changed by hand in the layer that this output would replace."""
    if (path := paths.get(name)) is None:
        return 0
    return len(geopackage.values_where(path, source_of(name, path).layer or "", "id", REVIEWED))


def areas_text(areas: Sequence[Outline], layer: QgsRasterLayer) -> str:
    """GeoJSON. A run in Processing's history names such files, and so can be repeated from a script."""
    polygons = as_polygons(areas)
    document = {
        "type": "FeatureCollection",
        "textsep_format": FORMAT_VERSION,
        "crs": {"type": "name", "properties": {"name": wkt(layer.crs()) or NO_CRS}},
        "features": [
            {"type": "Feature", "properties": {INK: ink} if ink else {}, "geometry": geometry}
            for geometry, ink in zip(polygons.geometries, polygons.inks)
        ],
    }
    return json.dumps(document)
