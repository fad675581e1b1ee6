"""The files of a run, named after its map."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterable, Sequence
from itertools import count
from pathlib import Path

from qgis.core import QgsGeometry, QgsRasterLayer

from ...errors import OutputError
from ...i18n import tr
from ...processing_provider.layers import FileLayer, as_polygons, is_file, wkt
from ...raster.writer import FORMAT_VERSION
from ...vector.formats import NO_CRS

ENDINGS = {
    "OUTPUT_TEXT": "text.tif",
    "OUTPUT_GRAPHICS": "graphics.tif",
    "OUTPUT_CLEAN": "clean.tif",
    "OUTPUT_LABELS": "labels.gpkg",
    "OUTPUT_LINES": "lines.gpkg",
    "FORCE_TEXT": "force-text.geojson",
    "FORCE_GRAPHICS": "force-graphics.geojson",
}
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


def write_areas(path: Path, areas: Sequence[QgsGeometry], layer: QgsRasterLayer) -> None:
    """A run in Processing's history names this file, and so can be repeated from a script."""
    document = {
        "type": "FeatureCollection",
        "textsep_format": FORMAT_VERSION,
        "crs": {"type": "name", "properties": {"name": wkt(layer.crs()) or NO_CRS}},
        "features": [{"type": "Feature", "properties": {}, "geometry": each} for each in as_polygons(areas).geometries],
    }
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(document), encoding="utf-8")
    except OSError as error:
        message = "{path} cannot be written ({reason}); choose another place, or close what has it open."
        raise OutputError(tr(message, path=path, reason=error.strerror)) from error
