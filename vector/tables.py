"""Reading whole layers, in any format that GDAL has: by pyogrio, or else by GDAL's own bindings."""

from __future__ import annotations

import math
import os
import struct
import warnings
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from rasterio.crs import CRS
from rasterio.errors import CRSError

from ..algorithms.method import Array
from ..errors import InputError
from ..i18n import tr
from .features import InputLayer, Table
from .layers import library

POLYGON, MULTIPOLYGON = 3, 6  # the codes of well-known binary
BY_FILE = (".geojson", ".json", ".shp", ".csv")  # formats of one layer, whose inner name may be that of an earlier file


@contextmanager
def _reading(path: str) -> Iterator[bool]:
    """Gives whether pyogrio reads it."""
    if not os.path.isfile(path):
        raise InputError(tr("{path} does not exist; check the path.", path=path))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of fields that it lacks, and ids that repeat
            yield library(path) == "pyogrio"
    except (RuntimeError, LookupError, ValueError, AttributeError, TypeError) as error:
        raise InputError(tr("{path} is damaged or no vector layer; export it again.", path=path)) from error


def layers_with(path: str, fields: Collection[str]) -> list[str]:
    """The names of a file's layers that have all of them, and of those that are too empty to have any."""
    with _reading(path) as by_pyogrio:
        if by_pyogrio:
            from pyogrio import list_layers, read_info

            own = {name: set(read_info(path, layer=name)["fields"]) for name, _ in list_layers(path)}
        else:
            from osgeo import ogr

            file = ogr.Open(path)
            own = {layer.GetName(): {field.name for field in layer.schema} for layer in file}
    return [name for name, found in own.items() if found.issuperset(fields) or not found]


def _by_pyogrio(
    layer: InputLayer, fields: Sequence[str]
) -> tuple[str | None, list[bytes | None], dict[str, list[Any]]]:
    from pyogrio.raw import read

    facts, _, geometries, columns = read(layer.path, layer=layer.layer, columns=fields, force_2d=True)
    values = ([None if value != value else value for value in column.tolist()] for column in columns)
    return facts["crs"], [] if geometries is None else list(geometries), dict(zip(facts["fields"], values))


def _by_gdal(layer: InputLayer, fields: Sequence[str]) -> tuple[str | None, list[bytes | None], dict[str, list[Any]]]:
    from osgeo import ogr

    file = ogr.Open(layer.path)
    opened, geometries = file.GetLayer(layer.layer or 0), list[Any]()
    columns = {field.name: list[Any]() for field in opened.schema if field.name in fields}
    for feature in opened:
        if geometry := feature.GetGeometryRef():
            geometry.FlattenTo2D()
        geometries.append(geometry and bytes(geometry.ExportToWkb(ogr.wkbNDR)))
        for name, column in columns.items():
            column.append(feature.GetField(name))
    crs = opened.GetSpatialRef()
    return crs and crs.ExportToWkt(), geometries, columns


def read(layer: InputLayer, fields: Sequence[str]) -> Table:
    """With those of `fields` that it has."""
    with _reading(layer.path) as by_pyogrio:
        path = Path(layer.path)
        name = path.stem if path.suffix.lower() in BY_FILE else layer.layer or path.stem
        return Table(name, *(_by_pyogrio if by_pyogrio else _by_gdal)(layer, fields), layer.path)


def crs_of(table: Table) -> CRS | None:
    try:
        return CRS.from_user_input(table.crs) if table.crs else None
    except CRSError:
        return None


def number(value: Any) -> float:
    """0 for none. A CSV file holds its numbers as text."""
    try:
        return float(value) if math.isfinite(float(value)) else 0
    except (TypeError, ValueError):
        return 0


def outline(geometry: bytes | None) -> Array:
    """The outer ring of a polygon, or of the first of several, as x + iy. Any other geometry has none."""
    content = geometry or bytes(9)
    start = 9 * (struct.unpack_from("<I", content, 1)[0] == MULTIPOLYGON)
    if len(content) < start + 13 or struct.unpack_from("<BI", content, start) != (1, POLYGON):
        return np.empty(0, complex)
    ring = np.frombuffer(content, "<c16", struct.unpack_from("<I", content, start + 9)[0], start + 13)
    return ring if len(ring) > 3 and np.isfinite(ring).all() else ring[:0]
