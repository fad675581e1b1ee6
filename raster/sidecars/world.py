"""World files: six numbers, of which the last two place the middle of the first pixel."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from affine import Affine

from ..grid import Grid
from .files import lines, number

REMARK = re.compile(r"(#|//|\s[^\W\d]{2}).*")  # some programs name each value after it


def read_world(path: Path, bare: Grid) -> Grid:
    values = [value for line in lines(path) if (value := REMARK.sub("", line).strip(" \t;,"))]
    if len(values) == 1:
        values = values[0].split()
    a, d, b, e, x, y = map(number, values[:6])
    if len(values) > 6 and re.match(r"[-+.\d]", values[6]):
        raise ValueError("more than six numbers")
    transform = Affine(a, b, x, d, e, y) * Affine.translation(-0.5, -0.5)
    if transform.determinant == 0:
        raise ValueError("pixels without a size")
    return replace(bare, transform=transform)
