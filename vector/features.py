"""Features as plain values, which the provider can handle without rasterio."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

Row = tuple[list[Any], dict[str, Any]]  # x and y of each point, and the attributes


@dataclass(frozen=True)
class Polygons:
    """GeoJSON geometries; a `crs` of None means the map's own."""

    geometries: Sequence[dict[str, Any]]
    crs: str | None = None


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
        listed = ", ".join(f"{x!r} {y!r}" for x, y in points)
        return f"POLYGON (({listed}))" if self.geometry == "Polygon" else f"{self.geometry.upper()} ({listed})"


def spreadsheet_text(value: Any) -> Any:
    """With an apostrophe before whatever a spreadsheet would run as a formula."""
    is_formula = isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@", "of:="))
    return f"'{value}" if is_formula else value


IN_MEMORY = "memory:"  # as a vector destination: return `Features` and write nothing
