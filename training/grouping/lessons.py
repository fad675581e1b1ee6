"""What an exercise teaches, as its runs are joined round after round."""

from __future__ import annotations

import numpy as np

from ...algorithms.labels.evidence import Runs
from ...algorithms.labels.grouping import joined
from ...algorithms.labels.judge import PLAIN_JOIN, PLAIN_LABEL, is_large_enough
from ...algorithms.labels.neighbourhood import Neighbourhood
from ...algorithms.method import Array, Mask
from ...algorithms.steps.attention import Scene
from ...algorithms.steps.perceptron import Perceptron, forward
from .exercises import DOUBT, NONE, Exercise

TEACHERS_DOUBT = 2.5  # log-odds of noise, so that true joins are spread over the rounds
SCRAP = 0.45  # of a label's letters: a smaller piece that is not of it does no harm there
SIGNS_WEIGHT, WORD = 0.15, 6  # how much a link between two signs matters; and the glyphs from which any does in full

Lesson = tuple[Array, Mask]  # rows of evidence, and the truth of each
SceneLesson = tuple[Scene, Mask]


def _truth_of_joins(task: Exercise, runs: Runs, pairs: Array) -> tuple[Mask, Mask]:
    """Whether each pair of runs is of one label, and whether that is taught."""
    owners, sizes = task.truth(runs)[pairs], runs.sizes[pairs]
    is_scrap = (owners == NONE) & (sizes < SCRAP * sizes[::-1])
    return (owners[0] == owners[1]) & (owners[0] > DOUBT), ~((owners == DOUBT) | is_scrap).any(axis=0)


def _weights(task: Exercise, runs: Runs, pairs: Array) -> Array:
    """How much a wrong verdict would cost, from 0 to about 1. A dot more or less hardly changes a label."""
    less, more = np.sort(runs.whole.area[pairs], axis=0)
    weights = 1.3 * np.sqrt(less / more * (runs.counts[pairs].sum(axis=0) / WORD).clip(max=1))
    return np.where((task.truth(runs)[pairs] == NONE).all(axis=0), SIGNS_WEIGHT, weights)


def _in_half_precision(scene: Scene) -> Scene:
    return Scene(scene.own.astype(np.float16), scene.around.astype(np.float16), scene.is_there)


def by_themselves(task: Exercise, joins: Perceptron | None) -> tuple[list[Lesson], Lesson]:
    """Those on joins, and that on the runs that are left. Without `joins`, the rounds follow the truth."""
    rng, lessons = np.random.default_rng(0), []

    def odds_of(runs: Runs, chosen: Array) -> Array:
        rows = runs.pair_rows(task.links, chosen)
        is_true, is_taught = _truth_of_joins(task, runs, runs.owner[task.links.ends[:, chosen]])
        lessons.append((rows[is_taught].astype(np.float16), is_true[is_taught]))
        return (
            forward(joins, rows) if joins else np.where(is_true, rng.normal(3, TEACHERS_DOUBT, len(rows)).clip(1), -5)
        )

    runs = joined(task.glyphs, task.first_runs, task.links, odds_of, lambda: None)
    is_taught = is_large_enough(runs) & ((owners := task.truth(runs)) != DOUBT)
    return lessons, (runs.rows[is_taught], owners[is_taught] > DOUBT)


def among_neighbours(task: Exercise, joins: Perceptron, labels: Perceptron) -> tuple[list[SceneLesson], SceneLesson]:
    """The same for what these two leave in doubt."""
    rng, lessons = np.random.default_rng(0), []

    def odds_of(runs: Runs, chosen: Array) -> Array:
        pairs, rows = runs.owner[task.links.ends[:, chosen]], runs.pair_rows(task.links, chosen)
        odds, (is_true, is_taught) = forward(joins, rows), _truth_of_joins(task, runs, pairs)
        is_taught &= (abs(odds) < PLAIN_JOIN) & (rng.random(len(odds)) < _weights(task, runs, pairs))
        if is_taught.any():
            around, known = Neighbourhood(runs, forward(labels, runs.rows)), np.column_stack((rows, odds))
            scene = around.of_links(task.links, chosen[is_taught], known[is_taught])
            lessons.append((_in_half_precision(scene), is_true[is_taught]))
        return odds

    runs = joined(task.glyphs, task.first_runs, task.links, odds_of, lambda: None)
    odds, owners = forward(labels, runs.rows), task.truth(runs)
    taught = np.flatnonzero(is_large_enough(runs) & (owners != DOUBT) & (abs(odds) < PLAIN_LABEL))
    return lessons, (_in_half_precision(Neighbourhood(runs, odds).of_runs(taught)), owners[taught] > DOUBT)
