"""Running a tool over a family of maps, and scoring it by whatever truth each map has."""

from __future__ import annotations

import json
import tempfile
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import cv2
import numpy as np

from ... import api
from ...algorithms.method import Array, Layers, Shape
from ...feedback import Silence
from ...training.published.examples import MARKS, read
from ...training.scans import labels
from . import areas, lines, pixels, shapes
from .figures import Figures, mean

Sheets = tuple[Path, ...]


def _file(sheet: Path) -> Path:
    return next(sheet / name for name in labels.PICTURES if (sheet / name).exists())


def _separated(rgb: Array, method: str, **settings: Any) -> Layers:
    return api.separate_array(rgb, method, feedback=Silence(), **settings)


def _made(tool: str, sheet: Path, folder: str, name: str, **settings: Any) -> Path:
    api.run(tool, feedback=Silence(), input=_file(sheet), output=Path(folder, name), **settings)
    return Path(folder, name)


def _shapes(tool: str, sheet: Path, **settings: Any) -> list[Shape]:
    with tempfile.TemporaryDirectory() as folder:
        return shapes.read_shapes(_made(tool, sheet, folder, "shapes.geojson", **settings))


def _text_figures(sheet: Path, method: str, by_window: bool, **settings: Any) -> Iterator[Figures]:
    if (sheet / "labels.json").exists():
        for window in labels.windows(sheet) if by_window else [labels.whole(sheet)]:
            yield pixels.by_strip(_separated(window.rgb, method, **settings).text, window)
        return
    rgb = labels.picture(sheet)
    found = _separated(rgb, method, **settings).text
    if (sheet / MARKS).exists():
        yield pixels.by_pixel(found, read(sheet)[1])
    else:
        yield pixels.by_word(found, rgb, json.loads((sheet / "words.json").read_bytes()), (sheet / "partial").exists())


@cache
def text(sheets: Sheets, method: str, by_window: bool = False, **settings: Any) -> dict[str, float]:
    """`by_window` is for sheets of which only the windows are labelled."""
    return mean(figures for sheet in sheets for figures in _text_figures(sheet, method, by_window, **settings))


def graphics(sheets: Sheets) -> dict[str, float]:
    def of(sheet: Path) -> Figures:
        (rgb, marks), drawn = read(sheet), cv2.imread(str(sheet / "lines.png"), cv2.IMREAD_GRAYSCALE)
        return pixels.of_graphics(_separated(rgb, "separate").graphics, np.asarray(drawn) > 0, marks)

    return mean(map(of, sheets))


def clean_maps(sheets: Sheets) -> dict[str, float]:
    def of(sheet: Path) -> Figures:
        with tempfile.TemporaryDirectory() as folder:
            files = _made("removetext", sheet, folder, "clean.png"), _file(sheet), sheet / "clean.png"
            made, source, clean = (np.asarray(cv2.imread(str(file))) for file in files)
        return pixels.of_clean_map(made, source, clean, read(sheet)[1])

    return mean(map(of, sheets))


def read_labels(sheets: Sheets, is_latin: bool = True, **settings: Any) -> dict[str, float]:
    found = (_shapes("extractlabels", sheet, **settings) for sheet in sheets)
    return mean(shapes.of_labels(some, labels.whole(sheet), is_latin) for some, sheet in zip(found, sheets))


def _lines(sheet: Path, zoom: float) -> list[Shape]:
    """Of the map as it would be at `zoom` times its resolution, in its own pixels."""
    with tempfile.TemporaryDirectory() as folder:
        blend = cv2.INTER_CUBIC if zoom > 1 else cv2.INTER_AREA
        picture = cv2.resize(labels.picture(sheet), None, fx=zoom, fy=zoom, interpolation=blend)
        cv2.imwrite(f"{folder}/map.png", cv2.cvtColor(picture, cv2.COLOR_RGB2BGR))
        return [Shape(shape.points / zoom, shape.attributes) for shape in _shapes("tracelines", Path(folder))]


def traced_lines(sheets: Sheets, zoom: float = 1) -> dict[str, float]:
    def of(sheet: Path) -> Figures:
        truth = json.loads((sheet / "lines.json").read_bytes())
        return lines.of_lines(_lines(sheet, zoom), truth, (sheet / "partial").exists())

    return mean(map(of, sheets))


def kinds(sheets: Sheets) -> dict[str, float]:
    return mean(lines.of_points(_lines(one, 1), json.loads((one / "points.json").read_bytes())) for one in sheets)


def traced_areas(sheet: Path) -> Figures:
    with tempfile.TemporaryDirectory() as folder:
        found = areas.read_polygons(_made("traceareas", sheet, folder, "areas.geojson", reader=0))
    return areas.of_areas(found, np.asarray(cv2.imread(str(sheet / "areas.png"), cv2.IMREAD_UNCHANGED)))
