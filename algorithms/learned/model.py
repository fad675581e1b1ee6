"""The separator's file, and what one pass of it says."""

from __future__ import annotations

import re
from functools import cached_property
from pathlib import Path

import cv2
import numpy as np

from ...errors import InputError
from ...i18n import tr
from ..method import Array
from ..steps.network import Network, onnx_runtime, pixels, shipped

SHIPPED = Path(__file__).with_name("separator.onnx")
SHIPPED_INT8 = SHIPPED.with_suffix(".int8.onnx")  # faster, but only ONNX Runtime runs it
FORMAT, VERSION = "textsep-separator", 1  # a file's description is "FORMAT VERSION"
LARGEST_FILE = 2**27

TEXT, LINES, LARGE_TEXT = range(3)  # the output "cells" has four planes for each
WORDS_STEP = 4  # pixels to one of the output "words" when unpacked: four planes of band, and one of height
USUAL_HEIGHT = 14  # pixels: that plane is the log of a line's height over this
NEVER = -10.0  # log-odds


class Answer:
    """Log-odds for each pixel of a picture. Each is unpacked when it is first asked for."""

    def __init__(self, shape: tuple[int, ...], cells: Array, words: Array | None = None) -> None:
        self._rows, self._columns = shape[:2]
        self._cells = cells
        self.knows_words = words is not None
        if words is None:
            words = np.full((20, cells.shape[1] // 4, cells.shape[2] // 4), NEVER, np.float32)
        self._words = np.stack([pixels(cell) for cell in np.split(words, 5)])

    def _picture(self, task: int) -> Array:
        return pixels(self._cells[4 * task : 4 * task + 4])[: self._rows, : self._columns]

    @cached_property
    def text(self) -> Array:
        return self._picture(TEXT)

    @cached_property
    def lines(self) -> Array:
        """Graphics, under letters too."""
        return self._picture(LINES)

    @cached_property
    def large_text(self) -> Array:
        return self._picture(LARGE_TEXT)

    @cached_property
    def band(self) -> Array:
        """The middle half of each line of text."""
        return cv2.resize(pixels(self._words[:4]), None, fx=2, fy=2)[: self._rows, : self._columns]

    @property
    def coarse_band(self) -> Array:
        """The highest log-odds of `band` in each square of WORDS_STEP."""
        return self._words[:4].max(axis=0)

    @property
    def coarse_heights(self) -> Array:
        """In pixels, for each square of WORDS_STEP. It has a meaning only within a line of text."""
        return USUAL_HEIGHT * np.exp(self._words[4].clip(-3, 3))

    @property
    def heights(self) -> Array:
        """The same for each pixel."""
        return cv2.resize(self.coarse_heights, None, fx=WORDS_STEP, fy=WORDS_STEP)[: self._rows, : self._columns]


class Model:
    """The shipped model, or the one at `path`."""

    def __init__(self, path: str | None = None, opencv: bool = False) -> None:
        is_fast = not opencv and onnx_runtime() is not None
        content = _read(path, is_fast) if path else shipped(SHIPPED_INT8 if is_fast else SHIPPED)
        self._network = Network(content, ("cells", "words") if _version(content) else ("cells",), opencv)
        self.runtime = self._network.runtime
        if path and not self._fits():
            raise _unfit(path)

    def __call__(self, rgb: Array, threads: int = 1) -> Answer:
        return Answer(rgb.shape, *self._network(cv2.split(rgb), threads))

    def _fits(self) -> bool:
        try:
            outputs = self._network([np.zeros((64, 96), np.uint8)] * 3)
        except Exception:  # each runtime has classes of its own, with no common base
            return False
        shapes = ((12, 32, 48), (20, 8, 12))
        return all(found.shape == shape and np.isfinite(found).all() for found, shape in zip(outputs, shapes))


def _version(content: bytes) -> int:
    """0 for a file from before the format had a version. Those have no words."""
    found = re.search(FORMAT.encode() + rb" (\d+)\.", content)
    return int(found[1]) if found else 0


def _unfit(path: str) -> InputError:
    return InputError(tr("{path} is damaged or not a model for separate; make one with training/run.", path=path))


def _read(path: str, is_fast: bool) -> bytes:
    try:
        with open(path, "rb") as file:
            content = file.read(LARGEST_FILE)
    except FileNotFoundError as error:
        raise InputError(tr("{path} does not exist; check the path.", path=path)) from error
    except OSError as error:
        raise _unfit(path) from error
    if _version(content) > VERSION:
        raise InputError(tr("{path} is from a newer textsep; update textsep to use it.", path=path))
    if b"cells" not in content:  # OpenCV can crash on a model that it does not know
        raise _unfit(path)
    if b"QLinearConv" in content and not is_fast:
        raise InputError(tr("{path} needs ONNX Runtime; install it, or give the model that is not int8.", path=path))
    return content
