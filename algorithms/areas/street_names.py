"""The name of each street. Its words may stand blocks apart, along the way that goes straight on at each junction."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..lines.geometry.paths import Runs, as_pairs, best_of_each, lengths_of, tree_of, unit
from ..lines.geometry.skeleton import walk
from ..method import Array, Mask
from ..reading.folding import folded
from ..reading.order import runs_leftwards
from ..steps.letters import chains, members
from .words import Words

SPACING, REACH = 4, 10  # pixels between the points of a line, and the points over which its end's heading is taken
STRAIGHT, PARALLEL = 0.8, 0.8  # cosines
NEAREST, FARTHEST = 40, 4  # points that are looked at round a word, and the heights within which it must lie
# The words that say what a way is: those that begin its name, and those that end it.
BEGINNINGS = """rue avenue av boulevard bd quai place impasse passage allee chemin route pont calle via viale corso
strada vicolo piazza campo fondamenta salizada rio riva ramo rua avenida paseo plaza travessa ul ulica улица ул проспект
переулок οδος خیابان کوچه بلوار بزرگراه میدان شارع"""
ENDINGS = """street st road rd avenue ave av lane alley place square way drive boulevard terrace row court strasse str
gasse weg platz straat gracht gatan katu utca улица রোড সড়ক मार्ग रोड"""
_BEGINNINGS, _ENDINGS = (frozenset(map(folded, listed.split())) for listed in (BEGINNINGS, ENDINGS))


@dataclass(frozen=True)
class _Ways:
    """Lines, as evenly spaced points, joined wherever they go straight on."""

    points: Array
    headings: Array  # along the way
    lines: Array  # for each point
    ways: Array


def _evenly(path: Array) -> Array:
    reached = np.append(0, np.cumsum(lengths_of(np.diff(path))))
    return np.interp(np.linspace(0, reached[-1], 2 + int(reached[-1] / SPACING)), reached, path)


def _continuations(points: Array, runs: Runs) -> Array:
    """Pairs of ends. The straightest two at a junction go first."""
    ends, reach = runs.ends.ravel(), np.minimum(REACH, runs.sizes - 1)[:, None] * (1, -1)
    inwards, meeting, pairs = unit(points[ends + reach.ravel()] - points[ends]), defaultdict(list), []
    for end, place in enumerate(points[ends].tolist()):
        meeting[place].append(end)
    for met in meeting.values():
        free = set(met)
        for cosine, *pair in sorted(((inwards[a] * inwards[b].conj()).real, a, b) for a, b in combinations(met, 2)):
            if -cosine > STRAIGHT and free.issuperset(pair):
                free.difference_update(pair)
                pairs.append(pair)
    return np.array(pairs, int).reshape(-1, 2)


def _ways(lines: Sequence[Array]) -> _Ways:
    paths = list(map(_evenly, lines))
    points, runs = np.concatenate(paths), Runs.sized(np.array(list(map(len, paths))))
    pairs, ends = _continuations(points, runs), np.arange(2 * len(runs))
    links = np.concatenate((ends.reshape(-1, 2), pairs))
    ways = chains(len(ends), *links.T)
    order = walk(len(ends), links, best_of_each(ways, np.isin(ends, pairs)))
    entered = order[np.sort(np.unique(order // 2, return_index=True)[1])]
    walked, indices = runs.gathered(entered // 2, entered % 2 > 0)
    before, after = walked.room()
    headings = unit(
        points[indices[np.arange(len(indices)) + after.clip(0, 2)]]
        - points[indices[np.arange(len(indices)) - before.clip(0, 2)]]
    )
    return _Ways(points[indices], headings, walked.for_each_point(entered // 2), walked.for_each_point(ways[entered]))


def _begins_name(before: Sequence[str], text: str) -> bool:
    said, first = [folded(word) for part in before for word in part.split()], folded(text.split()[0])
    has_own_word = not _BEGINNINGS.issuperset(said)
    is_ended = len(said) > 1 and said[-1] in _ENDINGS and said[0] not in _BEGINNINGS
    return (
        first == said[0]
        or is_ended
        or (has_own_word and first in _BEGINNINGS and (said[0] in _BEGINNINGS or first not in _ENDINGS))
    )


def _names(words: Words, some: Array, is_forwards: Mask) -> Iterator[tuple[str, Array]]:
    """Of the words along one way, in its order: each name, and its words' places among them."""
    for run in np.split(np.arange(len(some)), np.flatnonzero(np.diff(is_forwards)) + 1):
        is_leftwards = runs_leftwards(" ".join(words.texts[word] for word in some[run]))
        names: list[list[int]] = []
        for place in run[:: 1 if is_forwards[run[0]] != is_leftwards else -1].tolist():
            if not names or _begins_name([words.texts[word] for word in some[names[-1]]], words.texts[some[place]]):
                names.append([])
            names[-1].append(place)
        yield from ((" ".join(words.texts[word] for word in some[name]), np.array(name)) for name in names)


def street_names(lines: Sequence[Array], words: Words, is_in_street: Mask) -> list[str | None]:
    """For each line, the name that is written nearest along its way."""
    found: list[str | None] = [None] * len(lines)
    chosen = np.flatnonzero(is_in_street & np.array([any(map(str.isalpha, text)) for text in words.texts], bool))
    if not (len(lines) and len(chosen)):
        return found
    ways = _ways(lines)
    asides, near = tree_of(ways.points).query(
        as_pairs(words.middles[chosen]), list(range(1, min(NEAREST, len(ways.points)) + 1))
    )
    cosines = (unit(words.chords[chosen])[:, None] * ways.headings[near].conj()).real
    fits = (abs(cosines) > PARALLEL) & (asides < FARTHEST * words.heights[chosen, None])
    rows = np.flatnonzero(fits.any(axis=1))
    rows = rows[np.argsort(near[rows, fits[rows].argmax(axis=1)])]
    places, is_forwards = (values[rows, fits[rows].argmax(axis=1)] for values in (near, cosines > 0))
    walked = Runs(np.append(np.flatnonzero(np.diff(ways.lines, prepend=-1)), len(ways.lines)))
    middles = (walked.firsts + walked.lasts) // 2
    on_way = {int(ways.ways[middles[some[0]]]): middles[some] for some in members(ways.ways[middles])}
    for some in members(ways.ways[places]):
        names, parts = zip(*_names(words, chosen[rows[some]], is_forwards[some]))
        spans = np.array([(places[some[part]].min(), places[some[part]].max()) for part in parts])
        for middle in on_way[int(ways.ways[places[some[0]]])].tolist():
            found[ways.lines[middle]] = names[int(np.maximum(spans[:, 0] - middle, middle - spans[:, 1]).argmin())]
    return found
