"""What thinning makes of thick lines: forks at a square end, and two nodes with a stub between them at a crossing."""

from __future__ import annotations

import numpy as np

from ...method import Array
from ...steps.letters import chains
from .paths import Runs, unit
from .skeleton import degrees_of, ordered

FORK = 1.7  # half widths of its line that a dead end may be long, and yet only reach into a corner
STUB, SLANTING_STUB = 1.1, 3.2  # the same of its two nodes together: for any stub, and where all arms go on from it
ONWARD, ARM = 0.6, 12  # a cosine, and the pixels of an arm that tell its direction


class _Branches:
    """A skeleton's paths between nodes. Places are flat."""

    def __init__(self, links: Array, half_widths: Array) -> None:
        degrees = degrees_of(links, half_widths.size)
        self.places, starts = ordered(links, degrees == 2)
        self.runs = Runs(np.append(starts, len(self.places)))
        rows, columns = np.divmod(self.places, half_widths.shape[1])
        self.points, self.nodes = columns + 1j * rows, self.places[self.runs.ends]
        self.degrees, self.half_widths = degrees[self.nodes], half_widths.take(self.nodes)
        self.lengths = abs(np.diff(self.points[self.runs.ends]))[:, 0] * (self.nodes[:, 0] != self.nodes[:, 1])
        self.lengths = np.maximum(self.lengths, self.runs.sizes - 1)


def _without(links: Array, branches: _Branches, dropped: Array) -> Array:
    """`dropped` says it of each branch."""
    places, is_step = branches.places, branches.runs.for_each_point(dropped)
    is_step[branches.runs.lasts] = False
    steps = np.column_stack((places[is_step], places[np.flatnonzero(is_step) + 1]))
    own, gone = (np.sort(part, axis=1).astype(np.int64) @ (2**31, 1) for part in (links, steps))
    return links[~np.isin(own, gone)]


def without_forks(links: Array, half_widths: Array) -> Array:
    if not len(links):
        return links
    branches = _Branches(links, half_widths)
    is_branch = (branches.degrees.min(axis=1) == 1) & (branches.degrees.max(axis=1) > 2)
    return _without(links, branches, is_branch & (branches.lengths < FORK * branches.half_widths.max(axis=1)))


def without_stubs(links: Array, half_widths: Array) -> tuple[Array, dict[int, int]]:
    """Also, for each node of a stub, the place where its lines meet instead."""
    if not len(links):
        return links, {}
    branches = _Branches(links, half_widths)
    runs, points = branches.runs, branches.points
    inwards = np.minimum(ARM, runs.sizes - 1)[:, None] * (1, -1)
    headings = unit(points[runs.ends + inwards] - points[runs.ends])
    names, nodes = np.unique(branches.nodes, return_inverse=True)
    nodes = nodes.reshape(-1, 2)
    sums = np.bincount(nodes.ravel(), headings.real.ravel()) + 1j * np.bincount(nodes.ravel(), headings.imag.ravel())
    onward = -((sums[nodes] - headings) * headings.conj()).real / 2  # the mean cosine of the two other arms
    longest = np.where((onward > ONWARD).all(axis=1) & (branches.degrees == 3).all(axis=1), SLANTING_STUB, STUB)
    is_stub = (branches.degrees > 2).all(axis=1) & (branches.lengths < longest * branches.half_widths.sum(axis=1))
    groups = chains(len(names), *nodes[is_stub].T)
    is_stub &= np.bincount(groups)[groups[nodes[:, 0]]] <= 4  # more are a mesh, such as hatching
    moved = np.unique(nodes[is_stub])
    rows, columns = (np.bincount(groups, axis) / np.bincount(groups) for axis in np.divmod(names, half_widths.shape[1]))
    middles = (np.rint(rows) * half_widths.shape[1] + np.rint(columns)).astype(int)[groups[moved]]
    return _without(links, branches, is_stub), dict(zip(names[moved].tolist(), middles.tolist()))
