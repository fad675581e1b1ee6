"""A mask's skeleton as lines from each end or junction to the next."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import cv2
import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import depth_first_order
from skimage.morphology import skeletonize

from ..method import Array, Box, Mask, Shape
from ..steps.letters import chains
from ..steps.morphology import as_bytes, shrink, square

WIDEST = 24  # half of the widest stroke; a wider area is traced as a ring
MARGIN = 3 * WIDEST
STEPS = ((0, 1), (1, 0), (1, 1), (1, -1))


@dataclass
class Line:
    points: Array  # whole pixels: x, y
    length: float
    area: float  # its length times its width
    cut: tuple[bool, bool] = (False, False)  # whether each end goes on in another tile

    def end(self, side: int) -> tuple[int, int]:
        return int(self.points[side, 0]), int(self.points[side, 1])

    def simplified(self, tolerance: float) -> Array:
        if self.end(0) != self.end(-1):
            return cv2.approxPolyDP(self.points, tolerance, False)[:, 0]
        middle = len(self.points) // 2  # in halves, since OpenCV drops the end of a ring
        first, second = (
            cv2.approxPolyDP(h, tolerance, False) for h in (self.points[: middle + 1], self.points[middle:])
        )
        return np.concatenate((first[:, 0], second[1:, 0]))


class Packed:
    """Finished lines in three arrays: a sheet has millions, too many for an object each."""

    def __init__(self, lines: Sequence[Line], tolerance: float) -> None:
        paths = [line.simplified(tolerance) for line in lines]
        self._points = np.concatenate([np.empty((0, 2), np.int32), *paths])
        self._stops = np.cumsum([0, *map(len, paths)])
        self._widths = np.array([line.area / line.length for line in lines])

    def __len__(self) -> int:
        return len(self._widths)

    def __iter__(self) -> Iterator[Shape]:
        for start, stop, width in zip(self._stops, self._stops[1:], self._widths):
            yield Shape(self._points[start:stop] + 0.5, {"width": round(float(width), 1)})


def _links(skeleton: Mask) -> Array:
    """(n, 2) flat places of neighbouring pixels. A diagonal never cuts a corner that is set."""
    padded, (rows, columns), found = np.pad(skeleton, 1), skeleton.shape, []

    def moved(down: int, right: int) -> Mask:
        return padded[1 + down : 1 + down + rows, 1 + right : 1 + right + columns]

    for down, right in STEPS:
        linked = skeleton & moved(down, right)
        first = np.flatnonzero(linked & ~moved(down, 0) & ~moved(0, right) if down and right else linked)
        found.append(np.column_stack((first, first + down * columns + right)))
    return np.concatenate(found)


def _paths(links: Array, passes: Mask) -> tuple[Array, Array, Array]:
    """Nodes' places, the links between nodes, and each node's path. Each link gets a junction of its own."""
    names = np.where(passes[links], links, len(passes) + np.arange(links.size).reshape(links.shape))
    _, first, nodes = np.unique(names, return_index=True, return_inverse=True)
    nodes = nodes.reshape(links.shape)
    return links.ravel()[first], nodes, chains(len(first), *nodes.T)


def _pruned(links: Array, shape: tuple[int, ...], shortest: float) -> Array:
    """Without loose pieces and dead ends shorter than `shortest`."""
    degrees = np.bincount(links.ravel(), minlength=shape[0] * shape[1])
    _, nodes, groups = _paths(links, degrees == 2)
    path, (y, x) = groups[nodes[:, 0]], np.divmod(links, shape[1])
    is_short = np.bincount(path, np.hypot(np.diff(x), np.diff(y))[:, 0]) < shortest
    return links[~(is_short & (np.bincount(path, (degrees[links] == 1).any(axis=1)) > 0))[path]]


def _walk(count: int, nodes: Array, heads: Array) -> Array:
    """All nodes, path by path from its head. A ladder of extra nodes leads from each head to the next."""
    rungs = count + np.arange(len(heads))
    rows, columns = np.concatenate((nodes[:, 0], rungs, rungs[:-1])), np.concatenate((nodes[:, 1], heads, rungs[1:]))
    graph = coo_matrix((np.ones(len(rows)), (rows, columns)), (count + len(heads),) * 2)
    order = depth_first_order(graph, count, directed=False, return_predecessors=False)
    return order[order < count]


def trace(mask: Mask, core: Box, origin: tuple[int, int], shortest: float) -> list[Line]:
    """Lines that stop at junctions and where they leave the core. `origin` is the x and y of the mask in the map."""
    mask, owned = mask & ~shrink(mask, square(WIDEST)), np.zeros_like(mask)
    owned[core] = True
    links = _links(np.asarray(skeletonize(mask), bool))
    links = _pruned(links, mask.shape, shortest) if len(links) else links
    goes_on = np.bincount(links.ravel(), minlength=mask.size) == 2
    links = links[owned.take(links[:, 0])]
    if not len(links):
        return []
    passes = goes_on & (np.bincount(links.ravel(), minlength=mask.size) == 2)
    places, nodes, groups = _paths(links, passes)
    by_ends = np.lexsort((passes[places], groups))
    order = _walk(len(places), nodes, by_ends[np.unique(groups[by_ends], return_index=True)[1]])
    places, starts = places[order], np.flatnonzero(np.diff(groups[order], prepend=-1))
    points = (np.column_stack(np.divmod(places, mask.shape[1])[::-1]) + origin).astype(np.int32)
    widths = 2 * cv2.distanceTransform(as_bytes(mask), cv2.DIST_L2, 5).take(places).clip(0, WIDEST) - 0.5
    lines = []
    for start, stop in zip(starts, (*starts[1:], len(places))):
        is_ring, path = passes[places[start]], points[start:stop]
        path = np.vstack((path, path[:1])) if is_ring else path
        length = float(np.hypot(*np.diff(path, axis=0).T).sum())
        first, last = (bool(goes_on[places[at]] and not is_ring) for at in (start, stop - 1))
        lines.append(Line(path.copy(), length, length * float(widths[start:stop].mean()), (first, last)))
    return lines


def merged(lines: list[Line]) -> list[Line]:
    """Join lines where tiles cut them."""
    ends = [(number, side) for number in range(len(lines)) for side in (0, -1)]
    meeting, used, whole = defaultdict(list), set(), []
    for number, side in (end for end in ends if lines[end[0]].cut[end[1]]):
        meeting[lines[number].end(side)].append((number, side))
    for number, side in sorted(ends, key=lambda end: len(meeting[lines[end[0]].end(end[1])]) == 2):
        parts, length, area = list[Array](), 0.0, 0.0
        while number not in used:
            used.add(number)
            line = lines[number]
            parts.append(line.points[:: 1 + 2 * side][len(parts) > 0 :])
            length, area = length + line.length, area + line.area
            if len(pair := meeting[line.end(-1 - side)]) == 2:
                number, side = pair[pair[0] == (number, -1 - side)]
        if parts:
            whole.append(Line(np.concatenate(parts), length, area))
    return whole
