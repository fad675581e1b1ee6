"""Which pixels of a strip are its letters: a model's answer where it has one, and the strip's own ink elsewhere."""

from __future__ import annotations

import math

import cv2
import numpy as np

from ...algorithms.learned.model import Model
from ...algorithms.method import Array, Box, Mask
from ...algorithms.steps.morphology import grow, square
from ...algorithms.steps.network import sigmoid
from .. import truth
from . import teacher
from .labels import Strip, Window, filled

EASY_HEIGHT = 21  # pixels: the model is shown each strip level and this high, as it knows lettering best
MARGIN, FRINGE = 0.2, 0.45  # heights around a strip: letters may reach into the first, and rarely into the second
FOUND = 0.45  # probability from which the model's pixel is a letter's
INK = 0.45  # share of the way from the ground's colour to the ink's
CERTAIN, CROSSED = 0.9, 0.3  # probabilities of text and of a line: between them, ink at a letter may be either
ENOUGH = 0.25  # share of a cell's ink that the model must take for its answer to stand
EM_PER_HEIGHT = 1.1
# Trust, of 255: in ink taken as text without the model, in a strip's ink that the model left, and in its lines.
GUESSED, LEFT, MODELS_LINES = 120, 100, 70


def _second_opinion(model: Model, rgb: Array, strip: Strip) -> Array:
    """The probability of text in `rgb`, from the strip made level, of an easy height and of full contrast."""
    step = strip.points[-1] - strip.points[0]
    zoom = EASY_HEIGHT / strip.height
    matrix = cv2.getRotationMatrix2D((0, 0), math.degrees(math.atan2(step[1], step[0])), zoom)
    corners = strip.cells(0.8 * strip.height).reshape(-1, 2) @ matrix[:, :2].T
    matrix[:, 2] = -corners.min(axis=0)
    size = np.ceil(np.ptp(corners, axis=0)).astype(int).tolist()
    smooth = cv2.GaussianBlur(rgb, (0, 0), 0.4 / zoom) if zoom < 0.7 else rgb
    level = cv2.warpAffine(smooth, matrix, size, flags=cv2.INTER_CUBIC, borderMode=cv2.BORDER_REPLICATE)
    darkest, lightest = np.percentile(level[::2, ::2], (1, 97))
    gain = 215 / max(lightest - darkest, 60)
    level = cv2.addWeighted(level, gain, level, 0, 240 - gain * lightest)
    found = sigmoid(model(level).text)
    return cv2.warpAffine(found, matrix, rgb.shape[1::-1], flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP)


def _joint_opinion(first: Array, second: Array, height: float) -> Array:
    """Either may find a letter. Beside one that the first is certain of, both count, or lines would be taken too."""
    is_seen = grow(first > CERTAIN, square(max(1, round(height / 4))))
    return np.where(is_seen, (first + second) / 2, np.maximum(first, second))


def _inkiness(rgb: Array, inside: Mask, found: Mask, height: float) -> Array:
    """0 at the colour of the ground around each pixel, and 1 at that of the strip's ink."""
    grey = cv2.cvtColor(rgb, cv2.COLOR_RGB2GRAY)
    is_known = found.sum() > 0.05 * inside.sum()
    is_light = is_known and np.median(grey[found]) > np.median(
        grey[inside & ~found] if (inside & ~found).any() else 255
    )
    colours = cv2.bitwise_not(rgb) if is_light else rgb
    ground = cv2.morphologyEx(cv2.blur(colours, (2, 2)), cv2.MORPH_CLOSE, square(max(2, round(height / 3))))
    depth = ground.astype(np.float32) - colours
    samples = depth[found if is_known else inside]
    strengths = samples.sum(axis=1)
    ink = samples[strengths >= np.percentile(strengths, 55 if is_known else 88)].mean(axis=0)
    return depth @ ink / max(float(ink @ ink), 100)


def _surroundings(strip: Strip, shape: tuple[int, ...]) -> Box:
    corners = strip.cells(strip.height).reshape(-1, 2)
    (left, top), (right, bottom) = np.clip((corners.min(axis=0), corners.max(axis=0)), 0, shape[1::-1]).astype(int)
    return slice(top, bottom), slice(left, right)


def _letters(model: Model, rgb: Array, first_opinion: Array, strip: Strip) -> tuple[Array, Array]:
    """The coverage by a strip's letters, and the trust in that, in the shape of `rgb`."""
    inside = filled(strip.cells(), rgb.shape)
    near = filled(strip.cells(max(1.5, MARGIN * strip.height)), rgb.shape)
    fringe = filled(strip.cells(max(3, FRINGE * strip.height)), rgb.shape) & ~near
    probability = _joint_opinion(first_opinion, _second_opinion(model, rgb, strip), strip.height)
    found = probability > FOUND
    inkiness = _inkiness(rgb, inside, found & inside, strip.height)
    ink = inkiness > INK
    # Each is 0.5 at its threshold. The model may take fainter ink than a guess may: it knows a hairline.
    by_model = np.minimum(probability / (2 * FOUND), inkiness / INK) * near
    by_ink = 0.5 + 1.5 * (inkiness - INK)
    missed = np.zeros_like(inside)
    for cell in strip.cells():
        box = filled([cell], rgb.shape)
        if (found & ink & box).sum() < ENOUGH * (ink & box).sum():
            missed |= box
    coverage = np.clip(np.where(missed, np.maximum(by_model, by_ink), by_model), 0, 1)
    # A stroke ends at half its depth. Without that, each model would teach the next one fatter letters.
    coverage = np.minimum(coverage, inkiness.clip(0) / cv2.dilate(inkiness, square(1)).clip(1e-3))
    trust = np.full(inside.shape, 255, np.uint8)
    trust[near & ink & ~found] = LEFT
    trust[missed] = GUESSED
    trust[fringe & found] = 0
    return (coverage * 255).astype(np.uint8), trust


def example(model: Model, window: Window) -> Array:
    """The window with all the planes of `truth`."""
    rgb = window.rgb
    first_opinion, lines = map(sigmoid, teacher.opinion(model, rgb))
    planes = np.zeros((truth.PLANES, *rgb.shape[:2]), np.uint8)
    planes[:3] = rgb.transpose(2, 0, 1)
    planes[[truth.TEXT_TRUST, truth.BAND_TRUST]] = 255
    for whole in window.strips:
        box = _surroundings(whole, rgb.shape)
        strip, part = whole.moved(-box[1].start, -box[0].start), planes[:, box[0], box[1]]
        if not part.size or not filled(strip.cells(), part.shape[1:]).any():
            continue
        coverage, trust = _letters(model, rgb[box].copy(), first_opinion[box], strip)
        part[truth.TEXT] = np.maximum(part[truth.TEXT], coverage)
        part[truth.TEXT_TRUST] = np.minimum(part[truth.TEXT_TRUST], trust)
        part[truth.SIZE][grow(coverage > 40, square(2))] = min(255, EM_PER_HEIGHT * strip.height)
        part[truth.HEIGHT][filled(strip.spans(), coverage.shape)] = min(255, round(strip.height))
        part[truth.BAND][filled(strip.band(), coverage.shape)] = 255
    is_letter = planes[truth.TEXT] > 127  # and so no neighbour's fringe
    planes[truth.TEXT_TRUST][is_letter] = np.maximum(planes[truth.TEXT_TRUST][is_letter], GUESSED)
    may_be_line = (first_opinion > FOUND / 2) & (first_opinion < CERTAIN) & (lines > CROSSED)
    planes[truth.TEXT_TRUST][is_letter & may_be_line] = 0
    lettered = grow(planes[truth.HEIGHT] > 0, square(2)) | (planes[truth.SIZE] > 0)
    # What the model took for text outside the strips is graphics. Its lines stand under the letters that it found:
    # with no truth there, it would unlearn them.
    planes[truth.LINES] = 255 * np.maximum(lines, first_opinion * ~lettered)
    overlooked = grow(is_letter & (first_opinion < FOUND), square(2))
    planes[truth.LINES_TRUST] = MODELS_LINES * ~overlooked
    planes[truth.TEXT_TRUST :, grow(window.doubt, square(2)) & ~lettered] = 0
    return np.ascontiguousarray(planes.transpose(1, 2, 0))
