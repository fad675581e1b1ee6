"""Thinning, and the two areas that part the three layers."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import gaussian_filter1d
from skimage.morphology import skeletonize

from ..method import Array, Mask
from ..steps.morphology import Components


def thinned(ink: Mask, letter: int) -> Mask:
    """Pinholes are filled first, since each would leave a loop."""
    holes = Components.of(~ink)
    return np.asarray(skeletonize(ink | holes.mask(holes.areas <= letter * letter / 150)), bool)


def valley(areas: Array, letter: int) -> int:
    """The first minimum right of the specks' peak. It stays below a letter, as clean maps have no such peak."""
    limit = max(2, round(0.7 * letter))
    bars = gaussian_filter1d(np.bincount(areas[areas <= limit], minlength=limit + 1)[1:].astype(float), letter / 16)
    peak = int(bars[: max(1, limit // 2)].argmax())
    rising = np.flatnonzero(np.diff(bars[peak:]) >= 0)
    return peak + int(rising[0]) + 1 if len(rising) else limit


def mean_area(areas: Array, small: int, letter: int) -> int:
    """The mean of the rest, held between one letter's thinned area and a short word's."""
    rest = areas[areas >= small]
    return int(np.clip(rest.mean() if len(rest) else 0, 8 * letter, 14 * letter))
