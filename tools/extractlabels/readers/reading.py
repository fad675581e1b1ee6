"""What a reader makes of a label."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ....algorithms.labels.cutout import Cutout
from ....algorithms.reading.matching import Match
from ....algorithms.reading.repeats import Doubt
from ....algorithms.reading.scripts import Script

STEEP = np.radians(50)
UPRIGHT = np.radians(20)  # from the vertical, within which letters may be stacked
LEGIBLE = 12  # pixels of height

OverSample = Callable[[Callable[[Cutout], Any]], list[Any]]  # what a function gives for each label of a sample


@dataclass(frozen=True)
class Reading:
    text: str = ""
    confidence: float = 0
    is_flipped: bool = False  # it runs against its baseline
    match: Match = field(default_factory=Match)
    script: Script | None = None  # it may be known though nothing was read
    is_guess: bool = False
    is_of_shapes: bool = False  # it does not tell letters apart that are drawn alike
    doubt: Doubt | None = field(default=None, compare=False)  # the sheet's other words may settle it

    @property
    def said(self) -> str:
        """The expected name that it fits, or else what was read, unless that is a guess."""
        return self.match.name or ("" if self.is_guess else self.text)


class Reader(ABC):
    heading: complex = 1  # of the sheet's level labels, with y down

    def survey(self, over_sample: OverSample) -> None:  # noqa: B027 (most readers take each label by itself)
        """Before the first label of a sheet is read."""

    @abstractmethod
    def read(self, cutouts: Sequence[Cutout], check: Callable[[], None]) -> list[Reading]:
        """Runs in several threads at once."""


def is_steep(cutout: Cutout) -> bool:
    return bool(abs(np.angle(cutout.label.chord)) > STEEP)


def may_be_column(cutout: Cutout) -> bool:
    return bool(abs(abs(np.angle(cutout.label.chord)) - np.pi / 2) < UPRIGHT)


def has_leading_zero(text: str) -> bool:
    """As a contour's number has when it is read upside down."""
    return len(text) > 1 and text.isdecimal() and text.startswith("0")
