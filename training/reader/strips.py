"""Strips of lettering with their readings, and their files."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np

from ...algorithms.labels.cutout import closed_up
from ...algorithms.method import Array, Mask
from ...algorithms.reading import planes
from ...algorithms.reading.scripts import KNOWN, Script
from ..arrays import whole_file

ROOM, END_ROOM = 0.3, 0.9  # heights kept beside the letters and past their ends, and two pixels more
FIRST_END_ROOM = 0.5  # of the files that do not state theirs
TALLEST = 30  # pixels: higher lettering is kept at this height


@dataclass(frozen=True)
class Strip:
    planes: Array  # the reader's, at the map's own resolution and with room all round
    height: float  # of the letters, which lie in the middle
    text: str
    script: Script
    end_room: float = END_ROOM

    @property
    def length(self) -> float:
        return max(1, self.planes.shape[1] - 2 * end_room(self.height, self.end_room))


def room(height: float) -> int:
    return round(ROOM * height) + 2


def end_room(height: float, share: float = END_ROOM) -> int:
    return round(share * height) + 2


def cut(rgb: Array, strokes: Mask, has_ink: Mask, height: float, text: str, script: Script) -> Strip:
    """From a level picture with that room. `has_ink` says it of each column."""
    strip = planes.planes(rgb, strokes).compress(closed_up(has_ink, height), axis=1)
    if (zoom := TALLEST / height) < 1:
        strip, height = cv2.resize(strip, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA), TALLEST
    return Strip(strip, height, text, script)


def save(path: Path, strips: Sequence[Strip]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with whole_file(path) as file:
        np.savez(
            file,
            pixels=np.concatenate([np.zeros(0, np.uint8), *(strip.planes.ravel() for strip in strips)]),
            shapes=np.array([strip.planes.shape for strip in strips], int).reshape(-1, 3),
            heights=np.array([strip.height for strip in strips]),
            texts=np.array([strip.text for strip in strips]),
            scripts=np.array([KNOWN.index(strip.script) for strip in strips]),
            end_room=END_ROOM,
        )


def load(folder: Path) -> Iterator[Strip]:
    for path in sorted(folder.glob("*.npz")):
        with np.load(path) as arrays:
            pixels, shapes = arrays["pixels"], arrays["shapes"]
            pieces = np.split(pixels, np.cumsum(shapes.prod(axis=1))[:-1])
            facts = (arrays[name].tolist() for name in ("heights", "texts", "scripts"))
            share = float(arrays.get("end_room", FIRST_END_ROOM))
            for piece, shape, height, text, script in zip(pieces, shapes, *facts):
                yield Strip(piece.reshape(shape), height, text, KNOWN[script], share)
