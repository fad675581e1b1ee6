"""Straight sides and sharp corners, which thinning leaves wobbly and bevelled."""

from __future__ import annotations

from dataclasses import dataclass, replace

import cv2
import numpy as np

from ...method import Array, Mask
from ..lines import Lines
from .paths import Runs, lengths_of, unit

STRAY = 1.4  # pixels by which a side's points may leave its chord
SHORTEST, TRIM = 12, 2  # points of a side, and those at either end that its corner has pulled aside
BOW, WOBBLE = 0.45, 0.55  # pixels: how far its middle may stand out, and the deviation of its points
LEAST_TURN, BEVEL = 0.2, 7  # a sine; and the pixels, beside a line's width, that a corner may have lost


@dataclass(frozen=True)
class _Sides:
    starts: Array  # among the lines' points
    stops: Array
    centres: Array
    headings: Array

    def nearest(self, points: Array) -> Array:
        """On each side."""
        return self.centres + self.headings * ((points - self.centres) * self.headings.conj()).real


def _from_a_corner(lines: Lines) -> Lines:
    """A ring starts at its point that is farthest from its middle."""
    order = np.arange(len(lines.points))
    for first, last in lines.runs.ends[lines.is_ring & (lines.runs.sizes > SHORTEST)].tolist():
        ring = lines.points[first:last]
        order[first : last + 1] = first + (np.arange(len(ring) + 1) + lengths_of(ring - ring.mean()).argmax()) % len(
            ring
        )
    return replace(lines, points=lines.points[order], states=lines.states[order])


def _turning_points(lines: Lines) -> Mask:
    """By Douglas and Peucker."""
    turns = np.zeros(len(lines.points), bool)
    turns[lines.runs.ends] = True
    for first, last in lines.runs.ends[lines.runs.sizes > SHORTEST].tolist():
        path = lines.points[first : last + (lines.points[first] != lines.points[last])]
        vertices = cv2.approxPolyDP(path.view(np.float32).reshape(-1, 2), STRAY, False).view(np.complex64)
        turns[first + (path == vertices[:, 0]).argmax(axis=1)] = True
    return turns


def _without_slight(lines: Lines, vertices: Array) -> Array:
    """Those that a bevel has left in the middle of a side. Of two that are neighbours, one goes."""
    before, here, after = (np.roll(lines.points[vertices], shift) for shift in (1, 0, -1))
    asides = abs(((here - before) * unit(after - before).conj()).imag)
    asides[np.isin(vertices, lines.runs.ends)] = np.inf
    return vertices[(asides > 1.5 * STRAY) | (asides > np.minimum(np.roll(asides, 1), np.roll(asides, -1)))]


def _sides_of(lines: Lines) -> _Sides:
    vertices = _without_slight(lines, _without_slight(lines, np.flatnonzero(_turning_points(lines))))
    is_long = (np.diff(vertices) >= SHORTEST) & (np.diff(lines.runs.owners_of(vertices)) == 0)
    starts, stops = vertices[:-1][is_long] + TRIM, vertices[1:][is_long] - TRIM
    runs = Runs.sized(stops + 1 - starts)
    before, after = runs.room()
    points = lines.points[runs.for_each_point(starts) + before].astype(complex)
    centres = runs.total(points) / runs.sizes
    offsets, along = points - runs.for_each_point(centres), (before - after) / (before + after)
    headings = unit(runs.total(offsets * along))
    aside, arch = (offsets * runs.for_each_point(headings).conj()).imag, along**2 - 1 / 3
    is_straight = abs(runs.total(aside * arch)) < BOW * runs.total(arch**2)
    is_straight &= runs.total(aside**2) < WOBBLE**2 * runs.sizes
    return _Sides(*(part[is_straight] for part in (starts, stops, centres, headings)))


def straightened(lines: Lines) -> Lines:
    """The points of each straight side lie on it exactly, as far as the corner where it meets the next."""
    lines = _from_a_corner(lines)
    sides = _sides_of(lines)
    if not len(sides.starts):
        return lines
    owners = lines.runs.owners_of(sides.starts)
    firsts, lasts = lines.runs.ends[owners].T
    is_last = np.diff(owners, append=-1) != 0
    following = np.where(is_last, np.searchsorted(owners, owners), np.arange(len(owners)) + 1)
    between = sides.starts[following] - sides.stops + is_last * (lasts - firsts)
    sines, reach = (sides.headings[following] * sides.headings.conj()).imag, BEVEL + lines.widths[owners]
    way = ((sides.centres[following] - sides.centres).conj() * sides.headings[following]).imag
    corners = sides.centres + sides.headings * way / np.where(sines == 0, 1, sines)
    is_corner = (abs(sines) > LEAST_TURN) & (between <= 2 * reach) & (~is_last | lines.is_ring[owners])
    is_corner &= (
        abs(corners[:, None] - lines.points[np.c_[sides.stops, sides.starts[following]]]) < reach[:, None] + TRIM
    ).all(1)

    is_open = ~lines.is_ring[owners]
    starts = np.where(is_open & (sides.starts - firsts <= 2 * TRIM), firsts, sides.starts)
    stops = np.where(is_open & (lasts - sides.stops <= 2 * TRIM), lasts, sides.stops)
    origins, targets = sides.nearest(lines.points[starts]), sides.nearest(lines.points[stops])
    middles = sides.stops + between // 2
    stops[is_corner] = np.where(is_last, lasts, middles)[is_corner]
    starts[following[is_corner]] = np.where(is_last, firsts, middles)[is_corner]
    targets[is_corner] = origins[following[is_corner]] = corners[is_corner]

    runs, points = Runs.sized(stops + 1 - starts), lines.points.copy()
    before, after = runs.room()
    placed = (after * runs.for_each_point(origins) + before * runs.for_each_point(targets)) / (before + after)
    points[runs.for_each_point(starts) + before] = placed
    points[lines.runs.lasts[lines.is_ring]] = points[lines.runs.firsts[lines.is_ring]]
    return replace(lines, points=points)
