"""The made-up sheet of the demo and the docs. It needs only the DejaVu and Old Standard fonts."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import cv2
import numpy as np
import rasterio
from rasterio.transform import from_origin

from ..algorithms.method import Array
from .maps import curves, fonts, linework, streets, symbols, wear
from .maps.canvas import Canvas
from .maps.dice import Dice
from .maps.glyphs import Type
from .maps.lettering import Lettering, Pen

SIDE = 768
TRANSFORM = from_origin(500_000, 6_000_000, 2, 2)
SIGNS = ((70, 320), (700, 300), (215, 395), (520, 160), (430, 620), (60, 590))  # to try "All like this" on
MILL = [np.array(stroke, float) for stroke in (((-7, 5), (7, 5), (0, -7), (-7, 5)), ((0, -1), (0, 9)))]
PAPER, INK, BROWN, BLUE, GREEN = (
    (0.97, 0.95, 0.88),
    (0.13, 0.12, 0.12),
    (0.7, 0.45, 0.25),
    (0.1, 0.35, 0.65),
    (0.2, 0.5, 0.25),
)


def face(family: str, bold: bool = False, italic: bool = False) -> fonts.Face:
    faces = (f for f in fonts.families()[family] if (f.weight > 120, f.italic) == (bold, italic))
    return min(faces, key=lambda found: len(found.path))  # not the condensed cuts


def _graphics(canvas: Canvas) -> None:
    dice = canvas.dice
    wood = curves.blob(dice, np.array((610, 610)), 110)
    canvas.fill([wood], (0.82, 0.9, 0.74))
    linework.contours(canvas, BROWN, 1.4)
    symbols.signs(canvas, np.array((610, 620)) + dice.array.uniform(-70, 70, (12, 2)), GREEN, 8, 1.4)
    canvas.stroke([curves.wander(dice, np.array((250, 560)), 1100, 0.25, 0.4, -0.5)], BLUE, 2.6)
    streets.buildings(canvas, streets.footprints(canvas, 0.3, 11, 9), INK, 1.5, PAPER, "solid")
    routes = ((380, 300, 0.3), (300, 380, 1.75), (560, 300, -1.1))
    paths = [curves.wander(dice, np.array((x, y)), 1300, 0.08, angle=angle) for x, y, angle in routes]
    streets.roads(canvas, [(paths[1:], 7, PAPER), (paths[:1], 10, (0.95, 0.72, 0.45))], INK, 1.6)
    linework.railway(canvas, curves.wander(dice, np.array((380, 690)), 1000, 0.1, angle=0.1), INK, 1.4)
    for number, place in enumerate(SIGNS):
        canvas.stroke([curves.turned(stroke, 0.9 * number) + place for stroke in MILL], INK, 1.6)


def draw_sample() -> Array:
    canvas = Canvas(Dice(5), SIDE, 1, PAPER)
    _graphics(canvas)
    labels = Lettering(canvas)
    roman, italic = face("Old Standard TT", bold=True), face("Old Standard TT", italic=True)
    sans = face("DejaVu Sans")
    for text, style, colour, x, y, angle, curvature in (
        ("HIGHMOOR", Type(roman, 50, 0.35), INK, 380, 95, 0, 0.0006),
        ("Market Weston", Type(roman, 34), INK, 335, 345, 0, 0),
        ("Ashford", Type(roman, 28), INK, 600, 225, 0, 0),
        ("Old Mill", Type(italic, 28), INK, 120, 440, 0, 0),
        ("Station Road", Type(sans, 21), INK, 160, 222, 0.3, 0),
        ("River Lune", Type(italic, 32), BLUE, 250, 545, -0.45, 0.002),
        ("Long Wood", Type(italic, 30), INK, 615, 545, 0.15, 0),
        ("کوه سفید", Type(sans, 30), INK, 630, 405, -0.2, 0),
        ("Заречье", Type(roman, 28), INK, 130, 690, 0, 0),
        ("350", Type(sans, 17), BROWN, 460, 470, -0.6, 0),
        ("412", Type(sans, 17), INK, 420, 190, 0, 0),
    ):
        labels.add(text, Pen(style, "en", colour), np.array((x, y)), angle, curvature)
    rgb = cv2.cvtColor(canvas.pixels, cv2.COLOR_RGBA2RGB)
    labels.print(rgb)
    return wear.scan(Dice(1), rgb, 1)


def write_sample(path: Path, **storage: Any) -> Path:
    storage = storage or {"compress": "deflate"}
    place = {"crs": "EPSG:32630", "transform": TRANSFORM}
    with rasterio.open(path, "w", "GTiff", SIDE, SIDE, 3, dtype="uint8", **storage, **place) as dataset:
        dataset.write(draw_sample().transpose(2, 0, 1))
    return path
