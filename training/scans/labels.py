"""A folder of labelled scans, in the form that docs/training.md describes."""

from __future__ import annotations

import json
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import cv2
import numpy as np

from ...algorithms.method import Array, Mask
from ...errors import InputError
from ..truth import BAND_SHARE, LONGEST_GAP

PICTURES = ("map.jpg", "map.png", "map.tif")
SUBPIXEL_BITS = 3


@dataclass(frozen=True)
class Strip:
    """One line of text. `points` run along its middle or, if it is `spaced`, are the centres of its letters."""

    points: Array
    height: float
    spaced: bool = False
    reading: str = ""  # unless it is only a guess

    def moved(self, x: float, y: float, zoom: float = 1) -> Strip:
        return replace(self, points=(self.points + np.array((x, y))) * zoom, height=self.height * zoom)

    def cells(self, margin: float = 0) -> Array:
        """(n, 4, 2): the corners of boxes of about one letter each, `margin` pixels larger all round."""
        if self.spaced or len(self.points) == 1:
            ahead = _directions(self.points) * (self.height / 2 + margin)
            return _boxes(self.points - ahead, self.points + ahead, ahead, ahead)
        stops = evenly(self.points, self.height)
        directions = _directions(stops)
        stops[[0, -1]] += directions[[0, -1]] * np.array(((-margin,), (margin,)))
        reach = directions * (self.height / 2 + margin)
        return _boxes(stops[:-1], stops[1:], reach[:-1], reach[1:])

    def spans(self, share: float = 1) -> Array:
        """Boxes over the middle `share` of the height, across the gaps between letters unless those are long."""
        boxes = self.cells()
        if self.spaced and len(self.points) > 1:
            gaps = np.stack((boxes[:-1, 1], boxes[1:, 0], boxes[1:, 3], boxes[:-1, 2]), axis=1)
            is_short = np.hypot(*(gaps[:, 1] - gaps[:, 0]).T) <= LONGEST_GAP * self.height
            boxes = np.concatenate((boxes, gaps[is_short]))
        middles = (boxes + boxes[:, ::-1]) / 2
        return middles + (boxes - middles) * share

    def band(self) -> Array:
        return self.spans(BAND_SHARE)


def evenly(points: Array, step: float) -> Array:
    along = np.r_[0, np.cumsum(np.hypot(*np.diff(points, axis=0).T))]
    places = np.linspace(0, along[-1], max(2, round(along[-1] / step) + 1))
    return np.column_stack([np.interp(places, along, axis) for axis in points.T])


def _directions(points: Array) -> Array:
    steps = np.gradient(points, axis=0) if len(points) > 1 else np.array([[1.0, 0.0]])
    return steps / np.maximum(np.hypot(*steps.T), 1e-6)[:, None]


def _boxes(starts: Array, ends: Array, start_reach: Array, end_reach: Array) -> Array:
    first, last = (reach[:, ::-1] * (1, -1) for reach in (start_reach, end_reach))
    return np.stack((starts + first, ends + last, ends - last, starts - first), axis=1)


def filled(boxes: Any, shape: tuple[int, ...]) -> Mask:
    canvas = np.zeros(shape[:2], np.uint8)
    for box in boxes:
        corners = np.rint((box - 0.5) * 2**SUBPIXEL_BITS).astype(np.int32)
        cv2.fillPoly(canvas, [corners], (1,), shift=SUBPIXEL_BITS)
    return canvas.view(bool)


@dataclass(frozen=True)
class Window:
    """Part of a sheet in which all lettering is labelled. Places are in its own pixels."""

    name: str
    rgb: Array
    strips: list[Strip]
    doubt: Mask

    def scaled(self, zoom: float) -> Window:
        rgb = cv2.resize(self.rgb, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA)
        doubt = cv2.resize(self.doubt.view(np.uint8), rgb.shape[1::-1], interpolation=cv2.INTER_NEAREST)
        return Window(self.name, rgb, [strip.moved(0, 0, zoom) for strip in self.strips], doubt.view(bool))


def sheets(folder: Path) -> list[Path]:
    found = sorted(path.parent for path in folder.glob("*/labels.json"))
    if not found:
        raise InputError(f"{folder} holds no labelled scans; give each sheet a folder with map.jpg and labels.json.")
    return found


def windows(sheet: Path) -> list[Window]:
    rgb, (places, strips, doubts) = picture(sheet), _labels(sheet / "labels.json")
    doubt, found = filled(doubts, rgb.shape), []
    for number, (left, top, width, height) in enumerate(places):
        if min(left, top) < 0 or min(width, height) < 1 or left + width > rgb.shape[1] or top + height > len(rgb):
            raise InputError(f"Window {number + 1} of {sheet} does not lie within its map; correct labels.json.")
        box = np.s_[top : top + height, left : left + width]
        moved = (strip.moved(-left, -top) for strip in strips)
        inside = [strip for strip in moved if _meets(strip, width, height)]
        found.append(Window(f"{sheet.name}-{number}", rgb[box].copy(), inside, doubt[box].copy()))
    return found


def whole(sheet: Path) -> Window:
    """For a sheet on which all that is not labelled is marked as doubt."""
    rgb, (_, strips, doubts) = picture(sheet), _labels(sheet / "labels.json")
    return Window(sheet.name, rgb, strips, filled(doubts, rgb.shape))


def _meets(strip: Strip, width: int, height: int) -> bool:
    low, high = strip.points.min(axis=0) - strip.height / 2, strip.points.max(axis=0) + strip.height / 2
    return bool((high > 0).all() and (low < (width, height)).all())


def picture(sheet: Path) -> Array:
    for path in (sheet / name for name in PICTURES if (sheet / name).exists()):
        if (bgr := cv2.imdecode(np.fromfile(path, np.uint8), cv2.IMREAD_COLOR)) is not None:
            return cv2.cvtColor(bgr, cv2.COLOR_BGR2RGB)
    raise InputError(f"{sheet} has no picture that can be read; add one as {' or '.join(PICTURES)}.")


def _labels(path: Path) -> tuple[list[list[int]], list[Strip], list[Array]]:
    """The windows, the strips, and the corners of the doubtful rectangles."""
    strips, doubts = [], []
    try:
        content = json.loads(path.read_bytes())
        places = np.array(content["windows"], float).round().astype(int).reshape(-1, 4).tolist()
        for number, label in enumerate(content["labels"], 1):
            points = np.array(label["points"], float).reshape(-1, 2)
            if label["kind"] == "doubt":
                (left, top), (right, bottom) = points
                doubts.append(np.array(((left, top), (right, top), (right, bottom), (left, bottom))))
            elif label["kind"] in ("line", "letters") and len(points) and float(label["height"]) > 0:
                reading = str(label.get("text") or "") if label.get("sure") else ""
                strips.append(Strip(points, float(label["height"]), label["kind"] == "letters", reading))
            else:
                raise ValueError(f"label {number} needs points, a height above 0 and the kind line, letters or doubt")
    except (KeyError, TypeError, ValueError) as error:
        cause = f"{error} is missing" if isinstance(error, KeyError) else error
        raise InputError(f"{path} cannot be used ({cause}); docs/training.md gives its form.") from error
    return places, strips, doubts
