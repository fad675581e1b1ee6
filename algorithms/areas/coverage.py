"""Polygons that share their sides exactly. GEOS makes them of the arcs, so they are valid even where two arcs cross."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..lines.geometry.paths import Runs, best_of_each, lengths_of
from ..method import Array
from ..steps.letters import chains, members
from . import geos
from .arcs import NONE, Arcs
from .geos import Face

SLIVER, THIN = 6, 1  # pixels: the area of a face that a crossing has left, and twice that over its perimeter


@dataclass(frozen=True)
class _Steps:
    """From each vertex to the next, with a face on the side to which `1j * step` points."""

    starts: Array
    stops: Array
    faces: Array

    @classmethod
    def along(cls, points: Array, runs: Runs, faces: Array, is_backwards: Array) -> _Steps:
        starts = np.delete(np.arange(len(points)), runs.lasts)
        turned, faces = (np.repeat(values, runs.sizes - 1) for values in (is_backwards, faces))
        return cls(points[starts + turned], points[starts + ~turned], faces)

    @classmethod
    def round(cls, faces: list[Face]) -> _Steps:
        points, counts = (
            np.concatenate([ring for face in faces for ring in face]),
            Runs.sized(np.array(list(map(len, faces)))),
        )
        runs, is_hole = Runs.sized(np.array([len(ring) for face in faces for ring in face])), counts.room()[0] > 0
        local = points - runs.for_each_point(points[runs.firsts])
        turns = runs.total((local.conj() * np.roll(local, -1)).imag)
        return cls.along(points, runs, counts.owners(), (turns < 0) != is_hole)

    def faces_of(self, starts: Array, stops: Array) -> Array:
        """Those of the same steps among these, or -1."""
        keys, wanted = self.starts + np.pi * self.stops, starts + np.pi * stops
        order = np.argsort(keys)
        found = order[np.searchsorted(keys[order], wanted).clip(0, len(keys) - 1)]
        return np.where(keys[found] == wanted, self.faces[found], -1)


def _areas_of(steps: _Steps, arcs: Arcs) -> Array:
    """For each face, the area that most of its outline belongs to."""
    forwards = np.zeros(len(arcs.runs), bool)
    sides = (_Steps.along(arcs.points, arcs.runs, arcs.areas[:, side], forwards ^ bool(side)) for side in (0, 1))
    named = np.maximum(*(side.faces_of(steps.starts, steps.stops) for side in sides))
    span = int(arcs.areas.max()) + 1
    codes, inverse = np.unique(steps.faces.astype(np.int64) * span + named.clip(NONE), return_inverse=True)
    votes = np.bincount(inverse, lengths_of(steps.stops - steps.starts) * (named >= 0))
    return codes[best_of_each(codes // span, -votes)] % span


def coverage(arcs: Arcs) -> list[tuple[int, Face]]:
    """Each polygon, with the number of its area. An area has two only if a neck of it was cut."""
    if not len(arcs.runs) or not (faces := geos.polygonized(arcs.points, arcs.runs)):
        return []
    steps = _Steps.round(faces)
    areas, lengths = _areas_of(steps, arcs), lengths_of(steps.stops - steps.starts)
    sizes = np.bincount(steps.faces, (steps.starts.conj() * steps.stops).imag) / 2
    is_sliver = (sizes < SLIVER) | (2 * sizes < THIN * np.bincount(steps.faces, lengths))
    own = np.flatnonzero(is_sliver[steps.faces])
    hosts = steps.faces_of(steps.stops[own], steps.starts[own])
    own, hosts = (part[(hosts >= 0) & (is_sliver | (areas != NONE))[hosts]] for part in (own, hosts))
    best = best_of_each(steps.faces[own], is_sliver[hosts] * 1e6 - lengths[own])
    found = []
    for group in members(chains(len(faces), steps.faces[own[best]], hosts[best])):
        if not is_sliver[host := group[sizes[group].argmax()]] and areas[host] != NONE:
            whole = geos.united([faces[face] for face in group]) if len(group) > 1 else [faces[host]]
            found += [(int(areas[host]), face) for face in whole]
    return sorted(found, key=lambda pair: (pair[1][0].imag.min(), pair[1][0].real.min()))
