"""Arcs with straight sides: each vertex lies where the lines of all the sides that meet there cross."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import cv2
import numpy as np

from ..lines.geometry.paths import Runs, lengths_of, unit
from ..lines.lines import Mapper
from ..method import Array, Mask
from .arcs import Arcs

STRAY, STRAY_SHARE, FARTHEST = 1.3, 0.012, 2.5  # pixels that a side may leave its chord; more on a long one, up to that
TRIM = 2  # points at either end of a side, which its corner has pulled aside
BEVEL = 3.7  # pixels: a shorter side is only a blunt corner
MOST_MOVE, INERTIA = 3, 0.15  # pixels; the weight of a vertex's own place, where a side of 10 pixels has 1
ROUNDS = 3  # with more, a gentle curve would lose one vertex after another
BATCH = 4000  # arcs
GRID = 64  # places to a pixel, so that rounding in a CRS cannot swap two vertices


@dataclass(frozen=True)
class _Sides:
    counts: Array  # for each arc
    ends: Array  # (sides, 2)
    centres: Array
    headings: Array


def _turns(path: Array) -> Array:
    """The indices of its vertices, by Douglas and Peucker."""
    stops = [0, int(lengths_of(path - path[0]).argmax()), len(path) - 1] if path[0] == path[-1] else [0, len(path) - 1]
    found = [np.zeros(1, int)]
    for start, stop in zip(stops, stops[1:]):
        part = path[start : stop + 1]
        kept = cv2.approxPolyDP(part.view(np.float32).reshape(-1, 2), STRAY, False).view(np.complex64)[1:, 0]
        found.append(
            start + np.flatnonzero(np.isin(part, kept) if len(kept) > 40 else (part == kept[:, None]).any(axis=0))
        )
    return np.concatenate(found)


def _without_slight(points: Array, vertices: Array, is_end: Mask) -> Array:
    """Those that hardly leave the line between their neighbours. Of two such in a row, one goes at a time."""
    for _ in range(ROUNDS):
        before, here, after = (np.roll(points[vertices], shift) for shift in (1, 0, -1))
        allowed = (STRAY + STRAY_SHARE * lengths_of(after - before)).clip(0, FARTHEST)
        asides = abs(((here - before) * unit(after - before).conj()).imag) / allowed
        asides[is_end[vertices] | (before == after)] = np.inf
        goes = (asides < 1) & (asides <= np.roll(asides, 1)) & (asides < np.roll(asides, -1))
        vertices = vertices[~goes]
    return vertices


def _sides_of(arcs: Arcs, is_ring: Mask, chosen: Array) -> _Sides:
    runs, indices = arcs.runs.gathered(chosen)
    points, is_end = arcs.points[indices], np.zeros(len(indices), bool)
    for first, last in runs.ends[is_ring[chosen]].tolist():
        ring = points[first:last]  # it starts at a corner
        ring = np.roll(ring, -int(lengths_of(ring - ring.mean()).argmax()))
        points[first:last], points[last] = ring, ring[0]
    is_end[runs.ends] = True
    vertices = np.concatenate([first + _turns(points[first : last + 1]) for first, last in runs.ends.tolist()])
    vertices = _without_slight(points, vertices, is_end)
    owners = runs.owners_of(vertices)
    is_side = np.diff(owners) == 0
    starts, stops = vertices[:-1][is_side], vertices[1:][is_side]
    trims = np.minimum(TRIM, (stops - starts) // 4)
    spans = Runs.sized(stops + 1 - starts - 2 * trims)
    before, after = spans.room()
    inner = points[spans.for_each_point(starts + trims) + before].astype(complex)
    centres = spans.total(inner) / spans.sizes
    headings = unit(spans.total((inner - spans.for_each_point(centres)) * (before - after)))
    return _Sides(
        np.bincount(owners[1:][is_side], minlength=len(runs)), points[np.c_[starts, stops]], centres, headings
    )


def _without_bevels(vertices: Array, lengths: Array, may_go: Mask) -> Array:
    """For each vertex, the one that takes its place. No vertex loses two sides, so that no small shape shrinks away."""
    ranks = np.where(may_go & (lengths < BEVEL), lengths + np.arange(len(lengths)) / len(lengths) * 1e-3, np.inf)
    least = np.full(vertices.max() + 1, np.inf)
    np.minimum.at(least, vertices.ravel(), ranks.repeat(2))
    bevels, heirs = (
        vertices[(least[vertices] == ranks[:, None]).all(axis=1) & np.isfinite(ranks)],
        np.arange(len(least)),
    )
    heirs[bevels[:, 1]] = bevels[:, 0]
    return heirs


def _crossings(places: Array, vertices: Array, sides: _Sides, weights: Array) -> Array:
    """By least squares. With n a side's normal, the 2 × 2 system is `even * move + odd * conj(move) = pull`."""

    def summed(values: Array) -> Array:
        total = np.zeros(len(places), complex)
        np.add.at(total, vertices, np.broadcast_to(values * weights[:, None], vertices.shape))
        return total

    normals = 1j * sides.headings[:, None]
    pull = summed(normals * ((sides.centres[:, None] - places[vertices]) * normals.conj()).real)
    even, odd = INERTIA + summed(np.array(0.5)).real, summed(normals**2 / 2)
    moves = (even * pull - odd * pull.conj()) / (even**2 - abs(odd) ** 2)
    return places + moves / (abs(moves) / MOST_MOVE).clip(1)


def cornered(arcs: Arcs, shape: tuple[int, int], mapper: Mapper) -> Arcs:
    batches = np.split(np.arange(len(arcs.runs)), range(BATCH, len(arcs.runs), BATCH))
    ends = arcs.points[arcs.runs.ends]
    _, nodes, degrees = np.unique(ends.ravel(), return_inverse=True, return_counts=True)
    is_ring = (ends[:, 0] == ends[:, 1]) & (degrees[nodes[::2]] == 2)
    parts: list[_Sides] = list(mapper(partial(_sides_of, arcs, is_ring), batches))
    sides = _Sides(*map(np.concatenate, zip(*(vars(part).values() for part in parts))))
    first, vertices = np.unique(sides.ends.ravel().astype(complex), return_inverse=True)
    vertices, lengths = vertices.reshape(-1, 2), lengths_of(sides.ends[:, 1] - sides.ends[:, 0])
    on_upright, on_level = np.isin(first.real, (0, shape[1])), np.isin(first.imag, (0, shape[0]))
    heirs = _without_bevels(vertices, lengths, ~(on_upright | on_level)[vertices].any(axis=1))
    vertices, places = heirs[vertices], first.copy()
    places[heirs[heirs != np.arange(len(heirs))]] = ((first + first[heirs]) / 2)[heirs != np.arange(len(heirs))]
    is_kept = vertices[:, 0] != vertices[:, 1]
    places = _crossings(places, vertices, sides, lengths.clip(0, 30) / 10 * is_kept)
    x, y = (
        np.where(on_upright, first.real, places.real.clip(0, shape[1])),
        np.where(on_level, first.imag, places.imag.clip(0, shape[0])),
    )
    places = ((x + 1j * y) * GRID).round() / GRID
    counts = np.bincount(Runs.sized(sides.counts).owners()[is_kept], minlength=len(arcs.runs))
    runs, vertices = Runs.sized(counts[counts > 0]), vertices[is_kept]
    chained = np.insert(vertices[:, 1], runs.firsts, vertices[runs.firsts, 0])
    return Arcs(places[chained], Runs.sized(runs.sizes + 1), arcs.areas[counts > 0])
