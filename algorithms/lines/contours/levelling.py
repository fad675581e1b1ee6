"""All contours' levels as one problem. Contours join into slopes, the surest first, and numbers then place each slope.

Within its slope, a contour has a level and a side that is uphill. The slope as a whole may yet be upside down, and at
any height: its *pose* is a sign and a shift, which give the true levels as sign × level + shift. Every link between two
slopes votes for a pose of one against the other, and so do their numbers and their index contours.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.special import logsumexp

from ...method import Array, Mask
from ...steps.letters import members
from ..geometry.paths import Runs, best_of_each
from .slopes import ALONG, LEVEL, ONWARD, SKIPPED, Links

SIGNS = np.array((1, -1))
# Whether the ground goes on as it ran, and by how many levels.
WAYS = {ONWARD: (1, 1), LEVEL: (-1, 0), SKIPPED: (1, 2), ALONG: (1, 0)}
OTHER_WAYS, STRONGEST = 6, 9  # poses that UNKNOWN stands for; the most log-odds that one link may give
BY_SHAPE = 3  # the most log-odds that a slope's shape may give to one way up: a basin looks much like a hill
BY_INDEX = 6  # the same for its index contours, which are not round on every sheet
LEVELS = 50  # that a sheet's slope may lie at, before any number is seen
MARGINS = (10, 6, 4, 3)  # log-odds by which a pose must lead, round by round
LAST_MARGINS, FEW = (2.2, 1.4), 3  # and the same for a slope of so few contours, where an error does little harm
MOST_ROUNDS = 40  # at one margin
LIKELIEST = 50  # poses of a slope that count towards a contour's level
POSES_AT_ONCE = 50_000  # of pairs of slopes, to bound the memory
SHIFTS = 2**16  # more than a sheet has levels


@dataclass(frozen=True)
class Marks:
    """What is known of single contours."""

    lines: Array
    levels: Array  # (marks, 2): the contour's, if its higher ground is on its first side, and if on its second
    odds: Array  # log-odds that the mark is true

    def __getitem__(self, chosen: Array) -> Marks:
        return Marks(self.lines[chosen], self.levels[chosen], self.odds[chosen])


@dataclass(frozen=True)
class Clues:
    links: Links  # with the log-odds of ONWARD and the others
    uphill: Array  # log-odds, for each contour's first side
    boldness: Array  # log-odds of an index contour
    period: int  # of the index contours; 1 if there are none
    marks: Marks


def _coded(owners: Array, signs: Array, shifts: Array) -> Array:
    """A number for each pose of a slope, or of a pair of them."""
    return (owners.astype(np.int64) * 2 + (signs < 0)) * SHIFTS + shifts + SHIFTS // 2


def _decoded(codes: Array) -> tuple[Array, Array, Array]:
    return codes // SHIFTS // 2, SIGNS[codes // SHIFTS % 2], codes % SHIFTS - SHIFTS // 2


def _cell(slopes: Array, signs: Array, shifts: Array, period: int) -> tuple[Array, Array, Array]:
    """The place of each pose in the tables."""
    return slopes, (signs < 0) * 1, shifts % period


@dataclass(frozen=True)
class _Named:
    """The poses that marks name, in the order of their codes; and the tables of what else is known of each slope."""

    codes: Array
    weights: Array  # log-odds
    tables: Array

    @cached_property
    def folded(self) -> Array:
        """The weights, laid out as the tables are."""
        sums = np.full(self.tables.shape, -np.inf)
        np.logaddexp.at(sums, _cell(*_decoded(self.codes), self.tables.shape[2]), self.weights)
        return sums

    @property
    def unmarked(self) -> float:
        """The weight of all poses in one cell of a table that no mark names."""
        return float(np.log(LEVELS / self.tables.shape[2]))

    def totals(self, slopes: Array | slice = slice(None)) -> Array:
        """The log of the sum over each one's poses."""
        return logsumexp(self.tables[slopes] + np.logaddexp(self.folded[slopes], self.unmarked), axis=(1, 2))

    def of(self, slopes: Array) -> tuple[Array, Array]:
        """Where the poses of each begin, and how many they are."""
        starts, stops = (np.searchsorted(self.codes, (slopes + more) * 2 * SHIFTS) for more in (0, 1))
        return starts, stops - starts


def _agreement(named: _Named, first: Array, second: Array, signs: Array, shifts: Array) -> Array:
    """The log of how much likelier all that is known of two slopes becomes with that pose."""
    tables, marked, period = named.tables, named.folded, named.tables.shape[2]
    slopes, each = np.unique(np.append(first, second), return_inverse=True)
    totals = named.totals(slopes)[each].reshape(2, -1)
    outer = SIGNS[None, :, None] * signs[:, None, None]
    other = _cell(second[:, None, None], outer, SIGNS[:, None] * shifts[:, None, None] + np.arange(period), period)
    by_either = np.logaddexp(np.logaddexp(marked[first], marked[other]), named.unmarked)
    both = logsumexp(tables[first] + tables[other] + by_either, axis=(1, 2))

    # The poses that the marks of both name. Those of the slope with fewer are looked for among the other's.
    is_back = named.of(first)[1] > named.of(second)[1]
    fewer, more = np.where(is_back, (second, first), (first, second))
    starts, counts = named.of(fewer)
    rows = np.arange(len(first)).repeat(counts)
    own = starts[rows] + Runs.sized(counts).room()[0]
    pose = _decoded(named.codes[own])
    there = more[rows], pose[1] * signs[rows], pose[2] + pose[1] * np.where(is_back, -signs * shifts, shifts)[rows]
    found = np.searchsorted(named.codes, codes := _coded(*there)).clip(0, len(named.codes) - 1)
    odds = tables[_cell(*pose, period)] + tables[_cell(*there, period)] + named.weights[own] + named.weights[found]
    np.logaddexp.at(both, rows[named.codes[found] == codes], odds[named.codes[found] == codes])
    return both - totals[0] - totals[1] + np.log(2 * LEVELS)


class Levelling:
    def __init__(self, clues: Clues, check: Callable[[], object] = bool) -> None:
        count = len(clues.uphill)
        self._clues, self.slopes = clues, np.arange(count)
        self._signs, self._levels = np.ones(count, int), np.zeros(count, int)
        odds = clues.links.rows[:, list(WAYS)] + np.log(OTHER_WAYS)
        odds -= (odds.max(axis=1, keepdims=True) - STRONGEST).clip(0)
        self._votes = np.logaddexp(odds, 0, dtype=float)  # against a pose that the link knows nothing of
        for margin in (*MARGINS, *LAST_MARGINS):
            stirred = self.slopes
            for _ in range(MOST_ROUNDS):
                check()
                if not len(stirred := self._join(margin, stirred)):
                    break

    def _poses(self, links: Array) -> tuple[Array, Array]:
        """(links, WAYS): the sign and the shift that bring the second one's slope to the first one's."""
        (first, second), (own_side, other_side) = (part[:, links, None] for part in self._ends)
        keeps, steps = np.array(list(WAYS.values())).T
        rise = self._signs[first] * own_side
        signs = -rise * keeps * other_side * self._signs[second]
        return signs, self._levels[first] + rise * steps - signs * self._levels[second]

    @property
    def _ends(self) -> tuple[Array, Array]:
        return self._clues.links.lines, self._clues.links.sides

    def _tables(self, clues: Clues) -> Array:
        """(slopes, SIGNS, period): what its sides and its index contours say of each pose, by shift over the period."""
        count, period = len(self.slopes), clues.period
        sides = BY_SHAPE * np.tanh(np.bincount(self.slopes, clues.uphill * self._signs, count) / BY_SHAPE)
        bold = np.bincount(self.slopes * period + self._levels % period, clues.boldness, count * period)
        bold, phases = bold.reshape(count, period), -SIGNS[:, None] * np.arange(period) % period
        bold = np.maximum(bold, bold.max(axis=1, keepdims=True) - BY_INDEX)
        return bold[:, phases] * (period > 1) + (sides[:, None] * SIGNS / 2)[..., None]

    def _named(self, clues: Clues) -> _Named:
        signs, marks, lines = SIGNS[:, None], clues.marks, clues.marks.lines
        stated = np.where(signs * self._signs[lines] > 0, *marks.levels.T)
        codes = _coded(self.slopes[lines], signs, stated - signs * self._levels[lines])
        codes, inverse = np.unique(codes.ravel(), return_inverse=True)
        weights = np.bincount(inverse, np.tile(np.logaddexp(marks.odds + np.log(LEVELS), 0), 2), len(codes))
        return _Named(codes, weights, self._tables(clues))

    def _join(self, margin: float, stirred: Array) -> Array:
        """Only pairs with one of the `stirred` slopes are weighed. Returns those that joined or were about to."""
        pairs, is_stirred = self.slopes[self._ends[0]], np.bincount(stirred, minlength=len(self.slopes)) > 0
        if not len(links := np.flatnonzero((pairs[0] != pairs[1]) & is_stirred[pairs].any(axis=0))):
            return links
        (signs, shifts), pairs = self._poses(links), pairs[:, links]
        shifts = np.where((pairs[0] > pairs[1])[:, None], -signs * shifts, shifts)
        pair_codes = pairs.min(axis=0) * len(self.slopes) + pairs.max(axis=0)
        codes, inverse = np.unique(_coded(pair_codes[:, None], signs, shifts).ravel(), return_inverse=True)
        votes, (pair_codes, signs, shifts) = np.bincount(inverse, self._votes[links].ravel()), _decoded(codes)
        first, second = np.divmod(pair_codes, len(self.slopes))
        named = self._named(self._clues)
        for some in (slice(start, start + POSES_AT_ONCE) for start in range(0, len(votes), POSES_AT_ONCE)):
            votes[some] += _agreement(named, first[some], second[some], signs[some], shifts[some])
        # The poses are in the order of their pairs already, so this is `best_of_each` without its sort.
        is_first = np.diff(pair_codes, prepend=-1) != 0
        pair_of = np.cumsum(is_first) - 1
        best = np.flatnonzero(votes == np.maximum.reduceat(votes, np.flatnonzero(is_first))[pair_of])
        best = best[np.diff(pair_of[best], prepend=-1) != 0]
        rivals = np.exp(votes - votes[best][pair_of])
        rivals[best] = OTHER_WAYS * np.exp(-votes[best].clip(-50))
        leads = -np.log(np.bincount(pair_of, rivals) + 1e-300)
        sizes = np.bincount(self.slopes)
        is_sure = leads > np.where(
            np.minimum(sizes[first], sizes[second])[best] <= FEW, margin, max(margin, min(MARGINS))
        )
        best, leads = best[is_sure], leads[is_sure]
        if len(best):
            self._merge(first[best], second[best], signs[best], shifts[best], leads)
        return self.slopes[np.append(first[best], second[best])]

    def _merge(self, first: Array, second: Array, signs: Array, shifts: Array, leads: Array) -> None:
        """Each slope may go to the larger one that it is surest of, unless that moves itself."""
        sizes = np.bincount(self.slopes, minlength=len(self.slopes))
        is_back = sizes[first] < sizes[second]
        hosts, guests = np.where(is_back, (second, first), (first, second))
        shifts = np.where(is_back, -signs * shifts, shifts)
        chosen = best_of_each(guests, -leads)
        chosen = chosen[~np.isin(hosts[chosen], guests[chosen])]
        new, new_signs, new_shifts = np.arange(len(sizes)), np.ones(len(sizes), int), np.zeros(len(sizes), int)
        new[guests[chosen]], new_signs[guests[chosen]] = hosts[chosen], signs[chosen]
        new_shifts[guests[chosen]] = shifts[chosen]
        self._levels = new_signs[self.slopes] * self._levels + new_shifts[self.slopes]
        self._signs, self.slopes = new_signs[self.slopes] * self._signs, new[self.slopes]

    def likelihood(self, marks: Marks, period: int) -> float:
        """The log of how much likelier the slopes are with these marks and index contours than without."""
        totals = self._named(replace(self._clues, marks=marks, period=period)).totals() - np.log(LEVELS)
        return float((totals - logsumexp(self._tables(replace(self._clues, period=1)), axis=(1, 2))).sum())

    def placed(self) -> tuple[Array, Array]:
        """Each contour's likeliest level, and the probability of it."""
        levels, shares = np.zeros(len(self.slopes), int), np.zeros(len(self.slopes))
        named = self._named(self._clues)
        _, signs, shifts = poses = _decoded(named.codes)
        chances = np.exp(named.tables[_cell(*poses, self._clues.period)] + named.weights - named.totals()[poses[0]])
        for lines, start, count in zip(members(self.slopes), *named.of(np.unique(self.slopes))):
            if count:
                own = start + np.argsort(-chances[start : start + count], kind="stable")[:LIKELIEST]
                by_pose = signs[own, None] * self._levels[lines] + shifts[own, None]
                levels[lines], shares[lines] = by_pose[0], chances[own] @ (by_pose == by_pose[0])
        return levels, shares

    def is_at_odds(self) -> Mask:
        """With its own slope, as a line is that strays from one contour to the next."""
        lines = self._ends[0]
        links = np.flatnonzero(np.equal(*self.slopes[lines]))
        signs, shifts = self._poses(links)
        weights = self._votes[links].max(axis=1)
        kept = (self._votes[links] * ((signs > 0) & (shifts == 0))).sum(axis=1)
        cast, won = (
            np.bincount(lines[:, links].ravel(), np.tile(part, 2), len(self.slopes)) for part in (weights, kept)
        )
        return won < 0.6 * cast
