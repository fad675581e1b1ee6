"""Reading with the built-in network. The sheet helps to decide each label's script, and which way round it is."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from scipy.special import expit

from ....algorithms.labels.cutout import Cutout
from ....algorithms.labels.lineends import has_long_minus, is_on_line, with_missed_minus, without_line_ends
from ....algorithms.method import Array
from ....algorithms.reading import builtin, confidence
from ....algorithms.reading.builtin import BARRED, BuiltIn, Sight, spelt, without_bars
from ....algorithms.reading.confidence import joint_evidence
from ....algorithms.reading.conventions import Conventions, rival_scripts
from ....algorithms.reading.frames import Frames
from ....algorithms.reading.legibility import legible_words
from ....algorithms.reading.matching import Match, Matcher
from ....algorithms.reading.names import Names
from ....algorithms.reading.planes import HEIGHT, WIDE
from ....algorithms.reading.repeats import Doubt
from ....algorithms.reading.scripts import ALPHABET, CLASSES, COMMON, HAN, KNOWN, LATIN, UNREAD, Script, script_of
from .reading import OverSample, Reader, Reading, has_leading_zero, may_be_column

GUESS, WORD = 0.05, 8  # the probability below which a text of up to so many letters is a guess; it is less for more
NAME = 2  # letters. A number keeps its minus, and a single letter is seldom read well enough to tell.
DOUBTFUL = (-2.0, 2.2)  # log-odds between which a label is read in a second cut
SETTLED = -4.0  # log-odds of being upside down, below which the other way round is not tried
CLARITY_WEIGHT, LEADING_ZERO_ODDS, MINUS_ODDS = 0.5, 4, 4  # in the choice between the two ways
COLUMN_LEAD, CLEAR = 1, 2  # log-odds: by which a column must read better, and from which none is tried
UNREAD_ODDS = 0.0  # of a clear verdict that the script is another, against the readings of other ways


@dataclass(frozen=True)
class Attempt:
    frames: Frames  # with no text in a script that the reader lacks
    script: Script  # of its text
    read_as: Script  # whose letters and spelling it was read with
    evidence: Array
    odds: float  # log-odds that the text is right
    is_flipped: bool
    is_column: bool = False

    def with_odds(self, odds: float) -> Attempt:
        return replace(self, frames=replace(self.frames, confidence=100 * float(expit(odds))), odds=odds)

    @property
    def worth(self) -> float:
        return self.odds - LEADING_ZERO_ODDS * has_leading_zero(self.frames.text) / CLARITY_WEIGHT


class BuiltInReader(Reader):
    def __init__(self, folder: Path | None, script: Script | None, names: Names | None) -> None:
        """`folder` holds a model of the user's own."""
        self._look, self._script = BuiltIn(folder and folder / builtin.SHIPPED.name), script
        self._odds_of = confidence.Calibration(folder / confidence.SHIPPED.name if folder else confidence.SHIPPED)
        self._match = None if names is None else Matcher(names, ALPHABET)
        self._conventions, self._seen = Conventions.of((), (), script), dict[bytes, Sight]()

    def survey(self, over_sample: OverSample) -> None:
        def glance(cutout: Cutout) -> tuple[Array, Sight, complex]:
            strip, label = cutout.ink_strip(HEIGHT, self._look.cut), cutout.label
            return strip, self._look(strip), label.chord / label.baseline.height

        strips, sights, shapes = zip(*over_sample(glance))
        self._seen = {strip.tobytes(): sight for strip, sight in zip(strips, sights)}
        self._conventions = Conventions.of(sights, shapes, self._script)
        self.heading = self._conventions.heading
        if not self._script and len(rivals := rival_scripts(sights)) > 1:
            upright = [np.rot90(strip, 2 * (sight.flipped > 0)) for strip, sight in zip(strips, sights)]
            counts = legible_words(upright, self._sight, rivals, self._odds_of)
            self._conventions = self._conventions.by_legible_words(counts)

    def read(self, cutouts: Sequence[Cutout], check: Callable[[], None]) -> list[Reading]:
        readings = []
        for cutout in cutouts:
            check()
            readings.append(self.reading(self.best(cutout)))
        return readings

    def reading(self, attempt: Attempt) -> Reading:
        frames = attempt.frames
        match = self._match(frames) if self._match and frames.text else Match()
        is_guess = frames.confidence < 100 * GUESS ** max(1, len(frames.text) / WORD)
        said = frames.text, frames.confidence, attempt.is_flipped, match, attempt.script, is_guess
        return Reading(*said, is_of_shapes=True, doubt=Doubt.of(frames, attempt.read_as))

    def _sight(self, strip: Array) -> Sight:
        return self._seen.get(strip.tobytes()) or self._look(strip)

    def _spelt(self, sight: Sight, cutout: Cutout, script: Script) -> tuple[Frames, Script]:
        frames = spelt(sight, script)
        if sum(map(str.isalpha, frames.text)) >= NAME:
            if (usual := self._conventions.script_for(frames.text, script)) is not script:
                frames, script = spelt(sight, usual), usual
            if not set(frames.text).isdisjoint(BARRED) and is_on_line(cutout):
                frames = spelt(without_bars(sight), script)
        return frames, script

    def _attempt(self, sight: Sight, cutout: Cutout, is_flipped: bool) -> Attempt:
        shares = self._conventions.scripts(sight)
        script = KNOWN[int(shares.argmax())]
        frames, read_as = self._spelt(sight, cutout, LATIN if script is COMMON or script in UNREAD else script)
        minus = frames.probabilities[frames.classes == CLASSES["-"]].max(initial=0)
        text = with_missed_minus(without_line_ends(frames.text, cutout, is_flipped), cutout, is_flipped, minus)
        frames = replace(frames, text=text)
        share = shares[KNOWN.index(script)] + shares[KNOWN.index(LATIN if script is COMMON else COMMON)]
        evidence = confidence.evidence(frames, read_as, share, sight.flipped, cutout.label.baseline.height)
        if script in UNREAD:
            return Attempt(replace(frames, text=""), script, read_as, evidence, UNREAD_ODDS + np.log(share), is_flipped)
        attempt = Attempt(frames, script_of(frames.text), read_as, evidence, self._odds_of(evidence), is_flipped)
        return attempt.with_odds(attempt.odds) if frames.text else attempt

    def _either_way(self, cutout: Cutout) -> Attempt:
        strip = cutout.ink_strip(HEIGHT, self._look.cut)
        expected = self._conventions.flipped(cutout.label.chord)
        sight = self._sight(np.rot90(strip, 2 * (expected > 0)))
        first = self._attempt(sight, cutout, expected > 0)
        if sight.flipped - abs(expected) < SETTLED and not has_leading_zero(first.frames.text):
            return first
        other_sight = self._sight(np.rot90(strip, 2 * (expected <= 0)))
        lead = (sight.flipped - other_sight.flipped) / 2 - abs(expected)
        if lead < SETTLED and not has_leading_zero(first.frames.text):
            return first
        other = self._attempt(other_sight, cutout, expected <= 0)
        signed = [has_long_minus(one.frames.text, cutout, one.is_flipped) for one in (first, other)]
        lead += MINUS_ODDS * (signed[1] - signed[0])
        return other if lead + CLARITY_WEIGHT * (other.worth - first.worth) > 0 else first

    def first_attempt(self, cutout: Cutout) -> Attempt:
        best = self._either_way(cutout)
        is_doubtful = best.odds < CLEAR and may_be_column(cutout)
        if is_doubtful and (row := cutout.unstacked_ink(HEIGHT, self._look.cut)) is not None:
            column = self._attempt(self._look(row), cutout, cutout.label.chord.imag < 0)
            if column.odds > best.odds + COLUMN_LEAD * (column.script is not HAN):
                return replace(column, is_column=True)
        return best

    def second_attempt(self, cutout: Cutout, first: Attempt) -> Attempt | None:
        """In another cut, unless the first leaves nothing to decide."""
        if first.is_column or not (first.frames.text and DOUBTFUL[0] < first.odds < DOUBTFUL[1]):
            return None
        strip = np.rot90(cutout.ink_strip(HEIGHT, WIDE), 2 * first.is_flipped)
        second = self._attempt(self._look(strip), cutout, first.is_flipped)
        return second if second.frames.text else None

    def best(self, cutout: Cutout) -> Attempt:
        first = self.first_attempt(cutout)
        if not (second := self._odds_of.knows_two_cuts and self.second_attempt(cutout, first)):
            return first
        weighed = (
            one.with_odds(self._odds_of.jointly(joint_evidence(one.frames, one.odds, other.frames, other.odds)))
            for one, other in ((first, second), (second, first))
        )
        return max(weighed, key=lambda attempt: attempt.worth)
