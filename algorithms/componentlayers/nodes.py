"""The last layer: the graph of its end points and junctions, whose dense parts are letters."""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np
from scipy.spatial import cKDTree

from ..method import Array, Mask
from ..steps.components import Components
from ..steps.letters import chains
from ..steps.morphology import as_bytes, spread, square

NEIGHBOURS = 8


@dataclass(frozen=True)
class Graph:
    places: Array  # row, column
    first: Array
    second: Array
    weights: Array

    @classmethod
    def of(cls, skeleton: Mask, reach: float) -> Graph:
        """w = (1 - 1 / (N(a) + N(b))) / d, and 0 between end points. Edges longer than `reach` are left out."""
        around = cv2.boxFilter(as_bytes(skeleton), -1, (3, 3), normalize=False, borderType=cv2.BORDER_CONSTANT)
        is_node = skeleton & ((around == 2) | (around > 3))
        places, degrees = np.argwhere(is_node), around[is_node] - 1.0
        distances, others = cKDTree(places).query(places, NEIGHBOURS + 1, distance_upper_bound=reach)
        first, column = np.nonzero(np.isfinite(distances) & (distances > 0))
        second = others[first, column]
        both = degrees[first] + degrees[second]
        return cls(places, first, second, np.where(both > 2, (1 - 1 / both) / distances[first, column], 0))

    def partitions(self, threshold: float) -> Array:
        kept = self.weights >= threshold
        return chains(len(self.places), self.first[kept], self.second[kept])


def knee(weights: Array) -> float:
    """Where the lengths that the weights stand for, 1 / w, turn to rise steeply: farthest below their chord."""
    curve = np.sort(1 / weights[weights > 0])
    return 1 / float(curve[(np.linspace(curve[0], curve[-1], len(curve)) - curve).argmax()]) if len(curve) else 1


def knots(skeleton: Mask, graph: Graph, threshold: float, longest: float) -> Mask:
    """The stretches of the skeleton, up to `longest` pixels, that run between nodes of one partition."""
    partition = np.zeros(skeleton.shape, np.float32)
    groups = graph.partitions(threshold)
    partition[tuple(graph.places.T)] = groups + 1
    is_node = partition > 0
    branches = Components.of(skeleton & ~is_node)
    touching = cv2.dilate(partition, square(1))
    ends = (branches.labels > 0) & (touching > 0)
    labels, touched = branches.labels[ends], touching[ends].astype(float)
    highest = np.zeros(len(branches.areas))
    highest[labels] = touched
    strays = np.bincount(labels, touched != highest[labels], len(highest))
    kept = branches.mask((highest > 0) & (strays == 0) & (branches.areas <= longest))
    return spread(kept, kept | is_node, 2)
