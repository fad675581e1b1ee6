"""The pixels of one ink among others. An ink is known by its hue: the proportions in which it absorbs light."""

from __future__ import annotations

import cv2
import numpy as np

from ..method import Array, Box, Mask
from .components import Components
from .morphology import grow, square

SPREAD = 1.0  # pixels of blur: a scanner and JPEG spread a stroke's colour wider than its darkness
NEAR, FAR, FAR_WEIGHT = (13, 13), (61, 61), 0.02  # windows of the ground; the far one serves where ink is dense
ALIKE, UNLIKE = 0.1, 0.35  # distances between hues: within which two are one ink, and past which they never are
RIVALS, ROUNDS, SAMPLES = 3, 4, 4000
AROUND = 24  # pixels from the place, in which the other inks are looked for
CORE = 0.8  # of the strongest pixel beside it, from which one shows its ink truly
SPECK = 5  # pixels


def _unit(vectors: Array) -> Array:
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True).clip(1e-6)


def _distances(hues: Array, centres: Array) -> Array:
    return np.sqrt((2 - 2 * hues @ centres.T).clip(0))


def _ground(rgb: Array, inked: Mask) -> Array:
    bare = np.dstack((rgb, np.ones(inked.shape))).astype(np.float32) * ~grow(inked, square(1))[..., None]
    sums = cv2.blur(bare, NEAR) + FAR_WEIGHT * cv2.blur(bare, FAR) + np.array((255, 255, 255, 1)) * 1e-5
    return (sums[..., :3] / sums[..., 3:]).clip(1)


def _rivals(own: Array, hues: Array) -> Array:
    """The hues of the other inks, by k-means."""
    others = hues[_distances(hues, own[None])[:, 0] > ALIKE]
    if len(others) < RIVALS * SPECK:
        return others[:0]
    order = np.argsort(_distances(others, own[None])[:, 0])
    centres = _unit(np.array([others[part].mean(axis=0) for part in np.array_split(order, RIVALS)]))
    for _ in range(ROUNDS):
        is_of = _distances(others, centres).argmin(axis=1) == np.arange(RIVALS)[:, None]
        centres = _unit(is_of @ others + 1e-3 * centres)
    return centres[_distances(centres, own[None])[:, 0] > ALIKE]


def in_ink(rgb: Array, inked: Mask, colour: Array, place: Box) -> Mask:
    """Those of the `inked` pixels that are in the ink of which `colour` is a sample. It matters most at `place`."""
    own, is_near = np.zeros_like(inked), np.zeros_like(inked)
    is_near[tuple(slice(max(0, part.start - AROUND), part.stop + AROUND) for part in place)] = True
    if not (inked & is_near).any():
        return own
    ground = _ground(rgb, inked)
    absorbed = 1 - rgb / ground
    strengths = np.linalg.norm(absorbed, axis=2)
    hues = _unit(cv2.GaussianBlur(absorbed * strengths[..., None], (0, 0), SPREAD)[inked])  # a rim follows its core
    strong = hues[(is_near & (strengths >= CORE * cv2.dilate(strengths * inked, square(1))))[inked]]
    strong, hue = strong[:: 1 + len(strong) // SAMPLES], _unit(1 - colour / np.median(ground[place], axis=(0, 1)))
    for _ in range(ROUNDS):  # the sample may be a little off
        hue = _unit(hue + strong[_distances(strong, hue[None])[:, 0] < ALIKE / 2].sum(axis=0))
    distances = _distances(hues, np.vstack((hue, _rivals(hue, strong))))
    own[inked] = (distances.argmin(axis=1) == 0) & (distances[:, 0] < UNLIKE)
    parts = Components.of(own)
    return parts.mask(parts.areas >= SPECK)


def colour_of(rgb: Array, inked: Mask, sampled: Mask) -> Array:
    """Of the strongest of the `sampled` pixels, that of the one whose hue is the most usual among them."""
    colours = rgb[sampled].astype(float)
    absorbed = 1 - colours / _ground(rgb, inked)[sampled]
    strengths, hues = np.linalg.norm(absorbed, axis=1), _unit(absorbed)
    is_strong = strengths >= np.median(strengths)
    return colours[is_strong][_distances(hues[is_strong], hues[:: 1 + len(hues) // 200]).sum(axis=1).argmin()]
