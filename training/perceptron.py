"""Fitting a small perceptron."""

from __future__ import annotations

import warnings
from collections.abc import Sequence

import numpy as np
from scipy.linalg import block_diag
from sklearn.exceptions import ConvergenceWarning
from sklearn.neural_network import MLPClassifier

from ..algorithms.method import Array
from ..algorithms.steps.perceptron import Perceptron

EPOCHS = ((3e-3, 5), (1e-3, 3), (2e-4, 2))  # rates, and the epochs at each
MOST_ROWS = 1_500_000


def fit(
    rows: Sequence[Array],
    answers: Sequence[Array],
    sizes: tuple[int, ...],
    batch: int = 1024,
    decay: float = 1e-4,
    seed: int = 0,
) -> Perceptron:
    """`answers` are yes and no, or the numbers of three or more classes."""
    values, truths = np.concatenate(rows), np.concatenate(answers)
    chosen = np.random.default_rng(0).permutation(len(values))[:MOST_ROWS]
    values, truths = values[chosen].astype(np.float32), truths[chosen]
    mean, deviation = values.mean(axis=0), values.std(axis=0) + 1e-3
    values = (values - mean) / deviation
    network = MLPClassifier(sizes, alpha=decay, batch_size=min(batch, len(values)), random_state=seed, warm_start=True)
    for rate, epochs in EPOCHS:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", ConvergenceWarning)
            network.set_params(learning_rate_init=rate, max_iter=epochs).fit(values, truths)
    print(f"{len(values)} rows, by class {np.bincount(truths).tolist()}, loss {network.loss_:.4f}", flush=True)
    layers = [np.vstack(layer).astype(np.float32) for layer in zip(network.coefs_, network.intercepts_)]
    layers[0][:-1] /= deviation[:, None]
    layers[0][-1] -= mean @ layers[0][:-1]
    return layers


def averaged(perceptrons: Sequence[Perceptron]) -> Perceptron:
    """One that gives the mean of their logits: their hidden layers stand side by side."""
    first, *inner, last = zip(*perceptrons)
    hidden = (
        np.vstack((block_diag(*(one[:-1] for one in same)), np.hstack([one[-1] for one in same]))) for same in inner
    )
    outputs = np.vstack((*(one[:-1] for one in last), sum(one[-1] for one in last))) / len(perceptrons)
    return [np.hstack(first), *hidden, outputs]
