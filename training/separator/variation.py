"""Other colours and other scanners for the same map. None of it moves a pixel."""

from __future__ import annotations

import cv2
import numpy as np
from numpy.random import Generator

from ...algorithms.method import Array
from ..maps.dice import Dice


def recoloured(rng: Generator, rgb: Array, negative_share: float = 0.06) -> Array:
    matrix = np.eye(3)[rng.permutation(3) if rng.random() < 0.4 else slice(None)]
    greyness = rng.choice((0, 0, rng.random()))
    matrix = (matrix * (1 - greyness) + greyness / 3) * rng.uniform(0.92, 1.05, (3, 1))
    contrast = rng.triangular(0.25, 0.7, 1) if rng.random() < 0.3 else 1
    rgb = cv2.transform(rgb, np.column_stack((matrix * contrast, np.full(3, (1 - contrast) * rng.uniform(30, 255)))))
    return cv2.bitwise_not(rgb) if rng.random() < negative_share else rgb


def _folded(dice: Dice, shape: tuple[int, ...], cell: float) -> Array:
    stretch, roughness = dice.uniform(1, 2), dice.uniform(0.4, 0.6)
    cells = cell / 2 ** np.arange(5)
    octaves = (np.abs(dice.field((round(shape[0] / stretch), shape[1]), one)) for one in cells[cells > 1.5])
    height = np.sum([octave * roughness**n for n, octave in enumerate(octaves)], axis=0)
    return cv2.resize(height, shape[::-1], interpolation=cv2.INTER_CUBIC)


def _eroded(dice: Dice, shape: tuple[int, ...], cell: float) -> Array:
    """Ridges between valleys, with gullies that run down their sides."""
    ground = dice.relief(shape, cell, 0.25)
    height = cv2.GaussianBlur(np.abs(ground), (0, 0), 0.6)
    rows, columns = np.indices(shape, np.float32)
    down, across = np.gradient(ground)
    steps = cell / 12 / (np.hypot(down, across) + 0.2 / cell)
    grain = dice.field(shape, max(2, cell * dice.uniform(0.07, 0.2)))
    streaks = (
        cv2.remap(
            grain,
            columns + n * steps * across,
            rows + n * steps * down,
            cv2.INTER_LINEAR,
            borderMode=cv2.BORDER_REFLECT,
        )
        for n in range(-3, 4)
    )
    return height + np.abs(np.mean(list(streaks), axis=0)) * dice.uniform(0.08, 0.3)


def on_relief(rng: Generator, rgb: Array) -> Array:
    """Under the shading of steep hills, whose gullies lie side by side as faint letters do."""
    dice = Dice(int(rng.integers(2**31)))
    block = dice.choice((1, 1, dice.uniform(1.3, 3.5)))  # pixels to one of the elevation model's
    height = dice.choice((_folded, _eroded))(dice, (round(len(rgb) / block),) * 2, dice.scale(14, 110 / block))
    slope = np.tensordot(rng.normal(size=2), np.gradient(np.rot90(height, rng.integers(4))), 1)
    light = 1 - rng.uniform(0.2, 0.75) * (0.5 + 0.5 * np.tanh(slope / slope.std() * rng.uniform(0.5, 1.2) - 0.4))
    light = cv2.resize(light, rgb.shape[1::-1], interpolation=cv2.INTER_NEAREST)
    return (rgb * light[..., None]).astype(np.uint8)


def paper_colour(rgb: Array) -> Array:
    return np.percentile(rgb[::6, ::6], 85, axis=(0, 1)).clip(40)


def _reinked(rng: Generator, rgb: Array) -> Array:
    """Black becomes a colour, on paper of any tone."""
    ink, paper = rng.uniform(0, 170, 3), rng.uniform(215, 255, 3)
    gain = (paper - ink) / paper_colour(rgb)
    return cv2.transform(rgb, np.column_stack((np.diag(gain), ink)))


def rescanned(rng: Generator, rgb: Array, may_blur: bool) -> Array:
    if rng.random() < 0.15:
        rgb = _reinked(rng, rgb)
    elif rng.random() < 0.25:  # a scanner's automatic levels
        darkest = np.percentile(rgb[::4, ::4], 0.5) * rng.uniform(0, 0.8)
        gain = rng.uniform(225, 270) / np.maximum(paper_colour(rgb) - darkest, 110)
        rgb = cv2.transform(rgb, np.column_stack((np.diag(gain), -darkest * gain)))
    if rng.random() < 0.5:
        curve = 255 * np.linspace(0, 1, 256) ** np.exp(rng.normal(0, 0.3))
        rgb = cv2.LUT(rgb, curve.astype(np.uint8))
    if may_blur and rng.random() < 0.15:
        rgb = cv2.GaussianBlur(rgb, (0, 0), rng.uniform(0.5, 1.1))
    elif rng.random() < 0.2:
        sharpness = rng.uniform(0.3, 1.2)
        rgb = cv2.addWeighted(rgb, 1 + sharpness, cv2.GaussianBlur(rgb, (0, 0), rng.uniform(0.8, 2)), -sharpness, 0)
    if rng.random() < 0.2:
        noise = rng.standard_normal(rgb.shape[:2], np.float32) * np.float32(rng.uniform(2, 8))
        rgb = (rgb + noise[..., None]).clip(0, 255).astype(np.uint8)
    rgb = recoloured(rng, rgb, negative_share=0.025)
    if rng.random() < 0.35:
        encoded = cv2.imencode(".jpg", rgb, (cv2.IMWRITE_JPEG_QUALITY, int(rng.integers(35, 90))))[1]
        rgb = np.asarray(cv2.imdecode(encoded, cv2.IMREAD_COLOR))
    return rgb
