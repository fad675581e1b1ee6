"""Small perceptrons, which give the log-odds of a decision from a row of evidence."""

from __future__ import annotations

import io
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import cv2
import numpy as np

from ..method import Array
from .network import shipped

BATCH = 2048  # rows, which stay in the processor's cache

Perceptron = Sequence[Array]  # each layer's weights, with its biases as a last row


def product(left: Array, right: Array) -> Array:
    """As `@` in single precision. Some builds of numpy have no fast BLAS."""
    if not (left.size and right.size):
        return left @ right
    return cv2.gemm(np.ascontiguousarray(left, np.float32), np.ascontiguousarray(right, np.float32), 1, None, 0)


def logits(layers: Perceptron, values: Array) -> Array:
    """(rows, classes)."""
    found = np.empty((len(values), layers[-1].shape[1]), np.float32)
    for start in range(0, len(values), BATCH):
        batch = values[start : start + BATCH]
        for layer in layers[:-1]:
            batch = product(batch, layer[:-1])
            batch += layer[-1]
            np.maximum(batch, 0, out=batch)
        found[start : start + BATCH] = batch @ layers[-1][:-1] + layers[-1][-1]
    return found


def forward(layers: Perceptron, values: Array) -> Array:
    """The log-odds of a yes."""
    return logits(layers, values)[:, 0]


def load(path: Path, names: Iterable[str]) -> list[Perceptron]:
    with np.load(io.BytesIO(shipped(path))) as arrays:
        layers = {name: arrays[name].astype(np.float32) for name in sorted(arrays)}
    return [[layer for key, layer in layers.items() if key[:-1] == name] for name in names]


def save(path: Path, named: Mapping[str, Perceptron]) -> None:
    arrays = {f"{name}{depth}": layer for name, layers in named.items() for depth, layer in enumerate(layers)}
    np.savez_compressed(path, **{name: layer.astype(np.float16) for name, layer in arrays.items()})
