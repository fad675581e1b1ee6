"""Glyphs into labels: the nearest join first, as long as the result stays one line of lettering."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..method import Array, Mask
from ..steps.letters import members
from .glyphs import Glyphs
from .runs import common_height

NEIGHBOURS = 12
WORD_GAP, WIDEST_GAP = 1.1, 6  # in heights
MAX_GLYPHS, MAX_LENGTH = 300, 6000
PASSES = 4


class Grouping:
    def __init__(self, glyphs: Glyphs, check: Callable[[], None]) -> None:
        self._glyphs, self._check, self._centres = glyphs, check, glyphs.centres
        spans = glyphs.high - glyphs.low
        self._sizes, self._breadths = spans.max(axis=1), spans.min(axis=1)
        self._owner = np.arange(len(glyphs))
        self._groups = {index: [index] for index in range(len(glyphs))}
        self._inner_gaps: dict[int, list[float]] = {index: [] for index in self._groups}

    def labels(self) -> list[Array]:
        """The glyphs of each label."""
        marks, hosts = self._marks()
        letters = np.flatnonzero(~marks)
        links = self._links(letters)
        # Tight letters make words first, and spaced ones rows, before a looser link can pair the wrong two.
        self._join_all([link for link in links if link[2] < 0.4 * self._sizes[list(link[:2])].min()])
        self._join_spaced(letters, links)
        self._join_all(links)
        self._adopt_strays(links)
        for _ in range(2):  # a mark's host may be a mark
            self._owner[marks] = self._owner[hosts[marks]]
        return [group for group in members(self._owner) if self._glyphs.widths(group).max() >= 6]

    def _pairs(self, among: Array, count: int = NEIGHBOURS) -> tuple[Array, Array]:
        if len(among) < 2:
            return among[:0], among[:0]
        nearest = cKDTree(self._centres[among]).query(self._centres[among], min(len(among), count + 1))[1]
        pairs = np.unique(
            np.sort(np.column_stack((np.repeat(among, nearest.shape[1]), among[nearest].ravel()))), axis=0
        )
        first, second = pairs[pairs[:, 0] != pairs[:, 1]].T
        return first, second

    def _marks(self) -> tuple[Mask, Array]:
        """Dots and accents, and the glyph that each belongs to."""
        first, second = self._pairs(np.arange(len(self._glyphs)))
        mark, host = np.concatenate((first, second)), np.concatenate((second, first))
        gaps, strokes = np.tile(self._glyphs.gaps(first, second), 2), self._glyphs.strokes[host]
        fits = (self._sizes[mark] <= 2.5 * strokes + 1) & (2 * self._sizes[mark] < self._sizes[host])
        fits &= self._sizes[mark] <= 3.5 * self._glyphs.strokes[mark] + 1  # solid, unlike a small letter
        fits &= gaps <= np.minimum(4 * strokes + 1, 0.7 * self._sizes[host])
        order = np.flatnonzero(fits)[np.argsort(-gaps[fits], kind="stable")]
        hosts = np.full(len(self._glyphs), -1)
        hosts[mark[order]] = host[order]
        return hosts >= 0, hosts

    def _same_pen(self, first: Array, second: Array) -> Mask:
        strokes, colours = self._glyphs.strokes, self._glyphs.colours
        alike = np.abs(np.log((strokes[first] + 1) / (strokes[second] + 1))) < np.log(1.65)
        difference = colours[first] - colours[second]
        tone = difference.mean(axis=1)  # thin strokes are paler, but keep their hue
        return alike & (np.abs(tone) < 90) & (np.linalg.norm(difference - tone[:, None], axis=1) < 38)

    def _links(self, letters: Array) -> list[tuple[int, int, float]]:
        first, second = self._pairs(letters)
        gaps = self._glyphs.gaps(first, second)
        near = self._same_pen(first, second) & (
            gaps < 2 * WIDEST_GAP * np.minimum(self._sizes[first], self._sizes[second])
        )
        # Letters lie side by side, so their centres are near too, which those of two lines are not.
        costs = gaps + 0.3 * np.hypot(*(self._centres[first] - self._centres[second]).T)
        order = np.flatnonzero(near)[np.argsort(costs[near], kind="stable")]
        return [(int(a), int(b), float(gap)) for a, b, gap in zip(first[order], second[order], gaps[order])]

    def _join_all(self, links: list[tuple[int, int, float]]) -> None:
        refused: set[tuple[int, ...]] = set()
        for _ in range(PASSES):
            before = len(self._groups)
            for first, second, gap in links:
                a, b = self._owner[first], self._owner[second]
                # Only the nearest link between two groups is tried, until either changes.
                state = (*sorted((a, b)), len(self._groups[a]) + len(self._groups[b]))
                if a == b or state in refused:
                    continue
                self._check()
                if self._continues(first, second, gap):
                    self._join(first, second, gap)
                else:
                    refused.add(state)
            if len(self._groups) == before:
                return

    def _around(self, glyph: int) -> Array:
        """The part of a glyph's group near it, which is nearly straight even in a curved label."""
        group = np.array(self._groups[self._owner[glyph]])
        distances = np.hypot(*(self._centres[group] - self._centres[glyph]).T)
        count = max(2, np.count_nonzero(distances <= 3.5 * self._breadths[group].max()))
        return group[np.argsort(distances, kind="stable")[:count]]

    def _spaced_gap(self, first: int, second: int) -> float:
        """How far the next letter of a widely spaced label may be; 0 if neither glyph ends one."""
        small, large = sorted(self._sizes[[first, second]])
        inner = [gaps for glyph in (first, second) if len(gaps := self._inner_gaps[self._owner[glyph]]) > 1]
        spacing = min((sorted(gaps)[(len(gaps) - 1) // 2] for gaps in inner), default=0)
        return float(min(WIDEST_GAP * small, 2.3 * spacing)) if large < 1.45 * small and spacing > 0.25 * large else 0

    def _continues(self, first: int, second: int, gap: float) -> bool:
        group, spaced = (
            self._groups[self._owner[first]] + self._groups[self._owner[second]],
            self._spaced_gap(first, second),
        )
        if gap > max(1.5 * self._sizes[group].max(), spaced) or len(group) > MAX_GLYPHS:
            return False
        if self._glyphs.widths(np.array(group)).max() > MAX_LENGTH:
            return False
        ends = self._around(first), self._around(second)
        one, other, both = (self._glyphs.moments.joined(part) for part in (*ends, np.concatenate(ends)))
        height = common_height(one, other, both, gap)
        return height is not None and gap <= max(spaced, WORD_GAP * height)

    def _adopt_strays(self, links: list[tuple[int, int, float]]) -> None:
        """Larger accents and broken-off serifs, which lie beside a label's line rather than in it."""
        for first, second, gap in links:
            stray, host = sorted((first, second), key=lambda glyph: len(self._groups[int(self._owner[glyph])]))
            if (
                len(self._groups[self._owner[stray]]) == 1 < len(self._groups[self._owner[host]])
                and gap < self._sizes[stray]
            ):
                height = self._glyphs.widths(self._around(host)).min()
                if self._sizes[stray] < 0.6 * height and gap < 0.25 * height:
                    self._join(host, stray, gap)

    def _join(self, first: int, second: int, gap: float) -> None:
        kept, gone = self._owner[first], self._owner[second]
        if kept != gone:
            self._owner[self._groups[gone]] = kept
            self._groups[kept] += self._groups.pop(gone)
            self._inner_gaps[kept] += [gap, *self._inner_gaps.pop(gone)]

    def _join_spaced(self, letters: Array, near: list[tuple[int, int, float]]) -> None:
        """Three lone letters of one size, in a row at even distances, start a widely spaced label."""
        lone = np.array([g for g in letters if len(self._groups[self._owner[g]]) == 1 and self._sizes[g] >= 7], int)
        first, second = self._pairs(lone, 6)
        sizes, gaps = self._sizes[np.stack((first, second))], self._glyphs.gaps(first, second)
        fits = (
            self._same_pen(first, second)
            & (sizes.max(axis=0) < 1.5 * sizes.min(axis=0))
            & (gaps < WIDEST_GAP * sizes.min(axis=0))
        )
        room = np.full(len(self._glyphs), np.inf)
        for a, b, gap in near:
            if max(self._sizes[a], self._sizes[b]) < 2 * min(self._sizes[a], self._sizes[b]):
                room[[a, b]] = np.minimum(room[[a, b]], gap)
        fits &= gaps < 3 * np.minimum(room[first], room[second])  # a letter with a much nearer like is not spaced
        beside: dict[int, list[tuple[float, int]]] = {}
        for a, b, gap in zip(first[fits].tolist(), second[fits].tolist(), gaps[fits].tolist()):
            beside.setdefault(a, []).append((gap, b))
            beside.setdefault(b, []).append((gap, a))
        places, rows = self._centres @ np.array((1, 1j)), []
        for middle, others in beside.items():
            for (gap, a), (other_gap, b) in ((one, other) for one in others for other in others if one < other):
                step = (places[b] - places[middle]) / (places[middle] - places[a] or 1)
                if abs(np.angle(step)) < 0.4 and 0.6 < abs(step) < 1.67:
                    rows.append((gap + other_gap, middle, a, b))
        links: dict[int, set[int]] = {glyph: set() for glyph in beside}
        for total, middle, a, b in sorted(rows):
            if links[middle] <= {a, b} and all(links[end] <= {middle} or middle in links[end] for end in (a, b)):
                for end in (a, b):
                    links[middle].add(end)
                    links[end].add(middle)
                    self._join(middle, end, total / 2)
