"""What lies at a label's ends. A reader takes a line there for a hyphen, a minus or a degree sign, and the reverse."""

from __future__ import annotations

import numpy as np

from ..method import Array, Mask
from ..reading import planes
from ..steps.components import Components
from .cutout import Cutout
from .sheet import LINE

MIDDLE, LINED = 0.25, 0.4  # heights from a label's middle where a line may leave it, and its share of the way on
# Heights for which a line is followed, and the slope that it may take.
STRAIGHT_ON, WINDING_ON, JUST_BEYOND = (4, 0), (3, 0.6), (1, 0.6)
SIGNS = "-°' "  # what a reader makes of a line's end
LOW_SIGN, NARROWEST_SIGN = 0.6, 0.25  # of a digit's height
THICKEST_DASH, LONG_DASH = 0.3, (0.55, 1.5)  # the same
SUSPECTED = 0.15  # the reader's probability of a minus, from which a dash in the mask bears it out


def _are_lined(cutout: Cutout, beyond: float, spread: float) -> Mask:
    """Whether a line leaves each end, for so many heights, and at a slope of up to `spread`."""
    baseline, (rows, columns) = cutout.label.baseline, cutout.sheet.end
    along = np.arange(beyond * baseline.height)[:, None]
    steps = along + 1j * np.linspace(-1, 1, 15) * (MIDDLE * baseline.height + spread * along)
    places = baseline.spine[[0, -1], None, None] + baseline.normals[[0, -1], None, None] * steps * [[[1j]], [[-1j]]]
    flags = cutout.sheet.at((places.real.clip(-1, columns) + 1j * places.imag.clip(-1, rows)).ravel())[0]
    return np.asarray((flags.reshape(places.shape) & LINE).any(axis=2).mean(axis=1) > LINED)


def _end_blots(cutout: Cutout) -> Array:
    """(3, 2): for the first and the last of its own, its width, height and offset from the middle, in the tallest's."""
    boxes = Components.of(cutout.ink_strip(planes.HEIGHT, planes.TIGHT)[..., 2] > planes.UNIT / 2).boxes[1:]
    if not len(boxes):
        return np.ones((3, 2))
    (lefts, tops, widths, heights), tallest = boxes.T, boxes[:, 3].argmax()
    offsets = abs(tops + heights / 2 - (tops[tallest] + heights[tallest] / 2))
    return np.array((widths, heights, offsets))[:, [lefts.argmin(), (lefts + widths).argmax()]] / heights[tallest]


def _have_signs(cutout: Cutout) -> Mask:
    """Whether its own strokes start, and stop, with a sign that is lower than a digit."""
    widths, heights, _ = _end_blots(cutout)
    return (heights < LOW_SIGN) & (widths > NARROWEST_SIGN)


def _dashes(cutout: Cutout, lengths: tuple[float, float]) -> Mask:
    """Whether its own strokes start, and stop, with a dash that is so long."""
    widths, heights, offsets = _end_blots(cutout)
    return (heights < THICKEST_DASH) & (widths > lengths[0]) & (widths < lengths[1]) & (offsets < MIDDLE)


def _lone_dashes(cutout: Cutout) -> Mask:
    """The same for a long one that no line continues."""
    if not (is_dash := _dashes(cutout, LONG_DASH)).any():
        return is_dash
    return is_dash & ~_are_lined(cutout, *STRAIGHT_ON) & ~_are_lined(cutout, *JUST_BEYOND)


def is_on_line(cutout: Cutout) -> bool:
    """A straight line, solid or dashed, leaves it at both ends, and so may well run through its letters."""
    return bool(_are_lined(cutout, *STRAIGHT_ON).all())


def without_line_ends(text: str, cutout: Cutout, is_flipped: bool) -> str:
    """A contour stops just short of its number, as a sign would. A sign that its own strokes have stays."""
    bare = text.strip(SIGNS)
    if bare == text or not (text[0] == "-" or bare.isdecimal()):
        return text
    first, last = (_are_lined(cutout, *WINDING_ON) & ~_have_signs(cutout))[:: -1 if is_flipped else 1]
    text = text.lstrip(SIGNS) if first else text
    return text.rstrip(SIGNS) if last and bare.isdecimal() else text


def with_missed_minus(text: str, cutout: Cutout, is_flipped: bool, probability: float) -> str:
    """The reader takes a long one for a line, and doubts a short one near a line. `probability` is its own, of any."""
    if not (text.isdecimal() and len(cutout.label.group) > len(text)):
        return text
    is_short = probability > SUSPECTED and _dashes(cutout, (NARROWEST_SIGN, LONG_DASH[0]))[int(is_flipped)]
    return f"-{text}" if is_short or _lone_dashes(cutout)[int(is_flipped)] else text


def has_long_minus(text: str, cutout: Cutout, is_flipped: bool) -> bool:
    """Unlike a line's end, it tells which way round the number is."""
    return text[:1] == "-" and text[1:].isdecimal() and bool(_lone_dashes(cutout)[int(is_flipped)])
