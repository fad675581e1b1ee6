"""The surely read labels of real scans, cut along their marked lines and as `extractlabels` cuts them."""

from __future__ import annotations

import zlib
from collections.abc import Iterator

import cv2
import numpy as np

from ...algorithms.labels.cutout import Cutout
from ...algorithms.labels.judge import Judge
from ...algorithms.learned.method import Learned
from ...algorithms.method import Array, Mask
from ...algorithms.reading.order import runs_leftwards
from ...algorithms.reading.planes import Cut
from ...algorithms.reading.scripts import COMMON, script_of
from ..maps.dice import Dice
from ..scans import found, labels
from . import strips, vocabulary
from .strips import Strip

REACH = 0.68  # of a marked height, from the line: the ink within it is the label's
SCANT = 0.06  # share of a marked strip: with less ink found, its own edges stand


def _is_usable(marked: labels.Strip, window: labels.Window) -> bool:
    script, cells = script_of(marked.reading), marked.cells()
    is_whole = cells.min() > -2 and (cells.max(axis=(0, 1)) < np.add(window.rgb.shape[1::-1], 2)).all()
    is_in_doubt = runs_leftwards(marked.reading) and marked.points[-1, 0] < marked.points[0, 0]  # which way is up
    return (
        is_whole
        and not is_in_doubt
        and (script is COMMON or bool(script.letters))
        and (vocabulary.is_readable(marked.reading, script))
    )


def _level(picture: Array, marked: labels.Strip, down: int, across: int) -> Array:
    """`down` pixels to either side of its line, and `across` past its ends."""
    points = marked.points if len(marked.points) > 1 else marked.points + np.array(((-0.5, 0), (0.5, 0)))
    spine = labels.evenly(points, 1) @ (1, 1j) - (0.5 + 0.5j)
    headings = np.exp(1j * np.angle(np.gradient(spine)))
    headings = cv2.blur(np.column_stack((headings.real, headings.imag)), (1, int(marked.height) | 1)) @ (1, 1j)
    steps = np.arange(-across, len(spine) + across)
    at = steps.clip(0, len(spine) - 1)
    places = (spine[at] + headings[at] * (steps - at + 1j * np.arange(-down, down + 1)[:, None])).astype(np.complex64)
    return cv2.remap(picture, places.real.copy(), places.imag.copy(), cv2.INTER_CUBIC, borderMode=cv2.BORDER_REPLICATE)


def _along_its_line(rgb: Array, text: Mask, marked: labels.Strip) -> Strip:
    own = text & labels.filled(marked.cells((REACH - 0.5) * marked.height + 0.5), text.shape)
    spare = 2 * strips.end_room(marked.height) + round(marked.height)
    both = np.dstack((rgb, own * np.uint8(255), labels.filled(marked.cells(), text.shape) * np.uint8(255)))
    level, cells = _level(both[..., :4], marked, spare, spare), _level(both[..., 4], marked, spare, spare) > 127
    strokes = level[..., 3] > 127
    ink = strokes if strokes.sum() > SCANT * cells.sum() else cells
    _, top, _, height = cv2.boundingRect(ink.view(np.uint8))
    left, _, width, _ = cv2.boundingRect((ink if marked.spaced else ink | cells).view(np.uint8))
    down, across = strips.room(height), strips.end_room(height)
    box = np.s_[max(0, top - down) : top + height + down, max(0, left - across) : left + width + across]
    reading = marked.reading
    return strips.cut(level[box][..., :3], strokes[box], ink[box].any(axis=0), height, reading, script_of(reading))


def as_extracted(cutout: Cutout, text: str, is_flipped: bool) -> Strip:
    height = cutout.label.baseline.height
    kept = min(height, strips.TALLEST)
    down, across = ((room(kept) * height / kept - 1) / height for room in (strips.room, strips.end_room))
    picture = cutout.ink_strip(round(kept + 2 * strips.room(kept)), Cut(down, across))
    return Strip(np.rot90(picture, 2 * is_flipped), kept, text, script_of(text))


def _usable(window: labels.Window) -> list[labels.Strip]:
    return [marked for marked in window.strips if marked.reading and _is_usable(marked, window)]


def _extracted(usable: list[labels.Strip], cutouts: list[Cutout]) -> Iterator[Strip]:
    for marked in usable:
        way = (marked.points[-1] - marked.points[0]) @ (1, 1j)
        for cutout in (one for one in cutouts if found.is_same(one.label, marked)):
            yield as_extracted(cutout, marked.reading, (cutout.label.chord.conjugate() * way).real < 0)


def strips_of(window: labels.Window, separator: Learned, judge: Judge) -> Iterator[Strip]:
    if usable := _usable(window):
        lettering = found.Found.by(separator, window.rgb)
        yield from (_along_its_line(window.rgb, lettering.text, marked) for marked in usable)
        yield from _extracted(usable, lettering.cutouts(judge))


def rescaled_strips_of(window: labels.Window, separator: Learned, judge: Judge) -> Iterator[Strip]:
    """The separator has learnt the window itself. At another scale, it errs there more as it does on a new one."""
    dice = Dice(zlib.crc32(window.name.encode()))
    window = window.scaled(dice.choice((dice.uniform(0.7, 0.85), dice.uniform(1.15, 1.35))))
    if usable := _usable(window):
        yield from _extracted(usable, found.Found.by(separator, window.rgb).cutouts(judge))
