"""A model with a faster twin in 8-bit integers, which adds next to nothing to its file.

The file is a plain ONNX model. Its last bytes are its weights, and its description holds the twin's graph. Protocol
Buffers merge two messages that follow one another, so that graph followed by those bytes is a whole model too.
"""

from __future__ import annotations

import base64
import re

_NOTE = re.compile(rb" int8 twin on the last (\d+) bytes: ([A-Za-z0-9+/=]+)\.")


def note(graph: bytes, weights: bytes) -> str:
    """For the model's description."""
    return f" int8 twin on the last {len(weights)} bytes: {base64.b64encode(graph).decode()}."


def twin_of(model: bytes) -> bytes | None:
    """Only ONNX Runtime runs it."""
    found = _NOTE.search(model)
    return base64.b64decode(found[2]) + model[-int(found[1]) :] if found else None
