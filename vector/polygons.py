"""Polygons that users drew, as masks on a map's pixels."""

from __future__ import annotations

import json
from collections.abc import Iterable
from itertools import zip_longest
from pathlib import Path
from typing import Any

import numpy as np
from affine import Affine
from rasterio.crs import CRS
from rasterio.errors import CRSError
from rasterio.features import rasterize
from rasterio.warp import transform
from rasterio.windows import Window

from ..algorithms.method import Array, Box, Mask
from ..errors import InputError
from ..files.limits import refuse_large_file
from ..i18n import tr
from ..raster.environment import GDAL_ERRORS
from ..raster.grid import Grid, within
from .features import FINE_RING, INK, Polygons, refuse_many_vertices

EDGE_STEPS = 8  # an edge that is straight in one CRS bends in another
LARGEST_FILE = 2**27  # bytes


def read_features(path: str) -> tuple[list[dict[str, Any]], str]:
    """Those of a GeoJSON file, and its CRS."""
    try:
        refuse_large_file(path, Path(path).stat().st_size, LARGEST_FILE)
        document = json.loads(Path(path).read_bytes())  # from bytes, so that a byte-order mark is understood
        features = document["features"] if document["type"] == "FeatureCollection" else [document]
        features = [{**feature, "geometry": feature.get("geometry", feature)} for feature in features]
        crs = (document.get("crs") or {}).get("properties", {}).get("name", "OGC:CRS84")
        return [feature for feature in features if feature["geometry"]], crs
    except OSError as error:
        raise InputError(tr("{path} does not exist; check the path.", path=path)) from error
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise InputError(tr("{path} is not GeoJSON in UTF-8; export the layer as that.", path=path)) from error


def read_geojson(path: str) -> Polygons:
    features, crs = read_features(path)
    inks = [own.get(INK) if isinstance(own := feature.get("properties"), dict) else None for feature in features]
    return Polygons([feature["geometry"] for feature in features], crs, inks)


class Areas:
    def __init__(self, polygons: Polygons | str, grid: Grid, name: str) -> None:
        given = read_geojson(polygons) if isinstance(polygons, str) else polygons
        try:
            crs = CRS.from_user_input(given.crs) if given.crs and grid.map_crs else None
            inked = [
                (part, ink) for one, ink in zip_longest(given.geometries, given.inks) for part in _parts(one) if part
            ]
            parts, self.inks = [part for part, _ in inked], [ink for _, ink in inked]
            refuse_many_vertices(max((sum(map(len, part)) for part in parts), default=0), name)
            self._polygons = [[_in_pixels(ring, crs, grid) for ring in part] for part in parts]
        except (ValueError, KeyError, TypeError, IndexError, CRSError, *GDAL_ERRORS) as error:
            message = tr("{name} cannot be placed on the map; give polygons in their right CRS.", name=name)
            raise InputError(message) from error
        self._boxes = np.array([(*p[0].min(axis=0), *p[0].max(axis=0)) for p in self._polygons]).reshape(-1, 4)

    def __len__(self) -> int:
        return len(self._polygons)

    def meeting(self, window: Window) -> Array:
        (top, bottom), (left, right) = window.toranges()
        return np.flatnonzero(((self._boxes[:, :2] < (right, bottom)) & (self._boxes[:, 2:] > (left, top))).all(axis=1))

    def bounds(self, index: int) -> Window:
        """The whole pixels around one polygon."""
        (left, top), (right, bottom) = np.floor(self._boxes[index, :2]), np.ceil(self._boxes[index, 2:])
        return Window(int(left), int(top), max(1, int(right - left)), max(1, int(bottom - top)))

    def one(self, index: int, window: Window) -> tuple[Box, Mask]:
        """The part of `window` around a polygon that meets it, and the polygon's pixels there."""
        part = self.bounds(index).intersection(window)
        return within(part, window).toslices(), self._drawn([index], part)

    def mask(self, window: Window) -> Mask:
        """Of those that hold for any ink."""
        return self._drawn((index for index in self.meeting(window) if not self.inks[index]), window)

    def _drawn(self, indices: Iterable[int], window: Window) -> Mask:
        rings = ([ring.tolist() for ring in self._polygons[index]] for index in indices)
        shapes = [{"type": "Polygon", "coordinates": coordinates} for coordinates in rings]
        if not shapes:
            return np.zeros((window.height, window.width), bool)
        # The sliver keeps GDAL from taking the first tile for one without georeferencing.
        origin = Affine.translation(window.col_off + 1e-4, window.row_off + 1e-4)
        return rasterize(shapes, (window.height, window.width), transform=origin, dtype="uint8").view(bool)


def _parts(geometry: dict[str, Any]) -> list[Any]:
    if geometry["type"] == "GeometryCollection":
        return [part for member in geometry["geometries"] for part in _parts(member)]
    return {"Polygon": [geometry["coordinates"]], "MultiPolygon": geometry["coordinates"]}[geometry["type"]]


def _in_pixels(ring: Any, crs: CRS | None, grid: Grid) -> Array:
    points = np.array(ring, float)[:, :2]
    steps = EDGE_STEPS if len(points) < FINE_RING else 1
    stops = np.arange((len(points) - 1) * steps + 1) / steps
    xs, ys = (np.interp(stops, np.arange(len(points)), axis) for axis in points.T)
    if crs and crs != grid.map_crs:
        xs, ys = transform(crs, grid.map_crs, xs, ys)
    pixels = grid.to_pixels(np.column_stack((xs, ys)))
    if not np.isfinite(pixels).all():
        raise ValueError("outside the CRS's area")
    return pixels
