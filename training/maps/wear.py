"""What printing, age, scanning and saving do to a map. None of it moves a pixel, so the truth holds."""

from __future__ import annotations

import cv2
import numpy as np
from PIL import Image

from ...algorithms.method import Array
from .dice import Dice


def press(dice: Dice, rgb: Array, reverse: Array) -> Array:
    """Ink spread and breaks, the other side showing through, halftone, stains and folds."""
    image, shape = rgb.astype(np.float32), rgb.shape[:2]
    paper = np.percentile(image[::8, ::8], 85, axis=(0, 1)).astype(np.float32)
    light = np.ones(shape, np.float32)
    if dice.chance(0.55):
        depth = np.clip(paper - cv2.GaussianBlur(image, (0, 0), dice.uniform(0.4, 0.9)), 0, None)
        darkness = cv2.cvtColor(depth, cv2.COLOR_RGB2GRAY)
        gain = dice.uniform(1, 1.45) + dice.field(shape, dice.uniform(1.3, 3)) * dice.uniform(0.03, 0.25)
        gain += dice.field(shape, 60) * 0.1
        gain = np.clip(gain, 0.15, float(darkness.max()) / (darkness + 1))
        image = np.maximum(image, paper) - depth * gain[..., None]
    if dice.chance(0.22):
        light -= cv2.GaussianBlur(reverse, (0, 0), dice.uniform(1.3, 3)) * np.float32(dice.uniform(0.05, 0.22) / 255)
    if dice.chance(0.1):
        ys, xs = np.indices(shape, np.float32) * np.float32(dice.uniform(0.7, 1.6))
        tone = np.clip(np.abs(cv2.cvtColor(cv2.medianBlur(rgb, 7), cv2.COLOR_RGB2GRAY) - paper.mean()) / 150, 0, 0.3)
        light += np.sin(xs + ys) * np.sin(xs - ys) * tone
    if dice.chance(0.3):
        light -= np.clip(dice.relief(shape, dice.scale(30, 200), 0.6) - 0.7, 0, 0.6) * dice.uniform(0.1, 0.4)
    marks = np.zeros(shape, np.uint8)
    if dice.chance(0.12):
        ends = np.array(((dice.randrange(shape[1]), 0), (0, shape[0])))
        ends[1, 0] = ends[0, 0] + dice.randint(-9, 9)
        cv2.polylines(marks, [ends[:, :: dice.choice((1, -1))].astype(np.int32)], False, (60,), dice.randint(1, 6))
    for _ in range(dice.randrange(25) * dice.chance(0.35)):
        cv2.circle(
            marks,
            (dice.randrange(shape[1]), dice.randrange(shape[0])),
            dice.randint(0, 2),
            (dice.randint(40, 200),),
            -1,
        )
    light -= cv2.GaussianBlur(marks, (0, 0), 0.8) * np.float32(1 / 255)
    return _bytes(image * light[..., None])


def line_block(dice: Dice, rgb: Array, zoom: float) -> Array:
    """A copy in black and white for a book: all edges are ragged, thin lines swell or break, and small gaps fill."""
    grey = cv2.cvtColor(rgb, cv2.COLOR_RGB2GRAY).astype(np.float32)
    darkest, paper = np.percentile(grey, (0.5, 90))
    ink = cv2.GaussianBlur((paper - grey) / max(paper - darkest, 40), (0, 0), dice.uniform(0.55, 1) * zoom**0.8)
    grain = dice.field(grey.shape, dice.uniform(1.5, 3) * max(zoom, 0.7)) * dice.uniform(0.03, 0.09)
    ink += (grain + dice.field(grey.shape, 25 * zoom) * 0.04) * (4 * ink).clip(0, 1) - dice.uniform(0.24, 0.4)
    return cv2.merge([_bytes(255 * (0.5 - ink * dice.uniform(3, 7)).clip(0, 1))] * 3)


def swollen(block: Array, coverage: Array, other: Array) -> Array:
    """`coverage`, with the ink that has grown on it in a line block rather than on the `other`."""
    own, others = (cv2.GaussianBlur(plane, (3, 3), 0) for plane in (coverage, other))
    return np.maximum(coverage, (255 - block[..., 0]) * (own > np.maximum(others, 20)))


def scan(dice: Dice, rgb: Array, zoom: float) -> Array:
    shape = rgb.shape[:2]
    image = cv2.GaussianBlur(rgb.astype(np.float32), (0, 0), dice.uniform(0.3, 1.05) * max(0.7, zoom**0.7))
    if dice.chance(0.15):
        image += (image - cv2.GaussianBlur(image, (0, 0), dice.uniform(1, 2.5))) * dice.uniform(0.3, 1.2)
    fade = dice.uniform(0, 0.15)
    tint = 1 - np.array((0.3, 0.55, 1.4)) * dice.uniform(0, 0.16) + dice.array.normal(0, 0.015, 3)
    image = cv2.transform(image, np.column_stack((np.diag(tint * (1 - fade)), tint * fade * 220)))
    image *= (1 + dice.field(shape, dice.scale(90, 400)) * dice.uniform(0, 0.05))[..., None]
    noise = dice.field(shape, dice.choice((1, 1, 1.5, 2.5))) * dice.scale(1, 9)
    image += noise[..., None]
    if dice.chance(0.5):
        image += dice.array.standard_normal(image.shape, np.float32) * dice.scale(1, 6)
    return _bytes(image)


def save(dice: Dice, rgb: Array, scanned: bool, one_ink: bool) -> Array:
    if dice.chance(0.3 if one_ink else 0.03):
        grey = cv2.cvtColor(rgb, cv2.COLOR_RGB2GRAY)
        if one_ink and dice.chance(0.2):
            level = cv2.threshold(grey, 0, 255, cv2.THRESH_OTSU)[0]
            return cv2.merge([cv2.threshold(grey, level + dice.uniform(0, 20), 255, cv2.THRESH_BINARY)[1]] * 3)
        rgb = cv2.merge([grey] * 3)
    if dice.chance(0.07):
        image = Image.fromarray(rgb)
        palette = image.quantize(dice.choice((12, 16, 32, 128)), Image.Quantize.FASTOCTREE)
        return np.asarray((image.quantize(palette=palette) if dice.chance(0.3) else palette).convert("RGB"))
    if dice.chance(0.75 if scanned else 0.15):
        encoded = cv2.imencode(".jpg", rgb[..., ::-1], (cv2.IMWRITE_JPEG_QUALITY, dice.randint(40, 95)))[1]
        return np.ascontiguousarray(np.asarray(cv2.imdecode(encoded, cv2.IMREAD_COLOR))[..., ::-1])
    return rgb


def _bytes(image: Array) -> Array:
    return cv2.convertScaleAbs(np.maximum(image, 0))
