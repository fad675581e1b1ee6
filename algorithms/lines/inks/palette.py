"""A sheet's few inks, as the peaks of the density of its lines' hues.

Rodriguez and Laio, "Clustering by fast search and find of density peaks", 2014.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ...method import Array
from ..lines import Lines, hues_of
from ..strokes.pens import DARKEST_GROUND

CELL, MOST_CELLS = 0.015, 2500  # of hue
BANDWIDTH = 0.028
APART, VALLEY = 0.085, 0.8  # the least distance to a higher peak, and the density between them as a share of the lower
RAREST = 0.006  # share of all lines that an ink has at least
TRUSTED = 150  # points, from which a line's hue counts in full
HIGHEST = 0.15  # share of the lines that shows an ink's true depth, or the bare paper


@dataclass(frozen=True)
class Inks:
    """The commonest first."""

    cells: Array  # hues that occur
    members: Array  # the ink of each cell
    hues: Array
    depths: Array  # how much of its hue each absorbs
    paper: Array  # RGB

    def __len__(self) -> int:
        return len(self.hues)

    @property
    def colours(self) -> Array:
        """RGB bytes, as printed on the bare paper."""
        absorbed = self.hues * self.depths[:, None] * np.maximum(self.paper, DARKEST_GROUND)
        return (self.paper - absorbed).round().clip(0, 255).astype(np.uint8)

    def of(self, hues: Array) -> Array:
        return self.members[cKDTree(self.cells).query(hues)[1]]

    def distances(self, colour: Array, ground: Array | None = None) -> Array:
        """Of each ink from that which gives `colour` on `ground`, or else on the paper."""
        ground = self.paper if ground is None else ground
        return np.linalg.norm(self.hues - hues_of((ground - colour) / np.maximum(ground, DARKEST_GROUND)), axis=1)


def _density(places: Array, cells: Array, weights: Array) -> Array:
    return np.exp(-cdist(places, cells, "sqeuclidean") / (2 * BANDWIDTH**2)) @ weights


def _members(cells: Array, weights: Array, count: int | None) -> Array:
    """For each cell, that of its ink's peak."""
    density = _density(cells, cells, weights)
    ranks = np.argsort(np.argsort(-density, kind="stable"))
    distances = np.where(ranks < ranks[:, None], cdist(cells, cells), np.inf)
    parents, apart = distances.argmin(axis=1), distances.min(axis=1)
    ways = [_density(cells + share * (cells[parents] - cells), cells, weights) for share in (0.25, 0.5, 0.75)]
    is_peak = (apart > APART) & (np.min(ways, axis=0) < VALLEY * density)
    masses = weights.copy()
    for cell in np.argsort(-ranks)[:-1]:
        is_peak[cell] &= masses[cell] > RAREST * weights.sum()
        masses[parents[cell]] += 0 if is_peak[cell] else masses[cell]
    is_peak[ranks == 0] = True
    if count is not None:
        order = np.lexsort((-apart * np.sqrt(masses), ~is_peak))
        is_peak = np.isin(np.arange(len(cells)), order[:count])
    members = np.arange(len(cells))
    for cell in np.argsort(ranks):
        members[cell] = cell if is_peak[cell] else members[parents[cell]]
    return members


def _highest(values: Array, weights: Array) -> Array:
    """The indices of the highest values, up to the share HIGHEST of the weights."""
    order = np.argsort(-values, kind="stable")
    return order[: 1 + np.searchsorted(np.cumsum(weights[order]), HIGHEST * weights.sum())]


def _paper(lines: Lines) -> Array:
    """Tints are darker."""
    lightest = _highest(lines.grounds.sum(axis=1), lines.seen)
    return np.average(lines.grounds[lightest], axis=0, weights=lines.seen[lightest])


def _depth(peaks: Array, seen: Array) -> float:
    """That of an ink's bold lines: thin ones blend with the paper."""
    boldest = _highest(peaks, seen)
    return float(np.average(peaks[boldest], weights=seen[boldest]))


def find_inks(lines: Lines, count: int | None = None) -> Inks:
    """`count` inks, as far as there are so many hues, or else as many as stand out. Each line has been seen."""
    weights, size = lines.seen * np.minimum(1, lines.seen / TRUSTED), CELL
    while len(squares := np.unique((lines.hues / size).round(), axis=0)) > MOST_CELLS:
        size *= 1.5
    owners = cKDTree(squares * size).query(lines.hues)[1]
    occurring, owners = np.unique(owners, return_inverse=True)
    cells, weights = squares[occurring] * size, np.bincount(owners, weights)
    members = np.unique(_members(cells, weights, count), return_inverse=True)[1]
    members = np.argsort(np.argsort(-np.bincount(members, weights), kind="stable"))[members]
    numbers = range(members.max() + 1)
    hues = hues_of(np.array([weights[members == ink] @ cells[members == ink] for ink in numbers]))
    depths = [_depth(lines.peaks[own], lines.seen[own]) for own in (members[owners] == ink for ink in numbers)]
    return Inks(cells, members, hues, np.array(depths), _paper(lines))
