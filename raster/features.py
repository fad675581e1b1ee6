"""Vector results as files, for use without QGIS."""

from __future__ import annotations

import csv
import io
import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from rasterio.crs import CRS

from ..errors import OutputError
from ..i18n import tr
from .reference import Features, spreadsheet_text
from .writer import FORMAT_VERSION

NO_CRS = 'LOCAL_CS["Unknown",UNIT["metre",1]]'  # without any, readers would assume longitude and latitude


def _geojson(features: Features) -> Iterator[str]:
    code = features.crs and CRS.from_user_input(features.crs).to_epsg(confidence_threshold=100)
    name = f"urn:ogc:def:crs:EPSG::{code}" if code else features.crs or NO_CRS
    head = {
        "type": "FeatureCollection",
        "textsep_format": FORMAT_VERSION,
        "crs": {"type": "name", "properties": {"name": name}},
    }
    yield json.dumps(head)[:-1] + ', "features": ['
    for index, (points, attributes) in enumerate(features.rows):
        geometry = {"type": features.geometry, "coordinates": [points] if features.geometry == "Polygon" else points}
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


def formatter(path: str) -> Any:
    if (suffix := Path(path).suffix.lower()) not in FORMATS:
        raise OutputError(tr("Outside QGIS, {path} cannot be written; use .geojson or .csv.", path=path))
    return FORMATS[suffix]
