"""What a reader makes of a label."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Protocol

import numpy as np

from ....algorithms.labels.cutout import Cutout
from ....algorithms.reading.matching import Match

STEEP = np.radians(50)
LEGIBLE = 12  # pixels of height


@dataclass(frozen=True)
class Reading:
    text: str = ""
    confidence: float = 0
    is_flipped: bool = False  # it runs against its baseline
    match: Match = field(default_factory=Match)


class Reader(Protocol):
    def read(self, cutouts: Sequence[Cutout], check: Callable[[], None]) -> list[Reading]: ...


def is_steep(cutout: Cutout) -> bool:
    return bool(abs(np.angle(cutout.label.chord)) > STEEP)


def has_leading_zero(text: str) -> bool:
    """As a contour's number has when it is read upside down."""
    return len(text) > 1 and text.isdecimal() and text.startswith("0")
