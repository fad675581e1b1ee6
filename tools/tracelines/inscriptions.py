"""What the lettering says of the lines: the numbers that stand in them, spot heights, and names."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy.special import logit

from ...algorithms.labels.cutout import Cutout
from ...algorithms.labels.label import Label
from ...algorithms.lines.contours.heights import Height
from ...algorithms.lines.contours.numbers import LONGEST, hosts, nearest_sides
from ...algorithms.lines.kinds import OTHER, WATER
from ...algorithms.lines.names import named_lines
from ...algorithms.lines.tracing import Tracing
from ...algorithms.method import Array
from ...algorithms.reading.numbers import DASHES, value_of
from ...algorithms.reading.order import runs_leftwards
from ..extractlabels.lettering import Lettering
from ..extractlabels.readers.reading import Reading, has_leading_zero

STUBS = " _~:'\"·/\\|()"  # what a reader makes of the line's own ends, beside dashes and dots
OWN_INK = 0.15  # of hue, by which another ink may be nearer to a number's colour than its line's is
OTHER_INK = 0.35  # of hue, from which a number is in an ink that no line has
LEAST_CONFIDENCE, MOST_CONFIDENCE = 2, 99  # between which a reading's own counts
STUB_ODDS = -1  # log-odds that a minus sign is only the end of the contour
SPOT_REACH, SPOT_ODDS = 80, -2.5  # pixels from its contour; log-odds that a lone number is a spot height, and right
NAME_CONFIDENCE, FEWEST_LETTERS = 15, 3


@dataclass(frozen=True)
class Number:
    text: str
    height: Height


@dataclass(frozen=True)
class Inscriptions:
    numbers: list[Number] = field(default_factory=list)
    spot_heights: list[Height] = field(default_factory=list)
    names: dict[int, str] = field(default_factory=dict)  # by line


def numbers_in(reading: Reading, line: int) -> list[Number]:
    """The ways to take it. A dash or a dot before it may be the line's end."""
    text = reading.text.translate(DASHES).replace(" ", "").strip(STUBS)
    bare, odds = text.strip("-.,"), logit(np.clip(reading.confidence, LEAST_CONFIDENCE, MOST_CONFIDENCE) / 100)
    ways = [(bare, odds)]
    if text[:1] in ("-", ".") and text[-1] != text[0]:
        ways = [(text.rstrip("-.,"), odds), (bare, odds + STUB_ODDS)]
    values = ((way, value_of(way), odds) for way, odds in ways if not has_leading_zero(way))
    return [Number(way, Height(line, value, float(odds))) for way, value, odds in values if value is not None]


def _host_of(label: Label, lines: Array, tracing: Tracing, lettering: Lettering) -> int:
    """Of `lines`, by ink, the one in the label's own, or -1. Its deepest ink may be where another line crosses it."""
    cutout = Cutout.of(lettering.sheet, lettering.glyphs, label)
    distances = tracing.inks.distances(np.median(cutout.rgb[cutout.strokes], axis=0), cutout.ground)
    ink = np.where(lines >= 0, distances, np.inf).argmin()
    return int(lines[ink]) if distances[ink] <= min(distances.min() + OWN_INK, OTHER_INK) else -1


def _is_name(reading: Reading) -> bool:
    return reading.confidence >= NAME_CONFIDENCE and sum(map(str.isalpha, reading.text)) >= FEWEST_LETTERS


def _name(words: list[tuple[float, Reading]]) -> str:
    """In the order of their places. A long river has its name several times."""
    texts = (reading.match.name or reading.text for _, reading in sorted(words, key=lambda word: word[0]))
    return " ".join({text.casefold(): text for text in texts}.values())


def inscriptions_of(
    tracing: Tracing, origin: complex, lettering: Lettering, read: Callable[[list[int]], Sequence[Reading]]
) -> Inscriptions:
    """`read` gives the readings of labels by their places in the lettering. It is asked only for those that matter."""
    labels, lines = lettering.labels, tracing.lines
    hosted = hosts(tracing, labels, origin)
    contours, nameable = np.flatnonzero(tracing.is_contour), np.flatnonzero(np.isin(tracing.kinds, (WATER, OTHER)))
    routes = lines[nameable]
    followed, places = named_lines(routes, labels, origin)
    middles = np.array([label.baseline.spine.mean() for label in labels], complex) - origin
    nearest, sides = nearest_sides(lines[contours], middles, SPOT_REACH)
    nearest[[abs(label.chord) > LONGEST * label.baseline.height for label in labels]] = -1
    wanted = np.flatnonzero((hosted >= 0).any(axis=1) | (followed >= 0) | (nearest >= 0)).tolist()

    found, words = Inscriptions(), defaultdict(list)
    for index, reading in zip(wanted, read(wanted)):
        is_number = bool(numbers_in(reading, 0))
        host = (
            _host_of(labels[index], hosted[index], tracing, lettering) if is_number and hosted[index].max() >= 0 else -1
        )
        if host >= 0:
            found.numbers.extend(numbers_in(reading, host))
        elif is_number and nearest[index] >= 0:
            value = numbers_in(reading, 0)[-1].height.value
            found.spot_heights.append(Height(int(contours[nearest[index]]), value, SPOT_ODDS, int(sides[index])))
        elif followed[index] >= 0 and _is_name(reading):
            way = (labels[index].chord * routes.tangents(places[[index]], 8)[0].conjugate()).real
            is_forwards = (way > 0) ^ reading.is_flipped ^ runs_leftwards(reading.text)
            words[int(nameable[followed[index]])].append((places[index] * (1 if is_forwards else -1), reading))
    found.names.update({line: _name(some) for line, some in words.items()})
    return found
