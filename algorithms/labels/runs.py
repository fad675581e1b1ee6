"""Whether two runs of glyphs are one line of lettering, judged by the moments of their ink. Many pairs at once."""

from __future__ import annotations

import numpy as np

from ..method import Array, Mask
from ..steps.components import Moments, band_width

SLACK = 1 / 6  # variance that keeps a hairline's height from counting for much
WORD = 2.2  # heights that a run must be long to show its direction
TIGHT = 0.3  # heights
# How much higher than alone each may get along the line that they make, and the two together than the higher one.
WORD_RISE, SHORT_RISE, JOINT_RISE, LETTERS_RISE = 1.3, 1.4, 1.22, 1.4
# How much their heights may differ: as two words, as touching letters, and otherwise.
WORDS_RATIO, TIGHT_RATIO, LOOSE_RATIO = 1.6, 3.5, 2
ARC_GAP, ARC_RATIO, ARC_TURN, ARC_KINK = 0.9, 1.25, 0.5, 0.3  # heights, a ratio of heights, and radians


def height(run: Moments, heading: Array | None = None) -> Array:
    return band_width((run.minor_variance if heading is None else run.variance_across(heading)) + SLACK)


def length(run: Moments) -> Array:
    return band_width(run.major_variance)


def _on_one_arc(first: Moments, second: Moments) -> Mask:
    """Two words of one height that turn equally, and little, from the chord between them."""
    low, high = np.sort((height(first), height(second)), axis=0)
    chord = second.centre - first.centre + 1e-9
    are_words = (high <= ARC_RATIO * low) & (np.minimum(length(first), length(second)) >= 2 * low)
    follow = abs(chord) >= 0.4 * (length(first) + length(second))
    turns = np.angle(np.stack((first.stretch, second.stretch)) / chord**2) / 2
    return are_words & follow & (abs(turns).max(axis=0) < ARC_TURN) & (abs(turns.sum(axis=0)) < ARC_KINK)


def common_height(short: Moments, long: Moments, gap: Array, short_is_letter: Mask, long_is_letter: Mask) -> Array:
    """The height of the line that the two make, or 0 if they make none. A lone letter shows no direction."""
    both = short + long
    own = height(long)
    is_word = (length(long) > WORD * own) & ~long_is_letter
    # Two digits are higher than they are wide together.
    heading = np.where(is_word, both.heading, np.exp(1j * np.angle(long.centre - short.centre)))
    short_height, long_height, joint = (height(run, heading) for run in (short, long, both))
    lower, higher = np.sort((short_height, long_height), axis=0)
    is_short_word = (length(short) > np.maximum(WORD * height(short), 1.9 * own)) & ~short_is_letter

    # As the strokes of a Chinese character do.
    lies_within = is_word & (gap < TIGHT * own) & (joint <= 1.1 * own) & (short_height <= 1.5 * own)
    is_arc = (gap < ARC_GAP * own) & ~short_is_letter & _on_one_arc(short, long)
    keep_direction = ~(is_word & (long_height > WORD_RISE * own)) & ~(
        is_short_word & (short_height > SHORT_RISE * height(short))
    )
    are_level = joint <= np.where(is_word, JOINT_RISE, LETTERS_RISE) * higher
    ratio = np.select((is_short_word, gap < TIGHT * higher), (WORDS_RATIO, TIGHT_RATIO), LOOSE_RATIO)
    are_alike = (higher <= ratio * lower) & ~(is_word & (short_height > 1.9 * long_height))
    is_straight = keep_direction & are_level & are_alike
    return np.select((lies_within, is_arc, is_straight), (own, (own + height(short)) / 2, (lower + higher) / 2), 0)
