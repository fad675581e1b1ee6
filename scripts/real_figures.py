"""Draws the docs' pictures of public-domain sheets: scripts/python scripts.real_figures SCANS

SCANS is a folder of the sheets in training/scans/labelled/sources.tsv, as docs/training.md describes it.
"""

from __future__ import annotations

import json
import shutil
import sys
import tempfile
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import Any

import cv2
import numpy as np
from PIL import Image, ImageColor, ImageDraw, ImageFont
from scipy.interpolate import griddata
from shapely.geometry import Polygon

from .. import api
from ..algorithms.method import Array
from ..raster.styles import GRAPHICS_COLOUR
from .browser import browsing, open_page
from .figures import FOLDER
from .pictures import inked, side_by_side

ZOOM = 2  # shapes are drawn at this scale
FOUND, EXAMPLE = (0, 160, 60), GRAPHICS_COLOUR
UNKNOWN, RELIEF = (170, 170, 170), 0.3  # of a contour without a height; the mean slope that a hillshade is given
Crop = tuple[int, int, int, int]  # left, top, right and bottom


class Sheet:
    """Tools run on all of it, and pictures show `crop`."""

    def __init__(self, source: Path, crop: Crop, folder: Path) -> None:
        self.source, self.crop, self.folder = source, crop, folder

    def pixels(self, path: Path | None = None) -> Array:
        rgb = np.asarray(Image.open(path or self.source).convert("RGB").crop(self.crop))
        return cv2.resize(rgb, None, fx=ZOOM, fy=ZOOM, interpolation=cv2.INTER_CUBIC)

    def cleaned(self) -> Array:
        api.run("removetext", input=self.source, output=self.folder / "clean.tif")
        return self.pixels(self.folder / "clean.tif")

    def shapes(self, tool: str, **settings: Any) -> list[tuple[Array, dict[str, Any]]]:
        """Each one's points on the picture, and its fields."""
        api.run(tool, input=self.source, output=self.folder / "shapes.geojson", **settings)
        features = json.loads((self.folder / "shapes.geojson").read_bytes())["features"]
        return [(self.placed(each["geometry"]["coordinates"]), each["properties"]) for each in features]

    def placed(self, coordinates: Any) -> Array:
        return ((np.reshape(coordinates, (-1, 2)) * (1, -1) - self.crop[:2]) * ZOOM - 0.5).round().astype(np.int32)


def _stroked(ground: Array, strokes: Iterator[tuple[Array, Any, float]]) -> Array:
    """`strokes` are of points, colour and width."""
    picture = ground.copy()
    for points, colour, width in strokes:
        cv2.polylines(picture, [points], False, colour, max(1, round(width * ZOOM) - 1), cv2.LINE_AA)
    return picture


def _by_ink(ground: Array, lines: list[tuple[Array, dict[str, Any]]]) -> Array:
    return _stroked(ground, ((path, ImageColor.getrgb(line["colour"]), line["width"]) for path, line in lines))


def results(sheet: Sheet) -> None:
    rgb = sheet.pixels()
    labels = _stroked(rgb, ((ring, GRAPHICS_COLOUR, 2.5) for ring, _ in sheet.shapes("extractlabels")))
    lines = _by_ink(np.full_like(rgb, 255), sheet.shapes("tracelines"))
    panels = {"Scan": rgb, "Map without text": sheet.cleaned(), "Labels": labels, "Vector lines": lines}
    side_by_side(panels, FOLDER / "results.jpg", 620, 2)


def unseen(sheet: Sheet) -> None:
    api.run("separate", input=sheet.source, output_text=sheet.folder / "text.tif")
    panels = {
        "Scan": sheet.pixels(),
        "Text": sheet.pixels(sheet.folder / "text.tif"),
        "Map without text": sheet.cleaned(),
    }
    side_by_side(panels, FOLDER / "unseen.jpg", 560)


def lines(sheet: Sheet) -> None:
    rgb, found = sheet.pixels(), sheet.shapes("tracelines")
    paper, colours = inked(np.zeros(rgb.shape[:2], bool)), np.random.default_rng(0).integers(0, 220, (len(found), 3))
    each = _stroked(paper, ((path, colour, 1.5) for (path, _), colour in zip(found, colours.tolist())))
    panels = {"Scan": rgb, "By ink": _by_ink(paper, found), "A colour for each line": each}
    side_by_side(panels, FOLDER / "lines.jpg", 560)


def hillshade(sheet: Sheet) -> None:
    """Between the contours by linear interpolation, as the shipped model has it."""
    rgb, found = sheet.pixels(), sheet.shapes("tracelines", kinds="contour")
    known = [(path, line["elevation"]) for path, line in found if line["elevation"] is not None]
    places, heights = np.vstack([path for path, _ in known]), np.concatenate([[z] * len(path) for path, z in known])
    ramp = cv2.applyColorMap(np.arange(256, dtype=np.uint8), cv2.COLORMAP_TURBO)[:, 0, ::-1].tolist()
    unknown = ((path, UNKNOWN, 1.5) for path, line in found if line["elevation"] is None)
    by_height = ((path, ramp[int(255 * (z - heights.min()) / np.ptp(heights))], 1.5) for path, z in known)
    ground = griddata(places, heights, tuple(np.indices(rgb.shape[:2])[::-1]), fill_value=np.nan)
    down, across = np.gradient(cv2.GaussianBlur(ground, (0, 0), ZOOM))
    steep = np.nanmean(np.hypot(down, across)) / RELIEF
    light = (1 + (down + across) / steep / 2**0.5) / np.sqrt(2 * (1 + (down**2 + across**2) / steep**2))
    panels = {
        "Scan": rgb,
        "Contours by height": _stroked(np.full_like(rgb, 255), chain(unknown, by_height)),
        "Hillshade": cv2.cvtColor((255 * np.nan_to_num(light, nan=1).clip(0, 1)).astype(np.uint8), cv2.COLOR_GRAY2RGB),
    }
    side_by_side(panels, FOLDER / "hillshade.jpg", 560)


def areas(sheet: Sheet) -> None:
    files = {name: sheet.folder / f"{name}.geojson" for name in ("output", "output_streets")}
    api.run("traceareas", input=sheet.source, feedback=None, **files)
    polygons, streets = (json.loads(file.read_bytes())["features"] for file in files.values())
    picture, font = np.full_like(sheet.pixels(), 255), ImageFont.truetype("DejaVuSans.ttf", 11 * ZOOM)
    written, drawn = [], [list(map(sheet.placed, one["geometry"]["coordinates"])) for one in polygons]
    for rings, one in zip(drawn, polygons):
        cv2.fillPoly(picture, rings, ImageColor.getrgb(one["properties"]["colour"]))
        written.append((Polygon(rings[0], rings[1:]).centroid.coords[0], one["properties"]["label"]))
    lines = ((sheet.placed(one["geometry"]["coordinates"]), FOUND, 2.5) for one in streets)
    image = Image.fromarray(
        _stroked(picture, chain(((ring, (40, 40, 40), 1.5) for rings in drawn for ring in rings), lines))
    )
    for place, label in written:
        ImageDraw.Draw(image).text(place, label or "", GRAPHICS_COLOUR, font, "mm")
    side_by_side(
        {"Scan": sheet.pixels(), "Areas with their labels, and streets": np.asarray(image)}, FOLDER / "areas.jpg", 700
    )


def page(sheets: Sequence[Path], folder: Path) -> None:
    for sheet in sheets:
        shutil.copy(sheet / "map.jpg", copy := folder / f"{sheet.name}.jpg")
        api.run("extractlabels", input=copy, output=folder / "labels" / f"{sheet.name}.geojson")
    api.run("indexlabels", input=folder / "labels", output_page=folder / "page")
    with browsing() as tab:
        open_page(tab, folder / "page")
        tab.fill("#query", "hospitl")
        tab.keyboard.press("Enter")
        tab.wait_for_timeout(1000)
        tab.screenshot(path=FOLDER / "page.jpg", quality=80)


def alikes(sheet: Sheet, example: Crop) -> None:
    left, top, right, bottom = example
    ring = [(left, -top), (right, -top), (right, -bottom), (left, -bottom), (left, -top)]
    (sheet.folder / "example.json").write_text(json.dumps({"type": "Polygon", "coordinates": [ring]}))
    copies = sheet.shapes("findalike", examples=sheet.folder / "example.json")
    panels = {
        "One example": _stroked(sheet.pixels(), iter([(sheet.placed(ring), EXAMPLE, 2)])),
        "Its look-alikes": _stroked(sheet.pixels(), ((outline, FOUND, 1.5) for outline, _ in copies)),
    }
    side_by_side(panels, FOLDER / "alikes.jpg", 620)


def main(scans: Path, folder: Path) -> None:
    def sheet(name: str, crop: Crop) -> Sheet:
        return Sheet(scans / name / "map.jpg", crop, folder)

    results(sheet("randmcnally_tribes", (100, 150, 900, 650)))  # these two are of held-out series
    unseen(sheet("vidal_porto_1865", (200, 100, 1000, 900)))
    lines(sheet("usgs_sf_north_1947", (150, 1150, 700, 1700)))
    hillshade(sheet("usgs_sf_north_1947", (0, 0, 450, 400)))
    areas(sheet("venice_cadastre_2", (530, 570, 1330, 1270)))
    page([scans / name for name in ("bombay_city_1893", "usgs_spokane_1963", "geographia_london_1924")], folder)
    alikes(sheet("soi_birbhum_72p16_1924", (860, 440, 1400, 960)), (1128, 482, 1143, 497))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as work:
        main(Path(sys.argv[1]), Path(work))
