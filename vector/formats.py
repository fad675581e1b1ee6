"""Vector results as files, for use without QGIS."""

from __future__ import annotations

import csv
import io
import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from rasterio.crs import CRS

from ..errors import OutputError
from ..i18n import tr
from ..raster.writer import FORMAT_VERSION
from . import layers
from .features import Features, Writer, rings_of, spreadsheet_text

NO_CRS = 'LOCAL_CS["Unknown",UNIT["metre",1]]'  # without any, readers would assume longitude and latitude


DEGREES = (("EPSG", "4326"), ("OGC", "CRS84"))


def _turned(ring: list[Any], is_hole: bool) -> list[Any]:
    """Anticlockwise, and a hole clockwise."""
    x, y = (np.array(ring) - ring[0]).T
    return ring if (x[:-1] @ y[1:] >= x[1:] @ y[:-1]) != is_hole else ring[::-1]


def _geojson(features: Features) -> Iterator[str]:
    """As RFC 7946 has it if the user asked for longitude and latitude, and otherwise with the older `crs` member."""
    crs = CRS.from_user_input(features.crs) if features.crs else None
    code = crs and crs.to_epsg(confidence_threshold=100)
    is_standard = features.is_reprojected and crs and crs.to_authority() in DEGREES
    name = f"urn:ogc:def:crs:EPSG::{code}" if code else features.crs or NO_CRS
    head = {
        "type": "FeatureCollection",
        "textsep_format": FORMAT_VERSION,
        **({} if is_standard else {"crs": {"type": "name", "properties": {"name": name}}}),
    }
    yield json.dumps(head)[:-1] + ', "features": ['
    for index, (points, attributes) in enumerate(features.rows):
        if features.geometry == "Polygon":
            points = [_turned(ring, place > 0) if is_standard else ring for place, ring in enumerate(rings_of(points))]
        elif features.geometry == "Point" and points:
            points = points[0]
        geometry = {"type": features.geometry, "coordinates": points} if points else None
        feature = {"type": "Feature", "properties": attributes, "geometry": geometry}
        yield (",\n" if index else "\n") + json.dumps(feature, ensure_ascii=False)
    yield "\n]}\n"


def _csv_line(values: Iterable[Any]) -> str:
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerow(values)
    return text.getvalue()


def _csv(features: Features) -> Iterator[str]:
    yield "\ufeff" + _csv_line(("WKT", *features.fields))  # Excel needs the mark to read UTF-8
    for points, attributes in features.rows:
        yield _csv_line((features.wkt(points), *(spreadsheet_text(attributes[name]) for name in features.fields)))


FORMATS = {".geojson": _geojson, ".json": _geojson, ".csv": _csv}


def _as_text(features: Features, path: Path, layer: str) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        file.writelines(FORMATS[path.suffix.lower()](features))


def writer_for(target: Path) -> Writer:
    if target.suffix.lower() in FORMATS:
        return _as_text
    if target.suffix.lower() not in layers.DRIVERS:
        message = "Outside QGIS, {path} cannot be written; use .gpkg, .shp, .geojson, .csv, .xlsx or .ods."
        raise OutputError(tr(message, path=target))
    return layers.writer(str(target))
