"""A sheet's names: its labels that were read, with the lines of each group as one."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from rasterio.crs import CRS
from rasterio.warp import transform

from ...algorithms.method import Array
from ...algorithms.reading.order import runs_leftwards
from ...raster.environment import GDAL_ERRORS
from ...raster.grid import Grid
from ...vector import tables
from ...vector.features import Table

DEGREES = "EPSG:4326"
DECIMALS = 6  # of a degree


class Name(NamedTuple):
    """The page reads these by their places."""

    text: str
    confidence: float
    reviewed: int
    longitude: float | None
    latitude: float | None
    box: (
        Sequence[int] | None
    )  # on the map, in pixels: its middle's x and y, its length and height; and clockwise degrees


def _joined(lines: Sequence[str]) -> str:
    """A word that is broken at the end of a line is one again."""
    text = lines[0]
    for line in lines[1:]:
        text = (text[:-1] if line[0].islower() else text) + line if text.endswith("-") else f"{text} {line}"
    return text


def _in_reading_order(rows: list[int], texts: Sequence[str], outlines: Sequence[Array], heading: complex) -> list[int]:
    level = {row: outlines[row] / heading for row in rows}
    height, top = np.ptp(level[rows[0]].imag) or 1, level[rows[0]].imag.mean()
    way = -1 if runs_leftwards(texts[rows[0]]) else 1
    return sorted(rows, key=lambda row: (round((top - level[row].imag.mean()) / height), way * level[row].real.mean()))


def _moved(places: Array, source: CRS | None, target: CRS | None) -> Array:
    """NaN where it cannot be done."""
    if not all(crs and (crs.is_projected or crs.is_geographic) for crs in (source, target)):
        return np.full_like(places, np.nan)
    if source == target:
        return places
    try:
        return np.column_stack(transform(source, target, places.real, places.imag)).view(complex)[:, 0]
    except GDAL_ERRORS:
        return np.full_like(places, np.nan)


def _boxes(outlines: Sequence[Array], headings: Array, crs: CRS | None, grid: Grid) -> list[list[int] | None]:
    """A layer may have been reprojected, or may have a CRS that its map's file lacks or has wrong."""

    def in_pixels(places: Array) -> Array:
        return np.ascontiguousarray(grid.to_pixels(np.column_stack((places.real, places.imag)))).view(complex)[:, 0]

    def is_on_map(pixels: Array) -> Array:
        return (pixels.real >= 0) & (pixels.real <= grid.width) & (pixels.imag >= 0) & (pixels.imag <= grid.height)

    given, sizes = np.concatenate(outlines), list(map(len, outlines))
    firsts, moved = np.cumsum([0, *sizes[:-1]]), _moved(given, crs, grid.map_crs)
    places = max(
        (moved, given), key=lambda some: np.isfinite(some).all() and is_on_map(in_pixels(some[firsts])).sum() + 1
    )
    pixels, reach = in_pixels(places), abs(places[firsts + np.array(sizes) // 2] - places[firsts])
    turns = np.exp(1j * np.angle(in_pixels(places[firsts] + headings * reach) - pixels[firsts]))
    level = pixels / turns.repeat(sizes)
    low, high = (
        bound.reduceat(level.real, firsts) + 1j * bound.reduceat(level.imag, firsts)
        for bound in (np.minimum, np.maximum)
    )
    middles, extents = (low + high) / 2 * turns, high - low
    columns = np.column_stack((middles.real, middles.imag, extents.real, extents.imag, np.angle(turns, deg=True)))
    return [
        row if is_on else None
        for row, is_on in zip(np.nan_to_num(columns).round().astype(int).tolist(), is_on_map(middles))
    ]


def names_of(table: Table, grid: Grid | None) -> list[Name]:
    """`grid` is that of its map, if that is at hand."""
    texts, groups = [" ".join(str(text or "").split()) for text in table.column("text")], defaultdict(list)
    outlines = list(map(tables.outline, table.geometries))
    for row, group in enumerate(table.column("group")):
        if texts[row] and len(outlines[row]):
            groups[tables.number(group) or (row,)].append(row)
    if not groups:
        return []
    angles, confidences, reviews = (
        [*map(tables.number, table.column(name))] for name in ("angle", "confidence", "reviewed")
    )
    headings = np.exp(1j * np.radians([angles[rows[0]] for rows in groups.values()]))
    ordered = [
        _in_reading_order(rows, texts, outlines, heading) if rows[1:] else rows
        for rows, heading in zip(groups.values(), headings)
    ]
    whole, crs = [np.concatenate([outlines[row][:-1] for row in rows]) for rows in ordered], tables.crs_of(table)
    degrees = _moved(np.array([outline.mean() for outline in whole]), crs, CRS.from_user_input(DEGREES))
    is_placed = np.isfinite(degrees) & (abs(degrees.imag) <= 90) & (grid is None or grid.is_placed)
    places = np.column_stack(((degrees.real + 180) % 360 - 180, degrees.imag)).round(DECIMALS).tolist()
    boxes = _boxes(whole, headings, crs, grid) if grid else [None] * len(whole)
    return [
        Name(
            _joined([texts[row] for row in rows]),
            min(100.0 if reviews[row] else confidences[row] for row in rows),
            int(all(reviews[row] for row in rows)),
            place[0] if is_known else None,
            place[1] if is_known else None,
            box,
        )
        for rows, place, is_known, box in zip(ordered, places, is_placed, boxes)
    ]
