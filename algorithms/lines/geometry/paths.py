"""Many paths in one array. A sheet has millions, too many for an object each. Places are complex numbers, x + iy."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np
from scipy.spatial import cKDTree

from ...method import Array, Mask


def as_pairs(places: Array) -> Array:
    """With a last axis of x and y."""
    return np.stack((places.real, places.imag), axis=-1)


def tree_of(places: Array) -> cKDTree:
    return cKDTree(as_pairs(places), leafsize=24, balanced_tree=False, compact_nodes=False)


def lengths_of(steps: Array) -> Array:
    """As `abs`, which guards against overflow, and so takes five times as long."""
    return np.sqrt(steps.real**2 + steps.imag**2)


def norms_of(rows: Array) -> Array:
    """As `np.linalg.norm` along the last axis, which is slow if that is short."""
    return np.sqrt(np.einsum("...i,...i->...", rows, rows))


def angles_of(steps: Array) -> Array:
    """As `np.angle`, to within a hundredth of a degree and ten times as fast."""
    if not steps.size:
        return steps.real
    x, y = (np.ascontiguousarray(part, np.float32).reshape(1, -1) for part in (steps.real, steps.imag))
    return np.copysign(cv2.phase(x, abs(y)), y).reshape(steps.shape)


def unit(steps: Array) -> Array:
    """Of length 1, or 0 for no step."""
    return steps * (1 / np.maximum(lengths_of(steps), 1e-6))


def best_of_each(groups: Array, costs: Array) -> Array:
    """The index of the least cost in each group that occurs."""
    order = np.lexsort((costs, groups))
    return order[np.flatnonzero(np.diff(groups[order], prepend=-1))]


@dataclass(frozen=True)
class Runs:
    """How an array falls into paths: path i is `bounds[i]` up to `bounds[i + 1]`, and is never empty."""

    bounds: Array

    @classmethod
    def sized(cls, sizes: Array) -> Runs:
        return cls(np.concatenate(([0], np.cumsum(sizes, dtype=int))))

    def __len__(self) -> int:
        return len(self.bounds) - 1

    @property
    def firsts(self) -> Array:
        return self.bounds[:-1]

    @property
    def lasts(self) -> Array:
        return self.bounds[1:] - 1

    @property
    def ends(self) -> Array:
        """(paths, 2). Wherever ends are numbered, path i has 2i and 2i + 1."""
        return np.column_stack((self.firsts, self.lasts))

    @cached_property
    def sizes(self) -> Array:
        return np.diff(self.bounds)

    def for_each_point(self, values: Array) -> Array:
        return np.repeat(values, self.sizes, axis=0)

    def owners(self) -> Array:
        return self.for_each_point(np.arange(len(self), dtype=np.int32))

    def owners_of(self, indices: Array) -> Array:
        return np.searchsorted(self.bounds, indices, "right") - 1

    def room(self) -> tuple[Array, Array]:
        """How many points of its path come before each point, and how many after."""
        before = np.arange(self.bounds[-1]) - self.for_each_point(self.firsts)
        return before, self.for_each_point(self.sizes) - 1 - before

    def total(self, values: Array) -> Array:
        kind = np.result_type(values, np.float32)
        if not len(self):
            return np.zeros((0, *values.shape[1:]), kind)
        return np.add.reduceat(values, self.firsts, dtype=kind)

    def span(self, values: Array) -> tuple[Array, Array]:
        if not len(self):
            return values, values
        return np.minimum.reduceat(values, self.firsts), np.maximum.reduceat(values, self.firsts)

    def gathered(self, paths: Array, backwards: Mask | None = None) -> tuple[Runs, Array]:
        """Those paths in that order, and the old index of each of their points."""
        runs = Runs.sized(self.sizes[paths])
        backwards = np.zeros(len(paths), bool) if backwards is None else backwards
        strides = np.where(backwards, -1, 1).astype(np.int8)
        starts = np.where(backwards, self.lasts[paths], self.firsts[paths])
        stops = starts + strides * (runs.sizes - 1)
        indices = runs.for_each_point(strides).astype(np.int32)
        indices[runs.firsts] = starts - np.concatenate(([0], stops[:-1]))[: len(paths)]
        return runs, np.cumsum(indices, dtype=np.int32, out=indices)

    def broken(self, kept: Mask, breaks: Mask | None = None) -> tuple[Runs, Array]:
        """The stretches of `kept` points, parted before each of `breaks`, and the old index of each point."""
        starts = kept.copy()
        starts[1:] &= ~kept[:-1]
        starts[self.firsts] = True
        if breaks is not None:
            starts |= breaks
        indices = np.flatnonzero(kept)
        return Runs(np.append(np.flatnonzero(starts[indices]), len(indices))), indices


def running_sums(values: Array) -> Array:
    """Of all values before each, and lastly of all."""
    sums = np.zeros((len(values) + 1, *values.shape[1:]), np.result_type(values, float))
    np.cumsum(values, axis=0, dtype=sums.dtype, out=sums[1:])
    return sums


def window_sums(values: Array, before: Array, after: Array) -> Array:
    """For each value, its sum with so many before and after it."""
    sums, here = running_sums(values), np.arange(len(values))
    return sums.take(here + after + 1, axis=0) - sums.take(here - before, axis=0)


def smoothed(points: Array, runs: Runs, reach: int) -> Array:
    """The window narrows towards a path's ends, which so stay in place."""
    room = np.minimum(np.minimum(*runs.room()), reach)
    return window_sums(points, room, room) / (2 * room + 1)
