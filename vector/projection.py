"""Shapes in a map's pixels as rows in the CRS that the user wants."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from rasterio.crs import CRS
from rasterio.warp import transform

from ..algorithms.method import Array
from ..errors import ParameterError
from ..i18n import tr
from ..raster.environment import GDAL_ERRORS
from ..raster.grid import Grid, parse_crs


def reprojected(points: Array, crs: CRS, wanted: str) -> Array:
    """Into OUTPUT_CRS."""
    message = tr("The map does not reach into {crs}; choose another OUTPUT_CRS, or check CRS.", crs=wanted)
    try:
        points = np.column_stack(transform(crs, parse_crs(wanted), *points.T))
    except GDAL_ERRORS as error:
        raise ParameterError(message) from error
    if not np.isfinite(points).all():
        raise ParameterError(message)
    return points


class Projection:
    """`wanted` is OUTPUT_CRS. What cannot be done is refused at once."""

    def __init__(self, grid: Grid, wanted: str | None) -> None:
        self._grid, self._wanted = grid, wanted
        self.is_reprojected = wanted is not None
        self.crs = parse_crs(wanted) if wanted else grid.map_crs
        if wanted and not (grid.map_crs and grid.is_placed):
            raise ParameterError(tr("OUTPUT_CRS needs a map with georeferencing and a CRS; give it both."))
        middle = np.array((grid.width / 2, grid.height / 2))
        (diagonal,) = self([np.array((middle, middle + 1))])
        self.pixel = float(np.linalg.norm(diagonal[1] - diagonal[0])) / 2**0.5  # in the units of `crs`

    def __call__(self, shapes: Sequence[Array]) -> list[Array]:
        points = self._grid.to_map(np.concatenate(shapes).astype(float))
        starts = np.cumsum([0, *map(len, shapes[:-1])])
        if self._wanted:
            points = reprojected(points, self._grid.map_crs, self._wanted)
        if self.is_reprojected and self.crs and self.crs.is_geographic:  # a shape across 180° stays in one piece
            firsts = np.repeat((points[starts, 0] + 180) % 360 - 180, list(map(len, shapes)))
            points[:, 0] -= 360 * np.round((points[:, 0] - firsts) / 360)
        return np.split(points, starts[1:])
