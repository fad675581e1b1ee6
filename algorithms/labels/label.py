"""One label cut out of the sheet, free of everything else."""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np

from ..method import Array, Mask
from ..steps.components import Components
from ..steps.morphology import disc, grow, square
from .baseline import Baseline, fit
from .glyphs import Glyphs
from .sheet import SURROUND, Sheet

LONGEST_PICTURE = 4000


@dataclass(frozen=True)
class Label:
    origin: complex  # of `ink` in the map
    ink: Array  # coverage from 0 to 255, with the grey values of the strokes
    strokes: Mask
    colour: str
    baseline: Baseline  # in the pixels of `ink`

    @classmethod
    def cut(cls, sheet: Sheet, glyphs: Glyphs, group: Array) -> Label:
        top, left, height, width = glyphs.box(group, SURROUND)
        rgb, text = sheet.read(top, left, height, width)
        parts, (x, y) = Components.of(text), (glyphs.seeds[group] - (left, top)).T
        own = parts.mask(np.isin(np.arange(len(parts.areas)), parts.labels[y, x]))
        ink, colour = _coverage(rgb, own, text)
        y, x = np.nonzero(own)
        return cls(
            complex(left, top), ink, own, f"#{colour.tobytes().hex()}", fit(x + 0.5 + 1j * (y + 0.5), len(group))
        )

    def _within(self, reach: int) -> Array:
        """The ink up to `reach` pixels from the strokes."""
        if reach > 1:
            return self.ink * grow(self.strokes, disc(reach))
        # Outside the mask, anything darker than a blend is a line that the letter touches.
        return np.where(self.strokes, self.ink, np.minimum(self.ink, 115) * grow(self.strokes, square(1)))

    def picture(self, height: int, reach: int = 1, stretch: float = 1) -> Array:
        """Straight, dark on white, with its letters `height` pixels high and at a usual spacing."""
        spine, normals, room = self.baseline.spine, self.baseline.normals, self.baseline.height + 3
        spine = np.concatenate(((spine[0] + 1.5j * normals[0],), spine, (spine[-1] - 1.5j * normals[-1],)))
        scale = max(1, height / room)
        steps = np.linspace(0, len(spine) - 1, min(30000, round(len(spine) * scale)))
        spine, normals = (np.interp(steps, np.arange(len(spine)), v) for v in (spine, np.pad(normals, 1, "edge")))
        places = spine + normals * np.linspace(-room / 2, room / 2, round(room * scale))[:, None] - (0.5 + 0.5j)
        ink = _closed_up(
            cv2.remap(
                self._within(reach), places.real.astype(np.float32), places.imag.astype(np.float32), cv2.INTER_CUBIC
            )
        )
        width = int(np.clip(round(ink.shape[1] * stretch * height / len(ink)), 1, LONGEST_PICTURE))
        return 255 - np.pad(cv2.resize(ink, (width, height), interpolation=cv2.INTER_AREA), height // 3)


def _coverage(rgb: Array, own: Mask, text: Mask) -> tuple[Array, Array]:
    """How far each pixel near the strokes lies from the ground towards the ink, and the ink's colour."""
    kept = grow(own, square(SURROUND)) & (own | ~grow(text & ~own, square(1)))
    ring = grow(own, square(3)) & ~grow(text, square(1))
    ground = np.median(rgb[ring], axis=0) if ring.any() else np.zeros(3)
    colours = rgb[own]
    distances = np.abs(colours - ground).sum(axis=1)
    colour = np.median(colours[distances >= np.percentile(distances, 70)], axis=0)
    axis = colour - ground
    if axis @ axis < 100:
        return own * np.uint8(255), colour.astype(np.uint8)
    ink = np.zeros(own.shape, np.uint8)
    kept &= own | rgb.any(axis=2)  # beyond the map's edge, the sheet is black
    ink[kept] = 255 * np.clip((rgb[kept] - ground) @ axis / (axis @ axis), 0, 1)
    return ink, colour.astype(np.uint8)


def _closed_up(ink: Array) -> Array:
    """Tesseract takes widely spaced letters for words of one letter."""
    blank = np.pad(ink.max(axis=0) < 100, 1)
    starts, stops = np.flatnonzero(blank[1:] != blank[:-1]).reshape(-1, 2).T
    inner = (starts > 0) & (stops < ink.shape[1])
    starts, stops = starts[inner], stops[inner]
    if len(starts) < 2 or (usual := np.median(stops - starts)) < 0.25 * len(ink):
        return ink
    kept = np.ones(ink.shape[1], bool)
    for start, stop in zip(starts, stops):
        half = round(len(ink) * (0.3 if stop - start > 1.7 * usual else 0.06)) + 1
        kept[start + half : max(start + half, stop - half)] = False
    return np.ascontiguousarray(ink[:, kept])
