"""A contour has no end. So two that stop near each other are one, at any angle, if the way between them is free."""

from __future__ import annotations

import numpy as np

from ...method import Array
from ..lines import Lines
from .ends import Ends, curves_of
from .judge import best_rivals
from .rounds import Round
from .terrain import BY_FAINT, BY_INK, IN_LABEL, Terrain

ROUNDS = tuple(Round(reach, 0, any_angle) for reach, any_angle in ((28, 16), (28, 16), (56, 30), (112, 48), (112, 48)))
WORTH = 10.0  # of closing a gap, against these costs:
COVERED_COST, BARE_COST = 0.06, 0.3  # for each pixel under other ink or a label, and on bare paper
TURN_COST, PEN_COST = 1.0, 4.0  # for each radian of either end from the chord, and for the log of a ratio of strengths
SHORT_COST, TRUSTED = 4.0, 25  # for a scrap, up to so many points
CLEAR_OF_ENDS = 5  # points, within which a bridge is on its own line
CLEAR_LEAD = 0.7  # over any rival: a wrong join is worse than a gap
NEVER = -99.0


def worth_of(lines: Lines, ends: Ends, pairs: Array, terrain: Terrain) -> Array:
    """Above 0 for the pairs to join. `lines` are contours, and `terrain` knows of no other."""
    runs, points = curves_of(ends.handles(pairs))
    places, chords = terrain.places(points), np.diff(ends.places[pairs])
    bare = runs.total((terrain.flags(places) & (BY_INK | BY_FAINT | IN_LABEL)) == 0)
    is_blocked = runs.total((terrain.owners(places) > 0) & (np.minimum(*runs.room()) >= CLEAR_OF_ENDS)) > 0
    turns = abs(np.angle(ends.heading[pairs] * (1, -1) * chords.conj())).sum(axis=1)
    pens = abs(np.diff(np.log(lines.strengths[ends.lines[pairs]] + 0.03)))[:, 0]
    shortness = (1 - np.minimum(1, ends.sizes[pairs] / TRUSTED)).sum(axis=1)
    worth = WORTH - COVERED_COST * runs.sizes - BARE_COST * bare - TURN_COST * turns - PEN_COST * pens
    worth -= SHORT_COST * shortness
    worth[is_blocked | terrain.is_at_edge(ends.places)[pairs].any(axis=1)] = NEVER
    return np.where(worth > best_rivals(pairs, worth, NEVER)[0].max(axis=1) + CLEAR_LEAD, worth, NEVER)
