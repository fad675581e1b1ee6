"""Whether two runs of glyphs are of one label, and whether a run is lettering at all.

Each is first asked of the runs' own evidence. Where that leaves a doubt, their neighbours are looked at too.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..method import Array, Mask
from ..steps import perceptron
from ..steps.attention import Attention
from ..steps.perceptron import Perceptron, forward
from .evidence import Runs
from .links import BATCH, Links
from .neighbourhood import Neighbourhood

SHIPPED = Path(__file__).with_name("grouping.npz")
PARTS = ("joins", "labels", "joins_neighbour", "joins_verdict", "labels_neighbour", "labels_verdict")  # of that file
PLAIN_JOIN, PLAIN_LABEL = 3, 5  # log-odds either way, beyond which no neighbour is looked at
SCENES = 4000  # at once
LEAST_LABEL_ODDS = 0.5  # log-odds, at which 6 % of the labels of held-out scans are none
SMALLEST, FEWEST_PIXELS = 4.5, 8  # pixels: a label's length or height, and its ink


def is_large_enough(runs: Runs) -> Mask:
    return (runs.whole.area >= FEWEST_PIXELS) & (12 * runs.whole.major_variance + 1 >= SMALLEST**2)


def _in_batches(work: Callable[[Array], Array], chosen: Array, size: int) -> Array:
    return np.concatenate([np.zeros(0), *(work(chosen[start : start + size]) for start in range(0, len(chosen), size))])


@dataclass(frozen=True)
class Judge:
    joins: Perceptron
    labels: Perceptron
    joins_among: Attention
    labels_among: Attention

    @classmethod
    def load(cls, path: Path = SHIPPED) -> Judge:
        joins, labels, *others = perceptron.load(path, PARTS)
        return cls(joins, labels, Attention(*others[:2]), Attention(*others[2:]))

    def save(self, path: Path) -> None:
        perceptron.save(path, dict(zip(PARTS, (self.joins, self.labels, *self.joins_among, *self.labels_among))))

    def odds_of_joins(self, links: Links, runs: Runs, chosen: Array) -> Array:
        around = Neighbourhood(runs, forward(self.labels, runs.rows))

        def odds_of(some: Array) -> Array:
            odds = forward(self.joins, rows := runs.pair_rows(links, some))
            doubtful, known = np.flatnonzero(abs(odds) < PLAIN_JOIN), np.column_stack((rows, odds))
            odds[doubtful] = _in_batches(
                lambda few: self.joins_among(around.of_links(links, some[few], known[few])), doubtful, SCENES
            )
            return odds

        return _in_batches(odds_of, chosen, BATCH)

    def odds_of_labels(self, runs: Runs) -> Array:
        odds = forward(self.labels, runs.rows)
        around, doubtful = Neighbourhood(runs, odds), np.flatnonzero(is_large_enough(runs) & (abs(odds) < PLAIN_LABEL))
        odds[doubtful] = _in_batches(lambda few: self.labels_among(around.of_runs(few)), doubtful, SCENES)
        return odds

    def are_labels(self, runs: Runs) -> Mask:
        """What the user says is text needs no judging."""
        return is_large_enough(runs) & ((self.odds_of_labels(runs) > LEAST_LABEL_ODDS) | (runs.given > 0.5))
