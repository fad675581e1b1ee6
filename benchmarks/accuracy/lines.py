"""Traced lines against true ones, and against marked points."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...algorithms.method import Array, Mask, Shape
from ...training.scans.labels import evenly
from .figures import Figures

REACH, FAITHFUL = 2, 0.9  # pixels from a true line; and the share of a feature that must follow one to count for it
ON_LINE, ON_NOTHING = 2.5, 1.5  # pixels within which a feature passes a point of a line, and one that lies on none


def _are_near(points: Array, others: Array, reach: float) -> Mask:
    return cKDTree(np.vstack((others, (-99, -99)))).query(points, distance_upper_bound=2 * reach)[0] <= reach


def _drawn(found: list[Shape], step: float) -> tuple[Array, Array]:
    """Points along all features, and whose each is."""
    paths = [evenly(shape.points, step) for shape in found]
    return np.vstack(paths), np.repeat(np.arange(len(paths)), list(map(len, paths)))


def of_lines(found: list[Shape], truth: list[dict[str, Any]], is_partial: bool = False) -> Figures:
    """Each true line has its `points`, and a contour its `elevation`. Partial truth lacks lines, and is less exact."""
    true, (drawn, owners) = [evenly(np.array(line["points"], float), 1) for line in truth], _drawn(found, 1)
    heights, sizes = np.array([shape.attributes["elevation"] for shape in found], float)[owners], np.bincount(owners)
    reach, longest, levels = REACH * (1 + is_partial), 0, np.zeros(3)
    for line, points in zip(truth, true):
        along = np.bincount(owners, _are_near(drawn, points, reach))
        longest += min(len(points), (along * (along >= FAITHFUL * sizes)).max())
        if "elevation" in line:
            is_right = _are_near(points, drawn[heights == line["elevation"]], reach)
            levels += (
                is_right.sum(),
                (_are_near(points, drawn[~np.isnan(heights)], reach) & ~is_right).sum(),
                len(points),
            )
    true_points = np.vstack(true)
    figures = {"R": 100 * _are_near(true_points, drawn, reach).mean(), "whole": 100 * longest / len(true_points)}
    if levels.any():
        figures.update(levelled=100 * levels[0] / levels[2], misled=100 * levels[1] / levels[2])
    return figures if is_partial else {**figures, "P": 100 * _are_near(drawn, true_points, reach).mean()}


def of_points(found: list[Shape], truth: list[dict[str, Any]]) -> Figures:
    """Each has its `point`, and the `kind` of line that it lies on, or none."""
    drawn, owners = _drawn(found, 0.5)
    distances, nearest = cKDTree(drawn).query([each["point"] for each in truth])
    fields, kinds = [found[owner].attributes for owner in owners[nearest]], np.array([each["kind"] for each in truth])
    is_on, is_line = distances <= np.maximum(ON_LINE, [each["width"] / 2 for each in fields]), kinds != "none"
    figures = {"found": (is_on[is_line].sum(), is_line.sum())}
    figures["stray"] = (distances[~is_line] <= ON_NOTHING).sum(), (~is_line).sum()
    for kind in ("contour", "water", "grid"):
        is_called, is_so = is_on & [each["kind"] == kind for each in fields], kinds == kind
        figures[kind] = 2 * (is_called & is_so).sum(), is_called.sum() + is_so.sum()
    return figures
