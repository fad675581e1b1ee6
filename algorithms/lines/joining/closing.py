"""A contour has no end. So two that stop near each other are one, at any angle, if the way between them is free."""

from __future__ import annotations

import numpy as np

from ...method import Array, Mask
from ..geometry.paths import angles_of, lengths_of
from ..lines import Lines
from .ends import FACING, Ends, curves_of
from .evidence import SAMPLES
from .judge import best_rivals
from .rounds import Round
from .terrain import BY_FAINT, BY_INK, IN_LABEL, Terrain

ROUNDS = tuple(Round(reach, 0, any_angle) for reach, any_angle in ((28, 16), (28, 16), (56, 30), (112, 48), (112, 48)))
WORTH = 10.0  # of closing a gap, against these costs:
COVERED_COST, BARE_COST = 0.06, 0.3  # for each pixel under other ink or a label, and on bare paper
TURN_COST, PEN_COST = 1.0, 4.0  # for each radian of either end from the chord, and for the log of a ratio of strengths
SHORT_COST, TRUSTED = 4.0, 25  # for a scrap, up to so many points
CLEAR_OF_ENDS = 5  # points, within which a bridge is on its own line
ROUNDING = 2  # by which a count of points may differ from a length in pixels
CLEAR_LEAD = 0.7  # over any rival: a wrong join is worse than a gap
NEVER = -99.0


def worth_of(lines: Lines, ends: Ends, pairs: Array, terrain: Terrain) -> Array:
    """Above 0 for the pairs to join. `lines` are contours, and `terrain` knows of no other."""
    chords = np.diff(ends.places[pairs])
    turns = abs(angles_of(ends.heading[pairs] * FACING * chords.conj())).sum(axis=1)
    pens = abs(np.diff(np.log(lines.strengths + 0.03)[ends.lines[pairs]]))[:, 0]
    shortness = (1 - np.minimum(1, ends.sizes / TRUSTED))[pairs].sum(axis=1)
    worth = WORTH - TURN_COST * turns - PEN_COST * pens - SHORT_COST * shortness
    # The way is dear to look at, and can only lower the worth.
    may_matter = worth - COVERED_COST * (lengths_of(chords[:, 0]) - ROUNDING) > -CLEAR_LEAD
    may_matter &= ~terrain.is_at_edge(ends.places)[pairs].any(axis=1)
    may_matter[may_matter] = ~_is_plainly_blocked(ends, pairs[may_matter], terrain)
    pairs, worth = pairs[may_matter], worth[may_matter] - _cost_of_way(ends, pairs[may_matter], terrain)
    odds = np.full(len(may_matter), NEVER)
    odds[may_matter] = np.where(worth > best_rivals(pairs, worth, NEVER)[0].max(axis=1) + CLEAR_LEAD, worth, NEVER)
    return odds


def _is_plainly_blocked(ends: Ends, pairs: Array, terrain: Terrain) -> Mask:
    """By a few samples of the way."""
    owners = terrain.owners(terrain.places_along(ends.handles(pairs), SAMPLES))
    gaps = lengths_of(np.diff(ends.places[pairs])[:, 0])
    is_clear_of_ends = np.minimum(SAMPLES, 1 - SAMPLES)[:, None] * gaps > CLEAR_OF_ENDS + ROUNDING
    return ((owners > 0) & is_clear_of_ends).any(axis=0)


def _cost_of_way(ends: Ends, pairs: Array, terrain: Terrain) -> Array:
    runs, points = curves_of(ends.handles(pairs))
    places = terrain.places(points)
    bare = runs.total((terrain.flags(places) & (BY_INK | BY_FAINT | IN_LABEL)) == 0)
    is_blocked = runs.total((terrain.owners(places) > 0) & (np.minimum(*runs.room()) >= CLEAR_OF_ENDS)) > 0
    return np.where(is_blocked, np.inf, COVERED_COST * runs.sizes + BARE_COST * bare)
