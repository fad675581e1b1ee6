"""Generated land, with streams in its valleys."""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np
from scipy.ndimage import distance_transform_edt
from scipy.spatial import cKDTree

from ...algorithms.method import Array
from ..maps import curves
from ..maps.dice import Dice

CELL = 3  # map units
MARGIN = 90  # map units beyond the sheet, where the valleys go on
SHORTEST_VALLEY = 12  # points


@dataclass(frozen=True)
class Land:
    heights: Array  # for each CELL, with x down the rows. The usual slope is 1 to a map unit.
    streams: list[Array]  # each from its mouth upwards, the main ones first


def _evenly_steep(heights: Array) -> Array:
    return (heights - heights.min()) / (np.hypot(*np.gradient(heights)).mean() / CELL)


def _blurred(values: Array, cells: float) -> Array:
    return cv2.GaussianBlur(values.astype(np.float32), (0, 0), cells)


def _valleys(dice: Dice, side: float) -> tuple[list[Array], Array]:
    """Their paths, and the height of the bed at all their points."""
    wiggle, apart = dice.scale(0.1, 0.5), dice.scale(32, 120)
    paths = [curves.wander(dice, dice.array.uniform(0.1, 0.9, 2) * side, 2.2 * side, 0.35, wiggle)]
    beds = [np.arange(len(paths[0])) * dice.scale(0.03, 0.5)]
    taken = cKDTree(paths[0])
    for _ in range(int(2 * (side / apart) ** 2) + 6):
        parent = int(len(paths) * dice.random() ** 1.5)
        at = dice.randrange(3, len(paths[parent]) - 3)
        upstream = np.subtract(*paths[parent][[at + 2, at - 3]]) @ (1, 1j)
        angle = np.angle(upstream) + dice.choice((-1, 1)) * dice.uniform(0.7, 1.4)
        length = dice.scale(1.2 * apart, side)
        path = curves.starting_at(curves.wander(dice, np.zeros(2), length, 0.25, wiggle, angle), paths[parent][at])
        along = np.arange(len(path)) * length / len(path)
        is_free = taken.query(path, distance_upper_bound=apart)[0] >= np.minimum(apart, 0.45 * along) - 1
        is_free &= (abs(path - side / 2) < side / 2 + MARGIN).all(axis=1)
        if (count := np.append(is_free, False).argmin()) >= SHORTEST_VALLEY:
            paths.append(path[:count])
            taken = cKDTree(np.vstack(paths), balanced_tree=False)
            beds.append(beds[parent][at] + along[:count] * min(0.6, dice.scale(0.6, 1.6) * apart / along[count - 1]))
    return paths, np.concatenate(beds)


def _dissected(dice: Dice, side: float, shape: tuple[int, int]) -> Land:
    """The ground rises with the distance from the nearest valley. Valleys are sharp, and ridges round."""
    paths, beds = _valleys(dice, side)
    rim = MARGIN // CELL
    cells = np.rint(np.vstack(paths) / CELL).astype(int) + rim
    is_inside = ((cells >= 0) & (cells < shape[0] + 2 * rim)).all(axis=1)
    bed = np.full(np.add(shape, 2 * rim), np.nan)
    bed[tuple(cells[is_inside].T)] = beds[is_inside]
    distances, nearest = distance_transform_edt(np.isnan(bed), return_indices=True)
    floor = dice.choice((0, 0, dice.scale(1, 8))) * (1 + 0.5 * dice.field(bed.shape, 50))
    rise = CELL * (distances - floor).clip(0) ** dice.uniform(0.8, 1.1)
    rise, bed = _blurred(rise, dice.scale(0.5, 2.5)), bed[tuple(nearest)]
    far = np.tanh(distances / 5)
    heights = bed + far * (_blurred(bed, 6) - bed) + rise + far * (_blurred(rise, dice.scale(1.5, 5)) - rise)
    heights += rise * (np.exp(dice.uniform(0.1, 0.45) * dice.field(bed.shape, 45)) - 1)
    heights += far * dice.scale(1, 9) * dice.relief(bed.shape, dice.scale(10, 30), dice.uniform(0.25, 0.5))
    return Land(_evenly_steep(_blurred(heights, 0.7)[rim:-rim, rim:-rim]), paths)


def land(dice: Dice, side: float, is_smooth: bool) -> Land:
    """`is_smooth` is the land of a small-scale map or a textbook."""
    shape = (int(side / CELL) + 2,) * 2
    if is_smooth:
        return Land(_evenly_steep(dice.relief(shape, dice.scale(70, 200), dice.uniform(0.1, 0.25))), [])
    if dice.chance(0.75):
        return _dissected(dice, side, shape)
    heights = dice.relief(shape, dice.scale(35, 120), dice.uniform(0.25, 0.5))
    if dice.chance(0.6):  # sharp valleys
        heights += dice.uniform(0.5, 2) * _blurred(abs(dice.relief(shape, 70)), dice.scale(0.6, 3))
    return Land(_evenly_steep(heights), [])
