"""A trained network as an ONNX file."""

from __future__ import annotations

import copy
import warnings
from pathlib import Path
from typing import Any

import onnx
import torch
from torch import nn

from .network import Convolution, UNet
from .reader.network import Reader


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
