"""A plain description of a raster, which the provider can build without rasterio."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class RasterRef:
    """Anything that GDAL opens, with what the user set on its layer."""

    path: str
    crs: str | None = None  # wins over the file's
    bands: tuple[int, int, int] | None = None  # red, green and blue, counted from 1
    originals: tuple[str, ...] = ()  # what `path` is a copy of, which no output may replace
    page: int | None = None  # from 1
    shown_size: tuple[int, int] | None = None  # width and height of its layer, if QGIS draws that in pixels
