"""Dotted lines. A dot has no direction of its own, so it takes that of a row of evenly spaced ones."""

from __future__ import annotations

import numpy as np

from ...method import Array, Mask
from ...steps.letters import chains
from ..geometry.paths import Runs, as_pairs, tree_of
from ..joining.ends import curves_of
from ..lines import DEAD, DOTS, Lines, joined

ROUND = 1.2  # widths that a dot's stroke is long at most, besides a pixel
WIDEST_SPACING, SPACING_IN_WIDTHS = 10, 5  # either is near enough
EVEN, STRAIGHT = 1.45, 0.6  # the ratio of a dot's two steps, and its turn in radians
NEIGHBOURS, CROWD = 6, 1.6  # in stipple, a dot has that many neighbours within so many steps
FEWEST = 4  # steps in a row


def is_dot(strokes: Lines) -> Mask:
    return (strokes.tips == DEAD).all(axis=1) & (strokes.lengths <= ROUND * strokes.widths + 1) & (strokes.seen > 0)


def _steps(places: Array, widths: Array) -> Array:
    """(steps, 2): neighbouring dots of a row."""
    distances, nearest = tree_of(places).query(as_pairs(places), NEIGHBOURS + 1)
    distances, nearest = distances[:, 1:], nearest[:, 1:].clip(max=len(places) - 1)
    steps = places[nearest] - places[:, None]
    is_opposite = np.isfinite(distances) & (abs(np.angle(-steps * steps[:, :1].conj())) < STRAIGHT)
    rows, second = np.arange(len(places)), is_opposite.argmax(axis=1)
    is_inner = is_opposite.any(axis=1) & (distances[rows, second] < EVEN * distances[:, 0])
    is_inner &= distances[:, 0] < np.maximum(WIDEST_SPACING, SPACING_IN_WIDTHS * widths)
    is_inner &= distances[:, 3] > CROWD * distances[:, 0]
    offers = np.concatenate([np.column_stack((rows, nearest[rows, rank]))[is_inner] for rank in (0, second)])
    links, offered = np.unique(np.sort(offers, axis=1), axis=0, return_counts=True)
    links = links[(offered == 2) | ~is_inner[links].all(axis=1)]
    links = links[(np.bincount(links.ravel(), minlength=len(places))[links] <= 2).all(axis=1)]
    groups = chains(len(places), *links.T)[links[:, 0]]
    return links[np.bincount(groups)[groups] >= FEWEST]


def with_dots_joined(strokes: Lines) -> Lines:
    numbers = np.flatnonzero(is_dot(strokes))
    if len(numbers) <= FEWEST:
        return strokes
    places = strokes.end_points[numbers].mean(axis=1)
    links = _steps(places, strokes.widths[numbers])
    members, ends = np.unique(links, return_inverse=True)
    ends = 2 * ends.ravel() + 1
    ends[np.unique(ends, return_index=True)[1]] -= 1  # a dot's first step leaves by its first end
    chosen = strokes[numbers[members]]
    single = Runs.sized(np.ones(len(members), int))
    dots = Lines(single, places[members], np.full(len(members), DOTS, np.uint8), chosen.tips, chosen.pens)

    runs, points = curves_of(np.linspace(places[links[:, 0]], places[links[:, 1]], 4, axis=1))
    ways = Lines.unseen(runs, points, np.full(len(points), DOTS))
    others = strokes[np.delete(np.arange(len(strokes)), numbers[members])]
    return Lines.together((others, joined(dots, ends.reshape(-1, 2), ways)[0]))
