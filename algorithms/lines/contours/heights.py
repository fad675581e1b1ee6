"""Each contour's height, from the few that are stated."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.special import expit

from ...method import Array, Mask
from ..geometry.paths import Runs
from .levelling import Clues, Levelling, Marks
from .slopes import Relief, Slopes

INTERVALS = (0.25, 0.5, 1, 2, 2.5, 4, 5, 10, 12.5, 15, 20, 25, 30, 40, 50, 80, 100, 200, 250, 500, 1000)
RARE, RARE_ODDS = (0.25, 4, 12.5, 15, 30, 80, 1000), -2  # log-odds of those
PERIODS = (1, 5, 4)  # of index contours
CLEAR_LEAD = 3  # log-odds of one interval over the next
# A reading gains by being a multiple of the interval, the more as that is larger than this; within these log-odds.
CHANCE_STEP, ROUND_ODDS = 1.5, (-0.5, 2)
GIVEN = 200  # log-odds of what the user says
INDEXED = 0.9  # share of the numbers that are on index contours
MISREAD_STEP, ROUNDNESS = 10, 0.6  # how round a misreading is, and the weight of roundness
ALONE = 0.9  # the probability from which a number stands by itself
SHORTEST = 40  # points of a stretch with its own height
SURE, FARTHEST = 0.8, 2000  # the probability from which a height is given; levels from the usual mark
NO_MARKS = Marks(np.zeros(0, int), np.zeros((0, 2), int), np.zeros(0))


@dataclass(frozen=True)
class Height:
    """As the sheet or the user states it."""

    point: int  # of its contour
    value: float
    odds: float = GIVEN  # log-odds that it is true
    side: int = 0  # of the contour on which it lies, as a spot height does; 0 if it is the contour's own


@dataclass(frozen=True)
class Heights:
    starts: Mask  # the points at which a line goes on at another height, and so must be split
    values: Array  # of each line after that; NaN where the sheet does not decide
    interval: float | None
    is_outvoted: Mask  # its own number says otherwise


def _is_whole(values: Any) -> Any:
    return abs((values + 0.5) % 1 - 0.5) < 1e-6


def is_step(value: float, interval: float | None, datum: float) -> bool:
    """Any other number on a contour is a spot height that happens to lie there, or was misread."""
    return not interval or bool(_is_whole((value - datum) / interval))


def _marks(relief: Relief, stated: Sequence[Height], interval: float) -> Marks:
    """A contour's own number that is no multiple of the interval was misread."""
    points, values, odds, sides = np.array([(one.point, one.value, one.odds, one.side) for one in stated], float).T
    levels = (values - _datum(stated, interval)) / interval
    is_round = _is_whole(levels)
    by_side = np.where(sides[:, None] * (1, -1) > 0, np.floor(levels)[:, None], np.ceil(levels)[:, None])
    levels = np.where(is_round[:, None], levels.round()[:, None], by_side)
    odds += np.log(interval / CHANCE_STEP).clip(*ROUND_ODDS) * (sides == 0)
    marks = Marks(relief.pieces.runs.owners_of(points.astype(int)), levels.astype(int), odds)
    return marks[(is_round == (sides == 0)) & (abs(levels[:, 0] - np.median(levels)) < FARTHEST)]


def _datum(stated: Sequence[Height], interval: float) -> float:
    """Contours are multiples of the interval, unless the user's own are not."""
    return next((one.value % interval for one in stated if one.odds >= GIVEN), 0)


def _roundness(stated: Sequence[Height], interval: float, period: int) -> float:
    """Log-odds: if the numbers are all multiples of 100, that is hardly by chance. Each value counts once."""
    odds = {one.value: one.odds for one in sorted(stated, key=lambda one: one.odds) if not one.side}
    steps = interval * np.array((1, period))
    are_multiples = _is_whole(np.array(list(odds))[:, None] / steps)
    trust = expit(np.minimum(list(odds.values()), 3))
    return float(np.log(trust * (are_multiples @ (steps * (1 - INDEXED, INDEXED))) + (1 - trust) * MISREAD_STEP).sum())


def _period(levelling: Levelling, marks: Marks) -> int:
    """That of the index contours."""
    return max(PERIODS, key=lambda period: levelling.likelihood(marks, period))


def _interval(relief: Relief, levelling: Levelling, stated: Sequence[Height]) -> float | None:
    """None unless one stands out."""
    if len({one.value for one in stated}) < 2:
        return None
    given, period = sorted({one.value for one in stated if one.odds >= GIVEN}), _period(levelling, NO_MARKS)
    intervals = sorted({*INTERVALS, *np.diff(given).round(6).tolist()[:3]})
    odds = [
        levelling.likelihood(_marks(relief, stated, each), period)
        + ROUNDNESS * _roundness(stated, each, period)
        + RARE_ODDS * (each in RARE)
        for each in intervals
    ]
    *_, second, best = np.argsort(odds)
    return float(intervals[best]) if odds[best] > odds[second] + CLEAR_LEAD else None


def _of_pieces(
    relief: Relief, stated: Sequence[Height], interval: float | None, slopes: Slopes, check: Callable[[], object]
) -> tuple[Array, float | None]:
    """The slopes by their shapes alone tell the interval. With it, they are joined again, and the numbers help."""
    given = {one.value for one in stated if one.odds >= GIVEN}  # two of them say which way is up, whatever the shape
    clues = Clues(slopes.ways(relief), slopes.uphill(relief) * (len(given) < 2), relief.boldness, 1, NO_MARKS)
    values, by_shape = np.full(len(relief.pieces), np.nan), Levelling(clues, check)
    if interval := interval or _interval(relief, by_shape, stated):
        marks = _marks(relief, stated, interval)
        period = 1 if given else _period(by_shape, marks)  # the user may count in another unit
        levelling = Levelling(replace(clues, period=period, marks=marks), check)
        levels, shares = levelling.placed()
        is_sure = (shares >= SURE) & ~levelling.is_at_odds()
        values[is_sure] = (_datum(stated, interval) + interval * levels[is_sure]).round(6)
    return values, interval


def _stretches(relief: Relief, values: Array, pieces: Array) -> Runs:
    """Of those pieces: the runs that are of one line and one height."""
    is_new = (np.diff(relief.wholes[pieces], prepend=-1) != 0) | (np.diff(values[pieces], prepend=np.nan) != 0)
    return Runs(np.append(np.flatnonzero(is_new), len(pieces)))


def _of_lines(relief: Relief, values: Array) -> tuple[Mask, Runs, Array]:
    """Where lines must be split, and the lines and their heights then. A short stretch follows the rest of its line."""
    sizes, known = relief.pieces.runs.sizes, np.flatnonzero(~np.isnan(values))
    stretches = _stretches(relief, values, known)
    lengths = stretches.for_each_point(stretches.total(sizes[known]))
    known = known[lengths >= np.minimum(SHORTEST, relief.contours.runs.sizes[relief.wholes[known]] / 2)]
    first, last = known[_stretches(relief, values, known).ends.T]
    is_change, starts = relief.wholes[first[1:]] == relief.wholes[last[:-1]], np.zeros(len(relief.pieces.points), bool)
    starts[relief.pieces.runs.firsts[np.concatenate((last[:-1][is_change] + 1, first[1:][is_change]))]] = True
    runs = relief.contours.split(starts)[0].runs
    heights = np.full(len(runs), np.nan)
    heights[runs.owners_of(relief.pieces.runs.firsts[first])] = values[first]
    return starts, runs, heights


def heights_of(
    relief: Relief, stated: Sequence[Height], interval: float | None, slopes: Slopes, check: Callable[[], object] = bool
) -> Heights:
    """Something is `stated`."""
    by_piece, interval = _of_pieces(relief, stated, interval, slopes, check)
    starts, runs, values = _of_lines(relief, by_piece)
    datum = _datum(stated, interval) if interval else 0
    own = [one for one in stated if not one.side and (one.odds >= GIVEN or is_step(one.value, interval, datum))]
    own.sort(key=lambda one: one.odds)
    lines = runs.owners_of(np.array([one.point for one in own], int))
    for line, one in zip(lines, own):
        if one.odds >= GIVEN or (not interval and expit(one.odds) >= ALONE):
            values[line] = one.value
    is_confirmed = np.bincount(lines, values[lines] == [one.value for one in own], len(values)) > 0
    return Heights(starts, values, interval, np.isin(np.arange(len(values)), lines) & ~is_confirmed & ~np.isnan(values))
