"""A road that is drawn as two parallel strokes, as one line between them."""

from __future__ import annotations

import numpy as np

from ...method import Array
from ..geometry.paths import as_pairs, smoothed, tree_of, window_sums
from ..lines import COUNT, CROSSING, DOUBLE, FORK, WIDTH, Lines, joined
from .ends import Ends, curves_of
from .judge import best_rivals

NARROWEST, WIDEST, PROBE = 2, 24, 3  # pixels between the two strokes, and between the places that are tried
PARALLEL = 0.94  # a cosine
SLACK = 2.5  # pixels by which a partner's partner may miss a point
LONE = 1.3  # widths of the road within which no third stroke runs beside it, as one does in hatching
HOLE = 4  # points to either side, over which a few without a partner do not matter
SHORTEST, SLENDER, STEADY = 12, 1.5, 0.18  # points; widths of length; the deviation of its width, as a share
TURN = 1.5  # widths of the road, over which its strokes may bend into a side road
JUNCTION, AHEAD, ALIKE = 5, 0.45, 0.35  # widths of a road that a junction spans; radians; the log of a ratio of widths
CHUNK = 100_000  # points


def _across(lines: Lines, inks: Array, tangents: Array) -> Array:
    """(points, 2): on either side, the nearest point of a parallel line of the same ink, or -1."""
    tree, owners = tree_of(lines.points), lines.runs.owners()
    found = np.full((tree.n, 2), -1)
    for chunk in np.array_split(np.arange(tree.n), 1 + tree.n // CHUNK):
        for column, side in enumerate((1j, -1j)):
            asking = chunk
            for distance in range(NARROWEST + 1, WIDEST + 1, PROBE - 1):
                probes = lines.points[asking] + side * tangents[asking] * distance
                met = tree.query(as_pairs(probes), distance_upper_bound=PROBE / 2)[1]
                is_met = met < tree.n
                own, other = asking[is_met], met[is_met]
                fits = (owners[own] != owners[other]) & (inks[owners[own]] == inks[owners[other]])
                fits &= abs((tangents[own] * tangents[other].conj()).real) > PARALLEL
                found[own[fits], column] = other[fits]
                asking = asking[found[asking, column] < 0]
    return found


def _partners(lines: Lines, inks: Array) -> Array:
    """For each point of the lines, that of the road's other stroke, or -1."""
    places = lines.points
    sides = _across(lines, inks, lines.tangents(np.arange(len(places)), 5))
    distances = np.where(sides >= 0, abs(places[sides] - places[:, None]), np.inf)
    nearer = sides[np.arange(len(sides)), distances.argmin(axis=1)]
    nearer[distances.max(axis=1) < LONE * distances.min(axis=1)] = -1
    is_mutual = (nearer >= 0) & (nearer[nearer] >= 0) & (abs(places[nearer[nearer]] - places) < SLACK)
    return np.where(is_mutual, nearer, -1)


def _around(lines: Lines, values: Array, reach: Array | int) -> tuple[Array, Array]:
    """The sums over `reach` points before and after each point of its line."""
    before, after = (np.minimum(room, reach) for room in lines.runs.room())
    return window_sums(values, before, 0 * after), window_sums(values, 0 * before, after)


def split_doubles(lines: Lines, inks: Array) -> tuple[Lines, Lines]:
    """What is left of the lines, and the middles of their double stretches."""
    if not len(lines):
        return lines, lines
    partners = _partners(lines, inks)
    leads = partners > np.arange(len(partners))  # each road is followed along the earlier of its strokes
    counts = np.add(*_around(lines, leads, HOLE))
    offsets = np.add(*_around(lines, (lines.points[partners] - lines.points) * leads, HOLE))
    runs, indices = lines.runs.broken(np.minimum(*_around(lines, leads, HOLE)) > 0)
    offsets = offsets[indices] / counts[indices]
    widths = runs.total(abs(offsets)) / runs.sizes
    deviations = np.sqrt(runs.total((abs(offsets) - runs.for_each_point(widths)) ** 2) / runs.sizes)
    is_road = (runs.sizes >= np.maximum(SHORTEST, SLENDER * widths)) & (deviations < STEADY * widths + 0.3)

    owners = lines.runs.owners_of(indices[runs.firsts])
    pens = (lines.pens[owners] * (runs.sizes / np.maximum(lines.seen[owners], 1))[:, None]).astype(np.float32)
    pens[:, WIDTH] += widths * pens[:, COUNT]
    points = smoothed(lines.points[indices] + offsets / 2, runs, HOLE).astype(np.complex64)
    tips = np.full((len(runs), 2), FORK, np.uint8)
    middles = Lines(runs, points, np.full(len(points), DOUBLE, np.uint8), tips, pens)[is_road]
    return _left_over(lines, middles), middles


def joined_roads(middles: Lines) -> Lines:
    """Straight on through junctions, where the strokes part."""
    ends = Ends.of(middles)
    pairs = ends.facing(2 * WIDEST)
    chords, widths = np.diff(ends.places[pairs])[:, 0], middles.widths[ends.lines[pairs]]
    turns = abs(np.angle(ends.headings[pairs, 1] * (1, -1) * chords.conj()[:, None])).max(axis=1)
    fits = (abs(chords) < JUNCTION * widths.max(axis=1) + SHORTEST) & (abs(np.diff(np.log(widths))[:, 0]) < ALIKE)
    fits &= (turns < AHEAD) | (abs(chords) < HOLE)
    pairs, worth = pairs[fits], -(abs(chords) * (1 + turns))[fits]
    pairs = pairs[worth > best_rivals(pairs, worth, -np.inf)[0].max(axis=1)]
    runs, points = curves_of(ends.handles(pairs))
    return joined(middles, ends.numbers[pairs], Lines.unseen(runs, points, np.full(len(points), CROSSING)))[0]


def _left_over(lines: Lines, middles: Lines) -> Lines:
    """Without the strokes of the roads, and the corners between them."""
    if not len(middles):
        return lines
    distances, nearest = tree_of(middles.points).query(as_pairs(lines.points), distance_upper_bound=WIDEST)
    candidates = np.flatnonzero(distances < WIDEST)
    distances, nearest = distances[candidates], nearest[candidates]
    widths = middles.widths[middles.runs.owners_of(nearest)]
    is_along = abs((lines.tangents(candidates) * middles.tangents(nearest).conj()).real) > PARALLEL
    is_stroke = np.zeros(len(lines.points), bool)
    is_stroke[candidates] = is_along & (distances < widths / 2 + 1)
    is_corner = np.minimum(*_around(lines, is_stroke, round(TURN * np.median(middles.widths)) + HOLE)) > 0
    strokes, indices = lines.runs.broken(is_corner)
    is_corner[indices] = strokes.for_each_point(strokes.sizes >= SHORTEST - HOLE)
    return lines.without(is_corner)
