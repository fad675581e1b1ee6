"""How well one example finds a made-up sign among lettering: python -m textsep.benchmarks.signs"""

from __future__ import annotations

from dataclasses import dataclass

import cv2
import numpy as np

from ..algorithms.method import Array, Mask
from ..algorithms.signs.example import Example
from ..algorithms.signs.matching import matches_in
from ..algorithms.signs.typical import typical
from ..algorithms.steps.components import Components
from ..algorithms.steps.letters import letter_like
from ..algorithms.steps.morphology import as_bytes
from ..tools.findalike import LIKENESS
from ..training.maps import draw_map, wear
from ..training.maps.dice import Dice

SIDE, COPIES, FINER = 768, 40, 4
UNSEEN, KINDS = 4 * 10**9, ("topographic", "plan", "engraved", "web")
FOUND = 3  # pixels from a copy's middle


@dataclass(frozen=True)
class SignedMap:
    rgb: Array
    text: Mask
    places: Array  # complex; the first is the example, which has a clear ground
    radius: float


def _scribble(dice: Dice) -> list[Array]:
    """Strokes within the unit circle: a ring or a polygon with a few ticks. The generator draws no such sign."""
    corners = dice.choice((3, 4, 5, 24))
    body = np.exp(2j * np.pi * np.arange(corners + 1) / corners) * dice.uniform(0.4, 0.6) + dice.uniform(0, 0.3)
    ticks = [np.array((dice.choice(list(body)), np.exp(1j * dice.angle()))) for _ in range(dice.randrange(2, 5))]
    return [body, *ticks]


def signed_map(seed: int) -> SignedMap:
    """The copies lie anywhere but on lettering, and so on lines too."""
    dice, drawing = Dice(seed), draw_map(UNSEEN + seed, SIDE, KINDS[seed % len(KINDS)], zoom=1, scans=0)
    radius, strokes, width = dice.uniform(7, 14), _scribble(dice), dice.uniform(1.3, 2.2)
    is_free = cv2.distanceTransform(as_bytes(np.pad(drawing.text[1:-1, 1:-1] < 64, 1)), cv2.DIST_L2, 5) > radius + 3
    clutter = cv2.blur(abs(cv2.Laplacian(cv2.cvtColor(drawing.rgb, cv2.COLOR_RGB2GRAY), cv2.CV_32F)), (35, 35))
    coverage, places = np.zeros((FINER * SIDE,) * 2, np.uint8), list[complex]()
    while len(places) < COPIES and len(free := np.flatnonzero(is_free)):
        row, column = divmod(int(dice.array.choice(free) if places else free[clutter.take(free).argmin()]), SIDE)
        cv2.circle(as_bytes(is_free), (column, row), round(2 * radius + 4), (0,), -1)
        places.append(complex(column + dice.uniform(-0.5, 0.5), row + dice.uniform(-0.5, 0.5)))
        heading = radius * np.exp(1j * dice.angle())
        paths = [FINER * (places[-1] + 0.5 + 0.5j + heading * stroke) - (0.5 + 0.5j) for stroke in strokes]
        points = [np.column_stack((path.real, path.imag)).round().astype(np.int32) for path in paths]
        cv2.polylines(coverage, points, False, (255,), round(FINER * width))
    share = cv2.resize(coverage, (SIDE, SIDE), interpolation=cv2.INTER_AREA)[..., None] / 255
    ink = np.array((30, 30, 30) if np.median(drawing.rgb) > 110 else (235, 235, 235))
    rgb = (drawing.rgb * (1 - share) + ink * share).round().astype(np.uint8)
    return SignedMap(wear.scan(dice, rgb, 1), drawing.text > 127, np.array(places), radius)


def counts(sheet: SignedMap, least: float = LIKENESS.default) -> Array:
    """The copies found and all copies, without the example; the letters taken and all letters."""
    rows, columns = np.ogrid[:SIDE, :SIDE]
    example = Example.of(sheet.rgb, abs(columns + 1j * rows - sheet.places[0]) < sheet.radius + 2)
    if example is None:
        raise ValueError("the example has no ink")
    example = typical(example, sheet.rgb)
    matches, covered = matches_in(sheet.rgb, example, least / 100), np.zeros((SIDE, SIDE), np.uint8)
    for ring in matches.places[:, None] + np.exp(1j * matches.turns)[:, None] * example.outline:
        cv2.fillConvexPoly(covered, np.column_stack((ring.real, ring.imag)).round().astype(np.int32), (1,))
    offset = abs(matches.places - sheet.places[0]).min()  # the middle of its ink is not where it was put
    is_found = abs(abs(matches.places - sheet.places[1:, None]) - offset).min(axis=1) < FOUND
    blots = Components.of(sheet.text)
    letters = letter_like(blots)
    is_taken = letters & (blots.count(covered > 0) > blots.areas / 4)
    return np.array((is_found.sum(), len(is_found), is_taken.sum(), letters.sum()))


if __name__ == "__main__":
    found, copies, taken, letters = np.sum([counts(signed_map(seed)) for seed in range(100, 140)], axis=0)
    print(f"{found / copies:.1%} of {copies} copies are found, and {taken / letters:.2%} of {letters} letters taken.")
