"""A mask's skeleton as lines from each end or junction to the next."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass

import cv2
import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import depth_first_order
from skimage.morphology import skeletonize

from .letters import chains
from .method import Array, Box, Mask, Shape
from .morphology import as_bytes, shrink, square

WIDEST = 24  # half of the widest stroke; a wider area is traced by its outline
MARGIN = 3 * WIDEST
STEPS = ((0, 1), (1, 0), (1, 1), (1, -1))


@dataclass
class Line:
    points: Array  # whole pixels: x, y
    length: float
    area: float  # its length times its width

    def end(self, index: int) -> tuple[int, int]:
        return int(self.points[index, 0]), int(self.points[index, 1])


def _links(skeleton: Mask, core: Box) -> Array:
    """(n, 2) flat places of neighbouring pixels, the first in the core. A diagonal never cuts a corner that is set."""
    padded, (rows, columns) = np.pad(skeleton, 1), skeleton.shape

    def moved(down: int, right: int) -> Mask:
        return padded[1 + down : 1 + down + rows, 1 + right : 1 + right + columns]

    owned, found = np.zeros_like(skeleton), []
    owned[core] = skeleton[core]
    for down, right in STEPS:
        linked = owned & moved(down, right)
        first = np.flatnonzero(linked & ~moved(down, 0) & ~moved(0, right) if down and right else linked)
        found.append(np.column_stack((first, first + down * columns + right)))
    return np.concatenate(found)


def trace(mask: Mask, core: Box, origin: tuple[int, int]) -> list[Line]:
    """Lines that stop at junctions and where they leave the core. `origin` is the x and y of the mask in the map."""
    mask = mask & ~shrink(mask, square(WIDEST))
    skeleton = np.asarray(skeletonize(mask), bool)
    links = _links(skeleton, core)
    if not len(links):
        return []
    everywhere = np.bincount(_links(skeleton, (slice(None), slice(None))).ravel(), minlength=mask.size)
    passes = (np.bincount(links.ravel(), minlength=mask.size) == 2) & (everywhere == 2)
    # Each link gets a junction of its own, so that what remains is plain paths and rings.
    names = np.where(passes[links], links, mask.size + np.arange(links.size).reshape(links.shape))
    _, first, nodes = np.unique(names, return_index=True, return_inverse=True)
    places, (a, b) = links.ravel()[first], nodes.reshape(links.shape).T
    groups = chains(len(places), a, b)
    by_ends = np.lexsort((passes[places], groups))
    heads = by_ends[np.unique(groups[by_ends], return_index=True)[1]]
    order = _walk(len(places), a, b, heads)
    points = np.column_stack(np.divmod(places[order], mask.shape[1])[::-1])
    widths = 2 * cv2.distanceTransform(as_bytes(mask), cv2.DIST_L2, 5).take(places[order]).clip(0, WIDEST) - 0.5
    cuts, lines = np.flatnonzero(np.diff(groups[order])) + 1, []
    for path, width, head in zip(np.split(points + origin, cuts), np.split(widths, cuts), order[np.append(0, cuts)]):
        path = np.vstack((path, path[:1])) if passes[places[head]] else path
        length = float(np.hypot(*np.diff(path, axis=0).T).sum())
        lines.append(Line(path.astype(np.int32), length, length * float(width.mean())))
    return lines


def _walk(count: int, first: Array, second: Array, heads: Array) -> Array:
    """All nodes, path by path from its head. A ladder of extra nodes leads from each head to the next."""
    rungs = count + np.arange(len(heads))
    rows, columns = np.concatenate((first, rungs, rungs[:-1])), np.concatenate((second, heads, rungs[1:]))
    graph = coo_matrix((np.ones(len(rows)), (rows, columns)), (count + len(heads),) * 2)
    order = depth_first_order(graph, count, directed=False, return_predecessors=False)
    return order[order < count]


def _by_end(lines: list[Line]) -> dict[tuple[int, int], list[tuple[int, int]]]:
    meeting = defaultdict(list)
    for number, line in enumerate(lines):
        for side in (0, -1):
            meeting[line.end(side)].append((number, side))
    return meeting


def merged(lines: list[Line]) -> list[Line]:
    """Join lines wherever exactly two meet."""
    meeting, used, whole = _by_end(lines), set(), []
    starts = [end for ends in meeting.values() if len(ends) != 2 for end in ends] + [(n, 0) for n in range(len(lines))]
    for number, side in starts:
        parts, length, area = list[Array](), 0.0, 0.0
        while number not in used:
            used.add(number)
            line = lines[number]
            parts.append(line.points[:: 1 + 2 * side][len(parts) > 0 :])
            length, area = length + line.length, area + line.area
            if len(ends := meeting[line.end(-1 - side)]) == 2:
                number, side = ends[ends[0] == (number, -1 - side)]
        if parts:
            whole.append(Line(np.concatenate(parts), length, area))
    return whole


def finished(pieces: list[Line], shortest: float, tolerance: float, check: Callable[[], None]) -> list[Shape]:
    lines = merged(pieces)
    check()
    meeting = _by_end(lines)
    lines = merged([n for n in lines if n.length >= shortest or all(len(meeting[n.end(side)]) > 2 for side in (0, -1))])
    shapes = []
    for line in sorted(lines, key=lambda found: min(found.end(0), found.end(-1))[::-1]):
        check()
        # In halves, since OpenCV drops the end of a ring.
        halves = line.points[: len(line.points) // 2 + 1], line.points[len(line.points) // 2 :]
        parts = [
            cv2.approxPolyDP(h, tolerance, False)[:, 0]
            for h in (halves if line.end(0) == line.end(-1) else (line.points,))
        ]
        points = np.concatenate([parts[0], *(part[1:] for part in parts[1:])])
        shapes.append(Shape(points + 0.5, {"width": round(line.area / line.length, 1)}))
    return shapes
