"""Signs and pictures that people drew: QGIS's SVG library, and the Open Clip Art Library (Debian's openclipart-svg)."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path

import cv2
import numpy as np

from ...algorithms.method import Array
from .canvas import Canvas
from .dice import Colour

SIGNS = (
    Path("/usr/share/qgis/svg"),
    "accommodation amenity crosses food gpsicons landmark religion shopping sport symbol tourist transport wind_roses",
)
PICTURES = Path("/usr/share/openclipart/svg"), "animals plants buildings decorations"
# Drawings with these in their paths hold letters or digits.
LETTERED = re.compile(
    "parking|information|taxi|dollar|question|bank|/h$|casino|police|lpg|estate|sign|logo|road|licen|bus|truck|hindu"
    "|interest|motel|hotel|_sto|breakfast|toilets_|school|memorial|toll|tux"
)
LARGEST_FILE = 60_000  # bytes: larger drawings are slow to draw
SIDE = 192  # pixels


@cache
def _files(root: Path, folders: str) -> list[Path]:
    found = sorted(path for folder in folders.split() for path in (root / folder).rglob("*.svg"))
    plain = [path for path in found if not LETTERED.search(str(path.relative_to(root).with_suffix("")).lower())]
    small = [path for path in plain if path.stat().st_size < LARGEST_FILE]
    if not (files := [path for path in small if not re.search(rb"<(\w+:)?(text|flowRoot|image)", path.read_bytes())]):
        raise RuntimeError(f"{root} holds no drawings; install the packages in training/packages.txt.")
    return files


@cache
def _drawn(path: Path) -> Array:
    """RGBA, with the colours multiplied by the opacity."""
    from qgis.PyQt.QtCore import QLoggingCategory
    from qgis.PyQt.QtGui import QImage, QPainter
    from qgis.PyQt.QtSvg import QSvgRenderer

    QLoggingCategory.setFilterRules("qt.svg*=false")  # it remarks on each feature of SVG that it lacks
    # QGIS fills in these parameters. Black shapes without an outline will do.
    content = re.sub(rb"param\(fill\)[^\";]*", b"#000", path.read_bytes())
    content = re.sub(rb"param\(outline\)[^\";]*", b"none", content)
    content = re.sub(rb"param\([\w-]+\)[^\";]*", b"1", content)
    image = QImage(SIDE, SIDE, QImage.Format.Format_RGBA8888_Premultiplied)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(content).render(painter)
    return np.frombuffer(image.constBits().asstring(SIDE * SIDE * 4), np.uint8).reshape(SIDE, SIDE, 4)


def _sized(rgba: Array, size: float) -> Array:
    return cv2.resize(
        rgba, (max(4, round(size)),) * 2, interpolation=cv2.INTER_AREA if size < SIDE else cv2.INTER_LINEAR
    )


def _darkness(rgba: Array) -> Array:
    return cv2.subtract(rgba[..., 3], rgba[..., :3].min(axis=2))


def sign(canvas: Canvas, size: float) -> Array:
    """The coverage by a map sign that is `size` map units wide."""
    return _darkness(_sized(_drawn(canvas.dice.choice(_files(*SIGNS))), size * canvas.zoom))


def scatter_signs(canvas: Canvas, count: int, ink: Colour, size: float) -> None:
    kinds = [sign(canvas, size) for _ in range(3)]
    for _ in range(count):
        canvas.stamp(canvas.dice.choice(kinds), canvas.point(), ink)


def picture(canvas: Canvas, centre: Array, size: float, ink: Colour | None = None) -> None:
    """In its own colours or, with an `ink`, as the outlines and darkest parts that an engraver would cut."""
    dice = canvas.dice
    rgba = _sized(_drawn(dice.choice(_files(*PICTURES))), size * canvas.zoom)
    if ink is None:
        canvas.paste(rgba, centre)
        return
    darkness = _darkness(rgba)
    outlines = cv2.convertScaleAbs(cv2.morphologyEx(darkness, cv2.MORPH_GRADIENT, np.ones((2, 2), np.uint8)), alpha=3)
    canvas.stamp(np.maximum(outlines, darkness * (darkness > dice.uniform(170, 260))), centre, ink)
