"""The surest and shortest joins go first. The longer lines that they make tell their direction and ink better."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...method import Array, Mask
from ..lines import Lines, joined
from .ends import Ends, bezier_weights
from .judge import best_rivals
from .terrain import Terrain


class Round(NamedTuple):
    reach: int  # pixels
    least: float  # log-odds
    any_angle: int = 7  # pixels within which two ends need not face each other


_LEAST_BY_REACH = {14: (3.7,), 28: (3, 2.5), 56: (2, 1.5), 112: (0.8, 0, -0.3, -0.3)}
ROUNDS = tuple(Round(reach, least) for reach, thresholds in _LEAST_BY_REACH.items() for least in thresholds)
MIDDLE = bezier_weights(np.array([0.5]))[:, 0]
NEARLY = 0.3  # log-odds
CERTAIN = 4  # log-odds, above which the shorter of two bridges wins
COST_PER_DOUBLING = 1.2  # of a bridge's length, in log-odds
SETTLED = 50  # points. A shorter line may be where two lines overlap, so it takes one join at a time.

Odds = Callable[[Lines, Ends, Array, Terrain], Array]  # of each pair


@dataclass(frozen=True)
class Joins:
    pairs: Array  # of the strokes' ends
    bridges: Lines


def _chosen(ends: Ends, pairs: Array, odds: Array) -> Mask:
    """The pairs that both of their ends prefer."""
    gaps = abs(np.diff(ends.places[pairs])[:, 0])
    worth = np.minimum(odds, CERTAIN) + odds / 100 - COST_PER_DOUBLING * np.log2(gaps + 4)
    worth = worth + np.arange(len(pairs)) * 1e-9  # no ties
    chosen = worth > best_rivals(pairs, worth, -np.inf)[0].max(axis=1)
    claims = np.where(ends.sizes < SETTLED, ends.numbers & ~1, ends.numbers)[pairs[chosen]]
    chosen[chosen] = odds[chosen] >= best_rivals(claims, odds[chosen], -np.inf)[0].max(axis=1)
    return chosen


def _best_odds(ends: Ends, pairs: Array, odds: Array) -> Array:
    best, order = np.full(len(ends.places), -np.inf), np.argsort(odds)
    best[pairs[order].ravel()] = np.repeat(odds[order], 2)
    return best


def join_in_rounds(strokes: Lines, terrain: Terrain, odds_of: Odds, rounds: Sequence[Round] = ROUNDS) -> Joins:
    """An end is only looked at again if it had a pair that was nearly good enough, or something is new."""
    lines, origins = strokes, np.arange(2 * len(strokes))
    found, built = [np.empty((0, 2), int)], []
    best_odds, before = np.full(2 * len(strokes), np.inf), rounds[0]
    for now in rounds:
        ends = Ends.of(lines)
        seekers = best_odds[ends.numbers] > now.least - NEARLY
        seekers |= (ends.reaches(now.reach) & (now.reach > before.reach)) | (now.any_angle > before.any_angle)
        pairs, before = ends.facing(now.reach, now.any_angle, seekers), now
        if not len(pairs):
            continue
        odds = odds_of(lines, ends, pairs, terrain)
        best_odds[ends.numbers] = np.maximum(
            _best_odds(ends, pairs, odds), np.where(seekers, -np.inf, best_odds[ends.numbers])
        )
        pairs, odds = pairs[odds > now.least], odds[odds > now.least]
        pairs = pairs[_chosen(ends, pairs, odds)]
        pairs = pairs[~terrain.is_at_edge(ends.handles(pairs) @ MIDDLE, -1)]  # nothing is known beyond the sheet
        bridges = terrain.build(ends.handles(pairs), lines.hues[ends.lines[pairs[:, 0]]])
        found.append(origins[ends.numbers[pairs]])
        built.append(bridges)
        sizes = lines.runs.sizes
        lines, former = joined(lines, ends.numbers[pairs], bridges)
        former = former.ravel().clip(max=len(origins) - 1)  # a ring may end on a bridge, and joins nothing more
        has_grown = (np.repeat(lines.runs.sizes, 2) > sizes[former // 2]) & (sizes[former // 2] < SETTLED)
        origins, best_odds = origins[former], np.where(has_grown, np.inf, best_odds[former])
    return Joins(np.concatenate(found), Lines.together(built))
