"""Whether two runs of glyphs are one line of lettering, judged by the moments of their ink."""

from __future__ import annotations

import cmath

from ..steps.components import Moments, band_width

SLACK = 1 / 6  # variance that keeps a hairline's height from counting for much


def _height(run: Moments, axis: Moments) -> float:
    return float(band_width(run.variance_across(axis) + SLACK))


def _length(run: Moments) -> float:
    return float(band_width(run.major_variance))


def _on_one_arc(first: Moments, second: Moments) -> bool:
    """Two words of one height that turn equally, and little, from the chord between them."""
    low, high = sorted(_height(run, run) for run in (first, second))
    chord = second.centre - first.centre
    if (
        high > 1.25 * low
        or min(_length(first), _length(second)) < 2 * low
        or abs(chord) < 0.4 * (_length(first) + _length(second))
    ):
        return False
    turns = [cmath.phase(run.stretch / chord**2) / 2 for run in (first, second)]
    return max(map(abs, turns)) < 0.5 and abs(sum(turns)) < 0.3


def common_height(first: Moments, second: Moments, both: Moments, gap: float) -> float | None:
    """The height of the line that the two make, or None if they make none."""
    short, long = sorted((first, second), key=lambda run: _length(run))
    own, heights = _height(long, long), (_height(short, both), _height(long, both))
    is_word = _length(long) > 2.2 * own
    if is_word and gap < 0.3 * own and _height(both, both) <= 1.1 * own and _height(short, both) <= 1.5 * own:
        return own  # it lies within the word's line, as the strokes of a Chinese character do
    if gap < 0.9 * own and _on_one_arc(short, long):
        return (own + _height(short, short)) / 2
    if is_word and heights[1] > 1.3 * own:
        return None
    has_direction = _length(short) > max(2.2 * _height(short, short), 1.9 * own)
    if has_direction and heights[0] > 1.4 * _height(short, short):
        return None
    if _height(both, both) > (1.22 if is_word else 1.4) * max(heights):
        return None
    tolerated = 1.6 if has_direction else 3.5 if gap < 0.3 * max(heights) else 2
    if max(heights) > tolerated * min(heights) or (is_word and heights[0] > 1.9 * heights[1]):
        return None
    return sum(heights) / 2
