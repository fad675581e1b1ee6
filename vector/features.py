"""Features as plain values, which the provider can handle without rasterio."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from ..errors import InputError
from ..i18n import tr

Row = tuple[list[Any], dict[str, Any]]  # x and y of each point, of which there may be none; and the attributes
INK = "only_ink"  # the field of a polygon that limits it to one
MOST_VERTICES = 100_000  # of a polygon that is handed in
FINE_RING = 1000  # vertices from which a ring's edges are too short to bend in another CRS


@dataclass(frozen=True)
class Polygons:
    """GeoJSON geometries; a `crs` of None means the map's own."""

    geometries: Sequence[dict[str, Any]]
    crs: str | None = None
    inks: Sequence[Any] = ()  # for each, the colour of the only ink that it holds for, or None


@dataclass(frozen=True)
class Points:
    """GeoJSON geometries, each with the value of a field; a `crs` of None means the map's own."""

    geometries: Sequence[Any]
    values: Sequence[Any]
    crs: str | None = None


@dataclass(frozen=True)
class Table:
    """A layer that was read whole."""

    name: str
    crs: str | None
    geometries: Sequence[bytes | None]  # well-known binary, in two dimensions
    columns: Mapping[str, Sequence[Any]]
    file: str | None = None

    def column(self, name: str) -> Sequence[Any]:
        """Layers from earlier releases lack some."""
        return self.columns.get(name, [None] * len(self.geometries))

    def taking(self, rows: Sequence[int]) -> Table:
        columns = {name: [values[row] for row in rows] for name, values in self.columns.items()}
        return replace(self, geometries=[self.geometries[row] for row in rows], columns=columns)


@dataclass
class Features:
    """A vector result in map coordinates. Its rows are made as they are read, once."""

    geometry: str
    fields: dict[str, type]
    crs: str | None
    rows: Iterable[Row]
    is_reprojected: bool = False  # `crs` is one that the user asked for
    pixel: float = 1  # the side of the map's pixels, in the units of `crs`

    def wkt(self, points: list[Any]) -> str:
        def listed(some: list[Any]) -> str:
            return "(" + ", ".join(f"{x!r} {y!r}" for x, y in some) + ")"

        if not points:
            return ""
        if self.geometry == "Polygon":
            return f"POLYGON ({', '.join(map(listed, rings_of(points)))})"
        return f"{self.geometry.upper()} {listed(points)}"


def rings_of(points: list[Any]) -> list[list[Any]]:
    """A polygon's outer ring and its holes. Each ends where it comes back to its first point."""
    rings, start = [], 0
    while start < len(points):
        stop = points.index(points[start], start + 3) + 1
        stop = len(points) if len(points) - stop < 4 else stop
        rings.append(points[start:stop])
        start = stop
    return rings


def spreadsheet_text(value: Any) -> Any:
    """With an apostrophe before whatever a spreadsheet would run as a formula."""
    is_formula = isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@", "of:="))
    return f"'{value}" if is_formula else value


IN_MEMORY = "memory:"  # as a vector destination: return `Features` and write nothing

Writer = Callable[[Features, Path, str], None]  # makes a new file with a layer of that name, or raises RuntimeError


@dataclass(frozen=True)
class VectorFile:
    """A vector destination that is more than its path."""

    path: str
    layer: str | None = None  # in a GeoPackage, unless it is named after the file
    writer: Writer | None = None  # QGIS has its own, for more formats


class InputLayer(NamedTuple):
    """What a job reads, and so no output may replace."""

    path: str
    layer: str | None = None  # or else all of the file


def refuse_many_vertices(count: int, name: str) -> None:
    if count > MOST_VERTICES:
        message = "A polygon of {name} has {count} vertices, past the limit of {limit}; simplify it."
        raise InputError(tr(message, name=name, count=f"{count:,}", limit=f"{MOST_VERTICES:,}"))
