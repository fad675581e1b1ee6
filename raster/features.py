"""Vector results as files, for use without QGIS."""

from __future__ import annotations

import csv
import io
import json
from pathlib import Path
from typing import Any

from rasterio.crs import CRS

from ..errors import OutputError
from ..i18n import tr
from .reference import Features, spreadsheet_text
from .writer import FORMAT_VERSION

NO_CRS = 'LOCAL_CS["Unknown",UNIT["metre",1]]'  # without any, readers would assume longitude and latitude


def _geojson(features: Features) -> str:
    code = features.crs and CRS.from_user_input(features.crs).to_epsg(confidence_threshold=100)
    name = f"urn:ogc:def:crs:EPSG::{code}" if code else features.crs or NO_CRS
    rows = [
        {
            "type": "Feature",
            "properties": attributes,
            "geometry": {
                "type": features.geometry,
                "coordinates": [points] if features.geometry == "Polygon" else points,
            },
        }
        for points, attributes in features.rows
    ]
    crs = {"type": "name", "properties": {"name": name}}
    document = {"type": "FeatureCollection", "textsep_format": FORMAT_VERSION, "crs": crs, "features": rows}
    return json.dumps(document, ensure_ascii=False)


def _csv(features: Features) -> str:
    text = io.StringIO()
    table = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
    table.writerow(("WKT", *features.fields))
    for points, attributes in features.rows:
        table.writerow((features.wkt(points), *(spreadsheet_text(attributes[name]) for name in features.fields)))
    return "\ufeff" + text.getvalue()  # Excel needs the mark to read UTF-8


FORMATS = {".geojson": _geojson, ".json": _geojson, ".csv": _csv}


def formatter(path: str) -> Any:
    if (suffix := Path(path).suffix.lower()) not in FORMATS:
        raise OutputError(tr("Outside QGIS, {path} cannot be written; use .geojson or .csv.", path=path))
    return FORMATS[suffix]
