"""The first stage: a colour is background if at least half of its pixels lie in flat areas."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...feedback import Feedback
from ..method import Array, Mask, Method, Patch
from ..steps.ink import grey
from .transform import roughness

LOSSLESS = 0.01  # above rounding, and below what one grey level makes
NOISY = 1  # grey levels


def noise_threshold(rough: Array) -> float:
    """The calmest quarter of any map is background, so its roughness is the noise's."""
    return round(max(LOSSLESS, 3 * float(np.percentile(rough, 25))), 2) if rough.size else LOSSLESS


@dataclass(frozen=True)
class Foreground:
    shift: int  # low bits dropped from each channel
    table: Mask  # by binned colour
    threshold: float

    @classmethod
    def survey(cls, method: Method, sample: Sequence[Patch], feedback: Feedback) -> Foreground:
        rough = np.concatenate([roughness(grey(patch.rgb))[patch.valid] for patch in sample])
        threshold = method.derive("FLATNESS", lambda: noise_threshold(rough), feedback)
        shift = 2 if threshold < NOISY else 3
        colours = np.concatenate([_binned(patch.rgb, shift)[patch.valid] for patch in sample])
        flat, total = (np.bincount(c, minlength=2 ** (3 * (8 - shift))) for c in (colours[rough < threshold], colours))
        return cls(shift, 2 * flat < np.maximum(total, 1), threshold)

    @property
    def is_noisy(self) -> bool:
        return self.threshold >= NOISY

    def __call__(self, rgb: Array) -> Mask:
        return np.take(self.table, _binned(rgb, self.shift))


def _binned(rgb: Array, shift: int) -> Array:
    coarse, bits = (rgb >> shift).astype(np.int32), 8 - shift
    return (coarse[..., 0] << bits | coarse[..., 1]) << bits | coarse[..., 2]
