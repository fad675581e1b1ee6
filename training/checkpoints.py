"""Weights in half precision, to train on from."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import torch
from torch import nn

from .arrays import whole_file
from .network import Convolution

SHIPPED = Path(__file__).with_name("weights")


def convolutions(network: nn.Module) -> Iterator[tuple[str, Convolution]]:
    return ((name, layer) for name, layer in network.named_modules() if isinstance(layer, Convolution))


def save(network: nn.Module, path: Path) -> None:
    arrays = {}
    for name, layer in convolutions(network):
        arrays[f"{name}.weight"] = layer.kernel().detach().half().numpy()
        arrays[f"{name}.bias"] = layer.bias.detach().half().numpy()
    with whole_file(path) as file:
        np.savez_compressed(file, **arrays)


def load(network: nn.Module, *paths: Path) -> None:
    """The mean of the files. Layers that they lack stay as they are, so a network may grow."""
    files = [dict(np.load(path)) for path in paths]
    for name, layer in convolutions(network):
        if all(f"{name}.weight" in arrays for arrays in files):
            parts = ([arrays[f"{name}.{part}"] for arrays in files] for part in ("weight", "bias"))
            layer.take(*(torch.from_numpy(np.mean(part, axis=0, dtype=np.float32)) for part in parts))
