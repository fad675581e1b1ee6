"""Each contour's height, from the few that are stated."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import expit

from ...method import Array, Mask
from .levelling import Clues, Levelling, Marks
from .slopes import Relief, Slopes

INTERVALS = (0.25, 0.5, 1, 2, 2.5, 4, 5, 10, 12.5, 15, 20, 25, 30, 40, 50, 80, 100, 200, 250, 500, 1000)
RARE, RARE_ODDS = (0.25, 4, 12.5, 15, 30, 80, 1000), -2  # log-odds of those
PERIODS = (1, 5, 4)  # of index contours
CLEAR_LEAD = 2  # log-odds of one interval over the next
ROUND_ODDS = 2  # log-odds that a reading gains by being a multiple of the interval
GIVEN = 200  # log-odds of what the user says
SURE, FARTHEST = 0.8, 2000  # the probability from which a height is given; levels from the usual mark


@dataclass(frozen=True)
class Height:
    """As the sheet or the user states it."""

    line: int
    value: float
    odds: float = GIVEN  # log-odds that it is true
    side: int = 0  # of the contour on which it lies, as a spot height does; 0 if it is the contour's own


@dataclass(frozen=True)
class Heights:
    values: Array  # of each contour; NaN where the sheet does not decide
    interval: float | None
    is_outvoted: Mask  # its own number says otherwise


def _marks(stated: Sequence[Height], interval: float, datum: float) -> Marks:
    """A contour's own number that is no multiple of the interval was misread."""
    lines, values, odds, sides = np.array([(one.line, one.value, one.odds, one.side) for one in stated]).T
    levels = (values - datum) / interval
    is_round = abs(levels - levels.round()) < 1e-6
    by_side = np.where(sides[:, None] * (1, -1) > 0, np.floor(levels)[:, None], np.ceil(levels)[:, None])
    levels = np.where(is_round[:, None], levels.round()[:, None], by_side)
    marks = Marks(lines.astype(int), levels.astype(int), odds + ROUND_ODDS * (sides == 0))
    return marks[(is_round == (sides == 0)) & (abs(levels[:, 0] - np.median(levels)) < FARTHEST)]


def _datum(stated: Sequence[Height], interval: float) -> float:
    """Contours are multiples of the interval, unless the user's own are not."""
    return next((one.value % interval for one in stated if one.odds >= GIVEN), 0)


def _scheme(levelling: Levelling, stated: Sequence[Height], interval: float | None) -> tuple[float | None, int]:
    """The interval, if one stands out, and the period of the index contours."""
    given = sorted({one.value for one in stated if one.odds >= GIVEN})
    intervals = [interval] if interval else sorted({*INTERVALS, *np.diff(given).round(6).tolist()[:3]})
    nothing = _marks(stated, 1, 0)[np.zeros(0, int)]
    period = max(PERIODS, key=lambda period: levelling.likelihood(nothing, period))
    odds = [
        levelling.likelihood(_marks(stated, each, _datum(stated, each)), period) + RARE_ODDS * (each in RARE)
        for each in intervals
    ]
    *others, best = np.argsort(odds)
    return (float(intervals[best]) if not others or odds[best] > odds[others[-1]] + CLEAR_LEAD else None), period


def heights_of(relief: Relief, stated: Sequence[Height], interval: float | None, slopes: Slopes) -> Heights:
    values, own = np.full(len(relief.contours), np.nan), [one for one in stated if not one.side]
    if not stated:
        return Heights(values, interval, np.zeros(len(values), bool))
    links, nothing = relief.links, _marks(stated, 1, 0)[np.zeros(0, int)]
    clues = Clues(links, slopes.of_links(links), slopes.uphill(relief), relief.boldness, 1, nothing)
    interval, period = _scheme(Levelling(clues), stated, interval)
    if interval:
        datum = _datum(stated, interval)
        levelling = Levelling(replace(clues, period=period, marks=_marks(stated, interval, datum)))
        levels, shares = levelling.placed()
        is_sure = (shares >= SURE) & ~levelling.is_at_odds()
        values[is_sure] = (datum + interval * levels[is_sure]).round(6)
    for one in sorted(own, key=lambda one: one.odds):
        if one.odds >= GIVEN or (not interval and expit(one.odds) >= SURE):
            values[one.line] = one.value
    is_stated, is_confirmed = np.zeros((2, len(values)), bool)
    for one in own:
        is_stated[one.line] = True
        is_confirmed[one.line] |= one.value == values[one.line]
    return Heights(values, interval, is_stated & ~is_confirmed & ~np.isnan(values))
