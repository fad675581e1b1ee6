"""A trained network as an ONNX file."""

from __future__ import annotations

import copy
import gzip
import tempfile
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import onnx
import torch
from torch import nn

from ..algorithms.method import Array
from .checkpoints import convolutions
from .network import Convolution, UNet
from .reader.network import Reader
from .twins import with_twin

LEVELS = 128  # at most, between 0 and the largest weight of a filter


def _plain(layer: Convolution) -> nn.Conv2d:
    kernel = layer.kernel().detach().contiguous()
    plain = nn.Conv2d(kernel.shape[1], len(kernel), layer.sides, layer.strides, layer.padding, layer.dilations)
    plain.weight.data, plain.bias = kernel, layer.bias
    return plain


def export(network: UNet | Reader, path: Path, description: str = "") -> None:
    network = copy.deepcopy(network).eval()
    for parent in list(network.modules()):
        for name, child in parent.named_children():
            if isinstance(child, Convolution):
                setattr(parent, name, _plain(child))
    outputs = list(network.output_names)
    sizes = {name: {2: f"{name}_rows", 3: f"{name}_columns"} for name in ("image", *outputs)}
    names: dict[str, Any] = {"input_names": ["image"], "output_names": outputs, "dynamic_axes": sizes}
    example = torch.zeros(1, network.inputs, network.least_rows, 64)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)  # OpenCV 4.6 needs the older exporter
        torch.onnx.export(network, (example,), path, opset_version=11, dynamo=False, **names)
    model = onnx.load(path)
    for node in model.graph.node:
        node.doc_string = ""
    model.doc_string = description
    onnx.save(model, path)


def _coarsen(network: nn.Module) -> None:
    """Weights that are small multiples of a power of two compress to a third."""
    for _, layer in convolutions(network):
        kernel = layer.kernel().detach()
        step = 2 ** (kernel.abs().amax((1, 2, 3), keepdim=True).clamp(min=1e-6) / LEVELS).log2().ceil()
        layer.matrix.data = ((kernel / step).round() * step + 0.0).permute(0, 2, 3, 1).flatten(1)
        layer.gain.data.fill_(1)


def export_packed(network: UNet | Reader, path: Path, description: str = "", images: Sequence[Array] = ()) -> None:
    """With `images`, which are typical inputs, it gets a twin in 8-bit integers."""
    _coarsen(network := copy.deepcopy(network))
    with tempfile.TemporaryDirectory() as temporary:
        export(network, plain := Path(temporary, "model"), description)
        path.write_bytes(gzip.compress(with_twin(plain, images) if images else plain.read_bytes(), mtime=0))
