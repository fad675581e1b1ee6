"""What the lettering says of the lines: the numbers that stand in them, spot heights, and names."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy.special import logit

from ...algorithms.lines.contours.heights import Height
from ...algorithms.lines.contours.numbers import LONGEST, hosts, nearest_sides
from ...algorithms.lines.inks.palette import Inks
from ...algorithms.lines.kinds import OTHER, WATER
from ...algorithms.lines.lines import Lines
from ...algorithms.lines.names import named_lines
from ...algorithms.lines.tracing import Tracing
from ...algorithms.method import Mask
from ...algorithms.reading.numbers import DASHES, value_of
from ...algorithms.reading.order import runs_leftwards
from ..extractlabels.lettering import Lettering
from ..extractlabels.readers.reading import Reading, has_leading_zero
from ..extractlabels.readings import settled_by_sheet

STUBS = " _~:'\"·/\\|()"  # what a reader makes of the line's own ends, beside dashes and dots
NO_ANGLE = re.compile(r"^°|(?<=[2-9]\d\d)°$|(?<=\d{4})°$")  # such a stub too, since no meridian has so high a number
OWN_INK = 0.15  # of hue, by which another ink may be nearer to a number's colour than its line's is
OTHER_INK = 0.35  # of hue, from which a number is in an ink that no line has
LEAST_CONFIDENCE, MOST_CONFIDENCE = 2, 99  # between which a reading's own counts
OTHER_WAY, SIGNED = (
    -2.5,
    0.5,
)  # log-odds of the other way to take a dash; the share of numbers with one, where it is a sign
ROUND, LEGIBLE = 5, 0  # a contour's number is a multiple of this; log-odds from which it says that its line is one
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
    names: dict[int, str] = field(default_factory=dict)  # by a point of the line


def numbers_in(reading: Reading, point: int = 0, has_signs: bool = False) -> list[Number]:
    """The ways to take it. A dash or a dot before it is likely the line's end, unless the sheet `has_signs`."""
    text = NO_ANGLE.sub("", reading.text.translate(DASHES).replace(" ", "").strip(STUBS))
    bare, odds = text.strip("-.,"), logit(np.clip(reading.confidence, LEAST_CONFIDENCE, MOST_CONFIDENCE) / 100)
    ways = [(bare, odds)]
    if text[:1] in ("-", ".") and text[-1] != text[0]:
        ways = [(text.rstrip("-.,"), odds + OTHER_WAY * (not has_signs)), (bare, odds + OTHER_WAY * has_signs)]
    elif has_signs and text[:1].isdigit():  # its own was taken for the line's end
        ways.append((f"-{bare}", odds + OTHER_WAY))
    values = ((way, value_of(way), odds) for way, odds in ways if not has_leading_zero(way))
    return [Number(way, Height(point, value, float(odds))) for way, value, odds in values if value is not None]


def _is_name(reading: Reading) -> bool:
    return reading.confidence >= NAME_CONFIDENCE and sum(map(str.isalpha, reading.text)) >= FEWEST_LETTERS


def _name(words: list[tuple[float, Reading]]) -> str:
    """In the order of their places. A long river has its name several times."""
    texts = (reading.match.name or reading.text for _, reading in sorted(words, key=lambda word: word[0]))
    return " ".join({text.casefold(): text for text in texts}.values())


class Inscriber:
    """`read` gives the readings of labels by their places in the lettering. It is asked only for those that matter."""

    def __init__(self, lettering: Lettering, origin: complex, read: Callable[[list[int]], Sequence[Reading]]) -> None:
        self._lettering, self._origin, self._read, self._known = lettering, origin, read, dict[int, Reading]()

    def _readings(self, is_wanted: Mask) -> dict[int, Reading]:
        wanted = np.flatnonzero(is_wanted).tolist()
        if unread := [place for place in wanted if place not in self._known]:
            self._known.update(zip(unread, self._read(unread)))
        return dict(zip(wanted, settled_by_sheet([self._known[place] for place in wanted])))

    def _hosted(self, lines: Lines, inks: Inks, is_contour: Mask) -> dict[int, list[Number]]:
        """By label. Each is on the line of its own ink, which is not its deepest: another line may cross it there."""
        lettering, found = self._lettering, {}
        points = hosts(lines, inks, is_contour, lettering.labels, self._origin)
        readings = {place: one for place, one in self._readings((points >= 0).any(axis=1)).items() if numbers_in(one)}
        has_signs = sum(len(numbers_in(one)) > 1 for one in readings.values()) > SIGNED * len(readings)
        for place, reading in readings.items():
            cutout = lettering.cutout(lettering.labels[place])
            distances = inks.distances(np.median(cutout.rgb[cutout.strokes], axis=0), cutout.ground)
            ink = np.where(points[place] >= 0, distances, np.inf).argmin()
            if distances[ink] <= min(distances.min() + OWN_INK, OTHER_INK):
                found[place] = numbers_in(reading, int(points[place, ink]), has_signs)
        return found

    def numbered(self, lines: Lines, inks: Inks) -> Mask:
        """The lines in which a round number stands. A single one might be that of a road."""
        hosted = self._hosted(lines, inks, np.zeros(len(lines), bool)).values()
        stated = (number.height for numbers in hosted for number in numbers)
        heights = [one for one in stated if one.value % ROUND == 0 and abs(one.value) > ROUND and one.odds > LEGIBLE]
        points = [one.point for one in heights] if len({abs(one.value) for one in heights}) > 1 else []
        return np.isin(np.arange(len(lines)), lines.runs.owners_of(np.array(points, int)))

    def _spot_heights(self, tracing: Tracing, is_free: Mask) -> Iterator[Height]:
        labels, contours = self._lettering.labels, tracing.contours()
        middles = np.array([label.baseline.spine.mean() for label in labels], complex) - self._origin
        nearest, sides = nearest_sides(contours, middles, SPOT_REACH)
        is_short = np.array([abs(label.chord) < LONGEST * label.baseline.height for label in labels])
        for place, reading in self._readings(is_free & is_short & (nearest >= 0)).items():
            for number in numbers_in(reading)[-1:]:
                yield Height(int(nearest[place]), number.height.value, SPOT_ODDS, int(sides[place]))

    def _names(self, tracing: Tracing) -> dict[int, str]:
        labels, nameable = self._lettering.labels, np.flatnonzero(np.isin(tracing.kinds, (WATER, OTHER)))
        routes, words = tracing.lines[nameable], defaultdict(list)
        followed, points = named_lines(routes, labels, self._origin)
        for place, reading in self._readings(followed >= 0).items():
            if _is_name(reading):
                way = (labels[place].chord * routes.tangents(points[[place]], 8)[0].conjugate()).real
                is_forwards = (way > 0) ^ reading.is_flipped ^ runs_leftwards(reading.text)
                words[nameable[followed[place]]].append((points[place] * (1 if is_forwards else -1), reading))
        return {int(tracing.lines.runs.firsts[line]): _name(some) for line, some in words.items()}

    def inscriptions(self, tracing: Tracing) -> Inscriptions:
        hosted = self._hosted(tracing.lines, tracing.inks, tracing.is_contour)
        is_free = ~np.isin(np.arange(len(self._lettering.labels)), list(hosted))
        numbers = [number for some in hosted.values() for number in some]
        return Inscriptions(numbers, list(self._spot_heights(tracing, is_free)), self._names(tracing))
