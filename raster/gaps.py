"""Deciding which pixels hold no data, and painting them so that their edge is not taken for ink."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from ..algorithms.method import Array, Mask
from ..algorithms.steps.morphology import grow, opened, square
from .colours import AT_NODATA

COLLAR_RADIUS = 32  # no stroke is this thick, and every collar is
FRINGE = 2  # warping darkens this many pixels beside a collar
BLEND_RADIUS = 24
MARGIN = 2 * COLLAR_RADIUS + FRINGE + BLEND_RADIUS


@dataclass(frozen=True)
class Gaps:
    paper: tuple[int, ...] = (255, 255, 255)
    nodata_is: str = "missing"  # or the picture's own "paper" or "ink"
    floating: bool = False  # ink on a transparent ground

    @classmethod
    def survey(cls, sample: Sequence[tuple[Array, Array | None]]) -> Gaps:
        opacities = [np.full(rgb.shape[:2], 255, np.uint8) if o is None else o for rgb, o in sample]
        colours = np.concatenate([rgb[::4, ::4].reshape(-1, 3) for rgb, _ in sample])
        opacity = np.concatenate([o[::4, ::4].ravel() for o in opacities])
        solid = colours[opacity > 127]
        paper = np.median(solid, axis=0) if len(solid) else np.full(3, 255)
        if _thin_share([o > 127 for o in opacities if o.min() <= AT_NODATA]) > 0.25:
            if (opacity == AT_NODATA).any():
                return cls(nodata_is="paper")
            return cls((255, 255, 255) if paper.mean() < 170 else (0, 0, 0), floating=True)
        at_nodata = [o == AT_NODATA for o in opacities]
        if sum(np.count_nonzero(_thin(mask)) for mask in at_nodata if mask.any()) < 40:
            return cls(tuple(int(value) for value in paper))
        nodata = next(rgb[mask][0] for (rgb, _), mask in zip(sample, at_nodata) if mask.any())
        is_paper = nodata.min() > 200 and paper.mean() > 100
        return cls(tuple(int(value) for value in paper), "paper" if is_paper else "ink")

    def fill(self, rgb: Array, opacity: Array | None) -> tuple[Array, Mask]:
        """The picture with paper over its gaps, and where it has data."""
        if opacity is None or opacity.min() == 255:
            return rgb, np.ones(rgb.shape[:2], bool)
        at_nodata = opacity == AT_NODATA
        missing = opacity == 0
        if self.nodata_is != "paper":
            missing |= _thick(at_nodata, COLLAR_RADIUS) if self.nodata_is == "ink" else at_nodata
        weight = np.where(at_nodata, np.float32(1), opacity * np.float32(1 / 255))
        weight[missing if self.floating else grow(missing, square(FRINGE))] = 0
        if weight.min() == 1:
            return rgb, ~missing
        ground = np.full_like(rgb, self.paper) if self.floating else self._nearby(rgb, weight > 0)
        return cv2.blendLinear(rgb, ground, weight, 1 - weight), ~missing

    def _nearby(self, rgb: Array, known: Mask) -> Array:
        """The mean of the known pixels around each pixel, or paper where there are none."""
        size = (2 * BLEND_RADIUS + 1,) * 2
        sums = cv2.boxFilter(rgb * known[..., None], cv2.CV_32F, size, normalize=False)
        counts = cv2.boxFilter(known.view(np.uint8), cv2.CV_32F, size, normalize=False)
        sums += np.array(self.paper, np.float32)
        sums /= counts[..., None] + 1
        return cv2.convertScaleAbs(sums)


def _thick(mask: Mask, radius: int) -> Mask:
    """All beyond the edge counts as set, so that a collar keeps the tips of its wedges."""
    side = 2 * radius
    return opened(np.pad(mask, side, constant_values=True), square(radius))[side:-side, side:-side]


def _thin(mask: Mask) -> Mask:
    """Strokes and specks, leaving out the steps of a large area's edge."""
    return mask & ~grow(_thick(mask, 6), square(2))


def _thin_share(masks: Sequence[Mask]) -> float:
    return sum(np.count_nonzero(_thin(mask)) for mask in masks) / max(1, sum(map(np.count_nonzero, masks)))
