"""The borders of a partition as arcs: paths along the pixels' sides, from each node to the next."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ..lines.geometry.paths import Runs
from ..lines.geometry.skeleton import degrees_of, ordered
from ..lines.lines import Mapper
from ..method import Array
from .partition import Partition

NONE = 0  # the number of all that is no area, and of what lies beyond the sheet


@dataclass(frozen=True)
class Arcs:
    """Two areas share each. A ring ends on its first point."""

    points: Array  # x + iy
    runs: Runs
    areas: Array  # (arcs, 2): on the side to which `1j * step` points, and on the other


def _framed(partition: Partition, index: int) -> Array:
    """A district's numbers, after the row above and the column before. Past the sheet's edge comes NONE."""
    (rows, columns), (height, width) = partition.districts[index].box, partition.shape
    framed = np.pad(partition.of_district(index), 1)
    if rows.start:
        framed[0, 1:-1] = partition.of_district(index - partition.across)[-1]
    if columns.start:
        framed[1:-1, 0] = partition.of_district(index - 1)[:, -1]
    framed[-1] = NONE if rows.stop == height else framed[-2]
    framed[:, -1] = NONE if columns.stop == width else framed[:, -2]
    return framed


def _in_district(partition: Partition, index: int) -> Arcs:
    framed, box = _framed(partition, index), partition.districts[index].box
    corners = np.arange((len(framed) - 1) * (framed.shape[1] - 1), dtype=np.int32).reshape(len(framed) - 1, -1)
    level, upright = (
        corners[:, :-1][framed[1:, 1:-1] != framed[:-1, 1:-1]],
        corners[:-1][framed[1:-1, 1:] != framed[1:-1, :-1]],
    )
    links = np.concatenate(
        (np.column_stack((level, level + 1)), np.column_stack((upright, upright + corners.shape[1])))
    )
    passes = degrees_of(links, corners.size) == 2
    passes[corners[[0, -1]]] = passes[corners[:, [0, -1]]] = False  # the next district may add a way there
    places, starts = ordered(links, passes)
    stops = np.append(starts[1:], len(places))[: len(starts)]
    is_ring = passes[places[starts]]
    places, runs = np.insert(places, stops[is_ring], places[starts[is_ring]]), Runs.sized(stops - starts + is_ring)
    rows, columns = np.divmod(places, corners.shape[1])
    points = (columns + 1j * rows).astype(np.complex64)
    steps = points[runs.firsts + 1] - points[runs.firsts]
    pixels = (points[runs.firsts] + steps / 2 + (1 + 1j))[:, None] + steps[:, None] * (0.5j, -0.5j)
    areas = framed[pixels.imag.astype(int), pixels.real.astype(int)]
    return Arcs(points + np.complex64(complex(box[1].start, box[0].start)), runs, areas)


def _sewn(arcs: Arcs) -> Arcs:
    """Wherever just two of them meet. In the graph that is walked, each arc is a link between two nodes of its own."""
    places, nodes = np.unique(arcs.points[arcs.runs.ends.ravel()], return_inverse=True)
    ends = len(places) + np.arange(len(nodes))
    links = np.concatenate((np.column_stack((nodes, ends)), ends.reshape(-1, 2)))
    order, starts = ordered(links, degrees_of(links, ends[-1] + 1) == 2)
    entered = np.flatnonzero(order >= len(places))[::2]
    parts, is_backwards = np.divmod(order[entered] - len(places), 2)
    runs, indices = arcs.runs.gathered(parts, is_backwards > 0)
    is_first = np.diff(np.searchsorted(starts, entered, "right"), prepend=0) > 0
    areas = np.where(is_backwards[:, None], arcs.areas[parts, ::-1], arcs.areas[parts])[is_first]
    sizes = np.add.reduceat(runs.sizes - ~is_first, np.flatnonzero(is_first))
    return Arcs(arcs.points[np.delete(indices, runs.firsts[~is_first])], Runs.sized(sizes), areas)


def arcs_of(partition: Partition, mapper: Mapper) -> Arcs:
    """It has an area."""
    parts: list[Arcs] = list(mapper(partial(_in_district, partition), range(len(partition.districts))))
    points, sizes, areas = map(np.concatenate, zip(*((part.points, part.runs.sizes, part.areas) for part in parts)))
    parts.clear()
    return _sewn(Arcs(points, Runs.sized(sizes), areas))
