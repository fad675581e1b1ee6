"""A perceptron that also weighs a subject's neighbours, in any number and order (Vaswani et al., 2017)."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..method import Array, Mask
from .perceptron import Perceptron, forward, logits

HEAVIEST = 6  # the log of a neighbour's weight


class Scene(NamedTuple):
    own: Array  # (subjects, evidence)
    around: Array  # (subjects, neighbours, evidence)
    is_there: Mask  # (subjects, neighbours)


class Attention(NamedTuple):
    neighbour: Perceptron  # gives the logs of its weights, and then as many values
    verdict: Perceptron  # takes the subject's own evidence, the values' means, and the logs of the weights' sums

    def __call__(self, scene: Scene) -> Array:
        """Log-odds. An empty place always has a weight of 1, so that a neighbour may count for little."""
        said = logits(self.neighbour, scene.around.reshape(-1, scene.around.shape[2]))
        log_weights, values = np.split(said.reshape(*scene.is_there.shape, said.shape[1]), 2, axis=2)
        weights = np.exp(np.minimum(log_weights, HEAVIEST)) * scene.is_there[..., None]
        totals = weights.sum(axis=1) + 1
        return forward(self.verdict, np.hstack((scene.own, (weights * values).sum(axis=1) / totals, np.log(totals))))
