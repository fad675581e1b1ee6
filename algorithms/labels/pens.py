"""Whether two pieces of lettering were drawn with one pen."""

from __future__ import annotations

import numpy as np

from ..method import Array, Mask

STROKE_RATIO = 1.65
TONE, HUE = 110, 45  # grey levels. Thin strokes are paler, but keep their hue.


def same_pen(strokes: Array, colours: Array, first: Array, second: Array) -> Mask:
    is_as_broad = np.abs(np.log((strokes[first] + 1) / (strokes[second] + 1))) < np.log(STROKE_RATIO)
    difference = colours[first] - colours[second]
    tone = difference.mean(axis=-1)
    return is_as_broad & (np.abs(tone) < TONE) & (np.linalg.norm(difference - tone[..., None], axis=-1) < HUE)
