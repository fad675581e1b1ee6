"""Two maps printed over one another, which gives real ink in company that no sheet has."""

from __future__ import annotations

import cv2
import numpy as np
from numpy.random import Generator

from ...algorithms.method import Array
from ...algorithms.steps.components import Components
from ...algorithms.steps.morphology import grow, square
from .. import truth
from .variation import paper_colour

LEAST_CONTRAST = 70  # grey levels between added lettering and its ground


def overprint(rng: Generator, example: Array, other: Array) -> None:
    """Adds the ink of `other`, but for what lies in and around its lettering or is in doubt."""
    rgb = np.ascontiguousarray(other[..., :3])
    unsafe = grow(truth.lettered(other) | (other[..., truth.TEXT_TRUST] < 255), square(3))
    strength = cv2.blur((~unsafe).astype(np.float32), (3, 3)) * np.float32(rng.uniform(0.4, 1))
    darkness = (1 - rgb / paper_colour(rgb).astype(np.float32)).clip(0) * strength[..., None]
    example[..., :3] = example[..., :3] * (1 - darkness)
    example[..., truth.LINES_TRUST] = 0


def reletter(rng: Generator, example: Array, generated: Array) -> None:
    """Prints the labels of a generated map wherever they would show, and meet none of the scan's own."""
    darkest = np.percentile(example[::6, ::6, :3], 1, axis=(0, 1)).clip(0, 70)
    ink = darkest if rng.random() < 0.7 else rng.permutation((rng.uniform(60, 190), *rng.uniform(10, 90, 2)))
    is_dark = cv2.blur(np.ascontiguousarray(example[..., 1]), (9, 9)) < ink.mean() + LEAST_CONTRAST
    labels = Components.of(truth.lettered(generated))
    is_free = labels.count(truth.lettered(example) | (example[..., truth.TEXT_TRUST] < 255)) == 0
    placed = labels.mask(is_free & (labels.count(is_dark) < 0.15 * labels.areas))
    coverage = generated[..., truth.TEXT] * placed
    alpha = cv2.GaussianBlur(coverage.astype(np.float32), (0, 0), rng.uniform(0.4, 0.9))[..., None] / 255
    example[..., :3] = example[..., :3] * (1 - alpha) + alpha * ink
    for plane in (truth.TEXT, truth.SIZE, truth.HEIGHT, truth.BAND):
        example[placed, plane] = generated[placed, plane]
