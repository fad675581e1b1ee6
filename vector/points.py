"""Points that users placed, each with a number, on a map's pixels."""

from __future__ import annotations

from typing import Any, Protocol

import numpy as np
from rasterio.crs import CRS
from rasterio.errors import CRSError
from rasterio.warp import transform

from ..algorithms.method import Array
from ..algorithms.reading.numbers import value_of
from ..errors import InputError
from ..i18n import tr
from ..raster.environment import GDAL_ERRORS
from ..raster.grid import Grid
from .features import Points
from .polygons import read_features


class Named(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def field(self) -> str: ...


def _read(path: str, field: str) -> Points:
    features, crs = read_features(path)
    named = ({key.lower(): value for key, value in (one.get("properties") or {}).items()} for one in features)
    return Points([one.get("geometry") for one in features], [fields.get(field) for fields in named], crs)


def _number(value: Any) -> float:
    number = value_of(value) if isinstance(value, str) else value
    return float(number) if isinstance(number, (int, float)) else np.nan


def points_on(points: Points | str | None, grid: Grid, parameter: Named) -> tuple[Array, Array]:
    """Their pixels as x + iy, and their numbers."""
    given = _read(points, parameter.field) if isinstance(points, str) else points
    if given is None or not given.geometries:
        return np.empty(0, complex), np.empty(0)
    values = np.array(list(map(_number, given.values)))
    if not np.isfinite(values).all():
        message = "Point {number} of {name} has no number in a field {field}; give each point one."
        raise InputError(
            tr(message, number=np.isfinite(values).argmin() + 1, name=parameter.name, field=parameter.field)
        )
    try:
        parts = [
            {"Point": [one["coordinates"]], "MultiPoint": one["coordinates"]}[one["type"]] for one in given.geometries
        ]
        xs, ys = np.array([place[:2] for part in parts for place in part], float).T
        if given.crs and grid.map_crs and (crs := CRS.from_user_input(given.crs)) != grid.map_crs:
            xs, ys = transform(crs, grid.map_crs, xs, ys)
        if np.isfinite(pixels := grid.to_pixels(np.column_stack((xs, ys)))).all():
            return pixels @ (1, 1j), np.repeat(values, list(map(len, parts)))
    except (ValueError, KeyError, TypeError, IndexError, CRSError, *GDAL_ERRORS):
        pass
    raise InputError(tr("{name} cannot be placed on the map; give points in their right CRS.", name=parameter.name))
