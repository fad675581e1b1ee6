"""The lines that leave a label's ends. A reader takes them for hyphens, bars, a minus or a degree sign."""

from __future__ import annotations

import numpy as np

from ..method import Mask
from ..reading import planes
from ..steps.components import Components
from .cutout import Cutout
from .sheet import LINE

MIDDLE, LINED = 0.25, 0.4  # heights from a label's middle where a line may leave it, and its share of the way on
STRAIGHT_ON, WINDING_ON = (4, 0), (3, 0.6)  # heights for which it is followed, and the slope that it may take
SIGNS = "-°' "  # what a reader makes of a line's end
LOW_SIGN, NARROWEST_SIGN = 0.6, 0.25  # of a digit's height


def _are_lined(cutout: Cutout, beyond: float, spread: float) -> Mask:
    """Whether a line leaves each end, for so many heights, and at a slope of up to `spread`."""
    baseline, (rows, columns) = cutout.label.baseline, cutout.sheet.end
    along = np.arange(beyond * baseline.height)[:, None]
    steps = along + 1j * np.linspace(-1, 1, 15) * (MIDDLE * baseline.height + spread * along)
    places = baseline.spine[[0, -1], None, None] + baseline.normals[[0, -1], None, None] * steps * [[[1j]], [[-1j]]]
    flags = cutout.sheet.at((places.real.clip(-1, columns) + 1j * places.imag.clip(-1, rows)).ravel())[0]
    return np.asarray((flags.reshape(places.shape) & LINE).any(axis=2).mean(axis=1) > LINED)


def _have_signs(cutout: Cutout) -> Mask:
    """Whether its own strokes start, and stop, with a sign that is lower than a digit."""
    boxes = Components.of(cutout.ink_strip(planes.HEIGHT, planes.TIGHT)[..., 2] > planes.UNIT / 2).boxes[1:]
    if not len(boxes):
        return np.zeros(2, bool)
    widths, heights = boxes[[boxes[:, 0].argmin(), (boxes[:, 0] + boxes[:, 2]).argmax()], 2:].T / boxes[:, 3].max()
    return (heights < LOW_SIGN) & (widths > NARROWEST_SIGN)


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
