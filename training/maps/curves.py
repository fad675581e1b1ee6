"""Paths as (n, 2) arrays of x and y."""

from __future__ import annotations

import math

import numpy as np

from ...algorithms.method import Array
from .dice import Dice


def heading(angle: float) -> Array:
    return np.array((math.cos(angle), math.sin(angle)))


def turned(points: Array, angle: float) -> Array:
    return points @ np.array((heading(angle), heading(angle + math.pi / 2)))


def box(centre: Array, width: float, height: float, angle: float = 0) -> Array:
    corners = np.array(((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))) * (width / 2, height / 2)
    return centre + turned(corners, angle)


def ellipse(centre: Array, radius: float, stretch: float = 1, corners: int = 20, angle: float = 0) -> Array:
    turns = np.linspace(0, 2 * math.pi, corners + 1) + angle
    return centre + np.column_stack((np.cos(turns) * stretch, np.sin(turns))) * radius


def rounded_box(centre: Array, width: float, height: float, radius: float, angle: float = 0) -> Array:
    radius = min(radius, width / 2, height / 2)
    turns = (np.linspace(0, math.pi / 2, 6) + np.arange(4)[:, None] * math.pi / 2).ravel()
    corners = np.repeat(((1, 1), (-1, 1), (-1, -1), (1, -1)), 6, axis=0) * (width / 2 - radius, height / 2 - radius)
    ring = corners + np.column_stack((np.cos(turns), np.sin(turns))) * radius
    return centre + turned(np.vstack((ring, ring[:1])), angle)


def blob(dice: Dice, centre: Array, radius: float, roughness: float = 0.3) -> Array:
    waves = np.arange(1, 25)[:, None]
    turns = np.linspace(0, 2 * math.pi, 90)
    sizes = dice.array.normal(0, roughness, waves.shape) / waves ** dice.uniform(0.9, 2.2)
    reach = radius * np.exp((sizes * np.cos(waves * turns + dice.array.uniform(0, 7, waves.shape))).sum(axis=0))
    return centre + np.column_stack((np.cos(turns), np.sin(turns))) * reach[:, None]


def wander(
    dice: Dice, through: Array, length: float, bend: float, wiggle: float = 0, angle: float | None = None
) -> Array:
    """A smooth curve; `wiggle` adds the meanders of a river."""
    step = 2.5 if wiggle else 7
    count = max(3, int(length / step))
    turns = (dice.angle() if angle is None else angle) + bend * dice.field((1, count), dice.uniform(50, 160) / step)[0]
    if wiggle:
        turns += wiggle * dice.field((1, count), dice.scale(1.2, 5))[0]
    points = np.cumsum(np.column_stack((np.cos(turns), np.sin(turns))) * step, axis=0)
    return points - points[count // 2] + through


def starting_at(path: Array, start: Array) -> Array:
    return path - path[0] + start


def cornered(dice: Dice, through: Array, length: float, turn: float, leg: float, angle: float = 0) -> Array:
    """Straight legs that meet at multiples of `turn`."""
    count = max(2, int(length / leg))
    turns = angle + turn * np.cumsum([dice.randrange(8), *dice.choices((-1, 1, 1, -1, 0), k=count)])
    legs = leg * dice.array.uniform(0.3, 1.7, (count + 1, 1))
    points = np.cumsum(np.column_stack((np.cos(turns), np.sin(turns))) * legs, axis=0)
    return points - points[count // 2] + through


def eased(path: Array, radius: float) -> Array:
    """With round corners."""
    points, _ = along(path, radius / 3)
    if len(points) < 8:
        return path
    return np.column_stack([np.convolve(axis, np.ones(6) / 6, "valid") for axis in points.T])


def along(path: Array, spacing: float) -> tuple[Array, Array]:
    """Evenly spaced points and their unit normals."""
    distance = np.concatenate(((0,), np.cumsum(np.hypot(*np.diff(path, axis=0).T))))
    stops = np.linspace(0, distance[-1], max(2, int(distance[-1] / spacing) + 1))
    points = np.column_stack([np.interp(stops, distance, axis) for axis in path.T])
    tangents = np.gradient(points, axis=0)
    return points, tangents[:, ::-1] * (-1, 1) / (np.hypot(*tangents.T)[:, None] + 1e-9)


def beside(path: Array, distance: float) -> Array:
    points, normals = along(path, 5)
    return points + normals * distance
