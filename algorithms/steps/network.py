"""Running a shipped network: on ONNX Runtime where that imports, and on OpenCV otherwise."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import cv2
import numpy as np

from ...errors import DependencyError
from ...i18n import tr
from ..method import Array, Box
from .twins import twin_of

STRIDE = 32  # the networks halve a picture five times
OPENCV, ONNX_RUNTIME = "OpenCV", "ONNX Runtime"
INPUT_OF_BYTE = np.arange(256, dtype=np.float32) * np.float32(2 / 255) - 1


def onnx_runtime() -> Any:
    try:
        import onnxruntime
    except (ImportError, OSError):  # also a build that does not fit this numpy or processor
        return None
    onnxruntime.disable_telemetry_events()
    return onnxruntime


def session(model: bytes, threads: int) -> Any:
    runtime = onnx_runtime()
    options = runtime.SessionOptions()
    options.intra_op_num_threads = threads
    options.log_severity_level = 4  # failures are raised, and need not be printed too
    options.enable_mem_pattern = False  # it would keep one block for each shape of tile
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    return runtime.InferenceSession(model, options, providers=["CPUExecutionProvider"])


def shipped(path: Path) -> bytes:
    if not path.is_file():
        raise DependencyError(tr("The model {path} is missing; install textsep again.", path=path))
    return path.read_bytes()


class Network:
    """May be called from several threads at once."""

    def __init__(self, model: bytes, outputs: Sequence[str] = ("cells",), opencv: bool = False) -> None:
        """`model` is bytes, since OpenCV on Windows cannot open every path."""
        self.runtime = OPENCV if opencv or onnx_runtime() is None else ONNX_RUNTIME
        self._model, self._outputs = (self.runtime == ONNX_RUNTIME and twin_of(model)) or model, list(outputs)
        self._own, self._loading = threading.local(), threading.Lock()
        self._sessions: dict[int, Any] = {}

    def __call__(self, planes: Sequence[Array], threads: int = 1) -> list[Array]:
        """From planes of bytes, padded to whole strides, to each output's planes."""
        below, beside = (-side % STRIDE for side in planes[0].shape)
        if below or beside:
            planes = [cv2.copyMakeBorder(plane, 0, below, 0, beside, cv2.BORDER_REPLICATE) for plane in planes]
        blob = np.empty((1, len(planes), *planes[0].shape), np.float32)
        for plane, target in zip(planes, blob[0]):
            cv2.LUT(plane, INPUT_OF_BYTE, target)
        return [batch[0] for batch in self.forward(blob, threads)]

    def forward(self, blob: Array, threads: int = 1) -> Sequence[Array]:
        if self.runtime == ONNX_RUNTIME:
            with self._loading:
                if threads not in self._sessions:
                    self._sessions[threads] = session(self._model, threads)
            return self._sessions[threads].run(self._outputs, {"image": blob})
        if not hasattr(self._own, "net"):
            self._own.net = cv2.dnn.readNetFromONNX(np.frombuffer(self._model, np.uint8))
        self._own.net.setInput(blob)
        return self._own.net.forward(self._outputs)


def pixels(cells: Array) -> Array:
    """Four planes, one for each pixel of 2 × 2 cells, as a picture of twice their size."""
    _, rows, columns = cells.shape
    picture = np.empty((rows, 2, columns, 2), cells.dtype)
    for index, plane in enumerate(cells):
        picture[:, index // 2, :, index % 2] = plane
    return picture.reshape(2 * rows, 2 * columns)


def sigmoid(odds: Array) -> Array:
    return 0.5 + 0.5 * np.tanh(odds / 2)


def with_context(core: Box, context: int, shape: tuple[int, ...], stride: int = STRIDE) -> tuple[Box, Box]:
    """The box around `core` to give a network, and the place of `core` in that box."""
    spans = [part.indices(size)[:2] for part, size in zip(core, shape)]
    starts = [max(0, (start - context) // stride * stride) for start, _ in spans]
    rows, columns = (slice(s, -(-(stop + context) // stride) * stride) for s, (_, stop) in zip(starts, spans))
    inner_rows, inner_columns = (slice(start - s, stop - s) for s, (start, stop) in zip(starts, spans))
    return (rows, columns), (inner_rows, inner_columns)
