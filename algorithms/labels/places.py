"""Things by where they lie. Places are complex numbers, x + iy."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..method import Array

NUDGE = 1e-5 + 3.7e-6j  # of a place that is asked for, so that a tie goes the same way anywhere on the map


def xy(places: Array) -> Array:
    return np.column_stack((places.real, places.imag))


class Places:
    """The `chosen` ones among `places`."""

    def __init__(self, places: Array, chosen: Array) -> None:
        self._tree, self._chosen = cKDTree(xy(places[chosen]), balanced_tree=False), np.append(chosen, -1)

    def nearest(self, places: Array, count: int) -> Array:
        """(places, count); -1 where there are no more."""
        return self._chosen[self._tree.query(xy(places + NUDGE), count)[1]]
