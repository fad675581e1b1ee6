"""A trained network as an ONNX file."""

from __future__ import annotations

import copy
import warnings
from pathlib import Path

import onnx
import torch
from torch import nn

from .network import Convolution


def _folded(layer: Convolution) -> nn.Conv2d:
    """One plain convolution that does the normalisation too."""
    kernel = layer.kernel().contiguous()
    plain = nn.Conv2d(kernel.shape[1], len(kernel), layer.side, layer.stride, (layer.side - 1) // 2)
    plain.weight.data = kernel.detach()
    nn.init.zeros_(plain.bias)
    return nn.utils.fuse_conv_bn_eval(plain.eval(), layer.norm.eval())


def export(network: nn.Module, inputs: int, path: Path) -> None:
    network = copy.deepcopy(network).eval()
    for parent in list(network.modules()):
        for name, child in parent.named_children():
            if isinstance(child, Convolution):
                setattr(parent, name, _folded(child))
    sizes = {"image": {2: "rows", 3: "columns"}, "cells": {2: "half_rows", 3: "half_columns"}}
    names = {"input_names": ["image"], "output_names": ["cells"], "dynamic_axes": sizes}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)  # OpenCV 4.6 needs the older exporter
        torch.onnx.export(network, (torch.zeros(1, inputs, 64, 64),), path, opset_version=11, dynamo=False, **names)
    model = onnx.load(path)
    for node in model.graph.node:
        node.doc_string = ""
    onnx.save(model, path)
