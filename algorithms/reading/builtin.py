"""The built-in reader's network, and what one pass of it says of a strip."""

from __future__ import annotations

import gzip
import math
import re
import zlib
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np
from scipy.special import log_softmax, softmax

from ...errors import InputError
from ...i18n import tr
from ..method import Array
from ..steps.network import Network, shipped
from . import planes
from .casing import with_usual_case
from .decoding import Decoder, likeliest
from .frames import Frames
from .scripts import ALPHABET, KNOWN, Script, classes_of

SHIPPED = Path(__file__).with_name("reader.onnx.gz")
FORMAT, VERSION = "textsep-reader", 2  # a file's description is "FORMAT VERSION."
CUTS = {1: planes.TIGHT, 2: planes.ROOMY}  # that the models of each version have learnt
LARGEST_FILE = 2**26  # bytes, unpacked
WIDTH_STEP = 8  # pixels. Padding costs more than a runtime's plan for each new width.
FLIPPED_SHARE = 0.08  # of the strips that it was trained on
SPELLING_POWER = 0.7
BARRED, BY_LINE = "-ÐðĐđĦħŁłØø", 4  # and the log-odds against them
PLAIN = 0.98  # probability of each frame's best class, from which spelling has nothing to decide


@dataclass(frozen=True)
class Sight:
    logits: Array  # (frames, ALPHABET)
    scripts: Array  # the log-probability of each of KNOWN
    flipped: float  # the log-odds that it is upside down, if either way were as usual


@cache
def _decoder(script: Script) -> Decoder:
    return Decoder(ALPHABET, script, SPELLING_POWER)


@cache
def _classes(script: Script) -> Array:
    return np.array(classes_of(script))


def spelt(sight: Sight, script: Script) -> Frames:
    """With the letters of `script` alone, so that none that look alike mix. Its confidence is still 0."""
    table, classes = np.zeros_like(sight.logits), _classes(script)
    table[:, classes] = own = softmax(sight.logits[:, classes], axis=1)
    decoded = likeliest(table) if own.max(axis=1).min() > PLAIN else _decoder(script)(table)
    return Frames.of(table, with_usual_case(table, decoded), ALPHABET, 0)


def without_bars(sight: Sight) -> Sight:
    """For a name on a line, which makes hyphens of its spaces and bars its letters."""
    return replace(sight, logits=sight.logits - BY_LINE * np.isin(ALPHABET, list(BARRED)))


def _version(content: bytes) -> int:
    found = re.search(FORMAT.encode() + rb" (\d+)\.", content)
    return int(found[1]) if found else 0


def _unpacked(path: Path) -> bytes:
    try:
        with gzip.open(path) as file:
            content = file.read(LARGEST_FILE)
    except (OSError, EOFError, zlib.error):
        content = b""
    if (version := _version(content)) > VERSION:
        raise InputError(tr("{path} is from a newer textsep; update textsep to use it.", path=path))
    if not version:  # OpenCV can crash on a model that it does not know
        raise InputError(tr("{path} is damaged or not a model of the reader; make one with training/run.", path=path))
    return content


class BuiltIn:
    """The shipped model, or the one at `path`. It may be called from several threads at once."""

    def __init__(self, path: Path | None = None, opencv: bool = False) -> None:
        content = _unpacked(path) if path else gzip.decompress(shipped(SHIPPED))
        self._network, self.cut = Network(content, ("letters", "votes"), opencv), CUTS[_version(content)]

    def __call__(self, strip: Array) -> Sight:
        """`strip` has the `planes`, and is HEIGHT high."""
        width, count = strip.shape[1], -(-strip.shape[1] // planes.STEP)
        blob = np.zeros((1, strip.shape[2], planes.HEIGHT, width + -width % WIDTH_STEP), np.float32)
        blob[..., :width] = planes.blob(strip[None])
        letters, votes = (output[0, :, 0, :count] for output in self._network.forward(blob))
        verdicts = votes.sum(axis=1) / math.sqrt(count)
        flipped = float(verdicts[len(KNOWN)]) - math.log(FLIPPED_SHARE / (1 - FLIPPED_SHARE))
        return Sight(np.ascontiguousarray(letters.T), log_softmax(verdicts[: len(KNOWN)]), flipped)
