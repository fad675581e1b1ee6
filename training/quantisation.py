"""A copy of a model in 8-bit integers, for ONNX Runtime."""

from __future__ import annotations

import logging
import tempfile
from collections.abc import Iterable
from pathlib import Path

import onnx
from onnxruntime import quantization

from ..algorithms.method import Array

OPSET = 13  # the first with a scale for each channel
KEPT_PERCENT = 99.999  # of each layer's values: the rest would stretch its scale
SIDE = 128  # of the samples, which must be of one size


class _Reader(quantization.CalibrationDataReader):
    def __init__(self, images: Iterable[Array]) -> None:
        self._images = iter(images)

    def get_next(self) -> dict[str, Array] | None:
        image = next(self._images, None)
        return None if image is None else {"image": image[..., :SIDE, :SIDE].copy()}


def quantise(source: Path, target: Path, images: Iterable[Array]) -> None:
    """`images` are typical inputs."""
    model = onnx.load(source)
    logging.getLogger().setLevel(logging.ERROR)  # it advises steps that this graph does not need
    with tempfile.TemporaryDirectory() as folder:
        converted = Path(folder, "model.onnx")
        onnx.save(onnx.version_converter.convert_version(model, OPSET), converted)
        quantization.quantize_static(
            converted,
            target,
            _Reader(images),
            quantization.QuantFormat.QOperator,
            per_channel=True,
            reduce_range=True,  # with weights of 8 bits, sums overflow on processors without VNNI
            activation_type=quantization.QuantType.QUInt8,
            calibrate_method=quantization.CalibrationMethod.Percentile,
            extra_options={"CalibPercentile": KEPT_PERCENT},
        )
