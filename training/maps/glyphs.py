"""One label as coverage, set straight and then laid on the map."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import cv2
import numpy as np
from PIL import Image, ImageDraw, ImageFont

from ...algorithms.method import Array
from ...algorithms.steps.morphology import closed, disc
from ..truth import BAND_SHARE, LONGEST_GAP
from .dice import Dice
from .fonts import Face


@dataclass(frozen=True)
class Type:
    face: Face
    size: float  # pixels to the em
    tracking: float = 0  # ems between letters
    stretch: float = 1
    slant: float = 0
    swell: float = 0  # ems added to upright strokes alone, which gives the contrast of an engraver's hand
    tremor: float = 0  # ems by which outlines stray
    hollow: bool = False
    heaviness: float = 0  # ems added all around, which makes a bold face a black one
    ruling: float = 0  # ems between the level lines that shade an outlined letter
    packed: bool = False  # its letters stand as close as their ink allows, whatever room the face gives them


class Run(NamedTuple):
    """Part of a line, which may be smaller than the rest and raised above it."""

    text: str
    size: float = 1  # ems
    rise: float = 0
    face: Face | None = None  # for a sign that the line's own face lacks


def _span(piece: str, font: ImageFont.FreeTypeFont, is_packed: bool) -> tuple[float, float]:
    """From where to where it takes room."""
    if is_packed:
        mask, (left, _) = font.getmask2(piece, "L")
        if ink := mask.getbbox():
            return left + ink[0], left + ink[2]
    return 0, font.getlength(piece)


def set_line(dice: Dice, text: str | Sequence[Run], style: Type) -> tuple[Array, int]:
    """Coverage cut to the ink, and its pixels to one of the map's."""
    fine = 2 if style.size < 48 else 1
    drawn = next((size for size in (32, 48, 72, 108, 160) if size >= style.size * fine), 320)
    pieces = [
        (piece, (run.face or style.face).at(round(run.size * drawn)), run.rise)
        for run in ([Run(text)] if isinstance(text, str) else text)
        for piece in (run.text if style.tracking else [run.text])
    ]
    spans = [_span(piece, font, style.packed) for piece, font, _ in pieces]
    advances = [stop - start + style.tracking * drawn for start, stop in spans]
    image = Image.new("L", (int(sum(advances)) + 2 * drawn, int(2.4 * drawn)))
    draw = ImageDraw.Draw(image)
    for (piece, font, rise), (start, _), left in zip(pieces, spans, np.cumsum((drawn, *advances))):
        draw.text((int(left - start), int((1.5 - rise) * drawn)), piece, 255, font, "ls")
    x, y, width, height = cv2.boundingRect(np.asarray(image))
    pad = drawn // 12 + int(abs(style.slant) * height / 2)
    coverage = np.asarray(image.crop((x - pad, y - drawn // 12, x + width + pad, y + height + drawn // 12)))
    if style.heaviness:
        coverage = cv2.dilate(coverage, disc(max(1, round(style.heaviness * drawn))))
    if style.swell:
        coverage = _swell(coverage, drawn, style.swell)
    if style.slant or style.tremor:
        ys, xs = np.indices(coverage.shape, np.float32)
        xs += style.slant * (ys - len(ys) / 2)
        for axis in (xs, ys) if style.tremor else ():
            axis += dice.field(xs.shape, drawn / 3) * (style.tremor * drawn)
        coverage = cv2.remap(coverage, xs, ys, cv2.INTER_LINEAR)
    if style.hollow:
        coverage = cv2.subtract(
            cv2.dilate(coverage, disc(max(1, drawn // 36))), np.roll(coverage, -(drawn // 70), (0, 1))
        )
    if style.ruling:
        coverage = _ruled(coverage, drawn, style.ruling)
    scale = style.size * fine / drawn
    size = max(1, round(coverage.shape[1] * scale * style.stretch)), max(1, round(coverage.shape[0] * scale))
    return cv2.resize(coverage, size, interpolation=cv2.INTER_AREA), fine


def with_strip(line: Array) -> tuple[Array, int]:
    """Three planes: the coverage, the strip that the letters fill, and its middle band. Also the strip's height."""
    _, top, _, height = cv2.boundingRect(line)
    from_middle = np.abs(np.arange(len(line)) + 0.5 - (top + height / 2))[:, None]
    gap = int(LONGEST_GAP * height) | 1
    inked = np.pad(line.max(axis=0, keepdims=True), ((0, 0), (gap, gap))) > 0
    spanned = closed(inked, np.ones((1, gap), np.uint8))[:, gap:-gap]
    strip, band = (spanned & (from_middle <= share * height / 2) for share in (1, BAND_SHARE))
    return np.dstack((line, strip * np.uint8(255), band * np.uint8(255))), height


def _swell(coverage: Array, em: int, amount: float) -> Array:
    stems = cv2.morphologyEx(coverage, cv2.MORPH_OPEN, np.ones((em // 10 | 1, em // 22 | 1), np.uint8))
    return np.maximum(coverage, cv2.dilate(stems, np.ones((1, int(amount * em) + 2), np.uint8)))


def _ruled(coverage: Array, em: int, spacing: float) -> Array:
    inside = np.roll(cv2.erode(coverage, disc(max(1, em // 40))), -(em // 80), (0, 1))
    inside[np.arange(len(inside)) / (spacing * em) % 1 < 0.45] = 0
    return cv2.subtract(coverage, inside)


def spine(length: float, centre: Array, angle: float, curvature: float) -> Array:
    """Points along the middle of a line that `lay` has laid."""
    along = np.linspace(-length / 2, length / 2, 9)
    points = along * np.sinc(curvature * along / (2 * np.pi)) * np.exp(1j * (angle + curvature * along / 2))
    return centre + np.column_stack((points.real, points.imag))


def lay(
    line: Array, fine: int, centre: Array, angle: float, curvature: float, pad: int, size: int
) -> tuple[tuple[slice, slice], Array] | None:
    """The line turned and bent about `centre`: the box that it takes in a map of `size`, and its coverage there."""
    half_width, half_height = line.shape[1] / fine / 2, line.shape[0] / fine / 2
    cos, sin = math.cos(angle), math.sin(angle)
    sag = min(half_width, abs(curvature) * half_width * (half_width / 2 + half_height)) + half_height
    reach = np.array((abs(cos) * half_width + abs(sin) * sag, abs(sin) * half_width + abs(cos) * sag)) + pad
    (left, top), (right, bottom) = np.clip((centre - reach, centre + reach + 1), 0, size).astype(int)
    if right - left < 2 or bottom - top < 2:
        return None
    # Upright text starts on a whole sample, which keeps it as sharp as a renderer's.
    x = (np.arange(left * fine, right * fine, dtype=np.float32) - round(centre[0] * fine))[None]
    y = (np.arange(top * fine, bottom * fine, dtype=np.float32) - round(centre[1] * fine))[:, None]
    ahead, down = x * cos + y * sin, y * cos - x * sin
    if curvature:
        radius, side = fine / abs(curvature), math.copysign(1, curvature)
        inward = radius - side * down
        ahead, down = radius * np.arctan2(ahead, inward), side * (radius - np.sqrt(ahead * ahead + inward * inward))
    laid = cv2.remap(line, ahead + line.shape[1] // 2, down + line.shape[0] // 2, cv2.INTER_LINEAR)
    box = slice(top, bottom), slice(left, right)
    return box, cv2.resize(laid, (right - left, bottom - top), interpolation=cv2.INTER_AREA)
