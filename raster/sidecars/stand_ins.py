"""Forms that GDAL knows, but only in clean text and beside certain formats. It is given both, in memory."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from uuid import uuid4

from rasterio.crs import CRS
from rasterio.io import MemoryFile

from ..environment import open_dataset
from ..grid import Grid
from .files import lines

BLANK = '<VRTDataset rasterXSize="{0.width}" rasterYSize="{0.height}"><VRTRasterBand band="1"/></VRTDataset>'
ASCII_GRID = "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n0 0\n"
OZI_PICTURE_LINE = 2


def _grid_of(opened: str, files: Mapping[str, str]) -> Grid:
    """`opened` is one of `files`, or else a small TIFF beside them."""
    folder = uuid4().hex
    with ExitStack() as stack:
        for name, text in files.items():
            stack.enter_context(MemoryFile(text.encode("ascii", "replace"), dirname=folder, filename=name))
        if opened not in files:
            tiff = stack.enter_context(MemoryFile(dirname=folder, filename=opened))
            open_dataset(tiff.name, "w", driver="GTiff", width=1, height=1, count=1, dtype="uint8").close()
        with open_dataset(f"/vsimem/{folder}/{opened}") as dataset:
            return Grid.of(dataset)


def _identified(crs: CRS | None) -> CRS | None:
    """These forms give no EPSG code, which is what people know a CRS by."""
    code = crs.to_epsg(confidence_threshold=90) if crs else None
    return CRS.from_epsg(code) if code else crs


def _placed(bare: Grid, found: Grid) -> Grid:
    if not found.is_placed:
        raise ValueError("no control points")
    return replace(found, width=bare.width, height=bare.height, crs=_identified(found.crs))


def read_prj(path: Path) -> CRS | None:
    """WKT, a code, a PROJ string, or the keywords of Arc/Info."""
    text = [line for line in lines(path) if line]
    if re.match(r"projection\s", "\n".join(text), re.IGNORECASE):
        crs = _grid_of("map.asc", {"map.asc": ASCII_GRID, "map.prj": "\n".join(text)}).crs
    elif re.match(r"\+|[A-Za-z]+:+\d+$", " ".join(text)):
        crs = CRS.from_string(" ".join(text))
    else:
        crs = CRS.from_wkt("".join(text))
    if not crs:
        raise ValueError("no CRS")
    return _identified(crs)


def read_tab(path: Path, bare: Grid) -> Grid:
    """MapInfo's."""
    return _placed(bare, _grid_of("map.tif", {"map.tab": "\n".join(lines(path)) + "\n"}))


def read_ozi(path: Path, bare: Grid) -> Grid:
    """OziExplorer's. It names its picture by a path that is seldom right any more."""
    text = "\n".join(lines(path)).lstrip().splitlines()
    if len(text) <= OZI_PICTURE_LINE:
        raise ValueError("cut off")
    text[1 : OZI_PICTURE_LINE + 1] = "title", "blank.vrt"  # GDAL would skip a title that is empty
    return _placed(bare, _grid_of("map.map", {"map.map": "\n".join(text) + "\n", "blank.vrt": BLANK.format(bare)}))
