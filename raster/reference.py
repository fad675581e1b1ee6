"""A plain description of a raster, which the provider can build without rasterio."""

from __future__ import annotations

import os
import re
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
    is_drawn: bool = False  # from a web layer, and gone after the run

    @property
    def origin(self) -> str | None:
        """Where to find it again. Of a web address only the file's name is kept, since the rest may hold a password."""
        path = self.originals[0] if self.originals else self.path
        if self.is_drawn or "://" in path or not os.path.exists(path):
            return (
                None if self.is_drawn else re.split(r"[/\\]", re.split(r"[?#]", path)[0])[-1].rpartition("@")[2] or None
            )
        return os.fsencode(os.path.abspath(path)).decode(errors="replace")
