"""Teaching the sorter of kinds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...algorithms.lines.geometry.paths import as_pairs, tree_of
from ...algorithms.lines.kinds import OTHER
from ...algorithms.lines.kinds.evidence import Evidence
from ...algorithms.lines.kinds.sorter import Sorter, second_rows
from ...algorithms.lines.lines import Lines
from ...algorithms.method import Array
from ..perceptron import averaged, fit
from .exercises import ON_COURSE, Exercise, commonest
from .real import View

LAYERS, BATCH, DECAY = (64, 32), 256, 0.7  # so strong a decay gains on real sheets that it has not learnt
USUAL, MOST_REPEATS = 60, 8  # a line is taught once for so many points, and at most so often
REAL_REPEATS = 16  # of a marked line in each view, so that they are about a quarter of all
MEMBERS = 3  # of each perceptron. A single one tips whole lines from kind to kind by the luck of its seed.
FOLDS = 2  # the second perceptron must see the first one's errors on sheets that it has not learnt


@dataclass(frozen=True)
class Lesson:
    evidence: Evidence
    kinds: Array
    taught: Array  # lines, the long ones several times

    @classmethod
    def of(cls, task: Exercise, lines: Lines) -> Lesson:
        kinds = np.array([*(course.kind for course in task.courses), OTHER])[task.along(lines)[0]]
        repeats = np.minimum(lines.runs.sizes / USUAL, MOST_REPEATS) + np.random.default_rng(0).random(len(lines))
        taught = np.repeat(np.arange(len(lines)), repeats.astype(int))
        return cls(Evidence(lines, task.masks.shape), commonest(lines, kinds)[0], taught)

    @classmethod
    def of_real(cls, view: View, lines: Lines) -> Lesson:
        """Only the lines that pass a marked point are taught."""
        distances, nearest = tree_of(lines.points).query(as_pairs(view.points))
        marked, kinds = lines.runs.owners_of(nearest[distances < ON_COURSE]), np.full(len(lines), OTHER)
        kinds[marked] = view.kinds[distances < ON_COURSE]
        return cls(Evidence(lines, view.masks.shape), kinds, marked.repeat(REAL_REPEATS))


def train(lessons: Sequence[Lesson]) -> Sorter:
    def fitted(some: Sequence[Lesson], rows: Sequence[Array], members: int) -> Sequence[Array]:
        taught, answers = [own[one.taught] for one, own in zip(some, rows)], [one.kinds[one.taught] for one in some]
        return averaged([fit(taught, answers, LAYERS, BATCH, DECAY, seed) for seed in range(members)])

    def first(some: Sequence[Lesson], members: int = 1) -> Sequence[Array]:
        return fitted(some, [one.evidence.rows for one in some], members)

    strangers = [first([one for at, one in enumerate(lessons) if at % FOLDS != fold]) for fold in range(FOLDS)]
    rows = [second_rows(one.evidence, strangers[at % FOLDS]) for at, one in enumerate(lessons)]
    return Sorter(first(lessons, MEMBERS), fitted(lessons, rows, MEMBERS))
