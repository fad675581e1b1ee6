"""What a sheet's labels have in common: their scripts, and which way is up. A doubtful label follows the others."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import softmax

from ..method import Array
from .builtin import Sight
from .scripts import COMMON, CYRILLIC, GREEK, KNOWN, LATIN, READ, Script

# Labels that a sheet is taken to have before any is seen. With so few, one clear word can speak for its own script.
FORESEEN = np.array([{COMMON: 1, LATIN: 0.5}.get(script, 0.03 if script in READ else 0.01) for script in KNOWN])
# Log-odds. The network has met Latin about three times as often as any of these, and leans to it by as much.
OUTNUMBERED = np.array([1.1 * (script in READ and script is not LATIN) for script in KNOWN])
ROUNDS, THRIFT = 12, 1.5  # the power that the shares are raised to: a sheet has few scripts
FAR_AHEAD = 4  # times the share of another script
# Letters that another of these scripts has in the same shape.
TWINS = {LATIN: "ABCEHIKMOPTXaceiopxy", CYRILLIC: "АВСЕНІКМОРТХасеіорху", GREEK: "ΑΒΕΗΙΚΜΟΡΤΧο"}
CONTESTED = 0.12  # the share of a sheet's words that look like one of those, from which it may be the sheet's own
GRANTED, OVERRULING = 0.1, 3  # legible words for each, and a lead in those. By chance, held-out scans give up to 2.
HEADINGS = np.array((1, -1j, -1, 1j))  # of reading, with y down
WORD, SURE = 2.2, 3  # heights of length, and log-odds of its way round, from which a label votes
UPRIGHT_LEAD = 1.5  # votes for a sheet that lies as usual
UPRIGHT_ODDS, UPWARD_ODDS = 3.0, 0.5  # log-odds that a label reads along the sheet, and that a steep one reads upwards


def is_of_twins(text: str, script: Script) -> bool:
    return set(filter(str.isalpha, text)) <= set(TWINS[script])


def rival_scripts(sights: Sequence[Sight]) -> list[Script]:
    """Of the scripts that look alike, those that the sheet may be in."""
    counts = dict(zip(KNOWN, softmax([sight.scripts + OUTNUMBERED for sight in sights], axis=1).sum(axis=0)))
    return [script for script in TWINS if counts[script] > CONTESTED * (len(sights) - counts[COMMON])]


@dataclass(frozen=True)
class Conventions:
    shares: Array  # of the labels, for each of KNOWN
    heading: complex = 1  # of a level label

    @classmethod
    def of(cls, sights: Sequence[Sight], shapes: Sequence[complex], script: Script | None = None) -> Conventions:
        """`shapes` are the labels' chords, in their own heights. `script` is that of all, if it is known."""
        chords, flipped = np.array(shapes, complex), np.array([sight.flipped for sight in sights])
        votes = (np.exp(1j * np.angle(chords)) * -np.sign(flipped))[(abs(chords) > WORD) & (abs(flipped) > SURE)].sum()
        heading = HEADINGS[((votes + UPRIGHT_LEAD) * HEADINGS.conj()).real.argmax()]
        if script:
            return cls(np.array([{script: 1, COMMON: 1}.get(one, 0) for one in KNOWN]) / 2, heading)
        return cls(_shares(np.reshape([sight.scripts for sight in sights], (-1, len(KNOWN)))), heading)

    def scripts(self, sight: Sight) -> Array:
        """The probability of each of KNOWN."""
        return softmax(sight.scripts + OUTNUMBERED + np.log(self.shares + 1e-30))

    def by_legible_words(self, words: Mapping[Script, float]) -> Conventions:
        """Worn Cyrillic looks Latin to the network, but does not read as that. Far more legible `words` overrule it."""
        places, counts = [KNOWN.index(script) for script in words], np.array(list(words.values())) + GRANTED
        if counts.max() < OVERRULING * counts[self.shares[places].argmax()]:
            return self
        shares = self.shares.copy()
        shares[places] = shares[places].sum() * counts**THRIFT / (counts**THRIFT).sum()
        return replace(self, shares=shares)

    def script_for(self, text: str, script: Script) -> Script:
        """A word such as TAPA, read in `script`, tells nothing of its own. It takes one that is far ahead."""
        if script not in TWINS or not is_of_twins(text, script):
            return script
        shares = {one: self.shares[KNOWN.index(one)] for one in TWINS}
        main = max(shares, key=shares.__getitem__)
        return main if shares[main] > FAR_AHEAD * shares[script] else script

    def flipped(self, chord: complex) -> float:
        """The log-odds that a label which lies so is read from its other end."""
        way = chord / self.heading / max(abs(chord), 1e-9)
        return float(-UPRIGHT_ODDS * way.real + UPWARD_ODDS * way.imag)


def _shares(verdicts: Array) -> Array:
    """By expectation and maximisation, from each label's log-probabilities. None vouches for its own script."""
    by_others, shares = FORESEEN**0.25, FORESEEN
    for _ in range(ROUNDS if len(verdicts) else 0):
        own = softmax(verdicts + OUTNUMBERED + np.log(by_others), axis=1)
        by_others, shares = (counts**THRIFT + FORESEEN for counts in (abs(own.sum(axis=0) - own), own.sum(axis=0)))
    return shares / shares.sum()
