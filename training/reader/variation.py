"""A strip as the reader may meet it: worn, with a mask that misses a part, and cut along a line that errs."""

from __future__ import annotations

import cv2
import numpy as np
from numpy.random import Generator

from ...algorithms.labels.sheet import SURROUND
from ...algorithms.method import Array
from ...algorithms.reading.planes import GROUND, HEIGHT, ROOMY, STEP, UNIT
from .strips import Strip

MISSED_END, MISSED_EDGE = 0.65, 0.25  # heights, at most
LEAST_END_ROOM = 0.3  # heights. Bare ground teaches little, so most strips get less of it than the reader will.
USUAL_END_ROOM = 0.5


def width_of(strip: Strip, end_room: float = USUAL_END_ROOM) -> float:
    length, height = ROOMY._replace(end_room=end_room).size(strip.length, strip.height)
    return length * ROOMY.stretch * HEIGHT / height


def _sampled(picture: Array, places: Array) -> Array:
    """`places` are x + iy from its middle."""
    places = (places + complex(*picture.shape[1::-1]) / 2 - (0.5 + 0.5j)).astype(np.complex64)
    pairs = places.view(np.float32).reshape(*places.shape, 2)
    return cv2.remap(picture, pairs, None, cv2.INTER_CUBIC, borderValue=GROUND.tolist())  # type: ignore[call-overload]


def _steps(span: float, count: int) -> Array:
    return (np.arange(count) + 0.5 - count / 2) * span / count


def as_cut(strip: Strip) -> Array:
    length, height = ROOMY.size(strip.length, strip.height)
    across = _steps(length, round(width_of(strip, ROOMY.end_room)))
    return _sampled(strip.planes, across + 1j * _steps(height, HEIGHT)[:, None])


def _miss_a_part(rng: Generator, mask: Array, strip: Strip, is_real: bool) -> None:
    """The separator has learnt the real strips, so it misses less of them than it will of others."""
    across, down = (mask.shape[1] - strip.length) / 2, (len(mask) - strip.height) / 2
    if rng.random() < (0.35 if is_real else 0.12):
        start = rng.integers(mask.shape[1])
        mask[:, start : start + int(rng.uniform(0.3, 1.5) * strip.height)] = 0
    for side in (mask, mask[::-1, ::-1]):
        if strip.length > 2 * strip.height and rng.random() < (0.12 if is_real else 0.06):
            side[:, : round(across + rng.uniform(0.2, MISSED_END) * strip.height)] = 0
        if rng.random() < 0.12:
            side[: round(down + rng.uniform(0.1, MISSED_EDGE) * strip.height)] = 0


def _worn(rng: Generator, strip: Strip, is_real: bool) -> Array:
    """There are few real strips, so they are varied the most."""
    picture = strip.planes.copy()
    _miss_a_part(rng, picture[..., 2], strip, is_real)
    if rng.random() < 0.03:  # the user's own mask may be any
        is_inside = np.abs(_steps(picture.shape[1], picture.shape[1])) < strip.length / 2 + 1
        picture[..., 2] = ((picture[..., 0] > GROUND[0] + UNIT * rng.uniform(0.35, 0.6)) & is_inside) * np.uint8(UNIT)
    if is_real and strip.height > 10 and rng.random() < 0.4:
        zoom = rng.uniform(max(0.45, 7 / strip.height), 1)
        small = cv2.resize(picture, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA)
        picture = cv2.resize(small, picture.shape[1::-1], interpolation=cv2.INTER_CUBIC)
    if is_real and rng.random() < 0.35:
        ends = rng.integers(picture.shape[1]) + rng.normal(0, strip.height, 2)
        line = cv2.line(np.zeros_like(picture), (int(ends[0]), 0), (int(ends[1]), len(picture)), (255,), 1, cv2.LINE_AA)
        picture = np.maximum(picture, cv2.convertScaleAbs(line, alpha=rng.uniform(0.5, 0.9)))
    if rng.random() < 0.5:
        picture[..., 1] = 0 if rng.random() < 0.3 else picture[..., 1] * rng.random()
        gain = rng.uniform(0.75, 1.2)
        picture[..., 0] = (gain * picture[..., 0] + GROUND[0] * (1 - gain) + rng.normal(0, 5)).clip(0, 255)
    for side in (picture, picture[:, ::-1]):  # a sheet keeps nothing far from its lettering
        if rng.random() < 0.5:
            side[:, : max(0, round((picture.shape[1] - strip.length) / 2 - rng.uniform(1, SURROUND + 2)))] = GROUND
    return picture


def _straying(rng: Generator, strip: Strip) -> Array:
    """The polynomial, of x, by which the line that it is cut along leaves its middle."""
    reach = max(strip.length, 1.5 * strip.height) / 2
    slope = rng.normal(0, 0.14 if rng.random() < 0.25 else 0.03)
    bends = rng.normal(0, 0.1, 2) * (strip.length > 2.5 * strip.height and rng.random() < 0.15)
    return np.append(bends, (slope - 0.6 * bends[0], 0)) * strip.height / reach ** np.arange(3, -1, -1)


def _extent(mask: Array, strip: Strip, straying: Array) -> tuple[Array, Array]:
    """Where the mask starts and stops along that line, and across it; but not far within the letters."""
    rows, columns = np.nonzero(mask > UNIT / 2)
    halves = np.array((strip.length, strip.height))[:, None] * (-0.5, 0.5)
    if not len(rows):
        return halves[0], halves[1]
    x = columns + 0.5 - mask.shape[1] / 2
    y = rows + 0.5 - len(mask) / 2 - np.polyval(straying, x)
    least = halves + strip.height * np.outer((MISSED_END, MISSED_EDGE), (1, -1))
    along, across = ((min(v.min() - 0.5, low), max(v.max() + 0.5, high)) for v, (low, high) in zip((x, y), least))
    return np.array(along), np.array(across)


def varied(rng: Generator, strip: Strip, is_real: bool, widest: int) -> Array:
    picture, straying, freedom = _worn(rng, strip, is_real), _straying(rng, strip), 1.6 if is_real else 1
    along, across = _extent(picture[..., 2], strip, straying)
    stubs = (rng.random(2) < 0.08) * rng.uniform(0, 0.3, 2) + rng.normal(0, 0.03, 2)  # of lines, in the mask
    across = across + stubs * (-strip.height, strip.height)
    letters = float(np.ptp(across))
    ends = along + (rng.uniform(LEAST_END_ROOM, ROOMY.end_room, 2) * letters + 1) * (-1, 1)
    ends = np.array((min(ends[0], -strip.length / 2 - 1), max(ends[1], strip.length / 2 + 1)))
    length, height = float(np.ptp(ends)), ROOMY.size(0, letters)[1]
    width = length * ROOMY.stretch * HEIGHT / height * np.exp(rng.normal(0, 0.09 * freedom))
    x, y = _steps(length, int(np.clip(width, STEP, widest))) + ends.mean(), _steps(height, HEIGHT)[:, None]
    places = x + rng.normal(0, 0.06 * freedom) * y + 1j * (y + across.mean() + np.polyval(straying, x))
    if rng.random() < (0.7 if is_real else 0.3):  # as another hand would have drawn it
        knots = rng.normal(0, rng.uniform(0.01, 0.04) * strip.height, (4, 2 + len(x) // 10, 2))
        places += cv2.resize(knots, (len(x), HEIGHT), interpolation=cv2.INTER_CUBIC).view(complex)[..., 0]
    return _sampled(picture, places)
