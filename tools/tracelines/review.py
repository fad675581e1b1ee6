"""What is left to do by hand on a layer of traced lines, and the heights that follow from what was done."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...algorithms.lines.contours.heights import Height, heights_of
from ...algorithms.lines.contours.slopes import Relief, Slopes
from ...algorithms.lines.drawn import Drawn
from ...algorithms.lines.joining.proposals import loose_ends, partners_of
from ...algorithms.lines.kinds import CONTOUR, KINDS, OTHER, WATER
from ...algorithms.method import Array
from ...algorithms.reading.numbers import value_of
from .elevations import OUTVOTED

LOOSE_END, NO_HEIGHT = "end", "height"  # and OUTVOTED
WEIGHTS = {OUTVOTED: 3, NO_HEIGHT: 0.5, LOOSE_END: 1}  # of the length of line that is at stake
UNPROPOSED, NO_CONTOUR = 0.1, 0.3  # the same, for an end without a partner, and for one of another kind
LABEL_ODDS = 2  # log-odds that a number which was kept as a label is right


@dataclass(frozen=True)
class Line:
    """A feature of the layer."""

    path: Array  # x + iy
    kind: str | None
    width: float
    label: str | None
    elevation: float | None
    doubt: str | None
    is_given: bool  # its height is a person's


@dataclass(frozen=True)
class Chore:
    """It is known by its place, which stays while features are joined and cut."""

    what: str
    place: complex
    partner: complex | None = None  # the end to join it to


def _kinds(lines: Sequence[Line]) -> Array:
    return np.array([KINDS.index(line.kind) if line.kind in KINDS else OTHER for line in lines])


def chores_of(lines: Sequence[Line]) -> tuple[list[Chore], float]:
    """The worst first. Also the length that a pixel of the map is taken to have."""
    if not lines:
        return [], 1
    drawn, kinds = Drawn.of([line.path for line in lines]), _kinds(lines)
    heights, lengths = np.array([line.elevation for line in lines], float), drawn.lines.lengths
    ends = loose_ends(drawn.lines, kinds)
    partners = partners_of(ends, drawn.lines, kinds, heights).tolist()
    places = [complex(lines[number // 2].path[-(number % 2)]) for number in ends.numbers.tolist()]
    found = []
    for end, (line, partner) in enumerate(zip(ends.lines.tolist(), partners)):
        if partner < 0 or partners[partner] != end or end < partner:
            stake = min(lengths[[line, ends.lines[partner]]]) if partner >= 0 else UNPROPOSED * lengths[line]
            chore = Chore(LOOSE_END, places[end], places[partner] if partner >= 0 else None)
            found.append((stake * (1 if kinds[line] == CONTOUR else NO_CONTOUR), chore))
    for number in np.flatnonzero(kinds == CONTOUR).tolist():
        if lines[number].doubt or lines[number].elevation is None:
            what, points = OUTVOTED if lines[number].doubt else NO_HEIGHT, drawn.lines.path(number)
            found.append(
                (WEIGHTS[what] * lengths[number], Chore(what, complex(drawn.placed(points[len(points) // 2]))))
            )
    return [chore for _, chore in sorted(found, key=lambda pair: -pair[0])], drawn.pixel


def relevelled(lines: Sequence[Line], interval: float | None) -> dict[int, tuple[float, str | None]]:
    """The height and the doubt of each contour that the given heights and the labels decide, by its place."""
    drawn, kinds = Drawn.of([line.path for line in lines]), _kinds(lines)
    places = np.flatnonzero(kinds == CONTOUR).tolist()
    contours, own, stated = [lines[place] for place in places], drawn.lines[kinds == CONTOUR], []
    for point, line in zip(own.runs.firsts.tolist(), contours):
        if line.is_given and line.elevation is not None:
            stated.append(Height(point, line.elevation))
        elif (value := value_of(line.label)) is not None:
            stated.append(Height(point, value, LABEL_ODDS))
    if not stated:
        return {}
    pens, streams = np.array([line.width for line in contours]), drawn.lines[kinds == WATER].points
    heights = heights_of(Relief(own, pens, streams, drawn.shape), stated, interval, Slopes.load())
    results = zip(places, heights.values.tolist(), heights.is_outvoted)
    return {
        place: (value, OUTVOTED if is_outvoted else None)
        for place, value, is_outvoted in results
        if not np.isnan(value)
    }
