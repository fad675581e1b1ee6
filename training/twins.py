"""Gives a model the twin that algorithms/steps/twins.py reads."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

import onnx
from onnx.helper import make_node

from ..algorithms.method import Array
from ..algorithms.steps import twins
from .quantisation import quantise

QUANTISED = "_quantized"  # ONNX Runtime adds this to a tensor's name


def _without_weights(twin: onnx.ModelProto, shared: set[str]) -> bytes:
    """It rounds the shared ones itself, once, as it is loaded."""
    rounding = [
        make_node("QuantizeLinear", [kernel.removesuffix(QUANTISED), scales, zeros], [kernel], axis=0)
        for kernel, scales, zeros in (node.input[3:6] for node in twin.graph.node if node.op_type == "QLinearConv")
    ]
    dropped = shared | {node.output[0] for node in rounding}
    nodes, own = [*rounding, *twin.graph.node], [one for one in twin.graph.initializer if one.name not in dropped]
    del twin.graph.node[:], twin.graph.initializer[:], twin.graph.value_info[:]
    twin.graph.node.extend(nodes)
    twin.graph.initializer.extend(own)
    return bytes(twin.SerializeToString())


def with_twin(path: Path, images: Iterable[Array]) -> bytes:
    """`images` are typical inputs."""
    quantise(path, quantised := path.with_suffix(".int8"), images, exact_outputs=True)
    model = onnx.load(path)
    weights = onnx.ModelProto(graph=onnx.GraphProto(initializer=model.graph.initializer)).SerializeToString()
    twin = _without_weights(onnx.load(quantised), {tensor.name for tensor in model.graph.initializer})
    del model.graph.initializer[:]
    model.doc_string += twins.note(twin, weights)
    return bytes(model.SerializeToString() + weights)
