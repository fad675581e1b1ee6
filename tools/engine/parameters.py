"""Parameters that name places and files, and those that all tools share."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass
from typing import Any

from ...algorithms.settings import Choice, InputFile, Number, OutputRaster, Setting
from ...errors import ParameterError
from ...i18n import tr
from ...raster.reference import RasterRef
from ...vector.features import Points, Polygons, Table


@dataclass(frozen=True)
class InputRaster(Setting):
    is_mask: bool = True  # on the grid of INPUT, unless it is INPUT itself

    def convert(self, value: Any) -> RasterRef:
        return value if isinstance(value, RasterRef) else RasterRef(os.fspath(value))


@dataclass(frozen=True)
class InputPolygons(Setting):
    lie_on: str = "INPUT"  # the name of their raster; INPUT if that is empty

    def convert(self, value: Any) -> Polygons | str:
        return value if isinstance(value, Polygons) else os.fspath(value)


@dataclass(frozen=True)
class InputPoints(Setting):
    field: str = ""  # that holds each one's number

    def convert(self, value: Any) -> Points | str:
        return value if isinstance(value, Points) else os.fspath(value)


@dataclass(frozen=True)
class InputColumn(Setting):
    """A layer of which one field is read: a path, or in QGIS that field's values."""

    field: str = ""  # the name of the parameter that names it

    def convert(self, value: Any) -> str | tuple[str, ...]:
        return tuple(value) if isinstance(value, (list, tuple)) else os.fspath(value)


@dataclass(frozen=True)
class InputLayers(Setting):
    """Any number of them: paths, or in QGIS what a layer holds."""

    fields: tuple[str, ...] = ()  # that are read

    def convert(self, value: Any) -> tuple[Table | str, ...]:
        given = value if isinstance(value, (list, tuple)) else [value]
        if not given:
            raise ParameterError(tr("{name} is missing; give it a value.", name=self.name))
        return tuple(one if isinstance(one, Table) else os.fspath(one) for one in given)


@dataclass(frozen=True)
class Field(Setting):
    layer: str = ""  # the name of the parameter that has it

    def convert(self, value: Any) -> str:
        return str(value)


@dataclass(frozen=True)
class Extent(Setting):
    """In the raster's CRS. Given as QGIS writes it, xmin, xmax, ymin, ymax; kept as xmin, ymin, xmax, ymax."""

    def convert(self, value: Any) -> tuple[float, float, float, float]:
        try:
            xmin, xmax, ymin, ymax = map(float, value.split(",") if isinstance(value, str) else value)
        except (TypeError, ValueError):
            xmin = xmax = ymin = ymax = math.nan
        if not (-math.inf < xmin < xmax < math.inf and -math.inf < ymin < ymax < math.inf):
            raise ParameterError(tr("{name} is {value}; give xmin,xmax,ymin,ymax.", name=self.name, value=value))
        return xmin, ymin, xmax, ymax


@dataclass(frozen=True)
class Crs(Setting):
    advanced: bool = True

    def convert(self, value: Any) -> str:
        return str(value).strip()


INPUT_FILES = (InputFile, InputPolygons, InputPoints, InputColumn)  # the kinds that may name a file which is no raster

INPUT = InputRaster("INPUT", "Map", "A scanned sheet, an exported map or any other raster layer.", required=True)
EXTENT = Extent("EXTENT", "Extent", "Work on this part only, cut on whole pixels. Empty means the whole map.")
PAGE = Number(
    "PAGE",
    "Page",
    "Of a TIFF or PDF, or an overlay of a KMZ. Empty means the first.",
    minimum=1,
    maximum=65535,
    whole=True,
)
CRS = Crs("CRS", "CRS of the map", "For a file that has none or a wrong one: a code such as EPSG:32633, or WKT.")
OUTPUT_CRS = Crs(
    "OUTPUT_CRS", "CRS of vector results", "Empty means the map's. With EPSG:4326, GeoJSON follows RFC 7946."
)
FORCE_TEXT = InputPolygons(
    "FORCE_TEXT",
    "Force to text",
    "Polygons, in any CRS, inside which all ink is text, or only that of the colour in a field only_ink.",
)
FORCE_GRAPHICS = InputPolygons(
    "FORCE_GRAPHICS",
    "Force to graphics",
    "Polygons, in any CRS, inside which all ink is graphics. Where both kinds overlap, these win.",
)
TEXT_MASK = InputRaster(
    "TEXT_MASK",
    "Text mask",
    "The text output of any method, or a corrected one, on the map's grid. Empty means that separate finds the text.",
)
OUTPUT_STYLE = Choice(
    "OUTPUT_STYLE",
    "Output style",
    "A mask holds 1 in the layer, 0 outside it and 255 where the map has no data. RGBA keeps the map's colours.",
    options=(("mask", "Mask"), ("rgba", "Original colours (RGBA)")),
)
OUTPUT_TEXT = OutputRaster("OUTPUT_TEXT", "Text", "The strokes of letters and digits, with their dots and marks.")
OUTPUT_GRAPHICS = OutputRaster("OUTPUT_GRAPHICS", "Graphics", "All other ink: lines, outlines, symbols and hatching.")
MEMORY = Number(
    "MEMORY",
    "Memory budget",
    "Tiles and threads are sized to stay near this.",
    default=1024,
    minimum=128,
    maximum=65536,
    unit="MB",
    whole=True,
)
THREADS = Number("THREADS", "Threads", "Empty means one for each core.", minimum=1, maximum=256, whole=True)
TILE_SIZE = Number(
    "TILE_SIZE",
    "Tile size",
    "Empty means the size that the memory budget allows.",
    minimum=64,
    maximum=8192,
    unit="px",
    whole=True,
)
RESOURCES = (MEMORY, THREADS, TILE_SIZE)
