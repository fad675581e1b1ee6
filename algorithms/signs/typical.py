"""Engraved signs differ from copy to copy. The mean of several is nearer to each than any one of them is."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..method import Array
from .example import Example
from .matching import best_apart, matches_in, sampled

NEIGHBOURHOOD = 512  # pixels around an example in which its copies are looked for
SURE = 0.62  # likeness
COPIES = (8, 24)  # the most that each round takes


def typical(example: Example, rgb: Array) -> Example:
    """`rgb` is its neighbourhood, and holds the example itself."""
    amount = example.ink.amount(example.ink.contrasts(rgb))
    steps = np.arange(-example.radius, example.radius + 1)
    square = steps + 1j * steps[:, None]
    for most in COPIES:
        found = matches_in(rgb, example, SURE)
        found = found[best_apart(found.places, found.likeness, np.full(len(found.places), example.radius))]
        best = found[np.argsort(-found.likeness)[:most]]
        copies = [sampled(amount, place + np.exp(1j * turn) * square) for place, turn in zip(best.places, best.turns)]
        example = replace(example, amount=np.mean([example.amount, *copies], axis=0) * example.support)
    return example
