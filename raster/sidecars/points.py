"""The control points that QGIS's Georeferencer saves, in the forms of all its versions."""

from __future__ import annotations

import csv
import re
from dataclasses import replace
from pathlib import Path

from rasterio.control import GroundControlPoint
from rasterio.crs import CRS

from ..grid import Grid
from .files import lines, number

CRS_LINE = re.compile(r'"?#\s*CRS:(.*)', re.IGNORECASE)
COLUMNS = ("mapx", "mapy", "pixelx", "pixely")
DISABLED = re.compile(r"0+([.,]0*)?|false|no|off", re.IGNORECASE)
THOUSANDS = re.compile(r"\d([.,])\d{3}\1\d{3}")
BEYOND_EDGE = 0.25  # of the picture's size: a point farther out was placed on another picture


def _heading(cell: str) -> str:
    return re.sub(r"[\W_]", "", cell.casefold()).replace("source", "pixel")


def _rows(text: list[str]) -> list[dict[str, str]]:
    start = next((index for index, line in enumerate(text) if "mapx" in _heading(line)), None)
    if start is None:
        raise ValueError("no column mapX")
    delimiter = next((mark for mark in ";\t|," if mark in text[start]), " ")
    table = (line for line in text[start:] if line.strip(delimiter + '" ') and not line.startswith("#"))
    headings, *rows = csv.reader(table, delimiter=delimiter, skipinitialspace=True)
    if any(cell.strip() for row in rows for cell in row[len(headings) :]):
        raise ValueError("more values than columns")
    return [dict(zip(map(_heading, headings), row)) for row in rows if row != headings]


def _crs(text: list[str]) -> CRS | None:
    for found in filter(None, map(CRS_LINE.fullmatch, text)):
        stated = found[1].replace('""', '"') if found[0].startswith('"') else found[1]
        if stated := stated.strip(' \t,;"'):
            return CRS.from_string(stated)
    return None


def read_points(path: Path, bare: Grid) -> Grid:
    text = lines(path)
    try:
        enabled = (row for row in _rows(text) if not DISABLED.fullmatch(row.get("enable", "1").strip()))
        cells = [[row[name] for name in COLUMNS] for row in enabled]
        # 6,000,000 in one cell tells what 500,000 in another means.
        marks = dict.fromkeys(ord(found[1]) for row in cells for found in map(THOUSANDS.search, row) if found)
        values = [[number(cell.translate(marks)) for cell in row] for row in cells]
    except (KeyError, csv.Error) as error:
        raise ValueError(f"no {error}") from error
    if len(values) < 2:
        raise ValueError("fewer than two points")
    # QGIS counts rows upwards from the top edge, and other programs that write this form count them downwards.
    downwards = 1 if sum(row for *_, row in values) > 0 else -1
    points = tuple(GroundControlPoint(downwards * row, column, x, y) for x, y, column, row in values)
    shares = [share for point in points for share in (point.col / bare.width, point.row / bare.height)]
    if min(shares) < -BEYOND_EDGE or max(shares) > 1 + BEYOND_EDGE:
        raise ValueError("points outside the picture")
    return replace(bare, gcps=points, crs=_crs(text))
