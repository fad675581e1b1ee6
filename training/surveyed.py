"""The separator, ready to run, for the stages that learn from what it finds."""

from __future__ import annotations

from ..algorithms.learned import DECLARATION
from ..algorithms.learned.method import Learned
from ..feedback import Silence


def surveyed(weights: str | None = None, sensitivity: float | None = None) -> Learned:
    method = Learned(DECLARATION.create(weights=weights, sensitivity=sensitivity).settings)
    method.survey([], Silence())
    return method
