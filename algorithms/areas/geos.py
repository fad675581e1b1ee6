"""GEOS, by shapely or else by GDAL's bindings, which every QGIS has. Rings are closed arrays of x + iy."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from importlib import import_module
from typing import Any

import numpy as np

from ...errors import DependencyError
from ...i18n import tr
from ..lines.geometry.paths import Runs
from ..method import Array

Face = list[Array]  # its outer ring, and its holes
LINE, POLYGON, LINES = 2, 3, 5  # the codes of well-known binary


def library() -> Any:
    for module in ("shapely.ops", "osgeo.ogr"):
        try:
            return import_module(module)
        except (ImportError, OSError):
            continue
    raise DependencyError(tr("Areas need shapely; install that package with pip."))


def _head(kind: int, count: int) -> bytes:
    return struct.pack("<BII", 1, kind, count)


def _polygon(face: Face) -> bytes:
    return _head(POLYGON, len(face)) + b"".join(
        struct.pack("<I", len(ring)) + ring.astype("<c16").tobytes() for ring in face
    )


def _faces(content: bytes) -> list[Face]:
    """Of a polygon, or of a collection of them."""
    _, kind, count = struct.unpack_from("<BII", content)
    faces, at = list[Face](), 0 if kind == POLYGON else 9
    for _ in range(1 if kind == POLYGON else count):
        (rings,), at = struct.unpack_from("<I", content, at + 5), at + 9
        faces.append([])
        for _ in range(rings):
            (size,) = struct.unpack_from("<I", content, at)
            faces[-1].append(np.frombuffer(content, "<c16", size, at + 4))
            at += 4 + 16 * size
    return faces


def polygonized(points: Array, runs: Runs) -> list[Face]:
    """All that these lines enclose. They are noded wherever they cross."""
    geos, points = library(), points.astype("<c16")
    lines = (_head(LINE, last + 1 - first) + points[first : last + 1].tobytes() for first, last in runs.ends.tolist())
    content = _head(LINES, len(runs)) + b"".join(lines)
    if geos.__name__ == "shapely.ops":
        noded = geos.unary_union([import_module("shapely.wkb").loads(content)])
        return [face for polygon in geos.polygonize([noded]) for face in _faces(polygon.wkb)]
    whole = geos.CreateGeometryFromWkb(content)
    noded = geos.ForceToMultiLineString(whole.Union(whole.GetGeometryRef(0)))
    return _faces(bytes(noded.Polygonize().ExportToWkb(geos.wkbNDR)))


def united(faces: Sequence[Face]) -> list[Face]:
    geos, contents = library(), map(_polygon, faces)
    if geos.__name__ == "shapely.ops":
        return _faces(geos.unary_union(list(map(import_module("shapely.wkb").loads, contents))).wkb)
    whole, *others = map(geos.CreateGeometryFromWkb, contents)
    for other in others:
        whole = whole.Union(other)
    return _faces(bytes(whole.ExportToWkb(geos.wkbNDR)))
