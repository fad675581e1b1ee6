"""Each line's kind, from two small perceptrons. The second also sees what the first made of the other lines."""

from __future__ import annotations

from dataclasses import dataclass, fields
from pathlib import Path

from scipy.special import softmax

from ...method import Array
from ...steps import perceptron
from ...steps.perceptron import Perceptron, logits
from .evidence import Evidence

SHIPPED = Path(__file__).with_name("kinds.npz")


@dataclass(frozen=True)
class Sorter:
    first: Perceptron
    second: Perceptron

    @classmethod
    def load(cls, path: Path = SHIPPED) -> Sorter:
        return cls(*perceptron.load(path, (part.name for part in fields(cls))))

    def __call__(self, evidence: Evidence) -> Array:
        """Positions in KINDS."""
        return logits(self.second, second_rows(evidence, self.first)).argmax(axis=1)


def second_rows(evidence: Evidence, first: Perceptron) -> Array:
    return evidence.rows_given(softmax(logits(first, evidence.rows), axis=1))
