"""Generated strips: rows of labels are printed on a map, worn, and found by the separator, whose mask they keep."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np

from ...algorithms.learned.model import Model
from ...algorithms.method import Array, Box, Mask
from ...algorithms.reading import scripts
from ...algorithms.reading.scripts import Script, script_of
from ...algorithms.steps.morphology import disc, grow, square
from ..maps import glyphs, wear
from ..maps.dice import Dice
from . import strips, typefaces, vocabulary, wording
from .grounds import Grounds
from .strips import Strip

SHAPE = (448, 640)
LABELS = 130  # more than a sheet holds
SCRIPTS: dict[Script, float] = {
    **{scripts.LATIN: 27, scripts.COMMON: 9, scripts.CYRILLIC: 24, scripts.GREEK: 4, scripts.ARABIC: 18},
    **{scripts.BANGLA: 9, scripts.DEVANAGARI: 7, **dict.fromkeys(scripts.UNREAD, 0.22), scripts.HAN: 1.6},
}
INK, FOUND = 70, 0.4  # coverage, of 255, and the share of that ink which the separator must find
LONGEST = 15  # heights
LEAST_CONTRAST, MOST_LOST = 55, 0.2  # grey levels, and the share of a label's ink that may lie on its own colour
UNEVEN_SHARE = 0.3
SUBPIXEL_BITS = 3


@dataclass(frozen=True)
class _Label:
    coverage: Array  # with a strip's room all round
    height: int
    text: str
    script: Script


def _label(dice: Dice, fonts: Path | None) -> _Label | None:
    script = dice.pick(SCRIPTS)
    said = wording.number(dice) if script is scripts.COMMON else wording.name(dice, script)
    if script.letters and not vocabulary.is_readable(said.text, script):
        return None
    if (style := typefaces.choose(dice, script, said, fonts)) is None:
        return None
    line, fine = glyphs.set_line(dice, wording.with_sign(dice, said).runs, style)
    line = np.pad(line, [(dice.randrange(fine), fine)] * 2)
    line = cv2.resize(line, None, fx=1 / fine, fy=1 / fine, interpolation=cv2.INTER_AREA)
    left, top, width, height = cv2.boundingRect((line > INK).view(np.uint8))
    if height < 5 or width > LONGEST * height * (1 + style.tracking):
        return None
    down, across = strips.room(height), strips.end_room(height)
    line = np.pad(line, ((down, down), (across, across)))
    coverage = line[top : top + height + 2 * down, left : left + width + 2 * across]
    return _Label(coverage, height, said.text, script if "№" in said.text else script_of(said.text))


def _in_rows(labels: list[_Label]) -> Iterator[tuple[Box, _Label]]:
    top = left = bottom = 0
    for label in labels:
        rows, columns = label.coverage.shape
        if left + columns > SHAPE[1]:
            top, left = bottom, 0
        if top + rows <= SHAPE[0] and columns <= SHAPE[1]:
            yield (slice(top, top + rows), slice(left, left + columns)), label
            left, bottom = left + columns, max(bottom, top + rows)


def _lines(dice: Dice, label: _Label) -> Array:
    """The coverage by lines that cross a label, or that run along it as a street's or a pipe's do."""
    (rows, columns), kind = label.coverage.shape, dice.choice(("across", "across", "along", "through", "through"))
    coverage = np.zeros((2 * rows, 2 * columns), np.uint8)
    if kind == "across":
        tops, lean = dice.array.uniform(0, columns, dice.randint(1, 4)), dice.gauss(0, 1.5) * rows
        ends = [((top - lean / 2, 0), (top + lean / 2 + dice.gauss(0, 3), rows)) for top in tops]
    else:
        offsets = np.array((-1, 1)) * dice.uniform(0.35, 0.7) if kind == "along" else [dice.gauss(0, 0.25)]
        ends = [((0, y), (columns, y + dice.gauss(0, 1))) for y in rows / 2 + np.multiply(offsets, label.height)]
    points = list(np.rint(np.multiply(ends, 2 * 2**SUBPIXEL_BITS)).astype(np.int32))
    cv2.polylines(coverage, points, False, (255,), dice.randint(1, 2 + label.height // 12), cv2.LINE_8, SUBPIXEL_BITS)
    if kind == "through" and dice.chance(0.5):
        coverage[:, np.arange(2 * columns) / (label.height * dice.uniform(0.8, 3)) % 1 > 0.55] = 0
    return cv2.resize(coverage, (columns, rows), interpolation=cv2.INTER_AREA)


def _paint(rgb: Array, coverage: Array, colour: Array, opacity: float = 1) -> None:
    rgb[:] = rgb + coverage[..., None] * np.float32(opacity / 255) * (colour.astype(np.float32) - rgb)


def _flow(dice: Dice, label: _Label) -> Array | float:
    """Of the ink. A pen's, or a worn plate's, comes and goes within a letter."""
    if not dice.chance(UNEVEN_SHARE):
        return 1
    field = dice.field(label.coverage.shape, max(2, label.height * dice.uniform(0.2, 0.8)))
    return (0.8 + dice.uniform(0.1, 0.3) * field).clip(0.3, 1)


def _print(dice: Dice, rgb: Array, label: _Label) -> bool:
    """Returns whether it stands out from its ground."""
    paper = np.sort(rgb[::3, ::3].reshape(-1, 3), axis=0)[len(rgb[::3]) * len(rgb[0, ::3]) * 2 // 3]
    ink = 255 * np.array(dice.vivid() if dice.chance(0.25) else dice.dark())
    if paper.mean() - ink.mean() < LEAST_CONTRAST:
        ink = ink * 0.4 if paper.mean() > 110 else np.full(3, dice.uniform(215, 255))
    if dice.chance(0.33):
        colour = ink if dice.chance(0.65) else 255 * np.array(dice.any_colour())
        _paint(rgb, _lines(dice, label), colour, min(1, dice.uniform(0.2, 1.4)))
    if dice.chance(0.3):
        _paint(rgb, cv2.dilate(label.coverage, disc(dice.randint(1, 2))), paper, dice.uniform(0.6, 1))
    is_lost = np.abs(rgb[label.coverage > INK] - ink).sum(axis=1) < 2 * LEAST_CONTRAST
    _paint(rgb, label.coverage * _flow(dice, label), ink, dice.choice((1, 1, dice.uniform(0.5, 1))))
    return bool(is_lost.mean() < MOST_LOST)


def _worn(dice: Dice, rgb: Array) -> Array:
    is_scanned = dice.chance(0.7)
    if is_scanned and dice.chance(0.55):
        rgb = wear.press(dice, rgb, np.zeros(SHAPE, np.uint8))
    if is_scanned:
        rgb = wear.scan(dice, rgb, 0.7)
    elif dice.chance(0.5):  # as much as turning a label level blurs it
        rgb = cv2.GaussianBlur(rgb, (0, 0), dice.uniform(0.3, 0.55))
    return wear.save(dice, rgb, is_scanned, one_ink=False)


def _strip(rgb: Array, found: Mask, label: _Label) -> Strip | None:
    ink, inside = label.coverage > INK, np.zeros_like(found)
    down, across = strips.room(label.height) - 1, strips.end_room(label.height) - 1
    inside[down:-down, across:-across] = True
    if grow(found, square(1))[ink].mean() < FOUND:
        return None
    return strips.cut(rgb, found & inside, ink.any(axis=0), label.height, label.text, label.script)


def sheet(seed: int, grounds: Grounds, separator: Model, fonts: Path | None = None) -> list[Strip]:
    """`fonts` is a folder of more than are installed."""
    dice, labels, area = Dice(seed), list[_Label](), 0
    while area < 0.72 * SHAPE[0] * SHAPE[1] and len(labels) < LABELS:
        if label := _label(dice, fonts):
            labels.append(label)
            area += label.coverage.size
    placed = list(_in_rows(sorted(labels, key=lambda label: -label.height)))
    rgb = grounds.pick(dice, SHAPE)
    placed = [(box, label) for box, label in placed if _print(dice, rgb[box], label)]
    rgb = _worn(dice, rgb)
    found = separator(rgb).text > 0
    return [strip for box, label in placed if (strip := _strip(rgb[box], found[box], label))]
