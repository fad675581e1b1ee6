"""Thinning, and the two areas that part the three layers."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import gaussian_filter1d
from skimage.morphology import skeletonize

from ..method import Array, Mask
from ..steps.components import Components

FIRST, MIDDLE, LAST = 1, 2, 3
PINHOLE = 1 / 150  # of a letter's square
LARGEST_SPECK, SMOOTHING = 0.7, 1 / 16  # letters


def thinned(ink: Mask, letter: int) -> Mask:
    """Pinholes are filled first, since each would leave a loop."""
    holes = Components.of(~ink)
    return np.asarray(skeletonize(ink | holes.mask(holes.areas <= PINHOLE * letter**2)), bool)


def valley(areas: Array, letter: int) -> int:
    """The first minimum right of the specks' peak. It stays below a letter, as clean maps have no such peak."""
    limit = max(2, round(LARGEST_SPECK * letter))
    counts = np.bincount(areas[areas <= limit], minlength=limit + 1)[1:]
    bars = gaussian_filter1d(counts.astype(float), SMOOTHING * letter)
    peak = int(bars[: max(1, limit // 2)].argmax())
    rising = np.flatnonzero(np.diff(bars[peak:]) >= 0)
    return peak + int(rising[0]) + 1 if len(rising) else limit


def mean_area(areas: Array, small: int) -> int:
    """Of all components but the first layer's."""
    rest = areas[areas >= small]
    return int(rest.mean()) if len(rest) else small


def layers(areas: Array, small: int, large: int) -> Array:
    """The layer of each component; 0 for the background."""
    return np.select((areas == 0, areas < small, areas <= large), (0, FIRST, MIDDLE), LAST).astype(np.uint8)
