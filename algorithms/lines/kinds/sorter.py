"""Each line's kind, from two small perceptrons. The second also sees what the first made of the other lines."""

from __future__ import annotations

from dataclasses import dataclass, fields
from pathlib import Path

from scipy.special import softmax

from ...method import Array, Mask
from ...steps import perceptron
from ...steps.perceptron import Perceptron, logits
from . import CONTOUR, GRID
from .evidence import Evidence

SHIPPED = Path(__file__).with_name("kinds.npz")
NUMBERED = 7  # log-odds


@dataclass(frozen=True)
class Sorter:
    first: Perceptron
    second: Perceptron

    @classmethod
    def load(cls, path: Path = SHIPPED) -> Sorter:
        return cls(*perceptron.load(path, (part.name for part in fields(cls))))

    def __call__(self, evidence: Evidence, is_numbered: Mask | None = None) -> Array:
        """Positions in KINDS. A line in which a round number stands is a contour, unless it is of the grid."""
        lead = evidence.customs()
        lead[:, [CONTOUR, GRID]] += 0 if is_numbered is None else NUMBERED * is_numbered[:, None]
        return (logits(self.second, second_rows(evidence, self.first, lead)) + lead).argmax(axis=1)


def second_rows(evidence: Evidence, first: Perceptron, lead: Array | float = 0) -> Array:
    return evidence.rows_given(softmax(logits(first, evidence.rows) + lead, axis=1))
