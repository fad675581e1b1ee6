"""A copy of a model in 8-bit integers, for ONNX Runtime."""

from __future__ import annotations

import logging
import tempfile
from collections.abc import Iterable
from pathlib import Path

import numpy as np
import onnx
from onnx.helper import make_node
from onnxruntime import quantization

from ..algorithms.method import Array

OPSET = 13  # the first with a scale for each channel
KEPT_PERCENT = 99.999  # of each layer's values: the rest would stretch its scale
SIDE = 128  # of the samples, which must be of one size
FACTORS = "doubling"  # the name of a constant


class _Reader(quantization.CalibrationDataReader):
    def __init__(self, images: Iterable[Array]) -> None:
        self._images = iter(images)

    def get_next(self) -> dict[str, Array] | None:
        image = next(self._images, None)
        return None if image is None else {"image": image[..., :SIDE, :SIDE].copy()}


def _doubling(node: onnx.NodeProto) -> list[onnx.NodeProto]:
    """The same as a Resize to twice the size, by copying. With channels last, ONNX Runtime's own is slow.

    The two transposes cancel against those that it puts around each convolution.
    """
    last, wide, tall, size, doubled, reshaped = (f"{node.name}-{number}" for number in range(6))
    return [
        make_node("Transpose", node.input[:1], [last], perm=(0, 2, 3, 1)),
        make_node("Concat", [last, last], [wide], axis=3),
        make_node("Concat", [wide, wide], [tall], axis=2),
        make_node("Shape", [last], [size]),
        make_node("Mul", [size, FACTORS], [doubled]),
        make_node("Reshape", [tall, doubled], [reshaped]),
        make_node("Transpose", [reshaped], node.output, perm=(0, 3, 1, 2)),
    ]


def _replace_resizing(path: Path) -> None:
    model = onnx.load(path)
    nodes = [new for node in model.graph.node for new in (_doubling(node) if node.op_type == "Resize" else [node])]
    del model.graph.node[:]
    model.graph.node.extend(nodes)
    model.graph.initializer.append(onnx.numpy_helper.from_array(np.array((1, 2, 2, 1), np.int64), FACTORS))
    onnx.save(model, path)


def quantise(source: Path, target: Path, images: Iterable[Array], exact_outputs: bool = False) -> None:
    """`images` are typical inputs. With `exact_outputs`, the last layers stay in floats."""
    model = onnx.load(source)
    outputs = {output.name for output in model.graph.output if exact_outputs}
    logging.getLogger().setLevel(logging.ERROR)  # it advises steps that this graph does not need
    with tempfile.TemporaryDirectory() as folder:
        converted = Path(folder, "model.onnx")
        onnx.save(onnx.version_converter.convert_version(model, OPSET), converted)
        quantization.quantize_static(
            converted,
            target,
            _Reader(images),
            quantization.QuantFormat.QOperator,
            nodes_to_exclude=[node.name for node in model.graph.node if node.output[0] in outputs],
            per_channel=True,
            reduce_range=True,  # with weights of 8 bits, sums overflow on processors without VNNI
            activation_type=quantization.QuantType.QUInt8,
            calibrate_method=quantization.CalibrationMethod.Percentile,
            extra_options={"CalibPercentile": KEPT_PERCENT},
        )
    _replace_resizing(target)
