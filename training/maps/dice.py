"""Seeded chance."""

from __future__ import annotations

import colorsys
import math
import random
from collections.abc import Mapping
from typing import TypeVar

import cv2
import numpy as np

from ...algorithms.method import Array

Colour = tuple[float, ...]  # red, green and blue from 0 to 1
Item = TypeVar("Item")


def brightness(colour: Colour) -> float:
    return 0.3 * colour[0] + 0.59 * colour[1] + 0.11 * colour[2]


def mix(first: Colour, second: Colour, share: float) -> Colour:
    return tuple(a + (b - a) * share for a, b in zip(first, second))


class Dice(random.Random):
    def __init__(self, seed: int) -> None:
        super().__init__(seed)
        self.array = np.random.default_rng(seed)

    def chance(self, probability: float) -> bool:
        return self.random() < probability

    def scale(self, low: float, high: float) -> float:
        """Evenly spread on a logarithmic axis."""
        return math.exp(self.uniform(math.log(low), math.log(high)))

    def pick(self, weights: Mapping[Item, float]) -> Item:
        return self.choices(list(weights), list(weights.values()))[0]

    def angle(self) -> float:
        return self.uniform(-math.pi, math.pi)

    def colour(self, saturation: tuple[float, float], value: tuple[float, float]) -> Colour:
        return colorsys.hsv_to_rgb(self.random(), self.uniform(*saturation), self.uniform(*value))

    def pale(self) -> Colour:
        return self.colour((0, 0.35), (0.8, 1))

    def vivid(self) -> Colour:
        return self.colour((0.5, 1), (0.45, 1))

    def dark(self) -> Colour:
        return self.colour((0, 0.6), (0, 0.27))

    def any_colour(self) -> Colour:
        return self.choice((self.pale, self.vivid, self.vivid, self.dark))()

    def field(self, shape: tuple[int, ...], cell: float) -> Array:
        """Smooth noise of about unit deviation, with features `cell` pixels wide."""
        coarse = self.array.standard_normal((int(shape[0] / cell) + 2, int(shape[1] / cell) + 2), np.float32)
        return cv2.resize(coarse, (shape[1], shape[0]), interpolation=cv2.INTER_CUBIC)

    def relief(self, shape: tuple[int, ...], cell: float, roughness: float = 0.45) -> Array:
        return np.sum([self.field(shape, max(1, cell / 2**octave)) * roughness**octave for octave in range(4)], axis=0)
