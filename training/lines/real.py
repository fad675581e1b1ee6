"""Windows of real scans, with model-labelled points that give the kinds of some of their lines."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import cv2
import numpy as np
from numpy.random import Generator

from ...algorithms.learned.model import Model
from ...algorithms.lines.kinds import KINDS
from ...algorithms.lines.lines import Lines
from ...algorithms.lines.masks import SheetMasks
from ...algorithms.lines.resolution import zoom_for
from ...algorithms.method import Array, Patch
from ..scans.labels import picture
from .exercises import strokes_of

MARKED = Path(__file__).with_name("marked.json")
VIEWS, ZOOMS = 5, (0.8, 1.2)  # of each window; all but the first are turned, zoomed and tinged


@dataclass(frozen=True)
class View:
    sheet: str
    strokes: Lines
    masks: SheetMasks
    points: Array  # complex; 0 is the middle of the first pixel
    kinds: Array


def windows_in(scans: Path) -> list[dict[str, Any]]:
    """Those whose sheets are there."""
    return [window for window in json.loads(MARKED.read_bytes()) if (scans / window["sheet"]).is_dir()]


def _tinged(rng: Generator, rgb: Array) -> Array:
    """As by another scanner. The inks keep their hues."""
    saturation = rng.uniform(0.6, 1.25)
    mixing = (saturation * np.eye(3) + (1 - saturation) / 3) * rng.uniform(0.93, 1.04, (3, 1))
    curve = 255 * np.linspace(0, 1, 256) ** np.exp(rng.normal(0, 0.2))
    return cv2.LUT(cv2.transform(rgb, mixing), curve.astype(np.uint8))


def views_of(scans: Path, weights: str | None, window: dict[str, Any]) -> list[View]:
    left, top, width, height = window["window"]
    whole, rng = picture(scans / window["sheet"])[top : top + height, left : left + width], np.random.default_rng(top)
    places = np.array([complex(x - left, y - top) for kind in KINDS for x, y in window[kind]])
    kinds = np.repeat(np.arange(len(KINDS)), [len(window[kind]) for kind in KINDS])
    usual, views = zoom_for([Patch(whole, np.ones(whole.shape[:2], bool))], Model(weights)), []
    for turns in range(VIEWS):
        zoom = float(usual) * (rng.uniform(*ZOOMS) if turns else 1)
        rgb = cv2.resize(whole, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA if zoom < 1 else cv2.INTER_CUBIC)
        rgb, points = _tinged(rng, rgb) if turns else rgb, places * zoom
        for _ in range(turns):
            rgb, points = np.rot90(rgb), (rgb.shape[1] - points) * 1j
        strokes = strokes_of(np.ascontiguousarray(rgb), weights)
        views.append(View(window["sheet"], *strokes, points - (0.5 + 0.5j), kinds))
    return views
