"""How many of a sheet's words can be read in each of the scripts that look alike."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from scipy.special import expit

from ..method import Array
from .builtin import Sight, spelt
from .confidence import LEGIBLE, Calibration, evidence
from .conventions import is_of_twins
from .planes import HEIGHT
from .scripts import KNOWN, Script

MOST_WORDS = 40  # that are tried
SHORTEST_STRIP, FEWEST_LETTERS = 3 * HEIGHT, 3
RULED_OUT = -8  # the log-probability of a script, by a word's looks, below which it is not tried
POWER = 2  # of the probability that a reading is right, so that many guesses do not add up to a word


def _legibility(sight: Sight, script: Script, odds_of: Calibration) -> float:
    if sight.scripts[KNOWN.index(script)] < RULED_OUT:
        return 0
    frames = spelt(sight, script)
    if sum(map(str.isalpha, frames.text)) < FEWEST_LETTERS or is_of_twins(frames.text, script):
        return 0
    return float(expit(odds_of(evidence(frames, script, 1, sight.flipped, LEGIBLE)))) ** POWER


def legible_words(
    strips: Sequence[Array], look: Callable[[Array], Sight], scripts: Sequence[Script], odds_of: Calibration
) -> dict[Script, float]:
    """Among some of the `strips`, which are the right way up."""
    words = [strip for strip in strips if strip.shape[1] >= SHORTEST_STRIP]
    sights = list(map(look, words[:: max(1, -(-len(words) // MOST_WORDS))]))
    return {script: sum(_legibility(sight, script, odds_of) for sight in sights) for script in scripts}
