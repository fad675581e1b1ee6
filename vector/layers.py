"""GeoPackages, Shapefiles and spreadsheets outside QGIS: by pyogrio, or else by GDAL's own bindings."""

from __future__ import annotations

import re
import struct
import warnings
from collections.abc import Iterable, Iterator
from importlib import import_module
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import DependencyError, InputError
from ..i18n import tr
from .features import Features, Writer, rings_of, spreadsheet_text

DRIVERS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".xlsx": "XLSX", ".ods": "ODS"}
SPREADSHEETS = ("XLSX", "ODS")  # which hold no geometry
FILE_OPTIONS = {"GPKG": {"VERSION": "1.2"}}  # QGIS 3.22 warns of later versions
LAYER_OPTIONS = {"ESRI Shapefile": {"ENCODING": "UTF-8"}}


def _packed(points: list[Any]) -> bytes:
    return struct.pack(f"<I{2 * len(points)}d", len(points), *chain.from_iterable(points))


def _rows(features: Features, driver: str) -> Iterator[tuple[bytes | None, dict[str, Any]]]:
    for points, attributes in features.rows:
        if driver in SPREADSHEETS:
            yield None, {name: spreadsheet_text(value) for name, value in attributes.items()}
        else:
            yield _wkb(features.geometry, points) if points else None, attributes


def _wkb(geometry: str, points: list[Any]) -> bytes:
    if geometry == "Point":
        return struct.pack("<BI2d", 1, 1, *points[0])
    if geometry == "Polygon":
        rings = rings_of(points)
        return struct.pack("<BII", 1, 3, len(rings)) + b"".join(map(_packed, rings))
    return struct.pack("<BI", 1, 2) + _packed(points)


def _by_pyogrio(features: Features, path: Path, layer_name: str) -> None:
    from pyogrio.raw import write

    driver, shapes, columns = DRIVERS[path.suffix.lower()], [], {name: list[Any]() for name in features.fields}
    for shape, attributes in _rows(features, driver):
        shapes.append(shape)
        for name, column in columns.items():
            column.append(attributes[name])
    kinds = {int: np.int32, float: np.float64, str: object}
    arrays, nulls = [], [np.array([value is None for value in column], bool) for column in columns.values()]
    for name, kind in features.fields.items():
        arrays.append(np.array([kind() if value is None else value for value in columns[name]], kinds[kind]))
    form: dict[str, Any] = {
        "layer": layer_name,
        "driver": driver,
        "geometry_type": features.geometry,
        "encoding": "UTF-8",
    }
    form.update(dataset_options=FILE_OPTIONS.get(driver), field_mask=nulls)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*crs.*", UserWarning)  # a map may have none
        write(str(path), np.array(shapes, object), arrays, np.array(list(columns), object), crs=features.crs, **form)


def _by_gdal(features: Features, path: Path, layer_name: str) -> None:
    from osgeo import ogr, osr

    driver = DRIVERS[path.suffix.lower()]
    file = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    crs = osr.SpatialReference(features.crs) if features.crs else None
    options = [f"{name}={value}" for name, value in LAYER_OPTIONS.get(driver, {}).items()]
    layer = (
        None if file is None else file.CreateLayer(layer_name, crs, getattr(ogr, f"wkb{features.geometry}"), options)
    )
    if layer is None:
        raise RuntimeError("the layer was not made")
    kinds = {int: ogr.OFTInteger, float: ogr.OFTReal, str: ogr.OFTString}
    failed = any(layer.CreateField(ogr.FieldDefn(name, kinds[kind])) for name, kind in features.fields.items())
    layer.StartTransaction()
    for shape, attributes in _rows(features, driver):
        feature = ogr.Feature(layer.GetLayerDefn())
        if shape:
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(shape))
        for index, name in enumerate(features.fields):
            if attributes[name] is not None:
                feature.SetField(index, features.fields[name](attributes[name]))
        failed = failed or layer.CreateFeature(feature)
    if failed or layer.CommitTransaction() or layer.SyncToDisk():
        raise RuntimeError("a feature was not written")


def library(path: str) -> str:
    for module in ("pyogrio", "osgeo.ogr"):
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # of other packages that it looks for
                import_module(module)
        except (ImportError, OSError):
            continue
        return module
    raise DependencyError(tr("{path} needs pyogrio; install that package, or use .geojson or .csv.", path=path))


def writer(path: str) -> Writer:
    return _by_pyogrio if library(path) == "pyogrio" else _by_gdal


def _column_by_pyogrio(path: str, field: str) -> Iterable[Any]:
    from pyogrio.raw import read

    return read(path, layer=0, columns=[field], read_geometry=False)[-1][0]


def _column_by_gdal(path: str, field: str) -> Iterable[Any]:
    from osgeo import ogr

    file = ogr.Open(path)
    return [feature.GetField(field) for feature in file.GetLayer(0)]


def column(path: str, field: str) -> list[str]:
    """The values of a field of a file's first layer."""
    read = _column_by_pyogrio if library(path) == "pyogrio" else _column_by_gdal
    try:
        return [str(value) for value in read(path, field) if value is not None]
    except (RuntimeError, LookupError, ValueError, AttributeError) as error:
        raise InputError(
            tr("{path} is no layer with the field {field}; check both.", path=path, field=field)
        ) from error


def _rows_by_pyogrio(path: str) -> list[Iterable[Any]]:
    from pyogrio.raw import read

    facts, *_, columns = read(path, layer=0, read_geometry=False)
    return [facts["fields"], *zip(*columns)]


def _rows_by_gdal(path: str) -> list[Iterable[Any]]:
    from osgeo import ogr

    file = ogr.Open(path)
    layer = file.GetLayer(0)
    return [[field.name for field in layer.schema], *(feature.items().values() for feature in layer)]


def sheet_rows(path: str) -> list[list[str]]:
    """The cells of a spreadsheet's first sheet. GDAL takes its first row for a header, or else makes one up."""
    read = _rows_by_pyogrio if library(path) == "pyogrio" else _rows_by_gdal
    try:
        header, *rows = (["" if cell is None or cell != cell else str(cell) for cell in row] for row in read(path))
    except (RuntimeError, LookupError, ValueError, AttributeError) as error:
        raise InputError(tr("{path} is no spreadsheet that can be read; save it as CSV.", path=path)) from error
    return [["" if re.fullmatch(r"Field\d+", cell) else cell for cell in header], *rows]
