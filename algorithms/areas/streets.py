"""The middle lines of the open ground between blocks, as one noded network."""

from __future__ import annotations

import math

import cv2
import numpy as np

from ..lines.geometry import centrelines
from ..lines.geometry.skeleton import thinned
from ..method import Array, Mask
from ..steps.morphology import as_bytes, grow, shrink, square
from .tracing import Areas

MOST_PIXELS = 12e6  # at which a sheet's streets are thinned
USUAL_HALF_WIDTH = 5  # pixels, to which wider streets are reduced
ISLAND, STUB = (
    2.5,
    3,
)  # half widths: the side of a kiosk that a street does not go round, and of a bay that is no street
STRAY = 1.2  # reduced pixels


def _mask(areas: Areas, step: int) -> Mask:
    mask = np.zeros([-(-side // step) for side in areas.partition.shape], bool)
    for (rows, columns), numbers in areas.partition:
        some = areas.is_street[numbers[-rows.start % step :: step, -columns.start % step :: step]]
        top, left = -(-rows.start // step), -(-columns.start // step)
        mask[top : top + len(some), left : left + some.shape[1]] = some
    return mask


def _half_width(mask: Mask) -> float:
    middles = thinned(mask)
    return float(np.median(cv2.distanceTransform(as_bytes(mask), cv2.DIST_L2, 3)[middles])) if middles.any() else 1


def _without_islands(mask: Mask, largest: float) -> Mask:
    _, parts, facts, _ = cv2.connectedComponentsWithStats(as_bytes(~mask), connectivity=4)
    return mask | (facts[:, cv2.CC_STAT_AREA] < largest).take(parts)


def _without_surround(mask: Mask) -> Mask:
    """Wide open ground that reaches the sheet's edge is no street. Streets end where they come out on it."""
    _, parts = cv2.connectedComponents(as_bytes(shrink(mask, square(centrelines.WIDEST))))
    outer = np.unique(np.concatenate((parts[0], parts[-1], parts[:, 0], parts[:, -1])))
    return mask & ~grow(np.isin(parts, outer[outer > 0]), square(centrelines.WIDEST))


def middle_lines(areas: Areas) -> list[Array]:
    """Each runs from a junction or an end to the next, in x + iy."""
    step = math.ceil(math.sqrt(math.prod(areas.partition.shape) / MOST_PIXELS))
    if not (mask := _mask(areas, step)).any() or mask.all():
        return []
    half = step * _half_width(mask)
    if (suited := round(half / USUAL_HALF_WIDTH)) > step:
        step, mask = suited, _mask(areas, suited)
    rim = centrelines.WIDEST  # so that streets run off the sheet, and do not fork at its edge
    mask = np.pad(_without_surround(_without_islands(mask, (ISLAND * half / step) ** 2)), rim, "edge")
    lines = centrelines.trace(mask, (slice(rim, -rim),) * 2, (-rim, -rim), STUB * half / step)
    paths = (centrelines.simplified(line.points, STRAY) for line in lines if len(line.points) > 1)
    return [(path * step + 0.5).clip(0, areas.partition.shape[::-1]) @ (1, 1j) for path in paths]
