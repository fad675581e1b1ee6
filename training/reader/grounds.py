"""Maps without their lettering, to print generated strips on."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import cv2
import numpy as np

from ...algorithms.method import Array
from ...algorithms.steps.morphology import grow, square
from ..maps import draw_map
from ..maps.dice import Dice
from ..scans import labels

GENERATED, GENERATED_SHARE = 90, 0.35  # maps, and how often one of them is taken
ON_SCREEN = ("web", "city", "transit", "plan", "thematic", None)
MOST_LETTERED = 0.3  # of a window


def _blanked(window: labels.Window) -> Array | None:
    cells = [cell for strip in window.strips for cell in strip.cells(0.2 * strip.height)]
    lettered = grow(labels.filled(cells, window.rgb.shape), square(1)) | window.doubt
    if lettered.mean() > MOST_LETTERED:
        return None
    return np.where(lettered[..., None], cv2.medianBlur(window.rgb, 41), window.rgb)


class Grounds:
    def __init__(self, sheets: Sequence[Path], generated: int = GENERATED) -> None:
        windows = (window for sheet in sheets for window in labels.windows(sheet))
        self._real = [rgb for rgb in map(_blanked, windows) if rgb is not None]
        self._generated = [draw_map(seed, 384, ON_SCREEN[seed % len(ON_SCREEN)]).clean for seed in range(generated)]

    def pick(self, dice: Dice, shape: tuple[int, int]) -> Array:
        """Turned and zoomed, since a strip is cut along its label whichever way that runs."""
        rgb = dice.choice(self._generated if dice.chance(GENERATED_SHARE) else self._real or self._generated)
        centre = dice.uniform(0, rgb.shape[1]), dice.uniform(0, len(rgb))
        matrix = cv2.getRotationMatrix2D(centre, dice.choice((0, 90, dice.uniform(0, 360))), dice.uniform(0.75, 1.3))
        rgb = cv2.warpAffine(rgb, matrix, shape[::-1], flags=cv2.INTER_LINEAR, borderMode=cv2.BORDER_REFLECT)
        strength = dice.choice((1, dice.uniform(0.3, 1), dice.uniform(0, 0.6)))
        paper = np.percentile(rgb[::8, ::8], 70, axis=(0, 1))
        return cv2.transform(rgb, np.column_stack((np.eye(3) * strength, paper * (1 - strength))))
