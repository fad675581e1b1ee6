"""Glyphs into labels. Runs of glyphs join in rounds, the surest first, as the judge finds them."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from ..method import Array, Mask
from ..steps.letters import chains, members
from .evidence import Runs
from .glyphs import Glyphs
from .judge import Judge
from .links import Links
from .marks import hosts_of
from .sheet import Sheet

# Log-odds. In each round, two runs join if each is the other's likeliest, from that round's odds on.
ROUNDS = (3, 2.5, 2, 2, 1.5, 1, 1, 0.5, 0.5, *(0,) * 7)
CERTAIN, HOPELESS = 4.5, -8  # from which a link needs not be the likeliest, and below which it is not tried again
LEFT_OVER_ODDS = -1.2  # in the last rounds, for a glyph that would otherwise be a label of its own
BESIDE, EVEN = 0.3, 0.15  # its gap in the run's sizes; or the share by which that may differ from the run's own
LONGEST = 6000  # pixels

OddsOf = Callable[[Runs, Array], Array]  # of the links at those indices


def linked(sheet: Sheet, glyphs: Glyphs) -> tuple[Array, Links]:
    """Each glyph's first run, which is a letter with its marks; and the links between the letters."""
    hosts = hosts_of(glyphs)
    marks = np.flatnonzero(hosts >= 0)
    return chains(len(glyphs), marks, hosts[marks]), Links.among(sheet, glyphs, np.flatnonzero(hosts < 0))


def _are_likeliest(pairs: Array, odds: Array) -> Mask:
    """For both of their runs."""
    order, best = np.argsort(odds, kind="stable"), np.zeros(pairs.max() + 1, int)
    best[pairs[:, order].T.ravel()] = np.repeat(order, 2)
    return (best[pairs] == np.arange(len(odds))).all(axis=0)


def _is_left_over(runs: Runs, pairs: Array, gaps: Array) -> Mask:
    """A lone glyph that lies close by a run, or just where a spaced name's next letter would."""
    sizes, spacings = runs.sizes[pairs].max(axis=0), runs.gaps[0, pairs].max(axis=0)
    is_next = (spacings > sizes) & (abs(gaps - spacings) < EVEN * spacings) & (runs.counts[pairs].max(axis=0) > 2)
    return (runs.counts[pairs].min(axis=0) == 1) & ((gaps < BESIDE * sizes) | is_next)


def joined(glyphs: Glyphs, owner: Array, links: Links, odds_of: OddsOf, check: Callable[[], None]) -> Runs:
    open_links, odds = np.arange(len(links.gaps)), np.full(len(links.gaps), np.nan)
    inner_gaps = np.zeros(len(glyphs))
    runs = Runs(glyphs, owner, inner_gaps)
    for least in ROUNDS:
        check()
        low, high = np.sort(runs.owner[links.ends[:, open_links]], axis=0)
        # Only the shortest link between two runs is tried.
        shortest = np.sort(np.unique(low.astype(np.int64) * len(glyphs) + high, return_index=True)[1])
        open_links = open_links[shortest[low[shortest] != high[shortest]]]
        if len(unjudged := open_links[np.isnan(odds[open_links])]):
            odds[unjudged] = odds_of(runs, unjudged)
        open_links = open_links[odds[open_links] > HOPELESS]
        pairs = runs.owner[links.ends[:, open_links]]
        is_good = odds[open_links] > np.where(
            _is_left_over(runs, pairs, links.gaps[open_links]) & (least == 0), LEFT_OVER_ODDS, least
        )
        is_good &= np.sqrt(12 * runs.whole.major_variance[pairs]).sum(axis=0) < LONGEST
        if not is_good.any():
            continue
        good = open_links[is_good]
        good = good[(odds[good] > CERTAIN) | _are_likeliest(pairs[:, is_good], odds[good])]
        np.maximum.at(inner_gaps, links.ends[:, good].ravel(), np.tile(links.gaps[good], 2))
        merged = runs.owner[links.ends[:, good]]
        odds[open_links[np.isin(pairs, merged).any(axis=0)]] = np.nan
        runs = Runs(glyphs, chains(len(runs.sizes), *merged)[runs.owner], inner_gaps)
    return runs


def groups_of(sheet: Sheet, glyphs: Glyphs, judge: Judge, check: Callable[[], None]) -> list[Array]:
    """The glyphs of each label."""
    owner, links = linked(sheet, glyphs)
    runs = joined(glyphs, owner, links, partial(judge.odds_of_joins, links), check)
    return [group for group, is_label in zip(members(runs.owner), judge.are_labels(runs)) if is_label]
