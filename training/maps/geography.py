"""Real coasts, lakes, rivers and borders: GSHHG (Wessel and Smith, 1996), from Debian's gmt-gshhg-low."""

from __future__ import annotations

from functools import cache
from pathlib import Path

import numpy as np

from ...algorithms.method import Array
from . import curves
from .canvas import Canvas

FOLDER = Path("/usr/share/gmt-gshhg")
SHORES, RIVERS, BORDERS = "GSHHS", "river", "border"
FEWEST_POINTS = {SHORES: 300, RIVERS: 250, BORDERS: 60}  # in a square that is worth drawing


@cache
def _squares(layer: str) -> list[list[Array]]:
    """The paths in each well-filled square of five degrees, from 0 to 1 across it."""
    from osgeo import gdal

    path = FOLDER / f"binned_{layer}_i.nc"
    if not path.exists():
        raise RuntimeError(f"{path} is missing; install the packages in training/packages.txt.")
    file = gdal.OpenEx(str(path), gdal.OF_MULTIDIM_RASTER)

    def read(name: str) -> Array:
        return file.GetRootGroup().OpenMDArray(name).ReadAsArray()

    axes = [read(f"Relative_{axis}_from_SW_corner_of_bin").view(np.uint16) for axis in ("longitude", "latitude")]
    paths = np.split(np.column_stack(axes) / 65535, read("Id_of_first_point_in_a_segment")[1:])
    spans = zip(read("Id_of_first_segment_in_a_bin"), read("N_segments_in_a_bin"))
    squares = (paths[first : first + count] for first, count in spans)
    return [square for square in squares if sum(map(len, square)) >= FEWEST_POINTS[layer]]


def paths(canvas: Canvas, layer: str, extent: float) -> list[Array]:
    """Those of some square that reach the canvas, turned at random. The square is `extent` map units wide."""
    dice = canvas.dice
    square, angle = dice.choice(_squares(layer)), dice.angle()
    middle = dice.choice(dice.choices(square, list(map(len, square)))[0])
    place = canvas.side / 2 + dice.array.normal(0, canvas.side / 5, 2)
    placed = (curves.turned((path - middle) * extent, angle) + place for path in square if len(path) > 2)
    return [path for path in placed if (np.abs(path - canvas.side / 2) < canvas.side).all(axis=1).any()]


def is_ring(path: Array) -> bool:
    return bool(np.array_equal(path[0], path[-1]))
